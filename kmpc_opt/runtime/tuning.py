"""The tuning constants of relift, each with its reason.

They decide how quickly a good policy is found. None of them can make a policy pass its
certificate wrongly: the tolerances that the certificate forgives are in ``rounding.py``.
Sizes are in scaled units, in which each signal's range is about ±1.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Tightening:
    """How far the QP's limits are backed off."""

    extra_share: float = 0.05
    """Limits move in by this share more than the tube takes, since the new plan's tube differs."""
    most_of_range: float = 0.45
    """No limit moves by more than this share of its range, so the two sides never cross."""
    widest_range: float = 4.0
    """For that cap, an open range counts as this wide."""
    farthest_limit: float = 1e6
    """A plan keeps within this of the set-point, however much farther a finite limit lies."""
    least: float = 2e-6
    """Even with no tube, a limit moves by this much, which is twice the solver's tolerance."""
    least_per_stage: float = 1e-4
    """That least amount grows by this at each stage, for the error of the QP's linearisation."""
    growing_stages: int = 10
    """It stops growing here, since feedback holds the linearisation's error back."""
    tight_room: float = 0.1
    """A set-point nearer to its limit than this gets that least amount only in proportion."""
    retry_factor: float = 4.0
    """After a policy fails its certificate, the extra back-off grows by this factor."""


@dataclass(frozen=True)
class Sqp:
    """The sequential quadratic programming (SQP) that proposes policies."""

    qps_per_step: int = 3
    """An ordinary step solves at most this many QPs. One is nearly always enough."""
    qps_from_cold: int = 80
    """The most QPs from one guess at a first step, where time matters less than finding a plan."""
    qps_without_certificate: int = 15
    """The most QPs at a step whose certificate is void."""
    qps_for_new_target: int = 10
    """The most QPs for one target of the reference governor, which can try again next step."""
    cold_start_every: int = 8
    """With no certificate, every so many steps also search from cold, which is slow."""

    step_halvings: int = 8
    """The line search tries this many step lengths, each half of the last."""
    sufficient_decrease: float = 0.1
    """A full step must cut the constraint violation by this share, as in Armijo's rule."""
    tolerated_violation: float = 5e-3
    """A cheaper plan may pass its limits by this much while the iteration goes on."""
    nearly_feasible: float = 2e-2
    """Until a plan passes its limits by less than this, its tube is too wild to back off by."""
    trusted_step: float = 1e-6
    """A step this short is taken with no line search, as rounding would decide that."""
    trusted_step_without_cost: float = 0.05
    """The same under a filter or a customised cost, whose objective the line search cannot see."""
    converged: float = 1e-5
    """With a certified policy in hand, the iteration ends once the plan moves by this share."""
    stalled: float = 1e-3
    """Without one, it counts as stalled at this share, and changes the terminal weight."""
    equally_cheap: float = 1e-3
    """Plans whose costs differ by this share are equal, so rounding does not choose among them."""
    runaway: float = 0.5
    """A guess is held within this of its limits, where its slopes still mean something."""
    guess_arrives_at: float = 1.5
    """The straight-line guess covers the way this many times as fast as the horizon needs."""

    slack_penalty: float = 1e3
    """Slacks cost this many times the plan's cost, which makes the penalty exact in practice."""
    penalised_costs: tuple[float, float] = (1e-3, 1e6)
    """The cost in that product is kept within about this range, for the QP's conditioning."""
    damping_growth: float = 4.0
    """Levenberg-Marquardt damping grows by this after an overshoot, and falls by it each step."""
    least_damping: float = 0.02
    """Damping below this no longer matters, and is dropped."""
    damping_margin: float = 1.5
    """Under an objective, the damping is this many times what would have fitted the last QP."""
    learned_damping_decay: float = 2.0
    """But it falls by at most this factor from one QP to the next."""
    most_curvature: float = 1e12
    """Damping is relative to the cost's curvature, which is capped at this for unstable plants."""
    terminal_growth: float = 30.0
    """If only the tail fails, the terminal weight grows by this factor within a step."""
    terminal_growth_from_cold: float = 10.0
    """The same where the iteration runs to convergence, and has time for finer changes."""
    terminal_decay: float = 3.0
    """It falls by this factor at each step, back to the user's cost."""
    most_terminal_factor: float = 1e4
    """Beyond this factor the plan's end comes no nearer, and the QP loses its digits."""

    least_curvature: float = 1e-6
    """An input that has no price of its own is always damped by this, so the QP stays convex."""
    slack_curvature: float = 1e-6
    """For the same reason, a soft limit's slack also costs this share of its price, squared."""
    difference_step: float = 1e-3
    """The objective's Hessian comes from its gradient this far to each side."""

    allowed_rise: float = 0.5
    """A new plan may cost this share of the present tracking cost more than the shifted candidate.

    Any share below 1 leaves the cost a Lyapunov function.
    """
    back_off_rise: float = 2.0
    """A plan that must back off a limit may cost this many times what the QP foresaw for that."""
    cost_tolerance: float = 1e-6
    """That comparison forgives this share of the cost, which is the solver's accuracy."""
    negligible: float = 1e-9
    """A cost, a violation or a move this small is taken for zero by the search."""


