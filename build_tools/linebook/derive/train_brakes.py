"""What the brake sections that a train runs over ask of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from linebook.derive.brakes import Requirement
from linebook.derive.speeds import Step, highest


@dataclass(frozen=True)
class Demand:
    requirement: Requirement
    """Its top speed is that of this train, on its part of the section."""
    percentage: int | None
    """None if the section admits the train at no speed."""
    capped: bool
    """The section has no percentage for the speed that the train could otherwise run."""


def demands(
    sections: Sequence[Requirement], cut: Sequence[Step], span: tuple[int, int], max_kmh: float | None, axle_class: int
) -> list[Demand]:
    found = []
    for each in sections:
        low, high = max(span[0], each.section.low), min(span[1], each.section.high)
        if low < high:
            speed = min(each.top_speed, highest(cut, low, high), max_kmh or each.top_speed)
            given = [column for column in each.percentages if each.percentage(column, axle_class) is not None]
            top = min(speed, max(given, default=speed))
            found.append(Demand(replace(each, top_speed=top), each.percentage(top, axle_class), top < speed))
    return found


def covered(found: Sequence[Demand], span: tuple[int, int]) -> bool:
    sections = (each.requirement.section for each in found)
    return sum(min(span[1], each.high) - max(span[0], each.low) for each in sections) >= span[1] - span[0]
