"""Checks on brake tables and on the sections that use them."""

from collections.abc import Iterator

from linebook.model.book import Book
from linebook.model.brakes import BrakeTable
from linebook.model.line import Line
from linebook.problems import Location, Problem, choices


def row_at(table: BrakeTable, index: int) -> Location:
    rows = table.source["rows"]
    at: Location = rows.key_at[list(rows)[index]]
    return at


def tables(book: Book) -> Iterator[Problem]:
    for table in book.brake_tables.values():
        if not table.in_order:
            yield Problem(table.where("speeds"), "bad-value", "the speeds do not rise", "list them from the lowest up")
        for index, cells in enumerate(table.rows.values()):
            if len(cells) > len(table.speeds):
                message = f"the row has {len(cells)} values for {len(table.speeds)} speeds"
                yield Problem(row_at(table, index), "bad-value", message, "give one whole number for each speed")


def sections(line: Line, book: Book) -> Iterator[Problem]:
    if not line.brakes:
        return
    named = [(name, line.brakes.where("tables")) for name in line.brakes.tables]
    named += [(section.table, section.where("table")) for section in line.brakes.sections if section.table]
    for name, at in named:
        if name not in book.brake_tables and name not in book.unsound:
            yield Problem(at, "unknown-table", f"there is no brake table '{name}'", choices(name, book.brake_tables))
    classes = len(line.brakes.axles) or 1
    for section in line.brakes.sections:
        if any(len(cells) > classes for cells in section.percentages.values()):
            message = "there are more percentages than axle classes"
            yield Problem(section.where("percentages"), "bad-value", message, "list the classes under `brakes.axles`")
