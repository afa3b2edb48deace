"""Serves the preview, and has the browser load a page again when its sources change."""

import errno
import logging
import mimetypes
import socket
import time
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask, Response, redirect, request
from werkzeug.serving import BaseWSGIServer, make_server
from werkzeug.wrappers import Response as AnyResponse

from linebook.model.formats.settings import Settings
from linebook.preview.pages import Preview
from linebook.problems import LinebookError
from linebook.read.defaults import search_path

_LONGEST_WAIT = 25
_FOLLOW = '<script src="/_preview/follow.js" data-version="{}"></script>'


class Listener:
    """Holds the port from the start, so that a taken one is reported before any work is done."""

    def __init__(self, address: str | None, settings: Settings) -> None:
        typed = address or settings.value("dev_addr") or "127.0.0.1:8000"
        host, _, port = typed.rpartition(":")
        if not host or not port.isdigit() or int(port) > 65535:
            raise LinebookError(f"'{typed}' is no address\n  write it like 127.0.0.1:8000")
        self.host = host.strip("[]")
        try:
            family = socket.AF_INET6 if ":" in self.host else socket.AF_INET
            self.socket = socket.create_server((self.host, int(port)), family=family)
        except OSError as error:
            if error.errno == errno.EADDRINUSE:
                remedy = f"stop the program that has it, or take another: -a {host}:{int(port) % 65535 + 1}"
                raise LinebookError(f"the port {port} is taken\n  {remedy}") from None
            raise LinebookError(
                f"this machine cannot listen on {typed}: {error.strerror}\n  give one of its own addresses"
            ) from None
        self.port: int = self.socket.getsockname()[1]
        self.origin = f"http://{host}:{self.port}"
        self.mount = urlsplit(settings.value("site_url")).path.rstrip("/") + "/"
        """The path under which the site stands, as it will on its host."""

    def server(self, app: Flask) -> BaseWSGIServer:
        logging.getLogger("werkzeug").setLevel(logging.ERROR)
        with self.socket:
            return make_server(self.host, self.port, app, threaded=True, fd=self.socket.fileno())


def application(preview: Preview, mount: str = "/", dress: Callable[[str], str] = lambda html: html) -> Flask:
    """`dress` may add to each page."""
    app = Flask("linebook", static_folder=None)

    def page(html: str, version: str, status: int = 200) -> Response:
        start, end, rest = dress(html).rpartition("</body>")
        return Response(start + _FOLLOW.format(version) + end + rest, status)

    def missing(status: int, error: LinebookError | None = None) -> Response:
        with preview.lock:
            html, version = preview.missing(error), preview.shown_version
        return page(html, version, status)

    @app.get("/_preview/follow.js")
    def follow() -> Response:
        return file_response("follow.js", search_path(preview.settings.root, "templates")[-1] / "preview/follow.js")

    @app.get("/_preview/changed")
    def changed() -> str:
        """Answer when the sources are no longer those of the page that asks."""
        deadline = time.monotonic() + _LONGEST_WAIT
        while True:
            started = time.monotonic()
            version = preview.version()
            if version != request.args.get("version") or started > deadline:
                return version
            time.sleep(0.05 + 4 * (time.monotonic() - started))

    @app.get("/", defaults={"path": ""})
    @app.get("/<path:path>")
    def anything(path: str) -> AnyResponse:
        if not f"/{path}".startswith(mount):
            return redirect(mount)
        address = f"/{path}".removeprefix(mount)
        try:
            if not address or address.endswith(("/", ".html")):
                with preview.lock:
                    html, version = preview.page(address), preview.shown_version
                if html is not None:
                    return page(html, version)
            if (found := preview.file(address)) is not None:
                return file_response(address, found)
            if "." not in address.rpartition("/")[2] and preview.page(f"{address}/") is not None:
                return redirect(f"{request.path}/")
        except LinebookError as error:
            return missing(500, error)
        return missing(404)

    @app.after_request
    def never_kept(response: Response) -> Response:
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    return app


def file_response(name: str, content: str | bytes | Path) -> Response:
    # Windows takes the types from its registry, where that of a script is often wrong.
    kind = "text/javascript" if name.endswith(".js") else mimetypes.guess_type(name)[0] or "application/octet-stream"
    response = Response(content.read_bytes() if isinstance(content, Path) else content, mimetype=kind)
    response.headers["Cache-Control"] = "no-cache"
    response.add_etag()
    response.make_conditional(request)
    return response
