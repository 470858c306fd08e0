"""Tubes and terminal sets, against vertex enumeration and simulation."""

import itertools

import numpy as np
import pytest
from mathematics.plants import HIDDEN, LINEAR, design_for, next_history
from scipy.spatial import HalfspaceIntersection

from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.terminal import maximal_admissible_set, two_sided
from kmpc_opt.tubes.tube import least_offsets, thin


def vertices(tube):
    halfspaces = np.column_stack([np.vstack([tube.H, -tube.H]), -np.tile(tube.q, 2)])
    return HalfspaceIntersection(halfspaces, np.zeros(tube.H.shape[1])).intersections


@pytest.mark.parametrize("plant", [LINEAR, HIDDEN], ids=["linear", "hidden"])
def test_the_tube_holds_every_sum_of_vertices_and_no_facet_has_room_to_spare(plant):
    blueprint = design_for(plant, "r-kmpc").blueprint
    tube, system, sets = blueprint.tube, blueprint.model.system, blueprint.uncertainty
    generators = np.hstack([np.diag(sets.box), sets.generators])
    noise = np.array(list(itertools.product([-1, 1], repeat=generators.shape[1]))) @ generators.T
    histories = [np.r_[e, 0, 0, old] for e, old in itertools.product(vertices(tube), repeat=2)]
    following = np.array([next_history(system, e, blueprint.gain @ e)[:2] for e in histories])
    reached = np.abs((following[:, None] + noise) @ tube.H.T).max(axis=(0, 1)) / tube.q
    assert (reached <= 1).all()
    assert (reached > 1 - 1e-4).all()

    states = np.abs(vertices(tube)).max(axis=0) + design_for(plant, "r-kmpc").bounds.output
    inputs = np.abs(np.array(histories) @ blueprint.gain.T).max(axis=0)
    frame = blueprint.model.frame
    tightened = variant_of(blueprint).tightened_limits(blueprint)
    taken = (tightened - frame.admissible)[:, 0] / frame.unit
    assert taken == pytest.approx(np.r_[states, inputs])
    assert (tube_by_source(2, system, blueprint.gain, sets).sum(axis=1) <= blueprint.extent).all()


def test_the_least_box_has_a_closed_form():
    rng = np.random.default_rng(0)
    F, w = rng.uniform(-0.25, 0.25, (3, 6)), rng.random(3)
    tube = least_offsets(np.eye(3), F, lambda H: np.abs(H) @ w)
    growth = np.abs(F[:, :3]) + np.abs(F[:, 3:])
    assert tube.q == pytest.approx(np.linalg.solve(np.eye(3) - growth, w), rel=1e-4)
    unstable = 1.01 * F / np.abs(np.linalg.eigvals(growth)).max()
    assert least_offsets(np.eye(3), unstable, lambda H: np.abs(H) @ w) is None


@pytest.mark.parametrize("noise", [0.0, 0.02])
def test_the_terminal_set_holds_exactly_the_histories_that_keep_the_limits_for_ever(noise):
    rng = np.random.default_rng(1)
    Phi, Y = np.array([[1.1, -0.2, -0.2], [1, 0, 0], [0, 1, 0]]), np.array([[1, 0, 0], [-1, 1, 1]])
    lower, upper = np.array([-1.0, -0.7]), np.array([0.6, 1.0])
    limits = two_sided(Y.astype(float), np.arange(2), lower, upper, np.ones(2))
    found = maximal_admissible_set(limits, Phi, lambda rows: noise * np.abs(rows[..., 0]))

    points = rng.uniform(-1, 1, (4000, 3))
    safe, rows, spread = np.ones(len(points), bool), Y, np.zeros(2)
    for _ in range(200):
        values = points @ rows.T
        safe &= ((lower + spread <= values) & (values <= upper - spread)).all(axis=1)
        rows, spread = rows @ Phi, spread + noise * np.abs(rows[:, 0])
    assert 0.02 < safe.mean() < 0.9
    assert np.array_equal((points @ found.G.T <= found.g).all(axis=1), safe)
    assert maximal_admissible_set(limits, Phi, lambda rows: 0.5 * np.abs(rows[..., 0])) is None


@pytest.mark.parametrize("fast", [False, True], ids=["slow alone", "beside a fast mode"])
def test_slow_modes_get_a_terminal_set_of_few_rows_that_holds_every_vertex(fast):
    Phi = np.array([[1, 1e-4, 0], [-3e-4, 1 - 2e-4, 1e-4], [0.2, 0, 0.5]])[: 2 + fast, : 2 + fast]
    ones, w = np.ones(len(Phi)), 1e-6
    limits = two_sided(np.eye(len(Phi)), np.arange(len(Phi)), -ones, 2 * ones, ones)
    found = maximal_admissible_set(limits, Phi, lambda rows: w * np.abs(rows).sum(axis=-1))
    assert len(found.g) < 100
    corners = HalfspaceIntersection(np.column_stack([found.G, -found.g]), 0 * ones).intersections
    reached = (corners @ Phi.T @ found.G.T).max(axis=0) + w * np.abs(found.G).sum(axis=1)
    assert (reached <= found.g + 1e-11).all()
    assert corners.min() >= -1 - 1e-9 and 1 < corners.max() <= 2 + 1e-9


def test_a_tube_of_over_sixty_directions_is_thinned_and_stays_invariant():
    angles = np.linspace(0, np.pi, 70, endpoint=False)
    H, F = np.column_stack([np.cos(angles), np.sin(angles)]), np.array([[0.6, 0.3], [-0.3, 0.6]])

    def noise(rows):
        return np.linalg.norm(rows, axis=1)

    def size(tube):
        return np.abs(vertices(tube)).max(axis=0).sum()

    whole = least_offsets(H, F, noise)
    thinned = thin(whole, F, noise, size)
    assert len(thinned.q) < 35 and size(thinned) <= 1.03 * size(whole)
    reached = np.abs(vertices(thinned) @ F.T @ thinned.H.T).max(axis=0) + noise(thinned.H)
    assert (reached <= thinned.q).all()
