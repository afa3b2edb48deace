"""Checks on a loaded book. A new check is one function, added to a list here."""

from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path

from linebook.check import (
    booklets,
    brakes,
    conflicts,
    crossing_tables,
    line,
    lineside,
    regulations,
    stations,
    temporary,
    trains,
)
from linebook.check.entries import entries, waived
from linebook.model.book import Book, load_book
from linebook.model.line import Line
from linebook.problems import DataError, Problem, has_errors

LINE_CHECKS: list[Callable[[Line, Book], Iterable[Problem]]] = [
    line.places,
    line.speed_gaps,
    line.overlaps,
    lineside.detection,
    lineside.same_spot,
    lineside.speeds,
    lineside.gradients,
    lineside.whistles,
    crossing_tables.tables,
    brakes.sections,
    brakes.adequate,
    stations.stations,
    temporary.restrictions,
    trains.as_typed,
    trains.each_run,
    conflicts.sections,
    conflicts.meets,
]
BOOK_CHECKS: list[Callable[[Book], Iterable[Problem]]] = [
    brakes.tables,
    brakes.falling,
    regulations.numbers,
    regulations.covers,
    regulations.texts,
    booklets.runs,
    booklets.ids,
    booklets.records,
]


def check_book(config_file: Path, day: date | None = None) -> tuple[Book | None, list[Problem]]:
    """Load and check a book. Return it with every problem found, in file order."""
    problems: list[Problem] = []
    try:
        book = load_book(config_file, problems, day)
    except DataError as error:
        return None, sorted({*problems, *error.problems})
    for each in book.lines.values():
        for line_check in LINE_CHECKS:
            problems += line_check(each, book)
    for book_check in BOOK_CHECKS:
        problems += book_check(book)
    waiving = [entry for document in book.documents() for entry in entries(document, book, problems)]
    return book, sorted(set(waived(problems, waiving)))


def open_book(config_file: Path) -> Book:
    """Return a book that has no errors, or raise DataError with all its problems."""
    book, problems = check_book(config_file)
    if book is None or has_errors(problems):
        raise DataError(*problems)
    return book
