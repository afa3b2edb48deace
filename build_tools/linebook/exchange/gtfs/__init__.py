"""GTFS feeds, out and in."""
