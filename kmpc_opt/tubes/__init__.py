"""Gains, the LMIs in PICOS, and invariant and terminal sets."""
