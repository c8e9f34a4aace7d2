"""Dask clusters on the loopback address whose workers can't all work."""

import pytest

from dask_cluster import NO_HOISTWRIGHT, Cluster
from families import column, sweep
from hoistwright.cli import families
from hoistwright.family import cluster as on_dask
from hoistwright.pipeline.errors import SurroundingsError

pytestmark = pytest.mark.slow

# A worker's code, which does `action` before a variant if `when` holds.
SOLVING = """
import os, time
from distributed import get_worker
from distributed.core import Status
from hoistwright.family import task

def solve(reading, *rest, real=task.solve_from, begun=[]):
    begun.append(round(reading.design.duty["rope_force"]))
    if {when}:
        {action}
    return real(reading, *rest)

task.solve_from = solve
"""
PAUSED = ("--no-nanny", "--memory-limit", "20MB")


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setattr(on_dask, "POLL_S", 0.05)
    monkeypatch.setattr(on_dask, "STRAGGLERS_S", 0.2)
    with Cluster(tmp_path) as started:
        yield started


def swept(cluster, *options, exits):
    options = ("--scheduler", cluster.address, *options)
    return sweep("rope_force=5 kN:10 kN:6", design="sheave", options=options, exits=exits)


def when_it_waits(monkeypatch, action):
    """Does `action` the first time that the run says that it waits."""
    actions, real = [action], families.Options
    monkeypatch.setattr(
        families,
        "Options",
        lambda **how: real(**how | {"waiting": lambda _: actions and actions.pop()()}),
    )


def test_a_cluster_with_no_worker_or_only_a_paused_one_ends_the_run(cluster):
    told = swept(cluster, "--worker-timeout", 1, exits=3)
    assert "Waiting for a Dask worker" in told and "can work. None has joined" in told
    cluster.worker(*PAUSED)
    cluster.wait_for_workers(1, "paused")
    assert "can work. A worker is paused" in swept(cluster, "--worker-timeout", 1, exits=3)


def test_a_worker_without_hoistwright_ends_the_run_unless_another_comes(cluster, monkeypatch):
    cluster.worker(first=NO_HOISTWRIGHT)
    assert "can work. A worker lacks this version of Hoistwright" in swept(cluster, exits=3)
    monkeypatch.setattr(on_dask, "STRAGGLERS_S", 120)
    when_it_waits(monkeypatch, cluster.worker)
    assert swept(cluster, exits=0).count("was left out") == 1
    assert column("verdict") == ["verified"] * 6


def test_the_death_of_the_last_worker_ends_the_run_and_it_resumes(cluster):
    once_fetched = "[time.sleep(0.01) for _ in iter(lambda: len(get_worker().data), 0)]"
    cluster.worker(
        first=SOLVING.format(when="len(begun) == 3", action=f"{once_fetched}; os._exit(9)")
    )
    cluster.wait_for_workers(1)
    told = swept(cluster, "--worker-timeout", 1, exits=3)
    assert "The last worker has gone" in told and "No Dask worker can work" in told
    assert "Taken from the last run: 2" in sweep("rope_force=5 kN:10 kN:6", design="sheave")


def test_a_worker_killed_for_memory_blames_no_variant(cluster):
    hungry = SOLVING.format(
        when="begun[-1] == 7000", action="held = b'x' * 400_000_000; time.sleep(120)"
    )
    cluster.worker("--nanny", "--memory-limit", "400MB", first=hungry)
    told = swept(cluster, exits=3)
    assert column("verdict") == ["verified"] * 2 + ["NOT RUN"] + ["verified"] * 3
    assert "FAULT" not in told
    assert "Taken from the last run: 5" in sweep("rope_force=5 kN:10 kN:6", design="sheave")


def test_what_a_paused_worker_holds_goes_to_one_that_joins(cluster, monkeypatch):
    pausing = "it = get_worker(); it.loop.add_callback(setattr, it, 'status', Status.paused)"
    stuck = SOLVING.format(when="len(begun) == 3", action=f"{pausing}; time.sleep(600)")
    cluster.worker("--no-nanny", "--memory-limit", 0, first=stuck)
    cluster.wait_for_workers(1)
    when_it_waits(monkeypatch, cluster.worker)
    assert "6 verified" in swept(cluster, exits=0)


def test_workers_that_are_restarted_only_to_die_end_the_run(monkeypatch):
    workers = on_dask._Workers(300, print, print)
    for now in (0, 200, 400, 600):
        monkeypatch.setattr(on_dask, "monotonic", lambda now=now: now)
        workers.update({f"tcp://127.0.0.1:{now}": "running"})
        workers.one_died()
        if now == 200:
            workers.one_finished()
    monkeypatch.setattr(on_dask, "monotonic", lambda: 700)
    with pytest.raises(SurroundingsError, match="Workers keep dying"):
        workers.one_died()


def test_a_timeout_without_a_cluster_is_refused():
    assert "without --scheduler" in sweep("legs=1;2", options=("--worker-timeout", 5), exits=2)
