"""What the controllers on one lifted linear model share."""
