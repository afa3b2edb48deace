"""Puts each restriction and closure on its piece of ground, in any edition of the book.

A restriction is typed once, and is in no edition. Its km are those that are posted on its first day. Each release keeps
the spot that this gives, so the restriction stays there if the line is posted anew, whether or not it is retyped.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from linebook.days.files import Tree, value_under
from linebook.days.ground import Ground, Piece, other_names, pieces_in
from linebook.model.formats.line import Line
from linebook.model.formats.line_reading import context_on
from linebook.model.formats.places import Place
from linebook.model.formats.releases import KeptSpot
from linebook.model.formats.temporary import Closure, Temporary, TypedNotice, read_restriction, validity_of
from linebook.model.loaded.book import Book
from linebook.model.values.chainage import Point, opposite
from linebook.model.values.posts import parse_post
from linebook.model.values.scalars import fold
from linebook.problems import Invalid, Problem
from linebook.read.tree import Map

if TYPE_CHECKING:
    from linebook.days.railway import Railway


_PLACING = ("from", "to", "direction")


class Placed(NamedTuple):
    line: Line
    restriction: Temporary


@dataclass(frozen=True)
class Reading:
    """A restriction, read in the km and places of one edition."""

    book: Book
    line: Line
    restriction: Temporary

    def placed_in(self, edition: Book) -> list[Placed] | None:
        """Return it as another edition has it, on each line that it lies on there. None if a part has no place."""
        successor = edition.lines.get(self.line.id)
        if successor is self.line:
            return [Placed(self.line, self.restriction)]
        pieces = self.pieces_in(edition)
        if None in pieces:
            return None
        return [self._on(piece) for piece in pieces if piece]

    def pieces_in(self, edition: Book) -> list[Piece | None]:
        restriction = self.restriction
        successor = edition.lines.get(self.line.id)
        pieces = pieces_in(edition, self.line, restriction.low, restriction.high, self.book)
        if not successor or any(piece and piece.line is not successor for piece in pieces):
            return pieces

        if "from" not in restriction.source:  # the whole line, however long it is then
            ends = (0, successor.chainage.length)
            is_reversed = any(piece and piece.start > piece.end for piece in pieces)
            return [Piece(successor, *(ends[::-1] if is_reversed else ends))]

        # An end that is typed as a place goes with the place.
        first, last = (self._place_in(successor, end) for end in (restriction.low, restriction.high))
        start = first.km.position if first else pieces[0] and pieces[0].start
        end = last.km.position if last else pieces[-1] and pieces[-1].end
        if (first or last) and start is not None and end is not None and start != end:
            return [Piece(successor, start, end)]
        return pieces

    def _place_in(self, successor: Line, end: int) -> Place | None:
        for name in (self.restriction.source["from"], self.restriction.source["to"]):
            place = self.line.place_named(name)
            if place and place.km.position == end:
                return successor.place_named(name)
        return None

    def _on(self, piece: Piece) -> Placed:
        low, high = sorted((piece.start, piece.end))
        ends: list[Point] = [piece.line.chainage.point(low), piece.line.chainage.point(high, "backward")]
        direction = self.restriction.direction
        if piece.start > piece.end and direction != "both":  # the line's km run the other way there
            direction = opposite(direction)
        moved = self.restriction.model_copy(update={"start": ends[0], "end": ends[1], "direction": direction})
        return Placed(piece.line, moved)

    def means_the_same(self, other: "Reading") -> bool:
        own = [(each.line.id, *_spot(each.restriction)) for each in self.placed_in(other.book) or ()]
        return own == [(other.line.id, *_spot(other.restriction))]


def _spot(restriction: Temporary) -> tuple[int, int, Literal["forward", "backward", "both"]]:
    return restriction.low, restriction.high, restriction.direction


@dataclass(frozen=True)
class Typed:
    """A restriction that is not over."""

    line: str
    entry: Map
    reading: Reading | None
    faults: list[Problem]
    """Why no edition can read it."""
    other_reading: Reading | None = None
    """Another spot that its km could mean, where nothing shows which of the two the editor had in mind."""
    is_left_behind: bool = False
    """Its file is deleted, so it is known only from a release."""


class Restrictions:
    def __init__(self, railway: "Railway") -> None:
        self.railway = railway
        self.sources = railway.sources

    @cached_property
    def typed(self) -> list[Typed]:
        found = [
            self._read(line, entry)
            for line, entries in self.sources.typed_restrictions.items()
            if line not in self.sources.unsound
            for entry in entries
            if not self._is_over(entry)
        ]
        known = {identity(each.entry) for each in found}
        return found + [each for each in self._of_deleted_lines() if identity(each.entry) not in known]

    def _is_over(self, entry: Map) -> bool:
        days = validity_of(entry)
        return bool(days and days.expired(self.sources.day))

    def _of_deleted_lines(self) -> Iterator[Typed]:
        """A line stays in force until its closing is released and due, and so do the restrictions that it had."""
        seen = set(self.sources.typed_restrictions) | self.sources.unsound
        editions = [self.railway.edition(period.release) for period in reversed(self.railway.periods)]
        for edition in editions:
            for id_ in edition.typed_restrictions.keys() - seen:
                seen.add(id_)
                for entry in (each for each in edition.typed_restrictions[id_] if not self._is_over(each)):
                    if reading := self._read(id_, entry).reading:
                        yield Typed(id_, entry, reading, [], is_left_behind=True)

    def _read(self, line: str, entry: Map) -> Typed:
        days = validity_of(entry)
        if not days:
            return Typed(line, entry, None, self._faults(entry, line))
        first = self.railway.index_on(days.valid_from)
        likely = [*range(first, len(self.railway.releases)), None, *range(first - 1, -1, -1)]

        def readings() -> Iterator[Reading]:
            return filter(None, (self._reading(entry, line, edition) for edition in self._editions(line, likely)))

        for index, spot in self._kept_for(line, entry):
            kept = self._at(entry, index, spot)
            # It may have been retyped along with the line. If no km give the same spot, it was moved.
            if not kept:
                continue
            is_the_same = spot.typed == placing(entry) or any(map(kept.means_the_same, readings()))
            if is_the_same or self._is_cut_short(entry, kept):
                return Typed(line, entry, kept, [])

        reading = next(readings(), None)
        if not reading:
            return Typed(line, entry, None, self._faults(entry, line))
        today = self._reading(entry, line, self.sources)
        is_in_doubt = today and not reading.means_the_same(today)
        return Typed(line, entry, reading, [], other_reading=today if is_in_doubt else None)

    def _reading(self, entry: Map, line: str, book: Book) -> Reading | None:
        """A place may be typed by the name that it has in any edition."""
        if line not in book.lines:
            return None
        if reading := _reading(entry, line, book):
            return reading
        names: dict[str, Point] = {}
        for other in self._editions(line, [None, *range(len(self.railway.releases))]):
            if line in other.lines:
                names |= other_names(book.lines[line], other.lines[line])
        return _reading(entry, line, book, names) if names else None

    def _is_cut_short(self, entry: Map, kept: Reading) -> bool:
        """Tell whether it was retyped for today's posts, though today's line lacks one of its ends, or both."""
        line = self.sources.lines.get(kept.line.id)
        ground = line and Ground(kept.line, line)
        if not line or not ground or ground.keeps_posts:
            return False

        restriction = kept.restriction
        direction = restriction.direction
        if ground.sign < 0 and direction != "both":
            direction = opposite(direction)
        today = _reading(_without(entry, ("from", "to")), line.id, self.sources)
        if today and today.restriction.direction != direction:
            return False

        ends = (restriction.low, restriction.high)
        typed = set()
        has_end_beyond = False
        for end in (restriction.source.get("from"), restriction.source.get("to")):
            if place := line.place_named(str(end)):
                typed.add(place.km.position)
            elif (former := kept.line.place_named(str(end))) and former.km.position not in ends:
                return False
            else:
                with suppress(Invalid):
                    km, _ = parse_post(end, line.chainage.units)
                    has_end_beyond |= any(ground.would_have(each, km) for each in ends)
                    typed.add(line.chainage.locate(end).position)
        return (bool(typed) or has_end_beyond) and typed == set(map(ground.position, ends)) - {None}

    @cached_property
    def _spots(self) -> dict[str, list[tuple[int, KeptSpot]]]:
        """By the line that each is written under, with the index of its release."""
        found = defaultdict(list)
        for index, release in enumerate(self.railway.releases):
            for spot in release.spots:
                found[spot.file].append((index, spot))
        return found

    def _kept_for(self, line: str, entry: Map) -> list[tuple[int, KeptSpot]]:
        """Return the spots that may be an entry's, the likeliest first."""
        spots = list(self._of_older_records(line, entry)) if self.railway.older else self._spots.get(line, [])
        reason, first_day = identity(entry)
        found = [each for each in spots if (each[1].reason, each[1].valid_from) == (reason, first_day)]
        if found:
            return sorted(found, key=lambda each: each[1].typed != placing(entry))
        # Its reason or its first day may have been corrected since.
        alike = [
            x for x in spots if x[1].typed == placing(entry) and (x[1].reason == reason or x[1].valid_from == first_day)
        ]
        others = {identity(each) for each in self.sources.typed_restrictions.get(line, ())} if alike else set()
        return [each for each in alike if (each[1].reason, each[1].valid_from) not in others]

    def _of_older_records(self, line: str, entry: Map) -> Iterator[tuple[int, KeptSpot]]:
        """Format 2 kept no spots. Its sources hold the restrictions, each in the km of those sources."""
        for index in range(len(self.railway.releases)):
            entries = value_under("temporary", self.railway.line_as_typed(index, line))
            for former in entries if isinstance(entries, list) else ():
                if isinstance(former, Map) and identity(former) == identity(entry):
                    readings = filter(None, (_reading(former, line, x) for x in self._editions(line, [index])))
                    yield from ((index, kept_spot(line, former, Placed(x.line, x.restriction))) for x in readings)

    def _at(self, entry: Map, index: int, spot: KeptSpot) -> Reading | None:
        """Read all of an entry but its spot, which is given."""
        book = next(self._editions(spot.line, [index]), None)
        rest = _without(entry, _PLACING)
        reading = book and _reading(rest, spot.line, book)
        if not reading:
            return None
        source = reading.restriction.source
        for key in (key for key in entry if key not in rest):
            source.put(fold(key), entry[key], entry.key_at[key], entry.value_at[key])
        chainage = reading.line.chainage
        ends = {"start": chainage.point(spot.low), "end": chainage.point(spot.high, "backward")}
        return replace(
            reading, restriction=reading.restriction.model_copy(update={**ends, "direction": spot.direction})
        )

    def _editions(self, line: str, indexes: Sequence[int | None]) -> Iterator[Book]:
        """Yield the books of some releases, and for None the sources. One is read only if the line was another then."""
        for index in indexes:
            is_todays = self.railway.files_of_line(index, line) == self.railway.files_of_line(None, line)
            if (
                index is None
                or is_todays
                or _survey(self.railway.line_as_typed(index, line)) == self._survey_today(line)
            ):
                yield self.sources
            elif self.railway.line_as_typed(index, line):
                yield self.railway.edition(self.railway.releases[index])

    def _survey_today(self, line: str) -> list[object]:
        return _survey(self.railway.line_as_typed(None, line))

    def _faults(self, entry: Map, line: str) -> list[Problem]:
        for book in (self.sources, *(self.railway.edition(period.release) for period in self.railway.periods)):
            if line in book.lines:
                return read_restriction(entry, context_on(book.lines[line], book.settings))[1]
        return []

    def in_edition(self, edition: Book, day: date) -> Book:
        """Return an edition as the book of a day: with each restriction that has a place in it."""
        found: dict[str, list[Temporary]] = defaultdict(list)
        for each in self.typed:
            if each.reading and (not each.is_left_behind or each.line in edition.lines):
                for line, restriction in each.reading.placed_in(edition) or ():
                    found[line.id].append(restriction)

        lines = {}
        for id_, line in edition.lines.items():
            # Those that are over show nowhere. Where the line is today's they stay, so that it remains the same line.
            is_todays = line is self.sources.lines.get(id_)
            over = [each for each in line.restrictions if is_todays and each.expired(self.sources.day)]
            own = sorted([*over, *found[id_]], key=lambda each: (isinstance(each, Closure), each.at))
            lines[id_] = line if _are_the_same(tuple(own), line.restrictions) else line.with_restrictions(own)
        if day == edition.day and all(lines[id_] is line for id_, line in edition.lines.items()):
            return edition
        return edition.but(lines=lines, day=day)

    def not_in(self, edition: Book) -> list[tuple[Line, Temporary]]:
        """Return the restrictions that lie on ground which only other editions have."""
        readings = (each.reading for each in self.typed if each.reading and not each.is_left_behind)
        return [(each.line, each.restriction) for each in readings if each.placed_in(edition) is None]


