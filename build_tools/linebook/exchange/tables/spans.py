"""Where each value of a YAML text begins and ends."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]

from linebook.read.text import tidy

# The parser must see what `read.tree` lets it see, with every character left in its place.
_HIDDEN = re.compile(r"(?<![\"']):(?=[^\s,\[\]{}])|(?<=[^\s\[{,])\?|[\u00a0\u2002-\u200a\u202f\r\x0c\u2028\u2029]")
_HIDE = {":": "\ufdd0", "?": "\ufdd1", **dict.fromkeys("\r\x0c\u2028\u2029", "\n")}
_SHOW = {0xFDD0: ":", 0xFDD1: "?"}


@dataclass(eq=False)
class Span:
    start: int
    end: int
    value: Any = None
    block: bool = False
    children: list["Span"] = field(default_factory=list)
    key: "Span | None" = None
    alias_of: "Span | None" = None

    @property
    def first(self) -> int:
        """Where it begins, with its key."""
        return (self.key or self).start

    @property
    def name(self) -> str:
        return str(self.key.value) if self.key else ""

    def walk(self) -> Iterator["Span"]:
        yield self
        for child in self.children:
            yield from child.walk()


def outline(text: str) -> Span:
    """Return the top-level mapping of a text that `read.tree` accepts and whose lines end in \\n or \\r\\n."""
    return _Outliner(text).document()


class _Outliner:
    def __init__(self, text: str) -> None:
        self.text = _HIDDEN.sub(lambda match: _HIDE.get(match[0], " "), text.replace("\r\n", " \n"))
        self.lines = [0, *(match.end() for match in re.finditer("\n", self.text)), len(text)]
        self.next = CParser(self.text).get_event
        self.anchors: dict[str, Span] = {}

    def document(self) -> Span:
        while not isinstance(event := self.next(), events.StreamEndEvent):
            if isinstance(event, events.MappingStartEvent):
                return self.span(event)
        return Span(0, 0, {}, block=True)

    def index(self, mark: Any) -> int:
        return int(self.lines[mark.line] + mark.column)

    def span(self, event: Any) -> Span:
        span = Span(self.index(event.start_mark), self.index(event.end_mark))
        if isinstance(event, events.AliasEvent):
            span.alias_of = self.anchors[event.anchor]
            span.value = span.alias_of.value
            return span
        if isinstance(event, events.ScalarEvent):
            span.value = tidy(event.value.translate(_SHOW)).strip() or None
            span.end = span.start + len(self.text[span.start : span.end].rstrip())
            span.block = event.style in ("|", ">")
        else:
            self.fill(span, event)
        if event.anchor:
            self.anchors[event.anchor] = span
        return span

    def fill(self, span: Span, start: Any) -> None:
        span.block, keyed = not start.flow_style, isinstance(start, events.MappingStartEvent)
        while not isinstance(event := self.next(), events.CollectionEndEvent):
            key = self.span(event) if keyed else None
            child = self.span(self.next() if keyed else event)
            child.key = key
            if key and child.value is None and not span.block and self.after_decimal_comma(key):
                span.children[-1].value += f",{key.value}"
                span.children[-1].end = key.end
            else:
                span.children.append(child)
        span.end = span.children[-1].end if span.block else self.index(event.end_mark)
        span.value = _mapping(span.children) if keyed else [child.value for child in span.children]

    def after_decimal_comma(self, key: Span) -> bool:
        return bool(re.fullmatch(r"\d,\d", self.text[key.start - 2 : key.start + 1]))


def _mapping(children: list[Span]) -> dict[str, Any]:
    values = {child.name: child.value for child in children}
    bases = values.pop("<<", [])
    for base in bases if isinstance(bases, list) else [bases]:
        values |= {name: value for name, value in base.items() if name not in values}
    return values
