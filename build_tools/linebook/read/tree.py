"""YAML as mappings, lists and text. YAML's own typing is never used: it would make 1.10 into 1.1."""

import gc
import json
import os
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from sys import intern
from typing import Any, cast

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError

from linebook.problems import Location, Problem, refusal, warning
from linebook.read.syntax import explain
from linebook.read.text import read_text

MAX_DEPTH = 32
MAX_ENTRIES = 50_000
MAX_VALUES = 8 * MAX_ENTRIES
MAX_CHARACTERS = 20_000_000
MAX_FAULTS = 1_000

# The C parser follows YAML 1.1, which forbids `{dep: 23:58}` and `{note: why?}`. Those characters pass through it
# as Unicode noncharacters, which `decode` keeps out of real text.
_HIDDEN = re.compile(r"!(?<!\S!)\S*|:(?<![\"']:)(?=[^\s,\[\]{}])|\?(?<=[^\s\[{,]\?)")
_HIDE = {":": "\ufdd0", "?": "\ufdd1"}
_SHOW = {0xFDD0: ":", 0xFDD1: "?"}
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_CLOSE_HASH = re.compile(r"\S #")
_ONLY_HASH = re.compile(r"^[^#]*: #\w{0,3}\d")
_SCALAR = events.ScalarEvent
_Locations = tuple[dict[str, Location], dict[str, Location]]


class Verbatim(str):
    """Text typed after `|`: its lines are those of the file."""

    __slots__ = ()


class Cut(str):
    """Unquoted text that a # follows closely. To YAML the rest of its line is a comment."""

    rest: str


class Map(dict[str, Any]):
    """A mapping that knows where it, its keys and its values stand."""

    __slots__ = ("_locations", "at")

    def __init__(self, at: Location) -> None:
        self.at = at
        self._locations: _Locations | str = ({}, {})
        """Those of its keys and of its values. The cache keeps them as JSON, since few are ever asked for."""

    @property
    def key_at(self) -> dict[str, Location]:
        return self._unpacked()[0]

    @property
    def value_at(self) -> dict[str, Location]:
        return self._unpacked()[1]

    def _unpacked(self) -> _Locations:
        if isinstance(locations := self._locations, str):
            keys, values = ({name: Location(*at) for name, at in each.items()} for each in json.loads(locations))
            self._locations = locations = keys, values
        return locations

    def __getstate__(self) -> object:
        _, slots = cast(tuple[None, dict[str, Any]], super().__getstate__())
        return None, slots | {"_locations": json.dumps(self._unpacked(), separators=(",", ":"))}

    def put(self, key: str, value: Any, key_at: Location, value_at: Location) -> None:
        keys, values = self._unpacked()
        self[key], keys[key], values[key] = value, key_at, value_at

    def where(self, key: str) -> Location:
        return self.value_at.get(key, self.at)


class Seq(list[Any]):
    """A list that knows where its items stand."""

    __slots__ = ("at", "item_at")

    def __init__(self, at: Location) -> None:
        self.at = at
        self.item_at: list[Location] = []


def copied(node: Any) -> Any:
    """Return a copy of a tree. Validation mends and prunes the one that it is given."""
    if isinstance(node, Map):
        mapping = Map(node.at)
        for key, value in node.items():
            mapping.put(key, copied(value), node.key_at[key], node.value_at[key])
        return mapping
    if isinstance(node, Seq):
        items = Seq(node.at)
        items += map(copied, node)
        items.item_at += node.item_at
        return items
    return node


class Budget:
    """What one line or document has used of the limits, with aliases counted as if written out."""

    def __init__(self) -> None:
        self.entries = self.values = self.characters = 0

    def verify(self, at: Location) -> None:
        for used, limit, what in (
            (self.entries, MAX_ENTRIES, "entries"),
            (self.values, MAX_VALUES, "values"),
            (self.characters, MAX_CHARACTERS, "characters"),
        ):
            if used > limit:
                message = f"over the limit of {limit:,} {what}, counted with aliases expanded"
                raise refusal(at, "limit", message, "split the line in two, or use fewer aliases")


def read_map(path: Path, name: str, problems: list[Problem], budget: Budget | None = None) -> Map:
    return parse(read_text(path, name, problems), name, problems, budget)


