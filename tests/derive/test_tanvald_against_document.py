"""The Tanvald example line against the line order that it was entered from."""

import re

import pytest

from helpers import SHARED, needs_shared

pytestmark = needs_shared

STATIONS = ["Desná", "Dolní Polubný", "Kořenov", "Harrachov"]
SHAPES = {"■": "square", "□": "open-square", "▲": "triangle", "●": "circle", "pětiúhelník": "pentagon"}
SHAPES |= {"stromček": "tree"}
SHAPE = "|".join(SHAPES)
KM = r"\d\d,\d{3}"


@pytest.fixture(scope="module")
def document():
    return (SHARED / "reference/line-order-tanvald-harrachov.txt").read_text("utf-8")


@pytest.fixture
def line(example):
    return example.lines["tanvald-harrachov"]


def metres(km):
    return int(km.replace(",", ""))


def tables_of(document, name):
    """Return the part of article 8 that is about one place."""
    parts = re.split(r"^(?=Dopravn. D3 .* – koleje:|vlečka Ornela – seznam|Seznam přejezdů)", document, flags=re.M)
    return next(part for part in parts[1:] if name in part.splitlines()[0])


def keys(entry):
    return [(key.shape, key.number) for key in entry.keys]


def test_54_gradients_climb_292_m(document, line):
    rows = re.findall(rf"^({KM}) – ({KM})\t(stoupá|klesá|[Vv]odorovná)? ?([\d,]*)", document, re.M)
    printed = [
        (metres(start), metres(end), float(value.replace(",", ".") or 0) * (-1 if way == "klesá" else 1))
        for start, end, way, value in rows
    ]
    assert [(slope.start.km, slope.end.km, float(slope.permille)) for slope in line.gradients] == printed
    assert len(printed) == 54
    assert round(sum((end - start) * permille for start, end, permille in printed) / 1000) == 292


def test_places(document, line):
    printed = re.findall(rf"^.* \(km ({KM})\)\s*$", document, re.M)
    assert [place.km.km for place in line.stops] == [metres(km) for km in printed]


@pytest.mark.parametrize("name", STATIONS)
def test_track_lengths(document, line, name):
    tables = tables_of(document, name)
    printed = re.findall(r"^(\w+)\t(\d+) m\t", tables, re.M) + re.findall(r"(\d+) \((\d+) m\)", tables)
    assert {track.number: str(track.length) for track in line.place_named(name).tracks} == dict(printed)


@pytest.mark.parametrize("name", [*STATIONS, "Ornela"])
def test_keys_of_points_and_derailers(document, line, name):
    rows = re.findall(r"^(\w+)\t(?:jízda|na koleji)(.*)", tables_of(document, name), re.M)
    printed = {
        number: [(SHAPES[shape], key) for shape, key in re.findall(rf"({SHAPE}) (\d+|DR \w+)", rest)]
        for number, rest in rows
    }
    place = line.place_named(name)
    assert {entry.number: keys(entry) for entry in (*place.points, *place.derailers)} == printed


def test_route_keys(document, line):
    routes = [keys(route) for place in line.stops for route in place.routes]
    for way in ("Vjezd od", "Odjezd do"):
        rows = re.findall(rf"^{way} [^\t\n]*\t(.*)\n\s*((?:{SHAPE}).*)", document, re.M)
        printed = [zip(shapes.split(), tags.split(), strict=True) for tags, shapes in rows]
        assert routes == [[(SHAPES[shape], tag) for shape, tag in row] for row in printed]


@pytest.mark.parametrize("name", STATIONS)
def test_boards_and_their_distances_from_the_points(document, line, name):
    rows = re.findall(rf"({KM})\todrazky\t.ýhybka č\. (\d+) vzdálena (\d+) m", tables_of(document, name))
    place = line.place_named(name)
    points = {entry.number: entry.km for entry in place.points}
    assert [board.km.km for board in place.boards] == [metres(km) for km, _, _ in rows]
    assert [abs(points[number].km - metres(km)) for km, number, _ in rows] == [int(far) for _, _, far in rows]


def test_crossings(document, line):
    rows = re.findall(rf"^({KM})\t(\w+)\. tř\.\t(\w+)", document, re.M)
    entered = [(crossing.km.km, crossing.road, crossing.kind) for crossing in line.crossings]
    assert entered == [(metres(km), road, kind) for km, road, kind in rows]
