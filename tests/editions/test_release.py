import json
import re
from hashlib import sha256
from pathlib import Path

import pdfplumber
import pypdfium2
import pytest
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st

from helpers import ROOT, Workshop, page_texts


def pictures(path):
    """Each page as the printer gets it."""
    return [sha256(page.render(scale=0.8).to_pil().tobytes()).hexdigest() for page in pypdfium2.PdfDocument(path)]


def labelled(path, skip=0):
    labels = [re.findall(r"(\w+-\d+) of \d+", text)[-1] for text in page_texts(path)[skip:]]
    return dict(zip(labels, pictures(path)[skip:], strict=True))


def instructions(path):
    """Read the cover as a holder would: the pages to remove and to insert, and the number of sheets."""
    with pdfplumber.open(path) as pdf:
        page = pdf.pages[0]
        halves = [
            page.crop((x, 0, x + page.width / 2 + 5, page.height)).extract_text() for x in (0, page.width / 2 - 5)
        ]
        count = int(re.search(r"cover: (\d+)", page.extract_text())[1])
    ranges = [re.findall(r"□ (\w+)-(\d+) – \w+-(\d+)", half) for half in halves]
    return *([f"{x}-{n}" for x, a, b in each for n in range(int(a), int(b) + 1)] for each in ranges), count


def whistles(spots):
    return [{"km": f"{spot / 100:.2f}", "kind": "whistle", "direction": "forward"} for spot in sorted(spots)]


def released(shop, *arguments):
    output = shop.ok("release", "--date", "2027-01-01", *arguments)
    shop.ok("build")
    return output


@settings(max_examples=3, phases=[Phase.explicit, Phase.generate])
@example(rows=70, edits=[(set(range(701, 745)), 0), (set(), 45)])  # a part grows by a sheet, and shrinks again
@given(
    rows=st.integers(20, 130),
    edits=st.lists(st.tuples(st.sets(st.integers(1, 899), max_size=40), st.integers(1, 15)), min_size=1, max_size=2),
)
def test_old_booklet_and_instructions_and_new_sheets_make_the_new_booklet(tmp_path_factory, rows, edits):
    shop, spots = Workshop(tmp_path_factory.mktemp("book")), set(range(5, 5 * rows + 1, 5))
    released(shop.line(signs=whistles(spots)))
    held = labelled(shop.pdf())
    for number, (added, dropped) in enumerate(edits, 1):
        spots = set(sorted(spots)[: len(spots) - dropped]) | added | {number * 5 + 1}
        released(shop.line(signs=whistles(spots)))
        sheets = shop.root / f"releases/test-amendment-{number}.pdf"
        remove, insert, count = instructions(sheets)
        new = labelled(sheets, len(page_texts(sheets)) - 2 * count)
        assert list(new) == insert and set(remove) <= held.keys() and "C-1" not in remove
        held = {label: picture for label, picture in held.items() if label not in remove}
        assert not held.keys() & new.keys()
        held |= new
        assert held == labelled(shop.pdf())
        assert pictures(shop.pdf(f"test-amendment-{number}")) == pictures(sheets)


def test_the_examples_amendment_replaces_under_a_quarter_of_the_booklet(example_site):
    booklet, sheets = (example_site / f"pdf/jesenske-brezno{end}.pdf" for end in ("", "-amendment-1"))
    _, insert, count = instructions(sheets)
    showing = [label for label, text in zip(labelled(booklet), page_texts(booklet), strict=True) if "33.551" in text]
    assert {"0-1", showing[0]} <= set(insert)
    assert 2 * count <= len(page_texts(booklet)) / 4
    assert "km 33.551 to 33.905: 70 → 60 km/h" in page_texts(sheets)[0]


def test_the_example_is_released_as_it_stands(example_site):
    """If this fails after a change of templates or data, run `python3 dev.py editions`."""
    for record in (ROOT / "content/editions").iterdir():
        cover = page_texts(example_site / f"pdf/{record.stem}.pdf")[0]
        assert "(invented), from" in cover and "DRAFT" not in cover, record.stem


