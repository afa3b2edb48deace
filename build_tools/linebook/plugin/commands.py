"""Runs MkDocs for linebook's own commands."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from logging.handlers import BufferingHandler
from pathlib import Path
from typing import Any

from mkdocs.commands import build as mkdocs_build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException

from linebook.build.steps import BuildOptions
from linebook.model.formats.settings import Settings
from linebook.model.loaded.book import Book
from linebook.plugin.hooks import LinebookPlugin
from linebook.problems import DataError, LinebookError
from linebook.read.text import read_text
from linebook.read.tree import parse


@contextmanager
def from_mkdocs() -> Iterator[None]:
    """MkDocs logs what is wrong with its configuration, and raises only that something is."""
    logger, logged = logging.getLogger("mkdocs.config"), BufferingHandler(100)
    logged.setLevel(logging.ERROR)
    logger.addHandler(logged)
    try:
        yield
    except MkDocsException as error:
        cause = error.__context__.__cause__ if error.__context__ else None
        message = "\n  ".join([error.message, *(record.getMessage() for record in logged.buffer)])
        raise (cause if isinstance(cause, LinebookError) else LinebookError(message)) from None
    finally:
        logger.removeHandler(logged)


class _ConfigText(io.StringIO):
    """mkdocs.yml as linebook decodes it. MkDocs rewinds and closes it at each load, and the preview loads it often."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.name = str(path)

    def seek(self, position: int, whence: int = 0, /) -> int:
        # While the file is broken, MkDocs gets what it said before. The book's own check reports the fault.
        with suppress(DataError) if self.getvalue() else nullcontext():
            text = read_text(Path(self.name), Path(self.name).name, [])
            parse(text, Path(self.name).name, [], tags=True)
            super().__init__(text)
        return super().seek(position, whence)

    def close(self) -> None:
        """Stay open: MkDocs would reopen a closed file by its name."""


def _settings_for(settings: Settings) -> dict[str, Any]:
    settings.content.mkdir(exist_ok=True)  # git keeps no empty folder, and MkDocs insists on this one
    return {"config_file": _ConfigText(settings.config_file), "docs_dir": str(settings.content)}


def config_of(settings: Settings, target: Path | None = None) -> MkDocsConfig:
    return load_config(**_settings_for(settings), site_dir=str(target.resolve()) if target else None)


def build_site(book: Book, target: Path | None = None, options: BuildOptions | None = None) -> Path:
    """Write a checked book's site and booklets. Return their folder."""
    with from_mkdocs():
        config = config_of(book.settings, target)
        plugin = config.plugins["linebook"]
        assert isinstance(plugin, LinebookPlugin)
        plugin.given, plugin.options = book, options or BuildOptions()
        try:
            mkdocs_build.build(config)
        finally:
            plugin.given, plugin.options = None, BuildOptions()
            plugin.on_shutdown()
    return Path(config.site_dir)


def serve_site(book: Book, address: str | None = None) -> None:
    """Run MkDocs' own preview, which builds the whole site at each change."""
    from mkdocs.commands import serve as mkdocs_serve  # a build has no use for its server

    with from_mkdocs():
        mkdocs_serve.serve(**_settings_for(book.settings), dev_addr=address)
