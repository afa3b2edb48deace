"""Restrictions that come and go without an amendment, and the day that a book is read on."""

import os
from datetime import UTC, date, datetime
from typing import ClassVar, Self

from pydantic import model_validator

from linebook.model.base import key, neutral
from linebook.model.chainage import Directed, Section
from linebook.model.laxity import CEILING, Lax
from linebook.model.prose import Prose
from linebook.model.scalars import Day, Kmh
from linebook.problems import Invalid, LinebookError


class Temporary(Directed, Section):
    """A temporary speed or notice. It is on the bulletin and the site, and in no booklet."""

    # What a permanent limit has beyond this, so that one function serves both.
    group_kmh: ClassVar[None] = None
    rise_at_front: ClassVar[bool] = False

    kmh: Kmh | None = key("The limit.", None, lax=CEILING)
    notice: Prose | None = key("What the driver must know or do.", None, lax=Lax.DROPPED)
    reason: Prose = neutral("Why it is there.")
    valid_from: Day = key("Its first day.", lax=Lax.HIGHER)
    valid_to: Day | None = key("Its last day. Without one, until further notice.", None, lax=Lax.LOWER | Lax.GIVEN)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.kmh is None and self.notice is None:
            raise Invalid("missing", "the restriction says nothing", "add `kmh: …` or `notice: …`")
        if self.valid_to and self.valid_to < self.valid_from:
            raise Invalid("bad-value", "the restriction ends before it begins", "correct `valid_from` or `valid_to`")
        return self

    def in_force(self, day: date) -> bool:
        return self.valid_from <= day and not self.expired(day)

    def expired(self, day: date) -> bool:
        return bool(self.valid_to and self.valid_to < day)


def today() -> date:
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return date.today()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    except (ValueError, OverflowError, OSError):
        raise LinebookError(
            f"SOURCE_DATE_EPOCH is '{epoch}'\n  set it to whole seconds since 1970, or unset it"
        ) from None
