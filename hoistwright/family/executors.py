"""Has tasks done by this computer's processes."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice

from hoistwright.family.task import WORKER_DIED, Done, Result, Task, run_variant
from hoistwright.pipeline.work.workers import process_pool


def on_this_computer(tasks: Iterator[Task], workers: int, *, with_kernel: bool) -> Done:
    """A worker's death ends the whole pool. Each task that is lost is then tried alone."""
    if workers == 1:
        yield from ((task, run_variant(task)) for task in tasks)
        return
    while True:
        lost: list[Task] = []
        with process_pool(workers, with_kernel=with_kernel) as pool:
            for task, future in _as_they_end(pool, _while_empty(lost, tasks), 2 * workers):
                if isinstance(future.exception(), BrokenProcessPool):
                    lost.append(task)
                else:
                    yield task, future.result()
        if not lost:
            return
        for task in lost:
            with process_pool(1, with_kernel=False) as pool:
                future = pool.submit(run_variant, task)
                died = isinstance(future.exception(), BrokenProcessPool)
            yield task, WORKER_DIED if died else future.result()


def _while_empty(lost: list[Task], tasks: Iterator[Task]) -> Iterator[Task]:
    while not lost and (task := next(tasks, None)):
        yield task


def _as_they_end(
    pool: Executor, tasks: Iterator[Task], at_a_time: int
) -> Iterator[tuple[Task, Future[Result]]]:
    """Only a few are under way, so memory does not grow with their number."""
    running: dict[Future[Result], Task] = {}
    while True:
        for task in islice(tasks, at_a_time - len(running)):
            try:
                future = pool.submit(run_variant, task)
            except BrokenProcessPool as error:
                (future := Future()).set_exception(error)
            running[future] = task
        if not running:
            return
        for future in wait(running, return_when=FIRST_COMPLETED).done:
            yield running.pop(future), future
