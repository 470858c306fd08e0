"""Rewrites the operations of the expression language as the few that a tape has."""

from __future__ import annotations

import math
from typing import NamedTuple

from kmpc_opt.expressions.graph import Expression
from kmpc_opt.runtime import operations as op
from kmpc_opt.runtime.rounding import CANCELLATION

Form = dict[int, float]
"""A weighted sum of places of the tape. The place ``_CONSTANT`` holds the number 1."""

_CONSTANT = -1
ONE: Form = {_CONSTANT: 1.0}
_LONG = 8
"""A sum of more terms gets a node, so that it is not written out again in the sums that read it."""
_OWN_NODE = {
    "exp": op.EXP,
    "log": op.LOG,
    "sin": op.SIN,
    "tan": op.TAN,
    "sinh": op.SINH,
    "cosh": op.COSH,
    "tanh": op.TANH,
    "asin": op.ASIN,
    "atan": op.ATAN,
    "abs": op.ABS,
    "sign": op.SIGN,
    "floor": op.FLOOR,
}


class Node(NamedTuple):
    operation: int
    constant: float
    arguments: tuple[tuple[int, float], ...]
    """Each is a place, with its weight in a sum, or else with its typical size."""


def mix(*parts: tuple[Form, float]) -> Form:
    """The sum of these forms, each times its factor."""
    form: Form = {}
    for part, factor in parts:
        for place, weight in part.items():
            form[place] = form.get(place, 0.0) + float(factor) * weight
    # A set-point on a kink must stay exactly on it, or rounding would choose the slope there.
    constants = sum(abs(float(factor) * part.get(_CONSTANT, 0.0)) for part, factor in parts)
    if abs(form.get(_CONSTANT, 0.0)) < CANCELLATION * constants:
        form.pop(_CONSTANT)
    return {place: weight for place, weight in form.items() if weight}


def _number(form: Form) -> float | None:
    """Its value, if it is a constant."""
    return form.get(_CONSTANT, 0.0) if form.keys() <= {_CONSTANT} else None


def _wrapped_angle(formulas: Expression, kind: str, parts: list[int]) -> tuple[int, float] | None:
    """The step a and the period, if this step is atan2(sin a, cos a) or atan(tan a).

    Those only take whole periods off a. Node by node, their remainders would add up, not cancel.
    """
    inner = [formulas.steps[part] for part in parts]
    angle = inner[0][1]
    if kind == "atan2" and inner == [("sin", angle), ("cos", angle)]:
        return angle, 2 * math.pi
    if kind == "atan" and inner == [("tan", angle)]:
        return angle, math.pi
    return None


def _sum_node(form: Form) -> Node:
    arguments = tuple(sorted(item for item in form.items() if item[0] != _CONSTANT))
    return Node(op.SUM, form.get(_CONSTANT, 0.0), arguments)


