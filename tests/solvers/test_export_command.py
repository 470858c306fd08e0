"""kmpc export and kmpc solve, with each file handed to another tool."""

import itertools
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from plants import LINEAR_KINDS
from solvers.foreign_tools import gurobi_alone, highs_alone, highs_reading, ipopt_alone, qics_alone
from solvers.solver_models import SCALAR_PLANT, runnable

import kmpc_opt

every_kind = pytest.mark.parametrize("kind", LINEAR_KINDS)


@pytest.fixture
def saved(designed, tmp_path):
    """A design and its file. The tanks have two inputs, and set-points away from zero."""

    def save(kind, name="pendulum"):
        design = designed(name, kind, {"controller.horizon": 10})
        design.save(tmp_path / "design.npz")
        return design, "design.npz"

    return save


def guide_of(file):
    return json.loads(Path(f"{file}.json").read_text())


def recovered(guide, values):
    return [u["offset"] + u["scale"] * values[u["variable"]] for u in guide["inputs"].values()]


@pytest.mark.parametrize(
    ("name", "kind", "file"),
    [
        *itertools.product(["pendulum"], LINEAR_KINDS, ["step.lp", "step.mps", "step.nl"]),
        ("tanks", "reach", "step.lp"),
        ("heater", "reach", "step.mps"),
    ],
)
def test_another_tool_finds_the_optimum_and_the_input(kmpc, saved, name, kind, file):
    design, source = saved(kind, name)
    ran = kmpc("export", source, "-o", file, "--step", 4, "--json")
    objective, values = (ipopt_alone if file.endswith(".nl") else highs_alone)(file)
    guide, loop = guide_of(file), kmpc_opt.simulate(design, 5)
    assert ran.json["objective"] == guide["objective"] == pytest.approx(objective, abs=1e-6)
    assert objective * guide["cost_unit"] == pytest.approx(loop.costs[4], rel=1e-4)
    assert recovered(guide, values) == pytest.approx(loop.inputs[4], abs=1e-3)
    assert set(values) - {"Constant"} == set(guide["variables"])
    assert {name.split("[")[0] for name in guide["variables"].values()} <= set(guide["quantities"])


@every_kind
def test_every_writes_the_closed_loop(kmpc, saved, kind):
    design, source = saved(kind)
    ran = kmpc(
        "export", source, "-o", "loop/k.lp", "--every", 3, "--step", 1, "--steps", 8, "--json"
    )
    assert [Path(file).name for file in ran.json["files"]] == ["k_001.lp", "k_004.lp", "k_007.lp"]
    inputs = kmpc_opt.simulate(design, 8).inputs[1::3]
    for file, objective, u in zip(ran.json["files"], ran.json["objectives"], inputs, strict=True):
        solved = kmpc("solve", file, "--json").json
        assert solved["objective"] == pytest.approx(objective, abs=1e-7)
        assert recovered(guide_of(file), solved["values"]) == pytest.approx(u, abs=1e-4)


def highs_by_default(path):
    return highs_alone(path, method=None)


def assert_finds_the_step(tool, file, loop):
    guide = guide_of(file)
    objective, values = tool(file)
    assert objective * guide["cost_unit"] == pytest.approx(loop.costs[guide["step"]], abs=1e-5)
    assert recovered(guide, values) == pytest.approx(loop.inputs[guide["step"]], abs=1e-3)


@pytest.mark.parametrize("kind", [*LINEAR_KINDS, "relift"])
def test_condensed_files_suit_highs_and_gurobi_by_default(designed, tmp_path, kind):
    """The pendulum at its own horizon, from the transient until it rests near zero."""
    design = designed("pendulum", kind)
    loop = kmpc_opt.simulate(design, 91)
    files = []
    for name, first, every in (("k.lp", 0, 30), ("k.mps", 5, 40)):
        found = kmpc_opt.export(
            design, tmp_path / name, step=first, every=every, steps=91, condensed=True
        )
        files += found.summary()["files"]
    for file in files:
        assert guide_of(file)["note"] is None
        read = highs_reading(file).getLp()
        assert all(np.less(read.row_lower_, read.row_upper_))
        assert_finds_the_step(highs_by_default, file, loop)
        assert kmpc_opt.solve(file).objective == pytest.approx(highs_by_default(file)[0], abs=1e-6)
    for file in files:
        assert_finds_the_step(gurobi_alone, file, loop)


@pytest.mark.parametrize(
    ("name", "kind", "file"),
    [("tanks", "reach", "a.lp"), ("heater", "reach", "a.mps"), ("pendulum", "a-kmpc", "a.nl")],
)
def test_a_saved_design_is_condensed(kmpc, saved, name, kind, file):
    design, source = saved(kind, name)
    assert kmpc("export", source, "-o", file, "--step", 4, "--condensed", "--json").json[
        "condensed"
    ]
    tool = ipopt_alone if file.endswith(".nl") else highs_by_default
    assert_finds_the_step(tool, file, kmpc_opt.simulate(design, 5))


