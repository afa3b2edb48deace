"""Carries what changed between two states of a book over to a third.

It goes by keys and entries, not by lines, so how a file is typed does not matter. Where both sides changed one value,
the newer holds. `release.py` then proves by the facts that nothing else came along.
"""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import Any

from linebook.editions.sources import CONFIG, Files
from linebook.read.tree import parse


def merged(base: Files, target: Files, changed: Files) -> Files:
    """Return `target` with what differs between `base` and `changed`. Temporary restrictions are in no edition."""
    states, result = [_documents(each) for each in (base, target, changed)], Files()
    for name in dict.fromkeys([*states[1], *states[2]]):
        was, own, now = (each.get(name, {}) for each in states)
        if was in (own, now) or not (own and now) or not name.endswith((".yml", ".yaml")):
            result |= own if was == now else now
        else:
            tree = _value(*map(_tree, (was, own, now)))
            tree = {key: value for key, value in tree.items() if key.casefold() != "temporary"}
            result[next(iter(own))] = json.dumps(_typed(tree), ensure_ascii=False, indent=1).encode()
    return result


def renamed(files: Files, old: str, new: str) -> Files:
    """Return the files with those of a line, regulation or run under its new id."""
    pattern = re.compile(rf"((?:^lines|/regulations|/runs)/){re.escape(old)}(?=/|\.ya?ml$)")
    return {pattern.sub(lambda match: match[1] + new, name): data for name, data in files.items()}


def _documents(files: Files) -> dict[str, Files]:
    """A line's keys may move between its files."""
    found: dict[str, Files] = defaultdict(dict)
    for name, data in files.items():
        line = re.fullmatch(r"lines/([^/]+?)(/.*)?\.ya?ml", name, re.I)
        found[f"lines/{line[1]}.yml" if line else name][name] = data
    return found


def _tree(files: Files) -> dict[str, Any]:
    trees = (parse(data.decode(), name, [], tags=name == CONFIG) for name, data in files.items())
    return {key: value for tree in trees for key, value in tree.items()}


def _typed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _typed(each) for key, each in value.items()}
    return list(map(_typed, value)) if isinstance(value, list) else value or ""


def _value(was: Any, own: Any, now: Any) -> Any:
    if was in (now, own):
        return own if was == now else now
    if all(isinstance(each, dict) for each in (was, own, now)):
        values = {key: _value(was.get(key), own.get(key), now.get(key)) for key in own | now}
        return {key: value for key, value in values.items() if value is not None}
    if all(isinstance(each, list | None) for each in (was, own, now)):
        return _entries(was or [], own or [], now or [])
    if all(isinstance(each, str) for each in (was, own, now)):
        return _text(was, own, now)
    return now


def _entries(was: list[Any], own: list[Any], now: list[Any]) -> list[Any]:
    if len(was) == len(own) == len(now) and all(isinstance(each, str) for each in was):  # a row of figures
        return list(map(_value, was, own, now))
    in_own, from_was = _paired(was, own), _paired(now, was)
    gone = {in_own.get(index) for index in range(len(was)) if index not in from_was.values()}
    result, after, last = list(own), defaultdict(list), -1
    for index, entry in enumerate(now):
        earlier = from_was.get(index)
        if earlier is not None and earlier in in_own:
            last = in_own[earlier]
            result[last] = _value(was[earlier], own[last], entry)
        elif earlier is None or was[earlier] != entry:
            after[last].append(entry)
    return [*after[-1], *(x for n, entry in enumerate(result) for x in [*([] if n in gone else [entry]), *after[n]])]


def _paired(ones: Sequence[Any], others: Sequence[Any]) -> dict[int, int]:
    """Pair the entries that are the same, and then those of which at least half the keys are."""
    waiting: dict[str, list[int]] = defaultdict(list)
    for index, entry in enumerate(others):
        waiting[json.dumps(entry, sort_keys=True)].append(index)
    found = {n: same.pop(0) for n, entry in enumerate(ones) if (same := waiting[json.dumps(entry, sort_keys=True)])}
    left = {index for indexes in waiting.values() for index in indexes if isinstance(others[index], dict)}
    pairs = [
        (sum(others[other].get(key) == value for key, value in entry.items()) / len(entry | others[other]), one, other)
        for one, entry in enumerate(ones)
        if one not in found and isinstance(entry, dict) and entry
        for other in left
    ]
    for likeness, one, other in sorted(pairs, reverse=True):
        if likeness >= 0.5 and one not in found and other in left:
            found[one] = other
            left.remove(other)
    return found


def _text(was: str, own: str, now: str) -> str:
    """Merge word by word. Of two changes that share words, only the newer is made."""
    words = re.findall(r"\S+|\s+", was)

    def edits(text: str) -> list[tuple[int, int, str]]:
        others = re.findall(r"\S+|\s+", text)
        found = SequenceMatcher(None, words, others, autojunk=len(words) > 4000).get_opcodes()
        return [
            (start, end, "".join(others[first:last])) for action, start, end, first, last in found if action != "equal"
        ]

    newer = edits(now)
    older = [each for each in edits(own) if not any(start < each[1] and each[0] < end for start, end, _ in newer)]
    for start, end, text in sorted({*older, *newer}, reverse=True):
        words[start:end] = [text]
    return "".join(words)
