"""Results of earlier builds, each kept for as long as all that was read to make it stays the same."""
