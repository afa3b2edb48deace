"""What a browser needs to keep the site: a list of its files with their digests, and the service worker."""

import json
import re
from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from linebook.documents.network import MAP_PDF
from linebook.editions.history import edition_path
from linebook.model.formats.ids import PrintId
from linebook.site.placing import BESIDE
from linebook.site.publication import Publication

ALL_KEPT_UP_TO = 12
"""In a book of more lines than this, the reader chooses which to keep."""
PLAN = "assets/offline-plan.json"
"""Exported pages carry their `OfflinePlan` here, through the site generator and into the site."""
_NOT_KEPT = ("sitemap.xml", "sitemap.xml.gz", "sw.js", "offline.json", PLAN)
_DAY = "assets/day.js"
_VERSION = "VERSION-OF-THE-BUILD"
"""A book's own sw.js may name the version, which is known only when the files are finished."""
_STAMP = re.compile(rb'<meta name="linebook-page" content="(\w+)">')
_BUILD = re.compile(rb"^linebook\.build = .*\n", re.M)


def web_manifest(title: str, language: str) -> str:
    icons = [{"src": f"assets/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"} for size in (192, 512)]
    return json.dumps(
        {
            "name": title,
            "short_name": title[:24],
            "lang": language,
            "start_url": "./",
            "scope": "./",
            "display": "standalone",
            "theme_color": "#14365c",
            "background_color": "#ffffff",
            "icons": icons,
        },
        ensure_ascii=False,
    )


def _group(path: str, lines: Container[str]) -> str:
    """A PDF is a group by itself and a line's pages are one. Everything else is always kept."""
    folder = "/".join(path.split("/")[:2])
    return path if path.startswith("pdf/") else folder if folder in lines else ""


def _daily(path: str) -> bool:
    """These differ from day to day when nothing else does."""
    return path == _DAY or bool(re.search(r"-(bulletin|day)(-from-[\d-]+)?\.pdf$", path))


class _Pdfs(NamedTuple):
    successors: dict[str, str]
    """Who keeps a PDF also gets the editions that are to follow it."""
    linked: dict[str, list[str]]
    """By a document's folder, those that its pages link to. The others stand only on its Print page."""


def _pdfs(publication: Publication) -> _Pdfs:
    """A draft is never kept unasked."""
    found = _Pdfs({}, {})
    for name in publication.documents:
        placement = publication.placement(name)
        linked = found.linked.setdefault(placement.folder, [])
        for id_ in publication.booklets_of(name):
            status = publication.status(id_)
            editions = [edition_path(id_, each.number) for each in status.shown] if status else []
            if not publication.draft or not publication.is_draft(id_):
                editions[:1] = [f"pdf/{id_}.pdf"]
            linked += editions[:1]
            found.successors.update((later, editions[0]) for later in editions[1:])

        for usual, versions in placement.sheets.items():
            issued = [path for day, path in versions.items() if not day.is_draft]
            found.successors.update((later, issued[0]) for later in issued[1:])
            if placement.sheet_outlines[usual].dated or usual == PrintId("crossings", name).path:
                linked += issued[:1]
    return found


def stamped(html: str) -> str:
    """Give a page a digest of itself. It can then ask the worker whether it is of the build that the device holds."""
    stamp = sha256(html.encode(errors="surrogateescape")).hexdigest()[:8]
    return html.replace("</head>", f'<meta name="linebook-page" content="{stamp}"></head>', 1)


def restamp(page: Path) -> None:
    """Stamp a page that another generator wrote. It may have a stamp from an earlier run."""
    # A book may bring an HTML file of its own, in any encoding.
    html = _STAMP.sub(b"", page.read_bytes()).decode(errors="surrogateescape")
    page.write_bytes(stamped(html).encode(errors="surrogateescape"))


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()[:16]


@dataclass(frozen=True)
class OfflinePlan:
    """All that offline use needs to know of the book. The rest is read from the site's finished files."""

    day: str
    edition_date: str
    page: str
    """The address of the Offline page."""
    lines: dict[str, str]
    """Each line's title, by its folder."""
    successors: dict[str, str]
    linked: dict[str, list[str]]
    """These two are as in `_Pdfs`."""
    current_notices: list[str]
    elsewhere: list[str]
    """The folders of other languages."""
    worker: str


