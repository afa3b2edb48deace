"""The network map, for the home page and as a sheet."""

import json
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass
from functools import cache, cached_property

from linebook.derive.connections import connected
from linebook.documents.blocks.base import Block
from linebook.documents.blocks.drawings import ByWidth
from linebook.documents.booklet import Sheet
from linebook.documents.line_writer import LineWriter
from linebook.documents.markup import address
from linebook.documents.restrictions import when
from linebook.draw.network_layout import Spots, is_located, lay_out
from linebook.draw.network_map import Marked, NetworkMap
from linebook.draw.svg import Drawing
from linebook.model.formats.line import Line
from linebook.model.formats.places import Place
from linebook.model.loaded.book import Book
from linebook.words.language import Language

MAP_PDF = "pdf/network-map.pdf"
FEW_LINES = 12
"""So many lines have a card each, and those that do not meet have a map each, at a scale of their own."""


@dataclass(frozen=True)
class MapBlock(Block):
    kind = "map"

    panels: ByWidth
    marked: bool
    """It shows a restriction."""


class MapDocument:
    def __init__(self, book: Book, language: Language, only: Container[str] = ()) -> None:
        self.book, self.language = book, language
        self.lines = {id_: line for id_, line in book.lines.items() if not only or id_ in only}
        self.path = "" if len(self.lines) < 2 or "network-map" in book.ids else MAP_PDF

    @cached_property
    def _panels(self) -> list[Spots]:
        networks: dict[str | None, list[Line]] = defaultdict(list)
        for id_, line in self.lines.items():
            networks[self.book.look_up(connected, id_)].append(line)
        groups = sorted(networks.values(), key=lambda lines: -sum(len(line.stops) for line in lines))
        if len(self.lines) > FEW_LINES:
            located = [line for lines in groups if is_located(lines) for line in lines]
            groups = [*([located] if located else []), *(lines for lines in groups if not is_located(lines))]
        return [lay_out(lines, self.book.junctions) for lines in groups]

    def _drawings(self, chart: NetworkMap, width: float, *, halves: bool) -> list[Drawing]:
        """A line by itself takes half the width."""
        return [
            chart.draw(spots, width / 2 - 6, 130)
            if halves and len(spots) == 1
            else chart.draw(spots, width, min(100 + 140 * len(spots), 1.35 * width))
            for spots in self._panels
        ]

    def block(self, pages: Container[str]) -> Block | None:
        """`pages` are those that the site has."""
        writer = cache(lambda id_: LineWriter(self.lines[id_], self.book, self.language))

        def link(line: Line, place: Place | None) -> str | None:
            own = writer(line.id)
            if own.page() not in pages:
                return None
            if place is None or own.place_page(place) in pages:
                return address(own.place_page(place) if place else own.page())
            return address(own.page("forward"), own.anchor(place.km))

        if len(self.lines) < 2:
            return None
        chart = NetworkMap(self.lines, self.book.junctions, self.language, self._marked(coming=True), link)
        few = len(self.lines) <= FEW_LINES
        widths = {"wide": 600, "narrow": 270} if few else {"large": 700}
        panels = {name: self._drawings(chart, width, halves=name != "narrow") for name, width in widths.items()}
        return MapBlock(panels, marked=bool(chart.marked))

    def _marked(self, *, coming: bool) -> dict[str, list[Marked]]:
        if not any(line.restrictions for line in self.lines.values()):
            return {}  # such a map does not ask for the day, and so the cache has it on the next
        day = self.book.day
        found = {
            id_: [
                Marked(each.low, each.high, json.dumps(when(each)))
                for each in line.restrictions
                if each.in_force(day) or (coming and each.since.date() > day)
            ]
            for id_, line in self.lines.items()
        }
        return {id_: each for id_, each in found.items() if each}

    def sheet(self) -> Sheet:
        chart = NetworkMap(self.lines, self.book.junctions, self.language, self._marked(coming=False), lambda *_: None)
        t, title = self.language.t, self.book.settings.title_in(self.language.code)
        notice = t("temporary.as-of", date=self.language.date(self.book.day)) if chart.marked else ""

        def contents() -> list[list[Block]]:
            panels = {"print": self._drawings(chart, 508, halves=True)}
            return [[MapBlock(panels, marked=bool(chart.marked))]]

        return Sheet(self.path, t("heading.map"), title, contents, "a4", notice)
