"""Draws the figure of relift.md from a real step. Run it as ``python docs/figures.py``."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import kmpc_opt

# A larger disturbance and a lower speed limit than the bundled ones make the tube easy to see.
CHANGES = {"disturbances.w.bound": 1.5, "states.speed.limits": [-170, 170]}
BLUE = "#1f6fb2"
RED = "#c0392b"


def draw_relift(path: Path) -> None:
    design = kmpc_opt.synthesize(kmpc_opt.load_problem("levitator", CHANGES))
    step = design.controller().step({"gap": 28, "speed": 0})
    assert step.guaranteed and step.plan is not None
    # The ball rises as the gap closes, so its upward speed is minus the state.
    plan, low, high = (
        -part[:, 1] for part in (step.plan.nominal, step.plan.upper, step.plan.lower)
    )
    stages = np.arange(len(plan))
    limit = -CHANGES["states.speed.limits"][0]

    figure = Figure(figsize=(7.5, 3.4), layout="constrained")
    axes = figure.subplots()
    axes.fill_between(stages, low, high, color=BLUE, alpha=0.25, lw=0, label="tube")
    axes.plot(stages, plan, color=BLUE, label="plan")
    axes.axhline(limit, color=RED, ls="--", label="limit")
    axes.axvspan(stages[-1], 1.3 * stages[-1], color="0.92", zorder=0)
    axes.text(1.15 * stages[-1], limit / 4, "LQR law,\ninto the\nterminal set", ha="center")
    axes.set(xlabel="stage", ylabel="upward speed (mm/s)", xlim=(0, 1.3 * stages[-1]))
    axes.legend(loc="lower center", frameon=False, ncols=3)
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    draw_relift(Path(__file__).with_name("relift.png"))
