"""The route table as lines of text beside a track strip."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from linebook.derive.route import Row, route
from linebook.derive.speeds import open_to_trains, step_at, steps
from linebook.documents.blocks import Block, Mark, address, joined
from linebook.documents.brake_tables import NOT_PERMITTED
from linebook.documents.legend import ON_THE_TRACK, OWN_SIGN
from linebook.documents.line_writer import LineWriter
from linebook.documents.restrictions import (
    Overlay,
    When,
    explanation,
    top_speed,
    validity,
    when,
    with_state,
)
from linebook.model.chainage import Direction, Point, opposite
from linebook.model.lineside import Crossing, Sign, Speed, Structure
from linebook.model.places import Place
from linebook.model.stations import Board, Derailer
from linebook.model.temporary import Temporary
from linebook.typeface.marks import ON_TRACK


@dataclass
class InForce:
    """What holds on reaching a line of the table. A printed page opens with that of its first line."""

    speed: str = ""
    gradient: str = ""
    zones: str = ""


@dataclass
class RouteLine:
    anchor: str
    position: int
    kind: str
    km: str
    in_force: InForce
    km_after: str = ""
    mark: str = ""
    track: str = ""
    title: str = ""
    beside: str = ""
    details: list[str] = field(default_factory=list)
    kmh: str = ""
    group_kmh: str = ""
    drops: bool = False
    gradient: str = ""
    until: str = ""
    code: str = ""
    """A place's code, for the search."""
    marks: list[Mark] = field(default_factory=list)
    when: When | None = None
    """It is a restriction's row."""
    live: dict[str, Any] | None = None
    """What the browser needs to show the speed of the moment."""

    def explain(self, sign: str, meaning: str, group: int = OWN_SIGN) -> str:
        self.marks.append(Mark(group, sign, meaning))
        return sign

    def on_track(self, kind: str, meaning: str) -> str:
        return self.explain(ON_TRACK[kind], meaning, ON_THE_TRACK)


def route_block(
    writer: LineWriter,
    direction: Direction,
    pointers: dict[Point, list[str]],
    extra: Sequence[Row] = (),
    within: tuple[int, int] | None = None,
) -> Block:
    """`within` cuts the table down to the rows between two positions."""
    other = opposite(direction)
    lines = _Table(writer, direction, extra).lines(pointers, extra, within or (0, writer.line.chainage.length))
    data = {
        "lines": lines,
        "turn": (writer.towards(other), address(writer.page(other))),
        "stretches": [(stretch.start, stretch.end) for stretch in writer.line.stretches],
        "long_km": any(
            stretch.overlength or max(stretch.start, stretch.end) >= 10**6 for stretch in writer.line.stretches
        ),
        "fine": any(gradient.permille % 1 for gradient in writer.line.gradients),
        "title": writer.from_to(direction),
        "note": writer.note("route"),
    }
    return Block("route", data, marks=[mark for line in lines for mark in line.marks])


