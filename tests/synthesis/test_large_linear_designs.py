"""Problems at the limits on size get a smaller model, or are refused before the long work."""

import logging
import re
from dataclasses import replace

import numpy as np
import plants
import pytest
from mathematics.plants import BENT, design_for

from kmpc_opt import InputError, load_problem, simulate, synthesize
from kmpc_opt.controllers.a_kmpc import offline as a_kmpc
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.offline import size
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import formulate
from kmpc_opt.controllers.reach import model, offline
from kmpc_opt.koopman.stages import Stages


def chain(count, kind, horizon, more=""):
    """Lags in a row, where ``more`` is added to each equation, with {x} for its own state."""
    names = [f"x{i}" for i in range(count)]
    plant = {
        x: f"0.5*{x} + 0.2*{fed} + w" + more.format(x=x)
        for x, fed in zip(names, ["u", *names], strict=False)
    }
    states = {x: plants.state(1, 0.3) for x in names}
    tables = {"controller": {"kind": kind, "horizon": horizon}, "model": {"samples": 300}}
    return plants.problem(states, {"u": plants.move(2)}, plant, bound=0.002, **tables)


@pytest.mark.parametrize("kind", plants.LINEAR_KINDS)
def test_a_very_long_history_is_refused_before_any_gain_is_sought(kind):
    stages = Stages()
    with pytest.raises(InputError, match=r"history of 1812 numbers.*longer sample_time"):
        synthesize(load_problem(chain(12, kind, 20, " + 0.03*{x}[-150]")), stages)
    assert not stages.computed["gain"]


@pytest.mark.parametrize("kind", ["a-kmpc", "reach"])
def test_too_large_an_online_problem_names_a_horizon_that_fits(kind, monkeypatch):
    for module in (size, a_kmpc):
        monkeypatch.setattr(module, "TUNING", replace(TUNING, most_coefficients=100))
    stages = Stages()
    with pytest.raises(InputError, match="coefficients") as caught:
        synthesize(load_problem(chain(1, kind, 100)), stages)
    assert not stages.computed["gain"]
    horizon = int(re.search(r"horizon of at most (\d+)", str(caught.value))[1])
    shorter = load_problem(chain(1, kind, horizon), {"controller.tube_weight": 1})
    assert synthesize(shorter).guaranteed


def test_the_slow_stages_of_a_long_history_are_announced(caplog):
    with caplog.at_level(logging.INFO, "kmpc_opt"):
        synthesize(load_problem(chain(1, "reach", 5), {"plant.x0": "0.5*x0 + 0.2*u[-100] + w"}))
    assert "Finding the terminal set" in caplog.text and "Planning from the start" in caplog.text


def test_past_its_size_the_reachable_tube_takes_the_constant_bound(monkeypatch):
    assert design_for(BENT, "reach").blueprint.uncertainty.envelope.rows_varying.any()
    monkeypatch.setattr(offline, "TUNING", replace(TUNING, most_tube_coefficients=10))
    design = synthesize(load_problem(BENT.problem("reach")))
    sets = design.blueprint.uncertainty
    assert not sets.envelope.rows_varying.any()
    assert sets.envelope.offset == pytest.approx(design.bounds.box)
    assert design.guaranteed and simulate(design, 10).guaranteed


def test_a_faded_residual_still_counts_at_its_constant_bound(monkeypatch):
    blueprint = design_for(BENT, "reach").blueprint
    box = blueprint.uncertainty.box

    def radii_at_the_box():
        instance = formulate(blueprint)
        instance.fix(History(blueprint.model).starting(np.zeros(2)))
        m = instance.model
        for (_, row), bound in m.residual_bound.items():
            bound.value = float(box[row])
        for radius in m.tube_radius.values():
            radius.value = 0.0
        return [row.body() - row.upper() for row in m.tube_growth.values()]

    exact = radii_at_the_box()
    monkeypatch.setattr(model, "TUNING", replace(TUNING, negligible_response=0.3))
    assert radii_at_the_box() == pytest.approx(exact) and np.abs(exact).min() > 0