def parse(text: str, name: str, problems: list[Problem], budget: Budget | None = None, *, tags: bool = False) -> Map:
    """Return the file's top-level mapping. An empty value is None. With `tags`, `!ENV` is read and others are None."""
    collecting = gc.isenabled()
    gc.disable()  # the tree has no cycles, and looking for them takes a quarter of a large file's time
    try:
        tree = Composer(text, name, problems, budget or Budget(), tags).document()
    except MarkedYAMLError as error:
        raise explain(error, text, name) from None
    finally:
        if collecting:
            gc.enable()
    if tree is None:
        return Map(Location(name))
    if not isinstance(tree, Map):
        raise refusal(Location(name), "wrong-shape", "the file holds no keys", "write lines like `name: …`")
    return tree


def cut_short(at: Location, what: str) -> Problem:
    remedy = "put the whole text in quotes; if it is a comment, put two spaces before the # and one after it"
    return warning(at, "text-cut-short", f"{what}, since the # begins a comment", remedy)


def given_twice(key: str, at: Location, first: Location) -> Problem:
    where = f"line {first.line}" if first.file == at.file else f"{first.file}:{first.line}"
    return Problem(at, "duplicate-key", f"'{key}' is given twice", f"it is also at {where}: join the two or delete one")


def _from_environment(node: Any) -> Any:
    """As MkDocs reads `!ENV`: a variable's name, or a list of names that ends with a default."""
    names, default = (node[:-1], node[-1]) if isinstance(node, list) and len(node) > 1 else (node, None)
    listed = names if isinstance(names, list) else [names]
    return next((os.environ[name] or None for name in listed if isinstance(name, str) and name in os.environ), default)