class _Table:
    def __init__(self, writer: LineWriter, direction: Direction, extra: Sequence[Row]) -> None:
        self.writer, self.t, self.direction = writer, writer.t, direction
        shown = (row.entry for row in extra if row.until and isinstance(row.entry, Temporary))
        self.overlay = Overlay(writer, direction, shown)
        self.steps, self.permanent = steps(writer.line, direction, self.overlay.today), steps(writer.line, direction)
        self.open = open_to_trains(writer.line)
        self.speed: Row | None = None
        self.gradient: Row | None = None
        self.inside: list[Structure] = []
        self.anchors: Counter[str] = Counter()

    def go_live(self, line: RouteLine, row: Row) -> None:
        position, step = row.point.position, step_at(self.permanent, row.point.position, self.direction)
        line.live = self.overlay.live(position, step.kmh, group=step.group_kmh, front=row.at_front)
        line.details += self.overlay.notes(position, step.kmh, row.entry)

    def lines(self, pointers: dict[Point, list[str]], extra: Sequence[Row], within: tuple[int, int]) -> list[RouteLine]:
        lines: list[RouteLine] = []
        for row in route(self.writer.line, self.direction, [*(Row("pointer", point) for point in pointers), *extra]):
            if not within[0] <= row.point.position <= within[1]:
                self.fill(self.begin(row), row)  # it is not printed, but what it sets stays in force
                continue
            shares = row.kind in ("speed", "gradient", "pointer") and lines and lines[-1].position == row.point.position
            if not shares:
                lines.append(self.begin(row))
            self.fill(lines[-1], row)
            if row.kind == "pointer":
                mark = lines[-1].explain("§", self.t("legend.pointer"))
                links = joined(pointers[row.point], ", ")
                lines[-1].details.append(Markup("<b>{}</b>\u00a0{}").format(mark, links))
            if kind := next((zone.kind for zone in self.inside if zone.kind in ("tunnel", "rack", "bridge")), None):
                lines[-1].track = kind
                lines[-1].explain(_strip(kind), self.t(f"structure.{kind}"), ON_THE_TRACK)
            if lines[-1].gradient or lines[-1].in_force.gradient:
                lines[-1].explain("▲ ▼", self.t("legend.gradient"))
        return lines

    def begin(self, row: Row) -> RouteLine:
        anchor = self.writer.anchor(row.point)
        self.anchors[anchor] += 1
        anchor += f"_{self.anchors[anchor]}" if self.anchors[anchor] > 1 else ""
        return RouteLine(anchor, row.point.position, row.kind, self.writer.km(row.point), self.in_force(row))

    def in_force(self, row: Row) -> InForce:
        state = InForce(zones=", ".join(dict.fromkeys(self.t(f"structure.{zone.kind}") for zone in self.inside)))
        if self.speed and not self.speed.kmh:
            state.speed = NOT_PERMITTED
        elif self.speed:
            state.speed = f"{self.speed.kmh}" + (f" ({self.speed.group_kmh})" if self.speed.group_kmh else "")
        if (gradient := self.gradient) and gradient.until:
            ahead = gradient.until.position - row.point.position
            if (ahead if self.direction == "forward" else -ahead) >= 0:
                state.gradient = f"{self.slope(gradient)} ‰ {self.t('route.until', km=self.writer.km(gradient.until))}"
        return state

    def fill(self, line: RouteLine, row: Row) -> None:
        writer, entry = self.writer, row.entry
        if not isinstance(entry, Temporary | Board):
            line.marks += writer.marks_of(entry, *row.limits)
        if isinstance(entry, Temporary):
            self.temporary(line, entry, row)
            return
        if isinstance(entry, Place):
            self.place(line, entry)
        elif isinstance(entry, Crossing):
            self.crossing(line, entry)
        elif isinstance(entry, Sign):
            self.sign(line, entry)
        elif isinstance(entry, Board):
            line.mark, line.title = line.on_track("board", self.t("legend.board")), self.t("route.boundary")
        elif isinstance(entry, Derailer):
            self.end_of_running(line, entry, row)
        elif isinstance(entry, Structure):
            self.structure(line, entry, row)
        elif row.kind == "speed":
            self.change_speed(line, row)
        elif row.kind == "remark":
            line.details += [
                joined([self.t("route.limit", kmh=s.kmh or f"({s.group_kmh})"), self.why(s)], ": ") for s in row.limits
            ]
        elif row.kind == "jump" and row.until:
            line.km_after, line.mark = writer.km(row.until), line.on_track("jump", self.t("legend.jump"))
            rising = (writer.line.stretches[row.until.stretch].sign > 0) == (self.direction == "forward")
            line.title = self.t("route.jump.rising" if rising else "route.jump.falling")
            line.details += filter(None, [writer.remarks(writer.line.stretches[row.until.stretch])])
            line.marks += writer.marks_of(writer.line.stretches[row.until.stretch])
        elif row.until:
            self.gradient, line.gradient, line.until = row, self.slope(row), writer.km(row.until)
        if entry and not row.closing and not isinstance(entry, Board) and (remarks := writer.remarks(entry)):
            if isinstance(entry, Place | Crossing | Sign) and not entry.note:
                line.beside = joined([line.beside, remarks], " · ")
            else:
                line.details.append(remarks)

    def temporary(self, line: RouteLine, restriction: Temporary, row: Row) -> None:
        writer, line.when = self.writer, when(restriction)
        if row.until:
            kmh = top_speed(writer, restriction, self.direction)
            line.title = self.t("temporary.begins", km=writer.km(row.until))
            line.beside = f"({kmh}\u00a0km/h)" if kmh else ""
            line.details += [with_state(validity(writer, restriction)), explanation(writer, restriction)]
        else:
            line.title = self.t("temporary.ends")
        if not restriction.kmh or not self.open[0] <= row.point.position <= self.open[1]:
            return
        self.go_live(line, row)
        if restriction.in_force(writer.book.day):
            step = step_at(self.steps, row.point.position, self.direction)
            line.kmh, line.drops = str(step.kmh), not row.closing
            line.group_kmh = f"({step.group_kmh})" if step.group_kmh else ""
            self.speed = replace(row, kmh=step.kmh, group_kmh=step.group_kmh)

    def place(self, line: RouteLine, place: Place) -> None:
        writer = self.writer
        line.kind = "place" if place.operating else "halt"
        line.mark, line.title = line.on_track(place.kind, self.t(f"place.{place.kind}")), writer.say(place.name)
        seat = line.explain("▣", self.t("legend.dispatcher")) if place.dispatcher else ""
        plain = (place.kind == "station" and not place.halt) or writer.place_kind(place) in line.title.lower().split()
        line.beside = joined([seat, "" if plain else writer.place_kind(place)], " ")
        line.details += writer.connections(place.connects)
        line.title, line.code = writer.place_link(place), place.code or ""

    def crossing(self, line: RouteLine, crossing: Crossing) -> None:
        writer = self.writer
        line.mark = line.on_track("crossing", self.t("legend.crossing"))
        line.title = Markup("{} <b>{}</b>").format(self.t("route.crossing"), crossing.kind)
        if crossing.table:
            line.title = Markup('<a href="{}">{}</a>').format(address(writer.crossing_page(crossing)), line.title)
        line.beside = joined([crossing.road, crossing.id, (self.t("route.locked") if crossing.locked else "")], ", ")
        line.marks += [*writer.codes(crossing.kind, crossing.road), *writer.marks_of(crossing.approach)]
        line.details += writer.crossing_details(crossing, self.direction)

    def sign(self, line: RouteLine, sign: Sign) -> None:
        signal = sign.kind.endswith("signal") or sign.kind == "crossing-indicator"
        line.mark = (
            line.on_track("signal", self.t("legend.signal"))
            if signal
            else line.on_track("board", self.t("legend.board"))
        )
        name = self.writer.say(sign.name)
        line.marks += self.writer.codes(name)
        line.title = name if sign.kind == "other" else f"{self.t(f'sign.{sign.kind}')} {name}".strip()
        count = self.t("route.covers", count=sign.crossings) if sign.crossings else ""
        line.beside = joined([(self.t("route.repeater") if sign.repeater else ""), count], ", ")

    def end_of_running(self, line: RouteLine, derailer: Derailer, row: Row) -> None:
        low, high = self.open
        leaving = row.point.position == (high if self.direction == "forward" else low)
        words = self.t("route.running-ends" if leaving else "route.running-begins", name=derailer.number)
        line.mark, line.title = line.on_track("board", self.t("legend.board")), Markup("<b>{}</b>").format(words)
        if leaving:
            self.bar(line, row)
        else:
            self.change_speed(line, replace(row, kmh=step_at(self.steps, row.point.position, self.direction).kmh))

    def bar(self, line: RouteLine, row: Row) -> None:
        line.kmh, line.drops = line.explain(NOT_PERMITTED, self.t("legend.not-permitted")), True
        self.speed = Row("speed", row.point)

    def structure(self, line: RouteLine, structure: Structure, row: Row) -> None:
        name = f"{self.t(f'structure.{structure.kind}')} {self.writer.say(structure.name)}".strip()
        line.title = self.t("route.ends" if row.closing else "route.begins", name=name)
        if row.closing:
            self.inside = [zone for zone in self.inside if zone is not structure]
        else:
            self.inside.append(structure)
            if structure.kind in ("tunnel", "bridge"):
                line.beside = f"{structure.high - structure.low} m"

    def change_speed(self, line: RouteLine, row: Row) -> None:
        writer, before, step = self.writer, self.speed, step_at(self.steps, row.point.position, self.direction)
        if not self.open[0] <= row.point.position <= self.open[1]:
            self.bar(line, row)
            return
        self.go_live(line, row)
        at_front = row.at_front and self.overlay.rises_at_front(row.point.position)
        row = replace(row, kmh=step.kmh, group_kmh=step.group_kmh, at_front=at_front)
        line.drops = bool(before and before.kmh and row.kmh and row.kmh < before.kmh)
        line.kmh = f"{row.kmh}" + (line.explain("^", self.t("legend.front")) if row.at_front else "")
        line.explain(_speed(60, drop=False), self.t("legend.speed"))
        if line.drops:
            line.explain(_speed(40, drop=True), self.t("legend.drop"))
        if row.group_kmh:
            line.group_kmh = f"({row.group_kmh})"
            group = writer.say(writer.line.speed_group) or self.t("not-given")
            line.explain("(50)", self.t("legend.group", group=group))
        line.details += dict.fromkeys(map(self.why, row.limits))
        self.speed = row

    def why(self, limit: Speed) -> str:
        return joined([*(self.t(f"reason.{reason}") for reason in limit.reason), self.writer.remarks(limit)], ", ")

    def slope(self, row: Row) -> str:
        return self.writer.slope(row.permille or Decimal(0))


def _strip(kind: str) -> Markup:
    return Markup('<span class="lb-strip {}"></span>').format(kind)


def _speed(kmh: int, *, drop: bool) -> Markup:
    return Markup('<b class="lb-speed{}">{}</b>').format((" drop" if drop else ""), kmh)
