"""Whatever is pending, all that is published for a day gives that day's figures."""

import json
import re
import threading
from datetime import date

import pytest

import linebook
from helpers import assert_links_lead_somewhere, branch, git, train
from linebook.derive.timetable import timetable_of
from stand_in import page_words

pytestmark = pytest.mark.usefixtures("stand_in", "clock")

JUNE = ("--date", "2027-06-01")
TABLE = {"title": "Mode P", "mode": "P", "speeds": [30, 60], "rows": {"10": [33, 55]}}
BRAKES = {"sections": [{"from": "Aston", "to": "Cole", "table": "p", "descent": 10, "ascent": 10}]}


def limit(start, end, kmh):
    return {"from": start, "to": end, "kmh": kmh}


def speeds_on(shop, day, *spots, line="test"):
    book = linebook.open_book(shop.root, day=date.fromisoformat(day), issued=True)
    return [book.line(line).speed_at(spot) for spot in spots]


def printed(shop, id_):
    return "\n".join(page_words(shop.pdf(id_)))


def everything_in(site):
    files = (path for path in site.rglob("*") if path.suffix in (".html", ".json", ".svg", ".pdf"))
    return {x: "\n".join(page_words(x)) if x.suffix == ".pdf" else x.read_text("utf-8") for x in files}


@pytest.mark.slow
def test_a_booklet_that_is_new_in_january_does_not_print_junes_speed(shop):
    branch(shop.line(trains=[train(1, "Aston 8:00", "Cole 8:30")])).ok("release")
    branch(shop, speeds=[{"kmh": 120}]).ok("release", *JUNE)
    shop.line(trains=[train(1, "Aston 8:00", "Eden 8:50")]).write("content/runs/r.yml", {"from": "Aston", "to": "Eden"})
    shop.ok("release", "--date", "2027-01-10")
    shop.ok("build", "--date", "2027-01-10")
    for text in (printed(shop, "r"), printed(shop, "test-timetable"), shop.text("lines/test/trains/1")):
        assert re.search(r"\b40\b", text) and "120" not in text
    assert "120" in printed(shop, "r-edition-1") and shop.codes == []
    assert_links_lead_somewhere(shop.site)


def test_a_withdrawal_takes_a_rise_out_of_every_booklet(shop):
    shop.write("content/runs/r.yml", {"from": "Aston", "to": "Byford"})
    shop.line(speeds=[{"kmh": 100}, limit(1, 2, 40), limit(6, 7, 70)]).ok("release")
    shop.line(speeds=[{"kmh": 100}, limit(1, 2, 90), limit(6, 7, 70)]).ok("release", *JUNE)
    shop.line(speeds=[{"kmh": 100}, limit(1, 2, 90), limit(6, 7, 30)]).ok("release", "--date", "2027-02-01")
    assert "r: amendment 1, for 2027-06-01, is withdrawn" in shop.ok("release", "--withdraw", "3")
    assert speeds_on(shop, "2027-06-02", 1.5, 6.5) == [40, 30]
    shop.ok("build", "--issued", "--date", "2027-06-02")
    assert all("1.000 | | 40 |" in printed(shop, id_) for id_ in ("test", "r"))


@pytest.mark.parametrize(
    ("january", "june", "now", "urgent"),
    [
        ([limit(2, 2.2, 60)], [limit(2, 4, 60)], [limit(2, 4, 20)], [100, 20, 20, 100]),
        ([limit(2, 4, 60)], [limit(2, 2.2, 60)], [limit(2, 2.2, 20)], [100, 20, 60, 100]),
        ([limit(2, 4, 60)], [limit(2, 4, 80)], [limit(2, 4, 80), limit(1, 2.2, 20)], [20, 20, 60, 100]),
        ([limit(2, 2.2, 40)], [limit(2, 2.2, 90)], [limit(2, 2.2, 90), limit(1, 4, 60)], [60, 40, 60, 100]),
        ([], [limit(2, 4, 60)], [limit(2, 4, 20)], [100, 20, 20, 100]),
    ],
)
def test_an_urgent_lowering_holds_on_each_metre_that_was_changed_and_on_no_other(shop, january, june, now, urgent):
    shop.line(speeds=[{"kmh": 100}, *january]).ok("release")
    shop.line(speeds=[{"kmh": 100}, *june]).ok("release", *JUNE)
    shop.line(speeds=[{"kmh": 100}, *now]).ok("release", "--date", "2027-01-05")
    assert speeds_on(shop, "2027-01-05", 1.5, 2.1, 3, 5) == urgent


