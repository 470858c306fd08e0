"""The files in instances/, as HiGHS's, Gurobi's and MOSEK's own readers see them."""

import json
import runpy
import zlib
from pathlib import Path

import highspy
import numpy as np
import pytest
from scipy import sparse
from solvers.foreign_tools import gurobi_alone, highs_alone, highs_reading, ipopt_alone, qics_alone

from kmpc_opt.instances.formats.reading import read_listing
from kmpc_opt.instances.solving import solve

FOLDER = Path(__file__).parents[2] / "instances"
SCRIPT = runpy.run_path(str(FOLDER / "regenerate.py"))
CONSTANT = "Constant"  # Fixed at 1. Gurobi alone folds it into the objective's constant.


def files(*suffixes, bilinear=True):
    names = [n for n in SCRIPT["EXPORTS"] if n.endswith(suffixes) and (bilinear or "free" not in n)]
    return pytest.mark.parametrize("path", [FOLDER / name for name in names], ids=names)


def guide_of(path):
    return json.loads(Path(f"{path}.json").read_text())


def point(names):
    """A value for each variable that depends on its name alone."""
    return np.array([1.0 if n == CONSTANT else np.sin(zlib.crc32(n.encode())) for n in names])


def summary(columns, rows, objective, activity, bounds, sides):
    """The objective and the rows at ``point``, and all the bounds, in the order of their names."""
    by_row, by_column = np.argsort(rows), [j for j in np.argsort(columns) if columns[j] != CONSTANT]
    numbers = np.r_[
        objective,
        np.asarray(activity)[by_row],
        np.asarray(sides)[:, by_row].ravel(),
        np.asarray(bounds)[:, by_column].ravel(),
    ]
    return [columns[j] for j in by_column], sorted(rows), numbers.clip(-1e20, 1e20)


def symmetric(triangle):
    return triangle + triangle.T - sparse.diags_array(triangle.diagonal())


def by_highs(path):
    model = highs_reading(path).getModel()
    lp, x = model.lp_, point(model.lp_.col_names_)
    A, H = (
        sparse.csc_array((M.value_, M.index_, M.start_), (rows, len(x)))
        for M, rows in ((lp.a_matrix_, lp.num_row_), (model.hessian_, len(x)))
    )
    objective = x @ symmetric(H) @ x / 2 + lp.col_cost_ @ x + lp.offset_
    limits = (lp.col_lower_, lp.col_upper_), (lp.row_lower_, lp.row_upper_)
    return summary(lp.col_names_, lp.row_names_, objective, A @ x, *limits)


def by_gurobi(path):
    model = pytest.importorskip("gurobipy").read(str(path))
    x, bilinear = point(model.VarName), model.getQConstrs()
    objective = x @ model.getQ() @ x + np.dot(model.Obj, x) + model.ObjCon
    products = [x @ Q @ x + (q.T @ x).item() for Q, q in map(model.getQCMatrices, bilinear)]
    senses = np.array(model.Sense + [row.QCSense for row in bilinear])
    right = np.array(model.RHS + [row.QCRHS for row in bilinear])
    sides = np.where(senses == "<", -np.inf, right), np.where(senses == ">", np.inf, right)
    rows = model.ConstrName + [row.QCName for row in bilinear]
    activity = np.r_[model.getA() @ x, products]
    return summary(model.VarName, rows, objective, activity, (model.LB, model.UB), sides)


def by_mosek(path):
    task = pytest.importorskip("mosek").Task()
    task.readdata(str(path))
    n, m = task.getnumvar(), task.getnumcon()
    columns, rows = list(map(task.getvarname, range(n))), list(map(task.getconname, range(m)))
    x = point(columns)

    def quadratic(_, i, j, values):
        return x @ symmetric(sparse.coo_array((values, (i, j)), (n, n))) @ x / 2 if values else 0.0

    i, j, values = task.getatrip()
    activity = sparse.coo_array((values, (i, j)), (m, n)) @ x
    activity += [quadratic(*task.getqconk(k)) for k in range(m)]
    objective = quadratic(*task.getqobj()) + np.dot(task.getc(), x) + task.getcfix()
    limits = task.getvarboundslice(0, n)[1:], task.getconboundslice(0, m)[1:]
    return summary(columns, rows, objective, activity, *limits)