def test_a_condensed_file_keeps_rates_and_outputs(designed, tmp_path):
    """Its variables, in the guide's units, are those of the plain file."""
    limits = {
        "inputs.u.rate": 3.0,
        "outputs.sum": {"expression": "x1 + x2", "limits": [-0.5, 0.5]},
    }
    design = designed("pendulum", "relift", limits)
    kmpc_opt.export(design, tmp_path / "plain.lp", step=1)
    kmpc_opt.export(design, tmp_path / "small.lp", step=1, condensed=True)
    assert_finds_the_step(highs_by_default, tmp_path / "small.lp", kmpc_opt.simulate(design, 2))
    guide = guide_of(tmp_path / "small.lp")
    plain = highs_alone(tmp_path / "plain.lp")[1]
    small = highs_by_default(tmp_path / "small.lp")[1]
    for name, unit in guide["units"].items():
        assert unit["offset"] + unit["scale"] * small[name] == pytest.approx(plain[name], abs=1e-4)
    assert any(name.startswith("output_limit") for name in guide["constraints"])


def test_solve_proves_the_optimum_of_a_long_condensed_file(designed, tmp_path):
    """Its many variables without a cost have tiny coefficients, so any slope on them counts."""
    design = designed("pendulum", "reach")
    design = replace(design, blueprint=replace(design.blueprint, horizon=40))
    found = kmpc_opt.export(design, tmp_path / "a.lp", step=35, condensed=True).summary()
    for solver in (None, "daqp", "piqp"):
        solved = kmpc_opt.solve(tmp_path / "a.lp", solver)
        assert solved.status == "optimal"
        assert solved.objective == pytest.approx(found["objective"], abs=1e-7)


def test_a_plain_export_points_to_the_condensed_one(kmpc, saved):
    source = saved("reach")[1]
    assert "--condensed" in kmpc("export", source, "-o", "a.lp").out
    assert "--condensed" not in kmpc("export", source, "-o", "a.lp", "--condensed").out


def test_free_multipliers_are_not_condensed(kmpc, saved):
    free = "--set", "controller.multipliers=free"
    ran = kmpc("export", saved("a-kmpc")[1], "-o", "a.lp", "--condensed", *free)
    assert ran.code == 2
    assert "controller.multipliers=fixed" in ran.err
    assert not Path("a.lp").exists()


@pytest.mark.parametrize("solver", runnable("qp"))
def test_each_solver_solves_an_exported_file(kmpc, saved, solver):
    expected = kmpc("export", saved("a-kmpc")[1], "-o", "a.mps", "--json").json["objective"]
    solved = kmpc("solve", "a.mps", "--solver", solver, "--json").json
    assert (solved["status"], solved["solver"]) == ("optimal", solver)
    assert solved["objective"] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("lmi", ["gain", "cost"])
@pytest.mark.parametrize("kind", ["r-kmpc", "a-kmpc"])
def test_qics_reads_an_lmi_and_finds_the_optimum(kmpc, saved, kind, lmi):
    ran = kmpc("export", saved(kind)[1], "-o", "lmi.dat-s", "--lmi", lmi, "--json")
    assert qics_alone("lmi.dat-s")[0] == pytest.approx(ran.json["objective"], rel=1e-5)
    guide = guide_of("lmi.dat-s")
    assert [block["name"] for block in guide["layout"]["blocks"]] == guide["constraints"]


def test_the_exported_lmi_gives_the_gain_of_the_design(kmpc, saved):
    design, source = saved("r-kmpc")
    kmpc("export", source, "-o", "gain.dat-s")
    matrices = qics_alone("gain.dat-s")[1]
    K = matrices["Y"] @ np.linalg.inv(matrices["X"])
    assert pytest.approx(design.blueprint.gain[:, : K.shape[1]], abs=1e-2) == K


def test_the_certificate_is_exported(kmpc):
    Path("scalar.toml").write_text(SCALAR_PLANT)
    words = "--controller", "r-kmpc", "--lmi", "certificate", "--json"
    ran = kmpc("export", "scalar.toml", "-o", "c.dat-s", *words)
    assert qics_alone("c.dat-s")[0] == pytest.approx(ran.json["objective"], rel=1e-5)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "a.txt"], "names no format"),
        (["-o", "a.lp", "--lmi", "cost"], "--lmi goes with"),
        (["-o", "a.cbf", "--step", "2"], "--lmi goes with"),
        (["-o", "a.lp", "--every", "--step", "100"], "Raise --steps"),
        (["-o", "a.cbf", "--condensed"], "--condensed goes with"),
        (["-o", "a.cbf"], "reach solves no LMI"),
        (["-o", "design.npz/a.lp"], "cannot be written"),
    ],
)
def test_a_bad_export_writes_nothing(kmpc, saved, words, message):
    ran = kmpc("export", saved("reach")[1], *words)
    assert ran.code == 2
    assert message in ran.err
    assert [path.name for path in Path().iterdir()] == ["design.npz"]


@pytest.mark.parametrize(
    ("rows", "options", "status", "code"),
    [
        ("x + y >= 2\n x - y >= 1", [], "optimal", 0),
        ("x + y <= -1", [], "infeasible", 3),
        ("x + y >= 2\n x - y >= 1", ["--solver-option", "max_iter=1"], "limit", 4),
    ],
)
def test_the_exit_codes_of_solve(kmpc, rows, options, status, code):
    Path("own.lp").write_text(f"Minimize\n x + 2 y\nSubject To\n {rows}\nEnd\n")
    ran = kmpc("solve", "own.lp", "--solver", "piqp", *options, "--json")
    assert (ran.json["status"], ran.code) == (status, code)
