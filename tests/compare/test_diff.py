import json
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from tools import slips

from helpers import ROOT, Workshop, all_models, git, train
from linebook.model.formats.line import Line
from linebook.model.formats.regulations import Cover
from linebook.model.values.base import Record, declared, keys_of
from linebook.read.tree import read_map
from strategies import sketches

TABLE = {"title": "Mode P", "speeds": [30, 60], "rows": {"0": [10, 30], "10": [20]}}


def commit(shop):
    git(shop.root, "init")
    git(shop.root, "add", "-A")
    git(shop.root, "commit", "--allow-empty", "-m", "State")
    return shop


def changes(shop, *arguments):
    return json.loads(shop.ok("diff", "--format", "json", *arguments))


def said(shop):
    return ["!" * change["relaxes_safety"] + change["text"] for change in changes(shop)]


@pytest.mark.slow
def test_a_lowered_speed_of_the_example_reads_in_railway_terms(tmp_path):
    shop = Workshop.copy_of_example(tmp_path)
    speeds = commit(shop).root / "lines/jesenske-brezno/speeds.yml"
    speeds.write_text(speeds.read_text("utf-8").replace("33.905/b, kmh: 60", "33.905/b, kmh: 40"), "utf-8")
    before = git(shop.root, "status", "--porcelain", "--ignored")
    assert said(shop) == ["Jesenské – Brezno, towards Brezno, km 33.551 to 33.905: 60 → 40 km/h"]
    assert git(shop.root, "status", "--porcelain", "--ignored") == before


def test_a_higher_speed_comes_first_and_only_where_it_takes_effect(shop):
    slow = {"from": 1, "to": 3, "kmh": 30, "direction": "backward"}
    commit(shop.line(speeds=[{"kmh": 60}, slow]))
    shop.line(speeds=[{"kmh": 60}, slow | {"from": 2}], crossings=[{"km": 1, "kind": "k"}])
    assert said(shop) == [
        "!Test line, towards Aston, km 2.000 to 1.000: 30 → 60 km/h",
        "Test line, crossing, km 1.000: added; kind k",
    ]


def test_retyping_reordering_and_splitting_files_is_no_change(shop):
    signs = [{"km": 1, "kind": "whistle"}]
    commit(shop.line(gradients=[{"from": 1, "to": 3, "permille": 5}], signs=signs).article(1, "One two\nthree."))
    shutil.rmtree(shop.root / "lines")
    shutil.rmtree(shop.root / "content")
    shop.article(1, "One  two three.")
    shop.write("lines/test/b.yml", {"NAME": "Test line", "chainage": [{"id": "x", "from": "0+000", "to": "9,0"}]})
    shop.write(
        "lines/test/a.yml",
        {
            "places": [
                {"name": "Cole", "km": 9},
                {"name": "Aston", "km": 0, "kind": "Station"},
                {"name": "Byford", "km": 5},
            ],
            "speeds": [{"from": "Byford", "to": 9, "kmh": "60 km/h"}, {"from": 5, "to": 0, "kmh": 60}],
            "gradients": [{"from": 3, "to": 2, "permille": -5}, {"from": 1, "to": 2, "permille": "5,0 ‰"}],
            "signs": [signs[0] | {"direction": way} for way in ("backward", "forward")],
        },
    )
    assert shop.ok("diff", "--format", "json").strip() == "[]"


@pytest.mark.slow
@settings(max_examples=10)
@given(sketches(longest=9000))
def test_the_order_of_every_list_is_no_change(shop, sketch):
    keys = sketch.keys()
    commit(shop.line(**keys))
    shop.line(
        **{key: value[::-1] if isinstance(value, list) and key != "chainage" else value for key, value in keys.items()}
    )
    assert changes(shop) == []


