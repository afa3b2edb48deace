"""Which parts of a booklet share a sheet, so that few pages are blank and an amendment still replaces few sheets."""

from collections.abc import Collection, Iterable, Mapping, Sequence

SHORT = 20
"""The most pages that the parts of a short booklet have together."""


def letter_of(label: str) -> str:
    return label.rpartition("-")[0]


def sheets_of(labels: Iterable[str]) -> list[tuple[str, str]]:
    """Return the front and back of each sheet, given the labels of a booklet's pages in their order."""
    pages = list(labels)
    return list(zip(pages[::2], pages[1::2], strict=False))


def gatherings(labels: Iterable[str]) -> list[list[str]]:
    """Return the letters of the parts, grouped where they hang together by shared sheets."""
    found: list[list[str]] = []
    for front, back in sheets_of(labels):
        if not found or found[-1][-1] != letter_of(front):
            found.append([letter_of(front)])
        if letter_of(back) != letter_of(front):
            found[-1].append(letter_of(back))
    return found


def staying(letters: Sequence[str], unchanged: Collection[str], issued: Sequence[str]) -> set[str]:
    """Return the unchanged parts that need no layout. One on a sheet with a changed part is printed anew."""
    found: set[str] = set()
    for gathering in gatherings(issued):
        if not all(letter in unchanged for letter in gathering):
            continue
        # A new part cannot be put between the two sides of a sheet.
        first = letters.index(gathering[0])
        if list(letters[first : first + len(gathering)]) == gathering:
            found.update(gathering)
    return found


def on_backs(lengths: Mapping[str, int], issued: Sequence[str] = ()) -> set[str]:
    """Return the parts that begin on the back of the sheet before, given each part's number of pages.

    `issued` are the labels of the pages that the holders have.
    """
    # A part of one page ends with the sheet that it fills, so it never moves the parts after it.
    backs = _filling(lengths, issued, longest=1)
    if sum(lengths.values()) <= SHORT and len(ending_blank(lengths, backs)) > 1:
        # One is allowed here, since the front matter may end in a second.
        return _filling(lengths, issued, longest=SHORT)
    return backs


def issued_on_backs(issued: Sequence[str]) -> set[str]:
    return {letter for gathering in gatherings(issued) for letter in gathering[1:]}


def _filling(lengths: Mapping[str, int], issued: Sequence[str], longest: int) -> set[str]:
    """Put each part of up to `longest` pages on the back before it, if that is free."""
    was_on_back = {gathering[0]: False for gathering in gatherings(issued)}
    was_on_back |= dict.fromkeys(issued_on_backs(issued), True)
    backs: set[str] = set()
    back_is_free = False
    for letter, length in lengths.items():
        # An issued part keeps its side where it can: on the other, all its sheets would be replaced.
        if back_is_free and was_on_back.get(letter, length <= longest):
            backs.add(letter)
        back_is_free = _ends_on_a_front(length, on_back=letter in backs)
    return backs


def _ends_on_a_front(length: int, *, on_back: bool) -> bool:
    return (length + on_back) % 2 == 1


def ending_blank(lengths: Mapping[str, int], backs: Collection[str]) -> set[str]:
    """Return the parts whose last sheet has a back that no other part takes."""
    letters = list(lengths)
    found = set()
    for letter, following in zip(letters, [*letters[1:], None], strict=False):
        if _ends_on_a_front(lengths[letter], on_back=letter in backs) and following not in backs:
            found.add(letter)
    return found
