"""What linebook reads from WeasyPrint's box tree. If this fails after an upgrade, mend `pdf/internals.py`."""

import ast

import pytest

from helpers import ROOT
from linebook.pdf.layout import lay_out

CSS = "@page { size: 300pt 200pt; margin: 20pt } * { margin: 0; padding: 0; border-spacing: 0; font: 10pt/20pt serif }"


@pytest.mark.slow
def test_rows_and_paragraphs_are_found_where_they_lie():
    [units] = lay_out("<p>One</p><table><tr><td>Two<tr><td>Three</table>", CSS).units
    assert [(unit.top, unit.bottom) for unit in units] == [(20, 40), (40, 60), (60, 80)]


@pytest.mark.slow
def test_a_fingerprint_follows_the_words():
    one, same, other = (lay_out(f"<p>{words}</p>", CSS).fingerprints for words in ("60", "60", "80"))
    assert one == same != other


def test_what_is_off_the_paper_is_found():
    assert lay_out("<p>On</p><p style='margin-left: 270pt'>Off</p>", CSS).cut_off == [(0, "Off")]


@pytest.mark.slow
def test_no_other_file_reaches_into_a_library():
    def reaches(node):
        private = isinstance(node, ast.Attribute) and node.attr.startswith("_") and not node.attr.startswith("__")
        return (
            private
            and node.attr not in ("_replace", "_asdict", "_exit", "_open")
            and ast.unparse(node.value) not in ("self", "cls")
        )

    files = (ROOT / "build_tools").rglob("*.py")
    assert [x.name for x in files if any(map(reaches, ast.walk(ast.parse(x.read_text("utf-8")))))] == ["internals.py"]
