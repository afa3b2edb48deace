"""Puts one page into the theme, for the preview. A build of MkDocs would go through all of the book's files for it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup
from mkdocs.commands.build import get_context
from mkdocs.structure.files import File, Files, InclusionLevel, get_files
from mkdocs.structure.nav import Navigation, get_navigation
from mkdocs.structure.pages import Page

from linebook.documents.blocks.base import Found
from linebook.documents.markup import words
from linebook.model.formats.settings import Settings
from linebook.plugin.commands import config_of, from_mkdocs
from linebook.plugin.dressing import dress
from linebook.plugin.rendering import is_alone, with_html, with_notices, without_html
from linebook.problems import Problem
from linebook.read.defaults import is_source
from linebook.site.pages import WrittenPage
from linebook.words.language import Language

Entries = Sequence[dict[str, Any]]


class PageTheme:
    """It serves for as long as the configuration, the theme and the book's own pages stay as they are."""

    def __init__(self, settings: Settings, language: Language, url: str, homes: Iterable[str]) -> None:
        """`homes` are the files that could open the home page."""
        with from_mkdocs():
            self.config = config = config_of(settings)
        self.is_alone = is_alone(config)
        config.site_url = url
        if search := config.plugins.get("material/search"):
            search.config["enabled"] = False
        dress(config, settings, language)
        self._env = config.theme.get_env()
        self._own_nav = config.nav
        found = (x for x in get_files(config) if not is_source(Path(x.abs_src_path or ""), x.src_uri))
        self._files = {each.src_uri: each for each in found if each.inclusion is not InclusionLevel.EXCLUDED}
        self.own_pages = {
            each.url: name for name, each in self._files.items() if each.is_documentation_page() and name not in homes
        }
        """The book's own, by their addresses."""

    @property
    def directory_urls(self) -> bool:
        return bool(self.config.use_directory_urls)

    @property
    def shows_titles_only(self) -> bool:
        return "navigation.prune" in self.config.theme["features"]

    def has(self, name: str) -> bool:
        return name in self._files

    def static_file(self, name: str) -> Path | None:
        """Return a file of the content folder or of the theme, which is published as it is."""
        if (file := self._files.get(name)) and not file.is_documentation_page():
            return Path(file.abs_src_path or "")
        if name.endswith((".html", ".py", ".pyc", ".yml")) or any(
            x.startswith(".") or "\\" in x or ":" in x for x in name.split("/")
        ):
            return None
        return next((path for folder in self.config.theme.dirs if (path := Path(folder, name)).is_file()), None)

    def _pages(self, entries: Entries, generated: Iterable[str]) -> tuple[Files, Navigation]:
        config = self.config
        names = dict.fromkeys([*_pages_in(entries), *generated])
        files = Files(
            [File(x, None, config.site_dir, self.directory_urls, inclusion=InclusionLevel.NOT_IN_NAV) for x in names]
        )
        for name, file in self._files.items():
            if name not in names and (not file.is_documentation_page() or name in self.own_pages.values()):
                files.append(File(name, file.src_dir, file.dest_dir, self.directory_urls, inclusion=file.inclusion))
        listed = [x for x in self.own_pages.values() if self._files[x].inclusion is not InclusionLevel.NOT_IN_NAV]
        config.nav = [*entries, *(self._own_nav or listed)]
        navigation = get_navigation(files, config)
        for file in map(files.src_uris.__getitem__, self.own_pages.values()):
            # The navigation takes a page's title from its text.
            (file.page or Page(None, file, config)).read_source(config)
        return files, navigation

    def generated(self, page: WrittenPage, entries: Entries, problems: Sequence[Problem]) -> str:
        files, navigation = self._pages(entries, [page.path])
        file = files.src_uris[page.path]
        own = file.page or Page(None, file, self.config)
        own.markdown, own.meta, own.edit_url = without_html(page.markdown), {"title": page.title}, page.edit_url
        own.render(self.config, files)
        own.content = with_html(own.content or "", page.markdown)
        return self._in_theme(own, files, navigation, problems)

    def written(
        self,
        name: str,
        markdown: str | None,
        edit_url: str | None,
        entries: Entries,
        pages: Iterable[str],
        problems: Sequence[Problem],
    ) -> str:
        """Return one of the book's own pages, or with `markdown` a home page. Its links may lead to any of `pages`."""
        files, navigation = self._pages(entries, [*pages, *([name] if markdown is not None else [])])
        file = files.src_uris[name]
        if markdown is not None:
            file.content_string = without_html(markdown)
        own = file.page or Page(None, file, self.config)
        own.read_source(self.config)
        own.edit_url = edit_url
        own.render(self.config, files)
        own.content = with_html(own.content or "", markdown or "")
        return self._in_theme(own, files, navigation, problems)

    def searched(self, pages: Iterable[str]) -> list[tuple[str, str, list[Found]]]:
        """Return what the search finds in the book's own pages."""
        files, _ = self._pages([], pages)
        found = []
        for page in (files.src_uris[name].page for name in self.own_pages.values()):
            assert page
            page.render(self.config, files)
            title = words(Markup(page.title))
            found.append((page.url, title, [Found("", title, words(Markup(page.content)), 2)]))
        return found

    def missing(self, entries: Entries, problems: Sequence[Problem]) -> str:
        files, navigation = self._pages(entries, [])
        self.config.extra["linebook"]["problems"] = list(map(str, problems))
        context = get_context(navigation, files, self.config, base_url=self.config.site_url or "/")
        return with_notices(self._env.get_template("404.html").render(context), self.config)

    def _in_theme(self, page: Page, files: Files, navigation: Navigation, problems: Sequence[Problem]) -> str:
        self.config.extra["linebook"]["problems"] = list(map(str, problems))
        page.active = True
        template = self._env.get_template(page.meta.get("template", "main.html"))
        return with_notices(template.render(get_context(navigation, files, self.config, page)), self.config)


def _pages_in(entries: Iterable[object]) -> Iterable[str]:
    for entry in entries:
        for value in entry.values() if isinstance(entry, dict) else ():
            yield from [value] if isinstance(value, str) else _pages_in(value)
