"""What the pages and sheets say of named timetables and of notices, before any script runs."""

import re

import pytest

from helpers import assert_links_lead_somewhere, assert_printable, branch, page_texts, train
from operating_year import CHARTER, NO_WATER, RELAYING, TRAINS, heritage, with_all_notices
from stand_in import page_words

pytestmark = pytest.mark.usefixtures("clock")


def words(pdf):
    return "\n".join(page_words(pdf)).replace("\u00a0", " ")


@pytest.mark.slow
def test_each_named_timetable_has_its_own_tables_and_graph(shop):
    one_day = train("1Z50", "Aston 14:00", "Cole 14:18", valid_from="2027-03-14", valid_to="2027-03-14")
    heritage(shop, trains=[*TRAINS, one_day]).ok("build", "--no-pdf")
    _, green, blue = re.split("(?:Green|Blue): Aston → Cole", shop.text("lines/test/timetable"))
    assert "11:00" in green and "10:00" not in green and "14:00" in green
    assert "10:00" in blue and "11:00" not in blue and "14:00" not in blue
    assert re.findall(r"<h2[^>]*>(\w+)", shop.html("lines/test/graph")) == ["Green", "Blue"]
    assert re.search(r"Runs: Green \(Sun; .*\), Blue \(Sat; ", shop.text("lines/test/trains/2u02"))
    assert "Runs: 14 Mar 2027 only" in shop.text("lines/test/trains/1z50")
    assert "not given" not in shop.text("lines/test/trains/1z50")
    assert re.search(r"1Z50 passes; Aston → Cole", shop.text("lines/test/places/byford"))


@pytest.mark.slow
def test_the_year_gives_each_date_its_letter_in_print(shop, stand_in):
    heritage(shop).ok("build")
    march = words(shop.pdf("test-timetable")).split("March 2027")[1].split("April 2027")[0]
    assert re.findall(r"(\d+) ([GB])", march) == [(str(n + m), "BG"[m]) for n in (6, 13, 20, 27) for m in (0, 1)]


@pytest.mark.slow
def test_a_duty_has_the_trains_that_run_together(shop, stand_in):
    heritage(shop, trains=[*TRAINS[:2], TRAINS[2] | {"calendar": "Blue"}])
    shop.write("content/runs/blue.yml", {"trains": ["2D01", "2U02"]})
    shop.ok("build")
    assert "10:00" in words(shop.pdf("blue")) and "11:00" not in words(shop.pdf("blue"))


@pytest.mark.slow
def test_a_time_after_midnight_is_listed_under_its_own_day(shop, stand_in):
    shop.line(trains=[train(1, "Aston 23:50", "Byford 0:03 0:05", "Cole 0:18", days="Mon-Fri")]).ok("build")
    assert re.search(r"0:03 \| 0:05 \| 1 \| Aston → Cole \| Tue–Sat", words(shop.pdf("test-timetable")))
    assert "Tue–Sat" in shop.text("lines/test/places/byford")


@pytest.mark.slow
def test_the_sheet_of_a_day_has_that_day_alone(shop, stand_in):
    with_all_notices(shop).ok("build", "--date", "2027-03-14")
    sunday = words(shop.pdf("test-day"))
    assert all(each in sunday for each in ("Green timetable", "11:00", "1Z50", "Charter", "No water"))
    assert not any(each in sunday for each in ("10:00", "Relaying", "No engine"))
    assert "meets 2U02" in words(shop.pdf("test-train-1z50"))
    assert "1Z50" not in words(shop.pdf("test-timetable"))
    assert_links_lead_somewhere(shop.site)

    shop.ok("build", "--date", "2027-03-20")
    saturday = words(shop.pdf("test-day"))
    assert all(each in saturday for each in ("Blue timetable", "closed", "cancelled Byford – Cole"))
    assert "1Z50" not in saturday and not shop.pdf("test-train-1z50").exists()


