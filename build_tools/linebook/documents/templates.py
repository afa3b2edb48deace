"""The Jinja environment. Templates lay out; they do not calculate."""

import copy
import re
import traceback
from typing import Any, ClassVar, Self

from jinja2 import BytecodeCache, FunctionLoader, StrictUndefined, TemplateError, TemplateSyntaxError, pass_context
from jinja2 import Environment as Jinja
from jinja2.bccache import Bucket
from jinja2.runtime import Context
from markupsafe import Markup

from linebook.cache.store import digest, digest_of, files_in
from linebook.documents import grids
from linebook.documents.blocks.base import Block
from linebook.documents.legend import sign_id
from linebook.documents.markup import address
from linebook.model.formats.settings import Settings
from linebook.problems import Location, refusal
from linebook.read.defaults import search_path
from linebook.read.folder import Folder
from linebook.words.language import Language


def markdown_text(words: str) -> Markup:
    """Write text so that Markdown and its extensions find nothing to act on."""
    plain = words.unescape() if isinstance(words, Markup) else words
    return Markup(
        re.sub(r"""[\\`*_{}\[\]<>&#|~^=:!$"']""", lambda match: f"&#{ord(match[0])};", " ".join(plain.split()))
    )


class Compiled(BytecodeCache):
    """Spares a process from compiling a template twice. Jinja checks that the source is the same."""

    _kept: ClassVar[dict[str, bytes]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._kept.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._kept[bucket.key] = bucket.bytecode_to_string()


class Templates:
    def __init__(self, settings: Settings, language: Language) -> None:
        self.settings, self.language = settings, language
        self.folders = search_path(settings.root, "templates")
        for path in (settings.root / "templates").rglob("*"):
            Folder(settings.root, []).confine(path)
        self._files = files_in(*self.folders)  # at once, so that a file saved meanwhile cannot belie the digest
        self.digest = digest(digest_of(self._files), language.code, repr(language.labels))
        self.jinja = Jinja(
            loader=FunctionLoader(self._source),
            bytecode_cache=Compiled(),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.jinja.globals |= {
            "language": language.code,
            **self._of_book,
            "address": address,
            "even_slices": grids.even_slices,
            "column_widths": grids.column_widths,
            "merged": grids.merged,
            "grid_panels": grids.grid_panels,
            "triangle_panels": grids.triangle_panels,
        }
        self.jinja.filters |= {
            "md": markdown_text,
            "date": language.date,
            "number": language.number,
            "sign_id": sign_id,
        }

    @property
    def _of_book(self) -> dict[str, object]:
        language = self.language

        @pass_context
        def t(context: Context, label: str, /, **values: object) -> str:
            """A block of a line has that line's units."""
            units = block.units if isinstance(block := context.get("block"), Block) else None
            return language.using(units or language.units).t(label, **values)

        return {"t": t, "example": self.settings.options.example, "book_title": self.settings.title_in(language.code)}

    def of(self, settings: Settings, language: Language) -> Self:
        """Return the same templates for the book's settings of another time."""
        other = copy.copy(self)
        other.settings, other.language = settings, language
        return other

    def text(self, name: str) -> str:
        """Return a file of the templates' folder as it stands."""
        return self._files[name][1].decode("utf-8-sig")

    def _source(self, name: str) -> tuple[str, str, None] | None:
        if name not in self._files:
            return None
        return self.text(name), str(self._files[name][0]), None

    def render(self, template: str, /, **values: Any) -> str:
        try:
            return self.jinja.get_template(template).render(self._of_book | values)
        except (TemplateError, TypeError, UnicodeDecodeError) as error:
            at = Location(f"templates/{template}")
            if isinstance(error, TemplateSyntaxError):
                at = Location(f"templates/{error.name}", error.lineno)
            for frame in traceback.extract_tb(error.__traceback__):
                for folder in self.folders:
                    if frame.filename.startswith(str(folder)):
                        at = Location("templates" + frame.filename.removeprefix(str(folder)), frame.lineno or 1)
            raise refusal(at, "template", str(error), "mend the template, or delete it to use the default") from None
