"""Works out a booklet's next edition: which sheets differ, and what its record then holds. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from linebook.editions.printing import BookletPrinter
from linebook.editions.stamping import Stamper, sheet_of
from linebook.editions.status import status as edition_status
from linebook.model.editions import FORMAT, Amendment, Edition, Leaf, Printing, Swap
from linebook.pdf.overflow import locating
from linebook.problems import LinebookError


@dataclass(frozen=True)
class Release:
    booklet: str
    edition: Edition
    amendment: Amendment | None
    """None if only a language was added to the record."""
    sheets: dict[str, bytes]
    """The replacement sheets, by language."""


def _differing(stamper: Stamper, edition: Edition, old: Printing) -> set[str]:
    now = stamper.proof(edition.amendments, old.pages).fingerprints
    before = {label: leaf.fingerprint for label, leaf in old.pages.items()}
    return {sheet_of(label) for label in before.keys() | now.keys() if before.get(label) != now.get(label)}


def next_edition(booklet: str, printers: Sequence[BookletPrinter], wanted: Amendment) -> Release | None:
    """`wanted` gives the amendment's date and reference. Each language has a printer. None if nothing changed."""
    publication = printers[0].publication
    with locating(publication.book, publication.book.print_named(booklet).document):
        return _next_edition(booklet, printers, wanted)


def _next_edition(booklet: str, printers: Sequence[BookletPrinter], wanted: Amendment) -> Release | None:
    publication = printers[0].publication
    status = edition_status(publication.book_facts, booklet)
    stampers = {
        printer.publication.language.code: Stamper(printer.typesetter, printer.publication.booklet(booklet))
        for printer in printers
    }
    old = status.edition.printings if status else {}
    differing = {
        code: _differing(each, status.edition, old[code]) for code, each in stampers.items() if status and code in old
    }
    amendments, amendment = status.edition.amendments if status else [], None
    if not status or status.unreleased or any(differing.values()):
        if amendments and wanted.effective < amendments[-1].effective:
            raise LinebookError(
                f"the edition of {booklet} before this one takes effect on {amendments[-1].effective}, which is later\n"
                "  give that day or a later one with --date"
            )
        amendment = replace(wanted, number=len(amendments), changes=status.unreleased if status else [], swaps={})
        amendments = [*amendments, amendment]
    elif stampers.keys() <= old.keys():
        return None
    printings, sheets, latest = {} if amendment else dict(old), {}, len(amendments) - 1
    for printer, (code, stamper) in zip(printers, stampers.items(), strict=True):
        if code not in old:
            printings[code] = stamper.printing(stamper.proof(amendments, {}), {}, latest)
        elif amendment:
            leaves, whole = _leaves(stamper, old[code], differing[code], amendment)
            proof = stamper.proof(amendments, leaves)
            printings[code] = new = stamper.printing(proof, leaves, latest)
            kept = {label for label, leaf in new.pages.items() if leaf.amendment < latest}
            remove, insert = (
                list(dict.fromkeys(sheet_of(label) for label in each.pages if label not in kept))
                for each in (old[code], new)
            )
            amendment.swaps[code] = Swap(remove, insert, whole)
            sheets[code] = printer.replacement(stamper.booklet, proof, amendment)
    return Release(
        booklet, Edition(FORMAT, amendments, printings, publication.book_facts.printed(booklet)), amendment, sheets
    )


def _leaves(stamper: Stamper, old: Printing, differing: set[str], amendment: Amendment) -> tuple[dict[str, Leaf], bool]:
    """Return the stamp and bars of each page, and whether the whole booklet is reissued."""
    sheets = {sheet_of(page.label) for page in stamper.body}
    # When no fact has changed and most sheets have, the look has: keeping the few others would save nothing.
    whole = sheets <= differing or (not amendment.changes and len(sheets & differing) > 0.75 * len(sheets))
    bars = stamper.bars(old)
    return {
        label: Leaf(amendment.number, bars=bars.get(label, []))
        if whole or sheet_of(label) in differing
        else old.pages[label]
        for label in (page.label for page in stamper.body)
    }, whole
