import csv
import re

import pytest

from helpers import SHARED, assert_printable, needs_shared, overlapping, page_texts
from linebook.derive.crossings import computed, critical_time
from linebook.draw.approaches import approaches_drawing
from linebook.words.language import Language

TRACK = {"number": 1, "direction": "forward", "edge": 4, "dv": 200, "LD": 800, "te": 20, "tf": 70}  # tk = 280 s
INPUTS = {"dp": 8, "ds": 22, "Vs": 3.6, "Vv": 20, "tr": 1, "tb1": 6, "tb2": 3, "tu": 20}  # tL = 60 s: 1000 m at 60 km/h


def crossing(shop, track=(), limit=60, inputs=(), **approach):
    table = (
        INPUTS
        | dict(inputs)
        | {
            "tracks": [TRACK | dict(track)],
            "approaches": [{"name": "A1", "direction": "forward", **approach}],
        }
    )
    return shop.line(speeds=[{"kmh": limit}], crossings=[{"id": "P1", "km": 4.004, "kind": "PZS", "table": table}])


@pytest.fixture
def blansko(example):
    return {each.crossing.id: each for each in computed(example.lines["blansko-rajec-jestrebi"])}


@pytest.mark.slow
@needs_shared
def test_the_printed_approaches_are_in_the_example_and_are_reproduced(blansko):
    rows = list(csv.DictReader((SHARED / "expected/crossing-approaches.csv").read_text().splitlines()))
    assert len(rows) == 44
    for row in rows:
        found = [
            run
            for run in blansko[row["crossing"]].approaches
            if (run.edge.km, run.lps) == (int(row["edge_km"].replace(".", "")), int(row["printed_Lps_m"] or 0) or None)
            and str(run.speeds.first) + "".join(f" ({at.km / 1000:.3f}) {kmh}" for at, kmh in run.speeds.changes)
            == row["speeds"]
        ]
        assert found, row
        assert found[0].computed_lp == pytest.approx(int(row["printed_Lp_m"]), rel=0.006), row
        assert found[0].whole_lp >= int(row["printed_Lp_m"]), row
        assert not row["printed_tzv_s"] or found[0].tzv <= int(row["printed_tzv_s"]), row
        assert not row["printed_tzv_s"] or abs(found[0].computed_tzv - int(row["printed_tzv_s"])) <= 1, row


@pytest.mark.slow
@needs_shared
def test_the_printed_times_are_reproduced(blansko):
    sheets = (SHARED / "reference/crossing-tables-blansko.txt").read_text("utf-8").split("TRAŤ: ")[1:]
    for sheet, each in zip(sheets, blansko.values(), strict=True):
        printed = {
            name: float(value.replace(",", ".")) for name, value in re.findall(r"(\w+) \[[ms]\] ([\d,]+)", sheet)
        }
        assert (float(each.dt), each.tv, each.tzz) == (printed["dT"], printed["tv"], printed["tzz"])
        assert float(each.tl) == pytest.approx(printed["tL"], abs=0.2)
        tk = [float(critical_time(track, each.table)) for track in each.table.tracks]
        assert tk * len(each.table.tracks[0].numbers) == pytest.approx(
            list(map(int, re.findall(r" 72 (\d+) \d+", sheet))), abs=1
        )


