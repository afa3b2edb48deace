"""Cuts a line into the panels of its diagram."""

from itertools import groupby

Band = list[tuple[int, float]]
"""The position and the width of each label in one row of the diagram."""
_ONE_SCALE_UP_TO = 8


def panel_cuts(bands: list[Band], length: int, width: float) -> list[int]:
    """All panels have one scale, unless a crowded part would then spread a long plain line over many pages."""
    count, filled = _even_count(bands, length, width), _filled(bands, length, 0.9 * width)
    if count > _ONE_SCALE_UP_TO and len(filled) - 1 < 0.7 * count:
        return filled
    return [round(length * index / count) for index in range(count + 1)]


def _even_count(bands: list[Band], length: int, width: float) -> int:
    # A limit that is shorter than a point of the scale still shows, as a notch under its figure.
    count = 1
    while count * 200 < length:
        loads = [[0.0] * (count + 1) for _ in bands]
        for load, band in zip(loads, bands, strict=True):
            for position, size in band:
                load[position * count // length] += size
        if max(map(max, loads)) <= width:
            break
        count += 1 + count // 12
    return count


def _filled(bands: list[Band], length: int, width: float) -> list[int]:
    """Each panel takes as much of the line as it has room for."""
    cuts, loads, last = [0], [0.0] * len(bands), 0
    labels = sorted((position, index, size) for index, band in enumerate(bands) for position, size in band)
    for position, group in groupby(labels, key=lambda label: label[0]):
        here = list(group)
        if any(loads[index] + size > width for _, index, size in here) and (last + position) // 2 > cuts[-1] + 200:
            cuts.append((last + position) // 2)
            loads = [0.0] * len(bands)
        for _, index, size in here:
            loads[index] += size
        last = position
    return [*cuts, length]
