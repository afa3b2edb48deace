"""A rulebook in text, Markdown or Word becomes a regulation's files.

`source` reads any of them into lines, `outline` tells which lines open an article or a heading, `body` writes the
lines between as Markdown, and `rulebook` makes the files.
"""
