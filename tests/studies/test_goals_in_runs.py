"""Runs of problems with moves, outputs, objectives, soft limits, previews and no terminal set."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import kmpc_opt
from kmpc_opt.report.text import design_text, run_text
from kmpc_opt.report.trajectory import outputs_figure, tube_figure

DATA = Path(__file__).parent / "data"
STORE, CRANE, CART = (str(DATA / f"{name}.toml") for name in ("store", "crane", "cart"))
STEPS = 24


@pytest.fixture(scope="module")
def store(designed):
    return kmpc_opt.simulate(designed(STORE), STEPS)


@pytest.fixture(scope="module")
def crane(designed):
    return kmpc_opt.simulate(designed(CRANE), STEPS)


def labels(axis):
    return set(axis.get_legend_handles_labels()[1])


def test_the_cost_adds_up_moves_the_objective_and_soft_limits(store):
    level = store.states[1:, 0]
    heat = store.inputs[:, 0]
    price = 1 + 0.6 * np.sin(2 * np.pi * np.arange(STEPS) / 12)
    expected = {
        "state_cost": 0.0,
        "input_cost": 0.0,
        "move_cost": 0.2 * (np.diff(heat, prepend=1.0) ** 2).sum(),
        "economic_cost": price @ heat - 0.1 * level.sum() - 2 * STEPS,
        "soft_cost": 0.05 * np.maximum(level - 4, 0).sum() + 0.05 * np.maximum(2 - level, 0).sum(),
    }
    assert store.summary()["cost_terms"] == pytest.approx(expected)
    assert pytest.approx(sum(expected.values())) == store.J < 0 < expected["soft_cost"]


def test_a_reference_seen_ahead_is_met_at_its_own_sample(crane):
    wanted = 10 * np.minimum(np.arange(STEPS + 4) / 10, 1)
    for k, (_, keywords) in enumerate(crane.given):
        assert keywords["reference"]["hook"] == pytest.approx(wanted[k : k + 5])
    hook = 10 * crane.states[1:, 0]
    errors = hook - wanted[1 : STEPS + 1]
    assert crane.cost_terms["output_cost"] == pytest.approx(0.5 * errors @ errors)
    assert np.isnan(crane.references).all() and crane.references.shape == (STEPS, 2)


def test_a_reference_not_seen_ahead_counts_from_the_step_that_was_told_it(designed, crane):
    run = kmpc_opt.simulate(designed(CRANE, None, {"outputs.hook.preview": 0}), STEPS)
    errors = 10 * run.states[1:, 0] - 10 * np.minimum(np.arange(STEPS) / 10, 1)
    assert run.cost_terms["output_cost"] == pytest.approx(0.5 * errors @ errors)
    assert run.J > crane.J


def test_a_problem_of_states_and_inputs_has_no_parts_and_is_safe_for_good(designed):
    run = kmpc_opt.simulate(designed(CART, "reach"), 3)
    facts = run.summary()
    assert not {"cost_terms", "soft_margins"} & set(facts) and np.isinf(run.safe_steps).all()
    assert (facts["safe_steps"], facts["least_safe_steps"]) == ([-1, -1, -1], -1)


def test_passing_a_soft_limit_is_no_violation_but_leaving_the_region_is(store):
    level = store.states[:, 0]
    assert store.soft_violations == ((level > 4 + 1e-4) | (level < 2 - 1e-4)).sum() > 0
    assert store.soft_margins == pytest.approx({"level": min(4 - level.max(), level.min() - 2)})
    assert store.violations == 0
    states = store.states.copy()
    states[5] = 6.01
    assert replace(store, states=states).violations == 1


def test_a_clean_run_with_no_terminal_set_succeeds_and_says_what_it_promised(kmpc, store):
    store.design.save("store.npz")
    ran = kmpc("run", "store.npz", "--steps", 4, "--out", "out")
    text = " ".join(ran.out.split())
    assert ran.code == 0 and "the limits, for 8 steps ahead in 4 of 4 steps" in text
    assert "promises the limits for the next 8 steps" in text
    assert " inf" not in text and " nan" not in text
    assert "Set-point" not in design_text(store.design)

    facts = json.loads(Path("out/summary.json").read_text())
    assert (facts["guaranteed"], facts["settles"], facts["safe_steps"]) == (False, None, [8] * 4)
    assert (facts["setpoint"], facts["steady_input"]) == ({"level": None}, {"heat": None})
    assert facts["margins"]["heat rate"] is None
    with Path("out/trajectory.csv").open() as stream:
        assert [row["safe_steps"] for row in csv.DictReader(stream)] == ["8"] * 4 + [""]
    assert not Path("out/outputs.png").exists()


def test_a_tube_with_no_set_point_is_a_share_of_half_the_range(designed):
    design = designed(STORE, None, {"inputs.heat.setpoint": 0})
    plan = design.controller().step([3.0]).plan
    widest = np.nanmax(plan.upper - plan.lower, axis=0)
    assert list(design.tube_shares.values()) == pytest.approx(widest / [6, 2], rel=0.05)


def test_the_text_counts_the_steps_that_promised_less(store):
    safe_steps = np.r_[np.full(STEPS - 5, 8), 7, 6, 5, 0, 0]
    text = " ".join(run_text(replace(store, safe_steps=safe_steps)).split())
    assert "in 19 of 24 steps; for fewer in 3, down to 5; NOT AT ALL in 2" in text


@pytest.mark.parametrize(("value", "is_doubted"), [(-0.1, False), (0.0, False), (0.01, True)])
def test_a_one_sided_disturbance_is_held_to_its_own_ends(designed, value, is_doubted):
    run = kmpc_opt.simulate(designed(STORE), 2, disturbances=np.full((2, 1), value))
    assert any("leaves its limits [-0.1, 0]" in doubt for doubt in run.doubts) == is_doubted


def test_the_fit_of_an_integrated_model_claims_no_constant_bound(kmpc):
    text = Path(STORE).read_text().replace("[plant]", "[dynamics]")
    Path("tank.toml").write_text(text.replace("level + heat - 1", "heat - 0.1*level^2"))
    ran = kmpc("fit", "tank.toml")
    assert ran.code == 0 and "along each plan's tube" in ran.out and "a bound of" not in ran.out


def test_figures_show_only_the_goals_that_the_problem_has(store, crane):
    level, safe_steps = tube_figure(store, ["level"]).axes
    assert {"soft limit", "edge of the region"} <= labels(level)
    assert not {"limit", "set-point", "target"} & labels(level)
    assert safe_steps.get_ylabel() == "safe steps"
    (hook,) = outputs_figure(crane).axes
    assert labels(hook) == {"real", "reference"}
    assert len(tube_figure(crane, ["p"]).axes) == 1
