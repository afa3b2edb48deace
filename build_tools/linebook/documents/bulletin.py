"""Bulletins: the restrictions and closures on a way in running order, and the other notices that concern it."""

import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from markupsafe import Markup

from linebook.derive.closures import can_meet
from linebook.derive.overlaps import Overlaps
from linebook.derive.route import Row
from linebook.derive.speeds import Step, announced, fastest, lowered, under_restriction
from linebook.derive.trains import TimedTrain, WholeTrain
from linebook.documents.articles import ArticleWriter
from linebook.documents.blocks.base import Block
from linebook.documents.blocks.tables import TableRow, table
from linebook.documents.blocks.texts import Prose
from linebook.documents.booklet import Sheet
from linebook.documents.by_day import days_in_force
from linebook.documents.line_writer import LineWriter
from linebook.documents.markup import joined
from linebook.documents.notices import for_lines, notice_blocks
from linebook.documents.restrictions import dates_and_state, explanation, live_speed, places_around, when
from linebook.documents.timetable.changes import changes_for, changes_on, times, what_follows, while_it_runs
from linebook.documents.timetable.words import TrainWriter
from linebook.model.formats.ids import PrintId
from linebook.model.formats.notices import GeneralNotice
from linebook.model.formats.temporary import NOTICES, Closure, Temporary
from linebook.model.values.chainage import DIRECTIONS, Direction, opposite
from linebook.model.values.names import same_name

PRINTS = NOTICES


class Stage(NamedTuple):
    """A part of a way."""

    writer: LineWriter
    direction: Direction
    span: tuple[int, int] | None
    """The positions between which it is run."""
    heading: str
    train: TimedTrain | None = None
    """The bulletin of a train or a duty has only what holds for that train, at its own speeds."""
    day: date | None = None
    """The sheet of a day has only what holds on that."""

    @property
    def restrictions(self) -> list[Temporary]:
        found = current(self.writer, self.direction, self.span)
        if train := self.train:
            found = [each for each in found if train.is_under(each) and can_meet(train, each, self.writer.book.day)]
        return [each for each in found if not self.day or each.in_force(self.day)]


def current(writer: LineWriter, direction: Direction, span: tuple[int, int] | None = None) -> list[Temporary]:
    """Return those in force or coming, in running order."""
    return announced(writer.line, direction, writer.book.day, span) if writer.line.restrictions else []


def route_rows(writer: LineWriter, direction: Direction) -> Iterator[Row]:
    for each in current(writer, direction):
        start, end = (point.position for point in each.ends(direction))
        until = writer.line.chainage.point(end, opposite(direction))
        yield Row("temporary", writer.line.chainage.point(start, direction), each, until)
        yield Row("temporary", until, each, closing=True)


def _speed(stage: Stage, restriction: Temporary, step: Step, on_the_way: Overlaps[Temporary]) -> Markup:
    """The browser leaves out another restriction that has ended, and takes in one that has begun."""
    writer = stage.writer
    if isinstance(restriction, Closure):
        return writer.phrases.closed(writer.t("closure.closed"))
    if not step.kmh:
        return Markup()
    permanent = stage.train.speeds if stage.train else fastest(writer.line, stage.direction, track=restriction.track)
    own = min(lowered(x, [restriction]).kmh or 0 for x in permanent if x.low < step.high and x.high > step.low)
    others = [
        each
        for each in on_the_way.between(step.low, step.high)
        if each is not restriction and each.low <= step.low < step.high <= each.high
        if stage.train or not each.track or same_name(each.track, restriction.track)
    ]
    live = live_speed(writer, own, others, group=step.group_kmh, alone=when(restriction)["from"])
    group = f"({writer.speed(step.group_kmh)})" if step.group_kmh else ""
    speed = joined([writer.phrases.speed(writer.speed(step.kmh), drops=True), group], " ")
    return writer.phrases.live_speed(speed, json.dumps(live))


def _pieces(stage: Stage, restriction: Temporary, on_the_way: Overlaps[Temporary]) -> Iterator[TableRow]:
    """A restriction takes several rows where a lower limit lies within it."""
    writer, way, line = stage.writer, stage.direction, stage.writer.line
    found = [Step(restriction.low, restriction.high, None, None, ())]
    if restriction.kmh:
        found = under_restriction(line, restriction, way, writer.book.day, stage.train.speeds if stage.train else None)
    for step in found:
        ends = [line.chainage.point(step.low), line.chainage.point(step.high, "backward")]
        order = 1 if way == "forward" else -1
        where = writer.phrases.section(*map(writer.km, ends[::order]), places_around(writer, step.low, step.high, way))
        lower = writer.t("temporary.lower") if step.kmh != restriction.kmh else ""
        why, dates = joined([explanation(writer, restriction), lower]), dates_and_state(writer, restriction)
        cells = [where, _speed(stage, restriction, step, on_the_way), why, dates]
        yield TableRow(cells, when=when(restriction), source=restriction.at[:2])


