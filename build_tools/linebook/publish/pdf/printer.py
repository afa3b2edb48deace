"""Prints a book's booklets and sheets in the background, while the site is being written."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from linebook.model.editions import Amendment
from linebook.publish.amendments import change_list, pages_on, replacement_path, runs, stamp
from linebook.publish.booklet import Booklet, Sheet
from linebook.publish.pdf.binding import bind, extract, joined
from linebook.publish.pdf.folding import folded
from linebook.publish.pdf.pages import Typesetter
from linebook.publish.pdf.press import Press, core_count
from linebook.publish.pdf.stamping import Proof, Stamper
from linebook.publish.publication import Publication

Files = dict[str, bytes]
"""By their path in the site."""


class Printer:
    def __init__(self, publication: Publication, press: Press) -> None:
        self.publication, self.press, self.language = publication, press, publication.language
        self.typesetter = Typesetter(publication.templates, press)
        self.threads = ThreadPoolExecutor(core_count() + 1)
        self.jobs: list[Future[None]] = []

    def booklet(self, make: Callable[[], Booklet]) -> Files:
        booklet = make()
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

    def start(self, site: Path) -> None:
        def write(make: Callable[[], Files]) -> None:
            for name, data in make().items():
                (site / name).parent.mkdir(exist_ok=True)
                draft = (site / name).with_suffix(".part")
                draft.write_bytes(data)
                draft.replace(site / name)

        work = [partial(self.booklet, make) for make in self.publication.booklets().values()]
        work += [partial(self.sheet, sheet) for sheet in self.publication.sheets()]
        self.jobs = [self.threads.submit(write, each) for each in work]

    def wait(self, advance: Callable[[], None]) -> None:
        for job in as_completed(self.jobs):
            job.result()
            advance()

    def close(self) -> None:
        self.threads.shutdown(wait=False, cancel_futures=True)
        self.press.close()
        self.threads.shutdown()
