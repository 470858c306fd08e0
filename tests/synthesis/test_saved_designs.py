import json
import zipfile
from pathlib import Path

import numpy as np
import picos
import plants
import pytest

from kmpc_opt import InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.problem.problem import bundled_models
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.studies.verify.replay import load_run, replay

STORED = Path(__file__).parent / "version_1"


@pytest.fixture
def saved(designed, tmp_path):
    designed(plants.SCALAR).save(tmp_path / "design.npz")
    return tmp_path / "design.npz"


def rewrite(path, **changes):
    with np.load(path) as archive:
        arrays = dict(archive)
    np.savez(path, **{**arrays, **changes})


@pytest.mark.parametrize("kind", CONTROLLERS)
def test_a_loaded_design_is_the_same_controller(designed, kind, tmp_path, monkeypatch):
    design = designed("pendulum", kind)
    design.save(tmp_path / "no suffix")
    monkeypatch.delattr(picos.Problem, "solve")
    loaded = load_design(tmp_path / "no suffix")
    assert simulate(loaded, 20).inputs == pytest.approx(simulate(design, 20).inputs, abs=1e-9)
    assert (loaded.checks, loaded.tightened_limits) == (design.checks, design.tightened_limits)


def test_the_logs_are_not_needed_again(tmp_path):
    for name in ("heater.toml", "heater.csv"):
        (tmp_path / name).write_bytes(bundled_models()["heater"].with_name(name).read_bytes())
    design = synthesize(load_problem(tmp_path / "heater.toml"))
    design.save(tmp_path / "heater.npz")
    (tmp_path / "heater.csv").unlink()
    loaded = load_design(tmp_path / "heater.npz")
    assert simulate(loaded, 20).states == pytest.approx(simulate(design, 20).states)


def test_a_callable_lifting_is_passed_again_and_recognised(tmp_path):
    design = synthesize(
        load_problem({**plants.SATURATING, "lifting": np.tanh}, {"controller.kind": "reach"})
    )
    design.save(path := tmp_path / "design.npz")
    with pytest.raises(InputError, match="needs its callable lifting"):
        load_design(path)
    with pytest.raises(InputError, match="not the lifting"):
        load_design(path, lifting=np.sin)
    u = load_design(path, lifting=np.tanh).controller().step([1.0]).u
    assert u == pytest.approx(design.controller().step([1.0]).u)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_text("sample_time = 1"),
        lambda path: path.write_bytes(path.read_bytes()[:-100]),
        lambda path: np.savez(path, x=np.ones(3)),
        lambda path: rewrite(path, **{"design.blueprint.gain": np.zeros((1, 4))}),
        lambda path: rewrite(path, description=np.array([{}], dtype=object)),
    ],
    ids=["empty", "text", "cut", "foreign", "edited", "pickled"],
)
def test_a_damaged_file_is_refused(saved, spoil):
    spoil(saved)
    with pytest.raises(InputError, match=r"design\.npz: .*damaged"):
        load_design(saved)


def test_the_stray_array_that_numpy_2_0_saved_is_ignored(saved):
    expected = load_design(saved).controller().step([0.5]).u
    with zipfile.ZipFile(saved, "a") as archive:
        assert "allow_pickle.npy" not in archive.namelist()
        with archive.open("allow_pickle.npy", "w") as entry:
            np.save(entry, False)
    assert load_design(saved).controller().step([0.5]).u == pytest.approx(expected)


def test_a_newer_file_is_refused(saved):
    rewrite(saved, format=np.array(4))
    with pytest.raises(InputError, match=r"version 4 is newer.*Upgrade"):
        load_design(saved)


def test_a_failed_save_leaves_the_old_file(saved, designed, monkeypatch):
    before = saved.read_bytes()

    def full_disk(stream, **_):
        stream.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(np, "savez_compressed", full_disk)
    with pytest.raises(InputError, match="No space"):
        designed(plants.SCALAR).save(saved)
    assert saved.read_bytes() == before and list(saved.parent.iterdir()) == [saved]


@pytest.mark.parametrize("name", ["r-kmpc", "a-kmpc", "reach", "heater"])
def test_version_1_designs_still_give_their_inputs(name):
    inputs = json.loads((STORED / "inputs.json").read_text())[name]
    design = load_design(STORED / f"{name}.npz")
    assert design.guaranteed
    assert simulate(design, len(inputs)).inputs[:, 0] == pytest.approx(inputs, abs=1e-3)


@pytest.mark.parametrize("name", ["a-kmpc", "relift", "transfer", "replayed"])
def test_version_2_designs_still_give_their_inputs(name):
    folder = STORED.with_name("version_2")
    inputs = json.loads((folder / "inputs.json").read_text())[name]
    design = load_design(folder / f"{name}.npz")
    assert design.guaranteed == (name != "replayed")
    assert simulate(design, len(inputs)).inputs[:, 0] == pytest.approx(inputs, rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("name", ["batch", "dryer", "delayed", "moves"])
def test_version_3_designs_still_give_their_inputs(name):
    folder = STORED.with_name("version_3")
    inputs = json.loads((folder / "inputs.json").read_text())[name]
    design = load_design(folder / f"{name}.npz")
    assert design.guaranteed == (name != "batch")
    assert simulate(design, len(inputs)).inputs[:, 0] == pytest.approx(inputs, rel=1e-2, abs=1e-3)


def test_a_version_2_run_replays_with_its_noise_and_references():
    path = STORED.with_name("version_2") / "worst_run.json"
    saved = load_run(path)
    assert saved.format == 2 and saved.noise and saved.references
    assert replay(load_design(path.with_name("relift.npz")), saved, path).difference < 1e-3


def test_a_version_1_problem_file_with_every_key_still_loads():
    spec = load_problem(STORED / "problem.toml").spec
    assert (spec.controller.reserve, spec.model.knots, spec.data.max_gap) == (0.2, 3, 4.0)
