"""The book's passenger trains as a GTFS feed."""

import csv
import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from zoneinfo import available_timezones

from linebook.derive.calendar import Horizon, days_of
from linebook.derive.timetable import carries, timetable_of
from linebook.derive.trains import Call, TimedTrain
from linebook.model.book import Book
from linebook.model.clock import Days, running_clock
from linebook.model.line import Line
from linebook.model.places import Place, slug
from linebook.problems import DataError, LinebookError, Problem

WEEKDAY_COLUMNS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_RAIL, _ASK_DRIVER = 2, 3
Tables = dict[str, list[dict[str, object]]]


def _public(timed: TimedTrain) -> list[Call]:
    return [call for call in timed.calls if call.stops and call.stop and not call.stop.operational]


def _trains(line: Line, book: Book) -> list[TimedTrain]:
    trains = timetable_of(line, book).trains
    return [
        timed
        for timed in trains
        if timed.days and len(_public(timed)) > 1 and carries(timed.train, book) == "passengers"
    ]


def _lacking(book: Book, lines: list[Line]) -> Iterator[Problem]:
    operator = book.settings.options.operator
    if operator is None:
        remedy = "add `operator: {name: …, url: https://…, timezone: Europe/Prague}` to linebook's options"
        yield Problem(book.settings.source.where("plugins"), "gtfs", "a feed needs the operator", remedy)
    elif operator.timezone not in available_timezones():
        yield Problem(operator.where("timezone"), "gtfs", "there is no such time zone", "write it like Europe/Prague")
    elif not re.fullmatch(r"https?://[^\s/]+\.\S+", operator.url):
        yield Problem(operator.where("url"), "gtfs", "this is not a web address", "begin it with https://")
    for line in lines:
        if not (line.timetable and line.timetable.valid_from and line.timetable.valid_to):
            remedy = "add `timetable: {valid_from: …, valid_to: …}`"
            yield Problem(line.where("trains"), "gtfs", "a feed needs the timetable's first and last day", remedy)
        for place in {id(call.place): call.place for timed in _trains(line, book) for call in _public(timed)}.values():
            if place.lat is None or place.lon is None:
                yield Problem(place.at, "gtfs", f"a feed needs the coordinates of {place.name}", "add `lat: …, lon: …`")


def feed(book: Book, language: str) -> dict[str, str]:
    """Return the text of each file."""
    lines = [line for line in book.lines.values() if _trains(line, book)]
    if not lines:
        raise LinebookError("the book has no passenger trains\n  add some under a line's `trains`")
    if problems := sorted(_lacking(book, lines)):
        raise DataError(*problems)
    operator = book.settings.options.operator
    assert operator
    name = operator.name.pick(language)
    tables: Tables = defaultdict(list)
    agency = {"id": "1", "name": name, "url": operator.url, "timezone": operator.timezone, "lang": language}
    tables["agency"].append({f"agency_{key}": value for key, value in agency.items()})
    tables["feed_info"].append({"feed_publisher_name": name, "feed_publisher_url": operator.url, "feed_lang": language})
    for line in lines:
        _line(line, book, language, tables)
    return {f"{name}.txt": _csv(rows) for name, rows in tables.items() if rows}


def _line(line: Line, book: Book, language: str, tables: Tables) -> None:
    route = {"route_id": line.id, "agency_id": "1", "route_long_name": line.name.pick(language), "route_type": _RAIL}
    tables["routes"].append(route)
    stops: dict[int, str] = {}
    services: dict[int, str] = {}

    def stop_id(place: Place) -> str:
        if id(place) not in stops:
            stops[id(place)] = f"{line.id}:{line.stops.index(place) + 1}-{slug(str(place.name))}"
            stop = {
                "id": stops[id(place)],
                "code": place.code,
                "name": place.name.pick(language),
                "lat": place.lat,
                "lon": place.lon,
            }
            tables["stops"].append({f"stop_{key}": value for key, value in stop.items()})
        return stops[id(place)]

    for index, timed in enumerate(_trains(line, book), 1):
        if timed.days not in services:
            services[timed.days] = f"{line.id}:{len(services) + 1}"
            _service(
                services[timed.days], timed.days, days_of(timed.train, line), timetable_of(line, book).horizon, tables
            )
        trip, calls = f"{line.id}:{index}-{slug(timed.number)}", _public(timed)
        tables["trips"].append(
            {
                "route_id": line.id,
                "service_id": services[timed.days],
                "trip_id": trip,
                "trip_short_name": timed.number,
                "trip_headsign": calls[-1].place.name.pick(language),
                "direction_id": int(timed.direction == "backward"),
            }
        )
        for sequence, call in enumerate(calls, 1):
            service = _ASK_DRIVER if call.stop and call.stop.request else 0
            tables["stop_times"].append(
                {
                    "trip_id": trip,
                    "arrival_time": running_clock(call.arr),
                    "departure_time": running_clock(call.dep),
                    "stop_id": stop_id(call.place),
                    "stop_sequence": sequence,
                    "pickup_type": service,
                    "drop_off_type": service,
                    "timepoint": int(call.booked),
                }
            )


def _service(id_: str, bits: int, days: Days, horizon: Horizon, tables: Tables) -> None:
    dates = list(horizon.dates(bits))
    weekly = {day for day in horizon.dates(horizon.weekly(days.weekdays)) if dates[0] <= day <= dates[-1]}
    week = {column: int(n in days.weekdays) for n, column in enumerate(WEEKDAY_COLUMNS)}
    if days.weekdays:
        tables["calendar"].append(
            {"service_id": id_, **week, "start_date": f"{dates[0]:%Y%m%d}", "end_date": f"{dates[-1]:%Y%m%d}"}
        )
    for day in sorted(weekly ^ set(dates)):
        tables["calendar_dates"].append(
            {"service_id": id_, "date": f"{day:%Y%m%d}", "exception_type": 1 + (day in weekly)}
        )


def _csv(rows: list[dict[str, object]]) -> str:
    writer = csv.writer(stream := io.StringIO())
    writer.writerow(rows[0])
    writer.writerows([" ".join(v.split()) if isinstance(v, str) else v for v in row.values()] for row in rows)
    return stream.getvalue()


def zipped(files: dict[str, str]) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, text in files.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
