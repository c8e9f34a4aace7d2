"""Runs tasks that need the geometry kernel, in this process or in several."""

from __future__ import annotations

import importlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, contextmanager, suppress
from types import ModuleType
from typing import Protocol, TypeVar

from hoistwright.generators.solids import failures_named
from hoistwright.model.recipe import Recipe
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.work.cache import Cache

MAX_WORKERS = 8  # each takes half a gigabyte, and the largest assembly soon sets the pace
MAX_WINDOWS_WORKERS = 61  # Python refuses more there


class Task(Protocol):
    @property
    def label(self) -> str: ...

    @property
    def recipe(self) -> Recipe | None:
        """The sizes to name if it fails."""

    def run(self, cache: Cache) -> list[bytes]: ...


T = TypeVar("T", bound=Task)


def default_workers() -> int:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(cores, MAX_WORKERS)


def load_kernel() -> None:
    try:
        importlib.import_module("cadquery")
    except ImportError as error:
        cure = "Install Hoistwright again, so that it brings cadquery."
        if any(library in str(error) for library in ("libGL", "libX11", "libexpat")):
            cure = "Install the package libgl1 (Debian, Ubuntu) or mesa-libGL (Fedora)."
        raise SurroundingsError(f"The geometry kernel can't be loaded: {error}\n{cure}") from error


class Workers:
    """The processes of one build or, once they `stay`, of many."""

    def __init__(self, count: int | None = None) -> None:
        self._count = count or default_workers()
        self._staying: ExitStack | None = None
        self._pool: Executor | None = None

    @contextmanager
    def stay(self) -> Iterator[None]:
        """Even one worker is then a process of its own, so that a crash ends only its build."""
        with ExitStack() as self._staying:
            self._start()
            try:
                yield
            finally:
                self._staying = self._pool = None

    @contextmanager
    def pool(self, tasks: int) -> Iterator[Executor | None]:
        """None for a single worker, which is this process."""
        if self._staying:
            yield self._start()
        elif min(self._count, tasks) == 1:
            load_kernel()
            yield None
        else:
            with process_pool(min(self._count, tasks)) as pool:
                yield pool

    def _start(self) -> Executor:
        assert self._staying
        if self._pool:
            with suppress(BrokenProcessPool):
                self._pool.submit(load_kernel).result()
                return self._pool
            self._staying.close()
        self._pool = self._staying.enter_context(process_pool(self._count))
        for _ in range(self._count):
            self._pool.submit(load_kernel)
        return self._pool


@contextmanager
def process_pool(workers: int, *, with_kernel: bool = True) -> Iterator[Executor]:
    # A fork inherits the loaded kernel, but hangs if the parent has ever run a Boolean.
    can_fork = sys.platform == "linux" and "OCP" not in sys.modules
    if with_kernel:
        load_kernel()
    context = multiprocessing.get_context("fork" if can_fork else "spawn")
    if sys.platform == "win32":
        workers = min(workers, MAX_WINDOWS_WORKERS)
    pool = ProcessPoolExecutor(workers, context, initializer=_start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def run_tasks(
    tasks: Sequence[T], cache: Cache, pool: Executor | None, done: Callable[[T, list[bytes]], None]
) -> None:
    """Starts the tasks in their order, and reports each as it ends."""
    if pool is None:
        for task in tasks:
            done(task, _run(task, cache))
        return
    waiting = {}
    try:
        waiting = {pool.submit(_run, task, cache): task for task in tasks}
        for future in as_completed(waiting):
            done(waiting[future], future.result())
    except BrokenProcessPool as error:
        lost = [task.label for future, task in waiting.items() if future.exception()]
        raise SurroundingsError(
            "A worker process died: memory ran out, or the geometry kernel crashed. "
            f"Try --jobs 1. First among the unfinished work: {'; '.join(lost[:MAX_WORKERS])}"
        ) from error
    finally:
        for future in waiting:
            future.cancel()


def _run(task: Task, cache: Cache) -> list[bytes]:
    with failures_named(task.label, task.recipe):
        return task.run(cache)


def _start_worker() -> None:
    """A worker ends quietly on Ctrl+C, and does not outlive a build that was killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    # The kernel would load all of VTK through this name, in each worker that is not a fork.
    sys.modules.setdefault("vtk", ModuleType("vtk"))
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
