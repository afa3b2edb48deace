"""Whatever befalls sources, cache or processes, the site is either the last one or what a cold build gives."""

import errno
import os
import random
import re
import shutil
import subprocess
import sys
import time
from dataclasses import fields
from datetime import date
from pathlib import Path

import pdfplumber
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import ROOT, Workshop, page_texts, train
from linebook import open_book
from linebook.build.staging import Staging
from linebook.cache.reads import Reads
from linebook.cache.store import Cache
from linebook.model.loaded.book import Book
from linebook.pdf.workers import Workers
from linebook.site.pages import Site
from linebook.site.publication import Publication

TABLE = {"title": "General", "mode": "P", "speeds": [30, 60], "rows": {"0": [10, 20], "20": [30, 40]}}
BRAKES = {"tables": ["p"], "sections": [{"from": "Aston", "to": "Cole", "descent": 5, "ascent": 5, "table": "p"}]}
TEMPORARY = [{"from": 1, "to": 2, "kmh": 30, "valid_from": "2027-03-01", "valid_to": "2027-04-01", "reason": "Work"}]
LINE = {
    "brakes": BRAKES,
    "temporary": TEMPORARY,
    "trains": [train(1, "Aston 8:00", "Cole 8:20")],
    "provisions": [{"title": "Own", "text": "See [[dp:1]] and km [[other:km Eyre]]."}],
}
STYLE = (ROOT / "templates/print/print.css").read_text("utf-8")
DAY = ("--date", "2027-01-15")


def other(shop, km=4, **keys):
    places = [{"name": "Cole", "km": 0}, {"name": "Eyre", "km": km}, {"name": "Firth", "km": 9}]
    return shop.line(**{"id_": "other", "name": "Other", "places": places} | keys)


def book(shop):
    shop.write("content/brake-tables/p.yml", TABLE)
    shop.write("content/runs/tour.yml", {"from": "Aston", "to": "Firth"})
    shop.write("content/about.md", "# About")
    shop.article(1, "First.", applies={"line": "test", "places": "Byford"}).article(
        2, "[[other:places]]", applies="test"
    )
    return other(shop.line(**LINE))


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def differing(one, two):
    return sorted(name for name in one.keys() | two.keys() if one.get(name) != two.get(name))


def built_twice(shop, before, *flags):
    """Build with the cache and without. Return the site, which both must give and which must be a new one."""
    shop.ok("build", *DAY, *flags)
    shop.ok("build", *DAY, *flags, "--no-cache", "-d", shop.root.parent / "cold")
    site = files(shop.site)
    assert differing(site, files(shop.root.parent / "cold")) == []
    assert differing(site, before) != []
    return site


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


def laid_out(monkeypatch):
    """Return a list that gets the HTML of whatever is laid out from now on."""
    asked, submit = [], Workers.submit
    monkeypatch.setattr(Workers, "submit", lambda self, html, css: asked.append(html) or submit(self, html, css))
    return asked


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


def inodes(folder):
    return {path.relative_to(folder).as_posix(): path.stat().st_ino for path in folder.rglob("*") if path.is_file()}


def rewritten_by(build, shop):
    """Return the site's files that a build writes anew. It takes the others over."""
    # While each file has a second name, no new one can get its number.
    held = shutil.copytree(shop.site, shop.root.parent / "held", copy_function=os.link)
    build()
    before = inodes(held)
    shutil.rmtree(held)
    return {name for name, inode in inodes(shop.site).items() if inode != before.get(name)}


@pytest.mark.slow
def test_a_draft_rewrites_no_file_of_another_line_and_no_issued_booklet(shop, stand_in):
    other(shop.line()).ok("release", *DAY)
    shop.ok("build", *DAY)
    written = rewritten_by(lambda: shop.line(speeds=[{"kmh": 50}]).ok("build", *DAY), shop)
    assert {"pdf/test.pdf", "lines/test/forward/index.html"} <= written
    assert [name for name in written if "other" in name or name == "pdf/test-edition-0.pdf"] == []


@pytest.mark.slow
def test_whatever_is_done_to_the_last_site_the_next_is_a_cold_ones(shop, stand_in):
    book(shop).ok("build", *DAY)
    page = shop.site / "lines/test/forward/index.html"
    page.write_bytes(page.read_bytes().replace(b"Aston", b"Acton"))
    shop.pdf("other").unlink()
    shop.pdf("test-fold").replace(shop.pdf("test"))
    (shop.site / "lines/other/forward/stray.html").write_text("Left here.")
    (shop.site / "runs/tour/empty").mkdir()
    built_twice(shop, files(shop.site))
    assert not (shop.site / "runs/tour/empty").exists()


