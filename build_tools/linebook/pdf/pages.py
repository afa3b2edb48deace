"""Lays out a booklet's parts and front matter, and says what each page's frame must show."""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from typing import Any
from urllib.parse import quote, unquote

from markupsafe import escape

from linebook.cache.store import digest
from linebook.documents.blocks.base import Block
from linebook.documents.booklet import FRONT, Booklet, Part, Sheet
from linebook.documents.markup import SCHEME, page_url
from linebook.documents.templates import Templates
from linebook.draw.qr import qr_code
from linebook.model.loaded.pictures import picture_type, published
from linebook.pdf.layout import Laid
from linebook.pdf.overflow import CutOff
from linebook.pdf.press import Press
from linebook.pdf.sharing import ending_blank, issued_on_backs, letter_of, on_backs, staying
from linebook.pdf.wide_tables import split_wide_tables
from linebook.problems import LinebookError, Location, refusal
from linebook.words.ties import tied_html

_REFERENCE = re.compile(f'<a class="lb-ref" href="{SCHEME}[^"#]*#([^"]*)">[^<]*')
_PICTURE = re.compile(f'<img src="{SCHEME}([^"]*)"')
Anchors = dict[str, list[float]]
"""The top and bottom of each element of a page that has an id."""


@dataclass
class Page:
    part: Part
    number: int
    of: int
    laid: Laid | None
    """None on the blank page that fills a part's last sheet."""
    anchors: Anchors = field(default_factory=dict)
    opening: Any = None
    """What is in force at the top of a route page."""
    articles: str = ""
    """The first and last article on it."""
    edition: str = ""
    bars: Sequence[tuple[float, float]] = ()
    draft: bool = False

    @property
    def label(self) -> str:
        return f"{self.part.letter}-{self.number}"

    @property
    def is_kept(self) -> bool:
        """It stays as it was issued, and so is not laid out."""
        return bool(self.laid and not self.laid.pdf)

    @property
    def is_cover(self) -> bool:
        return self.part.letter == FRONT and self.number == 1


def _openings(part: Part) -> dict[str, Any]:
    return {anchor: opening for block in part.blocks for anchor, opening in block.openings().items()}


def pages_of(part: Part, laid: Laid, *, ends_blank: bool | None = None) -> list[Page]:
    """By default the part has its sheets to itself."""
    if ends_blank is None:
        ends_blank = len(laid.pages) % 2 == 1
    count = len(laid.pages) + ends_blank
    pages = [Page(part, number, count, laid, anchors) for number, anchors in enumerate(laid.pages, 1)]
    openings = _openings(part)
    numbers = {block.anchor: block.running_head for block in part.blocks if block.running_head}
    for page in pages:
        here = [numbers[anchor] for anchor in page.anchors if anchor in numbers]
        page.articles = "–".join(dict.fromkeys(here[:1] + here[-1:]))
        page.opening = next((openings[anchor] for anchor in page.anchors if anchor in openings), None)
    return pages + [Page(part, count, count, None)] * (count - len(pages))


def first_pages(pages: Sequence[Page]) -> dict[str, Page]:
    """Map each id to the page where its element begins."""
    return {anchor: page for page in reversed(pages) for anchor in page.anchors}


