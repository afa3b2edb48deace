"""The Jinja environment. Templates lay out; they do not calculate."""

import re
import traceback
from typing import Any

from jinja2 import Environment as Jinja
from jinja2 import FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError
from markupsafe import Markup

from linebook.model.settings import Settings
from linebook.problems import Location, refusal
from linebook.publish import grids
from linebook.publish.assets import search_path
from linebook.publish.blocks import address
from linebook.publish.language import Language
from linebook.read.folder import Folder


def markdown_text(words: str) -> Markup:
    """Write text so that Markdown and its extensions find nothing to act on."""
    plain = words.unescape() if isinstance(words, Markup) else words
    return Markup(
        re.sub(r"""[\\`*_{}\[\]<>&#|~^=:!$"']""", lambda match: f"&#{ord(match[0])};", " ".join(plain.split()))
    )


class Templates:
    def __init__(self, settings: Settings, language: Language) -> None:
        self.settings, self.language = settings, language
        self.folders = search_path(settings.root, "templates")
        for path in (settings.root / "templates").rglob("*"):
            Folder(settings.root, []).confine(path)
        self.jinja = Jinja(
            loader=FileSystemLoader(self.folders, encoding="utf-8-sig"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.jinja.globals |= {
            "t": language.t,
            "language": language.code,
            "example": settings.options.example,
            "book_title": settings.title,
            "address": address,
            "even_slices": grids.even_slices,
            "column_widths": grids.column_widths,
            "merged": grids.merged,
            "grid_panels": grids.grid_panels,
            "triangle_panels": grids.triangle_panels,
        }
        self.jinja.filters |= {"md": markdown_text, "date": language.date, "number": language.number}

    def render(self, template: str, /, **values: Any) -> str:
        try:
            return self.jinja.get_template(template).render(values)
        except (TemplateError, TypeError, UnicodeDecodeError) as error:
            at = Location(f"templates/{template}")
            if isinstance(error, TemplateSyntaxError):
                at = Location(f"templates/{error.name}", error.lineno)
            for frame in traceback.extract_tb(error.__traceback__):
                for folder in self.folders:
                    if frame.filename.startswith(str(folder)):
                        at = Location("templates" + frame.filename.removeprefix(str(folder)), frame.lineno or 1)
            raise refusal(at, "template", str(error), "mend the template, or delete it to use the default") from None
