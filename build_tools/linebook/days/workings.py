"""Reads specials, cancellations and general notices in each edition, since they are in none."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import TYPE_CHECKING

from linebook.days.ground import other_names
from linebook.derive.calendar import Ends, runs_on
from linebook.derive.numbers import numbers_of
from linebook.derive.working import current_days
from linebook.model.formats.line import Line
from linebook.model.formats.line_reading import context_on, with_other_calendars
from linebook.model.formats.notices import Cancellation, GeneralNotice, Special
from linebook.model.formats.temporary import TypedNotice, read_notice
from linebook.model.formats.trains import Train
from linebook.model.loaded.book import Book
from linebook.model.loaded.notices import naming_lines, read_general
from linebook.model.values.base import Record
from linebook.model.values.names import same_name
from linebook.model.values.scalars import fold
from linebook.problems import Problem
from linebook.read.tree import Map, Seq

if TYPE_CHECKING:
    from linebook.days.railway import Railway

_DAYS = ("calendar", "days", "except", "also", "valid_from", "valid_to")


class Workings:
    def __init__(self, railway: "Railway") -> None:
        self.railway = railway
        self.sources = railway.sources

    def in_edition(self, book: Book, holds: Ends, before: Book | None = None) -> Book:
        """Return a book with today's notices. `holds` are its days, and `before` is the edition of the day before."""
        general = {id_: each for id_ in self.sources.typed_notices if (each := self._general_or_wider(id_, book))}
        general = {id_: each for id_, each in general.items() if not (holds[0] and each.expired(holds[0]))}
        book_of_days = book.but(holds=holds)
        lines = {}
        for id_, line in book.lines.items():
            entries = [self.read(each, line, book)[0] for each in self.sources.typed_workings.get(id_, ())]
            # A line that is the same on both days has the same night trains.
            if before and holds[0] and before.lines.get(id_) is not line:
                entries += self._of_the_eve(holds[0] - timedelta(1), line, book_of_days, before)
            specials = tuple(each for each in entries if isinstance(each, Special))
            cancellations = tuple(each for each in entries if isinstance(each, Cancellation))
            has_any = specials or cancellations or line.specials or line.cancellations
            lines[id_] = (
                line.model_copy(update={"specials": specials, "cancellations": cancellations}) if has_any else line
            )

        is_the_same = all(line is book.lines[id_] and not line.closures for id_, line in lines.items())
        if is_the_same and not general and not book.notices:
            return book
        return book.but(lines=with_other_calendars(lines), notices=general, holds=holds)

    def read(self, entry: TypedNotice, line: Line, book: Book) -> tuple[Record | None, list[Problem]]:
        """A place may be typed by the name that it has in any edition."""
        typed = TypedNotice.of(entry, entry.model)
        stops = (
            each for key, value in typed.items() if fold(key) == "stops" and isinstance(value, Seq) for each in value
        )
        for owner in (typed, *(each for each in stops if isinstance(each, Map))):
            for key in (key for key in owner if fold(key) in ("at", "from", "to") and isinstance(owner[key], str)):
                if not line.place_named(owner[key]):
                    owner[key] = self._name_in(book, owner[key])
        return read_notice(entry.model, typed, context_on(line, book.settings))

    def _name_in(self, book: Book, name: str) -> str:
        if any(line.place_named(name) for line in book.lines.values()):
            return name
        for other in (self.sources, *(self.railway.edition(period.release) for period in self.railway.periods)):
            for id_ in (id_ for id_, line in other.lines.items() if id_ in book.lines and line.place_named(name)):
                for alias, point in other_names(book.lines[id_], other.lines[id_]).items():
                    if same_name(alias, name) and (place := book.lines[id_].place_at(point)):
                        return str(place.name)
        return name

    def _of_the_eve(self, eve: date, line: Line, book: Book, before: Book) -> Iterator[Record | None]:
        """A train that is on its way at midnight goes on by the timetable that it started in."""

        def night_trains(of: Line | None) -> list[Train]:
            return [x for x in of.trains if current_days([eve], x, book) and runs_on(x, of, eve)] if of else []

        former, own = night_trains(before.lines.get(line.id)), night_trains(line)
        for train in (each for each in former if not any(each.source == other.source for other in own)):
            entry = TypedNotice.of(train.source, Special)
            for key in _DAYS:
                entry.pop(key, None)
            entry.put("dates", str(eve), train.at, train.at)
            yield _marked(self.read(entry, line, book)[0])
        for train in (each for each in own if not any(each.source == other.source for other in former)):
            for number, _ in numbers_of(train):
                entry = TypedNotice.of(Map(train.at), Cancellation)
                entry.put("train", number, train.at, train.at)
                entry.put("dates", str(eve), train.at, train.at)
                yield _marked(self.read(entry, line, book)[0])

    def general(self, id_: str, book: Book) -> tuple[GeneralNotice | None, list[Problem]]:
        return read_general(id_, self.sources.typed_notices[id_], naming_lines(book.lines, set(), book.settings, []))

    def _general_or_wider(self, id_: str, book: Book) -> GeneralNotice | None:
        """Where an edition lacks what a notice applies to, it holds for all."""
        if notice := self.general(id_, book)[0]:
            return notice
        wider = TypedNotice.of(self.sources.typed_notices[id_], GeneralNotice)
        for key in [key for key in wider if fold(key) == "applies"]:
            del wider[key]
        return read_general(id_, wider, book.settings.context([]))[0]


def _marked(entry: Record | None) -> Record | None:
    return entry and entry.model_copy(update={"is_of_the_eve": True})
