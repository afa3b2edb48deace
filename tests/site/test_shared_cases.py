"""The scripts decide some things by the clock, and read some from the keyboard. Each must agree with Python."""

import json
import random
import shutil
import subprocess
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import playwright
import pytest

import linebook
from helpers import train
from linebook.days.railway import railway_of
from linebook.derive.calendar import runs_on
from linebook.derive.timetable import timetable_of
from linebook.documents.catalogue import Catalogue
from linebook.documents.restrictions import when
from linebook.documents.timetable.today import running_days
from linebook.editions.history import periods
from linebook.model.values.measures import gradient_in
from linebook.model.values.posts import parse_post
from linebook.model.values.scalars import as_thousands, number
from linebook.model.values.units import SYSTEMS
from linebook.problems import Invalid

# Playwright brings a Node of its own, so these tests need no more than the others.
NODE = shutil.which("node") or shutil.which("node", path=Path(playwright.__file__).parent / "driver")
POSTS = """33.9|33,9|33.900|33.9 km|33.9km|km 33.9|KM. 33,9|33.9/b|33.9 / B|33.9 km/b|33|33, 9|−0.250|-0,5|26.0+120
|26,0 + 20|26+120|26+1200|26+12|-26+120|-26.0+20|33.9001|33.9000|33.|.9|km|1e3
|2m 43ch|2M43CH|2 m 43 ch|2m|43ch|2m 9.5ch
|2m 09½ch|2m 80ch|2 miles, 43 chains|-0m 10ch|10.65|10|MP 12.4|mp12,45|12.4 mi|12.4567
|2m 43ch/b|2m 43|0m 0.01ch|7m 12ch|3m 00ch
|2m 09 1/2ch|2m ½ch|2m 09¼ch/b|12¼|12 3/4|MP 12½|12¾m|12½ miles/b|½|1/2|-0¼|2m 200yd|2m 09ch 11yds|2m 09ch 22yd|200yd"""


def in_scripts(module, name, cases):
    calls = json.dumps([[module, name, case] for case in cases])
    driver = Path(__file__).with_name("shared_cases.js")
    return json.loads(subprocess.run([NODE, driver], input=calls, text=True, capture_output=True, check=True).stdout)


def or_none(read, *values):
    try:
        return read(*values)
    except Invalid:
        return None


def wall(time):
    return time.replace(tzinfo=UTC).timestamp() * 1000


def way_of(shop, direction="forward", day=date(2027, 1, 15)):
    pages = Catalogue(linebook.open_book(shop.root, day=day).data).document("line/test").pages()
    return next(page for page in pages if page.page.endswith(direction)).blocks[0].way


@pytest.mark.parametrize("units", SYSTEMS.values(), ids=SYSTEMS)
def test_a_post_is_read_as_in_the_sources(units):
    typed = POSTS.replace("\n", "").split("|")
    wanted = [or_none(parse_post, each, units) for each in typed]
    wanted = [
        x and {"metres": x[0], "base": getattr(x[0], "base", None), "stretch": x[1] and x[1].lower()} for x in wanted
    ]
    assert dict(zip(typed, in_scripts("typed", "readPost", [[x, units.posts] for x in typed]), strict=True)) == dict(
        zip(typed, wanted, strict=True)
    )


@pytest.mark.slow
def test_a_post_lies_where_the_chainage_puts_it(shop):
    stretches = [{"from": 25, "to": "26.0+150"}, {"from": 26.1, "to": 28}, {"from": 29, "to": 27}]
    places = [{"name": "Aston", "km": 25}, {"name": "Cole", "km": "27.000/c"}]
    way = way_of(shop.line(chainage=stretches, places=places, speeds=[{"kmh": 60}]))
    # 26.0+120 is 1,120 m from the start. 26.120 is 20 m past the overlength's end, which is at 1,150 m.
    wanted = {"26.0+120": [1120], "26.120": [1170], "26.050": [1050], "27.5": [2550, 4550], "27.5/c": [4550], "30": []}
    posts = in_scripts("typed", "readPost", [[each, "km"] for each in wanted])
    assert in_scripts("speeds", "positionsOf", [[way, post] for post in posts]) == list(wanted.values())
    assert in_scripts("speeds", "postAt", [[way, at, "en"] for at in (1120, 1170, 4550)]) == [
        "26.0+120",
        "26.12",
        "27.5",
    ]


def test_a_number_is_read_as_in_the_sources_and_one_that_could_be_two_is_not():
    typed = [
        "120",
        "45,5",
        "45.5 t",
        "45t",
        "1 200",
        "1,200",
        "1.200",
        "0.200",
        "1200.125",
        "45.1250",
        "12x",
        "−3",
        "1 2",
        "32¼ t",
        "32 1/2",
        "¾",
        "3.5½",
    ]
    wanted = [None if as_thousands(each) else or_none(number, each, "t") for each in typed]
    found = in_scripts("typed", "readNumber", [[each, ["t"]] for each in typed])
    assert found == [each if each is None else float(each) for each in wanted]
    assert found[5] is None


@pytest.mark.parametrize("unit", ["permille", "ratio", "percent"])
def test_a_gradient_is_read_as_in_the_sources(unit):
    typed = [
        "level",
        "Level",
        "0",
        "14 ‰",
        "-14‰",
        "1 in 75",
        "-1 in 75",
        "1:75",
        "1 in 75 falling",
        "1 in -75",
        "1.5 %",
        "14",
    ]
    wanted = {each: float(value) for each in typed if (value := or_none(gradient_in, each, unit)) is not None}
    assert in_scripts("typed", "readGradient", [[each, unit] for each in wanted]) == pytest.approx(
        list(wanted.values())
    )


