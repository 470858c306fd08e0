"""What each solver is reported to have found, on files that strain it."""

import numpy as np
import pytest
from scipy import sparse
from solvers.solver_models import runnable

from kmpc_opt import SolverError, solve
from kmpc_opt.instances.verdicts import solve_once
from kmpc_opt.solvers import require
from kmpc_opt.solvers.adapters import piqp
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import find
from kmpc_opt.solvers.status import Status

THROUGH_PYOMO = ["gurobi_direct", "gurobi_persistent"]
LP = "max\n x + y\nst\n r: x + 2 y <= 4\n q: 3 x + y <= 6\nend"


@pytest.fixture
def solved(tmp_path):
    def run(text, solver, **options):
        try:
            require(solver)
        except SolverError as error:
            pytest.skip(str(error))
        (tmp_path / "a.lp").write_text(text)
        return solve(tmp_path / "a.lp", solver, options)

    return run


@pytest.mark.parametrize("solver", [*runnable("qp"), *THROUGH_PYOMO])
def test_infeasible_and_unbounded_are_told_apart(solved, solver):
    both = "min\n -z\nst\n r: x + y <= 1\n q: x + 2 y >= 5\nend"
    assert solved(both, solver).status == "infeasible"
    assert solved("min\n -x - y\nst\n r: x - y <= 1\nend", solver).status == "unbounded"


@pytest.mark.parametrize("solver", [*runnable("milp"), *THROUGH_PYOMO])
def test_they_are_told_apart_with_integers(solved, solver):
    text = "min\n -z\nst\n r: 2 x + 4 y = {}\ngeneral\n x y\nend"
    assert solved(text.format(3), solver).status == "infeasible"
    assert solved(text.format(6), solver).status == "unbounded"


@pytest.mark.parametrize("solver", runnable("qp"))
@pytest.mark.parametrize(
    ("text", "optimum"),
    [
        ("max\n x + y\nst\n r: x + 2 y <= 2e10\nend", 2e10),
        ("max\n x\nst\n r: 1e-10 x + y <= 1e-7\nbounds\n x <= 1e6\nend", 1000),
        ("max\n x\nst\n r: 1e-14 x + y <= 1e-11\nbounds\n x <= 1e4\nend", 1000),
        ("max\n 1e-9 x\nbounds\n x <= 1e12\nend", 1000),
        ("min\n -x + [ 1e-13 x^2 ] / 2\nend", -5e12),
    ],
)
def test_very_large_and_very_small_numbers(solved, solver, text, optimum):
    result = solved(text, solver)
    assert (result.status, result.objective) == ("optimal", pytest.approx(optimum, rel=1e-6))


@pytest.mark.parametrize("solver", runnable("qp"))
def test_a_planted_optimum_in_any_units(solver):
    for seed in range(6):
        random, n, m = np.random.default_rng(seed), 5, 7
        G = random.normal(size=(random.choice([0, 2, n]), n))
        x, H, C = random.normal(size=n), G.T @ G, np.vstack([np.eye(n), random.normal(size=(m, n))])
        below, above = random.choice([0, 1, 5, np.inf, np.inf], (2, n + m))
        f = -H @ x - C.T @ (random.random(n + m) * ((above == 0) * 1.0 - (below == 0)))
        rows = 10 ** random.uniform(-8, 8, n + m)
        z = np.r_[1 / rows[:n], 1.0]
        Q = z[:, None] * np.block([[H, f[:, None]], [f, 0.0]]) * z
        scaled = np.pad(rows[:, None] * C * z[:n], ((0, 0), (0, 1)))
        scaled[:n] = np.eye(n, n + 1)
        ends = rows * (C @ x - below), rows * (C @ x + above)
        program = Program(n, sparse.csr_array(Q), sparse.csr_array(scaled), *ends)
        status, found = solve_once(program, find(solver), {})
        assert status is Status.optimal, seed
        optimum = x @ H @ x / 2 + f @ x
        assert program.objective(np.r_[found, 1.0]) == pytest.approx(optimum, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("verdict", [Status.optimal, Status.infeasible, Status.unbounded])
def test_a_false_verdict_is_caught(solved, monkeypatch, verdict):
    """The origin is feasible, and not optimal."""

    def false(self, f, lower, upper, start):
        return verdict if f.any() else Status.optimal, 0 * f, np.zeros(len(lower))

    monkeypatch.setattr(piqp.Piqp, "solve", false)
    assert solved(LP, "piqp").status == "inaccurate"


def knapsack(sense):
    """Its optimum is 1000 ± about 1200, and takes a search."""
    weights = np.random.default_rng(0).integers(20, 99, (6, 40))
    sums = [" + ".join(f"{w} x{j}" for j, w in enumerate(row)) for row in weights]
    cost = sums[0] if sense == "max" else "- " + sums[0].replace("+", "-")
    rows = "\n".join(f" {row} <= 1000" for row in sums[1:])
    names = " ".join(f"x{j}" for j in range(40))
    return f"{sense}\n {cost} + 1000\nst\n{rows}\nbinary\n {names}\nend"


@pytest.mark.parametrize(("sense", "sign"), [("min", -1), ("max", 1)])
@pytest.mark.parametrize(
    ("solver", "option", "gain"),
    [
        ("highs", "objective_target", 100),
        ("highs", "objective_bound", 5000),
        ("gurobi", "Cutoff", 5000),
        ("gurobi", "BestObjStop", 100),
        ("gurobi_direct", "Cutoff", 5000),
        ("gurobi_direct", "BestObjStop", 100),
    ],
)
def test_a_limit_on_the_objective(solved, sense, sign, solver, option, gain):
    assert solved(knapsack(sense), solver, **{option: 1000 + sign * gain}).status == "limit"


def test_a_limit_that_is_not_reached_changes_nothing(solved):
    assert solved(LP.replace("x + y", "x + y + 10", 1), "gurobi", Cutoff=12).status == "optimal"
    assert solved(LP, "gurobi", Cutoff=3).status == "limit"


@pytest.mark.parametrize(("shift", "status"), [(0.0, "optimal"), (0.1, "inaccurate")])
def test_an_inexact_optimum_of_daqp_goes_on_to_the_check(solved, monkeypatch, shift, status):
    library = pytest.importorskip("daqp")

    class Inexact(library.Model):
        def solve(self):
            x, value, _, info = super().solve()
            return x + shift, value, 4, info

    monkeypatch.setattr(library, "Model", Inexact)
    assert solved(LP, "daqp").status == status


@pytest.mark.parametrize(
    ("solver", "key", "value"),
    [
        ("daqp", "iter_limit", 1e12),
        ("daqp", "primal_tol", -1),
        ("daqp", "cycle_tol", float("nan")),
        ("piqp", "max_iter", 1e30),
        ("piqp", "max_iter", 0),
        ("piqp", "tau", 5),
        ("piqp", "kkt_solver", "dense_cholesky"),
        ("piqp", "kkt_solver", [1]),
        ("highs", "simplex_iteration_limit", 1e12),
        ("highs", "time_limit", "1,5"),
        ("ipopt", "max_iter", 1e12),
        ("ipopt", "max_iter", 2**32 + 1),
        ("ipopt", "max_iter", 1.5),
        ("ipopt", "tol", float("nan")),
        ("ipopt", "linear_solver", "ma57"),
        ("gurobi", "BarIterLimit", 1e12),
        ("gurobi", "Cutoff", "low"),
    ],
)
def test_a_value_that_the_solver_cannot_take_is_named(solved, solver, key, value):
    with pytest.raises(SolverError, match=key):
        solved(LP, solver, **{key: value})
