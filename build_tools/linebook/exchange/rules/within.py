"""What stands within an article without being marked: subheadings, and formulas that fell apart."""

import re
from dataclasses import replace
from itertools import pairwise

from linebook.exchange.rules.body import is_item
from linebook.exchange.rules.labels import is_title
from linebook.exchange.rules.lines import VERBATIM, Line, Source

_CALCULATION = re.compile(r"\[[^\]\s]{1,6}\].*\[[^\]\s]{1,6}\]|\w ?[=×·*÷] ?[\w(]|^[-–—_─]{4,}$")


def _is_bare(line: Line) -> bool:
    return line.kind == "text" and not line.level and not is_item(line) and not line.words.styles[0] & VERBATIM


def with_subheadings(lines: list[Line]) -> list[Line]:
    """A line like a title that stands alone is one, if it heads a table or the article has several."""

    def fits(index: int) -> bool:
        line, before, after = lines[index], lines[index - 1 : index] if index else [], lines[index + 1]
        alone = _is_bare(line) and line.after_blank and after.after_blank and is_title(line.text)
        in_a_row = any(_is_bare(x) and is_title(x.text) for x in (*before, after))
        return (
            alone
            and not in_a_row
            and not any(x.text.endswith((":", ",")) for x in before)
            and not re.search(" [-–] ", line.text[:25])
        )

    found = [index for index in range(len(lines) - 1) if fits(index)]
    sure = found if len(found) > 1 else [index for index in found if index and lines[index + 1].kind == "row"]
    return [replace(line, level=3) if index in sure else line for index, line in enumerate(lines)]


def report_formulas(lines: list[Line], source: Source) -> None:
    """A fraction's two halves come as short lines that are no sentences."""
    for one, other in pairwise(lines):
        broken = all(_is_bare(x) and len(x.text) < 100 and x.text[-1] not in ".:;!?," for x in (one, other))
        if broken and _CALCULATION.search(one.text) and len(other.text) < 40:
            message = f"this looks like a formula that is broken over lines: {one.text} / {other.text}"
            source.tell(one.number, "formula", message, "compare it with the document, and write it as $$ … $$")
