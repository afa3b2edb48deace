"""One build's language: its labels, and how it writes numbers and dates."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from string import Formatter

from babel.dates import format_date
from babel.numbers import get_decimal_symbol

from linebook.model.base import Entry
from linebook.model.chainage import km_text
from linebook.model.locales import locale_of
from linebook.model.prose import Wording
from linebook.problems import DataError, LinebookError, Problem, choices, has_errors
from linebook.read.defaults import search_path
from linebook.read.tree import Map, read_map


def languages(root: Path) -> list[str]:
    return sorted({file.stem for folder in search_path(root, "templates") for file in folder.glob("labels/*.yml")})


class Language:
    def __init__(self, code: str, root: Path) -> None:
        folders = [path / "labels" for path in search_path(root, "templates")]
        if code not in (known := languages(root)):
            raise LinebookError(
                f"there are no labels for the language '{code}'\n"
                f"  choose one of {', '.join(known)}, or add templates/labels/{code}.yml"
            )
        self.code = code
        self.labels = _catalogue(folders, code)
        if (locale := locale_of(code)) is None:
            raise LinebookError(f"'{code}' is not a language code\n  name the labels like de.yml")
        self.locale = locale
        self.point = get_decimal_symbol(self.locale)

    def t(self, label: str, /, **values: object) -> str:
        if label not in self.labels:
            raise LinebookError(f"a template asks for the unknown label '{label}'\n  {choices(label, self.labels)}")
        return self.labels[label].format_map(values)

    def say(self, words: Wording | None) -> str:
        return words.pick(self.code) if words else ""

    def caveats(self, entry: Entry) -> list[str]:
        """Return the words that say how far an entry can be relied on."""
        return [self.t(name) for name in ("unconfirmed", "invented") if getattr(entry, name)]

    def km(self, metres: int) -> str:
        return km_text(metres).replace(".", self.point).replace("-", "−")

    def number(self, value: Decimal | float | None) -> str:
        """Write a number in full. Thousands are not grouped: a comma or point there would read as a km."""
        if value is None:
            return ""
        return f"{Decimal(str(value)).normalize() + 0:f}".replace(".", self.point).replace("-", "−")

    def date(self, day: date | None) -> str:
        return format_date(day, locale=self.locale) if day else ""


def _catalogue(folders: list[Path], code: str) -> dict[str, str]:
    """Lay the language over English, and a book's own labels over the defaults, one label at a time."""
    labels: dict[str, str] = {}
    problems: list[Problem] = []
    for name in dict.fromkeys(("en.yml", f"{code}.yml")):
        for file in (folder / name for folder in reversed(folders)):
            if file.is_file():
                _overlay(labels, read_map(file, f"templates/labels/{name}", problems), problems)
    if has_errors(problems):
        raise DataError(*problems)
    return labels


def _overlay(labels: dict[str, str], more: Map, problems: list[Problem]) -> None:
    for label, words in more.items():
        allowed = _fields(labels.get(label, words)) or set()
        if (used := _fields(words)) is not None and used <= allowed:
            labels[label] = words
        else:
            remedy = "write one text in quotes, with no other fields than: " + (", ".join(sorted(allowed)) or "none")
            problems.append(Problem(more.where(label), "bad-value", f"the label '{label}' cannot be used", remedy))


def _fields(words: object) -> set[str] | None:
    try:
        return (
            {name for _, name, _, _ in Formatter().parse(words) if name is not None} if isinstance(words, str) else None
        )
    except ValueError:
        return None
