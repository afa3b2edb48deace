"""Measures whole processes side by side, and prints a table for the manual. Name parts to run only those."""

import compileall
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.request import urlopen

from tools import bench_books as books
from tools import slips as slip_test

LINEBOOK = (sys.executable, "-m", "linebook")
Row = tuple[str, str]


class Cost(NamedTuple):
    seconds: float
    cores: float
    megabytes: int
    """Of the largest process."""


def measure(folder: Path, *command: str) -> Cost:
    started = time.perf_counter()
    with (folder.parent / "log").open("w+") as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        _, status, used = os.wait4(process.pid, 0)  # this counts its workers too
        seconds, process.returncode = time.perf_counter() - started, status
        if status:
            log.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{log.read()}")
    return Cost(
        seconds, (used.ru_utime + used.ru_stime) / seconds, used.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
    )


def in_turns(rounds: int, *runs: tuple[Path, tuple[str, ...]]) -> list[float]:
    """Return the median time of each. Taking turns spreads a machine's changing pace over all of them."""
    times = [[measure(folder, *command).seconds for folder, command in runs] for _ in range(rounds)]
    return [median(each) for each in zip(*times, strict=True)]


def change_speed(file: Path, kmh: int, by: int = 0) -> None:
    entry = books.SPEED.replace("551", str(551 + by)).replace("905", str(905 + by))
    before, found, after = file.read_text("utf-8").partition(entry)
    assert found
    file.write_text(f"{before}{entry}{kmh}{after[2:]}", "utf-8")


def one_line(scratch: Path) -> Iterator[Row]:
    if not books.DOCUMENT.is_file():
        yield "one line", f"not measured, since {books.DOCUMENT.name} is absent"
        return
    new, issued, usual = (scratch / name for name in ("new", "issued", "usual"))
    build, cells = (*LINEBOOK, "build", "--no-cache"), books.as_markdown(usual, books.DOCUMENT)
    books.documents_line(new)
    measure(books.documents_line(issued), *LINEBOOK, "release")
    *ours, theirs = in_turns(3, (issued, build), (new, build), (usual, (sys.executable, "-m", "mkdocs", "build")))
    yield f"Material with mkdocs-to-pdf, on the document's {cells:,} cells", f"{theirs:.1f} s"
    for name, seconds in zip(("issued", "never issued"), ours, strict=True):
        yield f"linebook cold, the line {name}", f"{seconds:.1f} s, {theirs / seconds:.1f} times as fast"


def megabytes(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.rglob("*")) / 1e6


def network(scratch: Path) -> Iterator[Row]:
    whole, single = (books.network(scratch / f"lines-{n}", n) for n in (100, 1))
    first = measure(whole, *LINEBOOK, "release", "--date", "2026-01-01")
    size = megabytes(whole / "content/editions")
    yield (
        "first release of 100 lines and 2,000 articles",
        f"{first.seconds:.0f} s; {first.megabytes} MB in the largest process",
    )
    for number in range(10):
        change_speed(whole / f"lines/line-{number}/speeds.yml", 45, by=number)
        last = measure(whole, *LINEBOOK, "release", "--date", f"2026-02-{number + 1}")
    amended = megabytes(whole / "content/editions")
    yield (
        "ten amendments, each of one speed",
        f"the last in {last.seconds:.0f} s; `editions/` grows from {size:.1f} to {amended:.1f} MB",
    )
    shutil.rmtree(whole / ".cache")
    cold = measure(whole, *LINEBOOK, "build")
    yield (
        "its cold build",
        f"{cold.seconds:.0f} s; {cold.cores:.2f} cores busy; {cold.megabytes} MB in the largest process",
    )
    change_speed(whole / "lines/line-50/speeds.yml", 45, by=50)
    warm = measure(whole, *LINEBOOK, "build").seconds
    yield "the same after changing one speed", f"{warm:.1f} s, {100 * warm / cold.seconds:.1f} % of the cold time"
    measure(single, *LINEBOOK, "build", "--no-pdf")
    page = "site/lines/line-0/forward/index.html"
    ratio = (whole / page).stat().st_size / (single / page).stat().st_size
    yield "a route page there, against a book of one line", f"{ratio:.2f} times the bytes"
    index = (whole / "site/assets/search.json").stat().st_size / 1e6
    site, cache = megabytes(whole / "site"), megabytes(whole / ".cache")
    yield "its size", f"site {site:.0f} MB, of it the search index {index:.1f} MB; cache {cache:.0f} MB"


