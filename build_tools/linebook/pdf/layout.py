"""Lays out one HTML document. This runs in a worker process, so that the build itself never loads WeasyPrint."""

import contextlib
import io
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from linebook.pdf.internals import Unit, box_of, cut_off, fingerprint, named_rows, units
from linebook.problems import LinebookError

PANGO_HINT = """booklets need the Pango library, which is not installed
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS: brew install pango    Windows: pacman -S mingw-w64-x86_64-pango, in MSYS2
  or build the site without booklets: linebook build --no-pdf"""


@dataclass(frozen=True)
class Laid:
    pdf: bytes
    pages: list[dict[str, list[float]]]
    """For each page, the top and bottom of each element with an id, in points from the top."""
    fingerprints: list[str]
    units: list[list[Unit]]
    cut_off: Sequence[tuple[int, str]] = ()
    """What would not be on the paper: the index of its page, and its words."""


class _Complaints(logging.Handler):
    """WeasyPrint logs a failed picture or font and carries on. A wrong page is worse than none."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if "HarfBuzz-Subset" not in str(record.msg):  # without it, fonts are only cut down more slowly
            self.messages.append(record.getMessage()[:300])


def warm_up() -> None:
    with contextlib.suppress(LinebookError):
        _weasyprint()
        _fetcher()


@cache
def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        raise LinebookError(PANGO_HINT) from None
    return weasyprint


@cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    from linebook.typeface.fonts import font_files

    fonts = {f"font:{name}": data for name, data in font_files().items()}

    class Confined(URLFetcher):  # type: ignore[misc]
        """Serves the fonts, and pictures that are part of the document. No file and no host is asked."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            return URLFetcherResponse(url, fonts[url]) if url in fonts else super().fetch(url, headers)

    return Confined(allowed_protocols={"data"})


@lru_cache(maxsize=2)
def _style(css: str) -> tuple[Any, Any]:
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    return _weasyprint().CSS(string=css, font_config=fonts, url_fetcher=_fetcher()), fonts


def _anchors(page: Any) -> dict[str, list[float]]:
    found = [*named_rows(box_of(page)), *((name, (box[1], box[3])) for name, box in page.anchors.items())]
    return {name: [round(edge * 0.75, 1) for edge in edges] for name, edges in sorted(found, key=lambda x: x[1][0])}


def lay_out(html: str, css: str) -> Laid:
    _weasyprint()
    # WeasyPrint shares the styles of elements that are alike, and an id makes a row and all in it unlike any other.
    html = html.replace('<tr id="', '<tr data-id="')
    complaints = _Complaints()
    logger = logging.getLogger("weasyprint")
    logger.addHandler(complaints)
    try:
        style, fonts = _style(css)
        document = (
            _weasyprint().HTML(string=html, url_fetcher=_fetcher()).render(font_config=fonts, stylesheets=[style])
        )
        pages = [_anchors(page) for page in document.pages]
        boxes, seen = [box_of(page) for page in document.pages], dict[int, str]()
        read = [fingerprint(box) for box in boxes], [list(units(box, seen)) for box in boxes]
        lost = [(index, words) for index, box in enumerate(boxes) for words in cut_off(box)]
        laid = Laid(document.write_pdf(), pages, *read, lost)
    finally:
        logger.removeHandler(complaints)
    if complaints.messages:
        _style.cache_clear()
        found = "; ".join(dict.fromkeys(complaints.messages))
        raise LinebookError(f"a booklet cannot be printed as written: {found}\n  mend that text, picture or style")
    return laid
