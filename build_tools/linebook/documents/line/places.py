"""The tables of places: stations, and the distances between them."""

from collections.abc import Iterator

from linebook.derive.distances import distances_km
from linebook.documents.blocks import Block, TableRow, joined, table
from linebook.documents.data_tables import data_blocks, headed
from linebook.documents.grids import Triangle
from linebook.documents.line_writer import LineWriter
from linebook.model.places import Place
from linebook.model.units import MILE

_MOST_IN_A_TRIANGLE = 40


def stations(writer: LineWriter) -> list[Block]:
    line, t, number = writer.line, writer.t, writer.language.gradient
    start, end = (writer.say(place.name) for place in line.termini(line.odd_direction))

    def data(place: Place) -> list[str]:
        return [
            writer.length(place.usable_length),
            number(place.descent_from_start),
            number(place.descent_from_end),
            number(place.track_gradient),
            t(f"falls.{place.falls_toward}") if place.falls_toward else "",
            joined([place.radio, place.mhz and place.mhz.replace(".", writer.language.point)], " "),
        ]

    columns = writer.columns(
        *("place:key", "usable-length:number", "descent-from-start:number", "descent-from-end:number"),
        *("track-gradient:number", "falls-toward", "radio"),
    )
    given = ((place, cells) for place in line.stops if any(cells := data(place)) or place.remark)
    rows = [TableRow([writer.say(place.name), *cells], source=place.at[:2]) for place, cells in given]
    remarks = [f"{writer.say(place.name)}: {writer.say(place.remark)}" for place in line.stops if place.remark]
    return table(
        t("heading.station-data"),
        "station-data",
        columns,
        rows,
        *remarks,
        t("note.ends", start=start, end=end),
        writer.note("stations"),
    )


def places(writer: LineWriter) -> list[Block]:
    return headed(data_blocks(writer, "places", ()), writer.t("heading.places"), "places")


def distances(writer: LineWriter) -> list[Block]:
    names, heading = [writer.say(place.name) for place in writer.line.stops], writer.t("heading.distances")
    if len(names) > _MOST_IN_A_TRIANGLE:
        columns = writer.columns("place:key", "from-previous:number", "from-first:number", "to-last:number")
        return table(heading, "distances", columns, _running_distances(writer), writer.note("distances"))
    rows = [[str(km) for km in row[:index]] for index, row in enumerate(distances_km(writer.line, _unit(writer)))]
    triangle = Triangle(names, rows, writer.note("distances"))
    return [Block("triangle", triangle, heading, "distances", units=writer.line.units)]


def _unit(writer: LineWriter) -> float:
    return 1000 if writer.line.units.posts == "km" else float(MILE)


def _running_distances(writer: LineWriter) -> Iterator[list[str]]:
    stops = writer.line.stops
    for before, place in zip([None, *stops], stops, strict=False):
        apart = (
            writer.language.distance(abs(place.km.position - other.km.position), unit=False) if other else ""
            for other in (before, stops[0], stops[-1])
        )
        yield [writer.say(place.name), *apart]


def from_and_to(writer: LineWriter) -> Block:
    """The site works out the distance between any two places."""
    places = [(writer.say(place.name), place.km.position / _unit(writer)) for place in writer.line.stops]
    return Block("between", places, units=writer.line.units)
