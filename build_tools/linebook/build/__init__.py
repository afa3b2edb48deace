"""One build, from a checked book to a folder that is swapped in whole."""
