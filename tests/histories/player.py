"""Plays one history on a book and on the model, side by side."""

from collections import Counter
from contextlib import contextmanager
from datetime import UTC, date, datetime, time
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pytest

import stand_in
from helpers import Workshop
from histories import comparisons, edits, published, steps, year_steps
from histories.figures import Figures
from histories.model import Model, MustRefuse, PlaceEnd, Restriction
from histories.railway import TIMETABLE, TRUNK, Railway
from histories.sources import source_files
from linebook import LinebookError, open_book

FIRST_DAY = date(2027, 1, 1)
ALWAYS_POSSIBLE = ("first release", "plain release", "pending release")
"""These take the sources as they are, so only a restriction can stand in their way."""
MOST_REFUSED = 1 / 3
"""Of each other kind of step, this share may be refused although the model sees a way."""


class HistoryFailed(AssertionError):
    """Its text has the seed and the steps."""


class Counts:
    def __init__(self):
        self.played = Counter()
        self.rightly_refused = Counter()
        """The model demands these refusals."""
        self.refused = Counter()
        """The model sees a way, but linebook may refuse."""
        self.compared = Counter()

    def accepted(self, kind):
        return self.played[kind] - self.rightly_refused[kind] - self.refused[kind]

    def too_often_refused(self):
        """Refusing everything would agree with any model. One refusal is let pass, for the sake of small samples."""
        return [kind for kind, count in self.refused.items() if count > max(1, MOST_REFUSED * self.played[kind])]

    def __str__(self):
        lines = [f"{'step':28}{'played':>8}{'had to be refused':>20}{'also refused':>15}"]
        for kind, count in sorted(self.played.items()):
            lines.append(f"{kind:28}{count:8}{self.rightly_refused[kind]:20}{self.refused[kind]:15}")
        compared = ", ".join(f"{count} {what}" for what, count in sorted(self.compared.items()))
        return "\n".join([*lines, f"compared: {compared}"])


def play(seed, counts, *, real=False, leave_out=(), folder=None):
    """Play the history of a seed. With `real`, booklets are laid out and the site is built by the command.

    Any steps can be left out, by their numbers, to shorten a history that fails. `folder` keeps its book.
    """
    with TemporaryDirectory() as temporary, pytest.MonkeyPatch.context() as monkeypatch:
        if not real:
            stand_in.install(monkeypatch)
        player = Player(Path(folder or temporary), seed, counts, monkeypatch)
        player.read_pdf = published.printed_words if real else stand_in.page_words
        try:
            player.play(leave_out, published.built if real else published.written)
        except Exception as error:
            player.faults[play] = error

    if faults := list(player.faults.values()):
        told = [f"history {seed}", *player.notes, *(f"{type(each).__name__}: {each}" for each in faults)]
        raise HistoryFailed("\n".join(told)) from faults[0]


