"""Many closed loops, what went wrong in them, and a second audit of the design."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check, failures
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design
from kmpc_opt.progress import counting, log
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script
from kmpc_opt.simulation.world import Moment, Policy, World
from kmpc_opt.studies.verify.disturbances import Disturbances
from kmpc_opt.studies.verify.scripts import hostile_script
from kmpc_opt.studies.verify.starts import Starts

EVENTS = {
    "limit_violations": "a limit was broken",
    "violations": "a signal left its limits or its region",
    "fallbacks": "the controller fell back on its last plan",
    "tube_exits": "a signal lay outside its tube",
    "residuals_beyond_bound": "a residual lay beyond its bound",
}
"""What is counted in a run, the gravest first."""

PATTERNS = ("greedy", "extreme", "random")


def count_events(result: Result) -> dict[str, int]:
    """The controller promises limits ∩ region, so leaving either is a violation."""
    broken = result.violations, result.region_exits + result.diverged
    others = result.fallbacks, result.tube_exits, result.residuals_beyond_bound
    return dict(zip(EVENTS, broken + others, strict=True))


@dataclass(frozen=True, eq=False)
class Trial:
    """One run. ``disturbances`` also holds the row that made it diverge, if one did."""

    index: int
    start: str
    pattern: str
    disturbances: Array
    result: Result

    @property
    def counts(self) -> dict[str, int]:
        return count_events(self.result)

    @property
    def margins(self) -> Array:
        """Each signal's least distance to its limits. The start is left out: it may lie on one."""
        margins = self.result.margins_by_step.copy()
        margins[0, : self.result.states.shape[1]] = np.inf
        return np.nanmin(margins, axis=0, initial=np.inf)

    @property
    def severity(self) -> tuple[float, ...]:
        """The gravest kind of event, and then how near a state came to an edge or how far past."""
        frame = self.result.design.model.frame
        past = frame.past_edge(frame.scale_states(self.result.states[1:]))
        kinds = [count > 0 for count in self.counts.values()]
        return *kinds, self.result.diverged, past.max(initial=-np.inf)


@dataclass(frozen=True, eq=False)
class Verification:
    """``steps_with`` and ``runs_with`` count each of ``EVENTS``. ``checks`` were made anew.

    ``uncovered`` counts the runs with a step that the guarantee did not cover, by the reason.
    """

    runs: int
    steps: int
    seed: int
    steps_with: Counter[str]
    runs_with: Counter[str]
    margins: dict[str, float]
    largest_residual: float
    checks: tuple[Check, ...]
    worst: Trial
    uncovered: Counter[str]

    @property
    def design(self) -> Design:
        return self.worst.result.design

    @property
    def doubts(self) -> list[str]:
        """Why the guarantee does not stand, if it does not."""
        harmless = () if self.design.scheme.always_feasible else ("fallbacks",)
        events = {EVENTS[key]: runs for key, runs in self.runs_with.items() if key not in harmless}
        seen = [
            f"{what} in {runs} run(s)" for what, runs in (events | self.uncovered).items() if runs
        ]
        return list(dict.fromkeys(self.design.doubts + failures(self.checks) + seen))


def verify(design: Design, runs: int, steps: int, seed: int) -> Verification:
    """A run depends on the seed and its own index alone, so more runs only add to fewer."""
    log.info("Checking the design's LMIs and inclusions again")
    checks = design.scheme.audit(design.blueprint)
    world = World.of(design)
    controller = design.controller()
    starts = Starts(design)
    disturbances = Disturbances(design, world)
    steps_with: Counter[str] = Counter()
    runs_with: Counter[str] = Counter()
    uncovered: Counter[str] = Counter()
    names = [*design.model.frame.names, *design.problem.spec.output_limits]
    worst = None
    largest = 0.0
    least = np.full(len(names), np.inf)
    for index in counting(range(runs), "Verifying", "run"):
        if index % max(runs // 10, 10) == 0:
            log.info("Run %d of %d", index + 1, runs)
        rng = np.random.default_rng([seed, 3, index])
        pattern = PATTERNS[index % len(PATTERNS)]
        place = ("inside", "edge")[index % 2] if index else "stated"
        start = getattr(starts, place)(rng) if index else starts.stated
        script = hostile_script(design, pattern, steps, np.random.default_rng([seed, 6, index]))
        start = starts.under(script, start)
        run = _recorded(
            controller, world, start, getattr(disturbances, pattern)(rng), steps, script
        )
        trial = Trial(index, place, pattern, *run)
        counts = trial.counts
        steps_with.update(counts)
        runs_with.update({event: int(count > 0) for event, count in counts.items()})
        uncovered.update(list(trial.result.step_doubts))
        least = np.minimum(least, trial.margins)
        largest = max(largest, float(trial.result.residual_scales.max(initial=0.0)))
        if worst is None or trial.severity > worst.severity:
            worst = trial
    assert worst is not None
    margins = dict(zip(names, least.tolist(), strict=True))
    return Verification(
        runs, steps, seed, steps_with, runs_with, margins, largest, checks, worst, uncovered
    )


def _recorded(
    controller: Controller, world: World, start: Array, policy: Policy, steps: int, script: Script
) -> tuple[Array, Result]:
    chosen: list[Array] = []

    def noting(moment: Moment) -> Array:
        chosen.append(policy(moment))
        return chosen[-1]

    result = closed_loop(controller, world, start, noting, steps, script)
    return np.vstack([result.disturbances, *chosen[len(result.disturbances) :]]), result
