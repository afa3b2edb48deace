"""What a browser needs to keep the site: a list of its files with their digests, and the service worker."""

import json
from collections import Counter
from collections.abc import Container
from hashlib import sha256
from pathlib import Path

from linebook.editions.history import edition_path
from linebook.model.ids import DocumentId
from linebook.site.publication import Publication

ALL_KEPT_UP_TO = 12
"""In a book of more lines than this, the reader chooses which to keep."""
_NOT_KEPT = ("sitemap.xml", "sitemap.xml.gz", "sw.js", "offline.json")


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
    return path == "assets/day.js" or path.endswith("-bulletin.pdf")


def write_offline(site: Path, publication: Publication) -> None:
    lines = (line for id_, line in publication.book.lines.items() if DocumentId("line", id_) in publication.documents)
    titles = {f"lines/{line.id}": publication.language.say(line.name) for line in lines}
    # Who keeps a booklet also gets the edition that is to follow it.
    successors = {
        edition_path(id_, each.number): f"pdf/{id_}.pdf"
        for id_, edition in publication.book.editions.items()
        for each in edition.live
        if each.effective > publication.book.day
    }
    groups: dict[str, dict[str, str]] = {}
    sizes: Counter[str] = Counter()
    for name in sorted(path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()):
        if name not in _NOT_KEPT and "/." not in f"/{name}":
            data, group = (site / name).read_bytes(), _group(successors.get(name, name), titles)
            groups.setdefault(group, {})[name] = sha256(data).hexdigest()[:16]
            sizes[group] += len(data)
    book = publication.book
    latest = max((edition.in_force(book.day).effective for edition in book.editions.values()), default=None)
    lasting = [each for group in groups.values() for name, each in group.items() if not _daily(name)]
    behind_buttons = [f"pdf/{id_}.pdf" for id_ in publication.book_facts.publications]
    listing = {
        "date": publication.language.date(latest),
        "content": sha256("".join(lasting).encode()).hexdigest()[:12],
        "groups": groups,
        "sizes": sizes,
        "lines": titles,
        "kept": [*titles, *(x for x in behind_buttons if x in groups)] if len(titles) <= ALL_KEPT_UP_TO else [],
    }
    version = sha256(json.dumps(listing).encode()).hexdigest()[:12]
    (site / "offline.json").write_text(json.dumps({"version": version, **listing}), "utf-8")
    (site / "sw.js").write_text(publication.templates.render("site/sw.js", version=version), "utf-8")
