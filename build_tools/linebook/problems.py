"""What is wrong, where, and how to mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]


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


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def nearest(word: str, known: Iterable[str]) -> str | None:
    folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word[:80].casefold(), folded, n=1)
    return folded[matches[0]] if matches else None


def choices(word: str, known: Iterable[str]) -> str:
    """Return a remedy that offers the nearest known word, or else lists them."""
    names = list(known)
    if match := nearest(word, names):
        return f"did you mean '{match}'?"
    if not names:
        return "there is none to choose from: add it first"
    return "write one of: " + ", ".join(names[:40]) + (", …" if len(names) > 40 else "")
