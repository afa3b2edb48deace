import csv
import shutil
from datetime import date, timedelta

import gtfs_guru
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import ROOT, SHARED, Workshop, linebook, needs_shared, train
from linebook.derive.timetable import timetable_of

CALTRAIN = SHARED / "public-data/gtfs-caltrain"
PLACES = [
    {"name": name, "km": km, "lat": 49 + km / 111, "lon": 19} for name, km in (("Aston", 0), ("Byford", 5), ("Cole", 9))
]
OPERATOR = {"name": "Test", "url": "https://example.org", "timezone": "Europe/Prague"}
VALIDITY = {"valid_from": "2027-01-01", "valid_to": "2027-01-31"}


def rows(name):
    return list(csv.DictReader((CALTRAIN / f"{name}.txt").read_text("utf-8-sig").splitlines()))


def summary(book, id_):
    timetable = timetable_of(book.lines[id_], book)
    return sorted(
        (
            run.number,
            [(str(c.place.name), c.arr, c.dep) for c in run.calls if c.stops],
            list(timetable.horizon.dates(run.days)),
        )
        for run in timetable.trains
    )


def test_the_examples_feed_is_valid(tmp_path):
    assert linebook("-f", ROOT, "export", "gtfs", "-o", tmp_path / "feed.zip").exit_code == 0
    assert [notice.code for notice in gtfs_guru.validate(str(tmp_path / "feed.zip")).errors()] == []


def test_what_a_feed_lacks_is_said_at_its_place(shop):
    output = (
        shop.line(trains=[train(1, "Aston 8:00", "Cole 8:10")]).run("export", "gtfs", "-o", shop.root / "a.zip").output
    )
    assert "lines/test.yml:5:5: error[gtfs]: a feed needs the coordinates of Aston" in output
    assert "Byford" not in output and "the operator" in output and "first and last day" in output


def exporting(shop):
    night = train(
        1, "Aston 23:50", "Byford 23:57:30 23:59", "Cole 0:05", days="Fri", also="2027-01-05", **{"except": "8.1.2027"}
    )
    shop.options(operator=OPERATOR)
    shop.line(places=PLACES, timetable=VALIDITY, trains=[night, train(2, "Cole 6:00", "Aston 6:15")])
    shop.ok("export", "gtfs", "-o", shop.root / "feed")
    return shop.root / "feed"


def test_a_feed_comes_back_as_it_went_and_overwrites_nothing_unasked(shop):
    feed, before = exporting(shop), summary(shop.book, "test")
    assert [day.day for day in before[0][2]] == [1, 5, 15, 22, 29]
    assert "--replace" in shop.run("import", "gtfs", feed, "--id", "test").output
    shop.ok("import", "gtfs", shutil.make_archive(feed, "zip", feed), "--id", "test", "--replace")
    assert summary(shop.book, "test") == before


@needs_shared
def test_caltrain_comes_in_with_every_rail_trip_its_times_and_its_days(shop):
    assert "144 rail trips became trains of cal; 44 bus" in shop.ok("import", "gtfs", CALTRAIN, "--id", "cal")
    assert shop.codes == ["missing"]
    shop.write("lines/cal/speeds.yml", {"speeds": [{"kmh": 127}]})
    names, calls, days = {row["stop_id"]: row["stop_name"] for row in rows("stops")}, {}, {}
    for row in sorted(rows("stop_times"), key=lambda row: int(row["stop_sequence"])):
        times = (
            sum(int(part) * 60 ** (2 - n) for n, part in enumerate(row[f"{k}_time"].split(":")))
            for k in ("arrival", "departure")
        )
        calls.setdefault(row["trip_id"], []).append((names[row["stop_id"]], *times))
    for row in rows("calendar"):
        first, last = date.fromisoformat(row["start_date"]), date.fromisoformat(row["end_date"])
        span = (first + timedelta(n) for n in range((last - first).days + 1))
        days[row["service_id"]] = {day for day in span if list(row.values())[1 + day.weekday()] == "1"}
    for row in rows("calendar_dates"):
        getattr(days[row["service_id"]], "add" if row["exception_type"] == "1" else "discard")(
            date.fromisoformat(row["date"])
        )
    rail = [row for row in rows("trips") if row["route_id"] != "TaSj-129"]
    wanted = sorted((row["trip_short_name"], calls[row["trip_id"]], sorted(days[row["service_id"]])) for row in rail)
    assert summary(shop.book, "cal") == wanted


@settings(max_examples=40)
@given(
    st.integers(0, 99), st.floats(0, 1), st.integers(0, 9), st.sampled_from(["", ",", '"', "\n", "x", "-1", "99", ":"])
)
def test_a_damaged_feed_gives_trains_or_a_message(tmp_path_factory, which, where, cut, junk):
    shop = Workshop(tmp_path_factory.mktemp("book"))
    files = sorted((feed := exporting(shop)).iterdir())
    text = (file := files[which % len(files)]).read_text()
    file.write_text(text[: (at := int(where * len(text)))] + junk + text[at + cut :])
    result = shop.run("import", "gtfs", feed, "--id", "new")
    assert (result.exit_code == 0) == (shop.root / "lines/new/trains.yml").exists()
    assert shop.run("check").exit_code in (0, 1)
