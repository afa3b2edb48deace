"""Checks on a loaded book. A new check is one function, added to a list here."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import partial
from pathlib import Path

from linebook.cache.memory import known, remembered
from linebook.check import (
    archive,
    booklets,
    brakes,
    crossing_tables,
    descents,
    general_notices,
    junctions,
    line,
    lineside,
    network,
    pictures,
    proportions,
    regulations,
    restrictions,
    stations,
    track_graph,
    trains,
    working,
)
from linebook.check.entries import Waiver, entries, in_units, waived
from linebook.check.working import TRAIN_CHECKS
from linebook.days.railway import Railway, railway_of
from linebook.machine import core_count, in_background
from linebook.model.formats.line import Line
from linebook.model.formats.regulations import Article, Cover
from linebook.model.loaded.book import Book, load_book
from linebook.model.loaded.memory import Memory
from linebook.model.values.base import Record
from linebook.problems import DataError, LinebookError, Problem, has_errors
from linebook.progress import doing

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
    brakes.covering,
    brakes.adequate,
    descents.sections,
    descents.places,
    descents.each_other,
    stations.stations,
    track_graph.platforms,
    track_graph.signs,
    proportions.places,
    proportions.trains,
    trains.as_typed,
]
"""These may use the shared tables and vehicles, but no other line and no regulation: those may not be read yet."""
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
    archive.earlier_amendments,
    archive.operating_notices,
]
_BATCH = 10
"""So many lines are worth a process, which checks them while the next are read."""
Findings = tuple[list[Problem], list[Waiver]]


def check_book(
    config_file: Path,
    day: date | None = None,
    *,
    records_of: Book | None = None,
    memory: Memory | None = None,
    unsaved: Mapping[Path, bytes | None] = {},
    states: Mapping[str, object] = {},
) -> tuple[Book | None, list[Problem]]:
    """Load and check a book. Return it with every problem found, in file order.

    `records_of` is the book whose releases these sources go with, if they are a copy without them. With a `memory`,
    only what has changed is read and checked again. `unsaved` and `states` are those of a `Folder`.
    """
    problems: list[Problem] = []
    waiting: list[Line] = []
    begun: list[Callable[[], Findings]] = []

    def loaded(each: Line, book: Book) -> None:
        waiting.append(each)
        if len(waiting) == _BATCH:
            begun.append(in_background(partial(_lines, waiting[:], book)))
            waiting.clear()

    try:
        released = bool(records_of and records_of.editions)
        book = load_book(
            config_file,
            problems,
            day,
            None if memory else loaded,
            released=released,
            memory=memory,
            unsaved=unsaved,
            states=states,
        )
    except DataError as error:
        return None, sorted({*problems, *error.problems})
    doing("checking")
    lines = list(book.lines.values())
    if memory and not has_errors(problems):
        found = _what_has_changed(book)
    else:
        size = max(-(-len(lines) // core_count()), _BATCH) if book.traffic else len(lines) or 1
        begun += (in_background(partial(_trains, lines[n : n + size], book)) for n in range(size, len(lines), size))
        unchecked = lines if memory else waiting
        found = [_lines(unchecked, book), _trains(lines[:size], book), _shared(book), *(result() for result in begun)]
    problems += (problem for each, _ in found for problem in each)
    waivers = [waiver for _, each in found for waiver in each]

    if records_of:
        book.editions, book.releases = records_of.editions, records_of.releases
        book.once("railway", lambda: Railway(book, shelf=railway_of(records_of).archive.shelf))
    if book.editions or book.releases.releases:
        book = _check_each_day(book, problems, waivers, trusted=bool(records_of))
    else:
        problems += (
            problem for line in lines for problem in restrictions.on_its_line(line.id, line.restrictions, book)
        )
        problems += working.notices(book)
        for notice in (each for each in book.notices.values() if not each.expired(book.day)):
            problems += general_notices.general(notice, book)
            waivers += entries(notice, book, problems)
    return book, sorted(set(waived(problems, waivers)))


def _what_has_changed(book: Book) -> list[Findings]:
    """Check the lines and regulations for which the cache has no findings."""

    def of_a_line(id_: str, view: Book) -> Findings:
        problems, waivers = _lines([view.lines[id_]], view)
        return problems + _trains([view.lines[id_]], view)[0], waivers

    def of_a_regulation(id_: str, view: Book) -> Findings:
        return _entries([view.regulations[id_].cover, *view.regulations[id_].articles], view)

    checks = {f"check line {id_}": partial(of_a_line, id_) for id_ in book.lines}
    checks |= {f"check regulation {id_}": partial(of_a_regulation, id_) for id_ in book.regulations}
    found = {purpose: known(book, purpose) for purpose in checks}
    missing = [purpose for purpose, findings in found.items() if not findings]

    def check(purposes: list[str]) -> list[Findings]:
        return [remembered(book, each, checks[each]) for each in purposes]

    size = max(-(-len(missing) // core_count()), _BATCH)
    begun = [in_background(partial(check, missing[n : n + size])) for n in range(size, len(missing), size)]
    own = [*check(missing[:size]), _shared(book, with_regulations=False)]
    return [*own, *(each for results in (*found.values(), *(result() for result in begun)) for each in results)]


def _check_each_day(book: Book, problems: list[Problem], waivers: list[Waiver], *, trusted: bool) -> Book:
    """Check the sources against what is released. Return them with each restriction at its spot on the ground."""
    railway = railway_of(book)
    if not trusted and not any(each.code == "edition" for each in problems):
        problems += archive.whole(railway)
    if has_errors(problems):
        problems += restrictions.as_typed(book)
        return book
    try:
        problems += () if trusted else archive.older_records(railway)
        found, own = restrictions.in_each_edition(railway)
        draft = railway.draft
    except DataError as error:
        problems += error.problems
        return book
    except LinebookError as error:
        message, _, remedy = str(error).partition("\n  ")
        problems.append(Problem(book.location_of(book.releases_file), "edition", message, remedy))
        return book
    problems += found
    waivers += own
    return draft


def check_release(book: Book) -> list[Problem]:
    """Return the errors in sources that are about to be released, and that were put together from other states."""
    lines = list(book.lines.values())
    found = (_lines(lines, book), _trains(lines, book), _shared(book))
    return [problem for each, _ in found for problem in each if problem.severity == "error"]


def _lines(lines: list[Line], book: Book) -> Findings:
    problems = [
        in_units(each.units, problem) for each in lines for check in LINE_CHECKS for problem in check(each, book)
    ]
    return problems, [waiver for each in lines for waiver in entries(each, book, problems)]


def _trains(lines: list[Line], book: Book) -> Findings:
    return [
        in_units(each.units, problem)
        for each in lines
        for check in (trains.calendars, track_graph.connections, *TRAIN_CHECKS)
        for problem in check(each, book)
    ], []


def _shared(book: Book, *, with_regulations: bool = True) -> Findings:
    problems = [in_units(book.settings.options.units, problem) for check in BOOK_CHECKS for problem in check(book)]
    apart = (Line,) if with_regulations else (Line, Cover, Article)
    own, waivers = _entries([document for document in book.documents() if not isinstance(document, apart)], book)
    return problems + own, waivers


def _entries(documents: list[Record], book: Book) -> Findings:
    problems: list[Problem] = []
    return problems, [waiver for document in documents for waiver in entries(document, book, problems)]


def open_book(config_file: Path) -> Book:
    """Return a book that has no errors, or raise DataError with all its problems."""
    book, problems = check_book(config_file)
    if book is None or has_errors(problems):
        raise DataError(*problems)
    return book
