"""Small problems that design in a moment, and readers for what a sweep writes."""

import csv
from pathlib import Path

import numpy as np

from kmpc_opt import load_problem
from kmpc_opt.studies.sweep.grid import Axis, Grid

STORED = Path(__file__).parent / "stored"
SCALAR = STORED / "scalar.toml"
"""x⁺ = 1.1 x + u + w, with x in [-1, 2], |u| ≤ 0.5 and |w| ≤ 0.05."""
QUICK = ("--steps", "10", "--no-report")


def grid_of(source=SCALAR, overrides=None, **varied):
    axes = [Axis.of(name, [*map(str, values)], values) for name, values in varied.items()]
    return Grid.of(load_problem(source, overrides), axes, 10)


def table(folder):
    with (Path(folder) / "results.csv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def untimed(rows):
    return [{key: value for key, value in row.items() if "time" not in key} for row in rows]


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def write_logged_problem(folder):
    """The scalar plant's stable cousin, known from a log with one incomplete row."""
    rng, x, lines = np.random.default_rng(0), 0.0, ["x,u"]
    for k, u in enumerate(np.repeat(rng.uniform(-1, 1, 150), 4)):
        lines.append(f"{x}," if k == 7 else f"{x},{u}")
        x = 0.8 * x + 0.3 * u + rng.uniform(-0.005, 0.005)
    (folder / "logs").mkdir(parents=True)
    (folder / "logs" / "run.csv").write_text("\n".join(lines))
    (folder / "logged.toml").write_text(
        'sample_time = 1.0\ndata.files = ["logs/run.csv"]\ncontroller.horizon = 5\n'
        "model = { state_delays = [], input_delay = 0 }\n"
        "states.x = { limits = [-1, 1], initial = 0.5 }\ninputs.u = { limits = [-0.9, 0.9] }\n"
    )
    return folder / "logged.toml"
