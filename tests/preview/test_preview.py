"""The preview gives what a build does, whatever was saved before."""

import json
import logging
import re
import socket
import subprocess
import sys
import time
from urllib.request import urlopen

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from playwright.sync_api import expect

from helpers import Workshop, branch, train
from linebook import open_book
from linebook.model.loaded import documents
from linebook.preview import watching
from linebook.preview.pages import Preview
from linebook.preview.server import application
from linebook.read.folder import Folder
from operating_year import heritage, with_all_notices
from stand_in import page_words

pytestmark = pytest.mark.usefixtures("clock")


def client_of(shop, *, cache=True):
    book = open_book(shop.root, cache=cache).loaded
    return application(Preview(book, "http://localhost/")).test_client()


def article(html):
    return re.search("<article.*</article>", html, re.S)[0]


def navigation(html):
    nav = re.search('<nav class="md-nav md-nav--primary.*?</nav>\\s*</div>\\s*</div>\\s*</div>', html, re.S)[0]
    return re.findall(r'<a href="([^"]*)" class="md-nav__link', nav)


def assert_is_the_build(shop, client):
    shop.ok("build", "--no-cache")
    for path in shop.site.rglob("index.html"):
        address = path.relative_to(shop.site).as_posix().removesuffix("index.html")
        shown, built = client.get(f"/{address}").text, path.read_text("utf-8")
        assert article(shown) == article(built), address
        assert navigation(shown) == navigation(built), address


@pytest.mark.slow
def test_every_page_is_that_of_a_build_with_a_draft_and_a_pending_edition(shop, stand_in):
    shop.write("content/index.md", "# Welcome\n\nSee [the route](lines/test/forward.md) and [more](about.md).")
    shop.write("content/about.md", "# About us")
    heritage(branch(shop)).article(1, "Stop at [[test:km Byford]].", applies="test").ok("release")
    heritage(shop, speeds=[{"kmh": 55}]).ok("release", "--date", "2027-03-15")
    client = client_of(shop)
    assert "55" in client.get("/lines/test/edition-1/forward/").text

    with_all_notices(shop, speeds=[{"kmh": 50}]).ok("notice", "--from", "2027-03-14")
    assert_is_the_build(shop, client)
    for name in ("pdf/test.pdf", "pdf/test-bulletin.pdf", "pdf/notice-1.pdf", "assets/search.json", "assets/days.js"):
        assert client.get(f"/{name}").data == (shop.site / name).read_bytes(), name


def test_a_save_reads_only_its_own_line_again(shop, monkeypatch):
    client = client_of(branch(shop).line().article(1, applies="test"))
    client.get("/lines/test/forward/")
    read, load_line = [], documents.load_line
    monkeypatch.setattr(documents, "load_line", lambda id_, *more: read.append(id_) or load_line(id_, *more))
    shop.line(speeds=[{"kmh": 45}])
    assert ">45</b>" in client.get("/lines/test/forward/").text
    assert read == ["test"]


def test_a_file_that_has_long_been_the_same_is_not_even_opened(shop, monkeypatch):
    monkeypatch.setattr(watching, "_CLOCK_STEP", 0)
    client = client_of(branch(shop).line())
    client.get("/lines/test/forward/")
    opened, as_it_is = set(), Folder.as_it_is
    monkeypatch.setattr(Folder, "as_it_is", lambda folder, path: opened.add(path.name) or as_it_is(folder, path))
    shop.line(speeds=[{"kmh": 45}])
    assert ">45</b>" in client.get("/lines/test/forward/").text
    assert opened == {"test.yml"}


def test_two_saves_that_leave_a_file_the_same_size_and_time_are_told_apart(shop, monkeypatch):
    """Some disks keep a file's time to two seconds."""
    now, about = time.time_ns(), watching._about
    monkeypatch.setattr(watching, "_about", lambda path: (x._replace(modified=now, changed=now) for x in about(path)))
    monkeypatch.setattr(time, "time_ns", lambda: now + 10**9)
    client = client_of(shop.line(speeds=[{"kmh": 55}]))
    client.get("/lines/test/forward/")
    branch(shop.line(speeds=[{"kmh": 45}]))
    assert ">45</b>" in client.get("/lines/test/forward/").text


