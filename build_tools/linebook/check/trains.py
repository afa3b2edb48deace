"""Checks on each train by itself."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from linebook.derive.brakes import axle_class, braked_mass
from linebook.derive.gradients import complete
from linebook.derive.runs import Run, out_of_order, running_backwards
from linebook.derive.timetable import carries, timetable_of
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


def each_run(line: Line, book: Book) -> Iterator[Problem]:
    numbered: dict[str, list[Run]] = defaultdict(list)
    for run in timetable_of(line, book).runs:
        if twin := next((other for other in numbered[run.number] if other.days & run.days), None):
            first, second = sorted((twin.train.where("number"), run.train.where("number")))
            message = f"the number {run.number} is also that of the train at line {first.line}, on the same day"
            yield Problem(second, "duplicate-number", message, "give it another number, or other days")
        numbered[run.number].append(run)
        yield from _numbering(run, line, book)
        if run.number == run.train.number:  # the other trains of a regular service are the same
            if not run.days:
                yield warning(
                    run.train.at,
                    "never-runs",
                    f"{run.name} has no running day in the timetable's validity",
                    "correct its days",
                )
            yield from (*_times(run, line), *_length(run, line, book), *_brakes(run, line), *_barred(run, line))


def _numbering(run: Run, line: Line, book: Book) -> Iterator[Problem]:
    options, at = book.settings.options, run.train.where("number")
    if not (run.number.isascii() and run.number.isdigit() and len(run.number) < 10):
        return
    number, odd = int(run.number), run.direction == line.odd_direction
    if options.odd_from_start and number % 2 != odd:
        message = f"{run.name} runs {'from' if odd else 'towards'} the line's start"
        yield warning(at, "train-number", message, f"give it an {'odd' if odd else 'even'} number")
    for kind in options.train_kinds:
        if (
            kind.code == run.train.kind
            and kind.numbers
            and not any(low <= number <= high for low, high in kind.numbers)
        ):
            ranges = ", ".join(f"{low} to {high}" for low, high in kind.numbers)
            yield warning(at, "train-number", f"{run.name} is outside the numbers of its kind", f"take one of {ranges}")


def _times(run: Run, line: Line) -> Iterator[Problem]:
    if run.stalls_at is not None:
        message = f"{run.name} stalls at km {line.chainage.spell(line.chainage.point(run.stalls_at))}"
        yield warning(run.train.at, "cannot-climb", message, "lighten it, or check the tractive effort, which is in kN")
    for start, end in pairwise(call for call in run.calls if call.booked):
        booked, least, shortest = end.arr - start.dep, end.at_limits - start.at_limits, end.shortest - start.shortest
        if end.stop and booked < max(least, shortest * run.has_shortest) - 1e-6:
            leg = f"{run.name} has {duration(booked)} from {start.place.name} to {end.place.name}"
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


def _length(run: Run, line: Line, book: Book) -> Iterator[Problem]:
    (low, high), length = run.span, run.consist.length
    kinds = ("all", "freight" if carries(run.train, book) == "freight" else "passenger")
    for norm in line.train_lengths:
        if (
            length
            and norm.metres
            and length > norm.metres
            and norm.trains in kinds
            and norm.low < high
            and norm.high > low
        ):
            section = " to ".join(_spot(line, end) for end in norm.ends(run.direction))
            message = f"{run.name} is {length:f} m long, but the norm from {section} is {norm.metres} m"
            yield Problem(run.train.where("length"), "train-too-long", message, "shorten the train")


def _brakes(run: Run, line: Line) -> Iterator[Problem]:
    train, mass, braked = run.train, run.consist.mass, run.consist.braked_mass
    sections = line.brakes.sections if line.brakes else ()
    if not run.demands and any(
        s.holds(run.direction) and s.low < run.span[1] and s.high > run.span[0] for s in sections
    ):
        message = f"the line has no percentages for brake mode {train.brake_mode}, so the brakes are not checked"
        yield warning(train.where("brake_mode"), "brake-mode", message, "add a table of that mode to `brakes.tables`")
    for demand in run.demands:
        asked, at = demand.requirement, train.where("braked_mass")
        section = f"from {_spot(line, asked.start)} to {_spot(line, asked.end)}"
        if demand.percentage is None:
            message = f"no brake percentage admits {run.name} {section}"
            yield Problem(at, "too-little-braking", message, "check its axles and its brake mode against the section")
        elif mass and braked is not None and braked < (needed := braked_mass(mass, demand.percentage)):
            speed = asked.permitted(mass, braked, axle_class(line, run.consist.axles))
            message = (
                f"{run.name} has {round(braked, 1).normalize():f} t of braked mass, but needs {needed.normalize():f} t "
                f"({demand.percentage} % at {asked.top_speed} km/h) {section}; "
                + (f"{speed} km/h would be permitted" if speed else "no speed would be permitted")
            )
            yield Problem(
                at, "too-little-braking", message, "add brakes" + (f", or write `max_kmh: {speed}`" if speed else "")
            )


def _barred(run: Run, line: Line) -> Iterator[Problem]:
    for derailer in (each for place in line.stops for each in place.derailers if each.ends_running):
        if derailer.km and run.span[0] < derailer.km.position < run.span[1]:
            message = f"{run.name} runs over derailer {derailer.number}, where running ends"
            yield Problem(run.train.at, "beyond-end-of-running", message, "end the train before it")
