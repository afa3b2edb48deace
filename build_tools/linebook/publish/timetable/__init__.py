"""A line's timetable as pages for the site, a booklet, and train graphs."""

from functools import cached_property, partial

from linebook.draw.train_graph import least_height, train_graph, windows
from linebook.model.chainage import DIRECTIONS
from linebook.publish.blocks import Block, Topic, address
from linebook.publish.booklet import Booklet, Part, Sheet, Volume
from linebook.publish.timetable.lists import all_trains, departure_lists
from linebook.publish.timetable.train import train_block
from linebook.publish.timetable.words import TrainWriter

_PAPER = {"a4": (6, 768.0, 478.0), "a3": (12, 1116.0, 724.0)}
"""The hours on a sheet, and the room for them in points."""


class TimetableContent:
    def __init__(self, words: TrainWriter) -> None:
        self.words, self.writer, self.t = words, words.writer, words.t
        self.line, self.id = words.writer.line, f"{words.writer.line.id}-timetable"

    @cached_property
    def _tables(self) -> list[Block]:
        return [block for way in DIRECTIONS for block in all_trains(self.words, way)]

    @cached_property
    def _trains(self) -> dict[int, Block]:
        return {id(run): train_block(self.words, run) for run in self.words.timetable.runs}

    def _lead(self) -> Block:
        return Block("prose", {"lead": self.words.validity, "html": ""})

    def topics(self) -> list[Topic]:
        words, t, runs = self.words, self.t, self.words.timetable.runs
        topic = partial(Topic, sources=self.writer.sources("trains", "timetable"), booklet=self.id)
        size = 768, max(least_height(self.line) + 60, 400)
        graphs = [
            train_graph(self.line, runs, self.writer.language, (hour, 6), size, lambda run: address(words.page(run)))
            for hour in windows(runs, 6)
        ]
        return [
            topic(self.writer.page("timetable"), t("page.timetable"), [self._lead(), *self._tables]),
            topic(self.writer.page("graph"), t("page.graph"), [self._lead(), Block("graph", graphs)]),
            *(topic(words.page(run), words.title(run), [self._trains[id(run)]], listed=False) for run in runs),
        ]

    def volume(self) -> Volume:
        return Volume(self.id, self.t("booklet.timetable"), self.booklet)

    def booklet(self) -> Booklet:
        writer, t, line = self.writer, self.t, self.line
        parts = [Part("A", t("part.all-trains"), self._tables)]
        for letter, way in zip("BC", DIRECTIONS, strict=True):
            blocks = [self._trains[id(run)] for run in self.words.in_order[way]]
            parts.append(Part(letter, t("part.trains"), blocks, writer.journey(way)))
        parts.append(Part("D", t("heading.departures"), departure_lists(self.words)))
        stops = [(writer.say(place.name), writer.km(place.km)) for place in line.stops if place.operating]
        cover = [(t("timetable.validity"), self.words.period), (t("line.note"), self.words.remarks)]
        parts = [part for part in parts if part.blocks]
        return Booklet(
            self.id, writer.say(line.name), t("booklet.timetable"), writer.page("timetable"), parts, cover, stops
        )

    def sheets(self) -> list[Sheet]:
        def graphs(paper: str, *, blank: bool) -> list[list[Block]]:
            (hours, width, height), runs = _PAPER[paper], [] if blank else self.words.timetable.runs
            starts = range(0, 24, hours) if blank else windows(runs, hours)
            lead = Block("prose", {"lead": self.t("graph.blank-head"), "html": ""}) if blank else self._lead()
            drawn = (
                train_graph(self.line, runs, self.writer.language, (hour, hours), (width, height)) for hour in starts
            )
            return [[lead, Block("graph", [each])] for each in drawn]

        # A line with more places than a sheet has room to name gets only the larger one.
        papers = [paper for paper, (_, _, height) in _PAPER.items() if least_height(self.line) * 0.8 < height] or ["a3"]
        name, stem = self.writer.say(self.line.name), f"pdf/{self.line.id}-graph"
        return [
            *(
                Sheet(f"{stem}-{p}.pdf", self.t("page.graph"), name, partial(graphs, p, blank=False), f"{p}-wide")
                for p in papers
            ),
            Sheet(
                f"{stem}-blank.pdf",
                self.t("graph.blank"),
                name,
                partial(graphs, papers[0], blank=True),
                f"{papers[0]}-wide",
            ),
        ]
