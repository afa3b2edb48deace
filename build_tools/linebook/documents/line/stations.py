"""A page for each place that has something to show."""

from linebook.derive.mentions import having
from linebook.derive.regulations import applying_on, covers
from linebook.documents.articles import ArticleWriter
from linebook.documents.blocks import Block, facts, joined
from linebook.documents.data_tables import data_blocks, headed
from linebook.documents.legend import using
from linebook.documents.line_writer import LineWriter
from linebook.model.places import Place

_SHOWN = ("plan", "tracks", "points", "keys", "boards", "platforms", "equipment")


def place_facts(writer: LineWriter, place: Place) -> list[Block]:
    pairs = {
        "kind": joined([writer.place_kind(place), (writer.t("legend.dispatcher") if place.dispatcher else "")], ", "),
        "km": joined([writer.km(place.km), *writer.connections(place.connects)], " "),
        "code": place.code or "",
        "short": place.short or "",
        "call-sign": place.call_sign or "",
        "who": joined(joined([writer.say(x.name), x.phone], " ") for x in place.contacts),
        "note": joined([writer.remarks(place), writer.say(place.remark)]),
    }
    return facts("", "", ((writer.t(f"column.{label}"), value) for label, value in pairs.items()))


def make_up(writer: LineWriter, place: Place, level: int = 2) -> list[Block]:
    """Return a place's plan and tables."""
    blocks = []
    for what in _SHOWN:
        shown = data_blocks(writer, what, having(what, (place,)), bands=False)
        blocks += headed(shown, writer.t(f"heading.{what}"), f"{writer.place_id(place)}-{what}", level)
    parts = (place.tracks, place.points, place.derailers, place.routes, place.boards, place.platforms, place.equipment)
    return using(blocks, writer.marks_of(*(entry for entries in parts for entry in entries)))


def place_articles(writer: LineWriter, place: Place, articles: ArticleWriter) -> list[Block]:
    blocks = [
        articles.block(applied.citation, applied.scopes)
        for applied in applying_on(writer.line.id, writer.book)
        if any(covers(scope, place.km.position) for scope in applied.scopes)
    ]
    heading = Block("prose", {"lead": "", "html": ""}, writer.t("page.provisions"), "provisions")
    return [heading, *blocks] if blocks else []
