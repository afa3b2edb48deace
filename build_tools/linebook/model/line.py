"""A line: `lines/<id>.yml`, or a folder whose files' top-level keys are merged."""

from functools import cached_property
from typing import Annotated

from pydantic import Field

from linebook.model.base import Context, Entry, Record, key, mend_keys
from linebook.model.brakes import Brakes
from linebook.model.chainage import Chainage, Directed, Direction, PlaceName, Point, Section, Stretch, place_key
from linebook.model.lineside import Clearance, Crossing, Gradient, Sign, Speed, Structure
from linebook.model.places import Place
from linebook.model.prose import Prose
from linebook.model.scalars import Count, Kmh, Metres, Millimetres, OneOrMore, Text, Texts, Words, fold
from linebook.model.temporary import Temporary
from linebook.model.trains import Timetable, Train
from linebook.model.validate import validate
from linebook.problems import Problem
from linebook.read.tree import Map, Seq


class Regime(Section):
    """How traffic is worked."""

    regime: Prose = key("The operating regime.")


class BrakingDistance(Section):
    """The distance within which a train must be able to stop."""

    metres: Metres = key("The braking distance.")


class TrainLength(Section):
    """A norm for the length of trains."""

    trains: Annotated[str, Words("all", "freight", "passenger")] = key("Which trains it is for.", "all")
    metres: Metres | None = key("The greatest length. Leave it out where a note says where to find it.", None)


class Radio(Section):
    """Train radio."""

    system: Prose = key("The radio system.")
    channel: Prose | None = key("Its channel or frequencies.", None)


class Category(Directed, Section):
    """The category of the signalling."""

    category: Text = key("The category, in the railway's own code.")


class LoadingGauge(Entry):
    """A loading gauge or profile."""

    name: Prose = key("What it is for.")
    value: Prose = key("The gauge or profile.")


class LoadClass(Section):
    """Route availability."""

    load_class: Text = key("The load class: C4, D4.", name="class")
    groups: Texts = key("The lateral-force groups admitted.", ())


class Provision(Section):
    """A local provision."""

    title: Prose = key("Its heading.")
    text: Prose | None = key("Its text, in Markdown. Without one it prints as having no provisions.", None)


class Notes(Record):
    """Remarks printed under a table."""

    route: Prose | None = key("Under the route tables.", None)
    stations: Prose | None = key("Under the table of stations.", None)
    distances: Prose | None = key("Under the distances.", None)
    brakes: Prose | None = key("Under the brake percentages.", None)
    clearances: Prose | None = key("Under the clearances.", None)


