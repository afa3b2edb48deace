"""Worker processes that lay out documents, behind the cache."""

import json
import os
import threading
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path
from typing import Self

from linebook.problems import LinebookError
from linebook.publish.cache import Cache, digest
from linebook.publish.pdf import layout, units
from linebook.publish.pdf.layout import Laid
from linebook.typeface.fonts import font_files


def core_count() -> int:
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


class Press:
    def __init__(self, cache: Cache) -> None:
        self.cache = cache
        versions = (version(name) for name in ("weasyprint", "pydyf", "fonttools"))
        self.tools = digest(
            *versions, *font_files().values(), *(Path(each.__file__ or "").read_bytes() for each in (layout, units))
        )
        self._pool: ProcessPoolExecutor | None = None
        self._lock = threading.Lock()
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            self._closed = True
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def lay_out(self, documents: list[str], css: str) -> list[Laid]:
        keys = [digest(self.tools, css, html) for html in documents]
        done = {key: laid for key in keys if (laid := self._cached(key))}
        # The longest first, so that no worker is left alone with a long one at the end.
        wanted = {key: html for key, html in zip(keys, documents, strict=True) if key not in done}
        try:
            jobs = {key: self._submit(wanted[key], css) for key in sorted(wanted, key=lambda key: -len(wanted[key]))}
            for key, job in jobs.items():
                done[key] = laid = job.result()
                self.cache.put(key, json.dumps([laid.pages, laid.fingerprints, laid.units]).encode() + b"\n" + laid.pdf)
        except BrokenProcessPool:
            raise LinebookError(
                "a process that lays out booklets was stopped\n  check the memory, and build again"
            ) from None
        return [done[key] for key in keys]

    def _cached(self, key: str) -> Laid | None:
        if (stored := self.cache.get(key)) is None:
            return None
        head, _, pdf = stored.partition(b"\n")
        pages, fingerprints, rows = json.loads(head)
        return Laid(pdf, pages, fingerprints, [[units.Unit(*unit) for unit in page] for page in rows])

    def _submit(self, html: str, css: str) -> Future[Laid]:
        with self._lock:
            if self._closed:
                raise LinebookError("the build was stopped")
            self._pool = self._pool or ProcessPoolExecutor(core_count(), get_context("spawn"), layout.start_worker)
            return self._pool.submit(layout.lay_out, html, css)
