"""Turns formulas in the user's units into ``Terms`` on scaled signals."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.time_terms import Clock, split_time
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.runtime import tape as op
from kmpc_opt.runtime.tape import Terms

Form = dict[int, float]
"""A weighted sum of places of v. The place ``_ONE`` holds the number 1."""

_ONE = -1
_LONG = 8
"""A sum of more terms is not written out again in the sums that read it."""
_PLAIN = {
    name: getattr(op, name.upper())
    for name in ("exp", "log", "sin", "tan", "sinh", "cosh", "tanh", "asin", "atan")
} | {"abs": op.ABS, "sign": op.SIGN, "floor": op.FLOOR}


@dataclass(frozen=True, eq=False)
class Lowered:
    """``slots`` holds the (signal, steps ago) of each entry of ξ, and then of each input."""

    terms: Terms
    slots: list[tuple[int, int]]
    clock: Clock

    @cached_property
    def curved(self) -> np.ndarray:
        """Which channels some nonlinear node reads."""
        t = self.terms
        nodes = np.repeat(t.operation, np.diff(t.first))
        return np.isin(np.arange(t.channels), t.reads[nodes != op.SUM])

    @cached_property
    def bends(self) -> dict[tuple[int, ...], list[int]]:
        """The rows whose several nonlinear nodes read one or two channels, by those channels.

        A row with a node that is kept apart is left out.
        """
        t = self.terms
        found: dict[tuple[int, ...], list[int]] = {}
        reads = np.split(t.reads, t.first[1:-1])
        for r, own in enumerate(reads[-t.rows :]):
            nodes = own[own >= t.channels]
            bent = {int(c) for node in nodes for c in reads[node - t.channels] if c < t.channels}
            if len(nodes) > 1 and 0 < len(bent) <= 2 and (t.column[nodes] < 0).all():
                found.setdefault(tuple(sorted(bent)), []).append(r)
        return found

    @property
    def kinked(self) -> bool:
        """Whether a slope can be zero on a whole stretch, and so mislead a search."""
        return bool(np.isin(self.terms.operation, (op.MAX, op.SIGN, op.FLOOR)).any())


def lower(
    formulas: Expression, frame: Frame, centre: Array, unit: Array, inferred: tuple[str, ...] = ()
) -> Lowered:
    """Row i of the terms is (formula i - centre[i]) / unit[i]. See ``Plant`` for ``inferred``."""
    formulas, clock = split_time(formulas)
    names = frame.names + frame.disturbances
    centres = np.r_[frame.centre, 0 * frame.disturbance_unit]
    units = np.r_[frame.unit, frame.disturbance_unit]
    depth = dict.fromkeys(names, 0)
    for name, lag in formulas.uses:
        if name in depth:
            depth[name] = max(depth[name], lag)
    now = [(i, 0) for i in range(len(frame.names))]
    older = [(i, lag + 1) for i, name in enumerate(names) for lag in range(depth[name])]
    older.sort(key=lambda slot: slot[0] >= len(now) and names[slot[0]] not in inferred)
    slots = now[: frame.n] + older + now[frame.n :]
    given = [*slots, *((i, 0) for i in range(len(now), len(names)))]
    place = {slot: s for s, slot in enumerate(given)}

    channels = [
        *(((names[i], lag), centres[i], units[i]) for i, lag in given),
        *((("k", j), *part) for j, part in enumerate(zip(clock.centre, clock.unit, strict=True))),
    ]
    signals = {
        key: _mix(({s: 1.0}, size), ({_ONE: 1.0}, at)) for s, (key, at, size) in enumerate(channels)
    }
    nodes = _Nodes(len(channels))
    rows = nodes.read(formulas, signals)
    for row, at, size in zip(rows, centre, unit, strict=True):
        nodes.add_sum(_mix((row, 1 / size), ({_ONE: 1.0}, -at / size)))
    size = len(slots) - frame.m
    source = [place[i, max(lag - 1, 0)] for i, lag in slots[:size]]
    own = size - sum(depth[name] for name in frame.disturbances)
    sizes = size, own, own + sum(depth[name] for name in inferred), len(channels), len(rows)
    head = frame.n, frame.m, *sizes, np.array(source, dtype=np.int64)
    arrays: Any = nodes.arrays()
    apart = _apart(arrays[-2], arrays[-1], len(rows), len(slots), len(channels))
    column = np.full(len(channels) + len(arrays[0]), -1, dtype=np.int64)
    column[apart] = np.arange(len(apart))
    return Lowered(Terms._make((*head, *arrays, apart, column)), slots, clock)


def _apart(
    first: np.ndarray, reads: np.ndarray, rows: int, slots: int, channels: int
) -> np.ndarray:
    """The uncertain signals, and a few of the nodes that feed several rows.

    Each costs a generator at every stage. Those that read a disturbance go first, since their
    error does not fade with the tube's width as fast as that of the others.
    """
    shared = np.flatnonzero(np.bincount(reads[first[-rows - 1] :], minlength=1) > 1)
    nodes = shared[shared >= channels]
    own = (reads[first[i] : first[i + 1]] for i in nodes - channels)
    calm = [not ((read >= slots) & (read < channels)).any() for read in own]
    chosen = nodes[np.argsort(calm, kind="stable")[: 2 * rows + 4]]
    return np.r_[slots:channels, chosen].astype(np.int64)


def _mix(*parts: tuple[Form, float]) -> Form:
    form: Form = {}
    for part, factor in parts:
        for place, weight in part.items():
            form[place] = form.get(place, 0.0) + float(factor) * weight
    return {place: weight for place, weight in form.items() if weight}


def _number(form: Form) -> float | None:
    return form.get(_ONE, 0.0) if form.keys() <= {_ONE} else None


class _Nodes:
    def __init__(self, channels: int) -> None:
        self._channels = channels
        self._nodes: list[tuple[int, float, tuple[tuple[int, float], ...]]] = []
        self._known: dict[object, int] = {}

    def read(self, formulas: Expression, signals: dict[tuple[str, int], Form]) -> list[Form]:
        forms: list[Form] = []
        for kind, *parts in formulas.steps:
            if kind == "signal":
                forms.append(signals[parts[0], parts[1]])
            elif kind == "number":
                forms.append(_mix(({_ONE: 1.0}, parts[0])))
            else:
                form = self._apply(kind, *(forms[part] for part in parts))
                forms.append(form if len(form) <= _LONG else {self._place(form): 1.0})
        return [forms[result] for result in formulas.results]

    def add_sum(self, form: Form) -> int:
        self._nodes.append(self._sum(form))
        return self._channels + len(self._nodes) - 1

    def arrays(self) -> tuple[np.ndarray, ...]:
        """The fields of ``Terms`` from ``operation`` on."""
        operations, constants, edges = zip(*self._nodes, strict=True)
        reads: list[list[int]] = []
        for i, own in enumerate(edges):
            found = {self._channels + i} if operations[i] != op.SUM else set()
            for place, _ in own:
                found.update(reads[place - self._channels] if place >= self._channels else [place])
            reads.append(sorted(found))
        return (
            np.array(operations, dtype=np.int64),
            np.array(constants, dtype=float),
            np.cumsum([0, *map(len, edges)], dtype=np.int64),
            np.array([place for own in edges for place, _ in own], dtype=np.int64),
            np.array([weight for own in edges for _, weight in own], dtype=float),
            np.cumsum([0, *map(len, reads)], dtype=np.int64),
            np.array([place for own in reads for place in own], dtype=np.int64),
        )

    def _apply(self, kind: str, a: Form, b: Form | None = None) -> Form:
        """An operation of the expression language, from the few that the terms have."""
        apply = self._apply
        one = {_ONE: 1.0}
        if b is None:
            if kind in _PLAIN:
                return self._node(_PLAIN[kind], a)
            if kind == "sqrt":
                return self._power(a, 0.5)
            if kind == "cos":
                return apply("sin", _mix((a, 1), (one, math.pi / 2)))
            if kind == "acos":
                return _mix((one, math.pi / 2), (apply("asin", a), -1))
            if kind == "ceil":
                return _mix((apply("floor", _mix((a, -1))), -1))
            if kind in ("log10", "log2"):
                return _mix((apply("log", a), 1 / math.log(int(kind[3:]))))
            return _mix((a, {"neg": -1}[kind]))
        first, second = _number(a), _number(b)
        if kind in ("add", "sub"):
            return _mix((a, 1), (b, 1 if kind == "add" else -1))
        if kind == "mul" and first is not None and second is None:
            return apply(kind, b, a)
        if kind == "mul":
            return self._node(op.PRODUCT, a, b) if second is None else _mix((a, second))
        if kind == "div":
            return _mix((a, 1 / second)) if second else self._node(op.QUOTIENT, a, b)
        if kind == "pow" and second is not None:
            return self._power(a, second)
        if kind == "pow":
            base = {_ONE: math.log(first)} if first and first > 0 else apply("log", a)
            return apply("exp", apply("mul", b, base))
        if kind == "mod":
            return apply("sub", a, apply("mul", b, apply("floor", apply("div", a, b))))
        if kind in ("min", "max"):
            sign = 1 if kind == "max" else -1
            return _mix((self._node(op.MAX, _mix((a, sign)), _mix((b, sign))), sign))
        length = self._power(apply("add", self._power(a, 2), self._power(b, 2)), 0.5)
        if kind == "hypot":
            return length
        assert kind == "atan2"
        return _mix((apply("atan", apply("div", a, apply("add", length, b))), 2))

    def _power(self, a: Form, power: float) -> Form:
        if power in (0, 1):
            return a if power else {_ONE: 1.0}
        return self._node(op.POWER if power == round(power) else op.ROOT, a, constant=power)

    def _node(self, operation: int, *arguments: Form, constant: float = 0.0) -> Form:
        places = [self._place(argument) for argument in arguments]
        edges = tuple(
            (place, 0.0) for place in (places if operation == op.QUOTIENT else sorted(places))
        )
        return {self._once((operation, constant, edges)): 1.0}

    def _place(self, form: Form) -> int:
        if list(form.values()) == [1.0] and _ONE not in form:
            return next(iter(form))
        return self._once(self._sum(form))

    def _sum(self, form: Form) -> tuple[int, float, tuple[tuple[int, float], ...]]:
        edges = tuple(sorted(item for item in form.items() if item[0] != _ONE))
        return op.SUM, form.get(_ONE, 0.0), edges

    def _once(self, node: tuple[int, float, tuple[tuple[int, float], ...]]) -> int:
        if node not in self._known:
            self._known[node] = self._channels + len(self._nodes)
            self._nodes.append(node)
        return self._known[node]
