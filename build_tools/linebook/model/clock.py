"""Times of day and running days, as people type them."""

import re
import unicodedata
from datetime import date
from typing import Annotated, Self

from pydantic import model_validator

from linebook.model.base import Entry, key
from linebook.model.scalars import MINUS, Day, OneOrMore, Parsed, parse_date, shown_as, text, whole
from linebook.problems import Invalid

DAY = 86_400
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
WEEK = frozenset(range(7))
_TIME = re.compile(r"(\d\d?)[:.]?([0-5]\d)(?::([0-5]\d)|( ?½|[.,]5| 1/2))?", re.ASCII)
_NAMES = (
    "monday tuesday wednesday thursday friday saturday sunday",
    "pondelok utorok streda stvrtok piatok sobota nedela",
    "pondeli utery streda ctvrtek patek sobota nedele",
)
_GROUPS = {"daily": "1-7", "denne": "1-7", "weekdays": "1-5", "weekends": "6-7", "weekend": "6-7"}


def parse_time(value: object) -> int:
    """Return seconds from the midnight that begins the running day."""
    match = _TIME.fullmatch(text(value))
    if not match or int(match[1]) > 47:
        raise Invalid("bad-value", f"'{value}' is not a time", "write it like 7:05, or 7:05:30 for a half minute")
    return int(match[1]) * 3600 + int(match[2]) * 60 + (30 if match[4] else int(match[3] or 0))


def time_text(seconds: int) -> str:
    """Write a time as the clock shows it."""
    minutes, rest = divmod(seconds % DAY, 60)
    return f"{minutes // 60}:{minutes % 60:02}" + {0: "", 30: "½"}.get(rest, f":{rest:02}")


def running_clock(seconds: int) -> str:
    """Write a time for programs: in full, and counted on past 24:00:00."""
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def _interval(value: object) -> int:
    typed = text(value).casefold()
    if typed.endswith(("h", "hod")):
        return whole("h", "hod", least=1)(typed) * 3600
    if (seconds := parse_time(typed) if ":" in typed else whole("min", "minutes", least=1)(typed) * 60) < 60:
        raise Invalid("bad-value", f"an interval of {value} is too short", "write it like 60 min or 1:00")
    return seconds


def _weekday(word: str) -> int:
    found = {n for names in _NAMES for n, name in enumerate(names.split()) if len(word) > 1 and name.startswith(word)}
    if word in tuple("1234567"):
        return int(word) - 1
    if word == "st":  # Wednesday in Slovak and Czech; Thursday is št
        return 2
    if len(found) != 1:
        raise Invalid("bad-value", f"'{word}' is not a day of the week", "write them like Mon-Fri, [Sat, Sun] or 1-5")
    return found.pop()


def parse_weekdays(value: object) -> frozenset[int]:
    typed = ",".join(map(text, value)) if isinstance(value, list) else text(value)
    typed = re.sub(r"\bšt\b", "4", typed.translate(MINUS).casefold())
    typed = "".join(char for char in unicodedata.normalize("NFKD", typed) if not unicodedata.combining(char))
    days: set[int] = set()
    for part in re.findall(r"[^\s,;]+", re.sub(r"\s*-\s*", "-", typed)) if typed != "none" else ():
        first, _, last = _GROUPS.get(part, part).partition("-")
        if first.isdigit() and not last:  # 12345
            days.update(map(_weekday, first))
        else:
            start, end = _weekday(first.rstrip(".")), _weekday((last or first).rstrip("."))
            days.update((start + n) % 7 for n in range((end - start) % 7 + 1))
    return frozenset(days)


def _near(day: date) -> date:
    if not 1950 <= day.year <= 2150:
        raise Invalid("bad-value", f"the year {day.year} is too far off", "correct it")
    return day


def _dates(value: object) -> tuple[date, date]:
    ends = re.split(r"\s+(?:to|-|až)\s+|\s*[–—]\s*(?=\d+\. ?\d|\d{4})|\.\.", text(value), maxsplit=1)
    first, last = (_near(parse_date(end.strip())) for end in (ends[0], ends[-1]))
    if last < first:
        raise Invalid("bad-value", f"{value} ends before it begins", "put the earlier day first")
    return first, last


Time = Annotated[int, Parsed(parse_time), shown_as("time")]
Interval = Annotated[int, Parsed(_interval), shown_as("minutes")]
Weekdays = Annotated[frozenset[int], Parsed(parse_weekdays), shown_as("weekdays", "string", "number", "array")]
Dates = Annotated[
    tuple[Annotated[tuple[date, date], Parsed(_dates), shown_as("date or range", "string")], ...], OneOrMore
]


class Period(Entry):
    valid_from: Day | None = key("The first day.", None)
    valid_to: Day | None = key("The last day.", None)

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        ends = [_near(day) for day in (self.valid_from, self.valid_to) if day]
        if ends != sorted(ends):
            raise Invalid("bad-value", "the validity ends before it begins", "correct `valid_from` or `valid_to`")
        return self


class Days(Period):
    days: Weekdays | None = key("The days of the week: `Mon-Fri`, `[Sat, Sun]`, `1-5` or `none`. By default all.", None)
    without: Dates = key("Days on which it does not run: dates, or `2027-07-01 to 2027-08-31`.", (), name="except")
    also: Dates = key("Further days on which it runs.", ())

    @property
    def weekdays(self) -> frozenset[int]:
        return WEEK if self.days is None else self.days
