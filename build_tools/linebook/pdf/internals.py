"""The one place that reads WeasyPrint's box tree, which is not its public interface.

Nothing else says where a row or paragraph lies on its page, which change bars need, or what would be off the paper. It
changes nothing in WeasyPrint, and `tests/pdf/test_internals.py` fails if the tree becomes another.

A fingerprint leaves out the horizontal positions within a line.
They vary a little with the machine's text shaping.
"""

from collections.abc import Iterator
from hashlib import blake2b
from typing import Any, NamedTuple
from xml.etree.ElementTree import tostring


class Unit(NamedTuple):
    digest: str
    top: float
    bottom: float
    continued: bool
    """It began on an earlier page."""


def box_of(page: Any) -> Any:
    return page._page_box


def named_rows(box: Any) -> Iterator[tuple[str, tuple[float, float]]]:
    """Yield each table row's `data-id`, with its top and bottom."""
    if type(box).__name__ != "TableRowBox":
        for child in _children(box):
            yield from named_rows(child)
    elif name := box.element.get("data-id") or box.element.get("id"):
        yield name, (box.border_box_y(), box.border_box_y() + box.border_height())


def _digest(value: object, size: int) -> str:
    return blake2b(repr(value).encode(), digest_size=size).hexdigest()


def _children(box: Any) -> Any:
    return getattr(box, "children", ())


def _marks(box: Any, found: list[object]) -> None:
    kind, style = type(box).__name__, box.style
    if kind == "TextBox":
        found += (box.text, round(box.position_y), style["font_size"], style["font_weight"], style["font_style"])
    elif "Replaced" in kind:
        found += (tostring(box.element), round(box.position_y), round(box.height))
    elif kind != "LineBox" and box.element is not None and (classes := box.element.get("class")):
        found += (classes, box.element.get("style"))
    for child in _children(box):
        _marks(child, found)


def fingerprint(page: Any) -> str:
    margins = (page.margin_left, page.margin_right, page.margin_top, page.width)
    found: list[object] = [*map(round, margins), page.children[0].style["font_family"]]
    _marks(page, found)
    return _digest(found, 6)


def _content(element: Any) -> list[object]:
    drawn = (tostring(each) for each in element.iter() if each.tag.endswith(("svg", "img")))
    return [*element.itertext(), *drawn]


def units(box: Any, seen: dict[int, str]) -> Iterator[Unit]:
    """`seen` holds the elements of earlier pages."""
    kind, children = type(box).__name__, _children(box)
    lines = any(type(child).__name__ == "LineBox" for child in children)
    if box.element is not None and (kind == "TableRowBox" or lines or "Replaced" in kind):
        continued = id(box.element) in seen
        if not continued:
            seen[id(box.element)] = _digest(_content(box.element), 3)
        top = box.border_box_y() * 0.75
        yield Unit(seen[id(box.element)], round(top, 1), round(top + box.border_height() * 0.75, 1), continued)
    else:
        for child in children:
            yield from units(child, seen)


_CLEAR = 3 / 25.4 * 96
"""An office printer leaves this much of the paper's edge empty, in CSS pixels."""


def cut_off(page: Any) -> Iterator[str]:
    """Yield the texts and pictures of a page that lie off what a printer prints."""
    right, bottom = page.margin_width() - _CLEAR, page.margin_height() - _CLEAR

    def visit(box: Any) -> Iterator[str]:
        kind = type(box).__name__
        if box.style["transform"]:  # its place on the paper is not the one in the layout
            return
        if kind == "TextBox" or "Replaced" in kind:
            x, y = box.position_x, box.position_y
            if min(x, y) < _CLEAR or x + box.width > right or y + box.height > bottom:
                yield (
                    box.text.strip()
                    if kind == "TextBox"
                    else box.element.get("aria-label") or box.element.get("alt") or "…"
                )
        for child in _children(box):
            yield from visit(child)

    return filter(None, visit(page))
