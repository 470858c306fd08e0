"""What a design's guarantee takes for granted, and cannot check."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from kmpc_opt.control.blueprint import Model
from kmpc_opt.control.past import depths
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.problem.problem import Problem


@dataclass(frozen=True)
class Assumption:
    sentence: str
    easily_missed: bool = False
    """Whether a user could break it without knowing, so that the printed guarantee names it."""


def assumptions_of(problem: Problem, model: Model, evidence: str) -> Iterator[Assumption]:
    """Those that hold for any kind of controller. ``evidence`` is that of the error bounds."""
    yield from _about_the_plant(problem, evidence)
    yield from _about_the_sensors(problem)
    yield from _about_the_start(problem, model)
    yield Assumption(
        "Each later sample arrives, and the plant gets each input as it is returned. If not, say "
        "so with step(None) or applied=, and the guarantee is checked again."
    )
    if problem.spec.is_differential or problem.spec.transfer is not None:
        held = "Inputs and disturbances stay" if problem.spec.disturbances else "Inputs stay"
        yield Assumption(f"{held} constant between samples.", True)
        yield Assumption("Limits count at the samples: between them, a signal may pass one.", True)
    else:
        yield Assumption("Limits count at the samples, and not between them.")
    if soft := [name for name, item in problem.spec.tracked.items() if item.soft]:
        yield Assumption(
            f"The soft limits of {', '.join(soft)} are priced, and may be passed.", True
        )
    yield Assumption(
        "Rounding is harmless: a limit may be passed by up to a millionth of its range."
    )


def _about_the_plant(problem: Problem, evidence: str) -> Iterator[Assumption]:
    spec = problem.spec
    if spec.data is not None:
        yield Assumption("The plant behaves throughout the region as it did in the logs.", True)
    else:
        beyond = ", and between samples wherever its path goes" * spec.is_differential
        yield Assumption(
            f"The plant follows the problem's equations throughout the region{beyond}."
        )
    if evidence != "proved":
        yield Assumption(f"The model's error bounds, which were {evidence} and not proved, hold.")
    if spec.disturbances:
        bounds = ", ".join(
            f"{item.ends[0]:.4g} ≤ {name} ≤ {item.ends[1]:.4g}"
            if item.limits
            else f"|{name}| ≤ {item.bound:.4g}"
            for name, item in spec.disturbances.items()
        )
        yield Assumption(f"The disturbances keep their bounds: {bounds}.")


def _about_the_sensors(problem: Problem) -> Iterator[Assumption]:
    spec = problem.spec
    exact = [name for name, state in spec.states.items() if not state.noise]
    noisy = [
        f"{name} to within {state.noise:.4g}" for name, state in spec.states.items() if state.noise
    ]
    if noisy:
        yield Assumption(f"The sensors read {', '.join(noisy)}.")
    # A model from logs has its sensors' noise in its error bounds.
    if exact and spec.data is None:
        yield Assumption(
            f"The sensors read {', '.join(exact)} exactly; otherwise give noise.", True
        )
    if measured := [name for name, item in spec.disturbances.items() if item.measured]:
        yield Assumption(
            f"Each value and preview of {', '.join(measured)} in signals= is exact; declare a "
            "meter's error as another disturbance.",
            True,
        )
        yield Assumption("What a preview has shown is given again at each later step.")


def _about_the_start(problem: Problem, model: Model) -> Iterator[Assumption]:
    frame = model.frame
    tau, delta = depths(problem, model)
    if problem.spec.transfer is not None:
        yield Assumption(
            "The plant is at rest at the start, under the inputs that hold it there; otherwise "
            "give its past with reset(history, inputs).",
            True,
        )
        is_noisy = any(state.noise for state in problem.spec.states.values())
        if is_noisy and any(item.moves for item in problem.spec.inputs.values()):
            yield Assumption(
                "The first move counts from the input that would hold the first, noisy reading, so "
                "the real move may pass its rate; otherwise give the real input with "
                "reset(inputs=...).",
                True,
            )
        if problem.spec.disturbances:
            yield Assumption(
                "No disturbance acted before the start or a reset, whatever past is given.", True
            )
        return
    if tau:
        yield Assumption(
            f"For {_steps(tau)} before the start, the states stood at the first reading; otherwise "
            "give the real ones with reset(history=...).",
            True,
        )
    if tau and problem.spec.is_differential:
        yield Assumption(
            "Between the samples of a given history, or where no tube bounded it, the plant's path "
            "solved the equations within the region."
        )
    if delta:
        which = "the steady input" if problem.spec.controller.terminal else "the default input"
        steady = frame.centre[frame.n :]
        # A steady input that is zero but for rounding is shown as zero.
        shown = np.where(steady + frame.unit[frame.n :] == frame.unit[frame.n :], 0.0, steady)
        yield Assumption(
            f"For {_steps(delta)} before the start, the plant got {which} "
            f"({describe_point(frame.inputs, shown)}); otherwise give the real inputs with "
            "reset(inputs=...).",
            True,
        )


def _steps(count: int) -> str:
    return "one step" if count == 1 else f"{count} steps"
