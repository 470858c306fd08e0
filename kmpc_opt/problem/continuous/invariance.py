"""The limits that a differential equation keeps by itself, such as zero for a concentration.

A path cannot leave a box if, on each face, the rate does not point outwards (Nagumo's theorem).
That must hold for every input and disturbance, and needs solutions to be unique. A tube is
symmetric, so it could not show this of a state that comes to rest on its limit.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.expressions.graph import Graph
from kmpc_opt.expressions.intervals import enclose_steps
from kmpc_opt.problem.rates import Rates

_JUMPS = "sign", "floor", "ceil", "mod", "atan2"
_OUTWARDS = np.array([[-1.0], [1.0]])


def kept_limits(rates: Rates) -> np.ndarray:
    """Marks the ends of the states' region, by side and state, that no path from inside passes.

    Ends are struck off until the rest hold each other. Past those, a state may be anywhere.
    """
    kept = np.full((2, rates.n), _has_unique_solutions(rates))
    while kept.any():
        holding = kept & _points_inwards(rates, np.where(kept, rates.region, _OUTWARDS * np.inf))
        if np.array_equal(holding, kept):
            break
        kept = holding
    return kept


def _points_inwards(rates: Rates, box: np.ndarray) -> np.ndarray:
    """For each face of the region, whether its state's rate does so, with the others in the box."""
    n = rates.n
    boxes = rates.boxes(box)
    # There is a box for each face: first the lower ones, and then the upper ones.
    for i, name in enumerate(rates.states):
        faces = np.repeat(box[:, i, None], 2 * n, axis=1)
        faces[:, [i, n + i]] = rates.region[:, i]
        boxes[name, 0] = tuple(faces)
    steps, _ = enclose_steps(rates.formulas, boxes)
    ends = np.array(
        [np.broadcast_to(end, 2 * n) for at in rates.formulas.results for end in steps[at]]
    )
    return np.array([ends[0::2, :n].diagonal() >= 0, ends[1::2, n:].diagonal() <= 0])


def _has_unique_solutions(rates: Rates) -> bool:
    """Whether the region has no pole, and no state passes through a jump or a two-sided root.

    The root of a single state is not defined past its zero, so no solution goes there.
    """
    _, undefined = enclose_steps(rates.formulas, rates.boxes(rates.region))
    if any(np.any(undefined[place]) for place in rates.formulas.results):
        return False
    graph = Graph()
    for place in graph.needed(graph.include(rates.formulas)):
        kind, *parts = graph.steps[place]
        exponent = graph.value(parts[1]) if kind == "pow" else None
        is_root = kind in ("sqrt", "asin", "acos") or (kind == "pow" and 0 < (exponent or 0.5) < 1)
        if kind not in _JUMPS and not is_root:
            continue
        read = graph.expression(parts[:1] if is_root else parts)
        states = {use for use in read.uses if use[0] in rates.states}
        plain = {graph.one, *(graph.signal(*use) for use in states)}
        is_plain = is_root and len(states) == 1 and graph.linear(parts[0]).keys() <= plain
        if states and not is_plain:
            return False
    return True
