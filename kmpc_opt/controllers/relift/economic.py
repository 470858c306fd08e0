"""Under an objective, how far the steady state must keep from the limits for its tube to fit.

The best steady state usually lies on a limit. The tube depends on the steady state, and that on the
room which the tube needs, so the two are found in turn.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.gain_search import GainSearch, Trial
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.steady.choice import Margins
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.runtime.tuning import TUNING

_TUNING = TUNING.governor


def safe_margins(problem: Problem, stages: Stages, scale: float) -> list[Margins | None]:
    """Margins under which a terminal set exists, those of the cheapest steady state first.

    None stands for the usual ones, which are all that a problem with no objective needs.
    """
    controller = problem.spec.controller
    if controller.objective is None or not controller.terminal:
        return [None]
    log.info("Looking for the best steady state that is safe")
    found = [*_fitting(problem, stages, scale, False), *_fitting(problem, stages, scale, True)]
    found.sort(key=lambda pair: pair[0])
    distinct = {f"{cost:.6g}": margins for cost, margins in found}
    return list(distinct.values())[: _TUNING.margin_rounds] or [None]


def _fitting(
    problem: Problem, stages: Stages, scale: float, inputs_may_rest: bool
) -> Iterator[tuple[float, Margins | None]]:
    """Each steady state's cost and margins, if its tube fits.

    If ``inputs_may_rest`` on their limits, they need no margin there and get no feedback.
    """
    margins: Margins | None = None
    last = None
    for _ in range(_TUNING.economic_rounds):
        try:
            search = GainSearch(problem, next(sources_of(problem, stages, margins)))
        except InputError:
            if margins is None:
                raise
            return  # No steady state keeps these margins.
        trial = _roomiest(search, scale)
        if trial is None:
            return
        blueprint, terminal = trial.blueprint, trial.terminal
        if terminal.exists:
            yield _steady_cost(blueprint), margins

        reach = np.maximum(terminal.margins[:, blueprint.limited], 0.0)
        needed = (_TUNING.tube_factor * reach + _TUNING.spare_room) * blueprint.unit
        if not terminal.exists:
            # Such a tube was cut off where it passed a limit, and may have no bound at all.
            given = _TUNING.first_margin * blueprint.unit if last is None else last
            needed = np.clip(np.nan_to_num(needed), given, _TUNING.margin_growth * given)
            needed = np.maximum(needed, _TUNING.least_margin_growth * given)
        elif last is not None and np.allclose(needed, last, rtol=_TUNING.same_margin, atol=0.0):
            return
        last = needed
        margins = _by_name(problem, blueprint, needed, inputs_may_rest)


def _roomiest(search: GainSearch, scale: float) -> Trial | None:
    """The first gain that has a terminal set, or else the one with the narrowest tube."""
    failed = []
    for trial in search.stable_gains(scale):
        if trial.terminal.exists:
            return trial
        failed.append(trial)
    return min(failed, key=_widest, default=None)


def _widest(trial: Trial) -> float:
    sizes = trial.terminal.tightening[trial.blueprint.signal_entries]
    return float(np.nan_to_num(sizes, nan=np.inf).max())


def _steady_cost(blueprint: ReliftBlueprint) -> float:
    """In the user's units. Every scaled entry is zero at the design's steady state."""
    cost = blueprint.stage_cost
    terms = (cost.priced(i, 0.0, aim) for i, aim in enumerate(cost.aims.tolist()))
    return float(blueprint.weights.unit * sum(terms))


def _by_name(
    problem: Problem, blueprint: ReliftBlueprint, needed: Array, inputs_may_rest: bool
) -> Margins:
    spec = problem.spec
    return {
        name: (0.0, 0.0) if inputs_may_rest and name in spec.inputs else (below, above)
        for name, (below, above) in zip(blueprint.names, needed.T.tolist(), strict=True)
        if name in spec.signals or name in spec.outputs
    }