@dataclass(frozen=True)
class SafetyFilter:
    """The search for the safe input nearest to a wanted one."""

    pull: float = 1e4
    """The distance to the wanted input weighs this many times the cost's own curvature."""
    most_curvature: float = 1e4
    """That curvature is capped at this, for the QP's conditioning."""
    bisections: int = 8
    """The most inputs that are tried between the last safe one and the wanted one."""
    first_share: float = 1e-3
    """The QP's own answer is near the edge of what is safe, so the first try goes only this far."""
    share_growth: float = 4.0
    """After each safe try the next goes this many times as far, up to half of the way."""
    precision: float = 1e-3
    """The edge of what is safe is found to within this."""


@dataclass(frozen=True)
class Terminal:
    """The terminal ingredients at a steady state."""

    longest_tail: int = 3000
    """A tube must enter the terminal set within this many steps past the horizon."""
    cost_inflation: float = 1.001
    """A nonlinear model's terminal cost falls near the target only if it is a little too high."""
    least_state_weight: float = 1e-6
    """The gains weigh each state by at least this share of the greatest, so that none drifts."""
    least_input_weight: float = 1e-3
    """They weigh an input with no weight by this share of its move weight, so that it returns."""
    economic_weight: float = 0.1
    """Under an objective, the terminal cost also holds the gains' weights, scaled to this size."""
    centring_steps: int = 8
    """Newton's steps to where the loop rests, under the middle of a one-sided disturbance."""
    rate_weights: tuple[float, ...] = (0.0, 1e-3, 1e-2, 0.1, 1.0)
    """A linear law knows no rate limit, so these weights on the moves are tried in turn."""
    least_room: float = 0.02
    """Where signals are weighed by their room, less than this would spoil the conditioning."""
    box_growth: float = 1.01
    """The box grows by this factor beyond its need, so that the fixed-point iteration ends."""
    box_iterations: int = 60
    """A box that has not settled after this many iterations is taken to grow without end."""
    first_level: float = 0.97
    """The first terminal level tried is this share of the room that the settled tube leaves."""
    level_shrink: float = 0.7
    """Each further level is this share of the last."""
    least_level: float = 1e-4
    """Below this share of the first, a terminal set is too small for any plan to reach."""
    pieces: tuple[int, int] = (12, 6)
    """The finer remainder cuts one signal, or each of two, into this many pieces."""
    load_fade: int = 16
    """Under a rate limit, a plan's answer to the load fades out over this many more stages."""
    time_preview: int = 200
    """Terms in k are worked out this many steps past the horizon. Later, their range counts."""
    worthwhile_saving: float = 1e-3
    """Under an objective, another gain is taken if the first plan is then cheaper by this share."""
    hopeless_violation: float = 1e-3
    """Where the plan itself passes its limits by this much, no other feedback gain will help."""
    hopeless_gains: int = 2
    """The design gives up after that has happened under this many gains."""


@dataclass(frozen=True)
class Governor:
    """The steady targets, and the reference governor that moves between them."""

    farthest_reference: float = 10.0
    """References farther than this outside the region all mean the same, and spoil the QP."""
    least_share: float = 2.0**-8
    """Once a target's move has been halved to this share of the way, the whole is tried again."""
    tries_per_step: int = 2
    """The most targets that one step tries."""
    first_step_shares: tuple[float, ...] = (0.5, 0.25, 0.0)
    """A first step that cannot reach the goal tries targets at these shares of the way."""
    newton_steps: int = 40
    """The most QPs for a new steady state."""
    newton_steps_under_load: int = 5
    """The most for shifting a new target by the load. An old one gets a single QP each step."""
    longest_newton_step: float = 0.3
    """Each moves the steady state by at most this, which keeps it on one branch of equilibria."""
    converged: float = 1e-7
    """A steady state is found once it moves by less than this."""
    least_priority: float = 1e-2
    """A held state counts at least this share of the most important one."""
    free_priority: float = 1e-8
    """This faint priority keeps the signals that are not held near the design's set-point."""
    tube_factor: float = 1.1
    """A target keeps this many times the settled tube from each limit, as the tube varies."""
    spare_room: float = 0.005
    """It leaves this much more, for plans to arrive in."""
    margin_rounds: int = 4
    """A target is moved inwards at most this many times to make its own tube fit."""
    economic_rounds: int = 6
    """The best steady state under an objective is moved at most this many times for that."""
    first_margin: float = 0.02
    """It starts about this far from the limits."""
    least_margin_growth: float = 1.5
    margin_growth: float = 4.0
    """While its tube does not fit, each margin grows by a factor between these two."""
    same_margin: float = 0.05
    """Margins that differ by less than this share have settled."""
    bisections: int = 16
    """The most targets tried on the way to a reference that has none of its own."""


