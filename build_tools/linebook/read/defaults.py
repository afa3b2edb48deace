"""Where templates and site files come from: the book's own folder first, then the package's defaults."""

from pathlib import Path

from linebook.read.folder import is_yaml

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the defaults inside the package; a checkout has them at its root.
DEFAULTS = _PACKAGE / "defaults" if (_PACKAGE / "defaults").is_dir() else _PACKAGE.parents[1]


def search_path(root: Path, folder: str) -> list[Path]:
    return [path for path in dict.fromkeys((root / folder, DEFAULTS / folder)) if path.is_dir()]


def is_source(path: Path, name: str) -> bool:
    """Tell whether a file in `content/`, with this name there, is read by linebook and so is not published as it is."""
    return is_yaml(path) or (name.startswith("editions/") and path.suffix in (".json", ".xz"))


def languages(root: Path) -> list[str]:
    return sorted({file.stem for folder in search_path(root, "templates") for file in folder.glob("labels/*.yml")})


def label_names(code: str) -> list[str]:
    """A language such as de-ch takes the labels of de, and then its own."""
    return list(dict.fromkeys([code.replace("_", "-").partition("-")[0], code]))
