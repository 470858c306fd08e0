"""Standard output belongs to the caller, whatever the solvers print and in whichever thread."""

import io
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from solvers.solver_models import parameters, runnable, tracking

from kmpc_opt.solvers import open_session
from kmpc_opt.solvers.adapters.quiet import silenced, to_standard_error
from kmpc_opt.solvers.modelling import modelling

LOGS = {
    "piqp": {"verbose": True},
    "highs": {"output_flag": True},
    "ipopt": {"print_level": 5},
    "gurobi": {"OutputFlag": 1},
}


def optimum(solver, options=None):
    with modelling():
        model = tracking(3)
    return open_session(model, parameters(model), solver, options).solve(np.ones(2)).objective


def test_threads_that_leave_in_the_order_they_came(capsys):
    before, inside, leave = sys.stdout, threading.Event(), threading.Event()

    def second():
        with to_standard_error():
            inside.set()
            leave.wait(10)
            print("log")

    thread = threading.Thread(target=second)
    with silenced():
        print("dropped")
        thread.start()
        inside.wait(10)
    print("mine")
    leave.set()
    thread.join()
    assert sys.stdout is before
    assert capsys.readouterr() == ("mine\n", "log\n")


@pytest.mark.parametrize("solver", runnable("qp"))
def test_threads_keep_their_own_output(solver, capfd):
    before, expected, together = sys.stdout, optimum(solver), threading.Barrier(6)

    def work(k):
        together.wait()
        found = optimum(solver, LOGS.get(solver) if k % 2 else None)
        sys.stdout.write(f"{k}\n")
        return found

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(work, range(6))) == pytest.approx([expected] * 6)
    assert sys.stdout is before
    os.write(1, b"end\n")
    assert sorted(capfd.readouterr().out.split()) == [*"012345", "end"]


@pytest.mark.parametrize("solver", runnable("qp"))
@pytest.mark.parametrize("closed", [False, True])
def test_streams_that_are_missing_or_closed(solver, monkeypatch, closed):
    expected, stream = optimum("daqp"), io.StringIO() if closed else None
    if stream:
        stream.close()
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", stream)
    for options in (None, LOGS.get(solver)):
        assert optimum(solver, options) == pytest.approx(expected, abs=1e-6)
    assert sys.stdout is sys.stderr is stream


SCRIPT = """
import os, sys
from kmpc_opt.solvers import survey
from kmpc_opt.solvers.sdp import solve_sdp
from solvers.test_output import LOGS, optimum
from solvers.test_sdp import lyapunov
os.close(1), os.close(2)
sys.stdout = sys.stderr = None
for line in survey():
    if line.licensed and "qp" in line.solves:
        assert optimum(line.name) > 0 and optimum(line.name, LOGS.get(line.name)) > 0
        assert line.name != "gurobi" or optimum("gurobi_direct") > 0
assert solve_sdp(lyapunov(), "cvxopt") == solve_sdp(lyapunov(), "cvxopt", {"verbosity": 1})
"""


def test_closed_descriptors():
    folder = Path(__file__).parents[1]
    assert subprocess.run([sys.executable, "-c", SCRIPT], cwd=folder).returncode == 0
