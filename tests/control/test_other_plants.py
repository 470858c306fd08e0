import numpy as np
import plants
import pytest

from kmpc_opt import InputError, load_problem, simulate, synthesize
from kmpc_opt.registry import CONTROLLERS

KINDS = CONTROLLERS


@pytest.mark.parametrize(
    ("name", "kind"),
    [(name, kind) for name in ("SATURATING", "NO_DELAY", "FOUR_STATES") for kind in KINDS]
    + [("DEAD_TIME", "reach"), ("HARVEST", "reach")],
)
def test_settles_within_the_limits(designed, name, kind):
    design = designed(getattr(plants, name), kind)
    result = simulate(design, 80)
    assert result.guaranteed, result.doubts
    assert (result.violations, result.fallbacks, result.tube_exits) == (0, 0, 0)
    error = np.abs(result.states - list(design.setpoint.values())).max(axis=1)
    assert error[-20:].max() < 0.1 * error[0]


def test_steady_inputs_match_their_closed_forms(designed):
    assert designed(plants.HARVEST).steady_input == pytest.approx({"h": 0.3 * (1 - 0.8)})
    outflow = 2 * np.sqrt(0.8)
    assert designed("tanks").steady_input == pytest.approx({"pump1": outflow, "pump2": 3 - outflow})


def test_an_auto_setpoint_is_an_equilibrium(designed):
    changes = {"states.x1.setpoint": "auto", "states.x2.setpoint": 0.2}
    design = designed("pendulum", "reach", changes)
    assert design.setpoint == pytest.approx({"x1": 0, "x2": 0.2}, abs=1e-6)
    assert design.steady_input["u"] == pytest.approx(-4.9 * np.sin(0.2), abs=1e-6)


def in_units(factor, shift):
    """One pressure vessel, with p = factor · bar + shift."""
    bar = f"((p - {shift})/{factor})"
    late = bar.replace("p", "p[-2]")
    ends, start, target = (factor * np.array(v) + shift for v in ([1.0, 5.0], 1.5, 3.0))
    return plants.problem(
        {"p": {"limits": ends, "initial": float(start), "setpoint": float(target)}},
        {"valve": {"limits": [0, factor]}},
        {"p": f"p + 0.5*valve - {factor}*(0.1*sqrt({bar}) + 0.02*{late} - w)"},
        bound=0.01,
        lifting={"polynomial": 2},
    )


@pytest.mark.parametrize("kind", KINDS)
def test_results_do_not_depend_on_the_units(designed, kind):
    bar = simulate(designed(in_units(1.0, 0.0), kind), 40)
    pascal = simulate(designed(in_units(1e5, 101325.0), kind), 40)
    assert (pascal.states - 101325) / 1e5 == pytest.approx(bar.states, abs=2e-3)
    assert pascal.inputs / 1e5 == pytest.approx(bar.inputs, abs=2e-3)
    assert pascal.guaranteed and bar.guaranteed


def test_a_callable_plant_matches_its_equations(designed):
    def plant(x, u, w, k):
        return 0.9 * x[0] + 0.3 * x[-3] + 0.5 * u[0] + w

    tables = {**plants.SCALAR, "plant": plant, "model": {"state_delays": [3]}}
    from_callable = simulate(synthesize(load_problem(tables)), 30)
    assert from_callable.states == pytest.approx(simulate(designed(plants.SCALAR), 30).states)
    with pytest.raises(InputError, match=r"reads x\[-3\]"):
        synthesize(load_problem(tables, {"model.state_delays": [4]}))


def test_a_signal_beyond_its_bound_voids_the_guarantee(designed):
    design = designed(plants.SCALAR, overrides={"disturbances.w.signal": "0.06"})
    result = simulate(design, 10)
    assert design.guaranteed and not result.guaranteed
    assert "exceeds its bound" in result.doubts[0]


def test_random_signals_are_seeded(designed):
    first, again, other = (simulate(designed(plants.SCALAR), 10, seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first.states, again.states)
    assert not np.array_equal(first.disturbances, other.disturbances)


def test_convergence_is_not_certified_where_the_residual_does_not_vanish(designed):
    def certified(term):
        changes = {"plant.x": f"0.5*x + 0.5*u + w + {term}"}
        return designed(plants.SCALAR, "r-kmpc", changes).certified

    assert certified("0.001*sin(x)")
    assert not certified("0.001*sign(x)")
