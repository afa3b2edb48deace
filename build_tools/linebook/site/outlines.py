"""What one document publishes in one book. Nothing here knows of editions, or of where a page will stand."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

from linebook.cache.reads import Files, Made, Reads
from linebook.cache.store import Cache, digest
from linebook.documents.articles import ArticleBlock
from linebook.documents.blocks.base import Block
from linebook.documents.booklet import Document
from linebook.documents.brake_tables import BrakeTablesDocument
from linebook.documents.catalogue import Catalogue
from linebook.documents.day import TheDay, size_of_the_day
from linebook.documents.line import LineDocument
from linebook.documents.restrictions import Listed
from linebook.documents.run import RunDocument
from linebook.documents.web_page import WebPage
from linebook.model.formats.ids import DocumentId
from linebook.model.loaded.book import Book
from linebook.site.sections import Section
from linebook.site.writing import PageWriter, addresses_in

BRAKE_TABLES = DocumentId("table")
THE_DAY = DocumentId("day")


class PageOutline(NamedTuple):
    title: str
    listed: bool
    printed_in: str
    """The id of the booklet or the sheets that print it."""


class SheetOutline(NamedTuple):
    title: str
    paper: str
    listed: bool
    printed_with: str
    """It is of the same edition as the pages that are printed in this."""
    dated: bool
    is_of_a_day: bool = False


@dataclass(frozen=True)
class Outline:
    """Enough to place a document's pages and to list them. Unlike their blocks, it can be cached."""

    kind: str
    title: str
    summary: str
    pages: dict[str, PageOutline]
    sheets: dict[str, SheetOutline]
    booklets: dict[str, str]
    """Each booklet's id, with the name of its kind."""
    restrictions: Sequence[Listed] = ()
    regulations: Sequence[str] = ()
    """Those whose articles it shows."""
    files: Sequence[str] = ()
    """The sources that its pages lead to."""

    has_restrictions: bool = False
    """On its own line, or on the way of one of its trains."""
    lines: Sequence[str] = ()
    """A line itself, or those that a run leads over."""
    lead: str = ""
    """What the home page opens with."""

    @classmethod
    def read(cls, stored: bytes) -> Self:
        data = json.loads(stored)
        data["pages"] = {name: PageOutline(*each) for name, each in data["pages"].items()}
        data["sheets"] = {name: SheetOutline(*each) for name, each in data["sheets"].items()}
        data["restrictions"] = [Listed(*each) for each in data["restrictions"]]
        return cls(**data)

    def section(self, *, pdf: bool, topics: Sequence[WebPage] | None = None) -> Section:
        """Without `topics`, its pages have only their names."""
        if topics is None:
            topics = [WebPage(name, each.title, (), listed=each.listed) for name, each in self.pages.items()]
        booklet = f"pdf/{next(iter(self.booklets))}.pdf" if pdf and self.booklets else ""
        return Section(
            self.kind,
            self.title,
            topics,
            self.summary,
            booklet,
            restrictions=self.restrictions,
            lines=self.lines,
            lead=self.lead,
        )


class DayBook:
    """One book, and what is made from it."""

    def __init__(self, catalogue: Catalogue, cache: Cache, writer: PageWriter) -> None:
        self.catalogue = catalogue
        self.book = catalogue.book
        self.cache = cache
        self.writer = writer
        self.reads = Reads(catalogue.book, catalogue.templates.digest)

    def has(self, name: DocumentId) -> bool:
        if name == BRAKE_TABLES:
            return bool(self.book.brake_tables)
        if name == THE_DAY:
            return bool(self.book.look_up(size_of_the_day, ""))
        return bool(self.book.booklets_of(name))

    def document(self, name: DocumentId, view: Book) -> Document:
        catalogue = self.catalogue.of(view)
        if name == THE_DAY:
            return TheDay(catalogue.articles)
        return BrakeTablesDocument(view, catalogue.language) if name == BRAKE_TABLES else catalogue.document(name)


