"""What `init` writes for GitHub and GitLab: its schemas, and its scripts against a local repository."""

import json
import os
import re
import subprocess
import sys
import tomllib
from importlib import metadata
from pathlib import Path
from types import SimpleNamespace

import pytest
from check_jsonschema.builtin_schemas import get_builtin_schema
from jsonschema import Draft7Validator
from packaging.requirements import Requirement
from ruamel.yaml import YAML

from helpers import ROOT, Workshop, git, linebook

SOURCE = "https://git.example.org/linebook@v1"
WORKS = [{"from": 1, "to": 2, "kmh": 20, "valid_from": "2020-01-01"}]


def documents(path):
    return list(YAML(typ="safe", pure=True).load_all(path.read_text("utf-8")))


def complaints(schema, data):
    return [error.message for error in Draft7Validator(get_builtin_schema(f"vendor.{schema}")).iter_errors(data)]


def steps_of(path):
    [data] = documents(path)
    holders = data["jobs"].values() if "jobs" in data else [data["runs"]]
    return [step for holder in holders for step in holder["steps"]]


class Runner:
    """A new book on `master`, pushed to a bare repository that notes its push options."""

    def __init__(self, top, host):
        self.top, self.book, self.origin = top, top / "book", top / "origin.git"
        linebook("init", self.book, "--empty", "--host", host, "--source", SOURCE, "--timezone", "Europe/Prague")
        config = (self.book / "mkdocs.yml").read_text("utf-8")
        self.shop = Workshop(self.book).line()
        self.shop.write("mkdocs.yml", config + "repo_url: https://git.example.org/book\n")
        git(top, "init", "--bare", self.origin)
        git(self.origin, "config", "receive.advertisePushOptions", "true")
        self.program(self.origin / "hooks/post-receive", "env | grep ^GIT_PUSH_OPTION_ > options")
        git(self.book, "init", "--initial-branch=master")
        git(self.book, "remote", "add", "origin", self.origin)
        self.commit()
        git(self.book, "push", "origin", "master")

    def commit(self):
        git(self.book, "add", ".")
        git(self.book, "commit", "-m", "Change")

    def program(self, path, script):
        path = self.top / "bin" / path
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)

    def shell(self, script, **variables):
        path = os.pathsep.join([str(self.top / "bin"), str(Path(sys.executable).parent), os.environ["PATH"]])
        env = {**os.environ, "PATH": path, **variables}
        return subprocess.run(["bash", "-ec", script], cwd=self.book, env=env, text=True, capture_output=True)

    def step(self, file, name, **variables):
        """Run a step of GitHub's. Its outputs are in `outputs`."""
        [step] = [each for each in steps_of(self.book / ".github" / file) if each.get("name", "").startswith(name)]
        fixed = {key: value for key, value in step.get("env", {}).items() if "${{" not in value}
        outputs = self.top / "outputs"
        outputs.write_text("")
        own = {"GITHUB_OUTPUT": str(outputs), "GITHUB_PATH": str(outputs), "RUNNER_TEMP": str(self.top)}
        result = self.shell(step["run"], **fixed, **own, **variables)
        result.outputs = outputs.read_text()
        return result

    def job(self, name, variables=(), **inputs):
        """Run a job of GitLab's, with its inputs put in as GitLab does."""
        header, pipeline = documents(self.book / ".gitlab-ci.yml")
        inputs = {key: each["default"] for key, each in header["spec"]["inputs"].items()} | inputs
        env = {"CI_DEFAULT_BRANCH": "master", "CI_PIPELINE_ID": "7", "CI_JOB_URL": "https://git.example.org/job"}
        env |= {"GITLAB_USER_NAME": "Test", "GITLAB_USER_EMAIL": "test@example.org", **dict(variables)}
        for key, value in (pipeline["variables"] | pipeline[name].get("variables", {})).items():
            text = value["value"] if isinstance(value, dict) else value.replace("$CI_DEFAULT_BRANCH", "master")
            env[key] = re.sub(r"\$\[\[ inputs\.(\w+) \]\]", lambda match: inputs[match[1]], text)
        return self.shell("\n".join(pipeline[name]["script"]), **env)


