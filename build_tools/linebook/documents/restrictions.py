"""Temporary restrictions in words, and in the form from which `assets/clock.js` decides whether each holds now."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from math import inf
from typing import Any, NamedTuple

from markupsafe import Markup

from linebook.derive.closures import closed_track
from linebook.derive.overlaps import Overlaps
from linebook.derive.route import speed_rows
from linebook.derive.speeds import PLAIN, Step, Use, announced, covering, greatest_length, lowered, under_restriction
from linebook.documents.blocks.base import Block
from linebook.documents.blocks.texts import Items
from linebook.documents.line_writer import LineWriter
from linebook.documents.markup import address, joined
from linebook.model.formats.temporary import Closure, Temporary, Timed
from linebook.model.values.chainage import DIRECTIONS, Direction
from linebook.model.values.moments import Moment, clock_text
from linebook.words.language import Language

When = dict[str, Any]


def when(restriction: Timed) -> When:
    def written(time: datetime | None) -> str | None:
        return time.isoformat(timespec="minutes") if time else None

    hours = restriction.hours and [seconds // 60 for seconds in restriction.hours]
    return {"from": written(restriction.since), "until": written(restriction.until), "hours": hours}


Timing = Callable[[Temporary], When]
"""A train's page adds to `when` at what time the train gets there."""


def live_speed(
    writer: LineWriter,
    kmh: float | None,
    under: Iterable[Temporary],
    *,
    group: float | None = None,
    when: Timing = when,
    **more: object,
) -> dict[str, Any]:
    """Return a permanent speed with the restrictions that may lower it, in the line's unit.

    The lowest comes first, so the browser only has to find the first that is in force.
    """

    def figure(speed: float | None) -> int | None:
        return int(writer.speed(speed)) if speed else None

    lower = [
        {"kmh": figure(each.kmh), **when(each)}
        for each in sorted(under, key=lambda each: each.kmh or 0)
        if each.kmh and each.kmh < (kmh or inf)
    ]
    return {"kmh": figure(kmh), "group": figure(group), "under": lower, **more}


def validity(writer: LineWriter, restriction: Temporary) -> str:
    return validity_words(writer.language, restriction)


def validity_words(language: Language, restriction: Timed) -> str:
    """These words hold on any day. Only the browser says whether it is in force."""

    def time(seconds: int) -> str:
        return clock_text(seconds) if language.units.clock == "24" else language.time(seconds)

    def written(moment: Moment) -> str:
        day = language.date(moment).replace(". ", ".\u00a0")
        return day + (f", {time(moment.seconds)}" if moment.seconds else "")

    start, end, hours = written(restriction.valid_from), restriction.valid_to, restriction.hours
    parts = [f"{start} – {written(end)}" if end else language.t("temporary.open", date=start)]
    if end and written(end) == start:
        parts = [start]
    elif end and end.day_alone == restriction.valid_from.day_alone and end.seconds and restriction.valid_from.seconds:
        parts = [f"{start} – {time(end.seconds)}"]
    if hours:
        parts.append(language.t("temporary.hours", start=time(hours.start), end=time(hours.end)))
        if end and not end.seconds and hours.end < hours.start:
            day = language.date(end.day_alone + timedelta(1))
            parts.append(language.t("temporary.last-night", date=day, time=time(hours.end)))
    return "; ".join(parts)


def dates_and_state(writer: LineWriter, restriction: Temporary) -> Markup:
    return writer.phrases.with_state(validity(writer, restriction))


def explanation(writer: LineWriter, restriction: Temporary) -> Markup:
    notice = writer.phrases.bold(writer.say(restriction.notice)) if restriction.notice else ""
    only = writer.only_on(restriction)
    if isinstance(restriction, Closure) and restriction.open_to:
        only = joined([only, writer.t("closure.open-to", trains=", ".join(restriction.open_to))])
    return joined([only, notice, writer.say(restriction.reason), writer.remarks_in_full(restriction)])


def places_around(writer: LineWriter, low: int, high: int, way: Direction) -> str:
    before = [place for place in writer.line.stops if place.km.position <= low][-1:]
    after = [place for place in writer.line.stops if place.km.position >= high][:1]
    return " – ".join(writer.say(place.name) for place in (before + after)[:: 1 if way == "forward" else -1])


def closed_words(writer: LineWriter, closure: Closure) -> str:
    track = closed_track(closure, writer.line) if writer.only_on(closure) else None
    return writer.t("closure.track", track=track) if track else writer.t("closure.line")


def row_title(writer: LineWriter, restriction: Temporary, until: str | None) -> str:
    """Return the words at the spot where a restriction begins, or without `until` where it ends."""
    if not isinstance(restriction, Closure):
        return writer.t("temporary.begins", km=until) if until else writer.t("temporary.ends")
    if not until:
        return writer.t("closure.ends")
    return writer.phrases.closed(writer.t("closure.begins", closed=closed_words(writer, restriction), km=until))


def top_speed(
    writer: LineWriter, restriction: Temporary, way: Direction, permanent: Sequence[Step] | None = None
) -> float | None:
    """Return a restriction's own speed, unless lower limits hold all along it. `permanent` are one train's speeds."""
    if not restriction.kmh:
        return None
    return max(step.kmh or 0 for step in under_restriction(writer.line, restriction, way, writer.book.day, permanent))


