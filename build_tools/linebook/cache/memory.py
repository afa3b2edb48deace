"""Keeps what was read and checked: on disk for the next command, and in this process for the preview's next save."""

import io
import pickle
from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar, cast

from linebook.cache.reads import Files, Reads, View
from linebook.cache.store import Cache, digest, program
from linebook.model.loaded.book import Book
from linebook.model.loaded.memory import Memory

T = TypeVar("T")
_STATES = 4
"""So many states of one document stay in the process: today's, and those of the editions that are shown."""
_PLAIN = (date, datetime, time, timedelta, Decimal, Fraction, set, frozenset)
_OWN = ("linebook.model.", "linebook.read.tree", "linebook.problems", "linebook.check.entries")


class _Unpickler(pickle.Unpickler):
    """A cache may come with somebody's copy of a book, so it can name nothing but classes of data."""

    def find_class(self, module: str, name: str) -> Any:
        is_known = module.startswith(_OWN) or any(module == each.__module__ for each in _PLAIN)
        found = super().find_class(module, name) if is_known and "." not in name else None
        if found in _PLAIN or (isinstance(found, type) and found.__module__.startswith(_OWN)):
            return found
        raise pickle.UnpicklingError(name)


def _unpickled(data: bytes | None) -> list[Any]:
    """Return a list of the one value, or an empty one."""
    try:
        return [_Unpickler(io.BytesIO(data)).load()] if data else []
    except Exception:  # any damage only costs time
        return []


class KeptMemory(Memory):
    def __init__(self, cache: Cache) -> None:
        self.cache = cache
        self.held: dict[str, dict[str, Any]] = {}
        self._keys: dict[str, tuple[object, str | None]] = {}
        """The last of each name, with the state that it is of."""

    def for_a_trial(self) -> "KeptMemory":
        """Return one that knows the same, and passes nothing on. A form is tried at every pause in its typing."""
        other = KeptMemory(Cache(self.cache.folder, keeps=False))
        other.held = {name: dict(states) for name, states in self.held.items()}
        return other

    def recall(
        self, name: str, key: Callable[[], Iterable[str | bytes]], read: Callable[[], T], state: object = None
    ) -> T:
        if (wanted := self._key(name, key, state)) is None:  # reading says what is wrong
            return read()
        states = self.held.setdefault(name, {})
        if wanted not in states and (found := _unpickled(self.cache.get(wanted))):
            states[wanted] = found[0]
        if wanted not in states:
            value = read()
            if _key_now(name, key) != wanted:  # a file was saved meanwhile, and an undo must not bring back this value
                return value
            states[wanted] = value
            if self.cache.keeps:
                self.cache.put(wanted, pickle.dumps(value))
        states[wanted] = states.pop(wanted)
        for forgotten in list(states)[:-_STATES]:
            del states[forgotten]
        return cast(T, states[wanted])

    def _key(self, name: str, key: Callable[[], Iterable[str | bytes]], state: object) -> str | None:
        if state is None:
            return _key_now(name, key)
        if name not in self._keys or self._keys[name][0] != state:
            self._keys[name] = state, _key_now(name, key)
        return self._keys[name][1]


def _key_now(name: str, key: Callable[[], Iterable[str | bytes]]) -> str | None:
    """None if a file cannot be read."""
    try:
        return digest("read", program(), name, *key())
    except OSError:
        return None


def _reads(book: Book) -> Reads:
    return book.once("reads", lambda: Reads(book, ""))


def known(book: Book, purpose: str) -> list[Any]:
    """Return a list of what `remembered` would give with no work, or an empty one."""
    made = _reads(book).known(book.memory.cache, purpose) if isinstance(book.memory, KeptMemory) else None
    return _unpickled(made and made.files[""])


def remembered(book: Book, purpose: str, work_out: Callable[[Book], T]) -> T:
    """Return what follows from a book, and keep it by what was read for it. See `reads.py`."""
    if not isinstance(book.memory, KeptMemory):
        return work_out(book)
    reads = _reads(book.viewed if isinstance(book, View) else book)
    view, fresh = reads.view(), []

    def make() -> Files:
        fresh.append(work_out(view))
        return {"": pickle.dumps(fresh[0])}

    made = reads.made(book.memory.cache, purpose, make, view)
    if isinstance(book, View):  # what is made from the result depends on all that the result does
        book.reads.update(made.reads)
    found = fresh or _unpickled(made.files[""])
    return found[0] if found else work_out(book)
