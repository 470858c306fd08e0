"""The compiled loops of a step: the model's tape, roll-outs, Riccati sweeps and zonotope tubes."""
