"""What a form writes is what a careful person would have typed."""

import re
from io import BytesIO

import pytest
from PIL import Image

from editing import LINE, Editor, Page, words_of
from helpers import all_models, branch
from linebook.editor.entries import MODELS
from linebook.editor.fields import fields_of
from linebook.editor.words import _helps
from linebook.model.formats.regulations import Article


@pytest.mark.slow
def test_a_row_leads_to_its_form_and_a_save_to_its_page(desk, file):
    row = next(each for each in desk.open("/lines/test/forward/").tree.css("tr") if "2.000" in each.text())
    form = desk.open(row.css_first("a.lb-edit").attributes["href"])
    assert form.values()["kmh"] == "30"

    page = form.save(kmh="25 km/h")
    assert file.read_text() == LINE.replace("kmh: 30", "kmh: 25")
    assert page.address.startswith("/lines/test/forward/") and "2.000 25" in page.text


def test_a_new_speed_stands_in_running_order_and_leaves_the_comments_with_their_entries(desk, file):
    desk.form("speeds/+").save({"from": "1,200", "to": "1.5", "kmh": 45})
    assert file.read_text() == LINE.replace("  # weak", "  - {from: 1.200, to: 1.5, kmh: 45}\n  # weak")


def test_a_list_is_a_table_in_running_order_with_copy_and_delete(desk, file):
    file.write_text(LINE.replace("7.000, to: 7.500", "1.000, to: 1.500"))
    table = desk.open("/_edit/list?doc=lines/test&path=speeds")
    assert [words_of(each) for each in table.tree.css("tbody td:nth-child(2)")] == ["0", "1.000", "2.000"]
    table.follow("Copy", 2).save({"from": "3.000", "to": "3.100"})
    desk.open("/_edit/list?doc=lines/test&path=speeds").press("Delete", nth=2)
    assert "- {from: 3.000, to: 3.100, kmh: 30}" in file.read_text()
    assert "2.300" not in file.read_text() and "weak bridge" not in file.read_text()


def test_a_restriction_takes_one_form_from_the_first_screen_on_the_line_that_is_chosen(shop, file):
    branch(shop)
    typed = {"_doc": "lines/test", "from": "Byford", "to": 6, "kmh": 20, "valid_from": "2027-01-01"}
    page = Editor(shop).open("/").follow("New restriction").save(typed | {"reason.en": "Slip: #2, <b>wet</b>"})
    added = 'temporary:\n  - {from: Byford, to: 6, kmh: 20, valid_from: 2027-01-01, reason: "Slip: #2, <b>wet</b>"}\n'
    assert file.read_text().replace("\n\n", "\n") == LINE.replace("\n\n", "\n") + added
    assert "<b>wet</b>" in page.text and "<b>wet" not in page.html


@pytest.mark.slow
def test_what_is_typed_freely_is_written_in_the_usual_spelling(desk, file):
    desk.form("temporary/+").save({"from": "byford", "to": "6,5", "kmh": "20km/h", "valid_from": "1. 3. 2027"})
    desk.form("trains/0").save({"stops.1.arr": "8.11", "stops.1.dep": "0813", "days": "[Sat, Sun]"})
    written = "{from: Byford, to: 6.5, kmh: 20, valid_from: 2027-03-01}", "arr: 8:11, dep: 8:13", "days: [Sat, Sun]"
    assert [each for each in written if each not in file.read_text()] == []


def test_a_restriction_needs_no_reason(desk):
    page = desk.form("temporary/+").save({"from": 3, "to": 4, "kmh": 20, "valid_from": "2027-01-01"})
    assert "until further notice" in page.text and "further notice;" not in page.text


@pytest.mark.slow
def test_the_other_daily_jobs(desk, shop):
    home = desk.open("/")
    home.follow("New cancellation").press("tick:2027-01-09").save(train="1")
    closure = {"from": "Byford", "to": "Cole", "valid_from": "2027-01-09 7:00", "valid_to": "2027-01-09 9:00"}
    home.follow("New closure").save(closure)
    stops = {"stops.0.at": "Aston", "stops.0.dep": "10:00", "stops.1.at": "Byford", "stops.1.arr": "10:10"}
    page = home.follow("New special").save(stops, number="3", dates="2027-01-09")
    assert page.address.startswith("/day/")
    home.follow("New notice").save({"title.en": "Leaf fall", "text.en": "Brake early.", "valid_from": "2027-01-02"})

    line = shop.loaded
    assert [len(each) for each in (line.cancellations, line.closures, line.specials, line.specials[0].stops)] == [
        1,
        1,
        1,
        2,
    ]
    assert list(shop.book.notices) == ["leaf-fall"] and shop.codes == ["no-timezone"]


