import io
import re
import zipfile
from collections import Counter
from decimal import Decimal

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from PIL import Image

from helpers import SHARED, Workshop, needs_shared, page_texts
from linebook.exchange.rules.inline import paragraph
from linebook.exchange.rules.lines import Words
from linebook.read.tree import parse
from linebook.write.new_files import Block, Noted, to_yaml

RULEBOOK = SHARED / "reference/rulebook-chz.txt"
LINE_ORDER = SHARED / "reference/line-order-tanvald-harrachov.txt"
KEYS = (  # its words that become keys and links: annexes, citations, the cover's date, the record's heading
    "Příloha č PŘÍLOHA Č PŘÍLOHA Č  čl čl čl čl  Účinnost od října  "
    "ČÍSLO ZMĚNY č j ÚČINNOST OD TÝKÁ SE USTANOVENÍ ČLÁNKU OPRAVIL DNE PODPIS"
)


def run(shop, content, *options, name="dp.txt"):
    return shop.run("import", "rules", shop.write(name, content), *options)


def imported(shop, content, name="dp.txt"):
    result = run(shop, content, name=name)
    assert result.exit_code == 0, result.output
    return shop.book.regulations["dp"]


def texts(book):
    return {article.label: str(article.text) for article in book.articles}


def headings(entries):
    return [(entry.number, str(entry.title), entry.first) for entry in entries]


def words(text):
    return Counter(re.findall(r"[^\W_]+", text))


def written(shop):
    return "\n".join(path.read_text("utf-8") for path in sorted(shop.root.glob("content/regulations/dp/*.yml")))


@pytest.mark.slow
@needs_shared
def test_rulebook_has_its_chapters_articles_and_lists(shop):
    book = imported(shop, RULEBOOK.read_bytes())
    text = texts(book)
    assert [chapter.number for chapter in book.cover.chapters] == list("123456789")
    assert list(text) == [str(number) for number in range(1, 355)]
    assert sum(article.reserved for article in book.articles) == 56
    assert len(book.cover.abbreviations) == 8
    assert re.findall(r"(?m)^\d\.", text["179"]) == re.findall(r"(?m)^\d\.", text["190"]) == ["1.", "2."]
    assert re.findall(r"(?m)^(\w\)) \w", text["311"]) == ["a)", "b)", "c)"]
    assert text["118"].endswith("100 %")
    assert re.fullmatch(r"\*\*[^*]+\*\*", text["97"])
    assert "!!!" not in written(shop)


@pytest.mark.slow
@needs_shared
def test_line_order_keeps_its_gaps(shop):
    book = imported(shop, LINE_ORDER.read_bytes())
    numbers = [1, 2, 3, 6, 7, 8, 10, 12, *range(16, 22), 23, 25, 26, 27, 29, 30, 31, *range(33, 41), 47, 49, 52]
    assert [article.number for article in book.articles if article.number] == list(map(str, numbers))
    assert [article.annex for article in book.articles if article.annex] == ["1", "2", "3"]
    assert [chapter.number for chapter in book.cover.chapters] == ["A", "B", "D"]
    assert "| 1 | 233 m |" in texts(book)["8"]


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize(("path", "labels"), [(RULEBOOK, ""), (LINE_ORDER, KEYS)], ids=["rulebook", "line order"])
def test_no_word_is_lost_and_the_result_builds(shop, path, labels):
    imported(shop, path.read_bytes())
    source = words(path.read_text("utf-8"))
    record = words(" ".join(file.read_text("utf-8") for file in shop.root.glob("content/editions/*.yml")))
    assert source - words(written(shop)) - record == words(labels)
    shop.ok("build", "--no-cache")
    page = words(re.sub(r"<[^>]+>", " ", shop.html("regulations/dp")))
    assert set(source - page - record) <= {*labels.split(), "Použité", "skratky", *"bcdef456"}  # CSS prints markers
    assert "\\" not in " ".join(page_texts(shop.pdf("dp")))


@pytest.mark.parametrize(
    ("source", "numbers"),
    [
        ("1 General\n1.9 Stop.\n1.10 Go.\n2 Brakes\n2.1 Test.\n2.1.1 Twice.", "1.9 1.10 2.1 2.1.1"),
        ("4. Stop.\n5. Go.\n5A. Look.\n6. Wait.", "4 5 5A 6"),
        ("Čl. 5\nStoj.\n1. Raz.\n2. Dva.\n3. Tri.\nČl. 6\nČl. 5 platí.", "5 6"),
        ("Article 1 Scope\n1. One.\n2. Two.\nArticle 2 Terms\n1. One.\n2. Two.", "1 2"),
        ("§ 5\n(1) Stop.\n§ 7\n(1) Go.", "§5 §7"),
        ("1. Do:\n1. One.\n2. Two.\n3. Three.\n2. Go.\n3. Wait.", "1 2 3"),
        ("1. Stop.\n2. Do:\n1. One.\n2. Two.\n3. Wait.", "1 2 3"),
        ("1. Stop.\n2. Valid from\n15. října.\n900. Stray.\n3. Go.\n4. Wait.", "1 2 3 4"),
        ("1. Scope ..... 3\n2. Terms ..... 4\n\n1.\tStop.\n2.\tGo.", "1 2"),
    ],
)
def test_ways_of_numbering(shop, source, numbers):
    assert [number.replace(" ", "") for number in texts(imported(shop, source))] == numbers.split()


