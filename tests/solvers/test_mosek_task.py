"""What can be tested of the MOSEK adapter without a licence: the task, and reading an answer."""

import numpy as np
import pytest
from scipy import sparse
from solvers.solver_models import fixed_at, tube

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Status
from kmpc_opt.solvers.adapters import mosek as adapter_module
from kmpc_opt.solvers.adapters.daqp import Daqp
from kmpc_opt.solvers.adapters.mosek import Mosek
from kmpc_opt.solvers.compiling.extraction import extract
from kmpc_opt.solvers.compiling.reduction import reduce_program
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.registry import SOLVERS, require
from kmpc_opt.solvers.sdp import require_sdp

mosek = pytest.importorskip("mosek")


@pytest.fixture
def program():
    return reduce_program(extract(fixed_at(tube(3), [2.0, 0.5]), []).program, True).program


def vectors(program):
    return program.Q[: program.n, [-1]].toarray().ravel(), program.lower, program.upper


def test_the_task_holds_the_same_matrices(program):
    adapter = Mosek(program, {})
    f, lower, upper = vectors(program)
    adapter.load(f, lower, upper)
    task, (m, n) = adapter.task, program.A.shape

    i, j, values = task.getatrip()
    assert np.array_equal(sparse.coo_array((values, (i, j)), (m, n)).toarray(), program.A.toarray())
    _, i, j, values = task.getqobj()
    H = sparse.coo_array((values, (i, j)), (n, n)).toarray()
    assert np.array_equal(H, np.tril(program.H.toarray()))
    assert np.array_equal(task.getc(), f)
    assert task.getobjsense() == mosek.objsense.minimize

    keys, low, high = (
        [*on_x, *on_rows]
        for on_x, on_rows in zip(
            task.getvarboundslice(0, n), task.getconboundslice(0, m), strict=True
        )
    )
    key = mosek.boundkey
    assert np.array_equal(np.where([k in (key.up, key.fr) for k in keys], -np.inf, low), lower)
    assert np.array_equal(np.where([k in (key.lo, key.fr) for k in keys], np.inf, high), upper)


def test_an_answer_is_read_with_the_common_signs(program):
    """MOSEK itself confirms that the planted duals are feasible under its own convention."""
    _, x, y = Daqp(program, {}).solve(*vectors(program), None)
    adapter = Mosek(program, {})
    adapter.load(*vectors(program))
    task, n, kind = adapter.task, program.n, mosek.soltype.itr
    below, above = np.maximum(-y, 0), np.maximum(y, 0)
    on_rows, on_x = [mosek.stakey.supbas] * (len(y) - n), [mosek.stakey.supbas] * n
    task.putsolution(
        *(kind, on_rows, on_x, [], program.A @ x, x, -y[n:]),
        *(below[n:], above[n:], below[:n], above[:n], np.zeros(n)),
    )
    assert max(task.getdviolvar(kind, list(range(n)))) < 1e-5
    assert adapter.answer(mosek.rescode.trm_max_time)[0] is Status.limit

    class Solved:
        def __getattr__(self, name):
            return getattr(task, name)

        def getsolsta(self, kind):
            return mosek.solsta.optimal

    adapter.task = Solved()
    status, read_x, read_y = adapter.answer(mosek.rescode.ok)
    assert status is Status.optimal
    assert np.array_equal(read_x, x)
    assert np.array_equal(read_y, y)
    adapter.reset()
    assert not task.solutiondef(kind)


def test_options(program):
    task = Mosek(program, {"num_threads": 2, "MSK_DPAR_OPTIMIZER_MAX_TIME": "1.5"}).task
    assert task.getintparam(mosek.iparam.num_threads) == 2
    assert task.getdouparam(mosek.dparam.optimizer_max_time) == 1.5
    with pytest.raises(SolverError, match="Did you mean 'num_threads'"):
        Mosek(program, {"num_thread": 2})
    with pytest.raises(SolverError, match="'many'"):
        Mosek(program, {"num_threads": "many"})


@pytest.mark.parametrize(("speed", "status"), [(0.5, "unbounded"), (3.0, "infeasible")])
def test_infeasible_or_unbounded_is_settled_by_a_second_solve(monkeypatch, speed, status):
    """A planted verdict stands in for the first solve, and DAQP for the second."""

    class Undecided:
        def solutiondef(self, kind):
            return True

        def getsolsta(self, kind):
            return mosek.solsta.unknown

        def getprosta(self, kind):
            return mosek.prosta.prim_infeas_or_unbounded

        def deletesolution(self, kind):
            pass

    def planted(self, f, lower, upper, start):
        if not f.any():
            return Daqp(engine.program, {}).solve(f, lower, upper, start)
        self.task = Undecided()
        return self.answer(mosek.rescode.ok)

    monkeypatch.setattr(Mosek, "solve", planted)
    model = fixed_at(tube(3), [2.0, speed])
    model.cost.expr += model.b[0]
    engine = Engine(extract(model, []).program, SOLVERS["mosek"], {})
    assert engine.solve(np.zeros(0)).status == status


def test_a_licence_without_the_conic_part(monkeypatch):
    monkeypatch.setattr(adapter_module, "_refusal", {"pts": None, "pton": "1018"}.get)
    require("mosek")
    with pytest.raises(SolverError, match=r"PTON.*cvxopt"):
        require_sdp("mosek")
