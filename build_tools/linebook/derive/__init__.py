"""Pure functions over whole metres and seconds: no I/O, no language, no HTML."""
