import csv
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from plants import LINEAR_KINDS

import kmpc_opt
from kmpc_opt.controllers.linear.variant import formulate
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.report.sensitivity import sensitivity_facts, sensitivity_text
from kmpc_opt.simulation.result import replayed
from kmpc_opt.solvers import open_session, require
from kmpc_opt.studies.sensitivity import limit_prices
from kmpc_opt.studies.verify.starts import Starts

CART = str(Path(__file__).parent / "data" / "cart.toml")
KINDS = CONTROLLERS
DELTA = 1e-5


def histories(result):
    return [decision.data for decision in replayed(result, result.design.controller())]


def priced(design, steps=4, initial=None):
    result = kmpc_opt.simulate(design, steps, initial=initial)
    return result, {(limit.signal, limit.side): limit for limit in limit_prices(result)}


def costs_along(result, blueprint):
    """The optimal costs of another blueprint at this run's measurements, in the user's terms."""
    controller = replace(result.design, blueprint=blueprint).controller()
    return np.array([controller.step(x).cost for x in result.states[:-1]])


def slope(cost):
    return (cost(DELTA) - cost(-DELTA)) / (2 * DELTA)


@pytest.mark.parametrize("kind", KINDS)
def test_prices_match_moving_each_limit(designed, kind):
    result, limits = priced(designed(CART, kind))
    blueprint, frame = result.design.blueprint, result.design.model.frame
    for name in ("v", "u"):

        def cost(delta, name=name):
            ends = frame.admissible.copy()
            ends[frame.names.index(name), 1] -= delta
            model = replace(blueprint.model, frame=replace(frame, admissible=ends))
            return costs_along(result, replace(blueprint, model=model))

        assert limits[name, "upper"].price[0] > 0.1
        assert limits[name, "upper"].price == pytest.approx(slope(cost), rel=1e-3, abs=1e-3)
        assert not limits[name, "lower"].price.any()


def test_a_price_matches_designing_again_from_the_file(designed):
    def cost(delta):
        design = designed(CART, "reach", {"inputs.u.limits": [-4, 1.2 - 100 * delta]})
        return design.controller().step([-3.0, 0.0]).cost / 100

    price = priced(designed(CART, "reach"))[1]["u", "upper"].price[0]
    assert price == pytest.approx(slope(cost), rel=2e-3)


