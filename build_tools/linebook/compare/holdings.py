"""Which of a document's facts a booklet prints.

That is a set of groups. `places` is all that is said of places, and `places:km` just that key of each. `*` is every
group but those listed as `-group`, with the lists inside them. None is the whole document.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache

from linebook.model.editions import Change, Fact, group_of

Groups = Collection[str] | None


def holds(groups: Groups, group: str) -> bool:
    """Tell whether all of a group is printed."""
    if group.startswith("applies ") and holds(groups, "applies"):
        return True
    return groups is None or group in groups or ("*" in groups and f"-{group.partition('.')[0]}" not in groups)


def _keys(groups: Groups, group: str) -> set[str]:
    return {each.removeprefix(f"{group}:") for each in groups or () if each.startswith(f"{group}:")}


def held_facts(facts: Iterable[Fact], groups: Groups) -> Iterator[Fact]:
    """Yield as much of each fact as is printed."""
    keys_of = cache(lambda group: _keys(groups, group))
    for fact in facts:
        if holds(groups, group := group_of(fact)):
            yield fact
        elif keys := keys_of(group):
            yield replace(fact, values={k: v for k, v in fact.values.items() if _is_among(k, keys)})


def held_part(change: Change, groups: Groups) -> Change | None:
    """Return as much of a change as is printed."""
    if holds(groups, group := group_of(change)):
        return change
    keys = _keys(groups, group)
    differences = tuple(each for each in change.differences if _is_among(each.key, keys))
    return replace(change, differences=differences) if differences or (keys and change.action != "changed") else None


def _is_among(key: str, keys: set[str]) -> bool:
    return key in keys or key.partition(":")[0] in keys
