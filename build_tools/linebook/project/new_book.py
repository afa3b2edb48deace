"""Starts a book from the files in `starter/`."""

import json
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from linebook.project.files import write_files
from linebook.project.schema import schema_files

_STARTER = Path(__file__).parent / "starter"
_SAMPLES = ("lines", "brake-tables", "regulations")


def new_book(
    folder: Path, *, empty: bool = False, source: str | None = None, units: str = "metric", language: str = "en"
) -> None:
    """The sample line is in the units. A metric one is in the language too, where there is such a sample."""
    files: dict[Path, str | bytes] = {}
    for top in (_STARTER, _STARTER.with_name("samples") / (language if units == "metric" else units)):
        for file in sorted(path for path in top.rglob("*") if path.is_file()):
            parts = file.relative_to(top).parts
            if not set(parts) & set(_SAMPLES if empty else () if units == "metric" else ("brake-tables",)):
                # A name starts with dot- here, so that git and the wheel take the file as plain data.
                files[folder.joinpath(*(part.replace("dot-", ".") for part in parts))] = file.read_text("utf-8")
    text = str(files[folder / "mkdocs.yml"]).replace("language: en", f"language: {language}")
    text = text.replace("Line book", "Streckenbuch") if language == "de" else text
    files[folder / "mkdocs.yml"] = text + ("" if units == "metric" else f"      units: {units}\n")
    if empty:
        files[folder / "lines" / ".gitkeep"] = ""
        config = str(files[folder / "mkdocs.yml"]).splitlines(keepends=True)
        files[folder / "mkdocs.yml"] = "".join(line for line in config if "example: true" not in line)
    if url := source or _own_source():
        comment = str(files[folder / "requirements.txt"]).splitlines()[0]
        files[folder / "requirements.txt"] = f"{comment}\nlinebook @ git+{url.removeprefix('git+')}\n"
    files |= {folder / ".vscode" / "schema" / name: text for name, text in schema_files().items()}
    write_files(files, remedy="choose a new folder")


def _own_source() -> str | None:
    """Return the git URL that this linebook was installed from, without any password, if others can reach it."""
    origin = json.loads(distribution("linebook").read_text("direct_url.json") or "{}")
    url = urlsplit(origin.get("url", ""))
    if "vcs_info" not in origin or url.scheme != "https":
        return None
    return f"https://{url.netloc.rpartition('@')[2]}{url.path}@{origin['vcs_info']['commit_id']}"
