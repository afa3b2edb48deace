"""A change names every booklet whose pages it alters."""

import copy

import pytest

import linebook
from helpers import ROOT, Workshop, page_texts, train
from linebook.check import check_book
from linebook.compare.book_facts import BookFacts
from linebook.compare.changes import between_books
from linebook.compare.holdings import holds
from linebook.days.railway import railway_of
from linebook.editions.status import unreleased_in
from linebook.model.formats.editions import group_of
from linebook.problems import has_errors
from linebook.site.publication import Publication

WORDS = {"note": "Remark", "marks": ["*"]}
STATION = {
    "tracks": [{"number": 1, "length": 200, "through": True}, {"number": 2, "length": 150}],
    "derailers": [{"number": "Vk1", "km": 8.9, "ends_running": True, **WORDS}],
    "boards": [{"km": 4.5, "lighting": "Lamp"}],
    "connects": {"line": "other", "km": 1},
}
FILES = {
    "mkdocs.yml": {
        "site_name": "Test book",
        "docs_dir": "content",
        "plugins": [
            {
                "linebook": {
                    "legend": {"*": "Star", "k": "Crosses", "L": "Entry"},
                    "train_kinds": [{"code": "Os", "name": "Local"}],
                }
            }
        ],
    },
    "lines/test.yml": {
        "name": "Test line",
        "speed_group": "Heavy ones",
        "chainage": [{"from": 0, "to": 9}],
        "places": [
            {"name": "Aston", "km": 0, **WORDS},
            {"name": "Byford", "km": 5, **STATION},
            {"name": "Cole", "km": 8},
        ],
        "speeds": [{"kmh": 60, "group_kmh": 50}, {"from": 1, "to": 2, "kmh": 30, "rise_at_front": True, **WORDS}],
        "gradients": [{"from": 0, "to": 6, "permille": 12}],
        "crossings": [{"km": 3, "kind": "k", "road": "III", "connects": {"line": "other", "km": 2}}],
        "signs": [{"km": 4.2, "kind": "entry-signal", "name": "L", "direction": "forward"}],
        "brakes": {
            "mode": "P",
            "axles": [60],
            "tables": ["g"],
            "sections": [{"from": 0, "to": 9, "descent": 12, "ascent": 12, "table": "p"}],
        },
        "notes": {"route": "Under the route", "brakes": "Under the brakes"},
        "legend": {"III": "Third class"},
        "provisions": [{"title": "Horn", "text": "See [[dp:1]] at km [[km Byford]]."}],
        "trains": [train(1, "Aston 8:00", "Cole 8:40", kind="Os", vehicles="car", brake_mode="G", **WORDS)],
    },
    "content/brake-tables/p.yml": {"title": "Mode P", "mode": "P", "speeds": [60], "rows": {"20": [40]}},
    "content/brake-tables/g.yml": {"title": "Mode G", "mode": "G", "speeds": [60], "rows": {"20": [50]}},
    "content/vehicles/car.yml": {
        "name": "Car",
        "mass": 40,
        "length": 20,
        "braking": 0.4,
        "tractive_effort": {"0": 30, "60": 8},
    },
    "content/runs/turn.yml": {"from": "Aston", "to": "Cole"},
    "content/regulations/dp/book.yml": {"title": "Rules", "short": "DP", "roles": {"driver": "Driver"}},
    "content/regulations/dp/1.yml": {
        "number": 1,
        "roles": ["driver"],
        "text": "[[tracks Byford]]",
        "applies": {"line": "test", "from": 1, "to": 2},
    },
    "content/regulations/other/book.yml": {"title": "Other rules"},
    "content/regulations/other/1.yml": {"number": 1, "text": "As in [[dp:1]].\n\n[[test:crossings]]"},
}


def leaves(node, path=()):
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else None
    return [path] if items is None else [leaf for key, value in items for leaf in leaves(value, (*path, key))]


