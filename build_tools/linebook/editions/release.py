"""Works out a booklet's next edition, or takes one back. Nothing is written here."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from linebook.compare.book_facts import BookFacts
from linebook.editions.amending import amended_printing, whole_printing
from linebook.editions.binder import Issue
from linebook.editions.history import stamp
from linebook.editions.merging import merged, renamed
from linebook.editions.pending import came_along, standing_alone
from linebook.editions.printing import BookletPrinter
from linebook.editions.sources import Files, files_of
from linebook.editions.status import changes_since
from linebook.editions.status import status as edition_status
from linebook.model.book import Book
from linebook.model.editions import FORMAT, Amendment, Edition
from linebook.pdf.overflow import locating
from linebook.problems import LinebookError
from linebook.project.revision import book_at, last_commit_of
from linebook.words.changes import ChangeWriter, styled


@dataclass(frozen=True)
class Release:
    booklet: str
    edition: Edition
    amendment: Amendment | None
    """None if the record changes without one."""
    sheets: dict[str, bytes]
    """Its replacement sheets, by language."""
    remade: list[Amendment] = field(default_factory=list)
    """The pending amendments that were made anew after it."""
    withdrawn: list[Amendment] = field(default_factory=list)


class Releaser:
    """Each language has a printer, and all share one archive."""

    def __init__(self, printers: Sequence[BookletPrinter]) -> None:
        self.printers, first = printers, printers[0]
        self.book, self.book_facts = first.publication.book, first.publication.book_facts
        self.sources, self.binder = first.archive.sources, first.binder

    @cached_property
    def _today(self) -> str:
        released = [each.latest for each in self.book.editions.values() if each.latest.sources]
        like = max(released, key=lambda each: each.effective).sources if released else ""
        return self.sources.put(files_of(self.book), like)

    def release(self, booklet: str, wanted: Amendment, *, reissue: bool = False) -> Release | None:
        """`wanted` gives the amendment's date and reference. None if nothing changed."""
        with locating(self.book, self.book.print_named(booklet).document):
            if not (status := edition_status(self.book_facts, booklet)):
                entered = self.book.earlier[booklet].entered if booklet in self.book.earlier else []
                if entered and wanted.effective < entered[-1].effective:
                    raise _too_early(booklet, entered[-1])
                return self._told(
                    booklet, self._amended(booklet, Edition(FORMAT, entered, {}, {}), self.book, self._new(wanted))
                )
            edition = self._upgraded(booklet, status.edition, changed=bool(status.unreleased))
            if not status.unreleased and not reissue:
                edition = self._in_all_languages(booklet, edition)
                return Release(booklet, edition, None, {}) if edition != self.book.editions.get(booklet) else None
            if wanted.effective < edition.latest.effective:
                return self._urgent(booklet, edition, wanted, reissue=reissue)
            return self._told(booklet, self._amended(booklet, edition, self.book, self._new(wanted), whole=reissue))

    def _new(self, wanted: Amendment) -> Amendment:
        return replace(wanted, sources=self._today)

    def _told(self, booklet: str, edition: Edition) -> Release:
        return Release(booklet, edition, edition.latest, self.sheets(edition.latest))

    def sheets(self, amendment: Amendment) -> dict[str, bytes]:
        languages = (printer.language for printer in self.printers)
        found = {x.code: self.binder.replacement(amendment, x.code, stamp(amendment, x)) for x in languages}
        return {code: pdf for code, pdf in found.items() if pdf}

    def _amended(self, booklet: str, before: Edition, book: Book, wanted: Amendment, *, whole: bool = False) -> Edition:
        facts = BookFacts(book)
        number = before.amendments[-1].number + 1 if before.amendments else 0
        changes = changes_since(before, facts, booklet) if before.live else []
        amendment = replace(wanted, number=number, changes=changes, swaps={}, former_id="", withdrawn=False)
        replaced = next((each for each in before.amendments if each.number == amendment.replaces), None)
        issue = Issue(facts.printed(booklet), {})
        for today in self.printers:
            printer = BookletPrinter(today.publication.of(book), today.press, today.archive)
            code, made = printer.language.code, printer.publication.booklet(booklet)
            if code in before.printings:
                printing, sheets, swap = amended_printing(printer, made, before, amendment, whole=whole)
            else:
                printing, sheets, swap = whole_printing(printer, made, [*before.amendments, amendment])
            if number:
                amendment.swaps[code] = swap
                sheets = replace(sheets, cover=printer.cover(made, amendment, replaced))
            issue.printings[code], issue.sheets[code] = printing, sheets
        amendments = [*before.amendments, self.binder.keep(booklet, amendment, issue)]
        return Edition(FORMAT, amendments, issue.printings, issue.facts)

    def _upgraded(self, booklet: str, edition: Edition, *, changed: bool) -> Edition:
        """Keep what can be kept of a format 1 edition: its sources, if they are still here or in git."""
        if edition.latest.issued:
            return edition
        sources, facts = ("", edition.facts) if changed else (self._today, self.book_facts.printed(booklet))
        former = edition.latest.former_id if changed else ""
        if changed:
            with (
                suppress(LinebookError),
                book_at(self.book, last_commit_of(self.book.edition_file(former or booklet))) as old,
            ):
                if (id_ := former or booklet) in old.booklets and not changes_since(edition, BookFacts(old), id_):
                    sources, facts = self.sources.put(files_of(old), self._today), BookFacts(old).printed(id_)
        latest = replace(edition.latest, sources=sources, former_id=former)
        latest = self.binder.keep(booklet, latest, Issue(facts, edition.printings))
        return Edition(FORMAT, [*edition.amendments[:-1], latest], edition.printings, facts)

    def _in_all_languages(self, booklet: str, edition: Edition) -> Edition:
        if not (printers := [each for each in self.printers if each.language.code not in edition.printings]):
            return edition
        issue = self.binder.issue(edition.latest)
        for printer in printers:
            made = printer.publication.booklet(booklet)
            code = printer.language.code
            issue.printings[code], issue.sheets[code], _ = whole_printing(printer, made, edition.amendments)
        latest = self.binder.keep(booklet, edition.latest, issue)
        amendments = [latest if each.number == latest.number else each for each in edition.amendments]
        return replace(edition, amendments=amendments, printings=issue.printings)

    def _without(self, booklet: str, edition: Edition, later: Sequence[Amendment]) -> Edition:
        """Return the record with its last amendments withdrawn."""
        numbers = {each.number for each in later}
        amendments = [replace(each, withdrawn=True) if each.number in numbers else each for each in edition.amendments]
        before = replace(edition, amendments=amendments).latest
        if not (then := self.binder.at(edition, before)):
            raise LinebookError(
                f"amendment {before.number} of {booklet} was released by a linebook that did not keep it\n"
                f"  restore {self.book.edition_file(booklet).name} from git as it was before that"
            )
        return replace(then, amendments=amendments)

    def _files(self, booklet: str, amendment: Amendment) -> Files:
        if not amendment.sources:
            raise LinebookError(
                f"the sources of amendment {amendment.number} of {booklet} were not kept\n"
                "  withdraw the pending amendment, and release each change for its own day"
            )
        ending = booklet.removeprefix(id_ := self.book.print_named(booklet).document.id)
        return renamed(
            self.sources.files(amendment.sources), (amendment.former_id or booklet).removesuffix(ending), id_
        )

    def _urgent(self, booklet: str, edition: Edition, wanted: Amendment, *, reissue: bool) -> Release:
        """Put an amendment before the pending ones, and make those anew on top of it."""
        later = [each for each in edition.live if each.effective > wanted.effective]
        if later[0].effective <= self.book.day or later[0] is edition.live[0]:
            raise _too_early(
                booklet, [each for each in later if each.effective <= self.book.day or each is later[0]][-1]
            )
        result = self._without(booklet, edition, later)
        base, now = self._files(booklet, edition.latest), self.sources.files(self._today)
        refusal = f"what changed in {booklet} cannot take effect before amendment {later[0].number}:"
        remedy = f"release it for {later[-1].effective}, or withdraw amendment {later[0].number} first"
        files = merged(base, self._files(booklet, result.latest), now)
        book = standing_alone(self.sources, files, booklet, refusal, remedy)
        made = changes_since(result, BookFacts(book), booklet)
        pending = [change for each in later for change in each.changes]
        if early := came_along(made, changes_since(edition, self.book_facts, booklet), pending):
            words = ChangeWriter(self.printers[0].language)
            listed = "".join(
                f"\n  it would bring this too: {styled(words.sentence(each), 'text')}" for each in early[:5]
            )
            raise LinebookError(f"{refusal}{listed}\n  {remedy}")
        urgent = None
        if made or reissue:
            wanted = replace(wanted, sources=self.sources.put(files, self._today))
            result = self._amended(booklet, result, book, wanted, whole=reissue)
            urgent = result.latest
        result = self._remade(booklet, result, later, base, now, refusal, remedy)
        remade = [each for each in result.live if each.replaces in {old.number for old in later}]
        return Release(booklet, result, urgent, self.sheets(urgent) if urgent else {}, remade, later)

    def _remade(
        self, booklet: str, edition: Edition, later: Sequence[Amendment], base: Files, now: Files, *message: str
    ) -> Edition:
        """Make amendments anew, each with what changed from `base` to `now`."""
        for each in later:
            files = merged(base, self._files(booklet, each), now)
            book = standing_alone(self.sources, files, booklet, *message)
            if changes_since(edition, BookFacts(book), booklet) or not each.changes:
                again = replace(each, sources=self.sources.put(files, each.sources), replaces=each.number)
                edition = self._amended(booklet, edition, book, again, whole=not each.changes)
        return edition

    def withdraw(self, booklet: str, number: int) -> Release:
        """Later amendments are made anew without it. A record left with no edition is to be deleted."""
        status = edition_status(self.book_facts, booklet)
        assert status
        edition = status.edition
        own, *later = (each for each in edition.live if each.number >= number)
        if own is edition.live[0]:
            if later:
                raise LinebookError(
                    f"{booklet} has amendments to that edition\n  withdraw amendment {later[-1].number} first"
                )
            return Release(booklet, replace(edition, amendments=[]), None, {}, withdrawn=[own])
        result = self._without(booklet, edition, [own, *later])
        if later:
            refusal = f"amendment {later[0].number} of {booklet} builds on amendment {number}:"
            base, now = self._files(booklet, own), self._files(booklet, result.latest)
            result = self._remade(booklet, result, later, base, now, refusal, "withdraw the later one first")
        remade = [each for each in result.live if each.replaces in {old.number for old in later}]
        return Release(booklet, result, None, {}, remade, [own, *later])


def _too_early(booklet: str, before: Amendment) -> LinebookError:
    return LinebookError(
        f"the edition of {booklet} before this one takes effect on {before.effective}, which is later\n"
        "  give that day or a later one with --date"
    )
