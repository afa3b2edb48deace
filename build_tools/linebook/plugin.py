"""The MkDocs adapter. No other module imports MkDocs."""

import copy
import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from markupsafe import Markup
from mkdocs.commands import build as mkdocs_build
from mkdocs.commands import serve as mkdocs_serve
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException, PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.theme import Theme

from linebook.check import check_book
from linebook.model.book import Book
from linebook.problems import LinebookError, Problem, has_errors
from linebook.publish.assets import search_path
from linebook.publish.build import Build, BuildOptions
from linebook.publish.search import Found
from linebook.publish.blocks import words
from linebook.publish.site import Site
from linebook.publish.theme import SCRIPTS, STYLES, theme_defaults
from linebook.read.folder import Folder, is_yaml
from linebook.read.text import read_text

log = logging.getLogger("mkdocs.plugins.linebook")
_THEME_SEARCH = ("assets/javascripts/lunr/", "assets/javascripts/workers/")
NAVIGATION_LIMIT = 12
"""With more sections than this, a page lists only its own, so that its weight does not grow with the network."""


@contextmanager
def _for_mkdocs() -> Iterator[None]:
    try:
        yield
    except LinebookError as error:
        raise PluginError(str(error)) from error


def _drop_search(config: MkDocsConfig) -> None:
    """linebook has a search of its own, since the theme's knows neither Slovak nor Czech, nor rows."""
    for name in ("search", "material/search"):
        if plugin := config.plugins.pop(name, None):
            for event, methods in config.plugins.events.items():
                config.plugins.events[event] = [
                    each for each in methods if getattr(each, "__self__", None) is not plugin
                ]


