"""Answers for one address at a time."""

import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from linebook.build.printer import Printer
from linebook.cache.memory import KeptMemory
from linebook.cache.store import Cache
from linebook.check import check_book
from linebook.documents.web_page import WebPage
from linebook.model.formats.ids import DocumentId
from linebook.model.loaded.book import Book
from linebook.model.loaded.pictures import published
from linebook.pdf.press import Press
from linebook.pdf.workers import Workers
from linebook.plugin.one_page import PageTheme
from linebook.plugin.rendering import NAVIGATION_LIMIT, with_navigation_of_its_day
from linebook.preview.watching import Glance, Stamp
from linebook.problems import DataError, LinebookError, Location, Problem, has_errors
from linebook.read.folder import Folder
from linebook.read.text import read_text
from linebook.site.editions import DocumentEditions
from linebook.site.outlines import BRAKE_TABLES, THE_DAY
from linebook.site.pages import Site, WrittenPage, home_names
from linebook.site.publication import Publication
from linebook.site.sections import Section

_FOLDERS = {"lines": "line", "regulations": "regulation", "runs": "run"}
_SEARCH = "assets/search.json"


EditUrl = Callable[[str], str]


class Shown:
    """One sound state of a book."""

    def __init__(self, book: Book, cache: Cache, theme: PageTheme | None, url: str, edit_url: EditUrl | None) -> None:
        self.book, self.cache = book, cache
        self.publication = publication = Publication(book, cache=cache, lazy=True)
        if edit_url:
            publication.writer.lead_to(edit_url)
        self.theme = theme or PageTheme(publication.settings, publication.language, url, home_names(book.settings.root))
        self.site = Site(publication, directory_urls=self.theme.directory_urls)
        self._editions: dict[DocumentId, DocumentEditions] = {}
        self.pdfs: dict[str, bytes] = {}

    def editions(self, name: DocumentId) -> DocumentEditions:
        if name not in self._editions:
            self._editions[name] = DocumentEditions(self.publication, name)
        return self._editions[name]

    def document_of(self, page: str) -> DocumentId | None:
        folder, id_, *_ = (*page.split("/"), "")
        named = {"brake-tables": BRAKE_TABLES, "day": THE_DAY}.get(folder) or f"{_FOLDERS.get(folder)}/{id_}"
        return next((each for each in self.publication.sections if each == named), None)

    @cached_property
    def _all_sections(self) -> list[Section]:
        return [self.editions(name).section() for name in self.publication.sections]

    def entries(self, own: DocumentId | None) -> list[dict[str, Any]]:
        """Return the navigation of a document's pages. In a large book it has no other document."""
        shared = self.site.shared_pages()
        names = self.publication.sections
        if 1 + len(names) + len(shared) > NAVIGATION_LIMIT + 1:
            names = [own] if own else []
        sections = (self.editions(x).by_name() if x == own else self._by_its_title(x) for x in names)
        return self.site.navigation([*sections, *shared])

    def _by_its_title(self, name: DocumentId) -> Section:
        """Unless a book has turned that off, the theme shows only the title of a section that is not open."""
        if name == BRAKE_TABLES or not self.theme.shows_titles_only:
            return self.editions(name).by_name()
        source = next(day.compared for day in self.publication.days if day.compared.has(name))
        document = source.document(name, source.book)
        folder = next((f"{folder}/{name.id}" for folder, kind in _FOLDERS.items() if kind == name.kind), "day")
        return Section(document.kind, document.title, [WebPage(f"{folder}/index", document.title, ())])

    def page(self, page: str, problems: Sequence[Problem]) -> str | None:
        """`page` is named as in the book, such as `lines/a/forward`."""
        site, theme = self.site, self.theme
        written: WrittenPage | None = None
        if name := self.document_of(page):
            written = site.one_page(self.editions(name), page)
        elif any(each.topics[0].page == page for each in site.shared_pages()):
            sections = site.shared_sections([] if page == "offline" else self._all_sections)
            written = next((site.page(x, x.topics[0]) for x in sections if x.topics[0].page == page), None)
        if written:
            return self._of_its_day(theme.generated(written, self.entries(name), problems), page, written.links)

        file = source = f"{page}.md"
        markdown: str | None = None
        links: Mapping[str, str] = {}
        if page == "index" or (page.startswith("from-") and "/" not in page):
            home, _ = site.home_pages([each for each in home_names(self.book.settings.root) if theme.has(each)])
            own = read_text(self.book.settings.content / home, home, []) if home else None
            markdown, links = site.homes(own).get(file, (None, {}))
            source = home or ""
        if markdown is None and file not in theme.own_pages.values():
            return None
        settings = self.book.settings
        edit_url = site.edit_url(
            Folder(settings.root, []).name(settings.content / source if source else settings.config_file)
        )
        html = theme.written(file, markdown, edit_url, self.entries(None), self._page_files, problems)
        return self._of_its_day(html, page, links)

    def _of_its_day(self, html: str, page: str, links: Mapping[str, str]) -> str:
        url = self.site.url
        return with_navigation_of_its_day(html, url(page), {url(usual): url(own) for usual, own in links.items()})

    @cached_property
    def _page_files(self) -> list[str]:
        sections = (self.editions(name).by_name() for name in self.publication.sections)
        return [f"{topic.page}.md" for section in sections for topic in section.topics]

    @cached_property
    def assets(self) -> dict[str, str | bytes]:
        return self.site.assets(offline=False, sections=[])

    def search_index(self) -> Callable[[], str]:
        """Return what makes it. That goes through every page, and needs nothing that another request does."""
        prose = self.theme.searched(self._page_files)
        whole = Site(Publication(self.book, cache=self.cache), directory_urls=self.theme.directory_urls)
        return lambda: whole.search_index(prose)


