"""Takes over the files that the last build left in the site and that would come out the same.

They are linked into the new site, so a network's pages and PDFs are neither read nor written again.
"""

import json
import os
from collections.abc import Collection, Set
from pathlib import Path

from linebook.build.staging import Staging
from linebook.cache.store import Cache, digest, program
from linebook.site.offline import FileSummary, summary_of


def _state(path: Path) -> list[int]:
    """It is another once anybody has changed or replaced the file."""
    about = path.lstat()
    return [about.st_ino, about.st_size, about.st_mtime_ns]


class LastSite:
    def __init__(self, staging: Staging, cache: Cache, own_files: Set[str] = frozenset()) -> None:
        """`own_files` are copied into the site from the book, and so could overwrite one of those that are made."""
        self._staging = staging
        self._cache = cache
        self._own_files = own_files
        self._key = digest("site", program(), os.fsencode(staging.target))
        self._names_before, self._files_before = json.loads(cache.get(self._key) or "[{}, {}]")
        self._names: dict[str, list[str]] = {}
        """The new site's files, by the key of all that they were made from."""
        self._summaries: dict[str, FileSummary] = {}
        self._states: dict[str, list[int]] = {}

    def take(self, key: str | None) -> bool:
        """Put the files that were made for a key into the new site, if the last one still has them all."""
        names = self._names_before.get(key)
        if not key or names is None or not self._own_files.isdisjoint(names):
            return False
        try:
            if any(_state(self._staging.target / name) != self._files_before[name][0] for name in names):
                return False
            for name in names:
                new = self._staging.folder / name
                new.parent.mkdir(parents=True, exist_ok=True)
                new.hardlink_to(self._staging.target / name)
        except OSError:  # one is gone, or this kind of disk has no links
            return False
        for name in names:
            self._states[name], summary = self._files_before[name]
            self._summaries[name] = FileSummary(*summary)
        self._names[key] = names
        return True

    def note(self, key: str | None, names: Collection[str]) -> None:
        """Say which files of the new site are made for a key."""
        if key and self._own_files.isdisjoint(names):
            self._names[key] = list(names)

    def summary_of(self, name: str) -> FileSummary:
        if name not in self._summaries:
            self._summaries[name] = summary_of(self._staging.folder, name)
        return self._summaries[name]

    def keep(self) -> None:
        """Tell the next build what the new site has. Call it when that is whole."""
        if not self._cache.folder:
            return
        files = {}
        for name in (name for names in self._names.values() for name in names):
            files[name] = self._states.get(name) or _state(self._staging.folder / name), self.summary_of(name)
        self._cache.put(self._key, json.dumps([self._names, files]).encode())
