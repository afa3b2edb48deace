"""The site and the booklets, both from the same derived rows."""
