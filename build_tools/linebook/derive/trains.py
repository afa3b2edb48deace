"""Each train's run: a time at every place on its way, booked or computed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise

from linebook.derive.brakes import axle_class, requirements
from linebook.derive.calendar import Horizon, days_of
from linebook.derive.consist import Consist, consist_of
from linebook.derive.course import Course, Stock
from linebook.derive.motion import Stalls
from linebook.derive.route import speed_rows
from linebook.derive.speeds import Limit, Use, steps
from linebook.derive.train_brakes import Demand, demands
from linebook.model.book import Book
from linebook.model.chainage import Direction
from linebook.model.clock import DAY
from linebook.model.line import Line
from linebook.model.places import Place
from linebook.model.trains import Stop, Train

LONGEST_RUN = 12 * 3600
"""A time that is earlier than the one before by more than this is after midnight. By less, it is a mistake."""


@dataclass(slots=True, eq=False)
class Call:
    place: Place
    stop: Stop | None
    arr: int = 0
    dep: int = 0
    booked: bool = False
    at_limits: float = 0
    """The seconds of running from the first stop, at the limit everywhere."""
    shortest: float = 0
    """The same for this train's vehicles, where they allow that to be worked out."""

    @property
    def stops(self) -> bool:
        return self.stop is not None and self.stop.passes is None


@dataclass(frozen=True, eq=False)
class TimedTrain:
    train: Train
    number: str
    calls: list[Call]
    days: int
    consist: Consist
    course: Course
    demands: list[Demand]
    stalls_at: int | None

    @property
    def direction(self) -> Direction:
        return self.course.stock.direction

    @property
    def name(self) -> str:
        return f"{self.train.kind or ''} {self.number}".strip()

    @property
    def span(self) -> tuple[int, int]:
        low, high = sorted((self.calls[0].place.km.position, self.calls[-1].place.km.position))
        return low, high

    @property
    def has_shortest(self) -> bool:
        return bool(self.consist.dynamics) and self.stalls_at is None

    def running_line(self, position: float) -> str | None:
        return next((track for low, high, track in self.course.stock.use.tracks if low < position < high), None)

    def is_under(self, limit: Limit) -> bool:
        """Tell whether it may use a limit's running line anywhere along it."""
        ends = {limit.low, *(end for low, high, _ in self.course.stock.use.tracks for end in (low, high))}
        low, high = max(limit.low, self.span[0]), min(limit.high, self.span[1])
        return any(self.course.stock.use.is_under(limit, end) for end in {low, *ends} if low <= end < high)

    def time_at(self, position: int) -> float:
        """Return when it leaves or passes a spot of its way."""
        along = self.course.along
        distance = along(position)
        call, following = next(
            (pair for pair in pairwise(self.calls) if along(pair[1].place.km.position) > distance), self.calls[-2:]
        )
        start, here, end = map(
            self.course.time_at_limits, (along(call.place.km.position), distance, along(following.place.km.position))
        )
        return call.dep + (following.arr - call.dep) * (here - start) / ((end - start) or 1)

    @cached_property
    def at(self) -> dict[int, Call]:
        """The calls by the id() of their place."""
        return {id(call.place): call for call in self.calls}


