import csv
import json
from itertools import pairwise

import pytest
from hypothesis import given

from draw.geometry import faults, words_of
from helpers import ROOT, SHARED, assert_printable, needs_shared, page_texts
from linebook.draw.line_diagram import line_diagram
from linebook.words.language import Language
from strategies import sketches

ENGLISH = Language("en", ROOT)


def collisions(line):
    return [pair for width in (280, 351, 480) for panel in line_diagram(line, ENGLISH, width) for pair in faults(panel)]


@pytest.mark.slow
def test_no_label_overlaps_in_the_example(example):
    assert [pair for line in example.lines.values() for pair in collisions(line)] == []


def test_no_station_of_the_example_is_cut_in_two(example):
    """Its outermost points stand on the panel that has its name."""
    panels = [words_of([each]) for each in line_diagram(example.lines["tanvald-harrachov"], ENGLISH, 351)]
    for kms in (
        ("28.658", "28.822 Desná", "28.882"),
        ("30.636 Dolní Polubný", "30.687"),
        ("34.112", "34.257 Kořenov", "34.718"),
    ):
        assert any(all(km in panel for km in kms) for panel in panels)


@pytest.mark.parametrize("first", [0, 4.4, 8.7])
def test_five_places_within_300_m(shop, first):
    places = [{"name": f"Rimavské Janovce obec {n}", "km": f"{first + n * 0.075:.3f}"} for n in range(5)]
    line = shop.line(places=places).loaded
    assert collisions(line) == []
    labels = [words for panel in line_diagram(line, ENGLISH, 351) for words, _ in panel.labels]
    assert sum(words.startswith("Rimavské") for words in labels) == 5


@pytest.mark.slow
@given(sketches(longest=9000))
def test_no_label_overlaps_on_any_line(shop, sketch):
    assert collisions(shop.line(**sketch.keys()).loaded) == []


def swiss_line(name):
    data = json.loads((SHARED / f"public-data/ttobench/{name}.json").read_text())
    end = data["stops"]["values"][-1]

    def ranges(key, field):
        pairs = pairwise([*data[key]["values"], [end, None]])
        return [{"from": f"{a / 1000:.3f}", "to": f"{b / 1000:.3f}", field: value} for (a, value), (b, _) in pairs]

    _, first, last = name.split("_")
    return {
        "chainage": [{"from": 0, "to": f"{end / 1000:.3f}"}],
        "places": [{"name": first, "km": 0}, {"name": last, "km": f"{end / 1000:.3f}"}],
        "speeds": ranges("speed limits", "kmh"),
        "gradients": ranges("gradients", "permille"),
    }


@pytest.mark.slow
@needs_shared
def test_swiss_profiles_and_czech_brake_tables_build(shop):
    tables = {}
    for path in sorted((SHARED / "public-data/cz-brake-tables").glob("*.csv")):
        head, *rows = csv.reader(path.read_text().splitlines())
        tables[path.stem] = {row[0]: [cell for cell in row[1:] if cell] for row in rows}
        shop.write(
            f"content/brake-tables/{path.stem}.yml", {"title": path.stem, "speeds": head[1:], "rows": tables[path.stem]}
        )
    shop.line(id_="fribourg", **swiss_line("CH_Fribourg_Bern"), brakes={"tables": list(tables)})
    shop.line(id_="wil", **swiss_line("CH_StGallen_Wil")).ok("build")
    for id_, line in shop.book.lines.items():
        assert collisions(line) == []
        assert_printable(shop.pdf(id_))
    text = " ".join(page_texts(shop.pdf("fribourg")))
    assert "in m above Fribourg" in text
    assert " ".join(tables["table_I.10"]["0"][-5:]) in text
