"""The tuning constants of the solvers' package, each with its reason.

They affect speed and conditioning. The tolerances by which an answer is accepted are not here, but
beside the checks that use them.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Tuning:
    # Switching between the active set and the interior point. Work is as in work.py.

    allowance: float = 5.0
    """How many interior-point solves the active set may fall behind. This bounds the worst step."""
    least_first_allowance: float = 2e7
    """A first solve may take this much work in any case, which is little beside compiling."""
    rescue_allowance: float = 50.0
    """The allowance where the interior point has failed, so that the step is otherwise lost."""
    most_warm_start: float = 3.0
    """How much of the allowance a warm start may take. The rest is for iterations."""
    most_warm_start_at_rest: float = 5.0
    """If one takes more even at rest, no dense form is made. The margin is for a rough count."""
    settled_share: float = 0.5
    """Active rows have settled if following them takes this share of an interior-point solve."""
    pause_growth: int = 4
    """Each failed trial of the active set makes the wait for the next this many times as long."""
    longest_pause: int = 32
    """The most solves between two trials. Trials that keep failing then add a sixth to the work."""
    expected_interior_iterations: int = 12
    """Assumed until the interior point has run. On MPC problems it takes from 7 to 25."""
    cold_iterations_per_variable: int = 3
    """A cold active set has taken up to about this many."""
    negligible_work: float = 5e6
    """Where even a cold solve takes less, a second solver would only add to the set-up."""

    # Limits on the dense form.

    most_variables_to_condense: int = 6000
    """The elimination works on dense matrices, whose memory grows with the square of this."""
    most_dense_entries: int = 50_000_000
    """DAQP's matrix of this many entries takes 400 MB, and there are several copies of it."""
    most_work_of_one_dense_solve: float = 5e7
    """A QP that is solved only once goes to the active set, which is the more exact, up to here."""

    # DAQP is given only the rows that are near their bounds.

    least_entries_to_screen: int = 25_000
    """In a smaller matrix, pricing every row costs less than setting DAQP up again."""
    spare_rows: int = 20
    """Rows held beyond the active ones, so that a small move needs no new set-up."""
    rows_per_active: int = 4
    """Rows held for each active one, since the rows that become active lie near those."""
    most_screened_share: float = 0.2
    """Past this share of the rows, setting up again and again costs more than it saves."""
    least_multiplier: float = 1e-9
    """A smaller multiplier is rounding, or stems from the proximal term alone."""
    costless_start: float = 1.0
    """A variable without a cost is mostly a bound on others, and moves only when a row pushes it.

    From zero, each would be pushed up and stay on its row. From a scaled signal's size, few are.
    """
    least_whitening_pivot: float = 1e-5
    """Relative to the largest Cholesky pivot. Whitening with a smaller one loses many digits."""
    least_independence: float = 1e-6
    """A warm start leaves out a row that lies this near to the span of the others."""

    # The same for a QP whose matrices are new at every solve.

    least_varying_entries_to_screen: int = 2000
    """In a smaller matrix, setting every row up costs less than a second solve would."""
    near_bound: float = 0.02
    """A row with less slack than this, in scaled units, is likely to become active."""
    screening_rounds: int = 3
    """After this many solves on too few rows, it is quicker to give DAQP them all."""
    least_variables_to_factor: int = 150
    """From here on LAPACK factors the Hessian for DAQP, which is 40 times slower at 1500."""

    # Eliminating equalities.

    largest_growth: float = 300.0
    """LU's choice of variables is turned down if it makes a larger coefficient, and QR chooses."""
    rank_tolerance: float = 1e-11
    """A smaller pivot of QR is rounding, so its equality depends on the others."""
    bounded_weight: float = 0.1
    """A variable with bounds is eliminated this much less readily, since its bounds become rows."""
    most_dense_equalities: int = 500
    """Up to this many, a dense factorisation of them all takes no time worth saving."""
    most_layers_of_definitions: int = 3
    """More layers would be a chain through the stages, along which coefficients could grow."""
    dense_block: int = 1000
    """A product is made dense only this many rows at a time, to save memory."""

    # Making the reported tube as small as its rows allow.

    most_lowering_sweeps: int = 1000
    """This only caps the time, since the tube is valid after any number of sweeps."""
    least_lowering_step: float = 1e-9
    """A smaller fall is below the solvers' own accuracy."""

    bilinear_seconds: float = 30.0
    """Gurobi's default time limit on a bilinear problem, where its search may not end."""


TUNING = Tuning()
