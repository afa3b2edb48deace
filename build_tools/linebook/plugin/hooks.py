"""The plugin: it checks the book, hands MkDocs the generated pages, and has the booklets printed."""

import logging
import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from markupsafe import Markup
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils import CountHandler

from linebook.build.steps import Build, BuildOptions
from linebook.cache.memory import KeptMemory
from linebook.cache.store import Cache
from linebook.check import check_book
from linebook.documents.blocks.base import Found
from linebook.documents.markup import words
from linebook.model.loaded.book import Book
from linebook.model.loaded.pictures import published
from linebook.plugin.dressing import dress, is_for_a_folder
from linebook.plugin.rendering import (
    Renderer,
    is_alone,
    with_html,
    with_navigation_of_its_day,
    with_notices,
    without_html,
)
from linebook.problems import LinebookError, Problem, has_errors
from linebook.read.defaults import is_source
from linebook.read.folder import Folder
from linebook.read.text import read_text
from linebook.site.offline import stamped
from linebook.site.pages import Site
from linebook.site.scripts import FROM_FOLDER, from_folder

log = logging.getLogger("mkdocs.plugins.linebook")
_THEME_SEARCH = ("assets/javascripts/lunr/", "assets/javascripts/workers/")


@contextmanager
def _for_mkdocs() -> Iterator[None]:
    try:
        yield
    except LinebookError as error:
        raise PluginError(str(error)) from error


def _without_search(config: MkDocsConfig) -> None:
    """linebook has a search of its own, since the theme's knows neither Slovak nor Czech, nor rows."""
    if plugin := config.plugins.get("material/search"):
        plugin.config["enabled"] = False


