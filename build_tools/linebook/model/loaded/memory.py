"""What spares a second reading of files that have not changed."""

from collections.abc import Callable, Iterable
from typing import TypeVar

T = TypeVar("T")


class Memory:
    """This one forgets everything. `cache/memory.py` has the one that does not."""

    def recall(
        self, name: str, key: Callable[[], Iterable[str | bytes]], read: Callable[[], T], state: object = None
    ) -> T:
        """Return what `read` gives. `key` yields all that this depends on, and `name` says what it is of.

        For as long as a `state` stays the same, so does the key.
        """
        return read()
