"""What each kind of booklet prints of which document. A test alters every kind of value to find what is missed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from hashlib import sha256

from linebook.derive.brakes import requirements, tables_of
from linebook.derive.mentions import (
    OF_LINES,
    OF_PLACES,
    Citation,
    DataMention,
    Passage,
    meaning,
    passage_of,
    passages_in,
    provisions_of,
)
from linebook.derive.regulations import Applied, applying_on
from linebook.derive.ways import on_leg, ways_of_runs
from linebook.model.book import Book
from linebook.model.chainage import DIRECTIONS
from linebook.model.editions import Facts
from linebook.model.ids import OPTIONS, DocumentId, PrintId
from linebook.model.line import Line
from linebook.model.markup import pieces
from linebook.model.pictures import picture_path
from linebook.model.regulations import Regulation

Holdings = dict[DocumentId, set[str] | None]
"""The documents that a booklet prints, each with its groups of facts, or None for all of them."""
_Held = Iterator[tuple[DocumentId, Iterable[str] | None]]

_NAMED = {
    "line:name",
    "line:chainage",
    "line:units",
    "line:directions.forward",
    "line:directions.backward",
    "places:name",
    "places:km",
}
"""What is printed of a line wherever a spot on it is."""
_IN_TIMETABLE = {
    *("timetable", "trains", "trains.stops", "speeds", "rise_at_front", "brake_sections"),
    *("tracks", "traction", "loads", "structures", "speed_notes:note", "line:speed_profiles"),
    *("line:tracks", "places:kind", "brakes:axles", "brakes:mode", *_NAMED),
}
_IN_RUN = {
    *("speeds", "speed_notes", "rise_at_front", "gradients", "crossings", "crossings.connects", "signs", "structures"),
    *("brake_sections", "provisions", "applies", "chainage", "places.connects", "places.boards:km", *_NAMED),
    *(f"places:{key}" for key in ("kind", "halt", "dispatcher", "note", "marks", "invented", "unconfirmed")),
    *(f"places.derailers:{key}" for key in ("number", "ends_running")),
    *("tracks", "traction", "signalling", "radio", "operation", "line:tracks", "line:speed_profiles"),
    *("line:speed_group", "line:notes.route", "line:notes.brakes", "brakes:axles", "brakes:mode"),
}
_OF_CITED_BOOK = {"cover:title", "cover:short", "cover:roles"}
_IN_SHEETS = {
    "bulletin": {"temporary"},
    "crossings": {f"crossing_tables{inner}" for inner in ("", ".tracks", ".approaches", ".exceptions")},
}
_APART = {"temporary", "timetable", "trains", "crossing_tables"}
"""What a line has that is not in its own booklet."""


def holdings_of(printed: PrintId, book: Book) -> Holdings:
    if printed.kind in _IN_SHEETS:
        return {printed.document: set(_IN_SHEETS[printed.kind])}
    id_ = printed.document.id
    if printed.kind == "run":
        parts = _run(id_, book)
    elif printed.kind == "regulation":
        parts = _regulation(book.regulations[id_], book)
    else:
        parts = (_line if printed.kind == "line" else _timetable)(book.lines[id_], book)
    groups: dict[DocumentId, set[str]] = defaultdict(set, {OPTIONS: {"book"}})
    whole = []
    for document, held in parts:
        if held is None:
            whole.append(document)
        else:
            groups[document].update(held)
    return {**groups, **dict.fromkeys(whole)}


def _line(line: Line, book: Book) -> _Held:
    yield DocumentId("line", line.id), {"*", *(f"-{group}" for group in _APART)}
    yield from ((DocumentId("table", id_), None) for id_ in tables_of(line))
    named = {
        *(x for each in line.loads for x in (each.vehicle, each.banker)),
        *(x for each in line.vehicle_clearance for x in each.vehicles),
    }
    yield from ((DocumentId("vehicle", id_), {"vehicle:name"}) for id_ in named if id_)
    yield from _mentioned(provisions_of(line), book)
    for applied in applying_on(line.id, book):
        yield from _article(applied, book)


def _timetable(line: Line, book: Book) -> _Held:
    vehicles = [book.vehicles[each.vehicle] for train in line.trains for each in train.vehicles]
    yield DocumentId("line", line.id), _IN_TIMETABLE
    if any(vehicle.tractive_effort for vehicle in vehicles):  # computed times depend on the gradients
        yield DocumentId("line", line.id), {"gradients:permille"}
    yield from ((DocumentId("vehicle", vehicle.id), None) for vehicle in vehicles)
    yield from ((DocumentId("table", id_), None) for id_ in _tables_of_trains(line, book))
    yield OPTIONS, {f"train_kinds {train.kind}:name" for train in line.trains if train.kind}


def _run(id_: str, book: Book) -> _Held:
    yield DocumentId("run", id_), None
    for leg in book.look_up(ways_of_runs, id_) or ():
        yield DocumentId("line", leg.line.id), _IN_RUN
        for section in (each.section for each in requirements(leg.line, leg.direction, book.brake_tables)):
            if section.table and leg.touches(section.low, section.high):
                yield DocumentId("table", section.table), None
        for applied in applying_on(leg.line.id, book):
            if any(on_leg(scope, leg) for scope in applied.scopes):
                yield from _article(applied, book)
        passed = {id(each) for each in leg.line.provisions if leg.touches(each.low, each.high)}
        yield from _mentioned((each for each in provisions_of(leg.line) if id(each.owner) in passed), book)


def _regulation(regulation: Regulation, book: Book) -> _Held:
    yield DocumentId("regulation", regulation.id), None
    yield from _mentioned(passages_in(regulation), book)
    for article in regulation.articles:
        for scope in article.applies:
            yield DocumentId("line", scope.line), {*_NAMED, f"applies {regulation.id} {article.label}"}


def _article(applied: Applied, book: Book) -> _Held:
    regulation, article = applied.citation.regulation, applied.citation.article
    group = f"{'annex' if article.annex else 'article'} {article.label}"
    yield DocumentId("regulation", regulation.id), {group, *_OF_CITED_BOOK}
    if article.text:
        yield from _mentioned([passage_of(article.text, article, regulation)], book)


def taken_in(passage: Passage, book: Book) -> Iterator[tuple[str, object]]:
    """Yield each mention with what it means, and each picture with its digest."""
    for _, text in passage.text.variants:
        for kind, words, _, _ in pieces(text):
            if kind == "mention":
                yield words, meaning(words, passage, book)
            elif kind == "image":
                path = picture_path(words, passage.owner.at.file, book.settings)
                # git may have changed the line ends of an SVG.
                data = (book.settings.content / path).read_bytes().replace(b"\r\n", b"\n")
                yield path.rpartition("/")[2], sha256(data).hexdigest()[:8]


def _mentioned(passages: Iterable[Passage], book: Book) -> _Held:
    for passage in passages:
        for _, meant in taken_in(passage, book):
            if isinstance(meant, Citation) and meant.regulation is not passage.regulation:
                yield DocumentId("regulation", meant.regulation.id), {"cover:short"}
            elif isinstance(meant, DataMention):
                yield DocumentId("line", meant.line.id), {"places:name", *_groups_shown(meant.what)}


def _groups_shown(what: str) -> list[str]:
    if what == "call-signs":
        return ["places:call_sign", "places:short"]
    if what in OF_LINES:
        return [OF_LINES[what], f"{OF_LINES[what]}.connects"]
    keys = [*OF_PLACES[what], *(("points", "derailers", "platforms") if what == "plan" else ())]
    return [f"places.{key}{inner}" for key in keys for inner in ("", ".keys")]


def _tables_of_trains(line: Line, book: Book) -> set[str]:
    """Return the general tables that decide for trains of another brake mode than the line's."""
    modes = {train.brake_mode for train in line.trains if train.brake_mode}
    asked = (each for mode in modes for way in DIRECTIONS for each in requirements(line, way, book.brake_tables, mode))
    return {each.table.id for each in asked if each.table and each.table.id != each.section.table}


def kinds_used(facts: Facts) -> set[str]:
    """Return the groups in the book's options that could word the kinds among some facts."""
    lists = {
        "signs": ("sign_kinds", "kind"),
        "structures": ("zone_kinds", "kind"),
        "speed_notes": ("speed_reasons", "reason"),
    }
    return {
        f"{lists[fact.subject][0]} {code}"
        for fact in (*facts.entries, *facts.runs)
        if fact.subject in lists and (typed := fact.values.get(lists[fact.subject][1]))
        for code in re.split("[,;] ", str(typed))
    }


def legend_codes(facts: Facts) -> set[str]:
    """Return the railway's own codes among some facts."""
    own = {"crossings": ("kind", "road"), "signs": ("name",), "categories": ("category",)}
    typed = (
        value
        for fact in (*facts.entries, *facts.runs)
        for key, value in fact.values.items()
        if key.endswith("marks") or key in own.get(fact.subject, ())
    )
    texts = (text for value in typed for text in (value.values() if isinstance(value, dict) else [str(value)]))
    return {code for text in texts for code in (text, *re.split("[,;] ", text))}