@pytest.mark.slow
def test_errors_stand_above_the_last_sound_page_until_they_are_mended(shop):
    client = client_of(shop.line())
    client.get("/lines/test/forward/")
    config = shop.config.read_text()
    for name, text in (("lines/test.yml", "name: [oops"), ("mkdocs.yml", "site_name: [oops")):
        shop.write(name, text)
        page = client.get("/lines/test/forward/").text
        assert f"{name}:1" in page and ">60</b>" in page
    shop.line(speeds=[{"kmh": 45}]).write("mkdocs.yml", config.replace("Test book", "Renamed"))
    page = client.get("/lines/test/forward/").text
    assert "lb-problems" not in page and ">45</b>" in page and "Renamed" in page


def test_a_booklet_is_never_an_old_one(shop, stand_in):
    client = client_of(shop.line(speeds=[{"kmh": 75}]))
    assert "75" in "".join(page_words(client.get("/pdf/test.pdf").data))
    shop.line(speeds=[{"kmh": 45}])
    assert "75" not in "".join(page_words(client.get("/pdf/test.pdf").data))


@pytest.mark.parametrize(
    "path", ["lines/test.yml", "../mkdocs.yml", "%2e%2e/mkdocs.yml", "regulations/dp/a1.yml", "main.html", "pdf/x.pdf"]
)
def test_no_source_is_served(shop, stand_in, path):
    assert client_of(shop.line().article(1)).get(f"/{path}").status_code == 404


EDITS = [
    lambda shop, n: shop.line(speeds=[{"kmh": 30 + 5 * n}], trains=[train(1, "Aston 8:00", f"Eden 9:0{n}")]),
    lambda shop, n: shop.line(temporary=[{"from": 1, "to": 2, "kmh": 10 + n, "valid_from": "2027-01-01"}]),
    lambda shop, n: branch(shop, name=f"Branch {n}", speeds=[{"kmh": 20 + 5 * n}]),
    lambda shop, n: shop.article(1, f"Text {n}, km [[test:km Byford]].", applies=["test", "branch"][n % 2]),
    lambda shop, n: shop.write(
        "content/notices/n.yml", {"title": f"Notice {n}", "valid_from": "2027-01-01", "text": "So."}
    ),
    lambda shop, n: shop.write("templates/labels/en.yml", f"page.overview: Overview {n}"),
]
PAGES = ["", "lines/test/", "lines/test/forward/", "lines/branch/forward/", "regulations/dp/", "day/"]


@pytest.mark.slow
@settings(max_examples=6)
@given(st.lists(st.tuples(st.sampled_from(EDITS), st.integers(0, 3)), min_size=3, max_size=4), st.booleans())
def test_after_random_saves_the_preview_is_one_that_has_just_started(tmp_path_factory, stand_in, edits, released):
    shop = branch(Workshop(tmp_path_factory.mktemp("book"))).line().article(1)
    if released:
        shop.ok("release")
    client = client_of(shop)
    for edit, value in edits:
        edit(shop, value)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(watching, "_CLOCK_STEP", 0)  # as if the editor took their time
            warm = [client.get(f"/{page}").text for page in PAGES]
            patch.setattr("linebook.cache.store.Cache.get", lambda self, key: None)
            cold = client_of(shop, cache=False)
            assert [cold.get(f"/{page}").text for page in PAGES] == warm


def test_a_taken_port_is_named(shop):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = shop.line().run("serve", "-a", f"127.0.0.1:{taken.getsockname()[1]}")
    assert result.exit_code == 1 and "is taken" in result.output and "free space" not in result.output


@pytest.mark.parametrize("program", ["linebook", "mkdocs"])
def test_the_browser_follows_a_save(phone, shop, program):
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    shop.write("content/index.md", "# Home")
    command = [sys.executable, "-m", program, "serve", "-a", address]
    with subprocess.Popen(command, cwd=shop.line().root, stderr=subprocess.PIPE, text=True) as server:
        try:
            for _ in range(600):
                try:
                    assert json.load(urlopen(f"http://{address}/assets/search.json"))
                    break
                except OSError:
                    time.sleep(0.1)
            page = phone(f"http://{address}/lines/test/forward/")
            expect(page.locator("html.lb-ready")).to_have_count(1)
            shop.line(speeds=[{"kmh": 45}])
            expect(page.locator(".lb-speed").first).to_have_text("45")
        finally:
            server.terminate()
        assert "Traceback" not in server.stderr.read()


def test_a_book_without_a_repository_draws_no_complaint_for_each_page(shop, caplog, monkeypatch):
    shop.line().write("mkdocs.yml", shop.config.read_text() + "edit_uri: edit/main/content\n")
    monkeypatch.setattr(logging.getLogger("mkdocs"), "propagate", True)
    assert "Aston" in client_of(shop).get("/lines/test/forward/").text
    assert "edit_uri" not in caplog.text