def _reading(entry: Map, line: str, book: Book, names: Mapping[str, Point] = {}) -> Reading | None:
    if line not in book.lines:
        return None
    context = context_on(book.lines[line], book.settings)
    restriction, _ = read_restriction(entry, replace(context, places={**context.places, **names}))
    return Reading(book, book.lines[line], restriction) if restriction else None


def _without(entry: Map, keys: Sequence[str]) -> Map:
    rest = TypedNotice.of(Map(entry.at), entry.model) if isinstance(entry, TypedNotice) else Map(entry.at)
    for key in (key for key in entry if fold(key) not in keys):
        rest.put(key, entry[key], entry.key_at[key], entry.value_at[key])
    return rest


def _are_the_same(ones: tuple[Temporary, ...], others: tuple[Temporary, ...]) -> bool:
    return ones == others and [each.at for each in ones] == [each.at for each in others]


def identity(entry: Map) -> tuple[str, str]:
    """What tells a restriction from others, whatever its km."""
    return str(value_under("reason", entry) or ""), str(value_under("valid_from", entry) or "")


def placing(entry: Map) -> str:
    return " | ".join(str(value_under(key, entry) or "") for key in _PLACING)


def kept_spot(file: str, entry: Map, placed: Placed) -> KeptSpot:
    reason, first_day = identity(entry)
    return KeptSpot(file, reason, first_day, placing(entry), placed.line.id, *_spot(placed.restriction))


def _survey(line: Tree) -> list[object]:
    """What decides which spot a km or a name means."""
    return [value_under(key, line) for key in ("chainage", "places", "units", "directions")]
