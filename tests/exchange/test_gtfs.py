import csv
import shutil
from datetime import date, timedelta

import gtfs_guru
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import ROOT, SHARED, Workshop, branch, linebook, needs_shared, train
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


@pytest.mark.slow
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


@pytest.mark.slow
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


@pytest.mark.slow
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


STOPS = {"A": (49, 16), "B": (49.045, 16), "C": (49.09, 16), "D": (49.135, 16), "E": (49.09, 16.07)}
ON_THE_MAP = [{"name": x, "km": 5 * n, "lat": STOPS[x][0], "lon": 16} for n, x in enumerate("ABCD")]


def feed_of(shop, *trips, stops=STOPS, route_type=2):
    """A trip is like "A 8:00, B 8:06 8:08". A stop's name is the first letter of its id."""
    times = [
        f"t{n},{call[1]}:00,{call[-1]}:00,{call[0]},{index}"
        for n, trip in enumerate(trips)
        for index, call in enumerate(map(str.split, trip.split(",")))
    ]
    tables = {
        "stops": ["stop_id,stop_name,stop_lat,stop_lon", *(f"{x},{x[0]},{a},{b}" for x, (a, b) in stops.items())],
        "routes": ["route_id,route_short_name,route_type", f"R,Os,{route_type}"],
        "trips": ["route_id,service_id,trip_id,trip_short_name", *(f"R,S,t{n},{n + 1}" for n in range(len(trips)))],
        "stop_times": ["trip_id,arrival_time,departure_time,stop_id,stop_sequence", *times],
        "calendar_dates": ["service_id,date,exception_type", "S,20270104,1"],
    }
    for name, lines in tables.items():
        shop.write(f"feed/{name}.txt", "\n".join(lines))
    return shop.root / "feed"


def with_speeds(shop):
    for file in shop.root.glob("lines/*/line.yml"):
        (file.parent / "speeds.yml").write_text("speeds: [{kmh: 80}]")
    assert [each for each in shop.problems if each.severity == "error"] == []
    return sorted("".join(str(place.name) for place in line.stops) for line in shop.book.lines.values())


@pytest.mark.parametrize(
    ("trips", "lines"),
    [
        (["A 8:00, B 8:06, C 8:12, D 8:20", "A 9:00, B 9:06, E 9:16, D 9:26"], ["ABCD", "BED"]),
        (["A 8:00, B 8:06, C 8:12, D 8:20", "D 9:00, A 9:16"], ["ABCD"]),
        (["A 8:00, B 8:06, D 8:20", "A 9:00, C 9:12, D 9:20"], ["ABCD"]),
        (["A 8:00, B 8:06, C 8:12, E 8:18, A 8:32"], ["ABCEA"]),
        (["A 8:00, B 8:06, C 8:12 8:16, B 8:22, A 8:28"], ["ABC"]),
        (["A 8:00, B 8:06, C 8:12 8:15, D 8:21", "A 8:00, B 8:06, C 8:12 8:17, E 8:24"], ["ABCD", "CE"]),
        (["A 8:00, B 8:00, D 8:18"], ["ABD"]),
        (["A 8:00, B 8:06, C 8:12", "C 8:03, B 8:09, A 8:15"], ["ABC"]),
    ],
    ids=["two-ways", "express", "alternate", "ring", "turning", "portions", "same-minute", "double-track"],
)
def test_a_whole_feed_makes_a_line_of_each_branch_and_passes_the_check(shop, trips, lines):
    assert f"{len(trips)} rail trips became trains" in shop.ok("import", "gtfs", feed_of(shop, *trips))
    assert with_speeds(shop) == lines


def test_stations_are_told_apart_by_position_and_not_by_name(shop):
    stops = STOPS | {"A2": (49.2, 16), "B2": (49.0451, 16)}
    shop.ok("import", "gtfs", feed_of(shop, "A 8:00, B 8:06, A2 8:30", "A 9:00, B2 9:06", stops=stops))
    assert with_speeds(shop) == ["ABA (A2)"]


def test_a_train_that_goes_another_way_or_that_the_check_refuses_is_left_out_and_named(shop):
    shop.line(places=ON_THE_MAP, chainage=[{"from": 0, "to": 15}], speeds=[{"kmh": 80}])
    feed = feed_of(shop, "A 8:00, D 8:20", "D 9:00, E 9:11, A 9:25", "D 8:05, A 8:25")
    output = shop.ok("import", "gtfs", feed, "--id", "test")
    assert "2: it goes another way, by E" in output and "against each other" in output
    assert (shop.codes, len(shop.loaded.trains)) == ([], 1)


def test_another_route_type_is_taken_on_request(shop):
    feed = feed_of(shop, "A 8:00, B 8:06", route_type=0)
    assert "--route-type 0" in shop.run("import", "gtfs", feed).output
    assert "1 rail trips" in shop.ok("import", "gtfs", feed, "--route-type", 0)


def trips_in(feed):
    def table(name):
        return list(csv.DictReader((feed / f"{name}.txt").read_text("utf-8").splitlines()))

    stops, kinds = (
        {x[f"{k}_id"]: x[f"{k}_{v}"] for x in table(f"{k}s")} for k, v in (("stop", "name"), ("route", "short_name"))
    )
    columns = ("arrival_time", "departure_time", "pickup_type", "drop_off_type", "timepoint")
    return sorted(stops.values()), {
        (kinds[trip["route_id"]], trip["trip_short_name"]): [
            (stops[x["stop_id"]], *(x[each] for each in columns))
            for x in table("stop_times")
            if x["trip_id"] == trip["trip_id"]
        ]
        for trip in table("trips")
    }


def test_a_through_train_is_one_trip_and_survives_export_import_and_export(shop, tmp_path):
    through = train(1, "Aston 8:00", "Byford 8:07", "Cole 8:12 8:14", "Eden 8:26", kind="R")
    through["stops"][1] |= {"pick_up_only": True, "approximate": True}
    through["stops"][2] |= {"set_down_only": True}
    places = [{"name": "Cole", "km": 20}, {"name": "Eden", "km": 26, "lat": 49.1, "lon": 19.07}]
    shop.options(operator=OPERATOR)
    shop.line(places=PLACES, timetable=VALIDITY, trains=[through])
    branch(shop, places=places, timetable=VALIDITY, trains=[train(2, "Eden 9:00", "Cole 9:12", kind="Os")])
    shop.ok("export", "gtfs", "-o", first := tmp_path / "first")
    stations, trips = trips_in(first)
    assert stations == ["Aston", "Byford", "Cole", "Eden"]
    assert trips["R", "1"][1:3] == [
        ("Byford", "08:07:00", "08:07:00", "0", "1", "0"),
        ("Cole", "08:12:00", "08:14:00", "1", "0", "1"),
    ]
    assert [notice.code for notice in gtfs_guru.validate(str(first)).errors()] == []
    (other := Workshop(tmp_path / "other")).options(operator=OPERATOR)
    other.ok("import", "gtfs", first)
    with_speeds(other)
    other.ok("export", "gtfs", "-o", tmp_path / "second")
    assert trips_in(tmp_path / "second") == (stations, trips)
