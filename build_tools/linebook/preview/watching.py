"""Tells whether any of a book's files has changed."""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from linebook.model.formats.settings import Settings
from linebook.model.values.moments import today

_CLOCK_STEP = 2 * 10**9
"""In nanoseconds. On some disks, two saves within this time may leave a file with the same state."""


class FileState(NamedTuple):
    path: str
    modified: int
    changed: int
    size: int


class Stamp(NamedTuple):
    look: int
    """Of all but the sources of the book's data: its configuration, its templates, its own pages and pictures."""
    data: int

    @property
    def version(self) -> str:
        return f"{self.look:x}.{self.data:x}"


def _files_in(folder: str) -> Iterator[FileState]:
    with suppress(OSError):
        for entry in os.scandir(folder):
            if entry.is_dir(follow_symlinks=False) and not entry.name.startswith("."):
                yield from _files_in(entry.path)
            elif not entry.name.startswith("."):
                yield from _about(entry.path)


def _about(path: str) -> Iterator[FileState]:
    try:
        stat = os.stat(path)  # noqa: PTH116 (a large book has thousands, and they are asked several times a second)
    except OSError:
        return
    yield FileState(path, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size)


class Glance:
    """The state of each of a book's files at one moment."""

    def __init__(self, settings: Settings) -> None:
        self._begun = time.time_ns()
        own_theme = settings.theme("custom_dir")
        look = [each for path in settings.files for each in _about(str(path))]
        for name in ("templates", "site_overrides", *([own_theme] if own_theme else [])):
            look += _files_in(str(settings.root / name))
        self._data = list(_files_in(str(settings.root / "lines")))
        for each in _files_in(str(settings.content)):
            (self._data if each.path.lower().endswith((".yml", ".yaml", ".json", ".xz")) else look).append(each)
        self.stamp = Stamp(hash(tuple(look)), hash((*self._data, today(settings.timezone))))

    def settled(self) -> dict[str, FileState]:
        """Return the sources that cannot change without getting another state."""
        return {each.path: each for each in self._data if max(each.modified, each.changed) < self._begun - _CLOCK_STEP}
