"""Diagrams as SVG, and the fonts that they are measured with."""
