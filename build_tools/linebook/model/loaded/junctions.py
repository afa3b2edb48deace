"""Which places of different lines are one station."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from math import cos, hypot, radians
from typing import NamedTuple

from linebook.model.formats.line import Line
from linebook.model.formats.places import Place
from linebook.model.values.chainage import place_key

SAME_STATION = 2000
"""Places whose coordinates are more metres apart than this are never one."""
MAKE_UP = ("tracks", "points", "derailers", "boards", "platforms", "routes", "equipment", "contacts")
Degrees = tuple[float, float]
_METRES_A_DEGREE = 111_195


class PlaceId(NamedTuple):
    line: str
    order: int
    """Its place among the line's `stops`."""


Station = tuple[PlaceId, ...]
"""The place that describes it most fully comes first, and has its page."""


def offset(origin: Degrees, spot: Degrees) -> tuple[float, float]:
    """Return the metres east and north."""
    east = (spot[1] - origin[1]) * cos(radians((origin[0] + spot[0]) / 2))
    return east * _METRES_A_DEGREE, (spot[0] - origin[0]) * _METRES_A_DEGREE


def metres(one: Degrees, other: Degrees) -> float:
    return hypot(*offset(one, other))


def degrees_of(place: Place) -> Degrees | None:
    return None if place.lat is None or place.lon is None else (float(place.lat), float(place.lon))


def keys_of_place(place: Place) -> list[str]:
    """Return what a place can be named by."""
    return [*(place_key(name) for _, name in place.name.variants), *([f"#{place.code}"] if place.code else [])]


def differ(one: Place, other: Place) -> bool:
    here, there = degrees_of(one), degrees_of(other)
    return bool(one.code and other.code and one.code != other.code) or bool(
        here and there and metres(here, there) > SAME_STATION
    )


def namesakes(lines: Mapping[str, Line]) -> dict[str, list[PlaceId]]:
    found: dict[str, list[PlaceId]] = defaultdict(list)
    for id_, line in lines.items():
        for key, at in line.once(("keys of places", id_), partial(_keys_on, id_, line)):
            found[key].append(at)
    return found


def _keys_on(id_: str, line: Line) -> list[tuple[str, PlaceId]]:
    found = []
    for order, place in enumerate(line.stops):
        found += [(key, PlaceId(id_, order)) for key in dict.fromkeys(keys_of_place(place))]
    return found


def junctions(lines: Mapping[str, Line]) -> dict[str, dict[int, Station]]:
    """Return each line's places that are one with others. A place that could be either of two is neither."""

    def place(at: PlaceId) -> Place:
        return lines[at.line].stops[at.order]

    def fit(ones: Iterable[PlaceId], others: Sequence[PlaceId]) -> bool:
        pairs = ((one, other) for one in ones for other in others)
        return not any(
            differ(place(a), place(b)) or (a.line == b.line and not _ring_ends(lines[a.line], a, b)) for a, b in pairs
        )

    groups: dict[PlaceId, list[PlaceId]] = {}
    # Codes are the surer sign, so they come first; among namesakes, those with a code or coordinates.
    for _, alike in sorted(
        (item for item in namesakes(lines).items() if len(item[1]) > 1), key=lambda x: x[0][0] != "#"
    ):
        known: list[list[PlaceId]] = []
        for at in sorted(alike, key=lambda at: not (place(at).code or degrees_of(place(at)))):
            own = groups.setdefault(at, [at])
            if any(own is each for each in known):
                continue
            if len(fitting := [each for each in known if fit(own, each)]) == 1:
                fitting[0] += own
                groups |= dict.fromkeys(own, fitting[0])
            else:
                known.append(own)
    found: dict[str, dict[int, Station]] = defaultdict(dict)
    for group in {id(each): each for each in groups.values() if len(each) > 1}.values():
        station = tuple(sorted(group, key=lambda at: (-_fullness(place(at)), at)))
        for at in station:
            found[at.line][at.order] = station
    return {id_: dict(sorted(each.items())) for id_, each in found.items()}


def _ring_ends(line: Line, one: PlaceId, other: PlaceId) -> bool:
    return line.is_ring and {one.order, other.order} == {0, len(line.stops) - 1}


def _fullness(place: Place) -> int:
    return 10 * sum(len(getattr(place, key)) for key in MAKE_UP) + bool(place.code) + place.operating
