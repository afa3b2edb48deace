"""A line's temporary restrictions: the bulletin, and their rows in the site's route tables."""

from collections.abc import Iterator

from markupsafe import Markup

from linebook.derive.route import Row
from linebook.derive.speeds import Step, under_restriction
from linebook.documents.blocks import Block, TableRow, joined, table
from linebook.documents.booklet import Sheet
from linebook.documents.line_writer import LineWriter
from linebook.model.chainage import DIRECTIONS, Direction, opposite
from linebook.model.temporary import Temporary


def current(writer: LineWriter, direction: Direction) -> list[Temporary]:
    """Return those in force or coming, in running order."""
    found = (each for each in writer.line.temporary if each.holds(direction) and not each.expired(writer.book.day))
    sign = 1 if direction == "forward" else -1
    return sorted(found, key=lambda each: (sign * each.ends(direction)[0].position, each.valid_from, repr(each)))


def validity(writer: LineWriter, restriction: Temporary) -> str:
    start, end = (
        writer.language.date(day).replace(". ", ".\u00a0") for day in (restriction.valid_from, restriction.valid_to)
    )
    dates = f"{start} – {end}" if end else writer.t("temporary.open", date=start)
    return f"{writer.t('temporary.coming')}: {dates}" if restriction.valid_from > writer.book.day else dates


def explanation(writer: LineWriter, restriction: Temporary) -> Markup:
    notice = Markup("<b>{}</b>").format(writer.say(restriction.notice)) if restriction.notice else ""
    return joined([notice, writer.say(restriction.reason), writer.remarks_in_full(restriction)])


def route_rows(writer: LineWriter, direction: Direction) -> Iterator[Row]:
    for each in current(writer, direction):
        start, end = (point.position for point in each.ends(direction))
        until = writer.line.chainage.point(end, opposite(direction))
        yield Row("temporary", writer.line.chainage.point(start, direction), each, until)
        yield Row("temporary", until, each, closing=True)


def _pieces(writer: LineWriter, restriction: Temporary, way: Direction) -> Iterator[TableRow]:
    """A restriction takes several rows where a lower limit lies within it."""
    line, whole = writer.line, Step(restriction.low, restriction.high, None, None, ())
    for step in under_restriction(line, restriction, way, writer.book.day) if restriction.kmh else [whole]:
        ends = [line.chainage.point(step.low), line.chainage.point(step.high, "backward")]
        before = [place for place in line.stops if place.km.position <= step.low][-1:]
        after = [place for place in line.stops if place.km.position >= step.high][:1]
        order = 1 if way == "forward" else -1
        names = " – ".join(writer.say(place.name) for place in (before + after)[::order])
        where = Markup("<b>{} → {}</b><br>{}").format(*map(writer.km, ends[::order]), names)
        speed = Markup('<b class="lb-speed drop">{}</b>').format(step.kmh) if step.kmh else ""
        lower = writer.t("temporary.lower") if step.kmh != restriction.kmh else ""
        yield TableRow(
            [
                where,
                joined([speed, f"({step.group_kmh})" if step.group_kmh else ""], " "),
                joined([explanation(writer, restriction), lower]),
                validity(writer, restriction),
            ]
        )


def bulletin_blocks(writer: LineWriter) -> list[Block]:
    def rows() -> Iterator[TableRow]:
        for way in (way for way in DIRECTIONS if current(writer, way)):
            yield TableRow([writer.from_to(way)], band=True)
            for each in current(writer, way):
                yield from _pieces(writer, each, way)

    columns = writer.columns("km", "kmh:number", "reason", "validity")
    as_of = writer.t("temporary.as-of", date=writer.language.date(writer.book.day))
    listed = table("", "", columns, rows())
    return [Block("prose", {"lead": as_of, "html": "" if listed else writer.t("temporary.none")}), *listed]


def bulletin(writer: LineWriter) -> Sheet:
    path, title = f"pdf/{writer.line.id}-bulletin.pdf", writer.t("page.bulletin")
    return Sheet(path, title, writer.say(writer.line.name), lambda: [bulletin_blocks(writer)], "a4")
