"""Runs relift and Fatrop on the same problems with no disturbance, for their steps and their costs.

For differential equations, Fatrop gets the fastest integrator that is as accurate as relift's.
"""

from __future__ import annotations

import argparse
import contextlib
import io
import itertools
import multiprocessing
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from integrators import Exact, Integrator, Radau, RungeKutta
from rivals import TOLERANCE, USUAL_BARRIER, Fatrop, Law, Stages
from timing import STEPS, cell, figures, take_turns

from kmpc_opt import Design, KmpcError, Problem, load_problem, synthesize
from kmpc_opt.arrays import Array
from kmpc_opt.control.past import input_before
from kmpc_opt.koopman.evidence.operating_point import operating_point
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.registry import GENERAL
from kmpc_opt.simulation.cost import RunCost
from kmpc_opt.simulation.script import stated_script
from kmpc_opt.simulation.world import PlantRun

Clock = Callable[[], float]

SUB_STEPS = 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48, 64
ELEMENTS = 1, 2, 3, 4, 6, 8, 12, 16
DEGREES = 2, 3, 4, 5, 7
BARRIERS = 1e-1, 1e-5, 1e-7
"""The first barrier parameters that are tried beside the usual one."""
MOST_COLLOCATIONS = 3
"""Of the collocations that are accurate enough, this many of the smallest are timed."""
SMALLEST_ERROR = 1e-9
"""No integrator is asked for less, since SciPy's own error is not far below."""
DELAY_ALLOWANCE = 1.1
SAME_COST = 1e-3
"""A setting's J must be within this share of the least, or it may have stopped early."""
COLUMNS = (
    "Problem", "relift, ms", "Fatrop, ms", f"Ratio, steps 1 to {STEPS}", "Ratio, whole run",
    "J of relift", "J of Fatrop", "Error of relift", "Error of Fatrop", "Fatrop's setting",
)  # fmt: skip


@dataclass(frozen=True)
class Run:
    """``signals`` has the states and inputs before the start, and then a row for each sample.

    The last sample has no input.
    """

    signals: Array
    seconds: list[float]


class Loop:
    """A problem's closed loop, whose plant SciPy integrates if it is continuous."""

    def __init__(self, problem: Problem, frame: Frame, steps: int) -> None:
        plant = problem.true_plant
        if plant is None or not (plant.equations or plant.rates):
            raise KmpcError("Fatrop needs the plant's equations")
        self.problem = problem
        self.plant = plant
        self.frame = frame
        self.steps = steps
        self.script = stated_script(problem, steps, problem.spec.seed)
        states = zip(problem.spec.states.values(), frame.centre, strict=False)
        self.start = np.array([at if item.initial is None else item.initial for item, at in states])
        self.before = input_before(problem, frame, self.start)

    def run(self, law: Law, clock: Clock = time.perf_counter) -> Run:
        plant = PlantRun(self.plant, self.start, self.before, None)
        w = np.zeros(len(self.frame.disturbances))
        seconds = []
        for _ in range(self.steps):
            began = clock()
            u = law(plant.states[-1])
            seconds.append(clock() - began)
            plant.move_to(plant.following(u, w), u, w)
        inputs = [*plant.inputs, np.full(self.frame.m, np.nan)]
        return Run(np.hstack([[self.start, *plant.states], inputs]), seconds)

    def cost(self, run: Run) -> float:
        """J, with the design's own steady state as the target of both controllers."""
        cost = RunCost(self.problem, self.frame)
        k = np.arange(self.steps + 1)
        values = {("k", 0): 1.0 * k} | {
            (name, lag): run.signals[np.maximum(k + 1 - lag, 0), self.frame.names.index(name)]
            for name, lag in cost.formulas.uses - {("k", 0)}
        }
        quantities = np.hstack([run.signals[1:], cost.formulas.table(values, len(k))])
        targets = np.tile(self.frame.centre, (self.steps, 1))
        aims = cost.aims(targets, self.script.asked(self.problem.spec, len(k)))
        return float(cost.totals(quantities, aims).J)

    def error(self, run: Run, predictions: Array) -> Array:
        """For each step, the worst miss of a next state, as a share of its half-range."""
        n = self.frame.n
        half_range = np.ptp(self.frame.admissible[:n], axis=1) / 2
        return (np.abs(predictions - run.signals[2:, :n]) / half_range).max(axis=1)

    def error_of(self, integrator: Integrator, run: Run) -> float:
        predictions = Stages(self.problem, self.frame, integrator).predictions(run.signals[:-1])
        return float(np.nan_to_num(self.error(run, predictions), nan=np.inf).max())


