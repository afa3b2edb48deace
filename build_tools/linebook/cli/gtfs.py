"""Commands that hand a timetable out as a GTFS feed, and take one in."""

from os.path import relpath
from pathlib import Path

import click

from linebook.cli.common import config_file, config_option, report, sound_book
from linebook.exchange.files import write_files
from linebook.problems import Invalid, Problem


@click.command("gtfs")
@config_option
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    default="gtfs.zip",
    show_default=True,
    help="A ZIP file, or a folder.",
)
@click.option("--language", help="Take names in this language instead of theme.language.")
def export_gtfs(output: Path, language: str | None) -> None:
    """The passenger trains, as a GTFS feed."""
    from linebook.exchange.gtfs.export import feed, zipped

    book = sound_book(quiet=True)
    files = feed(book, language or book.settings.language)
    if output.suffix.lower() == ".zip":
        write_files({output: zipped(files)}, overwrite=True)
    else:
        write_files(
            {output / name: text for name, text in files.items()}, remedy="choose an empty folder, or a ZIP file"
        )
    click.echo(f"Wrote {files['trips.txt'].count(chr(10)) - 1} trips to {output}.")


@click.command("gtfs")
@config_option
@click.argument("file", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--id", "id_", metavar="ID", help="The line. One that does not exist is started. By default the feed's name."
)
@click.option("--replace", is_flag=True, help="Replace the line's trains and timetable.")
@click.option("--dry-run", is_flag=True, help="Write nothing.")
def import_gtfs(file: Path, id_: str | None, replace: bool, dry_run: bool) -> None:
    """The rail trips of a GTFS feed, given as a ZIP file or a folder."""
    from linebook.exchange.gtfs.feed import Feed
    from linebook.exchange.gtfs.importer import import_feed
    from linebook.exchange.tables.target import Document
    from linebook.model.places import slug
    from linebook.model.settings import load_settings
    from linebook.read.folder import Folder

    root, problems = load_settings(config_file(), []).root, list[Problem]()
    feed = Feed(file, problems)
    try:
        target = Document(Folder(root, problems), root / "lines", id_ or slug(feed.path.resolve().stem))
    except Invalid as error:
        raise click.BadParameter(str(error), param_hint="--id") from None
    result = import_feed(feed, target, replace=replace)
    if not dry_run:
        write_files(result.files, overwrite=True)
    if problems:
        report(problems)
    names = ", ".join(map(relpath, result.files))
    click.echo(
        "\n".join([*result.report, f"Would write {names}." if dry_run else f"Wrote {names}. Now run linebook check."])
    )
