"""All that relift remembers from one step to the next."""

from __future__ import annotations

from dataclasses import dataclass, field

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.tube import InitialSet


@dataclass(eq=False, slots=True, kw_only=True)
class Memory:
    """In scaled units. A step changes a shallow copy, and no array in place."""

    # The policy in hand.
    policy: Policy
    u: Array
    """The last input."""
    next_tube: Array | None = None
    """The centre and the radius of the next step's entries, where a tube has given them already."""

    # The estimator's part.
    initial: InitialSet
    preview: Array
    """The measured disturbances by step from now, with NaN where one is not known."""
    expected: Array
    """The disturbances and the terms in k that a plan expects, by stage."""
    load: Array
    """The estimate of what adds to each state at every step."""
    load_lags: tuple[Array, ...] = ()
    """The states of the first-order lags through which noisy innovations reach that estimate."""
    inferred_mean: Array | None = None
    """The running mean of the disturbances that measurements have given away."""
    history_error: Array | None = None
    """Generators of the history's error, while later readings make up for a lost sample."""
    lost: bool = False
    """Whether this step's sample was lost."""
    last_loss: int = 0
    loss_margin: Array | None = None
    """What recent lost samples added to the tube, by entry."""

    # The reference governor's part.
    asked: Array | None = None
    """The references by step from now and limited entry, with NaN where there is none."""
    steady_ahead: dict[bytes, Array] = field(default_factory=dict)
    """The entries at the steady state for each of those rows that lay before the last."""
    reference: Reference
    """The one at the end of the horizon."""
    goal: TerminalIngredients
    """At the safe steady state nearest to the reference."""
    terminal: TerminalIngredients
    """Where the policy ends. It is on its way to ``goal``."""
    target: Array
    """The steady states and inputs that the plan's end aims at."""
    aim: Array
    """The states and inputs that its first stage aims at."""
    share: float = 1.0
    """How much of the way to the goal the next target is to go."""

    # The warm start of the SQP.
    damping: float = 0.0
    terminal_factor: float = 1.0