@dataclass(frozen=True)
class Estimator:
    """The estimate of a constant load, and the caution after lost samples."""

    load_gain: float = 0.2
    """This share of each innovation joins the estimate, which settles in about 20 steps."""
    innovation_limit: float = 2.0
    """An innovation counts up to this many times the tube. Any more is a one-off event."""
    least_innovation_limit: float = 0.01
    """With hardly any tube it counts up to this, so that an undeclared load is still learned."""
    most_lags: int = 3
    """A noisy innovation passes through at most this many first-order lags."""
    slow_pole_rounding: float = 0.7
    """A pole of about 0.25 or more counts as one more slow pole, and gets one more lag."""
    wary_steps: int = 40
    """For this many steps after a lost sample, plans leave room for another."""
    most_loss_margin: float = 0.2
    """That room is at most this, or it would push the plant off its set-point."""
    loss_margin_decay: float = 0.98
    """At each further loss the older room shrinks by this factor."""


@dataclass(frozen=True)
class Zonotopes:
    """The cost and the sharpness of a tube."""

    exact_stages: int = 64
    """There is room for the generators of about this many stages. Older ones are boxed."""
    shared_nodes: tuple[int, int] = (2, 4)
    """At most so many nodes for each row, and so many more, get a generator of their own."""
    norm_every: int = 4
    """The terminal test takes norms, which cost more than a step, only every so many steps."""
    slots_per_skipped_norm: int = 12
    """Norms take time in the history's square, so they wait a step for every so many slots."""
    dropped_share: float = 0.25
    """It drops the generators once their norm is below this share of the terminal level."""
    most_terminal_steps: int = 200_000
    """It gives up after this many steps, which allows for time constants of 10,000 samples."""
    retry_spacing: int = 4
    """After j steps past the horizon, it is tried again after j over this many more."""


@dataclass(frozen=True)
class Integrator:
    """The sub-steps of a differential equation. Lengths are shares of a step.

    The errors here only choose the sub-steps. The tube holds a proved bound on what results.
    """

    most_error: float = 2e-4
    """Sub-steps are shortened until the bound on a step's error is below this."""
    relative_error: float = 2e-3
    """It must also be below this share of a state's own size and speed, as ranges may be loose."""
    least_error: float = 1e-7
    """A smaller error than this is never asked for."""
    shortest_counted: float = 1 / 16
    """A shorter sub-step may err as much as one of this length, or none would get past a jump."""
    usual_substeps: int = 24
    """Past this many, the error that is allowed grows quickly."""
    most_substeps: int = 128
    """Past this many, each segment is crossed in one."""
    shortest: float = 1e-10
    """A sub-step this short is taken whatever its error."""
    safety: float = 0.85
    """The next sub-step is this share of the length that should just do."""
    most_growth: float = 5.0
    least_shrink: float = 0.05
    """From one try to the next, the length changes by a factor between these two."""
    farthest_guess: float = 0.25
    """The middle of a sub-step is guessed at most this far off, since a stiff rate soon falls."""
    longest_with_delay: float = 0.25
    """A bend is measured at the ends of sub-steps, so a delayed plant takes four or more."""
    most_knots: int = 32
    """A state delay must be at least a step over this."""

    first_allowance: float = 0.03
    """The first box that is tried for a sub-step is this share wider than the linear path."""
    allowance_growth: float = 1.3
    """Each further box allows for this many times the error that the last one gave."""
    box_tries: int = 20
    """If none of so many boxes holds the path, the step's error is taken to have no bound."""
    along_counts: float = 0.5
    """A generator along a coupling's own direction counts as this share of a box of its size."""
    exact_substeps: int = 12
    """The errors of about this many sub-steps keep their own generators, and are then boxed."""

    same_arguments: float = 1e-12
    """A plan and its tube start a step from points that differ by less than this."""
    recorded_plans: int = 4
    """There is room for the records of this many plans."""
    most_recorded: int = 2_000_000
    """But the records of their sub-steps hold no more numbers than this."""


@dataclass(frozen=True)
class Size:
    """What the parts of the QP take, as measured on chains of up to 100 states and inputs."""

    bytes_per_parameter: int = 250
    """A parameter is a Pyomo variable, with its index."""
    bytes_per_term: int = 340
    """A parameter times a variable: in Pyomo, in both patterns, and while the second is read."""
    bytes_per_constraint: int = 2600
    """A row of the Pyomo model, apart from those terms."""
    hessians: int = 6
    """A solve holds this many matrices of the condensed Hessian's size."""
    history_squares: int = 24
    """The terminal ingredients take this many square matrices of the history's size."""
    worth_collecting: int = 300_000_000
    """A QP of this many bytes takes far longer to build than a run of the garbage collector."""
    passes: int = 5
    """A compiled loop clears, copies or sums each number of its workspace about this often."""


@dataclass(frozen=True)
class Tuning:
    tightening: Tightening = Tightening()
    sqp: Sqp = Sqp()
    safety_filter: SafetyFilter = SafetyFilter()
    terminal: Terminal = Terminal()
    governor: Governor = Governor()
    estimator: Estimator = Estimator()
    zonotopes: Zonotopes = Zonotopes()
    integrator: Integrator = Integrator()
    size: Size = Size()


TUNING = Tuning()
