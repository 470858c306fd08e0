"""``[state_space]`` as a formula for each state, like those of ``[plant]`` or ``[dynamics]``."""

from __future__ import annotations

from collections.abc import Collection

from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.problem.schema import Spec
from kmpc_opt.size_limits import MAX_DELAY


def state_space_formulas(spec: Spec, source: str) -> dict[str, Expression]:
    """Each state's row of Ax + Bu + Ew. A delay is a time if the plant is continuous."""
    system = spec.state_space
    assert system is not None
    where = f"{source}: state_space"
    if spec.disturbances and system.E is None:
        raise InputError(
            f"{where}.E is missing, so {', '.join(spec.disturbances)} would disturb nothing. Add "
            f"E, {_shape(spec, spec.disturbances, 'disturbance')}."
        )
    if system.E is not None and not spec.disturbances:
        raise InputError(f"{where}.E: there are no [disturbances]. Add one for each column of E.")
    A = _matrix(spec, system.A, spec.states, "state", f"{where}.A")
    B = _matrix(spec, system.B, spec.inputs, "input", f"{where}.B")
    E = [[] for _ in spec.states] if system.E is None else system.E
    E = _matrix(spec, E, spec.disturbances, "disturbance", f"{where}.E")
    delays = input_delays(spec, source)

    graph = Graph()
    columns = [graph.signal(name) for name in spec.states]
    columns += [graph.signal(name, delay) for name, delay in zip(spec.inputs, delays, strict=True)]
    columns += [graph.signal(name) for name in spec.disturbances]
    return {
        name: graph.expression([graph.total(zip(columns, [*a, *b, *e], strict=True))])
        for name, a, b, e in zip(spec.states, A, B, E, strict=True)
    }


def _shape(spec: Spec, columns: Collection[str], kind: str) -> str:
    return (
        f"{len(spec.states)} by {len(columns)}: a row for each state, and a column for each "
        f"{kind} ({', '.join(columns):.200})"
    )


def _matrix(
    spec: Spec, rows: list[list[float]], columns: Collection[str], kind: str, where: str
) -> list[list[float]]:
    """The rows, if they have the right shape. A flat list came as one column."""
    lengths = {len(row) for row in rows}
    if len(spec.states) == 1 and lengths == {1} and len(rows) == len(columns):
        return [[row[0] for row in rows]]
    if len(rows) == len(spec.states) and lengths == {len(columns)}:
        return rows
    if len(lengths) > 1:
        found = f"its rows have from {min(lengths)} to {max(lengths)} numbers"
    else:
        found = f"it is {len(rows)} by {max(lengths, default=0)}"
    is_transposed = len(rows) == len(columns) and lengths == {len(spec.states)}
    mend = "Transpose it." if is_transposed else "Write it as a list of rows."
    raise InputError(f"{where} should be {_shape(spec, columns, kind)}, but {found}. {mend}")


def input_delays(spec: Spec, source: str) -> list:
    """The delay of each input: a time if the plant is continuous, and otherwise whole steps."""
    system = spec.state_space
    assert system is not None
    where = f"{source}: state_space.input_delay"
    given = system.input_delay
    delays = given if isinstance(given, list) else [given] * len(spec.inputs)
    if len(delays) != len(spec.inputs):
        raise InputError(
            f"{where} has {len(delays)} number(s). Give one for all the inputs, or one for each "
            f"of {', '.join(spec.inputs)}."
        )
    for delay in delays:
        steps = delay / spec.sample_time if system.continuous else delay
        if round(steps, 9) > MAX_DELAY:
            raise InputError(
                f"{where}: a delay of {steps:.4g} steps is past the limit of {MAX_DELAY}. Use a "
                "longer sample_time."
            )
        if not system.continuous and delay != int(delay):
            raise InputError(
                f"{where}: {delay:g} is no whole number of steps. Only with continuous = true is "
                "it a time."
            )
    return [delay or 0 for delay in delays] if system.continuous else list(map(int, delays))
