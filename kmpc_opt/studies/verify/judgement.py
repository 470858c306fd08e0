"""Which of the things that went wrong in a run count against the design.

A guarantee assumes that each later sample arrives, that each input is applied, that previews stand
and that the controller keeps its memory. The adversary breaks those assumptions on purpose. Where
the controller answers with a doubt, the run is *excused* until a step has no doubt again.

With no terminal set, a step promises the limits only for its ``safe_steps``. Once all such promises
have run out, a doubt needs no excuse. The run has then *lapsed*, until a step makes a new promise.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import initial_state
from kmpc_opt.simulation.calls import Call
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script

EVENTS = {
    "limit_violations": "a limit was broken",
    "violations": "a signal left its limits or its region",
    "fallbacks": "the controller fell back on its last plan",
    "tube_exits": "a signal lay outside its tube",
    "residuals_beyond_bound": "a residual lay beyond its bound",
}
"""What is counted in a run, the gravest first."""


@dataclass(frozen=True, eq=False)
class Judgement:
    """The masks go by step. ``doubted`` marks the steps that had a doubt with an excuse.

    ``excused`` also marks those whose input was overridden, so that nothing is promised of that
    input or of the next state. ``interfered`` marks each step at which an assumption was broken.
    ``lapsed`` marks the doubted steps whose only excuse is that the promises ran out.
    """

    result: Result
    doubted: np.ndarray
    excused: np.ndarray
    interfered: np.ndarray
    lapsed: np.ndarray
    divergence_counts: bool

    @classmethod
    def of(cls, result: Result, script: Script) -> Judgement:
        design = result.design
        steps = len(result.inputs)
        doubted, excused, interfered, lapsed = np.zeros((4, steps), dtype=bool)
        # A start of the adversary's own choice may be doubted too, as within the noise of a limit.
        has_excuse = not np.array_equal(
            result.states[0], initial_state(design.problem, design.model)
        )
        can_lapse = not design.problem.spec.controller.terminal
        promised_until = 0.0  # This is the first step that no promise covers.
        last = None
        for k, exchange in enumerate(result._exchanges):
            call = exchange.call
            broken = last is not None and _breaks_an_assumption(call, last)
            overridden = not np.array_equal(exchange.returned, result.inputs[k])
            has_excuse = has_excuse or broken
            if has_excuse:
                promised_until = 0.0
            has_lapsed = can_lapse and k >= promised_until
            doubted[k] = bool(exchange.doubts) and (has_excuse or has_lapsed)
            lapsed[k] = doubted[k] and not has_excuse
            excused[k] = doubted[k] or overridden
            has_excuse = bool(doubted[k] and has_excuse) or overridden
            promised_until = max(promised_until, k + result.safe_steps[k])
            interfered[k] = broken or overridden
            last = call
        # The step that diverged is not in the result, so the script says what was done to it.
        tampered = steps in script.lost | script.restarts | script.overridden
        ran_out = (result.safe_steps[-1:] == 1).any()
        is_excused = excused[-1:].any() or tampered or ran_out
        divergence_counts = result.diverged and not is_excused
        return cls(result, doubted, excused, interfered, lapsed, divergence_counts)

    @cached_property
    def _promised(self) -> np.ndarray:
        """By row of the run and by signal, whether its limits were promised.

        A state is promised by the step that leads to it, and also by its own step. Whatever reads
        the present input is promised by its own step alone.
        """
        by_last_step = np.r_[False, ~self.excused]
        of_states = by_last_step | np.r_[~self.doubted, not len(self.doubted)]
        of_inputs = np.r_[~self.excused, False]
        reads_input = self.result._cost.stage.reads_input[: len(self.result.limits)]
        return np.where(reads_input, of_inputs[:, None], of_states[:, None])

    @cached_property
    def counts(self) -> dict[str, int]:
        """The steps with each of ``EVENTS``. The controller promises both limits and region."""
        result = self.result
        signals = result.signals.shape[1]
        past_limits = (result._past_limits & self._promised).any(axis=1)
        past_region = (result._past_region & self._promised[:, :signals]).any(axis=1)
        # A plan is promised to exist at each step only as long as no assumption has been broken.
        undisturbed = np.cumsum(self.interfered) == 0
        fallbacks = undisturbed & ~self.doubted & (np.array(result.status, str) == "fallback")
        steps = (
            past_limits.sum() + self.divergence_counts,
            (past_limits | past_region).sum() + self.divergence_counts,
            fallbacks.sum(),
            self._tube_exits,
            (~(self.residual_scales <= result.design.scale)).sum(),
        )
        return dict(zip(EVENTS, map(int, steps), strict=True))

    @property
    def _tube_exits(self) -> int:
        """A plan's own tube is exact only if no prediction stands in for a sample that it read."""
        result = self.result
        n = result.states.shape[1]
        lost = np.isnan(result.measurements).any(axis=1)
        recent = np.convolve(np.r_[lost, False], np.ones(result.design.model.system.tau + 1))
        exact = ~self.excused & (recent[: len(self.excused)] == 0)
        states = result._past_tube[:, :n].any(axis=1) & np.r_[exact[:1].all(), exact]
        inputs = result._past_tube[:, n:].any(axis=1) & np.r_[exact, False]
        return int((states | inputs).sum())

    @property
    def excused_steps(self) -> int:
        return int(self.excused.sum())

    @property
    def lapsed_steps(self) -> int:
        return int(self.lapsed.sum())

    @property
    def excused_violations(self) -> int:
        """The steps at which a limit broke, with no promise that it would hold."""
        return self.result.violations - self.counts["limit_violations"]

    @property
    def lapsed_violations(self) -> int:
        """Those of ``excused_violations`` that came after the promises had run out."""
        unpromised = (self.result._past_limits & ~self._promised).any(axis=1)
        after_lapse = np.r_[False, self.lapsed] | np.r_[self.lapsed, False]
        diverged = self.result.diverged and self.lapsed[-1:].any()
        return min(int((unpromised & after_lapse).sum() + diverged), self.excused_violations)

    @property
    def residual_scales(self) -> Array:
        return self.result.residual_scales[~self.excused]

    @property
    def doubts(self) -> list[str]:
        """Each doubt that a step raised with no excuse."""
        pairs = zip(self.result._exchanges, self.doubted, strict=True)
        raised = (
            doubt for exchange, has_excuse in pairs if not has_excuse for doubt in exchange.doubts
        )
        return list(dict.fromkeys(raised))

    @property
    def margins(self) -> Array:
        """Each signal's least distance to its limits. The start is left out: it may lie on one."""
        margins = np.where(self._promised, self.result.margins_by_step, np.inf)
        margins[0, : self.result.states.shape[1]] = np.inf
        return np.nanmin(margins, axis=0, initial=np.inf)

    @property
    def severity(self) -> tuple[float, ...]:
        """The gravest kind of event, and then how near a state came to an edge or how far past."""
        frame = self.result.design.model.frame
        states = self.result.states[1:][self._promised[1:, 0]]
        past = frame.past_edge(frame.scale_states(states))
        kinds = [count > 0 for count in self.counts.values()]
        return *kinds, self.divergence_counts, past.max(initial=-np.inf)


def _breaks_an_assumption(call: Call, last: Call) -> bool:
    """Whether it is a lost sample or a restart, or takes back part of the last call's preview."""
    if call.measurement is None or call.restart is not None:
        return True
    told = call.keywords.get("signals", {})
    for name, preview in last.keywords.get("signals", {}).items():
        ahead = preview[1:]
        if not np.array_equal(told.get(name, ())[: len(ahead)], ahead):
            return True
    return False
