"""The parts of lines that a driver's run is made of."""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from linebook.model.book import Book, index
from linebook.model.chainage import Direction
from linebook.model.line import Line
from linebook.model.places import Place
from linebook.model.regulations import Scope
from linebook.model.runs import Run
from linebook.problems import choices, refusal


class Leg(NamedTuple):
    line: Line
    start: Place
    end: Place

    @property
    def direction(self) -> Direction:
        return "forward" if self.start.km.position < self.end.km.position else "backward"

    @property
    def span(self) -> tuple[int, int]:
        low, high = sorted((self.start.km.position, self.end.km.position))
        return low, high

    def touches(self, low: int, high: int) -> bool:
        """A range must share some metres with the leg; a spot may lie at its end."""
        return low < self.span[1] and high > self.span[0] if low < high else self.span[0] <= low <= self.span[1]


def on_leg(scope: Scope, leg: Leg) -> bool:
    spans = [(place.position, place.position) for place in scope.places]
    if scope.start and scope.end:
        spans.append((min(scope.start, scope.end).position, max(scope.start, scope.end).position))
    return scope.holds(leg.direction) and (not spans or any(leg.touches(*span) for span in spans))


def _twin(place: Place, line: Line) -> Place | None:
    """Two places of one name but different codes are not the same."""
    named = next((found for _, name in place.name.variants if (found := line.place_named(name))), None)
    if named and not (named.code and place.code and named.code != place.code):
        return named
    return next((each for each in line.stops if place.code and each.code == place.code), None)


def _ways(starts: list[tuple[Line, Place]], goal: str, lines: list[Line]) -> list[list[Leg]]:
    """Return the ways with the fewest changes of line. Two for each line are enough to show that there is a choice."""
    front: list[tuple[list[Leg], Line, Place]] = [([], line, place) for line, place in starts]
    unused = [line for line in lines if all(line is not used for used, _ in starts)]
    while front:
        ends = ((legs, line, place, line.place_named(goal)) for legs, line, place in front)
        if found := [[*legs, Leg(line, place, end)] for legs, line, place, end in ends if end and end is not place]:
            return found

        def onto(other: Line, reached: list[tuple[list[Leg], Line, Place]]) -> Iterator[tuple[list[Leg], Line, Place]]:
            for legs, line, start in reached:
                for place in (place for place in line.stops if place is not start):
                    if twin := _twin(place, other):
                        yield [*legs, Leg(line, start, place)], other, twin

        front = [each for other in unused for each in islice(onto(other, front), 2)]
        unused = [line for line in unused if all(line is not used for _, used, _ in front)]
    return []


def legs_of(run: Run, book: Book) -> list[Leg]:
    """Raise DataError if there is no way, or more than one."""
    for id_ in (id_ for id_ in run.lines if id_ not in book.lines):
        raise refusal(run.where("lines"), "unknown-line", f"there is no line '{id_}'", choices(id_, book.lines))
    lines = [line for id_, line in book.lines.items() if not run.lines or id_ in run.lines]
    stages = [(run.start, "from"), *((name, "via") for name in run.via), (run.end, "to")]
    for name, key in stages:
        if not any(line.place_named(name) for line in lines):
            remedy = choices(name, (known for line in lines for known in line.names))
            raise refusal(run.where(key), "unknown-place", f"no line has a place '{name}'", remedy)
    legs: list[Leg] = []
    for (name, _), (goal, key) in pairwise(stages):
        starts = ((line, _twin(legs[-1].end, line) if legs else line.place_named(name)) for line in lines)
        ways = _ways([(line, place) for line, place in starts if place], goal, lines)
        if not ways:
            remedy = "name two different places; lines connect where a place has the same name or code on both"
            raise refusal(run.where(key), "no-way", f"no way leads from {name} to {goal}", remedy)
        if len(ways) > 1:
            both = " or ".join(", ".join(f"{leg.line.id} to {leg.end.name}" for leg in way) for way in ways[:2])
            raise refusal(
                run.where(key),
                "no-way",
                f"from {name} to {goal} there is a choice: {both}",
                "add a place to `via`, or list the `lines`",
            )
        for leg in ways[0]:
            goes_on = legs and legs[-1].line is leg.line and legs[-1].direction == leg.direction
            legs.append(leg._replace(start=legs.pop().start) if goes_on else leg)
    return legs


@index
def ways_of_runs(book: Book) -> dict[str, list[Leg]]:
    return {id_: legs_of(run, book) for id_, run in book.runs.items()}