@pytest.fixture
def github(tmp_path):
    return Runner(tmp_path, "github")


@pytest.fixture
def gitlab(tmp_path):
    return Runner(tmp_path, "gitlab")


# What init writes


def test_each_host_gets_only_its_own_files_and_they_fit_its_schema(tmp_path):
    for host in ("github", "gitlab"):
        assert linebook("init", tmp_path / host, "--host", host, "--timezone", "america/denver").exit_code == 0
    assert not list(tmp_path.glob("github/.gitlab*")) and not list(tmp_path.glob("gitlab/.github"))

    header, pipeline = documents(tmp_path / "gitlab/.gitlab-ci.yml")
    assert complaints("gitlab-ci", header) == complaints("gitlab-ci", pipeline) == []
    assert complaints("gitlab-ci", pipeline | {"check": {"scirpt": []}})
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    assert pipeline["default"]["image"].startswith(f"python:{python}-")
    assert (tmp_path / "github/.github/python-version").read_text().strip() == python

    for schema, pattern in (("github-workflows", "workflows/*.yml"), ("github-actions", "actions/*/action.yml")):
        for file in (tmp_path / "github/.github").glob(pattern):
            assert complaints(schema, *documents(file)) == [], file.name
    [workflow] = documents(tmp_path / "github/.github/workflows/book.yml")
    assert workflow["on"]["schedule"] == [{"cron": "17 0 * * *", "timezone": "America/Denver"}]
    assert "timezone: America/Denver" in (tmp_path / "github/mkdocs.yml").read_text()


def test_the_repository_has_the_starters_workflows():
    def files(top):
        return {path.relative_to(top): path.read_bytes() for path in top.rglob("*") if path.is_file()}

    assert files(ROOT / ".github") == files(ROOT / "build_tools/linebook/project/starter/dot-github")


def test_init_refuses_an_unknown_time_zone_and_says_what_is_left_to_do(tmp_path):
    result = linebook("init", tmp_path / "none", "--timezone", "Europe/Prage")
    assert result.exit_code == 2 and "Europe/Prague" in result.output and not (tmp_path / "none").exists()
    said = linebook("init", tmp_path / "loose", "--source", "ssh://git@git.example.org/linebook").output
    assert "a tag or a commit" in said and "`timezone`" in said and "anyone can read GitHub Pages" in said
    said = linebook("init", tmp_path / "firm", "--source", SOURCE, "--timezone", "UTC").output
    assert "requirements.txt" not in said and "`timezone`" not in said


def test_init_pins_every_library_that_it_ran_with_and_no_tool_of_the_tests(tmp_path):
    linebook("init", tmp_path)
    pins = dict(re.findall(r"^([\w-]+)==(.*)$", (tmp_path / "requirements.txt").read_text(), re.M))
    # WeasyPrint needs pydyf, and only the extra `woff` of fonttools needs zopfli.
    for name in ("weasyprint", "mkdocs", "pydyf", "zopfli"):
        assert pins[name] == metadata.version(name)
    assert "pytest" not in pins


def test_weasyprint_is_held_to_the_release_whose_box_tree_is_tested():
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    [weasyprint] = [each for each in map(Requirement, wanted) if each.name == "weasyprint"]
    assert f"{int(metadata.version('weasyprint').split('.')[0]) + 1}.0" not in weasyprint.specifier


