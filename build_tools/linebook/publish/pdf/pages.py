"""Lays out a booklet's parts and front matter, and says what each page's frame must show."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from linebook.publish.booklet import Booklet, Part
from linebook.publish.pdf.layout import Laid
from linebook.publish.pdf.press import Press
from linebook.publish.templates import Templates

FRONT = "0"


@dataclass
class Page:
    part: Part
    number: int
    of: int
    laid: Laid | None
    """None on the blank page that fills a part's last sheet."""
    anchors: dict[str, list[float]] = field(default_factory=dict)
    opening: Any = None
    """What is in force at the top of a route page."""

    @property
    def label(self) -> str:
        return f"{self.part.letter}-{self.number}"

    @property
    def is_cover(self) -> bool:
        return self.part.letter == FRONT and self.number == 1


def pages_of(part: Part, laid: Laid) -> list[Page]:
    count = len(laid.pages) + len(laid.pages) % 2
    pages = [Page(part, number, count, laid, anchors) for number, anchors in enumerate(laid.pages, 1)]
    openings = {
        line.anchor: line.in_force for block in part.blocks if block.kind == "route" for line in block.data["lines"]
    }
    for page in pages:
        page.opening = next((openings[anchor] for anchor in page.anchors if anchor in openings), None)
    return pages + [Page(part, count, count, None)] * (count - len(pages))


def first_pages(pages: Sequence[Page]) -> dict[str, Page]:
    """Map each id to the page where its element begins."""
    return {anchor: page for page in reversed(pages) for anchor in page.anchors}


class Typesetter:
    def __init__(self, templates: Templates, press: Press) -> None:
        self.templates, self.press = templates, press
        self.css = templates.render("print/print.css")

    def lay_out(self, *documents: str) -> list[Laid]:
        return self.press.lay_out([_compact(html) for html in documents], self.css)

    def parts(self, booklet: Booklet) -> list[Page]:
        bodies = [self.templates.render("print/part.html", part=part, medium="print") for part in booklet.parts]
        return [
            page
            for part, laid in zip(booklet.parts, self.lay_out(*bodies), strict=True)
            for page in pages_of(part, laid)
        ]

    def front(self, booklet: Booklet, body: Sequence[Page], title: str, **values: object) -> list[Page]:
        html = self.templates.render(
            "print/front.html", booklet=booklet, contents=contents(body), medium="print", **values
        )
        return pages_of(Part(FRONT, title, ()), self.lay_out(html)[0])

    def frames(self, booklet: Booklet, pages: Sequence[Page]) -> Laid:
        return self.lay_out(self.templates.render("print/frame.html", booklet=booklet, pages=pages))[0]


@dataclass(frozen=True)
class Heading:
    title: str
    page: Page
    top: float = 0
    below: Sequence["Heading"] = ()


def contents(pages: Sequence[Page]) -> list[Heading]:
    """Return each part with the headings in it."""
    found = []
    for index, first in enumerate(pages):
        if first.number == 1:
            part, where = first.part, first_pages(pages[index : index + first.of])
            below = [
                Heading(block.heading, where[block.anchor], where[block.anchor].anchors[block.anchor][0])
                for block in part.blocks
                if block.heading and block.level == 2 and block.anchor in where
            ]
            found.append(Heading(": ".join(filter(None, (part.title, part.direction))), first, 0, below))
    return found


def _compact(html: str) -> str:
    """Drop the white space between rows and cells, each bit of which would become a box."""
    return re.sub(r"(</(?:td|th|tr|div)>|<(?:tr|tbody|thead)\b[^>]*>)\s+(?=<)", r"\1", html)
