"""Word's automatic numbering. The file holds only the rules (ECMA-376 part 1, 17.9), so the numbers are counted."""

import re
from collections.abc import Iterator
from typing import Any

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
Element = Any
_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def value(element: Element, *path: str) -> str | None:
    """Return a setting. One that is present without a value is switched on."""
    found = None if element is None else element.find("/".join(W + name for name in path))
    return None if found is None else str(found.get(W + "val", "1"))


class Styles:
    def __init__(self, root: Element) -> None:
        self.by_id = {style.get(W + "styleId"): style for style in root.iter(W + "style")}

    def chain(self, id_: str | None) -> Iterator[Element]:
        """Yield a style and those that it is based on."""
        seen = set()
        while id_ in self.by_id and id_ not in seen:
            seen.add(id_)
            yield self.by_id[id_]
            id_ = value(self.by_id[id_], "basedOn")

    def setting(self, paragraph: Element, *path: str) -> str | None:
        holders = [paragraph, *self.chain(value(paragraph, "pPr", "pStyle"))]
        return next((found for holder in holders if (found := value(holder, *path)) is not None), None)


class Numbering:
    def __init__(self, root: Element, styles: Styles) -> None:
        children = [] if root is None else list(root)
        self.styles = styles
        self.patterns = {e.get(W + "abstractNumId"): e for e in children if e.tag == W + "abstractNum"}
        self.lists = {e.get(W + "numId"): e for e in children if e.tag == W + "num"}
        self.counts: dict[str | None, dict[int, int]] = {}
        self.begun: set[tuple[str | None, int]] = set()

    def count(self, paragraph: Element) -> tuple[str, int]:
        """Count the paragraph, and return its label and its depth."""
        id_ = self.styles.setting(paragraph, "pPr", "numPr", "numId")
        if id_ not in self.lists:
            return "", 0
        pattern = self._pattern(id_)
        overrides = {int(e.get(W + "ilvl")): e for e in self.lists[id_].iter(W + "lvlOverride")}
        holders = [self.patterns.get(pattern), *overrides.values()]
        levels = {int(e.get(W + "ilvl")): e for holder in holders if holder is not None for e in holder.iter(W + "lvl")}
        style = value(paragraph, "pPr", "pStyle")
        linked = next((n for n, level in levels.items() if style and value(level, "pStyle") == style), 0)
        depth = int(self.styles.setting(paragraph, "pPr", "numPr", "ilvl") or linked)
        # Lists of one pattern count on from each other, unless one is told to start anew.
        counts = self.counts.setdefault(pattern, {})
        starts = {n: int(value(level, "start") or 0) for n, level in levels.items()}
        if (start := value(overrides.get(depth), "startOverride")) is not None:
            starts[depth] = int(start)
            if (id_, depth) not in self.begun:
                counts.pop(depth, None)
        self.begun.add((id_, depth))
        counts[depth] = counts[depth] + 1 if depth in counts else starts.get(depth, 1)
        for other, level in levels.items():
            if other < depth:
                counts.setdefault(other, starts[other])
            elif other > depth and depth < int(value(level, "lvlRestart") or other):
                counts.pop(other, None)
        return _label(levels, depth, counts), depth

    def _pattern(self, id_: str | None) -> str | None:
        pattern = value(self.lists[id_], "abstractNumId")
        if link := value(self.patterns.get(pattern), "numStyleLink"):
            linked = value(self.styles.by_id.get(link), "pPr", "numPr", "numId")
            return value(self.lists.get(linked), "abstractNumId")
        return pattern


def _label(levels: dict[int, Element], depth: int, counts: dict[int, int]) -> str:
    level = levels.get(depth)
    if value(level, "numFmt") == "bullet":
        return "•"

    def part(match: re.Match[str]) -> str:
        index = int(match[1]) - 1
        form = "decimal" if value(level, "isLgl") in ("1", "true") else value(levels.get(index), "numFmt")
        return _spelled(counts.get(index, 1), form or "decimal")

    return re.sub("%([1-9])", part, value(level, "lvlText") or "")


def _spelled(number: int, form: str) -> str:
    if not form.endswith(("Letter", "Roman")) or not 0 < number < 4000:
        return {"none": "", "decimalZero": f"{number:02}", "ordinal": f"{number}."}.get(form, str(number))
    letters = chr(ord("a") + (number - 1) % 26) * ((number - 1) // 26 + 1)
    if form.endswith("Roman"):
        letters = ""
        for sign, worth in _ROMAN.items():
            times, number = divmod(number, worth)
            letters += sign * times
    return letters.upper() if form.startswith("upper") else letters
