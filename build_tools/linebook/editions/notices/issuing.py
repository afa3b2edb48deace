"""Issues the next operating notice, and keeps it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from linebook.days.railway import Railway, railway_of
from linebook.days.shelf import Shelf
from linebook.documents.catalogue import Catalogue
from linebook.editions.notices.items import Item, ItemFinder
from linebook.editions.notices.marking import KeptItem, Mark, Marked, digest_of, marked
from linebook.editions.notices.paper import sheet_of
from linebook.model.formats.operating_notices import OperatingNotice, operating_notices_text
from linebook.model.loaded.book import Book
from linebook.pdf.binding import joined, underlaid, with_print_settings
from linebook.pdf.overflow import CutOff
from linebook.pdf.pages import Typesetter
from linebook.pdf.press import Press
from linebook.problems import LinebookError
from linebook.write.files import write_files

_ITEMS = "items.json"
_LONGEST = 366


@dataclass(frozen=True)
class NoticeResult:
    """What `linebook notice` issued, or in a dry run would issue."""

    notice: OperatingNotice | None
    """None if the period has its notice, and nothing has changed since."""
    items: list[tuple[str, Mark, str]]
    """Each one's number, its mark and its words."""
    files: list[Path]
    warnings: list[str]
    papers: dict[str, bytes] = field(default_factory=dict, repr=False)
    """What those files hold, by their names. A dry run has them too."""


@cache
def _kept() -> TypeAdapter[list[KeptItem]]:
    return TypeAdapter(list[KeptItem])


def next_notice(issued: Sequence[OperatingNotice], first: date, last: date | None, today: date) -> OperatingNotice:
    """Days that have their notice already get a supplement to it."""
    if last and last < first:
        raise LinebookError(f"the notice would end on {last}, before it begins\n  correct --from or --to")
    if last and (last - first).days >= _LONGEST:
        raise LinebookError(f"{first} to {last} is more than a year\n  correct --from or --to")
    number = len(issued) + 1
    for each in reversed(issued):
        if not each.supplements and each.first <= first <= each.last and (last or first) <= each.last:
            return OperatingNotice(number, each.first, each.last, today, supplements=each.number)
    return OperatingNotice(number, first, last or first + timedelta(6), today)


def _before(issued: Sequence[OperatingNotice], notice: OperatingNotice) -> OperatingNotice | None:
    """Return the last word on the period of a supplement, or on the period before that of a notice."""
    if notice.supplements:
        return [each for each in issued if notice.supplements in (each.number, each.supplements)][-1]
    earlier = (each for each in issued if each.first <= notice.first)
    return max(earlier, key=lambda each: (each.first, each.number), default=None)


def issue(book: Book, notice: OperatingNotice, press: Press, output: Path, *, dry_run: bool) -> NoticeResult:
    """`book` was opened for the notice's first day."""
    railway = railway_of(book)
    railway.refuse_lost()
    shelf, languages = railway.archive.shelf, book.settings.languages
    finders = {x: ItemFinder(railway, Catalogue(book, x), notice.first, notice.last) for x in languages}
    items = {code: finder.items() for code, finder in finders.items()}
    main = items[languages[0]]

    before = _before(book.operating_notices, notice)
    earlier = _kept().validate_json(shelf.get(before.file)[_ITEMS]) if before else []
    if before and notice.last < before.last:  # what begins later is not withdrawn by being left out here
        earlier = [each for each in earlier if each.first <= notice.last]
    printed, unprinted = marked(main, earlier, notice.first, is_a_supplement=bool(notice.supplements))
    warnings = list(_warnings(railway, notice))
    if notice.supplements and not printed:
        return NoticeResult(None, [], [], warnings)

    pdfs = {code: _pdf(notice, finders[code], items[code], printed, press) for code in languages}
    kept = [*unprinted.values(), *(_to_keep(each, items, notice) for each in printed if each.order is not None)]
    members = {f"{code}.pdf": pdf for code, pdf in pdfs.items()} | {_ITEMS: _kept().dump_json(kept)}
    name = shelf.put(f"notice-{notice.number}", members)
    notice = replace(notice, file=name, checksum=shelf.checksum(name))

    endings = {code: "" if code == languages[0] else f"-{code}" for code in languages}
    papers = {output / f"notice-{notice.number}{endings[code]}.pdf": pdf for code, pdf in pdfs.items()}
    if not dry_run:
        # The record comes last: if this is cut short, running it again issues the same number.
        record = operating_notices_text([*book.operating_notices, notice])
        write_files({shelf.folder / name: shelf.new[name], **papers, book.notices_file: record}, overwrite=True)
    listed = [(each.number, each.mark, _words(each, main, languages[0])) for each in printed]
    return NoticeResult(notice, listed, list(papers), warnings, {path.name: pdf for path, pdf in papers.items()})


def _words(each: Marked, items: Sequence[Item], language: str) -> str:
    if each.order is not None:
        return items[each.order].words
    assert each.before
    return each.before.words.get(language, "")


def _to_keep(each: Marked, items: dict[str, list[Item]], notice: OperatingNotice) -> KeptItem:
    assert each.order is not None
    item = next(iter(items.values()))[each.order]
    words = {code: own[each.order].words for code, own in items.items()}
    return KeptItem(
        item.section, item.known_by, digest_of(item), item.first, item.last, notice.number, each.number, words
    )


def _pdf(
    notice: OperatingNotice, finder: ItemFinder, items: Sequence[Item], printed: Sequence[Marked], press: Press
) -> bytes:
    catalogue = finder.catalogues[0]
    sheet = sheet_of(notice, finder, items, printed)
    typesetter = Typesetter(catalogue.templates, press)
    try:
        laid = typesetter.sheet(sheet)
    except CutOff as error:
        raise error.located(catalogue.book, catalogue.book.settings.options) from None
    pdf = joined([each.pdf for each in laid], f"{sheet.title}: {sheet.subject}", finder.language.code)
    return underlaid(pdf, lambda pages: typesetter.date(notice.issued_on, pages).pdf)


def _warnings(railway: Railway, notice: OperatingNotice) -> Iterator[str]:
    if notice.last < notice.issued_on:
        yield f"these days are over. The notice says that it was issued only on {notice.issued_on}"
    if railway.unreleased:
        yield "the sources hold changes that are not released, and the notice has none of those"
    later = (x for x in railway.sources.operating_notices if not x.supplements and x.first > notice.last)
    for each in later if notice.supplements else ():
        yield f"notice {each.number} is issued too. If this concerns it, run: linebook notice --from {each.first}"


def pdf_of(notice: OperatingNotice, shelf: Shelf, language: str) -> bytes:
    """A language that was added since gets the one that came first."""
    members = shelf.get(notice.file)
    name = f"{language}.pdf" if f"{language}.pdf" in members else next(iter(members))
    return with_print_settings(members[name], name.removesuffix(".pdf"))
