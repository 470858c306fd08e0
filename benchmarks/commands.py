"""Wall time and peak memory of whole commands, each in a new process. Needs Linux or macOS."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

LARGER: dict[str, dict[str, Any]] = {
    "30 observables": {"lifting.rbf": 27},
    "delay 20": {"plant.x1": "x1 + 0.49*sin(x2[-20]) + 0.1*u + w"},
}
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
    import numpy as np
    import pandas as pd
    import scipy.signal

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
    for words in (
        ["--help"],
        ["run", "pendulum"],
        ["run", "reactor"],
        ["run", "heater"],
        ["run", "levitator"],
    ):
        print(f"| `kmpc {' '.join(words)}` | {measure(*words)} |", flush=True)
    for name, changes in LARGER.items():
        flags = [f"--set={key}={json.dumps(value)}" for key, value in changes.items()]
        figures = measure("design", "pendulum", "--controller", "reach", *flags)
        print(f"| `kmpc design`, reach, {name} | {figures} |", flush=True)
    # A child's peak memory starts at its parent's, so the log is written in another process.
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as pool:
        problem = pool.submit(write_log, Path(folder)).result()
        print(f"| `kmpc fit`, a CSV of {ROWS:,} rows | {measure('fit', problem)} |")


if __name__ == "__main__":
    main()
