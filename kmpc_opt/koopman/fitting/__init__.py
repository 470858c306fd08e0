"""The lifting, the lifted linear model, and its regressions."""
