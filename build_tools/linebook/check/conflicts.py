"""Checks on trains that share a running day."""

from collections.abc import Iterator

from linebook.derive.runs import Call, Run
from linebook.derive.timetable import Stay, timetable_of
from linebook.model.book import Book
from linebook.model.clock import time_text
from linebook.model.line import Line
from linebook.model.places import Place
from linebook.problems import Location, Problem, warning


def _at(run: Run, call: Call) -> Location:
    return call.stop.at if call.stop else run.train.at


def _passage(stay: Stay) -> str:
    first, last = stay.calls[0], stay.calls[-1]
    computed = "" if first.booked and last.booked else ", computed"
    times = f"{first.place.name} {time_text(first.dep)} to {last.place.name} {time_text(last.arr)}"
    return f"{stay.run.name} ({times}{computed})"


def _halt(one: Stay, other: Stay) -> Place | None:
    """Return the place without a loop at which both are booked to be at once."""
    for call in one.calls:
        twin = next((each for each in other.calls if each.place is call.place), None)
        if twin and not call.place.operating and (call.booked or twin.booked):
            arrivals, departures = (
                (call.arr + one.shift, twin.arr + other.shift),
                (call.dep + one.shift, twin.dep + other.shift),
            )
            if max(arrivals) <= min(departures):
                return call.place
    return None


def _swap(first: Stay, second: Stay) -> bool:
    """Tell whether two trains of one direction change their order."""
    twins = [
        (call, second.run.at[id(call.place)])
        for call in first.calls
        if any(c.place is call.place for c in second.calls)
    ]
    gaps = [
        getattr(twin, time) + second.shift - getattr(call, time) - first.shift
        for call, twin in twins
        for time in ("arr", "dep")
        if not (call.place.operating and call is first.calls[0 if time == "arr" else -1])
    ]
    return bool(gaps) and min(gaps) < 0 < max(gaps)


def sections(line: Line, book: Book) -> Iterator[Problem]:
    block = bool(line.timetable and line.timetable.automatic_block)
    for first, second in timetable_of(line, book).sharing_sections():
        opposing = first.run.direction != second.run.direction
        if opposing and line.tracks > 1:
            continue
        passing = opposing or _swap(first, second)
        marked = second.run.train.on_sight or any(call.stop and call.stop.on_sight for call in second.calls[:-1])
        if not passing and (block or marked):
            continue
        at, both = _at(second.run, second.calls[0]), f"{_passage(first)} and {_passage(second)}"
        if passing and (halt := _halt(first, second)):
            message = f"{both} {'meet' if opposing else 'overtake'} at {halt.name}, which is a {halt.kind}"
            yield Problem(at, "meet-at-halt", message, "move that to a station, passing loop or junction")
        elif opposing:
            yield Problem(
                at,
                "opposing-trains",
                f"{both} are on one track against each other",
                "let one wait at an operating point",
            )
        elif passing:
            # Where one of the times is only computed, so is the spot of the overtaking.
            sure = not block or all(stay.calls[end].booked for stay in (first, second) for end in (0, -1))
            message, remedy = (
                f"{both} change their order on the open line",
                "let one wait at an operating point, and give the other's `pass` time there",
            )
            yield Problem(at, "overtaking", message, remedy, "error" if sure and line.tracks < 3 else "warning")
        else:
            remedy = f"let {second.run.name} leave later, or mark it with `on_sight: yes`"
            yield Problem(at, "following-trains", f"{both} are in one section at once", remedy)


def _room(call: Call, other: Call, longer: bool) -> int | None:
    """Return the length of a train's track. Where none is named, the longer train gets the longer one."""
    place, (own, taken) = call.place, (each.stop.track if each.stop else None for each in (call, other))
    free = [
        track
        for track in place.tracks
        if (track.number == own if own else track.kind == "running" and track.number != taken)
    ]
    lengths = sorted((track.length for track in free if track.length), reverse=True)
    if not lengths or len(lengths) < len(free):
        return place.usable_length
    return lengths[0 if own or taken or longer else min(1, len(lengths) - 1)]


def meets(line: Line, book: Book) -> Iterator[Problem]:
    timetable = timetable_of(line, book)
    for run in timetable.runs:
        for call in run.calls:
            for encounter in (each for each in timetable.encounters.get(id(call), ()) if each.together):
                other, place, length = encounter.other, call.place, run.consist.length
                twin, at = other.at[id(place)], _at(run, call)
                where = f"{run.name} and {other.name} are at {place.name} at {time_text(call.arr)}"
                if length and (room := _room(call, twin, length > (other.consist.length or 0))) and length > room:
                    message = f"{where}, but {run.name} is {length:f} m long and its track {room} m"
                    yield Problem(at, "train-too-long", message, "shorten it, name a longer track, or move the meet")
                if (run.train.at, run.number) < (other.train.at, other.number):
                    continue
                if call.stop and twin.stop and call.stop.track and call.stop.track == twin.stop.track:
                    yield Problem(
                        at, "same-track", f"{where}, both on track {call.stop.track}", "give one another track"
                    )
                elif sum(track.kind == "running" for track in place.tracks) == 1 and line.tracks == 1:
                    yield warning(at, "meet-without-room", f"{where}, which has one running track", "move the meet")
                elif not call.stops and not twin.stops:
                    yield warning(at, "meet-without-room", f"{where}, and neither stops", "let the first one stop")
