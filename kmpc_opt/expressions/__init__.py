"""Formulas: parsing them, their graph, their derivatives, and interval arithmetic on them."""
