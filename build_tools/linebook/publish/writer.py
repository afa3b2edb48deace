"""Puts one line's data into words, and remembers the marks used so that the legend holds just those."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property

from markupsafe import Markup

from linebook.model.base import Entry
from linebook.model.book import Book
from linebook.model.chainage import Direction, Point, Range
from linebook.model.line import Line
from linebook.model.lineside import Crossing
from linebook.model.places import Connection, Place, slug
from linebook.publish.blocks import Block, Column, address, joined
from linebook.publish.language import Language
from linebook.typeface.marks import ON_TRACK


class LineWriter:
    def __init__(self, line: Line, book: Book, language: Language) -> None:
        self.line, self.book, self.language = line, book, language
        self.t, self.say, self.number = language.t, language.say, language.number
        self.meanings = book.settings.options.legend | line.legend
        self.legend: dict[tuple[int, str], str] = {}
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

    def journey(self, direction: Direction) -> str:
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

    def explain(self, mark: str, meaning: str, rank: int = 1) -> str:
        self.legend[rank, mark] = meaning
        return mark

    def code(self, code: str | None) -> str:
        """Return one of the railway's own codes, which is in the legend if the book explains it."""
        return self.explain(code, self.say(self.meanings[code]), 2) if code in self.meanings else code or ""

    def marks(self, entry: Entry) -> str:
        return " ".join(self.explain(mark, self.say(self.meanings.get(mark)), 3) for mark in entry.marks)

    def remarks(self, entry: Entry) -> Markup:
        return joined([self.say(entry.note), self.marks(entry), *self.language.caveats(entry)])

    def remarks_in_full(self, entry: Entry) -> Markup:
        """Explain the marks in place: what is not in the line's booklet must not add to its legend."""
        marks = (f"{mark} {self.say(self.meanings.get(mark))}".strip() for mark in entry.marks)
        return joined([self.say(entry.note), *marks, *self.language.caveats(entry)])

    def with_remarks(self, words: str, entry: Entry) -> Markup:
        remarks = self.remarks(entry)
        return Markup("{} ({})").format(words, remarks) if words and remarks else joined([words, remarks])

    def note(self, table: str) -> str:
        return self.say(getattr(self.line.notes, table, None))

    def legend_block(self, heading: str = "") -> Block:
        order = [*ON_TRACK.values(), "speed", "^", "(50)", "▲ ▼", "▣"]

        def place(rank: int, mark: str) -> tuple[int, int, str]:
            known = (index for index, start in enumerate(order) if rank < 2 and start in mark)
            return rank, next(known, len(order)), mark

        entries = sorted(self.legend.items(), key=lambda item: place(*item[0]))
        rows = [(mark, meaning) for (_, mark), meaning in entries if meaning]
        unknown = [mark for (_, mark), meaning in entries if not meaning]
        return Block("legend", {"rows": rows, "unknown": unknown}, heading, "legend")
