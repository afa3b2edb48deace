"""Citations of a rulebook's own articles become references."""

import re
from collections.abc import Container
from dataclasses import replace

from linebook.exchange.rules.lines import VERBATIM, Line, Source, Words

_WORD = r"(?i:čl\.|člán(?:ok|ek|ku|kom|kem|ka)|art\.|articles?|artikel|§)"
_CITATION = re.compile(rf"(?<![\w\[]){_WORD} ?(\d+(?:\.\d+)*[A-Za-z]?)(?![\w/]|\.\d)")
_DETAIL = re.compile(
    r"(?:,? *(?:a|až|and|to|und|bis|odst?\.|ods\.|písm\.|bod|Abs\.|[-–])? *\(?(?:\d+[a-z]?|[a-z]\))\)?(?!\w))*"
)
_DOCUMENT = r"(?i:pre?dpis|předpis|zákon|vyhláš|smernic|směrnic|nariaden|nařízen|norm|act\b|regulation|directive)"
_AFTER = re.compile(rf" +(?:{_DOCUMENT}|of (?!th(?:is|ese)\b)|de[rs] [A-ZÄÖÜ]|(?P<code>[A-ZČŘŠŽ][A-ZČŘŠŽ\d]+))")
_BEFORE = re.compile(rf"(?:{_DOCUMENT}\w*(?: [A-ZČŘŠŽ\d]\S*)*|(?P<code>[A-ZČŘŠŽ][A-ZČŘŠŽ\d]+)(?: ?\d+)?),? $")


def linked(line: Line, numbers: Container[str], source: Source) -> Line:
    """A citation stays text if another document is named beside it. The initials of the title name this one."""
    if line.kind == "fixed" or line.level or any(style & VERBATIM for style in line.words.styles[:1]):
        return line
    capitals = [word for word in source.title.split() if word.isupper()]
    initials = "".join(word[0] for word in capitals or source.title.split()[:2]).upper()

    def with_references(words: Words) -> Words:
        parts, done = [], 0
        for found in _CITATION.finditer(text := words.text):
            detail = _DETAIL.match(text, found.end())
            named = _AFTER.match(text, detail.end() if detail else found.end()) or _BEFORE.search(
                text[: found.start()][-60:]
            )
            own = not named or bool(len(initials) > 1 and (named["code"] or "").startswith(initials))
            if own and found[1] in numbers:
                style = words.styles[found.start()] | VERBATIM
                parts += [words[done : found.start()], Words.of(f"[[{found[1]}]]", style)]
                done = found.end()
            elif found[1] in numbers:
                message = f"'{found[0]}' seems to cite another document, so it stays text"
                source.tell(line.number, "citation", message, f"if it means this one, write [[{found[1]}]]", "note")
        return Words.joined([*parts, words[done:]])

    if line.kind == "row":
        return replace(line, cells=tuple(map(with_references, line.cells)))
    return replace(line, words=with_references(line.words))
