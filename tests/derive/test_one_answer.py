"""A name is a reference, and every page gives the one answer to "how fast, here, for this train?"."""

import re
from datetime import date

import pytest

import linebook
from helpers import branch, train
from stand_in import page_words

DAY = ["--date", "2027-01-15"]
DOUBLE_TO_BYFORD = [{"from": "Aston", "to": "Byford", "count": 2}, {"from": "Byford", "to": "Cole", "count": 1}]


def restriction(start, end, kmh, **keys):
    return {"from": start, "to": end, "kmh": kmh, "valid_from": "2027-01-01", "reason": "Works", **keys}


def on_line(name, number=1, **keys):
    entry = train(number, "Aston 8:00", "Cole 8:30", **keys)
    entry["stops"][0]["leaves_on"] = name
    return entry


def speeds_on(shop, page):
    """Return each km of a train's page that has a speed, with that speed."""
    rows = re.findall(r'>([\d.]+)</a></td><td class="speed"[^>]*><b [^>]*>(\d+)', shop.html(page))
    return [(float(km), int(kmh)) for km, kmh in rows]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["up", "UP", "both", "Upp"])
def test_a_restriction_holds_unless_it_is_surely_on_another_running_line(shop, name):
    temporary = [restriction(1, 1.4, 20, track=name), restriction(2, 2.4, 30, track="Down")]
    shop.line(tracks=2, speeds=[{"kmh": 120}], temporary=temporary, trains=[on_line("Up")])
    shop.ok("build", "--no-pdf", *DAY)
    assert speeds_on(shop, "lines/test/trains/1") == [(0, 120), (1, 20), (1.4, 120), (5, 120)]
    assert ("unknown-track" in shop.codes) == (name in ("both", "Upp"))
    assert ("only on running line" in shop.text("lines/test/trains/1")) == (name.lower() == "up")


@pytest.mark.slow
def test_a_restriction_on_the_other_running_line_begins_where_the_line_is_single(shop):
    temporary = [restriction(4.8, 6, 20, track="Down")]
    shop.line(tracks=DOUBLE_TO_BYFORD, speeds=[{"kmh": 120}], temporary=temporary, trains=[on_line("Up")])
    shop.ok("build", "--no-pdf", *DAY)
    assert list(dict.fromkeys(speeds_on(shop, "lines/test/trains/1"))) == [(0, 120), (5, 20), (6, 120)]
    assert "on running line Down, and where the line is single" in shop.text("lines/test/trains/1")
    line = linebook.open_book(shop.root, day=date(2027, 1, 15)).line("test")
    assert [line.speed_at(km, track="up") for km in (4.9, 5.5)] == [120, 20]


def test_a_misspelt_running_line_is_not_taken_for_the_second_one(shop):
    slow = [{"from": 2, "to": 3, "kmh": 80, "track": "Down"}, {"from": 5, "to": 6, "kmh": 40, "track": "Dwon"}]
    assert shop.line(tracks=2, speeds=[{"kmh": 120}, *slow]).codes == ["unknown-track"]
    assert linebook.open_book(shop.root).line("test").speed_at(5.5, track="Down") == 40


def test_a_running_line_may_be_asked_for_by_its_number(shop):
    shop.line(tracks=2, speeds=[{"kmh": 120}, {"from": 1, "to": 2, "kmh": 30, "track": 2}])
    line = linebook.open_book(shop.root).line("test")
    assert [line.speed_at(1.5, track=track) for track in (1, 2, "2", None)] == [120, 30, 30, 30]


@pytest.mark.slow
def test_each_running_lines_speed_is_no_higher_than_a_restriction(shop):
    speeds = [{"kmh": 120}, {"from": 2, "to": 3, "kmh": 80, "track": 2}]
    shop.line(tracks=2, speeds=speeds, temporary=[restriction(1, 4, 30)]).ok("build", "--no-pdf", *DAY)
    row = re.search(r"2\.000(.*?)3\.000", shop.text("lines/test/forward"))[1]
    assert "120" not in row and "80" not in row


@pytest.mark.slow
def test_the_diagram_marks_a_restriction_on_each_profiles_band(shop):
    speeds = [{"kmh": 120, "profiles": {"F": 60}}]
    shop.line(speed_profiles={"F": "Freight"}, speeds=speeds, temporary=[restriction(1, 4, 80)])
    shop.ok("build", "--no-pdf", *DAY)
    wide = shop.html("lines/test").split("lb-diagram")[1]
    marks = re.findall(r"temporary\s(\d+)<", wide)
    assert marks == ["80", "60"]


@pytest.mark.slow
def test_a_trains_bulletin_gives_no_more_than_the_train_may_do(shop, stand_in):
    trains = [train(1, "Aston 8:00", "Cole 8:30", max_kmh=80)]
    shop.line(speeds=[{"kmh": 160}], temporary=[restriction(1, 2, 140)], trains=trains).ok("build", *DAY)
    text = " ".join(page_words(shop.pdf("test-train-1-bulletin")))
    assert " 80 " in text and "140" not in text


@pytest.mark.slow
def test_a_dutys_bulletin_leaves_out_a_running_line_that_it_does_not_use(shop):
    temporary = [restriction(1, 2, 25, track=1), restriction(3, 4, 35, track=2)]
    shop.line(tracks=2, temporary=temporary, trains=[on_line(1)])
    shop.write("content/runs/duty.yml", {"trains": [1]})
    shop.ok("build", "--no-pdf", *DAY)
    assert " 25 " in shop.text("runs/duty") and " 35 " not in shop.text("runs/duty")


@pytest.mark.slow
def test_a_drop_is_marked_where_a_train_runs_onto_a_slower_line(shop):
    branch(shop.line(trains=[train(1, "Aston 8:00", "Eden 8:40")])).ok("build", "--no-pdf")
    assert re.search(
        r'20\.000</a></td><td class="speed"[^>]*><b class="lb-speed drop">40<', shop.html("lines/test/trains/1")
    )


@pytest.mark.slow
def test_a_calendar_and_a_train_are_found_in_any_letter_case_and_on_any_line(shop):
    calendars = {"calendars": [{"name": "Blue", "days": "Sat"}]}
    shop.line(timetable=calendars, trains=[train("2d01", "Aston 8:00", "Cole 8:30", calendar="blue", forms="2U02")])
    branch(shop, trains=[train("2u02", "Cole 9:00", "Eden 9:30", calendar="BLUE")])
    assert shop.codes == []
    shop.ok("build", "--no-pdf")
    assert "Sat" in shop.text("lines/branch/trains/2u02") or "Blue" in shop.text("lines/branch/trains/2u02")


def test_a_profile_is_found_in_any_letter_case(shop):
    speeds = [{"kmh": 120, "profiles": {"freight": 60}}]
    trains = [train(1, "Aston 8:00", "Cole 8:30", speed_profile="FREIGHT")]
    shop.line(speed_profiles={"Freight": "Freight trains"}, speeds=speeds, trains=trains).ok("build", "--no-pdf")
    assert {kmh for _, kmh in speeds_on(shop, "lines/test/trains/1")} == {60}
