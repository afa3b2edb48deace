"""Everything that one build publishes: the books of its days, and each document's place among them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property
from posixpath import splitext
from threading import RLock

from pydantic import TypeAdapter

from linebook.cache.reads import Files
from linebook.cache.store import Cache, digest
from linebook.compare.book_facts import BookFacts
from linebook.compare.status import record_id
from linebook.days.agreement import amendments_with
from linebook.days.railway import railway_of
from linebook.derive.mentions import pictures_of
from linebook.documents.catalogue import Catalogue
from linebook.editions.status import EditionStatus, has_drafts, status_in, unreleased_in
from linebook.model.formats.editions import Change
from linebook.model.formats.ids import DocumentId
from linebook.model.formats.operating_notices import OperatingNotice
from linebook.model.formats.settings import Settings
from linebook.model.loaded.book import Book
from linebook.model.loaded.pictures import published
from linebook.site.home import Home
from linebook.site.outlines import BRAKE_TABLES, THE_DAY, DayBook, DayDocument, LazyDocument
from linebook.site.placing import Day, Placement
from linebook.site.sections import Section
from linebook.site.writing import PageWriter

IN_MEMORY = 5
"""So many documents keep their pages from being placed until they are written. A change seldom touches more."""


@cache
def _changes() -> TypeAdapter[list[Change]]:
    return TypeAdapter(list[Change])


class Publication(Catalogue):
    def __init__(
        self,
        book: Book,
        language: str | None = None,
        only: Sequence[str] = (),
        *,
        pdf: bool = True,
        issued: bool = False,
        cache: Cache | None = None,
        lazy: bool = False,
    ) -> None:
        """`book` is the sources as they are. With `issued`, only what has been released of them is published.

        A `lazy` one gives single pages, and no whole site.
        """
        super().__init__(book, language, only)
        self.pdf = pdf
        self.issued = issued
        self._lazy = lazy
        self.cache = cache or Cache(None)
        self.railway = railway_of(book)
        self.writer = PageWriter(book.settings, self.only)
        self.days = self._days()

        names = {name for day in self.days for name in Catalogue.documents_in(day.compared.book, only)}
        kinds = ("line", "regulation", "run")
        usual = {name: n for n, name in enumerate(self.documents)}
        self.documents = sorted(names, key=lambda x: (kinds.index(x.kind), usual.get(x, len(usual)), x))

        self._held: dict[tuple[DocumentId, DayBook], DayDocument | None] = {}
        self._holding = RLock()
        self._placements: dict[DocumentId, Placement] = {}
        self._statuses: dict[str, EditionStatus | None] = {}
        self._links: dict[Day, dict[str, str]] = {}
        self._homes: dict[DayBook, Home] = {}

    def _days(self) -> list[Day]:
        railway, today = self.railway, self.book.day
        if not railway.releases:
            sources = self._day_book(Book(self.book.settings, day=today) if self.issued else self.book)
            return [Day(sources, sources)]

        days: list[Day] = []
        for period in railway.periods:
            compared = self._day_book(railway.book(period.release, today))
            shown = self._day_book(railway.book(period.release, period.first)) if days else compared
            amendments = amendments_with(railway, period.release)
            days.append(Day(compared, shown, period.first, amendments, is_coming=bool(days)))
        if self.issued:
            railway.refuse_lost()
        elif has_drafts(railway):
            draft = self._day_book(self.book)
            days.append(Day(draft, draft, is_draft=True))
        return days

    def _day_book(self, book: Book) -> DayBook:
        return DayBook(Catalogue.of(self, book), self.cache, self.writer)

    def use(self, cache: Cache) -> None:
        self.cache = cache
        for day in self.days:
            day.compared.cache = day.shown.cache = cache

    @property
    def draft(self) -> Day | None:
        return self.days[-1] if self.days[-1].is_draft else None

    @cached_property
    def settings(self) -> Settings:
        """Those of the site as a whole. A draft's new title must not stand above issued pages."""
        if self.draft:
            return self.book.settings
        issued = self.days[0].compared.book.settings
        return replace(self.book.settings, title=issued.title, options=issued.options)

    @cached_property
    def sections(self) -> list[DocumentId]:
        """The documents that have pages, in the order of the navigation."""
        has_tables = any(day.compared.has(BRAKE_TABLES) for day in self.days)
        # A build of one booklet lacks the pages that the day's leads to.
        has_a_day = not self.only and any(day.compared.has(THE_DAY) for day in self.days)
        return [*([THE_DAY] if has_a_day else []), *self.documents, *([BRAKE_TABLES] if has_tables else [])]

    @property
    def operating_notices(self) -> list[OperatingNotice]:
        return [] if self.only else self.book.operating_notices

    def booklets_of(self, name: DocumentId) -> list[str]:
        books = [day.compared.book for day in self.days]
        return list(dict.fromkeys(x for book in books for x in book.booklets_of(name)))

    def held(self, name: DocumentId, source: DayBook) -> DayDocument | None:
        """Return a document as a book has it. Books that do not differ in it share one."""
        with self._holding:  # the printer's threads ask too
            if (name, source) not in self._held:
                self._held[name, source] = self._document_in(name, source) if source.has(name) else None
        return self._held[name, source]

    def _document_in(self, name: DocumentId, source: DayBook) -> DayDocument:
        if same := next((each for each in self._each_held(name) if each.is_the_same_in(source)), None):
            return same
        # The last day's book is the one that changes at each save. What is made of the others stays in the cache.
        is_lazy = self._lazy and source in (self.days[-1].compared, self.days[-1].shown)
        return (LazyDocument if is_lazy else DayDocument)(source, name)

    def title_of(self, name: DocumentId) -> str:
        return next(held.outline.title for day in self.days if (held := self.held(name, day.compared)))

    def _each_held(self, name: DocumentId) -> list[DayDocument]:
        """Return a document as each book has it, of those that have been asked."""
        found = (self._held.get((name, book)) for day in self.days for book in (day.compared, day.shown))
        return [each for each in found if each]

    def forget_pages(self, name: DocumentId) -> None:
        for held in self._each_held(name):
            held.forget_pages()

    def placement(self, name: DocumentId) -> Placement:
        if name not in self._placements:
            held = {day: self.held(name, day.compared) for day in self.days}
            drafts = [id_ for id_ in self.booklets_of(name) if self.is_draft(id_)]
            self._placements[name] = Placement(held, drafts, self.railway.lost)
        return self._placements[name]

    def home(self, day: Day, source: DayBook) -> Home:
        if source not in self._homes:
            self._homes[source] = Home(source, self._listed(day, source), self.only, pdf=self.pdf)
        return self._homes[source]

    def _listed(self, day: Day, source: DayBook) -> list[Section]:
        """Return what a day's home page lists: its own book, and what opens later."""
        later = [each for each in self.days[self.days.index(day) + 1 :] if not each.is_draft]
        sections = []
        for name in self.sections:
            if held := self.held(name, source):
                sections.append(held.outline.section(pdf=self.pdf))
            elif opening := next((each for each in later if each.compared.has(name)), None):
                held = self.held(name, opening.compared)
                assert held
                summary = self.language.t("edition.as-from", date=self.language.date(opening.first))
                sections.append(replace(held.outline.section(pdf=self.pdf), summary=summary, restrictions=(), lead=""))
        return sections

    @cached_property
    def home_placement(self) -> Placement:
        return Placement({day: self.home(day, day.compared) for day in self.days}, ())

    def links(self, day: Day) -> dict[str, str]:
        """Return all the pages and files that a day's book has elsewhere than at their usual addresses."""
        if day not in self._links:
            found = dict(self.pictures(day))
            if day.is_draft and len(self.days) == 2:  # with no edition to come, all stands at its usual address
                return found
            with_pages = 0
            for name in self.sections:
                is_new = name not in self._placements
                found |= self.placement(name).links(day)
                with_pages += any(held.has_pages for held in self._each_held(name))
                if is_new and with_pages > IN_MEMORY:
                    self.forget_pages(name)
            self._links[day] = found | self.home_placement.links(day)
        return self._links[day]

    def pictures(self, day: Day) -> dict[str, str]:
        """Return an address for each of a day's pictures that the content folder no longer has."""
        return {name: address for name, (address, _) in self._issued_pictures[day].items()}

    @property
    def picture_files(self) -> Files:
        return {address: data for each in self._issued_pictures.values() for address, data in each.values()}

    @cached_property
    def _issued_pictures(self) -> dict[Day, dict[str, tuple[str, bytes]]]:
        found: dict[Day, dict[str, tuple[str, bytes]]] = {day: {} for day in self.days}
        for day in self.days:
            content = day.compared.book.settings.content
            for name in day.compared.reads.pictures if content != self.book.settings.content else ():
                data = published(content / name)
                today = self.book.settings.content / name
                if not today.is_file() or published(today) != data:
                    found[day][name] = f"assets/issued/{digest(data)[:12]}{splitext(name)[1]}", data
        return found

    @property
    def unreleased_pictures(self) -> set[str]:
        """The pictures in the content folder that only a draft shows, if no draft is published."""
        if self.draft or not (self.issued or self.railway.releases):
            return set()
        issued = {x for day in self.days for x in day.compared.reads.pictures.keys() - self.pictures(day).keys()}
        return pictures_of(self.book) - issued

    def status(self, booklet: str) -> EditionStatus | None:
        with self._holding:
            if booklet not in self._statuses:
                self._statuses[booklet] = status_in(self.railway, booklet, self._unreleased(booklet))
        return self._statuses[booklet]

    def is_draft(self, booklet: str) -> bool:
        """Tell whether a booklet at its usual address is laid out from today's sources."""
        status = self.status(booklet)
        return bool(status.unreleased) if status else True

    def record_digest(self, booklet: str) -> str:
        return self.book.digests.get(f"edition/{record_id(self.railway.sources, booklet) or booklet}", "")

    def _reads_as_released(self, booklet: str) -> bool:
        """A document's pages show all that its booklets print. If they read the same of two books, so do those.

        That is not so for a run, whose page only leads to those of its lines.
        """
        if not self.draft or self.railway.releases[-1].migrated or booklet not in self.book.booklets:
            return False
        name = self.book.print_named(booklet).document
        if name.kind == "run":
            return False
        return self.held(name, self.days[-2].compared) is self.held(name, self.draft.compared)

    def _unreleased(self, booklet: str) -> list[Change]:
        if not self.draft or self._reads_as_released(booklet):
            return []

        def work_out(view: Book) -> Files:
            return {"": _changes().dump_json(unreleased_in(self.railway, BookFacts(view), booklet))}

        purpose = f"unreleased {booklet} {self.record_digest(booklet)} {booklet in self.book.booklets}"
        return _changes().validate_json(self.draft.compared.reads.cached(self.cache, purpose, work_out)[""])
