"""Everything that one build publishes: sections of pages, and booklets."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from linebook.model.book import Book
from linebook.publish.articles import ArticleWriter
from linebook.publish.blocks import Topic
from linebook.publish.booklet import Booklet
from linebook.publish.brake_tables import brake_table, table_page
from linebook.publish.language import Language
from linebook.publish.line import LineContent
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
        self.book, self.pdf = book, pdf
        self.language = Language(language or book.settings.language, book.settings.root)
        self.templates = Templates(book.settings, self.language)
        lines = sorted((line for line in book.lines.values() if not only or line.id in only), key=lambda line: line.id)
        articles = ArticleWriter(book, self.templates)
        self.lines = [LineContent(LineWriter(line, book, self.language), articles) for line in lines]
        regulations = (each for id_, each in book.regulations.items() if not only or id_ in only)
        self.regulations = [RegulationContent(regulation, articles) for regulation in regulations]

    def booklets(self) -> list[Callable[[], Booklet]]:
        return [content.booklet for content in self.lines] + [content.booklet for content in self.regulations]

    @cached_property
    def sections(self) -> list[Section]:
        return [*map(self._line, self.lines), *map(self._regulation, self.regulations), *self._brake_tables()]

    def _line(self, content: LineContent) -> Section:
        line, language = content.writer.line, self.language
        summary = language.t("home.summary", km=language.km(line.chainage.length), places=len(line.places))
        return Section("line", language.say(line.name), content.topics(), summary, f"pdf/{line.id}.pdf" * self.pdf)

    def _regulation(self, content: RegulationContent) -> Section:
        regulation, language = content.regulation, self.language
        count = sum(bool(article.number) and not article.reserved for article in regulation.articles)
        title, pdf = language.say(regulation.cover.title), f"pdf/{regulation.id}.pdf" * self.pdf
        return Section("regulation", title, content.topics(), language.t("home.articles", count=count), pdf)

    def _brake_tables(self) -> Iterator[Section]:
        topics = [
            Topic(table_page(id_), self.language.say(table.title), [brake_table(table, self.language)], [table.at.file])
            for id_, table in self.book.brake_tables.items()
        ]
        if topics:
            yield Section("brake-tables", self.language.t("heading.brake-tables"), topics)
