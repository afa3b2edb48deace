"""Whatever befalls the sources or the cache, a cached build gives what a cold one does."""

import random
from dataclasses import fields
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from building import DAY, LINE, TABLE, book, built_twice, differing, files, other
from helpers import ROOT, Workshop, train
from linebook import open_book
from linebook.cache.reads import Reads
from linebook.cache.store import Cache
from linebook.model.loaded.book import Book
from linebook.site.pages import Site
from linebook.site.publication import Publication

STYLE = (ROOT / "templates/print/print.css").read_text("utf-8")
CHANGES = {
    "speed": lambda shop: shop.line(**LINE, speeds=[{"kmh": 50}]),
    "shared table": lambda shop: shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"20": [31, 41]}}),
    "a line that others show": lambda shop: other(shop, km=5),
    "an article that applies": lambda shop: shop.article(1, "Altered.", applies={"line": "test", "places": "Byford"}),
    "block template": lambda shop: shop.write("templates/blocks/legend.html", "<p>Ours</p>"),
    "print style": lambda shop: shop.write("templates/print/print.css", STYLE + "h2 { font-size: 12pt }"),
    "label": lambda shop: shop.write("templates/labels/en.yml", "page.brakes: Braking"),
    "edition": lambda shop: shop.ok("release", "--only", "test", *DAY),
}
SITE_CHANGES = {
    "a line's name": lambda shop: other(shop, name="Renamed"),
    "a place that an article names": lambda shop: shop.write(
        "lines/test.yml", (shop.root / "lines/test.yml").read_text().replace('"Byford"', "{en: Byford, sk: Brod}")
    ),
    "a citing provision": lambda shop: other(shop, provisions=[{"title": "Too", "text": "[[dp:1]]"}]),
    "a book's short name": lambda shop: shop.write(
        "content/regulations/dp/book.yml", {"title": "Book dp", "short": "R"}
    ),
    "prose title": lambda shop: shop.write("content/about.md", "# Concerning"),
    "theme": lambda shop: shop.write("site_overrides/partials/footer.html", "<footer>Ours</footer>"),
    "options": lambda shop: shop.options(example=True),
    "repository": lambda shop: shop.write("mkdocs.yml", shop.config.read_text() + "repo_url: https://example.org/r"),
    "file name": lambda shop: (shop.root / "lines/other.yml").rename(shop.root / "lines/other.yaml"),
}


@pytest.mark.slow
def test_a_cached_build_equals_a_cold_one_after_each_kind_of_change(shop, subtests):
    book(shop).ok("build", *DAY)
    site = files(shop.site)
    for name, change in CHANGES.items():
        with subtests.test(name):
            change(shop)
            site = built_twice(shop, site)
    for flags in (("--date", "2027-03-15"), ("--language", "sk"), ("--only", "test")):
        with subtests.test(flags[0]):
            site = built_twice(shop, site, *flags)


@pytest.mark.slow
def test_cached_pages_follow_what_they_show_of_other_sources(shop, subtests):
    flags = ("--no-pdf", "--language", "sk")
    site = built_twice(book(shop), {}, *flags)
    for name, change in SITE_CHANGES.items():
        with subtests.test(name):
            change(shop)
            site = built_twice(shop, site, *flags)


@pytest.mark.slow
def test_a_damaged_cache_only_costs_time(shop):
    shop.line().ok("build", *DAY)
    before, entries = files(shop.site), sorted((shop.root / ".cache/linebook").iterdir())
    contents, chance = [path.read_bytes() for path in entries], random.Random(1)
    for index, (path, data) in enumerate(zip(entries, contents, strict=True)):
        flipped = data[:-9] + bytes([data[-9] ^ 1]) + data[-8:]
        path.write_bytes(chance.choice([b"", data[: len(data) // 2], flipped, contents[index - 1]]))
    shop.ok("build", *DAY)
    assert differing(files(shop.site), before) == []


EDITS = [
    lambda shop, n: shop.line(**LINE, speeds=[{"kmh": 30 + 5 * n}]),
    lambda shop, n: shop.line(**LINE | {"trains": [train(1, "Aston 8:00", "Cole 8:40", vehicles="car")]}),
    lambda shop, n: shop.line(**LINE | {"trains": [train(1, "Aston 8:00", f"Eyre 9:0{n}")]}),
    lambda shop, n: other(shop, km=2 + n, speeds=[{"kmh": 60 - 5 * n}]),
    lambda shop, n: other(shop, name=f"Other {n}", provisions=[{"title": "Too", "text": f"[[dp:{1 + n % 2}]]"}]),
    lambda shop, n: shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"20": [31 + n, 41]}}),
    lambda shop, n: shop.write("content/vehicles/car.yml", {"mass": 40 + n, "length": 20}),
    lambda shop, n: shop.write(f"content/vehicles/spare{n}.yml", {"mass": 30, "length": 20}),
    lambda shop, n: shop.article(1, f"Text {n}.", applies=["test", "other"][n % 2]),
    lambda shop, n: shop.article(3, f"As in [[dp:{1 + n % 2}]].", book="second"),
    lambda shop, n: shop.write("content/regulations/dp/book.yml", {"title": f"Rules {n}", "short": f"R{n}"}),
    lambda shop, n: shop.write("content/runs/tour.yml", {"from": "Aston", "to": ["Eyre", "Firth"][n % 2]}),
]


@pytest.mark.slow
@settings(max_examples=12)
@given(st.lists(st.tuples(st.sampled_from(EDITS), st.integers(0, 3), st.integers(1, 5)), min_size=3, max_size=5))
def test_after_random_edits_cached_pages_are_cold_ones(tmp_path_factory, edits):
    shop = book(Workshop(tmp_path_factory.mktemp("book")))
    shop.write("content/vehicles/car.yml", {"mass": 40, "length": 20})

    def pages(cache, month):
        loaded = open_book(shop.root, day=date(2027, month, 15)).data
        return {page.path: page.markdown for page in Site(Publication(loaded), cache).pages()}

    pages(cache := Cache.of(shop.root), 1)
    for edit, value, month in edits:
        edit(shop, value)
        assert differing(pages(cache, month), pages(None, month)) == []


def test_a_result_is_kept_by_what_was_read_for_it(shop):
    made = []

    def speed_of_other():
        def make(view):
            made.append(1)
            return {"speed": str(view.lines["other"].speeds[0].kmh).encode()}

        return Reads(shop.book, "").cached(Cache.of(shop.root), "test", make)["speed"], len(made)

    other(shop.line())
    assert speed_of_other() == (b"60", 1)
    shop.line(speeds=[{"kmh": 50}])
    assert speed_of_other() == (b"60", 1)
    other(shop, speeds=[{"kmh": 40}])
    assert speed_of_other() == (b"40", 2)


def test_no_field_of_a_book_can_be_read_unseen():
    assert [each.name for each in fields(Book) if hasattr(Book, each.name)] == []  # a plain default would be
