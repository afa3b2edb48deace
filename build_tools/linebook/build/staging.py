"""A site is written beside its folder and put in place when it is whole."""

import filecmp
import shutil
from pathlib import Path

from filelock import FileLock

from linebook.problems import LinebookError

MARKER = ".linebook-site"
_STAYING = ".linebook-staying"


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.rename(target)


class Staging:
    """While one exists, other builds of the same folder wait."""

    def __init__(self, target: Path) -> None:
        self.target = target.resolve()
        self.folder, self._old, lock = (
            self.target.parent / f".{self.target.name}.{end}" for end in ("new", "old", "lock")
        )
        self.staying: list[str] = []
        """Folders of the present site that the new one has too, just as they are. They are moved over at the end."""
        self._verify(self.target)
        self.target.parent.mkdir(parents=True, exist_ok=True)
        self._lock = FileLock(lock, thread_local=False)
        self._lock.acquire()
        try:
            self._recover()
            self.folder.mkdir()
            (self.folder / MARKER).write_text("linebook replaces this folder at every build.\n")
        except BaseException:
            self._lock.release()
            raise

    @staticmethod
    def _verify(folder: Path) -> None:
        if folder.exists() and not (folder.is_dir() and ((folder / MARKER).exists() or not any(folder.iterdir()))):
            raise LinebookError(
                f"{folder} holds files that linebook did not put there, so it is left alone\n"
                "  choose an empty or new folder with -d, or delete this one yourself"
            )

    def _recover(self) -> None:
        """Clear up after a build that was killed."""
        if self._old.exists() and not self.target.exists():
            self._give_back()
            self._old.rename(self.target)
        for leftover in (self.folder, self._old):
            self._remove(leftover)

    def _give_back(self) -> None:
        """Make the old site whole again, if some of its folders were already moved into the new one."""
        listed = self.folder / _STAYING
        for name in listed.read_text("utf-8").splitlines() if listed.is_file() else ():
            if (self.folder / name).is_dir():
                _move(self.folder / name, self._old / name)

    def _remove(self, folder: Path) -> None:
        if folder.exists():
            self._verify(folder)
            # The marker goes last, so that a removal cut short can be finished.
            for path in sorted(folder.iterdir(), key=lambda path: path.name == MARKER):
                shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
            folder.rmdir()

    def commit(self) -> None:
        self._verify(self.target)
        (self.folder / _STAYING).write_text("\n".join(self.staying), "utf-8")
        try:
            if self.target.exists():
                self.target.rename(self._old)
        except PermissionError:  # Windows does not rename a folder in which a file is open
            for name in self.staying:
                shutil.copytree(self.target / name, self.folder / name)
            self._commit_each_file()
            self.close()
            return
        for name in self.staying:
            _move(self._old / name, self.folder / name)
        self.folder.rename(self.target)
        (self.target / _STAYING).unlink()
        # As in MkDocs, hidden files stay: the folder may be a git work tree.
        for hidden in self._old.glob(".*"):
            if not (self.target / hidden.name).exists():
                hidden.rename(self.target / hidden.name)
        self.close()

    def _commit_each_file(self) -> None:
        """All that must go is first moved aside, so that a file which is held open leaves the site as it was."""

        def names(folder: Path) -> set[Path]:
            found = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
            return {name for name in found if not name.parts[0].startswith(".")}

        old, new = names(self.target), names(self.folder)
        same = {name for name in old & new if filecmp.cmp(self.target / name, self.folder / name, shallow=False)}
        moved: list[Path] = []
        self._old.mkdir()
        shutil.copy(self.folder / MARKER, self._old)
        try:
            for name in sorted(old - same):
                _move(self.target / name, self._old / name)
                moved.append(name)
        except PermissionError:
            for each in moved:
                _move(self._old / each, self.target / each)
            raise LinebookError(
                f"{self.target / name} is open in another program, so the site is left as it was\n"
                "  close it, and build again"
            ) from None
        shutil.copy(self.folder / MARKER, self.target)
        for name in new - same:
            _move(self.folder / name, self.target / name)

    def close(self) -> None:
        if self._lock.is_locked:
            try:
                self._recover()
            finally:
                self._lock.release()
