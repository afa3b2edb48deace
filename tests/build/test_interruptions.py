"""Whatever befalls a build's processes or its disk, the site is either the last one or a whole new one."""

import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from building import DAY, book, built_twice, differing, files
from linebook.build.staging import Staging


@pytest.mark.slow
@pytest.mark.parametrize("is_killed", [False, True])
def test_a_build_that_stops_while_folders_are_moved_over_leaves_the_last_site(shop, stand_in, monkeypatch, is_killed):
    book(shop).ok("build", *DAY)
    before, rename, moved = files(shop.site), Path.rename, []

    def rename_once(path, target):
        if ".site.old" in path.parent.parts:
            moved.append(path)
            if len(moved) == 2:
                raise OSError(errno.EIO, "Input/output error")
        return rename(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", rename_once)
        if is_killed:  # it then clears nothing up, and the next build does
            patch.setattr(Staging, "close", lambda self: self._lock.release())
        assert shop.run("build", "--date", "2027-01-16").exit_code == 1
    if is_killed:
        Staging(shop.site).close()
    assert differing(files(shop.site), before) == []
    built_twice(shop, {})


def start(shop):
    command = [sys.executable, "-m", "linebook", "build", *DAY]
    return subprocess.Popen(command, cwd=shop.root, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def workers_of(build, shop):
    """Wait until the build has begun to write, and return its workers."""
    while build.poll() is None:
        lists = Path(f"/proc/{build.pid}/task").glob("*/children")
        if (shop.root / ".site.new/assets").exists() and (found := " ".join(map(children, lists)).split()):
            return list(map(int, found))
        time.sleep(0.01)
    raise AssertionError(build.communicate()[0])


def children(path):
    try:
        return path.read_text()
    except OSError:  # the thread has ended
        return ""


@pytest.mark.slow
@pytest.mark.parametrize("victim", ["build", "worker"])
def test_a_killed_process_leaves_the_last_site_and_the_next_build_is_right(shop, victim):
    shop.line().ok("build", *DAY, "--no-pdf")
    before = files(shop.site)
    build = start(shop.line(signs=[{"km": f"{n / 100:.3f}", "kind": "whistle"} for n in range(1, 400)]))
    workers = workers_of(build, shop)
    os.kill(build.pid if victim == "build" else workers[0], 9)
    output = build.communicate(timeout=120)[0]  # this ends only when the workers have, since they share the pipe
    assert differing(files(shop.site), before) == []
    if victim == "worker":
        assert (build.returncode, "was stopped" in output, "Traceback" in output) == (1, True, False)
    built_twice(shop, before)


@pytest.mark.slow
@pytest.mark.parametrize("full", [".cache", "pdf", "offline.json", "assets"])
def test_a_full_disk_never_leaves_half_a_site(shop, monkeypatch, full):
    shop.line().ok("build", *DAY, "--no-pdf")
    before, opened = files(shop.site), Path.open

    def open_on_full_disk(path, mode="r", *arguments, **keys):
        file = opened(path, mode, *arguments, **keys)
        if "w" in mode and full in path.parts:
            file.close()
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return file

    shop.line(speeds=[{"kmh": 50}])
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", open_on_full_disk)
        result = shop.run("build", *DAY)
    if full == ".cache":
        assert (result.exit_code, shop.pdf().exists()) == (0, True)
    else:
        assert (result.exit_code, "No space left" in result.output) == (1, True)
        assert differing(files(shop.site), before) == []
    assert not (shop.root / ".site.new").exists()


@pytest.mark.slow
def test_two_builds_at_once_give_one_whole_site(shop):
    builds = [start(shop.line()), start(shop)]
    outputs = [build.communicate(timeout=120)[0] for build in builds]
    assert [build.returncode for build in builds] == [0, 0], outputs
    shop.ok("build", *DAY, "--no-cache", "-d", shop.root.parent / "cold")
    assert differing(files(shop.site), files(shop.root.parent / "cold")) == []
