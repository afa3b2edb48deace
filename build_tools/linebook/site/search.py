"""What the search finds: pages, rows and articles, each with the anchor that leads to it."""

from collections.abc import Iterator

from linebook.documents.blocks import Block, WebPage, words
from linebook.model.units import METRIC

Found = tuple[str, str, str, int] | tuple[str, str, str, int, str]
"""An anchor, a title, further words, a rank that decides between equal matches, and what kind of thing it is."""

_NOT_SEARCHED = ("departures", "times", "distances", "lines")


def _route(block: Block, seen: set[tuple[int, str]]) -> Iterator[Found]:
    """What both directions have is found once."""
    units = (block.units or METRIC).words
    slope = "" if block.data["ratio"] else units["gradient_unit"]
    for line in block.data["lines"]:
        title = words(
            line.km,
            line.km_after,
            line.title,
            line.kmh and f"{line.kmh} {units['speed_unit']}",
            line.gradient and f"{line.gradient} {slope}",
        )
        if (key := (line.position, words(line.title) or title)) not in seen:
            seen.add(key)
            yield (
                line.anchor,
                title,
                words(line.beside, line.code, *line.details),
                3 if line.kind in ("place", "halt", "crossing") else 1,
                "place" if line.kind in ("place", "halt") else "row",
            )


def _block(block: Block, anchor: str, seen: set[tuple[int, str]]) -> Iterator[Found]:
    data = block.data
    if block.kind == "route":
        yield from _route(block, seen)
    elif block.kind == "article":
        yield (
            block.anchor,
            words(data.cited_as, data.title, block.heading),
            words(data.html),
            2 if data.label or block.heading else 0,
            "article",
        )
    elif block.kind == "table" and block.anchor and block.anchor not in _NOT_SEARCHED:
        for index, row in enumerate(data.rows, 1):
            if not row.band:
                (_, first), *cells = zip(data.columns, map(words, row.cells), strict=True)
                said = "; ".join(f"{words(column.heading)}: {cell}" for column, cell in cells if cell)
                yield row.anchor or f"{block.anchor}-{index}", f"{block.heading}: {first}".strip(": "), said, 0, "table"
    elif block.kind in ("facts", "prose", "glossary"):
        pairs = (
            data
            if block.kind == "facts"
            else [row for rows in data.values() for row in rows]
            if block.kind == "glossary"
            else [(data["lead"], data["html"])]
        )
        yield anchor, block.heading, words(*(cell for pair in pairs for cell in pair)), 0


def entries(topic: WebPage, seen: set[tuple[int, str]]) -> list[Found]:
    """`seen` is shared by the pages of one section."""
    train = bool(topic.blocks) and topic.blocks[0].kind == "train"
    found: list[Found] = [
        ("", topic.title, topic.blocks[0].data["ends"], 4, "train") if train else ("", topic.title, "", 2)
    ]
    anchor = ""
    for block in topic.blocks:
        anchor = block.anchor or anchor
        found += (entry for entry in _block(block, anchor, seen) if entry[1] or entry[2])
    return found
