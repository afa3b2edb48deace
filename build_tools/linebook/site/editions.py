"""A document's pages in each edition that is shown: the one in force at the usual addresses, the others beside it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from posixpath import dirname, splitext

from linebook.cache.store import digest
from linebook.documents.blocks import OtherEdition, WebPage
from linebook.documents.booklet import Document, Sheet
from linebook.documents.catalogue import Catalogue
from linebook.editions.archive import Archive
from linebook.editions.highlights import marked_anchors
from linebook.editions.history import edition_path, stamp
from linebook.editions.sources import pictures_of
from linebook.editions.status import EditionStatus
from linebook.model.editions import Amendment
from linebook.model.pictures import published


@dataclass
class _State:
    """One booklet's edition; or without an amendment, the sources as they are."""

    amendment: Amendment | None
    pages: dict[str, WebPage]
    """All of the document's, by their usual addresses."""
    folder: str = ""
    """Where it stands, if it is beside another."""
    links: dict[str, str] = field(default_factory=dict)

    def address(self, page: str, home: str) -> str:
        return self.folder + page.removeprefix(home) if self.folder else page


class EditionPages:
    def __init__(
        self, today: Catalogue, document: Document, archive: Archive, statuses: Mapping[str, EditionStatus]
    ) -> None:
        self.today, self.document, self.archive, self.statuses = today, document, archive, statuses
        self.pictures: dict[str, bytes] = {}
        """Those of other editions that the content folder no longer has, by their addresses."""

    def _then(self, booklet: str, amendment: Amendment) -> tuple[Document, Catalogue]:
        catalogue, former = self.archive.catalogue(self.today, booklet, self.statuses[booklet], amendment)
        same = catalogue is self.today
        return self.document if same else catalogue.document(catalogue.book.print_named(former).document), catalogue

    def _renamed(self, name: str, then: Document) -> str:
        """Give a page, a PDF or a booklet the id that its document has now."""
        old, new = then.document.id, self.document.document.id
        folder, slash, rest = name.partition("/")
        return f"{folder}/{new}{rest.removeprefix(old)}" if slash else name.replace(old, new, 1)

    def in_force(self, booklet: str) -> Document:
        status = self.statuses.get(booklet)
        return self._then(booklet, status.shown[0])[0] if status and status.shown else self.document

    def sheets(self) -> list[Sheet]:
        """A bulletin or a graph has no DRAFT on it, so it is never made from unreleased or coming figures."""
        sheets = self.document.sheets()
        for booklet in self.statuses:
            if (then := self.in_force(booklet)) is not self.document:
                own = (x for x in then.sheets() if self._renamed(x.booklet, then) == booklet)
                sheets = [x for x in sheets if x.booklet != booklet] + [
                    replace(x, path=self._renamed(x.path, then), booklet=booklet) for x in own
                ]
        return sheets

    def _state(self, booklet: str, amendment: Amendment, current: Sequence[WebPage]) -> _State:
        then, catalogue = self._then(booklet, amendment)
        if then is self.document:
            return _State(amendment, {page.page: page for page in current})
        pages = then.pages()
        links = {name: self._renamed(name, then) for x in pages for name in (x.page, *(path for _, path in x.files))}
        for name in pictures_of(catalogue.book):
            data, now = published(catalogue.book.settings.content / name), self.today.book.settings.content / name
            if not now.is_file() or published(now) != data:
                links[name] = f"assets/issued/{digest(data)[:12]}{splitext(name)[1]}"
                self.pictures[links[name]] = data
        sources = {page.page: page.sources for page in current}
        moved = (
            replace(
                x,
                page=links[x.page],
                booklet=self._renamed(x.booklet, then),
                files=[(name, links[path]) for name, path in x.files],
                sources=sources.get(links[x.page], current[0].sources),
            )
            for x in pages
        )
        return _State(amendment, {page.page: page for page in moved}, links=links)

    def pages(self) -> list[WebPage]:
        current, ids = self.document.pages(), [plan.id for plan in self.document.booklet_plans()]
        self._home, self._main, self._ids = dirname(current[0].page), ids[0], ids
        states = {id_: self._states(id_, current) for id_ in ids}
        found = [
            self._with_departures(page, state, states)
            for id_ in ids
            for state in states[id_]
            for page in self._own(id_, state, states[id_])
        ]
        # Pages without editions stay for as long as any edition that is shown links to them.
        every = (page for id_ in ids for state in states[id_] for page in state.pages.values())
        loose = {page.page: page for page in (*every, *current) if not self._owner(page)}
        order = {page.page: index for index, page in enumerate(current)}
        return sorted([*found, *loose.values()], key=lambda page: order.get(page.page, len(order)))

    def _owner(self, page: WebPage) -> str | None:
        if page.booklet in ("", f"{self._main}-bulletin"):
            return self._main
        return page.booklet if page.booklet in self._ids else None

    def _states(self, booklet: str, current: Sequence[WebPage]) -> list[_State]:
        status = self.statuses.get(booklet)
        states = [self._state(booklet, each, current) for each in status.shown] if status else []
        if not status or status.unreleased:
            states.insert(0, _State(None, {page.page: page for page in current}))
        kind = "" if booklet == self._main else "timetable-"
        for state in states[1:]:
            assert state.amendment
            state.folder = f"{self._home}/{kind}edition-{state.amendment.number}"
        return states

    def _own(self, booklet: str, state: _State, states: Sequence[_State]) -> Iterator[WebPage]:
        language, status, home = self.today.language, self.statuses.get(booklet), self._home
        own = [page for page in state.pages.values() if self._owner(page) == booklet]
        if not status:
            yield from own
            return
        moved = {page.page: state.address(page.page, home) for page in own}
        if state.folder and state.amendment:
            moved[f"pdf/{booklet}.pdf"] = edition_path(booklet, state.amendment.number)
        links = moved | {old: moved.get(new, new) for old, new in state.links.items()}
        for page in own:
            others = [
                OtherEdition(stamp(x.amendment, language), x.amendment.effective.isoformat(), x.address(target, home))
                for x in states
                if x.amendment and x is not state
                for target in [page.page if page.page in x.pages else own[0].page]
            ]
            yield replace(
                page,
                page=moved[page.page],
                listed=page.listed and not state.folder,
                beside=bool(state.folder),
                edition=stamp(state.amendment, language) if state.amendment else language.t("edition.draft"),
                starts=state.amendment.effective.isoformat() if state.amendment else "",
                draft=not state.amendment,
                changes=f"{home}/changes",
                marked={*marked_anchors(page, state.amendment.changes if state.amendment else status.unreleased)},
                other_editions=others,
                links={old: new for old, new in links.items() if old != new},
            )

    def _with_departures(self, page: WebPage, state: _State, states: Mapping[str, list[_State]]) -> WebPage:
        """A place's page belongs to the line's booklet, but its departures to the timetable of that day."""
        timetables = [x for id_ in self._ids[1:] for x in states[id_]]
        usual = self._home + page.page.removeprefix(state.folder) if state.folder else page.page
        if not timetables or page.booklet or not usual.startswith(f"{self._home}/places/"):
            return page
        valid = [
            x for x in timetables if x.amendment and page.beside and x.amendment.effective.isoformat() <= page.starts
        ]
        source = (valid or timetables[:1])[-1].pages.get(usual)
        blocks = [block for block in page.blocks if block.anchor != "departures"]
        departures = [block for block in source.blocks if block.anchor == "departures"] if source else []
        return replace(page, blocks=[*blocks[:1], *departures, *blocks[1:]])
