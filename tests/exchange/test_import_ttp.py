"""Route tables become a line. Expected values are those of the documents and of the example lines."""

import csv
import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import SHARED, Workshop, needs_shared
from linebook.derive.brakes import requirements
from linebook.derive.route import route

LONG, SHORT = (SHARED / "reference" / f"ttp-{name}.txt" for name in ("jesenske-brezno", "studeny-potok"))
EXAMPLES = {LONG: "jesenske-brezno", SHORT: "studeny-potok-tatranska-lomnica"}

# An invented line. Km 3 to 5 exist twice.
SMALL = """\
Trať: Horná – Dolná
Rozchod|760 mm
Smer|Horná – Dolná
Začiatok trate: Horná|Koniec trate: Dolná
1|2|3|4|5|6|7
1 Horná|0,000|1|50|||
▲ 10 ‰|1,000|||||do km 1,520
PZS 2|2,500||||C-II.|ZHIÚ 2,100; k. Hor.; KHIÚ 2,900
Pískajte|4,000|||||
|5,000 =7,000||30|||priec
|6,500||50^|||
Lúka zast.|4,500|||||
1 Dolná|3,000|||||
Smer|Dolná – Horná
1|2|3|4|5|6|7
1|Dolná|3,000|1|50||
|Lúka zast.|4,500||||
||7,000||||
||=5,000||||
|PZS 2|2,500|||C-II.|ZHIÚ 2,900; k. Hor.; KHIÚ 2,100
|▼ 10 ‰|1,520||||do km 1,000
1|Horná|0,000||||
Tabuľka brzdiacich percent
Zábrzdná vzdialenosť 400 m
Režim brzdenia P
|20|50
0|10|22
10|12|32
""".replace("|", "\t")


def run(shop, source, *options, id_="test"):
    path = shop.write("in.txt", source.encode()) if isinstance(source, str) else source
    return shop.run("import", "ttp", path, "--id", id_, *options)


def imported(shop, source, *options, **keys):
    result = run(shop, source, *options, **keys)
    assert result.exit_code == 0, result.output
    return result.output


def sources(shop):
    return {path: path.read_text("utf-8") for path in sorted((shop.root / "lines").rglob("*.yml"))}


def errors(shop):
    return [problem.code for problem in shop.problems if problem.severity == "error"]


def settle(shop):
    for path, text in sources(shop).items():
        path.write_text(re.sub(r"(?m)^ *unsettled: .*\n", "", text), "utf-8")


def speeds(line, direction):
    return [(r.point.position, r.kmh, r.group_kmh, r.at_front) for r in route(line, direction) if r.kind == "speed"]


def test_a_km_that_exists_twice_gets_its_stretch_from_the_order_of_rows(shop):
    imported(shop, SMALL)
    line = shop.loaded
    assert [place.km.position for place in line.stops] == [0, 7500, 9000]
    assert [sign.km.position for sign in line.signs] == [4000]
    assert speeds(line, "forward") == [(0, 50, None, False), (5000, 30, None, False), (5500, 50, None, True)]
    assert speeds(line, "backward") == [(9000, 50, None, False)]
    assert str(line.crossings[0].monitored_at) == "Horná"


@pytest.mark.parametrize(
    ("old", "new", "safer", "lines"),
    [
        ("▼ 10", "▼ 15", "permille: 15", (7, 21)),
        ("▼ 10", "▲ 10", "permille: 10", (7, 21)),
        ("▼ 10", "▼ 0", "permille: 10", (7, 21)),
        ("do km 1,000", "do km 0,900", "from: 0.900", (7, 21)),
        ("\tPZS 2", "\tk", "kind: k", (8, 20)),
        ("KHIÚ 2,100", "KHIÚ 2,000", "from: 2.000", (8, 20)),
        ("\tLúka zast.\t4,500", "\tLúka zast.\t4,600", "km: 4.500/b", (12, 17)),
        ("=5,000", "=5,010", "to: 5.000", (10, 19)),
        ("\t▼ 10 ‰\t1,520\t\t\t\tdo km 1,000", "", "permille: 10", (7,)),
    ],
)
def test_a_contradiction_fails_the_check_until_it_is_settled(shop, old, new, safer, lines):
    report = imported(shop, SMALL.replace(old, new))
    text = "".join(sources(shop).values())
    assert safer in text
    assert all(f"(line {line})" in report and f"#   line {line}: " in text for line in lines)
    assert errors(shop) == ["unsettled"]
    settle(shop)
    assert errors(shop) == []


