"""The site's theme, without the work that MkDocs would repeat at each build."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Self

from jinja2 import Environment, FileSystemLoader
from mkdocs.theme import Theme

from linebook.documents.templates import Compiled


class _Loader(FileSystemLoader):
    def list_templates(self) -> list[str]:
        """MkDocs publishes nothing from a hidden folder, and Material keeps 14,000 icons in one."""
        return sorted({name for folder in self.searchpath for name in _outside_hidden_folders(folder)})


def _outside_hidden_folders(root: str) -> Iterator[str]:
    for folder, below, files in os.walk(root):
        below[:] = [name for name in below if not name.startswith(".")]
        yield from (Path(folder, name).relative_to(root).as_posix() for name in files)


class QuickTheme(Theme):
    @classmethod
    def of(cls, theme: Theme) -> Self:
        quick = cls(theme.name, custom_dir=theme.custom_dir, static_templates=theme.static_templates)
        quick.dirs = theme.dirs
        quick.update(theme)
        return quick

    def get_env(self) -> Environment:
        environment = super().get_env()
        environment.loader = _Loader(self.dirs)
        environment.bytecode_cache = Compiled()
        return environment