def _on_sheets(
    parts: Sequence[Part],
    worded: Mapping[str, str],
    kept: Mapping[str, Laid],
    issued: Sequence[str],
    lay_out: Callable[[Mapping[str, str]], dict[str, Laid]],
) -> list[Page]:
    """Return the parts' pages, each laid out for its side of the sheet. `worded` has their HTML by its digest."""
    letters = [part.letter for part in parts]
    keys = dict(zip(letters, worded, strict=True))
    unchanged = {letter for letter in letters if keys[letter] in kept}
    stay = staying(letters, unchanged, issued) if issued else unchanged
    fresh = {letter: worded[keys[letter]] for letter in letters if letter not in stay}

    def laid_with(backs: Set[str]) -> tuple[dict[str, Laid], dict[str, int]]:
        sided = {letter: _begun_on_a_back(html) if letter in backs else html for letter, html in fresh.items()}
        laid = lay_out(sided) | {letter: kept[keys[letter]] for letter in stay}
        return laid, {letter: len(laid[letter].pages) for letter in letters}

    # A part's side is known only once those before it are laid out. Most keep the side that they were issued with.
    _, expected = laid_with(issued_on_backs(issued))
    backs = on_backs(expected, issued)
    laid, lengths = laid_with(backs)
    if lengths != expected:  # in a book's own style a left page holds more or less than a right one
        laid, lengths = laid_with(set())
        backs = on_backs(lengths, issued) - fresh.keys()

    blank = ending_blank(lengths, backs)
    return [page for part in parts for page in pages_of(part, laid[part.letter], ends_blank=part.letter in blank)]


def _begun_on_a_back(html: str) -> str:
    """The binding margin of a left page is on its right."""
    return html.replace("<html", '<html style="break-before: left"', 1)


