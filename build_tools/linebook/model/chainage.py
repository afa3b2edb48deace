"""Km posts are labels, not distances: they jump, fall and repeat. This puts each at its true position."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import ValidationInfo, model_validator

from linebook.model.base import Entry, context_of, key, neutral
from linebook.model.laxity import Lax
from linebook.model.scalars import MINUS, Parsed, Text, Words, shown_as, text
from linebook.problems import Invalid, choices

Direction = Literal["forward", "backward"]
DIRECTIONS: tuple[Direction, Direction] = ("forward", "backward")
Way = Annotated[Literal["forward", "backward", "both"], Words("forward", "backward", "both")]

_KM = re.compile(
    r"(?:km\.? *)?(-?)(\d{1,5})(?:[.,] ?(\d+)|[.,](\d) ?\+ ?(\d{1,4})| ?\+ ?(\d{3,4}))?(?: *km)?(?: */ *(\S.*))?",
    re.I | re.A,
)
_USUAL_KM = re.compile(r"(\d{1,5})\.(\d{3})(?:/([a-z]))?", re.A)
_START, _END = "\0start", "\0end"


class Point(NamedTuple):
    position: int
    """Metres from the beginning of the chainage."""
    km: int
    """The km post, in metres."""
    stretch: int


def opposite(direction: Direction) -> Direction:
    return "backward" if direction == "forward" else "forward"


class Posted(int):
    """A km post in metres. Its type tells it from a length."""


class Overlength(Posted):
    """A spot that is counted on from a post past where the next would stand, as in 26.0+120."""

    post: str
    base: int
    """That post, in metres."""

    def at(self, metres: int) -> int:
        """Return how another spot that is counted from this post is written."""
        return _counted_on(self.post, self.base, metres - self.base)

    @property
    def next_post(self) -> int:
        return self.base + _spacing(self.post)


def _spacing(post: str) -> int:
    return 100 if "." in post else 1000


def _counted_on(post: str, base: int, metres: int) -> int:
    if metres < _spacing(post):
        return base + metres
    spot = Overlength(base + metres)
    spot.post, spot.base = post, base
    return spot


def km_text(metres: int) -> str:
    if isinstance(metres, Overlength):
        return f"{metres.post}+{metres - metres.base}"
    return f"{'-' if metres < 0 else ''}{abs(metres) // 1000}.{abs(metres) % 1000:03}"


def parse_km(value: object) -> tuple[int, str | None]:
    """Return the km post in metres, and the stretch if one is named."""
    if usual := _USUAL_KM.fullmatch(text(value)):
        return int(usual[1] + usual[2]), usual[3]
    match = _KM.fullmatch(text(value).translate(MINUS))
    if not match or (match[1] and match[4]):
        remedy = "write it like 4.385 or 4,385; metres past a post like 4.3+85"
        raise Invalid("bad-value", f"'{value}' is not a km", remedy)
    sign, kilometres, fraction, hectometres, past, metres, stretch = match.groups()
    if hectometres:
        return _counted_on(f"{int(kilometres)}.{hectometres}", int(kilometres + hectometres) * 100, int(past)), stretch
    if metres and not sign:
        return _counted_on(str(int(kilometres)), int(kilometres) * 1000, int(metres)), stretch
    digits = (metres or fraction or "").ljust(3, "0")
    if digits[3:].strip("0"):
        raise Invalid("bad-value", f"km {value} is finer than a metre", "round it to three decimals")
    return (-1 if sign else 1) * (int(kilometres) * 1000 + int(digits[:3])), stretch


def _bare_km(value: object) -> int:
    metres, stretch = parse_km(value)
    if stretch:
        raise Invalid("bad-value", f"km {value} needs no stretch here", f"write {km_text(metres)}")
    return metres if isinstance(metres, Posted) else Posted(metres)


Post = Annotated[int, Parsed(_bare_km), shown_as("km")]


class Stretch(Entry):
    """One unbroken run of km posts."""

    id: Text | None = neutral("Names the stretch where a km exists twice, as in 30.075/b. By default a, b, c, …", None)
    start: Post = neutral("The km where the stretch begins.", name="from")
    end: Post = neutral("Where it ends; lower if the km fall. `26.0+150` declares an overlength.", name="to")

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if self.start == self.end:
            raise Invalid("empty-range", "the stretch has no length", "correct `from` or `to`")
        return self

    @property
    def sign(self) -> int:
        return 1 if self.end > self.start else -1

    @cached_property
    def overlength(self) -> Overlength | None:
        return far if isinstance(far := max(self.start, self.end), Overlength) else None

    def written(self, km: int) -> int:
        """Return a km of this stretch as it is written there."""
        return self.overlength.at(km) if self.overlength else int(km)


class Chainage:
    def __init__(self, stretches: Sequence[Stretch]) -> None:
        self.stretches = stretches
        self.ids = [(s.id or (chr(97 + n) if n < 26 else str(n + 1))).casefold() for n, s in enumerate(stretches)]
        self.offsets = [0, *accumulate(abs(stretch.end - stretch.start) for stretch in stretches)]
        self.length = self.offsets[-1]

    def point(self, position: int, direction: Direction = "forward") -> Point:
        """Return the km at a position. At a jump that is the km of the stretch which this direction enters."""
        bisect = bisect_right if direction == "forward" else bisect_left
        index = min(max(bisect(self.offsets, position) - 1, 0), len(self.stretches) - 1)
        stretch = self.stretches[index]
        return Point(position, stretch.written(stretch.start + stretch.sign * (position - self.offsets[index])), index)

    def matches(self, km: int) -> list[Point]:
        return [
            Point(self.offsets[index] + abs(km - stretch.start), km, index)
            for index, stretch in enumerate(self.stretches)
            if stretch.start <= km <= stretch.end or stretch.end <= km <= stretch.start
            if getattr(stretch.written(km), "base", None) == getattr(km, "base", None)
        ]

    def spell(self, point: Point) -> str:
        """Return the km as an editor must type it."""
        repeated = len({match.position for match in self.matches(point.km)}) > 1
        return km_text(point.km) + (f"/{self.ids[point.stretch]}" if repeated else "")

    def locate(self, value: object, places: dict[str, Point | None] | None = None) -> Point:
        km, named = parse_km(value)
        if named is not None and named.casefold() not in self.ids:
            raise Invalid("unknown-stretch", f"the chainage has no stretch '{named}'", choices(named, self.ids))
        found = self.matches(km)
        if named is not None:
            found = [point for point in found if self.ids[point.stretch] == named.casefold()]
        if not found and isinstance(km, Overlength):
            spot, following = km_text(km), km_text(km.next_post)
            remedy = (
                f"declare it under `chainage`: end a stretch with `to: {spot}`, or wherever the overlength ends, "
                f"and begin the next with `from: {following}`"
            )
            raise Invalid("km-off-line", f"km {spot} lies in an overlength that the line does not have", remedy)
        if not found:
            runs = ", ".join(
                f"{km_text(stretch.start)} to {km_text(stretch.end)}" + (f" ({id_})" if len(self.ids) > 1 else "")
                for id_, stretch in zip(self.ids, self.stretches, strict=True)
            )
            message = f"km {km_text(km)} is not on " + (f"stretch {named}" if named else "the line")
            raise Invalid("km-off-line", message, f"correct it, or the chainage, which runs {runs}")
        if len(found) > 1 and any(point.position != found[0].position for point in found):
            offers = " or ".join(self.spell(point) + _between(point, places or {}) for point in found)
            count = "two" if len(found) == 2 else "several"
            raise Invalid("ambiguous-km", f"km {km_text(km)} lies on {count} stretches", f"write {offers}")
        return found[0]


def _between(point: Point, places: dict[str, Point | None]) -> str:
    known = sorted((at.position, name) for name, at in places.items() if at)
    before = [name for position, name in known if position <= point.position][-1:]
    after = [name for position, name in known if position > point.position][:1]
    return f" ({' – '.join(before + after)})" if known else ""


def locate_km(value: object, info: ValidationInfo) -> Point:
    context = context_of(info)
    if context.chainage is None:  # it has an error of its own; the spelling can still be checked
        km = parse_km(value)[0]
        return Point(km, km, 0)
    return context.chainage.locate(value, context.places)


@lru_cache(maxsize=50_000)
def place_key(name: str) -> str:
    return " ".join(name.translate(MINUS).casefold().split())


def _place(value: object, info: ValidationInfo) -> Point:
    places, name = context_of(info).places, text(value)
    if point := places.get(name):
        return point
    wanted = place_key(name)
    for index, (known, point) in enumerate(places.items()):
        if place_key(known) == wanted:
            # A place with an error of its own stands off the line for now, so that naming it is no second error.
            return point or Point(-1 - index, 0, 0)
    raise Invalid("unknown-place", f"the line has no place '{name}'", choices(name, places))


def _spot(value: object, info: ValidationInfo) -> Point:
    context = context_of(info)
    if value in (_START, _END):
        chainage = context.chainage
        return chainage.point(chainage.length * (value == _END)) if chainage else Point(int(value == _END), 0, 0)
    is_km = _KM.fullmatch(text(value).translate(MINUS)) or not any(char.isalpha() for char in str(value))
    return locate_km(value, info) if is_km and value not in context.places else _place(value, info)


Km = Annotated[Point, Parsed(locate_km), shown_as("km")]
PlaceName = Annotated[Point, Parsed(_place), shown_as("place")]
Spot = Annotated[Point, Parsed(_spot), shown_as("km or place")]


class Range(Entry):
    start: Spot = key("One end: a km or a place.", name="from", lax=Lax.NARROWER)
    end: Spot = key("The other end. The range may span a km jump.", name="to", lax=Lax.NARROWER)

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if self.start.position == self.end.position:
            raise Invalid("empty-range", "`from` and `to` are the same spot", "correct one of them")
        return self

    @property
    def low(self) -> int:
        return min(self.start.position, self.end.position)

    @property
    def high(self) -> int:
        return max(self.start.position, self.end.position)

    @property
    def typed_direction(self) -> Direction:
        """The direction that leads from `from` to `to`."""
        return "forward" if self.end.position > self.start.position else "backward"

    def ends(self, direction: Direction) -> tuple[Point, Point]:
        """Return the two ends in the order in which a driver meets them."""
        first, last = sorted((self.start, self.end), reverse=direction == "backward")
        return first, last


class Section(Range):
    """A range that is the whole line unless it says otherwise."""

    start: Spot = key(
        "One end: a km or a place. Without `from` and `to`, the whole line.", None, name="from", lax=Lax.NARROWER
    )
    end: Spot = key("The other end. The range may span a km jump.", None, name="to", lax=Lax.NARROWER)

    @classmethod
    def _completed(cls, values: dict[str, Any]) -> dict[str, Any]:
        typed = [name for name in ("from", "to") if name in values]
        if len(typed) == 1:
            raise Invalid("missing", f"'{typed[0]}' stands alone", "give both `from` and `to`")
        return values if typed else values | {"from": _START, "to": _END}


class Directed(Entry):
    direction: Way = key("`forward` is the order in which the chainage is written.", "both", lax=Lax.GIVEN | Lax.OTHER)

    def holds(self, direction: Direction) -> bool:
        return self.direction in (direction, "both")
