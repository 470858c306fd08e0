"""Labels, masks, copies and threads."""

import copy
import os
import pickle
import sys
import threading
from collections import namedtuple
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from kmpc_opt import InputError, load_problem, simulate, synthesize
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.registry import CONTROLLERS

MISSPELT = {"x2": 1.0, "X1": -1.0}
MASKED = np.ma.array([0.1, 0.2], mask=[0, 1])


@pytest.fixture
def design(designed):
    return designed("pendulum", "reach")


@pytest.mark.parametrize(
    ("row", "named"),
    [
        (MISSPELT, "'X1'"),
        (pd.Series(MISSPELT), "'X1'"),
        (namedtuple("Row", MISSPELT)(**MISSPELT), "'X1'"),
        (pd.Series([0.1, 0.2, 0.3], ["x1", "x2", "x1"]), "more than once"),
        (MASKED, "masked"),
    ],
)
def test_a_bad_row_is_refused_everywhere(design, row, named):
    controller = design.controller()
    for call in (
        controller.step,
        design.pyomo,
        lambda row: controller.reset([row, row]),
        lambda row: simulate(design, 1, initial=row),
    ):
        with pytest.raises(InputError, match=named):
            call(row)


def test_a_bad_table_is_refused(design):
    for table, named in (
        (pd.DataFrame([MISSPELT] * 2), "'X1'"),
        (np.ma.vstack([MASKED] * 2), "mask"),
    ):
        with pytest.raises(InputError, match=named):
            design.controller().reset(table)
    for table, named in (
        (pd.DataFrame({"W": [0, 0]}), "'W'"),
        ({"v": [0, 0]}, "'v'"),
        (MASKED, "mask"),
    ):
        with pytest.raises(InputError, match=named):
            simulate(design, 2, disturbances=table)


def test_tables_are_read_by_name_or_else_by_position(design):
    def after(history):
        controller = design.controller()
        controller.reset(history)
        return controller.step(pd.Series([0.1, 0.2])).u

    rows, columns = [[0.1, 0.3], [0.0, 0.2]], {"x2": [0.3, 0.2], "x1": [0.1, 0.0]}
    table = pd.DataFrame(columns)
    for same in (columns, table, table.to_dict("records"), pd.DataFrame(rows), np.ma.array(rows)):
        assert after(same) == after(rows)
    result = simulate(design, 2, disturbances=pd.DataFrame({"t": [0, 1], "w": [0.01, 0.0]}))
    assert result.disturbances.tolist() == [[0.01], [0.0]]


def pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("name", ["pendulum", "heater"])
def test_problems_designs_and_results_can_be_pickled(designed, name):
    design = designed(name)
    result = simulate(design, 5)
    assert pickled(design.problem) == design.problem
    assert simulate(pickled(design), 5).J == result.J
    assert pickled(result).summary() == result.summary()


@pytest.mark.parametrize("kind", CONTROLLERS)
@pytest.mark.parametrize("copied", [copy.copy, copy.deepcopy, pickled])
def test_a_copy_goes_on_by_itself(designed, kind, copied):
    controller = designed("pendulum", kind).controller()
    controller.step([0.2, 0.1])
    step = controller.step([0.1, 0.12])
    same, twin, rest = copied(step), copied(controller), (None, [0.0, 0.13], [0.0, 0.12])
    assert (same.cost, same.solver_status, same.doubts) == (step.cost, "optimal", step.doubts)
    np.testing.assert_array_equal(same.plan.upper, step.plan.upper)
    theirs = [twin.step(x).u[0] for x in rest]
    assert [controller.step(x).u[0] for x in rest] == pytest.approx(theirs, abs=1e-4)


def together(work, count):
    barrier = threading.Barrier(count)
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(lambda i: (barrier.wait(), work(i))[1], range(count)))


def test_controllers_work_in_threads(design):
    def work(_):
        controller = design.controller()
        return controller.step([-1, 1]).plan.upper[1, 0], controller.filter([-1, 0.9], 5).u[0]

    assert together(work, 8) == [work(0)] * 8


def test_designs_in_threads_leave_the_process_as_it_was():
    tables = {
        "states": {"x": {"limits": [-2, 2], "initial": 1}},
        "inputs": {"u": {"limits": [-1, 1]}},
    }
    tables |= {"sample_time": 1, "plant": {"x": "0.8*x + 0.1*x[-1] + 0.5*u"}}
    stages = Stages()

    def work(i):
        problem = load_problem(tables, {"controller.kind": CONTROLLERS[i % len(CONTROLLERS)]})
        return simulate(synthesize(problem, stages if i % 2 else None), 5).J

    def surroundings():
        return sys.stdout, os.fstat(1).st_ino, [pool["num_threads"] for pool in threadpool_info()]

    alone = [work(i) for i in range(4)]
    with threadpool_limits(2):
        before, stages = surroundings(), Stages()
        assert together(work, 4) == pytest.approx(alone)
        assert surroundings() == before
