"""The general brake tables."""

from dataclasses import dataclass
from decimal import Decimal

from linebook.documents.blocks import Block, joined
from linebook.model.brakes import BrakeTable
from linebook.words.language import Language

NOT_PERMITTED = "×"


@dataclass(frozen=True)
class Grid:
    title: str
    about: str
    speeds: list[str]
    rows: list[tuple[str, list[str]]]


def table_page(id_: str) -> str:
    return f"brake-tables/{id_}"


def brake_table(table: BrakeTable, language: Language, heading: str = "") -> Block:
    rows = [
        (language.gradient(gradient), [*map(str, cells), *[NOT_PERMITTED] * (len(table.speeds) - len(cells))])
        for gradient, cells in sorted(table.rows.items())
    ]
    about = [
        table.mode and language.t("brakes.mode", mode=table.mode),
        language.t("brakes.distance", metres=language.length(Decimal(table.braking_distance)))
        if table.braking_distance
        else "",
        language.say(table.note),
        " ".join(table.marks),
        *(f"({word})" for word in language.caveats(table)),
    ]
    grid = Grid(language.say(table.title), joined(about, " "), list(map(language.speed, table.speeds)), rows)
    return Block("brake-table", grid, heading, f"table-{table.id}")