@pytest.mark.parametrize(
    ("track", "approach", "found"),
    [
        ({"tks": 280, "tA": 9, "tAs": 9}, {"start": 2.99}, []),
        ({}, {"start": 3}, [("near-limit", "warning")]),
        ({}, {"start": 3, "Lp": 1000}, []),
        ({}, {"start": 2.99, "Lp": 1012}, [("late-warning", "error")]),
        ({}, {"start": 3.007, "Lp": 990}, [("late-warning", "error")]),
        ({}, {"start": 2.5, "tzvs": 30, "tzv": 30}, []),
        ({}, {"start": 2.5, "tzvs": 25, "tzv": 20}, [("late-warning", "error")]),
        ({}, {"start": 2.5, "tzvs": 30}, [("near-limit", "warning")]),
        ({}, {"start": 3.005}, [("late-warning", "warning")]),
        ({}, {"start": 3.007}, [("late-warning", "error")]),
        ({}, {"start": 3.5, "tn": 30}, []),
        ({}, {"start": 2.5, "tzvs": 29}, []),
        ({}, {"start": 2.5, "tzvs": 31}, [("late-warning", "warning")]),
        ({}, {"start": 2.5, "tzvs": 32}, [("late-warning", "error")]),
        ({"tks": 279}, {"start": 2.9}, [("time-set-too-short", "warning")]),
        ({"tks": 270}, {"start": 2.9}, [("time-set-too-short", "error")]),
        ({"tA": 9, "tAs": 8}, {"start": 2.9}, [("time-set-too-short", "error")]),
        ({}, {}, [("missing", "error")]),
        ({"LD": None}, {"start": 3}, [("missing", "error")]),
        ({}, {"start": 5, "direction": "backward"}, [("missing", "error")]),
        ({}, {"start": 5}, [("outside-approach", "error")]),
        ({}, {"start": 3, "speeds": "40 (4,100) 60"}, [("outside-approach", "error")]),
        ({}, {"start": 3, "speeds": "40 (2.9) 60"}, [("outside-approach", "error")]),
        ({}, {"start": 3, "speeds": "40 60"}, [("bad-value", "error")]),
    ],
)
def test_a_warning_that_comes_too_late_is_found(shop, track, approach, found):
    crossing(shop, track, **approach)
    (file := shop.root / "lines/test.yml").write_text(file.read_text().replace('"LD": null, ', ""))
    assert [(each.code, each.severity) for each in shop.problems] == found


def test_a_raised_line_speed_is_told_which_crossing_is_late(shop):
    [problem] = crossing(shop, limit=80, start=3).problems  # 1000 m at 80 km/h take 45 s
    assert "crossing P1 warns 15.0 s too late on approach A1 at the line's 80 km/h" in problem.message


def test_the_export_holds_the_computed_values(shop):
    [table] = crossing(shop, start=2.5).exported()["lines"][0]["crossing_tables"]
    [approach] = table["approaches"]
    assert (table["id"], table["tL"], table["tracks"][0]["tk"], approach["Lp"], approach["tzv"]) == (
        "P1",
        60,
        280,
        1000,
        30,
    )


def test_the_sheets_say_what_they_are_and_the_route_table_leads_to_them(example_site, blansko, example):
    path = example_site / "pdf/blansko-rajec-jestrebi-crossings.pdf"
    assert all("no approved design" in page for page in page_texts(path))
    assert_printable(path, margin=5)
    assert 'href="../crossings/p6802/"' in (example_site / "lines/blansko-rajec-jestrebi/forward/index.html").read_text(
        "utf-8"
    )
    speech = Language("en", example.settings.root)
    assert not any(
        overlapping(approaches_drawing(each, speech, width)) for each in blansko.values() for width in (270, 510)
    )


@pytest.mark.parametrize(
    ("inputs", "codes"), [({"dz": 30, "Vt": 60}, []), ({"dz": 31}, 1), ({"dz": 3}, 1), ({"Vt": 50}, 1)]
)
def test_dz_lies_within_dt_and_no_approach_is_faster_than_vt(shop, inputs, codes):
    assert crossing(shop, inputs=inputs, start=2.5).codes == (codes and ["crossing-inputs"])


def test_a_sheet_names_its_author_and_exports_its_registered_km_in_km(shop):
    inputs = {"author": "Signalling office", "date": "2020-01-26", "approved_by": "Region", "registered_km": "4.006"}
    assert (
        crossing(shop, inputs=inputs, start=2.5).exported()["lines"][0]["crossing_tables"][0]["registered_km"] == 4.006
    )
    shop.ok("build", "--no-pdf")
    assert "Drawn up: Signalling office, 26 Jan 2020 · Approved: Region" in shop.text("lines/test/crossings/p1")
