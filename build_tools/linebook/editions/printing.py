"""The PDFs of a booklet: the edition in force, the coming ones, their replacement sheets, and a draft."""

from functools import partial

from linebook.cache.reads import Files
from linebook.compare.book_facts import facts_of_book
from linebook.days.railway import Railway, railway_of
from linebook.documents.booklet import Booklet
from linebook.documents.catalogue import Catalogue
from linebook.documents.holders import holders
from linebook.editions.binder import Binder
from linebook.editions.history import (
    change_list,
    edition_path,
    page_ranges,
    pages_on,
    release_words,
    replacement_path,
    stamp,
)
from linebook.editions.stamping import Proof, Stamper
from linebook.editions.status import EditionStatus
from linebook.editions.status import status as edition_status
from linebook.model.formats.editions import Amendment, Edition
from linebook.model.loaded.book import Book
from linebook.pdf.binding import bind, extract, joined
from linebook.pdf.folding import folded
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press


class BookletPrinter:
    def __init__(self, publication: Catalogue, press: Press, archive: Railway | None = None) -> None:
        """`publication` has the book that a draft or a new amendment is laid out from."""
        self.publication, self.press, self.language = publication, press, publication.language
        self.typesetter = Typesetter(publication.templates, press)
        self.railway = archive or railway_of(publication.book)
        self.binder = Binder(self.railway.archive.shelf)

    def of(self, book: Book) -> "BookletPrinter":
        return BookletPrinter(self.publication.of(book), self.press, self.railway)

    def booklet(self, booklet: Booklet) -> Files:
        return self.files(booklet.id)

    def files(self, booklet: str) -> Files:
        status = edition_status(facts_of_book(self.publication.book), booklet)
        if status and not status.unreleased:
            return self.issued(booklet, status)
        return (self.issued(booklet, status) if status else {}) | self.unreleased(booklet, status)

    def issued(self, booklet: str, status: EditionStatus) -> Files:
        """Return a booklet's editions. The first also stands at the usual address, unless a draft takes that."""
        files = self.editions(booklet, status)
        return files if status.unreleased else files | self.usual(booklet, status, files)

    def editions(self, booklet: str, status: EditionStatus) -> Files:
        """Return the edition in force and the coming ones, with their replacement sheets."""
        files = Files()
        for amendment in status.shown:
            files |= self._edition(booklet, status, amendment)
        return files

    @staticmethod
    def usual(booklet: str, status: EditionStatus, editions: Files) -> Files:
        return _at_its_usual_address(booklet, editions[edition_path(booklet, status.shown[0].number)])

    def unreleased(self, booklet: str, status: EditionStatus | None) -> Files:
        """Lay a booklet out from today's sources. In a book that has releases, that is a draft."""
        made = self.publication.booklet(booklet)
        printing = status.edition.printings.get(self.language.code) if status else None
        stamper = Stamper(self.typesetter, made, follows=printing)
        proof = stamper.current(status) if status else stamper.proof([], {}, draft=bool(self.railway.releases))
        return _at_its_usual_address(booklet, self._bound(made, proof))

    def _edition(self, booklet: str, status: EditionStatus, amendment: Amendment) -> Files:
        code, edition = self.language.code, self.binder.at(status.edition, amendment)
        assert edition
        whole = self.binder.booklet(edition, code)
        sheets = self.binder.replacement(amendment, code, stamp(amendment, self.language))
        if whole is None or (sheets is None and code in amendment.swaps):
            whole, sheets = self._reprint(booklet, edition)
        files = {edition_path(booklet, amendment.number): whole}
        return files | ({replacement_path(booklet, amendment.number): sheets} if sheets else {})

    def _reprint(self, booklet: str, edition: Edition) -> tuple[bytes, bytes | None]:
        """Lay out an edition whose pages were not kept: one of format 1, or one in a language added since."""
        amendment = edition.latest
        if amendment.sources:
            catalogue = self.publication.of(self.railway.archive.book(amendment.sources))
            made = catalogue.booklet(amendment.former_id or booklet)
        else:  # it is shown only while today's sources still say the same
            catalogue = self.publication.of(self.railway.sources)
            made = catalogue.booklet(booklet)
        typesetter = Typesetter(catalogue.templates, self.press)
        stamper = Stamper(typesetter, made, follows=edition.printings.get(self.language.code))
        proof = stamper.current(EditionStatus(edition, []))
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
            release=release_words(amendment, self.language),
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

    def receipt(self, booklet: Booklet, amendment: Amendment) -> bytes:
        """Return the sheet on which a booklet's holders sign for an amendment."""
        edition = stamp(amendment, self.language)
        html = self.publication.templates.render(
            "print/receipt.html",
            booklet=booklet,
            edition=edition,
            amendment=amendment,
            release=release_words(amendment, self.language),
            holders=holders(self.publication.book.holders_of(booklet.id), self.language),
        )
        return joined([self.typesetter.lay_out(html)[0].pdf], f"{booklet.title}: {edition}", self.language.code)

    def replacement(self, booklet: Booklet, proof: Proof, amendment: Amendment) -> bytes:
        """Return an amendment's sheets out of a whole proof, behind their cover."""
        wanted = set(pages_on(amendment.swaps[self.language.code].insert))
        indexes = [index for index, page in enumerate(proof.pages) if page.label in wanted]
        title = f"{booklet.title}: {stamp(amendment, self.language)}"
        return extract(self.cover(booklet, amendment), self._bound(booklet, proof), indexes, title, self.language.code)


def _at_its_usual_address(booklet: str, pdf: bytes) -> Files:
    return {f"pdf/{booklet}.pdf": pdf, f"pdf/{booklet}-fold.pdf": folded(pdf)}
