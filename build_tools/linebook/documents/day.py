"""What happens on a day: which timetable, its trains, closures, restrictions and notices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property, partial
from typing import Any, NamedTuple

from babel.dates import format_date

from linebook.derive.calendar import RunningDays
from linebook.derive.named import calendars_used
from linebook.derive.numbers import numbers_of
from linebook.derive.trains import TimedTrain
from linebook.derive.working import specials_on
from linebook.documents.articles import ArticleWriter
from linebook.documents.blocks.base import Block, headed
from linebook.documents.blocks.texts import Prose
from linebook.documents.booklet import BookletPlan, Sheet
from linebook.documents.bulletin import Stage, stage_blocks
from linebook.documents.by_day import THE_DAY, DayChooser, day_key, day_table, days_in_force
from linebook.documents.line_writer import LineWriter
from linebook.documents.markup import address
from linebook.documents.network import FEW_LINES
from linebook.documents.notices import (
    GENERAL_NOTICES,
    about,
    announced_notices,
    for_lines,
    listed_notices,
    notice_blocks,
    text_of,
)
from linebook.documents.restrictions import Listed, summaries
from linebook.documents.timetable.changes import changes_on
from linebook.documents.timetable.graphs import DayGraph, graph_of_a_day
from linebook.documents.timetable.lists import AllTrains
from linebook.documents.timetable.movements import Movements, on_line
from linebook.documents.timetable.words import TrainWriter
from linebook.documents.web_page import WebPage
from linebook.model.formats.ids import DocumentId, DocumentKind, PrintId
from linebook.model.formats.notices import GeneralNotice
from linebook.model.formats.temporary import Closure
from linebook.model.loaded.book import Book, index
from linebook.model.values.chainage import DIRECTIONS
from linebook.model.values.clock import DAY, WEEK

_MOST_TRAINS = 200
"""With more than these on several lines, one page would be too long for a phone, and each line gets its own."""


class OnDays(NamedTuple):
    html: str
    on: RunningDays

    @property
    def key(self) -> str:
        return day_key(self.on)


@index
def size_of_the_day(book: Book) -> dict[str, str]:
    """Nothing if the book has neither trains nor notices."""
    if len(book.traffic) > FEW_LINES:
        return {"": "several pages"}
    trains = sum(len(list(numbers_of(train))) for line in book.lines.values() for train in line.trains)
    if len(book.traffic) > 1 and trains > _MOST_TRAINS:
        return {"": "several pages"}
    has_notices = book.notices or any(line.notices for line in book.lines.values())
    return {"": "one page"} if trains or has_notices else {}


def has_trains(writer: LineWriter) -> bool:
    return writer.line.id in writer.book.traffic or bool(writer.book.look_up(specials_on, writer.line.id))


def timetables(words: TrainWriter) -> Iterator[OnDays]:
    """Yield the name of each kind of day, and what is said on a day for which the book has no timetable."""
    if len(words.named) > 1:
        for calendar in calendars_used(words.timetable.trains):
            yield OnDays(words.t("day.timetable", name=calendar.name), calendar)
    period = words.line.timetable
    if period and words.timetable.trains:
        date_of = words.writer.language.date
        added = tuple(ends for timed in words.timetable.trains for x in _with_calendars(timed) for ends in x.also)
        if first := period.valid_from:
            before = RunningDays(WEEK, (None, first - timedelta(1)), without=tuple(dict.fromkeys(added)))
            yield OnDays(words.t("day.begins", date=date_of(first)), before)
        if last := period.valid_to:
            after = RunningDays(WEEK, (last + timedelta(1), None), without=tuple(dict.fromkeys(added)))
            yield OnDays(words.t("day.ended", date=date_of(last)), after)


def _with_calendars(timed: TimedTrain) -> tuple[RunningDays, ...]:
    return (timed.whole.running, *timed.whole.running.calendars)


@dataclass(frozen=True)
class LineDay(Block):
    kind = "line-day"

    words: TrainWriter
    title: str = ""
    own_page: str = ""
    """Its trains stand there, and not here."""

    @cached_property
    def data(self) -> dict[str, Any]:
        words, writer = self.words, self.words.writer
        lists = [(each, OnDays(html, days_in_force(each))) for each, html in summaries(writer)]
        with_trains = has_trains(writer) and not self.own_page
        names = list(timetables(words)) if with_trains else []
        return {
            "title": self.title,
            "own_page": self.own_page and address(self.own_page),
            "timetables": names,
            "closures": [item for each, item in lists if isinstance(each, Closure)],
            "restrictions": [item for each, item in lists if not isinstance(each, Closure)],
            "trains": Movements(partial(on_line, words), is_of_a_place=False).data if with_trains else None,
            "graph": DayGraph(words).data if with_trains else None,
            "day_table": day_table(each.on for each in (*names, *(item for _, item in lists))),
        }


@dataclass(frozen=True)
class DayNotices(Block):
    kind = "day-notices"

    articles: ArticleWriter
    notices: Sequence[GeneralNotice]

    @cached_property
    def data(self) -> dict[str, Any]:
        articles = self.articles
        days = [days_in_force(each) for each in self.notices]
        return {
            "notices": [
                (day_key(on), articles.say(each.title), about(articles, each), text_of(articles, each))
                for each, on in zip(self.notices, days, strict=True)
            ],
            "day_table": day_table(days),
        }


def own_day_page(words: TrainWriter, articles: ArticleWriter) -> list[WebPage]:
    """In a large book each line that has trains has a day's page of its own."""
    writer = words.writer
    if not has_trains(writer) or writer.book.look_up(size_of_the_day, "") != "several pages":
        return []
    notices = for_lines([writer])
    blocks = [DayChooser(), *([DayNotices(articles, notices)] if notices else []), LineDay(words)]
    return [WebPage(writer.page("day"), words.t("page.day"), blocks, printed_in=PrintId.of_line("day", writer.line.id))]


