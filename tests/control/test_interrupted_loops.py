"""Lost samples, other inputs and the filter, on the pendulum's own equations."""

import numpy as np
import pytest
from plants import LINEAR_KINDS

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.registry import CONTROLLERS


@pytest.fixture(params=CONTROLLERS)
def design(request, designed):
    return designed("pendulum", request.param)


@pytest.fixture(params=LINEAR_KINDS)
def linear(request, designed):
    return designed("pendulum", request.param)


class Pendulum:
    def __init__(self, design, start):
        self.states, self._frame = [np.array(start, dtype=float)] * 3, design.model.frame

    @property
    def x(self):
        return self.states[-1]

    def advance(self, u, w):
        (x1, x2), delayed = self.x, self.states[-3][1]
        pull = 0.49 * np.sin(delayed) + 0.1 * u[0]
        self.states.append(np.array([x1 + pull + w, x2 + 0.1 * x1 + w]))

    @property
    def nearest_edge(self):
        return self._frame.past_edge(self._frame.scale_states(np.array(self.states))).max()


def test_two_of_five_samples_may_be_lost(design):
    controller, plant = design.controller(), Pendulum(design, [-1, 1])
    for k in range(50):
        lost = k % 5 > 2
        step = controller.step(None if lost else plant.x)
        assert (step.status == "predicted") == lost and step.target == design.setpoint
        assert step.guaranteed or k < 20, step.doubts
        plant.advance(step.u, 0.01 * (-1) ** (k // 7))
    assert plant.nearest_edge <= 0 and np.abs(plant.x).max() < 0.3


@pytest.mark.parametrize("w", [-0.01, 0.01])
def test_a_long_loss_is_doubted_while_it_can_still_be_mended(design, w):
    def run(lost):
        controller, plant, steps = design.controller(), Pendulum(design, [0.2, 0.1]), []
        for k in range(lost + 30):
            steps.append(controller.step(None if 0 < k <= lost else plant.x))
            plant.advance(steps[-1].u, w)
        return plant, steps

    plant, steps = run(40)
    covered = [step.guaranteed for step in steps].index(False) - 1
    assert plant.nearest_edge > 0 and covered >= 2 and steps[40].doubts
    plant, steps = run(covered)
    assert plant.nearest_edge <= 0 and all(step.guaranteed for step in steps)


def test_the_real_history_lies_within_the_error_bound(designed):
    design, rng, worst = designed("pendulum", "reach"), np.random.default_rng(0), 0.0
    controller, plant = design.controller(), Pendulum(design, [-1, 1])
    for k in range(60):
        step = controller.step(None if k % 7 in (2, 3, 5) else plant.x)
        memory = controller._state.memory
        if memory.error is not None:
            real = np.concatenate([design.model.lifting(x) for x in plant.states[:-4:-1]])
            error = np.abs(real - memory.history[: len(real)])
            worst = max(worst, (error / (memory.error + 1e-12)).max())
        plant.advance(step.u, rng.choice([-0.01, 0.01]))
    assert 0.9 < worst <= 1


def test_another_input_is_doubted_until_a_new_plan(linear):
    controller = linear.controller()
    u = controller.step([0.1, 0.1]).u
    step = controller.step(None, applied=u)
    assert step.guaranteed
    assert "another input" in controller.step(None, applied=step.u + 0.5).doubts[0]
    assert not controller.step(None).guaranteed
    assert [controller.step([0.0, 0.0]) for _ in range(5)][-1].guaranteed


def test_the_applied_input_enters_a_delayed_history():
    tables = {"states": {"x": {"limits": [-2, 2]}}, "inputs": {"u": {"limits": [-1, 1]}}}
    problem = load_problem({"sample_time": 1, "plant": {"x": "0.9*x + 0.5*u[-1]"}, **tables})
    design = synthesize(problem)
    told, untold, fresh = (design.controller() for _ in range(3))
    told.step(0.5), untold.step(0.5), fresh.reset(inputs=[0.8])
    u = told.step(0.4, applied={"u": 0.8}).u
    assert u == pytest.approx(fresh.step(0.4).u) and u != pytest.approx(untold.step(0.4).u)
    assert u == pytest.approx(design.controller().step(0.4, applied=0.8).u)


def test_a_kick_is_doubted(design):
    controller = design.controller()
    controller.step([0.0, 0.0])
    assert any("region" in doubt for doubt in controller.step([0.0, 2.5]).doubts)
    assert not controller.step([0.0, 0.0]).guaranteed
    assert [controller.step([0.0, 0.0]) for _ in range(3)][-1].guaranteed


@pytest.mark.parametrize("wanted", [5.0, -1e30])
def test_the_filter_keeps_the_limits_and_passes_what_is_safe(design, wanted):
    controller, plant = design.controller(), Pendulum(design, [0, 0])
    step = controller.filter(plant.x, 0.123456789)
    assert step.u.tolist() == [0.123456789] and step.status == "optimal"
    for _ in range(25):
        plant.advance(step.u, 0.01 * np.sign(wanted))
        step = controller.filter(plant.x, wanted)
        assert step.guaranteed, step.doubts
        assert step.status == "optimal" or design.kind not in LINEAR_KINDS
    assert -0.4 < plant.nearest_edge <= 0


def test_the_filtered_input_is_the_nearest(design):
    def filtered(u):
        return design.controller().filter([0.9, 0.5], u)

    step = filtered(5.0)
    edge = step.u[0]
    assert edge < 4 and filtered(edge - 0.01).u[0] == edge - 0.01
    assert filtered(edge + 0.01).u[0] == pytest.approx(edge, abs=0.02)
    # relift's edge is that of a search, and is less sharp.
    beyond = edge + (0.01 if design.kind in LINEAR_KINDS else 0.1)
    assert filtered(beyond).u[0] != beyond
    assert step.cost >= design.controller().step([0.9, 0.5]).cost


def test_a_refused_call_changes_nothing(design):
    controller, twin = design.controller(), design.controller()
    with pytest.raises(InputError, match="first measurement"):
        controller.step(None)
    controller.step([0.1, 0.2]), twin.step([0.1, 0.2])
    for keywords, named in (
        ({"reference": {"x2": 0.5}}, "controller.tracking"),
        ({"signals": {"w": 0.0}}, "measured"),
        ({"applied": np.nan}, "applied"),
        ({"applied": {"v": 1.0}}, "'v'"),
    ):
        with pytest.raises(InputError, match=named):
            controller.step([0.3, 0.3], **keywords)
        with pytest.raises(InputError, match=named):
            controller.filter([0.3, 0.3], 0.0, **keywords)
    with pytest.raises(InputError, match="filter"):
        controller.filter([0.3, 0.3], None)
    assert controller.step(None).u == twin.step(None).u
