"""The site's pages as plain Markdown with HTML in it, and its navigation. Nothing here knows MkDocs."""

import json
import posixpath
import re
import zlib
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import astuple, dataclass, replace
from functools import cached_property, lru_cache, partial
from html import unescape
from typing import Any
from urllib.parse import quote, unquote, urljoin

from markupsafe import escape

from linebook.cache.store import Cache
from linebook.documents.blocks import SCHEME, WebPage, page_url
from linebook.documents.network import FEW_LINES
from linebook.model.book import Book
from linebook.model.pictures import picture_type
from linebook.read.defaults import languages
from linebook.site.offline import web_manifest
from linebook.site.publication import Publication, Section, restrictions_in
from linebook.site.search import Found, entries
from linebook.typeface.fonts import font_files
from linebook.words.ties import tied_html

_LINK = re.compile(f'<a class="lb-ref" href="{SCHEME}([^"#]*)[^"]*">([^<]*)</a>')
_FOR_SCRIPTS = ("state.", "search.", "offline.", "calculator.", "route.", "today.", "site.language", "column.section")
_ADDRESS = re.compile(f'(href|src)="{SCHEME}([^"#]*)')
_compact = partial(json.dumps, ensure_ascii=False, separators=(",", ":"))


@dataclass(frozen=True)
class WrittenPage:
    path: str
    title: str
    """As HTML, which is what the theme expects."""
    edit_url: str | None
    packed: bytes
    """A network's pages would fill the memory as they are."""

    @property
    def markdown(self) -> str:
        return zlib.decompress(self.packed).decode()


@dataclass(frozen=True)
class WrittenSection:
    """A section as the site generator needs it. Its topics no longer hold their blocks."""

    section: Section
    pages: list[WrittenPage]
    search: str
    """Its part of the search index, as JSON."""


def _read(stored: dict[str, bytes]) -> WrittenSection:
    section, topics, pages, search = json.loads(stored[""])
    section["pictures"] = {name: stored[name] for name in section["pictures"]}
    section["topics"] = [WebPage(page, title, (), listed=listed) for page, title, listed in topics]
    return WrittenSection(
        Section(**section), [WrittenPage(path, title, url, stored[path]) for path, title, url in pages], search
    )


