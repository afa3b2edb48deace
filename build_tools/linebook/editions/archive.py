"""All that a book keeps of its editions, and the documents of any one of them."""

from dataclasses import replace
from typing import TypeVar

from linebook.documents.catalogue import Catalogue
from linebook.editions.shelf import Shelf
from linebook.editions.sources import Sources
from linebook.editions.status import EditionStatus
from linebook.model.book import Book
from linebook.model.chainage import Point
from linebook.model.editions import Amendment
from linebook.model.line import Line
from linebook.model.temporary import Temporary
from linebook.problems import refusal

C = TypeVar("C", bound=Catalogue)


class Archive:
    def __init__(self, book: Book) -> None:
        self.shelf = Shelf(book)
        self.sources = Sources(book, self.shelf)

    def catalogue(self, today: C, booklet: str, status: EditionStatus, amendment: Amendment) -> tuple[C, str]:
        """Return the book as an amendment has it, with today's restrictions, and the booklet's id there."""
        if amendment.number == status.edition.latest.number and not status.unreleased:
            return today, booklet
        book, former = self.sources.book(amendment.sources), amendment.former_id or booklet
        lines, own = dict(book.lines), book.print_named(former).document
        renamed = {own.id: today.book.print_named(booklet).document.id}
        held = today.of(book).book_facts.holdings(former)
        for id_ in (each.id for each in held if each.kind == "line"):
            now = today.book.lines.get(renamed.get(id_, id_))
            moved = (_moved(each, now, lines[id_]) for each in now.temporary) if now else ()
            lines[id_] = _with_restrictions(lines[id_], tuple(filter(None, moved)))
        return today.of(replace(book, lines=lines, day=today.book.day, derived={}, _indexes={})), former

    def close(self) -> None:
        self.sources.close()


def _with_restrictions(line: Line, restrictions: tuple[Temporary, ...]) -> Line:
    return line.model_copy(update={"temporary": restrictions})


def _moved(restriction: Temporary, now: Line, then: Line) -> Temporary | None:
    """Put a restriction on the chainage of another edition. None if that has no part of it."""

    def spots(point: Point) -> list[Point]:
        found = then.chainage.matches(point.km)
        named = [x for x in found if then.chainage.ids[x.stretch] == now.chainage.ids[point.stretch]]
        return named if len({each.position for each in found}) > 1 else found[:1]

    starts, ends = spots(restriction.start), spots(restriction.end)
    if len(starts) == len(ends) == 1:
        return restriction.model_copy(update={"start": starts[0], "end": ends[0]})
    posts = (end for stretch in then.stretches for end in (stretch.start, stretch.end))
    within = (x for km in posts for x in now.chainage.matches(km) if restriction.low < x.position < restriction.high)
    if starts or ends or any(within) or any(then.chainage.matches(x.km) for x in (restriction.start, restriction.end)):
        message = "the restriction cannot be placed on the km of an edition that is in force or coming"
        raise refusal(restriction.at, "edition", message, "split it where the two editions' chainage differs")
    return None