def test_unreleased_changes_are_a_draft_and_released_ones_are_marked(shop):
    limits = [{"kmh": 60}, {"from": 2, "to": 3, "kmh": 40, "direction": "forward"}]
    assert "first edition" in released(shop.line())
    assert "Nothing has changed" in shop.ok("release")
    shop.line(speeds=limits).ok("build")
    assert all("DRAFT" in page for page in page_texts(shop.pdf()))
    assert "DRAFT" in shop.text("lines/test/backward")
    released(shop, "--reference", "7/27")
    pages = dict(zip(labelled(shop.pdf()), page_texts(shop.pdf()), strict=True))
    assert "1, 7/27 1 Jan 2027 speed" in pages["0-2"]
    assert "Amendment 1, from 1 Jan 2027" in pages["B-1"] and "First edition" in pages["C-1"]
    assert "km 2.000 to 3.000: 60 → 40 km/h" in shop.text("lines/test/changes")
    assert re.findall(r'id="([^"]*)" data-changed', shop.html("lines/test/forward")) == ["km-2.000", "km-3.000"]
    with pdfplumber.open(shop.pdf()) as pdf:
        page = pdf.pages[list(pages).index("B-1")]
        [bar] = [rect for rect in page.rects if 2 < rect["width"] < 4 and rect["x0"] > 395]
        beside = page.within_bbox((0, bar["top"], page.width, bar["bottom"])).extract_text()
    assert "2.000" in beside and "3.000" in beside and "Byford" not in beside


def test_a_change_of_the_look_reissues_the_whole(shop):
    released(shop.line())
    shop.write(
        "templates/print/print.css", (ROOT / "templates/print/print.css").read_text().replace("9pt/1.22", "10pt/1.3")
    )
    assert "the whole booklet is reissued" in released(shop)
    assert all("Amendment 1" in page for page in page_texts(shop.pdf()))


def test_an_article_amends_its_book_and_the_lines_that_it_applies_on(shop):
    shop.line().line(id_="other").article(7, applies="test").ok("release", "--date", "2027-01-01")
    output = released(shop.article(7, "New text.", applies="test"))
    assert re.findall(r"(?m)^(\S+): amendment 1", output) == ["test", "dp"]
    assert "art. 7" in page_texts(shop.pdf("dp"))[1]


def test_an_interrupted_release_leaves_the_record_as_it_was(shop, monkeypatch):
    shop.line().ok("release")
    record = shop.root / "content/editions/test.json"
    before, write = record.read_bytes(), Path.write_bytes

    def half(path, data):
        if path.parent == record.parent:
            write(path, data[:100])
            raise KeyboardInterrupt
        return write(path, data)

    shop.line(gauge=760)
    monkeypatch.setattr(Path, "write_bytes", half)
    assert shop.run("release").exit_code == 1
    assert [(path, path.read_bytes()) for path in record.parent.iterdir()] == [(record, before)]


@pytest.mark.parametrize("text", ["{\n<<<<<<< HEAD", "[]", json.dumps({"format": 2}), b"\xff\x00"])
def test_a_damaged_record_is_a_located_error(shop, text):
    shop.line().write("content/editions/test.json", text)
    assert [(each.code, each.at.file) for each in shop.problems] == [("edition", "content/editions/test.json")]


def test_a_temporary_restriction_follows_the_date_and_needs_no_amendment(shop, monkeypatch):
    shop.line().ok("release")
    restriction = {
        "from": 2,
        "to": 3,
        "kmh": 20,
        "reason": "Landslip",
        "valid_from": "1.3.2027",
        "valid_to": "31.3.2027",
    }
    assert "Nothing has changed" in shop.line(temporary=[restriction]).ok("release")
    for day, words in (
        ("2027-02-28", "Coming: 1 Mar 2027 – 31 Mar 2027"),
        ("2027-03-31", "Landslip 1 Mar 2027 – 31 Mar 2027"),
    ):
        shop.ok("build", "--date", day)
        [bulletin] = page_texts(shop.pdf("test-bulletin"))
        assert words in bulletin
        assert "Temporary restriction to km 2.000" in shop.text("lines/test/backward")
        assert not any("Landslip" in page or "DRAFT" in page for page in page_texts(shop.pdf()))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str((57 * 365 + 14 + 90) * 86400))  # 1 April 2027
    assert shop.codes == ["expired-restriction"]
    shop.ok("build", "--no-pdf")
    assert "Landslip" not in shop.text("lines/test/backward")
