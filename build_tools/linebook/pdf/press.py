"""Lays out documents, unless the cache has them."""

import json
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor

from linebook.cache.store import Cache, digest, program
from linebook.pdf.internals import Unit
from linebook.pdf.layout import Laid
from linebook.pdf.workers import STOPPED, Workers
from linebook.problems import LinebookError


class Press:
    def __init__(self, cache: Cache, workers: Workers) -> None:
        self.cache, self.workers = cache, workers

    def lay_out(self, documents: list[str], css: str) -> list[Laid]:
        keys = [digest(program(), css, html) for html in documents]
        done = {key: laid for key in keys if (laid := self._cached(key))}
        # The longest first, so that no worker is left alone with a long one at the end.
        wanted = {key: html for key, html in zip(keys, documents, strict=True) if key not in done}
        for key, laid in self._laid(dict(sorted(wanted.items(), key=lambda item: -len(item[1]))), css):
            done[key] = laid
            read = json.dumps([laid.pages, laid.fingerprints, laid.units, laid.cut_off]).encode()
            self.cache.put_files(key, {"read": read, "pdf": laid.pdf})
        return [done[key] for key in keys]

    def _laid(self, documents: dict[str, str], css: str) -> Iterator[tuple[str, Laid]]:
        try:
            jobs = {key: self.workers.submit(html, css) for key, html in documents.items()}
            yield from ((key, job.result()) for key, job in jobs.items())
        except BrokenExecutor:
            raise LinebookError(STOPPED) from None

    def _cached(self, key: str) -> Laid | None:
        if (stored := self.cache.get_files(key)) is None:
            return None
        pages, fingerprints, units, lost = json.loads(stored["read"])
        return Laid(stored["pdf"], pages, fingerprints, [[Unit(*unit) for unit in page] for page in units], lost)