class LinebookPlugin(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def __init__(self) -> None:
        self.options = BuildOptions()
        self.given: Book | None = None
        self.serving = False
        self.memory: KeptMemory | None = None
        self.build: Build | None = None
        self.problems: list[Problem] = []
        self.warnings = CountHandler(level=logging.WARNING)

    def load_config(self, options: dict[str, Any], config_file_path: str | None = None) -> tuple[list[Any], list[Any]]:
        """Accept any options: they are checked with the rest of the book, where errors get their line."""
        return [], []

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving = command == "serve"

    @event_priority(50)  # before the search plugin sees whether it is enabled
    def on_config(self, config: MkDocsConfig) -> MkDocsConfig:
        with _for_mkdocs():
            self._close()
            self.warnings = CountHandler(level=logging.WARNING)
            logging.getLogger("mkdocs").addHandler(self.warnings)
            book = self.given or self._checked(Path(config.config_file_path))
            self.prose: list[tuple[str, str, list[Found]]] = []
            _without_search(config)
            self.build = build = Build(book, Path(config.site_dir), self.options)
            self.site = Site(build.publication, build.cache)
            self.site.languages, config.site_dir = build.switch, str(build.staging.folder)
            config.site_url = config.site_url and config.site_url + build.folder
            config.watch += [
                str(path)
                for name in ("lines", "templates", "site_overrides")
                if (path := book.settings.root / name).is_dir()
            ]
            dress(config, build.publication.settings, build.publication.language, self.problems)
        return config

    def _checked(self, config_file: Path) -> Book:
        cache = Cache.of(config_file.parent.resolve())
        if not self.memory or self.memory.cache.folder != cache.folder:  # MkDocs keeps a plugin from book to book
            self.memory = KeptMemory(cache)
        book, problems = check_book(config_file, memory=self.memory)
        self.problems = problems if has_errors(problems) else []
        for problem in problems:
            log.log(
                {"error": logging.ERROR, "warning": logging.WARNING, "note": logging.INFO}[problem.severity], problem
            )
        if book and not self.problems:
            return book
        if self.serving and self.build:  # the preview goes on, and shows the errors above the last sound book
            return self.build.publication.book
        if self.serving and book:
            return Book(book.settings)
        raise LinebookError("the book has errors, so the site is left as it was")

    def on_files(self, files: Files, *, config: MkDocsConfig) -> Files:
        assert self.build
        settings = self.site.settings
        self.site.directory_urls = config.use_directory_urls  # Material's offline plugin sets it after `on_config`
        with _for_mkdocs():
            if not self.serving:
                if is_alone(config):  # another plugin may rewrite files
                    self.build.take_over_files({x.dest_uri for x in files if not x.is_documentation_page()})
                self.build.start_printing(self.build.staging.folder)
            unreleased = self._unreleased_pictures(files)
            for file in list(files):
                if file.src_dir == config.docs_dir:
                    path = Path(file.abs_src_path or "")
                    if is_source(path, file.src_uri) or file.src_uri in unreleased:
                        files.remove(file)
                    elif Folder(settings.root, []).confine(path).suffix.lower() == ".svg":
                        file.content_bytes = published(path) if not self.problems else b""
                elif file.src_uri.endswith(".map") or file.src_uri.startswith(_THEME_SEARCH):
                    files.remove(file)
            home, homes = self.site.home_pages(files.src_uris)
            own = read_text(Path(files.src_uris[home].abs_src_path or ""), home, []) if home else None
            for name in homes:
                files.remove(files.src_uris[name])
            self.own, self.home_source = [file.src_uri for file in files.documentation_pages()], home
            self.pages = {page.path: page for page in self.site.pages()}
            self.homes = self.site.homes(own)
            self.build.print_sheets()
            generated = {name: text for name, (text, _) in self.homes.items()} | dict.fromkeys(self.pages, "")
            if is_for_a_folder(config):
                generated[FROM_FOLDER] = from_folder(self.site.publication)
            for name, content in (generated | self.site.assets(offline=not self.serving)).items():
                if name in files.src_uris:
                    raise LinebookError(f"{config.docs_dir}/{name} has the address of a generated page\n  rename it")
                files.append(File.generated(config, name, content=content, inclusion=InclusionLevel.NOT_IN_NAV))
        listed = [name for name in self.own if files.src_uris[name].inclusion is not InclusionLevel.NOT_IN_NAV]
        config.nav = [*self.site.navigation(), *(config.nav or listed)]
        # MkDocs' own search plugin cannot be turned off, but its script can be left out.
        config.extra_javascript = [each for each in config.extra_javascript if str(each) != "search/main.js"]
        return files

    def _unreleased_pictures(self, files: Files) -> set[str]:
        """A picture that one of the book's own pages shows is published with that page."""
        pictures = self.site.publication.unreleased_pictures
        prose = [file.content_bytes for file in files.documentation_pages()] if pictures else []
        return {name for name in pictures if not any(posixpath.basename(name).encode() in text for text in prose)}

    def on_nav(self, nav: Navigation, *, config: MkDocsConfig, files: Files) -> Navigation:
        assert self.build
        self.renderer = Renderer(self.site, config, nav, self.build.last_site)
        self.renderer.restore(files, self.own)
        return nav

    def on_template_context(self, context: Any, *, template_name: str, config: MkDocsConfig) -> Any:
        context["pages"] = self.renderer.every_page  # the sitemap lists the pages from the cache too
        return context

    @event_priority(100)
    def on_page_markdown(self, markdown: str, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if generated := self.pages.get(page.file.src_uri):
            page.meta["title"], page.edit_url = generated.title, generated.edit_url
            markdown = without_html(generated.markdown)
        else:
            source = self.home_source if page.file.src_uri in self.homes else page.file.src_uri
            folder = Folder(self.site.settings.root, [])
            page.edit_url = self.site.edit_url(
                folder.name(Path(config.docs_dir, source) if source else Path(config.config_file_path))
            )
        return without_html(markdown) if page.file.src_uri in self.homes else markdown

    @event_priority(100)
    def on_page_content(self, html: str, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        if page.file.src_uri in self.pages:
            page.present_anchor_ids = None  # MkDocs has not seen them, and would call links to them broken
            return html if self.renderer.alone else with_html(html, self.pages[page.file.src_uri].markdown)
        if page.file.src_uri in self.homes:
            return with_html(html, self.homes[page.file.src_uri][0])
        title = words(Markup(page.title))
        self.prose.append((page.url, title, [Found("", title, words(Markup(html)), 2)]))
        return html

    def on_page_context(self, context: Any, *, page: Page, config: MkDocsConfig, nav: Navigation) -> Any:
        assert self.build
        self.build.advance()
        context["nav"] = self.renderer.navigation(page.file.src_uri)
        # MkDocs holds every page's content until the end, so the tables are in it only while it is rendered.
        if self.renderer.alone and (generated := self.pages.get(page.file.src_uri)):
            page.content = with_html(page.content or "", generated.markdown)
        return context

    def on_post_page(self, output: str, *, page: Page, config: MkDocsConfig) -> str:
        if self.renderer.alone:
            page.content = ""
        name = page.file.src_uri
        links = self.pages[name].links if name in self.pages else self.homes.get(name, ("", {}))[1]
        output = with_navigation_of_its_day(
            output, page.url, {self.site.url(x): self.site.url(y) for x, y in links.items()}
        )
        return stamped(with_notices(output, config))

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        assert self.build
        with _for_mkdocs():
            (self.build.staging.folder / "assets/search.json").write_text(self.site.search_index(self.prose), "utf-8")
            if config.strict and not self.serving and self.warnings.get_counts():
                raise LinebookError("`strict` is set and there are warnings, so the site is left as it was")
            self.renderer.keep()
            self.build.finish(offline=not self.serving)
            config.site_dir = str(self.build.staging.target)
            if self.serving:  # booklets never hold the preview up
                self.build.start_printing(self.build.staging.target, modest=True)
                self.build.print_sheets()
                if self.build.printer:
                    self.build.printer.on_failure(log.error)
            else:
                self._close()

    def on_build_error(self, *, error: Exception) -> None:
        self._close()

    def on_shutdown(self) -> None:
        self._close()

    def _close(self) -> None:
        logging.getLogger("mkdocs").removeHandler(self.warnings)
        if self.build:
            self.build.close()
