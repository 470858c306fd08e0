"""How far each limit is backed off, as compiled code.

Arrays go by side (lower, upper), stage and entry.
"""

from __future__ import annotations

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel
from kmpc_opt.runtime.tube import STATE_ROUNDING

_MARGIN = 0.05
"""Limits are backed off by this share more than the tube takes, for the plan still moves."""


@kernel
def back_off(
    limits: Array,
    plan: Array,
    tube: Array,
    factors: Array,
    caution: float,
    floor: Array,
    guard: Array,
    states: int,
    amounts: Array,
    ends: Array,
) -> None:
    """Fill ``amounts``, and the backed-off ``ends``. ``caution`` multiplies the margin and floor.

    Where the plan is safe as it is, the margin leaves it so. Only a ``guard`` does not, from
    stage 2 on. No limit moves by more than 45 % of its range, however wild the tube.
    """
    for l in range(len(plan)):
        for e in range(plan.shape[1]):
            taken = factors[e] * tube[1, l, e]
            most = 0.45 * min(limits[1, l, e] - limits[0, l, e], 4.0) if caution else 0.0
            for side in range(2):
                sign = 2.0 * side - 1.0
                needed = taken + sign * (tube[0, l, e] - plan[l, e])
                amount = needed + caution * (_MARGIN * taken + floor[l, e])
                slack = sign * (limits[side, l, e] - plan[l, e])
                if l >= 2 and guard[e] > 0:
                    amount += guard[e]
                elif needed - STATE_ROUNDING * (e < states) <= slack < amount:
                    amount = slack
                amounts[side, l, e] = max(amount, 0.0) if amount < most else most
                ends[side, l, e] = limits[side, l, e] - sign * amounts[side, l, e]
