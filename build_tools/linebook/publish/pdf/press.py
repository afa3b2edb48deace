"""Lays out documents, unless the cache has them."""

import json

from linebook.publish.cache import Cache, digest, program
from linebook.publish.pdf.layout import Laid
from linebook.publish.pdf.units import Unit
from linebook.publish.pdf.workers import Workers


class Press:
    def __init__(self, cache: Cache, workers: Workers) -> None:
        self.cache, self.workers = cache, workers

    def lay_out(self, documents: list[str], css: str) -> list[Laid]:
        keys = [digest(program(), css, html) for html in documents]
        done = {key: laid for key in keys if (laid := self._cached(key))}
        # The longest first, so that no worker is left alone with a long one at the end.
        wanted = {key: html for key, html in zip(keys, documents, strict=True) if key not in done}
        jobs = {key: self.workers.submit(wanted[key], css) for key in sorted(wanted, key=lambda key: -len(wanted[key]))}
        for key, job in jobs.items():
            done[key] = laid = job.result()
            read = json.dumps([laid.pages, laid.fingerprints, laid.units, laid.cut_off]).encode()
            self.cache.put_files(key, {"read": read, "pdf": laid.pdf})
        return [done[key] for key in keys]

    def _cached(self, key: str) -> Laid | None:
        if (stored := self.cache.get_files(key)) is None:
            return None
        pages, fingerprints, units, lost = json.loads(stored["read"])
        return Laid(stored["pdf"], pages, fingerprints, [[Unit(*unit) for unit in page] for page in units], lost)