@pytest.mark.slow
@pytest.mark.parametrize("is_killed", [False, True])
def test_a_build_that_stops_while_folders_are_moved_over_leaves_the_last_site(shop, stand_in, monkeypatch, is_killed):
    book(shop).ok("build", *DAY)
    before, rename, moved = files(shop.site), Path.rename, []

    def rename_once(path, target):
        if ".site.old" in path.parent.parts:
            moved.append(path)
            if len(moved) == 2:
                raise OSError(errno.EIO, "Input/output error")
        return rename(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", rename_once)
        if is_killed:  # it then clears nothing up, and the next build does
            patch.setattr(Staging, "close", lambda self: self._lock.release())
        assert shop.run("build", "--date", "2027-01-16").exit_code == 1
    if is_killed:
        Staging(shop.site).close()
    assert differing(files(shop.site), before) == []
    built_twice(shop, {})


@pytest.mark.slow
def test_a_site_whose_folder_is_held_open_keeps_its_unchanged_lines(shop, stand_in, monkeypatch):
    book(shop).ok("build", "--date", "2027-01-14")
    before, rename = files(shop.site), Path.rename

    def rename_as_on_windows(path, target):
        if path == shop.site:
            raise PermissionError(errno.EACCES, "Access is denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", rename_as_on_windows)
    built_twice(shop, before)


@pytest.mark.slow
def test_a_file_of_the_books_own_never_passes_for_the_booklet_whose_address_it_had(shop, stand_in):
    shop.line().ok("build", *DAY)
    own = shop.write("content/pdf/test.pdf", b"Scanned")
    shop.ok("build", *DAY)
    own.unlink()
    built_twice(shop, {})


@pytest.mark.slow
def test_a_disk_without_links_gives_the_same_site(shop, stand_in, monkeypatch):
    def no_link(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    shop.line().ok("build", *DAY)
    monkeypatch.setattr(Path, "hardlink_to", no_link)
    built_twice(shop, {})


def start(shop):
    command = [sys.executable, "-m", "linebook", "build", *DAY]
    return subprocess.Popen(command, cwd=shop.root, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def workers_of(build, shop):
    """Wait until the build has begun to write, and return its workers."""
    while build.poll() is None:
        lists = Path(f"/proc/{build.pid}/task").glob("*/children")
        if (shop.root / ".site.new/assets").exists() and (found := " ".join(map(children, lists)).split()):
            return list(map(int, found))
        time.sleep(0.01)
    raise AssertionError(build.communicate()[0])


def children(path):
    try:
        return path.read_text()
    except OSError:  # the thread has ended
        return ""


@pytest.mark.slow
@pytest.mark.parametrize("victim", ["build", "worker"])
def test_a_killed_process_leaves_the_last_site_and_the_next_build_is_right(shop, victim):
    shop.line().ok("build", *DAY, "--no-pdf")
    before = files(shop.site)
    build = start(shop.line(signs=[{"km": f"{n / 100:.3f}", "kind": "whistle"} for n in range(1, 400)]))
    workers = workers_of(build, shop)
    os.kill(build.pid if victim == "build" else workers[0], 9)
    output = build.communicate(timeout=120)[0]  # this ends only when the workers have, since they share the pipe
    assert differing(files(shop.site), before) == []
    if victim == "worker":
        assert (build.returncode, "was stopped" in output, "Traceback" in output) == (1, True, False)
    built_twice(shop, before)


@pytest.mark.slow
@pytest.mark.parametrize("full", [".cache", "pdf", "offline.json", "assets"])
def test_a_full_disk_never_leaves_half_a_site(shop, monkeypatch, full):
    shop.line().ok("build", *DAY, "--no-pdf")
    before, opened = files(shop.site), Path.open

    def open_on_full_disk(path, mode="r", *arguments, **keys):
        file = opened(path, mode, *arguments, **keys)
        if "w" in mode and full in path.parts:
            file.close()
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return file

    shop.line(speeds=[{"kmh": 50}])
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", open_on_full_disk)
        result = shop.run("build", *DAY)
    if full == ".cache":
        assert (result.exit_code, shop.pdf().exists()) == (0, True)
    else:
        assert (result.exit_code, "No space left" in result.output) == (1, True)
        assert differing(files(shop.site), before) == []
    assert not (shop.root / ".site.new").exists()


@pytest.mark.slow
def test_two_builds_at_once_give_one_whole_site(shop):
    builds = [start(shop.line()), start(shop)]
    outputs = [build.communicate(timeout=120)[0] for build in builds]
    assert [build.returncode for build in builds] == [0, 0], outputs
    shop.ok("build", *DAY, "--no-cache", "-d", shop.root.parent / "cold")
    assert differing(files(shop.site), files(shop.root.parent / "cold")) == []


@pytest.mark.slow
def test_a_page_is_no_heavier_in_a_large_network(shop):
    shop.line().ok("build", "--no-pdf")
    alone = len(shop.html("lines/test/forward"))
    for number in range(15):
        shop.line(id_=f"l{number}").article(1, book=f"b{number}")
    shop.ok("build", "--no-pdf")
    assert len(shop.html("lines/test/forward")) < 1.1 * alone
    assert 'href="../backward/" class="md-nav__link"' in shop.html("lines/test/forward")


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
