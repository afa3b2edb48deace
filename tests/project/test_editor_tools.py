"""The schema, the workflow and the preview."""

import json
import socket
import subprocess
import sys
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from helpers import ROOT, git, linebook
from linebook.project.schema import reference, schema_files


def complaints(kind, text):
    data = json.loads(json.dumps(YAML(typ="safe", pure=True).load(text), default=str))
    return [error.message for error in Draft7Validator(json.loads(schema_files()[f"{kind}.json"])).iter_errors(data)]


@pytest.mark.slow
def test_schema_and_reference_are_current():
    assert {file.name: file.read_text("utf-8") for file in (ROOT / ".vscode/schema").iterdir()} == schema_files()
    assert (ROOT / "docs/format.md").read_text("utf-8") == reference()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "pattern"),
    [
        ("line", "lines/**/*.yml"),
        ("brake-table", "content/brake-tables/*.yml"),
        ("vehicle", "content/vehicles/*.yml"),
        ("regulation", "content/regulations/*/book.yml"),
        ("article", "content/regulations/*/[!b]*.yml"),
    ],
)
def test_the_schema_accepts_the_example(kind, pattern):
    assert {tuple(complaints(kind, file.read_text("utf-8"))) for file in ROOT.glob(pattern)} == {()}


def test_the_schema_accepts_free_typing_and_refuses_a_misspelt_key():
    free = """
        Name: X
        places: [{name: A, km: 4,385, kind: Passing Loop, code: NO}, {NAME: B, KM: km 4+385, code: 0710}]
        speeds: [{from: "4,385", to: 5+000, kmh: 60 km/h}]
        gradients: [{from: 1, to: 2, permille: −12 ‰}]
    """
    assert complaints("line", free) == []
    assert complaints("regulation", "{title: T, valid_from: 15. 10. 2006, valid_to: 2007-01-01}") == []
    assert len(complaints("line", "places: [{name: A, km: 1, kidn: halt}, {name: B}]")) == 2


def test_init_wires_up_the_editor_and_a_valid_workflow(tmp_path):
    assert linebook("init", tmp_path, "--source", "https://git.example.org/linebook@v1").exit_code == 0
    for schema in json.loads((tmp_path / ".vscode/settings.json").read_text())["yaml.schemas"]:
        assert (tmp_path / schema).is_file()
    assert "linebook @ git+https://git.example.org/linebook@v1" in (tmp_path / "requirements.txt").read_text()
    for name in (
        ".gitattributes",
        ".vscode/settings.json",
        *(x.relative_to(ROOT) for x in ROOT.glob(".github/**/*.yml")),
    ):
        assert (tmp_path / name).read_text() == (ROOT / name).read_text()
    git(tmp_path, "init")  # actionlint finds the book's own actions from the repository's root
    subprocess.run([Path(sys.executable).with_name("actionlint")], cwd=tmp_path, check=True)


def test_github_annotations_name_the_line(shop):
    output = shop.line("gauge: wide").run("check", "--format", "github").output
    assert output.startswith("::error file=lines/test.yml,line=10,col=8,title=bad-value::")


@pytest.mark.slow
def test_serve_shows_an_error_and_recovers(shop):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"

    def shows(words, page="lines/test/"):
        for _ in range(600):
            try:
                if words in build_opener(ProxyHandler({})).open(f"http://{address}/{page}").read().decode():
                    return True
            except OSError:
                pass
            time.sleep(0.1)
        return False

    shop.line()
    with subprocess.Popen([sys.executable, "-m", "linebook", "serve", "-a", address], cwd=shop.root) as server:
        try:
            assert shows("Test line")
            shop.line("gauge: wide")
            assert shows("lines/test.yml:10:8")
            shop.line(name="Mended line")
            assert shows("Mended line")
        finally:
            server.terminate()
