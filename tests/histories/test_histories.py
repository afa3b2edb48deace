"""Random histories of edits, releases, withdrawals and notices, held against a model that knows nothing of editions.

`python -m tools.histories 1 --seed 7 --shorten` prints a failing history without its needless steps.
"""

import pytest

from histories import year_steps
from histories.player import Counts, play

QUICK = [8, 11, 13]
HARD = [5, 7, 15, 18, 20, 26, 54, 59, 70, 71, 104, 110, 114, 135, 94, 183, 242, 250, 346, 361, 511, 542, 694, 762]
"""Restrictions under new km, a file renamed twice, and urgent releases that cross a pending one.

They are played without the steps of the year, which would make other histories of them.
"""
WITH_REAL_PDFS = [8, 13]
OF_THE_YEAR = ["change weekdays", "add special", "add cancellation", "add closure", "add general notice"]


@pytest.mark.slow
def test_all_that_is_published_for_a_day_is_what_holds_on_it():
    counts = Counts()
    for seed in QUICK:
        play(seed, counts)
    assert counts.too_often_refused() == [], counts
    assert counts.accepted("urgent release") and counts.accepted("withdrawal"), counts
    assert all(counts.played[kind] for kind in OF_THE_YEAR) and counts.compared["supplements"], counts


@pytest.mark.slow
@pytest.mark.parametrize("seed", HARD)
def test_the_same_holds_in_histories_that_are_hard_to_get_right(seed):
    counts = Counts()
    play(seed, counts, leave_out=year_steps.NUMBERS)
    assert counts.accepted("first release"), counts


@pytest.mark.slow
@pytest.mark.parametrize("seed", WITH_REAL_PDFS)
def test_the_built_site_and_its_printed_booklets_say_the_same(seed):
    counts = Counts()
    play(seed, counts, real=True)
    assert counts.accepted("urgent release"), counts


def test_refusing_most_urgent_releases_does_not_pass():
    counts = Counts()
    counts.played["urgent release"] = 10
    counts.refused["urgent release"] = 6
    assert counts.too_often_refused() == ["urgent release"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1002, 2028, 2029])
def test_so_it_does_in_hard_histories_with_operating_notices(seed):
    """A special's supplement, a line extended under mirrored km, and a part cancellation whose train is retimed."""
    counts = Counts()
    play(seed, counts)
    assert counts.compared["supplements"] or counts.compared["operating notices"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", [3210, 3268, 3269, 3307, 3783, 3901])
def test_so_it_does_where_a_line_gets_other_km_while_it_is_changed_in_other_ways(seed):
    counts = Counts()
    play(seed, counts)
    assert counts.accepted("first release"), counts
