"""Route tables (tabuľky traťových pomerov) become the sources of a line."""
