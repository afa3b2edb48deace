"""Works out the book's list of releases after a new one, or without a withdrawn one. No page is laid out here."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise

from linebook.days.files import Files, by_document
from linebook.days.railway import Railway
from linebook.editions.carrying import CannotCarry, carried, meets
from linebook.editions.taking import taken
from linebook.model.formats.editions import Change
from linebook.model.formats.ids import OPTIONS
from linebook.model.formats.releases import Release
from linebook.problems import LinebookError
from linebook.words.changes import ChangeWriter, styled
from linebook.words.language import Language


class Events:
    def __init__(self, railway: Railway) -> None:
        self.railway = railway
        self.releases = railway.releases
        self.today = railway.archive.today

    def stored(self) -> list[Release]:
        """Return the releases, each with sources of its own. Those pieced together from older records get them now."""
        found: list[Release] = []
        for release in self.releases:
            if not release.sources:
                like = (
                    found[-1].sources if found else self.railway.records[next(iter(release.amendments))].latest.sources
                )
                release = replace(release, sources=self.railway.archive.put(self.railway.files(release), like))
            found.append(release)
        return found

    def _with(self, release: Release, files: Files) -> Release:
        like = release.sources or self._newest_sources
        return replace(release, sources=self.railway.archive.put(files, like), former_ids={})

    @property
    def _newest_sources(self) -> str:
        return self.releases[-1].sources if self.releases else ""

    def with_release(self, new: Release, only: Sequence[str]) -> tuple[list[Release], int]:
        """Return the releases with a new one, and where it stands. Any that follow it take its changes too."""
        files = [self.railway.files(each) for each in self.releases]
        last = files[-1] if files else {}
        wanted = taken(self.railway, last, only) if only else self.today
        index = sum(each.effective <= new.effective for each in self.releases)
        later = self.releases[index:]
        if not later:
            return [*self.releases, self._with(new, wanted)], index

        try:
            before = files[index - 1] if index else {name: last[name] for name in by_document(last)[OPTIONS]}
            states = [carried(self.railway, last, wanted, each) for each in (before, *files[index:-1])]
        except CannotCarry as error:
            message = f"what changed cannot take effect before {self._named(later[0])}:"
            remedy = (
                f"release it for {later[-1].effective}, and until then enter a temporary restriction; "
                "or withdraw the pending amendment first"
            )
            raise self._refusal(message, error, remedy) from None
        asked = self.railway.changes(last, wanted)
        own_changes = (self.railway.changes(*pair) for pair in pairwise([before, *files[index:]]))
        overrides = [
            release.effective
            for release, changes in zip(later, own_changes, strict=True)
            if any(_replaces(other, one) for one in changes for other in asked)
        ]
        made = [self._with(replace(new, overrides=overrides), states[0])]
        for release, own, state in zip(later, files[index:], [*states[1:], wanted], strict=True):
            made.append(self._with(release, state) if self.railway.changes(own, state) else release)
        return [*self.releases[:index], *made], index

    def without(self, withdrawn: Sequence[Release]) -> tuple[list[Release], int]:
        """Return the releases without some, and where the first of those stood. Later ones keep their own changes."""
        index = min(n for n, each in enumerate(self.releases) if any(each is x for x in withdrawn))
        kept = self.releases[:index]
        overridden = {day for each in withdrawn for day in each.overrides}
        for n, release in enumerate(self.releases[index:], index):
            if any(release is each for each in withdrawn):
                continue
            if release.effective in overridden:
                raise LinebookError(
                    f"it replaced a value of {self._named(release)}, and that cannot be put back\n"
                    "  withdraw that one first; or correct the sources, and release them for the earlier day"
                )
            base, own = self.railway.files(self.releases[n - 1]), self.railway.files(release)
            before = self.railway.files(kept[-1]) if kept else by_document(base)[OPTIONS]
            try:
                kept.append(self._with(release, carried(self.railway, base, own, before)))
            except CannotCarry as error:
                message = f"{self._named(release)} builds on the one that is to be withdrawn:"
                raise self._refusal(message, error, "withdraw the later one first") from None
        return kept, index

    def pending(self, which: int | date, only: Sequence[str], today: date) -> list[Release]:
        """Return the release that is meant by its first day, or by the number that it has in a booklet."""

        def numbers(release: Release) -> dict[str, int]:
            return {id_: number for id_, number in release.amendments.items() if not only or id_ in only}

        if isinstance(which, date):
            name = f"release for {which}"
            meant = [each for each in self.releases if each.effective == which and (numbers(each) or not only)]
        else:
            name = f"amendment {which}"
            meant = [each for each in self.releases if which in numbers(each).values()]
        found = [each for each in meant if each.effective > today]
        if meant and not found:
            message = f"{'the ' if isinstance(which, date) else ''}{name} has been in force since {meant[-1].effective}"
            raise LinebookError(f"{message}\n  undo it in the sources, and release that as a new amendment")
        if not found:
            coming = (each for each in self.releases if each.effective > today)
            offers = [
                ", ".join(f"{n} of {x}" for x, n in each.amendments.items()) or str(each.effective) for each in coming
            ]
            raise LinebookError(f"there is no pending {name}\n  pending are: {'; '.join(offers) or 'none'}")
        if not isinstance(which, date) and len({(x.effective, x.reference, x.note) for x in found}) > 1:
            offers = [f"{id_} (from {x.effective})" for x in found for id_, n in numbers(x).items() if n == which]
            raise LinebookError(
                f"several releases have an amendment {which}: {', '.join(offers)}\n  choose with --only"
            )
        return found

    @staticmethod
    def _named(release: Release) -> str:
        for id_, number in release.amendments.items():
            edition = f"amendment {number}" if number else "the first edition"
            return f"{edition} of {id_}, which is for {release.effective}"
        return f"the release for {release.effective}"

    def _refusal(self, message: str, error: CannotCarry, remedy: str) -> LinebookError:
        words = ChangeWriter(Language.of(self.railway.sources.settings))
        reasons = [
            f"{each.words}: {styled(words.sentence(each.change), 'text')}" if each.change else each.words
            for each in error.obstacles
        ]
        reasons = list(dict.fromkeys(reasons))
        more = [f"and {len(reasons) - 8} more"] if len(reasons) > 8 else []
        return LinebookError("\n  ".join([message, *reasons[:8], *more, remedy]))


def _replaces(newer: Change, older: Change) -> bool:
    """A change replaces another of the same value, and any within something that it removes."""
    if newer.action == "removed" and newer.document == older.document:
        is_within = older.subject.startswith(f"{newer.subject}.") and older.name[:1] == newer.name[:1]
        if is_within or newer.subject.startswith("whole_"):
            return True
    return meets(newer, older)
