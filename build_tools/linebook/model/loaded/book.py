"""A whole book, loaded from its folder."""

import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Any, TypeVar, cast
from unicodedata import normalize

from linebook.model.formats.brakes import BrakeTable
from linebook.model.formats.earlier import EarlierAmendments
from linebook.model.formats.editions import Edition, read_edition
from linebook.model.formats.holders import Holder
from linebook.model.formats.ids import DocumentId, PrintId, PrintKind
from linebook.model.formats.line import Line
from linebook.model.formats.line_reading import with_other_calendars
from linebook.model.formats.notices import GeneralNotice
from linebook.model.formats.operating_notices import OPERATING_NOTICES, OperatingNotice, read_operating_notices
from linebook.model.formats.places import Place
from linebook.model.formats.regulations import Regulation
from linebook.model.formats.releases import RELEASES, Releases, read_releases
from linebook.model.formats.runs import Run
from linebook.model.formats.settings import Settings, load_settings
from linebook.model.formats.temporary import Temporary, TypedNotice
from linebook.model.formats.vehicles import Vehicle
from linebook.model.loaded.documents import Names, Reader
from linebook.model.loaded.junctions import Station, junctions
from linebook.model.loaded.memory import Memory
from linebook.model.loaded.notices import naming_lines
from linebook.model.loaded.traffic import TrainWay, traffic
from linebook.model.loaded.ways import Network
from linebook.model.values.base import Context, Record
from linebook.model.values.moments import today
from linebook.model.values.validate import R, validate
from linebook.problems import DataError, Invalid, Location, Problem
from linebook.progress import one_by_one
from linebook.read.folder import Folder, id_of
from linebook.read.tree import Map

T = TypeVar("T")
Index = Callable[..., Mapping[str, T]]
INDEXES: dict[str, Index[Any]] = {}


def index(function: Index[T]) -> Index[T]:
    """Declare a function of the book as one that `Book.look_up` may use."""
    INDEXES[function.__name__] = function
    return function


