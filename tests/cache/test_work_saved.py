"""A build lays out only what has changed. So a bulletin's date is put on apart from its pages."""

import re

import pdfplumber
import pytest

from building import DAY, TEMPORARY, laid_out, other
from helpers import ROOT, page_texts


@pytest.mark.slow
def test_one_speed_lays_out_nothing_of_another_line(shop, monkeypatch):
    other(shop.line()).ok("build", *DAY)
    asked = laid_out(monkeypatch)
    shop.ok("build", *DAY)
    assert asked == []
    shop.line(speeds=[{"kmh": 50}]).ok("build", *DAY)
    # The overview and the two route tables. One of those is laid out again, for the back of a sheet.
    assert sorted("break-before: left" in html for html in asked) == [False, False, False, True]
    assert all("Aston" in html for html in asked)


@pytest.mark.slow
def test_another_day_lays_out_only_its_date(shop, monkeypatch):
    other(shop.line()).ok("build", *DAY)
    asked = laid_out(monkeypatch)
    shop.ok("build", "--date", "2027-01-16")
    assert len(asked) == 1
    for line in ("test", "other"):
        [page] = page_texts(shop.pdf(f"{line}-bulletin"))
        assert "As of 16 Jan 2027." in page and "15 Jan" not in page


@pytest.mark.slow
def test_each_page_of_a_bulletin_has_its_date_and_number_also_on_a_books_own_paper(shop):
    sheet = (ROOT / "templates/print/sheet.html").read_text("utf-8")
    shop.write("templates/print/sheet.html", sheet.replace("{{ sheet.paper }}", "a5"))
    works = [TEMPORARY[0] | {"from": f"{n / 10:.3f}", "to": f"{n / 10 + 0.05:.3f}"} for n in range(1, 30)]
    shop.line(temporary=works).ok("build", *DAY)
    pages = page_texts(shop.pdf("test-bulletin"))
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert re.findall(r"As of 15 Jan 2027\. ?(\d of \d)", page) == [f"{number} of {len(pages)}"]
    with pdfplumber.open(shop.pdf("test-bulletin")) as pdf:
        [date_line] = pdf.pages[0].search("As of 15 Jan 2027")
        assert round(pdf.pages[0].height / 72 * 25.4) == 210
        assert 5 < date_line["top"] / 72 * 25.4 < 12  # in millimetres from the top edge
