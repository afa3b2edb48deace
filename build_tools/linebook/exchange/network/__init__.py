"""Many lines at once, from tables that a recipe describes."""