@dataclass
class Book:
    settings: Settings
    lines: dict[str, Line] = field(default_factory=dict)
    brake_tables: dict[str, BrakeTable] = field(default_factory=dict)
    regulations: dict[str, Regulation] = field(default_factory=dict)
    vehicles: dict[str, Vehicle] = field(default_factory=dict)
    runs: dict[str, Run] = field(default_factory=dict)
    editions: dict[str, Edition] = field(default_factory=dict)
    day: date = field(default_factory=today)
    """Decides which editions and temporary restrictions are in force."""
    unsound: set[str] = field(default_factory=set)
    """The ids of documents with errors of their own. Naming one of them is no second error."""
    digests: dict[str, str] = field(default_factory=dict, repr=False)
    """Of each source file as it was read, by its name, and of each record as `edition/<id>`."""
    derived: dict[object, Any] = field(default_factory=dict, repr=False)
    """What the checks have worked out and publishing needs again."""

    earlier: dict[str, EarlierAmendments] = field(default_factory=dict)
    junctions: dict[str, dict[int, Station]] = field(default_factory=dict)
    """By line, and by the order of its `stops`."""
    traffic: dict[str, tuple[TrainWay, ...]] = field(default_factory=dict)
    """The trains that run on each line."""

    _indexes: dict[object, Mapping[str, Any]] = field(default_factory=dict, repr=False)
    releases: Releases = field(default_factory=Releases)
    texts: dict[str, str] = field(default_factory=dict, repr=False)
    """Each source file as it was read, by its name."""
    typed_restrictions: dict[str, list[Map]] = field(default_factory=dict, repr=False)
    """By the line that they are written under. One may mean the km of another edition than these sources."""
    restrictions_elsewhere: list[tuple[Line, Temporary]] = field(default_factory=list, repr=False)
    """Those that lie on ground which these sources do not have, each with the line of an edition that does."""

    notices: dict[str, GeneralNotice] = field(default_factory=dict)
    typed_notices: dict[str, Map] = field(default_factory=dict, repr=False)
    typed_workings: dict[str, list[TypedNotice]] = field(default_factory=dict, repr=False)
    """Specials and cancellations, by the line that they are written under."""
    holds: tuple[date | None, date | None] = field(default_factory=lambda: (None, None))
    """The first and the last day on which trains run by this book. On other days another is in force."""
    memory: Memory = field(default_factory=Memory, repr=False, compare=False)
    operating_notices: list[OperatingNotice] = field(default_factory=list)

    def once(self, key: object, make: Callable[[], T]) -> T:
        """Work something out at its first use, and keep it."""
        if key not in self.derived:
            # Trains are told apart by identity. If two threads work one out at once, both must go on with the same.
            self.derived.setdefault(key, make())
        return cast(T, self.derived[key])

    def but(self, **changes: Any) -> "Book":
        """Return a copy with some fields changed. What was worked out from the old ones does not come along."""
        return replace(self, derived={}, _indexes={}, **changes)

    def look_up(self, index: "Index[T]", key: str, *arguments: str) -> T | None:
        """Return one entry of an index over the whole book.

        A document that gets what it shows of others this way is made again only when that entry changes.
        """
        if (index, arguments) not in self._indexes:
            self._indexes.setdefault((index, arguments), index(self, *arguments))
        return self._indexes[index, arguments].get(key)

    def print_named(self, name: str) -> PrintId:
        """Return the booklet or sheets whose PDF has a name."""
        owners: dict[PrintKind, Container[str]] = {"line": self.lines, "regulation": self.regulations, "run": self.runs}
        for kind in ("line", "regulation", "run"):
            if name in owners[kind]:
                return PrintId(kind, DocumentId(kind, name))
        return PrintId.read(name)

    def holders_of(self, booklet: str) -> tuple[Holder, ...]:
        kind, document = self.print_named(booklet)
        if kind == "regulation":
            return self.regulations[document.id].cover.distribution
        if kind == "run":
            return self.runs[document.id].distribution
        line = self.lines[document.id]
        if kind == "timetable":
            return line.timetable.distribution if line.timetable else ()
        return line.distribution

    def station(self, line: Line, place: Place) -> list[tuple[Line, Place]]:
        """Return a place as each line has it. The one that describes it most fully comes first."""
        for order, station in self.junctions.get(line.id, {}).items():
            if line.stops[order] is place:
                return [(self.lines[at.line], self.lines[at.line].stops[at.order]) for at in station]
        return [(line, place)]

    def described(self, line: Line, place: Place, key: str) -> Any:
        """Return a place's own value, or else that which another line gives for the same station."""
        values = (getattr(each, key) for each in (place, *(other for _, other in self.station(line, place))))
        return next((value for value in values if value not in (None, ())), getattr(place, key))

    def documents(self) -> Iterator[Record]:
        """Yield the record at the top of each source."""
        yield from (
            self.settings.options,
            *self.lines.values(),
            *self.brake_tables.values(),
            *self.vehicles.values(),
            *self.runs.values(),
            *self.earlier.values(),
        )
        for regulation in self.regulations.values():
            yield from (regulation.cover, *regulation.articles)

    @property
    def is_whole(self) -> bool:
        """Tell whether every document and place was read, so that a name which leads nowhere is an error."""
        return not self.unsound and not any("places" in line.damaged for line in self.lines.values())

    @property
    def ids(self) -> list[str]:
        """The ids of what has a booklet."""
        return [*self.lines, *self.regulations, *self.runs]

    @property
    def booklets(self) -> list[str]:
        """The ids of the booklets, each of which has editions of its own."""
        return [*self.ids, *(PrintId.of_line("timetable", id_).id for id_ in self.lines if id_ in self.traffic)]

    def booklets_of(self, document: DocumentId) -> list[str]:
        """Return the ids of a document's booklets. Nothing if the book does not have it."""
        owners: dict[str, Container[str]] = {"line": self.lines, "regulation": self.regulations, "run": self.runs}
        if document.id not in owners.get(document.kind, ()):
            return []
        has_trains = document.kind == "line" and document.id in self.traffic
        return [document.id, *([PrintId("timetable", document).id] if has_trains else [])]

    @property
    def issued_folder(self) -> Path:
        return self.settings.content / "editions" / "issued"

    def edition_file(self, booklet: str) -> Path:
        return self.settings.content / "editions" / f"{booklet}.json"

    @property
    def releases_file(self) -> Path:
        return self.settings.content / "editions" / RELEASES

    @property
    def notices_file(self) -> Path:
        return self.settings.content / "editions" / OPERATING_NOTICES

    def location_of(self, path: Path) -> Location:
        return Location(path.relative_to(self.settings.root).as_posix())


