import json
import re
from decimal import Decimal

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from browsing import hosted, search
from helpers import ROOT, linebook
from linebook.derive.brakes import required_percentage, requirements

LINE = "lines/jesenske-brezno/"
KINDS = [
    *("", "offline/", "what-changed/", "brake-tables/p-400/", "regulations/dp/", "runs/rack-shuttle/"),
    *(
        f"lines/studeny-potok-tatranska-lomnica/{page}"
        for page in ("", "forward/", "stations/", "distances/", "brakes/")
    ),
    *(LINE + page for page in ("clearances/", "provisions/", "bulletin/", "changes/", "downloads/", "trains/82/")),
    *(f"lines/tanvald-harrachov/{page}" for page in ("timetable/", "graph/", "places/desna/")),
    *(f"lines/blansko-rajec-jestrebi/crossings/{page}" for page in ("", "p6803/")),
]


@pytest.mark.parametrize("language", ["en", "sk", "cs"])
def test_search_lands_on_the_row_or_the_article(phone, example_site, tmp_path, language):
    if language != "en":
        assert linebook("-f", ROOT, "build", "--no-pdf", "--language", language, "-d", tmp_path).exit_code == 0
    words = {"en": "braked mass", "sk": "brzdiaca hmotnost", "cs": "brzdici"}[language]
    wanted = {
        "hnusta": "35.725.*Hnúšťa", "korenov": "34.257.*Kořenov", "152231": "Hnúšťa", "p6802": "P6802",
        "33,896": "33.896", "33.896": "33.896", "54": "^ ?54", "dp 82": "^ ?82",
        words: "(?:brak|brzd)", "113": "Os 113",
    }  # fmt: skip
    with hosted(example_site if language == "en" else tmp_path) as host:
        page = phone(host.url)
        for query, found in wanted.items():
            page.goto(search(page, query).get_attribute("href"))
            landed = page.locator(":target" if "#" in page.url else "h1").text_content()
            assert re.search(found, " ".join(landed.split())), (query, page.url)
            assert "#" in page.url or query in ("113", "p6802")


def test_a_route_table_is_read_turned_and_jumped_in_on_a_phone(phone, example_url):
    page = phone(example_url + LINE + "forward/")
    page.get_by_label("Jump to km").fill("30,075")
    for stretch in "bc":
        page.get_by_label("Jump to km").press("Enter")
        assert page.url.split("#")[1].endswith(stretch)
    expect(page.locator(":target")).to_be_in_viewport()
    expect(page.locator(".lb-route th.what")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    page.goto(example_url + LINE + "forward/#km-44.33")
    expect(page.locator(":target")).to_contain_text("Rimavská Píla")
    page.locator(".lb-tools a").click()
    page.wait_for_url("**/backward/#km-*")
    expect(page.locator(".lb-holds")).to_contain_text("km 44.33 → Jesenské")


def test_a_mark_on_the_diagram_leads_to_its_row(phone, example_url):
    page = phone(example_url + LINE)
    page.locator('.narrow a[aria-hidden][href$="km-7.218"] path').click()
    expect(page.locator(":target")).to_contain_text("Rimavské Janovce")


def test_without_javascript_the_line_still_reads(phone, example_url):
    page = phone(example_url + LINE + "forward/", java_script_enabled=False)
    page.locator(".lb-tools a").click()
    expect(page.locator(".lb-route .place").first).to_contain_text("Brezno")
    page.goto(example_url + LINE + "brakes/")
    expect(page.locator(".lb-brakes").first).to_be_visible()


def test_the_calculator_takes_decimal_commas_and_vehicles(phone, example_url):
    page = phone(example_url + LINE + "brakes/")
    page.get_by_label("Section, or").select_option(label="Hnúšťa – Tisovec")  # printed: 28 % at 50, 46 % at 60 km/h
    page.get_by_label("Train mass").fill("120,5")
    page.get_by_label("Braked mass").fill("40")
    expect(page.locator(".verdict")).to_contain_text(
        "46 % at 60 km/h. That is 55.43 t of braked mass. The train has only 33 %"
    )
    expect(page.locator(".result tr", has_text="Hnúšťa – Tisovec").locator("b")).to_have_text("50")
    page.get_by_label("Timber wagon").fill("2")
    page.get_by_label("Diesel locomotive").fill("1")  # 2 × 30 + 66 t, and 2 × 30 + 48 t braked
    expect(page.locator(".verdict")).to_contain_text("57.96 t of braked mass. The train has 85 %")
    page.get_by_label("Train mass").fill("12x")
    expect(page.locator(".result")).to_contain_text("Enter numbers")


@pytest.mark.parametrize("id_", ["jesenske-brezno", "studeny-potok-tatranska-lomnica"])
def test_the_calculator_agrees_with_python_on_every_cell_and_between(phone, example_url, example, id_):
    page, line = phone(f"{example_url}lines/{id_}/"), example.lines[id_]
    page.evaluate("window.data = JSON.parse(document.querySelector('.lb-calculator script').textContent)")
    for index, table in enumerate(example.brake_tables[name] for name in line.brakes.tables):
        cases = [
            (half / 2, speed)
            for half in range(-2, 2 * int(max(table.rows)) + 3)
            for speed in range(1, table.speeds[-1] + 3)
        ]
        look_up = """([n, cases]) => JSON.parse(cases).map(([gradient, speed]) =>
            linebook.brakes.percentage(linebook.brakes.columnsOf(data.tables[n], gradient), speed, 0))"""
        assert page.evaluate(look_up, [index, json.dumps(cases)]) == [
            required_percentage(table, *case) for case in cases
        ]
    sweep = """([mode, way]) => data.modes[mode][way].map((section) => [0, 1, 2].map((axles) =>
        [...Array(120).keys()].map((n) => [
            linebook.brakes.percentage(section.columns, n, axles),
            linebook.brakes.permitted(section, 70300, 703 * n, axles),
        ])))"""
    for number, mode in enumerate((None, "G")):
        for way in ("forward", "backward"):
            assert page.evaluate(sweep, [number, way]) == [
                [
                    [
                        [each.percentage(n, axles), each.permitted(Decimal("70.3"), Decimal("0.703") * n, axles)]
                        for n in range(120)
                    ]
                    for axles in range(3)
                ]
                for each in requirements(line, way, example.brake_tables, mode)
            ]


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 1300)])
def test_no_kind_of_page_has_a_serious_axe_finding_or_is_wider_than_the_screen(phone, example_url, scheme, width):
    page, found = phone(example_url, color_scheme=scheme, viewport={"width": width, "height": 720}), set()
    for kind in KINDS:
        page.goto(example_url + kind)
        if not kind:
            search(page, "hnusta")
        violations = Axe().run(page).response["violations"]
        found |= {
            (each["id"], kind, each["nodes"][0]["html"][:120])
            for each in violations
            if each["impact"] in ("serious", "critical")
        }
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), kind
    assert sorted(found) == []
