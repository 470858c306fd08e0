import contextlib
import json
from dataclasses import dataclass

import pytest

import kmpc_opt
from kmpc_opt.cli import main
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.synthesis.advice import without_trials


@pytest.fixture(autouse=True)
def _mends_are_tried_only_where_they_are_tested(request):
    """Trying a refusal's mends takes a dozen more designs, so a test asks for it by a mark."""
    with contextlib.nullcontext() if "advice" in request.keywords else without_trials():
        yield


@pytest.fixture(scope="session")
def designed():
    """designed("pendulum", "reach", {"controller.horizon": 10}), remembered between tests."""
    stages, designs = Stages(), {}

    def design(name, kind=None, overrides=None):
        overrides = {**({"controller.kind": kind} if kind else {}), **(overrides or {})}
        key = repr((name, sorted(overrides.items())))
        if key not in designs:
            designs[key] = kmpc_opt.synthesize(kmpc_opt.load_problem(name, overrides), stages)
        return designs[key]

    return design


@dataclass
class Ran:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def kmpc(capfd, tmp_path, monkeypatch):
    """kmpc("run", "pendulum", "--json") runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        capfd.readouterr()
        code = main([str(word) for word in words])
        return Ran(code, *capfd.readouterr())

    return run


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    """A file's tests share their designs, so each file goes to one worker."""
    from xdist.scheduler import LoadFileScheduling

    return LoadFileScheduling(config, log)
