"""Keys a result by what was really read to make it, so that no list of dependencies has to be kept by hand.

A document is made from a view of the book that notes each line, table, article index and day that is asked for. The
notes are stored. The next build takes the result only if each of those reads still gives the same.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from linebook.cache.store import Cache, digest, program
from linebook.derive.mentions import pictures_of
from linebook.model.formats.line import Line
from linebook.model.formats.regulations import Regulation
from linebook.model.loaded.book import INDEXES, Book, Index
from linebook.model.loaded.junctions import PlaceId
from linebook.model.loaded.traffic import TrainWay
from linebook.model.values.base import Record

T = TypeVar("T")
Files = dict[str, bytes]
Read = tuple[str, ...]
"""A field of the book and perhaps a key in it; or `index`, an index's name, its key and its arguments."""

_WHOLE_BOOK = ("settings", "unsound", "memory")
"""What every key holds anyway, or what is empty in a book that can be built."""
_OTHER_DAYS = 3
"""The books of other days may be read in other ways. So many of those are remembered."""


class _Noting(Mapping[str, Any]):
    def __init__(self, name: str, items: Mapping[str, Any], reads: set[Read]) -> None:
        self._name, self._items, self._reads = name, items, reads

    def __getitem__(self, key: str) -> Any:
        self._reads.add((self._name, key))
        return self._items[key]

    def __iter__(self) -> Iterator[str]:
        self._reads.add((self._name,))
        return iter(self._items)

    def __len__(self) -> int:
        return sum(1 for _ in self)


class View(Book):
    """It has no fields of its own, so that every read comes to `__getattr__`, that of a field yet to be added too."""

    def __init__(self, book: Book) -> None:
        self.viewed, self.reads = book, set[Read]()
        self.derived = {}  # what the checks worked out was read unseen

    def __getattr__(self, name: str) -> Any:
        value = getattr(self.viewed, name)
        if isinstance(value, Mapping):
            return _Noting(name, value, self.reads)
        if name not in _WHOLE_BOOK:
            self.reads.add((name,))
        return value

    @property
    def is_whole(self) -> bool:
        """Working it out goes through all lines, but what follows from it depends on none."""
        self.reads.add(("is_whole",))
        return self.viewed.is_whole

    def look_up(self, index: Index[T], key: str, *arguments: str) -> T | None:
        self.reads.add(("index", index.__name__, key, *arguments))
        return self.viewed.look_up(index, key, *arguments)


class Made(NamedTuple):
    files: Files
    reads: list[Read]


class Reads:
    def __init__(self, book: Book, templates: str) -> None:
        """`templates` is the digest of the templates and labels."""
        self.book, self._digests = book, dict[int, tuple[object, str]]()
        self._answers: dict[Read, str] = {}
        settings = book.settings
        self.pictures = {name: digest((settings.content / name).read_bytes()) for name in sorted(pictures_of(book))}
        self._common = digest(
            program(), templates, repr((settings.source, settings.title, settings.options, self.pictures))
        )

    def view(self) -> View:
        """Return the book as something that notes all that is read of it."""
        return View(self.book)

    def cached(self, cache: Cache, purpose: str, make: Callable[[Book], Files]) -> Files:
        """Return what `make` makes of the book. It must read the book only through the view that it is given."""
        view = self.view()
        return self.made(cache, purpose, lambda: make(view), view).files

    def made(self, cache: Cache, purpose: str, make: Callable[[], Files], view: View) -> Made:
        """The same, with what was read. `make` uses a view that may serve for other things too."""
        if found := self.known(cache, purpose):
            return found
        files = make()
        reads = sorted(view.reads)
        if cache.folder:
            notes, earlier = self._notes(cache, purpose)
            cache.put_files(digest(notes, self.key(reads)), files)
            others = [each for each in earlier if each != reads]
            cache.put(notes, json.dumps([reads, *others[:_OTHER_DAYS]]).encode())
        return Made(files, reads)

    def known(self, cache: Cache, purpose: str) -> Made | None:
        for key, reads in self._possible_keys(cache, purpose):
            if (files := cache.get_files(key)) is not None:
                return Made(files, reads)
        return None

    def known_as(self, cache: Cache, purpose: str) -> str | None:
        """Return the key of what `known` would give, without reading that."""
        return next((key for key, _ in self._possible_keys(cache, purpose) if cache.has(key)), None)

    def _possible_keys(self, cache: Cache, purpose: str) -> Iterator[tuple[str, list[Read]]]:
        notes, earlier = self._notes(cache, purpose)
        return ((digest(notes, self.key(reads)), reads) for reads in earlier)

    def _notes(self, cache: Cache, purpose: str) -> tuple[str, list[list[Read]]]:
        """Return the key of the notes, and what was read on earlier occasions."""
        notes = digest("reads", self._common, purpose)
        return notes, [list(map(tuple, reads)) for reads in json.loads(cache.get(notes) or "[]")]

    def key(self, reads: list[Read]) -> str:
        """Two books that give the same key for what was read of one, give the same result."""
        return digest(self._common, json.dumps(reads), _joined(map(self._answer, reads)))

    def _answer(self, read: Read) -> str:
        if read not in self._answers:
            self._answers[read] = self._ask(read)
        return self._answers[read]

    def _ask(self, read: Read) -> str:
        name, *keys = read
        if name == "index":
            return self._digest(self.book.look_up(INDEXES[keys[0]], *keys[1:])) if keys[0] in INDEXES else ""
        if name == "editions" and keys:
            return self.book.digests.get(f"edition/{keys[0]}", "")
        value = getattr(self.book, name)
        return self._digest(value.get(keys[0]) if keys else list(value) if isinstance(value, Mapping) else value)

    def _digest(self, value: object) -> str:
        """Digest all that can be reached from a value, since its reader may have followed any of it."""
        if isinstance(value, str | int | date | PlaceId | None):
            return repr(value)
        if isinstance(value, TrainWay):
            return _digest_of_way(value)
        if id(value) not in self._digests:
            self._digests[id(value)] = value, digest(_joined(self._parts(value)))  # kept, so that its id stays its own
        return self._digests[id(value)][1]

    def _parts(self, value: Any) -> Iterator[str]:
        if isinstance(value, Record):
            files = sorted({at.file for at in value.source.key_at.values()})
            yield from (f"{name} {self.book.digests.get(name)}" for name in files)
            # A line follows from its own files, but for its notices and borrowed calendars.
            # An article's km are worked out from a line's.
            yield _from_elsewhere(value) if isinstance(value, Line) else repr(value)
        elif isinstance(value, Regulation):
            # Its articles follow from their files, but for the km that they take from the lines.
            for each in (value.cover, *value.articles):
                yield f"{each.at.file} {self.book.digests.get(each.at.file)} {getattr(each, 'applies', '')}"
            yield value.id
        elif is_dataclass(value):
            yield from (self._digest(getattr(value, each.name)) for each in fields(value))
        elif isinstance(value, Mapping | list | tuple):
            yield from map(self._digest, value.items() if isinstance(value, Mapping) else value)
        else:
            yield repr(value)


@lru_cache(maxsize=20_000)
def _digest_of_way(way: TrainWay) -> str:
    """The books of all days, and of each save in the preview, have nearly the same."""
    return digest(repr(way))


def _joined(parts: Iterable[str]) -> str:
    """One digest of many parts is far quicker than one of each. No file's name and no `repr` holds a zero."""
    return "\0".join(parts)


def _from_elsewhere(line: Line) -> str:
    return repr(([(each.at, each) for each in line.notices], line.other_calendars))
