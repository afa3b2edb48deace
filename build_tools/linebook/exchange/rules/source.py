"""Tells what kind of file the input is, and reads it."""

from pathlib import Path

from linebook.exchange.rules.lines import Source
from linebook.exchange.rules.plain import read_markdown, read_plain
from linebook.problems import Problem
from linebook.read.code_pages import Coding
from linebook.read.text import read_text

_FOREIGN = {
    b"%PDF-": ("this is a PDF", "import the document that it was made from, or its text (pdftotext writes it)"),
    b"\xd0\xcf\x11\xe0": ("this is an old .doc file, or one with a password", "save it as .docx, without a password"),
    b"{\\rtf": ("this is an RTF file", "save it as .docx"),
}


def read_source(path: Path, name: str, problems: list[Problem], coding: Coding | None = None) -> Source:
    source, suffix = Source(name, problems), path.suffix.lower()
    with path.open("rb") as file:
        head = file.read(8)
    for mark, (message, remedy) in _FOREIGN.items():
        if head.startswith(mark):
            raise source.refusal("file-type", message, remedy)
    if head.startswith(b"PK\x03\x04") or (head and suffix == ".docx"):
        from linebook.exchange.rules.word import read_word

        read_word(path, source)
    elif suffix in (".md", ".markdown"):
        read_markdown(read_text(path, name, problems, coding), path.parent, source)
    else:
        read_plain(read_text(path, name, problems, coding), source)
    if not source.lines:
        raise source.refusal("missing", "the file holds no text", "give the file that holds the rules")
    return source
