"""Plays random histories of edits and releases against the model in tests/histories, and counts the refusals."""

import argparse
import gc
import sys
import time
import traceback
from importlib import import_module
from pathlib import Path
from types import ModuleType

TESTS = Path(__file__).parents[1] / "tests"
MOST_STEPS = 60


def load_player() -> ModuleType:
    sys.path.insert(0, str(TESTS))
    return import_module("histories.player")


def failure_of(player: ModuleType, seed: int, counts: object, leave_out: set[int]) -> AssertionError | None:
    try:
        player.play(seed, counts, leave_out=leave_out)
    except AssertionError as error:
        return error
    return None


def raised_at(failure: AssertionError) -> list[tuple[str, int | None]]:
    """Two failures are taken for one fault if the same comparison found them."""
    cause = failure.__cause__ or failure
    return [(frame.filename, frame.lineno) for frame in traceback.extract_tb(cause.__traceback__)][-2:]


def shortened(player: ModuleType, seed: int, failure: AssertionError) -> AssertionError:
    """Leave out each step without which the history still fails in the same way."""
    leave_out: set[int] = set()
    for number in reversed(range(MOST_STEPS)):
        if f"\n  {number} " in str(failure):
            shorter = failure_of(player, seed, player.Counts(), leave_out | {number})
            if not shorter or raised_at(shorter) != raised_at(failure):
                continue
            failure = shorter
        leave_out.add(number)
    return failure


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("histories", type=int, help="how many to play")
    parser.add_argument("--seed", type=int, default=0, help="that of the first history; the others count up")
    parser.add_argument("--shorten", action="store_true", help="print a failing history without the needless steps")
    arguments = parser.parse_args()

    gc.set_threshold(200_000, 5, 5)  # as linebook's own command does
    player = load_player()
    counts = player.Counts()
    failed = []
    began = time.monotonic()
    for seed in range(arguments.seed, arguments.seed + arguments.histories):
        if failure := failure_of(player, seed, counts, set()):
            failed.append(seed)
            if arguments.shorten:
                failure = shortened(player, seed, failure)
            print(failure, end="\n\n", flush=True)
            if failure.__cause__ and not isinstance(failure.__cause__, AssertionError):
                traceback.print_exception(failure.__cause__, limit=-4, file=sys.stdout)

    print(counts)
    print(f"{arguments.histories} histories in {time.monotonic() - began:.0f} s; {len(failed)} failed", *failed)
    refused = counts.too_often_refused()
    for kind in refused:
        print(f"too often refused: {kind}")
    return 1 if failed or refused else 0


if __name__ == "__main__":
    sys.exit(main())
