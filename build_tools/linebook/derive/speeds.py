"""The speed in force at each metre, from limits that overlap."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from linebook.model.chainage import DIRECTIONS, Direction
from linebook.model.line import Line
from linebook.model.lineside import Speed
from linebook.model.places import Place
from linebook.model.regulations import rank
from linebook.model.temporary import Temporary

Limit = Speed | Temporary
LENGTH_WITHOUT_NORM = 500
OTHER_TRACKS = "…"


class Use(NamedTuple):
    """Whose speeds are asked for. By default those of a plain train that may be on any running line."""

    profile: str | None = None
    tracks: tuple[tuple[int, int, str], ...] = ()
    """Between which positions it keeps to which running line."""

    def is_under(self, limit: Limit, position: float) -> bool:
        return not limit.track or all(x == limit.track for low, high, x in self.tracks if low <= position < high)


PLAIN = Use()


class Step(NamedTuple):
    """A run of line over which the same limits hold."""

    low: int
    high: int
    kmh: float | None
    group_kmh: float | None
    limits: tuple[Limit, ...]

    @property
    def deciding(self) -> list[Limit]:
        return [
            limit
            for limit in self.limits
            if limit.kmh == self.kmh or (self.group_kmh and limit.group_kmh == self.group_kmh)
        ]


def steps(line: Line, direction: Direction, extra: Iterable[Limit] = (), use: Use = PLAIN) -> list[Step]:
    """Cut the whole chainage wherever a limit begins or ends. The result is in forward order."""
    opening: dict[int, list[tuple[int, Limit]]] = defaultdict(list)
    every: list[Limit] = [*line.speeds, *extra]
    for limit in every:
        if limit.holds(direction):
            own = limit.profiles.get(use.profile) if use.profile else None
            opening[limit.low].append((limit.high, limit.model_copy(update={"kmh": own}) if own else limit))
    cuts = {0, line.chainage.length, *opening, *(end for begun in opening.values() for end, _ in begun)}
    cuts.update(end for low, high, _ in use.tracks for end in (low, high))
    result, active = [], list[tuple[int, Limit]]()
    for low, high in pairwise(sorted(cuts)):
        active = [each for each in active if each[0] > low] + opening[low]
        limits = tuple([limit for _, limit in active if not use.tracks or use.is_under(limit, low)])
        kmh = min([limit.kmh for limit in limits if limit.kmh] or [0])
        group = min([limit.group_kmh for limit in limits if limit.group_kmh] or [kmh])
        result.append(Step(low, high, kmh or None, group if group < kmh else None, limits))
    return result


def named_tracks(line: Line) -> list[str]:
    """Return the running lines, if any has a limit of its own. They are numbered unless limits name them otherwise."""
    named = sorted({limit.track for limit in line.speeds if limit.track}, key=rank)
    most = max((count for _, _, count in line.tracks_between(0, line.chainage.length)), default=1)
    if named and all(name.isdigit() and 1 <= int(name) <= most for name in named):
        return [str(number) for number in range(1, most + 1)]
    return [*named, OTHER_TRACKS] if 0 < len(named) < most else named


def uses(line: Line, *, profiles: bool = True) -> list[Use]:
    """Return each profile on each running line, the plain use first."""
    several = [(low, high) for low, high, count in line.tracks_between(0, line.chainage.length) if count > 1]
    tracks = [(), *(tuple((low, high, name) for low, high in several) for name in named_tracks(line) if several)]
    return [Use(profile, each) for each in tracks for profile in (None, *(line.speed_profiles if profiles else ()))]


def fastest(
    line: Line, direction: Direction, extra: Iterable[Limit] = (), *, profiles: bool = True, track: str | None = None
) -> list[Step]:
    """Return the highest speed that any train may have at each metre."""
    extra, own = list(extra), ((0, line.chainage.length, track),) if track else None
    wanted = dict.fromkeys(use._replace(tracks=own or use.tracks) for use in uses(line, profiles=profiles))
    if len(every := [steps(line, direction, extra, use) for use in wanted]) == 1:
        return every[0]
    cuts = sorted({step.low for cut in every for step in cut} | {line.chainage.length})
    return [
        max((step_at(cut, low, "forward") for cut in every), key=lambda step: step.kmh or 0)._replace(
            low=low, high=high
        )
        for low, high in pairwise(cuts)
    ]


def step_at(cut: Sequence[Step], position: int, direction: Direction) -> Step:
    """Return what holds for a train that goes on from a position. At the line's end, what held before it."""
    bisect = bisect_right if direction == "forward" else bisect_left
    return cut[max(bisect(cut, position, key=lambda step: step.low) - 1, 0)]


