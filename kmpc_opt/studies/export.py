"""A design's optimisation problems as files that any solver can read, each with a JSON guide."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from kmpc_opt.control.contract import Instance
from kmpc_opt.control.design import Design, new_instance
from kmpc_opt.errors import InfeasibleError, InputError
from kmpc_opt.files import write_json
from kmpc_opt.instances.condensed import Optimum, write_condensed
from kmpc_opt.instances.writing import write_instance, write_sdp
from kmpc_opt.registry import CONTROLLERS, KINDS
from kmpc_opt.simulation.closed_loop import simulate
from kmpc_opt.simulation.result import Result, replayed
from kmpc_opt.tubes import lmis

FORMAT = 1

_TRY_CONDENSED = (
    "For HiGHS under its default options, or for Gurobi's free licence, export with --condensed."
)
_NOTES = {
    True: None,
    False: 'HiGHS\'s default QP method missed this optimum. Give it the option solver = "hipo".',
    None: 'This is large for HiGHS\'s default QP method. Give it the option solver = "hipo".',
}
"""On a condensed file, by whether that method solved it. None is a file too large to try."""


def export_steps(
    design: Design, files: dict[int, Path], condensed: bool = False
) -> list[dict[str, Any]]:
    """Write the MPC problem of each step of the closed loop to its file. Returns the guides."""
    instance = new_instance(design)
    if condensed and instance.multipliers:
        raise InputError(
            "--condensed cannot eliminate equalities that hold free multipliers. Add "
            "--set controller.multipliers=fixed, which has the same optimum, or leave --condensed "
            "out."
        )
    named = design.problem.spec.controller.solver
    looping = design if named else design.with_fixed_multipliers()
    result = simulate(looping, max(files) + 1)
    if result.diverged:
        raise InfeasibleError(
            f"The closed loop diverged at step {len(result.inputs)}. Stop sooner."
        )
    guides = []
    controller = looping.controller()
    for k, decision in enumerate(replayed(result, controller)):
        if k in files:
            instance.fix(decision.data)
            guides.append(_export_step(instance, result, k, controller.solver, files[k], condensed))
    return guides


def _export_step(
    instance: Instance, result: Result, k: int, solver: str, path: Path, condensed: bool
) -> dict[str, Any]:
    design = result.design
    frame = design.model.frame
    centre = frame.centre[frame.n :]
    unit = frame.unit[frame.n :]
    applied = list(instance.model.applied_input.values())
    optimum = None
    if result.status[k] == "optimal":
        optimum = Optimum(result.costs[k] / design.cost_unit, (result.inputs[k] - centre) / unit)

    names: dict[str, Any]
    if condensed:
        file = write_condensed(instance.model, path, applied, optimum)
        names = {"variables": file.variables, "constraints": file.constraints, "units": file.units}
        note = None if optimum is None or path.suffix.lower() == ".nl" else _NOTES[file.suits_highs]
    else:
        names = write_instance(instance.model, path)
        note = None if instance.multipliers else _TRY_CONDENSED

    in_file = {ours: theirs for theirs, ours in names["variables"].items()}
    inputs = {}
    for j, name in enumerate(frame.inputs):
        variable = in_file[applied[j].name]
        own: Any = names["units"][variable] if condensed else {"offset": 0.0, "scale": 1.0}
        inputs[name] = {
            "variable": variable,
            "offset": centre[j] + unit[j] * own["offset"],
            "scale": unit[j] * own["scale"],
            "optimal_value": None if optimum is None else result.inputs[k, j],
        }
    guide = {
        "controller": design.kind,
        "step": k,
        "state": dict(zip(frame.states, result.states[k], strict=True)),
        "solver": solver,
        "objective": None if optimum is None else optimum.cost,
        "cost_unit": design.cost_unit,
        "condensed": condensed,
        "note": note,
        "recover_input": "u = offset + scale * (the value of variable)",
        "inputs": inputs,
        "lifted_state": design.model.names,
        "quantities": {
            key: text
            for key, text in design.scheme.quantities.items()
            if hasattr(instance.model, key)
        },
    }
    return _with_guide(design, path, guide, names)


def export_lmi(design: Design, path: Path, which: str) -> dict[str, Any]:
    """``which`` is "gain" (Π for K and K_d), "cost" (Π for P and S) or "certificate" (Π̃)."""
    found = design.scheme.lmis(design)
    if not found:
        able = [name for name in CONTROLLERS if KINDS[name].by_lmi]
        raise InputError(
            f"{design.kind} solves no LMI. Export with --controller {' or '.join(able)}."
        )
    lmi = found[which]
    solver = lmis.chosen_solver(design.problem.spec, design.model.system.size)
    solved = lmi.solve(solver) is not None
    guide = {"controller": design.kind, "lmi": which, "solver": solver}
    for name, constraint in zip(lmi.names, lmi.problem.constraints.values(), strict=True):
        constraint.name = name
    layout = {"constraints": lmi.names, "layout": write_sdp(lmi.problem, path)}
    return _with_guide(
        design, path, guide | {"objective": lmi.problem.value if solved else None}, layout
    )


def numbered(path: Path, steps: Sequence[int]) -> dict[int, Path]:
    """
    >>> [file.name for file in numbered(Path("loop.lp"), range(0, 20, 10)).values()]
    ['loop_000.lp', 'loop_010.lp']
    """
    digits = max(3, len(str(steps[-1])))
    return {k: path.with_stem(f"{path.stem}_{k:0{digits}}") for k in steps}


def _with_guide(design: Design, path: Path, guide: dict[str, Any], names: Any) -> dict[str, Any]:
    beside = path.with_name(path.name + ".json")
    source = Path(design.problem.source).name
    head = {"format": FORMAT, "file": path.name, "problem": source, "scale": design.scale}
    write_json(beside, head | guide | names)
    return head | guide | {"file": path, "guide": beside}
