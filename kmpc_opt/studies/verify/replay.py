"""A run as a JSON file, and the same run again from that file."""

from __future__ import annotations

import json
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script, Signals, measured_columns, previews, row_of
from kmpc_opt.simulation.world import World, tabulated
from kmpc_opt.studies.verify.campaign import Trial
from kmpc_opt.studies.verify.judgement import Judgement

FORMAT = 4
"""A run is written in the oldest version that holds it. Version 2 adds noise and references.

Version 3 adds the filter, lost samples, other inputs, restarts, and previews that change.
Version 4 adds references that are seen ahead.
"""
MOST_BYTES = 500_000_000
"""A file is read into memory whole, so a larger one is refused."""

Columns = dict[str, list[float]]
SparseColumns = dict[str, list[float | None]]
_SINCE_VERSION_2 = ("noise", "references")
_WITH_CALLS = 3
"""From this version on, a file also holds the call of a step that diverged."""
_MEND = "Pass a worst_run.json that `kmpc verify --out DIR` wrote."


class SavedRun(BaseModel):
    """Each signal by name, in the user's units. A state's first value is the start.

    ``wanted`` holds the inputs to filter and ``applied`` those that overrode the controller's, with
    None at the other steps. ``lost`` and ``restarts`` list steps. ``signals`` holds what each step
    was told of each measured disturbance, unless that was its true preview of the stated length.
    ``references_ahead`` holds what each step was shown of each reference, from the next step on.
    """

    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)

    format: int = Field(ge=1)
    settings: dict[str, str | int | float]
    steps: int = Field(ge=1)
    states: Columns = Field(min_length=1)
    inputs: Columns
    disturbances: Columns
    noise: Columns = {}
    references: SparseColumns = {}
    wanted: SparseColumns = {}
    applied: SparseColumns = {}
    lost: list[int] = []
    restarts: list[int] = []
    signals: dict[str, list[list[float]]] = {}
    references_ahead: dict[str, list[list[float]]] = {}

    @model_validator(mode="after")
    def _lengths(self) -> Self:
        """A run that diverged has no state after its last disturbance, and keeps no last input."""
        done = len(next(iter(self.states.values()))) - 1
        calls = done if self.format < _WITH_CALLS else self.steps
        lengths: Any = (
            (done + 1, [self.states]),
            (done, [self.inputs]),
            (self.steps, [self.disturbances, self.wanted, self.applied, self.signals]),
            (self.steps, [self.references_ahead]),
            (calls, [self.noise, self.references]),
        )
        if done not in (self.steps, self.steps - 1) or any(
            len(column) != length
            for length, tables in lengths
            for columns in tables
            for column in columns.values()
        ):
            raise ValueError(f"its lists do not all hold {self.steps} steps")
        return self

    @model_validator(mode="after")
    def _interruptions(self) -> Self:
        listed = [*self.lost, *self.restarts]
        if len(set(listed)) < len(listed) or not all(0 < k < self.steps for k in listed):
            raise ValueError(
                f"lost and restarts must list distinct steps from 1 to {self.steps - 1}"
            )
        return self


@dataclass(frozen=True, eq=False)
class Replay:
    """``difference`` is the largest between a saved and a replayed state or input.

    ``changed`` maps each setting that differs to its saved and its present value.
    """

    judgement: Judgement
    difference: float
    changed: dict[str, tuple[Any, Any]]

    @property
    def result(self) -> Result:
        return self.judgement.result


def save_run(trial: Trial, path: Path) -> None:
    result = trial.result
    frame = result.design.model.frame
    extras = {key: value for key, value in _script_as_data(trial).items() if value}
    version = 1
    if "references_ahead" in extras:
        version = FORMAT
    elif extras:
        # Version 2 has no room for the noise and the reference of a step that diverged.
        version = 2 if set(extras) <= set(_SINCE_VERSION_2) and not result.diverged else _WITH_CALLS
    saved = SavedRun(
        format=version,
        settings=_settings(result),
        steps=len(trial.disturbances),
        states=_columns(frame.states, result.states),
        inputs=_columns(frame.inputs, result.inputs),
        disturbances=_columns(result.world.names, trial.disturbances),
        **extras,
    )
    write_text(path, json.dumps(saved.model_dump(exclude_unset=True), indent=1) + "\n")


