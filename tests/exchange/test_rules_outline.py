"""Ways of numbering, their references, and what must not be taken for a heading or an article."""

import pytest

from exchange.test_import_rules import headings, imported, run, texts
from helpers import SHARED, needs_shared

PROSE = "The driver stops at the signal and waits for the guard. " * 12


@pytest.mark.parametrize(
    ("source", "numbers"),
    [
        ("A1. Stop.\nA2. Go.\nB1. Wait.", "A1, A2, B1"),
        ("Rule A.1 Stop.\nRule A.2 Go.", "A.1, A.2"),
        (
            "A GENERAL\nA1 Duties\nA1.1 Stop.\nA1.2 Go.\nB YARD\nB1 Speed\nB1.1 Look.\nB2 Fog\nWait.",
            "A1.1, A1.2, B1.1, B2",
        ),
        ("Section A\n1. Stop.\n2. Go.\nSection B\n1. Wait.\n2. Look.", "A1, A2, B1, B2"),
        ("Chapter I\n1. Stop.\n2. Go.\nChapter II\n1. Wait.", "1.1, 1.2, 2.1"),
        ("1. Stop here.\n1.1 Look.\n1.2 Go.\n2. Wait here.\n2.1 Look.\n2.2 Go.", "1, 1.1, 1.2, 2, 2.1, 2.2"),
        ("Article I Scope\nStop.\nArticle II Terms\nGo.", "1, 2"),
        ("§ 1\nStop.\n§ 1a\nGo.\n§§ 2 bis 4 (weggefallen)\n§ 5\nWait.", "§ 1, § 1a, § 2-4, § 5"),
        ("1. Stoj.\n2. až 9. Neobsazeno.\n10. Jeď.", "1, 2-9, 10"),
        ("§ 1 Signals\nS1 Stop\nS2 Go\nS3 Slow\nS4 Back\nS5 On\nS6 Off\nS7 Wait\n§ 2 End\nGo.", "§ 1, § 2"),
        ("1. Stop.\n\nLook.\n\n2. Go.\nAnnex B\n1. A.\n2. B.\n3. C.\n4. D.", "1, 2, B"),
        ("1. Stop.\n2. Do:\n1. A.\n2. B.\n3. Go.\n4. Do:\n1. A.\n2. B.\n3. C.\n5. End.", "1, 2, 3, 4, 5"),
        ("Rules\n15. Dezember 2027\n1. Stop.\n2. Go.", "1, 2"),
        (
            "".join(f"Section {x}\n1. Scope\nStop.\n2. Fog\nGo.\n3. End\nWait.\n" for x in "AB"),
            "A1, A2, A3, B1, B2, B3",
        ),
        ("A 1 Stop.\nA 2 Go.\nB 1 Wait.\nB 2.1 Look.", "A1, A2, B1, B2.1"),
        ("Contents\n1. Scope 3\n2. Fog 3\n3. End 4\n1. Scope\nStop.\n2. Fog\nGo.\n3. End\nWait.", "1, 2, 3"),
    ],
)
def test_ways_of_numbering(shop, source, numbers):
    assert ", ".join(texts(imported(shop, source))) == numbers


@pytest.mark.parametrize("name", ["dp.txt", "dp.md"])
@pytest.mark.parametrize(
    "ending",
    [
        "It is protected by\n\n1. Lights\n\n2. Barriers",
        "It needs:\n\nA. Lights\n\nB. Barriers",
        "Go slowly.\n\nNever between vehicles",
        "Go slowly.\n\n40 Wagons at most",
        "Say:\n\nSTOP AND WAIT",
        "Go slowly.\n\n§ 3 Abs. 2 holds too.",
        "Go slowly.\n\nAnnex 1 shows the place.",
    ],
)
def test_the_end_of_an_article_is_no_heading(shop, name, ending):
    book = imported(shop, f"1. General\n\n§ 1\n\nStop.\n\n§ 2\n\n{ending}\n\n§ 3\n\nGo.", name)
    assert headings(book.cover.chapters) == [("1", "General", "§ 1")]
    assert not book.cover.chapters[0].sections
    assert texts(book)["§ 2"].endswith(ending[-8:])


def test_front_matter_gives_the_title(shop):
    book = imported(shop, "--- \nTitle: Yard\n  rules \n\n--- \n1. Stop.\n2. Go.", "dp.md")
    assert str(book.cover.title) == "Yard rules"


def test_chapters_may_be_numbered_like_the_rules(shop):
    book = imported(shop, "1. GENERAL\n1. Sign on.\n2. Read.\n2. SHUNTING\n3. Look.\n4. Listen.")
    assert texts(book) == {"1": "Sign on.", "2": "Read.", "3": "Look.", "4": "Listen."}
    assert headings(book.cover.chapters) == [("1", "GENERAL", "1"), ("2", "SHUNTING", "3")]


def test_sections_may_begin_in_a_later_chapter(shop):
    book = imported(shop, "I. General\n§ 1 Stop.\nII. Working\nA. Trains\n§ 2 Go.\nB. Yards\n§ 3 Look.")
    assert headings(book.cover.chapters[1].sections) == [("A", "Trains", "§ 2"), ("B", "Yards", "§ 3")]


def test_a_subheading_stays_in_its_article(shop):
    book = imported(shop, "## Yard\n\n1. Stop.\n\n### In fog\n\nWait.\n\n2. Go.\n\n## Line\n\n3. Run.", "dp.md")
    assert texts(book)["1"] == "Stop.\n\n### In fog\n\nWait."


def test_a_chapter_without_articles_is_not_added_to_the_last_article(shop):
    book = imported(shop, "## Yard\n\n1. Stop.\n\n2. Go.\n\n## Telephones\n\nRing twice.", "dp.md")
    assert texts(book)["2"] == "Go."
    assert str(book.cover.text) == "### Telephones\n\nRing twice."


