"""Stations, halts and the other named places of a line."""

import re
import unicodedata
from decimal import Decimal
from typing import Annotated

from pydantic import PlainValidator

from linebook.model.base import Entry, Record, key
from linebook.model.chainage import Km, Post
from linebook.model.prose import Prose
from linebook.model.scalars import Flag, Metres, OneOrMore, Parsed, Slope, Text, Words, number, shown_as
from linebook.model.stations import Board, Derailer, Equipment, Platform, Points, RouteKeys, Track
from linebook.problems import Invalid

PLACE_KINDS = ("station", "passing-loop", "junction", "halt", "siding", "border")


def slug(name: str) -> str:
    """Return a name as it stands in an address: Hnúšťa becomes hnusta."""
    letters = "".join(char for char in unicodedata.normalize("NFKD", name) if not unicodedata.combining(char))
    return re.sub(r"[\W_]+", "-", letters.casefold()).strip("-")


def _degrees(most: int) -> PlainValidator:
    def parse(value: object) -> Decimal:
        if abs(degrees := number(value, "°")) > most:
            raise Invalid("bad-value", f"{value} is not on the globe", f"write degrees from -{most} to {most}")
        return degrees

    return Parsed(parse)


Latitude = Annotated[Decimal, _degrees(90), shown_as("degrees")]
Longitude = Annotated[Decimal, _degrees(180), shown_as("degrees")]


class Connection(Record):
    """The same spot in another line's km."""

    line: Text = key("The other line's name or number.")
    km: Post = key("The km on that line.")


Connections = Annotated[tuple[Connection, ...], OneOrMore]


class Place(Entry):
    """A station, halt or other named place."""

    name: Prose = key("The place's name. Other entries refer to the place by it.")
    km: Km = key("Where it lies.")
    kind: Annotated[str, Words(*PLACE_KINDS)] = key("What kind of place it is.", "station")
    code: Text | None = key("Its number in the railway's register.", None)
    lat: Latitude | None = key("Its latitude in degrees, north positive. A GTFS feed needs it.", None)
    lon: Longitude | None = key("Its longitude in degrees, east positive.", None)
    halt: Flag = key("A loop, junction or siding that is a passenger halt too.", False)
    dispatcher: Flag = key("The seat of the dispatcher.", False)
    connects: Connections = key("Lines that connect here.", ())
    usable_length: Metres | None = key("The longest train that the place can hold.", None)
    descent_from_start: Slope | None = key("The ruling descent when arriving from the line's start.", None)
    descent_from_end: Slope | None = key("The ruling descent when arriving from the line's end.", None)
    track_gradient: Slope | None = key("The gradient of its tracks.", None)
    falls_toward: Annotated[str, Words("start", "end", "both")] | None = key("Where the tracks fall to.", None)
    radio: Text | None = key("Its radio system.", None)
    mhz: Text | None = key("Its radio frequency.", None)
    remark: Prose | None = key("A remark for the table of stations only.", None)
    short: Text | None = key("The abbreviation of its name.", None)
    call_sign: Text | None = key("Its call sign on the line telephone or the radio.", None)
    tracks: tuple[Track, ...] = key("Its tracks.", ())
    points: tuple[Points, ...] = key("Its points.", ())
    derailers: tuple[Derailer, ...] = key("Its derailers.", ())
    boards: tuple[Board, ...] = key("Its boundary boards.", ())
    platforms: tuple[Platform, ...] = key("Its platforms.", ())
    routes: tuple[RouteKeys, ...] = key("The keys for each route.", ())
    equipment: tuple[Equipment, ...] = key("What is kept or installed there.", ())

    @property
    def operating(self) -> bool:
        """Tell whether the place divides the line into sections."""
        return self.kind in ("station", "passing-loop", "junction")
