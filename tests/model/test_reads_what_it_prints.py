"""Whatever linebook prints can be typed back in, and so can a country's own notations."""

from datetime import date, timedelta
from decimal import Decimal
from itertools import combinations

import pytest
from babel.dates import format_date
from hypothesis import given
from hypothesis import strategies as st

from helpers import ROOT, train
from linebook import open_book
from linebook.documents.timetable.days import DayWords
from linebook.model.values.clock import parse_time
from linebook.model.values.dates import read_date, split_dates
from linebook.model.values.measures import gradient_in
from linebook.model.values.moments import parse_moment
from linebook.model.values.posts import parse_post
from linebook.model.values.scalars import number, parse_date
from linebook.model.values.units import SYSTEMS
from linebook.model.values.weekdays import weekdays_in
from linebook.problems import Invalid
from linebook.read.text import tidy
from linebook.words.language import Language

LANGUAGES = {code: Language(code, ROOT) for code in ("en", "sk", "cs", "de")}
YEAR = [date(2027, 1, 1) + timedelta(n) for n in range(0, 365, 4)]
BRITISH = SYSTEMS["british"]


def day_words(code):
    return DayWords(LANGUAGES[code])


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_printed_date_is_read_in_any_book(code):
    language = LANGUAGES[code]
    for day in YEAR:
        printed = [language.date(day), day_words(code).with_weekday(day), format_date(day, "full", language.locale)]
        assert [parse_date(each) for each in printed] == [day] * 3
        assert str(parse_moment(f"{language.date(day)}, 22:00")) == f"{day} 22:00"


@pytest.mark.parametrize("code", ["en-US", "fr", "es", "it", "nl", "pl", "hu", "sv", "pt", "hr", "fi", "uk"])
def test_a_book_in_a_further_language_reads_its_own_dates(code):
    language = Language(code, ROOT, fall_back=True)
    assert [read_date(language.date(day), [code]) for day in YEAR] == YEAR


@pytest.mark.parametrize("code", LANGUAGES)
def test_printed_days_of_the_week_are_read(code):
    for days in (days for count in range(1, 8) for days in combinations(range(7), count)):
        assert weekdays_in(day_words(code).weekdays(days), [code]) == set(days)
    assert weekdays_in(LANGUAGES[code].t("days.daily"), [code]) == set(range(7))
    assert weekdays_in(LANGUAGES[code].t("days.never"), [code]) == set()


@pytest.mark.slow
@given(st.sampled_from(list(LANGUAGES)), st.sampled_from(list(SYSTEMS.values())), st.integers(-9_000, 900_000))
def test_printed_posts_times_and_gradients_are_read(code, units, figure):
    language = LANGUAGES[code].using(units)
    assert parse_post(tidy(language.km(figure)), units) == parse_post(tidy(language.post(figure)), units)
    assert parse_post(tidy(language.post(figure)), units) == (figure, None)
    assert parse_time(tidy(language.time(figure % 2880 * 30))) == figure % 2880 * 30
    for permille in (0, Decimal("12.5"), -8):
        assert gradient_in(tidy(language.gradient(permille, unit=True)), units.gradient) == permille


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_printed_period_is_read(shop, code):
    printed = day_words(code).between(date(2027, 3, 26), date(2027, 4, 2))
    shop.line(trains=[train(1, "Aston 8:00", "Cole 8:15", also=[printed])])
    assert shop.loaded.trains[0].also == ((date(2027, 3, 26), date(2027, 4, 2)),)