def test_correcting_junes_rise_does_not_raise_januarys_speed(shop):
    shop.line(speeds=[{"kmh": 40}]).ok("release")
    shop.line(speeds=[{"kmh": 120}]).ok("release", *JUNE)
    result = shop.line(speeds=[{"kmh": 100}]).run("release")
    assert result.exit_code == 1 and "until then it would relax safety: Test line, towards Cole" in result.output
    assert speeds_on(shop, "2027-01-01", 1) == [40]


def test_an_urgent_speed_typed_in_junes_km_is_not_put_on_other_ground(shop):
    shop.line(speeds=[{"kmh": 100}, limit(3, 4, 60)]).ok("release")
    places = [{"name": "Aston", "km": 2}, {"name": "Byford", "km": 7}, {"name": "Cole", "km": 11}]
    reposted = {"chainage": [{"from": 2, "to": 11}], "places": places}
    shop.line(speeds=[{"kmh": 100}, limit(5, 6, 60)], **reposted).ok("release", *JUNE)
    result = shop.line(speeds=[{"kmh": 100}, limit(5, 6, 20)], **reposted).run("release")
    assert result.exit_code == 1 and "temporary restriction" in result.output


def test_brake_tables_and_vehicles_have_editions_too(shop):
    car = {"name": "Railcar", "mass": 40, "length": 20, "axles": 4, "braked_mass": 47}
    shop.write("content/brake-tables/p.yml", TABLE), shop.write("content/vehicles/car.yml", car)
    shop.line(brakes=BRAKES, trains=[train(1, "Aston 8:00", "Cole 8:30", vehicles="car")]).ok("release")
    shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"10": [22, 44]}})
    shop.ok("release", *JUNE)
    shop.write("content/vehicles/car.yml", car | {"braked_mass": 30})
    shop.ok("release", "--date", "2027-01-02")
    shop.ok("build", "--no-pdf", "--date", "2027-01-03")
    assert "10 33 55" in shop.text("brake-tables/p") and "10 22 44" in shop.text("brake-tables/from-2027-06-01/p")
    assert "30000" in shop.html("lines/test/brakes") and "47000" not in shop.html("lines/test/brakes")


def test_a_table_that_no_booklet_prints_is_released_and_withdrawn_by_its_day(shop):
    shop.write("content/brake-tables/p.yml", TABLE)
    shop.line().ok("release")
    shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"10": [22, 44]}})
    assert "It amends no booklet" in shop.ok("release", *JUNE)
    assert linebook.open_book(shop.root, day=date(2027, 6, 1), issued=True).brake_percentage("p", 10, 60) == 44
    shop.ok("release", "--withdraw", "2027-06-01")
    assert linebook.open_book(shop.root, day=date(2027, 6, 1), issued=True).brake_percentage("p", 10, 60) == 55


def test_only_limits_whose_changes_are_taken_and_not_which_booklets_are_amended(shop):
    shop.write("content/runs/r.yml", {"from": "Aston", "to": "Eden"})
    branch(shop.line()).ok("release")
    told = branch(shop.line(speeds=[{"kmh": 50}]), speeds=[{"kmh": 30}]).ok("release", "--only", "test")
    assert re.findall(r"(?m)^(\S+): amendment", told) == ["test", "r"] and "drafts of branch" in told
    assert speeds_on(shop, "2027-01-01", 1) + speeds_on(shop, "2027-01-01", 21, line="branch") == [50, 40]


@pytest.mark.slow
def test_a_coming_days_pages_are_whole_and_lead_to_each_other(shop):
    shop.line(trains=[train(1, "Aston 8:00", "Cole 8:30")]).ok("release")
    shop.line(trains=[train(1, "Aston 9:00", "Cole 9:30")], gauge=760).ok("release", *JUNE)
    shop.line(trains=[train(1, "Aston 10:00", "Cole 10:30")], gauge=1000).ok("build")
    overview = shop.html("lines/test/edition-1")
    assert 'class="lb-chip" href="forward/"' in overview and "../timetable-edition-1/timetable/" in overview
    assert 'href="../forward/"' not in overview  # not even in the navigation
    assert "9:00" in shop.text("lines/test/edition-1/places/aston")
    assert "8:00" in shop.text("lines/test/edition-0/places/aston")
    assert "9:00" in printed(shop, "test-timetable-edition-1") and shop.pdf("test-graph-a4-from-2027-06-01").exists()
    assert_links_lead_somewhere(shop.site)


