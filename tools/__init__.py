"""Tasks for linebook's own developers. `dev.py` runs them."""
