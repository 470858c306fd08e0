"""The public controller on the random plants themselves: its history, its plans, its fallback."""

import itertools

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

import kmpc_opt
from kmpc_opt.solvers import Status

CASES = [*itertools.product([BENT, HIDDEN], KINDS), (DELAYED, "reach")]
CORNERS = np.array(list(itertools.product([-1.0, 1.0], repeat=2)))


class Loop:
    """Starts from a history that is not constant, well away from the set-point."""

    def __init__(self, plant, kind):
        self.plant, self.controller = plant, design_for(plant, kind).controller()
        self.limits, rng = plant.parts[3], np.random.default_rng(plant.seed)
        shape = max(plant.state_lags) + 1, max(plant.input_lags)
        states = self.limits[: plant.n, 1] * rng.uniform(0.6, 1, (shape[0], plant.n))
        inputs = self.limits[plant.n :, 0] * rng.uniform(0, 0.3, (shape[1], plant.m))
        self.states, self.inputs = list((0.3 if len(inputs) else 0.7) * states), list(inputs)
        self.controller.reset(self.states[:-1], inputs)

    def step(self, aim):
        """The disturbance is the corner that moves the next state farthest along ``aim``."""
        step = self.controller.step(self.states[-1])
        self.inputs.append(step.u)
        outcomes = [self.plant.advance(self.states, self.inputs, w) for w in CORNERS]
        self.states.append(max(outcomes, key=lambda x: aim @ x))
        return step


def fail_solves(controller, monkeypatch):
    solve = controller.planner.session.solve

    def failing(parameters):
        solution = solve(parameters)
        assert solution.status is Status.optimal, "a plan exists throughout a fallback"
        solution.status = Status.error
        solution.z[:] = np.nan
        return solution

    monkeypatch.setattr(controller.planner.session, "solve", failing)


def inside(values, lower, upper):
    return bool(((lower - 1e-6 <= values) & (values <= upper + 1e-6)).all())


@pytest.mark.parametrize(("plant", "kind"), CASES)
def test_each_state_lies_in_the_tube_planned_a_step_earlier(plant, kind):
    loop, rng, n = Loop(plant, kind), np.random.default_rng(0), plant.n
    for aim in np.repeat(rng.normal(size=(8, n)), 5, axis=0):
        step = loop.step(aim)
        assert step.status == "optimal"
        assert inside(loop.states[-1], step.plan.lower[1, :n], step.plan.upper[1, :n])
        assert inside(step.u, step.plan.lower[0, n:], step.plan.upper[0, n:])
        assert inside(np.r_[loop.states[-1], step.u], *loop.limits.T)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("plant", "kind"), CASES)
def test_the_fallback_follows_the_last_tube_and_then_keeps_the_limits(
    plant, kind, sign, monkeypatch
):
    loop, aim, n = Loop(plant, kind), sign * np.ones(plant.n), plant.n
    plan = loop.step(aim).plan
    fail_solves(loop.controller, monkeypatch)
    for l in range(1, 4 * plant.horizon):
        step = loop.step(aim)
        signals = np.r_[loop.states[-2], step.u]
        assert step.status == "fallback"
        assert inside(signals, *loop.limits.T)
        if l < plant.horizon:
            assert inside(signals, plan.lower[l], plan.upper[l])
        elif l == plant.horizon:
            assert inside(signals[:n], plan.lower[l, :n], plan.upper[l, :n])
    monkeypatch.undo()
    assert loop.step(aim).status == "optimal"


@pytest.mark.parametrize("kind", KINDS)
def test_the_fallback_applies_the_planned_input_plus_the_feedback_on_the_error(kind, monkeypatch):
    problem = scalar_problem("x + 0.1*u + w", kind, disturbances={"w": {"bound": 0.005}})
    design = kmpc_opt.synthesize(kmpc_opt.load_problem(problem, {"controller.horizon": 12}))
    controller, K, x = design.controller(), design.blueprint.gain.item(), 0.9
    step = controller.step([x])
    states, inputs = step.plan.nominal[:-1].T
    assert np.abs(np.diff(inputs - K * states))[:3].min() > 1e-3, "the plan is not the linear law"
    fail_solves(controller, monkeypatch)
    for planned_x, planned_u in [*zip(states[1:], inputs[1:], strict=True), (0, 0), (0, 0)]:
        x += 0.1 * step.u.item() + 0.005
        step = controller.step([x])
        assert step.u.item() == pytest.approx(planned_u + K * (x - planned_x), abs=1e-6)


def test_the_given_history_and_inputs_are_read_oldest_first():
    plant = RandomPlant(11, state_lags=(0, 1, 3), input_lags=(1, 3))
    loop = Loop(plant, "reach")
    for _ in range(5):
        step = loop.step(np.ones(2))
        undisturbed = plant.advance(loop.states[:-1], loop.inputs, np.zeros(2))
        assert step.plan.nominal[1, :2] == pytest.approx(undisturbed, abs=1e-8)


@pytest.mark.parametrize("kind", KINDS)
def test_an_undisturbed_linear_plant_settles_and_its_cost_never_rises(kind):
    design = design_for(LINEAR, kind)
    result = kmpc_opt.simulate(design, 120, initial=[0.8, -0.8])
    assert result.costs[0] > 2 * result.costs[-1]
    assert np.diff(result.costs).max() < 1e-7
    assert np.abs(result.states[-1]).max() < 1e-3


@pytest.mark.parametrize("kind", KINDS)
def test_the_guarantee_is_withdrawn_for_a_disturbance_beyond_its_bound(kind):
    design = design_for(BENT, kind)
    assert kmpc_opt.simulate(design, 5, disturbances=np.ones((5, 2))).guaranteed
    assert not kmpc_opt.simulate(design, 5, disturbances=np.full((5, 2), 1.01)).guaranteed


@pytest.mark.parametrize(
    "key",
    [
        "controller.scale",
        "controller.state_scale",
        "controller.input_scale",
        "disturbances.w0.scale",
    ],
)
def test_no_scale_below_one_is_guaranteed(key):
    problem = kmpc_opt.load_problem(LINEAR.problem("reach"), {key: 0.99})
    design = kmpc_opt.synthesize(problem)
    assert all(check.passed for check in design.checks)
    assert not design.guaranteed


@pytest.mark.parametrize("kind", KINDS)
def test_the_scale_multiplies_every_set(kind):
    problem = kmpc_opt.load_problem(HIDDEN.problem(kind), {"controller.scale": 0.5})
    whole, half = design_for(HIDDEN, kind), kmpc_opt.synthesize(problem)
    for name in ("generators", "box", "output"):
        halved, full = (getattr(item.blueprint.uncertainty, name) for item in (half, whole))
        assert halved == pytest.approx(full / 2)
    assert half.tube_size == pytest.approx(whole.tube_size / 2)
