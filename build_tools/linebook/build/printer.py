"""Prints a book's booklets and sheets in the background, while the site is being written."""

import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_EXCEPTION, Future, ThreadPoolExecutor, wait
from contextlib import nullcontext
from dataclasses import replace
from datetime import timedelta
from functools import cache, partial
from pathlib import Path

from linebook.build.last_site import LastSite
from linebook.cache.reads import Files
from linebook.cache.store import digest, program
from linebook.documents.booklet import Sheet
from linebook.documents.network import MAP_PDF, MapDocument
from linebook.editions.notices.issuing import pdf_of
from linebook.editions.printing import BookletPrinter
from linebook.editions.status import EditionStatus
from linebook.machine import core_count
from linebook.model.formats.ids import DocumentId
from linebook.model.loaded.book import Book
from linebook.pdf.binding import joined, underlaid
from linebook.pdf.overflow import locating
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press
from linebook.progress import doing
from linebook.site.outlines import SheetOutline
from linebook.site.placing import Day, Placement
from linebook.site.publication import IN_MEMORY, Publication

_Wanted = dict[str, tuple[str, str]]
"""Sheets by their usual paths, each with its own path and with what to add to its title."""


class Printer(BookletPrinter):
    publication: Publication

    def __init__(self, publication: Publication, press: Press) -> None:
        super().__init__(publication, press, publication.railway)
        # While one document waits for its covers, the next keeps the workers busy.
        self.threads, self._inner = ThreadPoolExecutor(1 + core_count() // 2), ThreadPoolExecutor(4 * core_count())
        self.jobs: list[Future[None]] = []
        self._closed = threading.Event()
        self._has_sheets = False
        self._dates: dict[int, bytes] = {}
        self._dating = threading.Lock()
        self.last_site: LastSite | None = None
        """What it has already is left out of what is printed."""

    def sheet(self, sheet: Sheet) -> Files:
        files = _sheet(self.typesetter, sheet)
        return {sheet.path: self._dated(files[sheet.path])} if _is_bulletin(sheet) else files

    def document(self, document: str) -> Files:
        """Return all the PDFs of a line, regulation or run."""
        name = DocumentId.of(document)
        return self._booklets(name) | self._sheets(name, self.publication.placement(name))

    def those_with(self, path: str) -> Files:
        """Return a PDF, if the site has it, with the others that are made together with it."""
        if any(each.path == path for each in self.publication.operating_notices):
            return self._operating_notices()
        # One line's id may be the beginning of another's.
        for name in (each for each in self.publication.documents if path.startswith(f"pdf/{each.id}")):
            placement = self.publication.placement(name)
            is_a_sheet = any(path in versions.values() for versions in placement.sheets.values())
            if path in (found := self._sheets(name, placement) if is_a_sheet else self._booklets(name)):
                return found
        return (
            self._sheets(None, self.publication.home_placement) if path.startswith(MAP_PDF.removesuffix(".pdf")) else {}
        )

    def _booklets(self, name: DocumentId) -> Files:
        with locating(self._book_with(name), name):
            return _together(self._inner.map(self._booklet, self.publication.booklets_of(name)))

    def _book_with(self, name: DocumentId) -> Book:
        return next(day.compared.book for day in reversed(self.publication.days) if day.compared.has(name))

    def _unless_in_place(self, key: Callable[[], str | None], make: Callable[[], Files]) -> Files:
        """`key` stands for all that the files are made from, which may be known only once they have been made."""
        if not self.last_site:
            return make()
        if self.last_site.take(key()):
            return {}
        files = make()
        self.last_site.note(key(), files)
        return files

    def _booklet(self, id_: str) -> Files:
        status = self.publication.status(id_)
        issued = self._issued_booklet(id_, status) if status else {}
        return issued | (self._draft_booklet(id_, status) if self.publication.is_draft(id_) else {})

    def _issued_booklet(self, id_: str, status: EditionStatus) -> Files:
        publication = self.publication
        # Issued pages follow from the record. Only those that were not kept are laid out from the sources.
        about: list[object] = [id_, publication.record_digest(id_), publication.settings.source]
        about.append([each.number for each in status.shown])
        if not all(each.sources for each in status.shown):
            about.append(publication.book.digests)
        key = digest("editions", program(), publication.templates.digest, repr(about))
        editions = cache(partial(self.press.cache.files, key, partial(self.editions, id_, status)))
        files = self._unless_in_place(lambda: key, editions)
        if status.unreleased:
            return files

        usual_key = digest("usual", key)
        usual = partial(self.press.cache.files, usual_key, lambda: self.usual(id_, status, editions()))
        return files | self._unless_in_place(lambda: usual_key, usual)

    def _draft_booklet(self, id_: str, status: EditionStatus | None) -> Files:
        publication = self.publication
        purpose = f"booklet {id_} {publication.record_digest(id_)} {bool(publication.draft)}"
        reads = publication.days[-1].compared.reads
        make = partial(reads.cached, self.press.cache, purpose, lambda view: self.of(view).unreleased(id_, status))
        return self._unless_in_place(partial(reads.known_as, self.press.cache, purpose), make)

    def _sheets(self, name: DocumentId | None, placement: Placement) -> Files:
        """Without a name, they are the home page's."""
        files = Files()
        for day in self.publication.days:
            wanted = {
                usual: (versions[day], self._validity(day, list(versions)))
                for usual, versions in placement.sheets.items()
                if day in versions
            }
            if wanted:
                bulletins = [
                    path for usual, (path, _) in wanted.items() if _is_bulletin(placement.sheet_outlines[usual])
                ]
                with locating(day.compared.book, name) if name else nullcontext():
                    files |= self._dated_sheets(day, name, wanted, bulletins)
        return files

    def _dated_sheets(self, day: Day, name: DocumentId | None, wanted: _Wanted, bulletins: list[str]) -> Files:
        reads = day.compared.reads
        purpose = f"sheets {name} {wanted} {self.publication.only}"

        def key() -> str | None:
            undated = reads.known_as(self.press.cache, purpose)
            return f"{undated} {self.publication.book.day}" if undated and bulletins else undated

        def make() -> Files:
            files = reads.cached(self.press.cache, purpose, partial(self._sheets_on, day, name, wanted))
            return files | {path: self._dated(files[path]) for path in bulletins}

        return self._unless_in_place(key, make)

    def _date(self, pages: int) -> bytes:
        with self._dating:  # many bulletins ask at once
            if pages not in self._dates:
                self._dates[pages] = self.typesetter.date(self.publication.book.day, pages).pdf
        return self._dates[pages]

    def _dated(self, bulletin: bytes) -> bytes:
        """The date is put on last, since it is all that changes in most bulletins from one day to the next."""
        return underlaid(bulletin, self._date)

    def _validity(self, day: Day, versions: list[Day]) -> str:
        """A loose sheet names no edition. Where it has several versions, its title says for which days it is."""
        t, date = self.language.t, self.language.date
        if day.is_draft:
            return f" · {t('edition.draft')}"
        words = [t("days.from", date=date(day.first))] if day.is_coming else []
        for following in versions[versions.index(day) + 1 :][:1]:
            assert following.first
            words.append(t("days.until", date=date(following.first - timedelta(1))))
        return f" · {' '.join(words)}" if words else ""

    def _sheets_on(self, day: Day, name: DocumentId | None, wanted: _Wanted, view: Book) -> Files:
        catalogue = day.compared.catalogue
        if name:
            sheets = day.compared.document(name, view).sheets()
        else:
            sheets = [MapDocument(view, catalogue.language, self.publication.only).sheet()]
        sheets = [
            replace(each, path=wanted[each.path][0], title=each.title + wanted[each.path][1])
            for each in sheets
            if each.path in wanted
        ]
        return _together(self._inner.map(partial(_sheet, Typesetter(catalogue.templates, self.press)), sheets))

    def start(self, site: Path, delay: float = 0) -> None:
        """Where the sheets stand is known only once the pages are placed, so in a large book those must wait."""
        # The workers start before there are threads. For a draft they are sure to be needed, and get ready at once.
        self.press.workers.start(warm=bool(self.publication.draft))
        self._site = site
        self._begin = time.monotonic() + delay
        if self.publication.book.lines:
            self._inner.submit(self._date, 1)  # a worker reads the print style for it, while the pages are placed
        # What has changed must be laid out, which takes longest.
        changed = {each.document for each in self.railway.unreleased} if self.publication.draft else set()
        for name in sorted(self.publication.documents, key=lambda name: name not in changed):
            self._submit(partial(self._booklets, name))
        if self.publication.operating_notices:
            self._submit(self._operating_notices)
        if len(self.publication.documents) <= IN_MEMORY:
            self.start_sheets()

    def _operating_notices(self) -> Files:
        shelf, code = self.railway.archive.shelf, self.language.code
        return {each.path: pdf_of(each, shelf, code) for each in self.publication.operating_notices}

    def start_sheets(self) -> None:
        if self._has_sheets:
            return
        self._has_sheets = True
        for name in self.publication.documents:
            self._submit(partial(self._sheets, name, self.publication.placement(name)))
        self._submit(partial(self._sheets, None, self.publication.home_placement))

    def _submit(self, make: Callable[[], Files]) -> None:
        self.jobs.append(self.threads.submit(self._write, make))

    def _write(self, make: Callable[[], Files]) -> None:
        if self._closed.wait(self._begin - time.monotonic()):
            return
        for name, data in make().items():
            path = self._site / name
            path.parent.mkdir(parents=True, exist_ok=True)
            unfinished = path.with_suffix(".part")
            unfinished.write_bytes(data)
            unfinished.replace(path)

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
        self.start_sheets()
        waiting = set(self.jobs)
        while waiting:
            ended, waiting = wait(waiting, timeout=0.1, return_when=FIRST_EXCEPTION)
            for job in ended:
                job.result()
            doing(f"printing, {len(self.jobs) - len(waiting)} of {len(self.jobs)}")
            advance()

    def rest(self) -> None:
        """End its own threads, and leave the workers to the next printer."""
        self._inner.shutdown()
        self.threads.shutdown()

    def close(self) -> None:
        self._closed.set()
        self.threads.shutdown(wait=False, cancel_futures=True)
        self.press.workers.close()
        self._inner.shutdown(cancel_futures=True)
        self.threads.shutdown()


def _is_bulletin(sheet: Sheet | SheetOutline) -> bool:
    """The working of a day has its date in its heading."""
    return sheet.dated and not sheet.is_of_a_day


def _sheet(typesetter: Typesetter, sheet: Sheet) -> Files:
    laid = typesetter.sheet(sheet)
    title = f"{sheet.subject}: {sheet.title}"
    return {sheet.path: joined([each.pdf for each in laid], title, typesetter.templates.language.code)}


def _together(found: Iterable[Files]) -> Files:
    return {name: data for files in found for name, data in files.items()}
