"""Writes heater.csv, a simulated log. No real heater was measured.

A block is heated through a slow element, with a dead time of 15 s. It loses heat by convection
and radiation, the room drifts, and the sensor is noisy.
"""

from pathlib import Path

import numpy as np

STEP, DEAD_STEPS, ROWS = 5, 3, 900


def main() -> None:
    rng = np.random.default_rng(0)
    power = np.repeat(rng.choice(np.arange(0, 101, 10), ROWS), rng.integers(4, 25, ROWS))[:ROWS]
    temperature, lines = 22.0, ["# Simulated by simulate_heater.py, not measured"]
    lines.append("time (s),power (%),temperature (degC)")
    for k in range(ROWS):
        lines.append(f"{k * STEP},{power[k]},{temperature + rng.normal(0, 0.04):.2f}")
        room = 22 + 0.5 * np.sin(k / 120)
        radiated = 1.5e-11 * ((temperature + 273.15) ** 4 - (room + 273.15) ** 4)
        heating = 0.0075 * power[k - DEAD_STEPS] * (k >= DEAD_STEPS)
        temperature += STEP * (heating - 0.008 * (temperature - room) - radiated)
    Path(__file__).with_name("heater.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
