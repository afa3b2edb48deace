"""Loose sheets of several pages, which may come apart in a cab."""

import re

import pdfplumber
import pytest

from helpers import page_texts

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("clock")]
WORKS = [
    {"from": f"{n / 5:.3f}", "to": f"{n / 5 + 0.1:.3f}", "kmh": 30, "valid_from": "2027-01-01", "reason": "Work"}
    for n in range(40)
]


def top_margin(page):
    return page.crop((0, 0, page.width, 12 / 25.4 * 72)).extract_text()


def test_rows_that_go_on_from_the_page_before_say_which_direction_they_are_for(shop):
    shop.line(temporary=WORKS).ok("build")
    with pdfplumber.open(shop.pdf("test-bulletin")) as pdf:
        # A page takes some 33 of the 40 rows of each direction.
        directions = [re.findall(r"\w+ → \w+", top_margin(page)) for page in pdf.pages]
    assert directions == [[], ["Aston → Cole"], ["Cole → Aston"]]


def test_each_page_of_an_operating_notice_has_its_number(shop):
    shop.line(temporary=WORKS).ok("notice", "--from", "2027-01-03")
    pages = page_texts(shop.root / "releases/notice-1.pdf")
    assert [re.findall(r"As of 1 Jan 2027\. ?(\d of \d)", page) for page in pages] == [["1 of 2"], ["2 of 2"]]