@pytest.mark.slow
def test_a_clones_commit_is_pinned_if_its_origin_has_it(github, tmp_path, monkeypatch):
    origin = {"url": github.book.as_uri(), "dir_info": {}}
    found = SimpleNamespace(read_text=lambda name: json.dumps(origin))
    monkeypatch.setattr("linebook.project.new_book.distribution", lambda name: found)
    git(github.book, "remote", "set-url", "origin", "git@git.example.org:linebook.git")
    url = "git+ssh://git@git.example.org/linebook.git"

    linebook("init", tmp_path / "pushed")
    commit = git(github.book, "rev-parse", "HEAD").decode()
    assert (tmp_path / "pushed/requirements.txt").read_text().endswith(f"{url}@{commit}")
    github.shop.line(temporary=WORKS)
    github.commit()
    assert "a tag or a commit" in linebook("init", tmp_path / "ahead").output
    assert (tmp_path / "ahead/requirements.txt").read_text().endswith(f"{url}\n")


@pytest.mark.parametrize(
    ("zone", "local"), [("Europe/Prague", None), ("America/Denver", "17:17"), ("Asia/Tokyo", "09:17")]
)
def test_a_daily_build_far_from_the_railways_midnight_is_named_and_stops_nothing(tmp_path, clock, zone, local):
    linebook("init", tmp_path)
    with (tmp_path / "mkdocs.yml").open("a") as config:
        config.write(f"      timezone: {zone}\n")
    result = linebook("-f", tmp_path, "check", "--strict", "--format", "github")
    assert result.exit_code == 0
    assert re.findall(r"runs at (\S+)", result.output) == ([local] if local else [])

    workflow = tmp_path / ".github/workflows/book.yml"
    workflow.write_text(workflow.read_text().replace("timezone: UTC", f"timezone: {zone}"))
    assert linebook("-f", tmp_path, "check", "--format", "github").output == ""


def test_a_picture_that_was_not_fetched_from_lfs_says_so(shop):
    pointer = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'0' * 64}\nsize 9\n"
    shop.line().article(1, "![Plan](plan.png)").write("content/regulations/dp/plan.png", pointer)
    assert "git lfs pull" in shop.run("check").output


# GitHub


def test_no_attachment_fails_a_run_and_every_checkout_has_its_pictures():
    steps = [step for file in ROOT.glob(".github/workflows/*") for step in steps_of(file)]
    attachments = [step for step in steps if re.search("attach|upload-artifact", step.get("uses", ""))]
    assert len(attachments) == 4 and all(step["continue-on-error"] for step in attachments)
    assert [step["with"]["lfs"] for step in steps if "checkout" in step.get("uses", "")] == [True] * 3


@pytest.mark.parametrize(
    ("stored", "is_attached"), [("", True), ("90000000 50000000", True), ("90000000 60000000", False)]
)
def test_attachments_leave_room_for_the_site(github, stored, is_attached):
    github.program("gh", f"printf '%s\\n' {stored}")
    result = github.step("actions/attach/action.yml", "See", FILES="lines")
    assert (result.returncode, "yes=true" in result.outputs) == (0, is_attached)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("head", "last", "attempt", "publishes"),
    [
        ("echo ours", "echo 4", "1", True),
        ("echo newer", "echo 4", "1", False),
        ("echo ours", "echo 6", "2", False),
        ("exit 1", "exit 1", "1", True),
        ("echo ours", "exit 1", "2", False),
    ],
)
def test_master_is_published_unless_something_newer_is(github, head, last, attempt, publishes):
    github.program("gh", f'case "$*" in *commits/master*) {head};; *"--branch master"*) {last};; *) echo other;; esac')
    run = {"GITHUB_REF_NAME": "master", "GITHUB_SHA": "ours", "GITHUB_RUN_NUMBER": "5", "GITHUB_RUN_ATTEMPT": attempt}
    assert ("yes=true" in github.step("workflows/book.yml", "Give way", **run).outputs) == publishes


