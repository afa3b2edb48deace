"""What is kept of reading and checking gives what reading and checking afresh does."""

import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import Workshop, branch, train
from linebook import open_book
from linebook.check import LINE_CHECKS
from linebook.model.loaded import documents
from linebook.read.folder import Folder
from operating_year import CHARTER, RELAYING, heritage

pytestmark = pytest.mark.usefixtures("clock")
SLOW = {"from": 1, "to": 8, "kmh": 10, "valid_from": "2027-03-01 22:00"}


@pytest.mark.slow
def test_nothing_of_the_example_is_read_or_checked_twice(tmp_path, monkeypatch):
    shop = Workshop.copy_of_example(tmp_path)
    first = open_book(shop.root, cache=True).data
    monkeypatch.setattr(documents, "load_line", None)
    monkeypatch.setattr(documents, "validate", None)
    monkeypatch.setattr("linebook.check.LINE_CHECKS", [None])
    again = open_book(shop.root, cache=True).data
    assert again.lines == first.lines and again.regulations.keys() == first.regulations.keys()
    assert first.brake_tables and (again.brake_tables, again.vehicles) == (first.brake_tables, first.vehicles)


def test_one_line_is_checked_again_and_no_other(shop, monkeypatch):
    places = [{"name": "Dale", "km": 23}, {"name": "Eden", "km": 26}]
    open_book(heritage(branch(shop, places=places, trains=[train(9, "Dale 6:00", "Eden 6:10")])).root, cache=True)
    checked = []
    monkeypatch.setattr("linebook.check.LINE_CHECKS", [*LINE_CHECKS, lambda line, book: checked.append(line.id) or ()])
    open_book(heritage(shop, speeds=[{"kmh": 55}]).root, cache=True)
    assert checked == ["test"]


@pytest.mark.slow
@pytest.mark.parametrize("released", [False, True])
def test_the_problems_are_those_of_a_fresh_check_after_each_change(shop, stand_in, clock, released):
    through = [train(9, "Byford 6:00", "Eden 6:20")]
    heritage(branch(shop, trains=through)).article(
        1, "At [[test:km Byford]].", applies={"line": "test", "places": "Byford"}
    )
    if released:
        shop.ok("release")
    places = [{"name": "Aston", "km": 0}, {"name": "Brook", "km": 5}, {"name": "Cole", "km": 9}]
    changes = [
        lambda: heritage(shop, temporary=[SLOW]),
        lambda: heritage(shop, speeds=[{"kmh": 15}]),  # the other line's train is now too fast
        lambda: heritage(shop, closures=[RELAYING], specials=[CHARTER]),
        lambda: clock("2027-06-01"),
        lambda: shop.line(places=places),  # the article and the train name a place that is gone
        lambda: shop.line(specials=[CHARTER | {"stops": "none"}]),
        lambda: clock("2027-01-01"),
        lambda: shop.line().options(units="british"),
    ]
    seen = []
    for change in [lambda: None, *changes]:
        change()
        seen.append(open_book(shop.root, cache=True).check())
        assert seen[-1] == open_book(shop.root).check()
    assert len({tuple(each) for each in seen}) >= 6


def test_a_line_that_is_saved_while_it_is_read_is_not_kept_for_what_it_was(shop, monkeypatch):
    merged = Folder.merged

    def saved_just_before(folder, files):
        shop.line(speeds=[{"kmh": 90}])
        return merged(folder, files)

    shop.line(speeds=[{"kmh": 40}])
    with monkeypatch.context() as patch:
        patch.setattr(Folder, "merged", saved_just_before)
        assert open_book(shop.root, cache=True).line("test").speed_at(1) == 90
    shop.line(speeds=[{"kmh": 40}])
    assert open_book(shop.root, cache=True).line("test").speed_at(1) == 40


def test_what_comes_from_the_cache_knows_where_each_key_was_typed(shop):
    text = "temporary:\n  - from: 1\n    to: 2\n    kmh:\n      10\n    valid_from: 2027-01-01\n"
    shop.write("lines/test.yml", text + (shop.line().root / "lines/test.yml").read_text())
    open_book(shop.root, cache=True)
    (typed,) = open_book(shop.root, cache=True).data.typed_restrictions["test"]
    assert (typed.key_at["kmh"].line, typed.where("kmh").line, typed.where("to").line) == (4, 5, 3)
    assert typed.where("to").file == "lines/test.yml"


def test_a_cache_can_run_no_code(shop, tmp_path):
    class Hostile:
        def __reduce__(self):
            return Path.touch, (tmp_path / "ran",)

    cache = open_book(shop.line().root, cache=True).data.memory.cache
    for path in cache.folder.iterdir():
        if cache.get(path.name).startswith(b"\x80"):
            cache.put(path.name, pickle.dumps(Hostile()))
    assert open_book(shop.root, cache=True).line("test").speed_at(1) == 60
    assert not (tmp_path / "ran").exists()


@pytest.mark.slow
def test_a_long_command_says_what_it_is_doing():
    program = "from linebook.progress import *\nwith said():\n for _ in one_by_one('ab', 'reading'): time.sleep(1.2)"
    said = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8", check=True)
    assert "reading, " in said.stderr and not said.stdout
