"""Merging a table with a row for each stop into a line's trains."""

from dataclasses import replace
from typing import Any

from linebook.exchange.tables.cells import from_cell, put, whole
from linebook.exchange.tables.columns import OF_A_STOP, OF_A_TRAIN, Column
from linebook.exchange.tables.headings import Table
from linebook.exchange.tables.lists import rows_of
from linebook.exchange.tables.rows import Entry, Reader, Row
from linebook.exchange.tables.target import Document, Outcome
from linebook.exchange.tables.yaml_edit import edit_list
from linebook.model.trains import Stop
from linebook.problems import DataError, Problem, has_errors


def import_trains(table: Table, line: Document, reader: Reader, remove: bool, problems: list[Problem]) -> Outcome:
    old: list[Entry] = list(line.entries("trains"))
    new: list[Entry | None] = list(old)
    outcome, waiting = Outcome(f"Trains of {line.id}"), list(range(len(old)))
    for rows in _by_train(rows_of(table, problems), reader, problems):
        own = _filled({}, rows[0], OF_A_TRAIN, reader)
        alike = [index for index in waiting if old[index].get("number") == own.get("number")]
        index = min(alike, key=lambda n: _filled(old[n], rows[0], OF_A_TRAIN, reader) != old[n], default=None)
        train = _train({} if index is None else old[index], rows, reader, problems)
        if index is None:
            new.append(train)
        else:
            new[index] = train
            waiting.remove(index)
        fate = "added" if index is None else "unchanged" if train == old[index] else "changed"
        outcome.events.append((fate, f"train {train.get('number')}"))
    for index in waiting:
        outcome.events.append(("removed" if remove else "kept", f"train {old[index].get('number')}"))
        new[index] = None if remove else old[index]
    if has_errors(problems):
        raise DataError()
    source = line.holder("trains")
    outcome.texts.append((source, edit_list(source.text, source.name, "trains", new)))
    return outcome


def _filled(old: Entry, row: Row, columns: tuple[Column, ...], reader: Reader) -> Entry:
    entry = dict(old)
    for column in (column for column in columns if column in row.cells):
        cell = whole(row.cells[column][""]) if column.key == "number" else row.cells[column][""]
        put(entry, "at" if column.key == "place" else column.key, from_cell(column, cell, reader.words))
    return entry


def _by_train(rows: list[Row], reader: Reader, problems: list[Problem]) -> list[list[Row]]:
    """What is said of a train need stand only in its first row."""
    trains: list[list[Row]] = []
    for row in rows:
        own, first = (_filled({}, x, OF_A_TRAIN, reader) for x in (row, trains[-1][0] if trains else row))
        if trains and all(str(first.get(key)).casefold() == str(own[key]).casefold() for key in own):
            trains[-1].append(row)
        elif "number" in own:
            trains.append([row])
        else:
            problems.append(Problem(row.at, "missing", "this row begins a train, but has no number", "fill it in"))
    return trains


def _train(old: Entry, rows: list[Row], reader: Reader, problems: list[Problem]) -> Entry:
    earlier: list[Any] = [stop for stop in old.get("stops") or () if isinstance(stop, dict)]
    stops, of_stops = [], replace(reader, kind=replace(reader.kind, model=Stop))
    for row in rows:
        place = _filled({}, row, OF_A_STOP, reader).get("at")
        index = next((n for n, stop in enumerate(earlier) if stop.get("at") == place), None)
        stops.append(_filled({} if index is None else earlier.pop(index), row, OF_A_STOP, reader))
        problems += of_stops.verify(replace(row, where=row.where | {"at": row.where["place"]}), stops[-1])
    train = _filled(old, rows[0], OF_A_TRAIN, reader) | {"stops": stops}
    problems += [] if has_errors(problems) else reader.verify(rows[0], train)
    return train
