"""What linebook asks of the machine that it runs on."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import TypeVar, cast

T = TypeVar("T")


def core_count() -> int:
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def start_method() -> str:
    """Return how to start a process. A copy of this one starts at once, but is safe only without threads."""
    chosen = multiprocessing.get_start_method(allow_none=True)
    may_fork = sys.platform == "linux" and threading.active_count() == 1 and chosen in (None, "fork")
    return "fork" if may_fork else "spawn"


def _answer(job: Callable[[], object], sender: Connection) -> None:
    with suppress(Exception):  # the job is then done again, where its error can be seen
        sender.send(job())


def in_background(job: Callable[[], T]) -> Callable[[], T]:
    """Begin a job in a copy of this process, which has all that it has loaded. Return what fetches the result.

    Where there can be no copy, or if it fails, the job is done when its result is fetched.
    """
    if core_count() < 2 or start_method() != "fork" or multiprocessing.current_process().daemon:
        return job
    try:
        receiver, sender = multiprocessing.Pipe(duplex=False)
        with sender:
            (process := multiprocessing.get_context("fork").Process(target=_answer, args=(job, sender))).start()
    except OSError:
        return job

    def result() -> T:
        try:
            with receiver:
                return cast(T, receiver.recv())
        except (EOFError, OSError):
            return job()
        finally:
            process.join()

    return result
