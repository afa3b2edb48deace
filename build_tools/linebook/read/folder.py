"""A book's folder: which source files it holds. Nothing outside it is read."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from copy import copy
from hashlib import sha256
from os import DirEntry, fstat, scandir
from os.path import normcase, realpath, sep
from pathlib import Path

from linebook.problems import DataError, Location, Problem, refusal
from linebook.read.text import MAX_BYTES, decode, read_text
from linebook.read.tree import Budget, Map, given_twice, parse

_UNDECODED = re.compile("[\ud800-\udfff]")  # the bytes of a name in a code page, as left by unpacking an old ZIP


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yml", ".yaml") and not path.is_dir()


def id_of(path: Path) -> str:
    return unicodedata.normalize("NFC", path.name if path.is_dir() else path.stem)


class Folder:
    def __init__(
        self,
        root: Path,
        problems: list[Problem],
        unsaved: Mapping[Path, bytes | None] = {},
        states: Mapping[str, object] = {},
    ) -> None:
        """What is `unsaved` is read in place of the files. None stands for one that is deleted.

        `states` has for some paths a value that is another whenever the file is.
        """
        self.root, self.problems = root.resolve(), problems
        self.unsaved = unsaved
        self._states = states
        self.digests: dict[str, str] = {}
        """Of each file as it was read, by its name."""
        self.texts: dict[str, str] = {}

    def apart(self) -> "Folder":
        """Return the same folder, with nothing read of it yet."""
        other = copy(self)
        other.problems, other.digests, other.texts = [], {}, {}
        return other

    def state_of(self, files: Iterable[Path]) -> list[object] | None:
        """Return what tells, without reading them, whether files have changed. None if only reading can tell."""
        states = [self._states.get(str(path)) for path in files]
        return None if self.unsaved or None in states else states

    def as_it_is(self, path: Path) -> bytes:
        """Return the bytes of a file that `children` has listed, or enough of them to show that it is too large."""
        if (data := self.unsaved.get(path)) is not None:
            return data
        with path.open("rb", buffering=0) as file:
            size = fstat(file.fileno()).st_size
            return file.readall() if size <= MAX_BYTES else str(size).encode()

    def name(self, path: Path) -> str:
        depth = len(self.root.parts)
        name = "/".join(path.parts[depth:]) or "." if path.parts[:depth] == self.root.parts else path.name
        return _UNDECODED.sub("?", name)

    def confine(self, path: Path) -> Path:
        if not f"{realpath(path)}{sep}".startswith(f"{str(self.root).rstrip(sep)}{sep}"):
            remedy = "put the file itself into the book's folder"
            raise refusal(Location(self.name(path)), "outside-book", "this leads out of the book's folder", remedy)
        return path

    def children(self, directory: Path) -> list[Path]:
        """List a directory without hidden files and editors' lock files."""
        return [path for path, _ in self._children(directory)]

    def _children(self, directory: Path) -> list[tuple[Path, DirEntry[str] | None]]:
        """An entry knows its own kind, which spares a large book thousands of questions to the system."""
        try:
            entries = sorted(scandir(directory), key=lambda each: normcase(each.name)) if directory.is_dir() else []
        except OSError as error:
            at, message = Location(self.name(directory)), f"the folder cannot be read: {error.strerror}"
            self.problems.append(Problem(at, "unreadable", message, "check its name and permissions"))
            return []
        found: list[tuple[Path, DirEntry[str] | None]] = []
        for entry in entries:
            try:
                if not entry.name.startswith((".", "~$")):
                    path = directory / entry.name
                    found.append((self.confine(path) if entry.is_symlink() else path, entry))
            except DataError as error:
                self.problems.extend(error.problems)
        return self._with_unsaved(directory, found) if self.unsaved else found

    def _with_unsaved(
        self, directory: Path, found: list[tuple[Path, DirEntry[str] | None]]
    ) -> list[tuple[Path, DirEntry[str] | None]]:
        listed = dict(found)
        for path, data in self.unsaved.items():
            if data is None:
                listed.pop(path, None)
            elif path.is_relative_to(directory):
                listed.setdefault(directory / path.relative_to(directory).parts[0], None)
        return sorted(listed.items(), key=lambda each: normcase(each[0].name))

    def _is_folder(self, path: Path) -> bool:
        return path.is_dir() or any(path in each.parents for each in self.unsaved)

    def sources(self, directory: Path) -> list[Path]:
        """List the YAML files in and below a directory."""
        found: list[Path] = []
        for path, entry in self._children(directory):
            if entry.is_dir(follow_symlinks=False) if entry else self._is_folder(path):
                found += self.sources(path)
            elif (entry and entry.name.isascii() and entry.name.endswith(".yml") and entry.is_file()) or self.wanted(
                path
            ):
                found.append(path)
        return found

    def wanted(self, path: Path) -> bool:
        if path.name.lower().endswith((".yml.txt", ".yaml.txt")):
            message = "this file is not read, because its name ends in .txt"
            self.problems.append(Problem(Location(self.name(path)), "file-name", message, "end its name in .yml"))
        elif _UNDECODED.search(path.name) and is_yaml(path):
            message = "the file's name is not Unicode, so its accents are lost"
            self.problems.append(Problem(Location(self.name(path)), "file-name", message, "rename it", "note"))
        return is_yaml(path)

    def documents(self, directory: Path) -> dict[str, list[Path]]:
        """Map each id to its files: `<id>.yml`, or all that the folder `<id>/` holds."""
        found: dict[str, list[Path]] = {}
        folded: dict[str, str] = {}
        for path in self.children(directory):
            files = self.sources(path) if self._is_folder(path) else [path] if self.wanted(path) else []
            if not files:
                continue
            if twin := folded.get((id_ := id_of(path)).casefold()):
                message = f"the id '{twin}' is also that of {self.name(found[twin][0])}"
                self.problems.append(Problem(Location(self.name(files[0])), "duplicate-id", message, "rename one"))
            else:
                found[id_], folded[id_.casefold()] = files, id_
        return found

    def merged(self, files: Iterable[Path]) -> Map | None:
        """Read files as one mapping. Return None if one of them is unreadable."""
        whole, budget, readable = None, Budget(), True
        for path in files:
            try:
                name = self.name(path)
                unsaved = self.unsaved.get(self.confine(path))
                text = read_text(path, name, self.problems) if unsaved is None else decode(unsaved, name, self.problems)
                self.texts[name] = text
                self.digests[name] = sha256(text.encode()).hexdigest()
                part = parse(text, name, self.problems, budget)
            except DataError as error:
                self.problems.extend(error.problems)
                readable = False
                continue
            whole = Map(part.at) if whole is None else whole
            for key, value in part.items():
                if key in whole:
                    self.problems.append(given_twice(key, part.key_at[key], whole.key_at[key]))
                else:
                    whole.put(key, value, part.key_at[key], part.value_at[key])
            if "name" in part:
                whole.at = part.at
        return whole if readable else None
