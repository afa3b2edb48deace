"""A line as pages for the site and parts for its booklet."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from linebook.derive.brakes import tables_of
from linebook.derive.speeds import Use, steps
from linebook.documents import bulletin, restrictions
from linebook.documents.articles import ArticleBlock, ArticleWriter
from linebook.documents.blocks.base import PAGE_WIDTH, Block, printing, visible
from linebook.documents.blocks.drawings import ByWidth, Diagram
from linebook.documents.blocks.printed import SPOTS, ends_of, of_line
from linebook.documents.blocks.texts import Links, Prose
from linebook.documents.booklet import Booklet, BookletPlan, Part, Sheet, without_empty_parts
from linebook.documents.brake_tables import brake_table, table_page
from linebook.documents.day import day_sheet, has_trains, own_day_page
from linebook.documents.holders import distribution
from linebook.documents.legend import legend_block
from linebook.documents.line import clearances, main_lines, overview, places
from linebook.documents.line.brakes import brake_sections
from linebook.documents.line.calculator import calculator
from linebook.documents.line.crossing_tables import CrossingSheets
from linebook.documents.line.provisions import pointers, provisions
from linebook.documents.line.route import RouteTable, route_block
from linebook.documents.line.stations import (
    applying_at,
    has_make_up,
    make_up,
    place_articles,
    place_facts,
    plans,
    ways_on,
)
from linebook.documents.line_writer import LineWriter
from linebook.documents.markup import address, link
from linebook.documents.notices import for_lines, notice_blocks
from linebook.documents.timetable.changes import changes_on, listed_changes
from linebook.documents.timetable.document import TimetableDocument, TrainPages
from linebook.documents.timetable.lists import departures
from linebook.documents.timetable.words import TrainWriter
from linebook.documents.web_page import WebPage
from linebook.draw.line_diagram import Linker, Restricted, line_diagram
from linebook.model.formats.ids import DocumentId, DocumentKind, PrintId
from linebook.model.formats.parts import PARTS
from linebook.model.formats.places import Place
from linebook.model.formats.temporary import NOTICES, Closure
from linebook.model.loaded.junctions import MAKE_UP
from linebook.model.values.chainage import DIRECTIONS, Direction, Point

_ROUTE_KEYS = ("speeds", "crossings", "signs", "gradients", "structures", "places")
_IN_THE_DIAGRAM = (
    *(f"tracks:{key}" for key in ("number", "kind", "through", "dead_end", "branch.side", "branch.to")),
    *(f"points:{key}" for key in ("km", "side", "faces", "joins.from", "joins.to", "joins.crossover")),
    *(f"derailers:{key}" for key in ("km", "side", "track")),
    *(f"platforms:{key}" for key in ("track", "side", "length")),
    "boards:km",
)
_ALONG_THE_DIAGRAM = (
    *("signs:kind", "signs:name", "signs:track", "crossings:name", "crossings:id", "structures:name", "junctions"),
    *("operation:regime", "signalling:system", "tracks:count", "places:block_post", "places:dispatcher"),
)


@dataclass(frozen=True)
class _Blocks:
    """What site and booklet have in common."""

    routes: dict[Direction, RouteTable]
    header: list[Block]
    stations: list[Block]
    distances: list[Block]
    brakes: list[Block]
    clearances: list[Block]
    provisions: list[Block]
    plans: list[Block]

    @property
    def with_marks(self) -> list[Block]:
        return [*self.routes.values(), *self.header, *self.brakes, *self.clearances, *self.provisions, *self.plans]


class LineDocument:
    kind: DocumentKind = "line"

    def __init__(self, writer: LineWriter, articles: ArticleWriter) -> None:
        self.writer, self.articles, line = writer, articles, writer.line
        self.document, self.title = DocumentId("line", line.id), writer.say(line.name)
        summary = "home.summary.chains" if line.units.posts == "miles-chains" else "home.summary"
        length = writer.distance(0, line.chainage.length, unit=False)
        self.summary = writer.t(summary, km=length, places=len(line.places))
        self.tables = [writer.book.brake_tables[id_] for id_ in tables_of(line)]

    @cached_property
    def trains(self) -> TrainWriter:
        return TrainWriter(self.writer)

    @cached_property
    def timetables(self) -> list[TimetableDocument]:
        self.writer.paged = self._paged
        return [TimetableDocument(self.trains)] if self.writer.line.id in self.writer.book.traffic else []

    @property
    def others(self) -> list[TimetableDocument | TrainPages | CrossingSheets]:
        trains = [TrainPages(self.trains, self.articles)] if has_trains(self.writer) else []
        return [*self.timetables, *trains, CrossingSheets(self.writer)]

    @cached_property
    def _paged(self) -> set[int]:
        """The id() of each place that has something to show on a page of its own."""
        writer = self.writer
        passed = {place for timed in self.trains.timetable.trains for place in timed.at}
        return {
            id(place)
            for place in writer.line.stops
            if has_make_up(place) or writer.junction_page(place) or applying_at(writer, place) or id(place) in passed
        }

    def _place_page(self, place: Place) -> WebPage:
        writer = self.writer
        blocks = departures(self.trains, place) + make_up(writer, place) + place_articles(writer, place, self.articles)
        (line, own), *others = writer.book.station(writer.line, place)
        if own is not place:  # the address stays, and leads to the station's page
            words = link(writer.t("place.see", line=writer.say(line.name)), address(writer.junction_page(place) or ""))
            blocks = [Prose(writer.phrases.stressed(words)), *blocks]
        for number, (other, twin) in enumerate(others if own is place else (), 2):
            there = LineWriter(other, writer.book, writer.language)
            lacking = twin.model_copy(update={key: () for key in MAKE_UP if getattr(place, key)})
            more = make_up(there, lacking, named=twin) + place_articles(there, twin, self.articles)
            known = {block.anchor for block in blocks}
            for block in more:
                if block.anchor not in known:
                    blocks.append(block)
                elif not isinstance(block, ArticleBlock):  # an article that applies on both lines stands once
                    blocks.append(block.but(anchor=f"{block.anchor}-{number}"))
        here = [
            x for x in for_lines([writer]) if any(s.line == writer.line.id and place.km in s.places for s in x.applies)
        ]
        blocks = [
            *place_facts(writer, place),
            *notice_blocks(self.articles, here),
            *blocks,
            *ways_on(writer, place),
            *clearances.at_place(writer, place),
        ]
        return WebPage(
            writer.place_page(place), writer.say(place.name), self._explained(blocks), [place.at.file], listed=False
        )

    @cached_property
    def _blocks(self) -> _Blocks:
        writer, articles = self.writer, self.articles
        writer.paged = self._paged
        return _Blocks(
            {way: route_block(writer, way, pointers(writer, articles, way)) for way in DIRECTIONS},
            overview.header(writer) + main_lines.contacts(writer),
            places.stations(writer) + places.places(writer),
            places.distances(writer),
            brake_sections(writer),
            [
                *main_lines.loads(writer),
                *main_lines.cleared_vehicles(writer),
                *overview.load_classes(writer),
                *clearances.loading_gauges(writer),
                *clearances.tunnels(writer),
                *clearances.clearances(writer),
            ],
            provisions(writer, articles),
            plans(writer),
        )

    def booklet_plans(self) -> list[BookletPlan]:
        return [
            BookletPlan(self.writer.line.id, self.writer.t("booklet.line"), self.booklet),
            *(each.booklet_plan() for each in self.timetables),
        ]

    def sheets(self) -> list[Sheet]:
        dated = [bulletin.bulletin(self.writer, self.articles), *day_sheet(self.trains, self.articles)]
        return [*dated, *(sheet for each in self.others for sheet in each.sheets())]

    def restrictions(self) -> list[restrictions.Listed]:
        on_the_ground = restrictions.listed(self.writer) if self.writer.line.restrictions else ()
        return [*on_the_ground, *listed_changes(self.trains)]

    def _explained(self, blocks: list[Block]) -> list[Block]:
        """A page that uses marks says what they mean."""
        # In this order, since a table must work out all its rows to tell its marks.
        lacking = not any(x.kind == "legend" for x in blocks) and any(x.marks for x in blocks)
        return [*blocks, legend_block(blocks, self.writer.t("heading.legend"))] if lacking else blocks

    def _site_route(self, way: Direction) -> RouteTable:
        """Only the site shows temporary restrictions in place."""
        if rows := list(bulletin.route_rows(self.writer, way)):
            return route_block(self.writer, way, pointers(self.writer, self.articles, way), rows)
        return self._blocks.routes[way]

    def pages(self) -> list[WebPage]:
        writer, t, own = self.writer, self.writer.t, self._blocks
        legend = legend_block(own.with_marks, t("heading.legend"))
        tables = [(writer.say(table.title), address(table_page(table.id))) for table in self.tables]
        table_links = [Links(tables, heading=t("heading.brake-tables"), anchor="tables")] if tables else []
        routes = {way: self._site_route(way) for way in DIRECTIONS}

        def row_at(point: Point, way: Direction) -> str:
            return address(writer.page(way), routes[way].anchor_at(point))

        widths = {"wide": 480, "narrow": 280}
        diagram = self._diagram(widths, row_at, list(self._restricted()))
        listed = restrictions.list_block(self.restrictions(), writer.language)
        sums = [calculator(writer)]
        brakes = [*visible(own.brakes), *table_links]
        pages = [
            ("index", t("page.overview"), [*own.header, *listed, *sums, diagram], ("name", "chainage")),
            *((way, writer.towards(way), [routes[way], legend], _ROUTE_KEYS) for way in DIRECTIONS),
            ("stations", t("page.stations"), own.stations, ("places",)),
            ("distances", t("page.distances"), [places.from_and_to(writer), *own.distances], ("places", "chainage")),
            ("brakes", t("page.brakes"), brakes and sums + brakes, ("brakes",)),
            (
                "clearances",
                t("page.clearances"),
                own.clearances,
                ("clearances", "loads", "vehicle_clearance", "load_classes", "loading_gauges", "structures"),
            ),
            ("provisions", t("page.provisions"), own.provisions, ("provisions",)),
        ]
        topics = [
            WebPage(
                writer.page(name),
                title,
                self._explained(visible(blocks)),
                writer.sources(*keys) or writer.sources("name"),
            )
            for name, title, blocks, keys in pages
            if visible(blocks)
        ]
        topics += own_day_page(self.trains, self.articles)
        if writer.line.notices or writer.sources(*NOTICES) or for_lines([writer]) or changes_on(self.trains):
            sources = writer.sources(*NOTICES) or writer.sources("name")
            topics.append(
                WebPage(
                    writer.page("bulletin"),
                    bulletin.bulletin_title([writer]),
                    bulletin.bulletin_blocks(writer, dated=False, articles=self.articles),
                    sources,
                    printed_in=PrintId.of_line("bulletin", writer.line.id),
                )
            )
        topics += (topic for each in self.others for topic in each.pages())
        # A special may pass a place that no booked train does.
        paged = self._paged | {place for timed in self.trains.working.trains for place in timed.at}
        return topics + [self._place_page(place) for place in writer.line.stops if id(place) in paged]

    def _restricted(self) -> Iterator[Restricted]:
        """Yield each restriction for the band of each profile, with the speed that it leaves to that profile."""
        writer = self.writer
        for way, profile in product(DIRECTIONS, (None, *writer.line.speed_profiles)):
            for each in bulletin.current(writer, way):
                permanent = steps(writer.line, way, (), Use(profile))
                kmh = restrictions.top_speed(writer, each, way, permanent)
                if kmh or isinstance(each, Closure):
                    words = writer.t("diagram.temporary", kmh=writer.speed(kmh)) if kmh else writer.t("closure.closed")
                    when = json.dumps(restrictions.when(each))
                    validity = ", ".join(filter(None, [writer.only_on(each), restrictions.validity(writer, each)]))
                    yield Restricted(way, each.low, each.high, words, when, profile, validity)

    def _diagram(
        self, widths: Mapping[str, float], link: Linker = lambda *_: None, marked: Sequence[Restricted] = ()
    ) -> Block:
        writer = self.writer

        def draw() -> ByWidth:
            return {
                name: line_diagram(writer.line, writer.language, width, link, marked, book=writer.for_drawings)
                for name, width in widths.items()
            }

        # The route tables show the same facts in full, so a change is pointed out there.
        drawn = ("speeds:kmh", "gradients:permille", "structures:kind", "crossings:kind", "places:kind", *SPOTS)
        in_places = [f"places.{part}" for part in _IN_THE_DIAGRAM]
        others = [end for place in writer.line.stops for x, _ in writer.other_lines_at(place) for end in ends_of(x)]
        shows = [of_line(writer.line, *drawn, *in_places, *_ALONG_THE_DIAGRAM), *others]
        return Diagram(draw, heading=writer.t("heading.diagram"), anchor="diagram", shows=shows)

    def booklet(self) -> Booklet:
        writer, t, line, own = self.writer, self.writer.t, self.writer.line, self._blocks
        diagram = self._diagram({"print": PAGE_WIDTH})
        tables = [brake_table(table, self.articles.language, writer.say(table.title)) for table in self.tables]
        chosen = line.parts or PARTS

        def of(**kinds: Sequence[Block]) -> list[Block]:
            """What is left out of the booklet is still on the site, and has the booklet's editions there."""
            found: list[Block] = []
            for name, blocks in kinds.items():
                found += blocks if name in chosen else printing([], *(x for block in blocks for x in block.prints()))
            return found

        # Each kind of part keeps its letter, so that adding one renumbers no other.
        parts = [
            Part("A", t("page.overview"), of(overview=own.header, diagram=[diagram])),
            Part("B", t("part.route"), of(route=[own.routes["forward"]]), writer.from_to("forward")),
            Part("C", t("part.route"), of(route=[own.routes["backward"]]), writer.from_to("backward")),
            Part("D", t("part.places"), of(stations=own.stations, distances=own.distances)),
            Part("E", t("page.brakes"), of(brakes=own.brakes + tables)),
            Part("F", t("page.clearances"), of(clearances=own.clearances)),
            Part("G", t("page.provisions"), of(provisions=own.provisions)),
            Part("H", t("part.plans"), of(plans=own.plans)),
            Part("L", t("heading.legend"), [legend_block(own.with_marks)]),
        ]
        cover = [(t("line.number"), line.number or ""), (t("line.manager"), writer.say(line.manager))]
        stops = [(writer.say(place.name), writer.km(place.km)) for place in line.stops if place.operating]
        booklet = Booklet(
            line.id,
            writer.say(line.name),
            t("booklet.line"),
            writer.page(),
            parts,
            cover,
            stops,
            distribution(line.distribution, writer.language),
            document=self.document,
            needs_bulletin=True,
            shows=[of_line(line, "line", "distribution")],
        )
        return without_empty_parts(booklet)
