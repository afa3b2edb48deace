"""A paragraph's words as Markdown."""

import re
import unicodedata
from itertools import groupby

from linebook.exchange.rules.lines import BOLD, ITALIC, VERBATIM, Words

_ACTIVE = re.compile(r"[\\*_$\[\]<#|`~]|&(?=#?\w+;)")
_OPENS_BLOCK = re.compile(r"(?:[0-9]{1,9}(?=[.)](?: |$))|[A-Za-z]{1,4}(?=\)(?: |$))|(?=[>+=-]))")
_MARK = re.compile(r" ?!{3,} ?")
_SENTENCE_END = re.compile(r"[.?!] (?=\w)")


def escaped(text: str) -> str:
    return _ACTIVE.sub(r"\\\g<0>", text)


def stressed(words: Words) -> tuple[Words, bool]:
    """Turn `!!!` into stress, and tell whether the marks came in pairs. A lone closing mark stresses its sentence."""
    marks = list(_MARK.finditer(words.text))
    edges = [0, *(edge for mark in marks for edge in mark.span()), len(words.text)]
    pieces = [words[start:end].strip() for start, end in zip(edges[::2], edges[1::2], strict=True)]
    parts: list[Words] = []
    is_open, paired = False, True
    for index, piece in enumerate(pieces[:-1]):
        following = pieces[index + 1].text
        new_sentence, has_partner = following[:1].isupper(), (len(marks) - index) % 2 == 0
        opens = piece.text[-1:] in ("", ".", ":", ";") or (has_partner and not new_sentence)
        if not is_open and following and opens:
            parts.append(piece)
            is_open = True
            continue
        start = 0 if is_open else _last_sentence(piece.text)
        # Between two sentences the mark is the first one's full stop as well.
        stop = Words.of("!" if new_sentence and piece.text[-1:].isalnum() else "")
        parts.append(Words.joined([piece[:start], Words.joined([piece[start:], stop]).styled(BOLD)]))
        paired, is_open = paired and is_open, False
    parts.append(pieces[-1].styled(BOLD) if is_open else pieces[-1])
    whole = Words.joined([part for part in parts if part], " ")
    return (whole, paired and not is_open) if whole else (words, True)


def _last_sentence(text: str) -> int:
    return max((end.end() for end in _SENTENCE_END.finditer(text) if text[end.end()].isupper()), default=0)


def inline(words: Words) -> str:
    return re.sub(" {2,}", " ", _marked(words.strip(), ((BOLD, "**"), (ITALIC, "_"))))


def paragraph(words: Words) -> str:
    """Write words that start a line, where a number, a dash or a `>` would open a block."""
    text = inline(words)
    opener = None if words.styles[:1] == bytes([VERBATIM]) else _OPENS_BLOCK.match(text)
    return f"{opener[0]}\\{text[opener.end() :]}" if opener else text


def _marked(words: Words, marks: tuple[tuple[int, str], ...]) -> str:
    if not marks:
        runs = groupby(zip(words.text, words.styles, strict=True), lambda pair: pair[1] & VERBATIM)
        texts = ((verbatim, "".join(char for char, _ in run)) for verbatim, run in runs)
        return "".join(text if verbatim else escaped(text) for verbatim, text in texts)
    (style, mark), parts, done = marks[0], [], 0
    for start, end in _spans(words, style):
        parts += [_marked(words[done:start], marks[1:]), mark, _marked(words[start:end], marks[1:]), mark]
        done = end
    return "".join(parts) + _marked(words[done:], marks[1:])


def _spans(words: Words, style: int) -> list[tuple[int, int]]:
    """Return where a style holds. CommonMark ignores a mark that has a space inside it or a letter outside it."""
    if not any(each & style for each in set(words.styles)):
        return []
    shape = "".join(" " if c.isspace() else "." if unicodedata.category(c)[0] in "PS" else "w" for c in words.text)
    tokens = [match.span() for match in re.finditer(r"w+|\.", shape)]
    spans = []
    for is_on, group in groupby(tokens, lambda span: any(each & style for each in words.styles[span[0] : span[1]])):
        run = list(group)
        if is_on and shape[: run[0][0]].endswith("w"):
            run = run[1:]
        if is_on and run and shape.startswith("w", run[-1][1]):
            run = run[:-1]
        if is_on and run:
            spans.append((run[0][0], run[-1][1]))
    return spans
