"""The rows of a train's page that stand between its places: changes of speed, and temporary restrictions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from linebook.derive.trains import TimedTrain
from linebook.documents.blocks import joined
from linebook.documents.line_writer import LineWriter
from linebook.documents.restrictions import Overlay, When, explanation, top_speed, validity, when, with_state
from linebook.model.chainage import opposite
from linebook.model.temporary import Temporary


@dataclass
class SpeedRow:
    distance: int
    km: str
    kmh: str = ""
    drops: bool = False
    title: str = ""
    details: list[str] = field(default_factory=list)
    when: When | None = None
    live: dict[str, Any] | None = None


class TrainSpeeds:
    def __init__(self, writer: LineWriter, timed: TimedTrain, restrictions: Sequence[Temporary]) -> None:
        self.writer, self.timed, self.course, self.restrictions = writer, timed, timed.course, restrictions
        self.overlay = Overlay(writer, timed.direction, restrictions)
        self.start, self.end = sorted(map(self.course.along, timed.span))

    def at(self, distance: int, but: Temporary | None = None) -> SpeedRow:
        """Return a row with the speed from a spot on."""
        position, limit = self.course.along(distance), self.course.limit_at(distance)
        before = self.course.limit_at(max(distance - 1, self.start))
        front = limit.at_front and limit.kmh > before.kmh
        kmh = self.overlay.kmh(position, limit.kmh)
        drops = kmh < self.overlay.kmh(self.course.along(max(distance - 1, self.start)), before.kmh)
        return SpeedRow(
            distance,
            self.writer.km(self.writer.line.chainage.point(position, self.timed.direction)),
            f"{kmh}" + ("^" if front and self.overlay.rises_at_front(position) else ""),
            drops,
            details=self.overlay.notes(position, limit.kmh, but),
            live=self.overlay.live(position, limit.kmh, front=front),
        )

    def rows(self) -> list[SpeedRow]:
        changes = (round(limit.start) for _, limit in pairwise(self.course.limits))
        places = {self.course.along(call.place.km.position) for call in self.timed.calls}
        found = [self.at(each) for each in changes if self.start < each < self.end and each not in places]
        return sorted(
            [*found, *(row for each in self.restrictions for row in self._temporary(each))],
            key=lambda row: row.distance,
        )

    def _temporary(self, restriction: Temporary) -> Iterator[SpeedRow]:
        writer, way = self.writer, self.timed.direction
        start, end = (self.course.along(point.position) for point in restriction.ends(way))
        first = self.at(max(start, self.start), restriction)
        until = writer.km(writer.line.chainage.point(self.course.along(end), opposite(way)))
        kmh = top_speed(writer, restriction, way)
        first.title = joined([writer.t("temporary.begins", km=until), f"({kmh}\u00a0km/h)" if kmh else ""], " ")
        first.details[:0] = [with_state(validity(writer, restriction)), explanation(writer, restriction)]
        rows = [first]
        if end < self.end:
            rows.append(self.at(end))
            rows[-1].km, rows[-1].title = until, writer.t("temporary.ends")
        for row in rows:
            row.when, row.live = when(restriction), row.live if kmh else None
            row.kmh = row.kmh if restriction in self.overlay.today else ""
            yield row
