"""Runs tasks on a Dask cluster, whose workers need not share this machine's files."""

from __future__ import annotations

import contextlib
import functools
import logging
import tempfile
import textwrap
import threading
import warnings
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kmpc_opt.errors import InputError
from kmpc_opt.logs.text import read_bytes
from kmpc_opt.progress import log
from kmpc_opt.studies.sweep.processes import died
from kmpc_opt.studies.sweep.tasks import Backlog, Record, Task
from kmpc_opt.version import __version__

if TYPE_CHECKING:
    from kmpc_opt.studies.sweep.bench import Bench

CONNECT_SECONDS = 10.0
"""A scheduler that has not answered by then is most likely at another address."""
_LOOK_AGAIN_SECONDS = 2.0
"""While tasks run, the list of workers is read this often, so that new ones get work."""
_ONE_AT_A_TIME = threading.Lock()
"""Pyomo and the solvers are not safe in threads, and a Dask worker may have several."""


@dataclass(frozen=True)
class _Parcel:
    """What a worker needs beside its tasks: the client's release, and each log's content."""

    version: str
    logs: tuple[tuple[str, bytes], ...]


@contextlib.contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client of the scheduler at that address."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask, which is not installed. In the project's folder, run: "
            'pip install ".[dask]". Or use --jobs.'
        ) from None
    with contextlib.ExitStack() as stack:
        # Dask logs a traceback for each failure that it also raises.
        for logger in map(logging.getLogger, ("distributed", "distributed.client")):
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL + 1)
        try:
            if not address.strip():
                raise ValueError("the address is empty")
            client = Client(address, timeout=CONNECT_SECONDS)
        except Exception as error:
            raise InputError(
                f"--scheduler {address}: no Dask scheduler was reached ({error}). Give the "
                "address that `dask scheduler` prints, such as tcp://127.0.0.1:8786."
            ) from None
        stack.callback(client.close)
        yield client


def on_cluster(
    tasks: Sequence[Task], logs: Mapping[str, Path], client: Any
) -> Generator[tuple[Task, Record]]:
    """Each task with its record, as they finish. Workers may come and go."""
    contents = tuple((name, read_bytes(path)) for name, path in logs.items())
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            # Unlike scattered data, a task's result is made again if its worker dies.
            parcel = client.submit(_Parcel, __version__, contents, pure=False)
        yield from _share_out(Backlog(tasks), parcel, client)
    except Exception as error:
        cause = textwrap.shorten(f"{type(error).__name__}: {error}", 130)
        raise InputError(
            f"The Dask cluster failed ({cause}). Check that it is up and "
            f"has kmpc-opt {__version__} on the scheduler and every worker, then run this command "
            "again: finished rows are kept."
        ) from None


def _share_out(backlog: Backlog, parcel: Any, client: Any) -> Iterator[tuple[Task, Record]]:
    from distributed import KilledWorker, wait

    running: dict[Any, tuple[str | None, Task]] = {}
    if not client.nthreads():
        log.warning("The cluster has no worker yet; waiting for one")
    while backlog or running:
        # A cluster that grows on demand starts no worker until it is given a task.
        workers = list(client.nthreads()) or [None] * (not running)
        busy = {worker for worker, _ in running.values()}
        for worker in workers:
            if backlog and worker not in busy:
                task = backlog.take(worker)
                where = {"workers": [worker], "allow_other_workers": True} if worker else {}
                running[client.submit(_carry_out, parcel, task, pure=False, **where)] = worker, task
        with contextlib.suppress(TimeoutError):
            wait(list(running), _LOOK_AGAIN_SECONDS, "FIRST_COMPLETED")
        for future in [future for future in running if future.done()]:
            try:
                record = future.result()
            except KilledWorker:
                record = died()
            yield running.pop(future)[1], record


def _carry_out(parcel: _Parcel, task: Task) -> Record:
    if parcel.version != __version__:
        raise InputError(f"a worker has kmpc-opt {__version__}")
    with _ONE_AT_A_TIME:
        return _bench_for(parcel)[0](task)


@functools.lru_cache(maxsize=1)
def _bench_for(parcel: _Parcel) -> tuple[Bench, tempfile.TemporaryDirectory[str]]:
    """The copies of the logs last as long as the bench is remembered."""
    from distributed import get_worker

    from kmpc_opt.studies.sweep.bench import Bench

    folder = tempfile.TemporaryDirectory(
        dir=get_worker().local_directory, ignore_cleanup_errors=True
    )
    paths = {}
    for number, (name, content) in enumerate(parcel.logs):
        paths[name] = Path(folder.name, f"{number}-log{Path(name).suffix}")
        paths[name].write_bytes(content)
    return Bench(paths), folder
