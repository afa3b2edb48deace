"""Puts a feed's rail trips onto a line."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby, pairwise
from pathlib import Path

from linebook.exchange.gtfs import new_line
from linebook.exchange.gtfs.feed import Feed, Station, Trip, Visit
from linebook.exchange.tables.target import Document
from linebook.exchange.tables.yaml_edit import edit, spelling
from linebook.exchange.yaml_out import Noted, Tall, to_yaml
from linebook.model.clock import WEEKDAYS, running_clock
from linebook.model.line import Line, load_line
from linebook.model.places import slug
from linebook.model.regulations import rank
from linebook.problems import DataError, LinebookError, Problem
from linebook.read.tree import Map, Seq, parse

_SAME_SPOT = 300


@dataclass
class Imported:
    files: dict[Path, bytes] = field(default_factory=dict)
    report: list[str] = field(default_factory=list)


def import_feed(feed: Feed, target: Document, *, replace: bool) -> Imported:
    result, block = Imported(), False
    if not any(len(trip.visits) > 1 for trip in feed.trips):
        raise LinebookError(
            f"the feed has no rail trips, only {feed.other_trips} others\n  rail is route_type 2, or 100 to 199"
        )
    if target.files:
        line = _existing(target)
        names = {name: place for name, station in feed.stations.items() if (place := _match(station, line))}
    else:
        text, block = _new(feed, order := new_line.station_order(feed), result)
        result.files[target.directory / target.id / "line.yml"] = text.encode()
        names = {name: name for name in order}
    on_line = [
        (trip, _visits(trip, names)) for trip in sorted(feed.trips, key=lambda trip: (rank(trip.number), trip.service))
    ]
    kept = [(trip, visits) for trip, visits in on_line if len(visits) > 1]
    if not kept:
        remedy = "give its places the feed's names, codes or coordinates, or start a new line with another --id"
        raise LinebookError(f"no trip has two stops on the line {target.id}\n  {remedy}")
    timetable, calendars = _timetable(feed, [trip for trip, _ in kept], block)
    trains = [_train(trip, visits, calendars[trip.service]) for trip, visits in kept]
    text = to_yaml({"timetable": timetable, "trains": trains}, "From a GTFS feed.")
    result.files |= (
        _placed(text, target, replace) if target.files else {target.directory / target.id / "trains.yml": text.encode()}
    )
    result.report.insert(
        0, f"{len(kept)} rail trips became trains of {target.id}; {feed.other_trips} bus and other trips were left out."
    )
    if len(kept) < len(on_line):
        result.report.append(f"{len(on_line) - len(kept)} rail trips have no two stops on the line, and were left out.")
    if missing := [name for name in feed.stations if name not in names]:
        result.report.append(f"Stops that are not on the line, and were left out: {', '.join(missing)}.")
    return result


def _new(feed: Feed, order: list[str], result: Imported) -> tuple[str, bool]:
    places = new_line.places(feed, order)
    opposing, following = new_line.sharing(feed, {str(place["name"]): float(str(place["km"])) for place in places})
    data = {
        "name": f"{order[0]} – {order[-1]}",
        "tracks": Noted(2, "The feed's trains pass each other between stations. Confirm the number.")
        if opposing
        else None,
        "chainage": [{"from": places[0]["km"], "to": places[-1]["km"]}],
        "places": Noted(places, "The km are measured on the feed's map. A feed does not tell halts from stations."),
    }
    result.report.append(
        f"The line is new, with {len(places)} places. Add its speeds, and confirm what the comments name."
    )
    return to_yaml(data) + "# A feed has no speeds. Add them, for example:\n# speeds:\n#   - {kmh: 80}\n", following


def _existing(target: Document) -> Line:
    """Only the chainage and the places must be sound."""
    problems: list[Problem] = []
    data = Map(at := target.holder("places").data.at)
    for key in ("chainage", "places"):
        source = parse(target.holder(key).text.replace("\r\n", "\n"), target.holder(key).name, problems)
        if (typed := spelling(source, key)) in source:
            data.put(key, source[typed], source.key_at[typed], source.value_at[typed])
    data.put("name", target.id, at, at)
    data.put("speeds", Seq(at), at, at)
    if (line := load_line(target.id, data, problems)) is None or line.damaged:
        raise DataError(*problems)
    return line


def _match(station: Station, line: Line) -> str | None:
    likenesses = (
        (p for p in line.stops if any(slug(name) == slug(station.name) for _, name in p.name.variants)),
        (p for p in line.stops if p.code and p.code == station.code),
        (
            p
            for p in line.stops
            if station.spot and p.lat is not None and p.lon is not None
            if new_line.metres(station.spot, (float(p.lat), float(p.lon))) < _SAME_SPOT
        ),
    )
    return next((str(found[0].name) for found in map(list, likenesses) if len(found) == 1), None)


def _visits(trip: Trip, names: dict[str, str]) -> list[Visit]:
    """Keep the stops on the line, from the first that has a time to the last."""
    named = (visit._replace(station=names[visit.station]) for visit in trip.visits if visit.station in names)
    groups = (list(group) for _, group in groupby(named, key=lambda visit: visit.station))
    visits = [group[0]._replace(dep=group[-1].dep) for group in groups]
    timed = [index for index, visit in enumerate(visits) if visit.arr is not None or visit.dep is not None]
    return visits[timed[0] : timed[-1] + 1] if timed else []


def _time(seconds: int | None) -> str | None:
    return None if seconds is None else running_clock(seconds).removesuffix(":00")


def _train(trip: Trip, visits: list[Visit], calendar: str) -> Tall:
    stops = []
    for visit in visits:
        arr, dep = visit.arr, visit.dep
        if arr == dep:
            arr, dep = (arr, None) if visit is visits[-1] else (None, dep)
        flags = {"request": visit.request or None, "operational": visit.operational or None}
        stops.append({"at": visit.station, "arr": _time(arr), "dep": _time(dep), **flags})
    return Tall(number=trip.number, kind=trip.kind, calendar=calendar, stops=stops)


def _ranges(days: Iterable[date]) -> list[str]:
    runs = (
        [day for _, day in run] for _, run in groupby(enumerate(sorted(days)), key=lambda x: x[1].toordinal() - x[0])
    )
    return [" to ".join(dict.fromkeys(map(str, (run[0], run[-1])))) for run in runs]


def _timetable(feed: Feed, trips: list[Trip], block: bool) -> tuple[dict[str, object], dict[str, str]]:
    """Describe each service by the weekdays that leave the fewest exceptions. Return the services' names too."""
    services = {trip.service: feed.services[trip.service] for trip in trips}
    every = set[date]().union(*services.values())
    calendars, names, taken = [], {}, Counter[str]()
    for service, days in sorted(services.items()):
        span = [min(days) + timedelta(n) for n in range((max(days) - min(days)).days + 1)] if days else []
        week = [
            n for n in range(7) if 2 * sum(day.weekday() == n for day in days) > sum(day.weekday() == n for day in span)
        ]
        weekly = {day for day in span if day.weekday() in week}
        joined = len(week) > 2 and all(b - a == 1 for a, b in pairwise(week))
        words = f"{WEEKDAYS[week[0]]}-{WEEKDAYS[week[-1]]}" if joined else " ".join(WEEKDAYS[n] for n in week) or "none"
        taken[name := words if week else "dates"] += 1
        names[service] = name + (f" {taken[name]}" if taken[name] > 1 else "")
        period = {"valid_from": str(span[0]), "valid_to": str(span[-1])} if week else {}
        calendars.append(
            Tall(
                name=names[service],
                days=words,
                **period,
                also=_ranges(days - weekly),
                **{"except": _ranges(weekly - days)},
            )
        )
    following = (
        Noted(True, "The feed has several trains in one section. Confirm that signals allow it.") if block else None
    )
    period = {"valid_from": str(min(every)), "valid_to": str(max(every))} if every else {}
    return {**period, "automatic_block": following, "calendars": calendars}, names


def _placed(text: str, target: Document, replace: bool) -> dict[Path, bytes]:
    """Add the text to the file that holds the trains, after taking the old trains and timetable out."""
    home, texts = target.holder("trains"), {}
    for source in {each.path: each for each in (target.holder("timetable"), home)}.values():
        old = [
            spelling(source.data, key) for key in ("trains", "timetable") if spelling(source.data, key) in source.data
        ]
        if any(source.data[key] for key in old) and not replace:
            raise LinebookError(
                f"{source.name} has a timetable already, so nothing was written\n  add --replace to replace it"
            )
        kept = (
            edit(source.text, source.name, {k: v for k, v in source.data.items() if k not in old})
            if old
            else source.text
        )
        if source is home:
            newline = "\r\n" if "\r\n" in kept else "\n"
            kept = (kept.rstrip() + 2 * newline if kept.strip() else "") + text.replace("\n", newline)
            parse(kept.replace("\r\n", "\n"), source.name, [])  # a file in braces cannot be added to
        if kept != source.text:
            texts[source.path] = source.encoded(kept)
    return texts
