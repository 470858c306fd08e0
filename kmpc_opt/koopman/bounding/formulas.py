"""A model's residuals as formulas, each cut into parts that share no variable."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial, reduce

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import Boxes, enclose
from kmpc_opt.koopman.bounding.expansion import Expander
from kmpc_opt.koopman.bounding.periodic import STEP, without_periods
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED

Key = tuple[str, int]

_NEGLIGIBLE = 1e-10
"""A term that stays below this scaled size is added to the bound, and not searched."""
_UNSEEN = "\nunseen"
"""The variables for what a true step adds to its equations. No signal can have this name."""


@dataclass(frozen=True, eq=False)
class Domain:
    """The variables and their ends. The first are the channels of ``Samples.z``, unscaled."""

    keys: tuple[Key, ...]
    low: Array
    high: Array
    centre: Array
    unit: Array

    def scaled(self, points: Array) -> Array:
        return (points[..., : len(self.unit)] - self.centre) / self.unit


@dataclass(frozen=True, eq=False)
class Part:
    """Terms of a residual that read only the variables ``columns``, and share none with others."""

    formula: Expression
    columns: list[int]


@dataclass(frozen=True, eq=False)
class Row:
    """constant + weights · variables + the parts, give or take ``error``."""

    domain: Domain
    constant: float
    weights: Array
    parts: tuple[Part, ...]
    error: float

    def __call__(self, point: Array) -> float:
        values = dict(zip(self.domain.keys, point, strict=True))
        parts = sum(part.formula.evaluate(values) for part in self.parts)
        return float(self.constant + self.weights @ point + parts)


class Residuals:
    """``rows[i]`` lists the formulas behind column i of ``KoopmanModel.residuals``.

    A plant that may grow without bound in k is taken only over the steps that were sampled, and
    ``every_step`` is then false. Each next state may be off its equation by ``unseen``.
    """

    def __init__(self, model: KoopmanModel, equations: Expression, unseen: Array) -> None:
        frame = model.frame
        self._model = model
        boxes = {(frame.names[i], lag): tuple(frame.admissible[i]) for i, lag in model.channels}
        for name, ends in zip(frame.disturbances, frame.disturbance_ends, strict=True):
            boxes[name, 0] = tuple(ends)
        graph = Graph()
        rows = graph.include(equations)
        for i in np.flatnonzero(unseen).tolist():
            boxes[_UNSEEN, i] = -unseen[i], unseen[i]
            rows[i] = graph.apply("add", rows[i], graph.signal(_UNSEEN, i))
        equations = graph.expression(rows)
        steady, stand_ins = without_periods(equations)
        early = equations, boxes | {STEP: (0.0, STEPS_SAMPLED - 1.0)}
        late = steady, boxes | stand_ins | {STEP: (float(STEPS_SAMPLED), np.inf)}
        self.every_step = STEP not in steady.uses or bool(np.isfinite(enclose(*late)).all())
        # While a transient lasts, it and the periodic terms must be taken at the same k.
        self._cases = [early] * (STEP in steady.uses) + [late] * self.every_step

    @cached_property
    def rows(self) -> list[tuple[Row, ...]]:
        cases = [_Splitter(self._model, boxes).rows(equations) for equations, boxes in self._cases]
        return [sum(column, ()) for column in zip(*cases, strict=True)]


class _Splitter:
    """Writes each residual over these boxes as a ``Row``."""

    def __init__(self, model: KoopmanModel, boxes: Boxes) -> None:
        frame = model.frame
        signals = [signal for signal, _ in model.channels]
        low, high = np.array(list(boxes.values()), dtype=float).T
        self.domain = Domain(tuple(boxes), low, high, frame.centre[signals], frame.unit[signals])
        self._model = model
        self._boxes = boxes
        self._graph = Graph()
        self._expander = Expander(self._graph)
        self._terms: dict[int, tuple[set[int], float]] = {}

    def rows(self, equations: Expression) -> list[tuple[Row, ...]]:
        columns = _residuals(self._graph, self._model, equations)
        return [tuple(map(self._row, column)) for column in columns]

    def _measure(self, places: Iterable[int]) -> None:
        """Note the variables that each step reads, and a bound on its magnitude.

        The terms of a long formula share most of their steps, so all are enclosed in one pass.
        """
        new = [place for place in places if place not in self._terms]
        formulas = self._graph.expression(new)
        reads: list[set[int]] = []
        for kind, *parts in formulas.steps:
            if kind == "signal":
                reads.append({self.domain.keys.index(tuple(parts))})
            else:
                reads.append(set().union(*(reads[part] for part in parts if kind not in LEAVES)))
        ranges = enclose(formulas, self._boxes)
        for place, result, ends in zip(new, formulas.results, ranges, strict=True):
            self._terms[place] = reads[result], float(np.abs(ends).max())

    def _bulk(self, form: dict[int, float]) -> float:
        """The magnitudes of the nonlinear terms, added up."""
        terms = [term for term in form if self._graph.steps[term][0] not in LEAVES]
        return sum(abs(form[term]) * min(self._terms[term][1], 1e100) for term in terms)

    def _row(self, place: int) -> Row:
        graph = self._graph
        form = self._graph.linear(place)
        # Multiplying out loosens an enclosure, unless terms cancel.
        expanded = self._expander.linear(form)
        self._measure(form | expanded)
        form = dict(expanded if self._bulk(expanded) < self._bulk(form) / 2 else form)
        constant = form.pop(graph.one, 0.0)
        error = 0.0
        groups: list[tuple[set[int], list[int]]] = []
        for term, weight in form.items():
            columns, size = self._terms[term]
            if abs(weight) * size < _NEGLIGIBLE:  # what rounding leaves of a term that cancels
                error += abs(weight) * size
                continue
            joined = [group for group in groups if group[0] & columns]
            groups = [group for group in groups if not group[0] & columns]
            terms = [*(other for group in joined for other in group[1]), term]
            groups.append((columns.union(*(group[0] for group in joined)), terms))
        weights = np.zeros(len(self.domain.keys))
        parts = []
        for columns, terms in groups:
            if len(terms) == 1 and graph.steps[terms[0]][0] == "signal":
                weights[min(columns)] = form[terms[0]]
            else:
                total = graph.total((term, form[term]) for term in terms)
                parts.append(Part(graph.expression([total]), sorted(columns)))
        return Row(self.domain, constant, weights, tuple(parts), error)


def _residuals(graph: Graph, model: KoopmanModel, equations: Expression) -> list[list[int]]:
    """w for each row of the lifted state, and then v at the next state and at the present one."""
    frame = model.frame
    system = model.system
    scaled = partial(_scaled, graph, frame)
    following = [graph.total(graph.linear(place).items()) for place in graph.include(equations)]
    states = [[graph.signal(name, lag) for name in frame.states] for lag in system.state_lags]
    ahead = _lifted(graph, model.lifting, following, inside=False)
    lifted = [_lifted(graph, model.lifting, x, inside=True) for x in states]
    read = [place for s in lifted for place in s]
    for lag in system.input_lags:
        read += [scaled(graph.signal(u, lag), frame.n + i) for i, u in enumerate(frame.inputs)]
    read += [graph.signal(name) for name in frame.disturbances]
    theta = np.hstack([*system.A, *system.B, model.D / frame.disturbance_unit])
    w = [
        [graph.total([(s, 1.0), *zip(read, -row, strict=True)])]
        for s, row in zip(ahead, theta, strict=True)
    ]
    pairs = (following, ahead), (states[0], lifted[0])
    v = [[graph.apply("sub", scaled(x[i], i), s[i]) for x, s in pairs] for i in range(frame.n)]
    return w + v


def _scaled(graph: Graph, frame: Frame, place: int, signal: int) -> int:
    unit = frame.unit[signal]
    return graph.total([(place, 1 / unit), (graph.one, -frame.centre[signal] / unit)])


def _lifted(graph: Graph, lifting: Lifting, x: list[int], inside: bool) -> list[int]:
    """s at the state x. If that lies ``inside`` the region, no observable need clip it."""
    observables = lifting.observables
    frame = observables.frame
    spec = observables.problem.spec.lifting

    def read(clips: bool, name: str, _: int) -> int:
        i = frame.states.index(name)
        low, high = map(graph.number, frame.admissible[i])
        return graph.apply("min", graph.apply("max", x[i], low), high) if clips else x[i]

    def raised(place: int, power: float) -> int:
        return place if power == 1 else graph.apply("pow", place, graph.number(power))

    psi = list(x) if spec.include_state else []
    for i, expression in enumerate(observables.problem.observables):
        psi += graph.include(expression, partial(read, i in observables.clipped and not inside))
    scaled = [_scaled(graph, frame, place, i) for i, place in enumerate(x)]
    for powers in observables.exponents:
        factors = [raised(place, p) for place, p in zip(scaled, powers, strict=True) if p]
        psi.append(reduce(partial(graph.apply, "mul"), factors))
    for centre in observables.centres:
        pairs = zip(scaled, map(graph.number, centre), strict=True)
        squares = [raised(graph.apply("sub", *pair), 2) for pair in pairs]
        psi.append(graph.apply("exp", graph.total((s, -(spec.rbf_width**-2)) for s in squares)))
    return [
        graph.total([*zip(psi, row, strict=True), (graph.one, -row @ lifting.origin)])
        for row in lifting.basis
    ]
