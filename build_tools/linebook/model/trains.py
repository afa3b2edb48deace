"""Trains, and the timetable that they belong to."""

import re
from typing import Annotated, Any, Self

from pydantic import model_validator

from linebook.model.base import Entry, Record, key
from linebook.model.chainage import PlaceName
from linebook.model.clock import Days, Interval, Period, Time
from linebook.model.prose import Prose
from linebook.model.scalars import (
    MINUS,
    Count,
    Flag,
    Kmh,
    Length,
    OneOrMore,
    Parsed,
    Text,
    Tonnes,
    Weight,
    Words,
    shown_as,
    text,
)
from linebook.problems import Invalid


class Stop(Entry):
    """A place on a train's run. Places that are not listed are passed; times that are left out are computed."""

    place: PlaceName = key("The place.", name="at")
    arr: Time | None = key("The arrival: `7:05`, `7:05:30` or `7:05½`. After midnight `0:12` or `24:12`.", None)
    dep: Time | None = key("The departure.", None)
    passes: Time | None = key("In place of both: the time at which it passes without stopping.", None, name="pass")
    request: Flag = key("It stops only on request.", False)
    operational: Flag = key("The stop is not for passengers.", False)
    track: Text | None = key("The track that it takes.", None)
    on_sight: Flag = key("From here to the next operating point it may follow another train on sight.", False)

    @model_validator(mode="after")
    def _stops_or_passes(self) -> Self:
        if self.passes is not None and (self.arr is not None or self.dep is not None or self.request):
            raise Invalid("bad-value", "the train both passes and stops here", "keep `pass`, or `arr` and `dep`")
        return self


class Coupled(Entry):
    """Vehicles of one kind in a train. For one vehicle as it is described, its id alone will do."""

    vehicle: Text = key("The id of a file in `content/vehicles/`.")
    count: Count = key("How many.", 1)
    load: Tonnes | None = key("The load of each, if it is not the usual one.", None)
    brakes_off: Flag = key("Their brakes do not work or are not manned, and so do not count.", False)


class Train(Days):
    """A train, or with `every` a regular service."""

    number: Text = key("Its number. One number is used once a day.")
    kind: Text | None = key("Its kind, in the railway's own code: Os, R, Pn.", None)
    calendar: Text | None = key("In place of its own days: the name of one of the timetable's `calendars`.", None)
    traction: Prose | None = key("What hauls it.", None)
    vehicles: Annotated[tuple[Coupled, ...], OneOrMore] = key("Its vehicles, which give what is left out below.", ())
    mass: Weight | None = key("Its mass.", None)
    length: Length | None = key("Its length.", None)
    axles: Count | None = key("The number of its axles.", None)
    braked_mass: Tonnes | None = key("Its braked mass.", None)
    brake_mode: Text | None = key("Its brake mode: P, G, R.", None)
    max_kmh: Kmh | None = key("Its top speed.", None)
    speed_group: Flag = key("The lower speeds in brackets hold for it.", False)
    on_sight: Flag = key("It may follow another train on sight, on all its run.", False)
    every: Interval | None = key("It is repeated at this interval.", None)
    until: Time | None = key("The latest departure of such a service from its first stop.", None)
    number_step: Count = key("What the number grows by from one train of the service to the next.", 2)
    stops: tuple[Stop, ...] = key("Its stops, in running order.")

    @classmethod
    def _completed(cls, values: dict[str, Any]) -> dict[str, Any]:
        return cls._spelt_out(values, "vehicles", "vehicle")

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if len(self.stops) < 2:
            raise Invalid("missing", "a train needs two stops", "add where it starts and where it ends")
        if any(stop.arr is stop.dep is stop.passes is None for stop in (self.stops[0], self.stops[-1])):
            raise Invalid(
                "missing", "the first and the last stop need a time", "add `dep` to the one, `arr` to the other"
            )
        if (self.every is None) != (self.until is None):
            raise Invalid("missing", "`every` and `until` go together", "give both, as in `every: 60`, `until: 20:00`")
        if self.every and not re.search(r"[0-9]{1,9}$", self.number):
            raise Invalid("bad-value", "the number of a regular service cannot be counted up", "end it with digits")
        if self.calendar and (self.days is not None or self.without or self.also or self.valid_from or self.valid_to):
            raise Invalid("bad-value", "the train has a calendar and days of its own", "keep one of them")
        return self


class Calendar(Days):
    """Running days that several trains share."""

    name: Text = key("What trains call it.")


class Timetable(Period):
    """What holds for all of a line's trains."""

    calendars: tuple[Calendar, ...] = key("Running days that several trains share.", ())
    automatic_block: Flag = key("Signals keep following trains apart, so one section may hold several.", False)


def _numbers(value: object) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9}) ?(?:-|to) ?(\d{1,9})", text(value).translate(MINUS), re.ASCII)
    if not match or int(match[1]) > int(match[2]):
        raise Invalid("bad-value", f"'{value}' is not a range of numbers", "write it like 10-29")
    return int(match[1]), int(match[2])


class TrainKind(Record):
    """A kind of train."""

    code: Text = key("Its code: Os.")
    name: Prose | None = key("What the code means.", None)
    carries: Annotated[str, Words("passengers", "freight", "nothing")] = key(
        "Decides which length norm holds, and whether it is in the GTFS feed.", "passengers"
    )
    numbers: Annotated[tuple[Annotated[tuple[int, int], Parsed(_numbers), shown_as("range")], ...], OneOrMore] = key(
        "The numbers that it may have: `10-29`.", ()
    )


class Operator(Record):
    """Who runs the trains. A GTFS feed needs it."""

    name: Prose = key("Its name.")
    url: Text = key("Its web address.")
    timezone: Text = key("The time zone of the timetable: Europe/Prague.")
