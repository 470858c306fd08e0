"""A problem's expressions as formulas, each with the names that its place may read.

An entry of the plant may be typed as a whole equation, if it has its table's left-hand side.
"""

from __future__ import annotations

import re
import unicodedata
from typing import Any, NamedTuple

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.expressions.definitions import OUTPUT, Definitions
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.expressions.parser import Reader, Warn
from kmpc_opt.expressions.scope import STEP, Scope
from kmpc_opt.expressions.slips import quoted
from kmpc_opt.expressions.tokens import tidy
from kmpc_opt.problem.schema import Spec
from kmpc_opt.problem.state_space import state_space_formulas
from kmpc_opt.size_limits import MAX_EXPRESSION_LENGTH


class PlantTable(NamedTuple):
    """A table that can give the plant. In its left-hand sides, X stands for a state's name."""

    entry: str
    variable: str
    variable_meaning: str
    usual_left_side: str
    left_sides: str
    """A pattern for every left-hand side that the table accepts, without spaces."""


TABLES = {
    "plant": PlantTable(
        "next value",
        "k",
        "the step",
        "X(k+1)",
        r"X(\^?\+|_?next|_?new|_?[(\[{]k\+1[)\]}])?",
    ),
    "dynamics": PlantTable(
        "time derivative",
        "t",
        "the time",
        "dX/dt",
        r"dX(\(t\))?/dt|(d/dt\(?X\)?|dX_?dt|dX|X['’′\u0307]|X_?dot|(der|dot)\(X\))(\(t\))?",
    ),
    "transfer": PlantTable(
        "transfer functions", "s", "the Laplace variable", "X(s)", r"X|(?i:X)\(s\)"
    ),
}
PLANT_TABLES = (*TABLES, "state_space")

_EQUALS = re.compile(r"(?<![<>=!~]):?=(?!=)")
_EARLIER_STEP = re.compile(r"(\w+) ?[(\[] ?k ?-[^)\]]*[)\]]")


def formulas_of(spec: Spec, table: str, source: str, warn: Warn = None) -> dict[str, Expression]:
    """Each state's entry in that table, in the order of the states."""
    if table == "state_space":
        if spec.is_differential:
            _check_variable(spec, TABLES["dynamics"], table, source)
        return state_space_formulas(spec, source)
    _check_keys(spec, table, source)
    _check_variable(spec, TABLES[table], table, source)
    scope = _scope_in(table, spec)
    formulas = {}
    for name in spec.states:
        where = f"{source}: {table}.{name}"
        text = getattr(spec, table)[name]
        left, right = _sides(text)
        if left is not None and not _is_left_side(left, name, table):
            raise InputError(f"{where}: {_wrong_left_side(left, name, table)}")
        formulas[name] = Reader(scope).read(right, where, warn)
        if table == "plant" and left in (None, name) and (name, 0) not in formulas[name].uses:
            _refuse_unclear_step(spec, right, name, where)
    return formulas


def outputs_of(spec: Spec, source: str, warn: Warn = None) -> dict[str, Expression]:
    return {
        name: of_signals(
            right_side(item.expression, name), f"{source}: outputs.{name}.expression", spec, warn
        )
        for name, item in spec.outputs.items()
    }


def objective_of(spec: Spec, source: str, warn: Warn = None) -> Expression | None:
    text = spec.controller.objective
    return None if text is None else of_signals(text, f"{source}: controller.objective", spec, warn)


def of_signals(text: str, where: str, spec: Spec, warn: Warn = None) -> Expression:
    """A formula of the states and the inputs, at any delay, and of k."""
    scope = scope_of(spec, [*spec.signals, STEP], delayed=spec.signals)
    return Reader(scope).read(text, where, warn)


def scope_of(spec: Spec, signals: list[str], **others: Any) -> Scope:
    """These signals, with the problem's constants and definitions."""
    kinds = {
        **dict.fromkeys(spec.states, "a state"),
        **dict.fromkeys(spec.inputs, "an input"),
        **dict.fromkeys(spec.disturbances, "a disturbance"),
        **dict.fromkeys(spec.outputs, OUTPUT),
    }
    texts = {name: right_side(text, name) for name, text in spec.definitions.items()}
    definitions = Definitions(texts, kinds, spec.sample_time, spec.constants)
    return Scope(signals, constants=spec.constants, definitions=definitions, **others)


