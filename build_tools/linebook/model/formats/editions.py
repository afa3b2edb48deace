"""A booklet's edition record, `content/editions/<id>.json`. `linebook release` writes it; nobody types it."""

import json
import lzma
import re
import tarfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, lru_cache
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar, cast

from pydantic import TypeAdapter

from linebook.model.formats.ids import DocumentId, PrintId, PrintKind
from linebook.model.values.prose import Wording
from linebook.problems import DataError, Location, refusal
from linebook.read.text import read_bytes

T = TypeVar("T")
FORMAT = 3
OWN_KINDS = ("train_kinds", "sign_kinds", "zone_kinds", "speed_reasons")
MAX_BYTES = 100 << 20
_WITH_A_BOOKLET = ("line", "regulation", "run")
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
    units: str = ""
    """Those that its figures print in, unless metric. The values themselves are metric."""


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
    units: str = ""


@dataclass(frozen=True)
class Swap:
    """Sheets are named by their front page, as B-1. One that two parts share is named by both, as B-3+C-1."""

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
    issued: str = ""
    """The file in `issued/` that holds its pages. Format 1 kept none."""
    sources: str = ""
    """The file there that holds the book's sources as they were released."""
    former_id: str = ""
    """The booklet's id in those sources, if it has another now."""
    entered: bool = False
    """It was issued before the book came to linebook."""
    withdrawn: bool = False
    replaces: int | None = None
    """The withdrawn amendment that this one is a new printing of."""
    released_on: date | None = None
    """Formats 1 and 2 did not record it."""
    approved_by: str = ""

    @property
    def is_backdated(self) -> bool:
        return bool(self.released_on and self.released_on > self.effective)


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
    """`printings` and `facts` are those of the latest amendment."""

    format: int
    amendments: list[Amendment]
    printings: Mapping[str, Printing]
    facts: Mapping[str, Facts]

    @property
    def live(self) -> list[Amendment]:
        """Those that linebook issued and that are not withdrawn. Numbers and days rise together."""
        return [each for each in self.amendments if not each.withdrawn and not each.entered]

    @property
    def latest(self) -> Amendment:
        return self.live[-1]

    def in_force(self, day: date) -> Amendment:
        """Before its first day, a booklet has only its first edition to show."""
        return next((each for each in reversed(self.live) if each.effective <= day), self.live[0])

    def standing_for(self, number: int) -> Amendment:
        """Return an amendment. Of format 1 only the latest can be shown, and it stands in for those before it."""
        return next((each for each in self.live if each.number >= number and each.sources), self.latest)

    def print_named(self, booklet: str) -> PrintId:
        """Tell from what a booklet prints what it is of. The sources may have it no more."""
        own = self.latest.former_id or booklet
        kinds = {each.id: each.kind for each in map(DocumentId.of, self.facts) if each.kind in _WITH_A_BOOKLET}
        if kind := kinds.get(own):
            return PrintId(cast(PrintKind, kind), DocumentId(kind, booklet))
        return PrintId.read(booklet)

    def up_to(self, amendment: Amendment) -> list[Amendment]:
        """Return the record as an amendment found it."""
        return [each for each in self.amendments if each.number <= amendment.number]


def pick(value: Value, language: str) -> str:
    """Return a recorded value in one language."""
    if isinstance(value, dict):
        return Wording(tuple(value.items())).pick(language) if value else ""
    return "" if value is None else str(value)


def group_of(item: Fact | Change) -> str:
    """Return the least that a booklet can hold of a document: a list, or one article, mark or kind of train."""
    return (
        f"{item.subject} {item.name[0]}"
        if item.subject in ("article", "annex", "applies", "legend", *OWN_KINDS)
        else item.subject
    )


@cache
def _adapter() -> TypeAdapter[Edition]:
    return TypeAdapter(Edition)


_RESTORE = "restore the file from git; only `linebook release` may change it"


def unsound_record(at: Location, message: str) -> DataError:
    return refusal(at, "edition", message, _RESTORE)


def read_record(path: Path, name: str) -> tuple[dict[str, Any], str]:
    """Return what a file that `release` wrote holds, and the digest of the file."""
    stored = read_bytes(path, name, MAX_BYTES)
    try:
        data = json.loads(stored)
    except json.JSONDecodeError as error:
        remedy = f"{_RESTORE}. After a merge conflict, take one side's editions folder and release again"
        raise refusal(Location(name, error.lineno, error.colno), "edition", "the record is damaged", remedy) from None
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise unsound_record(Location(name), "this is not an edition record")
    if data["format"] > FORMAT:
        raise refusal(Location(name), "edition", "a later linebook wrote this record", "upgrade linebook")
    return data, sha256(stored).hexdigest()


