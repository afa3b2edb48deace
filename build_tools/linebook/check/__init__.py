"""Checks on a loaded book. A new check is one function, added to a list here."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from linebook.check import (
    booklets,
    brakes,
    conflicts,
    crossing_tables,
    descents,
    junctions,
    line,
    lineside,
    main_lines,
    network,
    pictures,
    proportions,
    regulations,
    stations,
    temporary,
    trains,
)
from linebook.check.entries import Waiver, entries, waived
from linebook.machine import core_count, in_background
from linebook.model.book import Book, load_book
from linebook.model.line import Line
from linebook.model.units import Units
from linebook.problems import DataError, Problem, has_errors

LINE_CHECKS: list[Callable[[Line, Book], Iterable[Problem]]] = [
    line.places,
    line.speed_gaps,
    line.overlaps,
    lineside.detection,
    lineside.same_spot,
    lineside.speeds,
    lineside.hidden_speeds,
    lineside.carets,
    lineside.gradients,
    lineside.whistles,
    crossing_tables.tables,
    brakes.sections,
    brakes.adequate,
    descents.sections,
    descents.places,
    descents.each_other,
    stations.stations,
    proportions.places,
    proportions.trains,
    temporary.restrictions,
    trains.as_typed,
]
"""These may use the shared tables and vehicles, but no other line and no regulation: those may not be read yet."""
TRAIN_CHECKS: list[Callable[[Line, Book], Iterable[Problem]]] = [
    temporary.delays,
    main_lines.running_lines,
    main_lines.profiles,
    main_lines.vehicles,
    network.trains,
    trains.each_train,
    conflicts.sections,
    conflicts.meets,
    conflicts.tracks,
]
"""These need the trains' ways, and so all lines."""
BOOK_CHECKS: list[Callable[[Book], Iterable[Problem]]] = [
    brakes.tables,
    brakes.falling,
    regulations.numbers,
    regulations.covers,
    regulations.texts,
    pictures.readable,
    proportions.vehicles,
    junctions.junctions,
    network.duties,
    booklets.runs,
    booklets.ids,
    booklets.labels,
    booklets.records,
]
_BATCH = 10
"""So many lines are worth a process, which checks them while the next are read."""
Findings = tuple[list[Problem], list[Waiver]]


def check_book(config_file: Path, day: date | None = None) -> tuple[Book | None, list[Problem]]:
    """Load and check a book. Return it with every problem found, in file order."""
    problems: list[Problem] = []
    waiting: list[Line] = []
    begun: list[Callable[[], Findings]] = []

    def loaded(each: Line, book: Book) -> None:
        waiting.append(each)
        if len(waiting) == _BATCH:
            begun.append(in_background(partial(_lines, waiting[:], book)))
            waiting.clear()

    try:
        book = load_book(config_file, problems, day, loaded)
    except DataError as error:
        return None, sorted({*problems, *error.problems})
    lines = list(book.lines.values())
    size = max(-(-len(lines) // core_count()), _BATCH) if book.traffic else len(lines) or 1
    begun += (in_background(partial(_trains, lines[n : n + size], book)) for n in range(size, len(lines), size))
    found = [_lines(waiting, book), _trains(lines[:size], book), _shared(book), *(result() for result in begun)]
    problems += (problem for each, _ in found for problem in each)
    return book, sorted(set(waived(problems, [waiver for _, each in found for waiver in each])))


def _in(units: Units, problem: Problem) -> Problem:
    """Checks write metric figures."""
    return replace(problem, message=units.reworded(problem.message), remedy=units.reworded(problem.remedy))


def _lines(lines: list[Line], book: Book) -> Findings:
    problems = [_in(each.units, problem) for each in lines for check in LINE_CHECKS for problem in check(each, book)]
    return problems, [waiver for each in lines for waiver in entries(each, book, problems)]


def _trains(lines: list[Line], book: Book) -> Findings:
    return [_in(each.units, problem) for each in lines for check in TRAIN_CHECKS for problem in check(each, book)], []


def _shared(book: Book) -> Findings:
    problems = [_in(book.settings.options.units, problem) for check in BOOK_CHECKS for problem in check(book)]
    others = (document for document in book.documents() if not isinstance(document, Line))
    return problems, [waiver for document in others for waiver in entries(document, book, problems)]


def open_book(config_file: Path) -> Book:
    """Return a book that has no errors, or raise DataError with all its problems."""
    book, problems = check_book(config_file)
    if book is None or has_errors(problems):
        raise DataError(*problems)
    return book
