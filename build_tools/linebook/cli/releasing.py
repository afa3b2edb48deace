"""The command that releases amendments, and takes them back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from linebook.cli.common import config_file, config_option, from_here, known, sound, typed
from linebook.model.scalars import parse_date
from linebook.problems import LinebookError

if TYPE_CHECKING:
    from linebook.editions.release import Release, Releaser
    from linebook.model.book import Book
    from linebook.model.editions import Amendment


@click.command()
@config_option
@click.option("--only", metavar="ID", multiple=True, help="Release just this booklet.")
@click.option("--reference", default="", help="The amendment's reference number.")
@click.option("--date", "--effective", "day", callback=typed(parse_date), help="Its first day. By default today.")
@click.option("--note", default="", help="A sentence for the cover of the replacement sheets.")
@click.option("--invented", is_flag=True, help="Mark the amendment as made up.")
@click.option("--reissue", is_flag=True, help="Replace every sheet, in today's look, even if no fact has changed.")
@click.option("--withdraw", metavar="N", type=int, help="Take back an amendment that is not yet in force.")
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the sheets go. By default releases/.",
)
@click.option("--dry-run", is_flag=True, help="Say what would be released, and write nothing.")
def release(
    only: tuple[str, ...],
    reference: str,
    day: date | None,
    note: str,
    invented: bool,
    reissue: bool,
    withdraw: int | None,
    output: Path | None,
    dry_run: bool,
) -> None:
    """Record an amendment for each changed booklet, keep its pages, and make its replacement sheets."""
    from concurrent.futures import ThreadPoolExecutor

    from linebook.machine import core_count
    from linebook.model.editions import Amendment

    if withdraw is not None and (day or reference or note or reissue):
        raise click.UsageError("--withdraw takes only --only, --output and --dry-run")
    with _alone(config_file().parent):
        book = sound().data
        known("--only", only, book.booklets)
        wanted, ids = Amendment(0, day or book.day, reference, note, invented), list(dict.fromkeys(only))
        with ThreadPoolExecutor(1 + core_count() // 2) as threads, _releaser(book) as releaser:
            if withdraw is None:
                found = threads.map(lambda id_: releaser.release(id_, wanted, reissue=reissue), ids or book.booklets)
            else:
                found = (releaser.withdraw(*each) for each in _released_together(book, withdraw, ids))
            _finish([each for each in found if each], releaser, output or book.settings.root / "releases", dry_run)


@contextmanager
def _alone(root: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    try:
        lock = FileLock(root / ".cache" / "release.lock", blocking=False).acquire()
    except Timeout:
        raise LinebookError("another release of this book is running\n  wait for it, and run this again") from None
    with lock:
        yield


@contextmanager
def _releaser(book: "Book") -> Iterator["Releaser"]:
    from contextlib import closing

    from linebook.cache.store import Cache
    from linebook.documents.catalogue import Catalogue
    from linebook.editions.archive import Archive
    from linebook.editions.printing import BookletPrinter
    from linebook.editions.release import Releaser
    from linebook.pdf.press import Press
    from linebook.pdf.workers import Workers

    with Workers() as workers, closing(Archive(book)) as archive:
        workers.start(warm=False)
        press = Press(Cache.of(book.settings.root), workers)
        yield Releaser([BookletPrinter(Catalogue(book, code), press, archive) for code in book.settings.languages])


def _released_together(book: "Book", number: int, only: Sequence[str]) -> list[tuple[str, int]]:
    """Return each booklet with the number that it has for the pending amendment which is meant."""
    from linebook.editions.status import record_id

    live = [(x, each) for x in only or book.booklets if (id_ := record_id(book, x)) for each in book.editions[id_].live]
    numbered = [(id_, each) for id_, each in live if each.number == number]
    pending = [(id_, each) for id_, each in numbered if each.effective > book.day]
    if numbered and not pending:
        message = f"amendment {number} has been in force since {numbered[0][1].effective}"
        raise LinebookError(f"{message}\n  undo it in the sources, and release that as a new amendment")
    if not pending:
        offers = ", ".join(f"{each.number} of {id_}" for id_, each in live if each.effective > book.day)
        raise LinebookError(f"there is no pending amendment {number}\n  pending are: {offers or 'none'}")
    if len(releases := {(each.effective, each.reference, each.note) for _, each in pending}) > 1:
        offers = ", ".join(f"{id_} (from {each.effective})" for id_, each in pending)
        raise LinebookError(f"several releases have an amendment {number}: {offers}\n  choose with --only")
    sources = {each.sources for _, each in pending}
    same = [(x, each) for x, each in live if (each.effective, each.reference, each.note) in releases]
    return list(
        {**{x: each.number for x, each in same if each.sources in sources}, **{x: number for x, _ in pending}}.items()
    )


def _finish(releases: Sequence["Release"], releaser: "Releaser", output: Path, dry_run: bool) -> None:
    from linebook.editions.status import record_id
    from linebook.model.editions import edition_text
    from linebook.project.files import write_files

    book, shelf = releaser.book, releaser.binder.shelf
    endings = {code: f"-{code}" for code in book.settings.languages} | {book.settings.language: ""}
    files: dict[Path, str | bytes] = {shelf.folder / name: data for name, data in shelf.new.items() if releases}
    stale: list[Path] = []
    for each in releases:
        stem = f"{each.booklet}-amendment"
        for amendment in each.withdrawn:
            click.echo(f"{each.booklet}: amendment {amendment.number}, for {amendment.effective}, is withdrawn")
            stale += (output / f"{stem}-{amendment.number}{ending}.pdf" for ending in endings.values())
        for amendment in filter(None, [each.amendment, *each.remade]):
            sheets = each.sheets if amendment is each.amendment else releaser.sheets(amendment)
            paths = {output / f"{stem}-{amendment.number}{endings[code]}.pdf": pdf for code, pdf in sheets.items()}
            click.echo("\n".join(_told(each, amendment, releaser, list(paths))))
            files |= paths
        if not each.amendment and not each.withdrawn:
            click.echo(f"{each.booklet}: unchanged; its record is brought up to date")
        if former := record_id(book, each.booklet):
            kept = {amendment.issued for amendment in each.edition.amendments}
            stale += (
                shelf.folder / x.issued for x in book.editions[former].amendments if x.issued and x.issued not in kept
            )
            stale += [book.edition_file(former)] if former != each.booklet or not each.edition.amendments else []
    # The records come last: if this is cut short, running it again finds the booklets still unreleased.
    files |= {book.edition_file(x.booklet): edition_text(x.edition) for x in releases if x.edition.amendments}
    if not any(each.amendment or each.withdrawn for each in releases):
        click.echo("Nothing has changed since the last release.")
    elif any(each.withdrawn for each in releases):
        click.echo("Tell whoever holds sheets of a withdrawn amendment to destroy them.")
    if releases and dry_run:
        click.echo("Nothing was written.")
    elif releases:
        write_files(files, overwrite=True)
        for path in stale:
            path.unlink(missing_ok=True)
        click.echo(f"Commit {from_here(book.settings.content / 'editions')} with the change.")


def _told(release: "Release", amendment: "Amendment", releaser: "Releaser", paths: Sequence[Path]) -> Iterator[str]:
    from linebook.editions.history import page_ranges, pages_on
    from linebook.words.changes import ChangeWriter, styled

    language = releaser.printers[0].language
    name = f"amendment {amendment.number}" if amendment.number else "first edition"
    anew = "" if amendment.replaces is None else f", in place of amendment {amendment.replaces}"
    yield f"{release.booklet}: {name}, in effect from {amendment.effective}{anew}"
    for change in amendment.changes if release.withdrawn else ():  # the editor has not seen them parted like this
        yield f"  {'! ' if change.relaxes else ''}{styled(ChangeWriter(language).sentence(change), 'text')}"
    if (swap := amendment.swaps.get(language.code)) and swap.whole:
        yield "  the whole booklet is reissued"
    elif swap:
        yield f"  remove {', '.join(page_ranges(pages_on(swap.remove)))}"
        yield f"  insert {', '.join(page_ranges(pages_on(swap.insert)))}"
    yield from (f"  {from_here(path)}" for path in paths)
