"""What a driver meets along the line."""

from typing import Annotated, Self

from pydantic import model_validator

from linebook.model.base import Entry, Record, key
from linebook.model.chainage import Directed, Km, PlaceName, Range, Section
from linebook.model.crossing_tables import CrossingTable
from linebook.model.places import Connections
from linebook.model.prose import Prose
from linebook.model.scalars import Count, Flag, Kmh, Millimetres, OneOrMore, Permille, Text, Words
from linebook.problems import Invalid

REASONS = ("crossing", "points", "curve", "cant", "temporary-bridge", "line-speed", "sighting", "track")
SIGN_KINDS = (
    *("whistle", "whistle-bridge", "whistle-tunnel", "entry-signal", "distant-signal", "exit-signal", "block-signal"),
    *("trapezoid-board", "crossing-indicator", "other"),
)
STRUCTURE_KINDS = ("tunnel", "bridge", "rack", "neutral-section", "special-stretch", "crossing-zone", "zone")
OBSTACLE_KINDS = (
    *("signal", "dwarf-signal", "points-indicator", "board", "bridge-railing", "culvert-railing", "railing"),
    *("ramp", "lighting-mast", "platform", "building", "tunnel"),
)


class Speed(Directed, Section):
    """A speed limit. Ranges may overlap: the lowest wins."""

    kmh: Kmh | None = key("The limit for every train.", None)
    group_kmh: Kmh | None = key("A lower limit for the line's `speed_group`, printed in brackets.", None)
    reason: Annotated[tuple[Annotated[str, Words(*REASONS)], ...], OneOrMore] = key("Why the limit is there.", ())
    rise_at_front: Flag = key("Speed may rise as soon as the front of the train has left this range (^).", False)

    @model_validator(mode="after")
    def _has_limit(self) -> Self:
        if self.kmh is None and self.group_kmh is None:
            raise Invalid("missing", "'kmh' is missing", "add `kmh: …`")
        if self.kmh and self.group_kmh and self.group_kmh >= self.kmh:
            raise Invalid("bad-value", "`group_kmh` is not below `kmh`", "correct it or delete it")
        return self


class Gradient(Range):
    """A gap between gradients means "not given", not "level"."""

    permille: Permille = key("Positive if the line rises on the way from `from` to `to`.")


class Crossing(Entry):
    """A level crossing."""

    km: Km = key("Where it lies.")
    kind: Text = key("Its protection, in the railway's own code: k, PZM, PZS 2Z.")
    id: Text | None = key("Its number in the register of crossings.", None)
    road: Text | None = key("The class of the road.", None)
    approach: Range | None = key("Its detection section.", None)
    monitored_at: Prose | None = key("Who sees its state.", None)
    operated_from: Prose | None = key("Who works it.", None)
    locked: Flag = key("It is kept locked.", False)
    connects: Connections = key("Its km on other lines.", ())
    table: CrossingTable | None = key("The inputs of its table of warning times.", None)

    @model_validator(mode="after")
    def _is_named(self) -> Self:
        if self.table and not self.id:
            raise Invalid("missing", "a crossing with a table needs an 'id'", "add `id: …`")
        return self


class Sign(Directed):
    """A signal or a board."""

    km: Km = key("Where it stands.")
    kind: Annotated[str, Words(*SIGN_KINDS)] = key("What it is. `other` prints just the name.")
    name: Prose | None = key("What is written on it: L, X-383.", None)
    repeater: Flag = key("It repeats an earlier one.", False)
    crossings: Count | None = key("How many crossings an indicator covers.", None)

    @model_validator(mode="after")
    def _is_named(self) -> Self:
        if self.kind == "other" and not self.name:
            raise Invalid("missing", "a sign of the kind `other` needs a name", "add `name: …`")
        return self


class TunnelSafety(Record):
    """A tunnel's safety features. One that is left out prints as not given."""

    walkway: Flag | None = key("An escape walkway.", None)
    escape_signs: Flag | None = key("Escape signs.", None)
    cross_passage: Flag | None = key("A passage to another tunnel.", None)
    emergency_exit: Flag | None = key("An exit other than the portals.", None)
    lighting: Flag | None = key("Working lights.", None)
    emergency_lighting: Flag | None = key("Emergency lights.", None)
    rescue_areas: Flag | None = key("Assembly areas at the portals.", None)
    access_roads: Flag | None = key("Roads to the portals.", None)
    communication: Flag | None = key("A communication system.", None)


class Structure(Directed, Range):
    """A tunnel, bridge, rack section or other zone. Its start and end swap with the direction."""

    kind: Annotated[str, Words(*STRUCTURE_KINDS)] = key("What it is.")
    name: Prose | None = key("Its name.", None)
    tracks: Count | None = key("The number of tracks in a tunnel.", None)
    safety: TunnelSafety | None = key("A tunnel's safety features.", None)


class Clearance(Entry):
    """A spot where something stands too close to the track."""

    km: Km = key("Where it is, or begins.")
    end: Km | None = key("Where it ends.", None, name="to")
    place: PlaceName | None = key("The station that it lies in. Without one, the open line.", None)
    track: Text | None = key("The track's number.", None)
    side: Annotated[str, Words("left", "right", "both")] | None = key("As seen from the line's start.", None)
    kind: Annotated[str, Words(*OBSTACLE_KINDS)] | None = key("The kind of obstacle.", None)
    obstacle: Prose | None = key("Its name or number, or a description where no kind fits.", None)
    mm: Annotated[tuple[Millimetres, ...], OneOrMore] = key("Its distance from the track; or [left, right].", ())