def booked_times(train: Train) -> list[tuple[int, int] | None]:
    """Return each stop's arrival and departure, counted on past midnight."""
    times: list[tuple[int, int] | None] = []
    latest = 0
    for stop in train.stops:
        typed = [time for time in (stop.arr, stop.passes, stop.dep) if time is not None]
        for index, time in enumerate(typed):
            typed[index] = latest = time + DAY * max((latest - time + LONGEST_RUN - 1) // DAY, 0)
        times.append((typed[0], typed[-1]) if typed else None)
    return times


def out_of_order(train: Train) -> Stop | None:
    positions = [stop.place.position for stop in train.stops]
    sign = 1 if positions[-1] > positions[0] else -1
    return next(
        (stop for stop, (a, b) in zip(train.stops[1:], pairwise(positions), strict=True) if sign * (b - a) <= 0), None
    )


def running_backwards(train: Train) -> tuple[Stop, int, int] | None:
    """Return the first stop with a time that is earlier than the one before it, and the two times."""
    times = [(stop, time) for stop, pair in zip(train.stops, booked_times(train), strict=True) for time in pair or ()]
    return next(((stop, before, time) for (_, before), (stop, time) in pairwise(times) if time < before), None)


class Planner:
    def __init__(self, line: Line, book: Book) -> None:
        self.line, self.book, self.horizon = line, book, Horizon(line)
        self.index = {id(place): index for index, place in enumerate(line.stops)}
        speeds = cache(lambda way, length, use: list(speed_rows(line, way, length=length, use=use)))
        self.course = cache(lambda stock: Course(line, stock, speeds(stock.direction, stock.length, stock.use)))
        sections = cache(lambda way, mode: requirements(line, way, book.brake_tables, mode))
        cut = cache(lambda way, use: steps(line, way, (), use))
        self.demands = cache(lambda way, mode, use, *train: demands(sections(way, mode), cut(way, use), *train))

    def trains(self, train: Train) -> Iterator[TimedTrain]:
        """Yield the train, or each train of a regular service."""
        first = self._timed(train)
        yield first
        if train.every and train.until is not None:
            start = first.calls[0].dep
            last = train.until + DAY * (train.until < start)
            for count, shift in enumerate(range(train.every, last - start + 1, train.every), 1):
                calls = [replace(call, arr=call.arr + shift, dep=call.dep + shift) for call in first.calls]
                yield replace(first, number=_counted_up(train.number, count * train.number_step), calls=calls)

    def lateness(self, timed: TimedTrain, caps: Iterable[tuple[int, int, float]]) -> tuple[float, Call]:
        """Return the most seconds that lower speeds make a train late, and where. It makes up what time it can."""
        stock, calls = timed.course.stock, [replace(call) for call in timed.calls]
        computed = _time(calls, self.course(replace(stock, caps=(*stock.caps, *caps)))) is None and timed.has_shortest
        late, worst = 0.0, (0.0, calls[0])
        for first, last in pairwise(index for index, call in enumerate(calls) if call.booked):
            usual, slowed = (
                each[last].shortest - each[first].shortest if computed else each[last].at_limits - each[first].at_limits
                for each in (timed.calls, calls)
            )
            late = max(late + slowed - max(calls[last].arr - calls[first].dep, usual), 0)
            worst = max(worst, (late, timed.calls[last]), key=lambda each: each[0])
        return worst

    def _timed(self, train: Train) -> TimedTrain:
        line, consist = self.line, consist_of(train, self.book.vehicles)
        indexes = [self.index[id(line.place_at(stop.place))] for stop in train.stops]
        listed = dict(zip(indexes, zip(train.stops, booked_times(train), strict=True), strict=True))
        sign = 1 if indexes[-1] > indexes[0] else -1
        direction: Direction = "forward" if sign > 0 else "backward"
        calls = []
        for index in range(indexes[0], indexes[-1] + sign, sign):
            stop, times = listed.get(index, (None, None))
            calls.append(Call(line.stops[index], stop, *(times or (0, 0)), times is not None))
        span = tuple(sorted((calls[0].place.km.position, calls[-1].place.km.position)))
        use = Use(train.speed_profile, tuple(_running_lines(calls)))
        asked = self.demands(direction, train.brake_mode, use, span, consist.max_kmh, axle_class(line, consist.axles))
        caps = tuple(
            (r.section.low, r.section.high, r.top_speed) for each in asked if each.capped for r in [each.requirement]
        )
        length = float(consist.length or 0)
        course = self.course(
            Stock(direction, consist.max_kmh, consist.speed_group, length, consist.dynamics, caps, use)
        )
        stalls_at = _time(calls, course)
        return TimedTrain(
            train, train.number, calls, self.horizon.bits(days_of(train, line)), consist, course, asked, stalls_at
        )


def _running_lines(calls: list[Call]) -> Iterator[tuple[int, int, str]]:
    ends = [x for x in calls if x.stop and (x.stop.leaves_on or x.place.operating or x is calls[-1])]
    for call, following in pairwise(ends):
        if call.stop and call.stop.leaves_on:
            low, high = sorted((call.place.km.position, following.place.km.position))
            yield low, high, call.stop.leaves_on


def _counted_up(number: str, step: int) -> str:
    return re.sub(r"[0-9]{1,9}$", lambda digits: f"{int(digits[0]) + step:0{len(digits[0])}}", number)


def _time(calls: list[Call], course: Course) -> int | None:
    """Share the booked running times out in proportion to the shortest. Return where the train stalls, if it does."""
    distances = [course.along(call.place.km.position) for call in calls]
    origin, stalls_at = course.time_at_limits(distances[0]), None
    for call, distance in zip(calls, distances, strict=True):
        call.at_limits = course.time_at_limits(distance) - origin
    ends = [index for index, call in enumerate(calls) if call.stops or index in (0, len(calls) - 1)]
    for first, last in pairwise(ends) if course.stock.dynamics else ():
        try:
            motion = course.motion(distances[first], distances[last], calls[first].stops, calls[last].stops)
        except Stalls as stall:
            stalls_at = course.along(round(distances[first] + stall.distance))
            break
        for index in range(first + 1, last + 1):
            calls[index].shortest = calls[first].shortest + motion.time_at(distances[index] - distances[first])
    weights = [call.shortest if course.stock.dynamics and stalls_at is None else call.at_limits for call in calls]
    for first, last in pairwise(index for index, call in enumerate(calls) if call.booked):
        pace = (calls[last].arr - calls[first].dep) / (weights[last] - weights[first])
        for index in range(first + 1, last):
            calls[index].arr = calls[index].dep = calls[first].dep + round((weights[index] - weights[first]) * pace)
    return stalls_at
