"""The MkDocs adapter. Nothing else imports MkDocs."""

from linebook.plugin.commands import build_site, serve_site
from linebook.plugin.hooks import LinebookPlugin

__all__ = ["LinebookPlugin", "build_site", "serve_site"]
