"""What relift's QP will take of memory and time, from its sizes alone and before it is built."""

from __future__ import annotations

import bisect
import math
from dataclasses import dataclass, replace

from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.errors import TooLarge
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.runtime.tape import places_read
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.size_limits import MAX_ONLINE_BYTES

_SIZE = TUNING.size
_FLOAT_BYTES = 8


@dataclass(frozen=True)
class Size:
    """The counts that decide the size of the QP."""

    horizon: int
    states: int
    inputs: int
    outputs: int
    """The limits on rates count among these."""
    history: int
    slopes: int
    """The entries of one stage's Jacobian that can differ from zero."""
    new_generators: int
    """The most that one stage adds to the tube."""
    slacks: int = 0
    """The soft limits, each of which has a variable at every stage."""

    @classmethod
    def of(cls, blueprint: ReliftBlueprint) -> Size:
        tape = blueprint.tape
        rows = places_read(tape)[-tape.rows :]
        return cls(
            horizon=blueprint.horizon,
            states=tape.n,
            inputs=tape.m,
            outputs=tape.rows - tape.n,
            history=tape.size,
            slopes=sum(int((places < tape.size + tape.m).sum()) for places in rows),
            new_generators=tape.rows + tape.m + len(tape.shared),
            slacks=len(blueprint.stage_cost.soft),
        )

    @property
    def memory(self) -> int:
        """The bytes of the Pyomo model, of its hard and soft patterns, and of one solve."""
        N = self.horizon
        limited_rows = N * (self.states + self.inputs + self.outputs)
        constraints = 2 * limited_rows + N * (self.states + self.inputs)
        parameters = N * self._stage_terms + self.history**2 + constraints
        # Condensing keeps two matrices with a row for each variable. The solver may get the
        # limits' rows as they are, scaled by the Hessian, and in a copy of its own.
        condensed = (2 * self._variables + 3 * limited_rows) * self._decisions
        squares = _SIZE.hessians * self._decisions**2 + _SIZE.history_squares * self.history**2
        tubes = 4 * self._entries * (4 * self.history + self._exact_generators)
        return (
            _SIZE.bytes_per_parameter * parameters
            + _SIZE.bytes_per_term * self._terms
            + _SIZE.bytes_per_constraint * constraints
            + _FLOAT_BYTES * (condensed + squares + tubes)
        )

    @property
    def step_work(self) -> float:
        """About how many numbers an ordinary step multiplies or moves."""
        N = self.horizon
        riccati = N * self.history * (_SIZE.passes * self._entries + 2 * self._stage_terms)
        condensing = self._decisions * (2 * self._terms + _SIZE.passes * self._variables)
        generators = min(N * self.new_generators, self._exact_generators) / 2
        two_tubes = 2 * N * generators * (self._stage_terms + _SIZE.passes * self._entries)
        # The terminal test runs for about as many steps as the history is long.
        terminal_test = _SIZE.passes * max(generators, self.history) * self.history**2
        return riccati + condensing + two_tubes + terminal_test

    @property
    def _entries(self) -> int:
        return self.history + self.inputs + self.outputs

    @property
    def _stage_terms(self) -> int:
        """The products of a parameter and a variable in one stage's dynamics and policy."""
        return self.slopes + self.inputs * self.history

    @property
    def _terms(self) -> int:
        return self.horizon * self._stage_terms + self.history**2 // 2

    @property
    def _variables(self) -> int:
        return self.horizon * (self.states + 2 * self.inputs) + self.history

    @property
    def _decisions(self) -> int:
        """The variables that condensing leaves: the corrections, and the soft QP's slacks."""
        return self.horizon * (self.inputs + self.slacks) + 2 * (self.states + self.outputs)

    @property
    def _exact_generators(self) -> int:
        return TUNING.zonotopes.exact_stages * self.new_generators


def check_size(source: str, blueprint: ReliftBlueprint, evidence: Evidence) -> None:
    """Refuse a QP that would not fit in memory beside the samples, and say what to shrink."""
    size = Size.of(blueprint)
    samples = evidence.training, evidence.covering, evidence.calibration, evidence.test
    held = sum(table.nbytes for part in samples for table in vars(part).values())
    if size.memory + held <= MAX_ONLINE_BYTES:
        return

    longest = bisect.bisect_right(
        range(1, size.horizon),
        MAX_ONLINE_BYTES - held,
        key=lambda horizon: replace(size, horizon=horizon).memory,
    )
    mends = [f"a controller.horizon of at most {longest}"] if longest else []
    if longest and size.inputs > 1:
        mends.append("fewer inputs")
    if longest and size.outputs:
        mends.append("fewer outputs and rate limits")
    if held > size.memory / 2:
        mends.append("fewer samples")
    if size.history > size.states:
        mends += ["fewer delayed signals", "a longer sample_time"]
    else:
        mends.append("fewer states")
    gigabytes = math.ceil((size.memory + held) / 1e8) / 10
    raise TooLarge(
        f"{source}: at a horizon of {size.horizon}, with a history of {size.history} numbers, the "
        f"online problem would take about {gigabytes:,.1f} GB, and the limit is "
        f"{MAX_ONLINE_BYTES / 1e9:g} GB. Use {', '.join(mends[:-1])}, or {mends[-1]}."
    )
