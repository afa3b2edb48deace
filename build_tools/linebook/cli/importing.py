"""Commands that write YAML sources from what a railway has today."""

from pathlib import Path

import click

from linebook.cli.common import config_file, config_option, report
from linebook.cli.import_ttp import import_ttp
from linebook.exchange.files import write_files
from linebook.problems import Invalid, Problem, counted


@click.group("import")
@config_option
def import_() -> None:
    """Write YAML sources from existing documents."""


import_.add_command(import_ttp)


@import_.command("rules")
@config_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--id", "id_", metavar="ID", help="The regulation's id. By default it is made from the file's name.")
@click.option("--title", help="The regulation's title. By default the document's own, or the file's name.")
@click.option("--force", is_flag=True, help="Overwrite files that exist.")
@click.option("--dry-run", is_flag=True, help="Report what is found, and write nothing.")
def import_rules(file: Path, id_: str | None, title: str | None, force: bool, dry_run: bool) -> None:
    """A rulebook in text, Markdown or .docx, as one file an article."""
    from linebook.exchange.rules.rulebook import read_rulebook
    from linebook.exchange.rules.target import id_from, left_over, regulation_folder
    from linebook.model.settings import load_settings

    settings = load_settings(config_file(), [])
    try:
        folder = regulation_folder(settings, id_from(file) if id_ is None else id_)
    except Invalid as error:
        raise click.BadParameter(str(error), param_hint="--id") from None
    problems: list[Problem] = []
    rulebook = read_rulebook(file, problems, title)
    files = {folder / name: content for name, content in rulebook.files.items()}
    existing = sum(path.exists() for path in files)
    if not dry_run:
        write_files(files, overwrite=force, remedy="add --force, or give another --id")
    if problems := sorted(set(problems)) + left_over(settings, folder, files):
        report(problems)
    verb, where = "Would write" if dry_run else "Wrote", folder.relative_to(settings.root).as_posix()
    click.echo(f"Found {rulebook.summary}.")
    click.echo(f"{verb} {counted(len(files), 'file')} to {where}", nl=False)
    click.echo(f", replacing {existing}{'' if force else ' (which takes --force)'}." if existing else ".")
