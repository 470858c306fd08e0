"""Steady states, their terminal ingredients, and the audit of those."""
