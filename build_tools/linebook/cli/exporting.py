"""Commands that hand the book's data to other tools."""

import json
from pathlib import Path

import click

from linebook.cli.common import config_option, sound_book
from linebook.exchange.files import write_files


@click.group()
@config_option
def export() -> None:
    """Write the book's data for other tools."""


@export.command("json")
@config_option
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="By default standard output.")
@click.option("--language", help="Take prose in this language instead of theme.language.")
def export_json(output: Path | None, language: str | None) -> None:
    """Everything, with the derived route tables and distances."""
    from linebook.exchange.json_export import book_json

    book = sound_book(quiet=True)
    text = json.dumps(book_json(book, language or book.settings.language), ensure_ascii=False, indent=1) + "\n"
    if output:
        write_files({output: text}, overwrite=True)
    else:
        click.echo(text, nl=False)


@export.command("schema")
@click.option("-o", "--output", type=click.Path(file_okay=False, path_type=Path), default=".vscode/schema")
@click.option("--reference", "as_reference", is_flag=True, help="Print the format reference instead.")
def export_schema(output: Path, as_reference: bool) -> None:
    """The JSON Schemas that give completion in an editor. Renew them after upgrading linebook."""
    from linebook.exchange.schema import reference, schema_files

    if as_reference:
        click.echo(reference(), nl=False)
    else:
        write_files({output / name: text for name, text in schema_files().items()}, overwrite=True)
