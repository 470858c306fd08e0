"""Runs the rows of the paper's tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kmpc_opt.control.design import Design
from kmpc_opt.errors import InfeasibleError, SolverError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import counting, log
from kmpc_opt.simulation.closed_loop import simulate
from kmpc_opt.simulation.cost import Costs
from kmpc_opt.simulation.result import Result
from kmpc_opt.studies.paper.cases import CASES, PUBLISHED_MS, STEPS, TIMED, Case
from kmpc_opt.studies.paper.optimum import true_optimum
from kmpc_opt.synthesis.advice import without_trials
from kmpc_opt.synthesis.synthesize import synthesize
from kmpc_opt.threads import one_thread


@dataclass(frozen=True, eq=False)
class Row:
    """One controller on one case. With no feasible design there is a ``reason`` and no result."""

    case: Case
    problem: Problem
    result: Result | None
    reason: str | None = None

    @property
    def kind(self) -> str:
        return self.problem.spec.controller.kind

    @property
    def horizon(self) -> int:
        return self.problem.spec.controller.horizon


@dataclass(frozen=True, eq=False)
class Tables:
    """``notes`` says why a case has no entry in ``optima``."""

    costs: list[Row]
    timings: list[Row]
    optima: dict[Case, Costs]
    notes: list[str]

    @property
    def violations(self) -> int:
        return sum(row.result.violations for row in self.costs + self.timings if row.result)


@one_thread()  # more threads only contend, and disturb the timings
def reproduce(plants: Sequence[str], kinds: Sequence[str], changes: Mapping[str, Any]) -> Tables:
    """``changes`` are dotted keys, which apply to every row alike."""
    stages = Stages()
    tables = Tables([], [], {}, [])

    def design(problem: Problem) -> Design | str:
        try:
            with without_trials():
                return synthesize(problem, stages)
        except InfeasibleError as error:
            return str(error)

    def run(case: Case, keys: Mapping[str, Any]) -> Row:
        problem = case.problem({**changes, **keys})
        spec = problem.spec.controller
        log.info("%s, w = %s: %s, horizon %d", case.plant, case.signal, spec.kind, spec.horizon)
        # Rows that differ only in the signal applied share one design.
        settled = repr(problem.spec.model_dump(exclude={"disturbances": {"w": {"signal"}}}))
        found = stages.get("design", (settled,), lambda: design(problem))
        if isinstance(found, str):
            return Row(case, problem, None, found)
        return Row(case, problem, simulate(replace(found, problem=problem), STEPS))

    for case in counting([case for case in CASES if case.plant in plants], "Costs", "case"):
        rows = [run(case, {"controller.kind": kind}) for kind in kinds]
        tables.costs.extend(rows)
        if whole := [row.result for row in rows if row.result and not row.result.diverged]:
            try:
                tables.optima[case] = true_optimum(min(whole, key=lambda result: result.J))
            except SolverError as error:
                tables.notes.append(f"The optimum is left out: {error}")
    if TIMED.plant in plants:
        timed = [(kind, horizon) for kind in kinds for horizon in PUBLISHED_MS]
        tables.timings.extend(
            run(TIMED, {"controller.kind": kind, "controller.horizon": horizon})
            for kind, horizon in counting(timed, "Timings", "row")
        )
    tables.notes[:] = dict.fromkeys(tables.notes)
    return tables
