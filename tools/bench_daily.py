"""What an editor waits for every day, beside an earlier commit."""

import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path
from statistics import median
from urllib.request import urlopen

from tools import bench_books as books
from tools.bench_timing import LINEBOOK, Command, change_speed, in_turns, linebook_at, measure

BESIDE = "bc2f99e"
_CHANGED = "lines/line-50/speeds.yml"
Row = tuple[str, str, str]
"""The work, what it took then, and what it takes now."""


def _programs(scratch: Path) -> dict[str, Command]:
    return {BESIDE: linebook_at(BESIDE, scratch), "now": LINEBOOK}


def _seconds(work: str, then: float, now: float) -> Row:
    return work, f"{then:.1f} s", f"{now:.1f} s, {now / then:.2f} of that"


def _until_its_page(book: Path, program: Command, file: Path, page: str, saves: int) -> float:
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"

    def wait_for(words: str) -> None:
        deadline = time.monotonic() + 900
        while time.monotonic() < deadline:
            with suppress(OSError), urlopen(f"http://{address}/{page}", timeout=900) as answer:
                if words in answer.read().decode():
                    return
            time.sleep(0.05)
        sys.exit("the preview did not show the change")

    times = []
    with subprocess.Popen([*program, "serve", "-a", address], cwd=book, stderr=subprocess.DEVNULL) as server:
        try:
            wait_for("lb-route")
            for _ in range(saves):
                time.sleep(1)
                kmh, saved = change_speed(file), time.perf_counter()
                wait_for(f'">{kmh}</b>')
                times.append(time.perf_counter() - saved)
        finally:
            server.terminate()
    return median(times)


def serve(scratch: Path) -> Iterator[Row]:
    found = []
    for name, program in _programs(scratch).items():
        shutil.rmtree(book := scratch / f"example-{name}", ignore_errors=True)
        books.example(book, books.ROOT if name == "now" else scratch / name)
        file = book / "lines" / books.LINE / "speeds.yml"
        found.append(_until_its_page(book, program, file, f"lines/{books.LINE}/forward/", 5))
    yield _seconds("`serve`, from saving a speed to its page, in the example", *found)


def _network(scratch: Path, name: str, program: Command) -> Path:
    """Only the earlier commit makes the first release, which takes longest. Both can read it."""
    first, own = scratch / f"network-{BESIDE}", scratch / f"network-{name}"
    if not first.exists():
        measure(books.network(first, 100), *_programs(scratch)[BESIDE], "release", "--date", "2026-01-01")
    if not own.exists():
        shutil.copytree(first, own, ignore=shutil.ignore_patterns(".cache", "site", "releases"))
    # The line is amended once beforehand, since only the earlier commit's cache has its parts from the first release.
    change_speed(own / _CHANGED)
    for command in ("build", "release", "build"):
        measure(own, *program, command)
    return own


def network(scratch: Path) -> Iterator[Row]:
    folders = [(_network(scratch, name, program), program) for name, program in _programs(scratch).items()]
    builds, releases = [], []
    for folder, program in folders:
        change_speed(folder / _CHANGED)
        builds.append(measure(folder, *program, "build").seconds)
        releases.append(measure(folder, *program, "release").seconds)
    yield _seconds("`build` after one speed changes, among 100 issued lines", *builds)
    yield _seconds("`release` of that amendment", *releases)
    now = _until_its_page(folder, program, folder / "lines/line-60/speeds.yml", "lines/line-60/forward/", 5)
    yield "`serve`, from saving a speed to its page, there", "", f"{now:.1f} s"


