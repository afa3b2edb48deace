"""The legend, which holds just the signs that some blocks use."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from dataclasses import replace
from zlib import crc32

from linebook.documents.blocks import Block, Mark, joined
from linebook.typeface.marks import ON_TRACK

ON_THE_TRACK, OWN_SIGN, CODE, RAILWAYS_MARK = range(4)
_ORDER = [*ON_TRACK.values(), "speed", "^", "(50)", "▲ ▼", "▣"]


def sign_id(sign: str) -> str:
    """Return a short name by which a row of the site finds its signs in the legend."""
    return b64encode(crc32(sign.encode()).to_bytes(4))[:5].decode()


def using(blocks: Sequence[Block], marks: Iterable[Mark]) -> list[Block]:
    return [*(replace(block, marks=[*block.marks, *marks]) for block in blocks[:1]), *blocks[1:]]


def legend_block(blocks: Iterable[Block], heading: str = "") -> Block:
    meanings: dict[tuple[int, str], dict[str, None]] = {}
    for mark in (mark for block in blocks for mark in block.marks):
        meanings.setdefault((mark.group, mark.sign), {})[mark.meaning] = None  # two lines may differ on one sign
    entries = [(sign, joined(meanings[group, sign])) for group, sign in sorted(meanings, key=_place)]
    rows, unknown = [each for each in entries if each[1]], [sign for sign, meaning in entries if not meaning]
    return Block("legend", {"rows": rows, "unknown": unknown}, heading, "legend")


def _place(mark: tuple[int, str]) -> tuple[int, int, str]:
    group, sign = mark
    known = (index for index, start in enumerate(_ORDER) if group < CODE and start in sign)
    return group, next(known, len(_ORDER)), sign
