"""Makes a change on another day than the one that it was typed for: before a pending release, or after a withdrawal.

The change arrives whole and alone, or it is refused.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from linebook.check import check_release
from linebook.days.files import Files, by_document, differing_documents, lasting, pictures, tree_of
from linebook.days.ground import Ground, stretches
from linebook.days.railway import Railway
from linebook.editions.merging import CLASHES, Clash, merged
from linebook.model.formats.editions import Change
from linebook.model.formats.ids import DocumentId
from linebook.model.loaded.book import Book
from linebook.model.values.scalars import fold
from linebook.problems import Problem

_FOLLOWING = ("other_trains", "junctions", "rise_at_front", "brake_sections")
"""Subjects that are worked out from several entries, and so differ whenever one of those does."""


class Obstacle(NamedTuple):
    words: str
    change: Change | None = None


class CannotCarry(Exception):
    def __init__(self, obstacles: Sequence[Obstacle]) -> None:
        self.obstacles = obstacles


def errors_in(railway: Railway, files: Files) -> list[Problem]:
    """Check sources that nobody has seen as a whole."""
    book, problems = railway.archive.read(files)
    if book is railway.archive.book_today:
        return []
    return [each for each in problems if each.severity == "error"] or check_release(book)


def carried(railway: Railway, base: Files, changed: Files, target: Files) -> Files:
    """Return `target` with what differs between `base` and `changed`. Raise CannotCarry if that cannot be done."""
    if not differing_documents(base, changed) and pictures(base) == pictures(changed):
        return target
    if not differing_documents(base, target) and pictures(base) == pictures(target):
        return changed

    if obstacles := list(_surveyed_twice(railway, base, changed, target)):
        raise CannotCarry(obstacles)
    wanted = railway.changes(base, changed)
    refused: list[Obstacle] = []
    stricter_than_asked = None
    for clash in CLASHES:
        files = merged(base, target, changed, clash)
        obstacles = [Obstacle(f"{each.at.file}: {each.message}") for each in errors_in(railway, files)]
        if not obstacles:
            trial = _Trial(railway, wanted, target, files, changed, clash)
            obstacles = list(trial.obstacles())
            if not obstacles and not trial.unasked:
                return files
            if not obstacles:
                stricter_than_asked = stricter_than_asked or files
        refused = refused or obstacles
    if stricter_than_asked:
        return stricter_than_asked
    raise CannotCarry(refused)


def _surveyed_twice(railway: Railway, base: Files, changed: Files, target: Files) -> Iterator[Obstacle]:
    """New km touch every entry of a line, so the facts cannot tell whether another change came along with them."""
    was, now, own = (railway.archive.sound(each).lines for each in (base, changed, target))
    for id_ in was.keys() & now.keys() & own.keys():
        if was[id_] is now[id_]:
            continue
        before, pending = (lasting(tree_of(by_document(each)[DocumentId("line", id_)])) for each in (base, target))
        ground = Ground(was[id_], now[id_])
        # Km that are counted from the other end may leave the chainage as it is written.
        has_other_km = stretches(was[id_]) != stretches(own[id_]) or not Ground(own[id_], was[id_]).keeps_posts
        if stretches(was[id_]) != stretches(now[id_]) and has_other_km:
            is_sure = False
        elif ground.keeps_posts:
            is_sure = True
        elif len({each.new.km - each.old.km for each in ground.landmarks}) == 1 and ground.sign > 0:
            is_sure = _placed_in(before) == _placed_in(pending)  # all km only grow or shrink by one amount
        else:
            is_sure = before == pending
        if not is_sure:
            yield Obstacle(f"{was[id_].name}: its km change, and the other release changes the line too")


def _placed_in(value: object) -> list[str]:
    """Return every entry of a line that has a km or a direction, but for the places at which trains stop.

    New km make another entry of it, which would bring its pending values along.
    """
    if isinstance(value, list):
        return sorted(entry for each in value for entry in _placed_in(each))
    if not isinstance(value, dict):
        return []
    if any(fold(key) in ("km", "at", "from", "to", "direction") for key in value):
        return [repr(sorted(value.items()))]
    return sorted(entry for key, each in value.items() if key != "stops" for entry in _placed_in(each))


class _Trial:
    """One way of merging, judged by the facts. All spans are positions on the line as the changed sources have it."""

    def __init__(
        self, railway: Railway, wanted: list[Change], target: Files, result: Files, changed: Files, clash: Clash
    ) -> None:
        self.wanted = wanted
        self.clash = clash
        self.book = railway.archive.sound(result)
        self.changed = railway.archive.sound(changed)
        self.made = railway.changes(target, result)
        self.left = railway.changes(result, changed)
        """What still differs. That should be the pending changes, and nothing that was asked for."""
        self.unasked: list[Change] = []

    def obstacles(self) -> Iterator[Obstacle]:
        made = []
        for change in self.made:
            if moved := _on_the_line_of(self.changed, change, self.book):
                made.append(moved)
            else:
                yield Obstacle("the line's km are others until then", change)

        for change in made:
            asked = [each for each in self.wanted if meets(change, each) and _adds_alike(change, each)]
            if covers(asked, change):
                # Lowering June's 120 to 100 must not raise January's 40.
                if change.relaxes and not covers([each for each in asked if each.relaxes], change):
                    yield Obstacle("until then it would relax safety", change)
            elif change.subject in _FOLLOWING and not change.relaxes:
                continue
            elif change.relaxes or not covers([x for x in self.left if meets(change, x)], change):
                yield Obstacle("it would bring this too", change)
            else:
                self.unasked.append(change)  # a lower limit shows where a pending one will hide it

        for change in self.wanted:
            # Under other km a change lands on other ground, where a lower limit may hide that it is there at all.
            if change.subject not in _FOLLOWING and not _on_the_line_of(self.book, change, self.changed):
                yield Obstacle("the line's km are others until then", change)
            elif not self._has_arrived(change, made):
                yield Obstacle("this cannot come early", change)

    def _has_arrived(self, change: Change, made: Sequence[Change]) -> bool:
        if change.subject in _FOLLOWING:
            return True
        for rest in self.left:
            if rest.document == change.document and rest.subject.startswith("whole_"):
                return change.action == "removed" and rest.action == "added"
            if not meets(change, rest):
                continue
            if not any((each.document, each.subject) == (change.document, change.subject) for each in made):
                return False
            is_reworded = _keys(change) & _keys(rest) == {"text"} and any(meets(change, each) for each in made)
            # Where another limit is lower until the pending day, a part of the new one has nothing to lower yet.
            is_stricter_already = self.clash == "keys" and not change.relaxes and _is_a_rise(rest)
            if not is_reworded and not is_stricter_already:
                return False
        return True


def _is_a_rise(change: Change) -> bool:
    """Tell whether a change of speeds lowers none of them. A speed for the group may also be dropped."""
    for _, old, new in change.differences:
        if not isinstance(old, int | float) or (isinstance(new, int | float) and new < old):
            return False
    return change.subject == "speeds"


def _on_the_line_of(book: Book, change: Change, own: Book) -> Change | None:
    """Return a change with its span as another book has it. None if a km does not mean the same spot in both."""
    document = DocumentId.of(change.document)
    if document.kind != "line" or not change.span or document.id not in book.lines or document.id not in own.lines:
        return change
    ground = Ground(own.lines[document.id], book.lines[document.id])
    if not ground.keeps_posts:
        return None
    # The line may be shorter there. What lies beyond its ends then stands out as not asked for.
    shift = next((each.new.position - each.old.position for each in ground.landmarks), 0)
    low, high = (end + shift if (moved := ground.position(end)) is None else moved for end in change.span)
    return replace(change, span=(low, high))


def _keys(change: Change) -> set[str]:
    return {each.key for each in change.differences}


def meets(one: Change, other: Change) -> bool:
    """Tell whether two changes are of the same value."""
    if (one.document, one.subject, one.direction) != (other.document, other.subject, other.direction):
        return False
    if one.action == other.action == "changed" and _keys(one).isdisjoint(_keys(other)):
        return False
    if not one.span or not other.span:
        return one.name == other.name
    if one.name and one.name == other.name and one.subject != "train_lengths":
        return True
    if one.span[0] < one.span[1]:
        return one.span[0] < other.span[1] and other.span[0] < one.span[1]
    return one.span == other.span


def _adds_alike(made: Change, wanted: Change) -> bool:
    """A change to something that does not exist yet would add it, and all its other keys."""
    is_range = bool(made.span and made.span[0] < made.span[1])
    if made.action != wanted.action:
        return is_range and made.action == "changed"
    return made.action != "changed" or made.subject == "speeds" or _keys(made) <= _keys(wanted)


def covers(others: Sequence[Change], change: Change) -> bool:
    if not change.span or change.span[0] == change.span[1]:
        return bool(others)
    reached = change.span[0]
    for low, high in sorted(each.span for each in others if each.span):
        if low <= reached:
            reached = max(reached, high)
    return reached >= change.span[1]
