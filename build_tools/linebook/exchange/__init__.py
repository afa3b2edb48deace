"""Importers write YAML; exporters read derived data."""
