"""Processes that lay out documents. They end with the build, even if that is killed."""

import gc
import json
import multiprocessing
import os
import signal
import tempfile
import threading
from concurrent.futures import Future, ProcessPoolExecutor
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import TYPE_CHECKING, Self

from linebook.machine import core_count, start_method
from linebook.pdf import layout
from linebook.pdf.layout import Laid
from linebook.problems import LinebookError

if TYPE_CHECKING:
    from multiprocessing.synchronize import Semaphore

STOPPED = "a process that lays out booklets was stopped\n  check the free memory and disk, and build again"


class Workers:
    """They start when first needed. `modest` ones take only the processor time that nothing else wants."""

    def __init__(self, *, modest: bool = False) -> None:
        self._modest, self._closed, self._lock = modest, False, threading.Lock()
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self, *, warm: bool = True) -> ProcessPoolExecutor:
        """`warm` ones load their libraries at once."""
        with self._lock:
            if self._closed:
                raise LinebookError("the build was stopped")
            if self._pool is None:
                # WeasyPrint keeps fonts in temporary files, which a stopped worker cannot clear up.
                self._scratch = tempfile.TemporaryDirectory(prefix="linebook-", ignore_cleanup_errors=True)
                self._stopped, self._stop = multiprocessing.Pipe(duplex=False)
                context = multiprocessing.get_context(method := start_method())
                # They take turns, so that the build itself keeps a core.
                turns = context.Semaphore(max(core_count() - 1, 1)) if warm else None
                settings = self._stopped, self._scratch.name, self._modest, turns
                self._pool = ProcessPoolExecutor(core_count(), context, _begin, settings)
                for _ in range(core_count() if warm or method == "fork" else 0):
                    self._pool.submit(int)  # a pool starts its processes with its first jobs
            return self._pool

    def submit(self, html: str, css: str) -> Future[Laid]:
        """A document goes through a file. Before Python 3.11.5, a pool that is stopped with a full pipe never ends."""
        pool = self.start()
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=self._scratch.name, delete=False) as file:
            file.write(json.dumps([html, css]))
        return pool.submit(_lay_out, Path(file.name))

    def close(self) -> None:
        with self._lock:
            self._closed, pool, self._pool = True, self._pool, None
        if pool:
            with self._stop, self._stopped:
                self._stop.send_bytes(b"stop")  # nobody reads it, so all see it
                pool.shutdown(cancel_futures=True)
            self._scratch.cleanup()


def _begin(stopped: Connection, scratch: str, modest: bool, turns: "Semaphore | None") -> None:
    def end_with_the_build() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        wait([stopped, parent.sentinel])
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the build to handle
    threading.Thread(target=end_with_the_build, daemon=True).start()
    tempfile.tempdir = scratch
    gc.disable()  # layout makes many objects and frees few; collecting between documents is enough
    if modest and hasattr(os, "nice"):
        os.nice(19)
    if turns:
        with turns:
            layout.warm_up()
    gc.freeze()


def _lay_out(job: Path) -> Laid:
    if gc.get_count()[0] > 1_000_000:
        gc.collect()
    try:
        html, css = json.loads(job.read_bytes())
        job.unlink()
        return layout.lay_out(html, css)
    except LinebookError:
        raise
    except Exception as error:
        remedy = "check the free disk, and any template of your own"
        raise LinebookError(f"a booklet cannot be laid out: {error!r}\n  {remedy}") from None
