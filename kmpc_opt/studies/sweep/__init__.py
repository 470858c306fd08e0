"""A problem run at every point of a grid of its keys."""
