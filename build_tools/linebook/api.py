"""linebook for Python programs. The commands are built on this."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from linebook.check import check_book
from linebook.derive.brakes import axle_class, required_percentage, requirements
from linebook.derive.route import Row, route
from linebook.derive.speeds import Use, open_to_trains, step_at, steps
from linebook.model.book import Book
from linebook.model.chainage import DIRECTIONS, Direction
from linebook.model.editions import Change
from linebook.model.line import Line
from linebook.problems import DataError, Invalid, LinebookError, Problem, choices, has_errors

if TYPE_CHECKING:
    from linebook.pdf.workers import Workers

Number = int | float | Decimal


def open_book(path: str | PathLike[str], *, day: date | None = None) -> "LineBook":
    """Read and check the book in a folder, or with this `mkdocs.yml`. `day` is by default today."""
    path = Path(path)
    for file in (path / "mkdocs.yml", path / "mkdocs.yaml") if path.is_dir() else (path,):
        if file.is_file():
            return LineBook(*check_book(file, day))
    raise LinebookError(f"there is no mkdocs.yml at {path}\n  give a book's folder, or run linebook init")


def _known(name: str, names: Sequence[str], what: str) -> str:
    if name not in names:
        raise LinebookError(f"there is no {what} '{name}'\n  {choices(name, names)}")
    return name


@dataclass(frozen=True)
class BookChange:
    """One change since a git revision."""

    text: str
    relaxes_safety: bool
    booklets: list[str]
    details: Change


class LineBook:
    """A book as it was when it was opened. If it has errors, all but `check` raise DataError."""

    def __init__(self, book: Book | None, problems: list[Problem]) -> None:
        self.loaded, self._problems = book, problems

    def check(self) -> list[Problem]:
        """Return every error, warning and note, in file order."""
        return list(self._problems)

    @property
    def data(self) -> Book:
        """All that the sources say."""
        if self.loaded is None or has_errors(self._problems):
            raise DataError(*self._problems)
        return self.loaded

    @property
    def lines(self) -> dict[str, "BookLine"]:
        return {id_: BookLine(line, self.data) for id_, line in self.data.lines.items()}

    def line(self, id_: str) -> "BookLine":
        return self.lines[_known(id_, list(self.data.lines), "line")]

    def brake_percentage(self, table: str, gradient: Number, speed: Number) -> int | None:
        """Look a ruling gradient in ‰ and a speed in km/h up in a general table. None is not permitted."""
        found = self.data.brake_tables[_known(table, list(self.data.brake_tables), "brake table")]
        return required_percentage(found, Decimal(str(gradient)), Decimal(str(speed)))

    def build(
        self,
        site_dir: str | PathLike[str] | None = None,
        *,
        only: Sequence[str] = (),
        pdf: bool = True,
        cache: bool = True,
        language: str | None = None,
        progress: Callable[[int, int], None] = lambda done, total: None,
        workers: "Workers | None" = None,
        languages: Sequence[str] = (),
    ) -> Path:
        """Write the site and its booklets, and return their folder. The first of `languages` is at its root."""
        from linebook.build.steps import BuildOptions
        from linebook.plugin import build_site

        ids = [
            _known(id_, self.data.ids, "line, regulation or run") for id_ in ([only] if isinstance(only, str) else only)
        ]
        options = BuildOptions(ids, pdf, cache, languages[0] if languages else language, progress, workers, languages)
        with TemporaryDirectory() as beside:
            for code in languages[1:]:
                build_site(self.data, Path(beside, code), replace(options, language=code))
                options.workers = None  # a build stops those that it used
            return build_site(self.data, Path(site_dir) if site_dir else None, replace(options, beside=Path(beside)))

    def diff(
        self, revision: str = "HEAD", *, language: str | None = None, pages: str | PathLike[str] | None = None
    ) -> list[BookChange]:
        """Return what changed since a git revision, with what relaxes safety first. `pages` names a PDF of them."""
        from linebook.compare.book_facts import BookFacts
        from linebook.compare.changes import between_books
        from linebook.project.revision import book_at
        from linebook.words.changes import ChangeWriter, styled
        from linebook.words.language import Language

        settings = self.data.settings
        words = ChangeWriter(Language.of(settings, language), every_language=True)
        with book_at(self.data, revision) as old:
            changes = between_books(BookFacts(old), BookFacts(self.data))
            if pages:
                self._write_pages(
                    old, sorted({id_ for _, ids in changes for id_ in ids}), words.language.code, Path(pages)
                )
        return [BookChange(styled(words.sentence(each), "text"), each.relaxes, ids, each) for each, ids in changes]

    def _write_pages(self, old: Book, booklets: Sequence[str], language: str, path: Path) -> None:
        from linebook.cache.store import Cache
        from linebook.documents.catalogue import Catalogue
        from linebook.editions.comparison import changed_pages
        from linebook.pdf.overflow import CutOff
        from linebook.pdf.press import Press
        from linebook.pdf.workers import Workers
        from linebook.project.files import write_files

        new = Catalogue(self.data, language)
        with Workers() as workers:
            try:
                pdf = changed_pages(new.of(old), new, booklets, Press(Cache.of(self.data.settings.root), workers))
            except CutOff as error:
                raise error.located(self.data, self.data.settings.options) from None
        write_files({path: pdf}, overwrite=True)


class BookLine:
    """One line. A spot is a place's name or a km, as a source would give it: `"30.075/b"`, `4.385`."""

    def __init__(self, line: Line, book: Book) -> None:
        self.data, self._book = line, book

    def route(self, direction: Direction = "forward") -> list[Row]:
        """Return the rows of the route table, in running order."""
        return route(self.data, self._direction(direction))

    def speed_at(
        self,
        spot: str | Number,
        direction: Direction = "forward",
        *,
        group: bool = False,
        profile: str | None = None,
        track: str | None = None,
    ) -> float | None:
        """Return the km/h from a spot on, with the restrictions of the book's day. None is beyond the end of running.

        `group` asks for the line's `speed_group`. Without a `track`, the lowest limit of any running line holds.
        """
        position, (low, high) = self._position(spot), open_to_trains(self.data)
        in_force = (each for each in self.data.temporary if each.in_force(self._book.day))
        use = Use(
            profile and _known(profile, list(self.data.speed_profiles), "speed profile"),
            ((low, high, track),) if track else (),
        )
        step = step_at(steps(self.data, self._direction(direction), in_force, use), position, direction)
        return ((group and step.group_kmh) or step.kmh) if low <= position <= high else None

    def brake_percentage(
        self, spot: str | Number, direction: Direction, speed: float, *, axles: int | None = None
    ) -> int | None:
        """Return what the section that begins at or holds a spot asks at a speed. None is not permitted."""
        position = self._position(spot)
        found = requirements(self.data, self._direction(direction), self._book.brake_tables)
        for each in reversed(found):
            if each.section.low <= position <= each.section.high:
                return each.percentage(speed, axle_class(self.data, axles))
        raise LinebookError(f"{self.data.id} has no brake percentages at {spot}\n  add a section under `brakes`")

    def _position(self, spot: str | Number) -> int:
        place = self.data.place_named(str(spot))
        try:
            return (place.km if place else self.data.chainage.locate(str(spot), self.data.names)).position
        except Invalid as error:
            raise LinebookError(f"{error.message}\n  {error.remedy}") from None

    @staticmethod
    def _direction(direction: Direction) -> Direction:
        _known(direction, DIRECTIONS, "direction")
        return direction
