"""What the document says of the line as a whole, or by section."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from linebook.exchange.ttp.names import Names
from linebook.exchange.ttp.source import Report, Row, Unread, remainder, whole, words

_LABELS = {
    "organizacia riadiaca": "manager",
    "dialkovo ovladana": "remote_control",
    "centrum riadenia": "control_centre",
    "navestny system": "signalling",
    "trakcna sustava": "traction",
    "rozchod": "gauge",
    "prevadzka": "operation",
    "najvyssia tra.ova": "highest",
    "zaba?rzdna vzdial": "braking_distances",
    "normativ dlzky naklad": "freight",
    "normativ dlzky osob": "passenger",
    "tra.ovy radiovy": "radio",
}
_BY_SECTION = ("operation", "highest", "braking_distances", "freight", "passenger", "radio")


def read_header(rows: list[Row], names: Names, report: Report) -> dict[str, Any]:
    """Return keys of the line, and under `highest` the highest speeds, which the book derives."""
    header: dict[str, Any] = {}
    key = ""
    for row in rows:
        label = next((key for pattern, key in _LABELS.items() if re.match(pattern, words(row.filled[0]))), None)
        key, text = label or key, " ".join(row.filled[bool(label) :])
        try:
            if not label and key not in _BY_SECTION:
                raise Unread("its label is not known")
            if not text:
                continue
            if key in _BY_SECTION:
                entries = header.setdefault("train_lengths" if key in ("freight", "passenger") else key, [])
                # A table within a cell is printed again below it.
                for entry in list(_entries(key, text, names, labelled=bool(label))):
                    entries += [entry] if entry not in entries else []
            elif key in header:
                raise Unread("its label stands above already")
            else:
                header[key] = whole(re.sub(r"\s|mm$", "", text), 1) if key == "gauge" else text
        except Unread as reason:
            report.keep(row, reason)
    return header


def _entries(key: str, text: str, names: Names, *, labelled: bool) -> Iterator[dict[str, object]]:
    if key == "operation":
        section, colon, regime = text.partition(":")
        if not (colon or labelled) or not (regime if colon else text).strip():
            raise Unread("its label is not known")
        yield {**names.section(section), "regime": regime.strip()} if colon else {"regime": text}
    elif key == "radio":
        for part in re.split(r"(?<=\)) (?=[A-Z])", text):
            yield _radio(part, names, labelled)
    else:
        pattern = r"([^\d]*?) ?(\d{1,4}) ?" + ("km/h" if key == "highest" else r"m\b(?!/)")
        trains = {"trains": key} if key in ("freight", "passenger") else {}
        if remainder(re.sub(pattern, "", text)):
            if not (trains and labelled):
                raise Unread("it holds more than sections and their values")
            yield {**trains, "note": text}
            return
        for section, value in re.findall(pattern, text):
            ends = names.section(remainder(section)) if remainder(section) else {}
            yield {**ends, **trains, "kmh" if key == "highest" else "metres": int(value)}


def _radio(text: str, names: Names, labelled: bool) -> dict[str, object]:
    head, _, channel = text.partition("(")
    channel, parts = channel.strip().removesuffix(")"), head.split()
    for count in range(1, len(parts)):
        with suppress(Unread):
            return {**names.section(" ".join(parts[count:])), "system": " ".join(parts[:count]), "channel": channel}
    if not labelled or not parts:
        raise Unread("its label is not known")
    return {"system": text}


def read_gauges(rows: list[Row], report: Report) -> list[dict[str, str]]:
    gauges = []
    for row in rows:
        name, value = row.filled[0].rstrip(": "), " ".join(row.filled[1:]).strip("- ")
        if name and value and re.match("obrys|profil", words(name)):
            gauges.append({"name": name, "value": value})
        else:
            report.keep(row, "it is no loading gauge with a value")
    return gauges


def read_loads(rows: list[Row], names: Names, report: Report) -> list[dict[str, object]]:
    loads: list[dict[str, object]] = []
    for row in rows:
        try:
            if not row.cell(1) or not re.fullmatch(r"[\d,.; -]*", row.cell(2)):
                raise Unread("it is no load class with its groups")
            groups, note = re.findall(r"\d+", row.cell(2)), " ".join(filter(None, row.cells[3:]))
            loads.append({**names.section(row.cell(0)), "class": row.cell(1), "groups": groups, "note": note})
        except Unread as reason:
            report.keep(row, reason)
    return loads