def test_lengthening_the_line_at_its_start_moves_nothing(shop):
    keys = {"speeds": [{"kmh": 60}, {"from": 4, "to": 5, "kmh": 30}], "crossings": [{"km": 2, "kind": "k"}]}
    commit(shop.line(**keys))
    shop.line(chainage=[{"from": 20, "to": 21}, {"from": 0, "to": 9}], **keys)
    assert sorted(change["km"] for change in changes(shop)) == [[], [20, 21], [21, 20]]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "strict", "lax"),
    [
        ("crossings", [{"km": 2, "kind": "k"}], []),
        ("crossings", [{"km": 2, "kind": "PZS 2Z"}], [{"km": 2, "kind": "PZS 2"}]),
        ("load_classes", [{"class": "C4"}], [{"class": "D4"}]),
        ("load_classes", [{"class": "C4", "groups": [1]}], [{"class": "C4", "groups": [1, 2]}]),
        ("gradients", [{"from": 1, "to": 2, "permille": -25}], [{"from": 1, "to": 2, "permille": -15}]),
        *(
            ("crossings", *([{"km": 2, "kind": "PZS", "approach": {"from": a, "to": b}}] for a, b in pair))
            for pair in (((1, 3), (1.5, 3)), ((3, 1), (2.5, 1)))
        ),
        *(
            ("trains", *([train(1, "Aston 8:00", "Cole 9:00", **keys)] for keys in pair))
            for pair in (
                ({"braked_mass": 50}, {"braked_mass": 60}),
                ({"speed_group": True}, {}),
                ({"mass": 90}, {"mass": 9}),
            )
        ),
        ("train_lengths", [{"metres": 100}], [{"metres": 150}]),
        ("speeds", [{"kmh": 60, "group_kmh": 40}], [{"kmh": 60}]),
        ("structures", [{"from": 1, "to": 3, "kind": "rack"}], [{"from": 1, "to": 2, "kind": "rack"}]),
        *(
            ("temporary", [base], [base | change])
            for base in [{"kmh": 30, "reason": "x", "valid_from": "2090-01-01", "valid_to": "2090-03-01"}]
            for change in (
                {"kmh": 40},
                {"valid_to": "2090-02-01"},
                {"valid_from": "2090-02-01"},
                {"direction": "forward"},
            )
        ),
    ],
)
def test_a_change_is_flagged_one_way_only(shop, key, strict, lax):
    commit(shop.line(**{key: strict})).line(**{key: lax})
    assert {change["relaxes_safety"] for change in changes(shop)} == {True}
    commit(shop).line(**{key: strict})
    assert {change["relaxes_safety"] for change in changes(shop)} == {False}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("wide", "cut"),
    [
        ("test", {"line": "test", "from": 1, "to": 3}),
        ({"line": "test", "from": 1, "to": 3}, {"line": "test", "from": 3, "to": 2}),
        ({"line": "test", "places": ["Aston", "Cole"]}, {"line": "test", "places": ["Cole"]}),
        ("test", {"line": "test", "direction": "forward"}),
        (["test", "other"], "test"),
    ],
)
def test_a_scope_that_is_cut_relaxes_safety(shop, wide, cut):
    commit(shop.line().line(id_="other").article(1, applies=wide)).article(1, applies=cut)
    assert all(change["relaxes_safety"] and "dp" in change["booklets"] for change in changes(shop)) and changes(shop)
    commit(shop).article(1, applies=wide)
    assert {change["relaxes_safety"] for change in changes(shop)} == {False}


def test_every_key_declares_what_relaxes_it():
    assert [(m.__name__, key) for m in all_models() for key in keys_of(m) if declared(m)[key].lax is None] == []


def test_a_line_is_followed_through_a_renamed_file(shop):
    commit(shop.line().article(1, applies="test"))
    (shop.root / "lines/test.yml").unlink()
    shop.line(id_="branch", speeds=[{"kmh": 60}, {"from": 1, "to": 2, "kmh": 60}], max_kmh=90).article(
        1, applies="branch"
    )
    assert said(shop) == [
        "Test line, line data: highest speed not given → 90 km/h",
        "Test line, the whole line: file test → branch",
    ]
    shop.line(
        id_="branch", name="Branch", speeds=[{"kmh": 80, "direction": "forward"}, {"kmh": 60, "direction": "backward"}]
    )
    assert said(shop)[0] == "!Branch, towards Cole, km 0.000 to 9.000: 60 → 80 km/h"


@pytest.mark.slow
def test_a_slip_that_makes_a_figure_less_safe_is_flagged():
    outcomes = [each for each in slips.tried(slips.chosen(Workshop.example(), 45, seed=7)) if each.unsafe]
    assert len(outcomes) >= 8 and [each.edit for each in outcomes if not each.flagged] == []


def test_a_shared_table_names_every_booklet_that_carries_it(shop):
    shop.write("content/brake-tables/p.yml", TABLE)
    commit(shop.line(brakes={"tables": ["p"]}).line(id_="other", brakes={"tables": ["p"]}).line(id_="third"))
    shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"0": [10, 30], "10": [20, 45]}})
    [change] = changes(shop)
    assert (change["booklets"], change["relaxes_safety"]) == (["other", "test"], True)
    assert change["text"] == "Mode P, brake table row 10 ‰: at 60 km/h not permitted → 45 %"


