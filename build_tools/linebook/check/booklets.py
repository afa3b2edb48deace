"""Checks on what gets a booklet: runs, ids and edition records."""

import re
from collections.abc import Iterator
from pathlib import Path

from linebook.derive.ways import legs_of
from linebook.model.book import Book
from linebook.model.editions import missing_file
from linebook.problems import DataError, Location, Problem, choices, warning
from linebook.read.defaults import label_names, languages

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
        numbered = re.fullmatch(r"(.+?)(-timetable)?-((edition|amendment)-\d+|train-.+-bulletin)", id_)
        if other := taken.get(id_.casefold()) or (numbered and numbered[1] in book.ids and numbered[1]):
            yield Problem(record.at, "duplicate-id", f"pdf/{id_}.pdf is kept for {other}", "give this one another id")
        taken[id_.casefold()] = f"the booklet of {record.at.file}"


def records(book: Book) -> Iterator[Problem]:
    def place(path: Path) -> Location:
        return Location(path.relative_to(book.settings.root).as_posix())

    for id_ in book.editions.keys() - set(book.booklets) if not book.unsound else ():
        remedy = "if its source was renamed, `linebook release` renames the record; if it is withdrawn, delete this"
        yield warning(place(book.edition_file(id_)), "unused-edition", f"there is no booklet '{id_}'", remedy)
    for id_, edition in book.editions.items():
        at, valid = place(book.edition_file(id_)), edition.in_force(book.day)
        for name in {name for each in edition.live for name in (each.issued, each.sources) if name}:
            if not (book.issued_folder / name).is_file():
                yield from missing_file(place(book.issued_folder / name)).problems
        if valid is not edition.latest and not valid.sources:
            message = (
                f"amendment {valid.number} is in force, but was not kept, so a later one is published in its place"
            )
            yield warning(at, "edition-not-kept", message, f"keep the old site up until {edition.latest.effective}")
    for id_, earlier in book.earlier.items():
        recorded = [each for each in book.editions[id_].amendments if each.entered] if id_ in book.editions else None
        if id_ not in book.booklets and not book.unsound:
            yield warning(earlier.at, "unused-edition", f"there is no booklet '{id_}'", choices(id_, book.booklets))
        elif recorded not in (None, earlier.entered):
            message = "only a booklet's first release reads this file, and its record says otherwise"
            yield warning(earlier.at, "unused-edition", message, "delete this file")


def labels(book: Book) -> Iterator[Problem]:
    settings = book.settings
    for code in settings.languages:
        if set(label_names(code)).isdisjoint(languages(settings.root)):
            at = settings.source.where("theme") if code == settings.language else settings.options.where("languages")
            message = f"there are no labels for the language '{code}', so linebook's own words print in English"
            yield warning(at, "no-labels", message, f"translate them in templates/labels/{code}.yml")
