"""Plain text and Markdown as lines."""

import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

from linebook.exchange.rules.lines import BOLD, VERBATIM, Line, Source, Words, row
from linebook.read.text import read_bytes

_BOLD = re.compile(r"(?<![\w*\\])\*\*(?=[^\s*)])([^*]+)(?<=[^\s\\])\*\*(?![\w*])")
_BOLD_OVER_BREAK = re.compile(r"(?m)^\*\*(\w[^*\n]*(?<=\S))\n(\w[^*\n]*(?<=\S))\*\*$")
_HEADING = re.compile(r"(#{1,6})[ \t]+(?=\S)")
_CONTENTS = re.compile(r"(?:\.{4}|…{2}|(?:\. ){3}\.)\s*[0-9]{1,4}$")
_LABEL_AND_TAB = re.compile(r"(?:[^\w\s]|\(?\w{1,4}[.)]|(?:§|[^\W\d]+\.?) ?[0-9][\w.]*(?<=\.)) *\t+[^\t]+")
_NUMBER_AND_TAB = re.compile(r"(?:§ ?|[^\W\d]+\.? )?[0-9][\w.]* *\t+[^\W\d][^\t]*")
_PICTURE = re.compile(r"!\[([^\[\]]*)\]\(([^()\s]+)\)")
_FRONT_MATTER = re.compile(r"---\n((?:\w+:.*\n)+)---\n")


def read_plain(text: str, source: Source) -> None:
    raw = _BOLD_OVER_BREAK.sub(r"**\1**\n**\2**", text).split("\n")
    rows, width = _rows(raw), max(map(len, raw))
    for index, typed in enumerate(raw):
        before = raw[index - 1].rstrip() if index else ""
        if index in rows:
            if not re.fullmatch(r"[\s-]*", typed):
                cells = [_words(cell, 0) for cell in typed.split("\t")]
                source.lines.append(row(index + 1, cells, first=index - 1 not in rows))
        elif typed.strip():
            line = _line(index + 1, typed, before, 0)
            # Only a file of short lines was wrapped at a margin; in any other a line is a paragraph.
            full = 60 <= width <= 132 and len(before) + len(typed.split()[0]) >= width - 4
            unfinished = bool(before) and before[-1] not in ".:;!?" and line.text[0].islower()
            source.lines.append(replace(line, wrapped=(full and before[-1] not in ":!") or unfinished))


def _rows(raw: list[str]) -> set[int]:
    """Find the table rows. A tab after an article's number or a bullet makes none, and nor does a line alone."""
    tabbed = {n for n, line in enumerate(raw) if "\t" in line.lstrip() and not _LABEL_AND_TAB.fullmatch(line.strip())}
    runs: list[list[int]] = []
    for index in sorted(tabbed):
        if index - 1 not in tabbed:
            runs.append([])
        runs[-1].append(index)
    tables = (run for run in runs if len(run) > 1 and not all(_NUMBER_AND_TAB.fullmatch(raw[n].strip()) for n in run))
    return {index for run in tables for index in run}


def read_markdown(text: str, folder: Path, source: Source) -> None:
    if front := _FRONT_MATTER.match(text):
        if title := re.search(r"^title:(.*)", front[1], re.M):
            source.title = title[1].strip(" \"'")
        text = "\n" + re.sub(r"(?m)^title:.*", "", front[1]) + "\n" + text[front.end() :]
    lines, fence, before = source.lines, "", ""
    for number, typed in enumerate(text.split("\n"), 1):
        bare = typed.strip()
        follows = bool(before) and lines[-1].kind == "text" and not lines[-1].level
        if not fence:
            typed = _with_pictures(typed, number, folder, source)
        if follows and re.fullmatch("={3,}|-{3,}", bare):
            lines[-1] = replace(lines[-1], level=1 if "=" in bare else 2)
        elif fence or bare.startswith(("```", "~~~", "$$", "|", ">")) or re.fullmatch(r"[-*_|: ]{3,}", bare):
            if "|" in bare and follows and not fence and "|" in before:
                lines[-1] = replace(lines[-1], kind="fixed")
            lines.append(Line(number, Words.of(typed.rstrip(), VERBATIM), "fixed", after_blank=not (before or fence)))
            if fence:
                fence = "" if bare.startswith(fence) or bare.endswith(fence) else fence
            elif bare.startswith(("```", "~~~")) or bare == "$$":
                fence = bare[:3]
        elif bare and before and lines[-1].kind == "fixed" and "|" in bare:
            lines.append(Line(number, Words.of(typed.rstrip(), VERBATIM), "fixed", after_blank=False))
        elif bare:
            lines.append(replace(_line(number, typed, before, VERBATIM), wrapped=follows))
        before = bare


def _with_pictures(typed: str, number: int, folder: Path, source: Source) -> str:
    def taken(match: re.Match[str]) -> str:
        path = folder / unquote(match[2]).replace("\0", "")
        known = path.suffix.lower() in (".png", ".jpg", ".jpeg", ".svg") and len(match[2]) < 250
        if known and path.resolve().is_relative_to(folder.resolve()) and path.is_file():
            return f"![{match[1]}]({source.picture(read_bytes(path, match[2]), path.suffix.lower())})"
        message = f"'{match[2]}' is no SVG, PNG or JPEG in the input's folder, so only its name is kept"
        source.tell(number, "picture", message, "put the picture beside the article, and name it there")
        return f"!\\[{match[1]}\\]({match[2]})"

    return _PICTURE.sub(taken, typed)


def _line(number: int, typed: str, before: str, style: int) -> Line:
    indent = len(typed[: len(typed) - len(typed.lstrip())].expandtabs(4))
    text, level = typed.strip().replace("\t", " "), 0
    if style and (heading := _HEADING.match(text)):
        text, level = re.sub(r" #+$", "", text[heading.end() :]), len(heading[1])
    listed = _CONTENTS.search(text[-30:])
    return Line(number, _words(text, style), "contents" if listed else "text", indent, level, not before.strip())


def _words(text: str, style: int) -> Words:
    """Converters leave `**stress**` in text files too."""
    return Words.joined([Words.of(part, style | BOLD * (n % 2)) for n, part in enumerate(_BOLD.split(text))])