class Site:
    def __init__(self, publication: Publication, cache: Cache | None = None, *, directory_urls: bool = True) -> None:
        self.publication, self.cache, self.directory_urls = publication, cache or Cache(None), directory_urls
        self.languages: list[tuple[str, str, str]] = []
        """Of a site in several: each one's code, name and root from this one's."""
        self.settings, self.render = publication.book.settings, publication.templates.render
        self._edit_url = lru_cache(self.edit_url)  # each row of a table asks

    @cached_property
    def written(self) -> list[WrittenSection]:
        publication, own = self.publication, []
        options = repr((self.directory_urls, publication.pdf, publication.only))
        for document in publication.documents:
            write = partial(self._section, document)
            own.append(_read(publication.reads.cached(self.cache, f"pages {document} {options}", write)))
        return own + [_read(self._write(each)) for each in publication.shared_sections([each.section for each in own])]

    @property
    def sections(self) -> list[Section]:
        return [each.section for each in self.written]

    def pages(self) -> Iterator[WrittenPage]:
        return (page for each in self.written for page in each.pages)

    def _section(self, document: str, book: Book) -> dict[str, bytes]:
        return self._write(self.publication.of(book).section(document))

    def _write(self, section: Section) -> dict[str, bytes]:
        topics = [(topic.page, topic.title, topic.listed) for topic in section.topics]
        pages = [self.page(section, topic) for topic in section.topics]
        about = [
            vars(section) | {"topics": None, "pictures": list(section.pictures)},
            topics,
            [astuple(x)[:3] for x in pages],
            self._search(section),
        ]
        return {"": _compact(about).encode(), **{page.path: page.packed for page in pages}, **section.pictures}

    def page(self, section: Section, topic: WebPage) -> WrittenPage:
        sources = [(posixpath.basename(file), url) for file in topic.sources if (url := self.edit_url(file))]
        markdown = self.render(
            "site/page.md", section=section, topic=topic, sources=sources, edit_url=self._edit_url, medium="site"
        )
        markdown = tied_html(markdown, self.publication.language.code)
        for anchor in filter(None, topic.marked):
            markdown = markdown.replace(f' id="{escape(anchor)}"', f' id="{escape(anchor)}" data-changed')
        within = section.kind == "line" or (section.kind in ("regulation", "run") and topic is not section.topics[0])
        title = f"{topic.title} · {section.title}" if within else topic.title
        packed = zlib.compress(self.linked(markdown, topic.page, topic.links).encode(), 1)
        return WrittenPage(f"{topic.page}.md", escape(title), sources[0][1] if sources else None, packed)

    def home_pages(self, names: Container[str]) -> tuple[str | None, list[str]]:
        """Return which of the book's own pages opens the home page in this language, and all that could."""
        code = self.publication.language.code
        every = [
            name
            for name in ("index.md", "README.md", *(f"index.{x}.md" for x in languages(self.settings.root)))
            if name in names
        ]
        return next((name for name in (f"index.{code}.md", "index.md", "README.md") if name in names), None), every

    def home(self, own_text: str | None) -> str:
        """Return the book's own home page, if it has one, followed by the list of what the book holds."""
        chart, lines = self.publication.map, self.publication.map.lines
        listing = self.render(
            "site/home.md",
            map=chart.block({topic.page for section in self.sections for topic in section.topics}),
            map_pdf=chart.path if self.publication.pdf else "",
            few=FEW_LINES,
            words={f"lines/{id_}/index": " ".join([line.number or "", *line.names]) for id_, line in lines.items()},
            sections=self.sections,
            titled=own_text is not None,
            restrictions=restrictions_in(self.sections),
        )
        return f"{own_text or ''}\n\n{self.linked(listing, 'index')}".lstrip()

    def navigation(self) -> list[dict[str, Any]]:
        def entry(section: Section) -> dict[str, Any]:
            pages = [{str(escape(topic.title)): f"{topic.page}.md"} for topic in section.topics if topic.listed]
            return pages[0] if section.kind in ("regulation", "run", "page") else {str(escape(section.title)): pages}

        return [{self.publication.language.t("site.home"): "index.md"}, *map(entry, self.sections)]

    def assets(self, *, offline: bool) -> dict[str, str | bytes]:
        language = self.publication.language
        labels = {name: words for name, words in language.labels.items() if name.startswith(_FOR_SCRIPTS)}
        about = {
            "timezone": self.settings.timezone,
            "coming": [x for each in self.sections for x in each.coming],
            "index": self.url("line/index").removeprefix("line"),
            "languages": self.languages,
        }
        news = {
            quote(posixpath.dirname(section.topics[0].page)): [
                (*head, [(f"{quote(self.url(page))}#{quote(anchor)}", html) for page, anchor, html in changes])
                for *head, changes in section.news
            ]
            for section in self.sections
            if section.news
        }
        return {
            **{f"assets/fonts/{name}": data for name, data in font_files().items()},
            "assets/common.js": self.render("site/common.js", labels=labels, offline=offline and self.url("offline"))
            + f"\nObject.assign(linebook, {_compact(about)});\n",
            "assets/changes.json": _compact(news),
            "assets/day.js": f"linebook.day = {_compact(self.publication.book.day.isoformat())};\n",
            **{name: data for section in self.sections for name, data in section.pictures.items()},
            "manifest.webmanifest": web_manifest(self.settings.title_in(language.code), language.code),
        }

    def search_index(self, prose: Iterable[tuple[str, str, list[Found]]]) -> str:
        """`prose` has the address, title and entries of each page that the book itself wrote."""
        return f"[{','.join([_compact(['', list(prose)]), *(each.search for each in self.written)])}]"

    def _search(self, section: Section) -> str:
        pages, seen = [], defaultdict[str, set[tuple[int, str]]](set)
        for index, topic in enumerate(section.topics):
            named = replace(topic, title=section.title) if section.kind == "line" and not index else topic
            if not (topic.beside and any(x.draft for x in section.topics if x.booklet == topic.booklet)):
                # A page is found from its edition's first day until that of the next.
                ends = min(
                    (x.starts for x in topic.other_editions if x.starts > topic.starts and not topic.draft), default=""
                )
                days = [topic.starts if topic.beside else "", ends] if topic.other_editions else []
                found = entries(named, seen[topic.starts if topic.beside else ""])
                way = next((block.data["way"] for block in topic.blocks if block.kind == "route"), None)
                more = [*(days or ["", ""]), way] if way and section.kind == "line" else days
                pages.append((quote(self.url(topic.page)), topic.title, found, *more))
        return _compact([section.title, pages])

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

    def linked(self, text: str, page: str, moved: Mapping[str, str] | None = None) -> str:
        """A link to another edition is not moved."""
        here = posixpath.dirname(self.url(page)) or "."

        @lru_cache
        def relative(written: str) -> str:
            name = unquote(unescape(written))
            target = self.url(name[1:] if name.startswith("/") else (moved or {}).get(name, name))
            return quote(posixpath.relpath("/" + target, "/" + here)) + (
                "/" if target.endswith("/") or not target else ""
            )

        return _ADDRESS.sub(lambda match: f'{match[1]}="{relative(match[2])}', _LINK.sub(self._if_published, text))

    def _if_published(self, link: re.Match[str]) -> str:
        """A build of just one booklet has no page for what it cites of others."""
        folder, _, rest = unquote(link[1]).partition("/")
        only = self.publication.only
        return link[2] if only and folder in ("lines", "regulations") and rest.split("/")[0] not in only else link[0]
