"""The table of all trains of a direction, and the departures from each place."""

from markupsafe import Markup

from linebook.derive.trains import Call, TimedTrain
from linebook.documents.blocks import Block, Column, TableRow, joined, table
from linebook.documents.timetable.words import PASSES, TrainWriter
from linebook.model.chainage import DIRECTIONS, Direction
from linebook.model.clock import DAY
from linebook.model.places import Place


def _cell(words: TrainWriter, timed: TimedTrain, call: Call | None) -> list[str]:
    """Return the lines of a cell: the arrival, where it differs, above the departure."""
    if call is None:
        return []
    if not call.stops:
        return [
            Markup("<i>{}</i>").format(words.aligned(call, call.dep)) if call.place.operating or call.booked else PASSES
        ]
    times = [words.aligned(call, time) for time in dict.fromkeys((call.arr, call.dep))]
    return [*times[:-1], words.stop_mark(call) + times[-1]]


def all_trains(words: TrainWriter, direction: Direction) -> list[Block]:
    trains, writer = words.in_order[direction], words.writer
    places = words.line.stops[:: 1 if direction == "forward" else -1]
    data = {
        "twelve": words.line.units.clock == "12",
        "trains": [(words.link(timed), words.days(timed, brief=True)) for timed in trains],
        "from": [writer.say(x.whole.first.place.name) if x is not x.whole.legs[0] else "" for x in trains],
        "to": [writer.say(x.whole.last.place.name) if x is not x.whole.legs[-1] else "" for x in trains],
        "key": words.key(call for timed in trains for call in timed.calls),
        "rows": [
            (
                writer.place_link(place),
                place.operating,
                [_cell(words, timed, timed.at.get(id(place))) for timed in trains],
            )
            for place in places
            if any((call := timed.at.get(id(place))) and (call.stop or place.operating) for timed in trains)
        ],
    }
    return [Block("all-trains", data, writer.from_to(direction), f"trains-{direction}")] if trains else []


def _takes_passengers_up(call: Call) -> bool:
    return call.stops and not (call.stop and call.stop.set_down_only)


def _leaving(words: TrainWriter, place: Place, direction: Direction) -> list[tuple[TimedTrain, Call]]:
    calls = ((timed, timed.at.get(id(place))) for timed in words.in_order[direction])
    found = [
        (timed, call) for timed, call in calls if call and call is not timed.calls[-1] and _takes_passengers_up(call)
    ]
    return sorted(found, key=lambda each: each[1].dep % DAY)


def _days(words: TrainWriter, timed: TimedTrain, call: Call) -> str:
    days = words.days(timed, brief=True)
    return days + ("*" if bool(days) and call.dep >= DAY and not days.endswith("*") else "")


def departures(words: TrainWriter, place: Place) -> list[Block]:
    """A junction's are those of all its lines."""
    rows, calls, station = [], [], words.writer.book.station(words.line, place)
    for line, own in station:
        there = words.on(line)
        for way in DIRECTIONS if line.id in words.writer.book.traffic else ():
            if leaving := _leaving(there, own, way):
                rows.append(TableRow([there.writer.towards(way)], band=True))
            for timed, call in leaving:
                time, to = (
                    words.stop_mark(call) + there.time(call, call.dep),
                    words.writer.say(timed.whole.last.place.name),
                )
                rows.append(
                    TableRow(
                        [time, words.link(timed), to, (call.stop and call.stop.track) or "", _days(words, timed, call)]
                    )
                )
                calls.append(call)
    columns = words.writer.columns("dep:id", "train", "bound-for", "track", "days")
    return table(words.t("heading.departures"), "departures", columns, rows, words.key(calls))


def departure_lists(words: TrainWriter) -> list[Block]:
    """In the booklet each place has one row, to save paper."""

    def listed(place: Place, way: Direction) -> Markup:
        def entry(timed: TimedTrain, call: Call) -> Markup:
            about = f"{timed.number} {_days(words, timed, call)}".strip()
            return Markup('<span class="lb-key"><b>{}</b> <i>{}</i></span>').format(
                words.stop_mark(call) + words.time(call, call.dep), about
            )

        return joined((entry(*each) for each in _leaving(words, place, way)), " · ")

    rows = [
        [words.writer.say(place.name), *cells]
        for place in words.line.stops
        if any(cells := [listed(place, way) for way in DIRECTIONS])
    ]
    columns = [*words.writer.columns("place:key"), *(Column(words.writer.towards(way)) for way in DIRECTIONS)]
    return table(
        "",
        "",
        columns,
        rows,
        words.t("timetable.time-and-number") + " " + words.key(x for leg in words.timetable.trains for x in leg.calls),
    )