def france(scratch: Path) -> Iterator[Row]:
    """Set LINEBOOK_BESIDE to a commit, to measure that on the same lines."""
    if not books.RECIPE.is_file():
        yield "the French network", f"not measured, since {books.RECIPE.name} is absent"
        return
    books.write(
        (book := scratch / "france") / "mkdocs.yml", "site_name: France\ndocs_dir: content\nplugins: [linebook]\n"
    )
    seconds = measure(book, *LINEBOOK, "import", "network", str(books.RECIPE)).seconds
    yield f"`import network` of {len(list(book.glob('lines/*.yml')))} French lines", f"{seconds:.1f} s"
    programs: dict[str, tuple[str, ...]] = {"": LINEBOOK}
    if commit := os.environ.get("LINEBOOK_BESIDE"):
        subprocess.run(["git", "archive", "-o", scratch / "old.zip", commit], cwd=books.ROOT, check=True)
        shutil.unpack_archive(scratch / "old.zip", scratch / "old")
        programs = {f" at {commit}": ("env", f"PYTHONPATH={scratch / 'old/build_tools'}", *LINEBOOK), **programs}
    checks = in_turns(3, *((book, (*program, "check")) for program in programs.values()))
    for (name, program), checked in zip(programs.items(), checks, strict=True):
        shutil.rmtree(book / ".cache", ignore_errors=True)
        cold = measure(book, *program, "build")
        yield f"their `check` and cold build{name}", f"{checked:.1f} s; {cold.seconds:.0f} s, {cold.megabytes} MB"
    file = sorted(book.glob("lines/*.yml"), key=lambda path: path.stat().st_size)[-100]
    file.write_text(re.sub(r"kmh: \d+", "kmh: 25", file.read_text("utf-8"), count=1), "utf-8")
    warm = measure(book, *LINEBOOK, "build").seconds
    yield "the same after changing one speed", f"{warm:.1f} s, {100 * warm / cold.seconds:.1f} % of the cold time"


def check(scratch: Path) -> Iterator[Row]:
    folders = books.network(scratch / "network", 100), books.example(scratch / "example")
    whole, example = in_turns(5, *((folder, (*LINEBOOK, "check")) for folder in folders))
    yield "`check` of 100 lines and 2,000 articles", f"{whole:.1f} s"
    yield "`check` of the example", f"{example:.2f} s"


def trains(scratch: Path) -> Iterator[Row]:
    [seconds] = in_turns(3, (books.busy_line(scratch / "busy"), (*LINEBOOK, "check")))
    yield "`check` of a line with 500 trains", f"{seconds:.1f} s"
    half, whole = in_turns(3, *((books.joined_lines(scratch / str(n), n), (*LINEBOOK, "check")) for n in (1000, 2000)))
    yield "`check` of 20 joined lines with 2,000 trains", f"{whole:.1f} s, {whole / half:.1f} times that of 1,000"


def long_line(scratch: Path) -> Iterator[Row]:
    folders = (books.long_line(scratch / f"times-{n}", n) for n in (1, 10))
    short, long = (measure(folder, *LINEBOOK, "build", "--no-cache") for folder in folders)
    yield "a line of 30 places and 400 other entries", f"{short.seconds:.1f} s"
    times = long.seconds / short.seconds
    yield "ten times the entries", f"{long.seconds:.0f} s, {times:.1f} times as long; {long.megabytes} MB"


def serve(scratch: Path) -> Iterator[Row]:
    book, times = books.example(scratch / "example"), []
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"

    def wait_for(words: str) -> None:
        deadline = time.monotonic() + 60
        while time.monotonic() < deadline:
            with suppress(OSError), urlopen(f"http://{address}/lines/{books.LINE}/forward/") as page:
                if words in page.read().decode():
                    return
            time.sleep(0.05)
        sys.exit("the preview did not show the change")

    with subprocess.Popen([*LINEBOOK, "serve", "-a", address], cwd=book, stderr=subprocess.DEVNULL) as server:
        try:
            wait_for("lb-route")
            for kmh in range(41, 48):
                time.sleep(0.73 * (kmh - 40))  # at various stages of printing the booklets
                change_speed(book / "lines" / books.LINE / "speeds.yml", kmh)
                saved = time.perf_counter()
                wait_for(f'">{kmh}</b>')
                times.append(time.perf_counter() - saved)
        finally:
            server.terminate()
    yield "`serve`, from saving a line to its new page", f"{median(times):.2f} s, at worst {max(times):.2f} s"


def slips(scratch: Path) -> Iterator[Row]:
    outcomes = slip_test.measured(1200)
    yield "one slip in the example", "the table below"
    print("", *slip_test.table(outcomes), sep="\n")
    for each in (each for each in outcomes if each.unsafe and not each.flagged):
        print("not flagged:", *(f"{typed.at} {typed.text} → {new}" for typed, new in each.edit))


PARTS: list[Callable[[Path], Iterator[Row]]] = [one_line, network, france, check, trains, long_line, serve, slips]


def main(*names: str) -> None:
    if unknown := set(names) - {part.__name__ for part in PARTS}:
        sys.exit(f"there is no part {unknown.pop()}: choose from {', '.join(part.__name__ for part in PARTS)}")
    compileall.compile_dir(books.ROOT / "build_tools", quiet=1)  # as pip does when it installs
    print("| work | measured |\n| --- | --- |")
    for part in (part for part in PARTS if not names or part.__name__ in names):
        with TemporaryDirectory() as scratch:
            for work, measured in part(Path(scratch)):
                print(f"| {work} | {measured} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
