"""The site's pages as plain Markdown with HTML in it, and its navigation. Nothing here knows MkDocs."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from html import unescape
from typing import Any
from urllib.parse import quote, unquote, urljoin

from markupsafe import escape

from linebook.model.pictures import picture_type
from linebook.publish.blocks import SCHEME, Topic
from linebook.publish.publication import Publication, Section
from linebook.typeface.fonts import font_files

_LINK = re.compile(f'<a class="lb-ref" href="{SCHEME}([^"#]*)[^"]*">([^<]*)</a>')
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
        within = section.kind == "line" or (section.kind == "regulation" and topic is not section.topics[0])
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
            return pages[0] if section.kind in ("regulation", "changes") else {str(escape(section.title)): pages}

        return [entry(section) for section in self.publication.sections]

    def assets(self) -> dict[str, bytes]:
        return {f"assets/fonts/{name}": data for name, data in font_files().items()}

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
        if not self.directory_urls:
            return f"{page}.html"
        return page.removesuffix("index") if posixpath.basename(page) == "index" else f"{page}/"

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
