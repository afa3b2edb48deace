"""The site's pages as plain Markdown with HTML in it, and its navigation. Nothing here knows MkDocs."""

import json
import posixpath
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from html import unescape
from typing import Any
from urllib.parse import quote, unquote, urljoin

from markupsafe import escape

from linebook.model.pictures import picture_type
from linebook.publish.blocks import SCHEME, Topic, page_url
from linebook.publish.offline import web_manifest
from linebook.publish.publication import Publication, Section
from linebook.publish.search import Found, entries
from linebook.typeface.fonts import font_files

_LINK = re.compile(f'<a class="lb-ref" href="{SCHEME}([^"#]*)[^"]*">([^<]*)</a>')
_FOR_SCRIPTS = ("search.", "offline.", "calculator.", "route.no-km", "route.km-twice", "column.section")
_ADDRESS = re.compile(f'(href|src)="{SCHEME}([^"#]*)')


@dataclass(frozen=True)
class SitePage:
    path: str
    title: str
    """As HTML, which is what the theme expects."""
    markdown: str
    edit_url: str | None = None


class Site:
    def __init__(self, publication: Publication, *, directory_urls: bool = True) -> None:
        self.publication, self.directory_urls = publication, directory_urls
        self.settings, self.render = publication.book.settings, publication.templates.render

    def pages(self) -> Iterator[SitePage]:
        for section in self.publication.sections:
            for topic in section.topics:
                yield self.page(section, topic)

    def page(self, section: Section, topic: Topic) -> SitePage:
        sources = [(posixpath.basename(file), url) for file in topic.sources if (url := self.edit_url(file))]
        markdown = self.render(
            "site/page.md", section=section, topic=topic, sources=sources, edit_url=self.edit_url, medium="site"
        )
        for anchor in filter(None, topic.marked):
            markdown = markdown.replace(f' id="{escape(anchor)}"', f' id="{escape(anchor)}" data-changed')
        within = section.kind == "line" or (section.kind in ("regulation", "run") and topic is not section.topics[0])
        title = f"{section.title}: {topic.title}" if within else topic.title
        return SitePage(
            f"{topic.page}.md", escape(title), self.linked(markdown, topic.page), sources[0][1] if sources else None
        )

    def home(self, own_text: str | None) -> str:
        """Return the book's own home page, if it has one, followed by the list of what the book holds."""
        listing = self.render("site/home.md", sections=self.publication.sections, titled=own_text is not None)
        return f"{own_text or ''}\n\n{self.linked(listing, 'index')}".lstrip()

    def navigation(self) -> list[dict[str, Any]]:
        def entry(section: Section) -> dict[str, Any]:
            pages = [{str(escape(topic.title)): f"{topic.page}.md"} for topic in section.topics if topic.listed]
            return pages[0] if section.kind in ("regulation", "run", "page") else {str(escape(section.title)): pages}

        return [entry(section) for section in self.publication.sections]

    def assets(self, *, offline: bool) -> dict[str, str | bytes]:
        language = self.publication.language
        labels = {name: words for name, words in language.labels.items() if name.startswith(_FOR_SCRIPTS)}
        return {
            **{f"assets/fonts/{name}": data for name, data in font_files().items()},
            "assets/common.js": self.render("site/common.js", labels=labels, offline=offline and self.url("offline")),
            "manifest.webmanifest": web_manifest(self.settings.title, language.code),
        }

    def search_index(self, prose: Iterable[tuple[str, str, list[Found]]]) -> str:
        """`prose` has the address, title and entries of each page that the book itself wrote."""
        index = [("", list(prose))]
        for section in self.publication.sections:
            seen: set[tuple[int, str]] = set()
            pages = [
                (
                    quote(self.url(t.page)),
                    t.title,
                    entries(t if n else replace(t, title=section.title) if section.kind == "line" else t, seen),
                )
                for n, t in enumerate(section.topics)
            ]
            index.append((section.title, pages))
        return json.dumps(index, ensure_ascii=False, separators=(",", ":"))

    def edit_url(self, file: str) -> str | None:
        """Return the address at which a file, named from the book's folder, is edited."""
        content = self.settings.content.relative_to(self.settings.root).as_posix()
        repository, edit = self.settings.value("repo_url"), self.settings.value("edit_uri") or f"edit/main/{content}"
        if not repository and "://" not in edit:
            return None
        base = urljoin(repository.rstrip("/") + "/", edit.rstrip("/") + "/")
        return urljoin(base, quote(posixpath.relpath(file, content)))

    def url(self, page: str) -> str:
        """Return the address of a page or a file, from the site's root."""
        if page.startswith(("pdf/", "assets/")) or picture_type(page):
            return page
        return page_url(page, directory_urls=self.directory_urls)

    def linked(self, text: str, page: str) -> str:
        here = posixpath.dirname(self.url(page)) or "."

        def relative(match: re.Match[str]) -> str:
            target = self.url(unquote(unescape(match[2])))
            slash = "/" * (target.endswith("/") or not target)
            return f'{match[1]}="{quote(posixpath.relpath(target or ".", here))}{slash}'

        return _ADDRESS.sub(relative, _LINK.sub(self._if_published, text))

    @cached_property
    def _published(self) -> set[str]:
        return {topic.page for section in self.publication.sections for topic in section.topics}

    def _if_published(self, link: re.Match[str]) -> str:
        """A build of just one booklet has no page for what it cites of others."""
        return link[0] if unquote(link[1]) in self._published else link[2]
