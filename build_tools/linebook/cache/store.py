"""A store of results, keyed by everything that they were made from. Losing or damaging it only costs time."""

import contextlib
import json
import os
import sys
import time
import zlib
from collections.abc import Callable, Mapping
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from uuid import uuid4

_KEEP_SECONDS = 30 * 24 * 3600
_CHECKSUM_BYTES = 4
_LIBRARIES = (
    *("babel", "font-source-sans-pro", "fonttools", "jinja2", "latex2mathml", "markdown", "markdown-it-py"),
    *(
        "mdit-py-plugins",
        "mkdocs",
        "mkdocs-material",
        "pikepdf",
        "py-svg-hush",
        "pydantic",
        "pydyf",
        "pymdown-extensions",
    ),
    *("ruamel.yaml", "segno", "selectolax", "tinycss2", "tinyhtml5", "weasyprint", "ziamath"),
)


def digest(*parts: str | bytes) -> str:
    return sha256(
        b"".join(sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    ).hexdigest()


def files_in(*folders: Path) -> dict[str, tuple[Path, bytes]]:
    """Read the files in and below the folders. Of two with one name, that of the earlier folder counts."""
    paths = {path.relative_to(x).as_posix(): path for x in reversed(folders) for path in sorted(x.rglob("*"))}
    return {
        name: (path, path.read_bytes()) for name, path in paths.items() if path.is_file() and "/." not in f"/{name}"
    }


def digest_of(files: Mapping[str, tuple[Path, bytes]]) -> str:
    return digest(*files, *(data for _, data in files.values()))


@cache
def program() -> str:
    """Tell apart the versions of linebook, its fonts and the libraries that shape its output."""
    sources = sorted(Path(__file__).parents[1].rglob("*.py"))
    return digest(sys.version, *map(version, _LIBRARIES), *(path.read_bytes() for path in sources))


def _checksum(key: str, data: bytes) -> bytes:
    """It has only to show damage. A network's build reads so much that a digest would take a second longer."""
    return zlib.crc32(data, zlib.crc32(key.encode())).to_bytes(_CHECKSUM_BYTES)


class Cache:
    def __init__(self, folder: Path | None, *, keeps: bool = True) -> None:
        """Unless it `keeps`, it only gives what it has."""
        self.folder = folder
        self.keeps = keeps

    @classmethod
    def of(cls, root: Path) -> "Cache":
        return cls(root / ".cache" / "linebook")

    def get(self, key: str) -> bytes | None:
        if self.folder is None:
            return None
        try:
            stored = (self.folder / key).read_bytes()
            os.utime(self.folder / key)
        except OSError:
            return None
        checksum, data = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        return data if checksum == _checksum(key, data) else None

    def has(self, key: str) -> bool:
        """This counts as a use of the entry. It may still prove damaged."""
        if self.folder is None:
            return False
        try:
            os.utime(self.folder / key)
        except OSError:
            return False
        return True

    def put(self, key: str, data: bytes) -> None:
        if self.folder is None or not self.keeps:
            return
        draft = self.folder / f"{uuid4().hex}.tmp"
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(_checksum(key, data) + data)
            draft.replace(self.folder / key)
        except OSError:
            with contextlib.suppress(OSError):
                draft.unlink()

    def get_files(self, key: str) -> dict[str, bytes] | None:
        if (stored := self.get(key)) is None:
            return None
        files, start = {}, stored.index(b"\n") + 1
        for name, size in json.loads(stored[:start]).items():
            files[name], start = stored[start : start + size], start + size
        return files

    def put_files(self, key: str, files: Mapping[str, bytes]) -> None:
        sizes = json.dumps({name: len(data) for name, data in files.items()})
        self.put(key, b"".join([sizes.encode(), b"\n", *files.values()]))

    def files(self, key: str, make: Callable[[], dict[str, bytes]]) -> dict[str, bytes]:
        """Return those that are kept for a key, or else make and keep them."""
        if (found := self.get_files(key)) is None:
            found = make()
            self.put_files(key, found)
        return found

    def sweep(self) -> None:
        """Forget what no build has used for a month."""
        if self.folder is None:
            return
        with contextlib.suppress(OSError), os.scandir(self.folder) as entries:
            for entry in entries:
                if entry.stat().st_mtime < time.time() - _KEEP_SECONDS:
                    Path(entry).unlink()