def test_a_slip_shows_at_its_field_with_its_remedy_and_nothing_is_saved(desk, file):
    page = desk.form("trains/0").press("Save", {"stops.1.at": "Byfrod"})
    assert page.status == 422 and "Byford" in page.slips("stops.1.at")
    assert page.values()["stops.1.at"] == "Byfrod" and file.read_text() == LINE

    page = desk.form("temporary/+").press("Save", {"from": 1, "to": 12, "kmh": 20, "valid_from": "2027-01-01"})
    assert "Error" in page.slips("to") and not page.slips("from")
    assert "missing" in desk.form("temporary/+").press("Save", kmh=20).slips("valid_from")


@pytest.mark.slow
def test_a_warning_is_read_first_and_can_be_waived_with_a_reason(desk, shop):
    page = desk.form("speeds/1").press("Save", kmh=300)
    (waive,) = {each.attributes["value"] for each in page.tree.css('[value^="waive:"]')}
    assert page.status == 422 and shop.codes == []
    code = waive.removeprefix("waive:")
    assert "Warning" in page.press(waive).text  # not without a reason
    page.press(waive, {f"_why.{code}": "Timed on a trial run"}).save()
    assert shop.codes == [] and shop.loaded.speeds[1].waive == {code: "Timed on a trial run"}


@pytest.mark.slow
def test_the_same_train_an_hour_later_is_one_step_and_has_its_graph(desk, file):
    form = desk.form("trains/0").follow("An hour later")
    assert form.tree.css_first("#side svg")
    form.save()
    assert file.read_text() == LINE + LINE[LINE.index("  - number") :].replace("8:", "9:").replace("r: 1", "r: 3")


def test_a_conflict_shows_before_the_train_is_saved(desk):
    stops = {"stops.0.at": "Byford", "stops.0.dep": "8:01", "stops.1.at": "Aston", "stops.1.arr": "8:11"}
    page = desk.form("trains/+").press("add:stops", stops | {"number": "2"})
    assert "Aston" in words_of(page.tree.css_first(".problem")) and page.tree.css_first("#side svg")


@pytest.mark.slow
def test_running_days_are_ticked_on_a_calendar(desk, file):
    # 2027-01-02 is a Saturday, and the 4th a Monday.
    form = desk.form("trains/0").press("weekday:5").press("weekday:6").press("tick:2027-01-02").press("tick:2027-01-04")
    ticked = [each.attributes["aria-label"] for each in form.tree.css('td [aria-pressed="true"]')]
    assert ticked[:3] == ["2027-01-01", "2027-01-02", "2027-01-05"]
    form.save()
    assert all(each in file.read_text() for each in ("days: Mon-Fri", "also: 2027-01-02", "except: 2027-01-04"))


@pytest.mark.slow
def test_rows_from_a_spreadsheet_go_through_the_import(desk, file):
    paste = desk.open("/_edit/list?doc=lines/test&path=crossings").follow("Paste from a spreadsheet")
    shown = paste.press(
        "Show what it would change", rows="km\tkind\tnote\r\n1,250\tPZM\tMill Lane\r\n6,100\tPZM\tFarm\r\n"
    )
    assert file.read_text() == LINE
    table = shown.save()
    assert "Mill Lane" in table.text and "Farm" in table.text and file.read_text().startswith(LINE)


@pytest.mark.slow
def test_a_line_a_regulation_and_an_article_start_from_nothing(shop, clock):
    desk = Editor(shop)
    places = {"places.0.name.en": "Dale", "places.0.km": 0, "places.1.name.en": "Eden", "places.1.km": 4}
    line = {"name.en": "Dale – Eden", "chainage.0.from": 0, "chainage.0.to": 4, "speeds.0.kmh": 40}
    desk.open("/_edit/").follow("New line").save(line | places)
    desk.open("/_edit/").follow("New regulation").save({"title.en": "Rule book"})

    form = desk.open("/_edit/").follow("Rule book").follow("New article")
    assert "[[dale-eden:km Eden]]" in form.html
    Image.new("L", (40, 20)).save(picture := BytesIO(), "PNG")
    typed = {"number": "7", "text.en": "Stop at [[dale-eden:km Eden]].\r\n\r\n**Whistle.**"}
    upload = {"_do": "picture", "_picture": (BytesIO(picture.getvalue()), "../Stop board.PNG")}
    form = Page(desk.client, desk.client.post("/_edit/form", data=form.values().to_dict() | typed | upload))
    assert words_of(form.tree.css_first("#side strong")) == "Whistle."
    assert re.search(r"Stop at .*4\.000", form.save().text)

    assert (shop.root / "content/regulations/rule-book/007.yml").read_text() == (
        "number: 7\ntext: |\n  Stop at [[dale-eden:km Eden]].\n\n  **Whistle.**\n\n  ![stop-board](stop-board.png)\n"
    )
    assert shop.codes == []


