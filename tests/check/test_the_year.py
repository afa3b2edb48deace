"""Which trains run on a day, and how specials, cancellations and closures are checked."""

from datetime import date

import pytest

from helpers import branch, train
from linebook import open_book
from operating_year import CHARTER, NO_ENGINE, RELAYING, SHORT, TIMETABLE, TRAINS, heritage, with_all_notices

pytestmark = pytest.mark.usefixtures("clock")


def running(shop, on, **options):
    trains = open_book(shop.root, **options).trains_on(on)
    return [f"{x.number} {x.first.place.name}-{x.last.place.name} {x.first.dep // 3600}" for x in trains]


def test_each_day_has_the_trains_of_its_calendar_with_its_notices(shop):
    with_all_notices(shop)
    assert shop.problems == []
    assert running(shop, "2027-03-12") == []
    assert running(shop, "2027-03-13") == ["2D01 Aston-Cole 10", "2U02 Cole-Aston 12"]
    assert running(shop, "2027-03-14") == ["2D01 Aston-Cole 11", "1Z50 Aston-Cole 12", "2U02 Cole-Aston 12"]
    assert running(shop, "2027-03-20") == ["2D01 Aston-Byford 10", "2U02 Byford-Aston 12"]
    assert running(shop, "2027-03-21") == []
    assert running(shop, "2027-03-14", day=date(2027, 9, 1)) == running(shop, "2027-03-14")


def test_a_book_opens_on_a_day_that_is_given_as_text(shop):
    with_all_notices(shop)
    assert running(shop, "2027-03-20", day="2027-03-20") == ["2D01 Aston-Byford 10", "2U02 Byford-Aston 12"]


def test_a_calendar_goes_with_a_trains_own_dates(shop):
    own = {"calendar": "blue", "except": "2027-06-12", "also": "2028-01-05"}
    heritage(shop, trains=[train(1, "Aston 10:00", "Cole 10:18", **own)])
    assert [bool(running(shop, x)) for x in ("2027-06-05", "2027-06-12", "2027-06-13", "2028-01-05")] == [1, 0, 0, 1]


def test_a_day_outside_the_validity_is_checked_too(shop):
    trains = [
        train(1, "Aston 8:00", "Byford 8:15", days="Sat", also="2028-12-26"),
        train(2, "Byford 8:05", "Aston 8:20", days="Sun", also="2028-12-26"),
    ]
    assert heritage(shop, trains=trains).codes == ["opposing-trains"]


def test_forms_means_the_train_of_the_same_day(shop):
    places = [{"name": "Aston", "km": 0}, {"name": "Cole", "km": 9, "tracks": [{"number": 1}, {"number": 2}]}]

    def on_track_one(entry, end):
        entry["stops"][end]["track"] = 1
        return entry

    trains = [
        on_track_one(train("2U02", "Cole 12:00", "Aston 12:15", days="Sun"), 0),
        on_track_one(train("2D01", "Aston 10:00", "Cole 10:15", days="Sat", forms="2U02"), -1),
        on_track_one(train("2U02", "Cole 10:30", "Aston 10:45", days="Sat"), 0),
        on_track_one(train("2D03", "Aston 11:00", "Cole 11:15", days="Sat"), -1),
    ]
    assert shop.line(places=places, trains=trains).codes == []


def test_trains_that_meet_where_no_tracks_are_given_draw_a_warning_only_if_others_have_them(shop):
    trains = [
        train(1, "Aston 10:00", "Byford 10:06 10:09", "Cole 10:15"),
        train(2, "Cole 10:00", "Byford 10:07 10:08", "Aston 10:15"),
    ]
    assert shop.line(trains=trains).codes == []
    places = [
        {"name": "Aston", "km": 0},
        {"name": "Byford", "km": 5},
        {"name": "Cole", "km": 9, "tracks": [{"number": 1}]},
    ]
    assert shop.line(trains=trains, places=places).codes == ["meet-without-room"]


@pytest.mark.parametrize(
    ("special", "codes"),
    [
        (train("1Z50", "Aston 12:05", "Cole 12:25", dates="2027-03-14"), ["opposing-trains"]),
        (train("1Z50", "Aston 12:05", "Cole 12:25", dates="2027-03-15"), []),
        (train("1Z50", "Aston 15:00", "Cole 15:05", dates="2027-03-15"), ["too-fast"]),
        (train("1Z50", "Aston 15:00", "Dale 15:25", dates="2027-03-15"), ["unknown-place"]),
        (train("2D01", "Aston 15:00", "Cole 15:20", dates="2027-03-14"), ["duplicate-number"]),
        (train("2D01", "Aston 11:02", "Cole 11:20", dates="2027-03-14", replaces="2d01"), []),
        (train("2D01", "Aston 15:00", "Cole 15:20", dates="2027-03-15", replaces="2D09"), ["unknown-train"]),
        (train("1Z50", "Aston 12:05", "Cole 12:25", dates="2026-03-15"), []),  # it is over
        (train("6K01", "Byford 8:00", "6.500 8:10 9:00", "Byford 9:10", dates="2027-03-14"), []),
        (train("6K01", "Byford 8:00", "6.500 8:10 11:30", "Byford 11:40", dates="2027-03-14"), ["opposing-trains"]),
    ],
)
def test_a_special_gets_the_checks_of_a_train_on_its_own_day(shop, special, codes):
    problems = heritage(shop, specials=[special]).problems
    found = {each.code for each in problems}
    assert found >= set(codes) and bool(found) == bool(codes)
    special_line = (shop.root / "lines/test.yml").read_text().split("\n").index("specials:") + 2
    assert {each.at.line for each in problems} <= {special_line}


