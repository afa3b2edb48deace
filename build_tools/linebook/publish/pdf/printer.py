"""Prints a book's booklets in the background, while the site is being written."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from linebook.publish.booklet import Booklet
from linebook.publish.cache import Cache
from linebook.publish.pdf.binding import bind
from linebook.publish.pdf.pages import Typesetter
from linebook.publish.pdf.press import Press, core_count
from linebook.publish.publication import Publication


class Printer:
    def __init__(self, publication: Publication, cache: Cache) -> None:
        self.publication, self.press = publication, Press(cache)
        self.typesetter = Typesetter(publication.templates, self.press)
        self.threads = ThreadPoolExecutor(core_count() + 1)

    def print(self, booklet: Booklet) -> dict[str, bytes]:
        """Return the booklet's files by their path in the site."""
        language = self.publication.language
        body = self.typesetter.parts(booklet)
        pages = self.typesetter.front(booklet, body, language.t("part.front")) + body
        return {booklet.path: bind(pages, self.typesetter.frames(booklet, pages), booklet.title, language.code)}

    def start(self, booklets: Iterable[Callable[[], Booklet]], site: Path) -> None:
        def write(make: Callable[[], Booklet]) -> None:
            for name, data in self.print(make()).items():
                (site / name).parent.mkdir(exist_ok=True)
                draft = (site / name).with_suffix(".part")
                draft.write_bytes(data)
                draft.replace(site / name)

        self.jobs = [self.threads.submit(write, make) for make in booklets]

    def wait(self, advance: Callable[[], None]) -> None:
        for job in as_completed(self.jobs):
            job.result()
            advance()

    def close(self) -> None:
        self.threads.shutdown(wait=False, cancel_futures=True)
        self.press.close()
        self.threads.shutdown()
