"""Constraint tightening: how far each limit of the QP is backed off, in compiled code."""

from __future__ import annotations

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel
from kmpc_opt.runtime.rounding import ROUNDING, STATE_ROUNDING
from kmpc_opt.runtime.tuning import TUNING

_EXTRA_SHARE = TUNING.tightening.extra_share
_MOST_OF_RANGE = TUNING.tightening.most_of_range
_WIDEST_RANGE = TUNING.tightening.widest_range
_FIRST_WARY_STAGE = 2
"""A sample that is lost later cannot widen the tube before this stage."""


@kernel
def back_off(
    limits: Array,
    plan: Array,
    tube: Array,
    factors: Array,
    extra_factor: float,
    least: Array,
    loss_margin: Array,
    states: int,
    amounts: Array,
    tightened: Array,
) -> None:
    """Fill the ``amounts`` and the ``tightened`` limits, each by side, stage and entry.

    A limit moves in by what the ``tube`` about the plan needs, and by an extra for the change that
    the QP will make. ``extra_factor`` multiplies that extra, and 0 leaves the limits as they are.
    ``loss_margin`` is further room on each entry, for samples that may be lost.
    """
    for l in range(len(plan)):
        for e in range(plan.shape[1]):
            taken = factors[e] * tube[1, l, e]
            width = min(limits[1, l, e] - limits[0, l, e], _WIDEST_RANGE)
            most = _MOST_OF_RANGE * width if extra_factor else 0.0
            # A plan on a limit is off it by rounding, and that must not decide the back-off.
            forgiven = STATE_ROUNDING if e < states else ROUNDING / 2
            for side in range(2):
                sign = 2.0 * side - 1.0
                needed = taken + sign * (tube[0, l, e] - plan[l, e])
                amount = needed + extra_factor * (_EXTRA_SHARE * taken + least[l, e])
                clearance = sign * (limits[side, l, e] - plan[l, e])
                if l >= _FIRST_WARY_STAGE and loss_margin[e] > 0:
                    amount += loss_margin[e]
                elif needed - forgiven <= clearance < amount:
                    # The plan is safe as it is, so it must stay feasible for the QP.
                    amount = clearance
                amounts[side, l, e] = max(amount, 0.0) if amount < most else most
                tightened[side, l, e] = limits[side, l, e] - sign * amounts[side, l, e]
