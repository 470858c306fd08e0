"""``[transfer]`` as exact difference equations in the outputs and the held signals."""

from __future__ import annotations

import functools
import math
from dataclasses import replace

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.problem.continuous import rational
from kmpc_opt.problem.continuous.holding import Output, held_poles, sampled
from kmpc_opt.problem.continuous.intersample import Intersample
from kmpc_opt.problem.continuous.rational import CONSTANT
from kmpc_opt.problem.entries import formulas_of
from kmpc_opt.problem.plant import Lump, Plant, from_formulas
from kmpc_opt.problem.schema import Spec
from kmpc_opt.size_limits import MAX_DELAY

_LONGEST_RESPONSE = 1_000_000


def from_transfer(spec: Spec, source: str) -> Plant:
    graph = Graph()
    rows = []
    signals = [*spec.signals, CONSTANT]
    n = len(spec.states)
    disturbances = list(spec.disturbances)
    echoes = np.zeros((MAX_DELAY, n, len(disturbances)))
    balance = np.zeros((n, len(signals)))
    hidden = {name for name, item in spec.disturbances.items() if not item.bound}
    outputs = []
    for i, (name, formula) in enumerate(formulas_of(spec, "transfer", source).items()):
        where = f"{source}: transfer.{name}"
        for other in (other for other in spec.states if (other, 0) in formula.uses):
            raise InputError(
                f"{where}: it reads the output {other}. Write it in the inputs alone, or use "
                "[dynamics]."
            )
        output = sampled(formula, spec.sample_time, where)
        outputs.append(output)
        read = output.signals & set(disturbances)
        if len(read) > 1 or read & output.shaped or not output.forgets or _is_noisy(spec):
            hidden |= read
        balance[i] = [output.gain(signal) for signal in signals]
        balance[i, i] = -1.0 if output.denominator[0] else 0.0
        terms = [(graph.signal(name, j), -c) for j, c in enumerate(output.a[1:])]
        for (signal, lag), weight in output.b.items():
            if lag and signal in disturbances:
                echoes[lag - 1, i, disturbances.index(signal)] = weight
            else:
                place = graph.one if signal == CONSTANT else graph.signal(signal, lag)
                terms.append((place, weight))
        rows.append(graph.total(terms))
    depth = np.flatnonzero(echoes.any(axis=(1, 2))).max(initial=-1) + 1
    lumps = (_lump(spec, i, output) for i, output in enumerate(outputs) if output.signals & hidden)
    return replace(
        from_formulas(spec, graph.expression(rows)),
        echoes=echoes[:depth] if depth else None,
        inferred=tuple(name for name in disturbances if name not in hidden),
        lumps=tuple(filter(None, lumps)),
        balance=balance,
        path=functools.partial(Intersample, outputs, [*spec.inputs, *disturbances]),
    )


def _is_noisy(spec: Spec) -> bool:
    """Noise on any output blurs the inputs before the start, and so every output's prediction."""
    return any(state.noise for state in spec.states.values())


def _lump(spec: Spec, i: int, output: Output) -> Lump | None:
    """The lump is what drives the disturbances' own poles, which feedback can then counter. Where
    that bound would be far too wide, it is what they add to the output.
    """
    items = spec.disturbances
    read = output.signals & items.keys()
    if _is_noisy(spec) or not output.forgets or any(items[name].measured for name in read):
        return None
    if len(output.a) <= 2 and read & output.shaped:  # Its lags are few, and feedback helps.
        return None
    own = Output({key: ratio for key, ratio in output.paths.items() if key[0] in read})
    slowest = float(np.abs(own.poles).max(initial=0.5))
    count = math.ceil((40 + 3 * len(own.a)) / (1 - slowest))
    if count > _LONGEST_RESPONSE:
        return None
    from scipy.signal import lfilter  # slow to import

    b = np.zeros((len(items), MAX_DELAY + 1))
    for (name, lag), weight in own.b.items():
        b[list(items).index(name), lag] = weight * items[name].bound
    pulse = np.eye(1, count + MAX_DELAY)[0]
    driving = np.abs(b).sum(axis=1)
    added = np.array([np.abs(lfilter(row, own.a, pulse)).sum() for row in b]) * (1 + 1e-6)
    if not added.any():
        return None
    if driving.sum() * np.abs(lfilter([1.0], own.a, pulse)).sum() > 2 * added.sum():
        return Lump(i, output.a * added.sum(), added / added.sum())
    rest = held_poles(rational.quotient(output.denominator, own.denominator))
    weights = np.atleast_1d(np.poly(rest)).real
    return Lump(i, weights * driving.sum(), driving / driving.sum())
