"""All that relift remembers from one step to the next."""

from __future__ import annotations

from dataclasses import dataclass

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.tube import Outlook


@dataclass(eq=False, slots=True)
class Memory:
    """Step k, in scaled units. A step changes a shallow copy, and no array in place."""

    k: int
    outlook: Outlook
    forecast: Array
    expected: Array
    """The disturbances and the terms in k that a plan expects, by stage."""
    u: Array
    load: Array
    """The estimate of what adds to each state at every step."""

    reference: Reference
    goal: Ending
    ending: Ending
    """Where the policy ends. It is on its way to ``goal``."""
    steady: Array
    """The states and inputs that the cost aims at."""
    policy: Policy

    sound: bool = False
    """Whether the policy's certificate stands."""
    foreseen: Array | None = None
    """The centre and radius of the next step's entries, where a tube has given them already."""
    foretold: bool = True
    """Whether a certificate covered the present state."""
    adrift: int = 0
    """For how many steps it has not."""
    inferred: Array | None = None
    """The running mean of the disturbances that measurements have given away."""
    misread: Array | None = None
    """Generators of the history's error, where a lost sample is made up for by later readings."""
    smoothed: tuple[Array, ...] = ()
    """The stages through which noisy surprises pass on their way to the load."""
    lost: bool = False
    last_loss: int = 0
    guard: Array | None = None
    """What recent lost samples added to the tube, by entry."""
    share: float = 1.0
    """How much of the way to the goal the next target is to go."""
    damping: float = 0.0
    urgency: float = 1.0
