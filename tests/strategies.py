"""Generated lines, described by position so that a test can do its own arithmetic."""

from dataclasses import dataclass
from itertools import pairwise

from hypothesis import strategies as st


@dataclass
class Sketch:
    stretches: list  # (first km in metres, +1 or -1, length)
    places: list
    speeds: list  # (low, high, km/h)
    gradients: list  # (low, high, ‰ going forward)
    crossings: list

    @property
    def length(self):
        return sum(length for _, _, length in self.stretches)

    def post(self, position):
        for index, (first, sign, length) in enumerate(self.stretches):
            if position <= length:
                return f"{(first + sign * position) / 1000:.3f}", "abcd"[index]
            position -= length
        raise ValueError(position)

    def km(self, position):
        return "/".join(self.post(position))

    def keys(self):
        return {
            "chainage": [{"from": f"{a / 1000:.3f}", "to": f"{(a + s * n) / 1000:.3f}"} for a, s, n in self.stretches],
            "places": [{"name": f"Place{n}x", "km": self.km(at)} for n, at in enumerate(self.places)],
            "speeds": [
                {"from": self.km(a), "to": self.km(b), "kmh": kmh, "note": f"why{n}x"}
                for n, (a, b, kmh) in enumerate(self.speeds)
            ],
            # Every other gradient is typed from its far end.
            "gradients": [
                {"from": self.km(b), "to": self.km(a), "permille": -value}
                if n % 2
                else {"from": self.km(a), "to": self.km(b), "permille": value}
                for n, (a, b, value) in enumerate(self.gradients)
            ],
            "crossings": [{"km": self.km(at), "kind": "PZS", "id": f"P{n}x"} for n, at in enumerate(self.crossings)],
        }


@st.composite
def sketches(draw, longest=900):
    stretch = st.tuples(st.integers(longest, longest + 1500), st.sampled_from([1, -1]), st.integers(40, longest))
    stretches = draw(st.lists(stretch, min_size=1, max_size=4))
    length = sum(each[2] for each in stretches)

    def spots(least, most):
        return sorted(draw(st.sets(st.integers(0, length), min_size=least, max_size=most)))

    speeds = [(0, length, 100)] + [
        (*spots(2, 2), draw(st.integers(2, 24)) * 5) for _ in range(draw(st.integers(0, 12)))
    ]
    gradients = [
        (a, b, draw(st.integers(-400, 400)) / 10) for a, b in pairwise(spots(0, 25)) if draw(st.integers(0, 5))
    ]
    return Sketch(stretches, spots(2, 12), speeds, gradients, spots(0, 20))
