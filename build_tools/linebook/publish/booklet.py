"""What a booklet holds, before it is laid out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from linebook.publish.blocks import Block, Topic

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
    def document(self) -> str:
        """The name under which its facts are compared."""
        kind, id_, _ = self.page.split("/", 2)
        return f"{kind.removesuffix('s')}/{id_}"

    @property
    def path(self) -> str:
        return f"pdf/{self.id}.pdf"


class Volume(NamedTuple):
    """A booklet that is not yet put together."""

    id: str
    kind: str
    make: Callable[[], Booklet]


@dataclass(frozen=True)
class Sheet:
    """A PDF of loose pages, which has no editions."""

    path: str
    title: str
    subject: str
    contents: Callable[[], Sequence[Sequence[Block]]]
    """Each run of blocks begins on a new page."""
    paper: str
    """The classes that choose its page and style."""
    notice: str = ""
    """Stands in the foot of each page."""


class Content(Protocol):
    """What a line or a regulation publishes."""

    kind: str
    document: str
    title: str
    summary: str

    def topics(self) -> list[Topic]: ...
    def volumes(self) -> list[Volume]: ...
    def sheets(self) -> list[Sheet]: ...
