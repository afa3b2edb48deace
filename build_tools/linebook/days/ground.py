"""Finds the same piece of ground in another edition of the book, where it may have other km, or another line."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from linebook.model.formats.line import Line
from linebook.model.formats.places import Place
from linebook.model.loaded.book import Book
from linebook.model.loaded.junctions import keys_of_place
from linebook.model.values.chainage import Point

_ROUNDING = 2
"""Posts in miles are rounded to metres, so two measures of one length may differ by so many."""


class Landmark(NamedTuple):
    """A place that both editions have, and where each has it."""

    old: Point
    new: Point


class Piece(NamedTuple):
    """Some metres of a line. `start` is where the lower end of the range that was looked for lies."""

    line: Line
    start: int
    end: int


class Ground:
    """Two editions of one line, or two lines that share some track."""

    def __init__(self, old: Line, new: Line) -> None:
        self.old = old
        self.new = new
        self.landmarks = _named_alike(old, new)
        if len(self.landmarks) < 2:
            self.landmarks = _spaced_alike(old, new) or _as_far_from(self.landmarks, old, new)
        is_reversed = len(self.landmarks) > 1 and self.landmarks[0].new.position > self.landmarks[-1].new.position
        self.sign = -1 if is_reversed else 1

    @property
    def keeps_posts(self) -> bool:
        """Tell whether a km means the same spot in both, wherever both have it."""
        moved = [each.old.km != each.new.km for each in self.landmarks]
        counts_the_other_way = any(
            self.old.stretches[each.old.stretch].sign != self.new.stretches[each.new.stretch].sign
            for each in self.landmarks
        )
        if self.sign < 0 or counts_the_other_way or (moved and all(moved)):
            return False
        if stretches(self.old) == stretches(self.new):
            return True  # the places that differ were moved, or their km corrected
        # One place may be moved along with a change of the line. Two in a row, or most of them, show new posts.
        return 2 * sum(moved) <= len(moved) and not any(one and other for one, other in pairwise(moved))

    def has(self, place: Place) -> bool:
        return any(each.old == place.km for each in self.landmarks)

    def position(self, old: int) -> int | None:
        """Return where a spot lies now. None if the line has it no more, or if it cannot be told."""
        if self.keeps_posts and stretches(self.old) == stretches(self.new):
            return old
        length = self.new.chainage.length
        counted = self._counted(old)
        posted = self._posted(old)
        is_as_long = bool(counted) and max(counted) - min(counted) <= _ROUNDING
        if agreeing := [each for each in posted if any(abs(each - x) <= _ROUNDING for x in counted)]:
            is_remeasured = not self.keeps_posts and not is_as_long
            return None if is_remeasured else agreeing[0]
        if self.keeps_posts and len(posted) == 1:
            return posted[0]
        if len(self.landmarks) > 1 and is_as_long and -_ROUNDING <= counted[0] <= length + _ROUNDING:
            return self._on_a_post(min(max(counted[0], 0), length))
        return None

    def would_have(self, old: int, km: int) -> bool:
        """Tell whether a spot beyond the line's new ends would have this km, if the posts went on."""
        chainage = self.new.chainage
        beyond = [each for each in self._counted(old) if not 0 <= each <= chainage.length]
        return len(self.landmarks) > 1 and any(abs(chainage.point(each).km - km) <= _ROUNDING for each in beyond)

    def _on_a_post(self, position: int) -> int:
        """A whole chain that is counted on in metres may be a metre off. Take the spot that is shortest to write."""
        chainage = self.new.chainage
        if chainage.units.posts == "km":
            return position
        near = (each for each in range(position - _ROUNDING, position + _ROUNDING + 1) if 0 <= each <= chainage.length)
        return min(near, key=lambda each: (len(chainage.spell(chainage.point(each))), abs(each - position)))

    def _counted(self, old: int) -> list[int]:
        """Measure a spot from the landmark on each side of it. The two differ if that section has another length."""
        before = [each for each in self.landmarks if each.old.position <= old][-1:]
        after = [each for each in self.landmarks if each.old.position >= old][:1]
        return [each.new.position + self.sign * (old - each.old.position) for each in before + after]

    def _posted(self, old: int) -> list[int]:
        """Return the spots that have this one's km. At a jump it has two."""
        kms = {self.old.chainage.point(old, way).km for way in ("forward", "backward")}
        return sorted({point.position for km in kms for point in self.new.chainage.matches(km)})


