import gc
import multiprocessing
import shutil
from datetime import datetime

import pytest
from hypothesis import HealthCheck, settings
from playwright.sync_api import expect, sync_playwright

from browsing import chromium_path, hosted
from helpers import ROOT, Workshop
from linebook.check import open_book
from stand_in import install

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SLOW_FIXTURES = {"playwright", "any_phone", "example_site"}


def pytest_addoption(parser):
    parser.addoption("--spawn", action="store_true", help="Start processes as Windows and macOS do.")


def pytest_configure(config):
    gc.set_threshold(200_000, 5, 5)  # as linebook's own command does
    if config.getoption("--spawn"):
        multiprocessing.set_start_method("spawn", force=True)


def pytest_collection_modifyitems(items):
    """A test that prints with the real press, or takes long, has the marker itself."""
    for item in items:
        if SLOW_FIXTURES.intersection(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture
def shop(tmp_path):
    return Workshop(tmp_path / "book")


@pytest.fixture
def stand_in(monkeypatch):
    install(monkeypatch)


@pytest.fixture
def clock(monkeypatch):
    """Sets the day, like "2027-01-01"."""

    def set_day(day):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(datetime.fromisoformat(f"{day}T12:00Z").timestamp())))

    set_day("2027-01-01")
    return set_day


@pytest.fixture(scope="session")
def example():
    return open_book(ROOT / "mkdocs.yml")


@pytest.fixture(scope="session")
def example_site(tmp_path_factory, worker_id):
    """The example book, built once for all test processes."""
    base = tmp_path_factory.getbasetemp()
    return Workshop.built_example(base if worker_id == "master" else base.parent)


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    return playwright.chromium.launch(executable_path=chromium_path())


@pytest.fixture(scope="session")
def firefox(playwright):
    """The machine's own Firefox, which Playwright drives through WebDriver BiDi."""
    if not (path := shutil.which("firefox-esr") or shutil.which("firefox")):
        pytest.skip("Firefox is not installed")
    return playwright.firefox.launch(channel="moz-firefox", executable_path=path)


@pytest.fixture
def phone(browser):
    yield from _phone(browser)


@pytest.fixture(params=["browser", "firefox"])
def any_phone(request):
    """The same in Chromium, and in Firefox where that is installed."""
    yield from _phone(request.getfixturevalue(request.param))


def _phone(browser):
    """Opens pages at a phone's width. A script error, or a request to another host, fails the test."""
    faults, contexts = [], []

    def open_page(url, **options):
        contexts.append(
            context := browser.new_context(
                **{"viewport": {"width": 360, "height": 720}, "service_workers": "block", **options}
            )
        )
        context.on(
            "request",
            lambda request: request.url.startswith(("http://127.0.0.1:", "data:")) or faults.append(request.url),
        )
        page = context.new_page()
        # Firefox also reports a font whose download was cut off by leaving the page.
        page.on("pageerror", lambda error: "font-family" in str(error) or faults.append(str(error)))
        page.goto(url)
        return page

    expect.set_options(timeout=30_000)
    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture(scope="session")
def example_url(example_site):
    with hosted(example_site) as host:
        yield host.url
