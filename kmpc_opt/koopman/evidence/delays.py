"""Chooses ``"auto"`` delays by multi-step prediction on the held-out stretch of the logs."""

from __future__ import annotations

from kmpc_opt.koopman.evidence.paths import richer_model
from kmpc_opt.koopman.evidence.trials import Trials
from kmpc_opt.koopman.evidence.windows import Series
from kmpc_opt.koopman.fitting.edmd import Lags, Reads
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.plant import input_lags_of, lags_of
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import ModelSpec
from kmpc_opt.progress import log
from kmpc_opt.registry import kind_of

_MOST_STATE_DELAYS = 3
"""The most state delays that "auto" picks, one at a time."""


def choose_lags(
    problem: Problem, series: Series, frame: Frame, lifting: Lifting, rich: bool
) -> tuple[Lags, tuple[Lags, Reads] | None]:
    """Lags that all paths share, and a richer model if one is wanted and predicts better."""
    spec = problem.spec.model
    given = _given_lags(problem)
    if "auto" not in (spec.state_delays, spec.input_delay):
        return given, None
    log.info("Choosing the delays")
    trials = Trials.of(problem, series, frame, lifting, given)
    any_delays = kind_of(problem.spec.controller.kind).any_delays
    plain = _shared_lags(spec, trials, given, any_delays)
    return plain, richer_model(spec, trials, plain) if rich and any_delays else None


def _given_lags(problem: Problem) -> Lags:
    spec = problem.spec.model
    plant = problem.plant
    states = lags_of(spec.state_delays if isinstance(spec.state_delays, list) else [])
    inputs = input_lags_of(spec.input_delay if isinstance(spec.input_delay, int | list) else 0)
    if plant is not None:
        states = plant.state_lags if spec.state_delays is None else states
        inputs = plant.input_lags if spec.input_delay is None else inputs
    return states, inputs


def _shared_lags(spec: ModelSpec, trials: Trials, given: Lags, several: bool) -> Lags:
    """The best model in which all inputs have one dead time, and all states the same delays."""
    delays = range(trials.longest + 1)
    states = [lags_of([delay]) for delay in delays] if spec.state_delays == "auto" else [given[0]]
    inputs = [input_lags_of(lag) for lag in delays] if spec.input_delay == "auto" else [given[1]]
    errors = {(s, u): trials.error((s, u)) for s in states for u in inputs}
    if spec.state_delays == "auto" and several:
        for _ in range(_MOST_STATE_DELAYS - 1):
            s, u = min(errors, key=errors.__getitem__)
            for lags in ((lags_of([*s, delay]), u) for delay in delays[1:]):
                errors.setdefault(lags, trials.error(lags))

    def penalised(lags: Lags) -> float:
        """One more delay, or four more steps of delay, must beat chance."""
        return errors[lags] * trials.chance ** (len(lags[0]) + (max(lags[0]) + max(lags[1])) / 4)

    return min(errors, key=penalised)
