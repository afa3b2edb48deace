"""What linebook asks of the machine that it runs on."""

import os
import pickle
import sys
import threading
from collections.abc import Callable
from typing import TypeVar, cast

T = TypeVar("T")


def core_count() -> int:
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def in_background(job: Callable[[], T]) -> Callable[[], T]:
    """Begin a job in a copy of this process, which has all that it has loaded. Return what fetches the result.

    Where that is not safe, or if the copy fails, the job is done when its result is fetched.
    """
    if core_count() < 2 or threading.active_count() > 1 or sys.platform != "linux":
        return job
    try:
        reading, writing = os.pipe()
        child = os.fork()
    except OSError:
        return job
    if not child:
        try:
            os.close(reading)
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(job(), pipe)
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)

    def result() -> T:
        with os.fdopen(reading, "rb") as pipe:
            sent = pipe.read()
        return job() if os.waitpid(child, 0)[1] else cast(T, pickle.loads(sent))

    return result