def offline_plan(publication: Publication, elsewhere: Sequence[str] = ()) -> OfflinePlan:
    pdfs = _pdfs(publication)
    today = publication.book.day
    templates = publication.templates
    latest = max((each.effective for each in publication.days[0].amendments.values()), default=None)
    return OfflinePlan(
        day=today.isoformat(),
        edition_date=publication.language.date(latest),
        page=publication.writer.url("offline"),
        lines={f"lines/{x.id}": publication.title_of(x) for x in publication.documents if x.kind == "line"},
        successors=pdfs.successors,
        linked=pdfs.linked,
        current_notices=[notice.path for notice in publication.operating_notices if notice.last >= today],
        elsewhere=list(elsewhere),
        worker=templates.render("site/sw.js", version=_VERSION, worker=templates.text("site/worker.js")),
    )


class FileSummary(NamedTuple):
    """What the list says of one file."""

    digest: str
    size: int
    stamp: str
    """Only a page has one."""


def summary_of(site: Path, name: str) -> FileSummary:
    data = (site / name).read_bytes()
    if name == _DAY:
        data = _BUILD.sub(b"", data)  # an earlier run on the same files has left its own
    stamp = _STAMP.search(data) if name.endswith(".html") else None
    return FileSummary(_digest(data), len(data), stamp[1].decode() if stamp else "")


def _names_in(site: Path) -> Iterator[str]:
    return (path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())


def write_offline(site: Path, publication: Publication, elsewhere: Sequence[str] = ()) -> None:
    """`elsewhere` are the folders of other languages."""
    write_planned(site, offline_plan(publication, elsewhere))


def write_planned(site: Path, plan: OfflinePlan, known: Mapping[str, FileSummary] = {}) -> None:
    """Write the list of the site's files, and the worker. templates/site/worker.js says what is in the list.

    The files that are `known` are not read, and need not be in the folder yet.
    """
    groups: dict[str, dict[str, str]] = {}
    sizes: Counter[str] = Counter()
    stamps = {}
    for name in sorted({*_names_in(site), *known}):
        if name in _NOT_KEPT or "/." in f"/{name}":
            continue
        file = known.get(name) or summary_of(site, name)
        group = _group(plan.successors.get(name, name), plan.lines)
        groups.setdefault(group, {})[name] = file.digest
        sizes[group] += file.size
        if file.stamp:
            stamps[name] = file.stamp

    lasting = [each for group in groups.values() for name, each in group.items() if not _daily(name)]
    content = _digest("".join(lasting).encode())[:12]
    if _DAY in groups.get("", ()):
        day = _BUILD.sub(b"", (site / _DAY).read_bytes()) + f'linebook.build = "{content}";\n'.encode()
        (site / _DAY).write_bytes(day)
        groups[""][_DAY] = _digest(day)

    linked = {folder: [path for path in paths if path in groups] for folder, paths in plan.linked.items()}
    of_others = [path for folder, paths in linked.items() if folder not in plan.lines for path in paths]
    current = [path for path in plan.current_notices if path in groups]
    usual = [*plan.lines, *of_others, *({MAP_PDF} & groups.keys())] if len(plan.lines) <= ALL_KEPT_UP_TO else []
    listing = {
        "date": plan.edition_date,
        "day": plan.day,
        "content": content,
        "groups": groups,
        "stamps": stamps,
        "sizes": sizes,
        "lines": plan.lines,
        "kept": [*usual, *current],
        "brings": {line: linked.get(line, []) for line in plan.lines},
        "elsewhere": plan.elsewhere,
        "beside": BESIDE,
    }
    version = _digest(json.dumps(listing).encode())[:12]
    (site / "offline.json").write_text(json.dumps({"version": version, **listing}), "utf-8")
    (site / "sw.js").write_text(plan.worker.replace(_VERSION, version), "utf-8")
