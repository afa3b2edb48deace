"""The site's pages as plain Markdown with HTML in it, and its navigation. Nothing here knows MkDocs."""

import json
import re
import zlib
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from markupsafe import escape

from linebook.cache.reads import Files
from linebook.cache.store import Cache, digest
from linebook.documents.blocks.base import Block, Found
from linebook.documents.restrictions import list_block
from linebook.documents.templates import Templates
from linebook.documents.web_page import WebPage
from linebook.editions import history
from linebook.editions.notices.paper import LIST_OF_NOTICES, list_of
from linebook.model.formats.ids import DocumentId
from linebook.progress import one_by_one
from linebook.read.defaults import languages
from linebook.site.editions import WHAT_CHANGED, DocumentEditions, labelled
from linebook.site.home import HOME
from linebook.site.offline import web_manifest
from linebook.site.placing import Day
from linebook.site.publication import Publication
from linebook.site.scripts import compact, script_data
from linebook.site.search import SectionIndex, stored
from linebook.site.sections import Section, all_restrictions
from linebook.typeface.fonts import font_files


class KeptOffline(Block):
    """The browser fills it in."""

    kind = "offline"


@dataclass(frozen=True)
class WrittenPage:
    path: str
    title: str
    """As HTML, which is what the theme expects."""
    edit_url: str | None
    packed: bytes
    """A network's pages would fill the memory as they are."""
    links: Mapping[str, str] = field(default_factory=dict)
    """Where the pages of its day stand, if it is beside another. The navigation around it must lead there too."""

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


def _stored(written: WrittenSection) -> Files:
    section = written.section
    topics = [(topic.page, topic.title, topic.listed) for topic in section.topics]
    links = [*{id(page.links): page.links for page in written.pages}.values()]
    pages = [(page.path, page.title, page.edit_url, links.index(page.links)) for page in written.pages]
    about = [vars(section) | {"topics": topics}, pages, links, written.search]
    return {"": compact(about).encode(), **{page.path: page.packed for page in written.pages}}


def _read(stored: Files) -> WrittenSection:
    section, pages, links, search = json.loads(stored[""])
    section["topics"] = [WebPage(page, title, (), listed=listed) for page, title, listed in section["topics"]]
    written = [WrittenPage(path, title, url, stored[path], links[day]) for path, title, url, day in pages]
    return WrittenSection(Section(**section), written, search)


def _under_the_title(markdown: str, lead: str) -> str:
    """The title may be written with a # or underlined, and front matter may stand above it."""
    title = re.match(r"\s*(---\n.*?\n---\n)?\s*(# [^\n]*\n|[^\n]+\n=+[ \t]*\n)?", markdown, re.S)
    assert title
    return f"{title[0]}\n{lead}\n\n{markdown[title.end() :]}" if lead else markdown


def home_names(root: Path) -> list[str]:
    return ["index.md", "README.md", *(f"index.{code}.md" for code in languages(root))]