@pytest.mark.slow
def test_a_line_stays_until_its_last_day_and_one_that_opens_later_says_so(shop):
    branch(shop.line()).ok("release")
    (shop.root / "lines/branch.yml").unlink()
    shop.line(id_="new", name="New line", places=[{"name": "Firth", "km": 0}, {"name": "Gale", "km": 9}])
    shop.ok("release", *JUNE)
    shop.ok("build", "--issued")
    assert "No longer in the book from 1 Jun 2027" in shop.text("lines/branch/forward")
    assert "First edition, from 1 Jun 2027" in shop.text("lines/new/forward")
    assert "New line As from 1 Jun 2027" in shop.text(".") and "Branch" not in shop.text("from-2027-06-01")
    assert_links_lead_somewhere(shop.site)
    shop.ok("build", "--issued", *JUNE)
    assert not (shop.site / "lines/branch").exists() and not shop.pdf("branch").exists()


@pytest.fixture
def drafts(shop):
    """Every kind of source has an unreleased 177 in it, and a restriction has to go out."""
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 9"><rect width="{}" height="5"/></svg>'
    shop.write("content/brake-tables/p.yml", TABLE), shop.write("content/regulations/dp/sign.svg", svg.format(3))
    shop.line(brakes=BRAKES, trains=[train(1, "Aston 8:00", "Cole 8:30")]).article(1, "Old. ![Sign](sign.svg)")
    shop.ok("release")
    shop.write("content/brake-tables/p.yml", TABLE | {"rows": {"10": [33, 177]}})
    shop.write("content/regulations/dp/sign.svg", svg.format(177))
    works = limit(1, 2, 20) | {"valid_from": "2027-01-01", "reason": "Broken rail"}
    shop.line(brakes=BRAKES, trains=[train(177, "Aston 8:00", "Cole 8:30")], gauge=1177, temporary=[works])
    return branch(shop, name="Line 177").article(1, "New 177. ![Sign](sign.svg)")


@pytest.mark.slow
def test_an_issued_build_has_the_restriction_and_no_unreleased_figure(drafts):
    assert "drafts" not in drafts.ok("build", "--issued")
    texts = {x: re.sub(r'(?s)<path .*?>|"[0-9a-f]{12,16}"', "", text) for x, text in everything_in(drafts.site).items()}
    assert [
        x.name for x, text in texts.items() if re.search(r"[ >\"\[,]1?177\b|DRAFT", text) and x.name != "offline.json"
    ] == []
    assert "Broken rail" in drafts.text("lines/test/forward") and "Broken rail" in printed(drafts, "test-bulletin")
    assert_links_lead_somewhere(drafts.site)
    drafts.ok("export", "csv", "--issued", "-o", tables := drafts.root / "csv")
    assert {"test.speeds.csv", "p.brake-table.csv"} <= {x.name for x in tables.iterdir()}
    assert "Broken rail" in (tables / "test.temporary.csv").read_text("utf-8")
    assert not any("177" in each.read_text("utf-8") for each in tables.glob("*.csv"))
    asked = ("brakes", "--table", "p", "--gradient", "10", "--speed", "60")
    assert "55 %" in drafts.ok(*asked, "--issued") and "DRAFT" in drafts.run(*asked).output
    assert "177" not in drafts.ok("export", "json", "--issued") and "177" in drafts.ok("export", "json")


