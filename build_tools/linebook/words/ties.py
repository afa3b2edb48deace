"""Spaces at which a line must not break."""

import re

_UNITS = "km/h|km|mm|m|min|s|h|t|kg|kN|kV|V|Hz|MHz|bar|kPa|mph|yd|ft|ch|%|‰|°C"
_NUMBER = re.compile(rf"(?<=[\d½]) (?=(?:{_UNITS})(?![\w'’-]))|(?<=\bkm) (?=[−\d])")
_PREPOSITION = re.compile(r"(?<![^\s(„])(?i:([aikosuvz])) (?=\S|$)")
_TEXT = re.compile(r"<(script|svg|pre|code)\b.*?</\1>|>([^<]* [^<]*)(?=<)", re.S)


def tied(text: str, language: str) -> str:
    """A number keeps its unit. In Slovak and Czech, a word of one letter keeps the next."""
    text = _NUMBER.sub("\u00a0", text)
    return _PREPOSITION.sub("\\1\u00a0", text) if language[:2] in ("sk", "cs") else text


def tied_html(html: str, language: str) -> str:
    return _TEXT.sub(lambda found: found[0] if found[1] else f">{tied(found[2], language)}", html)
