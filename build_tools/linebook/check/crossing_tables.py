"""Checks that a crossing warns in time. Within what the relations are good for, a shortfall is only a warning."""

from collections.abc import Iterator
from decimal import Decimal

from linebook.derive.crossings import Approached, Computed, before, computed, critical_time, edges_of
from linebook.model.book import Book
from linebook.model.crossing_tables import Approach, CrossingTable
from linebook.model.line import Line
from linebook.problems import Problem, Severity, warning

LENGTH_TOLERANCE, TIME_TOLERANCE = 0.006, 1
_WIDEST = 200
"""No edge lies further from its crossing, in metres."""


def _severity(within_tolerance: bool) -> Severity:
    return "warning" if within_tolerance else "error"


def tables(line: Line, book: Book) -> Iterator[Problem]:
    seen: dict[str | None, Computed] = {}
    for each in computed(line):
        if seen.setdefault(each.crossing.id, each) is not each:
            yield Problem(
                each.crossing.where("id"), "duplicate-id", f"two crossings are {each.crossing.id}", "correct one"
            )
        yield from _tracks(each)
        for approach in each.table.approaches:
            yield from _inputs(approach, each.table, line)
        for approached in each.approaches:
            yield from _in_time(approached, each)


def _tracks(each: Computed) -> Iterator[Problem]:
    for track in each.table.tracks:
        if not 0 <= before(each.crossing.km, track.edge, track.direction) <= _WIDEST:
            message = f"this is not the edge that {track.direction} trains reach first"
            yield Problem(track.where("edge"), "bad-value", message, "give a km just before the crossing's own")
        if track.tks is not None and (short := (tk := critical_time(track, each.table)) - track.tks) > 0:
            message = f"at {each.crossing.id}, tks is {track.tks} s, which is {short:.1f} s below tk = {tk:.1f} s"
            yield Problem(
                track.where("tks"), "time-set-too-short", message, "set it higher", _severity(short <= TIME_TOLERANCE)
            )
        if track.tas is not None and track.ta is not None and track.tas < track.ta:
            message = f"at {each.crossing.id}, tAs is {track.tas} s, which is {track.ta - track.tas} s below tA"
            yield Problem(track.where("tAs"), "time-set-too-short", message, "set it higher")


def _inputs(approach: Approach, table: CrossingTable, line: Line) -> Iterator[Problem]:
    edges, way = edges_of(approach, table), approach.direction
    if not edges:
        track = f" for track {approach.track}" if approach.track else ""
        yield Problem(approach.at, "missing", f"the table has no {way} edge{track}", "add it under `tracks`")
    elif len(edges) > 1:
        yield Problem(
            approach.at, "missing", "the edges of the tracks differ, and 'track' is missing", "add `track: …`"
        )
    elif approach.start and before(min(edges), approach.start, way) < 0:
        message = f"the warning starts behind the crossing for a train that runs {way}"
        yield Problem(approach.where("start"), "outside-approach", message, "correct `start` or `direction`")
    else:
        far = before(min(edges), approach.start, way) if approach.start else line.chainage.length
        for point, _ in approach.speeds.changes if approach.speeds else ():
            if not 0 <= (near := before(min(edges), point, way)) <= far:
                message = (
                    f"the speed change at km {line.chainage.spell(point)} is outside the approach, or out of order"
                )
                remedy = "list the changes between `start` and the crossing's edge, in running order"
                yield Problem(approach.where("speeds"), "outside-approach", message, remedy)
                break
            far = near


def _in_time(each: Approached, table: Computed) -> Iterator[Problem]:
    approach = each.approach
    name = " ".join(filter(None, [approach.name, f"({approach.route})" * bool(approach.route)])) or approach.direction
    late = Decimal(f"{float(approach.tzvs) - (each.spare or 0):.1f}")
    speeds = (
        ""
        if approach.speeds
        else f" at the line's {max([each.speeds.first, *(v for _, v in each.speeds.changes)])} km/h"
    )
    head = f"crossing {table.crossing.id} warns {late or 'under 0.1'} s too late on approach {name}{speeds}"
    if each.too_short and each.lps is not None:
        within = each.lp - each.lps <= LENGTH_TOLERANCE * each.lp and approach.tzvs <= TIME_TOLERANCE
        message = f"{head}: it is {each.lps} m long, and Lp is {each.whole_lp} m"
        yield Problem(
            approach.where("start"),
            "late-warning",
            message,
            "start the warning earlier, or lower the speed",
            _severity(within),
        )
    elif each.delayed_too_long and each.tzv is not None:
        message = f"{head}: tzvs is {approach.tzvs} s, and tzv is {each.tzv} s"
        within = approach.tzvs - max(each.tzv, 0) <= TIME_TOLERANCE
        yield Problem(
            approach.where("tzvs"), "late-warning", message, "shorten the delay, or lower the speed", _severity(within)
        )
    if each.held_too_briefly:
        message = f"at {table.crossing.id}, tns is below tn on approach {name}"
        yield warning(approach.where("tns"), "time-set-too-short", message, "set it higher")