class Composer:
    """Builds the tree from the parser's events, so that a limit stops it before the memory is spent."""

    def __init__(self, text: str, name: str, problems: list[Problem], budget: Budget, tags: bool) -> None:
        hidden = _HIDDEN.sub(lambda match: _HIDE.get(match[0], match[0]), text)
        self.next: Callable[[], Any] = partial(next, YAML(typ="base").parse(hidden))
        self.name, self.problems, self.budget, self.tags = name, problems, budget, tags
        self.anchors: dict[str, tuple[Any, int, int, int, int]] = {}
        self.deepest = self.faults = 0
        self.lines = text.split("\n") if _CLOSE_HASH.search(text) else []

    def at(self, event: Any) -> Location:
        mark = event.start_mark
        return tuple.__new__(Location, (self.name, mark.line + 1, mark.column + 1))  # twice as quick as Location()

    def report(self, problem: Problem) -> None:
        self.faults += 1
        if self.faults > MAX_FAULTS:
            message = f"reading stops here, over the limit of {MAX_FAULTS:,} errors in one file"
            raise refusal(problem.at, "limit", message, "mend those above")
        self.problems.append(problem)

    def document(self) -> Any:
        tree = None
        while not isinstance(event := self.next(), events.StreamEndEvent):
            if not isinstance(event, events.NodeEvent):
                continue
            node = self.node(event, 1)
            if node is None:  # an empty document, as after a closing `---`
                self.budget.entries += 1
                self.budget.verify(self.at(event))
            if tree is not None and node is not None:
                raise refusal(self.at(event), "syntax", "a second document starts here", "delete the `---` above")
            tree = tree if node is None else node
        self.budget.verify(Location(self.name))
        return tree

    def node(self, event: Any, depth: int) -> Any:
        kind, budget = type(event), self.budget
        if kind is _SCALAR and not event.style and event.anchor is None and event.ctag is None:
            text = event.value  # nine values in ten
            budget.characters += len(text)
            if self.lines and (cut := self.cut(event)):
                return cut
            return text or None if text.isascii() else text.translate(_SHOW).strip() or None
        if kind is events.AliasEvent:
            return self.alias(event, depth)
        if event.anchor is None and event.ctag is None:
            return self.scalar(event) if kind is events.ScalarEvent else self.collection(event, depth)
        if event.ctag is not None and not self.tags:
            remedy = "put text that starts with ! in quotes"
            self.report(Problem(self.at(event), "syntax", "YAML reads the ! here as a tag", remedy))
        if len(self.anchors) >= MAX_ENTRIES:
            raise refusal(self.at(event), "limit", f"over the limit of {MAX_ENTRIES:,} anchors", "use fewer anchors")
        entries, values, characters, deepest = budget.entries, budget.values, budget.characters, self.deepest
        self.deepest = depth
        node = self.scalar(event) if kind is events.ScalarEvent else self.collection(event, depth)
        used = budget.entries - entries, budget.values - values, budget.characters - characters
        self.anchors[event.anchor] = (node, *used, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        if self.tags and event.ctag is not None:
            return _from_environment(node) if str(event.ctag) == "!ENV" else None
        return node

    def cut(self, event: Any) -> Cut | None:
        end = event.end_mark
        rest = self.lines[end.line][end.column :] if end.line < len(self.lines) else ""
        if not event.value or not rest.startswith(" #"):
            return None
        cut = Cut(event.value.translate(_SHOW).strip())
        cut.rest = rest.strip()
        return cut

    def scalar(self, event: Any) -> str | None:
        if self.lines and not event.style and (cut := self.cut(event)):
            return cut
        text: str = event.value
        self.budget.characters += len(text)
        if event.style == '"' and _UNPRINTABLE.search(text):
            message = "a backslash in double quotes makes a control character here"
            self.report(Problem(self.at(event), "syntax", message, "use single quotes"))
        text = (text if text.isascii() else text.translate(_SHOW)).strip()
        return (Verbatim(text) if event.style == "|" else text) or None

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            remedy = f"put text that starts with * in quotes, or define &{event.anchor} above"
            raise refusal(self.at(event), "syntax", f"*{event.anchor} is an alias of nothing", remedy)
        node, entries, values, characters, height = self.anchors[event.anchor]
        self.budget.entries += entries
        self.budget.values += values
        self.budget.characters += characters
        self.budget.verify(self.at(event))
        self.descend(event, depth + height)
        return node

    def descend(self, event: Any, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            message = f"nested deeper than the limit of {MAX_DEPTH}"
            raise refusal(self.at(event), "limit", message, "check the brackets and the indentation")

    def collection(self, event: Any, depth: int) -> Map | Seq:
        self.descend(event, depth)
        return self.mapping(event, depth) if type(event) is events.MappingStartEvent else self.sequence(event, depth)

    def sequence(self, start: Any, depth: int) -> Seq:
        items = Seq(self.at(start))
        while type(event := self.next()) is not events.SequenceEndEvent:
            at = self.at(event)
            self.budget.entries += 1
            self.budget.verify(at)
            if (item := self.node(event, depth + 1)) is None:
                self.report(Problem(at, "missing", "this entry is empty", "fill it in or delete it"))
            else:
                items.append(item)
                items.item_at.append(at)
        return items

    def mapping(self, start: Any, depth: int) -> Map:
        result, following, at, node = Map(self.at(start)), self.next, self.at, self.node
        last_key, last = "", None
        while type(key_event := following()) is not events.MappingEndEvent:
            key_at, key = at(key_event), node(key_event, depth + 1)
            if not isinstance(key, str):
                raise refusal(key_at, "syntax", "a key must be a word", "put text that starts with { or [ in quotes")
            value = node(event := following(), depth + 1)
            self.budget.values += 1
            if self.budget.values > MAX_VALUES or len(result) > MAX_ENTRIES:
                self.budget.entries += len(result)
                self.budget.verify(key_at)
            if value is None and self.lines and _ONLY_HASH.search(self.lines[key_at.line - 1]):
                self.problems.append(cut_short(key_at, f"'{key}' is empty"))
            if value is None and start.flow_style and _decimal_comma(last, key_event):
                result[last_key] += "," + key
            elif key in result:
                self.report(given_twice(key, key_at, result.key_at[key]))
            else:
                last_key, last = intern(str(key)), event
                result.put(last_key, value, key_at, key_at if value is None else at(event))
        return _merged(result) if "<<" in result else result


def _decimal_comma(before: Any, after: Any) -> bool:
    """Tell whether YAML has cut a number in two at its comma, as in `{km: 4,385}`."""
    return (
        type(before) is type(after) is events.ScalarEvent
        and not before.style
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
        and after.start_mark.index == before.end_mark.index + 1
    )


def _merged(mapping: Map) -> Map:
    bases = mapping.pop("<<")
    for base in bases if isinstance(bases, Seq) else [bases]:
        if not isinstance(base, Map):
            raise refusal(mapping.where("<<"), "syntax", "<< needs an alias of an entry", "write `<<: *name`")
        for key, value in base.items():
            if key not in mapping:
                mapping.put(key, value, base.key_at[key], base.value_at[key])
    return mapping
