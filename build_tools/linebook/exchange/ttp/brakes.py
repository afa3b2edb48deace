"""Brake percentages by section, and the general brake tables."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise
from typing import Any

from linebook.exchange.ttp.items import Item
from linebook.exchange.ttp.merge import Merger
from linebook.exchange.ttp.names import Names
from linebook.exchange.ttp.source import Report, Row, Unread, given, number, whole, words

_AXLES = re.compile(r"(?:do|\d+ ?[-–]) ?([1-9]\d{1,2})")
_HEADING = re.compile(
    r"udaj plati|rozhodn|stanovena rychl|(?:v )?druh voznov|v$|(?:[ab] ?)+$|brzdiace percenta$|smer jazdy"
)


def read_sections(rows: list[Row], names: Names, merger: Merger) -> dict[str, Any]:
    report, brakes = merger.report, dict[str, Any]()
    speeds: list[int] = []
    tables: list[list[Row]] = []
    footnotes: dict[str, Row] = {}
    for row in rows:
        if mode := re.search(r"Režim brzdenia (.+)", row.text):
            brakes["mode"] = mode[1]
        elif axles := [match[1] for cell in row.cells if (match := _AXLES.fullmatch(cell))]:
            brakes["axles"] = sorted({int(count) for count in axles})
        elif footnote := re.match(r"((?:\\?\*)+) ?=", row.raw[0]):
            footnotes[footnote[1].replace("\\", "")] = row
        elif words(row.text).startswith("smer jazdy"):
            tables.append([])
        elif columns := _rising(row.filled):
            numbering = all(b - a == 1 for a, b in pairwise(columns)) and len(columns) > 1
            speeds = speeds if numbering else columns
        elif _HEADING.match(words(row.text)):
            continue
        elif tables:
            tables[-1].append(row)
        else:
            report.keep(row, "it stands under no direction", vital=True)
    sections, notes = [], {star: row.text.partition("=")[2].strip() for star, row in footnotes.items()}
    for table in tables:
        for row, following in zip(table, [*table[1:], None], strict=False):
            try:
                if following is not None:
                    sections.append(_section(row, following, speeds, len(brakes.get("axles", [0])), names, notes))
                elif names.place(row.cell(0)) and any(map(given, row.cells[1:])):
                    raise Unread("no place ends its section")
            except Unread as reason:
                report.keep(row, reason, vital=True)
    for star, row in footnotes.items():
        if not any(notes[star] in section.data["note"] for section in sections):
            report.keep(row, "no section refers to it")
    _compare(sections, merger)
    return brakes | {"tables": [], "sections": sections}


def _rising(cells: list[str]) -> list[int]:
    numbers = [int(cell) for cell in cells if re.fullmatch(r"[1-9]\d{0,2}", cell)]
    return numbers if len(numbers) == len(cells) and all(a < b for a, b in pairwise(numbers)) else []


def _section(row: Row, following: Row, speeds: list[int], classes: int, names: Names, notes: dict[str, str]) -> Item:
    start, end = names.place(row.cell(0)), names.place(following.cell(0))
    cells = list(row.cells[3:])
    stars = dict.fromkeys(re.findall(r"\*+", " ".join(row.raw[1:])))
    if any(map(given, cells[len(speeds) * classes :])) or not any(map(given, cells)):
        raise Unread("its percentages do not fit the speeds in the heading")
    if names.position(start) == names.position(end) or not stars.keys() <= notes.keys():
        raise Unread("its section has no length" if not stars else "its footnote is missing")
    percentages = {}
    for index, speed in enumerate(speeds):
        if values := _values([cell.rstrip("\\*") for cell in cells[index * classes :][:classes]]):
            percentages[str(speed)] = values
    if list(percentages) != [str(speed) for speed in speeds[: len(percentages)]]:
        raise Unread("a percentage is missing before a later one")
    way = "forward" if names.position(start) < names.position(end) else "backward"
    data = {"from": start, "to": end, "direction": way, "descent": number(row.cell(1)), "ascent": number(row.cell(2))}
    return Item(row, data | {"percentages": percentages, "note": " ".join(notes[star] for star in stars)})


def _values(cells: list[str]) -> list[int]:
    while cells and not given(cells[-1]):
        cells = cells[:-1]
    return [whole(cell) for cell in cells]


def _compare(sections: list[Item], merger: Merger) -> None:
    """One direction's ruling descent is the other's ruling ascent."""
    by_ends = {(item.data["from"], item.data["to"]): item for item in sections}
    for (start, end), item in by_ends.items():
        if (other := by_ends.get((end, start))) and (descent := item.data["descent"]) != (
            ascent := other.data["ascent"]
        ):
            message = (
                f"{start} – {end}: the ruling descent is {descent} ‰ ({item.row.where}) "
                f"but the other direction's ascent is {ascent} ‰ ({other.row.where})"
            )
            item.data["descent"] = other.data["ascent"] = steeper = max(descent, ascent)
            item.ask(merger.report, message, f"{steeper} is written, the steeper", item.row, other.row)


@dataclass
class GeneralTable:
    mode: str = ""
    distance: int | None = None
    notes: list[str] = field(default_factory=list)
    speeds: list[int] = field(default_factory=list)
    rows: dict[Decimal, tuple[int, ...]] = field(default_factory=dict)


def read_general(rows: list[Row], report: Report) -> tuple[list[GeneralTable], str]:
    """Return the tables, and the remark on where they hold."""
    tables, scope, columns = [GeneralTable()], "", list[int]()
    for row in rows:
        text, table = words(row.text), tables[-1]
        distance = re.fullmatch(r"zaba?rzdna vzdialenost (\d{1,4}) m", text)
        mode = re.match(r"Režim brzdenia ([A-Z](?:\+\w+)?)\b ?(.*)", row.text)
        if (distance or mode) and table.rows:
            tables.append(table := GeneralTable(distance=table.distance))
        try:
            if distance:
                table.distance = int(distance[1])
            elif mode:
                table.mode, table.notes = mode[1], ([mode[2]] if mode[2] else [])
            elif held := re.search(r"platn[áa] pre .+", row.text):
                scope = f"Tabuľka brzdiacich percent {held[0]}"
            elif not row.cell(0) and _rising(row.filled):
                columns = _rising(row.filled)
                table.speeds = table.speeds if table.rows else columns
            elif _HEADING.match(text) or text == "tabulka brzdiacich percent":
                continue
            elif not table.speeds and len(row.filled) == 1:
                table.notes.append(row.text)
            else:
                _add_row(table, row, columns)
        except Unread as reason:
            report.keep(row, reason, vital=True)
    return [table for table in tables if table.rows], scope


def _add_row(table: GeneralTable, row: Row, columns: list[int]) -> None:
    gradient, values = number(row.cell(0)), tuple(_values(list(row.cells[1:])))
    if columns != table.speeds or not 0 < len(values) <= len(columns):
        raise Unread("its percentages do not fit the speeds in the table's first heading")
    if table.rows.setdefault(gradient, values) != values:
        raise Unread("its gradient stands above with other percentages")
