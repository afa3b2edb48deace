"""A store of results, keyed by everything that they were made from. Losing or damaging it only costs time."""

import contextlib
import os
import time
from hashlib import sha256
from pathlib import Path
from uuid import uuid4

_KEEP_SECONDS = 30 * 24 * 3600


def digest(*parts: str | bytes) -> str:
    return sha256(
        b"".join(sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    ).hexdigest()


class Cache:
    def __init__(self, folder: Path | None) -> None:
        self.folder = folder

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
        return stored[64:] if stored[:64] == digest(key, stored[64:]).encode() else None

    def put(self, key: str, data: bytes) -> None:
        if self.folder is None:
            return
        draft = self.folder / f"{uuid4().hex}.tmp"
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(digest(key, data).encode() + data)
            draft.replace(self.folder / key)
        except OSError:
            with contextlib.suppress(OSError):
                draft.unlink()

    def sweep(self) -> None:
        """Forget what no build has used for a month."""
        with contextlib.suppress(OSError):
            for file in self.folder.iterdir() if self.folder else ():
                if file.stat().st_mtime < time.time() - _KEEP_SECONDS:
                    file.unlink()
