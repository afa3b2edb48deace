"""Checks on what gets a booklet: runs, ids and edition records."""

from collections.abc import Iterator

from linebook.derive.ways import legs_of
from linebook.model.book import Book
from linebook.problems import DataError, Location, Problem, warning

_ENDINGS = ("timetable", "timetable-fold", "fold", "bulletin", "crossings", "graph-a4", "graph-a3", "graph-blank")


def runs(book: Book) -> Iterator[Problem]:
    whole = not book.unsound and not any("places" in line.damaged for line in book.lines.values())
    for run in book.runs.values() if whole else ():
        try:
            legs_of(run, book)
        except DataError as error:
            yield from error.problems


def ids(book: Book) -> Iterator[Problem]:
    """All booklets and sheets share the folder pdf/."""
    documents = [
        *book.lines.items(),
        *((id_, each.cover) for id_, each in book.regulations.items()),
        *book.runs.items(),
    ]
    taken = {f"{id_}-{ending}".casefold(): id_ for id_ in book.ids for ending in _ENDINGS}
    for id_, record in documents:
        if other := taken.get(id_.casefold()):
            yield Problem(record.at, "duplicate-id", f"pdf/{id_}.pdf is kept for {other}", "give this one another id")
        taken[id_.casefold()] = f"the booklet of {record.at.file}"


def records(book: Book) -> Iterator[Problem]:
    for id_ in book.editions.keys() - set(book.booklets) if not book.unsound else ():
        at = Location(book.edition_file(id_).relative_to(book.settings.root).as_posix())
        remedy = "rename the record with its line or regulation, or delete it if the booklet is withdrawn"
        yield warning(at, "unused-edition", f"there is no booklet '{id_}'", remedy)
