"""Other tools reading and solving our files, with none of our code in between."""

import json
from pathlib import Path

import highspy
import numpy as np
import pytest
import qics


def highs_reading(path):
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    return highs


def highs_alone(path, method="hipo"):
    """The optimum, and the values by name. With no method, HiGHS has its default options."""
    highs = highs_reading(path)
    if method:
        highs.setOptionValue("solver", method)
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    values = zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True)
    return highs.getObjectiveValue(), dict(values)


def gurobi_alone(path):
    """The same from Gurobi under its default options, within the size of its free licence."""
    model = pytest.importorskip("gurobipy").read(str(path))
    assert model.NumVars <= 200
    model.optimize()
    return model.ObjVal, dict(zip(model.VarName, model.X, strict=True))


def ipopt_alone(path):
    """The optimum of an NL file, and the values by the names in the .col file."""
    casadi = pytest.importorskip("casadi")
    nl = casadi.NlpBuilder()
    nl.import_nl(str(path))
    nlp = {"x": casadi.vertcat(*nl.x), "f": nl.f, "g": casadi.vertcat(*nl.g)}
    options = {"ipopt.tol": 1e-10, "ipopt.bound_relax_factor": 1e-10, "expand": True}
    result = casadi.nlpsol("nl", "ipopt", nlp, options)(
        x0=nl.x_init, lbx=nl.x_lb, ubx=nl.x_ub, lbg=nl.g_lb, ubg=nl.g_ub
    )
    columns = Path(path).with_suffix(".col").read_text().split()
    return float(result["f"]), dict(zip(columns, result["x"].elements(), strict=True))


def qics_alone(path):
    """The optimum of an SDPA file, and the matrices that its guide lays out."""
    layout = json.loads(Path(f"{path}.json").read_text())["layout"]
    # QICS takes the file's dual as its own problem.
    result = qics.Solver(qics.io.read_sdpa(str(path)), verbose=0).solve()
    entries = {}
    for column in layout["columns"]:
        (i, j), own = column["entry"], entries.setdefault(column["variable"], {})
        own[i, j] = result["y_opt"][column["index"] - 1, 0]
        if column["symmetric"]:
            own[j, i] = own[i, j]
    matrices = {
        name: np.reshape([own[key] for key in sorted(own)], np.add(max(own), 1))
        for name, own in entries.items()
    }
    objective = layout["objective"]
    return objective["factor"] * -result["p_obj"] + objective["offset"], matrices
