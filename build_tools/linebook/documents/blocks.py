"""What site and print both lay out. Each kind of block has `templates/blocks/<kind>.html`."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from html import unescape
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from linebook.model.units import Units

SCHEME = "linebook:"
PAGE_WIDTH = 351.0
"""The width of a booklet's type area, in points."""
_TAG = re.compile(r"<svg.*?</svg>|<[^>]*>", re.S)


def address(page: str, anchor: str = "") -> str:
    """Name a spot in the book. The site makes this a relative link, and a booklet a link to its own page."""
    return SCHEME + quote(page) + (f"#{quote(anchor)}" if anchor else "")


def page_url(page: str, *, directory_urls: bool) -> str:
    """Return a page's address from the site's root."""
    if not directory_urls:
        return f"{page}.html"
    return page.removesuffix("index") if page.rpartition("/")[2] == "index" else f"{page}/"


def link(words: str, target: str) -> Markup:
    """In print, a link to a spot in the same booklet is followed by its page."""
    return Markup('<a class="lb-ref" href="{}">{}</a>').format(target, words)


def joined(parts: Iterable[str | None], separator: str = "; ") -> Markup:
    return Markup(separator).join(part for part in parts if part)


def words(*parts: str | None) -> str:
    """Return the text of markup, or plain text as it is."""
    texts = (unescape(_TAG.sub(" ", part)) if hasattr(part, "__html__") else part for part in parts if part)
    return re.sub(r"[ \n]+", " ", " ".join(texts)).strip()


class Mark(NamedTuple):
    """A sign that is printed, with what the legend says of it."""

    group: int
    """The legend lists signs on the track, linebook's other signs, the railway's codes, and then its marks."""
    sign: str
    meaning: str


@dataclass(frozen=True)
class Block:
    kind: str
    data: Any
    heading: str = ""
    anchor: str = ""
    level: int = 2
    source: str = ""
    """The file to edit, where it is not the page's."""
    marks: Sequence[Mark] = ()
    """The signs that it uses."""
    units: Units | None = None
    """Those of the labels in its template. By default the book's."""


class OtherEdition(NamedTuple):
    name: str
    starts: str
    page: str


@dataclass(frozen=True)
class WebPage:
    """One page of the site."""

    page: str
    title: str
    blocks: Sequence[Block]
    sources: Sequence[str] = ()
    """The files to edit, the main one first."""
    listed: bool = True
    """It stands in the navigation. Otherwise other pages link to it."""
    booklet: str = ""
    """The id of the PDF that prints it, where that is not the section's first booklet."""
    edition: str = ""
    draft: bool = False
    changes: str = ""
    """The page that lists the edition's changes."""
    marked: Collection[str] = ()
    """The anchors of what the edition changed."""
    starts: str = ""
    """The edition's first day, for the browser."""
    other_editions: Sequence[OtherEdition] = ()
    beside: bool = False
    """It is of an edition that stands beside the one at the page's usual address."""
    links: Mapping[str, str] = field(default_factory=dict)
    """The pages and files that its edition has at other addresses."""
    files: Sequence[tuple[str, str]] = ()
    """The name and path of each sheet of its own."""


class Column(NamedTuple):
    heading: str
    style: str = ""
    """`number`, `key` for the column that names the row, `id` for a short such column, or nothing."""


@dataclass
class TableRow:
    cells: Sequence[str]
    anchor: str = ""
    band: bool = False
    """The row is one heading across the table."""
    when: object = None
    """For the browser: when the restriction that it is about holds."""
    source: tuple[str, int] | None = None
    """The file and line of its entry."""


@dataclass
class Table:
    columns: Sequence[Column]
    rows: Sequence[TableRow]
    notes: Sequence[str] = field(default_factory=list)
    caption: str = ""
    """Repeated with the column headings on every page."""


def table(
    heading: str, anchor: str, columns: Sequence[Column], rows: Iterable[Sequence[str] | TableRow], *notes: str
) -> list[Block]:
    """Return a table without its empty columns, or nothing if it has no rows."""
    full = [row if isinstance(row, TableRow) else TableRow(row) for row in rows]
    used = [index for index in range(len(columns)) if any(not row.band and row.cells[index] for row in full)]
    kept = [row if row.band else replace(row, cells=[row.cells[index] for index in used]) for row in full]
    data = Table([columns[index] for index in used], kept, [note for note in notes if note])
    if kept and kept[0].band and sum(row.band for row in kept) == 1:
        data.caption, data.rows = kept[0].cells[0], kept[1:]
    return [Block("table", data, heading, anchor)] if used else []


def facts(heading: str, anchor: str, pairs: Iterable[tuple[str, str]]) -> list[Block]:
    given = [(name, value) for name, value in pairs if value]
    return [Block("facts", given, heading, anchor)] if given else []
