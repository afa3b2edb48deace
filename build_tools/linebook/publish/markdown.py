"""Markdown from data becomes HTML. Raw HTML in it stays text, and it is never run as a template."""

from functools import cache

from markdown_it import MarkdownIt
from markupsafe import Markup


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")


def to_html(text: str) -> Markup:
    return Markup(_parser().render(text))
