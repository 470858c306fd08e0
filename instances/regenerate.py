"""Write every instance in this folder again, and the table that ends its README."""

from __future__ import annotations

import json
import os
import shlex
from pathlib import Path

from kmpc_opt.cli import main
from kmpc_opt.files import write_text

HEADING = "## Files\n"
SHORT = "--set controller.horizon=10"
FREE = "--set controller.horizon=5 --set controller.multipliers=free"
EXPORTS = {
    "pendulum_r_kmpc.lp": f"pendulum --controller r-kmpc {SHORT}",
    "pendulum_r_kmpc.mps": f"pendulum --controller r-kmpc {SHORT}",
    "pendulum_r_kmpc.nl": f"pendulum --controller r-kmpc {SHORT}",
    "pendulum_a_kmpc.lp": f"pendulum --controller a-kmpc {SHORT}",
    "pendulum_a_kmpc_free.lp": f"pendulum --controller a-kmpc {FREE}",
    "pendulum_reach.lp": f"pendulum --controller reach {SHORT}",
    "pendulum_relift.lp": f"pendulum --controller relift {SHORT}",
    "pendulum_r_kmpc_condensed.lp": "pendulum --controller r-kmpc --condensed",
    "pendulum_a_kmpc_condensed.lp": f"pendulum --controller a-kmpc {SHORT} --condensed",
    "pendulum_reach_condensed.mps": "pendulum --controller reach --condensed",
    "pendulum_relift_condensed.mps": "pendulum --controller relift --condensed",
    "reactor_r_kmpc.mps": "reactor --controller r-kmpc --scale 0.4",
    "reactor_a_kmpc.lp": "reactor --controller a-kmpc",
    "reactor_reach.lp": "reactor --controller reach --scale 0.4",
    "pendulum_gain.cbf": "pendulum --controller r-kmpc --lmi gain",
    "pendulum_gain.dat-s": "pendulum --controller r-kmpc --lmi gain",
    "pendulum_certificate.cbf": "pendulum --controller r-kmpc --lmi certificate",
    "reactor_gain.cbf": "reactor --controller a-kmpc --lmi gain",
    "reactor_gain.dat-s": "reactor --controller a-kmpc --lmi gain",
}


def table_row(file: str) -> str:
    guide = json.loads(Path(f"{file}.json").read_text(encoding="utf-8"))
    columns = guide["layout"]["columns"] if "lmi" in guide else guide["variables"]
    optimum = "none found" if guide["objective"] is None else f"{guide['objective']:.7g}"
    cells = f"`{file}`", len(columns), len(guide["constraints"]), optimum, f"`{EXPORTS[file]}`"
    return f"| {' | '.join(map(str, cells))} |"


def regenerate() -> None:
    os.chdir(Path(__file__).parent)
    for file, arguments in EXPORTS.items():
        if code := main(["export", *shlex.split(arguments), "-o", file]):
            raise SystemExit(code)
    head = ["| File | Variables | Constraints | Optimum | Arguments of `kmpc export` |"]
    table = "\n".join([*head, "|---|--:|--:|--:|---|", *map(table_row, EXPORTS)])
    prose = Path("README.md").read_text(encoding="utf-8").partition(HEADING)[0]
    write_text("README.md", f"{prose}{HEADING}\n{table}\n")


if __name__ == "__main__":
    regenerate()
