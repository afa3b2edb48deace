"""A book's folder as a project: starting one, its schemas, its git revisions, and writing its files."""
