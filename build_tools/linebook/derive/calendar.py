"""Running days as the bits of a number, so that two trains are compared in one step."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta

from linebook.model.clock import Days
from linebook.model.line import Line
from linebook.model.trains import Train


def days_of(train: Train, line: Line) -> Days:
    calendars = line.timetable.calendars if line.timetable else ()
    return next((each for each in calendars if each.name == train.calendar), train)


class Horizon:
    """The timetable's validity. Where that is open, two weeks beyond every date that is named stand for the rest."""

    def __init__(self, line: Line) -> None:
        period = line.timetable
        all_days = [days_of(train, line) for train in line.trains]
        named = [day for each in (*all_days, period) if each for day in (each.valid_from, each.valid_to) if day]
        named += [day for each in all_days for ends in (*each.without, *each.also) for day in ends]
        margin, named = timedelta(14), named or [date(2000, 1, 1)]
        self.first = (period and period.valid_from) or min(named) - margin
        self.last = (period and period.valid_to) or max(named) + margin
        self._weeks = sum(1 << n for n in range(0, (self.last - self.first).days + 1, 7))

    def _between(self, ranges: Iterable[tuple[date, date]]) -> int:
        bits = 0
        for first, last in ranges:
            low, high = (max(first, self.first) - self.first).days, (min(last, self.last) - self.first).days
            bits |= (1 << high + 1) - (1 << low) if low <= high else 0
        return bits

    def weekly(self, weekdays: Iterable[int]) -> int:
        return self._weeks * sum(1 << (day - self.first.weekday()) % 7 for day in weekdays)

    def bits(self, days: Days) -> int:
        period = self._between([(days.valid_from or self.first, days.valid_to or self.last)])
        return (self.weekly(days.weekdays) & period | self._between(days.also)) & ~self._between(days.without)

    def dates(self, bits: int) -> Iterator[date]:
        return (self.first + timedelta(n) for n, bit in enumerate(reversed(f"{bits:b}")) if bit == "1")


def runs_on(train: Train, line: Line, day: date) -> bool:
    days, period = days_of(train, line), line.timetable

    def within(first: date | None, last: date | None) -> bool:
        return (first or day) <= day <= (last or day)

    regular = day.weekday() in days.weekdays and within(days.valid_from, days.valid_to)
    valid = not period or within(period.valid_from, period.valid_to)
    return valid and (regular or any(within(*x) for x in days.also)) and not any(within(*x) for x in days.without)