class Typesetter:
    def __init__(self, templates: Templates, press: Press) -> None:
        self.templates, self.press = templates, press
        self.css = templates.render("print/print.css")

    def lay_out(self, *documents: str, blocks: Sequence[Block] = ()) -> list[Laid]:
        """Raise CutOff if anything would be off the paper. `blocks` help to say where it comes from."""
        code = self.templates.language.code
        done = self.press.lay_out([tied_html(_compact(split_wide_tables(x)), code) for x in documents], self.css)
        for laid in done:
            for index, words in laid.cut_off:
                raise CutOff(
                    words, (each.source for each in blocks if each.source and each.anchor in laid.pages[index])
                )
        return done

    def parts(self, booklet: Booklet, kept: Mapping[str, Laid] | None = None, issued: Sequence[str] = ()) -> list[Page]:
        """`kept` are issued parts by their wording. One that would still read the same is not laid out.

        `issued` are the labels of the holders' pages in their order, which say what shares a sheet.
        """
        bodies = self._bodies(booklet)
        # A reference needs its target's page, and its own length can move that target.
        blocks = [block for part in booklet.parts for block in part.blocks]
        labels = {block.anchor: f"{part.letter}-1" for part in booklet.parts for block in part.blocks}
        cited = {unquote(anchor) for html in bodies for anchor in _REFERENCE.findall(html)} & labels.keys()
        done: dict[str, Laid] = {}

        def lay_out_once(documents: Mapping[str, str]) -> dict[str, Laid]:
            wanted = [html for html in documents.values() if html not in done]
            done.update(zip(wanted, self.lay_out(*wanted, blocks=blocks), strict=True))
            return {letter: done[html] for letter, html in documents.items()}

        for _ in range(8):
            pages = _on_sheets(booklet.parts, self._worded(booklet, bodies, labels), kept or {}, issued, lay_out_once)
            found = {anchor: page.label for anchor, page in first_pages(pages).items() if anchor in cited}
            if found.items() <= labels.items():
                return pages
            labels |= found
        raise LinebookError(
            f"the page references in {booklet.id} keep moving each other\n  reword an article that has one"
        )

    def as_issued(self, booklet: Booklet, anchors: Mapping[str, Anchors]) -> dict[str, Laid]:
        """Return a booklet's issued parts, given their pages' anchors, each under what it would read today."""
        own = {block.anchor for part in booklet.parts for block in part.blocks}
        labels = {name: label for label in reversed(list(anchors)) for name in anchors[label] if name in own}
        labels = {block.anchor: f"{part.letter}-1" for part in booklet.parts for block in part.blocks} | labels
        return {
            key: Laid(b"", pages, [], [])
            for part, key in zip(booklet.parts, self._worded(booklet, self._bodies(booklet), labels), strict=True)
            if (pages := [each for label, each in anchors.items() if letter_of(label) == part.letter])
        }

    def _bodies(self, booklet: Booklet) -> list[str]:
        return [self.templates.render("print/part.html", part=part, medium="print") for part in booklet.parts]

    def _worded(self, booklet: Booklet, bodies: Sequence[str], labels: dict[str, str]) -> dict[str, str]:
        """Return each part's HTML, under a digest of that and of all that its margins say."""
        found = {}
        for part, html in zip(booklet.parts, (self._filled(body, labels) for body in bodies), strict=True):
            margins = booklet.title, part.letter, part.title, part.direction, self.templates.settings.options.example
            found[digest(html, repr((margins, _openings(part))))] = html
        return found

    def _filled(self, html: str, labels: dict[str, str]) -> str:
        def with_page(match: re.Match[str]) -> str:
            label = labels.get(unquote(match[1]))
            page = escape(self.templates.language.t("cite.page", page=label))
            return f'{match[0]} <span class="lb-page">{page}</span>' if label else match[0]

        def embedded(match: re.Match[str]) -> str:
            data = published(self.templates.settings.content / unquote(match[1]))
            return f'<img src="data:{picture_type(match[1])};base64,{b64encode(data).decode()}"'

        return _PICTURE.sub(embedded, _REFERENCE.sub(with_page, html))

    def sheet(self, sheet: Sheet) -> list[Laid]:
        render = partial(self.templates.render, "print/sheet.html", sheet=sheet, medium="print")
        return self.lay_out(*(render(blocks=blocks) for blocks in sheet.contents()))

    def date(self, day: date, pages: int) -> Laid:
        """Return what is laid under the pages of a bulletin or an operating notice."""
        [laid] = self.lay_out(self.templates.render("print/date.html", day=day, pages=pages))
        if len(laid.pages) != pages:
            message = f"the dates take {len(laid.pages)} pages, but the sheet has {pages}"
            remedy = "give each page one date, or delete your copy to use the default"
            raise refusal(Location("templates/print/date.html"), "template", message, remedy)
        return laid

    def front(self, booklet: Booklet, body: Sequence[Page], title: str, **values: object) -> list[Page]:
        settings = self.templates.settings
        root, plain = settings.value("site_url"), settings.value("use_directory_urls").lower() in ("false", "no", "off")
        url = root and f"{root.rstrip('/')}/{quote(page_url(booklet.page, directory_urls=not plain))}"
        html = self.templates.render(
            "print/front.html",
            url=url,
            qr=url and qr_code(url),
            booklet=booklet,
            contents=contents(body),
            medium="print",
            **values,
        )
        return pages_of(Part(FRONT, title, ()), self.lay_out(html)[0])

    def frames(self, booklet: Booklet, pages: Sequence[Page]) -> Laid:
        [laid] = self.lay_out(self.templates.render("print/frame.html", booklet=booklet, pages=pages))
        if len(laid.pages) != len(pages):
            message = f"the margins of {booklet.id} take {len(laid.pages)} pages, but it has {len(pages)}"
            remedy = "let each .frame fill one page, here and in frame.html, or delete your copy to use the default"
            raise refusal(Location("templates/print/print.css"), "template", message, remedy)
        return laid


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
            # A chapter opens with its own title, so its sections are what is worth listing.
            titled = (
                bool(part.blocks) and part.blocks[0].heading.endswith(part.title) and part.blocks[0].kind != "table"
            )
            below = [
                Heading(block.heading, where[block.anchor], where[block.anchor].anchors[block.anchor][0])
                for block in part.blocks
                if block.heading and block.level == 2 + titled and block.anchor in where
            ]
            found.append(Heading(": ".join(filter(None, (part.title, part.direction))), first, 0, below))
    return found


def _compact(html: str) -> str:
    """Drop the white space between rows and cells, each bit of which would become a box."""
    return re.sub(r"(</(?:td|th|tr|div)>|<(?:tr|tbody|thead)\b[^>]*>)\s+(?=<)", r"\1", html)
