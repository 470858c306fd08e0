"""Turns raw tables into a checked ``Spec``, or into a message that names the key and the mend."""

from __future__ import annotations

import math
import typing
from typing import Any

from pydantic import BaseModel, ValidationError

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.problem.schema import (
    FORMAT,
    OPEN,
    ControllerSpec,
    Disturbance,
    Input,
    Output,
    Spec,
    State,
    StateSpace,
)

_MOST_REPORTED = 8
"""Faulty keys beyond this many usually follow from the first ones."""
_AS_OUTPUT = "Write each row of Cx + Du as an expression under [outputs]."
_MISPLACED: dict[tuple[type[BaseModel], str], str] = {
    (StateSpace, "C"): _AS_OUTPUT,
    (StateSpace, "D"): _AS_OUTPUT,
    (Input, "soft"): "An input's limits are hard. For softer ones within those, add an output.",
    (Input, "reference"): "For an input to follow one, add an output whose expression it is.",
    (State, "move_weight"): 'To price the moves of a state x, weigh an output "x - x[-1]".',
    (Output, "region"): "The regions of the signals that it reads bound an output.",
}
"""What to do in place of a key that only another table has."""


def validate(tables: dict[str, Any], source: str) -> Spec:
    version = tables.get("format", FORMAT)
    if isinstance(version, int) and version > FORMAT:
        raise InputError(
            f"{source}: format {version} is newer than this release reads ({FORMAT}). "
            "Upgrade kmpc-opt."
        )
    try:
        spec = Spec.model_validate(tables)
    except ValidationError as error:
        raise InputError(_explain(error, source)) from None
    _check_names(spec, source)
    spec = _with_free_setpoints(spec)
    _check_states(spec, source)
    _check_costs(spec, source)
    for name, item in spec.inputs.items():
        if isinstance(item.setpoint, float):
            check_inside(
                f"{source}: inputs.{name}.setpoint", item.setpoint, item.admissible, "limits"
            )
    _check_held(spec, source)
    if spec.data is None:
        if spec.model.bound == "replayed":
            raise InputError(
                f'{source}: model.bound = "replayed" sizes the tube on logs, and there are none. '
                "Add [data], or remove that."
            )
        _check_regions(spec, source)
    return spec


def state_key(name: str, state: State, key: str) -> str:
    return f"states.{name}.{key}" + " is not given, and its default" * (
        key not in state.model_fields_set
    )


def check_inside(
    key: str, value: float, ends: typing.Sequence[float], what: str, mend: str = ""
) -> None:
    if not ends[0] <= value <= ends[1]:
        raise InputError(
            f"{key} = {value:g} lies outside the {what} [{ends[0]:g}, {ends[1]:g}]. "
            f"Move it inside, or {mend or f'widen the {what}'}."
        )


def _check_names(spec: Spec, source: str) -> None:
    seen: dict[str, str] = {}
    for table in ("states", "inputs", "disturbances", "outputs", "constants", "definitions"):
        for name in getattr(spec, table):
            if not name.strip() or not name.isprintable():
                raise InputError(f"{source}: {table} has the name {name!r}. Use a printable one.")
            if name == "k":
                raise InputError(f"{source}: {table}.k: k is the step. Choose another name.")
            output = spec.outputs.get(name)
            shows_definition = (
                table == "definitions" and output and output.expression.strip() == name
            )
            if name in seen and not shows_definition:
                raise InputError(
                    f"{source}: {name!r} stands in both {seen[name]} and {table}. Rename one."
                )
            seen[name] = table
    for name in spec.moved_inputs:
        if f"{name} rate" in spec.outputs:
            raise InputError(
                f"{source}: outputs: '{name} rate' is the name of the moves of {name}. Rename it."
            )


def _with_free_setpoints(spec: Spec) -> Spec:
    """A state's set-point is 0 by default, but "auto" where something else says what is wanted."""
    controller = spec.controller
    has_other_aims = any(item.aim != "auto" for item in spec.outputs.values())
    states = dict(spec.states)
    for name, state in spec.states.items():
        if controller.terminal or (state.weight is None and state.reference is None):
            is_free = has_other_aims or controller.objective is not None
        else:
            is_free = state.weight == 0
        if is_free and "setpoint" not in state.model_fields_set:
            states[name] = state.model_copy(update={"setpoint": "auto"})
            states[name].model_fields_set.discard("setpoint")
    return spec.model_copy(update={"states": states})


