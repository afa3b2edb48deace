"""Everything that one build publishes: sections of pages, booklets and sheets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from posixpath import dirname

from linebook.cache.reads import Reads
from linebook.documents.blocks import Block, WebPage, address
from linebook.documents.booklet import BookletPlan
from linebook.documents.brake_tables import brake_table, table_page
from linebook.documents.catalogue import Catalogue
from linebook.editions import history
from linebook.editions.highlights import marked_anchors
from linebook.editions.status import EditionStatus, status
from linebook.model.book import Book


@dataclass(frozen=True)
class Section:
    """Pages that stand together in the navigation."""

    kind: str
    title: str
    topics: Sequence[WebPage]
    summary: str = ""
    pdf: str = ""
    editions: Sequence[Sequence[str]] = ()
    """Its rows in the list of what changed."""


class Publication(Catalogue):
    def __init__(self, book: Book, language: str | None = None, only: Sequence[str] = (), *, pdf: bool = True) -> None:
        super().__init__(book, language, only)
        self.pdf, self.reads = pdf, Reads(book, self.templates.digest)

    def _open(self, book: Book) -> None:
        super()._open(book)
        self._statuses: dict[str, EditionStatus | None] = {}

    def status(self, booklet: str) -> EditionStatus | None:
        if booklet not in self._statuses:
            self._statuses[booklet] = status(self.book_facts, booklet)
        return self._statuses[booklet]

    def shared_sections(self, sections: Sequence[Section]) -> list[Section]:
        """Return the sections that follow those of the documents."""
        return [*self._brake_tables(), *self._changes(sections), self._offline()]

    def section(self, document: str) -> Section:
        content = self.document(document)
        t, topics, volumes = self.language.t, content.pages(), content.booklet_plans()
        folder = dirname(topics[0].page)
        topics = [self._with_edition(topic, topic.booklet or volumes[0].id, f"{folder}/changes") for topic in topics]
        amendments = [
            block
            for volume in volumes
            if (found := self.status(volume.id))
            for block in history.history(
                volume.id, content.document, found, self.language, volume.kind * (len(volumes) > 1)
            )
        ]
        if amendments:
            topics.append(WebPage(f"{folder}/changes", t("page.changes"), amendments))
        if self.pdf:
            files = [file for volume in volumes for file in self._files(volume)]
            files += [(sheet.title, sheet.paper.upper()[:2], address(sheet.path)) for sheet in content.sheets()]
            topics.append(WebPage(f"{folder}/downloads", t("page.downloads"), [Block("downloads", files)]))
        editions = [
            history.overview_row(
                content.title + (f": {volume.kind}" if n else ""), f"{folder}/changes", found, self.language
            )
            for n, volume in enumerate(volumes)
            if (found := self.status(volume.id))
        ]
        pdf = f"pdf/{volumes[0].id}.pdf" if self.pdf else ""
        return Section(content.kind, content.title, topics, content.summary, pdf, editions)

    def _files(self, volume: BookletPlan) -> Iterator[tuple[str, str, str]]:
        """Yield the name, paper and address of each PDF of a booklet."""
        yield volume.kind, "A5", address(f"pdf/{volume.id}.pdf")
        yield self.language.t("download.folded", booklet=volume.kind), "A4", address(f"pdf/{volume.id}-fold.pdf")
        found = self.status(volume.id)
        if found and not found.unreleased and self.language.code in (latest := found.edition.latest).swaps:
            name = self.language.t("download.sheets", booklet=volume.kind, number=latest.number)
            yield name, "A5", address(history.replacement_path(volume.id, latest.number))

    def _with_edition(self, topic: WebPage, booklet: str, changes: str) -> WebPage:
        if not (found := self.status(booklet)):
            return topic
        draft = bool(found.unreleased)
        name = self.language.t("edition.draft") if draft else history.stamp(found.edition.latest, self.language)
        return replace(topic, edition=name, draft=draft, changes=changes, marked={*marked_anchors(topic, found.marked)})

    def _brake_tables(self) -> Iterator[Section]:
        topics = [
            WebPage(
                table_page(id_), self.language.say(table.title), [brake_table(table, self.language)], [table.at.file]
            )
            for id_, table in self.book.brake_tables.items()
        ]
        if topics:
            yield Section("brake-tables", self.language.t("heading.brake-tables"), topics)

    def _offline(self) -> Section:
        title = self.language.t("offline.title")
        return Section("page", title, [WebPage("offline", title, [Block("offline", None)])])

    def _changes(self, sections: Sequence[Section]) -> Iterator[Section]:
        if entries := [row for section in sections for row in section.editions]:
            title = self.language.t("page.changes")
            yield Section("page", title, [WebPage("what-changed", title, history.overview(entries, self.language))])
