import numpy as np
import plants

from kmpc_opt import load_problem, synthesize
from kmpc_opt.koopman.stages import Stages


def test_a_kmpcs_tube_does_not_depend_on_what_was_designed_before():
    changes = {"controller.kind": "a-kmpc", "controller.scale": 0.1}
    tables = plants.problem(
        {"p": plants.state(2, 0.2), "v": plants.state(2, 0.0)},
        {"u": plants.move(3)},
        {"p": "0.8*p + 0.1*v + 0.02*p[-1]^2", "v": "0.7*v + 0.1*p + 0.3*u + w"},
        bound=0.05,
        controller={"horizon": 4},
    )
    first = load_problem(tables, changes)
    second, stages = load_problem(first, {"controller.state_scale": 30}), Stages()
    synthesize(first, stages)
    reused, fresh = (synthesize(second, memory).blueprint.tube for memory in (stages, None))
    assert np.array_equal(reused.H, fresh.H) and np.array_equal(reused.q, fresh.q)
