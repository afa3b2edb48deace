import csv
import re

import pytest

from helpers import SHARED, needs_shared

SPEEDS = (
    "ligne,nom,pkd,pkf,v\n010,North,0,5,80\n010,North,5,9.0004,60\n020,Gap,0,2,40\n020,Gap,3,6,50\n030,Bare,0,1,30\n"
)
PLACES = "L;Gare;PK\n10;Aston;0\n10;Cole;9\n10;Nowhere;NULL\n20;A;0\n20;B;2\n20;C;3\n20;D;6\n30;Alone;0\n40;Lost;1\n"
CROSSINGS = "L;PK;Type\n10;001+200;k\n10;004+000;k\n20;002+500;k\n"
RECIPE = """
    tables:
      - {file: v.csv, kind: speeds, columns: {line: ligne, line_name: nom, from: pkd, to: pkf, kmh: v}}
      - {file: p.csv, kind: places, columns: {line: L, name: Gare, km: PK}, empty: [NULL]}
      - {file: c.csv, kind: crossings, columns: {line: L, km: PK, kind: Type}}
"""


def imported(shop, speeds=SPEEDS, places=PLACES, crossings=CROSSINGS, recipe=RECIPE):
    for name, text in (("v", speeds), ("p", places), ("c", crossings)):
        shop.write(f"data/{name}.csv", text)
    return shop.run("import", "network", shop.write("data/recipe.yml", recipe))


def left_out(shop):
    return list(csv.DictReader((shop.root / "import-report.csv").read_text("utf-8-sig").splitlines()))


def test_whole_lines_are_written_and_all_else_is_accounted_for(shop):
    output = imported(shop).output
    assert (list(shop.book.lines), shop.codes) == (["010", "020-2", "020"], [])
    assert "Lines: 4 = 2 taken + 2 left out" in output and "9.0004 is rounded to 9.000" in output
    assert {(x["line"], x["file"], x["row"]) for x in left_out(shop)} == {
        *(("030", "", ""), ("40", "", ""), ("030", "v.csv", "6"), ("20", "c.csv", "4")),
        *(("10", "p.csv", "4"), ("30", "p.csv", "9"), ("40", "p.csv", "10")),
    }


def test_a_row_that_the_check_refuses_is_left_out_and_the_line_is_kept(shop):
    imported(shop, speeds=SPEEDS + "010,North,9,12,fast\n")
    assert len(shop.book.lines["010"].speeds) == 2
    assert [x["row"] for x in left_out(shop) if "fast" in x["detail"]] == ["7"]


@pytest.mark.parametrize("row", ["1,2,slow", "1,2,", "1,#REF!,30", ",2,30"])
def test_a_line_is_not_written_without_a_limit_that_may_hold_on_it(shop, row):
    imported(shop, speeds=f"{SPEEDS}010,North,{row}\n")
    assert list(shop.book.lines) == ["020-2", "020"]
    assert [x["detail"] for x in left_out(shop) if (x["left out"], x["line"]) == ("line", "010")] == ["v.csv, row 7"]


def test_a_line_number_that_was_exported_as_a_decimal_is_the_same_line(shop):
    imported(shop, places=PLACES.replace("\n10;", "\n10.0;"))
    assert len(shop.book.lines["010"].stops) == 2


def test_newer_tables_change_only_the_news_and_keep_the_editors_work(shop):
    imported(shop)
    file = shop.root / "lines/010.yml"
    edited = file.read_text().replace("kmh: 80}", "kmh: 80, reason: curve}  # measured").replace("Aston", "Aston Quay")
    file.write_text(edited := edited + "signs: [{km: 1, kind: whistle}]\n")
    assert "0 new, 0 changed, 3 unchanged" in imported(shop).output and file.read_text() == edited
    imported(shop, SPEEDS.replace("0,5,80", "0,5,70"), crossings=CROSSINGS.replace("10;004+000;k\n", ""))
    assert file.read_text() == edited.replace("kmh: 80", "kmh: 70").replace("  - {km: 4.000, kind: k}\n", "")


