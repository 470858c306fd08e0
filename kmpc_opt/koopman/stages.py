"""A memory of design stages, so that a sweep repeats only what its keys affect."""

from __future__ import annotations

import threading
from collections import Counter, OrderedDict
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from kmpc_opt.deadline import check_deadline
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import Spec
from kmpc_opt.registry import kind_of

T = TypeVar("T")
_KEPT = {"identification": 4, "evidence": 4, "terms": 4, "steady states": 4}
"""The results that are kept of the stages that hold samples, which are large."""
_KEPT_OTHERWISE = 256
"""Enough for the gains, tubes and blueprints of a search for the scale."""
_LOCK = threading.Lock()


class Stages:
    """``computed`` counts how often each stage really ran."""

    def __init__(self) -> None:
        self._kept: dict[str, OrderedDict[Any, tuple[Any, Any]]] = {}
        self.computed: Counter[str] = Counter()

    def get(self, stage: str, inputs: tuple[Any, ...], compute: Callable[[], T]) -> T:
        """Arrays and plain values in ``inputs`` count by content, and anything else by identity."""
        check_deadline()
        kept = self._kept.setdefault(stage, OrderedDict())
        key = tuple(map(_fingerprint, inputs))
        # Holding the inputs keeps their identities from being given to other objects.
        entry = kept.get(key)
        fresh = entry is None
        entry = entry or (compute(), inputs)
        with _LOCK:  # Two threads may both compute a stage. They then go on with the same value.
            entry = kept.setdefault(key, entry)
            self.computed.update([stage] * fresh)
            kept.move_to_end(key)
            if len(kept) > _KEPT.get(stage, _KEPT_OTHERWISE):
                kept.popitem(last=False)
        return entry[0]


def identification_inputs(problem: Problem) -> tuple[Any, ...]:
    """All of a problem that its models and their bounds depend on."""
    spec = problem.spec
    unused: dict[str, Any] = {
        "controller": True,
        "outputs": True,
        "seed": spec.model.seed is not None,
        "lifting": {"weight"},
        "model": {"coverage"},
        "states": {"__all__": {"initial", "weight", "noise", "reference"}},
        "inputs": {"__all__": {"weight", "move_weight", "rate"}},
        "disturbances": {"__all__": {"signal", "scale", "measured", "preview"}},
    }
    keys = repr(spec.model_dump(exclude={key: what for key, what in unused.items() if what}))
    keys += repr(_for_steady_state(problem))
    if "auto" in (spec.model.state_delays, spec.model.input_delay):
        keys += str(kind_of(spec.controller.kind).any_delays)  # Only what it can take is tried.
    arrays = spec.data.arrays or () if spec.data else ()
    return keys, str(problem.folder), problem.plant_function, spec.lifting.function, *arrays


def chooses_steady_state(spec: Spec) -> bool:
    """Whether the problem has keys that tell steady states apart, besides the outputs' limits."""
    return (
        spec.controller.objective is not None
        or not spec.controller.terminal
        or any(item.aim != "auto" for item in spec.outputs.values())
        or any(item.move_weight for item in spec.inputs.values())
        or any(item.soft for item in spec.tracked.values())
    )


def _for_steady_state(problem: Problem) -> list[Any]:
    """What the steady state depends on, among the keys that the model itself does not."""
    spec = problem.spec
    controller = spec.controller
    free = {name for name, signal in spec.signals.items() if signal.setpoint == "auto"}
    is_chosen = chooses_steady_state(spec)
    outputs = [
        (name, item.expression, item.limits, item.soft is None, item.aim)
        for (name, item), formula in zip(spec.outputs.items(), problem.output_formulas, strict=True)
        if is_chosen or any(read in free for read, _ in formula.uses)
    ]
    if not is_chosen:
        return outputs
    starts = [state.initial for state in spec.states.values()]
    moves = [item.move_weight for item in spec.inputs.values()]
    keys = [controller.objective, controller.terminal, outputs, starts]
    if controller.objective is not None or not controller.terminal:
        return [*keys, moves, [item.weight for item in (spec.signals | spec.outputs).values()]]
    # Only the ratios of the move weights choose among steady states.
    ratios = [weight / max(moves) if weight else 0.0 for weight in moves]
    return [*keys, ratios, [item.weight == 0 for item in spec.inputs.values()]]


def _fingerprint(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.shape, value.tobytes()
    return value if isinstance(value, str | int | float | None) else ("object", id(value))
