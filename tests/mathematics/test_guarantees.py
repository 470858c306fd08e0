"""The theorems of docs/proofs.md on random delay plants, and designs spoilt so that they fail."""

from dataclasses import replace

import numpy as np
import pytest
from mathematics.plants import (
    BENT,
    DELAYED,
    HIDDEN,
    KINDS,
    LINEAR,
    RandomPlant,
    design_for,
    scalar_problem,
)
from mathematics.worst_case import WorstCase
from scipy.optimize import linprog

import kmpc_opt
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.tubes.stacked_loop import cost_to_go

TOLERANCE = 1e-6
SHORT = RandomPlant(14, horizon=1, bend=0.02, coupling=0.5)
ONE_SIDED = (0.0, 2.0), (-1.5, 0.3)
MOVED = RandomPlant(4, m=2, state_lags=(0, 1), moves=3.0)
PAPER_FORM = {
    "linear": LINEAR,
    "state-dependent bound": BENT,
    "no state in the lifting": HIDDEN,
    "one stage, so that the terminal set binds": SHORT,
    "no delay": RandomPlant(3, n=3, state_lags=(0,)),
    "two inputs": RandomPlant(4, m=2, state_lags=(0, 1)),
    "delay beyond the horizon": RandomPlant(5, n=1, state_lags=(0, 4), horizon=2, bend=0.03),
    "unequal factors": RandomPlant(6, n=1, bend=0.03, factors=(1.5, 1.0)),
    "priced moves": MOVED,
    "moves and one-sided disturbances": RandomPlant(
        1, bend=0.03, factors=(1.3, 1.0), moves=1.0, ends=ONE_SIDED
    ),
}
BEYOND_PAPER = {
    "several state delays": RandomPlant(7, state_lags=(0, 1, 3), bend=0.02),
    "input delay": RandomPlant(8, input_lags=(2,), bend=0.02),
    "all at once": DELAYED,
    "the same with moves, and one-sided": replace(DELAYED, moves=2.0, ends=ONE_SIDED),
    "input delay beyond the horizon": RandomPlant(10, 1, 1, (0,), (3,), horizon=2, bend=0.02),
}
CASES = [
    pytest.param(plant, kind, id=f"{kind}, {name}")
    for plants, kinds in ((PAPER_FORM, KINDS), (BEYOND_PAPER, ["reach"]))
    for name, plant in plants.items()
    for kind in kinds
]


def breaks(promise, blueprint, **changes):
    def broken(worst):
        return worst.get(promise, 0.0) > TOLERANCE

    return broken(WorstCase(blueprint, seed=0, **changes).run(until=broken))


def failed_checks(blueprint):
    return {check.name for check in variant_of(blueprint).audit(blueprint) if not check.passed}


@pytest.mark.parametrize(("plant", "kind"), CASES)
def test_every_promise_holds_under_the_worst_residuals(plant, kind):
    design = design_for(plant, kind)
    assert design.guaranteed
    varies = design.blueprint.uncertainty.envelope.slopes.any()
    assert varies == (kind != "r-kmpc" and bool(plant.bend or plant.hidden))
    worst = WorstCase(design.blueprint, plant.seed).run()
    assert {"tube", "limits", "shifted terminal_set", "shifted_cost", "optimal_cost"} <= set(worst)
    assert {promise: excess for promise, excess in worst.items() if excess > TOLERANCE} == {}
    # With one stage the terminal condition holds the plan back before any limit does.
    assert worst["limits"] > -0.05 or plant is SHORT, "the run never came near a limit"


@pytest.mark.parametrize(("weight", "stages"), [(0.001, None), (10.0, None), (1.0, 1)])
def test_a_kmpc_keeps_its_promises_at_any_price_and_with_a_short_centre(weight, stages):
    blueprint = replace(design_for(BENT, "a-kmpc").blueprint, tube_weight=weight)
    worst = WorstCase(replace(blueprint, centre_stages=stages), 0).run()
    assert "shifted tail_bound" in worst
    assert max(worst.values()) <= TOLERANCE


@pytest.mark.parametrize("weight", [0.001, 1.0])
def test_with_no_residual_the_cost_of_a_kmpc_falls_at_every_step(weight):
    """The start is a kick, so the tube that leaves the horizon is narrower than the new one."""
    controller = {"kind": "a-kmpc", "horizon": 5, "tube_weight": weight}
    problem = scalar_problem("0.98*x + 0.01*x[-3] + 0.02*u", controller=controller)
    controller, x, costs = kmpc_opt.synthesize(problem).controller(), [0, 0, 0, 0.3], []
    controller.reset(history=np.zeros((3, 1)))
    for _ in range(40):
        step = controller.step(x[-1:])
        x.append(0.98 * x[-1] + 0.01 * x[-4] + 0.02 * step.u[0])
        costs.append(step.cost)
    assert (np.diff(costs) < 0).all()


@pytest.mark.parametrize("kind", ["a-kmpc", "reach"])
def test_a_bound_too_large_for_the_whole_region_is_met_in_a_part_of_it(kind):
    controller = {"kind": kind, "horizon": 2, "input_scale": 1.3}
    problem = scalar_problem("0.8*x + 0.5*u + 0.6*x[-3]^4", controller=controller)
    design = kmpc_opt.synthesize(problem)
    assert design.guaranteed
    assert design.tube_size.max() > 1
    assert max(WorstCase(design.blueprint, 0).run().values()) <= TOLERANCE
    if kind == "reach":
        assert design.blueprint.terminal_bound < 0.7 * design.bounds.box
        assert (design.blueprint.terminal.factor == 1.3).all()