def _script_as_data(trial: Trial) -> dict[str, Any]:
    """All that the script did in the steps that were run, under the keys of ``SavedRun``."""
    script = trial.script
    design = trial.result.design
    frame = design.model.frame
    steps = len(trial.disturbances)
    visited = list(enumerate(trial.result.states[:steps]))
    no_input = np.full(frame.m, np.nan)
    wanted = [script.wanted.get(k, no_input) for k in range(steps)]
    applied = [u if k in script.overridden else no_input for k, u in enumerate(trial.inputs)]
    data: dict[str, Any] = {
        "wanted": _columns(frame.inputs, np.array(wanted)),
        "applied": _columns(frame.inputs, np.array(applied)),
        "lost": sorted(k for k in script.lost if k < steps),
        "restarts": sorted(k for k in script.restarts if k < steps),
    }
    if script.error is not None:
        noise = _columns(frame.states, np.array([script.error(k, x) for k, x in visited]))
        data["noise"] = {name: column for name, column in noise.items() if any(column)}
    if script.references is not None:
        data["references"] = _columns(tuple(design.problem.spec.tracked), script.references[:steps])
        shown = [script.shown_ahead(design.problem.spec, k) or {} for k in range(steps)]
        data["references_ahead"] = {
            name: [step[name].tolist() for step in shown] for name in shown[0]
        }

    def told_by(signals: Signals | None) -> dict[str, list[list[float]]]:
        told = [signals(k, x) if signals else {} for k, x in visited]
        names = measured_columns(design.problem.spec)
        return {name: [list(map(float, step.get(name, ()))) for step in told] for name in names}

    if (told := told_by(script.signals)) != told_by(
        previews(design.problem.spec, trial.disturbances)
    ):
        data["signals"] = told
    return data


def _columns(names: tuple[str, ...], table: Array) -> dict[str, list[Any]]:
    """A table by name, with None for NaN. A column that holds nothing else is left out."""
    return {
        name: [None if np.isnan(value) else value for value in column.tolist()]
        for name, column in zip(names, table.T, strict=True)
        if not (len(column) and np.isnan(column).all())
    }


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
    """Do again all that the adversary did. The controller chooses its inputs anew."""
    frame = design.model.frame
    world = World.of(design)
    tables = []
    expected = {"states": frame.states, "inputs": frame.inputs, "disturbances": world.names}
    for key, names in expected.items():
        columns: Columns = getattr(saved, key)
        if set(columns) != set(names):
            raise InputError(
                f"{source}: its {key} are ({', '.join(columns)}), and those of "
                f"{design.problem.source} are ({', '.join(names)}). Replay it on its own problem."
            )
        tables.append(np.array([columns[name] for name in names] or np.empty((0, saved.steps))).T)
    states, inputs, disturbances = tables
    script = _script_of(design, saved, disturbances, source)
    policy = tabulated(disturbances)
    controller = design.controller()
    result = closed_loop(controller, world, states[0], policy, saved.steps, script, peaks=True)
    difference = np.inf
    if result.states.shape == states.shape:
        gaps = result.states - states, result.inputs - inputs
        difference = max(float(np.abs(gap).max(initial=0.0)) for gap in gaps)
    now = _settings(result)
    changed = {
        key: (then, now[key]) for key, then in saved.settings.items() if now.get(key, then) != then
    }
    return Replay(Judgement.of(result, script), difference, changed)


def _script_of(design: Design, saved: SavedRun, disturbances: Array, source: Path) -> Script:
    frame = design.model.frame
    spec = design.problem.spec

    def check_names(key: str, names: Collection[str], what: str) -> None:
        for name in getattr(saved, key):
            if name not in names:
                raise InputError(f"{source}: {key}: {name!r} is not one of its {what}. {_MEND}")

    def table(key: str, names: tuple[str, ...], what: str) -> Array:
        check_names(key, names, what)
        rows = np.full((saved.steps, len(names)), np.nan)
        for name, column in getattr(saved, key).items():
            rows[: len(column), names.index(name)] = np.array(column, dtype=float)
        return rows

    def inputs_by_step(key: str) -> dict[int, Array]:
        rows = table(key, frame.inputs, "inputs")
        given = {k: u for k, u in enumerate(rows) if not np.isnan(u).all()}
        for k in (k for k, u in given.items() if np.isnan(u).any()):
            raise InputError(f"{source}: {key} lacks an input at step {k}. {_MEND}")
        return given

    def told(k: int, _: Array) -> dict[str, Array]:
        return {name: np.array(rows[k]) for name, rows in saved.signals.items() if rows[k]}

    def ahead(k: int) -> dict[str, Array]:
        return {name: np.array(rows[k]) for name, rows in saved.references_ahead.items()}

    check_names("references_ahead", spec.tracked, "states or outputs")
    check_names("signals", measured_columns(spec), "measured disturbances")
    applied = inputs_by_step("applied")
    references = table("references", tuple(spec.tracked), "states or outputs")
    return Script(
        references=references if saved.references else None,
        error=row_of(np.nan_to_num(table("noise", frame.states, "states"))),
        signals=told if saved.signals else previews(spec, disturbances),
        wanted=inputs_by_step("wanted"),
        lost=frozenset(saved.lost),
        restarts=frozenset(saved.restarts),
        overridden=frozenset(applied),
        override=lambda k, _: applied[k],
        ahead=ahead if saved.references_ahead else None,
    )


def _settings(result: Result) -> dict[str, str | int | float]:
    design = result.design
    return {
        "controller": design.kind,
        "horizon": design.blueprint.horizon,
        "scale": design.scale,
        "solver": result.solver,
    }
