"""Changing values in a YAML text. Only the characters of those values change: dumping would restyle the rest."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from ruamel.yaml.error import YAMLError

from linebook.exchange.tables.spans import Span, outline
from linebook.model.base import OTHER_NAMES
from linebook.model.scalars import fold
from linebook.problems import DataError, Location, Problem, has_errors, refusal
from linebook.read.text import tidy
from linebook.read.tree import parse

_PLAIN = re.compile(r"(?!(?i:y|n|on|off|null)$)(?:-?\w|[^\x00-\x7f])(?:[^\s,\[\]{}:#?]| (?=\S)|(?<=\d):(?=\d))*")


def edit_list(text: str, name: str, key: str, entries: Sequence[Mapping[str, Any] | None]) -> str:
    """Give a top-level list these entries, made of text, lists and dicts.

    The nth entry takes the place of the file's nth, None deletes it, and those beyond the file's are appended.
    """
    old = parse(tidy(text), name, [])
    return edit(text, name, {**old, spelling(old, key): list(entries)})


def edit(text: str, name: str, wanted: Mapping[str, Any]) -> str:
    """Return the text changed to hold `wanted`."""
    newline = found[0] if (found := re.search("\r\n?|\n", text)) else "\n"
    with suppress(YAMLError, DataError):
        patch = _Patch(text.replace("\r", "\n") if newline == "\r" else text, "\r\n" if newline == "\r\n" else "\n")
        result = patch.apply(dict(wanted))
        problems: list[Problem] = []
        if _filled(parse(tidy(result), name, problems)) == _filled(dict(wanted)) and not has_errors(problems):
            return result.replace("\n", "\r") if newline == "\r" else result
    message = "this file cannot be changed without touching other values, or without passing a limit"
    raise refusal(Location(name), "not-editable", message, "write the list with one `- {…}` entry a line")


def spelling(data: Mapping[str, Any], key: str) -> str:
    """Return a key as the file spells it."""
    names = {fold(name) for name in (key, *(other for other, name in OTHER_NAMES.items() if name == key))}
    return key if key in data else next((typed for typed in data if fold(typed) in names), key)


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(flow(item) for item in value if item is not None) + "]"
    return value if value and _PLAIN.fullmatch(value) else json.dumps(value or "", ensure_ascii=False)


def _filled(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: kept for key, item in value.items() if (kept := _filled(item)) is not None} or None
    if isinstance(value, list):
        return [_filled(item) for item in value if item is not None] or None
    return value


def _tall(value: Any, indent: str) -> list[str]:
    """Return the lines of a value that belongs below its key."""
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        return [f"{indent}  - {flow(item)}" for item in value if item is not None]
    if isinstance(value, dict) and not indent:
        return [f"  {flow(key)}: {flow(item)}" for key, item in value.items()]
    return []


class _Patch:
    def __init__(self, text: str, newline: str) -> None:
        self.text, self.newline = text, newline
        self.edits: list[tuple[int, int, str]] = []
        self.changed: set[Span] = set()
        self.gone: set[Span] = set()

    def apply(self, wanted: dict[str, Any]) -> str:
        root = outline(self.text)
        self.change(root, wanted, root)
        for span in root.walk():
            # An alias keeps its value when its anchor's changes.
            if span not in self.gone and (span.alias_of in self.changed or span.alias_of in self.gone):
                self.edits.append((span.start, span.end, flow(span.value)))
        parts, done = [], 0
        for start, end, words in sorted(self.edits, key=lambda edit: edit[:2]):
            parts += [self.text[done:start], words]
            done = max(done, end)
        return "".join(parts) + self.text[done:]

    def change(self, span: Span, new: Any, parent: Span) -> None:
        if span.value == new:
            return
        self.changed.add(span)
        old, own = span.value, {child.name for child in span.children}
        mappings = isinstance(new, dict) and isinstance(old, dict) and (own or span.block)
        if mappings and ("<<" not in own or old.keys() <= new.keys()):  # a merged key cannot be deleted
            pairs = [(child, child.value if child.name == "<<" else new.get(child.name)) for child in span.children]
            self.rework(
                span, pairs, {k: item for k, item in new.items() if k not in own and old.get(k) != item}, parent
            )
        elif isinstance(new, list) and isinstance(old, list) and own and new:
            pairs = list(zip(span.children, new + [None] * len(old), strict=False))
            self.rework(span, pairs, new[len(pairs) :], parent)
        else:
            self.replace(span, new, parent)

    def rework(self, span: Span, pairs: list[tuple[Span, Any]], added: Any, parent: Span) -> None:
        kept = [child for child, new in pairs if new is not None or child.value is None]
        if not kept and not span.block:
            self.replace(span, added, parent)
            return
        staying, before = set(kept), span
        tail = kept[-1].end if kept and "#" not in self.text[kept[-1].end : span.end] else span.end
        for child, new in pairs:
            if child in staying:
                self.change(child, new, span)
            elif span.block:
                self.delete_lines(child)
            else:
                self.delete_in_flow(child, before if child.first >= tail else None)
            before = child
        if added and span.block:
            self.append_lines(span, added)
        elif words := flow(added)[1:-1]:
            self.edits.append((kept[-1].end, kept[-1].end, f", {words}"))

    def replace(self, span: Span, new: Any, parent: Span) -> None:
        self.gone.update(span.walk())
        key = span.key
        if key and parent.block and (lines := _tall(new, " " * self.column(key.start))):
            self.edits.append((key.end, span.end, ":"))
            self.insert_below(span.end, lines)
        elif key and (span.block or span.value is None):
            self.edits.append((key.end, max(span.end, key.end), f": {flow(new)}"))
        else:
            self.edits.append((span.start, span.end, flow(new)))

    def delete_lines(self, span: Span) -> None:
        self.gone.update(span.walk())
        first = span.first if span.key else self.dash(span)
        start = first - self.column(first)
        shared = self.text[start:first].strip()  # the first key of an entry stands after its dash
        self.edits.append((first, span.end, "") if shared else (start, self.next_line(span.end), ""))

    def delete_in_flow(self, span: Span, before: Span | None) -> None:
        """Delete with the comma after it, or with the one after `before`."""
        self.gone.update(span.walk())
        if before:
            self.edits.append((before.end, span.end, ""))
        else:
            comma = re.compile(r"\s*,(?: +(?=[^ #]))?").match(self.text, span.end)
            self.edits.append((span.first, comma.end() if comma else span.end, ""))

    def append_lines(self, span: Span, added: Any) -> None:
        if isinstance(added, list):
            indent = " " * self.column(self.dash(span.children[0]))
            lines = [f"{indent}- {flow(item)}" for item in added if item is not None]
        else:
            indent, lines = " " * self.column(span.children[0].first if span.children else 0), []
            for key, item in added.items():
                below = _tall(item, indent)
                lines += [f"{indent}{flow(key)}:" + ("" if below else f" {flow(item)}"), *below]
        self.insert_below(span.end if span.children else len(self.text), lines)

    def insert_below(self, index: int, lines: list[str]) -> None:
        at = self.next_line(index)
        if self.text[at - 1 : at].strip("\n") and (at, at, self.newline) not in self.edits:
            self.edits.append((at, at, self.newline))
        self.edits.append((at, at, "".join(line + self.newline for line in lines)))

    def column(self, index: int) -> int:
        return index - self.text.rfind("\n", 0, index) - 1

    def next_line(self, index: int) -> int:
        return self.text.find("\n", index) + 1 or len(self.text)

    def dash(self, item: Span) -> int:
        index = self.text.rfind("-", 0, item.start)
        while index > 0 and self.text[index - self.column(index) : index].strip():
            index = self.text.rfind("-", 0, index)
        return index
