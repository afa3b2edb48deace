"""One build's language: its labels, and how it writes numbers and dates."""

import copy
import re
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from pathlib import Path
from string import Formatter

from babel import Locale
from babel.dates import format_date
from babel.numbers import get_decimal_symbol

from linebook.model.formats.settings import Settings
from linebook.model.values.base import Entry
from linebook.model.values.clock import time_text
from linebook.model.values.locales import locale_of
from linebook.model.values.posts import km_text
from linebook.model.values.prose import Wording
from linebook.model.values.scalars import fold
from linebook.model.values.units import METRIC, MILE, Figure, Number, Units, chains_figure, to_metres
from linebook.problems import DataError, LinebookError, Problem, choices, has_errors
from linebook.read.defaults import label_names, languages, search_path
from linebook.read.text import decode, read_bytes
from linebook.read.tree import Map, parse
from linebook.words.phrases import Phrases

_UNIT = re.compile(r"\{(at|(?:speed|length|height|gradient|mass|[pP]ost|distance)_unit)\}")


class Language:
    def __init__(self, code: str, root: Path, *, fall_back: bool = False) -> None:
        """With `fall_back`, a language that has no labels takes the English ones."""
        folders = [path / "labels" for path in search_path(root, "templates")]
        if not fall_back and set(label_names(code)).isdisjoint(known := languages(root)):
            raise LinebookError(
                f"there are no labels for the language '{code}'\n"
                f"  choose one of {', '.join(known)}, or add templates/labels/{code}.yml"
            )
        self.code, self.units, self._own = code, METRIC, dict[str, str]()
        self._labels = _catalogue(folders, code)
        self.labels, self._others = _with_units(self._labels, METRIC), {METRIC: self}
        if (locale := locale_of(code) or (locale_of("en") if fall_back else None)) is None:
            raise LinebookError(f"'{code}' is not a language code\n  name the labels like de.yml")
        self.locale = locale
        self._root = root
        self.point = get_decimal_symbol(self.locale)

    @classmethod
    def of(cls, settings: Settings, code: str | None = None) -> "Language":
        """Return one of a book's languages, with its units and its own kinds."""
        code = (code or settings.language).lower()
        return cls(code, settings.root, fall_back=code in settings.languages).for_book(settings)

    @cached_property
    def phrases(self) -> Phrases:
        return Phrases(self._root)

    def for_book(self, settings: Settings) -> "Language":
        own = {
            f"{group}.{fold(kind.code)}": self.say(kind.name).replace("{", "{{").replace("}", "}}")
            for group, kinds in settings.kinds.items()
            for kind in kinds
        }
        return self._copy(self._labels, own, settings.options.units, {})

    def using(self, units: Units) -> "Language":
        if units == self.units:
            return self
        return self._others.get(units) or self._copy(self._labels, self._own, units, self._others)

    def _copy(
        self, labels: dict[str, str], own: dict[str, str], units: Units, others: dict[Units, "Language"]
    ) -> "Language":
        other = others[units] = copy.copy(self)
        vars(other).update(units=units, _own=own, _others=others, labels=_with_units(labels, units) | own)
        return other

    def t(self, label: str, /, **values: object) -> str:
        if label not in self.labels:
            raise LinebookError(f"a template asks for the unknown label '{label}'\n  {choices(label, self.labels)}")
        return self.labels[label].format_map(values)

    def say(self, words: Wording | None) -> str:
        return words.pick(self.code) if words else ""

    def named(self, kind: str, name: Wording | None) -> str:
        """Return "tunnel Beacon" for a kind's label and a name, but "Bridge 11" for one that says itself what it is."""
        what = self.t(kind)
        own = self.say(name)
        return own if re.search(rf"\b{re.escape(what)}\b", own, re.IGNORECASE) else f"{what} {own}".strip()

    def caveats(self, entry: Entry) -> list[str]:
        """Return the words that say how far an entry can be relied on."""
        return [self.t(name) for name in ("unconfirmed", "invented") if getattr(entry, name)]

    def _local(self, figure: str) -> str:
        return figure.replace(".", self.point).replace("-", "−").replace(" ", "\u00a0")

    def km(self, metres: int) -> str:
        """Write a post as it stands in a column."""
        return self._local(km_text(metres) if self.units.posts == "km" else self.units.post_figure(metres))

    def post(self, metres: int) -> str:
        """Write a post as it stands in a text."""
        return self.units.words["at"] + self.km(metres)

    def distance(self, metres: int | Decimal, *, unit: bool = True) -> str:
        if self.units.posts == "km":
            return self.km(to_metres(Decimal(metres))) + (" km" if unit else "")
        if self.units.posts == "miles-chains":  # the figure has its units in it
            return self._local(chains_figure(metres))
        return self.number(round(metres / MILE, 2)) + (f" {self.t('unit.distance')}" if unit else "")

    def speed(self, kmh: Number | None, *, unit: bool = False) -> str:
        return self.units.speed_figure(kmh) + (f"\u00a0{self.units.speed}" if unit else "") if kmh else ""

    def length(self, metres: Number | None, *, unit: bool = False) -> str:
        return "" if metres is None else self._local(self.units.length_figure(metres, unit=unit))

    def height(self, metres: Number) -> str:
        return self._local(self.units.height_figure(metres))

    def millimetres(self, value: Number | None, *, unit: bool = False) -> str:
        if isinstance(value, Figure):
            return value.typed
        return self.number(value) + ("\u00a0mm" if unit and value is not None else "")

    def mass(self, tonnes: Number | None, *, unit: bool = False, up: bool = True) -> str:
        return "" if tonnes is None else self._local(self.units.mass_figure(tonnes, unit=unit, up=up))

    def gradient(self, permille: Number | None, *, unit: bool = False) -> str:
        if permille == 0 and self.units.gradient == "ratio":
            return self.t("level")
        return "" if permille is None else self._local(self.units.gradient_figure(permille, unit=unit))

    def time(self, seconds: int) -> str:
        return time_text(seconds, self.units.clock)

    def number(self, value: Decimal | float | None) -> str:
        """Write a number in full. Thousands are not grouped: a comma or point there would read as a km."""
        if value is None:
            return ""
        return f"{Decimal(str(value)).normalize() + 0:f}".replace(".", self.point).replace("-", "−")

    def date(self, day: date | None) -> str:
        return _written_date(day, self.locale) if day else ""