class Line(Entry):
    """`lines/<id>.yml`, or a folder `lines/<id>/` whose files' top-level keys are merged."""

    id: str = Field("", exclude=True)
    damaged: frozenset[str] = Field(frozenset(), exclude=True)

    name: Prose = key("The line's name.")
    number: Text | None = key("Its number in the railway's register.", None)
    start: PlaceName | None = key("The official start, which fixes odd and even, left and right.", None)
    manager: Prose | None = key("Who controls the traffic.", None)
    control_centre: Prose | None = key("Where the traffic is controlled from.", None)
    remote_control: Prose | None = key("What is worked by remote control.", None)
    signalling: Prose | None = key("The signalling system.", None)
    traction: Prose | None = key("The traction supply.", None)
    gauge: Millimetres | None = key("The track gauge.", None)
    tracks: Count = key("The number of running lines.", 1)
    max_kmh: Kmh | None = key("The highest speed that the line is approved for. No speed may be above it.", None)
    speed_group: Prose | None = key("The vehicles that `group_kmh` is for.", None)
    operation: Annotated[tuple[Regime, ...], OneOrMore] = key("The operating regime by section.", ())
    braking_distances: Annotated[tuple[BrakingDistance, ...], OneOrMore] = key("Braking distance by section.", ())
    train_lengths: Annotated[tuple[TrainLength, ...], OneOrMore] = key("Train length norms by section.", ())
    radio: Annotated[tuple[Radio, ...], OneOrMore] = key("Train radio by section.", ())
    categories: tuple[Category, ...] = key("Signalling category by section.", ())
    loading_gauges: tuple[LoadingGauge, ...] = key("Loading gauges and profiles.", ())
    stretches: tuple[Stretch, ...] = key("The runs of km posts, in forward order.", name="chainage")
    places: tuple[Place, ...] = key("Stations, halts and other named places: two or more.")
    speeds: tuple[Speed, ...] = key("Speed limits. Every metre needs one in both directions.")
    gradients: tuple[Gradient, ...] = key("Rises and falls.", ())
    crossings: tuple[Crossing, ...] = key("Level crossings.", ())
    signs: tuple[Sign, ...] = key("Signals and boards.", ())
    structures: tuple[Structure, ...] = key("Tunnels, bridges, rack sections and other zones.", ())
    load_classes: tuple[LoadClass, ...] = key("Load classes by section.", ())
    clearances: tuple[Clearance, ...] = key("Spots of restricted clearance.", ())
    brakes: Brakes | None = key("Brake percentages.", None)
    provisions: tuple[Provision, ...] = key("Local provisions, in the order of printing.", ())
    timetable: Timetable | None = key("The timetable's validity and shared running days.", None)
    trains: tuple[Train, ...] = key("The trains.", ())
    temporary: tuple[Temporary, ...] = key("Temporary restrictions.", ())
    notes: Notes | None = key("Remarks under the tables.", None)
    legend: dict[str, Prose] = key("The meaning of this line's own marks, crossing kinds and road classes.", {})

    @cached_property
    def chainage(self) -> Chainage:
        return Chainage(self.stretches)

    @cached_property
    def stops(self) -> tuple[Place, ...]:
        """The places in forward order."""
        return tuple(sorted(self.places, key=lambda place: (place.km.position, str(place.name))))

    @cached_property
    def _by_position(self) -> dict[int, Place]:
        return {place.km.position: place for place in sorted(self.stops, key=lambda place: place.operating)}

    def place_at(self, point: Point) -> Place | None:
        return self._by_position.get(point.position)

    @cached_property
    def names(self) -> dict[str, Point | None]:
        """Each place under its name in every language."""
        return {name: place.km for place in self.stops for _, name in place.name.variants}

    @cached_property
    def _by_name(self) -> dict[str, Place]:
        return {place_key(name): place for place in self.stops for _, name in place.name.variants}

    def place_named(self, name: str) -> Place | None:
        return self._by_name.get(place_key(name))

    def termini(self, direction: Direction) -> tuple[Place, Place]:
        first, last = self.stops[0], self.stops[-1]
        return (first, last) if direction == "forward" else (last, first)

    @property
    def odd_direction(self) -> Direction:
        """The direction away from the official start."""
        return "backward" if self.start and self.place_at(self.start) is self.stops[-1] else "forward"


class _Posts(Record):
    chainage: tuple[Stretch, ...] = ()


class _Places(Record):
    places: tuple[Place, ...] = ()


def load_line(id_: str, data: Map, problems: list[Problem]) -> Line | None:
    """Validate in three rounds, since a km needs the chainage and a section needs the places."""
    context = Context(problems)
    Place.model_rebuild()  # or each of the two rounds that read places would build their schema
    mend_keys(Line, data, context)
    posts = validate(_Posts, _only("chainage", data), context)
    if posts and posts.chainage and not context.damaged:
        context.chainage = _chainage(posts.chainage, problems)
    elif not context.damaged and "chainage" in data and data["chainage"] is not None:
        problems.append(Problem(data.where("chainage"), "missing", "the chainage is empty", "add `- {from: …, to: …}`"))
    context.places = dict.fromkeys(_typed_names(data.get("places")))
    named = validate(_Places, _only("places", data), context)
    for place in named.places if named else ():
        context.places |= {name: place.km for _, name in place.name.variants}
    line = validate(Line, data, context)
    if line is None or context.chainage is None:
        return None
    return line.model_copy(update={"id": id_, "damaged": frozenset(context.damaged)})


def _only(name: str, data: Map) -> Map:
    part = Map(data.at)
    if name in data:
        part.put(name, data[name], data.key_at[name], data.value_at[name])
    return part


def _typed_names(places: object) -> list[str]:
    entries = [entry for entry in places if isinstance(entry, Map)] if isinstance(places, Seq) else []
    names = [value for entry in entries for typed, value in entry.items() if fold(typed) == "name"]
    variants = [variant for name in names for variant in (name.values() if isinstance(name, Map) else [name])]
    return [variant for variant in variants if isinstance(variant, str)]


def _chainage(stretches: tuple[Stretch, ...], problems: list[Problem]) -> Chainage | None:
    chainage = Chainage(stretches)
    for index, id_ in enumerate(chainage.ids):
        if chainage.ids.index(id_) < index:
            message = f"two stretches are called '{id_}'"
            problems.append(Problem(stretches[index].where("id"), "duplicate-id", message, "give each its own id"))
            return None
    return chainage
