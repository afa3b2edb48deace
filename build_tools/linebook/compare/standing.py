"""Where a booklet stands against its edition record."""

from dataclasses import dataclass

from linebook.compare.changes import between_editions
from linebook.compare.library import Library
from linebook.model.editions import Change, Difference, Edition


@dataclass(frozen=True)
class Standing:
    edition: Edition
    unreleased: list[Change]

    @property
    def marked(self) -> list[Change]:
        """The changes that the site points out."""
        return self.unreleased or self.edition.latest.changes


def standing(library: Library, booklet: str) -> Standing | None:
    edition = library.book.editions.get(booklet)
    if edition is None:
        return None
    changes = between_editions(edition.facts, library.printed(booklet))
    changes = [change for change in changes if change.differences != (Difference("tracks", None, 1),)]
    return Standing(edition, [change for change in changes if library.reaches(booklet, change.document, change)])
