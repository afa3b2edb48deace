"""What stands in which row of the route table, and the tables beside it."""

import re

import pytest
from selectolax.lexbor import LexborHTMLParser

from helpers import ROOT
from linebook.model.values.units import SYSTEMS
from linebook.words.language import Language

BRITISH = {
    "units": "british",
    "chainage": [{"from": "0m 00ch", "to": "5m 00ch"}],
    "places": [{"name": "Quay", "at": "0m 00ch"}, {"name": "Summit", "at": "5m 00ch"}],
    "speeds": [{"speed": 25}],
}


def words(node):
    return " ".join(node.text().split())


def rows(shop, page, table="table.lb-route"):
    return LexborHTMLParser(shop.html(f"lines/test/{page}")).css(f"{table} tbody tr")


def strip(shop, way):
    """Each row's km, the figure in its strip, and whether the strip is grey."""
    cells = [(row.css_first("td.km"), row.css_first("td.band")) for row in rows(shop, way)]
    return [(words(km), words(band), "on" in band.attributes["class"].split()) for km, band in cells]


def test_each_gradient_stands_once_in_the_row_where_it_begins(shop):
    gradients = [
        {"from": 1, "to": 2.5, "permille": 12},
        {"from": 4, "to": 4.5, "permille": -5},
        {"from": 4.5, "to": 6, "permille": -5},
        {"from": 6, "to": 9, "permille": 0},
    ]
    shop.line(gradients=gradients, crossings=[{"km": 1.346, "kind": "k"}]).ok("build", "--no-pdf")
    assert strip(shop, "forward") == [
        ("0.000", "", False),
        ("1.000", "▲ 12", True),
        ("1.346", "", True),
        ("2.500", "?", False),
        ("4.000", "▼ 5", True),
        ("5.000", "", True),
        ("6.000", "0", True),
        ("9.000", "", False),
    ]
    assert [(km, figure) for km, figure, _ in strip(shop, "backward") if figure] == [
        ("9.000", "0"),
        ("6.000", "▲ 5"),
        ("4.000", "?"),
        ("2.500", "▼ 12"),
        ("1.000", "?"),
    ]


AT_BYFORD = {
    "tracks": [{"from": 0, "to": 5, "count": 1}, {"from": 5, "to": 9, "count": 2}],
    "traction": [{"from": 5, "to": 9, "supply": "3 kV DC"}],
    "radio": [{"from": 5, "to": 9, "system": "GSM-R"}],
    "structures": [{"kind": "bridge", "from": 4.9, "to": 5}],
    "speeds": [{"kmh": 60}, {"from": 5, "to": 9, "kmh": 40}],
}


def test_changes_at_one_spot_share_a_row_and_keep_their_addresses(shop):
    shop.line(**AT_BYFORD).ok("build", "--no-pdf")
    [row] = [row for row in rows(shop, "forward") if words(row.css_first("td.km")) == "5.000"]
    assert row.attributes["class"] == "place" and words(row.css_first("td.speed .drop")) == "40"
    said = words(row.css_first("td.what"))
    assert said.startswith("Byford")
    assert all(each in said for each in ("End of bridge", "Double line", "3 kV DC", "GSM-R"))
    assert re.findall(r' id="([^"]*)"', row.html) == ["km-5.000", *(f"km-5.000_{n}" for n in (2, 3, 4, 5))]


def test_two_signs_on_the_track_and_a_restriction_keep_their_own_rows(shop):
    restriction = {"from": 2, "to": 3, "kmh": 20, "valid_from": "2027-01-01"}
    shop.line(crossings=[{"km": 2, "kind": "k"}], signs=[{"km": 2, "kind": "whistle"}], temporary=[restriction])
    shop.ok("build", "--no-pdf", "--date", "2027-01-15")
    assert [words(row.css_first("td.km")) for row in rows(shop, "forward")].count("2.000") == 3


@pytest.mark.slow
def test_a_change_marks_the_shared_row_once(shop, stand_in):
    shop.line(**AT_BYFORD).ok("release", "--date", "2027-01-01")
    shop.line(**AT_BYFORD | {"speeds": [{"kmh": 60}, {"from": 5, "to": 7, "kmh": 30}, {"from": 7, "to": 9, "kmh": 40}]})
    shop.ok("release", "--date", "2027-01-02")
    shop.ok("build", "--no-pdf", "--date", "2027-01-15")
    assert re.findall(r'id="([^"]*)" data-changed', shop.html("lines/test/forward")) == ["km-5.000", "km-7.000"]


