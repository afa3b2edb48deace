"""One build, from a checked book to a whole site in its folder. The site generator writes the pages in between."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from linebook.model.book import Book
from linebook.publish.cache import Cache
from linebook.publish.offline import write_offline
from linebook.publish.publication import Publication
from linebook.publish.staging import Staging

if TYPE_CHECKING:
    from linebook.publish.pdf.printer import Printer


@dataclass
class BuildOptions:
    only: Sequence[str] = ()
    pdf: bool = True
    cache: bool = True
    language: str | None = None
    progress: Callable[[int, int], None] = field(default=lambda done, total: None)


class Build:
    def __init__(self, book: Book, target: Path, options: BuildOptions) -> None:
        self.options = options
        self.cache = Cache.of(book.settings.root) if options.cache else Cache(None)
        self.publication = Publication(book, options.language, options.only, pdf=options.pdf)
        self.staging = Staging(target)
        self.printer: Printer | None = None
        self.done = 0

    def start_printing(self, site: Path) -> None:
        if self.options.pdf:
            from linebook.publish.pdf.press import Press
            from linebook.publish.pdf.printer import Printer

            self.printer = Printer(self.publication, Press(self.cache))
            self.printer.start(site)

    def advance(self, steps: int = 1) -> None:
        """Count a page as one step and a booklet as twenty, which is about how long they take."""
        pages = sum(len(section.topics) for section in self.publication.sections) + 1
        total = pages + 20 * len(self.printer.jobs if self.printer else ())
        self.done += steps
        self.options.progress(min(self.done, total), total)

    def finish(self, *, offline: bool) -> None:
        if self.printer:
            self.printer.wait(lambda: self.advance(20))
        if offline:
            lines = {
                f"lines/{id_}": self.publication.language.say(line.name)
                for id_, line in self.publication.book.lines.items()
            }
            write_offline(
                self.staging.folder,
                self.publication,
                {k: v for k, v in lines.items() if (self.staging.folder / k).is_dir()},
            )
        self.staging.commit()
        self.cache.sweep()

    def close(self) -> None:
        if self.printer:
            self.printer.close()
        self.staging.close()
