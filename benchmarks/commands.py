"""Wall time and peak memory of whole commands, each in a new process. Needs Linux or macOS."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.signal
from growth import LARGER

from kmpc_opt.files import to_json

ROWS = 1_000_000
PROBLEM = """
sample_time = 10.0
data.files = "log.csv"
states.T = { setpoint = 50 }
inputs.Q = {}
model = { state_delays = "auto", input_delay = "auto" }
"""


def write_log(folder: Path) -> str:
    """A simulated heater with 30 s of dead time, logged each second beside two idle columns."""
    rng = np.random.default_rng(0)
    Q = np.repeat(rng.uniform(0, 100, ROWS // 200), 200)
    T = 20 + scipy.signal.lfilter([0] * 31 + [0.003], [1, -0.995], Q) + rng.normal(0, 0.01, ROWS)
    columns = {"time": np.arange(ROWS), "T": T, "Q": Q, "room": rng.normal(20, 1, ROWS), "fan": 0}
    pd.DataFrame(columns).to_csv(folder / "log.csv", index=False, float_format="%.3f")
    (folder / "log.toml").write_text(PROBLEM)
    return str(folder / "log.toml")


def measure(*words: str) -> str:
    began = time.perf_counter()
    command = [sys.executable, "-m", "kmpc_opt", *words]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - began
    if status:
        raise SystemExit(f"kmpc {' '.join(words)} failed. Run it to see why.")
    return (
        f"{seconds:.2g} s | {usage.ru_maxrss / (1e6 if sys.platform == 'darwin' else 1e3):.0f} MB"
    )


def main() -> None:
    print("| Command | Time | Memory |\n|---|---|---|")
    for words in (["--help"], ["run", "pendulum"], ["run", "reactor"], ["run", "heater"]):
        print(f"| `kmpc {' '.join(words)}` | {measure(*words)} |", flush=True)
    for name, changes in LARGER.items():
        flags = [f"--set={key}={to_json(value)}" for key, value in changes.items()]
        figures = measure("design", "pendulum", "--controller", "reach", *flags)
        print(f"| `kmpc design`, reach, {name} | {figures} |", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        print(f"| `kmpc fit`, a CSV of {ROWS:,} rows | {measure('fit', write_log(Path(folder)))} |")


if __name__ == "__main__":
    main()
