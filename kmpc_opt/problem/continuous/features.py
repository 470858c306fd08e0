"""Finds by intervals where the rates change sharply, however small a part of the region that is.

Each nonlinear operation is searched by itself, and so is its slope. Where a formula is gentle,
halving a box halves its range on that box. About a sharp feature, the range stays as it was.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.derivatives import PARTIALS, substituted
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.problem.rates import TIME, Rates

_PLAIN = (*LEAVES, "neg", "add", "sub", "mul")
"""These make no feature of their own."""
_BOXES = 16
"""The boxes that are followed. Several features of one formula, or parts of one, each get some."""
_MOST_HALVINGS = 40
"""Of each signal's range. A jump is then placed to the last digits."""
_GENTLE = 0.6
"""A range that halving shrinks to this share, twice in a row, is that of a gentle formula."""
_NARROW = 6
"""A feature counts from this many halvings on. Runs from anywhere meet a wider one."""


@dataclass(frozen=True, eq=False)
class Feature:
    """Boxes of one ``size`` that hold it. ``centres`` has a row for each, and a column a signal."""

    names: tuple[str, ...]
    centres: Array
    size: Array


def sharp_features(rates: Rates, latest: float) -> list[Feature]:
    """Those within the region, and up to the ``latest`` step. One in t alone is not sought."""
    graph = Graph()
    ranges = dict(zip(rates.names, rates.ends, strict=True)) | {TIME[0]: (0.0, latest)}
    places = graph.needed(graph.include(rates.formulas))
    probes = dict.fromkeys(probe for place in places for probe in _probes(graph, place))
    formulas = (graph.expression([probe]) for probe in probes)
    with np.errstate(all="ignore"):
        found = [_sharpest(formula, ranges) for formula in formulas if formula.uses - {TIME}]
    return [feature for feature in found if feature is not None]


def _probes(graph: Graph, place: int) -> Iterator[int]:
    """The step and its slopes. At a kink, a sign stands for the slope."""
    kind, *parts = graph.steps[place]
    if kind in _PLAIN or place not in graph.linear(place):
        return
    yield place
    if kind in PARTIALS:
        known = {"a": parts[0], "b": parts[-1], "f": place}
        for part, partial in zip(parts, PARTIALS[kind], strict=True):
            if graph.value(part) is None:
                yield substituted(graph, partial, known)
    else:
        yield graph.apply("sign", parts[0] if kind == "abs" else graph.apply("sub", *parts))


def _sharpest(formula: Expression, ranges: dict[str, tuple[float, float]]) -> Feature | None:
    """Halve along each signal in turn, and keep the boxes on which the formula ranges most."""
    rng = np.random.default_rng(0)
    keys = sorted(formula.uses)
    low, high = np.array([ranges[name] for name, _ in keys], dtype=float).T
    corners = low[None]
    size = high - low
    widest = [np.inf, np.inf]
    for _ in range(_MOST_HALVINGS):
        for along in np.eye(len(keys)):
            size = size * (1 - along / 2)
            corners = rng.permutation(np.vstack([corners, corners + along * size]))
            boxes = zip(corners.T, np.minimum(corners + size, high).T, strict=True)
            [(least, most)] = enclose(formula, dict(zip(keys, boxes, strict=True)))
            widths = np.nan_to_num(most - least, nan=np.inf, posinf=np.inf)
            corners = corners[np.argsort(-widths, kind="stable")[:_BOXES]]
        earlier, last = widest[-2:]
        widest.append(widths.max())
        if widest[-1] <= _GENTLE * last <= _GENTLE**2 * earlier < np.inf:
            break
    if len(widest) - 2 < _NARROW:
        return None
    sharp = np.sort(widths)[::-1][:_BOXES] >= widths.max() / 2
    return Feature(tuple(name for name, _ in keys), corners[sharp] + size / 2, size)
