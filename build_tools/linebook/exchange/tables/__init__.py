"""Spreadsheets in and out: a line's lists, and brake tables."""
