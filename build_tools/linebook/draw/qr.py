"""A QR code."""

from itertools import groupby

import segno
from markupsafe import Markup

from linebook.draw.svg import Canvas, rectangle


def qr_code(text: str, size: float = 64) -> Markup:
    """The paper around it must stay clear."""
    rows, canvas, bars = segno.make_qr(text, error="m").matrix, Canvas(size), []
    unit = size / len(rows)
    for y, row in enumerate(rows):
        for dark, run in groupby(enumerate(row), key=lambda cell: cell[1]):
            xs = [x for x, _ in run]
            bars += [rectangle(xs[0] * unit, y * unit, (xs[-1] + 1) * unit, (y + 1) * unit)] if dark else []
    canvas.fill("".join(bars))
    return canvas.finish(size, text).svg
