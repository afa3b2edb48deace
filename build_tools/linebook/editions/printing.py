"""The PDFs of a booklet: the edition in force, the coming ones, their replacement sheets, and a draft."""

from functools import partial

from linebook.cache.reads import Files
from linebook.documents.booklet import Booklet
from linebook.documents.catalogue import Catalogue
from linebook.editions.archive import Archive
from linebook.editions.binder import Binder
from linebook.editions.history import change_list, edition_path, page_ranges, pages_on, replacement_path, stamp
from linebook.editions.stamping import Proof, Stamper
from linebook.editions.status import EditionStatus
from linebook.editions.status import status as edition_status
from linebook.model.editions import Amendment, Edition
from linebook.pdf.binding import bind, extract
from linebook.pdf.folding import folded
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press


class BookletPrinter:
    def __init__(self, publication: Catalogue, press: Press, archive: Archive | None = None) -> None:
        self.publication, self.press, self.language = publication, press, publication.language
        self.typesetter = Typesetter(publication.templates, press)
        self.archive = archive or Archive(publication.book)
        self.binder = Binder(self.archive.shelf)

    def booklet(self, booklet: Booklet) -> Files:
        return self.files(booklet.id)

    def files(self, booklet: str) -> Files:
        status, files = edition_status(self.publication.book_facts, booklet), Files()
        for amendment in status.shown if status else ():
            assert status
            files |= self._edition(booklet, status, amendment)
        if status and not status.unreleased:
            main = files[edition_path(booklet, status.shown[0].number)]
        else:
            made = self.publication.booklet(booklet)
            main = self._bound(made, Stamper(self.typesetter, made).current(status))
        return files | {f"pdf/{booklet}.pdf": main, f"pdf/{booklet}-fold.pdf": folded(main)}

    def _edition(self, booklet: str, status: EditionStatus, amendment: Amendment) -> Files:
        code, edition = self.language.code, self.binder.at(status.edition, amendment)
        assert edition
        whole = self.binder.booklet(edition, code)
        sheets = self.binder.replacement(amendment, code, stamp(amendment, self.language))
        if whole is None or (sheets is None and code in amendment.swaps):
            whole, sheets = self._reprint(booklet, status, edition)
        files = {edition_path(booklet, amendment.number): whole}
        return files | ({replacement_path(booklet, amendment.number): sheets} if sheets else {})

    def _reprint(self, booklet: str, status: EditionStatus, edition: Edition) -> tuple[bytes, bytes | None]:
        """Lay out an edition whose pages were not kept: one of format 1, or one in a language added since."""
        catalogue, former = self.archive.catalogue(self.publication, booklet, status, edition.latest)
        made = catalogue.booklet(former)
        proof = Stamper(Typesetter(catalogue.templates, self.press), made).current(EditionStatus(edition, []))
        whole = self._bound(made, proof)
        if self.language.code not in edition.latest.swaps:
            return whole, None
        issued = {label: leaf.fingerprint for label, leaf in edition.printings[self.language.code].pages.items()}
        # In another look the sheets would not fit their neighbours, so the whole reprint stands in.
        return whole, self.replacement(made, proof, edition.latest) if proof.fingerprints == issued else whole

    def _bound(self, booklet: Booklet, proof: Proof) -> bytes:
        return bind(proof.pages, proof.frames, booklet.title, self.language.code)

    def cover(self, booklet: Booklet, amendment: Amendment, replaced: Amendment | None = None) -> bytes:
        """Return the pages that say what to do with an amendment's sheets."""
        swap = amendment.swaps[self.language.code]
        html = partial(
            self.publication.templates.render,
            "print/replacement.html",
            booklet=booklet,
            edition=stamp(amendment, self.language),
            amendment=amendment,
            replaced=replaced and stamp(replaced, self.language),
            whole=swap.whole,
            remove=page_ranges(pages_on(swap.remove)),
            insert=page_ranges(pages_on(swap.insert)),
            sheets=len(swap.insert),
            data={"lead": "", "changes": change_list(amendment.changes, booklet.document, self.language)},
        )
        [cover] = self.typesetter.lay_out(html(blank=False))
        if len(cover.pages) % 2:  # the sheets must keep their sides
            [cover] = self.typesetter.lay_out(html(blank=True))
        return cover.pdf

    def replacement(self, booklet: Booklet, proof: Proof, amendment: Amendment) -> bytes:
        """Return an amendment's sheets out of a whole proof, behind their cover."""
        wanted = set(pages_on(amendment.swaps[self.language.code].insert))
        indexes = [index for index, page in enumerate(proof.pages) if page.label in wanted]
        title = f"{booklet.title}: {stamp(amendment, self.language)}"
        return extract(self.cover(booklet, amendment), self._bound(booklet, proof), indexes, title)
