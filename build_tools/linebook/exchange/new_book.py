"""Starts a book from the files in `starter/`."""

from pathlib import Path

from linebook.exchange.files import write_files

_STARTER = Path(__file__).parent / "starter"
_SAMPLES = ("lines", "brake-tables", "regulations")


def new_book(folder: Path, *, empty: bool = False) -> None:
    files: dict[Path, str | bytes] = {}
    for file in sorted(path for path in _STARTER.rglob("*") if path.is_file()):
        parts = file.relative_to(_STARTER).parts
        if not (empty and set(parts) & set(_SAMPLES)):
            # A name starts with dot- here, so that git and the wheel take the file as plain data.
            files[folder.joinpath(*(part.replace("dot-", ".") for part in parts))] = file.read_text("utf-8")
    if empty:
        files[folder / "lines" / ".gitkeep"] = ""
        config = str(files[folder / "mkdocs.yml"]).splitlines(keepends=True)
        files[folder / "mkdocs.yml"] = "".join(line for line in config if "example: true" not in line)
    write_files(files, remedy="choose a new folder")
