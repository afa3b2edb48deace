"""Placing labels so that none overlaps another."""

from collections.abc import Sequence
from typing import NamedTuple

from linebook.typeface.fonts import text_width

GAP = 2.5


class Label(NamedTuple):
    x: float
    text: str
    target: str | None = None


def spread(wanted: Sequence[float], widths: Sequence[float], left: float, right: float) -> list[float]:
    """Return centres as near as can be to the wanted ones, in the same order, for labels that fit in one row."""
    groups: list[tuple[int, float, float]] = []  # count, width, and the sum of the left edges that its labels ask for

    def edge(group: tuple[int, float, float]) -> float:
        return max(left, min(group[2] / group[0], right + GAP - group[1]))

    for x, width in zip(wanted, widths, strict=True):
        group = (1, width + GAP, x - width / 2)
        while groups and edge(groups[-1]) + groups[-1][1] > edge(group):
            count, span, asked = groups.pop()
            group = (count + group[0], span + group[1], asked + group[2] - span * group[0])
        groups.append(group)
    centres: list[float] = []
    for group in groups:
        x = edge(group)
        for width in widths[len(centres) : len(centres) + group[0]]:
            centres.append(x + width / 2)
            x += width + GAP
    return centres


def in_rows(
    labels: Sequence[Label], size: float, left: float, right: float, *, bold: bool = False
) -> list[list[tuple[Label, float]]]:
    """Deal labels into as few rows as hold them loosely. Return each with its centre."""
    labels = sorted(labels, key=lambda label: label.x)
    widths = [text_width(label.text, size, bold=bold) for label in labels]
    count = 1
    while count < len(labels) and any(
        sum(width + GAP for width in widths[row::count]) > 0.9 * (right - left) for row in range(count)
    ):
        count += 1
    rows = [(labels[row::count], widths[row::count]) for row in range(min(count, len(labels)))]
    return [list(zip(row, spread([label.x for label in row], sizes, left, right), strict=True)) for row, sizes in rows]


class Flag(NamedTuple):
    """A name on a pole. `lift` is the height of its lower edge."""

    pole: float
    left: float
    right: float
    height: float
    lift: float = 0


def hoist(poles: Sequence[float], sizes: Sequence[tuple[float, float]], width: float) -> list[Flag]:
    """Fly flags to the right up to some pole and to the left after it, so that no flag hides another's pole."""

    def arranged(turn: int, order: list[int]) -> list[Flag]:
        flags: dict[int, Flag] = {}
        for index in order:
            pole, (size, height) = poles[index], sizes[index]
            left = max(0, min(pole if index < turn else pole - size, width - size))
            under = (flag for flag in flags.values() if flag.left < left + size + GAP and left < flag.right + GAP)
            flags[index] = Flag(pole, left, left + size, height, max((f.lift + f.height for f in under), default=0))
        return [flags[index] for index in range(len(poles))]

    def cost(flags: list[Flag]) -> tuple[int, float]:
        crossed = sum(a.lift > b.lift and b.left < a.pole < b.right for a in flags for b in flags)
        loose = sum(flag.left + 0.01 < flag.pole < flag.right - 0.01 for flag in flags)
        return crossed + 2 * loose, max((flag.lift + flag.height for flag in flags), default=0)

    options = []
    for turn in range(len(poles), -1, -1 - len(poles) // 20):
        rightward, leftward = list(reversed(range(turn))), list(range(turn, len(poles)))
        options += [arranged(turn, rightward + leftward), arranged(turn, leftward + rightward)]
    return min(options, key=cost)


def wrapped(words: str, size: float, width: float, *, bold: bool = False) -> list[str]:
    lines = [""]
    for word in words.split():
        joined = f"{lines[-1]} {word}".strip()
        if text_width(joined, size, bold=bold) <= width:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for char in word:
            lines += [""] if text_width(lines[-1] + char, size, bold=bold) > width else []
            lines[-1] += char
    return lines