@pytest.mark.slow
def test_a_trains_bulletin_has_only_what_it_can_meet_on_its_days(shop, stand_in):
    limit = {"from": 1, "to": 2, "kmh": 20, "valid_from": "2027-03-15", "valid_to": "2027-03-19", "reason": "Weekdays"}
    heritage(shop, temporary=[limit], closures=[RELAYING]).ok("build")
    blue = words(shop.pdf("test-train-2d01-bulletin"))  # the earlier has the plain name
    assert "Relaying" in blue and "Weekdays" not in blue
    assert not shop.pdf("test-train-2d01_2-bulletin").exists()
    assert "Weekdays" in words(shop.pdf("test-bulletin"))


@pytest.mark.slow
def test_a_small_railway_gains_only_what_it_uses(shop):
    def pages():
        shop.ok("build", "--no-pdf")
        return {path.parent.relative_to(shop.site).as_posix() for path in shop.site.rglob("index.html")}

    shop.line()
    assert not {"day", "day/notices", "operating-notices"} & pages()
    assert "What runs today" not in shop.text("")
    shop.line(trains=[train(1, "Aston 8:00", "Cole 8:18")])
    assert {"day", "day/notices", "operating-notices"} & pages() == {"day"}
    assert "Calendar" not in shop.text("lines/test/timetable")


def test_a_notices_text_stays_text(shop):
    hostile = "<script>alert(1)</script> {{ 7 * 7 }}"
    shop.write("content/notices/odd.yml", {"title": hostile, "valid_from": "2027-03-01", "text": hostile})
    cancelled = {"train": "2U02", "dates": "2027-03-21", "reason": hostile}
    heritage(
        shop,
        specials=[CHARTER | {"note": hostile}],
        cancellations=[cancelled],
        closures=[RELAYING | {"reason": hostile}],
    )
    shop.ok("build", "--no-pdf")
    assert not any("<script>alert" in path.read_text("utf-8") for path in shop.site.rglob("*.html"))
    assert shop.text("day").count(hostile) >= 5


@pytest.mark.slow
@pytest.mark.slow
def test_the_sheets_of_the_year_are_printable_in_miles_and_a_second_language(shop):
    shop.options(units="british", languages=["de"])
    places = [{"name": name, "at": f"{miles}m 00ch"} for name, miles in (("Aston", 0), ("Byford", 2), ("Cole", 4))]
    with_all_notices(shop, chainage=[{"from": "0m 00ch", "to": "4m 00ch"}], places=places, speeds=[{"speed": 25}])
    shop.ok("notice", "--from", "2027-03-14")
    shop.ok("build", "--date", "2027-03-20", "--language", "de")
    for name in ("test-day", "test-timetable", "test-bulletin", "notice-1"):
        assert_printable(shop.pdf(name))
    notice = " ".join(page_texts(shop.pdf("notice-1")))
    assert "Betriebsmitteilung 1" in notice and "2m 00ch" in notice.replace("\u00a0", " ")


@pytest.mark.slow
def test_paper_tells_both_drivers_of_a_crossing_and_gives_a_special_its_restricted_speeds(shop, stand_in):
    limit = {"from": 1, "to": 2, "kmh": 50, "valid_from": "2027-03-13", "valid_to": "2027-03-15", "reason": "Bridge"}
    with_all_notices(shop, temporary=[limit]).ok("notice", "--from", "2027-03-14")
    shop.ok("build")
    assert "meets 2U02 (Byford)" in words(shop.pdf("test-train-2u02-bulletin"))
    assert "1Z50" not in words(shop.pdf("test-train-2d01-bulletin"))
    for sheet in ("test-train-1z50", "notice-1"):
        assert re.search(r"1\.000 \| 50 \| Temporary restriction", words(shop.pdf(sheet)))
    assert "cancelled Cole – Byford: Relaying ; runs Byford 12:10 → Aston 12:18" in words(shop.pdf("notice-1"))


@pytest.mark.slow
def test_a_works_train_says_where_it_goes(shop, stand_in):
    works = train("6K01", "Aston 8:00", "6.500 8:20 15:00", "Aston 15:20", dates="2027-03-19")
    heritage(shop, specials=[works]).ok("build", "--date", "2027-03-19")
    assert re.search("Aston → km 6.500.*km 6.500 → Aston", shop.text("lines/test/places/byford"))
    assert "To | km 6.500 8:20" in words(shop.pdf("test-day"))