class Overlay:
    """The restrictions on one way, over the permanent speeds of a table."""

    def __init__(
        self,
        writer: LineWriter,
        way: Direction,
        restrictions: Iterable[Temporary],
        use: Use = PLAIN,
        when: Timing = when,
        *,
        all_hold: bool = False,
    ) -> None:
        """Unless `all_hold`, the figures are those of the book's day."""
        self.writer, self.way, self.use = writer, way, use
        self.when = when
        restrictions = list(restrictions)
        self.closures = [each for each in restrictions if isinstance(each, Closure)]
        self.limits = [each for each in restrictions if each.kmh]
        self.today = [each for each in self.limits if all_hold or each.in_force(writer.book.day)]
        self._limits = Overlaps(self.limits)
        self._today = set(map(id, self.today))

    def holds_today(self, restriction: Temporary) -> bool:
        return id(restriction) in self._today

    def covering(self, position: int, use: Use | None = None) -> list[Temporary]:
        return covering(self._limits.at(position), position, self.way, use or self.use)

    def _against_caret(self, position: int) -> list[Temporary]:
        """Return the restrictions under which a permanent ^ would be wrong. Only one within a train's length can be."""
        line = self.writer.line
        reach = greatest_length(line, position)
        near = self._limits.between(position - reach - 1, position + reach + 1)
        return [each for each in near if position not in self._carets_under(each)]

    def _carets_under(self, restriction: Temporary) -> set[int]:
        rows = speed_rows(self.writer.line, self.way, [restriction], use=self.use)
        return self.writer.book.once(
            ("carets", id(restriction), self.way, self.use),
            lambda: {row.point.position for row in rows if row.at_front},
        )

    def rises_at_front(self, position: int) -> bool:
        """Tell whether today's restrictions leave a permanent ^ standing."""
        return not any(map(self.holds_today, self._against_caret(position)))

    def kmh(self, position: int, permanent: float) -> float:
        step = Step(position, position, permanent, None, ())
        return lowered(step, list(filter(self.holds_today, self.covering(position)))).kmh or permanent

    def live(
        self,
        position: int,
        kmh: float | None,
        *,
        group: float | None = None,
        front: bool = False,
        use: Use | None = None,
    ) -> dict[str, Any] | None:
        """`front` becomes the restrictions under which the ^ goes."""
        if not self.limits:
            return None
        against = list(map(self.when, self._against_caret(position))) if front else None
        under = self.covering(position, use)
        return live_speed(self.writer, kmh, under, group=group, when=self.when, front=against)

    def notes(self, position: int, kmh: float | None, but: object = None) -> list[str]:
        """Return what a row says of the restrictions around it, so that it is true on any day without the browser."""
        writer, found = self.writer, list[str]()
        for each in self.covering(position):
            if each is not but and each.kmh and kmh and each.kmh < kmh:
                words = writer.t("temporary.within", kmh=writer.speed(each.kmh), dates=validity(writer, each))
                found.append(writer.phrases.while_announced(words, json.dumps(self.when(each))))
        return found

    def closed_at(self, position: int) -> list[str]:
        """Return the same for the closures that a row lies within."""
        writer = self.writer
        return [
            writer.phrases.while_announced(
                f"{closed_words(writer, x)}: {validity(writer, x)}", json.dumps(self.when(x))
            )
            for x in self.closures
            if x.low < position < x.high
        ]


class Listed(NamedTuple):
    when: When
    html: str


def listed(
    writer: LineWriter, ways: Iterable[Direction] = DIRECTIONS, span: tuple[int, int] | None = None
) -> Iterator[Listed]:
    for each, html in summaries(writer, ways, span, with_state=True):
        yield Listed(when(each) | ({"kind": "closure"} if isinstance(each, Closure) else {}), html)


def summaries(
    writer: LineWriter,
    ways: Iterable[Direction] = DIRECTIONS,
    span: tuple[int, int] | None = None,
    *,
    with_state: bool = False,
) -> Iterator[tuple[Temporary, Markup]]:
    """Yield each restriction as a line of text, with a link to its row for each direction."""
    found: dict[tuple[int, float | None], tuple[Temporary, list[Direction]]] = {}
    for way in ways:
        for each in announced(writer.line, way, writer.book.day, span):
            found.setdefault((id(each), top_speed(writer, each, way)), (each, []))[1].append(way)
    for (_, kmh), (each, own) in found.items():
        rows = (
            writer.phrases.link(writer.towards(way), address(writer.page(way), row_anchor(writer, each, way)))
            for way in own
        )
        head = [
            joined([writer.phrases.speed(writer.speed(kmh)), writer.line.units.speed], "\u00a0") if kmh else "",
            f"{writer.post(each.ends(own[0])[0])} – {writer.km(each.ends(own[0])[1])}",
        ]
        if isinstance(each, Closure):
            head = [
                writer.phrases.closed(closed_words(writer, each)),
                " – ".join(map(writer.spot, each.ends("forward"))),
            ]
        dates = dates_and_state(writer, each) if with_state else validity(writer, each)
        yield each, joined([*head, explanation(writer, each), dates, joined(rows, ", ")], " · ")


def row_anchor(writer: LineWriter, restriction: Temporary, way: Direction) -> str:
    """Return the anchor of the first row at the spot where a restriction begins."""
    return writer.anchor(writer.line.chainage.point(restriction.ends(way)[0].position, way))


class RestrictionList(Items[Listed]):
    kind = "restrictions"


def list_heading(language: Language, entries: Iterable[Listed]) -> str:
    """A railway that has only speed restrictions calls the list by those."""
    return language.t("page.notices" if any("kind" in each.when for each in entries) else "page.bulletin")


def list_block(entries: Iterable[Listed], heading: str | Language) -> list[Block]:
    found = list(entries)
    heading = heading if isinstance(heading, str) else list_heading(heading, found)
    return [RestrictionList(found, heading=heading, anchor="restrictions")] if found else []
