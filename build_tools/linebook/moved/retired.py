"""Former names that linebook itself no longer uses."""

from collections.abc import Iterator
from datetime import date
from typing import Any
from xml.etree.ElementTree import Element

from linebook.cache.store import digest, program
from linebook.cli.common import opened, sound
from linebook.compare.book_facts import BookFacts
from linebook.documents.articles import ArticleWriter
from linebook.model.book import Book
from linebook.problems import Problem


def checked(day: date | None = None) -> tuple[Book | None, list[Problem]]:
    book = opened(day)
    return book.loaded, book.check()


def sound_book(day: date | None = None, *, quiet: bool = False) -> Book:
    return sound(day, quiet=quiet).data


class Inputs:
    """A document's key changes with any source of the book."""

    def __init__(self, library: BookFacts, articles: ArticleWriter) -> None:
        book = library.book
        self.common = digest(program(), articles.templates.digest, repr((book.settings.source, book.digests, book.day)))

    def key(self, document: str) -> str:
        return digest(self.common, document)


def html_tree(html: str) -> Element:
    import tinyhtml5

    tree: Element = tinyhtml5.parse(html, namespace_html_elements=False)
    return tree


def named_rows(box: Any) -> Iterator[tuple[str, tuple[float, float]]]:
    if type(box).__name__ == "TableRowBox" and (name := box.element.get("id")):
        yield name, (box.border_box_y(), box.border_box_y() + box.border_height())
    for child in getattr(box, "children", ()):
        yield from named_rows(child)
