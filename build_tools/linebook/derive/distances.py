"""The distance triangle."""

from linebook.model.line import Line


def distances_km(line: Line) -> list[list[int]]:
    """Return whole km between the places, in forward order. Half a km rounds up."""
    positions = [place.km.position for place in line.stops]
    return [[(abs(here - there) + 500) // 1000 for there in positions] for here in positions]
