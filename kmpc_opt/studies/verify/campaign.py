"""Many hostile closed loops, what went wrong in them, and a second audit of the design."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check, failures
from kmpc_opt.control.design import Design
from kmpc_opt.progress import counting, log
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script, longest_preview, measured_columns
from kmpc_opt.simulation.world import Moment, Policy, World
from kmpc_opt.size_limits import MAX_STEPS
from kmpc_opt.studies.verify.disturbances import Disturbances
from kmpc_opt.studies.verify.judgement import EVENTS, Judgement
from kmpc_opt.studies.verify.scripts import (
    FILTER,
    LOST_SAMPLES,
    OTHER_INPUTS,
    PREVIEWS,
    RESTARTS,
    hostile_script,
)
from kmpc_opt.studies.verify.starts import Starts

PATTERNS = ("greedy", "extreme", "random")
QUIET = "quiet"
"""The pattern of the long run, in which nothing disturbs the loop."""
TACTICS = (
    (),
    (FILTER,),
    (LOST_SAMPLES, OTHER_INPUTS, RESTARTS, PREVIEWS),
    (FILTER, RESTARTS, PREVIEWS),
    (),
    (FILTER, LOST_SAMPLES, OTHER_INPUTS),
    (),
)
"""The runs take these in turn. Their number is prime, so each meets every pattern and start.

The filter holds the plant at its limits, where an interruption matters most. Its steps cost several
times as much as plain ones, so fewer than half of the runs use it.
"""

_QUIET_INDEX = 2
"""The long run comes early, so that a short campaign has it too."""
_SETTLED = 0.01
"""The loop is at rest while it moves by less than this share of its largest excursion."""
_SETTLING_TIMES = 40
"""The long run lasts this many settling times. A mode that grows as fast as the loop settles needs
eight of them to rise from rounding to full size, so this also shows one that is five times slower.
"""
_SHORTEST_SETTLING = 25
"""A loop that settles sooner counts as taking this many steps."""
_RUN_STREAM = 3
_SCRIPT_STREAM = 6
"""These keep the random numbers of each run and of its script apart."""
_LOG_LINES = 10
"""A long campaign logs its progress this many times, and a short one every this many runs."""


@dataclass(frozen=True, eq=False)
class Trial:
    """One run. ``inputs`` and ``disturbances`` also hold the row that made it diverge, if any."""

    index: int
    start: str
    pattern: str
    tactics: tuple[str, ...]
    script: Script
    inputs: Array
    disturbances: Array
    judgement: Judgement

    @property
    def result(self) -> Result:
        return self.judgement.result


@dataclass(eq=False)
class Verification:
    """``steps_with`` and ``runs_with`` count each of ``EVENTS``. ``checks`` were made anew.

    ``uncovered`` counts the runs in which a step had a doubt with no excuse, by the reason.
    ``excused_steps`` and ``excused_violations`` count the steps that no count includes, and those
    of them at which a limit broke. ``lapsed_steps`` and ``lapsed_violations`` are the part of those
    that is due to a promise which ran out. ``quiet_steps`` is the length of the long run.
    """

    runs: int
    steps: int
    seed: int
    checks: tuple[Check, ...]
    worst: Trial
    steps_with: Counter[str] = field(default_factory=Counter)
    runs_with: Counter[str] = field(default_factory=Counter)
    uncovered: Counter[str] = field(default_factory=Counter)
    margins: dict[str, float] = field(default_factory=dict)
    largest_residual: float = 0.0
    excused_steps: int = 0
    excused_violations: int = 0
    lapsed_steps: int = 0
    lapsed_violations: int = 0
    soft_violations: int = 0
    quiet_steps: int = 0

    def add(self, trial: Trial) -> None:
        judgement = trial.judgement
        self.steps_with.update(judgement.counts)
        self.runs_with.update({event: int(count > 0) for event, count in judgement.counts.items()})
        self.uncovered.update(judgement.doubts)
        for name, margin in zip(trial.result.limits, judgement.margins.tolist(), strict=True):
            self.margins[name] = min(self.margins.get(name, np.inf), margin)
        self.largest_residual = float(judgement.residual_scales.max(initial=self.largest_residual))
        self.excused_steps += judgement.excused_steps
        self.excused_violations += judgement.excused_violations
        self.lapsed_steps += judgement.lapsed_steps
        self.lapsed_violations += judgement.lapsed_violations
        self.soft_violations += trial.result.soft_violations
        if trial.pattern == QUIET:
            self.quiet_steps = len(trial.inputs)
        if judgement.severity > self.worst.judgement.severity:
            self.worst = trial

    @property
    def design(self) -> Design:
        return self.worst.result.design

    @property
    def faults(self) -> dict[str, int]:
        """The runs with each event that the design's proof rules out, the gravest first."""
        harmless = () if self.design.scheme.always_feasible else ("fallbacks",)
        return {EVENTS[key]: n for key, n in self.runs_with.items() if n and key not in harmless}

    @property
    def doubts(self) -> list[str]:
        """Why the guarantee does not stand, if it does not."""
        seen = [f"{what} in {n} run(s)" for what, n in (self.faults | self.uncovered).items()]
        return list(dict.fromkeys(self.design.doubts + failures(self.checks) + seen))


