"""Facts that are typed twice must agree, and no page shows a figure above the one that holds."""

import re
import shutil

import pytest

from helpers import SHARED, Workshop, needs_shared, train
from linebook.derive.brakes import requirements
from linebook.derive.route import route

TABLE = {"title": "P", "speeds": [20, 40, 60], "rows": {"0": [10, 15, 35], "15": [15, 25, 55], "30": [25, 45]}}
WORKS = {"reason": "Works", "valid_from": "2020-01-01"}
LOOP = [
    {"name": "Aston", "km": 0},
    {"name": "Byford", "km": 5, "tracks": [{"number": 1}, {"number": 2}]},
    {"name": "Cole", "km": 9},
]


def braked(shop, gradients, **section):
    shop.write("content/brake-tables/p.yml", TABLE)
    gradients = [{"from": a, "to": b, "permille": permille} for a, b, permille in gradients]
    return shop.line(speeds=[{"kmh": 40}], gradients=gradients, brakes={"sections": [{"from": 0, "to": 9, **section}]})


@pytest.mark.parametrize(
    ("gradients", "descent", "ascent", "count"),
    [
        ([(0, 9, 28)], 0, 0, 1),
        ([(0, 9, -28)], 0, 28, 1),  # the two are swapped
        ([(0, 9, 28)], 0, 27, 0),
        ([(0, 9, 28)], 0, 26, 1),
        ([(0, 9, 15)], 0, 10, 0),  # 15 is a class
        ([(2, 2.5, -28)], 14, 0, 0),  # half a km of 28 is a km of 14
        ([(2, 2.5, -28)], 12, 0, 1),
    ],
)
def test_a_ruling_descent_is_compared_with_the_gradients(shop, gradients, descent, ascent, count):
    assert (
        braked(shop, gradients, descent=descent, ascent=ascent, table="p").codes == ["descent-below-gradients"] * count
    )


def test_complete_gradients_give_the_descent(shop):
    book = braked(shop, [(0, 4, -10), (4, 4.5, -30), (4.5, 9, 2)], table="p").book
    [down], [up] = (requirements(book.lines["test"], way, book.brake_tables) for way in ("forward", "backward"))
    assert (down.descent, down.percentage(40), up.descent, up.percentage(40)) == (20, 45, 2, 25)
    assert set(braked(shop, [(0, 8, -10)], table="p").codes) == {"missing"}


def test_a_place_is_compared_with_the_km_before_it(shop):
    places = [{"name": "Aston", "km": 0, "descent_from_end": 3}, {"name": "Cole", "km": 9, "descent_from_start": 0}]
    [problem] = shop.line(places=places, gradients=[{"from": 0, "to": 2, "permille": 12}]).problems
    assert "this says 3 ‰, but running backward the gradients from km 0.000 to 1.000 fall at 12 ‰" in problem.message


@pytest.mark.parametrize(
    ("section", "axles", "codes"),
    [
        ({"descent": 0, "ascent": 25, "percentages": {"60": 35}}, [], ["brakes-both-ways"]),
        ({"descent": 25, "ascent": 0, "percentages": {"60": 60}}, [], []),
        ({"descent": 0, "ascent": 0, "percentages": {"60": [35, 30]}}, [60, 100], ["brake-table-falls"]),
        ({"descent": 0, "ascent": 0, "percentages": {"60": [35, 35]}}, [100, 60], ["bad-value"]),
    ],
)
def test_typed_percentages(shop, section, axles, codes):
    assert shop.line(brakes={"axles": axles, "sections": [{"from": 0, "to": 9, **section}]}).codes == codes


@pytest.mark.slow
def test_the_rack_of_the_example_cannot_be_braked_as_a_gentle_fall(tmp_path):
    shop = Workshop.copy_of_example(tmp_path)
    file = shop.root / "lines/jesenske-brezno/brakes.yml"
    file.write_text(file.read_text("utf-8").replace("descent: 48", "descent: 8"), "utf-8")
    assert shop.codes == ["descent-below-gradients"]


@pytest.mark.parametrize(
    ("bridge", "norm", "caret"),
    [
        ({"to": 1.5, "kmh": 20}, None, False),
        ({"to": 1.3, "kmh": 20}, None, False),
        ({"to": 1.3, "kmh": 20}, 210, True),
        ({"to": 1.3, "kmh": 20}, 211, False),
        ({"to": 1.5, "group_kmh": 40}, 100, False),
        ({"to": 1.5, "kmh": 20, "rise_at_front": True}, None, True),
    ],
)
def test_speed_rises_at_the_front_only_when_the_rear_is_clear(shop, bridge, norm, caret):
    crossing = {"from": 1.4, "to": 1.51, "kmh": 20, "rise_at_front": True}
    shop.line(speeds=[{"kmh": 60}, {"from": 1, **bridge}, crossing], train_lengths=[{"metres": norm}] if norm else [])
    assert [row.at_front for row in route(shop.loaded, "forward") if row.point.km == 1510] == [caret]