class Nodes:
    """Collects a tape's nodes. Sums stay forms for as long as they can, and no node comes twice."""

    def __init__(self, channels: int) -> None:
        self.nodes: list[Node] = []
        self.channels = channels
        self._places: dict[Node, int] = {}
        self._typical = 1.0

    def read(
        self, formulas: Expression, signals: dict[tuple[str, float], Form], sizes: list[float]
    ) -> list[Form]:
        """The form of each formula, given that of each signal and each step's typical size."""
        forms: list[Form] = []
        for kind, *parts in formulas.steps:
            if kind == "signal":
                forms.append(signals[parts[0], parts[1]])
            elif kind == "number":
                forms.append(mix((ONE, parts[0])))
            elif wrap := _wrapped_angle(formulas, kind, parts):
                angle, period = wrap
                turns = self._unary("floor", mix((forms[angle], 1 / period), (ONE, 0.5)))
                forms.append(mix((forms[angle], 1), (turns, -period)))
            else:
                sized = parts[:1] if kind == "pow" else parts
                self._typical = max(sizes[part] for part in sized) or 1.0
                apply = self._unary if len(parts) == 1 else self._binary
                form = apply(kind, *(forms[part] for part in parts))
                forms.append(form if len(form) <= _LONG else {self._place(form): 1.0})
        return [forms[result] for result in formulas.results]

    def add_flow(self, states: int, channels: list[int]) -> list[Form]:
        """The form of each state after a step of a differential equation that reads these channels.

        The integrator expects its nodes to be the first.
        """
        assert not self.nodes
        arguments = tuple((channel, 1.0) for channel in channels)
        return [{self._once(Node(op.FLOW, i, arguments)): 1.0} for i in range(states)]

    def add_row(self, form: Form) -> None:
        self.nodes.append(_sum_node(form))

    def under_roots(self) -> list[bool]:
        """Marks the nodes that some root depends on."""
        marked = [False] * len(self.nodes)
        for i, node in reversed(list(enumerate(self.nodes))):
            if marked[i] or node.operation == op.ROOT:
                for place, _ in node.arguments:
                    if place >= self.channels:
                        marked[place - self.channels] = True
        return marked

    def places_read(self) -> list[list[int]]:
        """For each node, the channels and the nonlinear nodes that it depends on, in order."""
        reads: list[list[int]] = []
        for own, node in enumerate(self.nodes, start=self.channels):
            found = set() if node.operation == op.SUM else {own}
            for place, _ in node.arguments:
                found.update(reads[place - self.channels] if place >= self.channels else [place])
            reads.append(sorted(found))
        return reads

    def _unary(self, kind: str, a: Form) -> Form:
        if kind in _OWN_NODE:
            return self._node(_OWN_NODE[kind], a)
        if kind == "sqrt":
            return self._power(a, 0.5)
        if kind == "cos":
            return self._unary("sin", mix((a, 1), (ONE, math.pi / 2)))
        if kind == "acos":
            return mix((ONE, math.pi / 2), (self._unary("asin", a), -1))
        if kind == "ceil":
            return mix((self._unary("floor", mix((a, -1))), -1))
        if kind in ("log10", "log2"):
            return mix((self._unary("log", a), 1 / math.log(int(kind.removeprefix("log")))))
        assert kind == "neg"
        return mix((a, -1))

    def _binary(self, kind: str, a: Form, b: Form) -> Form:
        first, second = _number(a), _number(b)
        if kind in ("add", "sub"):
            return mix((a, 1), (b, 1 if kind == "add" else -1))
        if kind == "mul" and second is not None:
            return mix((a, second))
        if kind == "mul":
            return self._node(op.PRODUCT, a, b) if first is None else mix((b, first))
        if kind == "div":
            return mix((a, 1 / second)) if second else self._node(op.QUOTIENT, a, b)
        if kind == "pow" and second is not None:
            return self._power(a, second)
        if kind == "pow":
            logarithm = (
                {_CONSTANT: math.log(first)} if first and first > 0 else self._unary("log", a)
            )
            return self._unary("exp", self._binary("mul", b, logarithm))
        if kind == "mod":
            whole = self._unary("floor", self._binary("div", a, b))
            return self._binary("sub", a, self._binary("mul", b, whole))
        if kind in ("min", "max"):
            sign = 1 if kind == "max" else -1
            return mix((self._node(op.MAX, mix((a, sign)), mix((b, sign))), sign))
        return self._node({"hypot": op.HYPOT, "atan2": op.ATAN2}[kind], a, b)

    def _power(self, a: Form, power: float) -> Form:
        if power in (0, 1):
            return a if power else ONE
        return self._node(op.POWER if power == round(power) else op.ROOT, a, constant=power)

    def _node(self, operation: int, *arguments: Form, constant: float = 0.0) -> Form:
        places = [self._place(argument) for argument in arguments]
        if operation in (op.PRODUCT, op.MAX):
            places.sort()  # So a·b and b·a are one node.
        place = self._once(Node(operation, constant, tuple((place, 1.0) for place in places)))
        if operation in (op.ROOT, op.LOG, op.SIGN, op.ABS, op.MAX, op.ATAN2):
            # These have a pole, a jump or a kink, and their arguments carry the user's units.
            sized = Node(operation, constant, tuple((read, self._typical) for read in places))
            self.nodes[place - self.channels] = sized
        return {place: 1.0}

    def _place(self, form: Form) -> int:
        """The place that holds the form's value."""
        if list(form.values()) == [1.0] and _CONSTANT not in form:
            return next(iter(form))
        return self._once(_sum_node(form))

    def _once(self, node: Node) -> int:
        if node not in self._places:
            self._places[node] = self.channels + len(self.nodes)
            self.nodes.append(node)
        return self._places[node]
