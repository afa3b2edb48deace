"""The facts of every document in a book, and which of them each booklet prints."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from hashlib import sha256

from linebook.compare.lines import line_facts
from linebook.compare.values import facts_of, listed, value_of, values_of
from linebook.derive.brakes import requirements, tables_of
from linebook.derive.journeys import Leg, legs_of, on_leg
from linebook.derive.mentions import OF_LINES, OF_PLACES, Length, Passage, Shown, meaning, passage_of, passages
from linebook.derive.regulations import applying
from linebook.model.book import Book
from linebook.model.brakes import BrakeTable
from linebook.model.chainage import Point, km_text
from linebook.model.editions import Change, Fact, Facts, Value, group_of
from linebook.model.markup import pieces
from linebook.model.pictures import picture_path
from linebook.model.regulations import Article, Regulation

Holdings = dict[str, set[str] | None]
"""The documents that a booklet prints, each with its groups of facts, or None for all of them."""

_IN_TIMETABLE = {"timetable", "trains", "trains.stops", "speeds", "brake_sections"}
_IN_RUN = {
    *("speeds", "speed_notes", "rise_at_front", "gradients", "crossings", "signs", "structures", "places"),
    *("brake_sections", "provisions", "applies"),
}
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
        return Facts(book.settings.title, [*legend, *listed(options, None, ())])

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
            for _, shown in self.taken_in(passage):
                if isinstance(shown, Shown):
                    keys = (
                        *OF_PLACES.get(shown.what, ()),
                        *("points", "derailers", "platforms") * (shown.what == "plan"),
                    )
                    groups = [f"places.{key}{inner}" for key in keys for inner in ("", ".keys")] or [
                        OF_LINES[shown.what]
                    ]
                    for owner in (id(passage.owner), passage.regulation.id if passage.regulation else passage.line):
                        found[owner] += [
                            (f"line/{shown.line.id}", group)
                            for group in (["places"] if shown.what == "call-signs" else groups)
                        ]
        return found

    def holdings(self, booklet: str) -> Holdings:
        groups: dict[str, set[str]] = defaultdict(set)
        shown, whole = list(self._shown[booklet]), []
        if line := self.book.lines.get(booklet):
            whole = [f"table/{id_}" for id_ in tables_of(line)]
            groups[f"line/{booklet}"] = {"*", *(f"-{group}" for group in _APART)}
            groups["book"] = {f"legend {code}" for code in _codes(self.facts(f"line/{booklet}"))}
            for applied in self.applying[booklet]:
                groups[f"regulation/{applied.citation.regulation.id}"].add(_article_group(applied.citation.article))
                shown += self._shown[id(applied.citation.article)]
        elif booklet in self.book.journeys:
            whole = [f"run/{booklet}"]
            for leg in self._legs(booklet):
                groups[f"line/{leg.line.id}"] = set(_IN_RUN)
                asked = requirements(leg.line, leg.direction, self.book.brake_tables)
                whole += (
                    f"table/{r.table.id}" for r in asked if r.table and leg.touches(r.section.low, r.section.high)
                )
                for applied in self.applying[leg.line.id]:
                    if any(on_leg(scope, leg) for scope in applied.scopes):
                        groups[f"regulation/{applied.citation.regulation.id}"].add(
                            _article_group(applied.citation.article)
                        )
        elif booklet in self.book.regulations:
            whole = [f"regulation/{booklet}"]
        elif line := self.book.lines.get(booklet.removesuffix("-timetable")):
            whole = [f"vehicle/{each.vehicle}" for train in line.trains for each in train.vehicles]
            groups[f"line/{line.id}"] = set(_IN_TIMETABLE)
        else:
            id_, _, sheet = booklet.rpartition("-")
            groups[f"line/{id_}"] = set(_IN_SHEETS[sheet])
        for document, group in shown:
            groups[document].add(group)
        return {**groups, **dict.fromkeys(whole)}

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

    def printed(self, booklet: str) -> dict[str, Facts]:
        """Return the facts that a booklet prints."""
        result = {}
        for document, groups in sorted(self.holdings(booklet).items()):
            facts, only = self.facts(document), None if groups is None else sorted(groups)
            entries, runs = (
                [fact for fact in each if holds(groups, group_of(fact)) and self.reaches(booklet, document, fact)]
                for each in (facts.entries, facts.runs)
            )
            result[document] = replace(facts, entries=entries, runs=runs, only=only)
        return result


def holds(groups: set[str] | list[str] | None, group: str) -> bool:
    """`*` stands for every group but those listed as `-group`, with the lists inside them."""
    return groups is None or group in groups or ("*" in groups and f"-{group.partition('.')[0]}" not in groups)


def _codes(facts: Facts) -> set[str]:
    typed = (fact.values.get(key) for fact in (*facts.entries, *facts.runs) for key in ("road", "marks", "category"))
    kinds = (fact.values["kind"] for fact in facts.entries if fact.subject == "crossings")
    return {code for value in (*typed, *kinds) if value for code in str(value).split(", ")}


def _table_facts(table: BrakeTable) -> Facts:
    entries = [Fact("table", values_of(table, None, ("speeds", "rows")))]
    for gradient, cells in table.rows.items():
        values: dict[str, Value] = {f"percent:{v} km/h": cell for v, cell in zip(table.speeds, cells, strict=False)}
        entries.append(Fact("rows", values, (f"{value_of(gradient)} ‰",)))
    return Facts(value_of(table.title), entries)