def verify(design: Design, runs: int, steps: int, seed: int) -> Verification:
    """A run depends on the seed and its own index alone, so more runs only add to fewer.

    The long run takes at most half as many steps as all the runs were asked for.
    """
    log.info("Checking the design's LMIs and inclusions again")
    checks = design.scheme.audit(design.blueprint)
    adversary = Adversary(design, seed)
    found = None
    for index in counting(range(runs), "Verifying", "run"):
        if index % max(runs // _LOG_LINES, _LOG_LINES) == 0:
            log.info("Run %d of %d", index + 1, runs)
        if index == _QUIET_INDEX:
            trial = adversary.quiet_run(index, min(runs * steps // 2, MAX_STEPS))
        else:
            trial = adversary.hostile_run(index, steps, TACTICS[index % len(TACTICS)])
        found = found or Verification(runs, steps, seed, checks, trial)
        found.add(trial)
    assert found is not None
    return found


class Adversary:
    """Plays against one controller, through its public calls alone."""

    def __init__(self, design: Design, seed: int) -> None:
        self._design = design
        self._seed = seed
        self._world = World.of(design)
        self._controller = design.controller()
        self._starts = Starts(design)
        self._disturbances = Disturbances(design, self._world)

    def hostile_run(self, index: int, steps: int, tactics: tuple[str, ...]) -> Trial:
        """Run 0 has the problem's own start. The others start inside and at the edge in turn."""
        design = self._design
        tactics = tuple(tactic for tactic in tactics if self._applies(tactic))
        rng = np.random.default_rng([self._seed, _RUN_STREAM, index])
        script_rng = np.random.default_rng([self._seed, _SCRIPT_STREAM, index])
        pattern = PATTERNS[index % len(PATTERNS)]
        place = ("inside", "edge")[index % 2] if index else "stated"
        script = hostile_script(design, pattern, tactics, steps, script_rng)
        start = getattr(self._starts, place)(rng) if index else self._starts.stated
        start = self._starts.under(script, start)
        policy = getattr(self._disturbances, pattern)(rng)
        run = self._run(start, policy, steps, script)
        return Trial(index, place, pattern, tactics, script, *run)

    def quiet_run(self, index: int, most_steps: int) -> Trial:
        """With no disturbance to mask it, a slowly growing mode has the time to show."""
        start = self._starts.edge(np.random.default_rng([self._seed, _RUN_STREAM, index]))
        calm = np.zeros(len(self._world.names))
        script = Script()
        run = self._run(start, lambda _: calm, most_steps, script, _Rest(self._design, start))
        return Trial(index, "edge", QUIET, (), script, *run)

    def _applies(self, tactic: str) -> bool:
        """A transfer function remembers its disturbances, and ``reset`` cannot be told of them.

        Its guarantee therefore assumes that none acted before a start, which rules a restart out.
        """
        if tactic == RESTARTS:
            return self._world.plant.echoes is None
        spec = self._design.problem.spec
        return tactic != PREVIEWS or bool(measured_columns(spec) or longest_preview(spec))

    def _run(
        self,
        start: Array,
        policy: Policy,
        steps: int,
        script: Script,
        until: Callable[[Array], bool] | None = None,
    ) -> tuple[Array, Array, Judgement]:
        inputs: list[Array] = []
        chosen: list[Array] = []

        def noting(moment: Moment) -> Array:
            inputs.append(moment.u)
            chosen.append(policy(moment))
            return chosen[-1]

        result = closed_loop(self._controller, self._world, start, noting, steps, script, until)
        disturbances = np.vstack([result.disturbances, *chosen[len(result.disturbances) :]])
        return np.array(inputs), disturbances, Judgement.of(result, script)


class _Rest:
    """Is given each new state, and says whether the loop has rested for many settling times."""

    def __init__(self, design: Design, start: Array) -> None:
        self._scaled = design.model.frame.scale_states
        self._resting_at = self._scaled(start)
        self._excursion = np.abs(self._resting_at).max()
        self._settling_time = _SHORTEST_SETTLING
        self._steps = 0

    def __call__(self, x: Array) -> bool:
        scaled = self._scaled(x)
        self._steps += 1
        self._excursion = max(self._excursion, np.abs(scaled).max())
        if np.abs(scaled - self._resting_at).max() > _SETTLED * self._excursion:
            self._resting_at = scaled
            self._settling_time = max(self._settling_time, self._steps)
        return self._steps >= _SETTLING_TIMES * self._settling_time
