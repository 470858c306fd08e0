"""Degenerate programs whose verdict is known by construction."""

import numpy as np
import pytest
from scipy import sparse
from solvers.solver_models import runnable

from kmpc_opt.solvers import Status
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import find


def solved(solver, H, f, A, lower, upper):
    Q = np.block([[H, f[:, None]], [f, 0.0]])
    C = np.pad(np.vstack([np.eye(len(f)), A]), ((0, 0), (0, 1)))
    program = Program(len(f), sparse.csr_array(Q), sparse.csr_array(C), lower, upper)
    return Engine(program, find(solver), {}).solve(np.zeros(0))


@pytest.mark.parametrize("solver", runnable("qp"))
def test_a_planted_optimum_in_a_set_with_no_interior(solver):
    for seed in range(120 if solver == "daqp" else 8):
        random, n, m = np.random.default_rng(seed), 20, 35
        G = random.normal(size=(random.choice([0, n // 2, n]), n)) * (random.random(n) < 0.7)
        A = random.normal(size=(m, n)) * (random.random((m, n)) < 0.3)
        A *= 10.0 ** random.integers(-1, 3, (m, 1))
        x, H, C = random.normal(size=n), G.T @ G, np.vstack([np.eye(n), A])
        below, above = random.choice([0, 1, 5, np.inf], (2, n + m))
        y = random.random(n + m) * ((above == 0) * 1.0 - (below == 0))
        f = -H @ x - C.T @ y
        solution = solved(solver, H, f, A, C @ x - below, C @ x + above)
        assert solution.status is Status.optimal, seed
        assert solution.objective == pytest.approx(x @ H @ x / 2 + f @ x, rel=1e-6, abs=1e-5)


@pytest.mark.parametrize("solver", runnable("qp"))
def test_an_unbounded_qp_is_never_called_optimal(solver):
    for seed in range(4):
        random, n = np.random.default_rng(seed), 6
        G, A = random.normal(size=(2, 2, n))
        ends = np.r_[np.full(n, np.inf), 1.0, 1.0]
        solution = solved(solver, G.T @ G, random.normal(size=n), A, -ends, ends)
        assert solution.status is not Status.optimal
