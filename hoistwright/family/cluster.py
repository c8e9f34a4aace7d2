"""Has tasks done by a Dask cluster, for as long as one of its workers can work."""

from __future__ import annotations

import asyncio
import logging
import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from math import inf
from time import monotonic, sleep
from typing import Any, NamedTuple, TypeAlias

from hoistwright.family.task import WORKER_DIED, Done, Task, run_variant
from hoistwright.inputs.errors import DesignError, Place, Problem, quoted
from hoistwright.pipeline.errors import SurroundingsError

MAX_SUBMITTED = 256  # a backlog is also what makes an adaptive cluster grow
WORKER_TIMEOUT_S = 300  # a cloud takes minutes to start a machine
STRAGGLERS_S = 10  # for workers that were started together with one that is unfit
CONNECT_TIMEOUT_S, REPLY_TIMEOUT_S, POLL_S = 10, 60, 0.5
_RESUME = "What is done is kept. Run again to resume."

Tell: TypeAlias = Callable[[str], None]


def on_a_cluster(
    tasks: Iterator[Task], address: str, timeout_s: float, *, waiting: Tell, note: Tell
) -> Done:
    """Dask blames a worker's death on every task that it held. Each is tried alone at the end."""
    with _connected(address) as client:
        cluster, suspects = _Cluster(client, _Workers(timeout_s, waiting, note)), list[Task]()
        try:
            for task, result in cluster.run(tasks, MAX_SUBMITTED):
                if result is WORKER_DIED:
                    suspects.append(task)
                else:
                    yield task, result
            yield from cluster.run(iter(suspects), 1)
        except (OSError, CancelledError) as error:
            raise SurroundingsError(f"The scheduler at {address} has gone. {_RESUME}") from error


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError as error:
        cure = 'In the folder of Hoistwright, run: pip install ".[cluster]"'
        raise SurroundingsError(f"Dask, which --scheduler needs, is missing. {cure}") from error
    # They log a lost connection as tracebacks, and the client's logger has a level of its own.
    for name in ("distributed", "distributed.client", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client: Any = Client(address, timeout=CONNECT_TIMEOUT_S, set_as_default=False)  # type: ignore[no-untyped-call]
    except OSError as error:
        raise SurroundingsError(f"No Dask scheduler answers at {address}") from error
    except (ValueError, ImportError) as error:
        cause = f"{quoted(address)} is not an address, such as tcp://server:8786"
        raise DesignError(Problem(Place("--scheduler"), "", cause)) from error
    try:
        yield client
    finally:
        with suppress(OSError):
            client.close()


class _Workers:
    """Which workers can work, and how long we have gone without one."""

    def __init__(self, timeout_s: float, waiting: Tell, note: Tell) -> None:
        self._timeout_s, self._waiting, self._note = timeout_s, waiting, note
        self._statuses: dict[str, str] = {}
        self._unfit: dict[str, str] = {}
        self._has_seen_any = self._has_result = False
        self._stalled_at: float | None = None
        self._rejected_at, self._told = 0.0, ""

    @property
    def usable(self) -> set[str]:
        return {it for it, status in self._statuses.items() if status == "running"} - self.unfit

    @property
    def paused(self) -> set[str]:
        return {it for it, status in self._statuses.items() if status == "paused"}

    @property
    def unfit(self) -> set[str]:
        return self._statuses.keys() & self._unfit

    def update(self, statuses: dict[str, str]) -> None:
        self._statuses = statuses
        self._has_seen_any |= bool(statuses)
        if self.usable:
            return
        cause = self._why_none_works()
        is_set_up_wrongly = statuses and self.unfit == statuses.keys() and not self._has_result
        left_s = self._time_left(
            cause, self._rejected_at + STRAGGLERS_S if is_set_up_wrongly else inf
        )
        if cause != self._told:
            self._told = cause
            self._waiting(f"a Dask worker, for up to {left_s:.0f} s. {cause}")

    def reject(self, worker: str, cause: str) -> None:
        if worker not in self._unfit:
            self._note(f"The worker at {worker} was left out: {cause}")
            self._unfit[worker], self._rejected_at = cause, monotonic()
            self._statuses.setdefault(worker, "running")

    def one_died(self) -> None:
        """Workers that are restarted only to die again can't work either."""
        self._time_left("Workers keep dying: memory runs out, or they are killed.")

    def one_finished(self) -> None:
        self._has_result, self._stalled_at, self._told = True, None, ""

    def _time_left(self, cause: str, deadline: float = inf) -> float:
        """Starts the clock, which only a result stops. Ends the run once the time is up."""
        now = monotonic()
        if self._stalled_at is None:
            self._stalled_at = now
        deadline = min(deadline, self._stalled_at + self._timeout_s)
        if now >= deadline:
            raise SurroundingsError(f"No Dask worker can work. {cause} {_RESUME}")
        return deadline - now

    def _why_none_works(self) -> str:
        causes = sorted({self._unfit[worker] for worker in self.unfit})
        if self.paused:
            causes.append("A worker is paused for lack of memory. Raise its --memory-limit.")
        if causes:
            return " ".join(causes)
        if self._has_seen_any:
            return "The last worker has gone: memory ran out, or it was stopped."
        return "None has joined the scheduler. A longer --worker-timeout gives them more time."


class _Job(NamedTuple):
    """`allowed` are the workers that it may go to, or None for any."""

    task: Task
    dask_future: Any
    allowed: set[str] | None


class _Cluster:
    """Raises OSError or CancelledError if the scheduler is lost."""

    def __init__(self, client: Any, workers: _Workers) -> None:
        self._client, self._workers = client, workers
        self._jobs: dict[Future[Any], _Job] = {}
        self._pending: list[Task] = []
        self._next_poll = 0.0

    def run(self, tasks: Iterator[Task], at_a_time: int) -> Done:
        while True:
            self._pending += islice(tasks, at_a_time - len(self._jobs) - len(self._pending))
            if not self._pending and not self._jobs:
                return
            if monotonic() >= self._next_poll:
                self._poll()
            self._submit_pending()
            if not self._jobs:
                sleep(POLL_S)
            for future in wait(self._jobs, POLL_S, FIRST_COMPLETED).done:
                yield from self._ended(self._jobs.pop(future).task, future)

    def _poll(self) -> None:
        """Takes back the tasks that would wait for ever where they are."""
        known = self._ask("identity")["workers"]
        self._workers.update({address: it["status"] for address, it in known.items()})
        usable, stuck = self._workers.usable, set[str]()
        if usable and (paused := self._workers.paused):
            held = self._ask("processing")
            stuck = {key for worker in paused for key in held.get(worker, ())}
        for future, job in list(self._jobs.items()):
            is_stranded = job.allowed is not None and not job.allowed & usable
            if (is_stranded or job.dask_future.key in stuck) and future.cancel():
                job.dask_future.release()
                self._pending.append(self._jobs.pop(future).task)
        self._next_poll = monotonic() + POLL_S

    def _ask(self, question: str) -> Any:
        """Client's own methods would wait for ever for a scheduler that has hung."""
        if self._client.status != "running" or not (scheduler := self._client.scheduler):
            raise ConnectionError
        return self._client.sync(getattr(scheduler, question), callback_timeout=REPLY_TIMEOUT_S)

    def _submit_pending(self) -> None:
        allowed = self._workers.usable if self._workers.unfit else None
        if allowed == set():
            return
        for task in self._pending:
            work = pickle.dumps(partial(run_variant, task))
            try:
                future = self._client.submit(_runner(), work, pure=False, workers=allowed)
            except Exception as error:  # Dask has no narrower class for a client that has closed
                raise ConnectionError from error
            loop = self._client.loop.asyncio_loop
            fetched = asyncio.run_coroutine_threadsafe(_fetched(future), loop)
            self._jobs[fetched] = _Job(task, future, allowed)
        self._pending.clear()

    def _ended(self, task: Task, future: Future[Any]) -> Done:
        from distributed import KilledWorker

        try:
            worker, result, cause = future.result()
        except KilledWorker:
            self._workers.one_died()
            yield task, WORKER_DIED
        except (OSError, CancelledError):
            raise
        except Exception as error:
            raise SurroundingsError(f"The cluster can't run a task: {error}") from error
        else:
            if cause:
                self._workers.reject(worker, cause)
                self._pending.append(task)
            else:
                self._workers.one_finished()
                yield task, pickle.loads(result)


async def _fetched(dask_future: Any) -> Any:
    return await dask_future


def _runner() -> Callable[[bytes], tuple[str, bytes, str]]:
    """Dask sends a local function by value. With bytes in and out, the scheduler needs nothing of
    ours, and a worker that lacks it can answer, where it would die in unpacking its task."""

    def variant(work: bytes) -> tuple[str, bytes, str]:
        from distributed import get_worker

        worker = get_worker().address
        try:
            call = pickle.loads(work)
        except Exception as error:
            return worker, b"", f"A worker lacks this version of Hoistwright: {error}. Install it."
        try:
            return worker, pickle.dumps(call()), ""
        except Exception as error:  # run_variant raises only what would stop every variant there
            return worker, b"", f"{str(error).rstrip('.')}."

    return variant
