"""The route table of one direction: everything that the driver meets, in running order."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from linebook.derive.gradients import signed
from linebook.derive.speeds import Step, steps
from linebook.model.base import Entry
from linebook.model.chainage import Direction, Point
from linebook.model.line import Line
from linebook.model.lineside import Speed

# What comes first among rows at one spot.
_ORDER = (
    "structure-end",
    "jump",
    "place",
    "crossing",
    "sign",
    "structure",
    "speed",
    "remark",
    "gradient",
    "pointer",
    "temporary",
)


@dataclass(frozen=True)
class Row:
    """`kind` is place, speed, gradient, crossing, sign, structure, jump, or remark for a limit that is hidden."""

    kind: str
    point: Point
    entry: Entry | None = None
    until: Point | None = None
    """Where a gradient or a structure ends, or the km that a jump leads to."""
    closing: bool = False
    kmh: int | None = None
    group_kmh: int | None = None
    at_front: bool = False
    limits: tuple[Speed, ...] = ()
    """The limits whose reasons are printed in this row."""
    permille: Decimal | None = None


def route(line: Line, direction: Direction, extra: Iterable[Row] = ()) -> list[Row]:
    rows = [
        *extra,
        *_boards(line, direction),
        *_jumps(line, direction),
        *(Row("place", place.km, place) for place in line.stops),
        *(Row("crossing", crossing.km, crossing) for crossing in line.crossings),
        *(Row("sign", sign.km, sign) for sign in line.signs if sign.holds(direction)),
        *_ranges(line, direction),
        *speed_rows(line, direction),
    ]
    sign = 1 if direction == "forward" else -1

    def order(row: Row) -> tuple[int, int, str]:
        # The last term keeps the order of a file's lists from showing in print.
        name = f"{getattr(row.entry, 'kind', '')} {getattr(row.entry, 'name', '')}"
        return sign * row.point.position, _ORDER.index("structure-end" if row.closing else row.kind), name

    return sorted(rows, key=order)


def opposite(direction: Direction) -> Direction:
    return "backward" if direction == "forward" else "forward"


def _boards(line: Line, direction: Direction) -> Iterator[Row]:
    for place in line.stops:
        for board in place.boards:
            if (board.km.position < place.km.position) == (direction == "forward"):
                yield Row("sign", board.km, board)


def _jumps(line: Line, direction: Direction) -> Iterator[Row]:
    for position in line.chainage.offsets[1:-1]:
        left, entered = line.chainage.point(position, opposite(direction)), line.chainage.point(position, direction)
        yield Row("jump", left, until=entered)


def _ranges(line: Line, direction: Direction) -> Iterator[Row]:
    def ends(start: Point, end: Point) -> tuple[Point, Point]:
        return line.chainage.point(start.position, direction), line.chainage.point(end.position, opposite(direction))

    for gradient in line.gradients:
        start, end = ends(*gradient.ends(direction))
        yield Row("gradient", start, gradient, end, permille=signed(gradient, direction))
    for structure in line.structures:
        if structure.holds(direction):
            start, end = ends(*structure.ends(direction))
            yield Row("structure", start, structure, end)
            yield Row("structure", end, structure, closing=True)


def speed_rows(line: Line, direction: Direction) -> Iterator[Row]:
    cut = steps(line, direction)[:: 1 if direction == "forward" else -1]
    deciding, told = {id(limit) for step in cut for limit in step.deciding}, set[int]()
    for before, step in pairwise([Step(0, 0, None, None, ()), *cut]):
        point = line.chainage.point(step.low if direction == "forward" else step.high, direction)
        # A reason is printed once, where its limit first decides; for one that lower limits hide, where it begins.
        shown = [limit for limit in step.deciding if id(limit) not in told]
        hidden = [limit for limit in step.limits if id(limit) not in deciding and id(limit) not in told]
        told.update(map(id, shown + hidden))
        if (step.kmh, step.group_kmh) != (before.kmh, before.group_kmh):
            front = _rises_at_front(before, step)
            yield Row("speed", point, kmh=step.kmh, group_kmh=step.group_kmh, at_front=front, limits=_explained(shown))
        else:
            hidden += shown
        if remarks := _explained(hidden):
            yield Row("remark", point, limits=remarks)


def _explained(limits: list[Speed]) -> tuple[Speed, ...]:
    told = (limit for limit in limits if limit.reason or limit.note or limit.marks or limit.invented)
    return tuple(sorted(told, key=lambda limit: (limit.kmh or 999, limit.reason, str(limit.note), limit.marks)))


def _rises_at_front(before: Step, step: Step) -> bool:
    """Speed may rise at the front only if every lower limit that ends here allows it."""
    if not before.kmh or not step.kmh:
        return False
    staying, for_group = {id(limit) for limit in step.limits}, step.group_kmh or step.kmh
    ending = [
        limit
        for limit in before.limits
        if id(limit) not in staying
        and ((limit.kmh or step.kmh) < step.kmh or (limit.group_kmh or for_group) < for_group)
    ]
    return bool(ending) and step.kmh >= before.kmh and all(limit.rise_at_front for limit in ending)
