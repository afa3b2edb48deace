"""A booklet's edition record, `content/editions/<id>.json`. `linebook release` writes it; nobody types it."""

import json
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import TypeAdapter

from linebook.problems import Location, refusal
from linebook.read.text import read_bytes

FORMAT = 1
MAX_BYTES = 100 << 20
Value = bool | int | float | str | dict[str, str] | None
"""A mapping is a text by language. A km is written `km 30.075/b`, with the stretch's place in the chainage."""


@dataclass(frozen=True)
class Fact:
    """One thing that a document says. `subject` is the key that such things are listed under."""

    subject: str
    values: dict[str, Value]
    name: tuple[Value, ...] = ()
    direction: str = ""
    span: tuple[int, int] | None = None
    """Its lowest and highest position."""


@dataclass(frozen=True)
class Facts:
    """What a line, table or regulation says, however it is typed."""

    title: Value
    entries: list[Fact] = field(default_factory=list)
    runs: list[Fact] = field(default_factory=list)
    """What holds metre by metre, so that it does not matter how the ranges are cut."""
    stretches: list[tuple[int, int]] = field(default_factory=list)
    towards: dict[str, Value] = field(default_factory=dict)
    only: list[str] | None = None
    """The groups that these facts are cut down to."""
    overlengths: dict[str, str] = field(default_factory=dict)
    """The far end of each, by the index of its stretch."""


class Difference(NamedTuple):
    key: str
    old: Value
    new: Value


@dataclass(frozen=True)
class Change:
    document: str
    title: Value
    subject: str
    action: Literal["added", "removed", "changed"]
    differences: tuple[Difference, ...] = ()
    name: tuple[Value, ...] = ()
    direction: str = ""
    towards: Value = None
    km: tuple[int, ...] = ()
    """The km post in metres, or the two of a range in running order."""
    span: tuple[int, int] | None = None
    relaxes: bool = False
    written: tuple[str, ...] = ()
    """Those km as they are written, if one lies in an overlength."""


@dataclass(frozen=True)
class Swap:
    """Sheets are named by their front page."""

    remove: list[str]
    insert: list[str]
    whole: bool = False


@dataclass(frozen=True)
class Amendment:
    """Number 0 is the first edition."""

    number: int
    effective: date
    reference: str = ""
    note: str = ""
    invented: bool = False
    changes: list[Change] = field(default_factory=list)
    swaps: dict[str, Swap] = field(default_factory=dict)
    """By language."""


@dataclass(frozen=True)
class Leaf:
    """A page as it was issued."""

    amendment: int
    fingerprint: str = ""
    bars: list[tuple[float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class Printing:
    """The booklet in one language, as its holders have it."""

    pages: dict[str, Leaf]
    units: dict[str, str]
    """For each part, the digests of its rows and paragraphs. The next change bars come from them."""


@dataclass(frozen=True)
class Edition:
    format: int
    amendments: list[Amendment]
    printings: dict[str, Printing]
    facts: dict[str, Facts]

    @property
    def latest(self) -> Amendment:
        return self.amendments[-1]


def group_of(item: Fact | Change) -> str:
    """Return the least that a booklet can hold of a document: a list, or one article, mark or kind of train."""
    return (
        f"{item.subject} {item.name[0]}"
        if item.subject in ("article", "annex", "applies", "legend", "train_kinds")
        else item.subject
    )


@cache
def _adapter() -> TypeAdapter[Edition]:
    return TypeAdapter(Edition)


def read_edition(path: Path, name: str) -> tuple[Edition, str]:
    """Return the record and the digest of its file."""
    restore = "restore the file from git; only `linebook release` may change it"
    try:
        data = json.loads(stored := read_bytes(path, name, MAX_BYTES))
        if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
            raise refusal(Location(name), "edition", "a later linebook wrote this record", "upgrade linebook")
        edition = _adapter().validate_python(data)
    except json.JSONDecodeError as error:
        remedy = f"{restore}. After a merge conflict, take one side and release again"
        raise refusal(Location(name, error.lineno, error.colno), "edition", "the record is damaged", remedy) from None
    except (ValueError, RecursionError):
        raise refusal(Location(name), "edition", "this is not an edition record", restore) from None
    count = len(edition.amendments)
    stamps = {leaf.amendment for printing in edition.printings.values() for leaf in printing.pages.values()}
    if not count or [each.number for each in edition.amendments] != list(range(count)) or stamps - set(range(count)):
        raise refusal(Location(name), "edition", "an amendment is missing from the record", restore)
    return edition, sha256(stored).hexdigest()


def edition_text(edition: Edition) -> str:
    return _lines(_adapter().dump_python(edition, mode="json", exclude_defaults=True), 0) + "\n"


def _lines(value: object, depth: int) -> str:
    """Write JSON with one fact, change or page a line, which keeps a pull request readable."""
    flat = json.dumps(value, ensure_ascii=False)
    if depth == 4 or len(flat) < 100 or not isinstance(value, dict | list):
        return flat
    names = [f"{json.dumps(name, ensure_ascii=False)}: " for name in value] if isinstance(value, dict) else None
    items = [_lines(item, depth + 1) for item in (value.values() if isinstance(value, dict) else value)]
    body = ",".join(f"\n{' ' * (depth + 1)}{names[n] if names else ''}{item}" for n, item in enumerate(items))
    return f"{flat[0]}{body}\n{' ' * depth}{flat[-1]}"
