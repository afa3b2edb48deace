"""All that a line's, regulation's or run's pages and PDFs are made from, as one digest.

While it stays the same, a build takes them from the cache. So whatever a document shows of another belongs here.
"""

from collections import defaultdict
from collections.abc import Iterator

from linebook.compare.library import Library
from linebook.derive.journeys import legs_of
from linebook.derive.mentions import Citation, Passage, Shown, passages
from linebook.model.base import Record
from linebook.publish.articles import ArticleWriter, article_address
from linebook.publish.cache import digest, program


class Inputs:
    def __init__(self, library: Library, articles: ArticleWriter) -> None:
        self.library, self.articles, self.book = library, articles, library.book
        book, self._keys = self.book, dict[str, str]()
        shared = [*book.brake_tables.values(), *book.vehicles.values(), *(r.cover for r in book.regulations.values())]
        self.common = digest(
            program(), articles.templates.digest, repr(book.settings.source), *map(self._files, shared)
        )
        self._passages: dict[object, list[Passage]] = defaultdict(list)
        for each in passages(book):
            self._passages[id(each.owner)].append(each)
            self._passages[f"regulation/{each.regulation.id}" if each.regulation else f"line/{each.line}"].append(each)

    def key(self, document: str) -> str:
        if document not in self._keys:
            kind, _, id_ = document.partition("/")
            own = {"line": self._line, "regulation": self._regulation, "run": self._run}[kind](id_)
            editions = (self.book.digests.get(f"edition/{booklet}", "") for booklet in (id_, f"{id_}-timetable"))
            self._keys[document] = digest(self.common, document, *own, *editions, *self._taken_in(document))
        return self._keys[document]

    def _files(self, record: Record) -> str:
        names = sorted({at.file for at in record.source.key_at.values()})
        return digest(*names, *(self.book.digests[name] for name in names))

    def _taken_in(self, owner: object) -> Iterator[str]:
        for passage in self._passages.get(owner, ()):
            for _, found in self.library.taken_in(passage):
                if isinstance(found, Citation):
                    yield article_address(found) + self.articles.name(found, None)
                else:
                    yield self._files(found.line) if isinstance(found, Shown) else repr(found)

    def _line(self, id_: str) -> Iterator[str]:
        line = self.book.lines[id_]
        yield self._files(line) + str(self.book.day if line.temporary else "")
        for applied in self.articles.applying[id_]:
            yield self._files(applied.citation.article)
            yield from self._taken_in(id(applied.citation.article))

    def _regulation(self, id_: str) -> Iterator[str]:
        regulation = self.book.regulations[id_]
        for article in regulation.articles:
            yield self._files(article) + self.articles.cited_by(Citation(regulation, article))
            yield from (repr(scope) + self.articles.where(scope, with_line=True) for scope in article.applies)

    def _run(self, id_: str) -> Iterator[str]:
        yield self._files(journey := self.book.journeys[id_])
        for leg in legs_of(journey, self.book):
            yield f"{self.key(f'line/{leg.line.id}')} {leg.span} {leg.direction}"
