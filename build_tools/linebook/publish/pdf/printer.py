"""Prints a book's booklets and sheets in the background, while the site is being written."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from linebook.machine import core_count
from linebook.model.editions import Amendment
from linebook.publish.amendments import change_list, pages_on, replacement_path, runs, stamp
from linebook.publish.booklet import Booklet, Sheet
from linebook.publish.cache import digest
from linebook.publish.pdf.binding import bind, extract, joined
from linebook.publish.pdf.folding import folded
from linebook.publish.pdf.pages import Typesetter
from linebook.publish.pdf.press import Press
from linebook.publish.pdf.stamping import Proof, Stamper
from linebook.publish.publication import Publication

Files = dict[str, bytes]
"""By their path in the site."""


class Printer:
    def __init__(self, publication: Publication, press: Press) -> None:
        self.publication, self.press, self.language = publication, press, publication.language
        self.typesetter = Typesetter(publication.templates, press)
        # While one document waits for its covers, the next keeps the workers busy.
        self.threads, self._inner = ThreadPoolExecutor(1 + core_count() // 2), ThreadPoolExecutor(4 * core_count())
        self.jobs: list[Future[None]] = []
        self._closed = threading.Event()

    def booklet(self, booklet: Booklet) -> Files:
        standing = self.publication.standing(booklet.id)
        proof = Stamper(self.typesetter, booklet).current(standing)
        bound = self._bound(booklet, proof)
        files = {booklet.path: bound, f"pdf/{booklet.id}-fold.pdf": folded(bound, booklet.title)}
        if standing and (latest := standing.edition.latest).swaps.get(self.language.code) and not standing.unreleased:
            # If only the look has changed since, the released sheets cannot be made again: the draft stands in.
            sheets = self.replacement(booklet, proof, latest) if proof.valid else bound
            files[replacement_path(booklet.id, latest.number)] = sheets
        return files

    def _bound(self, booklet: Booklet, proof: Proof) -> bytes:
        return bind(proof.pages, proof.frames, booklet.title, self.language.code)

    def replacement(self, booklet: Booklet, proof: Proof, amendment: Amendment) -> bytes:
        """Return an amendment's sheets, behind a cover that says what to do with them."""
        swap, name = amendment.swaps[self.language.code], stamp(amendment, self.language)
        html = partial(
            self.publication.templates.render,
            "print/replacement.html",
            booklet=booklet,
            edition=name,
            amendment=amendment,
            whole=swap.whole,
            remove=runs(pages_on(swap.remove)),
            insert=runs(pages_on(swap.insert)),
            sheets=len(swap.insert),
            data={"lead": "", "changes": change_list(amendment.changes, booklet.document, self.language)},
        )
        wanted = set(pages_on(swap.insert))
        indexes = [index for index, page in enumerate(proof.pages) if page.label in wanted]
        [cover] = self.typesetter.lay_out(html(blank=False))
        if len(cover.pages) % 2:  # the sheets must keep their sides
            [cover] = self.typesetter.lay_out(html(blank=True))
        return extract(cover.pdf, self._bound(booklet, proof), indexes, f"{booklet.title}: {name}")

    def sheet(self, sheet: Sheet) -> Files:
        render = partial(self.publication.templates.render, "print/sheet.html", sheet=sheet, medium="print")
        laid = self.typesetter.lay_out(*(render(blocks=blocks) for blocks in sheet.contents()))
        return {sheet.path: joined([each.pdf for each in laid], f"{sheet.subject}: {sheet.title}")}

    def document(self, document: str) -> Files:
        """Return all the PDFs of a line, regulation or run."""
        day = str(self.publication.book.day) if document.startswith("line/") else ""  # a bulletin names its day
        key = digest("pdf", self.publication.inputs.key(document), day)
        if (files := self.press.cache.get_files(key)) is None:
            content = self.publication.content(document)
            jobs = [self._inner.submit(self.booklet, volume.make()) for volume in content.volumes()]
            jobs += [self._inner.submit(self.sheet, sheet) for sheet in content.sheets()]
            with self.publication.locating(document):
                files = {name: data for job in jobs for name, data in job.result().items()}
            self.press.cache.put_files(key, files)
        return files

    def start(self, site: Path, delay: float = 0) -> None:
        begin = time.monotonic() + delay

        def write(document: str) -> None:
            if self._closed.wait(begin - time.monotonic()):
                return
            for name, data in self.document(document).items():
                (site / name).parent.mkdir(parents=True, exist_ok=True)
                draft = (site / name).with_suffix(".part")
                draft.write_bytes(data)
                draft.replace(site / name)

        self.jobs = [self.threads.submit(write, each) for each in self.publication.documents]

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
