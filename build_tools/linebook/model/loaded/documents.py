"""Reads one document, or the general notices. Each is read again only if something about it has changed."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from linebook.model.formats.line import Line
from linebook.model.formats.line_reading import load_line
from linebook.model.formats.notices import GeneralNotice
from linebook.model.formats.regulations import Article, Cover, Regulation
from linebook.model.formats.settings import Settings
from linebook.model.formats.temporary import NOTICES, TypedNotice
from linebook.model.loaded.memory import Memory
from linebook.model.loaded.notices import OF_TRAINS, ON_THE_GROUND, is_over, read_general, typed_in
from linebook.model.values.base import Context
from linebook.model.values.markup import Piece, pieces, remember_pieces
from linebook.model.values.names import respell
from linebook.model.values.scalars import fold
from linebook.model.values.validate import R, validate
from linebook.problems import Location, Problem
from linebook.read.folder import Folder, id_of
from linebook.read.tree import Map

T = TypeVar("T")
_NAMING_VEHICLES = ("loads.vehicle", "loads.banker", "vehicle-clearance.vehicles")
_HAS_NOTICES = re.compile("|".join(NOTICES).encode() + b"|\0", re.I)
"""The zero byte is of UTF-16, in which no word would be found."""


@dataclass(frozen=True)
class Read(Generic[T]):
    value: T
    problems: list[Problem]
    texts: dict[str, str]
    digests: dict[str, str]


class Names(NamedTuple):
    """The ids that a line may name, sorted."""

    lines: list[str]
    tables: list[str]
    vehicles: list[str]


@dataclass(frozen=True)
class ReadLine:
    line: Line | None = None
    restrictions: list[Map] | None = None
    """As they are typed. None if the files cannot be read at all."""
    workings: list[TypedNotice] = field(default_factory=list)
    has_only_notices: bool = False
    """A line that is to close keeps a file for its last notices."""


class Reader:
    def __init__(self, folder: Folder, settings: Settings, day: date, memory: Memory, *, released: bool) -> None:
        self.folder, self.settings, self.day, self.memory = folder, settings, day, memory
        self.released = released
        self._common = repr((settings.context([]), released))

    def _may_lie_elsewhere(self, notice: Map) -> bool:
        return self.released or is_over(notice, self.day)

    def _recalled(self, name: str, files: Sequence[Path], more: str, read: Callable[[Folder], T]) -> T:
        def key() -> Iterator[str | bytes]:
            contents = [self.folder.as_it_is(path) for path in files]
            yield from (self._common, more, *map(self.folder.name, files))
            yield from contents
            if not self.released and (name == "notices" or any(map(_HAS_NOTICES.search, contents))):
                yield str(self.day)

        def anew() -> Read[T]:
            own = self.folder.apart()
            return Read(read(own), own.problems, own.texts, own.digests)

        # The state must hold all that the key does, with the files' states in place of their bytes.
        of_files = self.folder.state_of(files)
        state = (self._common, more, self.day, of_files) if of_files else None
        found = self.memory.recall(name, key, anew, state)
        self.folder.problems += found.problems
        self.folder.texts.update(found.texts)
        self.folder.digests.update(found.digests)
        return found.value

    def shared(self, model: type[R], id_: str, files: Sequence[Path], lines: Sequence[str]) -> R | None:
        """Read a brake table, a vehicle or a run. `lines` are those that it may name."""

        def read(folder: Folder) -> R | None:
            if (data := folder.merged(files)) is None:
                return None
            respell(data, lines, "lines")
            record = validate(model, data, self.settings.context(folder.problems))
            return record and record.model_copy(update={"id": id_})

        return self._recalled(f"{model.__name__} {id_}", files, "/".join(lines), read)

    def line(self, id_: str, files: Sequence[Path], names: Names) -> ReadLine:
        def read(folder: Folder) -> ReadLine:
            if (data := folder.merged(files)) is None:
                return ReadLine()
            for trains in ("trains", "specials"):
                respell(data, names.lines, f"{trains}.stops.line")
                respell(data, names.vehicles, f"{trains}.vehicles", f"{trains}.vehicles.vehicle")
            typed = ReadLine(None, [*typed_in(data, ON_THE_GROUND)], typed_in(data, OF_TRAINS))
            if self.released and data and all(fold(key) in NOTICES for key in data):
                return replace(typed, has_only_notices=True)
            respell(data, names.tables, "brakes.tables", "brakes.sections.table")
            respell(data, names.vehicles, *_NAMING_VEHICLES)
            return replace(typed, line=load_line(id_, data, folder.problems, self.settings, self._may_lie_elsewhere))

        return self._recalled(f"line {id_}", files, "\n".join(map("/".join, names)), read)

    def regulation(self, id_: str, files: Sequence[Path], context: Context, lines: str) -> Regulation | None:
        """`lines` stands for all that `context` knows of the lines."""

        def read(folder: Folder) -> tuple[Regulation | None, dict[str, list[Piece]]]:
            found = _regulation(id_, files, folder, replace(context, problems=folder.problems))
            wordings = (article.text for article in (found.articles if found else ()) if article.text)
            return found, {text: pieces(text) for each in wordings for _, text in each.variants}

        regulation, in_texts = self._recalled(f"regulation {id_}", files, lines, read)
        remember_pieces(in_texts)
        return regulation

    def notices(
        self, files: dict[str, list[Path]], context: Context, lines: str
    ) -> dict[str, tuple[Map, GeneralNotice | None]]:
        """Return each as it is typed, and as it reads."""

        def read(folder: Folder) -> dict[str, tuple[Map, GeneralNotice | None]]:
            found = {}
            for id_, own in files.items():
                if (data := folder.merged(own)) is not None:
                    notice, problems = read_general(id_, data, context)
                    folder.problems += () if problems and self._may_lie_elsewhere(data) else problems
                    found[id_] = data, notice
            return found

        return self._recalled("notices", [path for own in files.values() for path in own], lines, read) if files else {}


def _regulation(id_: str, files: Sequence[Path], folder: Folder, context: Context) -> Regulation | None:
    covers = [file for file in files if file.stem.casefold() == "book" and id_of(file.parent) == id_]
    if not covers:
        at = Location(folder.name(files[0]))
        remedy = f"a regulation is a folder: put a book.yml with its `title` into regulations/{id_}/"
        folder.problems.append(Problem(at, "missing", "this article has no book.yml beside it", remedy))
    data = folder.merged(covers)
    respell(data, context.lines, "line")
    cover = None if data is None else validate(Cover, data, Context(folder.problems))
    read = (folder.merged([file]) for file in files if file not in covers)
    found = [_article(data, cover, replace(context, damaged=set())) for data in read]
    articles = sorted((article for article in found if article), key=lambda article: article.order)
    return Regulation(id_, cover, articles, len(articles) == len(found)) if cover else None


def _article(data: Map | None, cover: Cover | None, context: Context) -> Article | None:
    respell(data, context.lines, "applies", "applies.line")
    respell(data, cover.roles if cover else (), "roles")
    return None if data is None else validate(Article, data, context)
