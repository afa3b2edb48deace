"""Gives each page its edition. A sheet keeps its stamp and its bars for as long as it prints the same with them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cached_property
from itertools import groupby

from linebook.cache.store import digest
from linebook.documents.booklet import Booklet
from linebook.editions.history import effective_pages, record_rows, stamp
from linebook.editions.status import EditionStatus
from linebook.model.editions import Amendment, Leaf, Printing
from linebook.pdf.layout import Laid
from linebook.pdf.pages import Page, Typesetter

Bars = dict[str, list[tuple[float, float]]]
_NOTCH = 5.0
"""Half the height of the bar that shows where something was taken out, in points."""


@dataclass(frozen=True)
class Proof:
    """A whole booklet, ready to be bound."""

    pages: list[Page]
    frames: Laid
    valid: bool

    @cached_property
    def fingerprints(self) -> dict[str, str]:
        return {
            page.label: digest(frame, page.laid.fingerprints[page.number - 1] if page.laid else "")[:12]
            for page, frame in zip(self.pages, self.frames.fingerprints, strict=True)
        }


class Stamper:
    def __init__(self, typesetter: Typesetter, booklet: Booklet) -> None:
        self.typesetter, self.booklet, self.language = typesetter, booklet, typesetter.templates.language
        self.body = typesetter.parts(booklet)

    def proof(self, amendments: Sequence[Amendment], issued: Mapping[str, Leaf], *, draft: bool = False) -> Proof:
        """A page that `issued` does not list is of the latest amendment."""
        language, latest = self.language, max(len(amendments) - 1, 0)
        valid = bool(amendments) and not draft
        unstamped = language.t("edition.draft" if draft else "edition.none")
        stamps = [stamp(each, language) if valid else unstamped for each in amendments] or [unstamped]
        leaves = {page.label: issued.get(page.label, Leaf(latest)) for page in self.body}
        front = self.typesetter.front(
            self.booklet,
            self.body,
            language.t("part.front"),
            edition=stamps[-1],
            draft=draft,
            amendments=record_rows(amendments, language),
            effective_pages=effective_pages(leaves, latest, language) if valid else [],
        )
        pages = [
            replace(page, edition=stamps[leaf.amendment], bars=leaf.bars, draft=draft)
            for page in front + self.body
            for leaf in [leaves.get(page.label, Leaf(latest))]
        ]
        return Proof(pages, self.typesetter.frames(self.booklet, pages), valid)

    def current(self, status: EditionStatus | None) -> Proof:
        """Return the valid edition if the sources still give it, or else a draft."""
        if status is None:
            return self.proof([], {})
        amendments, printing = status.edition.amendments, status.edition.printings.get(self.language.code)
        if not status.unreleased:
            proof = self.proof(amendments, printing.pages if printing else {})
            if printing is None or proof.fingerprints == {x: leaf.fingerprint for x, leaf in printing.pages.items()}:
                return proof
        bars = self.bars(printing) if printing else {}
        return self.proof(amendments, {label: Leaf(0, bars=each) for label, each in bars.items()}, draft=True)

    @cached_property
    def _units(self) -> dict[str, list[tuple[str, list[tuple[str, float, float]]]]]:
        """For each part, its units: a digest, and the page, top and bottom of each piece."""
        found: dict[str, list[tuple[str, list[tuple[str, float, float]]]]] = {}
        for letter, pages in groupby(self.body, key=lambda page: page.part.letter):
            units = found.setdefault(letter, [])
            for page in pages:
                for unit in page.laid.units[page.number - 1] if page.laid else ():
                    if not unit.continued:
                        units.append((unit.digest, []))
                    if units and units[-1][0] == unit.digest:  # a table's repeated heading is left out
                        units[-1][1].append((page.label, unit.top, unit.bottom))
        return found

    def printing(self, proof: Proof, leaves: Mapping[str, Leaf], latest: int) -> Printing:
        pages = {x: replace(leaves.get(x, Leaf(latest)), fingerprint=each) for x, each in proof.fingerprints.items()}
        return Printing(pages, {x: " ".join(each for each, _ in units) for x, units in self._units.items()})

    def bars(self, old: Printing) -> Bars:
        found: Bars = {}
        for letter, units in self._units.items():
            matcher = SequenceMatcher(None, old.units.get(letter, "").split(), [each for each, _ in units], False)
            for action, _, _, start, end in matcher.get_opcodes() if units else ():
                pieces = [piece for _, each in units[start:end] for piece in each] if action != "equal" else []
                if action == "delete":
                    label, top, bottom = units[max(start - 1, 0)][1][-1]
                    pieces = [(label, (bottom if start else top) - _NOTCH, (bottom if start else top) + _NOTCH)]
                for label, group in groupby(pieces, key=lambda piece: piece[0]):
                    ends = [edge for _, top, bottom in group for edge in (top, bottom)]
                    found.setdefault(label, []).append((round(min(ends), 1), round(max(ends), 1)))
        return found


def sheet_of(label: str) -> str:
    letter, _, number = label.rpartition("-")
    return f"{letter}-{int(number) - 1 + int(number) % 2}"
