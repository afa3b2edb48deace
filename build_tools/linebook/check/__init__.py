"""Checks on a loaded book. A new check is one function, added to a list here."""

from collections.abc import Callable, Iterable
from datetime import date
from functools import partial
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
from linebook.check.entries import Waiver, entries, waived
from linebook.machine import on_all_cores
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
_WORTH_SHARING = 20
"""The number of lines from which other processes save more than they cost."""


def check_book(config_file: Path, day: date | None = None) -> tuple[Book | None, list[Problem]]:
    """Load and check a book. Return it with every problem found, in file order."""
    problems: list[Problem] = []
    try:
        book = load_book(config_file, problems, day)
    except DataError as error:
        return None, sorted({*problems, *error.problems})
    jobs = [partial(_shared, book), *(partial(_line, each, book) for each in book.lines.values())]
    found = on_all_cores(jobs) if len(jobs) > _WORTH_SHARING else [job() for job in jobs]
    problems += (problem for each, _ in found for problem in each)
    return book, sorted(set(waived(problems, [waiver for _, each in found for waiver in each])))


def _line(each: Line, book: Book) -> tuple[list[Problem], list[Waiver]]:
    problems = [problem for check in LINE_CHECKS for problem in check(each, book)]
    return problems, entries(each, book, problems)


def _shared(book: Book) -> tuple[list[Problem], list[Waiver]]:
    problems = [problem for check in BOOK_CHECKS for problem in check(book)]
    others = (document for document in book.documents() if not isinstance(document, Line))
    return problems, [waiver for document in others for waiver in entries(document, book, problems)]


def open_book(config_file: Path) -> Book:
    """Return a book that has no errors, or raise DataError with all its problems."""
    book, problems = check_book(config_file)
    if book is None or has_errors(problems):
        raise DataError(*problems)
    return book
