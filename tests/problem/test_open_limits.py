"""A huge number in place of an open limit is that open limit, and a real limit stays one."""

import math

import numpy as np
import pytest

from kmpc_opt import load_problem, simulate, synthesize


def tables(big, unit=1.0):
    return {
        "sample_time": 1.0,
        "states": {"x": {"limits": [-big, unit], "region": [-2 * unit, big], "initial": unit / 2}},
        "inputs": {"u": {"limits": [-big, big], "region": [-unit, unit], "rate": [unit / 5, big]}},
        "outputs": {"y": {"expression": "x + u", "limits": [-big, unit]}},
        "plant": {"x": "0.9*x + 0.5*u"},
    }


@pytest.mark.parametrize("big", [1e20, 1e30, 1e300])
@pytest.mark.parametrize("unit", [1e-9, 1.0, 1e9])
def test_huge_limits_regions_and_rates_are_open(big, unit):
    assert load_problem(tables(big, unit)).spec == load_problem(tables(math.inf, unit)).spec


def test_with_logs_no_region_is_needed():
    huge, endless = (
        load_problem("heater", {"states.temperature.limits": [-big, big]}).spec
        for big in (1e20, math.inf)
    )
    assert huge == endless


def test_limits_of_a_plant_in_very_small_units_stay():
    given = tables(3e22, unit=1e22)
    spec = load_problem(given).spec
    assert spec.states["x"].limits == [-3e22, 1e22] and spec.inputs["u"].rate == [2e21, 3e22]
    assert spec.outputs["y"].limits == [-3e22, 1e22]


def test_a_huge_limit_stays_where_it_is_the_only_range():
    spec = load_problem(tables(1e20), {"states.x": {"limits": [-0.2, 1e20]}}).spec
    assert spec.states["x"].limits == [-0.2, 1e20]


def test_a_rate_and_an_output_that_are_open_on_both_sides_change_no_input():
    plain = tables(math.inf) | {"outputs": {}, "controller": {"kind": "relift"}}
    huge = {"inputs.u.rate": 1e20, "outputs.y": {"expression": "x", "limits": [-1e30, 1e30]}}
    first, second = (
        simulate(synthesize(load_problem(plain, keys)), 10)
        for keys in ({"inputs.u.rate": None}, huge)
    )
    assert second.guaranteed and np.allclose(first.inputs, second.inputs, atol=1e-6)