class DayDocument:
    """One document in one book. Its pages are made only if the cache lacks something that is made from them."""

    def __init__(self, source: DayBook, name: DocumentId) -> None:
        self.source = source
        self.name = name
        self._view = source.reads.view()
        made = self._made()
        self.outline = Outline.read(made.files[""])
        self._reads = made.reads
        self.key = source.reads.key(made.reads)

    def _made(self) -> Made:
        return self.source.reads.made(self.source.cache, f"outline {self.name}", self._outline, self._view)

    def is_the_same_in(self, other: DayBook) -> bool:
        """Tell whether another book has all that was read for these pages, and so would give the same."""
        return other.reads.key(self._reads) == self.key

    @cached_property
    def _document(self) -> Document:
        return self.source.document(self.name, self._view)

    @cached_property
    def pages(self) -> list[WebPage]:
        return self._document.pages()

    @property
    def has_pages(self) -> bool:
        """Tell whether they are in memory."""
        return "pages" in vars(self)

    def forget_pages(self) -> None:
        """A network's would fill the memory."""
        for name in ("pages", "_document"):
            vars(self).pop(name, None)
        self._view.derived.clear()

    def _outline(self) -> Files:
        document = self._document
        booklets = {plan.id: plan.kind for plan in document.booklet_plans()}
        main = next(iter(booklets), "")

        pages = {}
        for page in self.pages:
            # A bulletin is in no booklet, but gives the line's speeds.
            printed_in = main if _is_bulletin(page) else page.booklet or main
            pages[page.page] = PageOutline(page.title, page.listed, printed_in)
        sheets = {
            x.path: SheetOutline(x.title, x.paper, x.listed, x.booklet or x.id, x.dated, x.is_of_a_day)
            for x in document.sheets()
        }
        blocks = [block for page in self.pages for block in page.blocks]
        self._read_all(blocks)
        articles = [block for block in blocks if isinstance(block, ArticleBlock)]
        outline = Outline(
            "brake-tables" if self.name == BRAKE_TABLES else document.kind,
            document.title,
            document.summary,
            pages,
            sheets,
            booklets,
            document.restrictions() if isinstance(document, LineDocument | TheDay) else [],
            sorted({article.cited.regulation.id for article in articles}),
            sorted({*(file for page in self.pages for file in page.sources), *(x.source for x in blocks if x.source)}),
            any(page.files or _is_bulletin(page) for page in self.pages),
            _lines_of(document),
            document.lead() if isinstance(document, TheDay) else "",
        )
        return {"": json.dumps(vars(outline)).encode()}

    def _read_all(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            _ = block.data  # the cache must see all that the pages read, and a block reads at its first use

    def fingerprint(self, page: str) -> str | None:
        """Return a digest of all that a reader sees of a page."""
        return self.fingerprints.get(page)

    @cached_property
    def fingerprints(self) -> dict[str, str]:
        def of_all() -> dict[str, str]:
            return {page.page: self._fingerprint(page) for page in self.pages}

        return kept(self.source.cache, digest("fingerprints", self.name, self.key), of_all)

    def _fingerprint(self, page: WebPage) -> str:
        source = self.source
        section = self.outline.section(pdf=False, topics=self.pages)
        markdown = source.writer.markdown(source.catalogue.templates, section, page, editable=False)
        return digest(markdown, *(source.reads.pictures.get(name, "") for name in sorted(addresses_in(markdown))))


class LazyDocument(DayDocument):
    """For the preview: a page is worked out only if it is looked at. So what all of them read is not known."""

    def _made(self) -> Made:
        return self.source.reads.made(self.source.cache, f"outline alone {self.name}", self._outline, self._view)

    def _read_all(self, blocks: Sequence[Block]) -> None:
        pass

    def is_the_same_in(self, other: DayBook) -> bool:
        return False

    def fingerprint(self, page: str) -> str | None:
        return next((self._fingerprint(each) for each in self.pages if each.page == page), None)


def _lines_of(document: Document) -> list[str]:
    if isinstance(document, RunDocument):
        return list(document.writers)
    return [document.document.id] if document.kind == "line" else []


def _is_bulletin(page: WebPage) -> bool:
    return bool(page.printed_in and page.printed_in.kind in ("bulletin", "day"))


def kept(cache: Cache, key: str, make: Callable[[], dict[str, str]]) -> dict[str, str]:
    if (stored := cache.get(key)) is not None:
        return dict(json.loads(stored))
    made = make()
    cache.put(key, json.dumps(made).encode())
    return made
