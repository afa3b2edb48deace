"""What is wrong, where, and how to mend it."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
_UNLIKE = 3
"""So many misspelt words make another name."""


class Location(NamedTuple):
    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, order=True)
class Problem:
    at: Location
    code: str
    message: str
    remedy: str
    severity: Severity = "error"

    def __str__(self) -> str:
        return f"{self.at}: {self.severity}[{self.code}]: {self.message}\n  {self.remedy}"


class LinebookError(Exception):
    """Work cannot go on. The text says why and what to do."""


class DataError(LinebookError):
    """Work cannot go on because of located problems."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class Invalid(ValueError):
    """A value is wrong. Whoever knows where it stands turns this into a Problem."""

    def __init__(self, code: str, message: str, remedy: str) -> None:
        super().__init__(f"{message}: {remedy}")
        self.code, self.message, self.remedy = code, message, remedy

    def located(self, at: Location) -> Problem:
        return Problem(at, self.code, self.message, self.remedy)


def refusal(at: Location, code: str, message: str, remedy: str) -> DataError:
    return DataError(Problem(at, code, message, remedy))


def warning(at: Location, code: str, message: str, remedy: str) -> Problem:
    return Problem(at, code, message, remedy, "warning")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """Return the one known name that a word misspells. A name that is merely like it may mean something else."""
    typed = _words(word[:80])
    slips = {name: _slips(typed, _words(name)) for name in known}
    fewest = min(slips.values(), default=_UNLIKE)
    matches = [name for name, count in slips.items() if count == fewest]
    return matches[0] if fewest < _UNLIKE and len(matches) == 1 else None


def _words(name: str) -> list[str]:
    letters = (char for char in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(char))
    return re.findall(r"\d+|[^\W\d_]+", "".join(letters))


def _slips(typed: list[str], name: list[str]) -> int:
    if "".join(typed) == "".join(name):
        return 0
    if len(typed) != len(name):
        return _UNLIKE
    differing = [pair for pair in zip(typed, name, strict=True) if pair[0] != pair[1]]
    return len(differing) if all(_one_slip(*pair) for pair in differing) else _UNLIKE


def _one_slip(one: str, other: str) -> bool:
    """A letter is dropped, added, mistyped or swapped with the next. Another number or short word is no slip."""
    short, long = sorted((one, other), key=len)
    if short.isdigit() or long.isdigit() or len(long) < 3:
        return False
    start = next((n for n, letter in enumerate(short) if letter != long[n]), len(short))
    if len(short) != len(long):
        return short[start:] == long[start + 1 :]
    swapped = short[start : start + 2] == long[start : start + 2][::-1] and short[start + 2 :] == long[start + 2 :]
    return swapped or (len(short) > 3 and short[start + 1 :] == long[start + 1 :])


def choices(word: str, known: Iterable[str]) -> str:
    """Return a remedy that offers the nearest known word, or else lists them."""
    names = list(known)
    if match := nearest(word, names):
        return f"did you mean '{match}'?"
    if not names:
        return "there is none to choose from: add it first"
    return "write one of: " + ", ".join(f"'{name}'" for name in names[:40]) + (", …" if len(names) > 40 else "")
