"""The fastest run over a piece of line. Running times and crossing approaches both come from here. Units are SI."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from math import sqrt
from typing import NamedTuple

KMH = 1 / 3.6
_SPEED_STEP, _LONGEST_STEP = 0.5, 250.0
"""Acceleration is taken as constant over this change of speed, or this distance."""
Traction = Callable[[float, float], float]
"""The acceleration at a speed and on a gradient in ‰."""


class Piece(NamedTuple):
    length: float
    limit: float
    permille: float = 0


class Stalls(Exception):
    def __init__(self, distance: float) -> None:
        self.distance = distance


class Motion:
    """Distances, speeds and times, with constant acceleration from each to the next."""

    def __init__(self, speed: float) -> None:
        self.distances, self.speeds, self.times = [0.0], [speed], [0.0]

    def advance(self, distance: float, speed: float) -> float:
        """Return the speed reached."""
        if distance > 1e-9:
            self.distances.append(self.distances[-1] + distance)
            self.times.append(self.times[-1] + 2 * distance / (self.speeds[-1] + speed))
            self.speeds.append(speed)
        return self.speeds[-1]

    def _step(self, values: list[float], value: float) -> tuple[int, float]:
        index = min(max(bisect_right(values, value) - 1, 0), len(values) - 2)
        return index, (self.speeds[index + 1] - self.speeds[index]) / (self.times[index + 1] - self.times[index])

    def time_at(self, distance: float) -> float:
        index, rate = self._step(self.distances, distance)
        run, speed = distance - self.distances[index], self.speeds[index]
        return self.times[index] + (2 * run / (speed + sqrt(max(speed**2 + 2 * rate * run, 0))) if run > 0 else 0)

    def distance_at(self, time: float) -> float:
        index, rate = self._step(self.times, time)
        passed = time - self.times[index]
        return self.distances[index] + self.speeds[index] * passed + rate * passed**2 / 2


def _mean_rate(traction: Traction, square: float, permille: float, rate: float, step: float) -> tuple[float, float]:
    """Return the acceleration halfway along a step, and the step.

    It is shortened where the forces nearly balance, since a heavy train crawls up a long rise at just that speed.
    """
    for _ in range(5):
        halfway = square + rate * step
        middle = traction(sqrt(halfway) if halfway > 0 else 0, permille)
        if abs(middle - rate) <= abs(rate) / 4:
            return middle, step
        step /= 2
    return (middle if middle * rate > 0 else 0), step * 2


def fastest(pieces: Sequence[Piece], traction: Traction, braking: float, *, starts: bool, stops: bool) -> Motion:
    """Accelerate wherever the limit allows, and brake as late as can be for each drop."""
    exits, ceiling = [], 0.0 if stops else pieces[-1].limit ** 2  # speeds squared
    for piece in reversed(pieces):
        exits.append(min(ceiling, piece.limit**2))
        ceiling = min(piece.limit**2, exits[-1] + 2 * braking * piece.length)
    motion = Motion(0.0 if starts else sqrt(ceiling))
    speed, advance = motion.speeds[0], motion.advance
    for (left, limit, permille), leaving in zip(pieces, reversed(exits), strict=True):
        while left > 1e-9:
            rate, step, square = traction(speed, permille), left, speed * speed
            if speed >= limit - 1e-9 and rate >= 0:
                rate = 0
            else:
                step = min(left, _LONGEST_STEP, _SPEED_STEP * (speed + _SPEED_STEP / 2) / (abs(rate) or 1e-9))
                rate, step = _mean_rate(traction, square, permille, rate, step)
                if square + 2 * rate * step > limit * limit and rate > 0:
                    step = (limit * limit - square) / (2 * rate)
            free = (leaving + 2 * braking * left - square) / (2 * (rate + braking)) if rate > -braking else left + 1
            run = step if 0 < step < free else max(min(step, free), 0)
            square += 2 * rate * run
            if square < 0.01 and rate <= 0 and free > step:
                raise Stalls(motion.distances[-1] + run)
            speed = advance(run, sqrt(square) if square > 0 else 0)
            left -= run
            if free <= step:
                speed = advance(left, sqrt(leaving))
                break
    return motion