def under_restriction(line: Line, restriction: Temporary, direction: Direction, day: date) -> list[Step]:
    """Return the speeds along a restriction in running order: its own, but lower where another limit is all day."""
    day = max(day, restriction.valid_from)
    others = (
        each
        for each in line.temporary
        if each is restriction
        or (each.in_force(day) and each.hours in (None, restriction.hours) and each.track in (None, restriction.track))
    )
    joined: list[Step] = []
    for step in fastest(line, direction, others, track=restriction.track):
        if restriction.low <= step.low < restriction.high:
            same = joined and joined[-1][2:4] == step[2:4]
            joined.append(step._replace(low=joined.pop().low) if same else step)
    return joined if direction == "forward" else joined[::-1]


def announced(line: Line, direction: Direction, day: date, span: tuple[int, int] | None = None) -> list[Temporary]:
    """Return the restrictions that are in force or coming between two positions, in running order."""
    low, high = span or (0, line.chainage.length)
    found = (x for x in line.temporary if x.holds(direction) and x.low < high and x.high > low and not x.expired(day))
    sign = 1 if direction == "forward" else -1
    return sorted(found, key=lambda each: (sign * each.ends(direction)[0].position, each.since, repr(each)))


def covering(
    restrictions: Iterable[Temporary], position: int, direction: Direction, use: Use = PLAIN
) -> list[Temporary]:
    """Return those that limit the speed of a train that goes on from a position."""
    ahead = position + (0.5 if direction == "forward" else -0.5)
    return [each for each in restrictions if each.kmh and each.low < ahead < each.high and use.is_under(each, ahead)]


def greatest_length(line: Line, position: int) -> int:
    """Return how long a train at a position may be: by the line's norms and its trains, or else as assumed."""
    norms = [ceil(norm.metres) for norm in line.train_lengths if norm.metres and norm.low <= position <= norm.high]
    return max([*(norms or [LENGTH_WITHOUT_NORM]), *(ceil(train.length or 0) for train in line.trains)])


def profile(line: Line, direction: Direction, use: Use | None = PLAIN) -> list[tuple[int, int, float | None]]:
    """Return (low, high, km/h) with neighbours of equal speed joined, in forward order. Without a use, the fastest."""
    joined: list[tuple[int, int, float | None]] = []
    for step in steps(line, direction, (), use) if use else fastest(line, direction):
        low = joined.pop()[0] if joined and joined[-1][2] == step.kmh else step.low
        joined.append((low, step.high, step.kmh))
    return joined


def highest(cut: Sequence[Step], low: int, high: int) -> float:
    return max((step.kmh or 0 for step in cut if step.low < high and step.high > low), default=0)


def open_line(line: Line, low: int, high: int) -> tuple[int, int]:
    """Narrow a section to the part between its stations' entry signals, where the line gives them."""
    entries = [
        (sign.km.position, sign.direction)
        for sign in line.signs
        if sign.kind in ("entry-signal", "trapezoid-board") and low < sign.km.position < high
    ]
    start = min((position for position, way in entries if way == "backward"), default=low)
    end = max((position for position, way in entries if way == "forward"), default=high)
    return (start, end) if start < end else (low, high)


def section_ends(line: Line) -> list[Place]:
    return [place for place in line.stops if place.operating or place is line.stops[0] or place is line.stops[-1]]


def highest_by_section(line: Line) -> list[tuple[Place, Place, float]]:
    """Return the highest speed on the open line between operating points, with equal neighbours joined."""
    cut = [step for direction in DIRECTIONS for step in fastest(line, direction, profiles=False)]
    joined: list[tuple[Place, Place, float]] = []
    for start, end in pairwise(section_ends(line)):
        if kmh := highest(cut, *open_line(line, start.km.position, end.km.position)):
            joined.append((joined.pop()[0] if joined and joined[-1][2] == kmh else start, end, kmh))
    return joined


def open_to_trains(line: Line) -> tuple[int, int]:
    """Return the positions between which trains may run: the whole line, unless running ends at a derailer."""
    low, high = 0, line.chainage.length
    for place in line.stops:
        for end in (each.km.position for each in place.derailers if each.ends_running and each.km):
            low, high = (low, min(high, end)) if end > place.km.position else (max(low, end), high)
    return low, high
