"""Damaged sources give a result or a located error, never a traceback. Set FUZZ=50 for fifty times the cases."""

import json
import os
import random
import shutil

import pytest

from helpers import ROOT, as_yaml, linebook
from linebook.check import check_book
from linebook.exchange.json_export import book_json
from linebook.problems import DataError, has_errors
from linebook.read.text import decode
from linebook.read.tree import parse
from linebook.site.pages import Site
from linebook.site.publication import Publication

SCALE = int(os.environ.get("FUZZ", "1"))
EXAMPLES = ["content/brake-tables/p-400.yml", "content/brake-tables/g-400.yml", "lines/studeny-potok-tatranska-lomnica"]
SYMBOLS = [
    *(char.encode() for char in "\t\n\r\0 :,-?#&*!|>'\"%@`\\{}[]$/.09ž−\u00a0\u0301\u0085\u2028\ufeff\ufdd0"),
    *(b": ", b"- ", b"? ", b"&a ", b"*a", b"<<: ", b"!!str ", b"\n---\n", b"\n...\n", b"%YAML 9.9\n", b"%TAG ! !\n"),
    *(b"!%ff ", b'"\\ud800"', b'"\\0"', b"\xff\xfe", b"\x81", b"\xe8", b"[[", b"]]", b"|9\n"),
]
VALUES = [
    *(None, "", [], {}, [[]], [None], [{}], {"en": "a"}, {"xx": "a"}, {"en": []}, ["a", "a"], ["1", "2", "3", "4"]),
    *("0", "-0", "1", "-1", "0.001", "6.4", "2,5", "999999999", "99999", "0.000000000001", "1e9", "NaN", "²", "٣"),
    *("9" * 5000, "x" * 300, "1/a", "1/", "§", "..", "../x", "a\nb", "yes", "both", "backward", "1.1.0001", "🚂", "%s"),
    *("<b>&", "{{ 1 }}", "[[1]]", "[[ ]]", "[[:]]", "[[km]]", "[[km /]]", "[[annex]]", "[[say ]]", "[[places]]"),
    *(f"[[{'9' * 500}]]", "![](x)", "![]()", "![](%00)", "[a](b)", "$x^$", "$$ $$", "$\\sqrt{}$", "a)", "|a|\n|-|"),
]


def garbled(data, dice):
    for _ in range(dice.randint(1, 3)):
        start, other = dice.randrange(len(data) + 1), dice.randrange(len(data) + 1)
        piece = dice.choice([b"", dice.choice(SYMBOLS), dice.choice(SYMBOLS), data[other : other + 30]])
        data = data[:start] + piece + data[start + dice.choice([0, 0, 1, 8]) :]
    return data


def slots(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


def reshaped(data, dice):
    tree = json.loads(json.dumps(parse(data.decode(), "sample", [])))
    found = list(slots(tree))
    (parent, key), (other, other_key) = dice.choice(found), dice.choice(found)
    borrowed, own = json.loads(json.dumps([other[other_key], parent[key]]))
    match dice.randrange(8):
        case 0:
            del parent[key]
        case 1 if isinstance(parent, dict):
            parent[str(other_key)] = parent.pop(key)
        case 2 if isinstance(parent, dict):
            parent[str(other_key)] = borrowed
        case 1 | 2:
            parent.append(own)
        case 3:
            parent[key] = dice.choice([[own], {"en": own}, borrowed, borrowed])
        case _:
            parent[key] = dice.choice(VALUES)
    return as_yaml(tree).encode()


def assert_located(problems, root):
    for problem in problems:
        assert problem.code == "unreadable" or (root / problem.at.file).exists(), problem
        assert problem.at.line > 0 and problem.at.column > 0, problem
        assert problem.message and problem.remedy, problem


def use(root):
    book, problems = check_book(root / "mkdocs.yml")
    assert_located(problems, root)
    if not has_errors(problems):
        json.dumps(book_json(book, "en"), allow_nan=False, ensure_ascii=False).encode()
        site = Site(Publication(book, "en", pdf=False))
        assert site.home(None) and all(page.markdown.encode() for page in site.pages())


@pytest.fixture
def starter(tmp_path):
    assert linebook("init", tmp_path / "book").exit_code == 0
    return tmp_path / "book"


def fuzz(root, files, damage, cases):
    use(root)
    for seed in range(cases * SCALE):
        dice = random.Random(seed)
        file = dice.choice(files)
        sound = file.read_bytes()
        file.write_bytes(damaged := damage(sound, dice))
        try:
            use(root)
        except Exception as error:
            raise AssertionError(f"seed {seed}, {file.name}:\n{damaged.decode(errors='replace')}") from error
        file.write_bytes(sound)


def sources(root):
    return sorted(file for folder in ("lines", "content") for file in (root / folder).rglob("*.yml"))


@pytest.mark.slow
def test_any_run_of_symbols_is_read_or_refused(tmp_path):
    (tmp_path / "sample").touch()
    for seed in range(3000 * SCALE):
        dice, problems = random.Random(seed), []
        data = b"".join(dice.choices([*SYMBOLS, *[b"a: ", b"b", b"\n  "] * 8], k=dice.randrange(12)))
        try:
            parse(decode(data, "sample", problems), "sample", problems)
        except DataError as error:
            problems += error.problems
        assert_located(problems, tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("damage", [garbled, reshaped])
def test_a_damaged_starter_book(starter, damage):
    fuzz(starter, [starter / "mkdocs.yml", *sources(starter), *[starter / "lines/sample.yml"] * 3], damage, 40)


@pytest.mark.slow
@pytest.mark.parametrize("damage", [garbled, reshaped])
def test_a_damaged_example_line(shop, damage):
    for name in EXAMPLES:
        (shop.root / name).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, shop.root / name)
    files = sources(shop.root)
    fuzz(shop.root, [*files, *[files[-1]] * 4], damage, 12)


@pytest.mark.parametrize("text", ["[[ ]]", "![](%00)"])
def test_an_empty_mention_and_an_impossible_file_name(shop, text):
    use(shop.article(1, text).root)