def test_a_books_own_template_that_goes_through_the_rows_loses_nothing(shop):
    own = "{% for line in data.rows %}<p>{{ line.title }}{% for x in line.ahead %} {{ x.gradient }} {{ x.until }}"
    shop.write("templates/blocks/route.html", own + "{% endfor %}</p>{% endfor %}")
    shop.line(**AT_BYFORD, gradients=[{"from": 1, "to": 2, "permille": 12}]).ok("build", "--no-pdf")
    assert all(each in shop.text("lines/test/forward") for each in ("Byford", "3 kV DC", "GSM-R", "▲ 12 2.000"))


@pytest.mark.parametrize(
    ("name", "called"),
    [("Bridge 11", "Bridge 11"), ("Mill bridge", "Mill bridge"), ("Cambridge Road", "bridge Cambridge Road")],
)
def test_a_bridge_is_called_a_bridge_once(shop, name, called):
    shop.line(structures=[{"kind": "bridge", "name": name, "from": 1, "to": 1.04}]).ok("build", "--no-pdf")
    assert f"Start of {called} (40 m)" in shop.text("lines/test/forward")


def test_a_tunnel_of_which_nothing_is_given_has_no_table(shop):
    plain = {"kind": "tunnel", "name": "Beacon", "from": 1, "to": 2}
    described = {"kind": "tunnel", "name": "Long Tunnel", "from": 3, "to": 4, "tracks": 1}
    shop.line(structures=[plain, described]).ok("build", "--no-pdf")
    page = shop.text("lines/test/clearances")
    assert "Long Tunnel" in page and "Tunnel Long" not in page and "Beacon" not in page


@pytest.mark.parametrize(
    ("byford", "triangle"),
    [(5, [["5"], ["9", "4"]]), (0.3, [["0.3"], ["9.0", "8.7"]]), (8.96, [["8.96"], ["9.00", "0.04"]])],
)
def test_distances_have_the_decimals_that_tell_neighbours_apart(shop, byford, triangle):
    places = [{"name": "Aston", "km": 0}, {"name": "Byford", "km": byford}, {"name": "Cole", "km": 9}]
    shop.line(places=places).ok("build", "--no-pdf")
    assert [list(map(words, row.css("td"))) for row in rows(shop, "distances", ".lb-triangle")] == triangle


def test_british_lengths_are_in_miles_and_chains_as_the_posts_add_up(shop):
    # 5m 37ch and 6m 28ch make 11m 65ch.
    chainage = [{"from": "0m 00ch", "to": "5m 37ch"}, {"from": "20m 11ch", "to": "26m 39ch"}]
    stops = [("Quay", "0m 00ch"), ("Mill", "0m 15ch"), ("Summit", "26m 39ch")]
    shop.line(**BRITISH | {"chainage": chainage, "places": [{"name": name, "at": at} for name, at in stops]})
    shop.write("content/runs/down.yml", {"from": "Mill", "to": "Summit"})
    shop.ok("build", "--no-pdf")
    assert "Length 11m 65ch" in shop.text("lines/test")
    assert "11m 65ch, 3 places" in shop.text("") and "11m 50ch" in shop.text("")
    triangle = [list(map(words, row.css("td"))) for row in rows(shop, "distances", ".lb-triangle")]
    assert triangle == [["0m 15ch"], ["11m 65ch", "11m 50ch"]]


def test_a_heading_names_a_unit_only_if_all_its_cells_are_in_it(shop):
    places = [
        {"name": "Quay", "at": "0m 00ch", "usable_length": 180},
        {"name": "Summit", "at": "5m 00ch", "usable_length": "140 m"},
    ]
    clearances = [{"at": "1m 00ch", "obstacle": "wall", "side": "left", "mm": "4 ft 9 in"}]
    shop.line(**BRITISH | {"places": places, "clearances": clearances}).ok("build", "--no-pdf")
    assert "Usable length Quay 180 yd Summit 140 m" in shop.text("lines/test/stations")
    assert "Obstacle Distance 1m 00ch left wall 4 ft 9 in" in shop.text("lines/test/clearances")

    places[1]["usable_length"] = 150
    shop.line(**BRITISH | {"places": places}).ok("build", "--no-pdf")
    assert "Usable length, yd Quay 180 Summit 150" in shop.text("lines/test/stations")


def test_heights_are_in_feet_where_lengths_are_in_yards():
    metric = Language("en", ROOT)
    british = metric.using(SYSTEMS["british"])
    assert (british.height(30.48), british.units.words["height_unit"]) == ("100", "ft")
    assert (metric.height(30.48), metric.units.words["height_unit"]) == ("30", "m")
