import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from plants import LINEAR_KINDS

import kmpc_opt
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.report.verify import verify_facts, verify_text
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.world import Moment, World
from kmpc_opt.studies.verify.campaign import EVENTS, PATTERNS, verify
from kmpc_opt.studies.verify.disturbances import Disturbances
from kmpc_opt.studies.verify.starts import Starts

CART = str(Path(__file__).parent / "data" / "cart.toml")
KINDS = CONTROLLERS


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_breaks_on_the_pendulum_at_scale_one(designed, kind):
    facts = verify_facts(verify(designed("pendulum", kind), 12, 25, 0))
    assert [facts[event] for event in EVENTS] == [0] * len(EVENTS)
    assert facts["guaranteed"] and all(facts["checks"].values())
    # On its own equations, a model's residual is rounding alone.
    assert (0.5 if kind in LINEAR_KINDS else 0) < facts["largest_residual"] <= 1


@pytest.mark.parametrize("kind", KINDS)
def test_too_small_a_scale_breaks_a_limit_and_scale_one_does_not(designed, kind):
    assert not verify(designed(CART, kind), 6, 15, 0).doubts
    found = verify(designed(CART, kind, {"controller.scale": 0.1}), 6, 15, 0)
    assert found.steps_with["limit_violations"] >= found.runs_with["limit_violations"] > 0
    states = found.worst.result.states
    assert ((states < [-6, -3]) | (states > [12, 1.5])).any()
    assert min(found.margins.values()) < 0


def test_leaving_the_region_is_reported_where_the_limits_lie_far_outside(designed):
    found = verify(designed("pendulum", "reach", {"controller.scale": 0.05}), 12, 20, 0)
    assert found.steps_with["violations"] and found.steps_with["fallbacks"]
    assert not found.steps_with["limit_violations"]
    assert np.abs(found.worst.result.states[:, 1]).max() > 1.2
    assert "BROKEN" in verify_text(found, None).splitlines()[1]


def test_the_audit_is_made_again_and_not_read_from_the_design(designed):
    design = designed(CART, "r-kmpc")
    shrunk = replace(design.blueprint, tube=design.blueprint.tube.times(0.9))
    spoiled = replace(design, blueprint=shrunk)
    facts = verify_facts(verify(spoiled, 1, 1, 0))
    assert spoiled.guaranteed
    assert not facts["checks"]["tube_inclusion"] and not facts["guaranteed"]


def test_starts_are_feasible_and_those_at_the_edge_only_just(designed):
    design, rng = designed(CART, "reach"), np.random.default_rng(0)
    starts, controller, setpoint = Starts(design), design.controller(), np.array([2.0, 0.0])
    inside, edge = ([draw(rng) for _ in range(15)] for draw in (starts.inside, starts.edge))
    for x in inside + edge:
        controller.reset()
        assert controller.step(x).status == "optimal"
    beyond = [setpoint + 1.002 * (x - setpoint) for x in edge]
    within = [x for x in beyond if -6 <= x[0] <= 12 and -3 <= x[1] <= 1.5]
    assert within and not any(map(starts.feasible, within))
    assert (np.ptp(inside, axis=0) > [9, 2]).all()


@pytest.mark.parametrize("pattern", PATTERNS)
def test_disturbances_keep_their_bound_and_use_it(designed, pattern):
    design = designed(CART, "reach")
    world, controller = World.of(design), design.controller()
    make = getattr(Disturbances(design, world), pattern)
    policies = [make(np.random.default_rng(seed)) for seed in range(4)]
    runs = [
        closed_loop(controller, world, [start, 0], policy, 30)
        for start, policy in zip((-3, 7) * 2, policies, strict=True)
    ]
    w = np.concatenate([run.disturbances for run in runs])
    assert -0.05 <= w.min() < -0.045 and 0.045 < w.max() <= 0.05
    assert (np.abs(w) == 0.05).all() == (pattern != "random")


def test_the_greedy_choice_is_the_worst_corner(designed):
    changes = {
        "disturbances": {name: {"bound": 0.01} for name in "abc"},
        "plant.v": "0.8*v + 0.1*v[-2] + 0.5*u + a - 2*b + c",
    }
    design = designed(CART, "reach", changes)
    policy = Disturbances(design, World.of(design)).greedy(np.random.default_rng(0))
    for v, signs in ((1.4, [1, -1, 1]), (-2.9, [-1, 1, -1])):

        def outcomes(w, v=v):
            return np.column_stack([np.full(len(w), 2.0), v + w @ [1, -2, 1]])

        assert policy(Moment(0, None, None, outcomes)) == pytest.approx(0.01 * np.array(signs))


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_model_is_disturbed_only_by_held_out_residuals(designed, pattern):
    design = designed("heater")
    world, frame = World.of(design), design.model.frame
    policy = getattr(Disturbances(design, world), pattern)(np.random.default_rng(0))
    w = closed_loop(design.controller(), world, [40.0], policy, 20).disturbances
    assert np.isin(w, design.held_out_residuals * frame.unit[0]).all()


def test_a_problem_of_logs_alone_says_what_was_simulated(kmpc, designed):
    designed("heater").save("heater.npz")
    ran = kmpc("verify", "heater.npz", "--runs", 6, "--steps", 20, "--json")
    assert (ran.code, ran.json["simulated"], ran.json["violations"]) == (0, "model", 0)
    assert "held-out residuals" in ran.json["notes"][0]


def test_the_seed_settles_the_runs(kmpc):
    def facts(seed):
        return kmpc("verify", CART, "--runs", 4, "--steps", 5, "--seed", seed, "--json").json

    first = facts(1)
    assert first == facts(1)
    assert first["margins"] != facts(2)["margins"]
    assert (first["runs"], first["violations"], first["fallbacks"]) == (4, 0, 0)
    assert not list(Path().iterdir())


def test_an_infeasible_start_gets_the_diagnosis(kmpc, designed):
    designed(CART, "reach").save("cart.npz")
    changes = "--set", "states.p.initial=11.9", "--set", "states.v.initial=1.4"
    ran = kmpc("verify", "cart.npz", *changes)
    assert ran.code == kmpc_opt.InfeasibleError.exit_code


def test_the_folder_holds_what_was_printed(kmpc):
    ran = kmpc("verify", CART, "--runs", 2, "--steps", 3, "--out", "out", "--json")
    files = ran.json["files"]
    assert all(Path(name).stat().st_size for name in files)
    assert json.loads(Path("out/verification.json").read_text()) | {"files": files} == ran.json
