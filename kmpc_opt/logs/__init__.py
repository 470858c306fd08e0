"""Reading plant logs, as people save them, into evenly spaced samples."""