class LinebookPlugin(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def __init__(self) -> None:
        self.options = BuildOptions()
        self.given: Book | None = None
        self.serving = False
        self.build: Build | None = None
        self.problems: list[Problem] = []

    def load_config(self, options: dict[str, Any], config_file_path: str | None = None) -> tuple[list[Any], list[Any]]:
        """Accept any options: they are checked with the rest of the book, where errors get their line."""
        return [], []

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> MkDocsConfig:
        with _for_mkdocs():
            book = self.given or self._checked(Path(config.config_file_path))
            self._close()
            self.prose: list[tuple[str, str, list[Found]]] = []
            _drop_search(config)
            self.build = build = Build(book, Path(config.site_dir), self.options)
            self.site = Site(build.publication, directory_urls=config.use_directory_urls)
            config.site_dir = str(build.staging.folder)
            config.watch += [
                str(path)
                for name in ("lines", "templates", "site_overrides")
                if (path := book.settings.root / name).is_dir()
            ]
            self._dress(config, book)
        return config

    def _checked(self, config_file: Path) -> Book:
        book, problems = check_book(config_file)
        self.problems = problems if has_errors(problems) else []
        for problem in problems:
            log.log(
                {"error": logging.ERROR, "warning": logging.WARNING, "note": logging.INFO}[problem.severity], problem
            )
        if book and not self.problems:
            return book
        if book and self.serving:  # the preview goes on, and shows the errors in place of the book
            return self.build.publication.book if self.build else Book(book.settings)
        raise LinebookError("the book has errors, so the site is left as it was")

    def _dress(self, config: MkDocsConfig, book: Book) -> None:
        language, own = self.site.publication.language, book.settings.source.get("theme")
        if config.theme.name != "material":
            config.theme = Theme("material", custom_dir=config.theme.custom_dir)
        config.theme.update(
            {
                key: value
                for key, value in theme_defaults(language).items()
                if not isinstance(own, dict) or key not in own
            }
        )
        translated = any(
            (Path(folder) / f"partials/languages/{language.code}.html").exists() for folder in config.theme.dirs
        )
        config.theme["language"] = language.code if translated else "en"
        first = int(bool(config.theme.custom_dir))
        config.theme.dirs[first:first] = map(str, search_path(book.settings.root, "site_overrides"))
        config.extra_css[:0] = STYLES
        config.extra_javascript[:0] = SCRIPTS
        config.extra |= {
            "generator": False,
            "linebook": {"t": language.t, "example": book.settings.options.example, "problems": self.problems},
        }
        config.markdown_extensions += [name for name in ("attr_list",) if name not in config.markdown_extensions]

    def on_files(self, files: Files, *, config: MkDocsConfig) -> Files:
        assert self.build
        settings = self.site.settings
        with _for_mkdocs():
            if not self.serving:
                self.build.start_printing(self.build.staging.folder)
            for file in list(files):
                if file.src_dir == config.docs_dir:
                    path = Folder(settings.root, []).confine(Path(file.abs_src_path or ""))
                    if is_yaml(path) or (file.src_uri.startswith("editions/") and path.suffix == ".json"):
                        files.remove(file)
                elif file.src_uri.endswith(".map") or file.src_uri.startswith(_THEME_SEARCH):
                    files.remove(file)
            prose = [file.src_uri for file in files.documentation_pages() if file.url not in ("./", "index.html")]
            home = next((file for file in files.documentation_pages() if file.src_uri not in prose), None)
            own = read_text(Path(home.abs_src_path or ""), home.src_uri, []) if home else None
            if home:
                files.remove(home)
            self.pages = {page.path: page for page in self.site.pages()}
            self.home_source = home.src_uri if home else None
            generated = {"index.md": self.site.home(own), **{name: page.markdown for name, page in self.pages.items()}}
            for name, content in (generated | self.site.assets(offline=not self.serving)).items():
                if name in files.src_uris:
                    raise LinebookError(f"{config.docs_dir}/{name} has the address of a generated page\n  rename it")
                files.append(File.generated(config, name, content=content))
        config.nav = [
            {self.site.publication.language.t("site.home"): "index.md"},
            *self.site.navigation(),
            *(config.nav or prose),
        ]
        return files

    def on_page_markdown(self, markdown: str, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if generated := self.pages.get(page.file.src_uri):
            page.meta["title"], page.edit_url = generated.title, generated.edit_url
        else:
            source = self.home_source if page.is_homepage else page.file.src_uri
            folder = Folder(self.site.settings.root, [])
            page.edit_url = self.site.edit_url(
                folder.name(Path(config.docs_dir, source) if source else Path(config.config_file_path))
            )
        return markdown

    def on_page_content(self, html: str, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if page.file.src_uri not in self.pages and not page.is_homepage:
            title = words(Markup(page.title))
            self.prose.append((page.url, title, [("", title, words(Markup(html)), 2)]))
        return html

    def on_page_context(self, context: Any, *, page: Page, config: MkDocsConfig, nav: Navigation) -> Any:
        assert self.build
        self.build.advance()
        if len(self.site.publication.sections) > NAVIGATION_LIMIT:
            context["nav"] = short = copy.copy(nav)
            short.items = [item for item in nav.items if item.active or not item.is_section]
        return context

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        assert self.build
        with _for_mkdocs():
            (self.build.staging.folder / "assets/search.json").write_text(self.site.search_index(self.prose), "utf-8")
            self.build.finish(offline=not self.serving)
            config.site_dir = str(self.build.staging.target)
            if self.serving:  # booklets never hold the preview up
                self.build.start_printing(self.build.staging.target)
            else:
                self._close()

    def on_build_error(self, *, error: Exception) -> None:
        self._close()

    def on_shutdown(self) -> None:
        self._close()

    def _close(self) -> None:
        if self.build:
            self.build.close()


@contextmanager
def _from_mkdocs() -> Iterator[None]:
    try:
        yield
    except MkDocsException as error:
        cause = error.__context__.__cause__ if error.__context__ else None
        raise (cause if isinstance(cause, LinebookError) else LinebookError(error.message)) from None


class _ConfigText(io.StringIO):
    """mkdocs.yml as linebook decodes it. MkDocs rewinds and closes it at each load, and the preview loads it often."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.name = str(path)

    def seek(self, position: int, whence: int = 0, /) -> int:
        super().__init__(read_text(Path(self.name), Path(self.name).name, []))
        return super().seek(position, whence)

    def close(self) -> None:
        """Stay open: MkDocs would reopen a closed file by its name."""


def _settings_for(book: Book) -> dict[str, Any]:
    book.settings.content.mkdir(exist_ok=True)  # git keeps no empty folder, and MkDocs insists on this one
    return {"config_file": _ConfigText(book.settings.config_file), "docs_dir": str(book.settings.content)}


def build_site(book: Book, target: Path | None = None, options: BuildOptions | None = None) -> Path:
    """Write a checked book's site and booklets. Return their folder."""
    with _from_mkdocs():
        config = load_config(**_settings_for(book), site_dir=str(target.resolve()) if target else None)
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
    with _from_mkdocs():
        mkdocs_serve.serve(**_settings_for(book), dev_addr=address)
