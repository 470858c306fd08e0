"""Bounds on a model's error."""
