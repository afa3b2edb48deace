"""What a booklet holds, before it is laid out."""

from collections.abc import Sequence
from dataclasses import dataclass

from linebook.publish.blocks import Block

FRONT = "0"
"""The letter of the front matter."""


@dataclass(frozen=True)
class Part:
    """Laid out and numbered on its own, and begun on a new sheet."""

    letter: str
    title: str
    blocks: Sequence[Block]
    direction: str = ""


@dataclass(frozen=True)
class Booklet:
    id: str
    title: str
    kind: str
    page: str
    """The booklet's page on the site."""
    parts: Sequence[Part]
    cover: Sequence[tuple[str, str]] = ()
    stops: Sequence[tuple[str, str]] = ()
    """The main places with their km, for the cover."""
    front: Sequence[Block] = ()

    @property
    def path(self) -> str:
        return f"pdf/{self.id}.pdf"