def edited(path):
    """Return the files with one value changed a little."""
    *above, key = path
    node = files = copy.deepcopy(FILES)
    for step in above:
        node = node[step]
    value = node[key]
    node[key] = not value if isinstance(value, bool) else value + "x" if isinstance(value, str) else value + 1
    return files


def written(folder, files):
    shop = Workshop(folder)
    for name, content in files.items():
        shop.write(name, content)
    return shop


def printed(book):
    publication = Publication(book)
    render = publication.templates.render
    return {
        id_: [booklet.title, booklet.kind, booklet.cover, booklet.stops, book.settings.title]
        + [part.direction + render("print/part.html", part=part, medium="print") for part in booklet.parts]
        for id_ in book.booklets
        for booklet in [publication.booklet(id_)]
    }


@pytest.mark.slow
@pytest.mark.parametrize("share", range(2))
def test_a_change_names_every_booklet_that_it_alters(tmp_path, share):
    old = written(tmp_path / "old", FILES).book
    before, book_facts, altering = printed(old), BookFacts(old), 0
    for path in leaves(FILES)[share::2]:
        new, problems = check_book(written(tmp_path / "new", edited(path)).config)
        if new and not has_errors(problems):
            altered = {id_ for id_, pages in printed(new).items() if pages != before[id_]}
            assert altered <= {id_ for _, ids in between_books(book_facts, BookFacts(new)) for id_ in ids}, path
            altering += bool(altered)
    assert altering > 20


@pytest.mark.slow
def test_the_cover_of_an_amendment_names_a_changed_kind_of_train(tmp_path):
    written(tmp_path, FILES).ok("release", "--only", "test-timetable", "--date", "2027-01-01")
    shop = written(tmp_path, edited(("mkdocs.yml", "plugins", 0, "linebook", "train_kinds", 0, "name")))
    shop.ok("release", "--only", "test-timetable", "--date", "2027-02-01")
    assert (
        "kind of train Os: name Local → Localx" in page_texts(tmp_path / "releases/test-timetable-amendment-1.pdf")[0]
    )


@pytest.mark.slow
def test_every_kind_of_fact_of_a_line_is_printed_by_some_block():
    """A new list in the format must come with a block that says that it prints it."""
    facts = BookFacts(linebook.open_book(ROOT).sources)
    for line in (each for each in facts.documents if each.kind == "line"):
        held = [facts.holdings(id_).get(line, set()) for id_ in facts.publications if id_.startswith(line.id)]
        for fact in (*facts.facts(line).entries, *facts.facts(line).runs):
            assert any(holds(groups, group_of(fact)) for groups in held), (line, fact.subject)


@pytest.mark.slow
def test_the_first_row_of_a_table_that_a_booklet_lacked_amends_it(tmp_path):
    shop = written(tmp_path, FILES)
    shop.ok("release", "--only", "test", "--date", "2027-01-01")
    line = FILES["lines/test.yml"] | {"loads": [{"vehicle": "car", "tonnes": 50}], "parts": ["route"]}
    shop.write("lines/test.yml", line)
    changes = unreleased_in(railway_of(shop.book), BookFacts(shop.book), "test")
    assert ("loads", "added") in [(each.subject, each.action) for each in changes]


@pytest.mark.slow
def test_a_book_may_change_one_phrase_and_keeps_the_others(shop):
    shop.line(crossings=[{"km": 2, "kind": "k"}])
    shop.write("templates/phrases.html", "{% macro bold(words) %}<strong>{{ words }}</strong>{% endmacro %}")
    shop.ok("build", "--no-pdf")
    page = (shop.site / "lines/test/forward/index.html").read_text()
    assert "<strong>k</strong>" in page and '<span class="lb-speed-holds">' in page
    shop.write("templates/phrases.html", "{# mine #}\n{% macro bold(words %}")
    assert "templates/phrases.html:2" in shop.run("build", "--no-pdf").output
