"""An XLSX workbook's cells as the text that a person saw in them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import zip_longest
from typing import Any

import openpyxl

from linebook.problems import DataError, Location, Problem, refusal
from linebook.read.text import tidy

MAX_UNPACKED = 50 * 1024 * 1024
MAX_CELLS = 2_000_000
_LITERAL = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].')
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff]")

Row = tuple[int, list[str], str]


def cell_at(name: str, sheet: str, line: int, column: int = 1) -> Location:
    return Location(f"{name}[{sheet}]" if sheet else name, line, column)


def read_workbook(data: bytes, name: str, problems: list[Problem]) -> list[Row]:
    try:
        _verify_archive(data, name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # they concern styles and extensions, which hold no values
            return list(_rows(data, name, problems))
    except DataError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        remedy = "open it in a spreadsheet program, and save it again as .xlsx or CSV"
        raise refusal(Location(name), "unreadable", "this is no workbook, or a damaged one", remedy) from None


def _verify_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            message = "the workbook is over the limit of 50 MB when unpacked"
            raise refusal(Location(name), "limit", message, "copy the table into a workbook of its own")
        if {"content.xml", "xl/workbook.bin"} & set(archive.namelist()):
            raise refusal(Location(name), "unreadable", ".ods and .xlsb files are not read", "save it as .xlsx or CSV")


def _rows(data: bytes, name: str, problems: list[Problem]) -> Iterator[Row]:
    # One reading holds the formulas' results; only the other tells a formula without a result from an empty cell.
    results, formulas = (
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
        for only in (True, False)
    )
    count = 0
    for sheet, twin in zip(results.worksheets, formulas.worksheets, strict=True):
        sheet.reset_dimensions()  # some programs state too small a size
        twin.reset_dimensions()
        for line, (row, typed) in enumerate(zip(sheet.iter_rows(), twin.iter_rows(), strict=True), 1):
            if (count := count + len(row) + 1) > MAX_CELLS:
                message = f"the workbook is over the limit of {MAX_CELLS:,} cells"
                raise refusal(cell_at(name, sheet.title, line), "limit", message, "delete unused rows and columns")
            for column, (cell, source) in enumerate(zip_longest(row, typed), 1):
                if fault := _fault(cell, source):
                    remedy = "recalculate and save the workbook in a spreadsheet program, or type the value"
                    problems.append(Problem(cell_at(name, sheet.title, line, column), "bad-value", fault, remedy))
            yield line, [_shown(cell) for cell in row], sheet.title


def _fault(cell: Any, source: Any) -> str | None:
    if cell.data_type == "e":
        return f"this cell shows the error {cell.value}"
    if source.data_type == "f" and cell.value is None and cell.data_type not in ("s", "str"):
        return "this formula has no stored result"
    return None


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number(value, cell.number_format or "")
    if isinstance(value, date | time | timedelta):
        return _moment(value)
    return _CONTROL.sub(" ", tidy(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), str(value))))


def _number(value: float, pattern: str) -> str:
    """Pad as the cell's format does, but never round: a format that hides digits must not change a km."""
    pattern = _LITERAL.sub("", pattern).split(";")[0]
    # 12 digits drop the noise of a subtraction such as 100.1 − 100.
    number = Decimal(value) if value == int(value) else round(Decimal(f"{value:.12g}"), 12)
    whole, _, fraction = f"{abs(number) * (100 if '%' in pattern else 1):f}".partition(".")
    before, _, after = pattern.partition("E")[0].partition(".")
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    digits = whole.zfill(before.count("0")) + f".{fraction}".rstrip(".")
    return ("-" if number < 0 else "") + digits + ("%" if "%" in pattern else "")


def _moment(value: date | time | timedelta) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat() + ("" if value.time() == time() else f" {_moment(value.time())}")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second, microseconds=value.microsecond)
    minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
    return f"{'-' if value < timedelta() else ''}{minutes // 60}:{minutes % 60:02}" + (
        f":{seconds:02}" if seconds else ""
    )
