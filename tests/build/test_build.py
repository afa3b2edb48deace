import os
import re
import subprocess
import sys
from html import unescape

import pytest

from helpers import ROOT, assert_links_lead_somewhere, linebook, page_texts
from linebook.build.staging import Staging
from linebook.read.tree import read_map

AWKWARD = "A & B <Nord> | {{ x }}"


@pytest.mark.slow
def test_a_new_book_builds(tmp_path):
    assert linebook("init", tmp_path).exit_code == 0
    assert linebook("check", "--strict", "-f", tmp_path).exit_code == 0
    assert linebook("build", "-f", tmp_path).exit_code == 0
    assert (tmp_path / "site/pdf/sample.pdf").read_bytes().startswith(b"%PDF")
    assert linebook("init", tmp_path).exit_code == 1


@pytest.mark.slow
def test_an_empty_book_builds(tmp_path):
    linebook("init", "--empty", tmp_path)
    assert linebook("build", "-f", tmp_path).exit_code == 0
    assert not (tmp_path / "site/lines").exists()


@pytest.mark.slow
def test_a_name_prints_as_typed_in_page_svg_and_pdf(shop):
    shop.line(name=f"*{AWKWARD}*", places=[{"name": "Aston", "km": 0}, {"name": AWKWARD, "km": 9}]).ok("build")
    for path in shop.site.rglob("*.html"):
        assert "<Nord>" not in path.read_text("utf-8")
    page = shop.html("lines/test")
    assert unescape(re.search(r"<h1[^>]*>(.*?)</h1>", page)[1]) == f"*{AWKWARD}*"
    assert AWKWARD in map(unescape, re.findall(r"<text[^>]*>(.*?)</text>", page))
    assert f"Aston → {AWKWARD}" in " ".join(page_texts(shop.pdf()))


def test_every_link_of_the_example_leads_somewhere(example_site):
    assert_links_lead_somewhere(example_site)


def test_a_page_links_to_its_yaml_and_its_booklet(example_site):
    page = (example_site / "lines/jesenske-brezno/brakes/index.html").read_text("utf-8")
    assert '/edit/main/lines/jesenske-brezno/brakes.yml"' in page
    assert 'href="../../../pdf/jesenske-brezno.pdf"' in page


@pytest.mark.slow
def test_mkdocs_builds_the_same_site(shop):
    shop.line().write("content/index.md", "# Home")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict", "-q"], cwd=shop.root, check=True)
    page, pdf = shop.html("lines/test/forward"), shop.pdf().read_bytes()
    shop.ok("build")
    assert (shop.html("lines/test/forward"), shop.pdf().read_bytes()) == (page, pdf)


@pytest.mark.slow
def test_a_books_own_template_and_label_win(shop):
    shop.write("templates/blocks/legend.html", "<p>Our own legend</p>")
    shop.write("templates/labels/en.yml", "towards: Bound for {place}")
    shop.line().ok("build", "--no-pdf")
    assert all(words in shop.html("lines/test/forward") for words in ("Our own legend", "Bound for Cole"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("lines/test.yml", "name: [a", "lines/test.yml:1:7"),
        ("templates/print/frame.html", "\n.\n{{ nothing }}", "templates/print/frame.html:2"),
        ("templates/print/print.css", "p { color: red }", "templates/print/print.css:1"),
        ("templates/print/part.html", '<img src="file:///etc/hostname">', "cannot be printed"),
    ],
)
def test_a_failed_build_leaves_the_previous_site_whole(shop, file, content, message):
    shop.line().ok("build", "--no-pdf")
    before = {path: path.read_bytes() for path in shop.site.rglob("*") if path.is_file()}
    shop.write(file, content)
    result = shop.run("build")
    assert (result.exit_code, message in result.output) == (1, True), result.output
    assert {path: path.read_bytes() for path in shop.site.rglob("*") if path.is_file()} == before


def test_a_site_is_recovered_after_a_kill_between_the_two_renames(shop):
    shop.line().ok("build", "--no-pdf")
    shop.site.rename(shop.root / ".site.old")
    Staging(shop.site).close()
    assert "Test line" in shop.html("lines/test")


@pytest.mark.slow
def test_a_build_never_clears_a_folder_that_it_did_not_make(shop):
    letter = shop.line().write("site/letter.txt", "keep me")
    assert shop.run("build").exit_code == 1
    assert letter.read_text() == "keep me"


@pytest.mark.slow
def test_without_pango_there_is_a_hint_and_the_site_still_builds(shop, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')")
    command, env = [sys.executable, "-m", "linebook", "build"], os.environ | {"PYTHONPATH": str(tmp_path)}
    result = subprocess.run(command, cwd=shop.line().root, env=env, capture_output=True, text=True)
    assert (result.returncode, "apt install libpango" in result.stderr, "Traceback" in result.stderr) == (
        1,
        True,
        False,
    )
    assert subprocess.run([*command, "--no-pdf"], cwd=shop.root, env=env).returncode == 0


def test_export_json_has_positions_and_signed_gradients(shop):
    chainage, places = [{"from": 9, "to": 0}], [{"name": "Top", "km": 9, "code": "0710"}, {"name": "Foot", "km": 0.4}]
    [line] = shop.line(chainage=chainage, places=places, gradients=[{"from": 1, "to": 2, "permille": 12.5}]).exported()[
        "lines"
    ]
    assert (line["length_m"], line["distances_km"], line["places"][0]["code"]) == (9000, [[0, 9], [9, 0]], "0710")
    gradient = next(row for row in line["route"]["forward"] if row["kind"] == "gradient")
    assert (gradient["km"], gradient["position_m"], gradient["permille"]) == (2.0, 7000, -12.5)


def test_the_three_catalogues_have_the_same_labels():
    en, sk, cs = (list(read_map(ROOT / f"templates/labels/{code}.yml", code, [])) for code in ("en", "sk", "cs"))
    assert en == sk == cs


@pytest.mark.slow
def test_the_home_page_and_the_books_name_follow_the_language(shop):
    shop.line().options(title={"en": "Lines", "sk": "Trate & co"})
    shop.write("content/index.md", "# Welcome")
    shop.write("content/index.sk.md", "# Vitajte")
    for language, words, name in (("sk", "Vitajte", "Trate &amp; co"), ("en", "Welcome", "Lines")):
        shop.ok("build", "--no-pdf", "--language", language)
        assert shop.text("").startswith(words)
        assert f" - {name}</title>" in shop.html("lines/test")
        assert not (shop.site / "index.sk").exists()


@pytest.mark.slow
def test_a_page_is_no_heavier_in_a_large_network(shop):
    shop.line().ok("build", "--no-pdf")
    alone = len(shop.html("lines/test/forward"))
    for number in range(15):
        shop.line(id_=f"l{number}").article(1, book=f"b{number}")
    shop.ok("build", "--no-pdf")
    assert len(shop.html("lines/test/forward")) < 1.1 * alone
    assert 'href="../backward/" class="md-nav__link"' in shop.html("lines/test/forward")
