"""The tuning constants of r-KMPC, A-KMPC and the reachable tube, each with its reason.

They trade design time and step time against the size of the tube and the cost. The audit checks a
design's sets whatever their values. A signal's *room* is the distance from its set-point to its
nearer limit, and a tube's *usage* is the greatest share of any room that it takes. The factors on
R under which gains are tried are in ``tubes/riccati.py``.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Tuning:
    # Size.
    longest_history: int = 1000
    """A terminal set on a history of 500 numbers takes half a minute, and a design needs many."""
    most_coefficients: int = 3_000_000
    """In an online problem. Each takes some 600 bytes while the model is built and compiled."""
    most_tube_coefficients: int = 2_000_000
    """In the reachable tube's radii. Past this, rows of w keep their constant bound."""
    negligible_response: float = 1e-12
    """A residual whose effect has faded to this counts at its constant bound, with no variable."""
    slow_history: int = 100
    slow_plan: int = 2000
    """From this history, or this many nominal states in a plan, each slow stage is announced."""

    # Ranking the candidates.
    shortlisted_fits: int = 2
    """The fits that go on to a terminal set and a proof, which take most of a design's time."""
    clearly_tighter: float = 0.85
    """A fit displaces a simpler one only if its usage is below this share of the other's."""
    usage_tie: float = 0.01
    """Usages that differ by less than this count as equal, since neither tube is in the way."""
    hopeless_ratio: float = 3.0
    """A fit with this many times the best usage is dropped. No other gain makes up for so much."""
    quick_lmi_size: int = 7
    """Up to this many observables an LMI takes a second or so, and is worth a long shot."""
    most_lmi_size: int = 24
    """Past this many observables an LMI takes minutes."""
    negligible_gain: float = 1e-6
    """Entries of a gain below this share of the largest are a solver's noise, and are zeroed."""
    stability_margin: float = 1e-6
    """A pole nearer than this to the unit circle gives a tube that never settles in practice."""

    # Searching among them.
    likely_candidates: int = 4
    """What a quick attempt tries: the two best fits, each under both of its bounds."""
    quick_operations: int = 400
    thorough_operations: int = 600
    """In unrolled [dynamics], for each kind of attempt. A design takes 10 s for about 500."""
    hopeless_usage: float = 10.0
    """Past this usage, a log's plain model is tried before the slow search for a scale."""
    least_room: float = 1e-6
    """A scaled room below the rounding that every tube allows for counts as no room."""
    clearly_cheaper: float = 0.99
    """Another terminal set is taken if it lowers the first plan's cost to this share."""

    # The cost.
    history_weight: float = 1e-3
    """η, times Q, on a free nominal history. It makes the input unique. The proof needs η < 1."""
    nominal_share: float = 0.01
    """κ, the factor on a free nominal plan's own cost where moves are priced.

    It makes that plan unique. The proof needs κ > η, and a larger one would raise J.
    """

    # Gains that suit a price on moves.
    move_shares: tuple[float, ...] = (1.0, 0.1, 0.01)
    """The shares of that price for which a gain is sought, until the tube of one is roomy."""
    roomy_for_moves: float = 0.5
    """Up to this usage, a gentler gain may have a wider tube than the plain one."""
    least_input_weight: float = 1e-3
    """Beside its weight on moves. With none, the LQR would leave a spare input wherever it was."""
    efforts_for_moves: tuple[float, ...] = tuple(10 ** (np.arange(-4, 15) / 2))
    """The factors on R that can stand in for that price, in a gain that cannot read u₋₁."""

    # The shape of A-KMPC's cross-section.
    roomy_usage: float = 0.5
    """Above this usage, Z is shaped for a residual that is scaled down to it, as φ is smaller."""
    roomy_noise_floor: float = 0.02
    """The least noise along any direction, beside the greatest. It lets γ shrink quickly."""
    tight_noise_floor: float = 1e-3
    """The same above ``roomy_usage``, where a wider Z might not fit."""

    # The weight ε on A-KMPC's tube.
    tube_weights: tuple[float, ...] = (1.0, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001)
    """The values that "auto" tries. A high one gives a narrow tube, and a low one a low J."""
    first_tube_weight: float = 0.005
    """ε of a design that was saved without one. There it weighs γ_l - γ_f, and not γ_l."""
    halving_worth: float = 1.02
    """The factor on the loop's cost that a tube of half the width is worth."""
    thin_tube: float = 0.05
    """Below this share of the room, a narrower tube is worth nothing more."""
    little_dearer: float = 1.005
    """A rise in the loop's cost by less than this factor does not count."""
    free_centre_stages: int = 4
    """The tube's centre takes most of a step's time, and its first stages do most of its work."""
    most_tried_coefficients: int = 1_000_000
    """On a larger problem the trial runs take many minutes, so "auto" takes the last weight."""
    trial_steps: int = 60
    """The length of a trial run, which covers the transient at the usual horizons."""
    trial_starts: tuple[float, ...] = (0.5, 0.25, 0.1)
    """Starts for it, as shares of the room. A user's start nearer than the last shows little."""

    # The terminal set of the reachable tube.
    terminal_radii: tuple[float, ...] = (*np.linspace(1, 0.1, 19), *np.geomspace(0.08, 0.01, 5))
    """The values of ρ that are tried. A smaller one has a smaller residual φ(ρ), and less room."""
    terminal_spare: float = 0.15
    """The share of each room that the settled tube should leave, for plans to end in."""
    alternative_spare: float = 0.05
    """The same for a second terminal set with a larger ρ, which can suit a far start better."""
    least_spare: float = 0.005
    """With less than this to spare, a terminal set takes thousands of rows."""
    idle_usage: float = 0.01
    """Rows of w that together use less than this keep their constant bound, to save variables."""


TUNING = Tuning()