def definition_formulas(spec: Spec, source: str, warn: Warn = None) -> dict[str, Expression]:
    """Each definition, after those that it uses.

    Used or not, it must make sense in the plant's own table, or else where steps are counted.
    """
    table = "dynamics" if spec.is_differential else "plant" if spec.transfer is None else "transfer"
    own = Reader(_scope_in(table, spec))
    in_steps = Reader(_scope_in("plant", spec))
    definitions = own.scope.definitions
    ordered: dict[str, Any] = {}
    try:
        for name in definitions.texts:
            ordered |= definitions.chains(name, ordered)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    formulas = {}
    for name in ordered:
        errors = []
        counts_steps = re.search(r"\bk\b|\[", definitions.texts[name])
        for reader in (in_steps, own) if counts_steps else (own, in_steps):
            try:
                place = reader.define(name, f"{source}: definitions.{name}", warn)
            except InputError as error:
                errors.append(error)
            else:
                formulas[name] = reader.graph.expression([place])
                break
        else:
            raise errors[0]
    return formulas


def _scope_in(table: str, spec: Spec) -> Scope:
    variable = TABLES[table].variable
    return scope_of(
        spec,
        [*spec.signals, *spec.disturbances, variable],
        delayed=() if table == "transfer" else spec.signals,
        time=variable if table == "dynamics" else None,
        laplace=variable if table == "transfer" else None,
    )


def right_side(text: str, name: str) -> str:
    """The text without a leading ``name =`` or ``name(k) =``."""
    left, right = _sides(text)
    return right if left in (name, f"{name}(k)", f"{name}[k]") else text


def _sides(text: str) -> tuple[str | None, str]:
    """The left-hand side without its spaces, if there is one, and the right-hand side."""
    equals = _EQUALS.search(text, 0, MAX_EXPRESSION_LENGTH)
    if equals is None:
        return None, text
    left = tidy(text[: equals.start()]).replace(" ", "")
    if left.count("(") > left.count(")"):  # The sign is a slip within the formula.
        return None, text
    return left, text[equals.end() :]


def _is_left_side(left: str, name: str, table: str) -> bool:
    # Decomposing turns ẋ into x with a dot after it, and x⁺ into x+.
    left, name = (unicodedata.normalize("NFKD", text) for text in (left, name))
    return re.fullmatch(TABLES[table].left_sides.replace("X", re.escape(name)), left) is not None


def _wrong_left_side(left: str, name: str, table: str) -> str:
    own = TABLES[table]
    mend = f"Write {own.usual_left_side.replace('X', name)} = ..., or the right-hand side alone."
    if left in (f"{name}(k)", f"{name}[k]") and table == "plant":
        mend = f"Raise each index by one, as in {name}(k+1) = 0.5*{name}(k)."
    elif re.search(r"''|ddot|^d\^?[2²]", left):
        mend = f'Add a state v for the first derivative, and write {name} = "v" and v = "...".'
    elif left != name:
        for other in TABLES:
            if _is_left_side(left, name, other):
                mend = f"Move it to [{other}]."
    return f"an entry of [{table}] is the {own.entry} of {name}, not {quoted(left)}. {mend}"


def _refuse_unclear_step(spec: Spec, text: str, name: str, where: str) -> None:
    """Many texts write x(k) = f(x(k-1)), and an entry that never reads x(k) may be one of those."""
    for found in _EARLIER_STEP.finditer(tidy(text)):
        if (signal := found[1].lstrip("0123456789")) in spec.signals:
            raise InputError(
                f"{where}: {found[0]} is unclear, as the entry could be {name}(k) or {name}(k+1). "
                f"It gives the next value: write {signal} for the present one and {signal}[-1] for "
                f"that of a step ago, or start the entry with {name}(k+1) =."
            )


def _check_keys(spec: Spec, table: str, source: str) -> None:
    texts = getattr(spec, table)
    own = TABLES[table]
    for key in texts:
        if key not in spec.states:
            hint = suggest(key, spec.states)
            for name in spec.states:
                for other in TABLES:
                    if _is_left_side(key.replace(" ", ""), name, other):
                        hint = f'The key is the state\'s name: write {name} = "..." in [{other}].'
            raise InputError(f"{source}: {table}.{key}: unknown state. {hint}")
    for name in spec.states:
        if name not in texts:
            raise InputError(f"{source}: {table}.{name} is missing. Give each state's {own.entry}.")


def _check_variable(spec: Spec, own: PlantTable, table: str, source: str) -> None:
    for other in ("states", "inputs", "disturbances", "constants", "definitions"):
        if own.variable in getattr(spec, other):
            raise InputError(
                f"{source}: {other}.{own.variable}: in [{table}], {own.variable} is "
                f"{own.variable_meaning}. Choose another name."
            )
