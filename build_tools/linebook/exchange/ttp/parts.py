"""Which table each row belongs to. Headings repeat on every page and are set aside."""

import re
from dataclasses import dataclass, field

from linebook.exchange.ttp.source import KM, Report, Row, words

LONGEST_ROW = 2000
_TITLE = re.compile(r"Tra[ťtf]['’]? ?: ?(.+)", re.I)
_START = re.compile(r"Za[čc]iatok trate ?: ?(.*?) ?(?:Koniec trate.*)?", re.I)
_BY_WIDTH = {7: "route", 12: "stations", 4: "loads", 3: "distances"}
_OPENINGS = {
    "normativ dlzky|tra.ovy radiovy": "header",
    "obrys|profil kombin": "gauges",
    "udaj plati od|smer jazdy": "brakes",
    "tabulka brzdiacich": "brake-tables",
}


@dataclass
class Parts:
    name: str = ""
    start: Row | None = None
    start_name: str = ""
    routes: list[list[Row]] = field(default_factory=lambda: [[]])
    tables: dict[str, list[Row]] = field(default_factory=dict)

    def __getitem__(self, name: str) -> list[Row]:
        return self.tables.get(name, [])


def split(rows: list[Row], report: Report) -> Parts:
    parts, part, heading, turned, titled = Parts(), "header", "", False, False
    for row in rows:
        text = words(row.text)
        if part == "provisions":
            parts.tables.setdefault(part, []).append(row)
        elif len(row.text) > LONGEST_ROW:
            report.keep(row, f"it has over {LONGEST_ROW} characters", vital=part in ("route", "brakes"))
        elif title := _TITLE.fullmatch(row.text):
            parts.name, titled = parts.name or title[1], True
            if words(title[1]) != words(parts.name):
                report.keep(row, "it names another line than the first title", vital=True)
        elif start := _START.fullmatch(row.text):
            if parts.start is None:
                parts.start, parts.start_name = row, start[1]
            elif words(start[1]) != words(parts.start_name):
                report.keep(row, f"it names another start than {parts.start.where}", vital=True)
        elif re.match("smer (?!jazdy)", text):
            turned, heading = turned or text != heading, text
        elif text.startswith("ustanovenia miestneho"):
            part = "provisions"
        elif text.startswith("udaje so zoznamom"):
            part = "clearances"
        elif _numbers_columns(row) and part not in ("brakes", "brake-tables"):
            width = len(row.filled)
            part = part if (part, width) == ("clearances", 3) else _BY_WIDTH.get(width, "unknown")
        elif not text.startswith("koniec trate"):
            part = next((name for pattern, name in _OPENINGS.items() if re.match(pattern, text)), part)
            if part != "route":
                parts.tables.setdefault(part, []).append(row)
                continue
            table = parts.routes[-1]
            if table and (turned or (titled and _kms(table[-1]) == _kms(row))):
                parts.routes.append([])
            parts.routes[-1].append(row)
            turned = titled = False
    for row in parts["unknown"]:
        report.keep(row, "its table is of no known kind", vital=True)
    return parts


def _numbers_columns(row: Row) -> bool:
    return len(row.filled) > 2 and row.filled == [str(n + 1) for n in range(len(row.filled))]


def _kms(row: Row) -> list[str]:
    return [cell for cell in row.cells[1:4] if re.fullmatch(KM, cell) and len(cell) > 1][:1]
