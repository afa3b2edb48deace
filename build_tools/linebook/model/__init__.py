"""The schema: it types each value and puts each km on its line."""
