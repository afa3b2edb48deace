"""Puts one line's data into words."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property

from markupsafe import Markup

from linebook.documents.blocks import Column, Mark, address, joined
from linebook.documents.legend import CODE, RAILWAYS_MARK
from linebook.model.base import Entry
from linebook.model.book import Book
from linebook.model.chainage import Direction, Point, Range
from linebook.model.line import Line
from linebook.model.lineside import Crossing
from linebook.model.places import Connection, Place, slug
from linebook.words.language import Language


class LineWriter:
    def __init__(self, line: Line, book: Book, language: Language) -> None:
        self.line, self.book, self.language = line, book, language
        self.t, self.say, self.number = language.t, language.say, language.number
        self.meanings = book.settings.options.legend | line.legend
        self.paged: set[int] = set()
        """The id() of each place that has a page."""
        self.prefix = ""
        """Keeps anchors apart in a booklet that holds several lines."""

    def page(self, name: str = "index") -> str:
        return f"lines/{self.line.id}/{name}"

    def sources(self, *keys: str) -> list[str]:
        source = self.line.source
        return list(dict.fromkeys(source.key_at[key].file for key in keys if key in source))

    def columns(self, *specs: str) -> list[Column]:
        """Make columns from `label` or `label:style`."""
        return [Column(self.t(f"column.{label}"), style) for label, _, style in (spec.partition(":") for spec in specs)]

    def km(self, point: Point) -> str:
        return self.language.km(point.km)

    def anchor(self, point: Point) -> str:
        return "km-" + self.line.chainage.spell(point).replace("/", "-")

    def spot(self, point: Point) -> str:
        place = self.line.place_at(point)
        return self.say(place.name) if place else f"km {self.km(point)}"

    def section(self, section: Range, direction: Direction = "forward") -> str:
        first, last = self.line.termini("forward")
        if section.low <= first.km.position and section.high >= last.km.position:
            return self.t("whole-line")
        return " – ".join(map(self.spot, section.ends(direction)))

    def from_to(self, direction: Direction) -> str:
        return " → ".join(self.say(place.name) for place in self.line.termini(direction))

    def towards(self, direction: Direction) -> str:
        return self.t("towards", place=self.say(self.line.termini(direction)[1].name))

    @cached_property
    def _place_ids(self) -> dict[int, str]:
        ids: dict[str, int] = {}
        for place in self.line.stops:
            name = slug(str(place.name)) or "place"
            while name in ids or name in ("index", "readme"):
                name += "-2"
            ids[name] = id(place)
        return {place: name for name, place in ids.items()}

    def place_id(self, place: Place) -> str:
        return self._place_ids[id(place)]

    def place_page(self, place: Place) -> str:
        return self.page(f"places/{self.place_id(place)}")

    def place_link(self, place: Place) -> str:
        if id(place) not in self.paged:
            return self.say(place.name)
        return Markup('<a href="{}">{}</a>').format(address(self.place_page(place)), self.say(place.name))

    def crossing_page(self, crossing: Crossing) -> str:
        name = slug(crossing.id or "")
        twins = [each for each in self.line.crossings if each.table and slug(each.id or "") == name]
        return self.page(
            f"crossings/{name if len(twins) == 1 and name not in ('', 'index', 'readme') else self.anchor(crossing.km)}"
        )

    def slope(self, permille: Decimal) -> str:
        return ("▲ " if permille > 0 else "▼ " if permille < 0 else "") + self.number(abs(permille))

    def crossing_details(self, crossing: Crossing, direction: Direction) -> Iterator[str]:
        if crossing.approach:
            start, end = map(self.km, crossing.approach.ends(direction))
            yield self.with_remarks(self.t("route.detection", start=start, end=end), crossing.approach)
        if crossing.monitored_at:
            yield self.t("route.monitored", place=self.say(crossing.monitored_at))
        if crossing.operated_from:
            yield self.t("route.operated", place=self.say(crossing.operated_from))
        yield from self.connections(crossing.connects)

    def place_kind(self, place: Place) -> str:
        kind = self.t(f"place.{place.kind}")
        return self.t("place.and-halt", kind=kind) if place.halt and place.kind != "halt" else kind

    def connections(self, connections: tuple[Connection, ...]) -> list[str]:
        return [self.t("connects", km=self.language.km(other.km), line=other.line) for other in connections]

    def codes(self, *codes: str | None) -> list[Mark]:
        """Return those of the railway's own codes that the book explains."""
        return [Mark(CODE, code, self.say(self.meanings[code])) for code in codes if code and code in self.meanings]

    def marks_of(self, *entries: Entry | None) -> list[Mark]:
        signs = (sign for entry in entries if entry for sign in entry.marks)
        return [Mark(RAILWAYS_MARK, sign, self.say(self.meanings.get(sign))) for sign in signs]

    def remarks(self, entry: Entry) -> Markup:
        return joined([self.say(entry.note), " ".join(entry.marks), *self.language.caveats(entry)])

    def remarks_in_full(self, entry: Entry) -> Markup:
        """Explain the marks in place: for what is printed without a legend."""
        marks = (f"{mark} {self.say(self.meanings.get(mark))}".strip() for mark in entry.marks)
        return joined([self.say(entry.note), *marks, *self.language.caveats(entry)])

    def with_remarks(self, words: str, entry: Entry) -> Markup:
        remarks = self.remarks(entry)
        return Markup("{} ({})").format(words, remarks) if words and remarks else joined([words, remarks])

    def note(self, table: str) -> str:
        return self.say(getattr(self.line.notes, table, None))