def stretches(line: Line) -> list[tuple[int, int]]:
    return [(each.start, each.end) for each in line.stretches]


def _named_alike(old: Line, new: Line) -> list[Landmark]:
    def by_name(line: Line) -> dict[str, Place]:
        """A name that stands twice, as at the ends of a ring, marks no spot."""
        counts = Counter(key for place in line.stops for key in set(keys_of_place(place)))
        return {key: place for place in line.stops for key in keys_of_place(place) if counts[key] == 1}

    olds, news = by_name(old), by_name(new)
    return sorted({Landmark(olds[key].km, news[key].km) for key in olds.keys() & news.keys()})


def _spaced_alike(old: Line, new: Line) -> list[Landmark]:
    """Places that were renamed are still as far apart."""

    def spacing(places: tuple[Place, ...]) -> list[int]:
        return [abs(b.km.position - a.km.position) for a, b in pairwise(places)]

    named = _named_alike(old, new)
    for places in (new.stops, new.stops[::-1]):
        pairs = zip(spacing(old.stops), spacing(places), strict=False)
        if len(places) == len(old.stops) and all(abs(a - b) <= _ROUNDING for a, b in pairs):
            found = [Landmark(a.km, b.km) for a, b in zip(old.stops, places, strict=True)]
            if set(named) <= set(found):
                return found
    return []


def _as_far_from(named: list[Landmark], old: Line, new: Line) -> list[Landmark]:
    """On a line that has lost or gained places too, a renamed one is still as far from the one that kept its name."""
    found = []
    for kept in named:
        for sign in (1, -1):
            alike = [
                Landmark(one.km, other.km)
                for one in old.stops
                for other in new.stops
                if one.km.position - kept.old.position == sign * (other.km.position - kept.new.position)
            ]
            if len(alike) > 1:
                found.append(alike)
    return found[0] if len(found) == 1 else named


def other_names(line: Line, edition: Line) -> dict[str, Point]:
    """Return the names that another edition has for a line's places."""
    places = {place.km.position: place.km for place in line.stops}
    ground = Ground(edition, line)
    found = {}
    for name, point in edition.names.items():
        if point and not line.place_named(name) and (position := ground.position(point.position)) in places:
            found[name] = places[position]
    return found


def pieces_in(edition: Book, line: Line, low: int, high: int, origin: Book) -> list[Piece | None]:
    """Return where a range of a line of `origin` lies in an edition. None stands for a part that it does not have."""
    successor = edition.lines.get(line.id)
    if successor is line:
        return [Piece(line, low, high)]
    own = Ground(line, successor) if successor else None

    cuts = [low, *(place.km.position for place in line.stops if low < place.km.position < high), high]
    parts = list(pairwise(cuts))
    elsewhere = [_on_another_line(edition, line, *part, own, origin) for part in parts]
    if own and not any(elsewhere) and (whole := _piece(own, low, high)):
        return [whole]

    found: list[Piece | None] = []
    for part, other in zip(parts, elsewhere, strict=True):
        piece = other or (_piece(own, *part) if own else None)
        last = found[-1] if found else None
        if piece and last and last.line is piece.line and last.end == piece.start:
            found[-1] = last._replace(end=piece.end)
        else:
            found.append(piece)
    return found


def _piece(ground: Ground, low: int, high: int) -> Piece | None:
    start, end = ground.position(low), ground.position(high)
    if start is None or end is None or (end - start) * ground.sign <= 0:
        return None
    return Piece(ground.new, start, end)


def _on_another_line(edition: Book, line: Line, low: int, high: int, own: Ground | None, origin: Book) -> Piece | None:
    """Follow a section to the line that took it over, when lines were split or joined."""
    before = [place for place in line.stops if place.km.position <= low][-1:] or list(line.stops[:1])
    after = [place for place in line.stops if place.km.position >= high][:1] or list(line.stops[-1:])
    ends = before + after
    if own and all(map(own.has, ends)):
        return None

    def runs_between_them(other: Line | None) -> bool:
        return other is not None and all(other.place_named(str(place.name)) for place in ends)

    for other in edition.lines.values():
        # A line that always ran between the two places has its own track.
        is_parallel = runs_between_them(origin.lines.get(other.id))
        if other.id != line.id and runs_between_them(other) and not is_parallel:
            return _piece(Ground(line, other), low, high)
    return None
