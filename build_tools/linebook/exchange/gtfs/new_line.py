"""A new line from a feed: its stations in order, and how far apart they are."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from graphlib import CycleError, TopologicalSorter
from itertools import accumulate, pairwise
from math import cos, hypot, radians

from linebook.exchange.gtfs.feed import Degrees, Feed, Trip
from linebook.problems import Location, refusal

_METRES_A_DEGREE, _NEAR = 111_195, 300


def _offset(origin: Degrees, spot: Degrees) -> tuple[float, float]:
    east = (spot[1] - origin[1]) * cos(radians((origin[0] + spot[0]) / 2))
    return east * _METRES_A_DEGREE, (spot[0] - origin[0]) * _METRES_A_DEGREE


def metres(one: Degrees, other: Degrees) -> float:
    return hypot(*_offset(one, other))


def _along(shape: Sequence[Degrees], spot: Degrees) -> float | None:
    """Return how far along a shape a spot lies, if it is near it."""
    run = 0.0
    found: tuple[float, float | None] = _NEAR, None
    for start, end in pairwise(shape):
        (dx, dy), (x, y) = _offset(start, end), _offset(start, spot)
        length = hypot(dx, dy)
        share = min(max((x * dx + y * dy) / length**2, 0), 1) if length else 0
        if (off := hypot(x - dx * share, y - dy * share)) < found[0]:
            found = off, run + share * length
        run += length
    return found[1]


def station_order(feed: Feed) -> list[str]:
    """Turn each trip the way of those before it, and merge them. Given a choice, the nearer station is next."""
    at, remedy = Location(str(feed.path)), "write the line's chainage and places first, and import onto it with --id"
    waiting = sorted(
        {tuple(dict.fromkeys(visit.station for visit in trip.visits)) for trip in feed.trips},
        key=lambda x: (-len(x), x),
    )
    earlier: dict[str, set[str]] = defaultdict(set)
    order: list[str] = []
    while waiting:
        names = max(waiting, key=lambda names: min(len(earlier.keys() & names), 2))
        waiting.remove(names)
        known = [order.index(name) for name in names if name in order]
        if order and not known:
            raise refusal(at, "gtfs", f"the trains to {names[-1]} share no station with the others", remedy)
        if (known[0] > known[-1]) if len(known) > 1 else known and (names[0] in order) == (known[0] == 0):
            names = names[::-1]
        for index, name in enumerate(names):
            earlier[name].update(names[max(index - 1, 0) : index])
        try:
            order = _merged(earlier, feed)
        except CycleError:
            raise refusal(at, "gtfs", "the feed's trains do not run along one line", remedy) from None
    if (
        fork := [name for name in order if not any(name in each for each in earlier.values())][1:]
        or [name for name in order if not earlier[name]][1:]
    ):
        raise refusal(at, "gtfs", f"the feed's trains branch off to {fork[0]}, so they are not one line", remedy)
    return order


def _merged(earlier: dict[str, set[str]], feed: Feed) -> list[str]:
    sorter, order, ready = (
        TopologicalSorter({name: sorted(each) for name, each in earlier.items()}),
        list[str](),
        list[str](),
    )
    sorter.prepare()
    while ready := ready + list(sorter.get_ready()):
        here = feed.stations[order[-1]].spot if order else None
        order.append(
            min(ready, key=lambda name: metres(here, spot) if here and (spot := feed.stations[name].spot) else 0)
        )
        ready.remove(order[-1])
        sorter.done(order[-1])
    return order


def places(feed: Feed, order: Sequence[str]) -> list[dict[str, object]]:
    shapes, spots = feed.shapes(), []
    for name in order:
        if (spot := feed.stations[name].spot) is None:
            raise refusal(
                Location(f"{feed.path}/stops.txt"), "gtfs", f"{name} has no coordinates, so it has no km", "add them"
            )
        spots.append(spot)
    along = cache(lambda index, spot: _along(shapes[index], spot))

    def apart(one: Degrees, other: Degrees) -> int:
        ends = ((along(index, one), along(index, other)) for index in range(len(shapes)))
        by_rail = next((abs(a - b) for a, b in ends if a is not None and b is not None), 0)
        return max(round(max(by_rail, metres(one, other))), 1)

    kms = accumulate((apart(*pair) for pair in pairwise(spots)), initial=0)
    return [
        {"name": name, "km": Decimal(km).scaleb(-3), "lat": Decimal(f"{spot[0]:.6f}"), "lon": Decimal(f"{spot[1]:.6f}")}
        for name, km, spot in zip(order, kms, spots, strict=True)
    ]


def sharing(feed: Feed, kms: dict[str, float]) -> tuple[bool, bool]:
    """Tell whether trains of one day are between two stations at once: against each other, and behind each other."""
    sections: dict[int, list[tuple[float, float, bool, Trip]]] = defaultdict(list)
    index, posts = {name: n for n, name in enumerate(kms)}, list(kms.values())
    for trip in feed.trips:
        timed = [(index[v.station], v.arr or v.dep or 0, v.dep or v.arr or 0) for v in trip.visits if v.arr or v.dep]
        for (a, _, leaves), (b, arrives, _) in (pair for pair in pairwise(timed) if pair[0][0] != pair[1][0]):
            for n in range(min(a, b), max(a, b)):
                start, end = sorted(
                    leaves + (arrives - leaves) * (km - posts[a]) / (posts[b] - posts[a]) for km in posts[n : n + 2]
                )
                sections[n].append((start, end, a < b, trip))
    found = set()
    for stays in sections.values():
        stays.sort(key=lambda stay: stay[:2])
        for one, other in pairwise(stays):
            if other[0] < one[1] and not feed.services[one[3].service].isdisjoint(feed.services[other[3].service]):
                found.add(one[2] == other[2])
    return False in found, True in found
