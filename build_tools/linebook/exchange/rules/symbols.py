"""What the letters of Word's symbol fonts show, and raised and lowered characters."""

_SYMBOL = {
    0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
    0xA0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂·÷≠≡≈…",
    0xC4: "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊",
    0xE5: "∑",
    0xF2: "∫",
}
_WINGDINGS = {
    0x20: " ",
    0x28: "☎",
    0x6C: "●○■□",
    0x75: "◆",
    0x81: "①②③④⑤⑥⑦⑧⑨⑩",
    0x9F: "•",
    0xA1: "○",
    0xA7: "▪□",
    0xAB: "★",
    0xD8: "➢",
    0xDF: "←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩",
    0xFB: "✗✓☒☑",
}
_FONTS = {
    name: {code: sign for start, signs in runs.items() for code, sign in enumerate(signs, start)}
    for name, runs in (("symbol", _SYMBOL), ("wingdings", _WINGDINGS))
}
UNKNOWN = "(?)"
SHIFTED = {
    "superscript": str.maketrans("0123456789+-−=()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾"),
    "subscript": str.maketrans("0123456789+-−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎"),
}


def shown_in(font: str, text: str) -> str:
    """Word keeps a symbol as its plain code, or as that code in the private range from F000."""
    name = font.casefold()
    symbolic = name in ("symbol", "webdings") or name.startswith("wingdings")
    return "".join(
        _FONTS.get(name, {}).get(ord(char) & 0xFF, UNKNOWN)
        if "\uf020" <= char <= "\uf0ff" or (symbolic and " " < char <= "ÿ")
        else char
        for char in text
    )