def test_where_both_changed_a_value_the_editors_stays_and_is_reported(shop):
    imported(shop)
    (file := shop.root / "lines/010.yml").write_text(file.read_text().replace("kmh: 80", "kmh: 50"))
    assert "import-clash" in imported(shop, SPEEDS.replace("0,5,80", "0,5,70")).output
    assert "kmh: 50" in file.read_text()


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("Gare", "Gore", "no column 'Gore'"), ("kmh:", "kph2:", "unknown-column"), ("c.csv", "d.csv", "no file d.csv")],
)
def test_a_faulty_recipe_writes_nothing(shop, old, new, said):
    assert said in imported(shop, recipe=RECIPE.replace(old, new)).output
    assert not (shop.root / "lines").exists()


def test_a_recipe_is_proposed_from_the_headings(shop):
    proposed = shop.ok("import", "network", shop.write("v.csv", "code_ligne,pkd,pkd_arrondi,pkf,v_max\n1,0,0,1,80\n"))
    assert "kind: speeds\n    columns: {line: code_ligne, from: pkd, to: pkf, kmh: v_max}" in proposed


@pytest.mark.slow
@needs_shared
@pytest.mark.slow
def test_the_french_network_comes_in_and_passes_the_check(shop):
    output = shop.ok("import", "network", SHARED / "public-data/sncf/recipe.yml")
    lines = shop.book.lines.values()
    crossings = sum(len(line.crossings) for line in lines)
    assert len(lines) >= 320 and crossings >= 9500
    assert crossings + sum(row["file"] == "passages-a-niveau.csv" for row in left_out(shop)) == 17387
    assert re.search(rf"17387 = {crossings} taken", output)


@pytest.mark.slow
def test_a_crossing_without_a_kind_stays_and_prints_as_not_given(shop):
    output = imported(shop, crossings=CROSSINGS.replace("004+000;k", "004+000;")).output
    assert "prints as not given: 1 crossing" in output
    assert [crossing.kind for crossing in shop.book.lines["010"].crossings] == ["k", None]
    shop.ok("build", "--no-pdf")
    pages = [page.read_text("utf-8") for page in shop.site.glob("lines/010/**/index.html")]
    assert sum("protection not given" in page for page in pages) >= 2
    assert not any(re.search(r"\bNone\b(?! is)", page) for page in pages)
    shop.ok("export", "csv", "-o", shop.root / "csv")
    assert "2 unchanged" in shop.ok("import", "table", shop.root / "csv/010.crossings.csv")


def test_a_crossing_with_half_a_detection_section_stays(shop):
    recipe = RECIPE.replace("kind: Type}", "approach from: A, approach to: B}")
    assert "only one end" in imported(shop, crossings="L;PK;A;B\n10;4;3.5;\n", recipe=recipe).output
    assert len(shop.book.lines["010"].crossings) == 1


def test_a_newer_tables_rows_stand_in_running_order(shop):
    imported(shop)
    imported(shop, crossings=CROSSINGS + "10;002+000;k\n")
    assert re.findall(r"km: (\S+), kind", (shop.root / "lines/010.yml").read_text()) == ["1.200", "2.000", "4.000"]


@pytest.mark.parametrize(
    ("table", "kind", "columns"),
    [
        (
            "STRECKE_NR;KM_I;KM_L;BEZEICHNUNG;TECHN_SICHERUNG\n1;100120013;1,2 + 13;Bü 1.213;Schranken\n",
            "crossings",
            "line: STRECKE_NR, km: KM_L, kind: TECHN_SICHERUNG, name: BEZEICHNUNG",
        ),
        (
            "STRECKE_NR;KM_I;KM_L;BEZEICHNUNG;TYPE\n1;100120013;1,2 + 13;Astadt;X7\n",
            "places",
            "line: STRECKE_NR, km: KM_L, name: BEZEICHNUNG",
        ),
        ("ELR,Name,Mileage\nABC,Mill Lane LC,2m 43ch\n", "crossings", "line: ELR, km: Mileage, name: Name"),
        ("line,a,b,c\n1,0.0,4.25,80\n1,4.25,9.1,60\n", "speeds", "line: line, from: a, to: b, kmh: c"),
    ],
)
def test_a_recipe_goes_by_the_values_too(shop, table, kind, columns):
    assert f"kind: {kind}\n    columns: {{{columns}}}" in shop.ok("import", "network", shop.write("t.csv", table))
