"""Lines, timetables, regulations and runs as blocks, which site and print both lay out."""
