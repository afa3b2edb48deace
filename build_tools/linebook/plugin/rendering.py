"""Keeps MkDocs' work small: it renders no page that the cache has, and reads no HTML as Markdown."""

import copy
import json
import posixpath
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from mkdocs.config.config_options import ExtraScriptValue
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation

from linebook.build.last_site import LastSite
from linebook.cache.store import Cache, digest, digest_of, files_in, program
from linebook.read.defaults import search_path
from linebook.site.pages import Site
from linebook.site.scripts import DATA, FROM_FOLDER, MODULES

NAVIGATION_LIMIT = 12
"""With more sections than this, a page lists only its own, so that its weight does not grow with the network."""
_HTML = re.compile("<!--html-->(.*?)<!--/html-->", re.S)
_THEME_LINK = re.compile('(<a [^>]*?href=")([^"#:]+)"')
_IRRELEVANT = ("site_dir", "docs_dir", "config_file_path", "watch", "plugins", "nav", "theme", "dev_addr", "strict")


def without_html(markdown: str) -> str:
    return _HTML.sub("<hr data-html>", markdown)


def with_html(html: str, markdown: str) -> str:
    waiting = iter(_HTML.findall(markdown))
    return re.sub("<hr data-html>", lambda match: next(waiting, match[0]), html)


def with_navigation_of_its_day(html: str, url: str, moved: Mapping[str, str]) -> str:
    """Let the theme's own links, which lead to the usual addresses, lead to where a page's day has those pages."""
    if not moved or "<article" not in html:
        return html
    here = posixpath.dirname(unquote(url))

    def relinked(match: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join("/", here, unquote(match[2]))).lstrip("/")
        address = moved.get(target) or moved.get(f"{target}/")
        if not address:
            return match[0]
        slash = "/" if address.endswith("/") else ""
        return f'{match[1]}{quote(posixpath.relpath(f"/{address}", f"/{here}"))}{slash}"'

    start, end = html.index("<article"), html.rindex("</article>")
    return _THEME_LINK.sub(relinked, html[:start]) + html[start:end] + _THEME_LINK.sub(relinked, html[end:])


def with_notices(html: str, config: MkDocsConfig) -> str:
    """A book's own main.html takes the place of linebook's, but must not lose what stands above each page."""

    def inserted(partial: str, *tags: str) -> str:
        start = next(filter(None, (re.search(f"<{tag}[^>]*>", html) for tag in tags)), None)
        end = start.end() if start else 0
        return (
            html[:end] + config.theme.get_env().get_template(f"partials/{partial}").render(config=config) + html[end:]
        )

    own = config.extra["linebook"]
    if (own["example"] and 'class="lb-example"' not in html) or (own["problems"] and "lb-problems" not in html):
        html = inserted("linebook.html", "article", "body")
    return html if 'class="lb-unsure"' in html else inserted("linebook-scripts.html", "main", "body")


def with_scripts(own: Sequence[ExtraScriptValue | str], *, from_folder: bool) -> list[ExtraScriptValue | str]:
    """Return linebook's scripts, and then the book's own."""
    scripts: list[ExtraScriptValue | str] = [*DATA]
    for path in [FROM_FOLDER] if from_folder else MODULES:
        script = ExtraScriptValue(path)
        script.type = "" if from_folder else "module"
        scripts.append(script)
    for each in own:
        if isinstance(each, str):  # it may use linebook's, so it must wait for those
            each = ExtraScriptValue(each)
            each.defer = True
        scripts.append(each)
    return scripts


def is_alone(config: MkDocsConfig) -> bool:
    """Another plugin may do anything with a page, so it must see them all."""
    return config.plugins.keys() <= {"linebook", "material/search"}


class Renderer:
    def __init__(self, site: Site, config: MkDocsConfig, nav: Navigation, last_site: LastSite | None = None) -> None:
        self.site, self.config, self.nav = site, config, nav
        self.last_site = last_site
        self.alone = is_alone(config)
        self.cache = site.cache if self.alone else Cache(None)
        self.section_of = {page.path: index for index, each in enumerate(site.written, 1) for page in each.pages}
        self._kinds = ["page", *(section.kind for section in site.sections)]
        self._theme, self._missing = self._theme_files(), dict[str, File]()

    def navigation(self, page: str) -> Navigation:
        if len(self.site.written) <= NAVIGATION_LIMIT:
            return self.nav
        short, own, kinds = copy.copy(self.nav), self.section_of.get(page), self._kinds
        short.items = [
            item for n, item in enumerate(self.nav.items) if n == own or n >= len(kinds) or kinds[n] == "page"
        ]
        return short

    def restore(self, files: Files, prose: Iterable[str]) -> None:
        """Put in place the pages that an earlier build made. `prose` names the book's own, whose titles they list."""
        self.every_page = files.documentation_pages()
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
                key = digest(repr((listed, *beside, page.path, page.title, page.edit_url, page.links)), page.packed)
                if self._restored(key, file):
                    file.inclusion = InclusionLevel.EXCLUDED
                else:
                    self._missing[key] = file

    def _restored(self, key: str, file: File) -> bool:
        if self.last_site and self.last_site.take(key):
            return True
        if (html := self.cache.get(key)) is None:
            return False
        path = Path(file.abs_dest_path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(html)
        self._note(key, file)
        return True

    def _note(self, key: str, file: File) -> None:
        if self.last_site:
            self.last_site.note(key, [file.dest_uri])

    def keep(self) -> None:
        if self._theme_files() == self._theme:  # or one was saved while the pages were rendered
            for key, file in self._missing.items():
                if (path := Path(file.abs_dest_path)).exists():
                    self.cache.put(key, path.read_bytes())
                    self._note(key, file)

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
