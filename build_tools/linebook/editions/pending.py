"""The sources of an amendment that goes before a pending one, or that follows a withdrawn one."""

from collections.abc import Sequence

from linebook.compare.book_facts import BookFacts
from linebook.editions.sources import Files, Sources
from linebook.model.book import Book
from linebook.model.editions import Change
from linebook.problems import LinebookError

_NEAR = 250
"""An entry that has moved by no more metres than this is the same entry."""


def standing_alone(sources: Sources, files: Files, booklet: str, refusal: str, remedy: str) -> Book:
    """Return the book that merged sources give. Errors count only in what the booklet prints."""
    book, problems = sources.checked(files)
    errors = [each for each in problems if each.severity == "error"]
    if book and booklet in book.booklets and not book.unsound and not any(x.damaged for x in book.lines.values()):
        try:
            held = {each.id for each in BookFacts(book).holdings(booklet)}
            errors = [each for each in errors if held & set(each.at.file.rpartition(".")[0].split("/"))]
        except LinebookError:
            pass
        if not errors:
            return book
    reasons = "".join(f"\n  {each.at.file}: {each.message}" for each in errors[:5])
    raise LinebookError(f"{refusal}{reasons}\n  {remedy}")


def came_along(made: Sequence[Change], wanted: Sequence[Change], pending: Sequence[Change]) -> list[Change]:
    """Return the changes that nobody asked for now, if they are a pending amendment's or relax safety."""
    return [
        change
        for change in made
        if not _is_among(change, wanted) and (change.relaxes or any(_meets(change, each) for each in pending))
    ]


def _meets(one: Change, other: Change) -> bool:
    if (one.document, one.subject, one.direction) != (other.document, other.subject, other.direction):
        return False
    if one.span and other.span and one.span[0] < one.span[1]:
        return one.span[0] < other.span[1] and other.span[0] < one.span[1]
    return abs(one.span[0] - other.span[0]) <= _NEAR if one.span and other.span else one.name == other.name


def _is_among(change: Change, others: Sequence[Change]) -> bool:
    alike = [each for each in others if _meets(change, each) and each.action == change.action]
    if not change.span or change.span[0] == change.span[1]:
        return bool(alike)
    reached = change.span[0]
    for low, high in sorted(each.span for each in alike if each.span):
        reached = max(reached, high) if low <= reached else reached
    return reached >= change.span[1]