def test_a_special_may_take_the_path_of_a_cancelled_train(shop):
    special = train("1Z50", "Aston 12:05", "Cole 12:25", dates="2027-03-21")
    assert heritage(shop, specials=[special], cancellations=[NO_ENGINE]).codes == []


@pytest.mark.parametrize(
    ("slip", "found"),
    [
        ({"train": "2D10"}, ("unknown-train", "error")),
        ({"dates": "2027-03-22"}, ("never-runs", "warning")),
        ({"from": "Cole", "to": "Aston"}, ("unknown-place", "error")),
    ],
)
def test_a_cancellation_that_cancels_nothing_is_reported(shop, slip, found):
    [problem] = heritage(shop, cancellations=[{"train": "2D01", "dates": "2027-03-21"} | slip]).problems
    assert (problem.code, problem.severity) == found


def test_a_train_through_a_closure_is_a_warning_unless_cancelled_there_or_admitted(shop):
    problems = heritage(shop, closures=[RELAYING]).problems
    assert [(each.code, each.severity) for each in problems] == [("through-closure", "warning")] * 2
    assert "2D01 is booked through this closure at 10:10, on 2027-03-20" in problems[0].message
    shop.ok("build", "--no-pdf")
    assert "booked through a closure" in shop.text("day")

    assert heritage(shop, closures=[RELAYING], cancellations=SHORT).codes == []
    assert heritage(shop, closures=[RELAYING | {"open_to": ["2d01", "2U02"]}]).codes == []
    shop.options(timezone="Europe/London")
    assert heritage(shop, closures=[RELAYING | {"hours": "10:30-11:30"}]).codes == []
    assert len(heritage(shop, closures=[RELAYING | {"hours": "11:00-13:00"}]).codes) == 1


def test_a_closure_finds_a_through_train_of_the_night_before(shop):
    shop.line(trains=[train(1, "Aston 23:45", "Cole 23:58 0:02", "Eden 0:20", days="Fri")])
    closure = {"from": "Dale", "to": "Eden", "valid_from": "2027-03-20", "valid_to": "2027-03-20"}
    [problem] = branch(shop, closures=[closure]).problems
    assert "on 2027-03-19" in problem.message and problem.at.file == "lines/branch.yml"
    assert branch(shop, closures=[closure | {"valid_from": "2027-03-19", "valid_to": "2027-03-19"}]).codes == []


def test_a_closure_of_one_running_line_makes_the_section_single(shop):
    double = {
        "tracks": [{"from": 0, "to": 9, "count": 2}],
        "trains": [train(1, "Byford 10:00", "Cole 10:08"), train(2, "Cole 10:02", "Byford 10:10")],
    }
    assert shop.line(**double).codes == []
    [problem] = shop.line(**double, closures=[RELAYING | {"from": 6, "to": 7, "track": 2}]).problems
    assert (problem.code, problem.severity) == ("opposing-trains", "warning")
    assert shop.line(**double, closures=[RELAYING | {"from": 1, "to": 2, "track": 2}]).codes == []


def test_no_speed_is_permitted_in_a_closure(shop):
    heritage(shop, closures=[RELAYING])
    speeds = [open_book(shop.root, day=date(2027, 3, day)).line("test").speed_at(6) for day in (19, 20, 21)]
    assert speeds == [60, None, 60]


@pytest.mark.slow
def test_notices_amend_nothing_and_go_with_the_timetable_of_their_own_day(shop, stand_in):
    heritage(shop).ok("release")
    later = [*TRAINS[:2], train("2U02", "Cole 15:00", "Byford 15:08 15:10", "Aston 15:18", calendar=["Green", "Blue"])]
    heritage(shop, trains=later).ok("release", "--date", "2027-06-01")

    def codes(day, hour):
        special = train("1Z50", f"Aston {hour}:05", f"Cole {hour}:25", dates=day)
        return heritage(shop, trains=later, specials=[special]).codes

    assert [codes("2027-03-14", 12), codes("2027-03-14", 15)] == [["opposing-trains"], []]
    assert [codes("2027-06-06", 12), codes("2027-06-06", 15)] == [[], ["opposing-trains"]]

    with_all_notices(shop, trains=later)
    assert open_book(shop.root).drafts == []
    assert "Nothing has changed" in shop.ok("release")
    assert running(shop, "2027-03-14", issued=True)[1:] == ["1Z50 Aston-Cole 12", "2U02 Cole-Aston 12"]
    assert running(shop, "2027-06-06", issued=True)[1:] == ["2U02 Cole-Aston 15"]


@pytest.mark.slow
def test_an_urgent_closure_is_published_with_its_warnings(shop, stand_in):
    heritage(shop).ok("release")
    heritage(shop, closures=[RELAYING], specials=[CHARTER | {"dates": "2027-03-20"}], timetable=TIMETABLE)
    assert set(shop.codes) == {"through-closure"}
    shop.ok("build", "--issued", "--no-pdf")
    assert "Line closed" in shop.text("lines/test/forward")
