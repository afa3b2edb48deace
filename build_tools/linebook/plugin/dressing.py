"""Gives MkDocs' configuration the look, the styles and the scripts of a book."""

from collections.abc import Sequence
from pathlib import Path

from markupsafe import escape
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.theme import Theme

from linebook.model.formats.settings import Settings
from linebook.plugin.rendering import with_scripts
from linebook.plugin.theme import QuickTheme
from linebook.problems import Problem
from linebook.read.defaults import search_path
from linebook.site.theme import STYLES, theme_defaults, theme_extra, without_instant
from linebook.words.language import Language


def is_for_a_folder(config: MkDocsConfig) -> bool:
    plugin = config.plugins.get("material/offline")
    return bool(plugin and plugin.config["enabled"])


def dress(config: MkDocsConfig, settings: Settings, language: Language, problems: Sequence[Problem] = ()) -> None:
    own = settings.source.get("theme")
    if config.theme.name != "material":
        config.theme = Theme("material", custom_dir=config.theme.custom_dir)
    config.theme = QuickTheme.of(config.theme)
    defaults = theme_defaults(language)
    config.theme.update({key: value for key, value in defaults.items() if not isinstance(own, dict) or key not in own})
    config.theme["features"] = without_instant(config.theme["features"])
    translated = any((Path(x) / f"partials/languages/{language.code}.html").exists() for x in config.theme.dirs)
    config.theme["language"] = language.code if translated else "en"
    first = int(bool(config.theme.custom_dir))
    config.theme.dirs[first:first] = map(str, search_path(settings.root, "site_overrides"))
    if settings.options.title or settings.title != settings.value("site_name"):
        config.site_name = escape(settings.title_in(language.code))
    if not config.repo_url and "://" not in (config.edit_uri or ""):
        config.edit_uri = None  # a new book has no repository yet, and MkDocs would say so for each page
    config.extra_css[:0] = STYLES
    config.extra_javascript = with_scripts(config.extra_javascript, from_folder=is_for_a_folder(config))
    config.extra |= theme_extra(settings, language, problems)
    config.markdown_extensions += [name for name in ("attr_list",) if name not in config.markdown_extensions]