@pytest.mark.slow
def test_a_restriction_holds_when_python_says_so(shop):
    times = [
        {"valid_from": "2027-03-02"},
        {"valid_from": "2027-03-02 22:00", "valid_to": "2027-03-04 05:30"},
        {"valid_from": "2027-03-02", "valid_to": "2027-03-04", "hours": "22:00-05:00"},
        {"valid_from": "2027-03-02 12:00", "valid_to": "2027-03-04", "hours": "09:00-24:00"},
    ]
    restrictions = shop.line(temporary=[{"from": 1, "to": 2, "kmh": 20, **each} for each in times]).loaded.temporary
    starts = [datetime(2027, 3, 1) + timedelta(minutes=30 * n) for n in range(240)]
    cases = [(x, start, start + timedelta(minutes=long)) for x in restrictions for start in starts for long in (1, 200)]
    found = in_scripts("clock", "holdsBetween", [[when(x), wall(start), wall(end)] for x, start, end in cases])
    assert found == [each.holds_between(start, end) for each, start, end in cases]

    now = [(x, start) for x, start, end in cases if end - start == timedelta(minutes=1)]
    instants = [
        ["Europe/Prague", when(x), t.replace(tzinfo=ZoneInfo("Europe/Prague")).timestamp() * 1000] for x, t in now
    ]
    states = in_scripts("clock", "state", instants)
    assert [each == "in-force" for each in states] == [x.holds_between(t, t + timedelta(minutes=1)) for x, t in now]


def test_a_train_runs_when_python_says_so(shop):
    days = [
        {},
        {"days": "Mon-Fri", "except": ["2027-03-08 to 2027-03-10"], "also": ["2027-03-13"]},
        {"days": "Sat", "valid_from": "2027-03-10", "valid_to": "2027-03-20"},
        {"calendar": "Blue"},
        {"calendar": ["Blue", "Red"], "except": "2027-03-14", "also": "2027-03-30"},
    ]
    trains = [train(2 * n + 1, f"Aston {n + 8}:00", f"Cole {n + 8}:30", **keys) for n, keys in enumerate(days)]
    calendars = [{"name": "Blue", "days": "Sun"}, {"name": "Red", "days": "none", "also": "2027-03-01 to 2027-03-04"}]
    period = {"valid_from": "2027-03-03", "valid_to": "2027-03-28", "calendars": calendars}
    book = shop.line(trains=trains, timetable=period).book
    wholes = timetable_of(book.lines["test"], book).whole_trains
    cases = [(whole, date(2027, 3, day)) for whole in wholes for day in range(1, 32)]
    found = in_scripts("clock", "runsOn", [[running_days(whole), str(day)] for whole, day in cases])
    assert found == [runs_on(whole.train, whole.home, day) for whole, day in cases]


@pytest.mark.slow
def test_the_edition_in_force_is_pythons(shop, stand_in, clock):
    for kmh, day in ((60, "2027-01-01"), (50, "2027-02-01"), (40, "2027-02-10")):
        shop.line(speeds=[{"kmh": kmh}]).ok("release", "--date", day)
    railway = railway_of(shop.book)
    editions = periods([each.effective for each in railway.releases])
    days = [date(2026, 12, 30) + timedelta(n) for n in range(50)]
    found = in_scripts("clock", "standing", [[each, str(day)] for day in days for each in editions])
    assert [n % 3 for n, state in enumerate(found) if state == "in-force"] == [railway.index_on(day) for day in days]


@pytest.mark.slow
@pytest.mark.parametrize("direction", ["forward", "backward"])
def test_the_speed_that_is_looked_up_is_pythons_for_each_profile_and_running_line(shop, direction):
    chance = random.Random(direction)

    def somewhere(**keys):
        start, end = sorted(chance.sample(range(90), 2))
        return {"from": start / 10, "to": end / 10, **keys, **chance.choice([{}, {"track": 1}, {"track": 2}])}

    speeds = [somewhere(kmh=100 - 10 * n, profiles={"T": 130 - 10 * n, "F": 70 - 5 * n}) for n in range(5)]
    days = [{"valid_from": "2027-01-01"}, {"valid_from": "2027-02-01"}, {"valid_from": "2027-01-01"}]
    shop.line(
        tracks=[{"from": 0, "to": 7, "count": 2}, {"from": 7, "to": 9, "count": 1}],
        speed_profiles={"T": "Tilting", "F": "Freight"},
        speeds=[{"kmh": 120, "profiles": {"T": 160, "F": 90}}, *speeds],
        temporary=[somewhere(kmh=45 - 5 * n, **each) for n, each in enumerate(days)],
    )
    way = way_of(shop, direction)
    for day in (date(2027, 1, 15), date(2027, 2, 15)):
        line = linebook.open_book(shop.root, day=day).line("test")
        cases = [(at, x, track) for at in range(50, 9000, 250) for x in ("", "T", "F") for track in ("", "1", "2")]
        noon = wall(datetime(day.year, day.month, day.day, 12))
        whose = [({"profile": x, "tracks": [[0, 9000, track]] if track else []}, at) for at, x, track in cases]
        found = in_scripts("speeds", "speedAt", [[way, own, at, noon] for own, at in whose])
        assert found == [
            str(line.speed_at(at / 1000, direction, profile=x or None, track=y or None)) for at, x, y in cases
        ]
