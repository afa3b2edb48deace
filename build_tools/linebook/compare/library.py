"""The facts of every document in a book, and which of them each booklet prints."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from hashlib import sha256

from linebook.compare.holdings import held_fact
from linebook.compare.lines import line_facts
from linebook.compare.values import facts_of, listed, value_of, values_of
from linebook.derive.brakes import requirements, tables_of
from linebook.derive.journeys import Leg, legs_of, on_leg
from linebook.derive.mentions import (
    OF_LINES,
    OF_PLACES,
    Citation,
    Length,
    Passage,
    Shown,
    meaning,
    passage_of,
    passages,
)
from linebook.derive.regulations import Applied, applying
from linebook.model.book import Book
from linebook.model.brakes import BrakeTable
from linebook.model.chainage import DIRECTIONS, Point, km_text
from linebook.model.editions import Change, Fact, Facts, Value
from linebook.model.line import Line
from linebook.model.markup import pieces
from linebook.model.pictures import picture_path
from linebook.model.regulations import Article, Regulation

Holdings = dict[str, set[str] | None]
"""The documents that a booklet prints, each with its groups of facts, or None for all of them."""

_NAMED = {"line:name", "line:chainage", "places:name", "places:km"}
"""What is printed of a line wherever a spot on it is."""
_IN_TIMETABLE = {
    *("timetable", "trains", "trains.stops", "speeds", "rise_at_front", "brake_sections"),
    *("line:tracks", "places:kind", "brakes:axles", "brakes:mode", *_NAMED),
}
_IN_RUN = {
    *("speeds", "speed_notes", "rise_at_front", "gradients", "crossings", "crossings.connects", "signs", "structures"),
    *("brake_sections", "provisions", "applies", "chainage", "places.connects", "places.boards:km", *_NAMED),
    *(f"places:{key}" for key in ("kind", "halt", "dispatcher", "note", "marks", "invented", "unconfirmed")),
    *(f"places.derailers:{key}" for key in ("number", "ends_running")),
    *("line:speed_group", "line:notes.route", "line:notes.brakes", "brakes:axles", "brakes:mode"),
}
_OF_CITED_BOOK = {"cover:title", "cover:short", "cover:roles"}
_IN_SHEETS = {
    "bulletin": {"temporary"},
    "crossings": {f"crossing_tables{inner}" for inner in ("", ".tracks", ".approaches", ".exceptions")},
}
_APART = {"temporary", "timetable", "trains", "crossing_tables"}
"""What a line has that is not in its own booklet."""


def _article_group(article: Article) -> str:
    return f"{'annex' if article.annex else 'article'} {article.label}"


class Library:
    """Documents are named `line/<id>`, `table/<id>`, `vehicle/<id>`, `run/<id>`, `regulation/<id>` and `book`."""

    def __init__(self, book: Book) -> None:
        self.book, self.applying = book, applying(book)
        self._facts: dict[str, Facts] = {}
        self._ways: dict[str, list[Leg]] = {}

    @property
    def documents(self) -> list[str]:
        book = self.book
        kinds: dict[str, Iterable[str]] = {
            "line": book.lines,
            "table": book.brake_tables,
            "vehicle": book.vehicles,
            "run": book.journeys,
            "regulation": book.regulations,
        }
        return ["book", *(f"{kind}/{id_}" for kind, ids in kinds.items() for id_ in ids)]

    @property
    def publications(self) -> list[str]:
        """The ids of the booklets, and of the loose sheets that hold facts."""
        return [*self.book.booklets, *(f"{id_}-{sheet}" for id_ in self.book.lines for sheet in _IN_SHEETS)]

    def facts(self, document: str) -> Facts:
        if document not in self._facts:
            facts = self._read(*document.partition("/")[::2])
            # In a fixed order, so that reordering a list does not show in an edition record.
            entries = sorted(facts.entries, key=lambda fact: (fact.subject, fact.span or (), str(fact.name), str(fact)))
            self._facts[document] = replace(facts, entries=entries)
        return self._facts[document]

    def _read(self, kind: str, id_: str) -> Facts:
        book = self.book
        if kind == "line":
            facts = line_facts(book.lines[id_], book)
            for applied in self.applying[id_]:
                name = f"{applied.citation.regulation.id} {applied.citation.article.label}"
                for scope in applied.scopes:
                    facts.entries.extend(facts_of(scope, "applies", book.lines[id_], (name,), ("line",)))
            return facts
        if kind == "table":
            return _table_facts(book.brake_tables[id_])
        if kind == "run":
            return Facts(value_of(book.journeys[id_].title) or id_, [Fact("run", values_of(book.journeys[id_], None))])
        if kind == "vehicle":
            return Facts(
                value_of(book.vehicles[id_].name) or id_, [Fact("vehicle", values_of(book.vehicles[id_], None))]
            )
        if kind == "regulation":
            return self._regulation(book.regulations[id_])
        options = book.settings.options
        legend = [Fact("legend", {"meaning": value_of(meaning)}, (mark,)) for mark, meaning in options.legend.items()]
        own = Fact(
            "book", {"title": value_of(options.title) or book.settings.title, "example": options.example or None}
        )
        return Facts(book.settings.title, [own, *legend, *listed(options, None, ())])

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

    def taken_in(self, passage: Passage) -> Iterator[tuple[str, object]]:
        """Yield each mention with what it means, and each picture with its digest."""
        for _, text in passage.text.variants:
            for kind, words, _, _ in pieces(text):
                if kind == "mention":
                    yield words, meaning(words, passage, self.book)
                elif kind == "image":
                    path = picture_path(words, passage.owner.at.file, self.book.settings)
                    # git may have changed the line ends of an SVG.
                    data = (self.book.settings.content / path).read_bytes().replace(b"\r\n", b"\n")
                    yield path.rpartition("/")[2], sha256(data).hexdigest()[:8]

    def _filled_in(self, passage: Passage) -> dict[str, Value]:
        values: dict[str, Value] = {}
        for words, found in self.taken_in(passage):
            if isinstance(found, Point | Length):
                values[f"shown:{words}"] = f"km {km_text(found.km)}" if isinstance(found, Point) else found.metres
            elif isinstance(found, str):
                values[f"picture:{words}"] = found
        return values

    @cached_property
    def _shown(self) -> dict[object, list[tuple[str, str]]]:
        """The groups of line data that texts show, under the id() of the text's owner and the id of its document."""
        found: dict[object, list[tuple[str, str]]] = defaultdict(list)
        for passage in passages(self.book):
            for owner in (id(passage.owner), passage.regulation.id if passage.regulation else passage.line):
                found[owner] += (each for _, meant in self.taken_in(passage) for each in _groups_of(meant, passage))
        return found

    def holdings(self, booklet: str) -> Holdings:
        groups: dict[str, set[str]] = defaultdict(set)
        whole: list[str] = []
        book, shown = self.book, list(self._shown[booklet])

        def carry(applied: Applied) -> None:
            groups[f"regulation/{applied.citation.regulation.id}"] |= {
                _article_group(applied.citation.article),
                *_OF_CITED_BOOK,
            }
            shown.extend(self._shown[id(applied.citation.article)])

        if line := book.lines.get(booklet):
            whole = [f"table/{id_}" for id_ in tables_of(line)]
            groups[f"line/{booklet}"] = {"*", *(f"-{group}" for group in _APART)}
            for applied in self.applying[booklet]:
                carry(applied)
        elif booklet in book.journeys:
            whole = [f"run/{booklet}"]
            for leg in self._legs(booklet):
                groups[f"line/{leg.line.id}"] = set(_IN_RUN)
                asked = requirements(leg.line, leg.direction, book.brake_tables)
                whole += (
                    f"table/{r.section.table}"
                    for r in asked
                    if r.section.table and leg.touches(r.section.low, r.section.high)
                )
                for applied in self.applying[leg.line.id]:
                    if any(on_leg(scope, leg) for scope in applied.scopes):
                        carry(applied)
                for provision in leg.line.provisions:
                    shown += self._shown[id(provision)] if leg.touches(provision.low, provision.high) else ()
        elif regulation := book.regulations.get(booklet):
            whole = [f"regulation/{booklet}"]
            for article in regulation.articles:
                for scope in article.applies:
                    groups[f"line/{scope.line}"] |= {*_NAMED, f"applies {booklet} {article.label}"}
        elif line := book.lines.get(booklet.removesuffix("-timetable")):
            vehicles = [book.vehicles[each.vehicle] for train in line.trains for each in train.vehicles]
            whole = [f"vehicle/{vehicle.id}" for vehicle in vehicles]
            whole += (f"table/{id_}" for id_ in _tables_of_trains(line, book))
            groups[f"line/{line.id}"] = set(_IN_TIMETABLE)
            if any(vehicle.tractive_effort for vehicle in vehicles):  # computed times depend on them
                groups[f"line/{line.id}"] |= {"gradients:permille"}
            groups["book"] |= {f"train_kinds {train.kind}:name" for train in line.trains if train.kind}
        else:
            id_, _, sheet = booklet.rpartition("-")
            return {f"line/{id_}": set(_IN_SHEETS[sheet])}
        for document, group in shown:
            groups[document].add(group)
        held: Holdings = {**groups, **dict.fromkeys(whole)}
        groups["book"] |= {"book", *self._legend(booklet, held)}
        return held | {"book": groups["book"]}

    def _legend(self, booklet: str, held: Holdings) -> Iterator[str]:
        """Yield the entries of the book's legend that a booklet explains, and add those of its lines to `held`."""
        for line in self.book.lines.values():
            if (groups := held.get(document := f"line/{line.id}")) and booklet not in self.book.regulations:
                codes = _codes(self._held(booklet, document, groups))
                groups |= {f"line:legend:{code}" for code in codes}
                yield from (f"legend {code}" for code in codes if code not in line.legend)

    def _legs(self, booklet: str) -> list[Leg]:
        if booklet not in self._ways:
            self._ways[booklet] = (
                legs_of(self.book.journeys[booklet], self.book) if booklet in self.book.journeys else []
            )
        return self._ways[booklet]

    def reaches(self, booklet: str, document: str, item: Fact | Change) -> bool:
        """A driver's run holds only what lies on its legs."""
        legs = [leg for leg in self._legs(booklet) if document == f"line/{leg.line.id}"]
        either_way = not item.direction or item.subject == "gradients"
        return (
            not legs
            or not item.span
            or any(leg.touches(*item.span) and (either_way or item.direction == leg.direction) for leg in legs)
        )

    def _held(self, booklet: str, document: str, groups: set[str] | None) -> Facts:
        facts = self.facts(document)
        entries, runs = (
            [held for fact in each if (held := held_fact(fact, groups)) and self.reaches(booklet, document, fact)]
            for each in (facts.entries, facts.runs)
        )
        return replace(facts, entries=entries, runs=runs, only=None if groups is None else sorted(groups))

    def printed(self, booklet: str) -> dict[str, Facts]:
        """Return the facts that a booklet prints."""
        return {name: self._held(booklet, name, groups) for name, groups in sorted(self.holdings(booklet).items())}