@pytest.mark.parametrize(
    "row", ["Vodný žeriav\t4,200", "k\t4,2OO", "k\t99,000", "\t4,200\t\t3O", "ZČP\t4,200", "▲ 10 ‰\t4,200"]
)
def test_an_unread_route_row_is_kept_and_holds_the_line_back(shop, row):
    report = imported(shop, SMALL.replace("Pískajte\t4,000", row))
    assert "in.txt:9:1: warning[unread-row]" in report
    assert f"# line 9: {' | '.join(row.replace(chr(9) * 2, chr(9)).strip().split(chr(9)))}" in "".join(
        sources(shop).values()
    )
    assert errors(shop) == ["unsettled"]


def test_nothing_is_overwritten_unasked(shop):
    assert "Would write" in imported(shop, SMALL, "--dry-run")
    assert not sources(shop) and not (shop.root / "content").exists()
    imported(shop, SMALL)
    before, changed = sources(shop), SMALL.replace("760", "750")
    assert run(shop, changed).exit_code == 1
    assert sources(shop) == before
    imported(shop, changed, "--force")
    assert shop.loaded.gauge == 750


def test_a_line_in_one_file_stays_one_file_in_a_book_with_errors(shop):
    shop.write("lines/test.yml", "name: [")
    assert run(shop, SMALL).exit_code == 1
    imported(shop, SMALL, "--force")
    assert len(sources(shop)) == 1 and errors(shop) == []


@pytest.mark.parametrize("id_", ["../up", "", "index", "dp", "Other"])
def test_an_unusable_id_is_wrong_usage(shop, id_):
    shop.article(1).line(id_="other")
    assert run(shop, SMALL, id_=id_).exit_code == 2


def test_an_equal_brake_table_is_reused_and_another_is_never_replaced(shop):
    imported(shop, SMALL)
    assert "p-400 (reused)" in imported(shop, SMALL, id_="same")
    imported(shop, SMALL.replace("12\t32", "12\t33"), "--force", id_="other")
    assert {id_: table.rows[10] for id_, table in shop.book.brake_tables.items()} == {
        "p-400": (12, 32),
        "p-400-other": (12, 33),
    }


@pytest.mark.parametrize("content", [b"", b"Dear Sir,\n", b"a,b\n1,2\n", b"PK\x03\x04junk", bytes(range(256))])
def test_a_foreign_file_gives_a_located_error(shop, content):
    result = run(shop, shop.write("in.txt", content))
    assert result.exit_code == 1 and re.search(r"in\.txt:\d+:\d+: error", result.output)
    assert not sources(shop)


@pytest.mark.slow
@needs_shared
def test_the_clean_document_builds_as_it_is(shop):
    report = imported(shop, SHORT)
    assert "0 contradictions, 0 unread rows" in report
    assert "no speed is given from km 8.968 to 8.859" in report
    shop.ok("build")
    assert shop.pdf().is_file()


@pytest.mark.slow
@needs_shared
def test_the_known_contradictions_are_found(shop):
    report = imported(shop, LONG)
    found = re.findall(r"contradiction.* is (.+) forward \(line (\d+)\) but (.+) backward \(line (\d+)\)", report)
    assert {(a.split("/")[0], int(m), b.split("/")[0], int(n)) for a, m, b, n in found} == {
        ("1.428", 33, "1.522", 680),
        ("1.522", 34, "1.549", 679),
        ("PZS 1Z", 32, "PZS 2Z", 683),
        ("C-II", 124, "C-III", 589),
        ("35.480", 129, "35.245", 585),
        ("20.524", 298, "20.526", 412),
        ("34.245", 126, "34.585", 586),
        ("30.028", 110, "30.025", 600),
        ("15", 134, "10", 555),
        ("25", 194, "15", 510),
        ("34.081", 207, "34.801", 496),
        ("45", 228, "50", 474),
        ("38.210", 199, "38.159", 506),
        ("Tisoveclý", 195, "Tisovecký", 511),
    }
    assert "0 unread rows" in report
    assert errors(shop) == ["unsettled"] * 14
    settle(shop)
    assert errors(shop) == []


