"""The problem file: its keys, its expressions and the plant that it describes."""
