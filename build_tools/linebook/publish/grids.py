"""Fits grids of numbers to an A5 page by splitting them, never by shrinking them.

A row of numbers is one string padded with figure spaces, since layout time goes with the number of boxes.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil

from linebook.draw.labels import wrapped
from linebook.publish.blocks import PAGE_WIDTH
from linebook.publish.brake_tables import Grid

DIGIT = 0.497 * 8.5
"""The width of a digit at the size that print.css gives a grid."""


def padded(cells: Sequence[str], width: int) -> str:
    return "".join(cell.rjust(width, "\u2007") for cell in cells)


def even_slices(count: int, most: int) -> list[slice]:
    size = ceil(count / ceil(count / most)) if count else 1
    return [slice(start, start + size) for start in range(0, max(count, 1), size)]


@dataclass(frozen=True)
class GridPanel:
    heading: str
    across: int
    rows: list[list[tuple[str, str]]]


def grid_panels(grid: Grid) -> Iterator[GridPanel]:
    """Split a wide table by speeds, and set the halves or thirds of a narrow one side by side."""
    width = 1 + max(3, *(len(cell) for _, cells in [("", grid.speeds), *grid.rows] for cell in cells))
    first = 4 + DIGIT * max(4, *(len(gradient) + 1 for gradient, _ in grid.rows))
    for columns in even_slices(len(grid.speeds), int((PAGE_WIDTH - first - 4) / (width * DIGIT))):
        heading = padded(grid.speeds[columns], width)
        across = max(1, min(int(PAGE_WIDTH / (first + len(heading) * DIGIT + 2)), ceil(len(grid.rows) / 12)))
        rows = [(gradient, padded(cells[columns], width)) for gradient, cells in grid.rows]
        depth = ceil(len(rows) / across)
        rows += [("", "")] * (depth * across - len(rows))
        yield GridPanel(heading, across, [rows[index::depth] for index in range(depth)])


@dataclass(frozen=True)
class Triangle:
    names: list[str]
    rows: list[list[str]]
    """For each place, the distance to each place before it."""
    note: str


@dataclass(frozen=True)
class TrianglePanel:
    pitch: float
    height: float
    headings: list[list[str]]
    rows: list[tuple[int, str, str]]


def triangle_panels(triangle: Triangle) -> Iterator[TrianglePanel]:
    """Split the triangle by columns. Each column is headed by its place's name, turned upright."""
    width = 1 + max(3, *(len(cell) for row in triangle.rows for cell in row))
    count, size = len(triangle.names) - 1, int(222 / (width * DIGIT))
    for start in range(0, count, size):
        columns = range(start, min(start + size, count))
        headings = [wrapped(f"{index + 1} {triangle.names[index]}", 7, 62) for index in columns]
        # A name too long for two lines is found by its number, which also stands before its row.
        headings = [
            lines if len(lines) < 3 else [str(index + 1)] for index, lines in zip(columns, headings, strict=True)
        ]
        rows = [
            (index + 1, triangle.names[index], padded(triangle.rows[index][start : columns.stop], width))
            for index in range(start, count + 1)
        ]
        yield TrianglePanel(width * DIGIT, 66, headings, rows)