@lru_cache(maxsize=1024)
def _written_date(day: date, locale: Locale) -> str:
    """Each page of a network names the day of its edition."""
    return format_date(day, locale=locale)


def _with_units(labels: dict[str, str], units: Units) -> dict[str, str]:
    words = units.words
    return {
        label: _UNIT.sub(lambda match: words[match[1]], text) if "{" in text else text for label, text in labels.items()
    }


def _catalogue(folders: list[Path], code: str) -> dict[str, str]:
    """Lay the language over English, and a book's own labels over the defaults, one label at a time."""
    names = dict.fromkeys(f"{each}.yml" for each in ("en", *label_names(code)))
    files = ((folder / name, f"templates/labels/{name}") for name in names for folder in reversed(folders))
    return dict(_overlaid(tuple((name, read_bytes(file, name)) for file, name in files if file.is_file())))


@lru_cache(maxsize=16)
def _overlaid(files: tuple[tuple[str, bytes], ...]) -> dict[str, str]:
    labels: dict[str, str] = {}
    problems: list[Problem] = []
    for name, data in files:
        _overlay(labels, parse(decode(data, name, problems), name, problems), problems)
    if has_errors(problems):
        raise DataError(*problems)
    return labels


def _overlay(labels: dict[str, str], more: Map, problems: list[Problem]) -> None:
    for label, words in more.items():
        allowed = (_fields(labels.get(label, words)) or set()) - METRIC.words.keys()
        if (used := _fields(words)) is not None and used <= allowed | METRIC.words.keys():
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
