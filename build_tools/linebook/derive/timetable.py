"""A line's trains together: their order, where they meet, and where they are in one section at once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from linebook.derive.speeds import profile, uses
from linebook.derive.trains import Call, Planner, TimedTrain, out_of_order, running_backwards
from linebook.model.book import Book
from linebook.model.chainage import DIRECTIONS, Direction
from linebook.model.clock import DAY
from linebook.model.line import Line
from linebook.model.regulations import rank
from linebook.model.trains import Train

_WAITING = 5 * 60
"""How long before its start, and after its end, a train counts as meeting those that run through."""
_CARRIES = dict.fromkeys(("Pn", "Mn", "Nex", "Vn"), "freight") | dict.fromkeys(("Lv", "Sv"), "nothing")


class Stay(NamedTuple):
    """A train at a place or in a section. Times count from the midnight before `start`."""

    start: int
    end: int
    days: int
    shift: int
    """What turns the run's own times into these."""
    timed: TimedTrain
    calls: list[Call]


class Encounter(NamedTuple):
    kind: Literal["meets", "overtakes", "overtaken"]
    other: TimedTrain
    always: bool
    """It happens on every day that this train runs."""
    together: bool
    """Their booked times overlap, so each needs a track."""


def carries(train: Train, book: Book) -> str:
    """A kind that the book does not describe carries passengers, unless its code is a usual one for other trains."""
    described = (each.carries for each in book.settings.options.train_kinds if each.code == train.kind)
    return next(described, _CARRIES.get(train.kind or "", "passengers"))


