"""Everything that one build publishes: sections of pages, booklets and sheets."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from posixpath import dirname

from markupsafe import Markup

from linebook.cache.reads import Reads
from linebook.documents.blocks import Block, WebPage, address
from linebook.documents.booklet import BookletPlan
from linebook.documents.brake_tables import brake_table, table_page
from linebook.documents.catalogue import Catalogue
from linebook.documents.line import LineDocument
from linebook.documents.network import MapDocument
from linebook.documents.restrictions import Listed, list_block
from linebook.editions import history
from linebook.editions.archive import Archive
from linebook.editions.binder import Binder
from linebook.editions.highlights import spot_of
from linebook.editions.status import EditionStatus, status
from linebook.model.book import Book
from linebook.site.editions import EditionPages

News = tuple[str, str, str, Sequence[tuple[str, str, str]]]
"""An amendment's id, day and name, and each change's page, anchor and HTML."""
_NEWS = 5, 20
"""So many of a booklet's last amendments are news, each with so many changes."""


@dataclass(frozen=True)
class Section:
    """Pages that stand together in the navigation."""

    kind: str
    title: str
    topics: Sequence[WebPage]
    summary: str = ""
    pdf: str = ""
    editions: Sequence[Sequence[str]] = ()
    """Its rows in the list of what changed."""
    restrictions: Sequence[Listed] = ()
    coming: Sequence[tuple[str, str, str]] = ()
    """Each PDF that a coming edition succeeds, with the day and the successor."""
    pictures: Mapping[str, bytes] = field(default_factory=dict)
    news: Sequence[News] = ()