class Preview:
    def __init__(
        self, book: Book, url: str, report: Callable[[Sequence[Problem]], None] = lambda problems: None
    ) -> None:
        """`book` may have errors. `report` is told the problems of each new state."""
        self.url, self._report = url, report
        self.settings = book.settings
        self.cache = Cache.of(book.settings.root)
        self.memory = book.memory if isinstance(book.memory, KeptMemory) else KeptMemory(self.cache)
        self.edit_url: EditUrl | None = None
        """Gives the address at which a file is edited, if that is not the repository's."""
        self.lock = threading.RLock()
        self._workers = Workers()
        self._stamp: Stamp | None = None
        self._look_of_shown: object = None
        self._shown: Shown | None = None
        self.book: Book | None = None
        """As much of the sources as can be read now."""
        self.problems: list[Problem] = []

    def version(self) -> str:
        """It is another whenever a page may be."""
        return Glance(self.settings).stamp.version

    @property
    def shown_version(self) -> str:
        """That of the last page that was given. Hold the lock for both."""
        return self._stamp.version if self._stamp else ""

    def refresh(self) -> Shown:
        """Read what has changed. While the book has errors, its last sound state is shown under them."""
        with self.lock:
            glance = Glance(self.settings)
            stamp = glance.stamp
            if stamp != self._stamp:
                config_file = self.settings.config_file
                self.book, self.problems = check_book(config_file, memory=self.memory, states=glance.settled())
                self.settings = self.book.settings if self.book else self.settings
                if self.book and not has_errors(self.problems):
                    self._show(self.book, stamp)
                self._stamp = stamp
                self._report(self.problems)
            if not self._shown:
                self._shown = Shown(Book(self.settings), self.cache, None, self.url, self.edit_url)
            return self._shown

    def _show(self, book: Book, stamp: Stamp) -> None:
        try:
            is_as_before = self._shown and self._look_of_shown == stamp.look
            shown = Shown(
                book, self.cache, self._shown.theme if self._shown and is_as_before else None, self.url, self.edit_url
            )
            # A draft may have another title than what is issued.
            if self._shown and is_as_before and shown.site.settings.options != self._shown.site.settings.options:
                shown = Shown(book, self.cache, None, self.url, self.edit_url)
            self._shown, self._look_of_shown = shown, stamp.look
        except LinebookError as error:
            self.problems += _as_problems(error, book)

    @property
    def errors(self) -> list[Problem]:
        return self.problems if has_errors(self.problems) else []

    def page(self, address: str) -> str | None:
        """Return the page at an address from the site's root, such as `lines/a/forward/`."""
        with self.lock:
            shown = self.refresh()
            if own := shown.theme.own_pages.get(address or "./"):
                return shown.page(own.removesuffix(".md"), self.errors)
            name = address.removesuffix(".html")
            if shown.theme.directory_urls:
                name = name.removesuffix("index")
            names = [f"{name}index", name.removesuffix("/")] if not name or name.endswith("/") else [name]
            return next(filter(None, (shown.page(each, self.errors) for each in names if each)), None)

    def missing(self, error: LinebookError | None = None) -> str:
        with self.lock:
            shown = self.refresh()
            problems = [*self.errors, *(_as_problems(error, shown.book) if error else ())]
            return shown.theme.missing(shown.site.navigation([]), problems)

    def file(self, name: str) -> str | bytes | Path | None:
        """Return anything but a page."""
        with self.lock:
            # Styles and scripts come a dozen at a time, just after their page has looked for changes.
            shown = self._shown if self._shown and name.startswith("assets/") and name != _SEARCH else self.refresh()
            if name in shown.assets:
                return shown.assets[name]
            if path := shown.theme.static_file(name):
                return published(path) if path.suffix.lower() == ".svg" and shown.theme.has(name) else path
            search_index = shown.search_index() if name == _SEARCH else None
        if search_index:
            return search_index()
        return self._pdf(shown, name) if name.startswith("pdf/") else None

    def _pdf(self, shown: Shown, name: str) -> bytes | None:
        if name not in shown.pdfs:
            printer = Printer(shown.publication, Press(self.cache, self._workers))
            try:
                shown.pdfs |= printer.those_with(name)
            finally:
                printer.rest()
        return shown.pdfs.get(name)

    def close(self) -> None:
        self._workers.close()
        with suppress(OSError):
            self.cache.sweep()


def _as_problems(error: LinebookError, book: Book) -> list[Problem]:
    if isinstance(error, DataError):
        return list(error.problems)
    message, _, remedy = str(error).partition("\n  ")
    return [Problem(Location(book.settings.config_file.name), "mkdocs", message, remedy)]
