"""Draws the figures of relift.md and costs.md from real runs: ``python docs/figures.py``."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import kmpc_opt

# A larger disturbance and a lower speed limit than the bundled ones make the tube easy to see.
CHANGES = {"disturbances.w.bound": 1.5, "states.speed.limits": [-170, 170]}
BLUE = "#1f6fb2"
RED = "#c0392b"
GREY = "0.45"
AMBER = "#b8860b"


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


def run_of(name: str, changes: dict[str, object] | None = None) -> kmpc_opt.Result:
    return kmpc_opt.simulate(kmpc_opt.synthesize(kmpc_opt.load_problem(name, changes)))


def times_of(run: kmpc_opt.Result) -> np.ndarray:
    return run.design.problem.spec.sample_time * np.arange(len(run.states))


def panels(time_unit: str, *labels: str) -> tuple[Figure, list[Axes]]:
    """One panel for each label, above a shared time axis."""
    figure = Figure(figsize=(7.5, 0.6 + 1.5 * len(labels)), layout="constrained")
    column = list(figure.subplots(len(labels), sharex=True))
    for axes, label in zip(column, labels, strict=True):
        axes.set_ylabel(label)
        axes.margins(x=0, y=0.1)
    column[-1].set_xlabel(f"time ({time_unit})")
    figure.align_ylabels()
    return figure, column


def save(figure: Figure, path: Path) -> None:
    """Each panel's legend goes to its right, where it hides no curve."""
    for axes in figure.axes:
        axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    figure.savefig(path, dpi=90)


def draw_batch(path: Path) -> None:
    run = run_of("batch")
    time = times_of(run)
    reactant, product, temperature = run.states.T
    figure, (amounts, heat) = panels("min", "mol/l", "°C")
    amounts.plot(time, reactant, color=GREY, label="reactant")
    amounts.plot(time, product, color=BLUE, label="product")
    heat.stairs(run.inputs[:, 0], time, baseline=None, color=GREY, label="jacket")
    heat.plot(time, temperature, color=BLUE, label="temperature")
    heat.axhline(run.limits["temperature"][1], color=RED, lw=1, label="its limit")
    save(figure, path)


def draw_truck(path: Path) -> None:
    run = run_of("truck")
    blind = run_of("truck", {"outputs.axle.preview": 0})
    time = times_of(run)
    axle, cab, sway = run.outputs.T[:3]
    asked = [keywords["reference"]["axle"] for _, keywords in blind.given]
    figure, (trailer, tractor, comfort) = panels("s", "axle (m)", "cab (m)", "sway (m/s²)")
    trailer.plot(time[:-1], asked, color="black", ls=":", label="path")
    trailer.plot(time, axle, color=BLUE, label="with preview")
    trailer.plot(time, blind.outputs[:, 0], color=GREY, lw=1, label="without")
    tractor.plot(time, cab, color=BLUE)
    tractor.hlines(run.limits["cab"], 0, time[-1], color=RED, lw=1, label="corridor")
    comfort.stairs(sway[:-1], time, baseline=None, color=BLUE, lw=1.5)
    soft_limits = run.design.problem.spec.outputs["sway"].limits
    comfort.hlines(soft_limits, 0, time[-1], color=AMBER, ls="--", lw=1, label="soft limits")
    save(figure, path)


def draw_dryer(path: Path) -> None:
    run = run_of("dryer")
    time = times_of(run)
    figure, (wetness, heat, feed) = panels("h", "moisture (%)", "temperature (°C)", "feed (t/h)")
    for axes, name, values in zip((wetness, heat), run.design.setpoint, run.states.T, strict=True):
        axes.plot(time, values, color=BLUE)
        axes.axhline(run.limits[name][1], color=RED, lw=1, label="limit")
    wetness.axhline(run.design.setpoint["moisture"], color=GREY, ls="-.", label="steady state")
    feed.stairs(run.inputs[:, 0], time, baseline=None, color=BLUE, lw=1.5)
    feed.axhline(run.design.steady_input["feed"], color=GREY, ls="-.", label="steady state")
    wet = np.flatnonzero(run.disturbances[:, 0])
    for axes in figure.axes:
        label = "rain" if axes is feed else None
        axes.axvspan(time[wet[0]], time[wet[-1] + 1], color="0.92", zorder=0, label=label)
    save(figure, path)


if __name__ == "__main__":
    for name, draw in (
        ("relift", draw_relift),
        ("batch", draw_batch),
        ("truck", draw_truck),
        ("dryer", draw_dryer),
    ):
        draw(Path(__file__).with_name(f"{name}.png"))