def run_relift(design: Design, loop: Loop) -> tuple[Run, float]:
    """The run, and the worst one-step error of the plans that start at the measured state."""
    controller = design.controller()
    frame = loop.frame
    spec = loop.problem.spec
    keywords = [loop.script.keywords(spec, k, loop.start) for k in range(loop.steps)]
    steps = []

    def law(x: Array) -> Array:
        steps.append(controller.step(x, **keywords[len(steps)]))
        return steps[-1].u

    run = loop.run(law)
    predictions = np.full((loop.steps, frame.n), np.nan)
    for step, row, point in zip(steps, predictions, run.signals[1:], strict=False):
        if step.plan and (np.abs(step.plan.nominal[0] - point) <= 1e-12 * frame.unit).all():
            row[:] = step.plan.nominal[1, : frame.n]
    return run, float(np.fmax.reduce(loop.error(run, predictions)))


def run_fatrop(rival: Fatrop, loop: Loop, clock: Clock = time.perf_counter) -> Run:
    # CasADi prints all the arguments of a solve that fails.
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        return loop.run(rival.law(loop.steps, loop.before), clock)


def accurate_integrators(loop: Loop, run: Run, allowed: float) -> Iterator[Integrator]:
    """RK4 and the collocation of each degree, with the fewest parts that keep to that error."""
    rates = loop.plant.rates
    if rates is None:
        yield Exact(loop.plant.equations)
        return

    # The straight line of a delayed state has an error of its own, which no sub-step removes.
    if rates.delays(rates.states):
        allowed = max(allowed, DELAY_ALLOWANCE * loop.error_of(Radau(rates, 4, 5), run))

    def coarsest(integrators: Iterator[Integrator]) -> list[Integrator]:
        accurate = (own for own in integrators if loop.error_of(own, run) <= allowed)
        return list(itertools.islice(accurate, 1))

    yield from coarsest(RungeKutta(rates, count) for count in SUB_STEPS)
    collocations = [
        found
        for degree in DEGREES
        for found in coarsest(Radau(rates, count, degree) for count in ELEMENTS)
    ]
    yield from sorted(collocations, key=lambda own: own.count * own.degree**2)[:MOST_COLLOCATIONS]


class Trial(NamedTuple):
    """A setting of Fatrop, with its mean step in milliseconds of processor time, and its J."""

    mean: float
    cost: float
    integrator: Integrator
    barrier: float


def try_setting(
    loop: Loop, integrator: Integrator, barrier: float, patience: float
) -> Trial | None:
    """It runs in a process of its own, since Fatrop may never return from a NaN."""
    context = multiprocessing.get_context("fork")
    answers, sender = context.Pipe(duplex=False)

    def work() -> None:
        try:
            rival = Fatrop(Stages(loop.problem, loop.frame, integrator), barrier)
            run = run_fatrop(rival, loop, time.process_time)
            sender.send((figures(np.array(run.seconds[1:]))[0], loop.cost(run)))
        except (KmpcError, RuntimeError) as error:
            sender.send(str(error))

    process = context.Process(target=work)
    process.start()
    answer = answers.recv() if answers.poll(patience) else f"no answer in {patience:g} s"
    process.kill()
    process.join()
    failed = isinstance(answer, str)
    outcome = answer if failed else f"{answer[0]:.3g} ms, J = {answer[1]:.6g}"
    print(f"  {integrator}, μ₀ = {barrier:g}: {outcome}", file=sys.stderr)
    return None if failed else Trial(*answer, integrator, barrier)


