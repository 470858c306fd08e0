"""A run as a JSON file, and the same run again from that file."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script, row_of, stated_script
from kmpc_opt.simulation.world import World, tabulated
from kmpc_opt.studies.verify.campaign import Trial

FORMAT = 2
"""Version 2 adds noise and references. A run with neither is written as version 1."""
MOST_BYTES = 500_000_000

Columns = dict[str, list[float]]
_MEND = "Pass a worst_run.json that `kmpc verify --out DIR` wrote."


class SavedRun(BaseModel):
    """Each signal by name, in the user's units. A state's first value is the start."""

    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)

    format: int = Field(ge=1)
    settings: dict[str, str | int | float]
    steps: int = Field(ge=1)
    states: Columns = Field(min_length=1)
    inputs: Columns
    disturbances: Columns
    noise: Columns = {}
    references: dict[str, list[float | None]] = {}

    @model_validator(mode="after")
    def _lengths(self) -> Self:
        """A run that diverged has no state after its last disturbance, and keeps no last input."""
        done = len(next(iter(self.states.values()))) - 1
        lengths = (self.states, done + 1), (self.inputs, done), (self.disturbances, self.steps)
        more: Any = (self.noise, done), (self.references, done)
        if done not in (self.steps, self.steps - 1) or any(
            len(column) != length
            for columns, length in lengths + more
            for column in columns.values()
        ):
            raise ValueError(f"its lists do not all hold {self.steps} steps")
        return self


@dataclass(frozen=True, eq=False)
class Replay:
    """``difference`` is the largest between a saved and a replayed state or input.

    ``changed`` maps each setting that differs to its saved and its present value.
    """

    result: Result
    difference: float
    changed: dict[str, tuple[Any, Any]]


def save_run(trial: Trial, path: Path) -> None:
    result = trial.result
    frame = trial.result.design.model.frame
    errors = (result.measurements - result.states[:-1]).T
    asked = np.where(np.isnan(result.references), None, result.references).T  # type: ignore[call-overload]
    extra = {
        "noise": {
            name: column.tolist()
            for name, column in zip(frame.states, errors, strict=True)
            if column.any()
        },
        "references": {
            name: column.tolist()
            for name, column in zip(frame.states, asked, strict=True)
            if column.any()
        },
    }
    saved = SavedRun(
        **{key: columns for key, columns in extra.items() if columns},
        format=FORMAT if any(extra.values()) else 1,
        settings=_settings(result),
        steps=len(trial.disturbances),
        states=dict(zip(frame.states, result.states.T.tolist(), strict=True)),
        inputs=dict(zip(frame.inputs, result.inputs.T.tolist(), strict=True)),
        disturbances=dict(zip(result.world.names, trial.disturbances.T.tolist(), strict=True)),
    )
    write_text(path, json.dumps(saved.model_dump(exclude_unset=True), indent=1) + "\n")


def load_run(path: Path) -> SavedRun:
    try:
        if path.stat().st_size > MOST_BYTES:
            raise InputError(f"{path}: larger than the limit of {MOST_BYTES} bytes. {_MEND}")
        content = json.loads(path.read_bytes())
        version = content.get("format") if isinstance(content, dict) else None
        if isinstance(version, int) and version > FORMAT:
            raise InputError(
                f"{path}: run format version {version} is newer than this release reads "
                f"({FORMAT}). Upgrade kmpc-opt."
            )
        return SavedRun.model_validate(content)
    except InputError:
        raise
    except OSError as error:
        reason = f"cannot be read ({error.strerror})"
    except ValidationError as error:
        first = error.errors()[0]
        reason = f"not a saved run ({'.'.join(map(str, first['loc'])) or 'file'}: {first['msg']})"
    except (ValueError, RecursionError) as error:
        reason = f"not valid JSON ({error})"
    raise InputError(f"{path}: {reason}. {_MEND}")


def replay(design: Design, saved: SavedRun, source: Path) -> Replay:
    """Apply the saved start, disturbances, noise and references. The inputs are chosen anew."""
    frame = design.model.frame
    tables = []
    wanted = {"states": frame.states, "inputs": frame.inputs}
    for key, names in (wanted | {"disturbances": World.of(design).names}).items():
        columns: Columns = getattr(saved, key)
        if set(columns) != set(names):
            raise InputError(
                f"{source}: its {key} are ({', '.join(columns)}), and those of "
                f"{design.problem.source} are ({', '.join(names)}). Replay it on its own problem."
            )
        tables.append(np.array([columns[name] for name in names] or np.empty((0, saved.steps))).T)
    states, inputs, disturbances = tables
    errors = np.zeros((saved.steps, frame.n))
    references = np.full((saved.steps, frame.n), np.nan)
    for table, by_state in ((errors, saved.noise), (references, saved.references)):
        for name, column in by_state.items():
            if name not in frame.states:
                raise InputError(f"{source}: {name!r} is not one of its states. {_MEND}")
            table[: len(column), frame.states.index(name)] = np.array(column, dtype=float)
    ahead = stated_script(design.problem, saved.steps, 0, disturbances).ahead
    script = Script(references if saved.references else None, row_of(errors), ahead)
    loop = design.controller(), World.of(design), states[0], tabulated(disturbances)
    result = closed_loop(*loop, saved.steps, script)
    difference = np.inf
    if result.states.shape == states.shape:
        gaps = result.states - states, result.inputs - inputs
        difference = max(float(np.abs(gap).max(initial=0.0)) for gap in gaps)
    now = _settings(result)
    changed = {
        key: (then, now[key]) for key, then in saved.settings.items() if now.get(key, then) != then
    }
    return Replay(result, difference, changed)


def _settings(result: Result) -> dict[str, str | int | float]:
    design = result.design
    return {
        "controller": design.kind,
        "horizon": design.blueprint.horizon,
        "scale": design.scale,
        "solver": result.solver,
    }
