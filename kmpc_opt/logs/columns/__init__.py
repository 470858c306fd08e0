"""The table of raw cells, and how its columns are read as numbers and as times."""
