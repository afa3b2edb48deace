"""The MkDocs adapter. Nothing else imports MkDocs."""

from linebook.plugin.hooks import LinebookPlugin
from linebook.plugin.running import build_site, serve_site

__all__ = ["LinebookPlugin", "build_site", "serve_site"]