class Player:
    def __init__(self, root, seed, counts, monkeypatch):
        self.shop = Workshop(root)
        self.seed = seed
        self.counts = counts
        self.monkeypatch = monkeypatch
        self.figures = Figures()
        self.figures.used.add(TRUNK)

        facts = edits.first_facts(self.figures, Random(f"{seed} network"))
        sources = Railway.typed(facts | year_steps.first_facts(FIRST_DAY, self.figures, Random(f"{seed} calendars")))
        self.model = Model(FIRST_DAY, sources, {name: name.lower() for name in sources.lines})
        self.book = None
        self.notes = []
        self.faults = {}
        """The first that each comparison found."""
        self.renamed = set()
        """The lines whose files have been renamed since the last release of everything."""
        self.retyped = set()
        """The reasons of the restrictions that have been retyped since then."""
        self.released_figures = set()
        self.papers = {}
        """Each operating notice as it was issued, by its number."""
        self.read_pdf = None
        self._step = "start"
        self._tally = Counter()
        self._files = {}
        self._amendments = set()
        """A release's reference, a booklet and its number there, for each amendment that stands."""

    def play(self, leave_out, publish):
        self.set_clock(FIRST_DAY)
        self.note(_told(self.model.sources.facts))
        self._save_and_check()

        random = Random(f"{self.seed} plan")
        plan = steps.plan(random)
        # A build on the way also leaves a cache, which must not show in the last.
        on_the_way = random.randrange(3 * len(plan))
        released = plan.index(steps.first_release) + 1
        for number, step in year_steps.among(plan, released, Random(f"{self.seed} year")):
            if number in leave_out and step is not steps.first_release:
                continue
            # The year's steps need an edition, and the first release may have been refused.
            if self.model.editions or number not in year_steps.NUMBERS:
                self._play_step(number, step)
            if number == on_the_way and self.model.editions:
                self._compare_build(publish, issued=random.random() < 0.5)

        self._step = "end"
        comparisons.compare_interface(self, comparisons.days_of_note(self.model, past=True))
        comparisons.compare_trains(self)
        comparisons.compare_draft_interface(self)
        self._compare_build(publish, issued=False)
        self._compare_build(publish, issued=True)

    def _play_step(self, number, step):
        self._step = f"{number} {step.__name__}"
        notes = len(self.notes)
        step(self, Random(f"{self.seed} step {number}"))
        if len(self.notes) == notes:
            return
        if step in steps.EDITS or number in year_steps.NUMBERS or step is steps.let_days_pass:
            self.counts.played[step.__name__.replace("_", " ")] += 1
        if step not in year_steps.CHANGING:
            self._save_and_check()

    def _compare_build(self, publish, *, issued):
        self.note(f"build, issued={issued}")
        comparisons.compare_build(self, publish(self.shop, self.book, issued=issued), issued=issued)

    @contextmanager
    def carrying_on(self, comparison):
        """One fault in a build must not hide the others."""
        try:
            yield
        except AssertionError as error:
            self.faults.setdefault(comparison, error)

    # For the steps

    def note(self, text):
        self.notes.append(f"  {self._step}: {text}")

    def count(self, what):
        """Return the next number for a thing that is numbered through the history."""
        self._tally[what] += 1
        return self._tally[what]

    def is_released(self, line):
        return any(line in each.railway.lines for each in self.model.editions)

    def edit(self, changes):
        self.note(_told(changes))
        self.model.edit(changes)

    def change_notice(self, old, new):
        """Add, correct or take back a notice or a closure. That must make no draft, and nothing to release."""
        self.note(f"{old} becomes {new}" if old and new else f"{old} is taken back" if old else str(new))
        drafts = self.book.drafts
        notices = self.model.restrictions if isinstance(old or new, Restriction) else self.model.notices
        if old:
            notices.remove(old)
        if new:
            notices.append(new)
        self._save_and_check()
        comparisons.same(self.book.drafts, drafts, "the drafts, after a change to a notice")
        if not drafts and not self.renamed:
            day = max(self.model.today, self.model.editions[-1].release.day)
            issued = self.book.release(day, dry_run=True).issued
            comparisons.none_of([each.booklet for each in issued], "a notice amends booklets")

    def set_clock(self, day):
        self.note(f"today is {day}")
        self.model.today = day
        noon = datetime.combine(day, time(12), UTC)
        self.monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(noon.timestamp())))

    def release(self, kind, day, only=()):
        reference = f"R{self.count('releases')}"
        ids = [self.id_of(document) for document in only]
        self.note(f"{kind} {reference} for {day} {ids or ''}")
        accepted = self._attempt(
            kind,
            lambda: self.model.released(reference, day, only),
            lambda: self.book.release(day, only=ids, reference=reference, approved_by="The manager"),
        )
        if accepted and not only:
            self.renamed.clear()
            self.retyped.clear()

    def withdraw(self, release, *, by_number):
        booklets = {self.id_of(fact.document) for fact in self.model.sources.facts}
        numbers = [
            each[1:] for each in sorted(self._amendments) if each[0] == release.reference and each[1] in booklets
        ]
        shares_its_day = [each.day for each in self.model.pending].count(release.day) > 1
        if numbers and (by_number or shares_its_day):
            booklet, which = numbers[0]
            only = [booklet]
        elif shares_its_day:
            return
        else:
            which = release.day
            only = []
        self.note(f"withdraw {release.reference} as {which} {only or ''}")
        self._attempt("withdrawal", lambda: self.model.withdrawn(release), lambda: self.book.withdraw(which, only=only))

    def id_of(self, document):
        if document == TIMETABLE:
            return f"{self.model.ids[TRUNK]}-timetable"
        return self.model.ids.get(document, document)

    def _attempt(self, kind, in_model, in_book):
        """Release or withdraw in both, and tell whether it was accepted."""
        self.counts.played[kind] += 1
        obstacle = None
        try:
            model = in_model()
        except MustRefuse as error:
            obstacle = error

        files = self._all_files()
        try:
            result = in_book()
        except LinebookError as error:
            self.note(f"refused: {' '.join(str(error).split())}")
            assert self._all_files() == files, "the refusal changed files"
            assert obstacle or kind not in ALWAYS_POSSIBLE, "nothing stands in the way of this release"
            (self.counts.rightly_refused if obstacle else self.counts.refused)[kind] += 1
            return False

        assert not obstacle, f"it was accepted, although {obstacle}"
        self.model = model
        self._amendments -= _amendments(result.withdrawn)
        self._amendments |= _amendments(result.issued)
        comparisons.compare_interface(self, comparisons.first_days(model))
        for edition in model.editions:
            self.released_figures |= edition.railway.figures
        return True

    def _all_files(self):
        paths = [path for path in self.shop.root.rglob("*") if path.is_file() and ".cache" not in path.parts]
        return {path: path.read_bytes() for path in paths}

    # After each step

    def _save_and_check(self):
        """`check` must name each restriction that has lost its ground, and nothing else. The editor then deletes it."""
        model = self.model
        for restriction in list(model.restrictions):
            if not self.is_released(restriction.line) and not self._lies_on_the_sources(restriction):
                self._delete(restriction)

        for notice in model.idle_notices():
            self.note(f"{notice} has no train, and is deleted")
            model.notices.remove(notice)

        self._save()
        while self._deleted_one_with_an_unknown_place():
            self._save()
        unplaced = model.unplaced()
        comparisons.compare_problems(self, [self._source_line_of(each) for each in unplaced])
        for restriction in unplaced:
            self.counts.rightly_refused["add restriction"] += 1
            self._delete(restriction)
        if unplaced:
            self._save_and_check()

    def _deleted_one_with_an_unknown_place(self):
        """On a line that is changed past recognition, `check` may fail to tell a renamed place. It then says so.

        If the other end is a km of the edition in force, it is that which the sources do not have.
        """
        model = self.model
        if not any(map(model.is_past_recognition, model.sources.lines)):
            return False
        with_past_notices = open_book(self.shop.root, day=FIRST_DAY)
        for problem in (each for each in with_past_notices.check() if each.code in ("unknown-place", "km-off-line")):
            typed = self._files[problem.at.file].splitlines()[problem.at.line - 1]
            for notices in (model.restrictions, model.notices):
                for notice in (each for each in notices if f'"{_name_of(each)}"' in typed):
                    names_a_place = any(isinstance(end, PlaceEnd) for end in getattr(notice, "ends", ()))
                    is_of_a_name = names_a_place or problem.code == "unknown-place"
                    if is_of_a_name and model.is_past_recognition(getattr(notice, "line", TRUNK)):
                        self.note(f"{_name_of(notice)} names a place that cannot be told, and is deleted")
                        self.counts.refused["rename place"] += 1
                        notices.remove(notice)
                        return True
        return False

    def _lies_on_the_sources(self, restriction):
        line = self.model.sources.lines.get(restriction.line)
        ground = self.model.ground_of(restriction)
        return line and line.has_ground(ground.low, ground.high)

    def _delete(self, restriction):
        self.note(f"{restriction.reason} has no ground, and is deleted")
        self.model.restrictions.remove(restriction)

    def _save(self):
        files = source_files(self.model)
        for name in self._files.keys() - files.keys():
            (self.shop.root / name).unlink()
        for name, text in files.items():
            if self._files.get(name) != text:
                self.shop.write(name, text)
        self._files = files
        self.book = open_book(self.shop.root)

    def _source_line_of(self, restriction):
        file = f"lines/{self.model.ids[restriction.line]}.yml"
        lines = self._files[file].splitlines()
        return file, next(n for n, text in enumerate(lines, 1) if f'"{restriction.reason}"' in text)


def _name_of(notice):
    return getattr(notice, "reason", None) or getattr(notice, "note", None)


def _amendments(found):
    return {(each.amendment.reference, each.booklet, each.amendment.number) for each in found}


def _told(facts):
    told = []
    for fact, value in facts.items():
        name = " ".join(str(part) for part in fact if part is not None)
        told.append(f"{name} = {tuple(value) if isinstance(value, tuple) else value}")
    return "; ".join(told)
