"""Keeps MkDocs' work small: it renders no page that the cache has, and reads no HTML as Markdown."""

import copy
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.theme import Theme

from linebook.publish.assets import search_path
from linebook.publish.cache import Cache, digest, digest_of, files_in, program
from linebook.publish.site import Site
from linebook.publish.templates import Compiled

NAVIGATION_LIMIT = 12
"""With more sections than this, a page lists only its own, so that its weight does not grow with the network."""
_HTML = re.compile("<!--/?html-->")
_IRRELEVANT = ("site_dir", "docs_dir", "config_file_path", "watch", "plugins", "nav", "theme", "dev_addr", "strict")


class Remaining(Files):
    """MkDocs names an `inclusion` when it asks for pages to render, and none when it lists them, as for the sitemap."""

    def __init__(self, files: Iterable[File]) -> None:
        super().__init__(files)
        self.done: set[str] = set()

    def documentation_pages(self, **asked: Any) -> Sequence[File]:
        return [file for file in super().documentation_pages(**asked) if not asked or file.src_uri not in self.done]


def spare_theme(theme: Theme) -> None:
    """MkDocs lists the theme's files at each build, and would go through its 14,000 icons."""
    environment = theme.get_env()
    names = set[str]()
    for root in theme.dirs:
        for folder, below, files in os.walk(root):
            below[:] = [name for name in below if not name.startswith(".")]
            names.update(Path(folder, name).relative_to(root).as_posix() for name in files)
    environment.bytecode_cache = Compiled()
    environment.loader.list_templates = lambda: sorted(names)  # type: ignore[method-assign,union-attr]
    theme.get_env = lambda: environment  # type: ignore[method-assign]


def without_html(markdown: str) -> str:
    return "<hr data-html>".join(_HTML.split(markdown)[::2])


def with_html(html: str, markdown: str) -> str:
    waiting = iter(_HTML.split(markdown)[1::2])
    return re.sub("<hr data-html>", lambda _: next(waiting), html)


class Renderer:
    def __init__(self, site: Site, config: MkDocsConfig, nav: Navigation) -> None:
        self.site, self.config, self.nav = site, config, nav
        # Another plugin may do anything with a page, so it must see them all.
        self.alone = len(config.plugins) == 1
        self.cache = site.cache if self.alone else Cache(None)
        self.section_of = {page.path: index for index, each in enumerate(site.written, 1) for page in each.pages}
        self._kinds = ["page", *(section.kind for section in site.sections)]
        self._theme, self._missing = self._theme_files(), dict[str, Path]()

    def navigation(self, page: str) -> Navigation:
        if len(self.site.written) <= NAVIGATION_LIMIT:
            return self.nav
        short, own, kinds = copy.copy(self.nav), self.section_of.get(page), self._kinds
        short.items = [
            item for n, item in enumerate(self.nav.items) if n == own or n >= len(kinds) or kinds[n] == "page"
        ]
        return short

    def restore(self, files: Remaining, prose: Iterable[str]) -> None:
        """Write the generated pages that the cache has. `prose` names the book's own, whose titles they list."""
        settings = {name: value for name, value in self.config.items() if name not in _IRRELEVANT}
        common = digest(
            program(),
            self.site.publication.templates.digest,
            self._theme,
            json.dumps([settings, dict(self.config.theme)], default=_plain),
            *(files.src_uris[name].content_bytes for name in prose),
        )
        for each in self.site.written if self.cache.folder else ():
            listed = digest(common, *_outline(self.navigation(each.pages[0].path).items))
            for page in each.pages:
                file = files.src_uris[page.path]
                assert file.page
                beside = (x.url + str(x.title) if x else "" for x in (file.page.previous_page, file.page.next_page))
                key, path = (
                    digest(listed, *beside, page.path, page.title, page.edit_url or "", page.packed),
                    Path(file.abs_dest_path),
                )
                if (html := self.cache.get(key)) is None:
                    self._missing[key] = path
                else:
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(html)
                    files.done.add(page.path)

    def keep(self) -> None:
        if self._theme_files() == self._theme:  # or one was saved while the pages were rendered
            for key, path in self._missing.items():
                if path.exists():
                    self.cache.put(key, path.read_bytes())

    def _theme_files(self) -> str:
        own = [Path(self.config.theme.custom_dir)] if self.config.theme.custom_dir else []
        return digest_of(files_in(*own, *search_path(self.site.settings.root, "site_overrides")))


def _plain(value: object) -> object:
    """A function's own text would hold its address in memory."""
    return dict(value) if isinstance(value, Mapping) else getattr(value, "__qualname__", str(value))


def _outline(items: Iterable[Any]) -> Iterator[str]:
    for item in items:
        yield f"{item.title} {getattr(item, 'url', '')} {len(item.children or ())}"
        yield from _outline(item.children or ())
