"""Plants whose slowest mode takes thousands of steps, against the Riccati law."""

import numpy as np
import pytest
import scipy.linalg

from kmpc_opt import InfeasibleError, load_problem, synthesize
from kmpc_opt.solvers import Status
from kmpc_opt.tubes import lmis

LAG = [[0.9995, 0.0005], [0, 0]], [0, 1], 1.0, [2, 2, 2], 1.0
MASS = [[1, 1e-4], [0, 1]], [0, 1e-4], 0.1, [1, 2, 5], 0.5


def problem(A, B, R, limits, start, **controller):
    x, y, u = ({"limits": [-end, end], "weight": 1.0} for end in limits)
    rows = zip("xy", A, B, strict=True)
    return load_problem(
        {
            "sample_time": 1.0,
            "states": {"x": {**x, "initial": start}, "y": y},
            "inputs": {"u": {**u, "weight": R}},
            "plant": {name: f"{a}*x + {b}*y + {c}*u" for name, (a, b), c in rows},
            "model": {"samples": 300},
            "controller": {"q_s": 0, "q_u": 0, **controller},
        }
    )


@pytest.mark.parametrize("kind", ["r-kmpc", "a-kmpc", "reach"])
@pytest.mark.parametrize("plant", [LAG, MASS], ids=["lag", "mass"])
def test_the_first_input_is_the_riccati_laws(plant, kind):
    A, B, R, x = np.array(plant[0]), np.array(plant[1])[:, None], plant[2], [plant[4], 0]
    P = scipy.linalg.solve_discrete_are(A, B, np.eye(2), R)
    design = synthesize(problem(*plant, kind=kind))
    assert design.guaranteed and design.gain_effort == 1
    expected = -(B.T @ P @ A @ x) / (R + B.T @ P @ B)[0]
    assert design.controller().step(x).u == pytest.approx(expected, rel=5e-3)


def test_a_failed_solver_hands_over_to_the_other(monkeypatch):
    solve, asked = lmis.solve_sdp, []

    def qics_alone(problem, solver):
        asked.append(solver)
        return solve(problem, "cvxopt") if solver == "qics" else Status.error

    monkeypatch.setattr(lmis, "solve_sdp", qics_alone)
    assert synthesize(problem(*LAG, kind="r-kmpc")).guaranteed
    asked.clear()
    with pytest.raises(InfeasibleError, match=r"cvxopt found no solution.*does not prove"):
        synthesize(problem(*LAG, kind="r-kmpc", lmi_solver="cvxopt"))
    assert set(asked) == {"cvxopt"}
