"""Carries out tasks in one process, which remembers the design stages that they share."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kmpc_opt.errors import InfeasibleError, KmpcError, SolverError
from kmpc_opt.files import to_json
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.progress import muted
from kmpc_opt.simulation.closed_loop import simulate
from kmpc_opt.studies.facts import run_facts
from kmpc_opt.studies.sweep.grid import log_names
from kmpc_opt.studies.sweep.starts import feasible_starts
from kmpc_opt.studies.sweep.tasks import Record, Task, failure
from kmpc_opt.synthesis.advice import without_trials
from kmpc_opt.synthesis.synthesize import synthesize
from kmpc_opt.threads import one_thread


class Bench:
    """``logs`` says where this process finds each log that a problem names."""

    def __init__(self, logs: Mapping[str, Path]) -> None:
        self.stages = Stages()
        self._logs = {name: str(path.absolute()) for name, path in logs.items()}

    def __call__(self, task: Task) -> Record:
        """The record is the same wherever, and after whatever, the task runs. Timings aside."""
        try:
            # A sweep reports its points, and neither each design's steps nor mends.
            with muted(), without_trials(), one_thread():
                record = {"status": "ok", **self._carry_out(task)}
        except InfeasibleError as error:
            record = failure("infeasible", error.details.get("reason", str(error)))
            record |= {"diagnosis": str(error), "largest_feasible_scale": _largest(error)}
        except KmpcError as error:
            record = failure("solver" if isinstance(error, SolverError) else "invalid", str(error))
        except Exception as error:  # One point must not cost the rest of the study.
            record = failure("error", f"{type(error).__name__}: {error}")
        text = to_json(record)
        for name, path in self._logs.items():
            text = text.replace(json.dumps(path)[1:-1], json.dumps(name)[1:-1])
        return json.loads(text)

    def _carry_out(self, task: Task) -> dict[str, Any]:
        problem = task.problem
        if names := log_names(problem):
            problem = load_problem(problem, {"data.files": [self._logs[name] for name in names]})
        if task.job == "boundary":
            return {"largest_feasible_scale": synthesize(problem, self.stages).scale}
        if task.job == "starts":
            return self._starts(problem)
        return {"run": run_facts(simulate(synthesize(problem, self.stages), task.steps))}

    def _starts(self, problem: Problem) -> dict[str, Any]:
        try:
            design = synthesize(problem, self.stages)
        except InfeasibleError:
            # Other starts may be feasible where the problem's own is not.
            states = problem.tables()["states"]
            resting = {name: {**state, "initial": None} for name, state in states.items()}
            design = synthesize(load_problem(problem, {"states": resting}), self.stages)
        return feasible_starts(design)


def _largest(error: InfeasibleError) -> float | None:
    return error.details.get("largest_feasible_scale")
