"""Prints a booklet with the stamps of its edition, and an amendment's replacement sheets."""

from functools import partial

from linebook.cache.reads import Files
from linebook.documents.booklet import Booklet
from linebook.documents.catalogue import Catalogue
from linebook.editions.history import change_list, page_ranges, pages_on, replacement_path, stamp
from linebook.editions.stamping import Proof, Stamper
from linebook.editions.status import status as edition_status
from linebook.model.editions import Amendment
from linebook.pdf.binding import bind, extract
from linebook.pdf.folding import folded
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press


class BookletPrinter:
    def __init__(self, publication: Catalogue, press: Press) -> None:
        self.publication, self.press, self.language = publication, press, publication.language
        self.typesetter = Typesetter(publication.templates, press)

    def booklet(self, booklet: Booklet) -> Files:
        status = edition_status(self.publication.book_facts, booklet.id)
        proof = Stamper(self.typesetter, booklet).current(status)
        bound = self._bound(booklet, proof)
        files = {booklet.path: bound, f"pdf/{booklet.id}-fold.pdf": folded(bound, booklet.title)}
        if status and (latest := status.edition.latest).swaps.get(self.language.code) and not status.unreleased:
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
            remove=page_ranges(pages_on(swap.remove)),
            insert=page_ranges(pages_on(swap.insert)),
            sheets=len(swap.insert),
            data={"lead": "", "changes": change_list(amendment.changes, booklet.document, self.language)},
        )
        wanted = set(pages_on(swap.insert))
        indexes = [index for index, page in enumerate(proof.pages) if page.label in wanted]
        [cover] = self.typesetter.lay_out(html(blank=False))
        if len(cover.pages) % 2:  # the sheets must keep their sides
            [cover] = self.typesetter.lay_out(html(blank=True))
        return extract(cover.pdf, self._bound(booklet, proof), indexes, f"{booklet.title}: {name}")
