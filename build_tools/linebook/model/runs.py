"""A driver's own run over parts of several lines."""

from pydantic import Field

from linebook.model.base import Entry, neutral
from linebook.model.prose import Prose
from linebook.model.scalars import Text, Texts


class Run(Entry):
    """`content/runs/<id>.yml`. Lines connect at places that have the same name or code."""

    id: str = Field("", exclude=True)
    title: Prose | None = neutral("The booklet's title. By default its places.", None)
    start: Text = neutral("The place where it begins.", name="from")
    via: Texts = neutral("Places on the way: where it turns back, or where there is a choice of ways.", ())
    end: Text = neutral("The place where it ends.", name="to")
    lines: Texts = neutral("The only lines that it may use, where `via` cannot tell two ways apart.", ())