def test_markdown_keeps_its_markup(shop):
    source = "# Rules\n\n## Brakes\n\n### 1. Test\n\nTry *it*\nnow.\n\n1. A\n2. B\n3. C\n\n### 2. Fail\n\n> Stop.\n"
    book = imported(shop, source, "dp.md")
    assert (str(book.cover.title), headings(book.cover.chapters)) == ("Rules", [(None, "Brakes", "1")])
    assert [str(article.title) for article in book.articles] == ["Test", "Fail"]
    assert texts(book) == {"1": "Try *it* now.\n\n1. A\n2. B\n3. C", "2": "> Stop."}


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("Look. !!! Stop !!!", "Look. **Stop**"),
        ("!!! Stop.\nGo.", "**Stop.**\n\nGo."),
        ("Look. Then stop !!!", "Look. **Then stop**"),
        ("!!! Stop!!! Then go.", "**Stop!** Then go."),
        ("Do:\n· !!! one\n· two", "Do:\n\n- **one**\n- two"),
        ("Pay $5 * [[2]] <b>_", r"Pay \$5 \* \[\[2\]\] \<b>\_"),
        ("See:\nkm\tv|h\n1\t40", "See:\n\n| km | v\\|h |\n| --- | --- |\n| 1 | 40 |"),
    ],
)
def test_text_becomes_markdown(shop, source, text):
    assert texts(imported(shop, f"1. {source}\n2. End."))["1"] == text


@pytest.mark.slow
@given(st.lists(st.tuples(st.text("ab1 .()*_#>-+&;<[]`\\„", min_size=1, max_size=4), st.integers(0, 3)), max_size=8))
@settings(max_examples=400)
def test_any_mix_of_styles_reads_back_as_its_words(runs):
    styled = Words.joined([Words.of(*run) for run in runs]).strip()
    tokens = MarkdownIt().parse(paragraph(styled))
    shown = "".join(child.content for token in tokens for child in token.children or [])
    assert shown == " ".join(styled.text.split())


def word_document():
    document = docx.Document()
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="{start}"/>'
        f'<w:numFmt w:val="{form}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (start, form, text) in enumerate([(7, "decimal", "%1."), (1, "lowerLetter", "%2.")])
    )
    numbering, w = document.part.numbering_part.element, nsdecls("w")
    numbering.insert(0, parse_xml(f'<w:abstractNum {w} w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {w} w:numId="90"><w:abstractNumId w:val="90"/></w:num>'))

    def numbered(text, depth=0):
        added = document.add_paragraph(text)
        setting = f'<w:numPr {w}><w:ilvl w:val="{depth}"/><w:numId w:val="90"/></w:numPr>'
        added._p.get_or_add_pPr().append(parse_xml(setting))
        return added

    document.add_heading("Yard rules", 0)
    document.add_heading("Shunting", 1)
    first = numbered("Go ")
    first.add_run("slowly ").bold = True
    first.add_run("here:").italic = True
    numbered("look", 1), numbered("listen", 1), numbered("Then:"), numbered("wait", 1)
    document.add_paragraph("long", "List Bullet")
    numbered("Speeds:")
    for cell, text in zip(document.add_table(2, 2)._cells, ["Track", "km/h", "1", "40"], strict=True):
        cell.text = text
    Image.new("L", (8, 8)).save(picture := io.BytesIO(), "PNG")
    document.add_picture(picture)
    document.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.slow
def test_word_numbers_are_counted(shop):
    book = imported(shop, word_document(), "dp.docx")
    assert (str(book.cover.title), headings(book.cover.chapters)) == ("Yard rules", [(None, "Shunting", "7")])
    assert texts(book) == {
        "7": "Go **slowly** _here:_\n\na) look\nb) listen",
        "8": "Then:\n\na) wait\n\n- long",
        "9": "Speeds:\n\n| Track | km/h |\n| --- | --- |\n| 1 | 40 |\n\n![](picture-1.png)",
    }
    shop.ok("build", "--no-cache")


def zipped(content):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", content)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("dp.txt", lambda: b" \n", "no text"),
        ("dp.docx", lambda: b"", "no text"),
        ("dp.pdf", lambda: b"%PDF-1.7", "PDF"),
        ("dp.doc", lambda: b"\xd0\xcf\x11\xe0\xa1", "save it as .docx"),
        ("dp.docx", lambda: word_document()[:9000], "damaged"),
        ("dp.docx", lambda: zipped("<"), "damaged"),
        ("dp.docx", lambda: zipped(bytes(31 << 20)), "limit"),
    ],
)
def test_unreadable_input_is_refused(shop, name, content, message):
    result = run(shop, content(), name=name)
    assert result.exit_code == 1 and f"{name}:1:1" in result.output and message in result.output
    assert not (shop.root / "content").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_encodings(shop, encoding):
    assert texts(imported(shop, "1.\u00a0Rušeň stojí.\r\n2. Choď.".encode(encoding)))["1"] == "Rušeň stojí."


