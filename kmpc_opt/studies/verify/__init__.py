"""Tries to break a design's guarantee, and keeps the run that came closest."""
