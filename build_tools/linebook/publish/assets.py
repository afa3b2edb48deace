"""Where templates and site files come from: the book's own folder first, then the package's defaults."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the defaults inside the package; a checkout has them at its root.
DEFAULTS = _PACKAGE / "defaults" if (_PACKAGE / "defaults").is_dir() else _PACKAGE.parents[1]


def search_path(root: Path, folder: str) -> list[Path]:
    return [path for path in dict.fromkeys((root / folder, DEFAULTS / folder)) if path.is_dir()]
