"""Small parts share a sheet, and amendments still replace the right ones."""

import pdfplumber
import pikepdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from binders import exchanged, instructions, labelled
from building import laid_out
from helpers import page_texts, train
from linebook.editions.history import pages_on, sheet_name
from linebook.pdf import pages
from linebook.pdf.sharing import ending_blank, gatherings, on_backs, staying

MM = 72 / 25.4


def whistles(count):
    return [{"km": f"{1 + n / 100:.2f}", "kind": "whistle", "direction": "forward"} for n in range(count)]


def released(shop, *arguments):
    shop.ok("release", "--date", "2027-01-01", *arguments)
    shop.ok("build", "--date", "2027-01-15")
    return labelled(shop.pdf())


@given(st.lists(st.integers(1, 5), min_size=1, max_size=9).filter(lambda lengths: sum(lengths) <= 20))
def test_the_parts_of_a_short_booklet_leave_at_most_one_page_blank(counts):
    lengths = dict(zip("ABCDEFGHL", counts, strict=False))
    blank = ending_blank(lengths, on_backs(lengths))
    assert len(blank) == sum(counts) % 2


def test_in_a_long_booklet_only_a_part_of_one_page_takes_a_back():
    lengths = {"A": 3, "B": 9, "C": 9, "D": 1, "G": 1, "L": 1}
    assert on_backs(lengths) == {"D", "L"}
    assert ending_blank(lengths, {"D", "L"}) == {"A", "B"}


def test_a_part_that_grows_leaves_the_later_ones_on_their_sides():
    issued = ["0-1", "0-2", "A-1", "B-1", "C-1", "D-1"]
    assert on_backs({"A": 1, "B": 2, "C": 1, "D": 1}, issued) == {"B", "D"}


def test_a_part_stays_only_with_all_that_share_its_sheets():
    issued = ["0-1", "0-2", "A-1", "B-1", "B-2", "C-1", "D-1", "L-1"]
    assert gatherings(issued) == [["0"], ["A", "B", "C"], ["D", "L"]]
    assert staying(list("ABCDL"), set("BCDL"), issued) == {"D", "L"}
    assert staying(list("ABCDGL"), set("ABCDL"), issued) == {"A", "B", "C"}  # G comes between D and L
    assert staying(list("ABCD"), set("ABCD"), issued) == {"A", "B", "C"}  # L is gone from the back of D


@pytest.mark.parametrize("sheet", [("B-1", "B-2"), ("B-2", "B-3"), ("B-3", "C-1"), ("1.2-9", "AZ-1")])
def test_the_name_of_a_sheet_gives_both_its_pages(sheet):
    assert pages_on([sheet_name(*sheet)]) == list(sheet)


def test_a_part_that_was_issued_on_a_back_is_laid_out_for_that_side_alone(shop, stand_in, monkeypatch):
    shop.line().ok("release", "--date", "2027-01-01")
    asked = laid_out(monkeypatch)
    shop.line(signs=[{"km": "1.234", "kind": "whistle", "direction": "forward"}]).ok("release", "--date", "2027-01-02")
    tables = [html for html in asked if "lb-route" in html and "1.234" in html]
    assert ["break-before: left" in html for html in tables] == [True]  # B-1 is the back of A-1


@pytest.mark.slow
def test_a_short_line_has_no_page_to_spare_and_binds_each_at_the_inner_margin(shop):
    shop.line().ok("build")
    assert list(labelled(shop.pdf())) == ["0-1", "0-2", "A-1", "B-1", "C-1", "D-1", "L-1", "L-2"]
    titles = ["Overview", "Route table", "Route table", "Stations and distances", "Legend"]
    assert all(title in text for title, text in zip(titles, page_texts(shop.pdf())[2:], strict=False))
    with pdfplumber.open(shop.pdf()) as pdf:
        for page, margin in ((pdf.pages[2], 15), (pdf.pages[5], 9)):  # A-1 is a front, and D-1 a back
            body = page.crop((0, 16.5 * MM, page.width, 190 * MM))
            assert min(char["x0"] for char in body.chars) == pytest.approx(margin * MM, abs=1)


@pytest.mark.slow
def test_a_binder_of_shared_sheets_follows_each_amendment(shop):
    held = released(shop.line())
    wall = {"km": 1, "obstacle": "wall"}
    steps = [
        ({"signs": whistles(1)}, ["A-1", "B-1", "L-1", "L-2"]),  # the legend gains the board
        ({"signs": whistles(50)}, ["A-1", "B-1", "B-2", "B-3"]),
        ({"signs": whistles(2)}, ["A-1", "B-1"]),
        ({"signs": whistles(2), "clearances": [wall]}, ["F-1", "F-2"]),
        ({"signs": whistles(2)}, []),
    ]
    for number, (keys, new_pages) in enumerate(steps, 1):
        whole = released(shop.line(**keys))
        sheets = shop.root / f"releases/test-amendment-{number}.pdf"
        assert [label for label in instructions(sheets)[1] if label[0] != "0"] == new_pages
        held = exchanged(held, sheets)
        assert held == whole


@pytest.mark.slow
def test_a_booklet_that_was_issued_with_a_sheet_to_each_part_keeps_them(shop, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(pages, "on_backs", lambda lengths, issued: set())
        held = released(shop.line(signs=whistles(1)))
    assert len(held) == 2 + 5 * 2

    whole = released(shop.line(signs=whistles(2)))
    sheets = shop.root / "releases/test-amendment-1.pdf"
    assert instructions(sheets) == (["0-1", "0-2", "B-1", "B-2"], ["0-1", "0-2", "B-1", "B-2"], 2)
    assert exchanged(held, sheets) == whole
    assert len(released(shop, "--reissue")) == 2 + 5 + 1


@pytest.mark.slow
def test_every_pdf_has_its_language_and_title_and_asks_for_both_sides_at_actual_size(shop):
    shop.write(
        "mkdocs.yml",
        "site_name: Kniha\ndocs_dir: content\ntheme: {name: material, language: sk}\nplugins: [linebook]\n",
    )
    keys = {"trains": [train(1, "Aston 8:00", "Cole 8:30")], "distribution": [{"to": "Depot", "copies": 1}]}
    shop.line(**keys).ok("release", "--date", "2027-01-01")
    shop.line(**keys, gauge=760).ok("release", "--date", "2027-01-02")
    shop.ok("notice", "--from", "2027-01-11")
    shop.ok("build", "--date", "2027-01-15")

    files = [*shop.site.glob("pdf/*.pdf"), *shop.root.glob("releases/*.pdf")]
    kinds = {"test", "test-fold", "test-amendment-1", "test-holders-1", "test-bulletin", "test-graph-a4", "notice-1"}
    assert kinds <= {file.stem for file in files}
    for file in files:
        with pikepdf.open(file) as pdf:
            is_wide = "fold" in file.stem or "graph" in file.stem
            wishes = pdf.Root.ViewerPreferences
            assert wishes.Duplex == ("/DuplexFlipShortEdge" if is_wide else "/DuplexFlipLongEdge"), file.name
            assert wishes.PrintScaling == "/None"
            assert pdf.Root.Lang == "sk" and str(pdf.docinfo.Title), file.name
