"""Everything that one build publishes: sections of pages, booklets and sheets."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from posixpath import dirname

from linebook.compare.library import Library
from linebook.compare.standing import Standing, standing
from linebook.model.book import Book
from linebook.publish import amendments
from linebook.publish.articles import ArticleWriter
from linebook.publish.blocks import Block, Topic, address
from linebook.publish.booklet import Booklet, Content, Volume
from linebook.publish.brake_tables import brake_table, table_page
from linebook.publish.inputs import Inputs
from linebook.publish.journey import JourneyContent
from linebook.publish.language import Language
from linebook.publish.line import LineContent
from linebook.publish.marks import marked_anchors
from linebook.publish.pdf.overflow import CutOff
from linebook.publish.regulation import RegulationContent
from linebook.publish.templates import Templates
from linebook.publish.writer import LineWriter


@dataclass(frozen=True)
class Section:
    """Pages that stand together in the navigation."""

    kind: str
    title: str
    topics: Sequence[Topic]
    summary: str = ""
    pdf: str = ""
    editions: Sequence[Sequence[str]] = ()
    """Its rows in the list of what changed."""


class Publication:
    def __init__(self, book: Book, language: str | None = None, only: Sequence[str] = (), *, pdf: bool = True) -> None:
        self.book, self.pdf, self.library = book, pdf, Library(book)
        self.language = Language(language or book.settings.language, book.settings.root)
        self.templates = Templates(book.settings, self.language)
        self.articles, self.only = ArticleWriter(book, self.templates), sorted(only)
        kinds: dict[str, Iterable[str]] = {
            "line": sorted(book.lines),
            "regulation": book.regulations,
            "run": book.journeys,
        }
        self.documents = [f"{kind}/{id_}" for kind, ids in kinds.items() for id_ in ids if not only or id_ in only]
        self.inputs = Inputs(self.library, self.articles)
        self._standings: dict[str, Standing | None] = {}

    def content(self, document: str) -> Content:
        """Made afresh at each call, since it gathers its legend as it is used."""
        kind, _, id_ = document.partition("/")
        if kind == "line":
            return LineContent(LineWriter(self.book.lines[id_], self.book, self.language), self.articles)
        if kind == "run":
            return JourneyContent(self.book.journeys[id_], self.articles)
        return RegulationContent(self.book.regulations[id_], self.articles)

    def standing(self, booklet: str) -> Standing | None:
        if booklet not in self._standings:
            self._standings[booklet] = standing(self.library, booklet)
        return self._standings[booklet]

    @contextmanager
    def locating(self, document: str) -> Iterator[None]:
        """Give what is cut off in a document's print its place in the sources."""
        try:
            yield
        except CutOff as error:
            book, id_ = self.book, document.partition("/")[2]
            owner = book.lines.get(id_) or book.journeys.get(id_) or book.regulations[id_].cover
            raise error.located(book, owner) from None

    def document_of(self, booklet: str) -> str:
        owner = booklet if booklet in self.book.ids else booklet.removesuffix("-timetable")
        return next(each for each in self.documents if each.partition("/")[2] == owner)

    def booklet(self, id_: str) -> Booklet:
        document = self.document_of(id_)
        return next(volume for volume in self.content(document).volumes() if volume.id == id_).make()

    def shared_sections(self, sections: Sequence[Section]) -> list[Section]:
        """Return the sections that follow those of the documents."""
        return [*self._brake_tables(), *self._changes(sections), self._offline()]

    def section(self, document: str) -> Section:
        content = self.content(document)
        t, topics, volumes = self.language.t, content.topics(), content.volumes()
        folder = dirname(topics[0].page)
        topics = [self._with_edition(topic, topic.booklet or volumes[0].id, f"{folder}/changes") for topic in topics]
        history = [
            block
            for volume in volumes
            if (found := self.standing(volume.id))
            for block in amendments.history(
                volume.id, content.document, found, self.language, volume.kind * (len(volumes) > 1)
            )
        ]
        if history:
            topics.append(Topic(f"{folder}/changes", t("page.changes"), history))
        if self.pdf:
            files = [file for volume in volumes for file in self._files(volume)]
            files += [(sheet.title, sheet.paper.upper()[:2], address(sheet.path)) for sheet in content.sheets()]
            topics.append(Topic(f"{folder}/downloads", t("page.downloads"), [Block("downloads", files)]))
        editions = [
            amendments.overview_row(
                content.title + (f": {volume.kind}" if n else ""), f"{folder}/changes", found, self.language
            )
            for n, volume in enumerate(volumes)
            if (found := self.standing(volume.id))
        ]
        pdf = f"pdf/{volumes[0].id}.pdf" if self.pdf else ""
        return Section(content.kind, content.title, topics, content.summary, pdf, editions)

    def _files(self, volume: Volume) -> Iterator[tuple[str, str, str]]:
        """Yield the name, paper and address of each PDF of a booklet."""
        yield volume.kind, "A5", address(f"pdf/{volume.id}.pdf")
        yield self.language.t("download.folded", booklet=volume.kind), "A4", address(f"pdf/{volume.id}-fold.pdf")
        found = self.standing(volume.id)
        if found and not found.unreleased and self.language.code in (latest := found.edition.latest).swaps:
            name = self.language.t("download.sheets", booklet=volume.kind, number=latest.number)
            yield name, "A5", address(amendments.replacement_path(volume.id, latest.number))

    def _with_edition(self, topic: Topic, booklet: str, changes: str) -> Topic:
        if not (found := self.standing(booklet)):
            return topic
        draft = bool(found.unreleased)
        name = self.language.t("edition.draft") if draft else amendments.stamp(found.edition.latest, self.language)
        return replace(topic, edition=name, draft=draft, changes=changes, marked={*marked_anchors(topic, found.marked)})

    def _brake_tables(self) -> Iterator[Section]:
        topics = [
            Topic(table_page(id_), self.language.say(table.title), [brake_table(table, self.language)], [table.at.file])
            for id_, table in self.book.brake_tables.items()
        ]
        if topics:
            yield Section("brake-tables", self.language.t("heading.brake-tables"), topics)

    def _offline(self) -> Section:
        title = self.language.t("offline.title")
        return Section("page", title, [Topic("offline", title, [Block("offline", None)])])

    def _changes(self, sections: Sequence[Section]) -> Iterator[Section]:
        if entries := [row for section in sections for row in section.editions]:
            title = self.language.t("page.changes")
            yield Section("page", title, [Topic("what-changed", title, amendments.overview(entries, self.language))])
