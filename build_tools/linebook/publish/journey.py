"""A driver's own booklet: just the route tables, brakes and provisions of one run."""

from dataclasses import replace
from functools import cached_property

from linebook.derive.brakes import requirements
from linebook.derive.journeys import Leg, legs_of
from linebook.model.brakes import BrakeTable
from linebook.model.journeys import Journey
from linebook.publish.articles import ArticleWriter
from linebook.publish.blocks import Block, Topic, address, facts, joined, link
from linebook.publish.booklet import Booklet, Part, Sheet, Volume
from linebook.publish.brake_tables import brake_table
from linebook.publish.line.brakes import brake_block
from linebook.publish.line.provisions import pointers, provisions
from linebook.publish.line.route import route_block
from linebook.publish.writer import LineWriter


class JourneyContent:
    kind = "run"

    def __init__(self, journey: Journey, articles: ArticleWriter) -> None:
        self.journey, self.articles, self.t, self.say = journey, articles, articles.t, articles.say
        self.legs = legs_of(journey, articles.book)
        self.document, self.page = f"run/{journey.id}", f"runs/{journey.id}/index"
        self.writers = {leg.line.id: LineWriter(leg.line, articles.book, articles.language) for leg in self.legs}
        for number, writer in enumerate(self.writers.values(), 1):
            writer.prefix = f"line-{number}-"
        self.title = self.say(journey.title) or " – ".join(
            self.say(p.name) for p in (self.legs[0].start, *(leg.end for leg in self.legs))
        )
        length = sum(leg.span[1] - leg.span[0] for leg in self.legs)
        self.summary = f"{articles.language.km(length)} km"

    def volumes(self) -> list[Volume]:
        return [Volume(self.journey.id, self.t("booklet.run"), self.booklet)]

    def sheets(self) -> list[Sheet]:
        return []

    def _ends(self, leg: Leg) -> str:
        return f"{self.say(leg.start.name)} → {self.say(leg.end.name)}"

    @cached_property
    def _remarks(self) -> tuple[str, str]:
        return self.t("line.note"), self.writers[self.legs[0].line.id].remarks_in_full(self.journey)

    def topics(self) -> list[Topic]:
        """The site has the lines' own pages, with their temporary restrictions. This one leads into them."""
        rows = [
            (
                self.say(leg.line.name),
                link(self._ends(leg), address(writer.page(leg.direction), writer.anchor(leg.start.km))),
            )
            for leg in self.legs
            for writer in [self.writers[leg.line.id]]
        ]
        return [Topic(self.page, self.title, facts("", "", [*rows, self._remarks]), [self.journey.at.file])]

    def _route(self, number: int, leg: Leg) -> Part:
        writer = self.writers[leg.line.id]
        block = route_block(writer, leg.direction, pointers(writer, self.articles, leg.direction, leg), within=leg.span)
        return Part(
            f"R{number}",
            self.t("part.route"),
            [replace(block, data=block.data | {"title": self.say(leg.line.name)})],
            self._ends(leg),
        )

    def _brakes(self) -> list[Block]:
        book, blocks, tables = self.articles.book, [], dict[str, BrakeTable]()
        for number, leg in enumerate(self.legs, 1):
            found = [
                r
                for r in requirements(leg.line, leg.direction, book.brake_tables)
                if leg.touches(r.section.low, r.section.high)
            ]
            if found:
                blocks.append(brake_block(self.writers[leg.line.id], found, self._ends(leg), f"brakes-{number}"))
            else:
                blocks.append(
                    Block("prose", {"lead": "", "html": self.t("calculator.none")}, self._ends(leg), f"brakes-{number}")
                )
            tables |= {each.table.id: each.table for each in found if each.table}
        return blocks + [brake_table(table, self.articles.language, self.say(table.title)) for table in tables.values()]

    def booklet(self) -> Booklet:
        t = self.t
        parts = [*(self._route(*each) for each in enumerate(self.legs, 1)), Part("E", t("page.brakes"), self._brakes())]
        for number, (id_, writer) in enumerate(self.writers.items(), 1):
            blocks = provisions(writer, self.articles, [leg for leg in self.legs if leg.line.id == id_])
            parts.append(Part(f"G{number}", t("page.provisions"), blocks, self.say(writer.line.name)))
        first, *others = self.writers.values()
        for key, meaning in (item for other in others for item in other.legend.items()):
            first.legend[key] = joined(dict.fromkeys([first.legend.get(key), meaning]))
        parts.append(Part("L", t("heading.legend"), [first.legend_block()]))
        stops = [(self.legs[0].start, self.legs[0].line), *((leg.end, leg.line) for leg in self.legs)]
        shown = [(self.say(place.name), self.writers[line.id].km(place.km)) for place, line in stops]
        cover = [(t("line.length"), self.summary), self._remarks]
        return Booklet(
            self.journey.id,
            self.title,
            t("booklet.run"),
            self.page,
            [part for part in parts if part.blocks],
            cover,
            shown,
        )
