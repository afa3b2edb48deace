"""A book's sources as they were released. The book of any day is read from them, and needs no git history."""

import json
import shutil
import threading
import weakref
from collections.abc import Set
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from tempfile import mkdtemp

from linebook.days.files import CONFIG, Files, by_document, files_of, pictures, say_the_same
from linebook.days.shelf import Shelf
from linebook.model.formats.ids import OPTIONS, DocumentId
from linebook.model.formats.regulations import Regulation
from linebook.model.formats.temporary import NOTICES
from linebook.model.loaded.book import Book, load_book
from linebook.problems import LinebookError, Problem, has_errors

_INDEX = "index.json"
_NOT_RELEASED = ("languages", "timezone", "fresh_days", "operator", "crosses_only", "odd_from_start", "turn_back")
"""The options that no booklet prints. Like the site's address and theme, they are always today's."""


class Sources:
    """An archive holds only the files that are new. Its index says which earlier archive has each of the others."""

    def __init__(self, book: Book, shelf: Shelf) -> None:
        self.settings = book.settings
        self.shelf = shelf
        self.book_today = book
        self._books: dict[tuple[tuple[str, bytes], ...], tuple[Book, list[Problem]]] = {}
        self._folders: list[str] = []
        self._lock = threading.Lock()
        # A book's pictures are read when its pages are made, so its folder must last as long as this does.
        weakref.finalize(self, _remove, self._folders)

    @cached_property
    def today(self) -> Files:
        """The sources as they are now."""
        return files_of(self.book_today)

    def put(self, files: Files, like: str = "") -> str:
        """`like` names earlier sources, which most files are likely to be the same in."""
        earlier, homes = (self.files(like), self.homes(like)) if like else ({}, {})
        if files == earlier:
            return like
        index = {name: homes[name] if earlier.get(name) == data else "" for name, data in files.items()}
        own = {f"book/{name}": files[name] for name, home in index.items() if not home}
        return self.shelf.put("sources", {_INDEX: json.dumps(index, indent=0).encode(), **own})

    def homes(self, name: str) -> dict[str, str]:
        """Return which archive holds each file."""
        try:
            homes = {file: home or name for file, home in json.loads(self.shelf.get(name)[_INDEX]).items()}
        except (KeyError, ValueError, AttributeError):
            raise self.shelf.damaged(name) from None
        if CONFIG not in homes or any(map(_leads_outside, homes)):
            raise self.shelf.damaged(name)
        return homes

    def files(self, name: str) -> Files:
        homes = self.homes(name)
        archives = {home: self.shelf.get(home) for home in set(homes.values())}
        try:
            return {file: archives[home][f"book/{file}"] for file, home in homes.items()}
        except KeyError:
            raise self.shelf.damaged(name) from None

    def book(self, name: str) -> Book:
        """Return the book in an archive, under the ids that it had then."""
        return self.sound(self.files(name))

    def sound(self, files: Files) -> Book:
        """Issued sources are read but not checked, since a later check must not stop an issued edition."""
        book, problems = self.read(files)
        if book.unsound or any(line.damaged.difference(NOTICES) for line in book.lines.values()):
            fault = next(each for each in problems if each.severity == "error")
            remedy = "build with the linebook that released them, or release an amendment for today"
            raise LinebookError(f"released sources do not load: {fault.at}: {fault.message}\n  {remedy}")
        return book

    def read(self, files: Files) -> tuple[Book, list[Problem]]:
        """Return the book that some files give, and what is wrong in reading them."""
        key = tuple(files.items())
        with self._lock:
            if key not in self._books:
                self._books[key] = self._read(files)
            return self._books[key]

    def _read(self, files: Files) -> tuple[Book, list[Problem]]:
        then = by_document(files)
        same = {name for name in then if say_the_same(name, then[name], self._today_by_document.get(name, {}))}
        if same == then.keys() and self._documents_today <= same and pictures(files) == pictures(self.today):
            return self.book_today, []

        book, problems = self._load(files, same)
        # An article's km are worked out from its lines, so it is today's only if those were surveyed alike.
        today = self.book_today
        alike = {
            id_ for id_, line in book.lines.items() if id_ in today.lines and line.survey == today.lines[id_].survey
        }
        to_read = {
            DocumentId("regulation", id_) for id_, x in today.regulations.items() if not _lines_named(x) <= alike
        }
        if same & to_read:
            book, problems = self._load(files, same, to_read)
        return self.with_todays_settings(book), problems if has_errors(problems) else []

    def _load(
        self, files: Files, same: Set[DocumentId], to_read: Set[DocumentId] = frozenset()
    ) -> tuple[Book, list[Problem]]:
        """What is the `same` is taken as it is typed today, so that its rows lead to the right lines of the file."""
        today, now = self.book_today, self._today_by_document
        loaded = same - to_read if OPTIONS in same else set()
        lines = {id_: x for id_, x in today.lines.items() if DocumentId("line", id_) in loaded}
        regulations = {id_: x for id_, x in today.regulations.items() if DocumentId("regulation", id_) in loaded}
        known = {DocumentId("line", x) for x in lines} | {DocumentId("regulation", x) for x in regulations}
        unread = pictures(files)
        for name, own in by_document(files).items():
            if name not in known:
                unread |= now[name] if name in same else own

        problems: list[Problem] = []
        book = load_book(
            self.unpacked(unread),
            problems,
            today.day,
            released=True,
            known=lines,
            known_regulations=regulations,
            memory=today.memory,
        )
        for file in (file for name in known for file in now[name]):
            book.digests[file] = today.digests[file]
            book.texts[file] = today.texts[file]
        return book, problems

    @cached_property
    def _today_by_document(self) -> dict[DocumentId, Files]:
        return by_document(self.today)

    @property
    def _documents_today(self) -> set[DocumentId]:
        """A file that holds only restrictions is no line."""
        return {x for x in self._today_by_document if x.kind != "line" or x.id in self.book_today.lines}

    def unpacked(self, files: Files) -> Path:
        """Write files into a folder of their own, and return its configuration."""
        folder = mkdtemp(prefix="linebook-")
        self._folders.append(folder)
        for name, data in files.items():
            path = Path(folder, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        return Path(folder, CONFIG)

    def with_todays_settings(self, book: Book) -> Book:
        today = self.settings
        options = book.settings.options.model_copy(update={x: getattr(today.options, x) for x in _NOT_RELEASED})
        book.settings = replace(book.settings, source=today.source, language=today.language, options=options)
        return book

    def close(self) -> None:
        with self._lock:
            self._books.clear()
            _remove(self._folders)


def _lines_named(regulation: Regulation) -> set[str]:
    named = {scope.line for article in regulation.articles for scope in article.applies}
    return named | ({regulation.cover.line} if regulation.cover.line else set())


def _leads_outside(file: str) -> bool:
    return file.startswith("/") or ":" in file or bool({"..", ""} & set(file.replace("\\", "/").split("/")))


def _remove(folders: list[str]) -> None:
    while folders:
        shutil.rmtree(folders.pop(), ignore_errors=True)
