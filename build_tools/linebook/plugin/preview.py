"""Shortens the way from a saved file to its new page in MkDocs' preview."""

import gc
from collections.abc import Callable
from threading import Timer

from mkdocs.livereload import LiveReloadServer

SMALL_BOOK = 500
"""In files. A larger one would keep a core busy with looking at them, and make too much garbage to leave lying."""


def hasten(server: LiveReloadServer, files: int, stop_printing: Callable[[], None]) -> None:
    build, small = server.builder, files < SMALL_BOOK
    if small:  # MkDocs looks for saved files only twice a second
        server.build_delay = 0.05
        for emitter in server.observer.emitters:
            emitter._timeout = 0.1

    def rebuild() -> None:
        if small:
            gc.disable()
        try:
            stop_printing()  # its threads would take turns with this one
            build()
        finally:
            if small:
                resume = Timer(0.5, gc.enable)  # by then the browser has its page
                resume.daemon = True
                resume.start()

    server.builder = rebuild
