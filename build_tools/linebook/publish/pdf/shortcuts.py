"""Spares WeasyPrint work that it would repeat. Tables are many short texts, and it shapes each one several times.

These wrap functions that are not WeasyPrint's public interface, which is why its major version is pinned. A test
compares the PDF made with them and without.
"""

from collections.abc import Iterator
from functools import cache
from types import SimpleNamespace
from typing import Any

from weasyprint import css, draw, layout, svg
from weasyprint.draw import border
from weasyprint.draw import text as drawing
from weasyprint.draw.color import get_color
from weasyprint.layout import block, inline, percent, preferred, table
from weasyprint.matrix import Matrix
from weasyprint.pdf import fonts
from weasyprint.text import line_break

_SHAPING = (
    *("font_family", "font_style", "font_stretch", "font_weight", "font_size", "font_kerning", "lang", "direction"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_caps", "font_variant_numeric"),
    *("font_variant_alternates", "font_variant_east_asian", "font_feature_settings", "font_variation_settings"),
    *("font_language_override", "letter_spacing", "word_spacing", "tab_size", "text_decoration_line"),
    *("white_space", "overflow_wrap", "word_break", "hyphens", "hyphenate_character"),
    *("hyphenate_limit_chars", "hyphenate_limit_zone"),
)
_split_first_line, _draw_text = line_break.split_first_line, drawing.draw_text
_strut, _resolve_percentages = line_break.strut, percent.resolve_percentages
_make_margin_boxes, _ffi = layout.make_margin_boxes, fonts.ffi
_SIDES = ("top", "right", "bottom", "left")
_lines: dict[tuple[object, ...], Any] = {}
_drawn: dict[tuple[str, int], list[tuple[str, tuple[object, ...]]]] = {}


@cache
def _number(*_: object) -> object:
    return object()


def _font(style: Any) -> int:
    """Return a number that is the same for all styles that set text alike."""
    if (font := style.__dict__.get("linebook_font")) is None:
        font = style.linebook_font = id(_number(style.font_config, repr([style[name] for name in _SHAPING])))
    return int(font)


def _first_line(
    text: str, style: Any, context: Any, width: Any, spacing: Any, is_line_start: bool = True, minimum: bool = False
) -> Any:
    """Measure a text once. If it fits, the room that it has makes no difference."""
    if spacing:
        return _split_first_line(text, style, context, width, spacing, is_line_start, minimum)
    key: tuple[object, ...] = (text, _font(style))
    short = len(text) < 200
    if short and key not in _lines:
        _lines[key] = _split_first_line(text, style, context, None, 0)
    if not short or (width is not None and (_lines[key][2] is not None or _lines[key][3] + 0.01 > width)):
        key += (width, is_line_start, minimum)
        if key not in _lines:
            _lines[key] = _split_first_line(text, style, context, width, 0, is_line_start, minimum)
    shared, *measures = _lines[key]
    own = object.__new__(type(shared))
    own.__dict__.update(shared.__dict__, max_width=width)
    return own, *measures


def _line_height(style: Any) -> Any:
    if "linebook_strut" not in style.__dict__:
        style.linebook_strut = _strut(style)
    return style.linebook_strut


def _percentages(box: Any, containing_block: Any) -> None:
    """Work out a box's margins and padding once for each style and width. The boxes in cells are nearly all alike."""
    style = box.style
    if type(box).__name__ not in ("LineBox", "InlineBox", "TableCellBox") or style["border_collapse"] == "collapse":
        _resolve_percentages(box, containing_block)
        return
    size = (
        containing_block if isinstance(containing_block, tuple) else (containing_block.width, containing_block.height)
    )
    known = style.__dict__.setdefault("linebook_lengths", {})
    if size not in known:
        _resolve_percentages(blank := SimpleNamespace(style=style), size)
        known[size] = blank.__dict__
    box.__dict__.update(known[size])


def _margin_boxes(context: Any, page: Any, state: Any) -> Any:
    styled = any(context.style_for(page.page_type, f"@{name}") is not None for name in css.PAGE_MARGIN_BOXES)
    return _make_margin_boxes(context, page, state) if styled else ()


class _Ffi:
    """cffi parses the type of an array anew for each length, unless the length is left to its items."""

    def __getattr__(self, name: str) -> Any:
        return getattr(_ffi, name)

    def new(self, kind: str, *items: Any) -> Any:
        return _ffi.new(kind.partition("[")[0] + "[]" if items and "[" in kind else kind, *items)


def _border(stream: Any, box: Any) -> None:
    """Draw a rule along one side of a cell as the rectangle that it is. WeasyPrint would clip a frame to it."""
    widths = box.border_top_width, box.border_right_width, box.border_bottom_width, box.border_left_width
    sides = [side for side, width in zip(_SIDES, widths, strict=True) if width]
    style = box.style
    plain = type(box).__name__ == "TableCellBox" and style["visibility"] == "visible" and len(sides) < 4
    if not plain or any(style[f"border_{side}_style"] != "solid" for side in sides):
        border.draw_border(stream, box)
        return
    x, y, width, height = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
    for side in sorted(sides, key=("bottom", "top", "left", "right").index):
        thick = widths[_SIDES.index(side)]
        left, top = x + (width - thick) * (side == "right"), y + (height - thick) * (side == "bottom")
        across, down = (thick, height) if side in ("left", "right") else (width, thick)
        stream.set_color(get_color(style, f"border_{side}_color"))
        stream.stream.append(f"{left:.3f} {top:.3f} {across:.3f} {down:.3f} re f".encode())


class _Recorder:
    """Stands in for a page's stream, and notes what draws the letters."""

    def __init__(self, stream: Any) -> None:
        self.stream = stream
        self.calls: list[tuple[str, tuple[object, ...]]] = []

    def __getattr__(self, name: str) -> Any:
        found = getattr(self.stream, name)
        if name not in ("set_font_size", "show_text", "set_text_rise", "stacked"):
            return found

        def noted(*values: object) -> Any:
            self.calls.append((name, values))
            return found(*values)

        return noted


def _text(stream: Any, box: Any, offset: float, overflow: str, ellipsis: Any) -> None:
    """Draw a plain text that the document has had before from the notes of that time."""
    style = box.style
    plain = (style["visibility"], style["text_decoration_line"], overflow, ellipsis) == (
        "visible",
        "none",
        "clip",
        "none",
    )
    if not plain or box.pango_layout.justification_spacing:
        _draw_text(stream, box, offset, overflow, ellipsis)
    elif calls := _drawn.get(key := (box.pango_layout.text, _font(style))):
        stream.set_color(style["color"])
        stream.begin_text()
        stream.set_text_matrix(*Matrix(d=-1, e=box.position_x, f=box.position_y + box.baseline).values)
        for name, values in calls:
            getattr(stream, name)(*values)
        stream.end_text()
    else:
        _draw_text(recorder := _Recorder(stream), box, offset, overflow, ellipsis)
        if ("stacked", ()) not in recorder.calls:  # an emoji is a picture
            _drawn[key] = recorder.calls


class _Label(str):
    """A text in one of linebook's drawings. WeasyPrint would set it letter by letter, without kerning."""

    __slots__ = ()

    def __iter__(self) -> Iterator[str]:
        yield str(self)


def _svg_text(node: Any) -> str | None:
    text: str | None = node._etree_node.text
    return _Label(text) if text and node.get("font-family", "").startswith("Linebook") else text


def install(*, remembering: bool = True) -> None:
    for module in (line_break, inline, preferred):
        module.split_first_line = _first_line if remembering else _split_first_line
    for module in (block, inline, table):
        module.resolve_percentages = _percentages if remembering else _resolve_percentages
    inline.strut = _line_height if remembering else _strut
    layout.make_margin_boxes, fonts.ffi = (_margin_boxes, _Ffi()) if remembering else (_make_margin_boxes, _ffi)
    draw.draw_text = _text if remembering else _draw_text
    draw.draw_border, svg.Node.text = _border, property(_svg_text)


def next_document() -> None:
    """Each PDF has its own fonts, which learn of a letter when it is first drawn."""
    _drawn.clear()
    if len(_lines) > 50_000:
        _lines.clear()
