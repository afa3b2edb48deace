"""A book's sources as they were released. The site of an edition is written from them, and needs no git history."""

import json
import threading
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from linebook.check import check_book
from linebook.derive.mentions import passages_in, provisions_of
from linebook.editions.shelf import Shelf
from linebook.model.book import Book, load_book
from linebook.model.markup import pieces
from linebook.model.pictures import picture_path
from linebook.problems import Invalid, LinebookError, Problem
from linebook.read.text import read_text

Files = dict[str, bytes]
"""By their names from the book's folder. The configuration is always `mkdocs.yml`."""
CONFIG = "mkdocs.yml"
_INDEX = "index.json"


def pictures_of(book: Book) -> set[str]:
    """Return the pictures that a book's texts show, by their paths in its content folder."""
    passages = [
        *(passage for line in book.lines.values() for passage in provisions_of(line)),
        *(passage for regulation in book.regulations.values() for passage in passages_in(regulation)),
    ]
    found = set()
    for passage in passages:
        for text in (text for _, text in passage.text.variants if "![" in text):
            for words in (words for kind, words, _, _ in pieces(text) if kind == "image"):
                with suppress(Invalid):
                    found.add(picture_path(words, passage.owner.at.file, book.settings))
    return found


def files_of(book: Book) -> Files:
    """Return what a book was read from, the same whatever the line ends and the encoding."""
    root, content = book.settings.root, book.settings.content
    files = {CONFIG: read_text(book.settings.config_file, CONFIG, []).encode()}
    for name in (base.relative_to(root).as_posix() for base in book.settings.bases):
        files[name] = read_text(root / name, name, []).encode()
    for name in sorted(name for name in book.digests if not name.startswith("edition/")):
        files[name] = read_text(root / name, name, []).encode()
        if sha256(files[name]).hexdigest() != book.digests[name]:
            raise LinebookError(f"{name} was saved during the release, so nothing was written\n  release again")
    for path in (content / name for name in sorted(pictures_of(book))):
        data = path.read_bytes()
        files[path.relative_to(root).as_posix()] = data.replace(b"\r\n", b"\n") if path.suffix == ".svg" else data
    return files


class Sources:
    """An archive holds only the files that are new. Its index says which earlier archive has each of the others."""

    def __init__(self, book: Book, shelf: Shelf) -> None:
        self.settings, self.shelf, self._book = book.settings, shelf, book
        self._books: dict[str, Book] = {}
        self._folders: list[TemporaryDirectory[str]] = []
        self._lock = threading.Lock()

    def put(self, files: Files, like: str = "") -> str:
        """`like` names earlier sources, which most files are likely to be the same in."""
        earlier, homes = (self.files(like), self._homes(like)) if like else ({}, {})
        if files == earlier:
            return like
        index = {name: homes[name] if earlier.get(name) == data else "" for name, data in files.items()}
        own = {f"book/{name}": files[name] for name, home in index.items() if not home}
        return self.shelf.put("sources", {_INDEX: json.dumps(index, indent=0).encode(), **own})

    def _homes(self, name: str) -> dict[str, str]:
        return {file: home or name for file, home in json.loads(self.shelf.get(name)[_INDEX]).items()}

    def files(self, name: str) -> Files:
        homes = self._homes(name)
        if any(
            file.startswith("/") or {"..", ""} & set(file.replace("\\", "/").split("/")) or ":" in file
            for file in homes
        ):
            raise self.shelf.damaged(name)
        archives = {home: self.shelf.get(home) for home in set(homes.values())}
        return {file: archives[home][f"book/{file}"] for file, home in homes.items()}

    def _unpacked(self, files: Mapping[str, bytes]) -> Path:
        self._folders.append(folder := TemporaryDirectory(prefix="linebook-"))
        for name, data in files.items():
            (path := Path(folder.name, name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        return Path(folder.name, CONFIG)

    def _of_today(self, book: Book) -> Book:
        """Where the site is and which language it has are not part of an edition."""
        book.settings = replace(book.settings, source=self.settings.source, language=self.settings.language)
        return book

    def book(self, name: str) -> Book:
        """The sources are read but not checked, since a later check must not stop an issued edition."""
        with self._lock:
            if name not in self._books:
                problems: list[Problem] = []
                book = load_book(self._unpacked(self.files(name)), problems, self._book.day)
                if book.unsound or any(line.damaged for line in book.lines.values()):
                    fault = next(each for each in problems if each.severity == "error")
                    remedy = "build with the linebook that released them, or release an amendment for today"
                    raise LinebookError(f"the sources in {name} do not load: {fault.at}: {fault.message}\n  {remedy}")
                self._books[name] = self._of_today(book)
            return self._books[name]

    def checked(self, files: Files) -> tuple[Book | None, list[Problem]]:
        book, problems = check_book(self._unpacked(files), self._book.day)
        return book and self._of_today(book), problems

    def close(self) -> None:
        for folder in self._folders:
            folder.cleanup()
