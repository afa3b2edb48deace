"""Required brake percentages."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from linebook.derive.speeds import highest, open_line, steps
from linebook.model.brakes import BrakeSection, BrakeTable
from linebook.model.chainage import Direction, Point
from linebook.model.line import Line


def required_percentage(table: BrakeTable, gradient: Decimal | int, speed: Decimal | int) -> int | None:
    """Return the brake percentage, or None where the table does not permit the speed."""
    # Between two rows the steeper applies, between two columns the faster: interpolating would under-brake the train.
    row = min((row for row in table.rows if row >= abs(Decimal(gradient))), default=None)
    if row is None:
        return None
    return next((cell for column, cell in zip(table.speeds, table.rows[row], strict=False) if column >= speed), None)


def braked_mass(mass: Decimal, percentage: int) -> Decimal:
    return mass * percentage / 100


@dataclass(frozen=True)
class Requirement:
    """What one section asks of a train in one direction."""

    section: BrakeSection
    start: Point
    end: Point
    descent: Decimal
    ascent: Decimal | None
    top_speed: int
    percentages: dict[int, tuple[int, ...]]
    """Speed: the percentage for each axle class. What is left out is not permitted."""

    def percentage(self, speed: int, axle_class: int = 0) -> int | None:
        cells = next((cells for column, cells in self.percentages.items() if column >= speed), ())
        return cells[axle_class] if axle_class < len(cells) else None


def requirements(line: Line, direction: Direction, tables: Mapping[str, BrakeTable]) -> list[Requirement]:
    """Return the line's brake sections in running order."""
    cut, found = steps(line, direction), []
    for section in line.brakes.sections if line.brakes else ():
        if not section.holds(direction):
            continue
        start, end = section.ends(direction)
        descent, ascent = section.descent, section.ascent
        if start != section.start and ascent is not None:
            descent, ascent = ascent, descent
        top = highest(cut, *open_line(line, section.low, section.high))
        percentages = dict(sorted(section.percentages.items()))
        if not percentages and section.table and section.table in tables:
            percentages = _from_table(tables[section.table], descent, top)
        found.append(Requirement(section, start, end, descent, ascent, top, percentages))
    return sorted(found, key=lambda found: found.start.position, reverse=direction == "backward")


def _from_table(table: BrakeTable, descent: Decimal, top_speed: int) -> dict[int, tuple[int, ...]]:
    # A general table knows no axle classes. Its values count for the first, so that longer trains are not admitted.
    last = next((speed for speed in table.speeds if speed >= top_speed), table.speeds[-1])
    cells = {speed: required_percentage(table, descent, speed) for speed in table.speeds if speed <= last}
    return {speed: (cell,) for speed, cell in cells.items() if cell is not None}


def tables_of(line: Line) -> list[str]:
    """Return the ids of the general tables that a line's booklet carries."""
    if not line.brakes:
        return []
    named = sorted({section.table for section in line.brakes.sections if section.table})
    return list(dict.fromkeys([*line.brakes.tables, *named]))
