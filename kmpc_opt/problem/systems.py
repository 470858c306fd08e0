"""A system of python-control or ``scipy.signal``, as the tables that a problem file would have.

Neither library is imported: a system is known by its attributes.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.polynomial import polynomial

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.problem.continuous import rational
from kmpc_opt.problem.entries import PLANT_TABLES
from kmpc_opt.problem.schema import Spec
from kmpc_opt.problem.state_space import input_delays
from kmpc_opt.problem.validation import validate
from kmpc_opt.progress import log
from kmpc_opt.size_limits import MAX_ORDER

Fraction = tuple[Array, Array]
"""A transfer function's numerator and denominator, each from its constant term up."""

_ROUNDING = 1e-9
"""Sample times that differ by less than this share are the same, and so are delays in steps."""


def is_system(plant: Any) -> bool:
    """Whether it is an object of either library. Such an object may be callable too."""
    marks = (("A", "B", "C", "D"), ("num", "den"), ("zeros", "poles", "gain"), ("ninputs",))
    has_marks = any(all(hasattr(plant, name) for name in names) for names in marks)
    return has_marks and hasattr(plant, "dt")


def with_system_as_tables(tables: dict[str, Any], source: str) -> dict[str, Any]:
    """The tables with ``[state_space]``, ``[transfer]`` or ``[plant]`` in place of the system."""
    system = tables["plant"]
    tables = {key: value for key, value in tables.items() if key != "plant"}
    has_matrices = hasattr(system, "A")
    for table in PLANT_TABLES:
        if tables.get(table) is not None and not (has_matrices and table == "state_space"):
            raise InputError(f"{source}: plant and [{table}] both give the plant. Keep one.")
    if has_matrices:
        return _from_matrices(system, tables, source)
    return _from_fractions(system, tables, source)


def _from_matrices(system: Any, tables: dict[str, Any], source: str) -> dict[str, Any]:
    """``[state_space]`` may stand beside the system, for ``input_delay`` and E."""
    where = f"{source}: plant"
    A, B, C, D = (np.atleast_2d(_real(getattr(system, name), where)) for name in "ABCD")
    own = tables.get("state_space") or {}
    if not isinstance(own, dict) or own.keys() & {"A", "B", "continuous"}:
        raise InputError(
            f"{where} and [state_space] both give the plant. Keep only input_delay or E there."
        )
    outputs = tables.get("outputs", {})
    from_C = [
        name
        for name, item in (outputs.items() if isinstance(outputs, dict) else ())
        if isinstance(item, dict) and "expression" not in item
    ]

    def completed(matrices: dict[str, Any], expressions: Iterable[str]) -> dict[str, Any]:
        found = tables | {"state_space": own | matrices}
        for name, text in zip(from_C, expressions, strict=True):
            found["outputs"] = found["outputs"] | {name: outputs[name] | {"expression": text}}
        return found

    # The other tables are checked first, since they say what the rows and columns are.
    spec = validate(completed({"A": 0.0, "B": 0.0}, ["0"] * len(from_C)), source)
    if len(A) != len(spec.states):
        raise InputError(
            f"{where}: the system has {len(A)} state(s), and [states] has {len(spec.states)}. List "
            "each of them. If only the outputs are measured, list those, and pass the transfer "
            "function: control.tf(sys), or sys.to_tf() in SciPy."
        )
    columns = _columns(system, B.shape[1], spec, where, has_own_E="E" in own)
    _check_labels(system, "state_labels", list(spec.states), where)
    m = len(spec.inputs)
    is_continuous = _is_continuous(system, spec, where)
    matrices = {"A": A.tolist(), "B": B[:, :m].tolist(), "continuous": is_continuous}
    if len(columns) > m:
        matrices["E"] = B[:, m:].tolist()
    if not from_C:
        _check_unused_outputs(C, D, where)
        return completed(matrices, [])
    _check_labels(system, "output_labels", from_C, where)
    spec = validate(completed(matrices, ["0"] * len(from_C)), source)
    return completed(matrices, _output_expressions(C, D, from_C, spec, source))


