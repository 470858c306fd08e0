"""The steady state about which a plant is scaled and controlled."""
