"""From samples to a lifted linear model with calibrated error bounds."""