@pytest.mark.slow
def test_in_a_plain_build_each_draft_figure_has_its_mark(drafts):
    assert "It holds drafts of branch, dp, p, test." in drafts.ok("build")
    for path, text in everything_in(drafts.site).items():
        if path.suffix == ".html" and re.search(r"\b1?177\b", re.sub("<[^>]*>", " ", text.partition("<article")[2])):
            assert "lb-draft-mark" in text, path
        if path.suffix == ".pdf" and re.search(r"\b1?177\b", text):
            assert "DRAFT" in text, path
    for _, pages in json.loads((drafts.site / "assets/search.json").read_text("utf-8")):
        assert all("DRAFT" in title for _, title, *rest in pages if "177" in str([title, rest]))
    listing = json.loads((drafts.site / "offline.json").read_text("utf-8"))
    kept = [*listing["kept"], *listing["brings"]["lines/test"], *listing["brings"]["lines/branch"]]
    assert "pdf/test-edition-0.pdf" in kept and not {"pdf/test.pdf", "pdf/branch.pdf"} & set(kept)
    assert_links_lead_somewhere(drafts.site)


def test_a_runs_booklet_is_a_draft_when_only_an_article_in_it_has_changed(shop):
    article = {"number": 1, "applies": "test", "text": "Sound the horn."}
    shop.write("content/runs/r.yml", {"from": "Aston", "to": "Cole"})
    shop.write("content/regulations/dp/book.yml", {"title": "Rules"})
    shop.write("content/regulations/dp/1.yml", article)
    shop.line().ok("release")
    shop.write("content/regulations/dp/1.yml", article | {"text": "Ring the bell."})
    shop.ok("build")
    assert "Ring the bell." in printed(shop, "r") and "DRAFT" in printed(shop, "r")
    assert "Sound the horn." in printed(shop, "r-edition-0")


def test_a_book_with_no_release_publishes_no_line_as_issued(shop):
    assert "Nothing has been released" in shop.line().ok("build", "--issued")
    assert not (shop.site / "lines").exists()
    assert "nothing of this book has been released" in shop.run("export", "json", "--issued").output


def test_a_program_releases_and_withdraws(shop):
    linebook.open_book(shop.line().root).release(approved_by="Head of operations")
    book = linebook.open_book(shop.line(speeds=[{"kmh": 50}]).root)
    [(booklet, amendment)] = book.release(date(2027, 6, 1), reference="5/27").issued
    assert (booklet, amendment.number, amendment.released_on, book.drafts) == ("test", 1, date(2027, 1, 1), [])
    assert [each.amendment.number for each in book.withdraw(1).withdrawn] == [1] and book.drafts == ["test"]


def test_two_threads_get_the_same_through_train(shop):
    book = branch(shop.line(trains=[train(1, "Aston 8:00", "Eden 8:50")])).book.but()
    gate, found = threading.Barrier(2), []

    def ask(line):
        gate.wait()
        found.append(timetable_of(book.lines[line], book).whole_trains[0])

    threads = [threading.Thread(target=ask, args=(line,)) for line in book.lines]
    [each.start() for each in threads], [each.join() for each in threads]
    assert found[0] is found[1]


def test_dropping_the_hours_ends_the_last_night_sooner_and_is_flagged(shop):
    works = limit(1, 2, 20) | {"valid_from": "2027-01-01", "valid_to": "2027-01-05", "reason": "Works"}
    shop.line(temporary=[works | {"hours": "22:00-05:00"}])
    git(shop.root, "init"), git(shop.root, "add", "."), git(shop.root, "commit", "-m", "Book")
    assert [x.relaxes_safety for x in linebook.open_book(shop.line(temporary=[works]).root).diff()] == [True]
    longer = works | {"valid_to": "2027-01-06"}
    assert [x.relaxes_safety for x in linebook.open_book(shop.line(temporary=[longer]).root).diff()] == [False]


def test_an_urgent_change_is_not_lost_under_km_that_are_pending(shop):
    """At January's km 8 to 9 a limit of 70 would change nothing, since the line has 60."""
    shop.line(speeds=[{"kmh": 60}, limit(6, 7, 50)]).ok("release")
    june = {
        "chainage": [{"from": 2, "to": 11}],
        "places": [{"name": "Aston", "km": 2}, {"name": "Byford", "km": 7}, {"name": "Cole", "km": 11}],
    }
    shop.line(speeds=[{"kmh": 60}, limit(8, 9, 50)], **june).ok("release", *JUNE)
    shop.line(speeds=[{"kmh": 60}, limit(8, 9, 70)], **june)
    refused = shop.run("release", "--date", "2027-01-10")
    assert refused.exit_code == 1 and "the line's km are others until then" in refused.output
    assert speeds_on(shop, "2027-01-10", 6.5, 8.5) == [50, 60]