@pytest.mark.parametrize(
    ("ends", "direction", "codes"),
    [((8, 7), "forward", ["direction-contradicts"]), ((7, 8), "backward", []), ((8, 7), "backward", [])],
)
def test_a_range_typed_against_its_direction(shop, ends, direction, codes):
    limit = {"from": ends[0], "to": ends[1], "kmh": 20, "direction": direction}
    assert shop.line(speeds=[{"kmh": 60}, limit]).codes == codes
    assert shop.line(temporary=[limit | WORKS]).codes == codes


def test_a_restriction_shows_the_speed_that_holds(shop):
    slow = {"from": 7, "to": 8, "kmh": 20, "direction": "backward"}
    shop.line(speeds=[{"kmh": 60}, slow], temporary=[{"from": 6, "to": 8.5, "kmh": 50, **WORKS}]).ok(
        "build", "--no-pdf"
    )
    figures = re.findall(r'<b class="lb-speed[^>]*>(\d+)', shop.html("lines/test/backward").partition("</table>")[0])
    assert figures == ["60", "50", "20", "50", "60"]
    rows = re.findall(r"([\d.]+) → ([\d.]+) \D+ (\d+)", shop.text("lines/test/bulletin"))
    assert [" ".join(row) for row in rows] == ["6.000 8.500 50", "8.500 8.000 50", "8.000 7.000 20", "7.000 6.000 50"]


def on_track(number, *stops, **keys):
    entry = train(number, *stops, **keys)
    next(stop for stop in entry["stops"] if stop["at"] == "Byford")["track"] = 1
    return entry


@pytest.mark.parametrize(
    ("stops", "conflict"),
    [
        (("Aston 8:20", "Byford 8:30 9:10", "Cole 9:20"), True),
        (("Cole 8:20", "Byford 8:30 8:35", "Aston 8:45"), True),
        (("Aston 8:20", "Byford 8:30"), True),
        (("Byford 8:30", "Aston 8:40"), True),
        (("Aston 8:52", "Byford 9:02"), False),
    ],
)
def test_two_trains_on_one_track(shop, stops, conflict):
    trains = [on_track(1, "Aston 8:00", "Byford 8:10 9:00", "Cole 9:08"), on_track(2, *stops)]
    assert shop.line(places=LOOP, tracks=2, trains=trains).codes == ["same-track"] * conflict


@pytest.mark.parametrize(("days", "codes"), [("Mon", ["meet-without-room"]), ("Tue", [])])
def test_more_trains_than_running_tracks(shop, days, codes):
    trains = [
        train(1, "Aston 8:00", "Byford 8:10 9:00", "Cole 9:08", days="Mon"),
        train(3, "Aston 8:12", "Byford 8:22 9:10", "Cole 9:18", days=days),
        train(5, "Aston 8:24", "Byford 8:34 9:20", "Cole 9:28"),
    ]
    assert shop.line(places=LOOP, trains=trains).codes == codes


@pytest.mark.slow
@needs_shared
def test_a_heavy_goods_train_takes_the_time_that_another_tool_computes(tmp_path):
    shop = Workshop(tmp_path)
    for name in ("lines", "content"):
        shutil.copytree(SHARED / "cases/freight-running-time" / name, tmp_path / name)
    assert shop.exported()["lines"][0]["trains"][0]["shortest_s"] == pytest.approx(8795.0, rel=0.005)


def test_what_is_not_known_does_not_print_as_a_fact(shop, example_site):
    shop.line().line(id_="single", tracks=1).ok("build", "--no-pdf")
    assert "Tracks" not in shop.text("lines/test") and "Tracks 1" in shop.text("lines/single")
    shop.site = example_site
    assert re.search(r"65\.968 [^.]*40 [^.]*unconfirmed", shop.text("lines/jesenske-brezno/forward"))
    assert re.search(r"8\.968 [^.]*40 [^.]*unconfirmed", shop.text("lines/studeny-potok-tatranska-lomnica/backward"))
    assert re.search(r"39\.300 \S+ × .{0,30}Running ends at derailer Vk3", shop.text("lines/tanvald-harrachov/forward"))
    assert re.search(r"40\.111 \S+ × .* 39\.300 \S+ 50 Running begins", shop.text("lines/tanvald-harrachov/backward"))


def test_a_caret_that_depends_on_the_length_of_trains_asks_for_it(shop):
    speeds = [
        {"kmh": 60},
        {"from": 1, "to": 2, "kmh": 40},
        {"from": 2, "to": 2.7, "kmh": 20, "rise_at_front": True, "direction": "forward"},
    ]
    assert shop.line(speeds=speeds).codes == ["train-length-unknown"]
    assert shop.line(speeds=speeds, train_lengths=[{"metres": 650}]).codes == []
