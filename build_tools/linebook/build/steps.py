"""One build, from a checked book to a whole site in its folder. The site generator writes the pages in between."""

import shutil
from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from linebook.build.last_site import LastSite
from linebook.build.staging import Staging
from linebook.cache.store import Cache
from linebook.model.loaded.book import Book
from linebook.model.values.locales import locale_of
from linebook.pdf.workers import Workers
from linebook.problems import LinebookError
from linebook.site.offline import offline_plan, write_planned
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
    languages: Sequence[str] = ()
    """All those of a site in several. The first is at the root."""
    beside: Path | None = None
    """A folder with the finished sites of the others."""
    issued: bool = False


class Build:
    def __init__(self, book: Book, target: Path, options: BuildOptions) -> None:
        self.options = options
        self.cache = Cache.of(book.settings.root) if options.cache else Cache(None)
        self.publication = Publication(
            book, options.language, options.only, pdf=options.pdf, issued=options.issued, cache=self.cache
        )
        self.staging = Staging(target)
        self.last_site: LastSite | None = None
        self.printer: Printer | None = None

    def take_over_files(self, own_files: Set[str]) -> None:
        """Let the new site share files with the last. Nothing may then change a page or a PDF once it is written."""
        if not self.folder:  # the other languages are built in a new folder each time
            self.last_site = LastSite(self.staging, self.cache, own_files)

    @property
    def folder(self) -> str:
        """Where this language stands below the site's root."""
        code = self.publication.language.code
        return f"{code}/" if code in self.options.languages[1:] else ""

    @property
    def switch(self) -> list[tuple[str, str, str]]:
        """Each language's code, its own name, and the way to its root."""
        up, codes, own = "../" if self.folder else "", self.options.languages, self.publication.language.code
        names = {code: (locale := locale_of(code)) and locale.get_display_name() for code in codes}
        ways = {code: f"{up}{code}/" for code in codes} | dict.fromkeys(codes[:1], up) | {own: "./"}
        return [(code, names[code] or code, ways[code]) for code in codes]

    def start_printing(self, site: Path, *, modest: bool = False) -> None:
        if self.options.pdf:
            from linebook.build.printer import Printer
            from linebook.pdf.press import Press

            self.printer = Printer(self.publication, Press(self.cache, self.options.workers or Workers(modest=modest)))
            self.printer.last_site = self.last_site
            self.printer.start(site, delay=1 if modest else 0)  # the browser first fetches the new page

    def print_sheets(self) -> None:
        """Call this when the pages are placed."""
        if self.printer:
            self.printer.start_sheets()

    def advance(self) -> None:
        """Show how many documents are printed, which takes most of the time."""
        if self.printer:
            self.options.progress(sum(job.done() for job in self.printer.jobs), len(self.printer.jobs))

    def finish(self, *, offline: bool) -> None:
        if self.printer:
            self.printer.wait(self.advance)
        known = self.last_site.hand_over() if self.last_site else {}
        if offline:
            others = [] if self.folder else [f"{code}/" for code in self.options.languages[1:]]
            write_planned(self.staging.folder, offline_plan(self.publication, others), known)
        for site in sorted(self.options.beside.iterdir()) if self.options.beside else ():
            if site.is_dir() and (self.staging.folder / site.name).exists():
                raise LinebookError(f"the content folder has a '{site.name}', where that language goes\n  rename it")
            if site.is_dir():
                shutil.move(site, self.staging.folder)
        self.staging.commit()
        self.cache.sweep()

    def close(self) -> None:
        if self.printer:
            self.printer.close()
        self.staging.close()