def _check_unused_outputs(C: Array, D: Array, where: str) -> None:
    """With an output for each state, the limits in ``[states]`` may have been meant for those."""
    if not len(C) or (np.array_equal(C, np.eye(C.shape[1])) and not D.any()):
        return
    reason = (
        f"{where}: the system's C and D are not used, and [states] are its states, not its "
        f"outputs. To limit or weigh Cx + Du, add {len(C)} [outputs] with no expression. "
        "Otherwise pass the identity for C, and zero for D."
    )
    if len(C) == C.shape[1]:
        raise InputError(reason)
    log.warning("Warning: %s", reason)


def _output_expressions(C: Array, D: Array, names: list[str], spec: Spec, source: str) -> list[str]:
    """The rows of Cx + Du, in which u is the input that has arrived at the plant."""
    m = len(spec.inputs)
    if len(names) != len(C):
        raise InputError(
            f"{source}: plant: the system has {len(C)} output(s), and [outputs] has {len(names)} "
            f"with no expression ({', '.join(names)}). List one for each row of C."
        )
    if D[:, m:].any():
        raise InputError(
            f"{source}: plant: D passes a disturbance straight to an output, which [outputs] "
            "cannot read. Make those columns of D zero, and narrow the output's limits by as much."
        )
    step = spec.sample_time if spec.is_differential else 1
    lags = [math.ceil(delay / step - _ROUNDING) for delay in input_delays(spec, source)]
    signals = [*spec.states, *map(_delayed, spec.inputs, lags)]
    return [_sum(zip(row, signals, strict=True)) for row in np.hstack([C, D[:, :m]])]


def _from_fractions(system: Any, tables: dict[str, Any], source: str) -> dict[str, Any]:
    where = f"{source}: plant"
    rows = _fractions(system, where)
    spec = validate(tables, source)
    if len(rows) != len(spec.states):
        raise InputError(
            f"{where}: the system has {len(rows)} output(s), and [states] has {len(spec.states)}. "
            "List each output of a transfer function there."
        )
    columns = _columns(system, len(rows[0]), spec, where)
    _check_labels(system, "output_labels", list(spec.states), where)
    paths = {
        name: {signal: path for signal, path in zip(columns, row, strict=True) if path[0].any()}
        for name, row in zip(spec.states, rows, strict=True)
    }
    for name in (name for name, own in paths.items() if not own):
        raise InputError(f"{where}: every transfer function to {name} is zero. Leave {name} out.")
    if _is_continuous(system, spec, where):
        return tables | {"transfer": {name: _in_s(own) for name, own in paths.items()}}
    equations = {name: _difference_equation(name, own, spec, where) for name, own in paths.items()}
    return tables | {"plant": equations}


def _fractions(system: Any, where: str) -> list[list[Fraction]]:
    """By output, and then by input. SciPy's transfer functions have only one input."""
    if hasattr(system, "num") and hasattr(system, "ninputs"):
        rows = [list(zip(*row, strict=True)) for row in zip(system.num, system.den, strict=True)]
    elif hasattr(system, "num"):
        rows = [[(numerator, system.den)] for numerator in np.atleast_2d(system.num)]
    elif hasattr(system, "gain"):
        rows = [[(system.gain * np.poly(system.zeros), np.poly(system.poles))]]
    else:
        raise InputError(
            f"{where}: a {type(system).__name__} has neither matrices nor transfer functions. "
            "Write its equations under [dynamics] or [plant]."
        )

    def rising(coefficients: Any) -> Array:
        found = polynomial.polytrim(np.atleast_1d(_real(coefficients, where))[::-1])
        if np.count_nonzero(found) > MAX_ORDER + 1:
            raise InputError(f"{where}: it is past the limit of order {MAX_ORDER}. Simplify it.")
        return found

    return [[(rising(above), rising(below)) for above, below in row] for row in rows]


def _in_s(paths: dict[str, Fraction]) -> str:
    def text(coefficients: Array) -> str:
        return _sum((value, f"s^{power}") for power, value in enumerate(coefficients))

    return " + ".join(f"({text(b)})/({text(a)})*{signal}" for signal, (b, a) in paths.items())