def day_sheet(words: TrainWriter, articles: ArticleWriter) -> list[Sheet]:
    """Return the working of the book's day on one line."""
    writer, t = words.writer, words.t
    if not has_trains(writer) and not writer.line.notices:
        return []

    def contents() -> list[list[Block]]:
        day = writer.book.day
        blocks: list[Block] = [Prose(heading=_heading(words, day), anchor="day")]
        ways = [Stage(writer, way, None, writer.from_to(way), day=day) for way in DIRECTIONS]
        restricted = stage_blocks(ways, dated=False)
        if any(stage.restrictions for stage in ways):
            blocks += headed(restricted[1:], t("day.restrictions"), "restrictions")
        else:
            blocks.append(Prose(t("today.unrestricted")))
        blocks += notice_blocks(articles, (each for each in for_lines([writer]) if each.in_force(day)))
        if has_trains(writer):
            blocks += _trains_of(words, day)
        return [blocks]

    name = writer.say(writer.line.name)
    path = PrintId.of_line("day", writer.line.id).path
    foot = writer.language.date(writer.book.day)
    return [Sheet(path, t("day.sheet"), name, contents, "a4", foot, writer.line.id, dated=True, is_of_a_day=True)]


def _heading(words: TrainWriter, day: date) -> str:
    names = [each.html for each in timetables(words) if each.on.has(day)]
    return " · ".join([format_date(day, "full", locale=words.writer.language.locale), *names])


def _trains_of(words: TrainWriter, day: date) -> Iterator[Block]:
    yield Movements(
        partial(on_line, words), is_of_a_place=False, day=day, heading=words.t("part.trains"), anchor="trains"
    )
    for way in DIRECTIONS:
        running = [x for x in words.working.in_order(way) if x.whole.running.later(x.calls[0].dep // DAY).has(day)]
        if running:
            yield AllTrains(words, way, running, is_of_a_day=True, heading=words.writer.from_to(way), anchor=way)
    if graph := graph_of_a_day(words, day):
        yield graph.but(heading=words.t("page.graph"), anchor="graph")


class TheDay:
    """The day's page of the whole book, and the general notices."""

    kind: DocumentKind = "day"
    document = DocumentId("day")
    summary = ""

    def __init__(self, articles: ArticleWriter) -> None:
        self.articles = articles
        self.book = articles.book
        self.title = articles.t("page.day")
        self.is_one_page = self.book.look_up(size_of_the_day, "") == "one page"

    @cached_property
    def _lines(self) -> list[TrainWriter]:
        writers = (LineWriter(line, self.book, self.articles.language) for _, line in sorted(self.book.lines.items()))
        return [TrainWriter(each) for each in writers if has_trains(each) or each.line.restrictions]

    def pages(self) -> list[WebPage]:
        notices = announced_notices(self.book)
        blocks: list[Block] = [DayChooser(), *([DayNotices(self.articles, notices)] if notices else [])]
        for words in self._lines:
            writer = words.writer
            own_page = "" if self.is_one_page or not has_trains(writer) else writer.page("day")
            title = writer.say(writer.line.name) if len(self.book.lines) > 1 else ""
            blocks.append(LineDay(words, title, own_page))
        pages = [WebPage(THE_DAY, self.title, blocks)]
        if notices:
            pages.append(
                WebPage(GENERAL_NOTICES, self.articles.t("notice.general"), notice_blocks(self.articles, notices))
            )
        return pages

    def restrictions(self) -> list[Listed]:
        return list(listed_notices(self.articles))

    def lead(self) -> str:
        """Return what the home page says of today, before anything else."""
        t = self.articles.t
        found: list[OnDays] = []
        for words in self._lines:
            if self.is_one_page and has_trains(words.writer):
                found += timetables(words) if len(self._lines) == 1 else (x for x in timetables(words) if x.on.name)
            for change in changes_on(words) if words.line.specials or words.line.cancellations else ():
                is_special = change.entry is change.whole.train
                found.append(
                    OnDays(t("day.specials" if is_special else "day.cancellations"), RunningDays(also=change.dates))
                )
            closures = (each for each in words.line.closures if not each.expired(self.book.day))
            found += (OnDays(t("day.closures"), days_in_force(each)) for each in closures)
        found += (OnDays(t("notice.general"), days_in_force(each)) for each in announced_notices(self.book))
        table = day_table(each.on for each in found)
        return self.articles.templates.render("site/day-lead.html", page=THE_DAY, items=found, day_table=table)

    def booklet_plans(self) -> list[BookletPlan]:
        return []

    def sheets(self) -> list[Sheet]:
        return []
