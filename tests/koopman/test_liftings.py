import numpy as np
import plants
import pytest
from plants import LINEAR_KINDS

from kmpc_opt import load_problem, simulate, synthesize


def test_a_callable_lifting_matches_its_expression(designed):
    lifting = {"function": lambda x: np.tanh(x)}
    design = synthesize(
        load_problem({**plants.SATURATING, "lifting": lifting}, {"controller.kind": "reach"})
    )
    expected = simulate(designed(plants.SATURATING, "reach"), 20)
    assert simulate(design, 20).states == pytest.approx(expected.states)


@pytest.mark.parametrize("kind", LINEAR_KINDS)
def test_a_lifting_without_the_state_has_an_output_error(designed, kind):
    lifting = {"observables": ["sinh(0.3*x)", "tanh(x)"], "include_state": False}
    design = designed(plants.SATURATING, kind, {"lifting": lifting})
    x = np.linspace(-2, 2, 401)
    psi = np.column_stack([np.sinh(0.3 * x), np.tanh(x)])
    error = np.abs(x - psi @ design.model.matrices()["C"][0]).max()
    assert 1e-3 < error <= 2 * design.bounds.output[0]
    result = simulate(design, 40)
    assert result.guaranteed and result.tube_exits == 0


def test_polynomials_make_a_polynomial_plant_exact(designed):
    changes = {"plant.x": "0.8*x - 0.05*x[-4]^3 + 0.3*u + w", "lifting": {"polynomial": 3}}
    design = designed(plants.SATURATING, overrides=changes)
    assert design.bounds.box[0] < 1e-5


def test_blending_finds_the_nonlinearity_among_many_observables(designed):
    design = designed("pendulum", "r-kmpc", {"lifting": {"rbf": 28}})
    assert (design.model.fit, design.model.lifting.names[2:]) == ("blended", ("blend1",))
    x = np.random.default_rng(0).uniform(-1.2, 1.2, (500, 2))
    s = design.model.lifting(x)
    left = np.sin(x[:, 1]) - s @ np.linalg.lstsq(s, np.sin(x[:, 1]), rcond=None)[0]
    assert np.abs(left).max() < 0.01
    assert design.model.matrices()["A"].shape == (30, 30)
    result = simulate(design)
    assert result.guaranteed and result.J < 17.5


def test_a_lifting_that_is_not_lipschitz_voids_the_guarantee(designed):
    lifting = {"observables": ["sqrt(abs(x))"]}
    design = designed(plants.SATURATING, "reach", {"lifting": lifting})
    assert not design.guaranteed
    assert "sqrt(abs(x)) is not Lipschitz" in design.doubts[0]


def test_pruning_keeps_just_the_observables_that_a_state_reads(designed):
    lifting = {"observables": ["x1^2", "sin(x2)", "x1*x2"]}
    design = designed("pendulum", "reach", {"lifting": lifting, "model.fit": "pruned"})
    assert design.model.lifting.names == ("x1", "x2", "sin(x2)")
    assert design.model.matrices()["A_d"][0, 3] == pytest.approx(0.49, abs=0.01)