@pytest.mark.parametrize(
    "typed",
    ["14/03/2027", "3/14/2027", "14-03-2027", "14-Mar-2027", "14th March 2027", "March 14, 2027", "Sun 14/3/2027"],
)
def test_a_date_with_one_reading_is_not_ambiguous(typed):
    assert parse_date(typed) == date(2027, 3, 14)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("03/04/2027", "2027-03-04 or 2027-04-03"),
        ("14/03/27", "the year could come first"),
        ("14-Mar-27", "four digits"),
        ("31/04/2027", "no day"),
        ("Sat 14 Mar 2027", "is a Sunday"),
        ("14 Mars 2027", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused(typed, said):
    with pytest.raises(Invalid) as error:
        parse_date(typed)
    assert said in f"{error.value.message} {error.value.remedy}"


def test_the_commas_within_a_date_divide_no_list():
    parts = split_dates("Sunday, March 14, 2027, 21 Mar 2027; 2027-03-28")
    assert [parse_date(part.strip()).day for part in parts] == [14, 21, 28]


@pytest.mark.parametrize(
    ("typed", "days"),
    [
        ("SO", {5}),
        ("SuO", {6}),
        ("SX", {0, 1, 2, 3, 4, 6}),
        ("MWFO", {0, 2, 4}),
        ("TThO", {1, 3}),
        (["FO", "SuO"], {4, 6}),
        ("Saturdays only", {5}),
        ("Mondays to Fridays", {0, 1, 2, 3, 4}),
        ("Sat & Sun", {5, 6}),
        ("Sundays excepted", {0, 1, 2, 3, 4, 5}),
    ],
)
def test_british_running_days(typed, days):
    assert weekdays_in(typed, ["en"]) == days


def test_a_british_code_takes_no_meaning_from_another_language():
    assert weekdays_in("SO", ["de"]) == weekdays_in("SO", ["en", "de"]) == {6}
    for doubtful in ("So", "SX, FX"):
        with pytest.raises(Invalid):
            weekdays_in(doubtful, ["en"])


@pytest.mark.parametrize(
    ("typed", "chains"),
    [
        ("2m 09½ch", 169.5),
        ("2m 09 1/2ch", 169.5),
        ("2m ¼ch", 160.25),
        ("2m 09ch 11yd", 169.5),
        ("2m 220yd", 170),
        ("2¼", 180),
        ("MP 2 3/4", 220),
        ("2½ miles", 200),
    ],
)
def test_fractions_of_miles_and_chains(typed, chains):
    assert parse_post(typed, BRITISH) == (round(chains * 20.1168), None)


def test_fractions_in_other_figures(shop):
    assert (number("32¼"), number("32 1/2 t", "t")) == (Decimal("32.25"), Decimal("32.5"))
    assert gradient_in("1 in 62½", "ratio") == 16
    places = [{"name": "A", "at": "0m", "usable_length": "5½ch"}, {"name": "B", "at": "3m", "usable_length": "110"}]
    shop.line(units="british", chainage=[{"from": "0m", "to": "3m"}], places=places, speeds=[{"speed": 25}])
    assert [place.usable_length / Decimal("0.9144") for place in shop.loaded.places] == [121, 110]


def test_a_train_is_named_as_it_prints_wherever_its_number_goes(shop):
    out = train(11, "Aston 8:00", "Cole 8:15", kind="Os", forms="Os 12", every="2:00", until="10:00")
    back = train(12, "Cole 9:00", "Aston 9:15", kind="Os", every="2:00", until="11:00")
    shop.line(
        trains=[out, back],
        cancellations=[{"train": "Os 13", "dates": "2027-03-14"}],
        specials=[train(90, "Cole 9:10", "Aston 9:25", dates="2027-03-14", replaces="os 12")],
        closures=[
            {"from": 1, "to": 2, "valid_from": "2027-04-01 7:00", "valid_to": "2027-04-01 8:30", "open_to": "Os 11"}
        ],
    )
    shop.write("content/runs/early.yml", {"trains": ["Os 11", "Os 12"]})
    assert {"unknown-train", "through-closure"}.isdisjoint(shop.codes)
    running = open_book(shop.root, day=date(2027, 3, 1)).trains_on(date(2027, 3, 14))
    assert sorted(each.number for each in running) == ["11", "14", "90"]


def test_a_name_with_another_kind_is_no_train(shop):
    shop.line(
        trains=[train(11, "Aston 8:00", "Cole 8:15", kind="Os", forms="R 12"), train(12, "Cole 9:00", "Aston 9:15")]
    )
    assert "unknown-train" in shop.codes