@pytest.mark.slow
def test_a_through_train_that_ends_short_stands_as_cancelled_on_the_line_beyond(shop, stand_in):
    through = train(1, "Aston 8:00", "Byford 8:08 8:10", "Cole 8:18 8:20", "Eden 8:35")
    short = [{"train": 1, "dates": "2027-03-19", "from": "Byford"}, {"train": 1, "dates": "2027-03-20", "to": "Byford"}]
    branch(shop).line(trains=[through], cancellations=short).ok("build", "--date", "2027-03-19")
    assert "cancelled Byford – Eden" in words(shop.pdf("branch-day"))


@pytest.mark.slow
def test_notices_around_a_pending_amendment_draw_no_false_warning_and_leave_no_dead_link(shop, stand_in):
    heritage(shop).ok("release")
    heritage(shop, speeds=[{"kmh": 55}]).ok("release", "--date", "2027-03-15")
    assert with_all_notices(shop, speeds=[{"kmh": 55}]).problems == []

    shop.write("content/notices/water.yml", NO_WATER | {"valid_from": "2027-03-03", "valid_to": "2027-03-03"})
    heritage(shop, speeds=[{"kmh": 55}]).ok("build", "--no-pdf")
    assert_links_lead_somewhere(shop.site)


@pytest.mark.slow
def test_a_train_that_is_cancelled_until_after_midnight_stands_under_both_days(shop, stand_in):
    last = train(1, "Aston 23:45", "Byford 23:57 0:02", "Cole 0:20")
    shop.line(trains=[last], cancellations=[{"train": 1, "dates": "2027-03-13", "to": "Byford"}])
    shop.ok("build", "--date", "2027-03-13")
    assert re.search(r"23:45 \| 0:20 \| 1 .*cancelled Aston – Byford.*runs Byford 0:02", words(shop.pdf("test-day")))

    # The other way round, Sunday's staff at Cole would wait for it.
    shop.line(trains=[last], cancellations=[{"train": 1, "dates": "2027-03-13", "from": "Byford"}])
    shop.ok("build", "--date", "2027-03-14")
    assert "cancelled Byford – Cole" in words(shop.pdf("test-day"))


@pytest.mark.slow
def test_duties_with_the_same_numbers_are_told_apart_by_their_calendars(shop, stand_in):
    for name in ("Green", "Blue"):
        shop.write(f"content/runs/{name.lower()}.yml", {"trains": ["2D01", "2U02"], "calendar": name})
    heritage(shop).ok("build")
    assert "Trains 2D01, 2U02 (Green)" in words(shop.pdf("green"))
    assert "Trains 2D01, 2U02 (Blue)" in words(shop.pdf("blue"))


@pytest.mark.slow
def test_a_duty_has_no_part_for_brakes_where_its_lines_give_none(shop, stand_in):
    shop.write("content/runs/duty.yml", {"trains": ["2U02"]})
    heritage(shop).ok("build")
    assert "Brakes" not in words(shop.pdf("duty"))


@pytest.mark.slow
def test_a_place_names_the_calendars_of_a_train_that_comes_after_midnight(shop, stand_in):
    last = train("2D09", "Aston 23:50", "Cole 0:10", calendar=["Green", "Blue"])
    heritage(shop, trains=[*TRAINS, last]).ok("build")
    assert "night after Green, Blue" in words(shop.pdf("test-timetable")).split("Cole: Green")[1]


@pytest.mark.slow
def test_a_closure_may_be_open_to_a_special_that_runs_by_another_edition(shop, stand_in):
    heritage(shop).ok("release")
    heritage(shop, speeds=[{"kmh": 55}]).ok("release", "--date", "2027-03-17")
    works = train("6K01", "Byford 8:00", "Cole 8:20", dates="2027-03-18")
    closure = RELAYING | {"valid_from": "2027-03-15", "valid_to": "2027-03-19", "open_to": "6K01"}
    heritage(shop, speeds=[{"kmh": 55}], specials=[works], closures=[closure])
    assert "unknown-train" not in shop.run("check").output
    heritage(shop, speeds=[{"kmh": 55}], specials=[works], closures=[closure | {"open_to": "6K02"}])
    assert "unknown-train" in shop.run("check").output