def test_an_article_is_compared_word_by_word_and_stays_text(shop):
    commit(shop.line().article(7, "Stop at the board.", applies="test").article(8))
    shop.article(7, "Stop before the <b> board.", applies="test")
    [change] = changes(shop)
    assert change["text"] == "Book dp, art. 7: Stop [-at-] {+before+} the {+<b>+} board."
    assert change["booklets"] == ["dp", "test"]
    assert "<del>at</del> <ins>before</ins> the <ins>&lt;b&gt;</ins>" in shop.ok("diff", "--format", "markdown")


def test_trains_are_compared_one_by_one_however_they_are_written(shop):
    commit(shop.line(trains=[train(1, "Aston 22:58", "Cole 23:12", every=60, until="23:58")]))
    first = train(1, "Aston 22:58", "Cole 23:12")
    assert said(shop.line(trains=[train(3, "Aston 23:58", "Cole 24:12"), first])) == []
    [change] = changes(shop.line(trains=[train(3, "Aston 23:58", "Cole 0:14"), first]))
    assert (change["text"], change["booklets"]) == ("Test line, train 3, Cole: arrival 0:12 → 0:14", ["test-timetable"])
    assert said(shop.line(trains=[first])) == ["Test line, train 3: removed; from Aston; to Cole"]


@pytest.mark.slow
def test_a_crossing_table_is_compared_with_what_it_computes(tmp_path):
    shop = commit(Workshop.copy_of_example(tmp_path))
    file = shop.root / "lines/blansko-rajec-jestrebi/crossings.yml"
    file.write_text(file.read_text("utf-8").replace("start: 183.549", "start: 183.449", 1), "utf-8")
    [change] = changes(shop)
    assert "P6802, B7, towards Blansko" in change["text"] and "Lps 2207 → 2107 m" in change["text"]
    assert (change["relaxes_safety"], change["booklets"]) == (True, ["blansko-rajec-jestrebi-crossings"])


def test_what_git_cannot_give_gets_a_clear_message(shop, tmp_path, monkeypatch):
    def fails(words, status, *arguments, book=shop):
        result = book.run("diff", *arguments)
        assert (result.exit_code, words in result.output) == (status, True), result.output

    shop.line()
    fails("not in a git repository", 1)
    commit(shop.line("gauge: wide"))
    commit(shop.line())
    fails("does not load at HEAD~1\nHEAD~1:lines/test.yml:10:8", 1, "HEAD~1")
    fails("git knows no revision 'nope'", 2, "nope")
    subprocess.run(["git", "clone", "-q", "--depth", "1", shop.root.as_uri(), tmp_path / "clone"], check=True)
    fails("git fetch --unshallow", 1, "HEAD~1", book=Workshop(tmp_path / "clone"))
    monkeypatch.setenv("PATH", str(tmp_path))
    fails("git is not installed", 1)


def test_a_book_in_a_subfolder_is_compared_with_a_revision_from_before_it(shop):
    git(shop.root.parent, "init")
    git(shop.root.parent, "commit", "--allow-empty", "-m", "Nothing")
    assert said(shop.line()) == ["Test line, the whole line: added"]
    git(shop.root, "add", "-A")
    git(shop.root, "commit", "-m", "Book")
    assert said(shop) == []


def test_every_key_has_its_words():
    def models(annotation):
        if isinstance(annotation, type) and issubclass(annotation, Record):
            return [annotation]
        return [model for inner in getattr(annotation, "__args__", ()) for model in models(inner)]

    def needed(model, path):
        for key, name in keys_of(model).items():
            annotation = model.model_fields[name].annotation
            inner, listed = models(annotation), getattr(annotation, "__origin__", None) is tuple
            yield f"subject.{path}{key}" if inner and listed else f"field.{key}"
            for each in inner:
                yield from needed(each, f"{path}{key}." if listed else path)

    labels = read_map(ROOT / "templates/labels/en.yml", "en", [])
    known = {*labels, *(label.replace("tunnel.", "field.") for label in labels)}
    derived = {
        "field.waive",
        "field.unsettled",
        "field.rise_at_front",
        "field.percentages",
        "field.trains",
        "subject.sections",
        *(
            "field.every",
            "field.until",
            "field.number_step",
            "field.at",
            "field.timetable",
            "subject.calendars",
            "subject.trains.vehicles",
            "subject.specials.vehicles",
            "subject.specials.coupled",
            "subject.specials.stops",
            "field.vehicle",
            "field.brakes_off",
        ),
    }
    symbols = "dp ds dz Vs Vv Vt a tr tb1 tb2 tu tu1 tu2 trp tx dv LD te tf tks tgA tA tAs tzvs tn tns"
    derived |= {f"field.{symbol}" for symbol in symbols.split()}
    known |= {label.replace("crossing_tables.", "crossings.") for label in labels}
    assert {*needed(Line, ""), *needed(Cover, "")} - known - derived == set()
