"""A line as pages for the site and parts for its booklet."""

from linebook.derive.brakes import tables_of
from linebook.draw.line_diagram import line_diagram
from linebook.model.chainage import DIRECTIONS, Direction, Point
from linebook.publish.articles import ArticleWriter
from linebook.publish.blocks import PAGE_WIDTH, Block, Topic, address
from linebook.publish.booklet import Booklet, Part, Sheet, Volume
from linebook.publish.brake_tables import brake_table, table_page
from linebook.publish.line import bulletin, clearances, overview, places
from linebook.publish.line.brakes import brake_sections
from linebook.publish.line.calculator import calculator
from linebook.publish.line.crossing_tables import CrossingSheets
from linebook.publish.line.provisions import pointers, provisions
from linebook.publish.line.route import route_block
from linebook.publish.line.stations import make_up, place_articles, place_facts
from linebook.publish.timetable import TimetableContent
from linebook.publish.timetable.lists import departures
from linebook.publish.timetable.words import TrainWriter
from linebook.publish.writer import LineWriter

_ROUTE_KEYS = ("speeds", "crossings", "signs", "gradients", "structures", "places")


class LineContent:
    """The blocks are made once and serve both."""

    kind = "line"

    def __init__(self, writer: LineWriter, articles: ArticleWriter) -> None:
        self.writer, self.articles, line = writer, articles, writer.line
        self.document, self.title = f"line/{line.id}", writer.say(line.name)
        self.summary = writer.t("home.summary", km=writer.language.km(line.chainage.length), places=len(line.places))
        trains = TrainWriter(writer)
        self.timetables = [TimetableContent(trains)] if line.trains else []
        self.others: list[TimetableContent | CrossingSheets] = [*self.timetables, CrossingSheets(writer)]
        pages = (
            (p, departures(trains, p) + make_up(writer, p) + place_articles(writer, p, articles)) for p in line.stops
        )
        self.place_pages = [(place, blocks) for place, blocks in pages if blocks]
        writer.paged = {id(place) for place, _ in self.place_pages}
        self.routes = {way: route_block(writer, way, pointers(writer, articles, way)) for way in DIRECTIONS}
        self.header = overview.header(writer)
        self.stations = places.stations(writer) + places.places(writer)
        self.distances = places.distances(writer)
        self.brakes = list(brake_sections(writer))
        self.tables = [writer.book.brake_tables[id_] for id_ in tables_of(writer.line)]
        self.clearances = [
            *overview.load_classes(writer),
            *clearances.loading_gauges(writer),
            *clearances.tunnels(writer),
            *clearances.clearances(writer),
        ]
        self.provisions = provisions(writer, articles)

    def volumes(self) -> list[Volume]:
        return [
            Volume(self.writer.line.id, self.writer.t("booklet.line"), self.booklet),
            *(each.volume() for each in self.timetables),
        ]

    def sheets(self) -> list[Sheet]:
        return [bulletin.bulletin(self.writer), *(sheet for each in self.others for sheet in each.sheets())]

    def _site_route(self, way: Direction) -> Block:
        """Only the site shows temporary restrictions in place."""
        if rows := list(bulletin.route_rows(self.writer, way)):
            return route_block(self.writer, way, pointers(self.writer, self.articles, way), rows)
        return self.routes[way]

    def topics(self) -> list[Topic]:
        writer, t = self.writer, self.writer.t
        legend = writer.legend_block(t("heading.legend"))
        tables = [(writer.say(table.title), address(table_page(table.id))) for table in self.tables]
        table_links = [Block("links", tables, t("heading.brake-tables"), "tables")] if tables else []
        routes = {way: self._site_route(way) for way in DIRECTIONS}
        anchors = {way: {row.position: row.anchor for row in routes[way].data["lines"][::-1]} for way in DIRECTIONS}
        known = {way: {row.anchor for row in routes[way].data["lines"]} for way in DIRECTIONS}

        def row_at(point: Point, way: Direction) -> str:
            """A spot at a jump has two km, and its row has one of them."""
            anchor = writer.anchor(point)
            return address(writer.page(way), anchor if anchor in known[way] else anchors[way].get(point.position, ""))

        widths = {"wide": 600, "narrow": 270}
        panels = {name: line_diagram(writer.line, writer.language, width, row_at) for name, width in widths.items()}
        diagram = Block("diagram", panels, t("heading.diagram"), "diagram")
        sums = [calculator(writer)]
        pages = [
            ("index", t("page.overview"), [*self.header, diagram, *sums], ("name", "chainage")),
            *((way, writer.towards(way), [routes[way], legend], _ROUTE_KEYS) for way in DIRECTIONS),
            ("stations", t("page.stations"), self.stations, ("places",)),
            ("distances", t("page.distances"), self.distances, ("places", "chainage")),
            ("brakes", t("page.brakes"), (self.brakes + table_links) and sums + self.brakes + table_links, ("brakes",)),
            (
                "clearances",
                t("page.clearances"),
                self.clearances,
                ("clearances", "load_classes", "loading_gauges", "structures"),
            ),
            ("provisions", t("page.provisions"), self.provisions, ("provisions",)),
        ]
        topics = [
            Topic(writer.page(name), title, blocks, writer.sources(*keys) or writer.sources("name"))
            for name, title, blocks, keys in pages
            if blocks
        ]
        if sources := writer.sources("temporary"):
            topics.append(
                Topic(
                    writer.page("bulletin"),
                    t("page.bulletin"),
                    bulletin.bulletin_blocks(writer),
                    sources,
                    booklet=f"{writer.line.id}-bulletin",
                )
            )
        topics += (topic for each in self.others for topic in each.topics())
        for place, blocks in self.place_pages:
            blocks = place_facts(writer, place) + blocks
            topics.append(
                Topic(writer.place_page(place), writer.say(place.name), blocks, [place.at.file], listed=False)
            )
        return topics

    def _plans(self) -> list[Block]:
        writer, blocks = self.writer, []
        for place in writer.line.stops:
            if own := make_up(writer, place, 3):
                name = f"{writer.say(place.name)}, km {writer.km(place.km)}"
                signs = (("short", place.short), ("call-sign", place.call_sign))
                lead = "; ".join(f"{writer.t(f'column.{label}')}: {value}" for label, value in signs if value)
                blocks += [Block("prose", {"lead": lead, "html": ""}, name, f"place-{writer.place_id(place)}"), *own]
        return blocks

    def booklet(self) -> Booklet:
        writer, t, line = self.writer, self.writer.t, self.writer.line
        diagram = Block(
            "diagram", {"print": line_diagram(line, writer.language, PAGE_WIDTH)}, t("heading.diagram"), "diagram"
        )
        tables = [brake_table(table, writer.language, writer.say(table.title)) for table in self.tables]
        # Each kind of part keeps its letter, so that adding one renumbers no other.
        parts = [
            Part("A", t("page.overview"), [*self.header, diagram]),
            Part("B", t("part.route"), [self.routes["forward"]], writer.journey("forward")),
            Part("C", t("part.route"), [self.routes["backward"]], writer.journey("backward")),
            Part("D", t("part.places"), self.stations + self.distances),
            Part("E", t("page.brakes"), self.brakes + tables),
            Part("F", t("page.clearances"), self.clearances),
            Part("G", t("page.provisions"), self.provisions),
            Part("H", t("part.plans"), self._plans()),
            Part("L", t("heading.legend"), [writer.legend_block()]),
        ]
        cover = [(t("line.number"), line.number or ""), (t("line.manager"), writer.say(line.manager))]
        stops = [(writer.say(place.name), writer.km(place.km)) for place in line.stops if place.operating]
        return Booklet(
            line.id,
            writer.say(line.name),
            t("booklet.line"),
            writer.page(),
            [p for p in parts if p.blocks],
            cover,
            stops,
        )