def read_edition(path: Path, name: str) -> tuple[Edition, str]:
    """Return the record and the digest of its file."""
    data, digest = read_record(path, name)
    # Format 1 has its facts in the record itself, and so has a later one whose last amendment was not kept.
    is_apart = data["format"] > 2 or (data["format"] == 2 and "facts" not in data)
    try:
        edition = _adapter().validate_python({"printings": {}, "facts": {}} | data if is_apart else data)
    except (ValueError, RecursionError):
        raise unsound_record(Location(name), "this is not an edition record") from None
    numbers = [each.number for each in edition.amendments]
    stamps = {leaf.amendment for printing in edition.printings.values() for leaf in printing.pages.values()}
    first = min(numbers[0], 1) if edition.live and edition.amendments[0].entered else 0
    if not edition.live or numbers != list(range(first, first + len(numbers))) or stamps - set(numbers):
        raise unsound_record(Location(name), "an amendment is missing from the record")
    if not all(is_issued_file(file) for each in edition.amendments for file in (each.issued, each.sources) if file):
        raise unsound_record(Location(name), "the record names a file that is not one of its own")
    if not edition.latest.issued and "facts" not in data:
        raise unsound_record(Location(name), "this is not an edition record")
    if is_apart and edition.latest.issued:
        # `check` proves the archive, which takes no unpacking where the list of releases has its checksum.
        whole = cache(lambda: edition_at(edition, edition.latest, *_issued_file(path, name, edition.latest.issued)))
        printings, facts = _Unpacked(lambda: whole().printings), _Unpacked(lambda: whole().facts)
        return replace(edition, printings=printings, facts=facts), digest
    return edition, digest


class _Unpacked(Mapping[str, T]):
    """It is unpacked at its first use. Most commands need the facts of few booklets."""

    def __init__(self, unpack: Callable[[], Mapping[str, T]]) -> None:
        self._unpack = unpack

    def __getitem__(self, key: str) -> T:
        return self._unpack()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._unpack())

    def __len__(self) -> int:
        return len(self._unpack())


def _issued_file(path: Path, name: str, file: str) -> tuple[bytes, Location]:
    at = Location(f"{name.rpartition('/')[0]}/issued/{file}")
    archive = path.parent / "issued" / file
    if not archive.is_file() or archive.is_symlink():
        raise missing_file(at)
    return read_bytes(archive, at.file, MAX_BYTES), at


def edition_at(edition: Edition, amendment: Amendment, archive: bytes, at: Location) -> Edition:
    """Return the record as it stood with an earlier amendment, which is kept in `archive`."""
    return replace(_kept_in(archive, at), format=edition.format, amendments=edition.up_to(amendment))


@lru_cache(maxsize=16)
def _kept_in(archive: bytes, at: Location) -> Edition:
    try:
        return _adapter().validate_python({"format": FORMAT, "amendments": [], **_facts_and_printings(archive, at)})
    except ValueError:
        raise damaged_file(at) from None


def _facts_and_printings(archive: bytes, at: Location) -> dict[str, Any]:
    """They stand first in an amendment's archive, so that little of it is unpacked."""
    try:
        with tarfile.open(fileobj=BytesIO(archive), mode="r|xz") as opened:
            first = opened.next()
            member = opened.extractfile(first) if first else None
            about = json.loads(member.read(MAX_BYTES) if member else "")
        return {key: about[key] for key in ("facts", "printings")}
    except (tarfile.TarError, lzma.LZMAError, EOFError, ValueError, KeyError, TypeError):
        raise damaged_file(at) from None


def missing_file(at: Location) -> DataError:
    remedy = "restore it from git; commit all of the editions folder with each release"
    return refusal(at, "edition", "this issued file is missing", remedy)


def damaged_file(at: Location) -> DataError:
    remedy = "restore it from git, and let .gitattributes mark *.xz as binary"
    return refusal(at, "edition", "this issued file is damaged", remedy)


def is_issued_file(name: str) -> bool:
    return bool(re.fullmatch(r"\w[^/\\:]*-[0-9a-f]{10}\.tar\.xz", name))


def edition_text(edition: Edition) -> str:
    apart = {"facts", "printings"} if edition.latest.issued else set()
    return record_text(_adapter().dump_python(edition, mode="json", exclude_defaults=True, exclude=apart))


def record_text(data: object) -> str:
    return _lines(data, 0) + "\n"


def _lines(value: object, depth: int) -> str:
    """Write JSON with one fact, change or page a line, which keeps a pull request readable."""
    flat = json.dumps(value, ensure_ascii=False)
    if depth == 4 or len(flat) < 100 or not isinstance(value, dict | list):
        return flat
    names = [f"{json.dumps(name, ensure_ascii=False)}: " for name in value] if isinstance(value, dict) else None
    items = [_lines(item, depth + 1) for item in (value.values() if isinstance(value, dict) else value)]
    body = ",".join(f"\n{' ' * (depth + 1)}{names[n] if names else ''}{item}" for n, item in enumerate(items))
    return f"{flat[0]}{body}\n{' ' * depth}{flat[-1]}"
