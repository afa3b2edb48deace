"""Which code page an imported file is in. A reading counts only if its letters are those of a language."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from linebook.problems import Location, refusal

_CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюяёєіїґўђјљњћџѓѕќ"
_ALPHABETS = {
    "cs sk": "áäčďéěíĺľňóôŕřšťúůýžöü",
    "pl": "ąćęłńóśźż",
    "hu": "áéíóöőúüű",
    "hr sl bs": "čćđšž",
    "ro": "ăâîşţ",
    "de": "äöüßé",
    "fr": "àâçéèêëîïôùûüÿœ",
    "it": "àèéìòù",
    "es pt ca": "áàâãçéèêíïñóòôõúü",
    "nl": "éèëïöü",
    "da no nb nn sv fi": "åäæöøé",
    "ru bg uk be sr mk": _CYRILLIC,
    "el": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
    "tr": "çğıöşüâîû",
    "lt lv et": "ąčęėįšųūžāēģīķļņõäöü",
}
_USUAL = {
    "cp1250": "cs sk pl hu hr sl bs ro",
    "cp1252": "de fr it es pt ca nl da no nb nn sv fi",
    "cp1251": "ru bg uk be sr mk",
    "cp1253": "el",
    "cp1254": "tr",
    "cp1257": "lt lv et",
}
_RARER = {"iso8859-2": _USUAL["cp1250"], "cp852": _USUAL["cp1250"], "cp850": _USUAL["cp1252"]}
_SIGNS = set("\xa0\xad–—…„“”‚‘’«»‰°§×±·•†‡€©®²³½¼¾µ´")
_MIXED = re.compile("[a-z][\u0370-\u04ff]|[\u0370-\u04ff][a-z]|[a-z][«»±×§°²³½¼¾©®†‡]+[a-z]|[à-ž]{5}")


class Coding(NamedTuple):
    """What is known of an imported file's encoding."""

    named: str | None = None
    languages: Sequence[str] = ()


def _fitting(data: bytes, pages: dict[str, str], only: Iterable[str] | None = None) -> dict[str, str]:
    """Map each sound reading to its code page. Where no language is expected, names may come from several."""
    found: dict[str, str] = {}
    for page, codes in pages.items():
        wanted = {code for code in codes.split() if only is None or code in only}
        with suppress(UnicodeDecodeError):
            text = (reading := data.decode(page)).lower()
            letters = {char for char in set(text) if not char.isascii()} - _SIGNS
            alphabets = [set(each) for names, each in _ALPHABETS.items() if wanted.intersection(names.split())]
            if only is None:
                alphabets = [set().union(*alphabets)]
            if any(letters <= each for each in alphabets) and not _MIXED.search(text):
                found.setdefault(reading, page)
    return found


def code_page(data: bytes, name: str, languages: Sequence[str]) -> str:
    """The book's languages decide first. The library decides only for a text that is long enough to tell."""
    from charset_normalizer import from_bytes

    own = [code.split("-")[0] for code in languages]
    common = {page: _USUAL[page] for page in ("cp1250", "cp1252", "cp1251", "cp1253")}
    fitting = _fitting(data, _USUAL, own) or _fitting(data, common) or _fitting(data, _USUAL | _RARER)
    if len(fitting) == 1:
        return next(iter(fitting.values()))
    pages = list(fitting.values()) or list(common)
    best = from_bytes(data, cp_isolation=pages).best() if sum(byte > 127 for byte in data) > 500 else None
    if best and best.coherence > 0.5 and not best.chaos:
        return best.encoding
    word = max(re.findall(rb"[A-Za-z\x80-\xff]+", data), key=lambda each: len({x for x in each if x > 127}))[:30]
    offers = " or ".join(f"--encoding {page} ({word.decode(page, 'replace')})" for page in pages)
    at = Location(name, data.count(b"\n", 0, data.find(word)) + 1)
    raise refusal(at, "encoding", "the file is not UTF-8, and its letters do not show its code page", f"add {offers}")
