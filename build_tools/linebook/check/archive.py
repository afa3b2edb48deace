"""Checks on what a book keeps of its releases: that it is all there, undamaged, and agrees with itself."""

from collections.abc import Iterator

from linebook.days.agreement import disagreeing
from linebook.days.railway import Railway
from linebook.days.shelf import Shelf
from linebook.model.formats.editions import FORMAT
from linebook.model.loaded.book import Book
from linebook.problems import DataError, Problem, choices, warning

_RESTORE = "restore the editions folder from git, and commit all of it with each release"


def whole(railway: Railway) -> list[Problem]:
    """Nothing else can be asked of a railway until this finds nothing."""
    return list(_list_of_releases(railway.sources)) or list(_issued_files(railway))


def _list_of_releases(book: Book) -> Iterator[Problem]:
    at = book.location_of(book.releases_file)
    if not book.releases.releases:
        if any(record.format >= FORMAT for record in book.editions.values()):
            yield Problem(at, "edition", "the list of releases is missing", _RESTORE)
        return

    listed = {(*pair, release.effective) for release in book.releases.releases for pair in release.amendments.items()}
    recorded = {(id_, each.number, each.effective) for id_, record in book.editions.items() for each in record.live}
    for id_, number, day in sorted(listed - recorded):
        message = f"amendment {number} of {id_} was released for {day}, but its record does not say so"
        yield Problem(book.location_of(book.edition_file(id_)), "edition", message, _RESTORE)
    for id_, number, day in sorted(recorded - listed):
        yield Problem(at, "edition", f"amendment {number} of {id_}, for {day}, is in no release", _RESTORE)


def _issued_files(railway: Railway) -> list[Problem]:
    book, archive = railway.sources, railway.archive
    amendments = [each for record in book.editions.values() for each in record.live]
    sources = {each.sources for each in amendments} | {each.sources for each in book.releases.releases}
    names = sorted({*book.releases.files, *sources, *(each.issued for each in amendments)} - {""})

    def state_of_all() -> list[str]:
        """No program can change a file and keep the time of its last change."""
        stats = [(archive.shelf.folder / name).stat() for name in names]
        states = [(each.st_ino, each.st_size, each.st_mtime_ns, each.st_ctime_ns) for each in stats]
        return [repr((names, states, sorted(sources), book.releases.files))]

    return book.memory.recall("issued files", state_of_all, lambda: list(_damaged(railway, names, sources)))


def _damaged(railway: Railway, names: list[str], sources: set[str]) -> Iterator[Problem]:
    book, archive = railway.sources, railway.archive
    for name in names:
        try:
            # Unpacking proves a file. One that still has the checksum from its release needs no such proof.
            if archive.shelf.checksum(name) == book.releases.files.get(name):
                continue
            archive.shelf.get(name)
            if name in sources:
                archive.files(name)
        except DataError as error:
            yield from error.problems


def operating_notices(book: Book) -> Iterator[Problem]:
    shelf = Shelf(book)
    for each in book.operating_notices:
        try:
            if shelf.checksum(each.file) != each.checksum:
                shelf.get(each.file)
        except DataError as error:
            yield from error.problems


def earlier_amendments(book: Book) -> Iterator[Problem]:
    for id_, earlier in book.earlier.items():
        if id_ not in book.booklets and not book.unsound:
            yield warning(earlier.at, "unused-edition", f"there is no booklet '{id_}'", choices(id_, book.booklets))
        elif id_ in book.editions and [x for x in book.editions[id_].amendments if x.entered] != earlier.entered:
            message = "only a booklet's first release reads this file, and its record says otherwise"
            yield warning(earlier.at, "unused-edition", message, "delete this file")


def older_records(railway: Railway) -> Iterator[Problem]:
    """A release cannot make booklets disagree. Records of format 1 and 2 could."""
    book = railway.sources
    files = {booklet: record for record, booklet in railway.renamed.items()}
    for id_, record in railway.records.items():
        valid = record.in_force(book.day)
        if valid is not record.latest and not valid.sources:
            at = book.location_of(book.edition_file(files.get(id_, id_)))
            message = (
                f"amendment {valid.number} is in force, but was not kept, so a later one is published in its place"
            )
            yield warning(at, "edition-not-kept", message, f"keep the old site up until {record.latest.effective}")

    told = set(railway.lost)
    for period in railway.periods:
        if not period.release.migrated:
            continue
        for id_, change in disagreeing(railway, period.release):
            if id_ not in told:
                told.add(id_)
                at = book.location_of(book.edition_file(files.get(id_, id_)))
                day = max(period.first, book.day)
                what = f"the {change.subject.replace('_', ' ')} of {change.document}"
                message = f"from {day} the booklet {id_} disagrees with the rest of the book on {what}"
                yield warning(at, "editions-disagree", message, f"release it again: linebook release --only {id_}")
