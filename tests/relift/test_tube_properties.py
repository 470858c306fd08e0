"""relift's guarantee on random plants, which are simulated by code that shares nothing with it."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from relift.random_plants import DEPTH, HORIZON, designed

from kmpc_opt.control.controller import Running
from kmpc_opt.runtime.tube import new_workspace
from kmpc_opt.solvers import Status

SEEDS = range(6)
CORNERS = np.array(list(itertools.product([-1.0, 1.0], repeat=2))).T
ROUNDING = 1e-9


class FirstPolicy:
    """The policy of a first step, run with no further help from the controller."""

    def __init__(self, seed):
        self.plant, self.design = plant, design = designed(seed)
        controller = design.controller()
        assert controller.step(plant.centre[: plant.n] + plant.start).guaranteed
        self.memory, self.optimiser = controller._state.memory, controller.planner._optimiser
        self.unit = design.model.frame.unit[:, None]
        self.shift = (design.model.frame.centre - plant.centre)[:, None]

    def tube(self, stages, share=1.0):
        """The centre and radius of the signals, with that share of each uncertainty."""
        memory, bounds = self.memory, self.memory.terminal.error_bounds
        initial = memory.initial._replace(
            error=share * memory.initial.error, signal_error=share * memory.initial.signal_error
        )
        less = bounds._replace(noise=share * bounds.noise, residual=share * bounds.residual)
        terminal = replace(memory.terminal, error_bounds=less)
        tube = self.optimiser.tube(initial, terminal, memory.policy, stages)
        centre, radius = tube[:, :, self.design.blueprint.limited[: len(self.unit)], None]
        return centre * self.unit + self.shift, radius * self.unit

    def run(self, luck):
        """The true signals by stage. ``luck`` holds each noise and disturbance, within ±1."""
        plant, n, (gains, offsets) = self.plant, self.plant.n, self.memory.policy
        slots = self.design.blueprint.lowered.slots[: gains.shape[2]]
        noise, w = luck[:, :n] * plant.noise[:, None], luck[:, n:] * plant.bound[:, None]
        seen = [np.tile(row[:, None], luck.shape[2]) for row in plant.at_rest()]
        true = [row.copy() for row in seen]
        for row, error in zip(true, noise, strict=False):
            row[:n] -= error
        for k in range(len(luck) - DEPTH - 1):
            history = np.array([((seen[-1 - lag] - self.shift) / self.unit)[i] for i, lag in slots])
            stage = min(k, len(gains) - 1)
            u = (offsets[stage, :, None] + gains[stage] @ history) * self.unit[n:] + self.shift[n:]
            true[-1][n:] = seen[-1][n:] = u
            x = plant.advance(true, w[k], k)
            true.append(np.vstack([x, u]))
            seen.append(np.vstack([x + noise[k + DEPTH + 1], u]))
        return np.array(true[DEPTH:-1])

    def worst_runs(self, stages, aimed_at):
        """Corners that are held or switch, and those that push each signal at these stages."""
        shape, rng = (stages + DEPTH + 1, self.plant.n + 2), np.random.default_rng(0)
        probes = 1e-4 * np.eye(np.prod(shape), np.prod(shape) + 1).reshape(*shape, -1)
        moved = self.run(probes)[aimed_at]
        slopes = (moved[..., :-1] - moved[..., -1:]).reshape(-1, *shape)
        pushes = np.moveaxis(np.where(slopes < 0, -1.0, 1.0), 0, 2)
        switching = rng.choice([-1.0, 1.0], (*shape, 100))
        held = np.broadcast_to(switching[:1], switching.shape)
        return self.run(np.concatenate([pushes, -pushes, switching, held], axis=2))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_true_signals_stay_in_the_tube_and_fill_most_of_it(seed):
    policy = FirstPolicy(seed)
    centre, radius = policy.tube(HORIZON + 1)
    errors = np.abs(policy.worst_runs(HORIZON + 1, slice(None)) - centre)
    assert (errors <= radius + ROUNDING).all()
    assert (errors[-1].max(axis=1) > 0.5 * radius[-1, :, 0]).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_they_leave_a_tube_without_the_remainder(seed):
    """A tiny tube, magnified, has only its part of the first order."""
    policy, share = FirstPolicy(seed), 1e-6
    centre, radius = policy.tube(HORIZON + 1, share)
    errors = np.abs(policy.worst_runs(HORIZON + 1, slice(None)) - centre)
    assert (errors - radius / share).max() > 1e-4


@pytest.mark.parametrize("seed", SEEDS)
def test_a_policy_keeps_its_tube_and_the_limits_long_after_the_horizon(seed):
    policy, stages = FirstPolicy(seed), 170
    tape = policy.design.blueprint.tape
    assert stages * (tape.n + len(tape.shared)) > new_workspace(tape).generators.shape[2], (
        "none is boxed"
    )
    centre, radius = policy.tube(stages)
    runs = policy.worst_runs(stages, slice(None, None, 7))
    assert (np.abs(runs - centre) <= radius + ROUNDING).all()
    table = [np.zeros_like(runs[0]), *runs]
    assert max(policy.plant.excess(pair).max() for pair in itertools.pairwise(table)) <= ROUNDING


def closed_loop(seed, controller, steps, lost=lambda k: False):
    """Yields each step with its worst excess. The disturbance drives the states outwards."""
    plant, rng = designed(seed)[0], np.random.default_rng(seed)
    table, n = plant.at_rest(), plant.n
    for k in range(steps):
        if k % 8 == 0:
            aim = rng.normal(size=n) if k else np.sign(plant.start)
        seen = plant.centre[:n] + table[-1][:n] - np.sign(aim) * plant.noise * bool(k)
        step = controller.step(None if lost(k) else seen)
        table[-1][n:] = step.u - plant.centre[n:]
        yield step, plant.excess(table).max()
        outcomes = plant.advance(table, CORNERS * plant.bound[:, None], k)
        table.append(np.r_[outcomes[:, (aim @ outcomes).argmax()], np.zeros(plant.m)])


def spoil(controller, when, size):
    """At these steps the solver fails if ``size`` is None, and else adds noise of that size."""
    planner, rng = controller.planner, np.random.default_rng(1)
    solve = planner.session.solve

    def spoilt(data):
        solution = solve(data)
        if isinstance(controller._state, Running) and when(controller._state.k + 1):
            if size is None:
                solution.status, solution.values = Status.error, None
            elif solution.values is not None:
                solution.values = solution.values + size * rng.normal(size=len(solution.values))
        return solution

    planner.session.solve = spoilt


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_the_limits_hold_when_the_optimiser_fails_at_any_step(seed):
    controller = designed(seed)[1].controller()
    failing = set()
    spoil(controller, failing.__contains__, None)
    spells = [(first, count) for first in (1, 2, 3, 6) for count in (2, HORIZON + 3)]
    for first, count in [*spells, (1, 150)]:
        controller.reset()
        failing.clear()
        failing.update(range(first, first + count))
        for k, (step, excess) in enumerate(closed_loop(seed, controller, first + count + 3)):
            assert step.guaranteed and excess <= ROUNDING
            assert step.status == "fallback" or k not in failing


@pytest.mark.parametrize("size", [0.03, 1.0, 1e6, np.nan])
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_the_limits_hold_when_the_optimiser_answers_nonsense(seed, size):
    """A lost sample lifts the test on the cost, so the certificate alone stands in the way."""
    controller = designed(seed)[1].controller()
    spoil(controller, lambda k: k % 7 > 0, size)
    run = list(closed_loop(seed, controller, 25, lambda k: k in (3, 10)))
    assert all(excess <= ROUNDING for step, excess in run if step.guaranteed)
    assert sum(step.guaranteed for step, _ in run) >= 20


@pytest.mark.parametrize("seed", SEEDS[3:])
def test_the_limits_hold_with_two_of_five_samples_lost(seed):
    run = list(closed_loop(seed, designed(seed)[1].controller(), 40, lambda k: k % 5 > 2))
    assert all(step.guaranteed and excess <= ROUNDING for step, excess in run)
