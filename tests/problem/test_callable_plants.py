import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, synthesize


def problem(plant, **model):
    signals = {
        "states": {"x": {"limits": [-1, 1], "initial": 0.5}},
        "inputs": {"u": {"limits": [-1, 1]}},
    }
    return load_problem({"sample_time": 1, **signals, "plant": plant, "model": model})


@pytest.mark.parametrize(
    ("read", "model", "named"),
    [
        (lambda x, u: u[-1], {}, r"u\[-1\].*input_delay"),
        (lambda x, u: x[-3], {"state_delays": [2]}, r"x\[-3\].*state_delays"),
        (lambda x, u: x[-3, 0], {"state_delays": [2]}, r"x\[-3\]"),
        (lambda x, u: x[1], {"state_delays": [2]}, r"x\[1\]"),
        (lambda x, u: x[-3:].sum(), {"state_delays": [1, 2]}, r"x\[-3\]"),
        (lambda x, u: x[1:].sum(), {}, r"x\[1\]"),
        (lambda x, u: x[:2].sum(), {}, r"x\[1\]"),
        (lambda x, u: x[[0, -1]].sum(), {}, r"x\[-1\]"),
        (lambda x, u: max(0, x[-1, 0]), {"state_delays": [2]}, r"x\[-1\]"),
        (lambda x, u: np.nan_to_num(u[0]), {"input_delay": 1}, r"u\[0\]"),
        (lambda x, u: np.sin(x)[-1], {}, r"x\[-1\]"),
        (lambda x, u: np.asarray(u)[-1], {}, r"u\[-1\]"),
        (lambda x, u: x[:, 0][-2], {"state_delays": [1]}, r"x\[-2\]"),
        (lambda x, u: u.tolist()[-1][0], {}, r"u\[-1\]"),
    ],
)
def test_an_undeclared_delay_is_named(read, model, named):
    with pytest.raises(InputError, match=named):
        synthesize(problem(lambda x, u, w, k: 1.2 * x[0] + read(x, u), **model))


@pytest.mark.parametrize(
    ("plant", "delays", "expected"),
    [
        (lambda x, u, w, k: 2 * x + u, [], 9),
        (lambda x, u, w, k: x.sum() + np.linalg.norm(u), [], 8),
        (lambda x, u, w, k: x[-2:].sum() + x[:1].sum(), [1, 2], 6),
        (lambda x, u, w, k: sum(x) + u[0], [1, 2], 13),
        (lambda x, u, w, k: (2 * x)[-2] + x[..., 0][0], [1, 2], 7),
    ],
)
def test_declared_delays_can_be_read_in_any_way(plant, delays, expected):
    x = np.arange(1.0, len(delays) + 2).reshape(1, -1, 1)
    advance = problem(plant, state_delays=delays).plant.advance
    assert advance(x, np.full((1, 1, 1), 7.0), np.zeros((1, 0)), np.zeros(1)) == expected
