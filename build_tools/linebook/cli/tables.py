"""Commands that take spreadsheets in and hand them out."""

from pathlib import Path

import click

from linebook.cli.common import config_file, config_option, report, sound_book
from linebook.exchange.files import write_files
from linebook.problems import Invalid, Problem, counted

KINDS = ("places", "speeds", "gradients", "crossings", "clearances", "brake-table")


@click.command("table")
@config_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--id", "id_", metavar="ID", help="The line or brake table. By default the file's name, or the only line."
)
@click.option("--kind", type=click.Choice(KINDS, case_sensitive=False), help="By default the headings tell.")
@click.option("--sheet", metavar="NAME", help="The sheet to take from a workbook that has several tables.")
@click.option("--replace", is_flag=True, help="Remove the entries that are not in the sheet.")
@click.option("--dry-run", is_flag=True, help="Show the changes as a diff, and write nothing.")
def import_table(
    file: Path, id_: str | None, kind: str | None, sheet: str | None, replace: bool, dry_run: bool
) -> None:
    """A spreadsheet of places, speeds, gradients, crossings, clearances or brake percentages."""
    from linebook.exchange.tables import importer
    from linebook.exchange.tables.words import Words
    from linebook.model.settings import load_settings
    from linebook.publish.assets import search_path

    settings, problems = load_settings(config_file(), []), list[Problem]()
    words = Words(search_path(settings.root, "templates"))
    try:
        outcome = importer.import_table(
            file, settings, words, problems, id_=id_, kind=kind, sheet=sheet, replace=replace
        )
    except Invalid as error:
        raise click.BadParameter(str(error), param_hint="--id") from None
    if not dry_run:
        write_files(outcome.files, overwrite=True)
    if problems:
        report(sorted(set(problems)))
    click.echo("\n".join(outcome.summary + (outcome.diff if dry_run else [])))
    if names := ", ".join(source.name for source, _ in outcome.edited):
        click.echo(f"Would write {names}." if dry_run else f"Wrote {names}. Now run linebook check.")
    else:
        click.echo("No file changes.")


@click.command("csv")
@config_option
@click.option("-o", "--output", type=click.Path(file_okay=False, path_type=Path), default="csv", show_default=True)
@click.option("--language", help="Take headings, delimiter and decimal mark from this instead of theme.language.")
@click.option("--force", is_flag=True, help="Overwrite files that were edited, or that no export wrote.")
def export_csv(output: Path, language: str | None, force: bool) -> None:
    """The tables that `import table` takes, a file each."""
    from linebook.exchange.tables.exporter import Exporter, write_export
    from linebook.exchange.tables.words import Words
    from linebook.publish.assets import search_path
    from linebook.publish.language import Language

    book = sound_book(quiet=True)
    chosen = Language((language or book.settings.language).lower(), book.settings.root)
    files = Exporter(Words(search_path(book.settings.root, "templates")), chosen.code, chosen.point).files(book)
    write_export(output, files, force=force)
    click.echo(f"Wrote {counted(len(files), 'table')} to {output}.")
