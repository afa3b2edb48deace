"""The facts of trains and vehicles. A regular service is its single trains, and times count on past midnight."""

from collections.abc import Iterator
from datetime import date

from linebook.compare.values import together, value_of, values_of
from linebook.derive.calendar import days_of
from linebook.derive.timetable import timetable_of
from linebook.model.book import Book
from linebook.model.clock import DAY, WEEK, WEEKDAYS, time_text
from linebook.model.editions import Fact, Value
from linebook.model.line import Line

_DAYS = ("days", "except", "also", "calendar", "valid_from", "valid_to")
_SERVICE = ("number", "every", "until", "number_step")


def _dates(ranges: tuple[tuple[date, date], ...]) -> str | None:
    joined: list[tuple[date, date]] = []
    for first, last in sorted(ranges):
        if joined and (first - joined[-1][1]).days <= 1:
            first, last = joined[-1][0], max(last, joined.pop()[1])
        joined.append((first, last))
    return ", ".join(" – ".join(dict.fromkeys(map(str, ends))) for ends in joined) or None


def train_facts(line: Line, book: Book) -> Iterator[Fact]:
    if line.timetable:
        yield Fact("timetable", values_of(line.timetable, line))
    for timed in timetable_of(line, book).trains:
        days, first, last = days_of(timed.train, line), timed.calls[0], timed.calls[-1]
        vehicles = [
            ", ".join(
                f"{value}" if key == "vehicle" else f"{key} {value}" for key, value in values_of(each, line).items()
            )
            for each in timed.train.vehicles
        ]
        values: dict[str, Value] = values_of(timed.train, line, (*_DAYS, *_SERVICE)) | {
            "from": value_of(first.place.name),
            "to": value_of(last.place.name),
            "days": None if days.weekdays == WEEK else ", ".join(WEEKDAYS[day] for day in sorted(days.weekdays)) or "–",
            "except": _dates(days.without),
            "also": _dates(days.also),
            "valid_from": value_of(days.valid_from),
            "valid_to": value_of(days.valid_to),
            "after_midnight": first.dep >= DAY or None,
            "vehicles": together([*vehicles], " + "),
        }
        yield Fact("trains", {key: value for key, value in values.items() if value is not None}, (timed.number,))
        for call in timed.calls:
            if call.stop:
                values = values_of(call.stop, line, ("at", "arr", "dep", "pass"))
                if call.booked and (call is last or call.arr != call.dep):
                    values["arr"] = time_text(call.arr)
                if call.booked and (call is not last or call.arr != call.dep):
                    values["dep" if call.stops else "pass"] = time_text(call.dep)
                yield Fact("trains.stops", values, (timed.number, value_of(call.place.name)))
