"""One build, from a checked book to a whole site in its folder. The site generator writes the pages in between."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from linebook.build.staging import Staging
from linebook.cache.store import Cache
from linebook.model.book import Book
from linebook.pdf.workers import Workers
from linebook.site.offline import write_offline
from linebook.site.publication import Publication

if TYPE_CHECKING:
    from linebook.build.printer import Printer


@dataclass
class BuildOptions:
    only: Sequence[str] = ()
    pdf: bool = True
    cache: bool = True
    language: str | None = None
    progress: Callable[[int, int], None] = field(default=lambda done, total: None)
    workers: Workers | None = None
    """Those that were started early, to be ready by the time that the book is checked."""


class Build:
    def __init__(self, book: Book, target: Path, options: BuildOptions) -> None:
        self.options = options
        self.cache = Cache.of(book.settings.root) if options.cache else Cache(None)
        self.publication = Publication(book, options.language, options.only, pdf=options.pdf)
        self.staging = Staging(target)
        self.printer: Printer | None = None

    def start_printing(self, site: Path, *, modest: bool = False) -> None:
        if self.options.pdf:
            from linebook.build.printer import Printer
            from linebook.pdf.press import Press

            self.printer = Printer(self.publication, Press(self.cache, self.options.workers or Workers(modest=modest)))
            self.printer.start(site, delay=1 if modest else 0)  # the browser first fetches the new page

    def advance(self) -> None:
        """Show how many documents are printed, which takes most of the time."""
        if self.printer:
            self.options.progress(sum(job.done() for job in self.printer.jobs), len(self.printer.jobs))

    def finish(self, *, offline: bool) -> None:
        if self.printer:
            self.printer.wait(self.advance)
        if offline:
            write_offline(self.staging.folder, self.publication)
        self.staging.commit()
        self.cache.sweep()

    def close(self) -> None:
        if self.printer:
            self.printer.close()
        self.publication.archive.close()
        self.staging.close()