def facts(line, tables):
    def each(entries, *keys):
        return sorted(str([getattr(v, "position", v) for v in (getattr(e, key) for key in keys)]) for e in entries)

    station = ("usable_length", "descent_from_start", "descent_from_end", "track_gradient", "falls_toward", "mhz")
    # The example settles the km of one crossing from the clearances, which the import does not weigh.
    crossings = [crossing for crossing in line.crossings if crossing.km.km not in (35245, 35480)]
    sections = [section for way in ("forward", "backward") for section in requirements(line, way, tables)]
    return {
        "places": each(line.places, "km", "kind", "halt", "code", "dispatcher", "marks", "radio", *station),
        "speeds": [speeds(line, "forward"), speeds(line, "backward")],
        "gradients": each(line.gradients, "low", "high", "permille"),
        "crossings": each(crossings, "km", "kind", "road", "locked"),
        "staff": sorted((c.km, str(c.monitored_at), str(c.operated_from)) for c in crossings),
        "approaches": each([crossing.approach for crossing in crossings if crossing.approach], "low", "high"),
        "signs": each(line.signs, "km", "direction", "kind", "repeater", "crossings"),
        "structures": each(line.structures, "low", "high", "kind", "tracks"),
        "clearances": sorted(str((sorted({c.km, c.end or c.km}), c.track, c.side, c.mm)) for c in line.clearances),
        "loads": each(line.load_classes, "low", "high", "load_class", "groups"),
        "lengths": each(line.train_lengths, "low", "high", "trains", "metres"),
        "braking": each(line.braking_distances, "low", "high", "metres"),
        "radio": each(line.radio, "low", "high"),
        "brakes": [(s.start, s.descent, s.ascent, [s.percentage(v, 0) for v in range(30, 90, 10)]) for s in sections],
        "tables": [(tables[id_].speeds, tables[id_].rows) for id_ in line.brakes.tables],
    }


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("path", EXAMPLES, ids=EXAMPLES.values())
def test_the_import_says_what_the_example_says(shop, example, path):
    imported(shop, path)
    settle(shop)
    found = facts(shop.loaded, shop.book.brake_tables)
    for key, expected in facts(example.lines[EXAMPLES[path]], example.brake_tables).items():
        assert found[key] == expected, key


def as_csv(rows):
    csv.writer(stream := io.StringIO(), delimiter=";").writerows(rows)
    return stream.getvalue().encode("utf-8-sig")


def as_xlsx(rows):
    book = pytest.importorskip("openpyxl").Workbook()
    for line, cells in enumerate(rows, 1):
        for column, text in enumerate(cells, 1):
            number = re.fullmatch(r"\d+(,\d+)?", text)
            cell = book.active.cell(line, column, float(text.replace(",", ".")) if number else text or None)
            cell.data_type = "n" if number or not text else "s"
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("path", EXAMPLES, ids=EXAMPLES.values())
@pytest.mark.parametrize(("name", "save"), [("in.csv", as_csv), ("in.xlsx", as_xlsx)], ids=["csv", "xlsx"])
def test_a_spreadsheet_without_markup_gives_the_same_line(shop, path, name, save):
    def data():
        return {path: re.sub(r"(?m)^ *#.*\n|\*\*", "", text) for path, text in sources(shop).items()}

    imported(shop, path)
    expected, plain = data(), re.sub(r"<table.*</table>|<[^>]*>|\*\*|#+ ", "", path.read_text("utf-8"))
    imported(shop, shop.write(name, save([line.split("\t") for line in plain.split("\n")])), "--force")
    assert data() == expected


JUNK = ["", "0", "3", "-", "=", "=1,000", "0,000", "99,999", "ZČP", "KT", "▲ 5 ‰", "(", "²", "a: b", "# x", "Smer", "*"]
EDITS = st.tuples(st.sampled_from("dsxcit"), st.floats(0, 0.999), st.integers(0, 7), st.sampled_from(JUNK))


@pytest.mark.slow
@pytest.mark.parametrize("source", [SMALL, *(pytest.param(p, marks=needs_shared) for p in EXAMPLES)], ids="abc")
@settings(max_examples=40)
@given(edits=st.lists(EDITS, min_size=1, max_size=12))
def test_a_damaged_document_gives_a_line_or_a_located_error(tmp_path_factory, source, edits):
    text = source if isinstance(source, str) else source.read_text("utf-8")
    rows = [line.split("\t") for line in text.split("\n")]
    for kind, where, column, junk in edits:
        at = int(where * len(rows))
        row = rows[at]
        rows[at : at + 1] = {
            "d": [[]],
            "s": [["", *row]],
            "x": [row, row],
            "c": [[*row[:column], junk, *row[column + 1 :]]],
            "i": [[*row[:column], junk, *row[column:]]],
            "t": [row[:column]],
        }[kind]
    shop = Workshop(tmp_path_factory.mktemp("fuzz"))
    result = run(shop, "\n".join(map("\t".join, rows)))
    if result.exit_code:
        assert result.exit_code == 1 and re.search(r"in\.txt:\d+:\d+: error", result.output)
    else:
        assert not {"syntax", "unknown-key", "wrong-shape", "km-off-line", "ambiguous-km"} & set(errors(shop))