def test_a_line_in_miles_is_asked_for_its_own_units(shop, clock):
    shop.options(units="british")
    shop.write(
        "lines/test.yml",
        "name: A\nchainage: [{from: 0m 0ch, to: 5m 0ch}]\nspeeds:\n  - {speed: 25}\n"
        "places: [{name: Aston, at: 0m 0ch}, {name: Cole, at: 5m 0ch}]\n",
    )
    form = Editor(shop).form("speeds/+")
    assert "Speed mph" in form.text
    form.save({"from": "1m 10ch", "to": "1m 30ch", "kmh": 10})
    assert "  - {from: 1m 10ch, to: 1m 30ch, speed: 10}\n" in (shop.root / "lines/test.yml").read_text()


def test_a_form_speaks_the_books_language_and_keeps_the_other(shop, file):
    shop.write(
        "mkdocs.yml",
        {
            "site_name": "A",
            "docs_dir": "content",
            "theme": {"name": "material", "language": "sk"},
            "plugins": [{"linebook": {"languages": "en"}}],
        },
    )
    file.write_text(LINE.replace("kmh: 30}", "kmh: 30, note: {sk: Most, en: Bridge}}"))
    form = Editor(shop).form("speeds/1")
    assert "Rýchlosť" in form.text and "The limit" not in form.text
    form.press("save", {"note.sk": "Slabý most"})
    assert "note: {sk: Slabý most, en: Bridge}" in file.read_text("utf-8")


@pytest.mark.parametrize("language", ["sk", "cs", "de"])
def test_no_translated_help_is_of_a_text_that_has_since_changed(language):
    helps = {field.help for model in all_models((*MODELS.values(), Article)) for field in fields_of(model)}
    assert len(_helps(language)) > 300 and set(_helps(language)) - helps == set()


def test_a_new_lines_slips_show_at_their_fields(desk):
    form = desk.open("/_edit/").follow("New line").press("Save", {"name.en": "Dale – Eden"})
    assert form.slips("chainage") == "Error “Km posts” is missing fill in “Km posts”"

    places = {"places.0.name.en": "Dale", "places.0.km": 0, "places.1.name.en": "Eden", "places.1.km": 40}
    form = form.press("Save", places | {"chainage.0.from": 0, "chainage.0.to": 4, "speeds.0.kmh": 40})
    assert "not on the line" in form.slips("places.1.km") and "other entries" not in form.text


def test_a_remedy_calls_a_field_by_its_label(desk):
    page = desk.form("temporary/+").press("Save", {"from": 1, "valid_from": "2027-01-01", "kmh": 20})
    assert "“From” stands alone give both “From” and “To”" in page.text


def test_a_slip_in_another_entry_links_to_that_entry(desk, file):
    whole = "  - {train: 1, dates: 2027-01-08}\n"
    part = "  - {train: 1, dates: 2027-01-09, from: Aston, to: Byford}\n"
    file.write_text(f"{LINE}cancellations:\n{whole}{part}")
    # Without its first stop the train is a line shorter, and all below it moves up.
    page = desk.form("trains/0").press("remove:stops.0", {"stops.1.arr": ""})
    link = page.tree.css_first("#elsewhere a").attributes["href"]
    assert desk.open(link).values()["_path"] == "cancellations/1"


def test_a_choice_that_is_left_empty_says_what_that_means(desk):
    assert words_of(desk.form("temporary/+").tree.css_first("#direction option")) == "(both directions)"


def test_a_new_list_and_its_km_are_written_like_the_rest_of_the_file(desk, file):
    line = LINE.replace("chainage: [{from: 0, to: 9}]", "chainage: [{from: 0.000, to: 9.000}]")
    file.write_text(line)
    desk.form("temporary/+").save({"from": "3,2", "to": 4, "kmh": 20, "valid_from": "2027-01-01"})
    assert file.read_text() == line + "\ntemporary:\n  - {from: 3.200, to: 4.000, kmh: 20, valid_from: 2027-01-01}\n"


@pytest.mark.slow
def test_a_new_regulations_page_leads_to_its_first_article(desk):
    page = desk.open("/_edit/").follow("New regulation").save({"title.en": "Rule book"})
    assert page.follow("New article").values()["number"] == "1"