def test_a_number_out_of_order_is_kept_and_reported(shop):
    result = run(shop, "1. One.\n2. Two.\n\n90. Stray.\n3. Three.\n4. Four.")
    assert "dp.txt:4:1: warning[unplaced]" in result.output
    assert "90. Stray." in texts(shop.book.regulations["dp"])["2"]


def test_nothing_is_overwritten_or_deleted_unasked(shop):
    shop.write("lines/broken.yml", "name: [")
    assert run(shop, "1. Old.\n2. Gone.").exit_code == 0
    before = written(shop)
    assert run(shop, "1. New.").exit_code == 1
    assert run(shop, "1. New.", "--force", "--dry-run").exit_code == 0
    assert written(shop) == before
    assert "002.yml:1:1: warning[left-over]" in run(shop, "1. New.", "--force").output
    assert "New." in written(shop) and "Gone." in written(shop)


@pytest.mark.parametrize("id_", ["../out", "a/b", "", "index", "Test"])
def test_an_id_is_neither_a_path_nor_a_line(shop, id_):
    assert run(shop.line(), "1. Stop.", "--id", id_).exit_code == 2


def test_id_comes_from_the_file_name(shop):
    run(shop, "1. Stop.", "--title", "NO", name="Dopravný predpis (2).txt")
    assert str(shop.book.regulations["dopravny-predpis-2"].cover.title) == "NO"


PIECES = [
    *("1. ", "2. ", "3. ", "1 ", "2 ", "1.1 ", "1.2 ", "01. ", "5A. ", "§ 1", "Čl. 2 ", "A. ", "II. ", "Annex 1 "),
    *("a) ", "· ", "\n", "\n", "\n", "\n\n", "\t", "  ", "Stop", "Stop.", "word", "Reserved", "!!!", "**", "# ", "## "),
    *("|", "$", "[[", ":", "---", "```", "Skratky:\nA – b"),
]


@pytest.mark.slow
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join), st.sampled_from(["dp.txt", "dp.md"]))
@settings(max_examples=300)
def test_any_text_gives_a_sound_book_or_a_located_error(tmp_path_factory, source, name):
    shop = Workshop(tmp_path_factory.mktemp("fuzz"))
    result = run(shop, source.encode(), name=name)
    if result.exit_code:
        assert re.search(r":\d+:\d+: error", result.output)
        return
    assert all(written(shop).count(word) >= source.count(word) for word in ("Stop", "word", "Reserved"))
    if name == "dp.txt":  # Markdown brings formulas and references of its own
        assert [problem for problem in shop.problems if problem.severity == "error"] == []


@pytest.mark.slow
@given(st.integers(0, 10**6), st.binary(min_size=1, max_size=4), st.sampled_from(["document", "numbering", "styles"]))
def test_damaged_word_gives_a_result_or_a_located_error(tmp_path_factory, at, noise, part):
    with zipfile.ZipFile(io.BytesIO(word_document())) as sound, zipfile.ZipFile(saved := io.BytesIO(), "w") as damaged:
        for name in sound.namelist():
            data = bytearray(sound.read(name))
            if name == f"word/{part}.xml":
                data[at % len(data) : at % len(data) + len(noise)] = noise
            damaged.writestr(name, data)
    result = run(Workshop(tmp_path_factory.mktemp("fuzz")), saved.getvalue(), name="dp.docx")
    assert result.exit_code == 0 or "dp.docx:1:1: error" in result.output


AWKWARD = ["1.10", "NO", "0710", "null", "~", "23:58", "4,385", "a\n  b\n\n\tc", "  a\nb", " a"]


@pytest.mark.slow
@given(st.sampled_from(AWKWARD) | st.text("a1 \n:?#,-'\"{}[]!&*|>%@`\\ž.", min_size=1).filter(str.strip))
@settings(max_examples=400)
def test_yaml_reads_back_as_written(text):
    problems, same = [], text.strip()
    data = {"a": text, "b": Block(text), "c": [Noted({"d": text, "e": [text]}, "why"), {"d": text}]}
    assert parse(to_yaml(data), "", problems) == {"a": same, "b": same, "c": [{"d": same, "e": [same]}, {"d": same}]}
    assert not problems


def test_yaml_is_tidy():
    data = {"name": "A", "none": None, "places": [{"km": Decimal("1.100")}, Noted({"km": "2"}, "Unsure")]}
    assert to_yaml(data, "Top") == "# Top\nname: A\nplaces:\n  - {km: 1.100}\n  # Unsure\n  - {km: 2}\n"
