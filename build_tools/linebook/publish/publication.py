"""Everything that one build publishes: sections of pages, booklets and sheets."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from posixpath import dirname

from linebook.compare.library import Library
from linebook.compare.standing import Standing, standing
from linebook.model.book import Book
from linebook.publish import amendments
from linebook.publish.articles import ArticleWriter
from linebook.publish.blocks import Block, Topic, address
from linebook.publish.booklet import Booklet, Content, Sheet, Volume
from linebook.publish.brake_tables import brake_table, table_page
from linebook.publish.journey import JourneyContent
from linebook.publish.language import Language
from linebook.publish.line import LineContent
from linebook.publish.marks import marked_anchors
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


class Publication:
    def __init__(self, book: Book, language: str | None = None, only: Sequence[str] = (), *, pdf: bool = True) -> None:
        self.book, self.pdf, self.library = book, pdf, Library(book)
        self.language = Language(language or book.settings.language, book.settings.root)
        self.templates = Templates(book.settings, self.language)
        articles = ArticleWriter(book, self.templates)
        self.contents: list[Content] = [
            *(
                LineContent(LineWriter(line, book, self.language), articles)
                for id_, line in sorted(book.lines.items())
                if not only or id_ in only
            ),
            *(RegulationContent(each, articles) for id_, each in book.regulations.items() if not only or id_ in only),
            *(JourneyContent(each, articles) for id_, each in book.journeys.items() if not only or id_ in only),
        ]
        self._standings: dict[str, Standing | None] = {}

    def standing(self, booklet: str) -> Standing | None:
        if booklet not in self._standings:
            self._standings[booklet] = standing(self.library, booklet)
        return self._standings[booklet]

    def booklets(self) -> dict[str, Callable[[], Booklet]]:
        return {volume.id: volume.make for content in self.contents for volume in content.volumes()}

    def sheets(self) -> list[Sheet]:
        return [sheet for content in self.contents for sheet in content.sheets()]

    @cached_property
    def sections(self) -> list[Section]:
        sections = [self._section(content) for content in self.contents]
        return [*sections, *self._brake_tables(), *self._changes(sections), self._offline()]

    def _section(self, content: Content) -> Section:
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
        return Section(content.kind, content.title, topics, content.summary, f"pdf/{volumes[0].id}.pdf" * self.pdf)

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
        entries = [
            (section.title + f": {volume.kind}" * bool(index), f"{dirname(section.topics[0].page)}/changes", found)
            for content, section in zip(self.contents, sections, strict=True)
            for index, volume in enumerate(content.volumes())
            if (found := self.standing(volume.id))
        ]
        if entries:
            title = self.language.t("page.changes")
            yield Section("page", title, [Topic("what-changed", title, amendments.overview(entries, self.language))])