def load_book(
    config_file: Path,
    problems: list[Problem],
    day: date | None = None,
    loaded: Callable[[Line, Book], None] | None = None,
    *,
    released: bool = False,
    known: Mapping[str, Line] | None = None,
    known_regulations: Mapping[str, Regulation] | None = None,
    memory: Memory | None = None,
    unsaved: Mapping[Path, bytes | None] = {},
    states: Mapping[str, object] = {},
) -> Book:
    """Return whatever is sound, and add to `problems` what is not. `loaded` is told of each line as it is read.

    `released` says that the book has releases, though they are not in its folder. What is `known` needs no reading.
    """
    settings = load_settings(config_file, problems)
    book = Book(settings, day=day or today(settings.timezone), memory=memory or Memory())
    folder = Folder(book.settings.root, problems, unsaved, states)
    book.digests = folder.digests
    book.texts = folder.texts
    load_records(book, problems)
    _load_earlier_amendments(folder, book)
    released = released or bool(book.editions)
    reader = Reader(folder, settings, book.day, book.memory, released=released)
    book.brake_tables = _shared(BrakeTable, reader, "brake-tables", book)
    book.vehicles = _shared(Vehicle, reader, "vehicles", book)
    files = folder.documents(folder.root / "lines")
    line_ids = sorted({*files, *(known or ())})
    book.runs = _shared(Run, reader, "runs", book, line_ids)
    names = Names(line_ids, sorted({*book.brake_tables, *book.unsound}), sorted({*book.vehicles, *book.unsound}))

    for id_, own in one_by_one(files.items(), "reading lines"):
        verify_id(id_, Location(folder.name(own[0])), problems)
        read = reader.line(id_, own, names)
        if read.restrictions is not None:
            book.typed_restrictions[id_], book.typed_workings[id_] = read.restrictions, read.workings
        if read.line:
            book.lines[id_] = read.line
            if loaded:
                loaded(read.line, book)
        elif not read.has_only_notices:
            book.unsound.add(id_)
    if known:
        lines = sorted((book.lines | dict(known)).values(), key=lambda line: line.at.file.split("/"))
        book.lines = {line.id: line for line in lines}
    book.lines = with_other_calendars(book.lines)
    book.junctions = junctions(book.lines)
    book.traffic = traffic(Network(book.lines, book.junctions), problems, whole=book.is_whole)
    _load_texts(reader, book, known_regulations or {})
    return book


def _load_texts(reader: Reader, book: Book, known: Mapping[str, Regulation]) -> None:
    """Read what names lines: the regulations, and the general notices."""
    folder = reader.folder
    context = naming_lines(book.lines, book.unsound, book.settings, folder.problems)
    lines = repr([sorted(book.unsound), *((id_, line.survey) for id_, line in book.lines.items())])

    for id_, files in folder.documents(book.settings.content / "regulations").items():
        verify_id(id_, Location(folder.name(files[0])), folder.problems)
        if regulation := reader.regulation(id_, files, context, lines):
            book.regulations[id_] = regulation
        else:
            book.unsound.add(id_)
    if known:
        both = sorted((book.regulations | dict(known)).values(), key=lambda each: each.cover.at.file.split("/"))
        book.regulations = {each.id: each for each in both}

    for id_, (typed, notice) in reader.notices(
        folder.documents(book.settings.content / "notices"), context, lines
    ).items():
        book.typed_notices[id_] = typed
        if notice:
            book.notices[id_] = notice


def load_records(book: Book, problems: list[Problem]) -> None:
    """Read each booklet's record, and the book's lists of releases and of operating notices."""
    folder = Folder(book.settings.root, problems)
    for path in folder.children(book.settings.content / "editions"):
        try:
            if path.suffix == ".json":
                id_ = id_of(path)
                book.editions[id_], book.digests[f"edition/{id_}"] = read_edition(path, folder.name(path))
        except DataError as error:
            problems += error.problems
    try:
        if book.releases_file.exists():
            book.releases = read_releases(folder.confine(book.releases_file), folder.name(book.releases_file))
        if book.notices_file.exists():
            listed = read_operating_notices(folder.confine(book.notices_file), folder.name(book.notices_file))
            book.operating_notices, book.digests[f"edition/{OPERATING_NOTICES}"] = listed
    except DataError as error:
        problems += error.problems


def _load_earlier_amendments(folder: Folder, book: Book) -> None:
    for path in Folder(folder.root, []).children(book.settings.content / "editions"):
        typed = folder.merged([path]) if folder.wanted(path) else None
        if typed is not None and (earlier := validate(EarlierAmendments, typed, Context(folder.problems))):
            book.earlier[id_of(path)] = earlier


def _shared(model: type[R], reader: Reader, directory: str, book: Book, lines: Sequence[str] = ()) -> dict[str, R]:
    folder, found = reader.folder, {}
    for id_, files in folder.documents(book.settings.content / directory).items():
        verify_id(id_, Location(folder.name(files[0])), folder.problems)
        if record := reader.shared(model, id_, files, lines):
            found[id_] = record
        else:
            book.unsound.add(id_)
    return found


def verify_id(id_: str, at: Location, problems: list[Problem]) -> None:
    if not re.fullmatch(r"\w[\w .+()–-]*", id_) or id_.casefold() in ("index", "readme"):
        message = f"'{id_}' cannot be part of a page's address"
        problems.append(Problem(at, "file-name", message, "rename it with letters, digits and hyphens"))


def new_id(typed: str) -> str:
    """Return an id that can name a new file or folder on any system."""
    id_, faults = normalize("NFC", typed), list[Problem]()
    verify_id(id_, Location(id_), faults)
    if faults or len(id_) > 100 or id_[-1] in ". ":
        raise Invalid("file-name", f"'{id_}' cannot be an id", "give one of letters, digits and hyphens")
    return id_
