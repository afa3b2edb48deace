"""Ids may be referred to in any letter case. They get their own spelling here, so that later stages just compare."""

from collections.abc import Collection, Sequence
from typing import Any

from linebook.model.scalars import MINUS, fold


def respell(node: object, ids: Collection[str], *paths: str) -> None:
    """Mend the ids at each path of keys, such as `brakes.sections.table`. An unknown or ambiguous one stays."""
    for path in paths:
        _follow(node, path.split("."), ids)


def _follow(node: Any, keys: Sequence[str], ids: Collection[str]) -> Any:
    if isinstance(node, list):
        node[:] = [_follow(item, keys, ids) for item in node]
    elif isinstance(node, dict) and keys:
        for key in node:
            if fold(key) == keys[0]:
                node[key] = _follow(node[key], keys[1:], ids)
    elif isinstance(node, str) and not keys and node not in ids:
        matches = [id_ for id_ in ids if _loose(id_) == _loose(node)]
        return matches[0] if len(matches) == 1 else node
    return node


def _loose(id_: str) -> str:
    return id_.translate(MINUS).casefold()
