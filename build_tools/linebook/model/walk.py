"""Every record of a document, for checks that apply to all of them."""

from collections.abc import Iterator

from linebook.model.base import Record


def records(record: Record) -> Iterator[Record]:
    yield record
    for value in vars(record).values():
        if isinstance(value, Record):
            yield from records(value)
        elif type(value) is tuple and value and isinstance(value[0], Record):
            for item in value:
                yield from records(item)
