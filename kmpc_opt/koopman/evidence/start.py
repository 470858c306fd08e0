"""Whether the start and the set-point lie where there is evidence."""

from __future__ import annotations

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.validation import check_inside, state_key


def check_start(problem: Problem, evidence: Evidence) -> None:
    """To be called at every design: problems that differ in ``initial`` share their evidence."""
    if problem.spec.data is not None and not problem.spec.controller.recover:
        check_covered(problem, evidence.frame.admissible, "initial")


def check_covered(problem: Problem, admissible: Array, key: str) -> None:
    """Refuse a state whose "initial" or "setpoint" lies outside what the logs cover."""
    for (name, state), ends in zip(problem.spec.states.items(), admissible.tolist(), strict=False):
        is_unused = key == "setpoint" and state.weight == 0 and not problem.spec.controller.terminal
        if isinstance(value := getattr(state, key), float) and not is_unused:
            where = f"{problem.source}: {state_key(name, state, key)}"
            check_inside(where, value, ends, "region that the logs cover", "log a wider range")
