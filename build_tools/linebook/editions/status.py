"""Where a booklet stands against its edition record."""

from dataclasses import dataclass, replace

from linebook.compare.book_facts import BookFacts
from linebook.compare.changes import between_editions
from linebook.compare.renaming import paired_documents
from linebook.model.book import Book, index
from linebook.model.editions import Amendment, Change, Difference, Edition


@dataclass(frozen=True)
class EditionStatus:
    edition: Edition
    unreleased: list[Change]
    number: int | None = None
    """Of the amendment in force. By default the latest."""

    @property
    def marked(self) -> list[Change]:
        """The changes that the site points out in the sources as they are."""
        return self.unreleased or self.edition.latest.changes

    @property
    def shown(self) -> list[Amendment]:
        """The amendment in force, and the coming ones. One that format 1 kept nothing of cannot be shown."""
        latest = self.edition.latest
        return [
            each
            for each in self.edition.live
            if each.number >= (latest.number if self.number is None else self.number)
            if each.sources or (each is latest and not self.unreleased)
        ]


@index
def amendments_in_force(book: Book) -> dict[str, int]:
    return {id_: edition.in_force(book.day).number for id_, edition in book.editions.items()}


@index
def renamed_records(book: Book) -> dict[str, str]:
    """Map each booklet whose source was renamed to the id that its record still has."""
    left, found = book.editions.keys() - set(book.booklets), dict[str, str]()
    new = [id_ for id_ in book.booklets if id_ not in book.editions] if left else []
    facts = BookFacts(book)
    for ending in ("", "-timetable"):
        own = {
            str(each.document): each.id for each in map(book.print_named, new) if each.id == each.document.id + ending
        }
        former = {
            name: (id_, each)
            for id_ in left
            for name, each in book.editions[id_].facts.items()
            if name.partition("/")[2] + ending == id_
        }
        pairs = paired_documents({name: each for name, (_, each) in former.items()}, {x: facts.facts(x) for x in own})
        found |= {own[name]: former[was][0] for was, name in pairs}
    return found


def record_id(book: Book, booklet: str) -> str | None:
    return booklet if booklet in book.editions else book.look_up(renamed_records, booklet)


def changes_since(edition: Edition, book_facts: BookFacts, booklet: str) -> list[Change]:
    changes = between_editions(edition.facts, book_facts.printed(booklet))
    if not edition.latest.sources:  # format 1 left out a single track that was typed
        changes = [change for change in changes if change.differences != (Difference("tracks", None, 1),)]
    return [change for change in changes if book_facts.reaches(booklet, change.document, change)]


def status(book_facts: BookFacts, booklet: str) -> EditionStatus | None:
    book = book_facts.book
    if (id_ := record_id(book, booklet)) is None:
        return None
    edition = book.editions[id_]
    if id_ != booklet:
        amendments = [replace(each, former_id=each.former_id or id_) for each in edition.amendments]
        edition = replace(edition, amendments=amendments)
    return EditionStatus(edition, changes_since(edition, book_facts, booklet), book.look_up(amendments_in_force, id_))