@pytest.mark.parametrize(
    ("first", "second", "titles"),
    [
        ("Erster Abschnitt\nAllgemeines", "Zweiter Abschnitt\nBetrieb", "Zweiter Abschnitt – Betrieb"),
        ("ČÁST PRVNÍ\nÚVOD", "ČÁST DRUHÁ\nPOSUN", "ČÁST DRUHÁ – POSUN"),
        ("PRVÁ ČASŤ", "DRUHÁ ČASŤ", "DRUHÁ ČASŤ"),
        ("Chapter 1\nGeneral", "Chapter 2\nShunting", "Shunting"),
    ],
)
def test_headings_in_words(shop, first, second, titles):
    book = imported(shop, f"{first}\n§ 1\nStop.\n{second}\n§ 2\nGo.")
    assert texts(book) == {"§ 1": "Stop.", "§ 2": "Go."}
    assert headings(book.cover.chapters)[1][1:] == (titles, "§ 2")


@pytest.mark.parametrize("name", ["dp.txt", "dp.md"])
@pytest.mark.parametrize(
    ("numbers", "typed", "linked"),
    [
        ("§ 1,§ 2,§ 3", "See § 2 Abs. 1.", "See [[2]] Abs. 1."),
        ("§ 1,§ 2,§ 3", "Die §§ 2 und 3 gelten.", "Die [[2]] und [[3]] gelten."),
        ("§ 1,§ 2,§ 3", "Es gilt § 2 Absatz 1 und § 3 der EBO.", None),
        ("1.,2.,3.", "Viz čl. 2 a 3.", "Viz [[2]] a [[3]]."),
        ("1.,2.,3.", "Use article 2 and 3 wagons.", "Use [[2]] and 3 wagons."),
        ("1.,2.,3.", "See paragraph 2.", None),
        ("A1.,A2.,B1.", "Obey Rule B1, and see A2.", "Obey [[B1]], and see [[A2]]."),
        ("A1.,A2.,B1.", "Obey Section B, clause 1.", "Obey [[B1]]."),
        ("1.1,1.2,1.3", "See 1.2 and clause 1.3.", "See [[1.2]] and [[1.3]]."),
        ("1.1,1.2,1.3", "You can see 1.2 km ahead.", None),
    ],
)
def test_references(shop, name, numbers, typed, linked):
    first, *others = numbers.split(",")
    book = imported(shop, "\n\n".join([f"{first} {typed}", *(f"{number} Stop." for number in others)]), name)
    assert str(book.articles[0].text) == (linked or typed)
    assert "dead-reference" not in shop.codes


@pytest.mark.slow
def test_a_reference_to_a_section_sign_prints_it_once(shop, stand_in):
    imported(shop.line(), "§ 1 See § 2.\n§ 2 Stop.")
    shop.ok("build", "--no-cache")
    assert "See § 2" in shop.text("regulations/dp")


@pytest.mark.parametrize("page_end", ["\n\n{}\n\n\fValley Railway\n", "\nPage {} of 3\nValley Railway\n"])
def test_text_from_a_pdf_loses_its_page_ends(shop, page_end):
    filler = "Look ahead.\n" * 6
    pages = [f"1. {filler}Ask the sig\u00ad\nnaller, and keep\nthe speed below", f"10 km/h.\n2. {filler}", "3. Go."]
    source = "Valley Railway\n" + "".join(page + page_end.format(n) for n, page in enumerate(pages, 1))
    found = texts(imported(shop, source.removesuffix("Valley Railway\n").replace("3. Go.", f"3. {filler}Go.")))
    assert found["1"].endswith("Ask the signaller, and keep the speed below 10 km/h.")
    assert not any("Valley" in text or "Page" in text for text in found.values())


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (PROSE, "dp.txt:1:1: error[no-article]"),
        (f"{PROSE}\n\n1. Stop.\n2. Go.", "dp.txt:1:1: error[unplaced]: 132 of 134 words belong to no article"),
        ("§ 7 Go.\n§ 8 Go.\n§ 9 Go.\n§ 10 Go.\n§ 1 Go.\n§ 2 Go.\n§ 3 Go.", "dp.txt:5:1: error[unplaced]: 3 numbers"),
        (f"1. Stop.\n2. {PROSE * 12}", "dp.txt:2:1: error[unplaced]: article 2 would hold"),
    ],
    ids=["no article", "mostly outside", "out of order", "all in one"],
)
def test_an_import_that_cannot_place_the_text_writes_nothing(shop, source, message):
    result = run(shop, source)
    assert result.exit_code == 1 and message in result.output
    assert not (shop.root / "content").exists()
    assert run(shop, source, "--keep-unplaced").exit_code == ("no-article" in message)


@needs_shared
@pytest.mark.parametrize(
    ("case", "number", "words"),
    [
        ("rules-list-becomes-section/rules.md", "§ 2", "3. Full barriers.\n\n(3) If the protection has failed"),
        ("rules-pdf-pages/rules.txt", "2", "must not exceed 10 km/h at any time"),
        ("rules-pdf-pages/rules.txt", "3", "by the signaller under [[5]]. The same holds"),
        ("rules-pdf-pages/rules.txt", "5", "never above 20 km/h"),
        ("lettered-rules/rulebook.docx", "A3", "See [[B2]]."),
        ("rules-section-sign-references/rules.txt", "§ 1", "see [[2]]"),
    ],
)
def test_sample_rulebooks(shop, case, number, words):
    path = SHARED / "cases" / case
    assert words in texts(imported(shop, path.read_bytes(), f"dp{path.suffix}"))[number]
