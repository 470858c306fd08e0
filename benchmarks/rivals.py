"""What a step is measured against: do-mpc on the true pendulum, and a plain Pyomo re-solve."""

from __future__ import annotations

import warnings
from collections.abc import Callable

import numpy as np
import pyomo.environ as pyo
from pyomo.contrib.solver.common.factory import SolverFactory

from kmpc_opt import Design
from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.formulate import formulate
from kmpc_opt.controllers.linear.history import History

Law = Callable[[Array], Array]
"""From the measured state to the input."""


def do_mpc_law(design: Design, start: Array) -> Law:
    """Nominal nonlinear MPC with the design's horizon, weights and limits, warm-started IPOPT."""
    warnings.filterwarnings("ignore", module="do_mpc|casadi")
    import casadi
    import do_mpc

    spec, model = design.problem.spec, do_mpc.model.Model("discrete")
    x1, x2, late1, late2 = (model.set_variable("_x", name) for name in ("x1", "x2", "d1", "d2"))
    u = model.set_variable("_u", "u")
    model.set_rhs("x1", x1 + 0.49 * casadi.sin(late2) + 0.1 * u)
    model.set_rhs("x2", x2 + 0.1 * x1)
    model.set_rhs("d1", x2)
    model.set_rhs("d2", late1)
    model.setup()
    mpc = do_mpc.controller.MPC(model)
    mpc.settings.n_horizon, mpc.settings.t_step = spec.controller.horizon, spec.sample_time
    mpc.settings.store_lagr_multiplier = False
    mpc.settings.supress_ipopt_output()
    mpc.set_objective(mterm=x1**2 + x2**2, lterm=x1**2 + x2**2 + 0.1 * u**2)
    mpc.set_rterm(u=0.0)
    for name, signal in spec.signals.items():
        for side, limit in zip(("lower", "upper"), signal.limits, strict=True):
            mpc.bounds[side, "_x" if name in spec.states else "_u", name] = limit
    mpc.setup()
    angles = [start[1]] * 2
    mpc.x0 = np.r_[start, angles]
    mpc.set_initial_guess()

    def law(x: Array) -> Array:
        move = mpc.make_step(np.r_[x, angles[-1], angles[-2]][:, None])
        angles.append(x[1])
        return np.ravel(move)

    return law


def pyomo_law(design: Design, start: Array) -> Law:
    """The controller's own model in Pyomo's persistent HiGHS, with the measurements as bounds."""
    instance, frame = formulate(design.blueprint), design.model.frame
    histories, solver = History(design.model), SolverFactory("highs")
    solver.config.auto_updates.update_parameters = False  # only bounds change
    history, move = histories.starting(start), np.zeros(frame.m)

    def law(x: Array) -> Array:
        nonlocal history, move
        history = histories.following(history, x, move)
        for parameter, value in zip(instance.parameters, instance.values(history), strict=True):
            parameter.bounds = value, value
        solver.solve(instance.model, solver_options={"solver": "hipo", "output_flag": False})
        move = np.array([pyo.value(u) for u in instance.model.applied_input.values()])
        return frame.unscale_inputs(move)

    return law
