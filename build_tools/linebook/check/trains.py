"""Checks on each train by itself."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from linebook.derive.brakes import axle_class, braked_mass
from linebook.derive.gradients import complete
from linebook.derive.timetable import carries, timetable_of
from linebook.derive.trains import TimedTrain, out_of_order, running_backwards
from linebook.model.book import Book
from linebook.model.chainage import Point
from linebook.model.clock import time_text
from linebook.model.line import Line
from linebook.problems import Problem, choices, warning


def duration(seconds: float) -> str:
    minutes, rest = divmod(ceil(seconds - 1e-6), 60)
    return f"{minutes} min" + (f" {rest} s" if rest else "")


def as_typed(line: Line, book: Book) -> Iterator[Problem]:
    calendars = [each.name for each in line.timetable.calendars] if line.timetable else []
    for index, each in enumerate(line.timetable.calendars if line.timetable else ()):
        if each.name in calendars[:index]:
            yield Problem(each.at, "duplicate-id", f"two calendars are called '{each.name}'", "rename one")
    for train in line.trains:
        if train.calendar and train.calendar not in calendars and "timetable" not in line.damaged:
            yield Problem(
                train.where("calendar"),
                "unknown-calendar",
                f"there is no calendar '{train.calendar}'",
                choices(train.calendar, calendars),
            )
        for coupled in train.vehicles:
            if (name := coupled.vehicle) not in book.vehicles and name not in book.unsound:
                yield Problem(
                    coupled.at, "unknown-vehicle", f"there is no vehicle '{name}'", choices(name, book.vehicles)
                )
        if "places" not in line.damaged and (stop := out_of_order(train)):
            remedy = "list the stops in running order, each once; a train that turns back is two trains"
            yield Problem(stop.at, "stop-order", f"train {train.number} does not come to this place next", remedy)
        if backwards := running_backwards(train):
            stop, before, time = backwards
            message = f"the time of train {train.number} runs backwards, from {time_text(before)} to {time_text(time)}"
            yield Problem(stop.at, "time-backwards", message, "correct one of the two")
        for stop in (stop for stop in train.stops if stop.track):
            numbers = [track.number for track in place.tracks] if (place := line.place_at(stop.place)) else []
            if place and stop.track and numbers and stop.track not in numbers:
                yield Problem(
                    stop.where("track"),
                    "unknown-track",
                    f"{place.name} has no track '{stop.track}'",
                    choices(stop.track, numbers),
                )


def each_train(line: Line, book: Book) -> Iterator[Problem]:
    numbered: dict[str, list[TimedTrain]] = defaultdict(list)
    for timed in timetable_of(line, book).trains:
        if twin := next((other for other in numbered[timed.number] if other.days & timed.days), None):
            first, second = sorted((twin.train.where("number"), timed.train.where("number")))
            message = f"the number {timed.number} is also that of the train at line {first.line}, on the same day"
            yield Problem(second, "duplicate-number", message, "give it another number, or other days")
        numbered[timed.number].append(timed)
        yield from _numbering(timed, line, book)
        if timed.number == timed.train.number:  # the other trains of a regular service are the same
            if not timed.days:
                yield warning(
                    timed.train.at,
                    "never-runs",
                    f"{timed.name} has no running day in the timetable's validity",
                    "correct its days",
                )
            yield from (*_times(timed, line), *_length(timed, line, book), *_brakes(timed, line), *_barred(timed, line))


def _numbering(timed: TimedTrain, line: Line, book: Book) -> Iterator[Problem]:
    options, at = book.settings.options, timed.train.where("number")
    if not (timed.number.isascii() and timed.number.isdigit() and len(timed.number) < 10):
        return
    number, odd = int(timed.number), timed.direction == line.odd_direction
    if options.odd_from_start and number % 2 != odd:
        message = f"{timed.name} runs {'from' if odd else 'towards'} the line's start"
        yield warning(at, "train-number", message, f"give it an {'odd' if odd else 'even'} number")
    for kind in options.train_kinds:
        if (
            kind.code == timed.train.kind
            and kind.numbers
            and not any(low <= number <= high for low, high in kind.numbers)
        ):
            ranges = ", ".join(f"{low} to {high}" for low, high in kind.numbers)
            yield warning(
                at, "train-number", f"{timed.name} is outside the numbers of its kind", f"take one of {ranges}"
            )


def _times(timed: TimedTrain, line: Line) -> Iterator[Problem]:
    if timed.stalls_at is not None:
        message = f"{timed.name} stalls at km {line.chainage.spell(line.chainage.point(timed.stalls_at))}"
        yield warning(
            timed.train.at, "cannot-climb", message, "lighten it, or check the tractive effort, which is in kN"
        )
    for start, end in pairwise(call for call in timed.calls if call.booked):
        booked, least, shortest = end.arr - start.dep, end.at_limits - start.at_limits, end.shortest - start.shortest
        if end.stop and booked < max(least, shortest * timed.has_shortest) - 1e-6:
            leg = f"{timed.name} has {duration(booked)} from {start.place.name} to {end.place.name}"
            if booked < least - 1e-6:
                yield Problem(
                    end.stop.at, "too-fast", f"{leg}, but the speed limits need {duration(least)}", "allow more time"
                )
            else:
                low, high = sorted((start.place.km.position, end.place.km.position))
                doubt = (
                    ""
                    if complete(line, low, high)
                    else " (the gradients are incomplete there, and gaps count as level)"
                )
                yield warning(
                    end.stop.at,
                    "below-running-time",
                    f"{leg}, but its vehicles need {duration(shortest)}{doubt}",
                    "allow more time",
                )


def _spot(line: Line, point: Point) -> str:
    place = line.place_at(point)
    return str(place.name) if place else f"km {line.chainage.spell(point)}"


def _length(timed: TimedTrain, line: Line, book: Book) -> Iterator[Problem]:
    (low, high), length = timed.span, timed.consist.length
    kinds = ("all", "freight" if carries(timed.train, book) == "freight" else "passenger")
    for norm in line.train_lengths:
        if (
            length
            and norm.metres
            and length > norm.metres
            and norm.trains in kinds
            and norm.low < high
            and norm.high > low
        ):
            section = " to ".join(_spot(line, end) for end in norm.ends(timed.direction))
            message = f"{timed.name} is {length:f} m long, but the norm from {section} is {norm.metres} m"
            yield Problem(timed.train.where("length"), "train-too-long", message, "shorten the train")


def _brakes(timed: TimedTrain, line: Line) -> Iterator[Problem]:
    train, mass, braked = timed.train, timed.consist.mass, timed.consist.braked_mass
    sections = line.brakes.sections if line.brakes else ()
    if (
        train.brake_mode
        and not timed.demands
        and any(s.holds(timed.direction) and s.low < timed.span[1] and s.high > timed.span[0] for s in sections)
    ):
        message = f"the line has no percentages for brake mode {train.brake_mode}, so the brakes are not checked"
        yield warning(train.where("brake_mode"), "brake-mode", message, "add a table of that mode to `brakes.tables`")
    for demand in timed.demands:
        asked, at = demand.requirement, train.where("braked_mass")
        section = f"from {_spot(line, asked.start)} to {_spot(line, asked.end)}"
        if demand.percentage is None:
            message = f"no brake percentage admits {timed.name} {section}"
            yield Problem(at, "too-little-braking", message, "check its axles and its brake mode against the section")
        elif mass and braked is not None and braked < (needed := braked_mass(mass, demand.percentage)):
            speed = asked.permitted(mass, braked, axle_class(line, timed.consist.axles))
            message = (
                f"{timed.name} has {round(braked, 1).normalize():f} t of braked mass, "
                f"but needs {needed.normalize():f} t ({demand.percentage} % at {asked.top_speed} km/h) {section}; "
                + (f"{speed} km/h would be permitted" if speed else "no speed would be permitted")
            )
            yield Problem(
                at,
                "too-little-braking",
                message,
                "add brakes" + (f", or write `max_kmh: {line.units.speed_figure(speed)}`" if speed else ""),
            )


def _barred(timed: TimedTrain, line: Line) -> Iterator[Problem]:
    for derailer in (each for place in line.stops for each in place.derailers if each.ends_running):
        if derailer.km and timed.span[0] < derailer.km.position < timed.span[1]:
            message = f"{timed.name} runs over derailer {derailer.number}, where running ends"
            yield Problem(timed.train.at, "beyond-end-of-running", message, "end the train before it")
