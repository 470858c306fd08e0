"""What ``kmpc init`` guesses from a log, and the starter problem file that it writes."""