def test_the_knots_are_refined_before_a_design_is_refused():
    def design(bound):
        model = {"samples": 400, "knots": 1, "bound": bound}
        equation = "0.8*x + 0.02*u + 0.8*x[-3]^4*sin(k)"
        return kmpc_opt.synthesize(scalar_problem(equation, "a-kmpc", model=model))

    refined = design("convex")
    assert refined.guaranteed and len(refined.bounds.envelope.knots) == 2
    with pytest.raises(kmpc_opt.InfeasibleError):
        design("lipschitz")


@pytest.mark.parametrize("kind", KINDS)
def test_residuals_a_tenth_too_large_leave_the_tube(kind):
    blueprint = design_for(LINEAR, kind).blueprint
    assert breaks("tube", blueprint, real=blueprint.uncertainty.times(1.1))


@pytest.mark.parametrize("kind", KINDS)
def test_a_design_that_ignores_v_breaks_a_limit(kind):
    blueprint = design_for(HIDDEN, kind).blueprint
    real = blueprint.uncertainty
    careless = replace(blueprint, uncertainty=replace(real, output=0 * real.output))
    assert breaks("limits", careless, real=real)


@pytest.mark.parametrize("kind", KINDS)
def test_a_terminal_set_that_is_not_invariant_is_caught(kind):
    blueprint = design_for(SHORT, kind).blueprint
    spoilt = replace(blueprint, terminal=variant_of(blueprint).terminal_limits(blueprint))
    assert breaks("shifted terminal_set", spoilt)
    assert failed_checks(spoilt) == {"terminal_invariance"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_terminal_set_beyond_the_limits_is_caught(kind):
    blueprint = design_for(LINEAR, kind).blueprint
    spoilt = replace(blueprint, terminal=replace(blueprint.terminal, g=3 * blueprint.terminal.g))
    assert breaks("shifted input_limit", spoilt)
    assert failed_checks(spoilt) == {"terminal_limits"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_terminal_cost_that_is_too_small_is_caught(kind):
    blueprint = design_for(LINEAR, kind).blueprint
    spoilt = replace(blueprint, terminal_cost=0.5 * blueprint.terminal_cost)
    assert breaks("shifted_cost", spoilt)
    assert failed_checks(spoilt) == {"terminal_cost" if kind == "reach" else "krasovskii_decrease"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_terminal_cost_that_leaves_the_moves_unpaid_is_caught(kind):
    blueprint = replace(design_for(MOVED, kind).blueprint, horizon=1)
    Q, R, _ = blueprint.weights.stated()
    unpaid = cost_to_go(blueprint.model.system, blueprint.gain, Q, R)
    spoilt = replace(blueprint, **{"terminal_cost" if kind == "reach" else "applied_cost": unpaid})
    assert breaks("shifted_cost", spoilt)
    assert failed_checks(spoilt) == {"terminal_cost"}


@pytest.mark.parametrize("kind", ["r-kmpc", "reach"])
def test_a_tube_that_ignores_the_middle_of_a_one_sided_range_is_left(kind):
    blueprint = design_for(PAPER_FORM["moves and one-sided disturbances"], kind).blueprint
    real = blueprint.uncertainty
    assert breaks("tube", replace(blueprint, uncertainty=replace(real, centre=None)), real=real)


def test_a_tube_that_is_too_small_is_caught():
    blueprint = design_for(LINEAR, "r-kmpc").blueprint
    spoilt = replace(blueprint, tube=blueprint.tube.times(0.9))
    assert breaks("shifted initial_tube", spoilt)
    assert "tube_inclusion" in failed_checks(spoilt)


def test_a_terminal_bound_below_the_envelope_is_caught():
    blueprint = design_for(BENT, "reach").blueprint
    spoilt = replace(blueprint, terminal_bound=0.5 * blueprint.terminal_bound)
    assert failed_checks(spoilt) == {"terminal_bound"}


def test_an_unstable_gain_is_caught():
    blueprint = design_for(LINEAR, "reach").blueprint
    assert "stacked_loop_stable" in failed_checks(replace(blueprint, gain=-blueprint.gain))


@pytest.mark.parametrize(
    ("kind", "constraint", "promise"),
    [
        *((kind, "state_limit", "limits") for kind in KINDS),
        *((kind, "input_limit", "limits") for kind in KINDS),
        ("r-kmpc", "initial_tube", "tube"),
        ("a-kmpc", "tube_inclusion", "tube"),
        ("a-kmpc", "magnitude_bound", "tube"),
        ("a-kmpc", "terminal_inclusion", "shifted tube_inclusion"),
        ("a-kmpc", "terminal_limit", "shifted state_limit"),
        ("a-kmpc", "terminal_centre", "shifted tube_inclusion"),
        ("a-kmpc", "tail_bound", "shifted tube_inclusion"),
        ("reach", "magnitude_bound", "tube"),
    ],
)
def test_each_constraint_is_needed(kind, constraint, promise):
    assert breaks(promise, design_for(BENT, kind).blueprint, without=constraint)


def test_fixed_multipliers_are_the_dual_optimum_for_any_box():
    blueprint = design_for(BENT, "a-kmpc").blueprint
    model, tube = WorstCase(blueprint, 0).model, blueprint.tube
    H_w, rng = np.vstack([np.eye(2), -np.eye(2)]), np.random.default_rng(0)
    for p, h in enumerate(np.vstack([tube.H, -tube.H]) / np.tile(tube.q, 2)[:, None]):
        b, fixed = np.tile(rng.random(2), 2), [model.multiplier[p, j].value for j in range(4)]
        assert fixed @ b == pytest.approx(linprog(b, A_eq=H_w.T, b_eq=h).fun)
