"""Former names that linebook itself no longer uses."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any
from xml.etree.ElementTree import Element

from linebook.cache.store import digest, program
from linebook.cli.common import opened, sound
from linebook.compare.book_facts import BookFacts
from linebook.documents.articles import ArticleWriter
from linebook.editions.printing import BookletPrinter
from linebook.editions.release import Release, Releaser
from linebook.model.book import Book
from linebook.model.editions import Amendment
from linebook.problems import Problem
from linebook.project.files import write_files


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


def next_edition(booklet: str, printers: Sequence[BookletPrinter], wanted: Amendment) -> Release | None:
    """Its caller writes only the record, so the files that this names are written here."""
    archive = printers[0].archive
    found = Releaser([BookletPrinter(each.publication, each.press, archive) for each in printers]).release(
        booklet, wanted
    )
    write_files({archive.shelf.folder / name: data for name, data in archive.shelf.new.items()}, overwrite=True)
    return found
