"""Where a booklet stands against its edition record."""

from dataclasses import dataclass

from linebook.compare.book_facts import BookFacts
from linebook.compare.changes import between_editions
from linebook.model.editions import Change, Difference, Edition


@dataclass(frozen=True)
class EditionStatus:
    edition: Edition
    unreleased: list[Change]

    @property
    def marked(self) -> list[Change]:
        """The changes that the site points out."""
        return self.unreleased or self.edition.latest.changes


def status(book_facts: BookFacts, booklet: str) -> EditionStatus | None:
    edition = book_facts.book.editions.get(booklet)
    if edition is None:
        return None
    changes = between_editions(edition.facts, book_facts.printed(booklet))
    changes = [change for change in changes if change.differences != (Difference("tracks", None, 1),)]
    return EditionStatus(
        edition, [change for change in changes if book_facts.reaches(booklet, change.document, change)]
    )
