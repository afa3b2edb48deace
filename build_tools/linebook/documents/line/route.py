"""The route table of one direction."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linebook.derive.route import Row
from linebook.derive.speeds import named_tracks
from linebook.documents.blocks.base import Block, Found, Mark
from linebook.documents.blocks.printed import SPOTS, Along, Printed, of_line
from linebook.documents.legend import OWN_SIGN
from linebook.documents.line.route_lines import InForce, RouteLine, SpotRow, spot_rows
from linebook.documents.line.route_rows import RouteRows
from linebook.documents.line.spots import way_for_script
from linebook.documents.line_writer import LineWriter, script_labels
from linebook.documents.markup import address, joined, words
from linebook.model.formats.editions import Change
from linebook.model.values.chainage import Direction, Point, opposite

_ROWS = (
    *("speeds", "speed_notes", "rise_at_front", "gradients", "crossings", "signs", "structures"),
    *("tracks", "traction", "signalling"),
)
_IN_THE_ROWS = (
    *("crossings.connects", "places.connects", "places.boards:km", "chainage", "radio", "operation"),
    *(f"places:{key}" for key in ("kind", "halt", "dispatcher", "note", "marks", "invented", "unconfirmed")),
    *("places.derailers:number", "places.derailers:ends_running"),
    *("provisions", "applies"),  # a row points to each
)
_OF_THE_LINE = ("line:tracks", "line:speed_profiles", "line:speed_group", "line:notes.route")


@dataclass(frozen=True)
class RouteTable(Block):
    kind = "route"

    writer: LineWriter
    direction: Direction
    pointers: dict[Point, list[str]]
    """The links to the provisions, by the spot at which each stands."""
    extra: Sequence[Row] = ()
    within: tuple[int, int] | None = None
    """Cuts the table down to the rows between two positions."""
    title: str = ""
    """By default, the direction."""
    lead: str = ""

    @cached_property
    def _rows(self) -> RouteRows:
        return RouteRows(self.writer, self.direction, self.extra)

    @cached_property
    def lines(self) -> list[RouteLine]:
        within = self.within or (0, self.writer.line.chainage.length)
        return self._rows.lines(self.pointers, self.extra, within)

    @cached_property
    def spots(self) -> list[SpotRow]:
        return spot_rows(self.lines)

    def anchor_at(self, point: Point) -> str:
        """A spot at a jump has two km, and its row has one of them."""
        own = self.writer.anchor(point)
        return own if own in self._anchors else self._first_anchors.get(point.position, "")

    @cached_property
    def _anchors(self) -> set[str]:
        return {line.anchor for line in self.lines}

    @cached_property
    def _first_anchors(self) -> dict[int, str]:
        return {line.position: line.anchor for line in reversed(self.lines)}

    @cached_property
    def way(self) -> dict[str, Any]:
        return way_for_script(self.writer, self.direction, self.lines, list(self._rows.speeds.permanent))

    @cached_property
    def data(self) -> dict[str, Any]:
        writer, line = self.writer, self.writer.line
        other = opposite(self.direction)
        has_long_km = any(each.overlength or max(each.start, each.end) >= 10**6 for each in line.stretches)
        return {
            "lines": self.lines,
            "lead": self.lead,
            "spots": self.spots,
            "rows": self.lines,  # for a book's own template, which may give each line a row
            "profiles": list(line.speed_profiles),
            "sloped": any(each.slope or each.gradient for each in self.lines),
            "posts": line.units.posts,
            "labels": script_labels(writer),
            "ratio": line.units.gradient == "ratio",
            "way": self.way,
            "turn": (writer.towards(other), address(writer.page(other))),
            "stretches": [(stretch.start, stretch.end) for stretch in line.stretches],
            "long_km": line.units.posts == "miles-chains" or has_long_km,
            "fine": any(gradient.permille % 1 for gradient in line.gradients),
            "title": self.title or writer.from_to(self.direction),
            "note": self._note("legend.lowest"),
            "site_note": self._note("legend.lowest-unless-chosen"),
        }

    def _note(self, on_running_lines: str) -> str:
        writer = self.writer
        return joined([writer.t(on_running_lines) if named_tracks(writer.line) else "", writer.note("route")], " ")

    @property
    def marks(self) -> list[Mark]:
        writer = self.writer
        profiles = [
            Mark(OWN_SIGN, code, writer.t("legend.profile", name=writer.say(name)))
            for code, name in writer.line.speed_profiles.items()
        ]
        return [*profiles, *(mark for each in self.lines for mark in each.marks)]

    def openings(self) -> Mapping[str, InForce]:
        return {line.anchor: line.in_force for line in self.lines}

    def prints(self) -> Iterator[Printed]:
        along = None
        if self.within:
            # Its last row gives what holds from there on, and its first what held before.
            along = Along(self.within[0] - 1, self.within[1] + 1, self.direction)
        yield of_line(self.writer.line, *_ROWS, *_IN_THE_ROWS, *_OF_THE_LINE, *SPOTS, along=along)

    def found(self) -> Iterator[Found]:
        units = self.writer.line.units
        slope_unit = "" if units.gradient == "ratio" else units.words["gradient_unit"]
        # Where the speed depends on the train, the search gives it for the reader's.
        is_for_all = not self.writer.line.speed_profiles and not named_tracks(self.writer.line)
        row_of = {line.anchor: row.anchor for row in self.spots for line in row.lines}
        for line in self.lines:
            if line.gradient_ends and line.kind == "gradient" and not line.details:
                continue
            speed = f"{line.kmh} {units.words['speed_unit']}" if line.kmh and is_for_all else ""
            slope = line.gradient and f"{line.gradient} {slope_unit}"
            title = words(line.km, line.km_after, line.title, speed, slope)
            is_place = line.kind in ("place", "halt")
            yield Found(
                row_of[line.anchor],
                title,
                words(line.beside, line.code, *line.details),
                rank=3 if is_place or line.kind == "crossing" else 1,
                kind="place" if is_place else "row",
                names=tuple(filter(None, [words(line.title), line.code])) if is_place else (),
                same=(line.position, words(line.title) or title),  # what both directions have is found once
            )

    def touched_by(self, changes: Sequence[Change]) -> Iterator[str]:
        for change in changes:
            # A gradient is recorded for one direction, and printed for both.
            this_way = change.direction in ("", self.direction) or change.subject == "gradients"
            if change.span and this_way and change.subject in (*_ROWS, "places"):
                yield ""
                yield from (row.anchor for row in self.spots if row.lead.position in change.span)


def route_block(
    writer: LineWriter,
    direction: Direction,
    pointers: dict[Point, list[str]],
    extra: Sequence[Row] = (),
    within: tuple[int, int] | None = None,
) -> RouteTable:
    return RouteTable(writer, direction, pointers, extra, within, units=writer.line.units)
