"""Prints a book's booklets and sheets in the background, while the site is being written."""

import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from contextlib import nullcontext
from dataclasses import replace
from datetime import timedelta
from functools import cached_property, partial
from pathlib import Path

from linebook.cache.reads import Files
from linebook.cache.store import digest, program
from linebook.documents.booklet import Sheet
from linebook.documents.network import MAP_PDF, MapDocument
from linebook.editions.notices.issuing import pdf_of
from linebook.editions.printing import BookletPrinter
from linebook.machine import core_count
from linebook.model.formats.ids import DocumentId
from linebook.model.loaded.book import Book
from linebook.pdf.binding import joined, underlaid
from linebook.pdf.overflow import locating
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press
from linebook.progress import doing
from linebook.site.placing import Day, Placement
from linebook.site.publication import Publication


class Printer(BookletPrinter):
    publication: Publication

    def __init__(self, publication: Publication, press: Press) -> None:
        super().__init__(publication, press, publication.railway)
        # While one document waits for its covers, the next keeps the workers busy.
        self.threads, self._inner = ThreadPoolExecutor(1 + core_count() // 2), ThreadPoolExecutor(4 * core_count())
        self.jobs: list[Future[None]] = []
        self._closed = threading.Event()
        self._has_sheets = False

    def sheet(self, sheet: Sheet) -> Files:
        files = _sheet(self.typesetter, sheet)
        return self._dated(files) if sheet.dated and not sheet.is_of_a_day else files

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

    def _booklet(self, id_: str) -> Files:
        publication, cache = self.publication, self.press.cache
        status = publication.status(id_)
        files = Files()
        if status:
            # Issued pages follow from the record. Only those that were not kept are laid out from the sources.
            about: list[object] = [id_, publication.record_digest(id_), publication.settings.source]
            about += [[each.number for each in status.shown], bool(status.unreleased)]
            if not all(each.sources for each in status.shown):
                about.append(publication.book.digests)
            key = digest("issued", program(), publication.templates.digest, repr(about))
            if (kept := cache.get_files(key)) is None:
                cache.put_files(key, kept := self.issued(id_, status))
            files |= kept
        if publication.is_draft(id_):
            purpose = f"booklet {id_} {publication.record_digest(id_)} {bool(publication.draft)}"
            sources = publication.days[-1].compared
            files |= sources.reads.cached(cache, purpose, lambda view: self.of(view).unreleased(id_, status))
        return files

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
                make = partial(self._sheets_on, day, name, wanted)
                purpose = f"sheets {name} {wanted} {self.publication.only}"
                with locating(day.compared.book, name) if name else nullcontext():
                    files |= day.compared.reads.cached(self.press.cache, purpose, make)
        for usual, outline in placement.sheet_outlines.items():
            if outline.dated and not outline.is_of_a_day:
                files |= self._dated({path: files[path] for path in placement.sheets[usual].values()})
        return files

    @cached_property
    def _date(self) -> bytes:
        return self.typesetter.date(self.publication.book.day).pdf

    def _dated(self, bulletins: Files) -> Files:
        """The date is put on last, since it is all that changes in most bulletins from one day to the next."""
        files = Files()
        for path, undated in bulletins.items():
            key = digest("dated", program(), undated, self._date)
            if (dated := self.press.cache.get(key)) is None:
                self.press.cache.put(key, dated := underlaid(undated, self._date))
            files[path] = dated
        return files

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

    def _sheets_on(self, day: Day, name: DocumentId | None, wanted: dict[str, tuple[str, str]], view: Book) -> Files:
        """`wanted` has each sheet's own path, and what to add to its title."""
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
        """Begin with the booklets. Where the sheets stand is known only once the pages are placed."""
        self.press.workers.start(warm=False)  # before there are threads
        self._site = site
        self._begin = time.monotonic() + delay
        for name in self.publication.documents:
            self._submit(partial(self._booklets, name))
        if self.publication.operating_notices:
            self._submit(self._operating_notices)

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
        for done, job in enumerate(as_completed(self.jobs), 1):
            job.result()
            doing(f"printing, {done} of {len(self.jobs)}")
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


def _sheet(typesetter: Typesetter, sheet: Sheet) -> Files:
    laid = typesetter.sheet(sheet)
    title = f"{sheet.subject}: {sheet.title}"
    return {sheet.path: joined([each.pdf for each in laid], title, typesetter.templates.language.code)}


def _together(found: Iterable[Files]) -> Files:
    return {name: data for files in found for name, data in files.items()}