def stage_blocks(stages: Sequence[Stage], *, dated: bool) -> list[Block]:
    """If they are `dated`, they say which day they were made on. A sheet gets that in its margin."""

    def rows() -> Iterator[TableRow]:
        for stage in (Stage(*each) for each in stages):
            if found := stage.restrictions:
                words = stage.writer.line.units.words
                units = f" ({words['post_unit']}, {words['speed_unit']})" if mixed else ""
                yield TableRow([stage.heading + units], band=True)
                on_the_way = Overlaps(found)
                yield from (row for each in found for row in _pieces(stage, each, on_the_way))

    writer = stages[0][0]
    mixed = len({each[0].line.units for each in stages}) > 1
    columns = writer.columns(*(("section", "speed:number") if mixed else ("km", "kmh:number")), "reason", "validity")
    listed = table("", "", columns, rows())
    as_of = writer.t("temporary.as-of", date=writer.language.date(writer.book.day)) if dated else ""
    return [Prose("" if listed else writer.t("temporary.none"), lead=as_of), *listed]


def other_notices(stages: Sequence[Stage], articles: ArticleWriter | None) -> list[Block]:
    """Return the specials and cancellations on a way, or those of its own trains; and the general notices."""
    writers = {stage.writer.line.id: stage.writer for stage in stages}
    trains = dict.fromkeys(stage.train.whole for stage in stages if stage.train)
    words = TrainWriter(stages[0].writer)
    if trains:
        changes = [each for whole in trains for each in changes_for(words, whole)]
    else:
        # A through train is on several of the lines.
        on_each = (each for writer in writers.values() for each in changes_on(words.on(writer.line)))
        changes = list({(each.whole, each.entry.at): each for each in on_each}.values())

    writer = stages[0].writer
    rows = [
        TableRow(
            [
                words.link(change.whole.legs[0]),
                joined(
                    [writer.phrases.bold(change.words), times(words, change.whole), what_follows(words, change)], " · "
                ),
                writer.phrases.with_state(words.day_words.dates(change.dates)),
            ],
            when=while_it_runs(change, change.dates) if len(change.dates) == 1 else None,
            source=change.entry.at[:2],
        )
        for change in changes
    ]
    blocks = table(writer.t("notice.trains"), "trains", writer.columns("train:id", "what", "days"), rows)
    general = [x for x in for_lines(writers.values()) if not trains or any(_concerns(x, whole) for whole in trains)]
    if articles and general:
        blocks += [Prose(heading=writer.t("notice.general"), anchor="general"), *notice_blocks(articles, general, 3)]
    return blocks


def _concerns(notice: GeneralNotice, whole: WholeTrain) -> bool:
    return whole.running.meets(days_in_force(notice))


def _both_ways(writer: LineWriter) -> list[Stage]:
    return [Stage(writer, way, None, writer.from_to(way)) for way in DIRECTIONS]


def bulletin_blocks(writer: LineWriter, *, dated: bool = True, articles: ArticleWriter | None = None) -> list[Block]:
    return stage_blocks(_both_ways(writer), dated=dated) + other_notices(_both_ways(writer), articles)


def bulletin_title(writers: Iterable[LineWriter]) -> str:
    """A railway that has only speed restrictions calls it by those."""
    writers = list(writers)
    has_others = for_lines(writers) or any(len(each.line.notices) > len(each.line.temporary) for each in writers)
    return writers[0].t("page.notices" if has_others else "page.bulletin")


def bulletin_of(
    stages: Iterable[Stage],
    id_: str,
    subject: str,
    booklet: str,
    *,
    listed: bool = True,
    articles: ArticleWriter | None = None,
) -> Sheet:
    own = [Stage(*each) for each in stages]
    title = bulletin_title(each.writer for each in own)
    path = PrintId.of_line("bulletin", id_).path

    def contents() -> list[list[Block]]:
        return [stage_blocks(own, dated=False) + other_notices(own, articles)]

    return Sheet(path, title, subject, contents, "a4", booklet=booklet, listed=listed, dated=True)


def bulletin(writer: LineWriter, articles: ArticleWriter | None = None) -> Sheet:
    name = writer.say(writer.line.name)
    return bulletin_of(_both_ways(writer), writer.line.id, name, writer.line.id, articles=articles)
