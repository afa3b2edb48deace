"""A build takes over the last site's unchanged files, and still gives what a cold build does."""

import errno
import os
import shutil
from pathlib import Path

import pytest

from building import DAY, book, built_twice, files, other


def inodes(folder):
    return {path.relative_to(folder).as_posix(): path.stat().st_ino for path in folder.rglob("*") if path.is_file()}


def rewritten_by(build, shop):
    """Return the site's files that a build writes anew. It takes the others over."""
    # While each file has a second name, no new one can get its number.
    held = shutil.copytree(shop.site, shop.root.parent / "held", copy_function=os.link)
    build()
    before = inodes(held)
    shutil.rmtree(held)
    return {name for name, inode in inodes(shop.site).items() if inode != before.get(name)}


@pytest.mark.slow
def test_a_draft_rewrites_no_file_of_another_line_and_no_issued_booklet(shop, stand_in):
    other(shop.line()).ok("release", *DAY)
    shop.ok("build", *DAY)
    written = rewritten_by(lambda: shop.line(speeds=[{"kmh": 50}]).ok("build", *DAY), shop)
    assert {"pdf/test.pdf", "lines/test/forward/index.html"} <= written
    assert [name for name in written if "other" in name or name == "pdf/test-edition-0.pdf"] == []


@pytest.mark.slow
def test_whatever_is_done_to_the_last_site_the_next_is_a_cold_ones(shop, stand_in):
    book(shop).ok("build", *DAY)
    page = shop.site / "lines/test/forward/index.html"
    page.write_bytes(page.read_bytes().replace(b"Aston", b"Acton"))
    shop.pdf("other").unlink()
    shop.pdf("test-fold").replace(shop.pdf("test"))
    (shop.site / "lines/other/forward/stray.html").write_text("Left here.")
    (shop.site / "runs/tour/empty").mkdir()
    built_twice(shop, files(shop.site))
    assert not (shop.site / "runs/tour/empty").exists()


@pytest.mark.slow
def test_a_site_whose_folder_is_held_open_keeps_its_unchanged_lines(shop, stand_in, monkeypatch):
    book(shop).ok("build", "--date", "2027-01-14")
    before, rename = files(shop.site), Path.rename

    def rename_as_on_windows(path, target):
        if path == shop.site:
            raise PermissionError(errno.EACCES, "Access is denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", rename_as_on_windows)
    built_twice(shop, before)


@pytest.mark.slow
def test_a_file_of_the_books_own_never_passes_for_the_booklet_whose_address_it_had(shop, stand_in):
    shop.line().ok("build", *DAY)
    own = shop.write("content/pdf/test.pdf", b"Scanned")
    shop.ok("build", *DAY)
    own.unlink()
    built_twice(shop, {})


@pytest.mark.slow
def test_a_disk_without_links_gives_the_same_site(shop, stand_in, monkeypatch):
    def no_link(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    shop.line().ok("build", *DAY)
    monkeypatch.setattr(Path, "hardlink_to", no_link)
    built_twice(shop, {})
