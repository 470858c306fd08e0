"""Strict readers of LP and MPS files, which refuse what they do not understand."""
