"""Restrictions that come and go without an amendment."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from typing import ClassVar, Self

from pydantic import model_validator

from linebook.model.base import key, neutral
from linebook.model.chainage import Directed, Section
from linebook.model.clock import DAY
from linebook.model.laxity import CEILING, Lax
from linebook.model.measures import Kmh
from linebook.model.moments import DailyHours, DayAndTime, at
from linebook.model.prose import Prose
from linebook.model.scalars import Text
from linebook.problems import Invalid


class Temporary(Directed, Section):
    """A temporary speed or notice. It is on the bulletin and the site, and in no booklet."""

    # What a permanent limit has beyond this, so that one function serves both.
    group_kmh: ClassVar[None] = None
    rise_at_front: ClassVar[bool] = False
    profiles: ClassVar[Mapping[str, float]] = {}

    kmh: Kmh | None = key("The limit.", None, lax=CEILING)
    track: Text | None = key("It holds only on this running line.", None, lax=Lax.GIVEN | Lax.OTHER)
    notice: Prose | None = key("What the driver must know or do.", None, lax=Lax.DROPPED)
    reason: Prose = neutral("Why it is there.")
    valid_from: DayAndTime = key("Its first day, perhaps with the time: `2027-03-01 22:00`.", lax=Lax.HIGHER)
    valid_to: DayAndTime | None = key(
        "Its last day, or the day and time of its end. Without one, until further notice.",
        None,
        lax=Lax.LOWER | Lax.GIVEN,
    )
    hours: DailyHours | None = key(
        "It holds only in these hours of each day: `22:00-05:00`.", None, lax=Lax.GIVEN | Lax.OTHER
    )

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.kmh is None and self.notice is None:
            raise Invalid("missing", "the restriction says nothing", "add `kmh: …` or `notice: …`")
        if self.valid_to and (self.valid_to < self.valid_from or (self.until or datetime.max) <= self.since):
            raise Invalid("bad-value", "the restriction ends before it begins", "correct `valid_from` or `valid_to`")
        if self.until and not self.holds_between(self.since, self.until):
            raise Invalid("bad-value", "none of the `hours` lies within the restriction's days", "correct one of them")
        return self

    @property
    def since(self) -> datetime:
        return at(self.valid_from, self.valid_from.seconds or 0)

    @property
    def until(self) -> datetime | None:
        """The night that begins on the last day runs to its end."""
        if self.valid_to and self.valid_to.seconds:
            return at(self.valid_to, self.valid_to.seconds)
        if self.valid_to and self.hours:
            return self.hours.on(self.valid_to)[1]
        return at(self.valid_to, DAY) if self.valid_to else None

    @property
    def is_timed(self) -> bool:
        return bool(self.hours or self.valid_from.seconds or (self.valid_to and self.valid_to.seconds))

    def holds_between(self, start: datetime, end: datetime) -> bool:
        """Tell whether it holds at any time from `start` to just before `end`, by the railway's clocks."""
        start, end = max(start, self.since), min(end, self.until or end)
        if not self.hours or start >= end:
            return start < end
        spells = (self.hours.on(start.date() + timedelta(days)) for days in (-1, 0, 1))
        return any(first < end and last > start for first, last in spells)

    def in_force(self, day: date) -> bool:
        """Tell whether it holds at any time of a day."""
        return self.holds_between(at(day, 0), at(day, DAY))

    def expired(self, day: date) -> bool:
        return bool(self.until and self.until <= at(day, 0))
