"""Times relift's step on any problems with equations, beside Fatrop."""

from __future__ import annotations

import argparse
from pathlib import Path

from rivals import fatrop_law
from timing import cell, own_law, race

from kmpc_opt import load_problem, synthesize
from kmpc_opt.registry import GENERAL

BUNDLED = ["pendulum", "reactor", "tanks", "levitator", "chemostat"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", default=BUNDLED, help="files or bundled names")
    print("| Plant | relift, ms | Fatrop, ms | Ratio |\n|---|---|---|---|")
    for name in parser.parse_args().problems:
        design = synthesize(load_problem(name, {"controller.kind": GENERAL}))
        found = race({"ours": (design, own_law()), "peer": (design, fatrop_law)})
        ours, peer = found["ours"], found["peer"]
        print(
            f"| {Path(name).stem} | {cell(ours)} | {cell(peer)} | {cell(ours, peer)} |", flush=True
        )


if __name__ == "__main__":
    main()
