"""Gradients as each driver meets them, and the heights that they add up to."""

from decimal import Decimal

from linebook.model.chainage import Direction
from linebook.model.line import Line
from linebook.model.lineside import Gradient


def signed(gradient: Gradient, direction: Direction) -> Decimal:
    """Return the gradient in ‰, positive where this direction climbs."""
    as_typed = (gradient.end.position > gradient.start.position) == (direction == "forward")
    return gradient.permille if as_typed else 0 - gradient.permille


def in_order(line: Line) -> list[Gradient]:
    return sorted(line.gradients, key=lambda gradient: gradient.low)


def complete(line: Line, low: int, high: int) -> bool:
    """Tell whether a gradient is given for every metre of a range."""
    for gradient in in_order(line):
        if gradient.low <= low:
            low = max(low, gradient.high)
    return low >= high


def heights(line: Line) -> list[tuple[int, Decimal]]:
    """Return (position, metres above the first place) at each break. Empty if the gradients have a gap."""
    first, last = line.stops[0].km.position, line.stops[-1].km.position
    if not complete(line, first, last):
        return []
    points = [(first, Decimal(0))]
    for gradient in in_order(line):
        position, height = points[-1]
        if (end := min(gradient.high, last)) > position:
            points.append((end, height + signed(gradient, "forward") * (end - position) / 1000))
    return points
