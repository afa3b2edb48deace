"""Takes over the files that the last build left in the site and that would come out the same.

So a network's pages and PDFs are neither read nor written again.
"""

import json
import os
import shutil
from collections import defaultdict
from collections.abc import Collection, Iterator, Set
from pathlib import Path

from linebook.build.staging import Staging
from linebook.cache.store import Cache, digest, program
from linebook.site.offline import FileSummary, summary_of


class LastSite:
    def __init__(self, staging: Staging, cache: Cache, own_files: Set[str]) -> None:
        """`own_files` are copied into the site from the book, and so could overwrite one of those that are made."""
        self._staging = staging
        self._cache = cache
        self._own_files = own_files
        self._key = digest("site", program(), os.fsencode(staging.target))
        self._names_before, self._files_before = json.loads(cache.get(self._key) or "[{}, {}]")
        self._names: dict[str, list[str]] = {}
        """The new site's files, by the key of all that they were made from."""
        self._taken: set[str] = set()

    def take(self, key: str | None) -> bool:
        """Tell whether the last site still has the files that were made for a key. If so, the new one gets them."""
        names = self._names_before.get(key)
        if not key or names is None or not self._own_files.isdisjoint(names):
            return False
        try:
            if any(_state(self._staging.target / name) != self._files_before[name][0] for name in names):
                return False
        except OSError:
            return False
        self._names[key] = names
        self._taken.update(names)
        return True

    def note(self, key: str | None, names: Collection[str]) -> None:
        """Say which files of the new site are made for a key."""
        if key and self._own_files.isdisjoint(names):
            self._names[key] = list(names)

    def hand_over(self) -> dict[str, FileSummary]:
        """Call this when all pages and PDFs are made. Return what is known of them, which the next build gets too."""
        staying = self._put_in_place()
        states, summaries = {}, {}
        for name in (name for names in self._names.values() for name in names):
            if name in self._taken:
                state, summary = self._files_before[name]
                states[name] = state if name in staying else _state(self._staging.folder / name)
                summaries[name] = FileSummary(*summary)
            else:
                states[name] = _state(self._staging.folder / name)
                summaries[name] = summary_of(self._staging.folder, name)
        files = {name: (states[name], summaries[name]) for name in states}
        self._cache.put(self._key, json.dumps([self._names, files]).encode())
        return summaries

    def _put_in_place(self) -> set[str]:
        """A document's folder in which nothing changes stays as it is. Return the files in those."""
        old, new = self._staging.target, self._staging.folder
        by_folder: dict[str, set[str]] = defaultdict(set)
        for name in self._taken:
            by_folder["/".join(name.split("/")[:-1][:2])].add(name)

        staying: set[str] = set()
        for folder, names in by_folder.items():
            if "/" in folder and not (new / folder).exists() and set(_all_in(old / folder, folder)) == names:
                self._staging.staying.append(folder)
                staying |= names
        for name in self._taken - staying:
            _link(old / name, new / name)
        return staying


def _state(path: Path) -> list[int]:
    """It is another once anybody has changed or replaced the file."""
    about = path.lstat()
    return [about.st_ino, about.st_size, about.st_mtime_ns]


def _all_in(folder: str | Path, name: str) -> Iterator[str]:
    """Yield all that is in and below a folder, and is not itself a folder with something in it."""
    entries = list(os.scandir(folder))
    if not entries:
        yield name
    for entry in entries:
        if entry.is_dir(follow_symlinks=False):
            yield from _all_in(entry.path, f"{name}/{entry.name}")
        else:
            yield f"{name}/{entry.name}"


def _link(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        target.hardlink_to(source)
    except OSError:  # not every kind of disk has links
        shutil.copyfile(source, target)
