"""The tables of places: stations, and the distances between them."""

from linebook.derive.distances import distances_km
from linebook.documents.blocks import Block, joined, table
from linebook.documents.data_tables import data_blocks, headed
from linebook.documents.grids import Triangle
from linebook.documents.line_writer import LineWriter
from linebook.model.places import Place
from linebook.model.units import MILE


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
    rows = [[writer.say(place.name), *cells] for place in line.stops if any(cells := data(place)) or place.remark]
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
    names = [writer.say(place.name) for place in writer.line.stops]
    unit = 1000 if writer.line.units.posts == "km" else float(MILE)
    rows = [[str(km) for km in row[:index]] for index, row in enumerate(distances_km(writer.line, unit))]
    return [
        Block(
            "triangle",
            Triangle(names, rows, writer.note("distances")),
            writer.t("heading.distances"),
            "distances",
            units=writer.line.units,
        )
    ]
