"""Where on the site a change is pointed out."""

from collections.abc import Iterator, Sequence

from linebook.documents.blocks import WebPage
from linebook.model.editions import Change

_PAGES = {
    "index": (
        "line",
        "chainage",
        "operation",
        "braking_distances",
        "train_lengths",
        "radio",
        "categories",
        "tracks",
        "traction",
        "signalling",
        "contacts",
    ),
    "stations": ("places",),
    "brakes": ("brakes", "brake_sections", "table", "rows"),
    "clearances": ("clearances", "loads", "vehicle_clearance", "load_classes", "loading_gauges"),
    "timetable": ("timetable", "trains", "trains.stops", "other_trains"),
    "graph": ("trains", "trains.stops"),
    "provisions": ("provisions", "applies", "article", "annex"),
}
_IN_ROUTE = (
    "speeds",
    "speed_notes",
    "rise_at_front",
    "gradients",
    "crossings",
    "signs",
    "structures",
    "places",
    "tracks",
    "traction",
    "signalling",
)


def marked_anchors(topic: WebPage, changes: Sequence[Change]) -> Iterator[str]:
    """Yield the rows and articles of a page that the changes touch, and "" if they touch the page at all."""
    name = topic.page.rpartition("/")[2]
    articles = {(change.document, change.name[0]) for change in changes if change.subject in ("article", "annex")}
    if any(change.subject in _PAGES.get(name, ()) or change.subject == "cover" for change in changes):
        yield ""
    for block in topic.blocks:
        if block.kind == "article" and block.data.identity in articles:
            yield from ("", block.anchor)
        elif block.kind == "train" and any(
            c.subject.startswith("trains") and c.name[0] == block.data["number"] for c in changes
        ):
            yield ""
        elif block.kind == "route":
            for change in changes:
                if (
                    change.span
                    and change.subject in _IN_ROUTE
                    and (change.direction in ("", name) or change.subject == "gradients")
                ):
                    yield ""
                    yield from (line.anchor for line in block.data["lines"] if line.position in change.span)


def spot_of(change: Change, topics: Sequence[WebPage]) -> tuple[str, str] | None:
    """Return the page and anchor that show a change best: a row or a train's page rather than a whole table."""
    found = [(topic, anchor) for topic in topics if not topic.beside for anchor in marked_anchors(topic, [change])]
    best = max(found, key=lambda each: (bool(each[1]), not each[0].listed), default=None)
    return (best[0].page, best[1]) if best else None
