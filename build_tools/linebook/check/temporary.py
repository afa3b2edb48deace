"""Checks on temporary restrictions."""

from collections.abc import Iterator

from linebook.check.lineside import is_unlikely, unlikely_speed
from linebook.derive.speeds import highest, steps
from linebook.model.book import Book
from linebook.model.chainage import DIRECTIONS
from linebook.model.line import Line
from linebook.problems import Problem, warning


def restrictions(line: Line, book: Book) -> Iterator[Problem]:
    for each in line.temporary:
        if each.expired(book.day):
            message = f"the restriction ended on {each.valid_to}, so it is no longer shown"
            yield warning(each.where("valid_to"), "expired-restriction", message, "delete it, or extend it")
        if each.kmh and is_unlikely(each.kmh):
            yield unlikely_speed(each.where("kmh"), each.kmh)
        top = max(highest(steps(line, way), each.low, each.high) for way in DIRECTIONS if each.holds(way))
        if each.kmh and each.kmh > top > 0:
            message = (
                f"{each.kmh} km/h is above the permanent speed of {top} km/h, and a driver could take it for a rise"
            )
            yield Problem(each.where("kmh"), "speed-above-maximum", message, "correct it")
