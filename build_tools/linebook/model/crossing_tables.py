"""The inputs of a level crossing's table. The keys are the symbols that such tables print."""

import re
from decimal import Decimal
from typing import Annotated, NamedTuple, Self

from pydantic import ValidationInfo, model_validator

from linebook.model.base import Entry, Record, key
from linebook.model.chainage import Direction, Km, Point, Post, locate_km
from linebook.model.prose import Prose
from linebook.model.scalars import (
    Acceleration,
    Flag,
    Kmh,
    Metres,
    OneOrMore,
    Parsed,
    Text,
    Texts,
    Words,
    decimal,
    parse_kmh,
    shown_as,
    text,
)
from linebook.problems import Invalid

Seconds = Annotated[Decimal, Parsed(decimal("s", least=0)), shown_as("s")]
Distance = Annotated[Decimal, Parsed(decimal("m", least=0)), shown_as("m")]
Pace = Annotated[Decimal, Parsed(decimal("km/h", least=0.1)), shown_as("km/h")]
Angle = Annotated[Decimal, Parsed(decimal("°", least=0)), shown_as("degrees")]
OneWay = Annotated[Direction, Words("forward", "backward")]


class Profile(NamedTuple):
    first: int
    changes: tuple[tuple[Point, int], ...]


def _profile(value: object, info: ValidationInfo) -> Profile:
    first, *rest = re.split(r"\(([^()]*)\)", text(value))
    if not all(part.strip() for part in (first, *rest)) or re.search(r"[()]|\d\s+\d", "|".join([first, *rest[1::2]])):
        raise Invalid("bad-value", f"'{value}' is not a speed profile", "write it like 60 (184.290) 140")
    changes = (
        (locate_km(km.strip(), info), parse_kmh(kmh.strip())) for km, kmh in zip(rest[::2], rest[1::2], strict=True)
    )
    return Profile(parse_kmh(first.strip()), tuple(changes))


class CrossedTrack(Entry):
    """Tracks of the crossing, in one direction."""

    numbers: Texts = key("The tracks that these values are for.", name="number")
    direction: OneWay = key("The direction of the trains.")
    edge: Km = key("The edge of the crossing that they reach first.")
    braking_distance: Metres | None = key("The braking distance.", None)
    dv: Distance = key("The length of the longest train.")
    ld: Distance = key("The length over which the critical time is counted.", name="LD")
    te: Seconds = key("The time of regular stops on that length.")
    tf: Seconds = key("The fixed part of the critical time.")
    tks: Seconds | None = key("The critical time as set.", None)
    tga: Seconds | None = key("The time of regular stops during annulment.", None, name="tgA")
    ta: Seconds | None = key("The limit of the annulment time.", None, name="tA")
    tas: Seconds | None = key("That limit as set.", None, name="tAs")


class Approach(Entry):
    """One route to the crossing."""

    name: Text | None = key("Its label: A1.", None)
    section: Text | None = key("The track section that starts the warning.", None)
    direction: OneWay = key("The direction of the trains.")
    track: Text | None = key("The track that it crosses on. It is needed where the tracks' edges differ.", None)
    route: Prose | None = key("From where to where: L1-2TK.", None)
    points: Text | None = key("The position of the points.", None)
    speeds: Annotated[Profile, Parsed(_profile), shown_as("speed profile")] | None = key(
        "`60 (184.290) 140` is 60 km/h, and 140 from km 184.290. By default the line's speeds.", None
    )
    start: Km | None = key("Where the warning starts. Only an approach with `tn` can do without.", None)
    tzvs: Seconds = key("The warning delay as set.", Decimal(0))
    tn: Annotated[tuple[Seconds, ...], OneOrMore] = key(
        "The delay that holds its signal back; one for each signal.", ()
    )
    tns: Annotated[tuple[Seconds, ...], OneOrMore] = key("That delay as set.", ())
    when_clear: Text | None = key("The section that must be clear for the delay to apply.", None)

    @model_validator(mode="after")
    def _starts_somehow(self) -> Self:
        if self.start is None and not any(self.tn):
            raise Invalid("missing", "'start' is missing", "add the km where the warning starts, or the delay `tn`")
        return self


class Exemption(Entry):
    """Sections that need not always be clear."""

    name: Texts = key("The sections.", name="sections")
    when: Prose | None = key("When they need not be.", None)


class Sound(Record):
    """The sound warning."""

    none_at: Prose | None = key("The warning posts that have none.", None)
    off_at: Prose | None = key("Those where it stops once the barriers are down.", None)


class CrossingTable(Entry):
    """A protected crossing's table. dT, tv, tzz, tL, tk, Lp, Lps and tzv are derived."""

    label: Text | None = key("The crossing's letter in the plans.", None)
    sheet: Text | None = key("The number of the sheet.", None)
    registered_km: Post | None = key("The km in the register, where it differs from the true one.", None)
    location: Annotated[str, Words("station", "open-line")] | None = key("Where it lies.", None)
    barriers: Prose | None = key("Its barriers.", None)
    users: Annotated[str, Words("vehicles", "cyclists", "pedestrians")] | None = key("The users that decide.", None)
    dp: Distance = key("The length of the crossing zone.")
    ds: Distance = key("The length of the longest road user.")
    dz: Distance | None = key("The length to clear before the barriers drop. Without it there is no tzz.", None)
    vs: Pace = key("The speed of the slowest road user.", name="Vs")
    vv: Pace = key("The speed of the slowest train.", name="Vv")
    vt: Kmh | None = key("The line speed that the table was made for.", None, name="Vt")
    a: Acceleration = key("The acceleration and braking of the fastest train.", Decimal("1.3"))
    tr: Seconds = key("The reaction time of the equipment.")
    tb1: Seconds = key("The first safety time.")
    tb2: Seconds = key("The second safety time.")
    tu: Seconds = key("The time that the barriers take to drop; 0 without barriers.")
    tu1: Seconds | None = key("Printed as given.", None)
    tu2: Seconds | None = key("Printed as given.", None)
    t_o: Seconds | None = key("Printed as given.", None, name="to")
    trp: Seconds | None = key("Printed as given.", None)
    tx: Seconds | None = key("Printed as given.", None)
    width: Distance | None = key("The width of the crossing, šp.", None)
    angles: Annotated[tuple[Angle, ...], OneOrMore] = key("The angles α, β1 and β2.", ())
    tracks: tuple[CrossedTrack, ...] = key("Its tracks, for each direction.")
    signal_for_blind: Flag = key("It sounds a clear signal for the blind.", False)
    prescribed: Prose | None = key("The prescribed position of points and signals.", None)
    clear: Texts = key("The sections that must always be clear for the positive signal.", ())
    exceptions: tuple[Exemption, ...] = key("Those that must be clear with exceptions.", ())
    approaches: tuple[Approach, ...] = key("Its approaches.")
    shunting: Prose | None = key("The sections that start the warning during unsecured shunting.", None)
    occupied: Prose | None = key("The sections and signals that start it when occupied or passed.", None)
    sound: Sound | None = key("The sound warning.", None)
