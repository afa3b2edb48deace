"""The command that imports route tables."""

from pathlib import Path

import click

from linebook.cli.common import config_file, config_option, report
from linebook.exchange.files import write_files
from linebook.problems import Invalid, LinebookError, Problem, counted


@click.command("ttp")
@config_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--id", "id_", metavar="ID", help="The line's id. By default it is made from the line's name.")
@click.option("--force", is_flag=True, help="Overwrite files that exist.")
@click.option("--dry-run", is_flag=True, help="Report what is found, and write nothing.")
def import_ttp(file: Path, id_: str | None, force: bool, dry_run: bool) -> None:
    """Route tables (TTP) in text, CSV or .xlsx, as one line."""
    from linebook.exchange.ttp.document import read_document
    from linebook.exchange.ttp.output import files_of, left_over, line_target
    from linebook.model.places import slug
    from linebook.model.settings import load_settings

    settings = load_settings(config_file(), [])
    problems: list[Problem] = []
    document = read_document(file, problems)
    try:
        target = line_target(settings, slug(document.line["name"])[:100] if id_ is None else id_)
    except Invalid as error:
        raise click.BadParameter(str(error), param_hint="--id") from None
    files, reused = files_of(document, target, settings)
    others, existing = left_over(settings, target, files), sum(path.exists() for path in files)
    where, remedy = target.relative_to(settings.root).as_posix(), "add --force, or give another --id"
    if others and not (force or dry_run):
        raise LinebookError(f"{where} holds a line already, so nothing was written\n  {remedy}")
    if not dry_run:
        write_files(files, overwrite=force, remedy=remedy)
    if problems := sorted(set(problems)) + others:
        report(problems)
    tables = [path.stem for path in files if not path.is_relative_to(target)]
    verb, count = "Would write" if dry_run else "Wrote", len(files) - len(tables)
    click.echo(f"Found {document.summary}.")
    click.echo(f"{verb} {counted(count, 'file')} to {where}", nl=False)
    click.echo(f", replacing {existing}{'' if force else ' (which takes --force)'}." if existing else ".")
    if tables or reused:
        click.echo(f"Brake tables: {', '.join([f'{t} (new)' for t in tables] + [f'{t} (reused)' for t in reused])}.")
    if document.report.questions or document.report.vital:
        click.echo("`linebook check` fails until each `unsettled` key is decided and deleted.")
