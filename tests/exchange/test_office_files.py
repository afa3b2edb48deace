"""Workbooks, code pages and Word documents as they are really saved."""

import zipfile
from datetime import datetime

import docx
import openpyxl
import pytest
from docx.oxml import OxmlElement
from openpyxl.styles import Font

from helpers import SHARED, needs_shared


def workbook(shop, *rows, alter=lambda sheet: None):
    sheet = (book := openpyxl.Workbook()).active
    for row in rows:
        sheet.append(row)
    alter(sheet)
    book.save(path := shop.line(speeds=[{"kmh": 80}]).root / "t.xlsx")
    return shop.run("import", "table", path).output


def limits(shop):
    return [(each.low, each.kmh) for each in shop.loaded.speeds[1:]]


def test_a_merged_cell_holds_for_each_row_under_headings_of_two_rows(shop):
    def merge(sheet):
        for cells in ("A1:B1", "C1:C2", "C3:C4"):
            sheet.merge_cells(cells)

    workbook(shop, ["Position (m)", None, "Speed"], ["from", "to"], [1000, 1500, 30], [1500, 2000], alter=merge)
    assert limits(shop) == [(1000, 30), (1500, 30)]


def test_hidden_rows_are_taken_and_struck_ones_left_out_each_with_a_word(shop):
    def alter(sheet):
        sheet.row_dimensions[2].hidden = True
        for cell in sheet[3]:
            cell.font = Font(strike=True)

    output = workbook(shop, ["from", "to", "kmh"], [1, 2, 30], [3, 4, 40], alter=alter)
    assert "2:1: warning[hidden]" in output and "3:1: warning[struck-out]" in output
    assert limits(shop) == [(1000, 30)]


def test_a_cell_that_excel_made_a_date_is_reported(shop):
    assert "2:3: warning[excel-date]" in workbook(shop, ["km", "kind", "road"], [2, "k", datetime(2026, 2, 3)])


@pytest.mark.parametrize(
    ("name", "page", "language", "refused"),
    [
        ("София", "cp1251", "en", False),
        ("Hnúšťa", "cp1250", "en", False),
        ("Kořenov", "cp1250", "cs", False),
        ("Genève", "cp1252", "fr", False),
        ("Genève", "cp1252", "en", True),
        ("Tromsø Cañón", "cp1252", "en", True),
        ("Tromsø Genève", "cp1252", "en", True),  # as Czech, "Tromsř Genčve"
    ],
)
def test_a_name_is_read_right_or_not_at_all(shop, name, page, language, refused):
    shop.line().options(languages=[language])
    table = shop.write("t.csv", f"name;km\n{name};1\n".encode(page))
    result = shop.run("import", "table", table)
    assert (result.exit_code, f"--encoding {page}" in result.output) == (refused, refused)
    shop.ok("import", "table", table, "--encoding", page)
    assert [str(place.name) for place in shop.loaded.stops] == ["Aston", name, "Byford", "Cole"]


def test_a_table_has_its_own_headings_and_may_hold_signs_structures_or_trains(shop):
    shop.line()
    for text, options in (
        ("PK;Mnémo\n1,2345;PZM\n", ("--columns", "km: PK, kind: Mnémo")),
        ("km,kind\n2,whistle\n", ()),
        ("from,to,kind,name\n3,4,tunnel,Hill\n", ()),
        ("train,days,station,arrival,departure\n7.0,Sat,Aston,,8:00\n7,SAT,Byford,,8:09\n,,Cole,8:15,\n", ()),
    ):
        shop.ok("import", "table", shop.write("t.csv", text), *options)
    line = shop.loaded
    assert (line.crossings[0].km.km, line.signs[0].kind, line.structures[0].high) == (1235, "whistle", 4000)
    [train] = line.trains
    assert (train.number, [stop.dep or stop.arr for stop in train.stops]) == ("7", [28800, 29340, 29700])


def articles(shop, document):
    path = shop.root / "rules.docx"
    if document:
        document.save(path)
    output = shop.run("import", "rules", path, "--id", "r").output
    return [str(each.text).strip() for each in shop.book.regulations["r"].articles], output


def test_word_text_is_what_a_reader_sees(shop):
    paragraph = (document := docx.Document()).add_paragraph("1. At ")
    paragraph.add_run("40").font.strike = True
    paragraph.add_run("30 km/h, 50 ")
    paragraph.add_run("m").font.name = "Symbol"
    paragraph.add_run("m")
    paragraph.add_run("-2").font.superscript = True
    paragraph.add_run("\uf0e0").font.name = "Wingdings"
    paragraph.add_run("Draft").font.hidden = True
    texts, output = articles(shop, document)
    assert texts == ["At 30 km/h, 50 μm⁻²→"] and "left out: 40 Draft" in output


def test_a_moved_paragraph_is_numbered_only_where_it_went(shop):
    document = docx.Document()
    _, moved, _ = (document.add_paragraph(text, "List Number") for text in ("One.", "", "Two."))
    moved._p.get_or_add_pPr().append(mark := OxmlElement("w:rPr"))
    mark.append(OxmlElement("w:moveFrom"))
    assert articles(shop, document)[0] == ["One.", "Two."]


def test_the_strict_format_is_read(shop):
    (document := docx.Document()).add_paragraph("1. Stop.")
    document.save(usual := shop.root / "usual.docx")
    with zipfile.ZipFile(usual) as source, zipfile.ZipFile(shop.root / "rules.docx", "w") as strict:
        for name in source.namelist():
            data = source.read(name)
            for part in (b"wordprocessingml", b"officeDocument"):
                data = data.replace(b"schemas.openxmlformats.org/%s/2006" % part, b"purl.oclc.org/ooxml/%s" % part)
            strict.writestr(name, data)
    assert articles(shop, None)[0] == ["Stop."]


def test_a_table_without_a_heading_gets_none_and_own_articles_are_linked(shop):
    text = (
        "1. See article 2, and article 2 of the Railways Act.\n\n2. Keys:\n\nTo track 2\t1\tVk1\nTo track 3\t7\tVk2\n"
    )
    shop.ok("import", "rules", shop.write("r.txt", text), "--id", "r")
    assert str(shop.book.regulations["r"].articles[0].text).startswith("See [[2]], and article 2 of")
    shop.ok("build", "--no-pdf")
    assert "<thead" not in shop.html("regulations/r") and "<td>To track 2</td>" in shop.html("regulations/r")


@pytest.mark.slow
@needs_shared
def test_the_line_order_has_its_cover_amendments_subheadings_and_annexes(shop):
    output = shop.run("import", "rules", SHARED / "reference/line-order-tanvald-harrachov.txt", "--id", "t").output
    book, folder = shop.book, shop.root / "content/regulations/t"
    assert "0 warnings" in output or "No problems" in output
    assert str(book.regulations["t"].cover.valid_from) == "2006-10-15" and len(book.earlier["t"].amendments) == 5
    texts = {file.stem: file.read_text("utf-8") for file in folder.iterdir()}
    assert "### Nástupiště" in texts["052"] and "Příloha 2" not in texts["052"] and "[[17]]" in texts["018"]
    assert "Základní poloha: Směr" in texts["008"] and "SLUŽEBNÍ POTŘEBU" not in texts["annex-003"]
    assert ":360:1: warning[formula]" in shop.run("import", "rules", SHARED / "reference/rulebook-chz.txt").output
