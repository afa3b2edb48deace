import json

import pytest

from helpers import BASE, assert_links_lead_somewhere, branch, page_texts, train

THROUGH = train(1, "Aston 8:00", "Cole 8:12 8:14", "Eden 8:26")
RING = [{"name": name, "km": km} for name, km in (("Aston", 0), ("Byford", 3), ("Cole", 6), ("Aston", 9))]


def calls(shop, line):
    [found] = next(each for each in shop.exported()["lines"] if each["id"] == line)["trains"]
    return found


@pytest.mark.slow
def test_a_through_train_is_written_once_and_has_one_page(shop):
    branch(shop.line(trains=[THROUGH]))
    assert shop.codes == []
    shop.ok("build", "--no-pdf")
    text = shop.text("lines/test/trains/1")
    assert text.index("Byford") < text.index("Branch", text.index("Byford")) < text.index("Dale")
    assert not (shop.site / "lines/branch/trains/1").exists()
    assert calls(shop, "branch")["number"] == calls(shop, "test")["number"] == "1"
    assert "Aston" in " ".join(
        shop.text(x.parent.relative_to(shop.site)) for x in shop.site.glob("lines/branch/t*/*.html")
    )
    assert_links_lead_somewhere(shop.site)


def test_a_train_is_too_fast_by_the_speeds_of_the_line_that_it_is_on(shop):
    branch(shop.line(trains=[train(1, "Aston 8:00", "Cole 8:12 8:14", "Eden 8:22")]))
    assert [(x.code, "need 9 min" in x.message) for x in shop.problems] == [("too-fast", True)]  # 6 km at 40 km/h


@pytest.mark.parametrize(("leaves", "codes"), [("8:15", []), ("8:13", ["turn-back-time"])])
def test_turning_back_takes_time(shop, leaves, codes):
    assert shop.line(trains=[train(1, "Aston 8:00", f"Cole 8:12 {leaves}", "Aston 8:30")]).codes == codes


def test_a_train_goes_round_a_ring(shop):
    shop.line(places=RING, trains=[train(1, "Aston 8:00", "Byford 8:05", "Cole 8:10", "Aston 8:15")])
    assert shop.codes == []
    shop.ok("build", "--no-pdf")
    assert "9.000" in shop.text("lines/test/trains/1")


def test_where_there_is_a_choice_of_ways_the_check_asks(shop):
    branch(branch(shop.line(trains=[THROUGH])), "other")
    assert shop.codes == ["no-way"]
    shop.line(trains=[THROUGH | {"stops": [*THROUGH["stops"][:2], {"at": "Eden", "arr": "8:26", "line": "other"}]}])
    assert shop.codes == []


def test_a_through_train_conflicts_with_the_other_lines_own(shop):
    branch(shop.line(trains=[THROUGH]), trains=[train(2, "Eden 8:18", "Cole 8:30")])
    assert set(shop.codes) == {"opposing-trains"}


def test_trains_of_two_lines_cannot_share_a_track_at_the_junction(shop):
    def at_cole(number, start):
        stops = [{"at": start, "dep": "8:00"}, {"at": "Cole", "arr": "8:12", "dep": "8:20", "track": 1}]
        return {"number": number, "stops": stops}

    branch(shop.line(trains=[at_cole(1, "Aston")]), trains=[at_cole(2, "Eden")])
    assert set(shop.codes) == {"same-track"}


def test_one_number_is_not_used_on_two_joined_lines_in_a_day(shop):
    branch(shop.line(trains=[train(1, "Aston 8:00", "Byford 8:10")]), trains=[train(1, "Dale 9:00", "Eden 9:10")])
    assert shop.codes == ["duplicate-number"]


@pytest.mark.parametrize(
    ("following", "codes"),
    [
        (("Cole 8:20", "Eden 8:35"), []),
        (("Cole 8:13", "Eden 8:35"), ["turn-back-time"]),
        (("Cole 8:10", "Eden 8:35"), ["forms"]),
        (("Dale 8:20", "Eden 8:35"), ["forms"]),
    ],
)
def test_the_next_train_starts_where_and_after_the_vehicles_arrive(shop, following, codes):
    branch(shop.line(trains=[train(1, "Aston 8:00", "Cole 8:12", forms=3)]), trains=[train(3, *following)])
    assert shop.codes == codes


@pytest.mark.parametrize(("arrives", "faulty"), [("8:12", False), ("8:13", True)])
def test_coupled_trains_are_one_while_they_keep_the_same_times(shop, arrives, faulty):
    portion = train(3, "Aston 8:00", f"Cole {arrives} 8:20", "Dale 8:26")
    portion["coupled"] = {"train": 1, "from": "Aston", "to": "Cole"}
    branch(shop.line(trains=[train(1, "Aston 8:00", "Cole 8:12"), portion]))
    assert ("coupling" in shop.codes) == faulty == bool(shop.codes)


def test_distant_places_of_one_name_are_two_stations(shop):
    places = [*BASE["places"][:2], {"name": "Cole", "km": 9, "lat": 49, "lon": 19}]
    far = [{"name": "Cole", "km": 20, "lat": 50, "lon": 19}, {"name": "Eden", "km": 26}]
    assert branch(shop.line(places=places), places=far).book.junctions == {}
    assert shop.line(places=places, trains=[THROUGH]).codes == ["no-way"]


def test_two_descriptions_of_a_junction_must_agree(shop):
    def cole(km, length):
        return {"name": "Cole", "km": km, "tracks": [{"number": 1, "length": length}]}

    shop.line(places=[*BASE["places"][:2], cole(9, 300)])
    assert branch(shop, places=[cole(20, 250), {"name": "Eden", "km": 26}]).codes == ["junction-differs"]


@pytest.mark.slow
def test_a_speed_on_one_line_amends_the_other_lines_timetable_that_shows_it(shop):
    branch(shop.line(trains=[THROUGH])).ok("release", "--date", "2026-01-01")
    branch(shop, speeds=[{"kmh": 35}]).ok("release", "--date", "2026-02-01")
    records = {x.stem: json.loads(x.read_text("utf-8")) for x in shop.root.glob("content/editions/*.json")}
    amended = {name for name, record in records.items() if len(record["amendments"]) > 1}
    assert amended == {"branch", "branch-timetable", "test-timetable"}


@pytest.mark.slow
def test_a_duty_booklet_has_its_trains_in_order_and_the_lines_that_they_pass(shop):
    others = [train(2, "Eden 9:00", "Cole 9:12"), train(4, "Eden 11:00", "Cole 11:12")]
    branch(shop.line(trains=[THROUGH]), trains=others).write("content/runs/duty.yml", {"trains": [1, 2]})
    shop.ok("build", "--only", "duty")
    text = " ".join(page_texts(shop.pdf("duty")))
    assert text.index("8:26") < text.index("9:12") and "11:12" not in text and "23.000" in text
    shop.write("content/runs/duty.yml", {"trains": [2, 1]})
    assert shop.codes == ["duty-order"]
