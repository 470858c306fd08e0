"""File formats: writers, and strict readers that refuse what they do not understand."""
