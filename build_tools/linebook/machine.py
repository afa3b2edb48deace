"""What linebook asks of the machine that it runs on."""

import os
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")
_inherited: list[Callable[[], Any]] = []


def core_count() -> int:
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def on_all_cores(jobs: Sequence[Callable[[], T]]) -> list[T]:
    """Share the jobs among copies of this process, which have all that it has loaded, where that is safe."""
    if core_count() > 1 and threading.active_count() == 1 and sys.platform == "linux":
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
        from multiprocessing import get_context

        _inherited[:] = jobs
        with (
            suppress(OSError, BrokenProcessPool),
            ProcessPoolExecutor(core_count(), get_context("fork"), _end_with_parent) as pool,
        ):
            return list(pool.map(_call, range(len(jobs))))
    return [job() for job in jobs]


def _call(index: int) -> Any:
    return _inherited[index]()


def _end_with_parent() -> None:
    import signal
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
