"""Runs tasks in worker processes on this machine.

A standard pool fails as a whole when one worker is killed, cannot say whose task that was, and
outlives a killed parent. So each worker here has a pipe of its own.
"""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Generator, Iterator, Mapping, Sequence
from multiprocessing.connection import Connection, wait
from pathlib import Path
from types import ModuleType

import cloudpickle

from kmpc_opt.errors import InputError
from kmpc_opt.progress import log
from kmpc_opt.studies.sweep.tasks import Backlog, Record, Task, failure

_ATTEMPTS = 3
"""A task that has killed this many workers is taken to be the cause."""
_STARTING = threading.Lock()
"""Starting a worker replaces ``__main__`` for a moment, so only one thread may do it at a time."""


def in_processes(
    tasks: Sequence[Task], logs: Mapping[str, Path], jobs: int
) -> Generator[tuple[Task, Record]]:
    """Each task with its record, as they finish. Closing the generator ends the workers."""
    backlog = Backlog(tasks)
    workers = [_Worker(logs) for _ in range(min(jobs, len(tasks), os.cpu_count() or jobs))]
    try:
        while backlog or any(worker.task for worker in workers):
            for worker in workers:
                if backlog and worker.task is None:
                    worker.begin(backlog.take(worker))
            ready = wait([worker.pipe for worker in workers if worker.task])
            for worker in workers:
                if worker.task and worker.pipe in ready:
                    yield from worker.collect()
    finally:
        for worker in workers:
            worker.stop()


class _Worker:
    def __init__(self, logs: Mapping[str, Path]) -> None:
        self.task: Task | None = None
        self._logs = logs
        self._attempts = 0
        self._start()

    def begin(self, task: Task) -> None:
        self._attempts = self._attempts + 1 if task is self.task else 1
        self.task = task
        try:
            parcel = cloudpickle.dumps(task)  # It also takes lambdas, and a script's own functions.
        except Exception as error:
            raise InputError(
                f"The problem cannot be sent to another process ({error}). Use jobs=1."
            ) from None
        with contextlib.suppress(OSError):  # A dead worker shows when its answer is read.
            self.pipe.send_bytes(parcel)

    def collect(self) -> Iterator[tuple[Task, Record]]:
        """The answer, unless the worker died and its successor is trying again."""
        task = self.task
        assert task is not None
        try:
            record = self.pipe.recv()
        except (EOFError, OSError):
            self.stop()
            self._start()
            if self._attempts < _ATTEMPTS:
                log.warning("A worker died; a new one takes over its task")
                self.begin(task)
                return
            record = died()
        self.task = None
        yield task, record

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end, self._logs), daemon=True)
        with _deaf_to_interrupts(), _without_script():
            self._process.start()
        far_end.close()


def died() -> Record:
    return failure("error", "each worker that tried this died, perhaps for lack of memory")


@contextlib.contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """A process started in this block ignores Ctrl-C from its first moment. Its parent ends it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


@contextlib.contextmanager
def _without_script() -> Iterator[None]:
    """A process started in this block does not run the caller's script again."""
    with _STARTING:
        script = sys.modules["__main__"]
        sys.modules["__main__"] = ModuleType("__main__")
        try:
            yield
        finally:
            sys.modules["__main__"] = script


def _serve(pipe: Connection, logs: Mapping[str, Path]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if "fork" in multiprocessing.get_all_start_methods():
        # Pyomo makes locks on import. Under "spawn" they have names, which a killed worker leaks.
        multiprocessing.set_start_method("fork", force=True)
    from kmpc_opt.studies.sweep.bench import Bench

    bench = Bench(logs)
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(bench(pipe.recv()))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
