"""An article's text never leaves it."""

from random import Random

import pytest

from exchange.rulebooks import FORMATS, SCHEMES, generate, words_of
from linebook.exchange.rules.rulebook import read_rulebook
from linebook.read.tree import parse

ROUNDS = {"txt": 6, "md": 3, "docx": 1, "pdf": 2}
"""How many rulebooks of each way of numbering are tried."""


def read_back(path):
    """Return the words of each article, and the titles of the chapters."""
    cover, *articles = (parse(content, name, []) for name, content in read_rulebook(path, []).files.items())
    said = {x["number"]: words_of(f"{x.get('title', '')} {x.get('text', '')}") for x in articles}
    return said, [chapter["title"] for chapter in cover.get("chapters", [])]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("suffix", "seed"), [(suffix, seed) for suffix in FORMATS for seed in range(ROUNDS[suffix] * len(SCHEMES))]
)
def test_every_word_comes_out_in_its_own_article_in_order(tmp_path, suffix, seed):
    book = generate(seed)
    path = tmp_path / f"rules.{suffix}"
    path.write_bytes(FORMATS[suffix](book, Random(seed)))
    assert read_back(path) == (book.articles, book.chapters)
