"""The page of one train."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil

from markupsafe import Markup

from linebook.derive.brakes import axle_class, braked_mass
from linebook.derive.gradients import complete
from linebook.derive.train_brakes import covered
from linebook.derive.trains import Call, TimedTrain
from linebook.documents.blocks import Block, joined
from linebook.documents.bulletin import current
from linebook.documents.timetable.speeds import SpeedRow, TrainSpeeds
from linebook.documents.timetable.words import PASSES, TrainWriter, minutes, shown


@dataclass
class TrainRow:
    km: str
    place: str
    operating: bool
    stops: bool
    kmh: str
    running: str
    arr: str
    dwell: str
    dep: str
    encounters: list[str]
    remarks: str
    speeds: list[tuple[str, str, bool]] = field(default_factory=list)
    """Up to the next place: each new speed, its km, and whether it is a drop."""
    speed: SpeedRow | None = None
    """That from this place on."""
    between: list[SpeedRow] = field(default_factory=list)


def train_block(words: TrainWriter, timed: TimedTrain, *, restricted: bool = False) -> Block:
    """Only the site shows temporary restrictions."""
    rows = [_row(words, timed, before, call) for before, call in zip([None, *timed.calls], timed.calls, strict=False)]
    speeds = TrainSpeeds(words.writer, timed, current(words.writer, timed.direction, timed.span) if restricted else [])
    between = speeds.rows()
    for row, (call, after) in zip(rows, pairwise(timed.calls), strict=False):
        start, end = (timed.course.along(each.place.km.position) for each in (call, after))
        row.speed, row.between = speeds.at(start), [each for each in between if start <= each.distance < end]
        row.kmh = row.speed.kmh
        row.speeds = [(each.kmh, each.km, each.drops) for each in row.between if each.kmh]
    data = {
        "name": timed.name,
        "number": timed.number,
        "ends": words.ends(timed),
        "facts": [(words.t(f"train.{name}"), value) for name, value in _head(words, timed) if value],
        "rows": rows,
        "key": _key(words, timed, rows),
    }
    return Block("train", data, anchor=words.anchor(timed))


def _row(words: TrainWriter, timed: TimedTrain, before: Call | None, call: Call) -> TrainRow:
    writer, t, stop, last = words.writer, words.t, call.stop, call is timed.calls[-1]
    arrives = last or call.arr != call.dep
    encounters = [
        joined(
            [t(f"train.{each.kind}"), words.link(each.other), "" if each.always else f"({words.days(each.other)})"], " "
        )
        for each in words.timetable.encounters.get(id(call), ())
    ]
    remarks = (
        [
            stop.track and t("train.track", track=stop.track),
            (t("train.on-sight") if stop.on_sight else ""),
            writer.remarks_in_full(stop),
        ]
        if stop
        else []
    )
    return TrainRow(
        writer.km(call.place.km),
        writer.place_link(call.place),
        call.place.operating,
        call.stops,
        "",
        minutes(shown(call, call.arr) - shown(before, before.dep)) if before else "",
        words.aligned(call, call.arr) if arrives else "" if call.stops else PASSES,
        joined([(minutes(call.dep - call.arr) if call.dep > call.arr else ""), words.stop_mark(call)], " "),
        "" if last and call.arr == call.dep else words.aligned(call, call.dep),
        list(encounters),
        joined(remarks),
    )


def _head(words: TrainWriter, timed: TimedTrain) -> Iterator[tuple[str, str]]:
    writer, train, consist = words.writer, timed.train, timed.consist
    vehicles = (
        (f"{each.count} × " if each.count > 1 else "")
        + (writer.say(writer.book.vehicles[each.vehicle].name) or each.vehicle)
        + (f" ({words.t('train.brakes-off')})" if each.brakes_off else "")
        for each in train.vehicles
    )
    unknown = words.t("not-given")
    yield (
        "kind",
        next((writer.say(k.name) for k in writer.book.settings.options.train_kinds if k.code == train.kind), ""),
    )
    yield "days", words.days(timed)
    yield "traction", joined([writer.say(train.traction), " + ".join(vehicles)])
    yield "mass", f"{writer.number(consist.mass)} t" if consist.mass else unknown
    axles = words.t("train.axles", count=consist.axles) if consist.axles else ""
    yield "length", joined([f"{writer.number(consist.length)} m" if consist.length else unknown, axles], ", ")
    yield "max-speed", f"{consist.max_kmh} km/h" if consist.max_kmh else ""
    yield "required", _required(words, timed) or unknown
    braked = "" if consist.braked_mass is None else f"{writer.number(int(consist.braked_mass * 10) / 10)} t"
    yield "braked", joined([braked, train.brake_mode], ", ")
    if timed.has_shortest:
        doubt = "" if complete(words.line, *timed.span) else words.t("train.incomplete")
        yield "shortest", joined([f"{minutes(ceil(timed.calls[-1].shortest / 30) * 30)} min", doubt], ", ")
    yield "note", joined([(words.t("train.on-sight") if train.on_sight else ""), writer.remarks_in_full(train)])


def _required(words: TrainWriter, timed: TimedTrain) -> str:
    worst = max(timed.demands, key=lambda each: each.percentage or 0, default=None)
    if worst is None or worst.percentage is None:
        return ""
    writer, asked, mass = words.writer, worst.requirement, timed.consist.mass
    classes = words.line.brakes.axles if words.line.brakes else ()
    return joined(
        [
            Markup("<b>{} %</b>").format(worst.percentage)
            + (f" = {writer.number(braked_mass(mass, worst.percentage))} t" if mass else ""),
            f"{writer.spot(asked.start)} – {writer.spot(asked.end)}, {asked.top_speed}\u00a0km/h",
            words.t("train.up-to-axles", count=classes[axle_class(words.line, None)])
            if classes and not timed.consist.axles
            else "",
            "" if covered(timed.demands, timed.span) else words.t("train.partly"),
            (words.t("train.capped") if any(each.capped for each in timed.demands) else ""),
        ]
    )


def _key(words: TrainWriter, timed: TimedTrain, rows: list[TrainRow]) -> str:
    used = {
        "computed": not all(call.booked for call in timed.calls),
        "passes": not all(call.stops for call in timed.calls),
        "request": any(stop.request for stop in timed.train.stops),
        "operational": any(stop.operational for stop in timed.train.stops),
    }
    front = (
        f"^ {words.t('legend.front')}"
        if any("^" in kmh for row in rows for kmh in (row.kmh, *(each.kmh for each in row.between)))
        else ""
    )
    return joined([*(words.t(f"train.key.{name}") for name, here in used.items() if here), front])
