"""Booklets: laid out by WeasyPrint part by part, then framed and bound."""
