import multiprocessing
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
from sweep.sweep_cases import QUICK, SCALAR, grid_of, table, untimed, write_logged_problem

from kmpc_opt.studies.sweep import cluster, processes
from kmpc_opt.studies.sweep.tasks import point_tasks

GRID = ("--vary", "scale=1,2,50,-1", "horizon=3,4", *QUICK)
ON_ONE_CORE = """
import os, sys
from kmpc_opt.cli import main
os.cpu_count = lambda: 1  # each worker takes seconds to start
sys.exit(main())
"""
posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def test_jobs_give_the_same_rows_though_a_worker_is_killed(kmpc, tmp_path, monkeypatch):
    problem = write_logged_problem(tmp_path / "plant")
    assert kmpc("sweep", problem, *GRID, "--out", "one").code == 0
    begin, begun = processes._Worker.begin, []

    def third_is_killed(worker, task):
        begun.append(task)
        if len(begun) == 3:
            worker._process.kill()
        begin(worker, task)

    monkeypatch.setattr(processes._Worker, "begin", third_is_killed)
    ran = kmpc("sweep", problem, *GRID, "--out", "two", "--jobs", 2)
    assert ran.code == 0 and "A worker died" in ran.err
    assert untimed(table("two")) == untimed(table("one"))
    assert {row["status"] for row in table("two")} >= {"ok", "invalid"}
    assert not multiprocessing.active_children()


def test_a_task_that_kills_every_worker_becomes_a_row(monkeypatch):
    begin, tries = processes._Worker.begin, []

    def fatal(worker, task):
        worker._process.kill()
        tries.append(task.name)
        begin(worker, task)

    monkeypatch.setattr(processes._Worker, "begin", fatal)
    done = list(processes.in_processes(point_tasks(grid_of(scale=[1, 2])), {}, 1))
    assert [record["status"] for _, record in done] == ["error", "error"]
    assert tries == ["point-0"] * 3 + ["point-1"] * 3


@posix
@pytest.mark.parametrize("how", ["ctrl-c", "kill -9"])
def test_finished_rows_survive_and_no_worker_is_left(kmpc, how):
    # The first point fails at once, and the second is still running when the signal comes.
    words = "--vary", "disturbances.w.signal=log(0),0", "--steps", "1000000", "--no-report"
    command = [
        sys.executable,
        "-c",
        ON_ONE_CORE,
        "sweep",
        str(SCALAR),
        *words,
        "--out",
        "out",
        "--jobs",
        "2",
    ]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not Path("out/results.csv").exists() and process.poll() is None:
            time.sleep(0.05)
        if how == "ctrl-c":
            os.killpg(process.pid, signal.SIGINT)
        else:
            process.kill()
        # Workers hold the same pipe, so it ends only when they have.
        err = process.communicate(timeout=60)[1]
    assert process.returncode == (130 if how == "ctrl-c" else -signal.SIGKILL)
    assert "Traceback" not in err and "leaked" not in err
    assert [row["disturbances.w.signal"] for row in table("out")] == ["log(0)"]
    assert [path.name for path in Path("out/records").iterdir()] == ["point-0.json"]


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        local_directory=str(tmp_path_factory.mktemp("dask")),
    ) as local:
        yield local


def test_a_cluster_gives_the_same_rows_without_the_clients_files(kmpc, dask, tmp_path, monkeypatch):
    problem = write_logged_problem(tmp_path / "plant")
    words = "sweep", problem, "--vary", "states.x.column=x,nonesuch", *GRID
    kmpc(*words, "--out", "here")
    share_out = cluster._share_out

    def with_the_log_gone(*arguments):
        (tmp_path / "plant" / "logs" / "run.csv").unlink()
        return share_out(*arguments)

    monkeypatch.setattr(cluster, "_share_out", with_the_log_gone)
    ran = kmpc(*words, "--out", "there", "--scheduler", dask.scheduler_address, "--json")
    assert ran.code == 0 and ran.json["feasible"] >= 2
    rows = table("there")
    assert untimed(rows) == untimed(table("here"))
    assert "logs/run.csv: left out 1 row" in rows[0]["notes"]
    assert rows[8]["reason"].startswith("logs/run.csv")


def test_a_cluster_worker_of_another_release_is_refused(kmpc, dask, monkeypatch):
    monkeypatch.setattr(cluster, "__version__", "0.0.0")
    ran = kmpc("sweep", SCALAR, *GRID, "--out", "out", "--scheduler", dask.scheduler_address)
    assert ran.code == 2 and "a worker has kmpc-opt" in ran.err


@posix
def test_a_cluster_outlives_a_killed_worker(dask):
    with cluster.connected(dask.scheduler_address) as client:
        finished = cluster.on_cluster(point_tasks(grid_of(scale=[1, 2, 3])), {}, client)
        done = [next(finished)]
        (pid,) = client.run(os.getpid).values()
        os.kill(pid, signal.SIGKILL)
        done += finished
    assert sorted(record["run"]["scale"] for _, record in done) == [1, 2, 3]


def test_an_unreachable_scheduler_is_named(kmpc, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        ran = kmpc("sweep", SCALAR, *GRID, "--out", "out", "--scheduler", address)
    assert ran.code == 2 and f"{address}: no Dask scheduler" in ran.err
    assert "Traceback" not in ran.err and not Path("out").exists()


def test_missing_dask_is_named_with_its_extra(kmpc, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    ran = kmpc("sweep", SCALAR, *GRID, "--out", "out", "--scheduler", "unused")
    assert ran.code == 2 and '".[dask]"' in ran.err