class Site:
    def __init__(self, publication: Publication, cache: Cache | None = None, *, directory_urls: bool = True) -> None:
        self.publication = publication
        self.cache = cache or publication.cache
        publication.use(self.cache)
        self.settings = publication.settings
        self.render = publication.templates.render
        self.writer = publication.writer
        self.url, self.linked, self.edit_url = self.writer.url, self.writer.linked, self.writer.edit_url
        self.directory_urls = directory_urls
        self.languages: list[tuple[str, str, str]] = []
        """Of a site in several: each one's code, name and root from this one's."""

    @property
    def directory_urls(self) -> bool:
        return self.writer.directory_urls

    @directory_urls.setter
    def directory_urls(self, value: bool) -> None:
        self.writer.directory_urls = value

    @cached_property
    def written(self) -> list[WrittenSection]:
        own = [self._cached(name) for name in one_by_one(self.publication.sections, "writing pages")]
        shared = self.shared_sections([each.section for each in own])
        return own + [self._write_shared(section) for section in shared]

    @property
    def sections(self) -> list[Section]:
        return [each.section for each in self.written]

    def pages(self) -> Iterator[WrittenPage]:
        return (page for each in self.written for page in each.pages)

    def _cached(self, name: DocumentId) -> WrittenSection:
        publication = self.publication
        editions = DocumentEditions(publication, name)
        key = digest("pages", editions.key, repr((self.directory_urls, publication.pdf, publication.only)))
        stored = self.cache.files(key, lambda: _stored(self._write(editions)))
        publication.forget_pages(name)
        return _read(stored)

    def _write(self, editions: DocumentEditions) -> WrittenSection:
        usual = editions.section()
        index = SectionIndex(usual, self.url, self.publication.language.t("edition.draft-mark"))
        pages = []
        for day in editions.days:
            section, own = editions.section_on(day)
            index.begin_day()
            for topic, version in own:
                pages.append(self.page(section, topic, version.address, day, editions.edited_since(day)))
                starts = version.starts if day.is_coming else None
                index.add(topic, version.address, starts, version.until.first if version.until else None)

        for topic in editions.own_pages:
            pages.append(self.page(replace(usual, topics=[*usual.topics, topic]), topic))
            index.add(topic, topic.page)
        # MkDocs takes a section's first page for the section.
        pages.sort(key=lambda page: page.path != f"{usual.topics[0].page}.md")
        return WrittenSection(usual, pages, compact(index.stored))

    def one_page(self, editions: DocumentEditions, address: str) -> WrittenPage | None:
        """Return the page that `_write` gives at an address, with no work on any other."""
        for day in editions.days:
            if editions.has_address(address, day):
                section, [(topic, _)] = editions.section_on(day, address)
                return self.page(section, topic, address, day, editions.edited_since(day))
        for topic in (each for each in editions.own_pages if each.page == address):
            usual = editions.by_name()
            return self.page(replace(usual, topics=[*usual.topics, topic]), topic)
        return None

    def shared_pages(self) -> list[Section]:
        """Return the names of `shared_sections`, without going through the documents."""
        publication, t = self.publication, self.publication.language.t
        notices = (each for line in publication.book.lines.values() for each in line.notices)
        has_changes = publication.railway.records or any(
            not each.expired(publication.book.day) for each in (*notices, *publication.book.notices.values())
        )
        titles = {LIST_OF_NOTICES: t("weekly.page")} if publication.operating_notices else {}
        titles |= {WHAT_CHANGED: t("page.changes")} if has_changes else {}
        titles |= {"offline": t("offline.title")}
        return [Section("page", title, [WebPage(page, title, ())]) for page, title in titles.items()]

    def shared_sections(self, sections: Sequence[Section]) -> list[Section]:
        """Return the sections that follow those of the documents."""
        language = self.publication.language
        changes = history.overview([row for section in sections for row in section.editions], language)
        changes += list_block(all_restrictions(sections, language.phrases), language)
        pages = [WebPage(WHAT_CHANGED, language.t("page.changes"), changes)] if changes else []
        if notices := self.publication.operating_notices:
            listed = list_of(notices, language, pdf=self.publication.pdf)
            pages.insert(0, WebPage(LIST_OF_NOTICES, language.t("weekly.page"), listed))
        pages.append(WebPage("offline", language.t("offline.title"), [KeptOffline()]))
        return [Section("page", page.title, [page]) for page in pages]

    def _write_shared(self, section: Section) -> WrittenSection:
        [topic] = section.topics
        index = SectionIndex(section, self.url)
        index.add(topic, topic.page)
        return WrittenSection(section, [self.page(section, topic)], compact(index.stored))

    def page(
        self, section: Section, topic: WebPage, address: str = "", day: Day | None = None, edited: Sequence[str] = ()
    ) -> WrittenPage:
        """`edited` are the files whose lines have moved since the page's day, so that a link can only open them."""
        templates: Templates = (day or self.publication.days[0]).shown.catalogue.templates
        address = address or topic.page
        markdown = self.writer.markdown(templates, section, topic)
        for url in filter(None, map(self.edit_url, edited)):
            markdown = re.sub(rf'({re.escape(escape(url))})#L\d+"', r'\1"', markdown)

        within = section.kind == "line" or (section.kind in ("regulation", "run") and topic is not section.topics[0])
        title = f"{topic.title} · {section.title}" if within else topic.title
        sources = self.writer.sources(topic)
        packed = zlib.compress(self.linked(markdown, address, topic.links).encode(), 1)
        links = topic.links if topic.beside else {}
        return WrittenPage(f"{address}.md", escape(title), sources[0][1] if sources else None, packed, links)

    def home_pages(self, names: Container[str]) -> tuple[str | None, list[str]]:
        """Return which of the book's own pages opens the home page in this language, and all that could."""
        code = self.publication.language.code
        every = [name for name in home_names(self.settings.root) if name in names]
        return next((name for name in (f"index.{code}.md", "index.md", "README.md") if name in names), None), every

    def home(self, own_text: str | None) -> str:
        """Return the book's own home page, if it has one, followed by the list of what the book holds."""
        return self.homes(own_text)[f"{HOME}.md"][0]

    def homes(self, own_text: str | None) -> dict[str, tuple[str, Mapping[str, str]]]:
        """Return each version of the home page by its file, with where the pages of its day stand."""
        publication = self.publication
        found: dict[str, tuple[str, Mapping[str, str]]] = {}
        placement = publication.home_placement
        notices = self.render("site/notices-lead.html", page=LIST_OF_NOTICES) if publication.operating_notices else ""
        for version in placement.versions[HOME]:
            day = version.day
            topic = labelled(WebPage(HOME, "", ()), version, placement, publication)
            edition = self.render("site/edition.md", topic=topic)
            home = publication.home(day, day.shown)
            listing = home.listing(titled=own_text is not None)
            links = publication.links(day) if topic.beside or day.is_draft else {}
            text = f"{own_text or ''}\n\n{self.linked(listing, version.address, links)}"
            lead = self.linked("".join(each.lead for each in home.sections) + notices, version.address, links)
            markdown = f"{self.linked(edition, version.address)}\n\n{_under_the_title(text, lead)}"
            found[f"{version.address}.md"] = markdown.lstrip(), links if topic.beside else {}
        return found

    def navigation(self, sections: Sequence[Section] | None = None) -> list[dict[str, Any]]:
        def entry(section: Section) -> dict[str, Any]:
            pages = [{str(escape(topic.title)): f"{topic.page}.md"} for topic in section.topics if topic.listed]
            return (
                pages[0]
                if section.kind in ("regulation", "run", "page", "day")
                else {str(escape(section.title)): pages}
            )

        return [
            {self.publication.language.t("site.home"): "index.md"},
            *map(entry, self.sections if sections is None else sections),
        ]

    def assets(self, *, offline: bool, sections: Sequence[Section] | None = None) -> dict[str, str | bytes]:
        language = self.publication.language
        return {
            **{f"assets/fonts/{name}": data for name, data in font_files().items()},
            **script_data(
                self.publication, self.sections if sections is None else sections, self.languages, offline=offline
            ),
            **self.publication.picture_files,
            "manifest.webmanifest": web_manifest(self.settings.title_in(language.code), language.code),
        }

    def search_index(self, prose: Iterable[tuple[str, str, list[Found]]]) -> str:
        """`prose` has the address, title and entries of each page that the book itself wrote."""
        own = [(url, title, list(map(stored, found))) for url, title, found in prose]
        return f"[{','.join([compact(['', own]), *(each.search for each in self.written)])}]"
