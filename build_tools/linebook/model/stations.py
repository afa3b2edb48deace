"""What a place is made of: tracks, points, derailers, boards, platforms and keys."""

from typing import Annotated

from linebook.model.base import Entry, Record, key
from linebook.model.chainage import Km
from linebook.model.prose import Prose
from linebook.model.scalars import Count, Flag, Metres, OneOrMore, Text, Words

KEY_SHAPES = ("square", "open-square", "triangle", "circle", "pentagon", "tree")
Side = Annotated[str, Words("start", "end")]


class Track(Entry):
    """A track of a place. The plan draws them from the top down, in the order of the list."""

    number: Text = key("Its number: 1, 2a.")
    length: Metres | None = key("Its usable length.", None)
    kind: Annotated[str, Words("running", "siding")] = key("Trains meet on running tracks.", "running")
    purpose: Prose | None = key("What it is for.", None)
    through: Flag = key("It continues as the open line.", False)
    dead_end: Side | None = key("Where it has a buffer stop: towards the chainage's start or end.", None)


class Key(Record):
    """A key, known by the shape of its tag."""

    shape: Annotated[str, Words(*KEY_SHAPES)] = key("The shape of the tag.")
    number: Text | None = key("The key's number, or what is written on the tag.", None)


Keys = Annotated[tuple[Key, ...], OneOrMore]


class Locked(Entry):
    number: Text = key("Its number or name.")
    km: Km | None = key("Where it lies.", None)
    track: Text | None = key("The track that points normally lead to, or that a derailer lies on.", None)
    lock: Prose | None = key("How it is secured.", None)
    keys: Keys = key("The keys of its locks.", ())
    side: Side | None = key("At which end of the place it lies: towards the chainage's start or end.", None)


class Joint(Record):
    """What points connect, for a train that runs into the place from their side."""

    start: Text = key("The track that they lie in.", name="from")
    end: Text = key("The track that branches off.", name="to")


class Points(Locked):
    """A set of points, listed in forward order. The plan draws those with `side` and `joins`."""

    normal: Annotated[str, Words("straight", "left", "right")] | None = key("Their normal position.", None)
    joins: Joint | None = key("The tracks that they connect.", None)


class Derailer(Locked):
    """A derailer. The plan draws those with `side` and `track`."""

    normal: Annotated[str, Words("on", "off")] | None = key("Whether it normally lies on the rail.", None)


class Board(Entry):
    """A board that marks the boundary of a place. It is in the route table of the trains that arrive past it."""

    km: Km = key("Where it stands.")
    lighting: Prose | None = key("How it is made visible at night.", None)


class Platform(Entry):
    """A platform."""

    track: Text | None = key("The track that it stands at.", None)
    length: Metres | None = key("Its length.", None)


class RouteKeys(Entry):
    """The keys that prove a route to be set and locked."""

    name: Prose = key("The route.")
    keys: Keys = key("Its keys.")


class Equipment(Entry):
    """Something that is kept or installed at a place."""

    name: Prose = key("What it is.")
    count: Count | None = key("How many there are.", None)
    location: Prose | None = key("Where it is.", None)