def _groups_of(meant: object, passage: Passage) -> Iterator[tuple[str, str]]:
    """Yield the documents and groups that a mention prints."""
    if isinstance(meant, Citation) and meant.regulation is not passage.regulation:
        yield f"regulation/{meant.regulation.id}", "cover:short"
    elif isinstance(meant, Shown):
        if meant.what == "call-signs":
            groups = ["places:call_sign", "places:short"]
        elif meant.what in OF_LINES:
            groups = [OF_LINES[meant.what], f"{OF_LINES[meant.what]}.connects"]
        else:
            keys = [*OF_PLACES[meant.what], *(("points", "derailers", "platforms") if meant.what == "plan" else ())]
            groups = [f"places.{key}{inner}" for key in keys for inner in ("", ".keys")]
        yield from ((f"line/{meant.line.id}", group) for group in (*groups, "places:name"))


def _tables_of_trains(line: Line, book: Book) -> set[str]:
    """Return the general tables that decide for trains of another brake mode than the line's."""
    modes = {train.brake_mode for train in line.trains if train.brake_mode}
    asked = (each for mode in modes for way in DIRECTIONS for each in requirements(line, way, book.brake_tables, mode))
    return {each.table.id for each in asked if each.table and each.table.id != each.section.table}


def _codes(facts: Facts) -> set[str]:
    """Return the railway's own codes among some facts."""
    own = {"crossings": ("kind", "road"), "signs": ("name",), "categories": ("category",)}
    typed = (
        value
        for fact in (*facts.entries, *facts.runs)
        for key, value in fact.values.items()
        if key.endswith("marks") or key in own.get(fact.subject, ())
    )
    texts = (text for value in typed for text in (value.values() if isinstance(value, dict) else [str(value)]))
    return {code for text in texts for code in (text, *re.split("[,;] ", text))}


def _table_facts(table: BrakeTable) -> Facts:
    entries = [Fact("table", values_of(table, None, ("speeds", "rows")))]
    for gradient, cells in table.rows.items():
        values: dict[str, Value] = {f"percent:{v} km/h": cell for v, cell in zip(table.speeds, cells, strict=False)}
        entries.append(Fact("rows", values, (f"{value_of(gradient)} ‰",)))
    return Facts(value_of(table.title), entries)
