"""Names, days and times of a line's trains."""

from collections import Counter
from collections.abc import Iterable
from datetime import date
from itertools import groupby

from babel.dates import get_day_names
from markupsafe import Markup

from linebook.derive.calendar import days_of
from linebook.derive.timetable import timetable_of
from linebook.derive.trains import Call, TimedTrain
from linebook.documents.blocks import address, joined
from linebook.documents.line_writer import LineWriter
from linebook.model.chainage import DIRECTIONS
from linebook.model.clock import DAY, WEEK
from linebook.model.places import slug

PASSES = "↓" + "\u00a0" * 7


def shown(call: Call, time: int) -> int:
    """A computed time is shown to the half minute."""
    return time if call.booked else (time + 15) // 30 * 30


def minutes(seconds: int) -> str:
    whole, rest = divmod(seconds, 60)
    return f"{whole or ''}½" if rest == 30 else f"{whole}:{rest:02}" if rest else str(whole)


def padded(figures: str) -> str:
    """Four spaces are as wide as a half."""
    return figures + ("\u00a0" * 4 if "½" not in figures and figures.count(":") < 2 else "")


class TrainWriter:
    def __init__(self, writer: LineWriter) -> None:
        self.writer, self.t, self.line = writer, writer.t, writer.line
        self.timetable = timetable_of(writer.line, writer.book)
        self.in_order = {way: self.timetable.in_order(way) for way in DIRECTIONS}
        self.ids: dict[int, str] = {}
        taken = Counter({"index": 1, "readme": 1})
        for timed in self.timetable.trains:
            taken[name := slug(timed.number) or "train"] += 1
            self.ids[id(timed)] = name + (f"_{taken[name]}" if taken[name] > 1 else "")
        period = writer.line.timetable
        self.period = self._between(period.valid_from, period.valid_to) if period else ""
        self.remarks = writer.remarks_in_full(period) if period else ""
        self.validity = joined(
            [f"{self.t('timetable.validity')}: {self.period or self.t('not-given')}", self.remarks], " · "
        )

    def page(self, timed: TimedTrain) -> str:
        return self.writer.page(f"trains/{self.ids[id(timed)]}")

    def anchor(self, timed: TimedTrain) -> str:
        return f"train-{self.ids[id(timed)]}"

    def title(self, timed: TimedTrain) -> str:
        return self.t("train.title", name=timed.name)

    def link(self, timed: TimedTrain) -> Markup:
        return Markup('<a href="{}">{}</a>').format(
            address(self.page(timed), self.anchor(timed)), timed.name.replace(" ", "\u00a0")
        )

    def ends(self, timed: TimedTrain) -> str:
        return " → ".join(self.writer.say(timed.calls[end].place.name) for end in (0, -1))

    def time(self, call: Call, time: int) -> str:
        text = self.writer.language.time(shown(call, time))
        return text if call.booked else f"({text})"

    def aligned(self, call: Call, time: int) -> str:
        """Leave room for a half minute, so that the minutes stand under each other."""
        text = self.time(call, time)
        return padded(text) + ("\u00a0" if call.booked else "")

    def stop_mark(self, call: Call) -> str:
        return ("x" if call.stop and call.stop.request else "") + ("+" if call.stop and call.stop.operational else "")

    def _between(self, first: date | None, last: date | None) -> str:
        start, end = map(self.writer.language.date, (first, last))
        if start and end:
            return start if start == end else f"{start} – {end}"
        return self.t("days.from", date=start) if start else self.t("days.until", date=end) if end else ""

    def _weekdays(self, days: Iterable[int]) -> str:
        names = get_day_names("abbreviated", locale=self.writer.language.locale)
        trains = ([day for _, day in group] for _, group in groupby(enumerate(sorted(days)), key=lambda x: x[1] - x[0]))
        return ", ".join(
            f"{names[r[0]]}–{names[r[-1]]}" if len(r) > 2 else ", ".join(names[day] for day in r) for r in trains
        )

    def days(self, timed: TimedTrain, *, brief: bool = False) -> str:
        """In brief, a daily train gets no words and exceptions get a *."""
        days, t = days_of(timed.train, self.line), self.t
        weekly = (t("days.daily") if not brief else "") if days.weekdays == WEEK else self._weekdays(days.weekdays)
        more = [self._between(days.valid_from, days.valid_to), (t("days.night") if timed.calls[0].dep >= DAY else "")]
        for label, ranges in (
            ("days.except", days.without),
            ("days.also" if days.weekdays else "days.only", days.also),
        ):
            more.append(t(label, dates=", ".join(self._between(*ends) for ends in sorted(ranges))) if ranges else "")
        return weekly + ("*" if any(more) else "") if brief else "; ".join(filter(None, [weekly, *more]))
