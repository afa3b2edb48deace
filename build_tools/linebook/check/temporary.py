"""Checks on temporary restrictions and on edition records."""

from collections.abc import Iterator

from linebook.derive.speeds import highest, steps
from linebook.model.book import Book
from linebook.model.chainage import DIRECTIONS
from linebook.model.line import Line
from linebook.problems import Location, Problem, warning


def restrictions(line: Line, book: Book) -> Iterator[Problem]:
    for each in line.temporary:
        if each.expired(book.day):
            message = f"the restriction ended on {each.valid_to}, so it is no longer shown"
            yield warning(each.where("valid_to"), "expired-restriction", message, "delete it, or extend it")
        top = max(highest(steps(line, way), each.low, each.high) for way in DIRECTIONS if each.holds(way))
        if each.kmh and each.kmh > top > 0:
            message = (
                f"{each.kmh} km/h is above the permanent speed of {top} km/h, and a driver could take it for a rise"
            )
            yield Problem(each.where("kmh"), "speed-above-maximum", message, "correct it")


def records(book: Book) -> Iterator[Problem]:
    for id_ in book.editions.keys() - set(book.booklets) if not book.unsound else ():
        at = Location(book.edition_file(id_).relative_to(book.settings.root).as_posix())
        remedy = "rename the record with its line or regulation, or delete it if the booklet is withdrawn"
        yield warning(at, "unused-edition", f"there is no booklet '{id_}'", remedy)
