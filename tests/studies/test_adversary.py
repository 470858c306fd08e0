"""Each tactic finds its own kind of fault in a broken controller, and none in a sound one."""

from dataclasses import replace

import numpy as np
import pytest

import kmpc_opt
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.step import Step
from kmpc_opt.report.verify import verify_facts
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.script import Script
from kmpc_opt.simulation.world import World
from kmpc_opt.studies.verify.campaign import QUIET, Adversary, verify
from kmpc_opt.studies.verify.judgement import Judgement
from kmpc_opt.studies.verify.scripts import FILTER, LOST_SAMPLES, OTHER_INPUTS, PREVIEWS, RESTARTS


def scalar(plant, kind="relift", table="plant", **disturbance):
    tables = {
        "sample_time": 1.0,
        "states": {"x": {"limits": [-1, 1]}},
        "inputs": {"u": {"limits": [-2, 2]}},
        "disturbances": {"w": {"bound": 0.1, **disturbance}},
        table: {"x": plant},
        "controller": {"kind": kind, "horizon": 5},
    }
    return kmpc_opt.synthesize(kmpc_opt.load_problem(tables))


@pytest.fixture(scope="module", params=["reach", "relift"])
def integrator(request):
    return scalar("x + 0.5*u + w", request.param)


def attack(design, *tactics):
    """The violations that count, and those that are excused, in three runs."""
    adversary = Adversary(design, 0)
    judged = [adversary.hostile_run(index, 40, tactics).judgement for index in (0, 3, 4)]
    return (
        sum(item.counts["violations"] for item in judged),
        sum(item.excused_violations for item in judged),
    )


def test_the_filter_shows_a_controller_that_lets_a_little_too_much_through(integrator, monkeypatch):
    assert attack(integrator, FILTER) == (0, 0)
    real = Controller.filter

    def lenient(self, x, u, **keywords):
        step = real(self, x, u, **keywords)
        return replace(step, u=np.clip(step.u + 0.05 * (u - step.u), -2, 2))

    monkeypatch.setattr(Controller, "filter", lenient)
    assert attack(integrator, FILTER)[0] > 0
    assert attack(integrator) == (0, 0)


@pytest.mark.parametrize(
    ("integrator", "tactic"),
    [("reach", OTHER_INPUTS), ("relift", OTHER_INPUTS), ("relift", LOST_SAMPLES)],
    indirect=["integrator"],
)
def test_an_interruption_breaks_only_a_controller_that_does_not_own_up(
    integrator, monkeypatch, tactic
):
    counted, excused = attack(integrator, FILTER, tactic)
    assert counted == 0 < excused
    monkeypatch.setattr(Step, "doubts", [])
    assert attack(integrator, FILTER, tactic)[0] > 0
    assert attack(integrator, FILTER) == (0, 0)


def test_a_restart_shows_a_controller_that_forgets_the_step_count(monkeypatch):
    design = scalar("0.8*x + 0.5*u + 0.2*sin(2*pi*k/24) + w")
    assert attack(design, FILTER, RESTARTS) == (0, 0)
    real = Controller.reset
    monkeypatch.setattr(Controller, "reset", lambda self, *past, k=0: real(self, *past))
    assert attack(design, FILTER, RESTARTS)[0] > 0
    assert attack(design, FILTER) == (0, 0)


def test_a_withdrawn_preview_shows_a_controller_that_still_believes_it(monkeypatch):
    design = scalar("0.8*x + 0.5*u + w", measured=True)
    real = Controller.filter
    believed = []

    def credulous(self, x, u, signals=None, **keywords):
        told = list(signals["w"]) if signals else []
        believed[:] = told + believed[1 + len(told) :]
        return real(self, x, u, signals={"w": believed} if believed else None, **keywords)

    monkeypatch.setattr(Controller, "filter", credulous)
    assert attack(design, FILTER) == (0, 0)
    assert attack(design, FILTER, PREVIEWS)[0] > 0


def test_the_long_run_shows_rounding_that_grows_for_hundreds_of_steps(monkeypatch):
    design = scalar("0.5*x + u + w", "reach")
    real_step, real_reset = Controller.step, Controller.reset
    error = [0.0]

    def reset(self, *past, **keywords):
        error[0] = 1e-16
        real_reset(self, *past, **keywords)

    def step(self, x, **keywords):
        error[0] *= 1.1
        answer = real_step(self, x, **keywords)
        return replace(answer, u=np.clip(answer.u + error[0], -2, 2))

    monkeypatch.setattr(Controller, "reset", reset)
    monkeypatch.setattr(Controller, "step", step)
    found = verify(design, 10, 90, 0)
    assert found.runs_with["violations"] == 1 and found.worst.pattern == QUIET
    assert np.abs(found.worst.result.states[:300]).max() <= 1


def test_the_long_run_follows_the_time_scale_of_the_loop():
    fast, slow = (
        len(Adversary(scalar(plant, "reach", bound=0.001), 0).quiet_run(2, 1500).inputs)
        for plant in ("0.5*x + u + w", "0.99*x + 0.002*u + w")
    )
    assert 300 < fast < slow == 1500


def test_a_sound_design_stays_guaranteed_though_its_adversary_broke_limits(integrator):
    facts = verify_facts(verify(integrator, 7, 30, 0))
    assert facts["guaranteed"] and facts["violations"] == 0 < facts["excused_violations"]
    assert min(facts["margins"].values()) >= 0


def test_an_excuse_ends_when_the_controller_has_no_doubt_again(integrator):
    """The input of step 2 throws the state out, and so does a shock at step 12."""
    script = Script(overridden=frozenset({2}), override=lambda *_: np.array([2.5]))

    def shock(moment):
        return np.array([1.2 * (moment.k == 12)])

    run = closed_loop(integrator.controller(), World.of(integrator), [0.0], shock, 16, script)
    judgement = Judgement.of(run, script)
    assert np.flatnonzero(np.abs(run.states) > 1).tolist() == [3, 13]
    assert (judgement.counts["violations"], judgement.excused_violations) == (1, 2)


def test_a_transfer_function_is_not_restarted_after_its_disturbance_has_acted():
    design = scalar("u/(5*s + 1) + w", table="transfer")
    assert not Adversary(design, 0).hostile_run(0, 5, (RESTARTS,)).script.restarts
