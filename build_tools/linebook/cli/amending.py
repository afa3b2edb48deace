"""The command that says what changed."""

import json
from pathlib import Path

import click

from linebook.cli.common import config_option, sound


@click.command()
@config_option
@click.argument("revision", metavar="[REV]", default="HEAD")
@click.option("--format", "style", type=click.Choice(["text", "markdown", "json"]), default="text")
@click.option("--language", help="Write in this language instead of theme.language.")
@click.option(
    "--pages",
    metavar="FILE.pdf",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write each changed page, old beside new.",
)
def diff(revision: str, style: str, language: str | None, pages: Path | None) -> None:
    """Say what changed since a git revision, in railway terms. By default since the last commit."""
    from linebook.project.revision import UnknownRevision
    from linebook.words import report as change_report
    from linebook.words.language import Language

    if pages and pages.suffix.lower() != ".pdf":
        raise click.BadParameter("give a name that ends in .pdf", param_hint="--pages")
    book = sound(quiet=True)
    speech = Language.of(book.data.settings, language)
    try:
        changes = [(each.details, each.booklets) for each in book.diff(revision, language=language, pages=pages)]
    except UnknownRevision as error:
        raise click.BadParameter(str(error), param_hint="REV") from None
    if style == "json":
        click.echo(json.dumps(change_report.as_json(changes, speech), ensure_ascii=False, indent=1))
    else:
        click.echo(change_report.as_lines(changes, speech, "markdown" if style == "markdown" else "text"))
