"""A checked problem, from a file, a bundled name or Python values."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.expressions.parser import Reader, Warn
from kmpc_opt.problem.bundled import bundled_models
from kmpc_opt.problem.continuous.dynamics import from_dynamics, integrated
from kmpc_opt.problem.continuous.transfer import from_transfer
from kmpc_opt.problem.entries import (
    PLANT_TABLES,
    definition_formulas,
    formulas_of,
    objective_of,
    of_signals,
    outputs_of,
    right_side,
    scope_of,
)
from kmpc_opt.problem.open_limits import with_open_limits
from kmpc_opt.problem.overrides import apply_overrides
from kmpc_opt.problem.plant import (
    Plant,
    from_callable,
    from_equations,
    input_lags_of,
    lags_of,
)
from kmpc_opt.problem.poles import naming_poles, pole_warnings
from kmpc_opt.problem.rates import Rates
from kmpc_opt.problem.schema import Spec
from kmpc_opt.problem.systems import is_system, with_system_as_tables
from kmpc_opt.problem.toml_text import read_toml
from kmpc_opt.problem.validation import validate
from kmpc_opt.progress import log
from kmpc_opt.size_limits import MAX_FILE_BYTES


@dataclass(frozen=True)
class Problem:
    """``spec`` holds the keys, ``source`` names them in messages, and logs lie under ``folder``."""

    spec: Spec
    source: str
    folder: Path
    plant_function: Callable[..., Any] | None = None

    @property
    def plant(self) -> Plant | None:
        if self.plant_function is not None:
            return from_callable(self.plant_function, self.spec, self.source)
        table = self.plant_table
        if table is None:
            return None
        if self.spec.is_differential:
            with naming_poles(self.spec, self.source):
                return from_dynamics(self.spec, self.source)
        return (from_transfer if table == "transfer" else from_equations)(self.spec, self.source)

    @property
    def true_plant(self) -> Plant | None:
        """As ``plant``, but differential equations are not replaced by an approximation."""
        if self.spec.is_differential:
            return integrated(self.spec, self.source)
        return self.plant

    @property
    def plant_table(self) -> str | None:
        """The table that gives the plant, if one does."""
        given = [key for key in PLANT_TABLES if getattr(self.spec, key) is not None]
        given = ["plant"] * (self.plant_function is not None) + given
        if len(given) > 1:
            raise InputError(
                f"{self.source}: [{given[0]}] and [{given[1]}] both give the plant. Keep one."
            )
        return given[0] if given else None

    @property
    def observables(self) -> list[Expression]:
        return self._observables()

    @property
    def signals(self) -> list[Expression]:
        """What a simulation applies as each disturbance."""
        return self._disturbance_signals()

    @property
    def output_formulas(self) -> list[Expression]:
        """The expression of each of ``[outputs]``."""
        return list(outputs_of(self.spec, self.source).values())

    @property
    def outputs(self) -> Expression:
        """A formula for each of ``spec.output_limits``."""
        graph = Graph()
        places = [graph.include(formula)[0] for formula in self.output_formulas]
        places += [
            graph.apply("sub", graph.signal(name), graph.signal(name, 1))
            for name in self.spec.moved_inputs
        ]
        return graph.expression(places)

    @property
    def objective(self) -> Expression | None:
        """The formula of ``controller.objective``, if there is one."""
        return objective_of(self.spec, self.source)

    @property
    def references(self) -> dict[str, Expression]:
        """What a simulation asks of each state and output that has a reference."""
        return self._references()

    @property
    def demands(self) -> list[str]:
        """The keys in use that only a controller with ``any_key`` honours."""
        spec = self.spec
        keys = ("tracking", "offset_free", "recover", "objective")
        found = [f"controller.{key}" for key in keys if getattr(spec.controller, key)]
        if not spec.controller.terminal:
            found.append("controller.terminal = false")
        tables = {
            "states": ("noise", "reference", "soft"),
            "inputs": ("rate",),
            "disturbances": ("measured",),
        }
        for table, own in tables.items():
            items = getattr(spec, table).items()
            found += [
                f"{table}.{name}.{key}" for name, item in items for key in own if getattr(item, key)
            ]
        uses = {use for observable in self.observables for use in observable.uses}
        if any(lag or name not in spec.states for name, lag in uses):
            found.append("lifting.observables of inputs, delayed signals or k")
        return found + [f"outputs.{name}" for name in spec.outputs]

    def _observables(self, warn: Warn = None) -> list[Expression]:
        where = f"{self.source}: lifting.observables"
        return [of_signals(text, where, self.spec, warn) for text in self.spec.lifting.observables]

    def _disturbance_signals(self, warn: Warn = None) -> list[Expression]:
        scope = scope_of(self.spec, [*self.spec.states, "k"], random=True)
        return [
            Reader(scope).read(
                right_side(item.signal, name), f"{self.source}: disturbances.{name}.signal", warn
            )
            for name, item in self.spec.disturbances.items()
        ]

    def _references(self, warn: Warn = None) -> dict[str, Expression]:
        scope = scope_of(self.spec, ["k"])
        return {
            name: Reader(scope).read(
                right_side(item.reference, name),
                f"{self.source}: {self.spec.table_of(name)}.{name}.reference",
                warn,
            )
            for name, item in self.spec.tracked.items()
            if item.reference is not None
        }

    def tables(self) -> dict[str, Any]:
        """The keys that were given, as ``load_problem`` takes them."""
        tables = self.spec.model_dump(exclude_unset=True)
        if self.plant_function is not None:
            tables["plant"] = self.plant_function
        if self.spec.lifting.function is not None:
            tables["lifting"]["function"] = self.spec.lifting.function
        if self.spec.data is not None and self.spec.data.arrays is not None:
            tables["data"]["arrays"] = self.spec.data.arrays
        return tables


def load_problem(
    source: str | Path | Mapping[str, Any] | Problem, overrides: Mapping[str, Any] | None = None
) -> Problem:
    """Read and check a problem.

    ``source`` is a path, the name of a bundled model, a mapping with the keys of a problem file,
    or a problem to vary. ``overrides`` maps dotted keys to new values.

    >>> load_problem("pendulum", overrides={"controller.horizon": 10}).spec.controller.horizon
    10
    """
    if isinstance(source, Problem):
        tables = source.tables()
        name = source.source
        folder = source.folder
    elif isinstance(source, Mapping):
        tables = native(source)
        name = "problem"
        folder = Path.cwd()
    else:
        path = _find(source)
        name = str(source) if path == Path(source) else path.name
        tables = _read(path)
        folder = path.resolve().parent
    apply_overrides(tables, {key: native(value) for key, value in (overrides or {}).items()}, name)
    if is_system(tables.get("plant")):
        tables = with_system_as_tables(tables, name)
    function = tables.pop("plant") if callable(tables.get("plant")) else None
    if callable(tables.get("lifting")):
        tables["lifting"] = {"function": tables["lifting"]}
    problem = Problem(validate(tables, name), name, folder, function)
    warnings = warnings_on(problem)
    if not isinstance(source, Problem):  # A study varies its problem many times.
        for warning in (*warnings, *pole_warnings(problem.spec, name)):
            log.warning("%s", warning)
    problem = replace(problem, spec=with_open_limits(problem.spec, problem.outputs))
    _check_plant(problem)
    _check_objective(problem)
    return problem


def warnings_on(problem: Problem) -> tuple[str, ...]:
    """A warning for each expression that may not mean what it seems to. A faulty one raises."""
    found: list[str] = []
    definition_formulas(problem.spec, problem.source, found.append)
    if (table := problem.plant_table) and problem.plant_function is None:
        formulas_of(problem.spec, table, problem.source, found.append)
    problem._observables(found.append)
    problem._disturbance_signals(found.append)
    outputs_of(problem.spec, problem.source, found.append)
    problem._references(found.append)
    objective_of(problem.spec, problem.source, found.append)
    return tuple(found)


def _find(source: str | Path) -> Path:
    if not isinstance(source, str | Path):
        raise InputError(f"A problem is a path, a name or a mapping, not {type(source).__name__}.")
    path = Path(source)
    bundled = bundled_models()
    if path.is_file():
        return path
    if str(source) in bundled:
        return bundled[str(source)]
    raise InputError(
        f"{source}: no such problem file or bundled model. {suggest(str(source), bundled)}"
    )


def _read(path: Path) -> dict[str, Any]:
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".mat"):
        raise InputError(f"{path}: is a log, not a problem file. `kmpc init {path}` writes one.")
    if path.stat().st_size > MAX_FILE_BYTES:
        raise InputError(
            f"{path}: larger than the limit of {MAX_FILE_BYTES} bytes for a problem file. "
            "Logs go in files of their own, named under [data]."
        )
    return read_toml(path)


def native(value: Any, key: str = "") -> Any:
    """A copy with tuples, paths and NumPy values as the types that TOML would give."""
    if key == "arrays":
        return value
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Mapping):
        return {name: native(item, name) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [native(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def _check_objective(problem: Problem) -> None:
    objective = problem.objective
    if objective and ("k", 0) in objective.uses and problem.spec.controller.terminal:
        raise InputError(
            f"{problem.source}: controller.objective reads k, so no steady state is the best one "
            "for good. Add controller.terminal = false."
        )


def _check_plant(problem: Problem) -> None:
    """Build the plant now, so that a slip shows before any long step."""
    spec = problem.spec
    table = problem.plant_table
    # Derivatives are discretised only when that is needed.
    _ = Rates.of(spec, problem.source) if spec.is_differential else problem.plant
    if spec.data is not None:
        return
    if table is None:
        raise InputError(
            f"{problem.source}: there is nothing to fit a model to. Add [plant] with equations, "
            "[dynamics] with derivatives, [state_space] with matrices, [transfer] with transfer "
            "functions, or [data] with logs."
        )
    delays = spec.model.state_delays
    input_delay = spec.model.input_delay
    if (delays is None and input_delay is None) or (plant := problem.plant) is None:
        return
    if (isinstance(delays, list) and lags_of(delays) != plant.state_lags) or (
        isinstance(input_delay, int | list) and input_lags_of(input_delay) != plant.input_lags
    ):
        raise InputError(
            f"{problem.source}: model.state_delays or model.input_delay differs from the delays "
            f"in [{table}]. Remove them: delays are read off the equations."
        )
