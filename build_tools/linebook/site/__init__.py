"""The pages of the site, its search and its offline use. Nothing here knows MkDocs."""
