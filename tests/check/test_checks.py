import json
import re
import subprocess
import sys

import pytest

from helpers import ROOT

TABLE = {"title": "T", "speeds": [40, 60], "rows": {"0": [10, 30], "20": [25, 50], "40": [45]}}


def section(**keys):
    return {"brakes": {"sections": [{"from": "Aston", "to": "Cole", "descent": 15, "ascent": 0} | keys]}}


CASES = [
    ("crossing-outside-detection", {"crossings": [{"km": 3, "kind": "PZS", "approach": {"from": 1, "to": 2}}]}),
    ("same-spot", {"crossings": [{"km": 3, "kind": "PZS"}, {"km": "3+000", "kind": "PZM"}]}),
    ("same-spot", {"places": [{"name": "A", "km": 0}, {"name": "B", "km": 9}, {"name": "C", "km": 9}]}),
    ("speed-above-maximum", {"speeds": [{"kmh": 60}, {"from": 1, "to": 2, "kmh": 80}]}),
    ("implausible-speed", {"speeds": [{"kmh": 600}]}),
    ("implausible-speed", {"speeds": [{"kmh": 60}, {"from": 1, "to": 2, "kmh": 4}]}),
    ("implausible-gradient", {"gradients": [{"from": 1, "to": 2, "permille": -125}]}),
    ("brake-table-falls", section(percentages={"40": 50, "60": 45})),
    ("speed-without-brakes", section(table="t", descent=21)),
    ("below-general-table", section(table="t", percentages={"40": 25, "60": 49})),
    ("missing-whistle", {"crossings": [{"km": 3, "kind": "k"}], "signs": [{"km": 2.7, "kind": "whistle"}]}),
    ("missing-translation", {"manager": {"sk": "Správca"}}),
    ("missing-glyph", {"manager": "🚂"}),
]


@pytest.mark.parametrize(("code", "keys"), CASES)
def test_a_warning_is_given_and_can_be_waived(shop, code, keys):
    shop.write("content/brake-tables/t.yml", TABLE)
    assert [(p.code, p.severity) for p in shop.line(**keys).problems] == [(code, "warning")]
    assert (shop.run("check").exit_code, shop.run("check", "--strict").exit_code) == (0, 1)
    assert shop.line(**keys, waive={code: "It is so."}).codes == []


def test_a_waiver_holds_for_its_own_entry_only(shop):
    steep = [{"from": 1, "to": 2, "permille": 125, "waive": {"implausible-gradient": "Surveyed."}}]
    shop.line(gradients=[*steep, {"from": 2, "to": 3, "permille": 130}])
    assert [p.message[:3] for p in shop.problems] == ["130"]


def test_a_waiver_needs_a_reason_and_a_warning(shop):
    assert shop.line(waive={"same-spot": "Once so."}).codes == ["unused-waiver"]
    assert shop.line("waive: {same-spot: }").run("check").exit_code == 1


def test_a_steep_gradient_is_plausible_on_a_rack(shop):
    rack = [{"from": 1, "to": 2, "kind": "rack"}]
    assert shop.line(gradients=[{"from": 1, "to": 2, "permille": 125}], structures=rack).codes == []


def test_errors_cannot_be_waived(shop):
    assert shop.line(max_kmh=50, waive={"speed-above-maximum": "No."}).codes == ["speed-above-maximum"]
    assert shop.line(gradients=[{"from": 1, "to": 2, "permille": 5, "unsettled": "5 or 15?"}]).codes == ["unsettled"]


@pytest.mark.parametrize("rows", [{"0": [30, 10]}, {"0": [10, 30], "9": [10, 29]}, {"0": [10], "9": [20, 40]}])
def test_a_brake_table_that_falls(shop, rows):
    shop.line().write("content/brake-tables/t.yml", TABLE | {"rows": rows})
    assert shop.codes == ["brake-table-falls"]


@pytest.mark.slow
def test_the_example_has_no_warning(shop):
    assert shop.run("-f", ROOT, "check", "--strict").output == "No problems found.\n"


def test_every_code_is_in_the_manual():
    manual = (ROOT / "docs/checks.md").read_text("utf-8")
    stages = (ROOT / "build_tools/linebook" / stage for stage in ("read", "model", "derive", "check"))
    source = "".join(file.read_text("utf-8") for stage in stages for file in stage.rglob("*.py"))
    codes = re.findall(r'(?:Invalid\(\s*|(?:Problem|warning|refusal)\(\s*[^,]+,\s*)"([a-z-]+)",', source)
    assert len(codes) > 50
    assert {code for code in codes if f"`{code}`" not in manual} == set()


@pytest.mark.slow
def test_a_large_book_reports_the_problems_of_every_line(shop):
    for number in range(25):
        shop.line(id_=f"l{number:02}", speeds=[{"from": 0, "to": 8, "kmh": 60}])
    command = [sys.executable, "-m", "linebook", "check", "--format", "json"]
    found = json.loads(subprocess.run(command, cwd=shop.root, capture_output=True).stdout)
    assert [(each["file"], each["code"]) for each in found] == [(f"lines/l{n:02}.yml", "speed-gap") for n in range(25)]
