"""A built site on localhost under a sub-path, and headless Chromium to read it."""

import os
import shutil
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

PREFIX = "/railway/book/"


def chromium_path():
    """None leaves it to Playwright's own. A browser that is not found fails the tests; nothing is skipped."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


class Host(ThreadingHTTPServer):
    """`reachable` is the signal. `withheld` is the end of a path that does not get through."""

    reachable, withheld = True, None

    @property
    def url(self):
        return f"http://127.0.0.1:{self.server_port}{PREFIX}"

    def handle_error(self, *_):
        """A browser may hang up at any time."""


@contextmanager
def hosted(folder):
    class Handler(SimpleHTTPRequestHandler):
        def do_GET(self):
            if not self.server.reachable or (self.server.withheld and self.path.endswith(self.server.withheld)):
                self.connection.close()
                return
            del self.headers["If-Modified-Since"]  # two builds may share a second
            super().do_GET()

        def translate_path(self, path):
            self.directory = str(folder)
            return super().translate_path(path.removeprefix(PREFIX[:-1]) if path.startswith(PREFIX) else "/outside")

        def log_message(self, *_):
            pass

    with Host(("127.0.0.1", 0), Handler) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        yield host
        host.shutdown()


def search(page, query):
    """Type a query, and return the first result."""
    page.get_by_role("searchbox").fill(query)
    page.evaluate("document.querySelector('.lb-search input').oninput()")
    return page.locator(".lb-results a").first