def _difference_equation(name: str, paths: dict[str, Fraction], spec: Spec, where: str) -> str:
    """The next value of an output y, from a(z) y = Σ b(z) signal with one denominator a."""
    ratios = {
        signal: rational.Ratio.of(*(np.array([*map(rational.exact, p.tolist())]) for p in path))
        for signal, path in paths.items()
    }
    denominators = (ratio.denominator for ratio in ratios.values())
    common = functools.reduce(rational.common_multiple, denominators)
    order = len(common) - 1
    terms = [(-value, _delayed(name, lag)) for lag, value in enumerate(common[-2::-1])]
    for signal, ratio in ratios.items():
        b = polynomial.polymul(ratio.numerator, rational.quotient(common, ratio.denominator))
        weights = {order - 1 - power: value for power, value in enumerate(b) if value}
        if min(weights) < 0:
            raise InputError(
                f"{where}: {signal} moves {name} within the same step, but {name} is measured "
                "first. Give that path a delay of one step, by a factor 1/z."
            )
        if signal in spec.disturbances and max(weights) > 0:
            raise InputError(
                f"{where}: {signal} would enter the difference equation of {name} from earlier "
                "steps, which [plant] cannot read. Pass the continuous transfer function, or a "
                "state-space system."
            )
        terms += [(weights[lag], _delayed(signal, lag)) for lag in sorted(weights)]
    return _sum(terms)


def _is_continuous(system: Any, spec: Spec, where: str) -> bool:
    """A continuous system's dt is None in SciPy, and 0 in python-control. True is any step."""
    dt = system.dt
    if dt is None and hasattr(system, "ninputs"):
        raise InputError(
            f"{where}: with dt = None the system could be continuous or discrete. Give it dt = 0, "
            f"or dt = {spec.sample_time:g}."
        )
    if dt and dt is not True and not math.isclose(dt, spec.sample_time, rel_tol=_ROUNDING):
        raise InputError(
            f"{where}: the system's dt is {dt:.10g}, and sample_time is {spec.sample_time:.10g}. "
            "Make them equal, or pass the continuous system."
        )
    return not dt


def _columns(system: Any, count: int, spec: Spec, where: str, has_own_E: bool = False) -> list[str]:
    """The signal that each of the system's ``count`` inputs stands for."""
    names = [*spec.inputs, *(() if has_own_E else spec.disturbances)]
    if count != len(names):
        other = ", or give state_space.E" if hasattr(system, "A") and count < len(names) else ""
        raise InputError(
            f"{where}: the system has {count} input(s), and the tables ask for {len(names)}: "
            f"{', '.join(names)}. Give it one for each input and then each disturbance{other}."
        )
    _check_labels(system, "input_labels", names, where)
    return names


def _check_labels(system: Any, attribute: str, names: list[str], where: str) -> None:
    """Signals go by order, so a label of python-control must not name another place."""
    labels: Sequence[str] = getattr(system, attribute, ())
    if any(label in names and label != name for label, name in zip(labels, names, strict=False)):
        raise InputError(
            f"{where}: the system's {attribute} are {', '.join(labels)}, and the tables list "
            f"{', '.join(names)}. They go by order, so list them alike."
        )


def _real(values: Any, where: str) -> Array:
    array = np.asarray(values)
    if not np.isfinite(array).all() or array.imag.any():
        raise InputError(f"{where}: the system has a complex, NaN or infinite number. Mend it.")
    return array.real.astype(float)


def _delayed(name: str, lag: int) -> str:
    return f"{name}[-{lag}]" if lag else name


def _sum(terms: Iterable[tuple[Any, str]]) -> str:
    """The text of Σ weight · term, with every digit of each weight.

    >>> _sum([(0.5, "x"), (0, "y"), (-2, "u[-1]")])
    '0.5*x - 2.0*u[-1]'
    """
    text = " + ".join(f"{float(weight)!r}*{term}" for weight, term in terms if weight)
    return text.replace("+ -", "- ").replace("*s^0", "") or "0"
