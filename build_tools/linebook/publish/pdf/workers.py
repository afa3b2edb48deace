"""Processes that lay out documents. Each reads them from a pipe, so it ends with the build even if that is killed."""

import gc
import os
import pickle
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import LifoQueue
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Self

from linebook.machine import core_count
from linebook.problems import LinebookError
from linebook.publish.pdf import layout
from linebook.publish.pdf.layout import Laid


class Workers:
    """They start when first needed. `modest` ones take only the processor time that nothing else wants."""

    def __init__(self, *, modest: bool = False) -> None:
        self._modest, self._closed, self._lock = modest, False, Lock()
        self._threads = ThreadPoolExecutor(core_count())
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: LifoQueue[subprocess.Popen[bytes]] = LifoQueue()
        self._scratch: TemporaryDirectory[str] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> None:
        with self._lock:
            if self._closed:
                raise LinebookError("the build was stopped")
            # WeasyPrint keeps fonts in temporary files, which a stopped worker cannot clear up.
            self._scratch = self._scratch or TemporaryDirectory(prefix="linebook-", ignore_cleanup_errors=True)
            paths = {"TMPDIR": self._scratch.name, "PYTHONPATH": os.pathsep.join(sys.path)}
            while len(self._all) < core_count():
                worker = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__, *(["modest"] if self._modest else [])],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env=os.environ | paths,
                    process_group=0 if os.name == "posix" else None,  # Ctrl-C is for the build to handle
                )
                self._all.append(worker)
                self._idle.put(worker)

    def submit(self, html: str, css: str) -> Future[Laid]:
        self.start()
        return self._threads.submit(self._ask, html, css)

    def _ask(self, html: str, css: str) -> Laid:
        worker = self._idle.get()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump((html, css), worker.stdin)
            worker.stdin.flush()
            answer: Laid | str = pickle.load(worker.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            answer = "a process that lays out booklets was stopped\n  check the free memory and disk, and build again"
        finally:
            self._idle.put(worker)
        if isinstance(answer, str):
            raise LinebookError(answer)
        return answer

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for worker in self._all:
            worker.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._all:
            with suppress(OSError), worker:
                pass
        if self._scratch:
            self._scratch.cleanup()


def _work() -> None:
    gc.disable()  # layout makes many objects and frees few; collecting between documents is enough
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    if "modest" in sys.argv and hasattr(os, "nice"):
        os.nice(19)
    layout.warm_up()
    gc.freeze()
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        while True:
            html, css = pickle.load(sys.stdin.buffer)
            try:
                answer: Laid | str = layout.lay_out(html, css)
            except LinebookError as error:
                answer = str(error)
            except Exception as error:
                answer = f"a booklet cannot be laid out: {error!r}\n  check the free disk, and any template of your own"
            pickle.dump(answer, answers)
            answers.flush()
            if gc.get_count()[0] > 1_000_000:
                gc.collect()
    os._exit(0)


if __name__ == "__main__":
    # CPython frees a block of its frame stack whenever a call returns out of it, and layout recurses across such
    # edges all the time. One large frame makes it take a block with room for everything below.
    _work.__code__ = _work.__code__.replace(co_stacksize=70_000)
    _work()