def _stays(timed: TimedTrain, calls: list[Call], start: int, end: int) -> Iterator[Stay]:
    """Yield a stay once for each day that it touches."""
    for day in range(max(start, 0) // DAY, end // DAY + 1):
        yield Stay(start - day * DAY, end - day * DAY, timed.days << day, -day * DAY, timed, calls)


def _overlapping(stays: Iterable[Stay], *, touching: bool) -> Iterator[tuple[Stay, Stay]]:
    """Yield the pairs that share a moment on some day, the one that came earlier first."""
    present: list[Stay] = []
    for stay in sorted(stays, key=lambda stay: stay[:2]):
        present = [each for each in present if each.end + touching > stay.start]
        yield from ((each, stay) for each in present if each.days & stay.days and each.timed is not stay.timed)
        present.append(stay)


class Timetable:
    def __init__(self, line: Line, book: Book) -> None:
        self.line = line
        self.trains: list[TimedTrain] = []
        if line.trains and _can_be_run(line):
            self.planner = planner = Planner(line, book)
            self.horizon = planner.horizon
            sound = (
                each
                for each in line.trains
                if _on_line(each, line) and not (out_of_order(each) or running_backwards(each))
            )
            trains = (timed for train in sound for timed in planner.trains(train))
            self.trains = sorted(trains, key=lambda timed: (rank(timed.number), timed.calls[0].dep, timed.days))

    def sharing_sections(self) -> Iterator[tuple[Stay, Stay]]:
        """Yield the trains that are between the same two operating points at once."""
        sections: dict[int, list[Stay]] = defaultdict(list)
        below, section = {}, 0
        for place in self.line.stops:
            below[id(place)] = section = section + place.operating
        for timed in self.trains:
            ends = [n for n, call in enumerate(timed.calls) if call.place.operating or n in (0, len(timed.calls) - 1)]
            for first, last in pairwise(ends):
                calls = timed.calls[first : last + 1]
                # A train that starts or ends on the open line holds the section while it stands there.
                start = calls[0].dep if calls[0].place.operating or self._is_terminus(calls[0]) else calls[0].arr
                end = calls[-1].arr if calls[-1].place.operating or self._is_terminus(calls[-1]) else calls[-1].dep
                sections[min(below[id(calls[0].place)], below[id(calls[-1].place)])] += _stays(timed, calls, start, end)
        for _, stays in sorted(sections.items()):
            yield from _overlapping(stays, touching=False)

    def standing_together(self) -> Iterator[tuple[Stay, list[Stay]]]:
        """Yield each train that comes to a place, with those that are there then on some of its days."""
        places: dict[int, list[Stay]] = defaultdict(list)
        for timed in self.trains:
            for call in timed.calls:
                if call.place.tracks or (call.stop and call.stop.track):
                    places[id(call.place)] += _stays(timed, [call], call.arr, call.dep)
        for stays in places.values():
            for _, pairs in groupby(_overlapping(stays, touching=True), key=lambda pair: id(pair[1])):
                found = list(pairs)
                yield found[0][1], [earlier for earlier, _ in found]

    def _is_terminus(self, call: Call) -> bool:
        return call.place is self.line.stops[0] or call.place is self.line.stops[-1]

    @cached_property
    def encounters(self) -> dict[int, list[Encounter]]:
        """Whom a train meets or overtakes at a call, by the call's id()."""
        places: dict[int, list[Stay]] = defaultdict(list)
        for timed in self.trains:
            for call in (call for call in timed.calls if call.place.operating):
                start, end = (
                    call.arr - _WAITING * (call is timed.calls[0]),
                    call.dep + _WAITING * (call is timed.calls[-1]),
                )
                places[id(call.place)] += _stays(timed, [call], start, end)
        found: dict[int, dict[TimedTrain, Encounter]] = defaultdict(dict)
        for pair in (pair for stays in places.values() for pair in _overlapping(stays, touching=True)):
            for one, other in (pair, pair[::-1]):
                if encounter := self._encounter(one, other):
                    found[id(one.calls[0])].setdefault(other.timed, encounter)
        return {call: list(each.values()) for call, each in found.items()}

    def _encounter(self, one: Stay, other: Stay) -> Encounter | None:
        (arr, dep), (other_arr, other_dep) = (
            (s.calls[0].arr + s.shift, s.calls[0].dep + s.shift) for s in (one, other)
        )
        through = [s.calls[0] is not s.timed.calls[0] and s.calls[0] is not s.timed.calls[-1] for s in (one, other)]
        # The first and the last day of the validity are left out: a night train has no partner beyond them.
        inner = (1 << (self.horizon.last - self.horizon.first).days + 1) - 2
        always, together = not one.days & ~other.days & inner, arr <= other_dep and other_arr <= dep
        if one.timed.direction != other.timed.direction:
            here = one.calls[0].place.km.position
            single = any(count == 1 for _, _, count in self.line.tracks_between(here - 1, here + 1))
            return Encounter("meets", other.timed, always, together) if single and any(through) else None
        if all(through) and (arr - other_arr) * (dep - other_dep) < 0:
            return Encounter("overtakes" if arr > other_arr else "overtaken", other.timed, always, together)
        return None

    def in_order(self, direction: Direction) -> list[TimedTrain]:
        """Sort by when each train would have left the line's end, then mend that where two share a place."""

        def leaves(timed: TimedTrain, call: Call) -> int:
            return call.dep - timed.calls[0].dep // DAY * DAY

        def notional(timed: TimedTrain) -> float:
            return leaves(timed, timed.calls[0]) - timed.course.time_at_limits(
                timed.course.along(timed.calls[0].place.km.position)
            )

        def later(one: TimedTrain, other: TimedTrain) -> bool | None:
            shared = next((call for call in one.calls if id(call.place) in other.at), None)
            return leaves(one, shared) > leaves(other, other.at[id(shared.place)]) if shared else None

        ordered: list[TimedTrain] = []
        for timed in sorted((timed for timed in self.trains if timed.direction == direction), key=notional):
            place = len(ordered)
            for index in reversed(range(len(ordered))):
                if (verdict := later(ordered[index], timed)) is False:
                    break
                place = index if verdict else place
            ordered.insert(place, timed)
        return ordered


def _on_line(train: Train, line: Line) -> bool:
    return all(line.place_at(stop.place) for stop in train.stops)


def _can_be_run(line: Line) -> bool:
    """A line with errors in its places or speeds has no times to work out."""
    whole = not line.damaged & {"places", "speeds", "timetable", "tracks"} and len(line.stops) > 1
    return whole and all(kmh for way in DIRECTIONS for use in uses(line) for _, _, kmh in profile(line, way, use))


def timetable_of(line: Line, book: Book) -> Timetable:
    found: Timetable = book.derived.get(key := ("timetable", line.id)) or Timetable(line, book)
    book.derived[key] = found
    for older in list(book.derived)[:-8]:  # a network's would fill the memory
        book.derived.pop(older, None)
    return found
