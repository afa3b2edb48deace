"""The Markdown of articles and provisions: CommonMark with lettered lists, tables, formulas and [[mentions]]."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

_LETTERED = re.compile(r"^([ >]*)([a-zA-Z])\)(?= |$)")
_MENTION = re.compile(r"\[\[(?!\s*\])([^\[\]]{1,600})\]\]")


@cache
def parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    # Rules have no use for code blocks, and a stray indent must not make one.
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["code", "fence"])
    markdown.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True)
    markdown.inline.ruler.before("link", "mention", _mention)
    return markdown


def _mention(state: "StateInline", silent: bool) -> bool:
    if not (match := _MENTION.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        token = state.push("mention", "", 0)
        token.content, token.meta = " ".join(match[1].split()), {"line": state.src.count("\n", 0, state.pos)}
    state.pos = match.end()
    return True


def parse(text: str) -> "list[Token]":
    """Each item of a numbered or lettered list has its marker, as typed, in `info`."""
    lines = text.split("\n")
    letters = {index: match[2] for index, line in enumerate(lines) if (match := _LETTERED.match(line))}
    while True:
        # CommonMark has no lettered lists, so `a)` passes through it as `1)`.
        disguised = (_LETTERED.sub(r"\g<1>1)", line) if n in letters else line for n, line in enumerate(lines))
        tokens = parser().parse("\n".join(disguised))
        items = {token.map[0]: token for token in reversed(tokens) if token.type == "list_item_open" and token.map}
        if letters.keys() <= items.keys():
            break
        letters = {index: letter for index, letter in letters.items() if index in items}
    for index, letter in letters.items():
        items[index].info = letter
    return tokens


def leaves(tokens: "list[Token]") -> "Iterator[tuple[Token, int, bool]]":
    """Yield each piece of text with its line, and whether it is a paragraph to itself."""
    for index, token in enumerate(tokens):
        line = token.map[0] if token.map else 0
        if token.children is None:
            yield token, line, True
        for child in token.children or ():
            yield child, line + child.meta.get("line", 0), stands_alone(tokens, index)


def stands_alone(tokens: "list[Token]", index: int) -> bool:
    return tokens[index - 1].type == "paragraph_open" and len(tokens[index].children or ()) == 1


@lru_cache(maxsize=20_000)
def references(text: str) -> tuple[tuple[str, str], ...]:
    """Return ("mention", its words) and ("image", its path) for all that a text takes from elsewhere."""
    tokens = (token for token, _, _ in leaves(parse(text))) if "[[" in text or "![" in text else ()
    return tuple(
        (token.type, str(token.attrs.get("src", token.content)))
        for token in tokens
        if token.type in ("mention", "image")
    )
