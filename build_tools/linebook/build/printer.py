"""Prints a book's booklets and sheets in the background, while the site is being written."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from linebook.cache.reads import Files
from linebook.documents.booklet import Sheet
from linebook.editions.printing import BookletPrinter
from linebook.machine import core_count
from linebook.model.book import Book
from linebook.pdf.binding import joined
from linebook.pdf.overflow import locating
from linebook.pdf.press import Press
from linebook.site.publication import Publication


class Printer(BookletPrinter):
    def __init__(self, publication: Publication, press: Press) -> None:
        super().__init__(publication, press, publication.archive)
        self.reads, self._of, self._map = publication.reads, publication.of, publication.map
        # While one document waits for its covers, the next keeps the workers busy.
        self.threads, self._inner = ThreadPoolExecutor(1 + core_count() // 2), ThreadPoolExecutor(4 * core_count())
        self.jobs: list[Future[None]] = []
        self._closed = threading.Event()

    def sheet(self, sheet: Sheet) -> Files:
        laid = self.typesetter.sheet(sheet)
        return {sheet.path: joined([each.pdf for each in laid], f"{sheet.subject}: {sheet.title}")}

    def _booklets(self, document: str, book: Book) -> Files:
        printer = BookletPrinter(catalogue := self._of(book), self.press, self.archive)
        booklets = [plan.id for plan in catalogue.document(document).booklet_plans()]
        return {name: data for files in self._inner.map(printer.files, booklets) for name, data in files.items()}

    def _sheets(self, document: str, book: Book) -> Files:
        sheets = self._of(book).editions(document).sheets()
        return {name: data for files in self._inner.map(self.sheet, sheets) for name, data in files.items()}

    def document(self, document: str) -> Files:
        """Return all the PDFs of a line, regulation or run. Only its sheets name the day, so they are kept apart."""
        cached = partial(self.reads.cached, self.press.cache)
        with locating(self.publication.book, document):
            sheets = cached(f"sheets {document}", partial(self._sheets, document))
            return cached(f"booklets {document}", partial(self._booklets, document)) | sheets

    def start(self, site: Path, delay: float = 0) -> None:
        self.press.workers.start(warm=False)  # before there are threads
        begin = time.monotonic() + delay

        def write(make: Callable[[], Files]) -> None:
            if self._closed.wait(begin - time.monotonic()):
                return
            for name, data in make().items():
                (site / name).parent.mkdir(parents=True, exist_ok=True)
                draft = (site / name).with_suffix(".part")
                draft.write_bytes(data)
                draft.replace(site / name)

        self.jobs = [self.threads.submit(write, partial(self.document, x)) for x in self.publication.documents]
        if self._map.path:
            self.jobs.append(self.threads.submit(write, partial(self.sheet, self._map.sheet())))

    def on_failure(self, tell: Callable[[BaseException], None]) -> None:
        """For when nobody waits. Only the first failure is told, since one cause tends to fail every booklet."""
        told: list[BaseException] = []

        def ended(job: Future[None]) -> None:
            if not self._closed.is_set() and not told and (error := job.exception()):
                told.append(error)
                tell(error)

        for job in self.jobs:
            job.add_done_callback(ended)

    def wait(self, advance: Callable[[], None]) -> None:
        for job in as_completed(self.jobs):
            job.result()
            advance()

    def close(self) -> None:
        self._closed.set()
        self.threads.shutdown(wait=False, cancel_futures=True)
        self.press.workers.close()
        self._inner.shutdown(cancel_futures=True)
        self.threads.shutdown()
