"""Commands that say what changed, and that release it."""

import json
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from datetime import date
from os.path import relpath
from pathlib import Path
from typing import TYPE_CHECKING

import click

from linebook.cli.common import config_option, known, sound, typed
from linebook.model.scalars import parse_date

if TYPE_CHECKING:
    from linebook.editions.release import Release


@click.command()
@config_option
@click.argument("revision", metavar="[REV]", default="HEAD")
@click.option("--format", "style", type=click.Choice(["text", "markdown", "json"]), default="text")
@click.option("--language", help="Write in this language instead of theme.language.")
def diff(revision: str, style: str, language: str | None) -> None:
    """Say what changed since a git revision, in railway terms. By default since the last commit."""
    from linebook.project.revision import UnknownRevision
    from linebook.words import report as change_report
    from linebook.words.language import Language

    book = sound(quiet=True)
    speech = Language(language or book.data.settings.language, book.data.settings.root)
    try:
        changes = [(each.details, each.booklets) for each in book.diff(revision, language=language)]
    except UnknownRevision as error:
        raise click.BadParameter(str(error), param_hint="REV") from None
    if style == "json":
        click.echo(json.dumps(change_report.as_json(changes, speech), ensure_ascii=False, indent=1))
    else:
        click.echo(change_report.as_lines(changes, speech, "markdown" if style == "markdown" else "text"))


@click.command()
@config_option
@click.option("--only", metavar="ID", multiple=True, help="Release just this booklet.")
@click.option("--reference", default="", help="The amendment's reference number.")
@click.option("--date", "--effective", "day", callback=typed(parse_date), help="Its first day. By default today.")
@click.option("--note", default="", help="A sentence for the cover of the replacement sheets.")
@click.option("--invented", is_flag=True, help="Mark the amendment as made up.")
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
    output: Path | None,
    dry_run: bool,
) -> None:
    """Record an amendment for each changed booklet, and make its replacement sheets."""
    from linebook.build.printer import Printer
    from linebook.cache.store import Cache
    from linebook.editions.release import next_edition
    from linebook.model.editions import Amendment, edition_text
    from linebook.pdf.press import Press
    from linebook.pdf.workers import Workers
    from linebook.project.files import write_files
    from linebook.site.publication import Publication

    book = sound().data
    settings, wanted = book.settings, Amendment(0, day or book.day, reference, note, invented)
    known("--only", only, book.booklets)
    with Workers() as workers, ExitStack() as stack:
        workers.start(warm=False)
        press = Press(Cache.of(settings.root), workers)
        printers = [Printer(Publication(book, code), press) for code in settings.languages]
        for printer in printers:
            stack.callback(printer.close)
        found = printers[0].threads.map(
            lambda id_: next_edition(id_, printers, wanted), dict.fromkeys(only or book.booklets)
        )
        releases = [each for each in found if each]
    endings = {code: f"-{code}" for code in settings.languages} | {settings.language: ""}
    files: dict[Path, str | bytes] = {}
    for each in releases:
        paths = {
            code: (output or settings.root / "releases")
            / f"{each.booklet}-amendment-{each.edition.latest.number}{endings[code]}.pdf"
            for code in each.sheets
        }
        # The record comes last: if this is cut short, running it again finds the booklet still unreleased.
        files |= {paths[code]: pdf for code, pdf in each.sheets.items()}
        files[book.edition_file(each.booklet)] = edition_text(each.edition)
        click.echo("\n".join(_told(each, settings.language, list(paths.values()))))
    if not releases:
        click.echo("Nothing has changed since the last release.")
    elif dry_run:
        click.echo("Nothing was written.")
    else:
        write_files(files, overwrite=True)
        click.echo(f"Commit {relpath(settings.content / 'editions')} with the change.")


def _told(release: "Release", language: str, paths: Sequence[Path]) -> Iterator[str]:
    from linebook.editions.history import page_ranges, pages_on

    amendment = release.amendment
    if amendment is None:
        yield f"{release.booklet}: unchanged; its pages in a new language are recorded"
    elif not amendment.number:
        yield f"{release.booklet}: first edition, in effect from {amendment.effective}"
    else:
        yield f"{release.booklet}: amendment {amendment.number}, in effect from {amendment.effective}"
        if (swap := amendment.swaps.get(language)) and swap.whole:
            cause = "the changes have" if amendment.changes else "a change of template, labels or fonts has"
            yield f"  {cause} moved everything, so the whole booklet is reissued"
        elif swap:
            yield f"  remove {', '.join(page_ranges(pages_on(swap.remove)))}"
            yield f"  insert {', '.join(page_ranges(pages_on(swap.insert)))}"
        yield from (f"  {relpath(path)}" for path in paths)