@pytest.mark.parametrize("is_cached", [True, False])
@pytest.mark.parametrize("host", ["github", "gitlab"])
def test_the_last_installation_serves_while_nothing_can_be_downloaded(tmp_path, host, is_cached):
    runner = Runner(tmp_path, host)
    programs = tmp_path / "linebook-venv/bin" if host == "github" else runner.book / ".venv/bin"
    for name in ("apt-get", "sudo", programs / "pip"):
        runner.program(name, "exit 1")
    runner.program("dpkg", "exit 0")
    if is_cached:
        runner.program(programs / "linebook", "exit 0")
    if host == "github":
        result = runner.step("actions/linebook/action.yml", "Install", HOME=str(tmp_path))
    else:
        result = runner.shell("bash .gitlab/install.sh")
    assert (result.returncode == 0) == is_cached
    assert ("the last installation is used" in result.stdout + result.stderr) == is_cached


@pytest.mark.slow
def test_githubs_release_button_opens_a_pull_request_against_master(github):
    github.program("gh", f'echo "$@" > {github.top}/asked')
    run = {"DAY": "2020-01-01", "GITHUB_RUN_ID": "7", "GITHUB_ACTOR": "test", "GITHUB_REF_NAME": "master"}
    run["GITHUB_STEP_SUMMARY"] = str(github.top / "summary")
    for name in ("Release", "Open the pull request"):
        result = github.step("workflows/release.yml", name, **run)
        assert result.returncode == 0, result.stderr
    assert "--base master" in (github.top / "asked").read_text()
    assert "Approve workflows to run" in (github.top / "body").read_text()
    assert b"content/editions" in git(github.origin, "diff", "--name-only", "master", "release/7")


# GitLab


def test_gitlabs_report_has_each_problem_at_its_line(shop):
    result = shop.line(signs=[{"km": 99, "kind": "whistle"}] * 2).run("check", "--format", "gitlab")
    first, second = json.loads(result.stdout)
    assert result.exit_code == 1 and first["fingerprint"] != second["fingerprint"]
    assert (first["check_name"], first["severity"]) == ("km-off-line", "blocker")
    assert first["location"] == {"path": "lines/test.yml", "lines": {"begin": 11}}


@pytest.mark.slow
def test_gitlab_releases_reviews_and_publishes_a_book_on_master(gitlab):
    def passes(*arguments, **inputs):
        result = gitlab.job(*arguments, **inputs)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    assert "Give the first day" in gitlab.job("issue", task="release").stderr
    passes("issue", task="release", first_day="2020-01-01", reference='1/"20 $HOME')
    options = (gitlab.origin / "options").read_text()
    assert "=merge_request.create\n" in options and "=merge_request.target=master\n" in options
    assert 'title=Release for 2020-01-01 1/"20 $HOME\n' in options

    git(gitlab.book, "switch", "master")
    assert "delete its branch: release/7" in gitlab.job("issue", task="release", first_day="2020-02-01").stderr
    git(gitlab.book, "merge", "release/7")
    assert "Nothing has changed" in passes("issue", task="release", first_day="2020-02-01")

    base = git(gitlab.book, "rev-parse", "HEAD").decode().strip()
    gitlab.shop.line(temporary=WORKS, speeds=[{"from": 0, "to": 9, "kmh": 55}])
    gitlab.commit()
    passes("check")
    passes("review", {"CI_MERGE_REQUEST_DIFF_BASE_SHA": base})
    assert "60 → 55" in (gitlab.book / "review/changes.txt").read_text("utf-8")
    assert (gitlab.book / "review/changed-pages.pdf").exists() and (gitlab.book / "review/booklets/test.pdf").exists()

    passes("publish")
    route = (gitlab.book / "public/lines/test/forward/index.html").read_text("utf-8")
    assert ">20<" in route and ">55<" not in route
    assert "https://git.example.org/book/-/edit/master/lines/test.yml" in route

    git(gitlab.book, "clean", "-fd")  # as before each job
    passes("issue", task="notice", first_day="2099-03-14")
    assert b"Notice 1" in git(gitlab.origin, "log", "-1", "--format=%s", "notice/7")