class Publication(Catalogue):
    def __init__(self, book: Book, language: str | None = None, only: Sequence[str] = (), *, pdf: bool = True) -> None:
        super().__init__(book, language, only)
        self.pdf, self.reads = pdf, Reads(book, self.templates.digest)
        self.archive, self.map = Archive(book), MapDocument(book, self.language, only)

    def _open(self, book: Book) -> None:
        super()._open(book)
        self._statuses: dict[str, EditionStatus | None] = {}

    def status(self, booklet: str) -> EditionStatus | None:
        if booklet not in self._statuses:
            self._statuses[booklet] = status(self.book_facts, booklet)
        return self._statuses[booklet]

    def shared_sections(self, sections: Sequence[Section]) -> list[Section]:
        """Return the sections that follow those of the documents."""
        return [*self._brake_tables(), *self._changes(sections), self._offline()]

    def editions(self, document: str) -> EditionPages:
        content = self.document(document)
        statuses = {plan.id: found for plan in content.booklet_plans() if (found := self.status(plan.id))}
        return EditionPages(self, content, self.archive, statuses)

    def section(self, document: str) -> Section:
        shown = self.editions(document)
        content, t, topics, sheets = shown.document, self.language.t, shown.pages(), shown.sheets()
        plans, folder, paths = content.booklet_plans(), dirname(topics[0].page), {sheet.path for sheet in sheets}
        topics = [replace(x, files=[file for file in x.files if self.pdf and file[1] in paths]) for x in topics]
        valid = shown.in_force(plans[0].id)
        restrictions = valid.restrictions() if isinstance(valid, LineDocument) else []
        if valid.document != content.document and isinstance(content, LineDocument):
            restrictions = content.restrictions()  # their links must name the line as it is called now
        changes = list_block(restrictions, t("page.bulletin"))
        for plan in (plan for plan in plans if plan.id in shown.statuses):
            found, title = shown.statuses[plan.id], plan.kind if len(plans) > 1 else ""
            edition = Binder(self.archive.shelf).at(found.edition, found.shown[0]) if found.shown else None
            changes += history.history(plan.id, content.document, found, self.language, title, edition)
        if changes:
            topics.append(WebPage(f"{folder}/changes", t("page.changes"), changes))
        if self.pdf:
            files = [file for plan in plans for file in self._files(plan)]
            files += [(x.title, x.paper.upper()[:2], address(x.path)) for x in sheets if x.listed]
            topics.append(WebPage(f"{folder}/downloads", t("page.downloads"), [Block("downloads", files)]))
        editions = [
            history.overview_row(
                content.title + (f": {plan.kind}" if n else ""), f"{folder}/changes", found, self.language
            )
            for n, plan in enumerate(plans)
            if plan.id in shown.statuses
            for found in [shown.statuses[plan.id]]
        ]
        coming = [
            (f"pdf/{id_}.pdf", each.effective.isoformat(), history.edition_path(id_, each.number))
            for id_, found in shown.statuses.items()
            for each in (found.shown[1:] if self.pdf and not found.unreleased else ())
        ]
        pdf = f"pdf/{plans[0].id}.pdf" if self.pdf else ""
        about = content.kind, content.title, topics, content.summary, pdf
        news = [each for plan in plans if content.kind == "line" for each in self._news(plan, content.document, topics)]
        return Section(*about, editions, restrictions, coming, shown.pictures, news)

    def _news(self, plan: BookletPlan, document: str, topics: Sequence[WebPage]) -> Iterator[News]:
        status, page = self.status(plan.id), f"{dirname(topics[0].page)}/changes"
        for each in [x for x in status.edition.live if x.changes][-_NEWS[0] :] if status else ():
            id_, changes = f"{plan.id}-{each.number}".replace(" ", "-"), each.changes[: _NEWS[1]]
            words = history.change_list(changes, document, self.language)
            listed = [(*(spot_of(x, topics) or (page, id_)), html) for x, (_, html) in zip(changes, words, strict=True)]
            listed += [(page, id_, "…")] if len(changes) < len(each.changes) else []
            yield id_, each.effective.isoformat(), f"{plan.kind}, {history.stamp(each, self.language)}", listed

    def _files(self, plan: BookletPlan) -> Iterator[tuple[str, str, str]]:
        t, found = self.language.t, self.status(plan.id)
        shown = found.shown if found else []
        own = (
            t("edition.draft")
            if found and found.unreleased
            else history.stamp(shown[0], self.language)
            if shown
            else ""
        )
        name = f"{plan.kind} ({own})" if own and found and (found.unreleased or shown[1:]) else plan.kind
        yield name, "A5", address(f"pdf/{plan.id}.pdf")
        yield t("download.folded", booklet=name), "A4", address(f"pdf/{plan.id}-fold.pdf")
        for each in shown:
            stamp = history.stamp(each, self.language)
            if stamp != own:
                yield f"{plan.kind} ({stamp})", "A5", address(history.edition_path(plan.id, each.number))
            if self.language.code in each.swaps:
                sheets = t("download.sheets", booklet=plan.kind, number=each.number)
                yield (
                    f"{sheets} ({self.language.date(each.effective)})",
                    "A5",
                    address(history.replacement_path(plan.id, each.number)),
                )

    def _brake_tables(self) -> Iterator[Section]:
        topics = [
            WebPage(
                table_page(id_), self.language.say(table.title), [brake_table(table, self.language)], [table.at.file]
            )
            for id_, table in self.book.brake_tables.items()
        ]
        if topics:
            yield Section("brake-tables", self.language.t("heading.brake-tables"), topics)

    def _offline(self) -> Section:
        title = self.language.t("offline.title")
        return Section("page", title, [WebPage("offline", title, [Block("offline", None)])])

    def _changes(self, sections: Sequence[Section]) -> Iterator[Section]:
        entries, t = [row for section in sections for row in section.editions], self.language.t
        blocks = [*history.overview(entries, self.language), *list_block(restrictions_in(sections), t("page.bulletin"))]
        if blocks:
            yield Section("page", t("page.changes"), [WebPage("what-changed", t("page.changes"), blocks)])


def restrictions_in(sections: Sequence[Section]) -> list[Listed]:
    return [
        Listed(when, Markup("<b>{}</b>: {}").format(section.title, Markup(html)))
        for section in sections
        for when, html in section.restrictions
    ]
