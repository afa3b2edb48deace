"""Vehicles, described once for every train that has them."""

from decimal import Decimal
from typing import Annotated, Self

from pydantic import Field, model_validator

from linebook.model.base import Entry, Record, key
from linebook.model.prose import Prose
from linebook.model.scalars import (
    Acceleration,
    Count,
    Flag,
    Kmh,
    Length,
    Parsed,
    Slope,
    Tonnes,
    Weight,
    decimal,
    shown_as,
    whole,
)
from linebook.model.validate import distinct_keys
from linebook.problems import Invalid

Effort = dict[
    Annotated[Decimal, Parsed(decimal("km/h", least=0)), shown_as("km/h")],
    Annotated[Decimal, Parsed(decimal("kn", least=0)), shown_as("kN")],
]


class Resistance(Record):
    """Running resistance, in ‰ of the empty weight; of the gross weight for a goods wagon."""

    base: Slope = key("On the driven axles.", Decimal(0))
    rolling: Slope = key("On the other axles.", Decimal(0))
    air: Slope = key("Multiplied by ((v + 15) / 100)², with v in km/h.", Decimal(0))


class Vehicle(Entry):
    """`content/vehicles/<id>.yml`."""

    id: str = Field("", exclude=True)
    name: Prose | None = key("Its name. By default its id.", None)
    mass: Weight = key("Its own mass.")
    load: Tonnes = key("The load that it usually carries.", Decimal(0))
    length: Length = key("Its length over buffers.")
    axles: Count | None = key("The number of its axles.", None)
    braked_mass: Tonnes | None = key("The braked mass that it is marked with.", None)
    braked_axles: Annotated[int, Parsed(whole()), shown_as("whole number")] | None = key(
        "For an unmarked vehicle: it counts its mass × braked axles / all axles.", None
    )
    goods: Flag = key("A goods wagon: unmarked, it counts its gross mass.", False)
    max_kmh: Kmh | None = key("Its top speed.", None)
    speed_group: Flag = key("The lower speeds in brackets hold for it.", False)
    tractive_effort: Annotated[Effort, distinct_keys] = key("km/h: kN, with straight lines between them.", {})
    driven_mass: Tonnes | None = key("The mass on driven axles. By default all, if it has a tractive effort.", None)
    rotating_mass: Annotated[Decimal, Parsed(decimal(least=1)), shown_as("factor")] = key(
        "The factor for rotating masses. By default 1.", Decimal(1)
    )
    braking: Acceleration | None = key("The service braking of a train that it hauls.", None)
    resistance: Resistance | None = key("Its running resistance. By default none.", None)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.braked_axles is not None and (self.axles or -1) < self.braked_axles:
            raise Invalid("bad-value", "there are more braked axles than axles", "give all its axles as `axles`")
        if self.tractive_effort and not self.braking:
            raise Invalid("missing", "'braking' is missing", "a running time needs it: add `braking: 0.4`, in m/s²")
        if self.driven_mass and self.driven_mass > self.mass:
            raise Invalid("bad-value", "the driven mass is above the vehicle's own", "correct one of them")
        return self