def assert_same(one, other):
    assert one[:2] == other[:2]
    # HiGHS drops coefficients up to 1e-9.
    assert one[2] == pytest.approx(other[2], abs=1e-8)


def test_the_folder_is_small_and_its_readme_is_current(monkeypatch):
    held = [path for path in FOLDER.iterdir() if path.is_file()]
    assert sum(path.stat().st_size for path in held) < 2_000_000
    assert {path.stem for path in held if path.suffix == ".json"} == set(SCRIPT["EXPORTS"])
    monkeypatch.chdir(FOLDER)
    readme = Path("README.md").read_text(encoding="utf-8")
    assert all(SCRIPT["table_row"](name) in readme for name in SCRIPT["EXPORTS"])


@files(".lp", ".mps", bilinear=False)
@pytest.mark.parametrize("reader", [by_gurobi, by_mosek])
def test_the_three_readers_agree(path, reader):
    assert_same(reader(path), by_highs(path))


@files(".lp", ".mps", bilinear=False)
def test_highs_alone_and_kmpc_solve_find_the_optimum(path):
    optimum = pytest.approx(guide_of(path)["objective"], abs=1e-6)
    assert highs_alone(path)[0] == optimum
    assert solve(path).objective == optimum


def test_the_bilinear_file():
    path = FOLDER / "pendulum_a_kmpc_free.lp"
    assert read_listing(path).program().products
    assert highspy.Highs().readModel(str(path)) == highspy.HighsStatus.kError
    assert_same(by_gurobi(path), by_mosek(path))
    pytest.importorskip("casadi")
    assert solve(path).objective == pytest.approx(guide_of(path)["objective"], abs=1e-5)


@files("pendulum_r_kmpc.lp", "pendulum_r_kmpc.mps", "condensed.lp", "condensed.mps")
def test_gurobi_alone_solves_within_its_free_size(path):
    assert gurobi_alone(path)[0] == pytest.approx(guide_of(path)["objective"], abs=1e-6)


@files("condensed.lp", "condensed.mps")
def test_highs_solves_a_condensed_file_under_its_default_options(path):
    assert highs_alone(path, method=None)[0] == pytest.approx(guide_of(path)["objective"], abs=1e-6)


@files(".nl")
def test_ipopt_alone_solves_the_nl_file(path):
    assert ipopt_alone(path)[0] == pytest.approx(guide_of(path)["objective"], abs=1e-6)


@files(".dat-s")
def test_the_optimum_that_qics_finds_holds_in_the_cbf_file_that_mosek_reads(path):
    objective, matrices = qics_alone(path)
    assert objective == pytest.approx(guide_of(path)["objective"], rel=1e-5)
    task, twin = pytest.importorskip("mosek").Task(), path.with_suffix(".cbf")
    task.readdata(str(twin))
    columns = guide_of(twin)["layout"]["columns"]
    x = [matrices[column["variable"]][tuple(column["entry"])] for column in columns]
    assert np.dot(task.getc(), x) + task.getcfix() == pytest.approx(objective, rel=1e-5)
    kind = pytest.importorskip("mosek").soltype.itr
    task.putxx(kind, x)
    assert max(task.getpviolacc(kind, list(range(task.getnumacc())))) < 1e-5
    task.putxx(kind, np.multiply(x, 0.9))
    assert max(task.getpviolacc(kind, list(range(task.getnumacc())))) > 1e-3


@files(".cbf")
def test_mosek_reads_each_lmi(path):
    task, layout = pytest.importorskip("mosek").Task(), guide_of(path)["layout"]
    task.readdata(str(path))
    assert (task.getnumvar(), task.getnumacc()) == (len(layout["columns"]), len(layout["blocks"]))
