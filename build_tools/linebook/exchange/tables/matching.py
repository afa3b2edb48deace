"""Which entry of a list each row of a sheet stands for."""

from collections import defaultdict
from collections.abc import Hashable, Iterator

from linebook.exchange.tables.rows import Entry, Reader, Row
from linebook.model.chainage import place_key

_COMPARED = 50  # of the entries that share one identity, so that thousands of them stay quick


def match(reader: Reader, rows: list[Row], entries: list[Entry]) -> dict[int, int]:
    """Map rows to entries, by their indexes."""
    typed = [reader.merged(row, {})[0] for row in rows]
    given = {column.key for column in rows[0].cells}
    pairs: dict[int, int] = {}
    for identity in reader.kind.identities:
        # A row without a direction holds both ways, so it is never the entry for one way.
        keys = [key for key in identity if key in given or key in (identity[0], "direction")]
        taken, waiting = set(pairs.values()), defaultdict(list)
        for index, entry in enumerate(entries):
            for mark in _marks(reader, entry, keys):
                waiting[mark].append(index)
        # Rows that change nothing choose first, or an edited row could take their entry.
        for exact in (True, False):
            for number in (number for number in range(len(rows)) if number not in pairs):
                marks = _marks(reader, typed[number], keys)
                free = [index for mark in marks for index in waiting[mark] if index not in taken][:_COMPARED]
                costs = [(len(reader.merged(rows[number], entries[index])[1]), index) for index in free]
                if costs and not (exact and min(costs)[0]):
                    pairs[number] = min(costs)[1]
                    taken.add(pairs[number])
    return pairs


def names(value: object) -> list[str]:
    """Return a name in each of its languages."""
    return [name for name in (value.values() if isinstance(value, dict) else [value]) if isinstance(name, str)]


def _marks(reader: Reader, entry: Entry, keys: list[str]) -> Iterator[Hashable]:
    columns = {column.key: column for column in reader.kind.columns}

    def value(key: str) -> object:
        if key == "range":
            return sorted(repr(value(end)) for end in ("from", "to"))
        return reader.meaning(columns[key], entry)

    if keys == ["name"]:
        yield from {place_key(name) for name in names(value("name"))}
    elif value(keys[0]) is not None:
        yield repr([value(key) for key in keys])
