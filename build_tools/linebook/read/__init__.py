"""Files become text scalars that know their file, line and column."""