def fastest_setting(loop: Loop, integrators: list[Integrator], patience: float) -> Trial:
    """The integrator is chosen first, and then the barrier."""
    trials: list[Trial] = []

    def attempt(integrators: list[Integrator], barriers: Iterable[float]) -> None:
        for setting in itertools.product(integrators, barriers):
            if trial := try_setting(loop, *setting, patience):
                trials.append(trial)

    def best() -> Trial:
        least = min(trial.cost for trial in trials)
        good = (
            trial for trial in trials if trial.cost <= least + SAME_COST * abs(least) + TOLERANCE
        )
        return min(good, key=lambda trial: trial.mean)

    attempt(integrators, [USUAL_BARRIER])
    attempt([best().integrator] if trials else integrators, BARRIERS)
    if not trials:
        raise KmpcError("Fatrop converged with no integrator that is accurate enough")
    return best()


def compare(name: str, arguments: argparse.Namespace) -> list[str]:
    """The cells of a problem's row, after its name."""
    problem = load_problem(name, {"controller.kind": GENERAL})
    if arguments.alone is None:
        design = synthesize(problem)
        problem = design.problem
        loop = Loop(problem, design.model.frame, arguments.steps)
        run, allowed = run_relift(design, loop)
        own = {"relift": lambda: run_relift(design, loop)[0].seconds}
        own_cost, own_error = f"{loop.cost(run):.5g}", f"{allowed:.1e}"
    else:
        frame, _ = operating_point(problem, problem.true_plant, np.random.default_rng(0))
        loop = Loop(problem, frame, arguments.steps)
        rates = loop.plant.rates
        scout = Radau(rates, 2, 3) if rates else Exact(loop.plant.equations)
        run = loop.run(Fatrop(Stages(problem, frame, scout)).law(loop.steps))
        allowed, own, own_cost, own_error = arguments.alone, {}, "", ""
    integrators = list(accurate_integrators(loop, run, max(SMALLEST_ERROR, allowed)))
    setting = fastest_setting(loop, integrators, arguments.patience)
    rival = Fatrop(Stages(problem, loop.frame, setting.integrator), setting.barrier, arguments.jit)

    times = take_turns(own | {"Fatrop": lambda: run_fatrop(rival, loop).seconds})
    for failure in (row for row in times.values() if isinstance(row, str)):
        raise KmpcError(failure)
    transient = {who: figures(row[1 : STEPS + 1]) for who, row in times.items()}
    whole = {who: figures(row[1:]) for who, row in times.items()}
    return [
        cell(transient["relift"]) if own else "",
        cell(transient["Fatrop"]),
        *(cell(part["relift"], part["Fatrop"]) if own else "" for part in (transient, whole)),
        own_cost,
        f"{loop.cost(run_fatrop(rival, loop)):.5g}",
        own_error,
        f"{loop.error_of(rival.stages.integrator, run):.1e}",
        str(rival),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="+", help="files or bundled names")
    parser.add_argument("--steps", type=int, default=100, help="of each run")
    parser.add_argument("--patience", type=float, default=60, help="seconds for a trial of Fatrop")
    parser.add_argument("--jit", action="store_true", help="compile Fatrop's functions as C")
    parser.add_argument(
        "--alone", type=float, metavar="ERROR", help="run only Fatrop, within this one-step error"
    )
    arguments = parser.parse_args()
    if arguments.steps < 2:
        parser.error("--steps must be at least 2, since the first step is not timed")
    print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
    for name in arguments.problems:
        try:
            cells = compare(name, arguments)
        except KmpcError as error:
            cells = [f"not run: {str(error).splitlines()[0]}"]
        print(f"| {Path(name).stem} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
