"""The facts of every document in a book, and which of them each booklet prints."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from hashlib import sha256
from typing import TYPE_CHECKING

from linebook.cache.memory import remembered
from linebook.cache.reads import View
from linebook.compare.calendars import CALENDAR, OF_A_TRAIN, groups_with_calendars, is_among
from linebook.compare.holdings import BookletHoldings, Groups, Holdings, held_facts, kinds_used, legend_codes
from linebook.compare.lines import line_facts, units_name
from linebook.compare.trains import other_trains
from linebook.compare.values import facts_of, listed, value_of, values_of
from linebook.derive.mentions import Length, Mileage, Passage, meaning, passage_of
from linebook.derive.regulations import applying_on
from linebook.derive.relations import duty_trains
from linebook.model.formats.brakes import BrakeTable
from linebook.model.formats.editions import Change, Fact, Facts, Value
from linebook.model.formats.ids import OPTIONS, DocumentId, DocumentKind, PrintId
from linebook.model.formats.line import Line
from linebook.model.formats.places import Place
from linebook.model.formats.regulations import Regulation
from linebook.model.loaded.book import Book
from linebook.model.loaded.junctions import MAKE_UP
from linebook.model.loaded.pictures import picture_path
from linebook.model.values.chainage import Point
from linebook.model.values.markup import pieces
from linebook.model.values.posts import km_text

if TYPE_CHECKING:
    from linebook.documents.catalogue import Catalogue


class BookFacts:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._facts: dict[str, Facts] = {}
        self._holdings: dict[str, BookletHoldings] = {}
        self._calendars: dict[tuple[str, str], set[str]] = {}

    @property
    def documents(self) -> list[DocumentId]:
        book = self.book
        kinds: dict[DocumentKind, Iterable[str]] = {
            "line": book.lines,
            "table": book.brake_tables,
            "vehicle": book.vehicles,
            "run": book.runs,
            "regulation": book.regulations,
        }
        return [OPTIONS, *(DocumentId(kind, id_) for kind, ids in kinds.items() for id_ in ids)]

    @property
    def publications(self) -> list[str]:
        """The ids of the booklets, and of the loose sheets that hold facts."""
        return [
            *self.book.booklets,
            *(PrintId.of_line(kind, id_).id for id_ in self.book.lines for kind in ("bulletin", "crossings")),
        ]

    def facts(self, document: str) -> Facts:
        if document not in self._facts:
            name = DocumentId.of(document)
            self._facts[document] = remembered(self.book, f"facts {name}", lambda view: BookFacts(view).in_order(name))
        return self._facts[document]

    def in_order(self, document: DocumentId) -> Facts:
        """Work facts out in a fixed order, so that reordering a list does not show in an edition record."""
        facts = self._read(document)
        entries = sorted(facts.entries, key=lambda fact: (fact.subject, fact.span or (), str(fact.name), str(fact)))
        units = facts.units if document.kind == "line" else units_name(self.book.settings.options.units)
        return replace(facts, entries=entries, units=units)

    def _read(self, document: DocumentId) -> Facts:
        book, id_ = self.book, document.id
        match document.kind:
            case "line":
                return self._line(book.lines[id_])
            case "table":
                return _table_facts(book.brake_tables[id_])
            case "run":
                run = book.runs[id_]
                values = values_of(run, None) | ({"trains": ", ".join(run.trains)} if run.trains else {})
                others = other_trains(duty_trains(run, book), book)
                return Facts(value_of(run.title) or id_, [Fact("run", values), *listed(run, None, ()), *others])
            case "vehicle":
                vehicle = book.vehicles[id_]
                return Facts(value_of(vehicle.name) or id_, [Fact("vehicle", values_of(vehicle, None))])
            case "regulation":
                return self._regulation(book.regulations[id_])
        options = book.settings.options
        legend = [Fact("legend", {"meaning": value_of(meaning)}, (mark,)) for mark, meaning in options.legend.items()]
        own = Fact(
            "book", {"title": value_of(options.title) or book.settings.title, "example": options.example or None}
        )
        own.values.update({"units": name} if (name := units_name(options.units)) else {})
        return Facts(book.settings.title, [own, *legend, *listed(options, None, ())])

    def _line(self, line: Line) -> Facts:
        facts = line_facts(line, self.book)
        for other, place in described_elsewhere(line, self.book):
            facts.entries.append(Fact("junctions", {"line": value_of(other.name)}, (value_of(place.name),)))
        for applied in applying_on(line.id, self.book):
            name = f"{applied.citation.regulation.id} {applied.citation.article.label}"
            for scope in applied.scopes:
                facts.entries.extend(facts_of(scope, "applies", line, (name,), ("line",)))
        return facts

    def _regulation(self, regulation: Regulation) -> Facts:
        cover = regulation.cover
        entries = [Fact("cover", values_of(cover, None)), *listed(cover, None, ())]
        for article in regulation.articles:
            values = values_of(article, None, ("number", "annex"))
            if article.applies:
                values["applies"] = value_of(list({scope.line for scope in article.applies}))
            if article.text:
                values |= self._filled_in(passage_of(article.text, article, regulation))
            entries.append(Fact("annex" if article.annex else "article", values, (article.label,)))
        return Facts(value_of(cover.title), entries)

    def _filled_in(self, passage: Passage) -> dict[str, Value]:
        values: dict[str, Value] = {}
        for words, found in taken_in(passage, self.book):
            if isinstance(found, Point | Length):
                values[f"shown:{words}"] = (
                    f"km {km_text(found.km)}" if isinstance(found, Point) else value_of(found.metres)
                )
            elif isinstance(found, Mileage):
                values[f"shown:{words}"] = found.units.post_figure(found.point.km)
            elif isinstance(found, str):
                values[f"picture:{words}"] = found
        return values

    @cached_property
    def _catalogue(self) -> "Catalogue":
        # The templates take long to import, and a book that has no releases is checked without them.
        from linebook.documents.catalogue import Catalogue

        # Reading the templates and labels takes long too, so all views of one book share them.
        book = self.book.viewed if isinstance(self.book, View) else self.book
        return book.once("catalogue", lambda: Catalogue(book)).of(self.book)

    def _of_blocks(self, booklet: str) -> BookletHoldings:
        if booklet not in self._holdings:
            printed = self.book.print_named(booklet)
            self._holdings[booklet] = BookletHoldings(printed.document, self._catalogue.prints(printed))
        return self._holdings[booklet]

    def holdings(self, booklet: str) -> Holdings:
        """Return what its blocks print, and the words that the book has for the marks and kinds among that."""
        of_blocks = self._of_blocks(booklet).groups
        held = {document: groups and groups_with_calendars(groups) for document, groups in of_blocks.items()}
        if self.book.print_named(booklet).kind not in ("line", "timetable", "run"):
            return held
        for document, groups in list(held.items()):
            if document.kind != "line" or not groups:
                continue
            facts = self._held(booklet, document, groups)
            codes = legend_codes(facts)
            held[document] = groups | {f"line:legend:{code}" for code in codes}
            of_book = (f"legend {code}" for code in codes if code not in self.book.lines[document.id].legend)
            held[OPTIONS] = {*(held[OPTIONS] or ()), *kinds_used(facts), *of_book}
        return held

    def reaches(self, booklet: str, document: str, item: Fact | Change) -> bool:
        if item.subject == CALENDAR:
            return any(is_among(item.name[0], names) for names in self._calendars_named(booklet, document))
        return self._of_blocks(booklet).reaches(document, item)

    def _calendars_named(self, booklet: str, document: str) -> set[str]:
        """A booklet prints the calendars of its trains, and no others."""
        if (booklet, document) not in self._calendars:
            trains = (fact for fact in self.facts(document).entries if fact.subject == OF_A_TRAIN)
            printed = (fact for fact in trains if self.reaches(booklet, document, fact))
            self._calendars[booklet, document] = {str(fact.values["calendar"]) for fact in printed}
        return self._calendars[booklet, document]

    def _held(self, booklet: str, document: str, groups: Groups) -> Facts:
        facts = self.facts(document)
        entries, runs = (
            [fact for fact in held_facts(each, groups) if self.reaches(booklet, document, fact)]
            for each in (facts.entries, facts.runs)
        )
        return replace(facts, entries=entries, runs=runs, only=None if groups is None else sorted(groups))

    def printed(self, booklet: str) -> dict[str, Facts]:
        """Return the facts that a booklet prints."""
        return {name: self._held(booklet, name, groups) for name, groups in sorted(self.holdings(booklet).items())}


def described_elsewhere(line: Line, book: Book) -> Iterator[tuple[Line, Place]]:
    """Yield the junctions whose tracks and plan a line's booklet takes from another line."""
    for place in (line.stops[order] for order in book.junctions.get(line.id, ())):
        (other, own), *_ = book.station(line, place)
        if not any(getattr(place, key) for key in MAKE_UP[:-1]) and any(getattr(own, key) for key in MAKE_UP[:-1]):
            yield other, own


def taken_in(passage: Passage, book: Book) -> Iterator[tuple[str, object]]:
    """Yield each mention with what it means, and each picture with its digest."""
    for _, text in passage.text.variants:
        for kind, words, _, _ in pieces(text):
            if kind == "mention":
                yield words, meaning(words, passage, book)
            elif kind == "image":
                path = picture_path(words, passage.owner.at.file, book.settings)
                # git may have changed the line ends of an SVG.
                data = (book.settings.content / path).read_bytes().replace(b"\r\n", b"\n")
                yield path.rpartition("/")[2], sha256(data).hexdigest()[:8]


def facts_of_book(book: Book) -> BookFacts:
    return book.once("facts", lambda: BookFacts(book))


def _table_facts(table: BrakeTable) -> Facts:
    entries = [Fact("table", values_of(table, None, ("speeds", "rows")))]
    for gradient, cells in table.rows.items():
        values: dict[str, Value] = {f"percent:{v} km/h": cell for v, cell in zip(table.speeds, cells, strict=False)}
        entries.append(Fact("rows", values, (f"{value_of(gradient)} ‰",)))
    return Facts(value_of(table.title), entries)
