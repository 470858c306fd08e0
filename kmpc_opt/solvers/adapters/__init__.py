"""One adapter a solver. Each imports its library only when it is opened."""