def france(scratch: Path) -> Iterator[Row]:
    if not books.RECIPE.is_file():
        yield "the French network", "", f"not measured, since {books.RECIPE.name} is absent"
        return
    said = []
    for name, program in _programs(scratch).items():
        if not (book := scratch / f"france-{name}").exists():
            books.write(book / "mkdocs.yml", "site_name: France\ndocs_dir: content\nplugins: [linebook]\n")
            measure(book, *LINEBOOK, "import", "network", str(books.RECIPE))
        measure(book, *program, "build")
        same = measure(book, *program, "build").seconds
        # No earlier run has left this day in the cache.
        day = date.today() + timedelta(1 + len(list((book / ".cache/linebook").iterdir())) % 1000)
        following = measure(book, *program, "build", "--date", str(day)).seconds
        said.append(f"{following:.1f} s, {following / same:.1f} times the same day's {same:.1f} s")
    yield "another day's `build` of 430 French lines, with nothing changed", said[0], said[1]
    file = sorted(book.glob("lines/*.yml"), key=lambda path: path.stat().st_size)[-100]
    now = _until_its_page(book, program, file, f"lines/{file.stem}/forward/", 5)
    yield "`serve`, from saving a speed to its page, there", "", f"{now:.1f} s"


def one_line(scratch: Path) -> Iterator[Row]:
    if not books.DOCUMENT.is_file():
        yield "one line", "", f"not measured, since {books.DOCUMENT.name} is absent"
        return
    cells = books.as_markdown(scratch / "usual", books.DOCUMENT)
    runs: list[tuple[Path, Command]] = [(scratch / "usual", (sys.executable, "-m", "mkdocs", "build"))]
    for write in (books.documents_line, books.whole_line):
        for name, program in _programs(scratch).items():
            shutil.rmtree(folder := scratch / f"{write.__name__}-{name}", ignore_errors=True)
            measure(write(folder), *program, "release")
            runs.append((folder, (*program, "build", "--no-cache")))
    theirs, *ours = in_turns(3, *runs)
    said = [f"{each:.1f} s, {theirs / each:.1f} times as fast" for each in ours]
    yield (
        f"cold build of an issued line; Material with mkdocs-to-pdf takes {theirs:.1f} s for its {cells:,} cells",
        said[0],
        said[1],
    )
    yield "that line with the example's trains and restrictions", said[2], said[3]


def notices(scratch: Path) -> Iterator[Row]:
    build = ("build", "--no-pdf", "--no-cache")
    few, many = (books.restricted_line(scratch / f"restricted-{count}", count) for count in (30, 300))
    said = []
    for program in _programs(scratch).values():
        short, long = in_turns(1, (few, (*program, *build)), (many, (*program, *build)))
        said.append(f"{long:.1f} s, {long / short:.1f} times as long")
    yield "`build --no-pdf` with 300 restrictions and 10 trains, against 30", said[0], said[1]

    old = books.ten_years(scratch / "ten-years")
    for name, command in (("cold", build), ("from the cache", build[:2])):
        short, long = in_turns(3, (few, (*LINEBOOK, *command)), (old, (*LINEBOOK, *command)))
        yield (
            f"those 30 with ten years of past notices, 2,600 in all, {name}",
            "",
            f"{long:.1f} s, against {short:.1f} s",
        )


def gtfs(scratch: Path) -> Iterator[Row]:
    said: dict[str, list[str]] = {"import": [], "check": []}
    for name, program in _programs(scratch).items():
        times: dict[str, list[float]] = {"import": [], "check": []}
        for year in (2027, 2099):
            shutil.rmtree(book := scratch / f"feed-{year}-{name}", ignore_errors=True)
            times["import"].append(measure(books.feed(book, year), *program, "import", "gtfs", "feed").seconds)
            books.write(book / "lines/feed/speeds.yml", "speeds: [{kmh: 100}]\n")
            times["check"] += in_turns(3, (book, (*program, "check")))
        for work, (short, long) in times.items():
            said[work].append(f"{long:.1f} s, {long / short:.1f} times as long")
    yield "`import gtfs` of 60 trains that run until 2099, against one year", said["import"][0], said["import"][1]
    yield "their `check`", said["check"][0], said["check"][1]


PARTS = [serve, network, france, one_line, notices, gtfs]