@pytest.mark.parametrize("kind", LINEAR_KINDS)
def test_prices_hold_where_the_terminal_condition_binds(designed, kind):
    design = designed(CART, kind, {"controller.horizon": 2, "states.p.initial": 2.0})
    starts, rng, frame = Starts(design), np.random.default_rng(0), design.model.frame
    runs = (priced(design, 1, 0.999 * starts.edge(rng) + [0.002, 0]) for _ in range(30))
    result, limits = next(run for run in runs if max(p.terminal[0] for p in run[1].values()) > 0.01)
    (history,) = histories(result)
    for key, limit in limits.items():

        def cost(delta, key=key):
            instance = formulate(design.blueprint)
            instance.model.overdraft[key].fix(-delta / frame.unit[frame.names.index(key[0])])
            solution = open_session(instance.model, instance.parameters).solve(
                instance.values(history)
            )
            return solution.objective * design.blueprint.weights.unit

        assert limit.price[0] == pytest.approx(slope(cost), rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("kind", LINEAR_KINDS)
def test_tube_cost_matches_widening_the_tightening(designed, kind):
    result, limits = priced(designed(CART, kind))
    blueprint = result.design.blueprint

    def cost(delta):
        sets = replace(blueprint.uncertainty, factors=np.array([1, 1 + delta, 1]))
        return costs_along(result, replace(blueprint, uncertainty=sets))

    assert limits["v", "upper"].tube_cost[0] > 0.01
    assert limits["v", "upper"].tube_cost == pytest.approx(slope(cost), rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("solver", ["piqp", "highs"])
def test_other_solvers_give_the_same_prices(designed, solver):
    ours = priced(designed(CART, "reach"))[1]
    for key, limit in priced(designed(CART, "reach", {"controller.solver": solver}))[1].items():
        assert limit.price == pytest.approx(ours[key].price, rel=1e-3, abs=1e-3)
        assert limit.binding_steps == ours[key].binding_steps


def with_output_and_rate(power=0.0, rate=0.0, factor=1.0):
    """Each limit is tightened by that much. ``factor`` changes the unit of the output."""
    limits = [-np.inf, factor * 13 - power]
    return {
        "outputs": {"power": {"expression": f"{factor}*(10*v + 5*u)", "limits": limits}},
        "inputs.u.rate": [2, 0.5 - rate],
    }


@pytest.mark.parametrize("extra", [{}, {"states.p.reference": "5"}])
def test_an_output_and_a_rate_are_priced_as_designing_again_shows(designed, extra):
    limits = priced(designed(CART, "relift", with_output_and_rate() | extra))[1]
    for key, name in (("power", "power"), ("rate", "u rate")):

        def cost(delta, key=key):
            design = designed(CART, "relift", with_output_and_rate(**{key: 10 * delta}) | extra)
            return kmpc_opt.simulate(design, 1).costs[0] / 10

        assert limits[name, "upper"].price[0] > 1
        # A new rate limit also changes the feedback gain a little, which a price holds fixed.
        assert limits[name, "upper"].price[0] == pytest.approx(slope(cost), rel=1e-2)
    assert ("power", "lower") not in limits


def test_an_outputs_price_follows_its_unit_and_its_tube_cost_does_not(designed):
    plain, milli = (
        priced(designed(CART, "relift", with_output_and_rate(factor=factor)))[1]["power", "upper"]
        for factor in (1.0, 1e3)
    )
    assert 1e3 * milli.price == pytest.approx(plain.price, rel=1e-6)
    assert milli.tube_cost == pytest.approx(plain.tube_cost, rel=1e-6)
    assert plain.tube_cost[0] > 0


@pytest.mark.parametrize("solver", ["piqp", "highs", "ipopt", "gurobi"])
def test_every_solver_prices_outputs_and_rates_alike(designed, solver):
    design = designed(CART, "relift", with_output_and_rate())
    problem = kmpc_opt.load_problem(design.problem, {"controller.solver": solver})
    try:
        require(solver)
    except kmpc_opt.SolverError as error:
        pytest.skip(str(error))
    ours = priced(design)[1]
    for key, limit in priced(replace(design, problem=problem))[1].items():
        assert limit.price == pytest.approx(ours[key].price, rel=1e-3, abs=1e-3)
        assert limit.binding_steps == ours[key].binding_steps


def test_a_price_is_not_lost_beside_a_very_wide_range(designed):
    prices = [
        priced(designed(CART, "relift", {"states.p.limits": [-end, end]}))[1]["u", "upper"].price[0]
        for end in (1e2, 1e4)
    ]
    assert prices[1] == pytest.approx(prices[0], rel=0.05) and prices[0] > 0.1


def test_a_limit_beyond_the_plants_own_saturation_is_free(designed):
    clipped = {"plant.v": "0.8*v + 0.1*v[-2] + 0.5*min(u, 0.6) + w"}
    result, limits = priced(designed(CART, "relift", clipped))
    assert result.inputs.max() == pytest.approx(0.6, abs=0.05)
    assert not limits["u", "upper"].price.any()


def test_a_reference_out_of_reach_is_not_called_free(designed):
    changes = {"states.p.initial": 11.0, "states.p.setpoint": 11.0, "states.p.reference": "13"}
    result, limits = priced(designed(CART, "relift", changes), 10)
    text = " ".join(sensitivity_text(result, list(limits.values())).split())
    assert "falls short of the reference of p" in text and "costs nothing" not in text


def test_the_histories_are_the_controllers_own_under_input_delay(designed):
    result = kmpc_opt.simulate(designed("heater"), 12)
    blueprint = result.design.blueprint
    assert blueprint.model.system.delta
    instance = formulate(blueprint)
    session = open_session(instance.model, instance.parameters)
    again = [session.solve(instance.values(history)).objective for history in histories(result)]
    assert np.array(again) * blueprint.weights.unit == pytest.approx(result.costs)


def test_a_step_without_a_plan_has_no_price(designed):
    shock = np.zeros(8)
    shock[3] = 3.0
    result = kmpc_opt.simulate(designed(CART, "reach"), 8, disturbances=shock)
    limits = limit_prices(result)
    assert result.fallbacks
    assert np.isnan(limits[0].price).tolist() == [status == "fallback" for status in result.status]
    facts = sensitivity_facts(result, limits)
    assert facts["priced_steps"] == 8 - result.fallbacks
    assert all(np.isfinite(limit["mean_price"]) for limit in facts["limits"])
    assert "no price" in sensitivity_text(result, limits)


def test_the_command_writes_what_it_prints(kmpc):
    ran = kmpc("sensitivity", CART, "--steps", 10, "--out", "prices", "--json")
    assert ran.code == 0
    limits = {(limit["signal"], limit["side"]): limit for limit in ran.json["limits"]}
    assert [limits["v", side]["value"] for side in ("lower", "upper")] == [-3, 1.5]
    with Path("prices/prices.csv").open() as stream:
        rows = [
            row for row in csv.DictReader(stream) if (row["signal"], row["side"]) == ("v", "upper")
        ]
    assert [float(row["price"]) for row in rows] == limits["v", "upper"]["prices"]
    assert json.loads(Path("prices/sensitivity.json").read_text())["limits"] == ran.json["limits"]
    assert Path("prices/prices.png").stat().st_size > 1000


def test_the_text_marks_a_region_and_says_when_nothing_binds(kmpc):
    changes = "--set", "states.p.initial=2", "--set", "states.p.region=[-5, 20]"
    text = kmpc("sensitivity", CART, "--steps", 3, *changes).out
    assert "-5 (region)" in text and "12 (region)" not in text
    assert "No limit binds" in text