def _check_states(spec: Spec, source: str) -> None:
    """The set-points and the start must lie within the limits. A start may pass a soft one."""
    for name, state in spec.states.items():
        checked: list[tuple[str, object, typing.Sequence[float]]] = []
        if spec.controller.terminal or state.weight != 0:
            checked.append(("setpoint", state.setpoint, state.limits))
        if not spec.controller.recover:
            checked.append(("initial", state.initial, OPEN if state.soft else state.limits))
        for key, value, ends in checked:
            if isinstance(value, float):
                where = f"{source}: {state_key(name, state, key)}"
                check_inside(where, value, ends, "limits")
                check_inside(where, value, state.region or state.admissible, "region")


def _check_costs(spec: Spec, source: str) -> None:
    for name, item in spec.inputs.items():
        if item.weight == 0 and not (item.move_weight or spec.controller.objective is not None):
            raise InputError(
                f"{source}: inputs.{name}.weight: should be greater than 0, or nothing prices this "
                f"input. Raise it, or add inputs.{name}.move_weight."
            )
    for name, output in spec.outputs.items():
        if isinstance(output.aim, float):
            given = "" if output.setpoint is not None else " is not given, and its default"
            where = f"{source}: outputs.{name}.setpoint{given}"
            check_inside(where, output.aim, output.limits, "limits")


def _check_held(spec: Spec, source: str) -> None:
    held = spec.held
    most = len(spec.inputs)
    where = f"{source}: controller.offset_free"
    for name in held:
        if name not in spec.tracked:
            raise InputError(
                f"{where}: unknown state or output {name!r}. {suggest(name, spec.tracked)}"
            )
    if spec.controller.offset_free and not 0 < len(set(held)) <= most:
        example = next(iter(held or spec.states))
        found = f"{', '.join(held)} are asked for" if held else "none has a reference or a setpoint"
        raise InputError(
            f"{where}: from 1 to {most} state(s) or output(s) can be held exactly, one for each "
            f'input, and {found}. List them, as in offset_free = ["{example}"].'
        )


def _check_regions(spec: Spec, source: str) -> None:
    for name, signal in spec.signals.items():
        if not all(map(math.isfinite, signal.admissible)):
            table = "states" if name in spec.states else "inputs"
            raise InputError(
                f"{source}: {table}.{name} has an open side, and the model needs a finite range "
                f"to be fitted on. Add {table}.{name}.region = [low, high]."
            )


def _explain(error: ValidationError, source: str) -> str:
    """A line for each faulty key, with the unknown keys first and a union's branches merged."""
    reasons: dict[str, list[str]] = {}
    for item in sorted(error.errors(), key=lambda item: item["type"] != "extra_forbidden"):
        path, table = _locate(item["loc"])
        reason = item["msg"].removeprefix("Value error, ").replace("Input should", "should")
        if item["type"] == "extra_forbidden":
            reason = f"unknown key. {suggest(path[-1], table.model_fields)}"
            if table is not ControllerSpec and path[-1] in ControllerSpec.model_fields:
                reason = f"unknown key. Did you mean 'controller.{path[-1]}'?"
            elif mend := _MISPLACED.get((table, path[-1])):
                reason = f"unknown key. {mend}"
        elif item["type"] == "missing" and table is Disturbance:
            reason = "this key is missing. Add it, or limits = [low, high]."
        elif item["type"] == "missing":
            reason = "this key is missing. Add it."
        elif item["type"] in ("model_type", "dict_type"):
            reason = "should be a table of keys, such as { key = value }"
        elif item["type"] == "less_than_equal":
            reason = f"{item['input']} is past the limit of {item['ctx']['le']}. Use less."
        elif item["type"] != "value_error" and not isinstance(item["input"], dict | list):
            reason += f" (it is {item['input']!r:.60})"
        reasons.setdefault(".".join(path), []).append(reason)
    lines = [f"{source}: {key}: {', or '.join(why)}" for key, why in reasons.items()]
    return "\n".join(lines[:_MOST_REPORTED])


def _locate(location: tuple[int | str, ...]) -> tuple[list[str], type[BaseModel]]:
    """The keys in pydantic's location, without its type labels, and the table of the last."""
    path: list[str] = []
    table: type[BaseModel] = Spec
    parts = iter(location)
    for part in parts:
        path.append(str(part))
        field = table.model_fields.get(str(part))
        if field is None:
            break
        kinds = [field.annotation, *typing.get_args(field.annotation)]
        inner = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)]
        if typing.get_origin(field.annotation) is dict:
            path += [str(name) for name in [next(parts, None)] if name is not None]
        if not inner:
            break
        table = inner[0]
    return path, table
