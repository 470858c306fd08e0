"""Turns formulas in the user's units into a tape on scaled signals."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.assembly import Scalings, add_formulas, tape_of, whole
from kmpc_opt.controllers.relift.model.differential import Differential
from kmpc_opt.controllers.relift.model.nodes import Nodes
from kmpc_opt.controllers.relift.model.time_terms import TimeTerms, split_time
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.runtime import operations
from kmpc_opt.runtime.flow import Equations
from kmpc_opt.runtime.model import Integrator, expand
from kmpc_opt.runtime.tape import Tape, jacobian, new_stage, places_read
from kmpc_opt.runtime.tuning import TUNING


@dataclass(frozen=True, eq=False)
class Lowered:
    """``slots`` holds the (signal, steps ago) of each slot of ξ, and then of each input.

    The signals are numbered in this order: the states, the inputs, the disturbances, the terms in
    k, and the bends of the delayed states of a differential equation.
    """

    tape: Tape
    slots: list[tuple[int, int]]
    time_terms: TimeTerms
    equations: Equations | None = None
    """The differential equation, if the tape's first nodes are its flow."""

    @property
    def bends(self) -> int:
        """How many of the signals are bends."""
        return 0 if self.equations is None else len(self.equations.remembered)

    @cached_property
    def curved(self) -> np.ndarray:
        """Marks the channels that some nonlinear node reads."""
        tape = self.tape
        readers = np.repeat(tape.operation, np.diff(tape.gradient_start))
        return np.isin(np.arange(tape.channels), tape.gradient_place[readers != operations.SUM])

    @cached_property
    def bent_rows(self) -> dict[tuple[int, ...], list[int]]:
        """The rows whose several nonlinear nodes read only a few channels, by those channels.

        Their remainder can be bounded on a grid. A row that reads a shared node is left out.
        """
        tape = self.tape
        reads = places_read(tape)
        found: dict[tuple[int, ...], list[int]] = {}
        for row, places in enumerate(reads[-tape.rows :]):
            nodes = places[places >= tape.channels]
            read = {int(place) for node in nodes for place in reads[node - tape.channels]}
            bent = sorted(place for place in read if place < tape.channels)
            few = 0 < len(bent) <= len(TUNING.terminal.pieces)
            if len(nodes) > 1 and few and (tape.shared_index[nodes] < 0).all():
                found.setdefault(tuple(bent), []).append(row)
        return found

    @property
    def has_flat_stretches(self) -> bool:
        """Whether a slope can be zero on a whole stretch, and so mislead a search."""
        flat = operations.MAX, operations.SIGN, operations.FLOOR
        tapes = [self.tape] if self.equations is None else [self.tape, self.equations.rates]
        return any(np.isin(tape.operation, flat).any() for tape in tapes)


class Point:
    """The model at one point. Set the channels' ``value`` and ``width``, and then expand it."""

    def __init__(self, lowered: Lowered) -> None:
        self.tape = lowered.tape
        self.stage = new_stage(lowered.tape)
        self.value = self.stage.value
        self.width = self.stage.width
        self._integrator = Integrator(lowered.equations, self.stage)

    def expand(self) -> Point:
        expand(self.tape, self.stage, self._integrator.flow)
        return self

    @property
    def rows(self) -> Array:
        """The values of the next states and the outputs."""
        return self.value[len(self.value) - self.tape.rows :]

    def jacobian(self) -> Array:
        return jacobian(self.tape, self.stage)


def lower(
    formulas: Expression,
    frame: Frame,
    centre: Array,
    unit: Array,
    inferred: tuple[str, ...] = (),
    *,
    integrated: bool = False,
    shaped: bool = False,
    least_substeps: int = 1,
    lead: int = 0,
) -> Lowered:
    """Row i of the tape is (formula i - centre[i]) / unit[i]. See ``Plant`` for ``inferred``.

    If they are ``integrated``, the states' formulas are rates, and their rows are the states after
    one step, scaled by the frame. See ``Differential`` for ``shaped``.

    The terms in k enter the history ``lead`` steps before they act,
    so that a feedback law can cancel them.
    """
    differential = None
    if integrated:
        graph = Graph()
        places = graph.include(formulas)
        differential = Differential(graph.expression(places[: frame.n]), frame, shaped)
        formulas = graph.expression(places[frame.n :])
        centre, unit = centre[frame.n :], unit[frame.n :]
    formulas, time_terms = split_time(formulas)
    own_terms = len(time_terms)
    if differential:
        time_terms = time_terms.followed_by(differential.terms_by_step)
    term_names = tuple(f"k\n{j}" for j in range(len(time_terms)))
    formulas = _with_named_terms(formulas, term_names, lead)
    reads = differential.reads(term_names[own_terms:], lead) if differential else []
    bend_names = differential.bend_names if differential else ()

    names = frame.names + frame.disturbances + term_names + bend_names
    depth = dict.fromkeys(names, 0)
    for name, lag in (*formulas.uses, *reads):
        depth[name] = max(depth[name], lag)

    # The channels are ξ, the inputs and the other signals. ξ starts with the present states, and
    # ends with the earlier signals that are not known.
    signals = len(frame.names)
    known = inferred + term_names
    present = [(i, 0) for i in range(len(names))]
    older = [(i, lag + 1) for i, name in enumerate(names) for lag in range(depth[name])]
    older.sort(key=lambda slot: slot[0] >= signals and names[slot[0]] not in known)
    history = present[: frame.n] + older
    slots = history + present[frame.n : signals]
    channel_of = {slot: s for s, slot in enumerate(slots + present[signals:])}

    no_bends = np.zeros(len(bend_names))
    centres = np.r_[frame.centre, 0 * frame.disturbance_unit, time_terms.centre, no_bends]
    units = np.r_[frame.unit, frame.disturbance_unit, time_terms.unit, no_bends + 1]
    scalings: Scalings = {(names[i], lag): (centres[i], units[i]) for i, lag in channel_of}
    nodes = Nodes(len(scalings))
    rows = []
    equations = None
    if differential:
        equations = differential.equations(reads, list(scalings))
        equations = equations._replace(longest=min(equations.longest, 1 / least_substeps))
        rows = nodes.add_flow(frame.n, equations.arguments.tolist())
    rows += add_formulas(nodes, formulas, frame, scalings, centre, unit)

    first_past_disturbance = len(history) - sum(depth[name] for name in names[signals:])
    tape = tape_of(nodes, rows, len(slots))._replace(
        n=frame.n,
        m=frame.m,
        size=len(history),
        first_past_disturbance=first_past_disturbance,
        first_unknown=first_past_disturbance + sum(depth[name] for name in known),
        source=whole([channel_of[i, max(lag - 1, 0)] for i, lag in history]),
    )
    return Lowered(tape, slots, time_terms.ahead(lead), equations)


def _with_named_terms(formulas: Expression, names: tuple[str, ...], lead: int) -> Expression:
    """Each term in k as a signal of its own, which is read ``lead`` steps after it was known."""
    graph = Graph()

    def signal(name: str, lag: int) -> int:
        return graph.signal(names[lag], lead) if name == "k" else graph.signal(name, lag)

    return graph.expression(graph.include(formulas, signal))
