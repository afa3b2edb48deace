"""Cuts the lines into articles, headings and annexes. Every line ends up in exactly one part."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from linebook.exchange.rules.body import is_item
from linebook.exchange.rules.labels import Label, families, find_articles, find_labels, is_title, rising
from linebook.exchange.rules.lines import VERBATIM, Line, Source, Words
from linebook.exchange.rules.within import report_formulas, with_subheadings

_ANNEX = re.compile(
    r"(?i:annex|appendix|pr[íi]loha|příloha|anlage|anhang) +(?i:č\. *|no\. *)?([0-9]{1,3}|[A-Z])\b[.: –-]*"
)
_RESERVED = re.compile(
    r"(?i)\W*(?:(?:na doplnky|na doplňky|neobsaden[éý]|neobsazen[oý]|rezerv(?:a|ované|ováno)|reserved"
    r"|not used|bleibt frei)\W*)+"
)
_GUESSED = 99


@dataclass
class Part:
    kind: Literal["preamble", "chapter", "section", "article", "annex"]
    number: str = ""
    title: str = ""
    lines: list[Line] = field(default_factory=list)

    @property
    def reserved(self) -> bool:
        words = " ".join([self.title, *(line.text for line in self.lines)])
        return self.kind == "article" and len(words) < 200 and bool(_RESERVED.fullmatch(words))


def outline(source: Source) -> list[Part]:
    _take_title(source)
    lines = source.lines
    labels = find_labels(lines)
    articles, strays = find_articles(lines, labels)
    # "5. amendment" on a cover is no stray article.
    _report_numbers(source, articles, [x for x in strays if x.index > articles[0].index or not x.rest.text.isupper()])
    starts = {label.index: Part("article", label.number, lines=_opening(label.line, label.rest)) for label in articles}
    if articles:
        taken = {label.family for label in articles if label.depth == 1}
        others = [label for label in labels if label.index not in starts and label.family not in taken]
        starts |= _headings(source, articles, others) | _annexes(lines, articles[-1].index)
    parts = [Part("preamble")]
    for index, line in enumerate(lines):
        if index in starts:
            parts.append(starts[index])
        else:
            parts[-1].lines.append(line)
    _sort_annex_text(parts)
    _take_article_titles([part for part in parts if part.kind == "article"], articles)
    _report_text(source, parts)
    for part in (part for part in parts if part.kind == "article"):
        part.lines = with_subheadings(part.lines)
        report_formulas(part.lines, source)
    return parts


def _sort_annex_text(parts: list[Part]) -> None:
    """An annex begins with the capitals over its name, and a list of annexes is no part of the last article."""
    annexes = {part.number: part for part in parts if part.kind == "annex"}
    for before, part in (pair for pair in pairwise(parts) if pair[1].kind == "annex"):
        while len(before.lines) > 1 and before.lines[-1].kind == "text" and before.lines[-1].text.isupper():
            part.lines.insert(0, before.lines.pop())
        listed: list[Line] = []
        while before.kind == "article" and len(before.lines) > 1 and (found := _ANNEX.match(before.lines[-1].text)):
            listed.insert(0, line := before.lines.pop())
            if (annex := annexes.get(found[1])) and (not annex.title or annex.title.endswith(":")):
                annex.lines[:0] = _opening(line, Words.of(annex.title))
                annex.title = _title(line.words[found.end() :])
        if listed and len(before.lines) > 1 and is_title(before.lines[-1].text) and not is_item(before.lines[-1]):
            listed.insert(0, before.lines.pop())
        parts[0].lines += listed


def _title(words: Words) -> str:
    """A title is not Markdown."""
    verbatim = any(style & VERBATIM for style in words.styles)
    return " ".join((re.sub(r"\\([^\w\s])", r"\1", words.text) if verbatim else words.text).split())


def _opening(line: Line, rest: Words) -> list[Line]:
    return [replace(line, words=rest, level=0, indent=0)] if rest else []


def _take_title(source: Source) -> None:
    first, *others = source.lines
    alone = first.level and all(line.level > first.level for line in others if line.level)
    if alone and others and not source.title and not find_labels([first]):
        source.title, source.lines = _title(first.words), others


def _headings(source: Source, articles: list[Label], labels: list[Label]) -> dict[int, Part]:
    lines, starts = source.lines, [label.index for label in articles]
    taken, numbered = set(starts), _numbered(labels, starts[-1])
    # A heading below the articles' own level is part of an article.
    limit = max(label.line.level for label in articles) or 10
    levels = {n: 10 + label.depth + (label.word in ("section", "oddiel", "oddíl")) for n, label in numbered.items()}
    for index, line in enumerate(lines[: starts[-1]]):
        if line.level and line.kind == "text" and index not in taken:
            levels[index] = line.level
            if line.level > limit or (line.level == limit and index + 1 not in taken):
                del levels[index]
    found = {index: Part("section", title=_title(lines[index].words)) for index in levels}
    for index in found.keys() & numbered.keys():
        found[index].number, found[index].title = numbered[index].number, _title(numbered[index].rest)
    for index in (start - 1 for start in starts):
        if index not in taken and levels.keys().isdisjoint((index - 1, index)) and _stands_alone(lines, index, taken):
            levels[index], found[index] = _GUESSED, Part("section", title=_title(lines[index].words))
    return _nested(source, found, levels, starts)


def _nested(source: Source, found: dict[int, Part], levels: dict[int, int], starts: list[int]) -> dict[int, Part]:
    """Make chapters of the top level and sections of the rest. An article opens at most one of each."""
    lines, chosen, chapter, holds = source.lines, {}, _GUESSED, set[tuple[int, str]]()
    for index, following in pairwise([*sorted(levels), len(lines)]):
        part, level, first = found[index], levels[index], starts[bisect_right(starts, index)]
        if following < first and levels[following] <= level:  # it heads no article, so it stays text
            continue
        part.kind, part.title = "chapter" if level <= chapter else "section", part.title or _title(lines[index].words)
        if (first, part.kind) not in holds:
            chosen[index], chapter = part, min(chapter, level)
            holds.add((first, part.kind))
            if level == _GUESSED:
                message = f"'{part.title}' has no number, and is taken for a heading"
                source.tell(lines[index].number, "guessed-heading", message, "if it is none, move it", "note")
    return chosen


def _numbered(labels: list[Label], end: int) -> dict[int, Label]:
    found: dict[int, Label] = {}
    titled = (x for x in labels if x.line.level or is_title(x.rest.text) or (x.word and not x.rest))
    for family in families([label for label in titled if label.index < end and label.word != "article"]):
        # Neighbours are the items of a list.
        listed = {x.index for pair in pairwise(family) if pair[1].index == pair[0].index + 1 for x in pair}
        plain = [x for x in family if x.index not in listed and x.end != ")" and not x.line.wrapped]
        found |= {x.index: x for x in [*rising(plain), *(x for x in family if x.line.level or x.word)]}
    return found


def _stands_alone(lines: list[Line], index: int, articles: set[int]) -> bool:
    if index < 1:
        return False
    line, before = lines[index], lines[index - 1]
    announced = before.text.endswith((":", ",")) or (index - 1 in articles and not before.text.endswith((".", "!")))
    in_a_row = index - 1 not in articles and before.kind == "text" and is_title(before.text) and not is_item(before)
    plain = line.kind == "text" and line.after_blank and not line.level and len(line.text) <= 100
    return plain and is_title(line.text) and not announced and not in_a_row


def _annexes(lines: list[Line], last_article: int) -> dict[int, Part]:
    """Of two lines that name an annex the later opens it, since the earlier is in a list of annexes."""
    found = {}
    for index, line in enumerate(lines[last_article + 1 : -1], last_article + 1):
        match = _ANNEX.match(line.text) if line.kind == "text" and len(line.text) <= 160 else None
        if match and not _ANNEX.match(lines[index + 1].text) and not line.text[match.end() :][:1].islower():
            found[match[1]] = index, Part("annex", match[1], _title(line.words[match.end() :]))
    return dict(found.values())


def _take_article_titles(parts: list[Part], labels: list[Label]) -> None:
    """A short first line is a title only where the input marks it so, or where most articles have one."""
    able = [(part, label) for part, label in zip(parts, labels, strict=True) if len(part.lines) > 1]
    able = [(p, x) for p, x in able if p.lines[0].kind == "text" and not (p.lines[1].wrapped or p.reserved)]
    usual = sum(is_title(part.lines[0].text) for part, _ in able) > sum(not part.reserved for part in parts) / 2
    for part, label in able:
        first = part.lines[0]
        fits = is_title(first.text.rstrip(".") if label.rest else first.text)
        if (label.line.level and label.rest) or (usual and fits):
            part.title, part.lines = _title(first.words), part.lines[1:]


def _report_numbers(source: Source, articles: list[Label], strays: list[Label]) -> None:
    if not articles:
        message = "no numbered article is found, so all the text is kept in book.yml"
        source.tell(source.lines[0].number, "unplaced", message, "start each article's line like `1.` or `Article 1`")
    for label in strays:
        message = f"the number {label.number} is out of order or given twice, so the line is kept as text"
        source.tell(label.line.number, "unplaced", message, "if it is an article, move it to a file of its own")
    gaps = [(a, b) for a, b in pairwise(articles) if a.depth == b.depth == 1 and b.rank[0][0] > a.rank[0][0] + 1]
    if gaps:
        jumps = ", ".join(f"{a.number} to {b.number} (line {b.line.number})" for a, b in gaps)
        remedy = "check that no article is hidden in the one before"
        source.tell(gaps[0][1].line.number, "gap", f"the numbers jump from {jumps}", remedy, "note")


def _report_text(source: Source, parts: list[Part]) -> None:
    for part in parts:
        if part.kind in ("chapter", "section") and part.lines:
            message = f"this text belongs to no article, so it is kept under the heading '{part.title}' in book.yml"
            source.tell(part.lines[0].number, "unplaced", message, "if it is an article, give it a file", "note")
        if part.kind == "article" and not part.reserved:
            for line in part.lines:
                if len(line.text) < 200 and _RESERVED.fullmatch(line.text):
                    message = f"'{line.text}' is kept in article {part.number}, which has other text too"
                    source.tell(line.number, "unplaced", message, "delete it, or give it a number")
                elif line.level:
                    message = f"this heading opens no chapter or section, so it is kept in article {part.number}"
                    source.tell(line.number, "unplaced", message, "move it if it belongs elsewhere", "note")
