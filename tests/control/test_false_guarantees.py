"""Inputs at the edges of the guarantee: each either keeps its limits, or says that it may not."""

import numpy as np
import pytest

from kmpc_opt import InputError


def scalar(equation, x=None, u=None, kind="relift", **tables):
    """One state x within ±1, and one input u within ±2."""
    return {
        "sample_time": 1,
        "states": {"x": {"limits": [-1, 1], **(x or {})}},
        "inputs": {"u": {"limits": [-2, 2], **(u or {})}},
        "plant": {"x": equation},
        **tables,
        "controller": {"kind": kind, **tables.get("controller", {})},
    }


SEASONAL = scalar("0.8*x + 0.5*u + 0.2*sin(2*pi*k/24)")


@pytest.mark.parametrize("restart", [7, 31])
def test_a_restart_keeps_the_plants_step_count(designed, restart):
    controller, x = designed(SEASONAL).controller(), [0.0]
    for k in range(60):
        if k == restart:
            controller.reset(k=k)
        step = controller.filter(x[-1], 2.0)
        assert step.guaranteed, (k, step.doubts)
        x.append(0.8 * x[-1] + 0.5 * step.u[0] + 0.2 * np.sin(2 * np.pi * k / 24))
    assert 0.99 < max(x) <= 1 + 1e-9


@pytest.mark.parametrize("k", [-1, 1.5, "3", None, True])
def test_a_step_count_is_a_whole_number(designed, k):
    with pytest.raises(InputError, match="step count"):
        designed(SEASONAL).controller().reset(k=k)
