"""Large problems: what is refused, what is shared between controllers, and signs of life."""

import logging
import re
import threading

import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, progress, synthesize
from kmpc_opt.controllers.relift import qp, size
from kmpc_opt.koopman import structure
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.solvers.adapters.dense import DenseDaqp
from kmpc_opt.solvers.varying import session
from kmpc_opt.synthesis import settling


def chain(states=3, inputs=1, horizon=10, delay=0, delayed=1, kind="relift", samples=200):
    """Tanks in a row. The first ``delayed`` of them read the next one ``delay`` steps late."""
    plant = {}
    for i in range(states):
        late = f"[-{delay}]" if delay and i < delayed else ""
        pumps = "".join(f" + 0.2*u{j}" for j in range(i, inputs, states))
        plant[f"x{i}"] = f"0.6*x{i} + 0.2*x{(i + 1) % states}{late}{pumps}"
    return {
        "sample_time": 1.0,
        "states": {name: {"limits": [-2, 2], "initial": 1.5} for name in plant},
        "inputs": {f"u{j}": {"limits": [-0.1, 0.1], "weight": 0.01} for j in range(inputs)},
        "plant": plant,
        "model": {"samples": samples},
        "controller": {"kind": kind, "horizon": horizon},
    }


def design_of(**sizes):
    return synthesize(load_problem(chain(**sizes)))


@pytest.mark.parametrize("kind", ["auto", "relift"])
@pytest.mark.parametrize(
    ("sizes", "mend"),
    [
        ({"states": 40, "inputs": 40, "horizon": 500}, r"horizon of at most \d+, fewer inputs"),
        ({"states": 12, "delay": 200, "delayed": 12}, "Use fewer delayed signals, or a longer"),
    ],
)
def test_a_qp_that_would_not_fit_is_refused_before_it_is_built(monkeypatch, kind, sizes, mend):
    monkeypatch.setattr(qp, "build", lambda _: pytest.fail("the model was built"))
    with pytest.raises(InputError, match=f"GB, and the limit is 2.7 GB.*{mend}"):
        design_of(kind=kind, **sizes)


def test_the_horizon_that_is_advised_is_the_longest_that_is_taken(monkeypatch):
    monkeypatch.setattr(size, "MAX_ONLINE_BYTES", 1_000_000)
    with pytest.raises(InputError) as refusal:
        design_of(horizon=100)
    longest = int(re.search(r"at most (\d+)", str(refusal.value))[1])
    assert design_of(horizon=longest).guaranteed
    with pytest.raises(InputError, match=f"at most {longest},"):
        design_of(horizon=longest + 1)


def test_the_default_samples_are_refused_where_they_cannot_be_drawn():
    problem = chain(states=100, samples=6000)
    problem["plant"]["x0"] += "".join(f" + 0.001*x0[-{lag}]" for lag in range(1, 201))
    with pytest.raises(InputError, match=r"model\.samples = 6000 .* Use at most 1\d00\."):
        synthesize(load_problem(problem))


def test_a_design_reads_its_qp_once_unless_it_is_customised(monkeypatch):
    readings = []
    read = session.read_pattern
    monkeypatch.setattr(session, "read_pattern", lambda *model: readings.append(1) or read(*model))
    design = design_of()
    plain = design.controller().step([1.5] * 3).u
    assert len(readings) == 1

    def narrow(model):
        model.applied_input[0].setlb(-0.5)

    assert design.controller(customize=narrow).step([1.5] * 3).u == pytest.approx(plain / 2)
    assert design.controller().step([1.5] * 3).u == plain


def test_both_ways_to_condense_give_one_answer(monkeypatch):
    design = design_of(inputs=2, delay=3)
    plans = []
    for speed in (0, 10**9):
        monkeypatch.setattr(session, "_MATRIX_PRODUCT_SPEED", speed)
        plans.append(design.controller().step([1.5, -1.0, 0.2]).plan.nominal)
    np.testing.assert_allclose(*plans, atol=1e-9)


def test_a_large_dense_qp_meets_its_optimality_conditions():
    rng = np.random.default_rng(0)
    root, A = rng.normal(size=(2, 200, 200))
    H = root.T @ root + np.eye(200)
    f = 100 * rng.normal(size=200)
    _, x, y = DenseDaqp({}).solve(H, f, A, -np.ones(200), np.ones(200))
    assert np.count_nonzero(y) > 10
    assert np.abs(A @ x).max() <= 1 + 1e-6
    np.testing.assert_allclose(H @ x + f + A.T @ y, 0, atol=1e-7)
    np.testing.assert_allclose((A @ x)[y != 0], np.sign(y[y != 0]))


def test_the_structure_leaves_out_only_poles_at_zero():
    rng = np.random.default_rng(0)
    A = rng.normal(size=(2, 3, 3)) * [[[1, 1, 1]], [[0, 1, 0]]]
    B = rng.normal(size=(2, 3, 2)) * [[[1, 1]], [[1, 0]]]
    system = DelayedSystem((0, 3), (0, 2), A, B)
    pairs = structure._stacked_as_read(system), system.stacked
    assert [len(F) for F, _ in pairs] == [8, 16]
    for steps in range(10):
        ours, whole = ((np.linalg.matrix_power(F, steps) @ G)[:3] for F, G in pairs)
        np.testing.assert_allclose(ours, whole, atol=1e-9)


def test_the_default_skips_the_simple_controller_at_a_long_horizon():
    design = design_of(states=6, horizon=170, kind="auto")
    assert design.kind == "relift"
    assert "so long a horizon" in design.notes[0]


@pytest.mark.parametrize(("steps", "settles"), [(1, None), (16, None), (100, True)])
def test_a_rehearsal_that_is_cut_short_claims_nothing(monkeypatch, steps, settles):
    design = design_of()
    monkeypatch.setattr(settling, "_MOST_WORK", steps * design.scheme.step_work(design))
    assert design_of().settles is settles


def test_a_slow_rehearsal_counts_its_steps(monkeypatch, caplog):
    monkeypatch.setattr(progress, "LONGEST_SILENCE", 1e-4)
    with caplog.at_level(logging.INFO, "kmpc_opt"):
        design_of()
    assert any(re.search(r"step \d+ of at most 600$", line) for line in caplog.messages)


def test_a_silent_stage_is_named_again_until_it_ends(monkeypatch, caplog):
    monkeypatch.setattr(progress, "LONGEST_SILENCE", 0.01)
    heard = threading.Event()

    def listen(record):
        if record.getMessage() == "Certifying a first plan (still at work)":
            heard.set()
        return True

    build = qp.build
    monkeypatch.setattr(qp, "build", lambda blueprint: heard.wait(20) and build(blueprint))
    monkeypatch.setattr(caplog.handler, "filters", [listen])
    before = set(threading.enumerate())
    with caplog.at_level(logging.INFO, "kmpc_opt"):
        design_of()
    assert heard.is_set()
    for thread in set(threading.enumerate()) - before:
        thread.join(20)
        assert not thread.is_alive()
