import csv
import datetime
import shutil
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sheets import sources
from sheets import workbook as workbook_of

from helpers import ROOT, SHARED, Workshop, needs_shared
from linebook.cli import tables
from linebook.exchange.sheets import read_rows
from linebook.exchange.tables.columns import KINDS, LISTS
from linebook.exchange.tables.headings import slot_of
from linebook.read.tree import parse
from linebook.write.changes import edit_list

FUZZ = settings(max_examples=150, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
TYPED = """\
# Kept by hand.
name:   Test line
chainage: [{from: 0, to: 9}]
places:
  # The terminus
  - name: Aston   # since 1890
    km: 0
    code: 0710
    note: &old {en: Old, sk: Stará}
    tracks:
      - {number: 1, length: 200}

  - {name: Byford, km: 4,385, short: 1.10,
     call_sign: 12:30, note: *old}  # a loop once
  - {Name: Cole, km: 9}
speeds:
- {from: Aston, to: 9, kmh: 60 km/h}
"""


def take(shop, content, *options, name="sheet.csv"):
    return shop.run("import", "table", shop.write(name, content), *options)


def taken(shop, content, *options, name="sheet.csv"):
    result = take(shop, content, *options, name=name)
    assert result.exit_code == 0, result.output
    return result.output


def workbook(**sheets):
    return workbook_of(sheets)


@pytest.mark.parametrize(
    "content",
    [
        "from,to,kmh,direction,reason\n1.5,2.25,40,backward,curve\n",
        "Traťové rýchlosti, 2027\n\nOD KM;DO KM;Rýchlosť (km/h);Smer;Dôvod\n;;\n1,5;2,25;40;späť;oblúk\n".encode(
            "cp1250"
        ),
        "km od\tkm do\trychlost [km/h]\tsmer\tduvod\n1+500\t2,250\t40 km/h\tZpět\toblouk\n".encode("utf-16"),
        "sep=|\nFrom (km)|To (km)|Speed|Direction|Reason\nkm||[km/h]\n1,5|2,25|40|Backward|Curve\n",
        workbook(
            Cover=[["Speeds"]],
            Data=[[], [None, "from", "to", "v", "dir", "reason"], [None, 1.5, 2.25, 40.0, "←", "curve"]],
        ),
    ],
    ids=["plain", "slovak", "czech", "declared", "xlsx"],
)
def test_every_form_of_a_sheet_gives_the_same_entry(shop, content):
    taken(shop.line(), content)
    entry = "  - {from: 1.500, to: 2.250, kmh: 40, direction: backward, reason: curve}\n"
    assert (shop.root / "lines/test.yml").read_text("utf-8").endswith(entry)


def test_headings_lead_back_to_their_columns():
    assert tuple(kind.name for kind in KINDS) == tables.KINDS
    for kind in KINDS:
        for column in kind.columns:
            assert {slot_of(kind, name).column for name in (column.key, *column.headings.split("|"))} == {column}


@pytest.mark.parametrize(
    ("newline", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r", "cp1250"), ("\r\n", "utf-16")]
)
def test_only_the_changed_values_change(shop, newline, encoding):
    path = shop.write("lines/test.yml", TYPED.replace("\n", newline).encode(encoding))
    said = taken(shop, "name;km;kind\nAston;0,000;stanica\nByford;4,4;zastávka\nDale;7;\n")
    wanted = TYPED.replace("4,385", "4.400").replace("*old}", "*old, kind: halt}")
    wanted = wanted.replace("  - {Name: Cole", "  - {name: Dale, km: 7.000}\n  - {Name: Cole")
    assert path.read_bytes() == wanted.replace("\n", newline).encode(encoding)
    assert "1 added, 1 changed, 1 unchanged, 1 kept" in said and "→ 4.400; kind station → halt" in said


def test_changing_an_anchor_leaves_its_aliases_their_value(shop):
    shop.write("lines/test.yml", TYPED)
    taken(shop, "name,km,note (sk)\nAston,0,Nová\n")
    assert [place.note.variants for place in shop.loaded.places[:2]] == [
        (("en", "Old"), ("sk", "Nová")),
        (("en", "Old"), ("sk", "Stará")),
    ]


def test_replace_removes_and_dry_run_only_shows(shop):
    shop.write("lines/test.yml", TYPED)
    before, sheet = sources(shop), "name,km\nAston,0\nCole,9\n"
    assert "\n-  - {name: Byford" in taken(shop, sheet, "--replace", "--dry-run") and sources(shop) == before
    assert "removed name: Byford" in taken(shop, sheet, "--replace")
    assert [len(place.tracks) for place in shop.loaded.places] == [1, 0]


def test_a_row_for_both_ways_is_not_the_entry_for_one_way(shop):
    shop.line(speeds=[{"kmh": 60}, {"from": 1, "to": 2, "kmh": 40, "direction": "forward"}])
    taken(shop, "from,to,kmh\n1,2,30\n")
    assert [(speed.kmh, speed.direction) for speed in shop.loaded.speeds[1:]] == [(40, "forward"), (30, "both")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("from,to,kmh\n1,2,40\n2,3,fast\n", "sheet.csv:3:3: error[bad-value]"),
        ("from,to,kmh\n1,12,40\n", "sheet.csv:2:2: error[km-off-line]"),
        ("from,to,kmh\n1,2,\n", "sheet.csv:2:3: error[missing]"),
        ("from,to,permille\n1,2,12,5\n", "sheet.csv:2:4: error[wrong-shape]"),
        ("km;mm\n1;2,000\n", "sheet.csv:2:2: error[bad-value]"),
        ("km,kind,approach from,approach to\n1,k,0.5,x1\n", "sheet.csv:2:4: error[unknown-place]"),
        ("from,to,kmh,permille\n1,2,40,5\n", "--kind speeds or --kind gradients"),
        ("from,to,Speed (mph)\n1,2,40\n", "'40 mph' is not"),
        ("name,km\nDale,1\nTotal,1\n", "sheet.csv:3:1: error[bad-value]"),
        ("from,to,speed\nkm,km,mph\n1,2,40\n", "sheet.csv:3:3: error[bad-value]"),
        ("name,km\nDale,1\nDale,2\n", "sheet.csv:3:1: error[duplicate-place]"),
        ('name,km\n"Dale,1\nEast,2\n', "sheet.csv:2:1: error[syntax]"),
        ("gradient,20,30,40\n0,6,,9\n", "sheet.csv:2:3: error[missing]"),
        ("gradient,30,20\n0,6,9\n", "sheet.csv:1:3: error[bad-value]"),
        (workbook(A=[["name", "km", "code"], ["Dale", 1, "=1+1"]]), "sheet.csv[A]:2:3: error[bad-value]"),
        (workbook(A=[["name", "km"], ["Dale", 1]], B=[["km", "kind"], [1, "k"]]), "--sheet 'A' (places) or 'B'"),
        (workbook(A=[["name", "km"]])[:900], "error[unreadable]"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "old .xls"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "binary",
)
def test_a_fault_is_located_and_nothing_is_written(shop, content, said):
    before = sources(shop.line())
    result = take(shop, content)
    assert result.exit_code == 1 and said in result.output, result.output
    assert sources(shop) == before


def test_unknown_columns_are_reported(shop):
    assert "sheet.csv:1:4: warning[unknown-column]" in taken(shop.line(), "from,to,‰,owner\n1,2,4,me\n")


def test_workbook_cells_read_as_they_were_seen(shop):
    path = shop.write("a.xlsx", workbook(A=[[100.1 - 100, 7.0, datetime.time(0, 12), datetime.date(2027, 4, 3)]]))
    assert read_rows(path, "a.xlsx", [])[0].cells == ["0.1", "7", "0:12", "2027-04-03"]


@pytest.mark.slow
def test_a_workbook_that_unpacks_too_far_is_refused(shop):
    with zipfile.ZipFile(shop.root / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(51 << 20))
    assert "error[limit]" in shop.line().run("import", "table", shop.root / "big.xlsx").output


def test_a_folder_line_gets_a_new_file_despite_errors_elsewhere(shop):
    shop.write("lines/other.yml", "name: [")
    shop.write("lines/test/line.yml", TYPED.replace("60 km/h", "fast"))
    assert take(shop, "from,to,‰\n1,2,-5\n").exit_code == 2
    taken(shop, "from,to,‰\n1,2,-5\n", "--id", "test")
    assert (
        shop.root / "lines/test/gradients.yml"
    ).read_text() == "gradients:\n  - {from: 1.000, to: 2.000, permille: -5}\n"


def test_a_line_starts_from_its_places(shop):
    assert "unknown-chainage" in take(shop, "name,km\nA,1\nB,5\nC,3\n", "--id", "test").output
    taken(shop, "Název;km\nCole;9\nAston;0,5\n", "--id", "test")
    assert [problem.message for problem in shop.problems] == ["'speeds' is missing"]
    taken(shop, "od;do;rychlost\nCole;Aston;50\n")
    assert shop.exported()["lines"][0]["length_m"] == 8500


def test_brake_rows_merge_only_under_the_same_speeds(shop):
    taken(shop, "Mode P\nmode;P\nSpád ‰;20;30\n0;6;9\n2,5;8;×\n", "--id", "p")
    taken(shop, "gradient,20,30\n0,7,9\n5,10\n", "--id", "p")
    wanted = "title: Mode P\nmode: P\nspeeds: [20, 30]\nrows:\n  0: [7, 9]\n  2.5: [8]\n  5: [10]\n"
    assert (shop.root / "content/brake-tables/p.yml").read_text() == wanted
    assert "--replace" in take(shop, "gradient,25,30\n0,7,9\n", "--id", "p").output


@needs_shared
def test_published_brake_tables_keep_every_cell(shop):
    for path in (SHARED / "public-data/cz-brake-tables").glob("*.csv"):
        shop.ok("import", "table", path, "--id", "t", "--replace")
        head, *rows = csv.reader(path.read_text().splitlines())
        table = shop.book.brake_tables["t"]
        assert list(table.speeds) == [int(cell) for cell in head[1:]]
        assert table.rows == {int(row[0]): tuple(int(cell) for cell in row[1:] if cell) for row in rows}


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "sk", "cs"])
def test_the_example_book_goes_out_and_comes_back(tmp_path, language):
    shop = Workshop(tmp_path)
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    for name in ("lines", "content"):
        shutil.copytree(ROOT / name, tmp_path / name)
    before, data = sources(shop), shop.exported()
    shop.ok("export", "csv", "-o", tmp_path / "out", "--language", language)
    sheets = sorted((tmp_path / "out").glob("*.csv"), key=lambda path: ("places" not in path.name, path.name))
    for sheet in sheets:
        assert "warning" not in shop.run("import", "table", sheet, "--replace").output
    assert sources(shop) == before
    shutil.rmtree(tmp_path / "content/brake-tables")
    for path in (tmp_path / "lines").rglob("*.yml"):
        for kind in LISTS:
            if entries := parse(text := path.read_text("utf-8"), "", []).get(kind.name):
                path.write_text(edit_list(text, path.name, kind.name, [None] * len(entries)), "utf-8")
    for sheet in sheets:
        shop.ok("import", "table", sheet)
    assert shop.exported() == data


def test_export_suits_excel_and_spares_edited_files(shop):
    places = [{"name": "=A1", "km": 0, "code": "0710", "marks": ["a,b"]}, {"name": "@B", "km": 9, "note": {"sk": "-x"}}]
    shop.line(places=places, gradients=[{"from": 1, "to": 2, "permille": -2.5}])
    export = ("export", "csv", "-o", shop.root / "out")
    shop.ok(*export)
    shop.ok(*export, "--language", "sk")
    path = shop.root / "out/test.places.csv"
    assert all(cell in path.read_text("utf-8") for cell in ("'=A1;", ";'0710;", "'@B;", "Poznámka (sk)", ";'-x;"))
    assert "No file changes" in shop.ok("import", "table", path)
    gradients = (shop.root / "out/test.gradients.csv").read_bytes()
    assert gradients.startswith(b"\xef\xbb\xbf") and b"\r\n1,000;2,000;-2,5;" in gradients
    path.write_text("mine")
    assert shop.run(*export).exit_code == 1 and path.read_text() == "mine"
    shop.ok(*export, "--force")


CELLS = st.sampled_from(
    ["", "0", "1", "4,385", "9", "40", "Aston", "Cole", "halt", "-", "{a: [b]}", "{km: 2}", "{name: }"]
)
HEADS = [
    "name;km;note;code",
    "name (sk);km;more",
    "from;to;kmh;marks",
    "km;kind;approach to;more",
    "km;mm;place",
    "‰;20;30",
]


@pytest.mark.slow
@FUZZ
@given(st.sampled_from(HEADS), st.lists(st.lists(CELLS | st.text(max_size=6), max_size=4), max_size=3), st.booleans())
def test_any_sheet_gives_a_result_or_a_located_error(shop, head, rows, replace):
    shop.write("lines/test.yml", TYPED)
    before, sheet = sources(shop), "\n".join([head, *map(";".join, rows)]).encode()
    result = take(shop, sheet, *["--replace"] * replace)
    if result.exit_code:
        assert result.exit_code == 1 and "sheet.csv:" in result.output and sources(shop) == before, result.output
    else:
        assert "No file changes" in taken(shop, sheet)


WORDS = st.text("ab1 ,:#?-'\"{[&*\\\n%é", min_size=1, max_size=5).map(str.strip).filter(bool)
VALUES = (
    st.none()
    | WORDS
    | st.lists(WORDS, min_size=1, max_size=2)
    | st.dictionaries(st.sampled_from(["en", "sk"]), WORDS, min_size=1)
)
SHAPES = [
    TYPED,
    TYPED.replace("\n", "\r\n"),
    "places: [&a {name: A, km: 1}, # one\n  {<<: *a, km: 2}, *a,]\nother: *a",
    "places:\n-\n  name: &n A\n  note: |\n    two\n    lines\n\n"
    "- km: 1\n  code:\n  note:\n    en: *n\n- name: B\n  note:\n  - x",
    '{"places": [{"name": "A", "km": 1}]}',
    "---\nplaces:  # none yet\nname: x\n...\n",
    "places: []",
    "# nothing",
]


@pytest.mark.slow
@FUZZ
@given(st.sampled_from(SHAPES), st.data())
def test_any_edit_of_a_list_reads_back(text, data):
    old = parse(text, "", []).get("places") or []
    changes = st.none() | st.dictionaries(st.sampled_from(["name", "km", "note", "code"]), VALUES)
    drawn = [(entry, data.draw(changes)) for entry in [*old, {}, {}]]
    new = [
        None if change is None else {k: v for k, v in (entry | change).items() if v} or None for entry, change in drawn
    ]
    read = parse(edit_list(text, "", "places", new), "", []).get("places") or []
    assert [{k: v for k, v in entry.items() if v} for entry in read] == [entry for entry in new if entry]


def test_a_sheet_of_km_kind_and_name_holds_crossings_if_its_name_says_so(shop):
    shop.line()
    shop.ok("import", "table", shop.write("level crossings.csv", "km;kind;name\n1,5;gates;Mill Lane\n"), "--id", "test")
    shop.ok("import", "table", shop.write("more.csv", "km;kind;name\n2,5;halt;Dale\n"), "--id", "test")
    assert [(x.km.position, x.kind, str(x.name)) for x in shop.loaded.crossings] == [(1500, "gates", "Mill Lane")]
    assert shop.loaded.place_named("Dale").kind == "halt"


def test_signals_at_one_km_on_two_running_lines_are_two(shop):
    sheet = shop.write("signals.csv", "km;kind;name;track\n2;block-signal;A;1\n2;block-signal;B;2\n")
    shop.line(tracks=2).ok("import", "table", sheet, "--id", "test")
    assert [(str(sign.name), sign.track) for sign in shop.loaded.signs] == [("A", "1"), ("B", "2")]
