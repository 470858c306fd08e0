"""The batch, the truck and the dryer show what the docs say, on equations written out here."""

import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from kmpc_opt.problem.bundled import bundled_models


def batch(_, x, u, heat):
    reactant, product, temperature = x
    coldness = 1 / (temperature + 273.15) - 1 / 343.15
    making = 0.035 * np.exp(-4000 * coldness) * reactant
    spoiling = 0.004 * np.exp(-9000 * coldness) * product
    return -making, making - spoiling, (u[0] - temperature) / 6 + 30 * making + heat


def truck(_, x, u, drift):
    _, heading, trailer = x
    return 8 * np.sin(heading) + drift, 8 * np.tan(u[0]) / 3.8, np.sin(heading - trailer)


def dryer(_, x, u, rain):
    moisture, temperature = x
    feed, burner = u
    drying = 1.2 * np.exp((temperature - 50) / 25) * (moisture - 7)
    heat = burner - 0.07 * drying - 0.0005 * feed * (temperature - 15)
    return feed / 10 * (20 + rain - moisture) - drying, 100 * heat


def close_loop(design, rates, start, disturbances, path=None):
    """The states after each step, the inputs, and the least ``safe_steps``."""
    controller = design.controller()
    span = 0, design.problem.spec.sample_time
    states, steps = [start], []
    for k, w in enumerate(disturbances):
        steps.append(controller.step(states[-1], reference=path(k) if path else None))
        flow = solve_ivp(rates, span, states[-1], args=(steps[-1].u, w), rtol=1e-10, atol=1e-12)
        states.append(flow.y[:, -1])
    inputs = np.array([step.u for step in steps])
    return np.array(states[1:]).T, inputs.T, min(step.safe_steps for step in steps)


@pytest.mark.parametrize("heat", [-0.3, 0.3])
def test_the_batch_rides_its_limit_and_then_cools(designed, heat):
    states, _, safe_steps = close_loop(designed("batch"), batch, [2, 0, 25], [heat] * 100)
    _, product, temperature = states
    assert safe_steps == 20
    assert temperature.max() <= 80
    assert temperature[8:20].min() > 79 and temperature[-1] < 50

    # No constant jacket temperature makes as much over the run and keeps the limit.
    for jacket in range(15, 111, 5):
        flow = solve_ivp(batch, (0, 100), [2, 0, 25], t_eval=range(1, 101), args=([jacket], heat))
        assert flow.y[2].max() > 80 or flow.y[1].sum() < product.sum()


def test_the_truck_needs_its_preview_and_keeps_the_corridor(designed):
    k = np.arange(70)
    lanes = 3.5 * (1 + np.tanh((k - 25) / 4)) / 2

    def drive(preview, drift):
        (hitch, heading, trailer), (steer,), safe_steps = close_loop(
            designed("truck"),
            truck,
            [0, 0, 0],
            [drift] * 45,
            lambda k: {"axle": lanes[k : k + preview + 1]},
        )
        assert safe_steps == np.inf
        assert 3.88 < (hitch + 3.8 * np.sin(heading)).max() <= 3.9
        assert np.abs(64 * np.tan(steer) / 3.8).max() > 1.6, "the soft limit is worth passing"
        return np.abs(hitch - 8 * np.sin(trailer) - lanes[1:46]).max()

    assert drive(preview=20, drift=-0.03) < 0.4
    assert drive(preview=20, drift=0.03) < 0.4
    assert drive(preview=0, drift=0.03) > 1.5


def test_the_dryer_earns_nearly_the_most_and_has_room_for_rain(designed):
    design = designed("dryer")
    rain = [0] * 25 + [1] * 25
    (moisture, temperature), inputs, safe_steps = close_loop(design, dryer, [12.5, 45], rain)
    assert design.guaranteed and safe_steps == np.inf
    assert 14.95 < moisture.max() <= 15
    assert 59.9 < temperature.max() <= 60

    # The most is earned on both limits, which only a dryer that knew the weather could hold.
    prices = np.array([8, -60])
    for k, share in ((24, 0.9), (49, 0.99)):
        drying = 1.2 * np.exp(0.4) * 8
        feed = 10 * drying / (5 + rain[k])
        best = prices @ [feed, 0.07 * drying + 0.0005 * feed * 45]
        assert share * best < prices @ inputs[:, k] < best


def test_the_docs_quote_the_models_as_they_are():
    page = (Path(__file__).parents[1] / "docs" / "costs.md").read_text(encoding="utf-8")
    quotes = re.findall(r"models/(\w+)\.toml.*?```toml\n(.*?)```", page, re.DOTALL)
    assert [name for name, _ in quotes] == ["batch", "truck", "dryer"]
    for name, quote in quotes:
        model = tomllib.loads(bundled_models()[name].read_text(encoding="utf-8"))
        for table, entries in tomllib.loads(quote).items():
            assert entries == {key: model[table][key] for key in entries}
