"""Real processes: a pool, a run that is killed, and a Dask cluster on the loopback address."""

import subprocess
import sys
from pathlib import Path

import pytest

from command_line import contents, run
from dask_cluster import Cluster, started
from families import OUT, column, rows_of
from hoistwright.family import running, task
from places import SUPPORT
from stand import command

pytestmark = pytest.mark.slow

GRID = ("winch", "--vary", "rated_load=0.5 t:3 t:16", "--vary", "lift_height=3 m:9 m:10")
DYING = f"""
import os, sys
from dataclasses import replace
sys.path.insert(0, {str(SUPPORT)!r})
import tiny_machine as tiny

def solve(design, catalog):
    return os._exit(9) if design.duty["legs"] == 3 else tiny.solve(design, catalog)

tiny.machines.MACHINES = dict(stand=replace(tiny.MACHINES["stand"], solve=solve))
if __name__ == "__main__":
    tiny.main()
"""


def tables(folder):
    return {name: it for name, it in contents(Path(folder)).items() if "journal" not in name}


def sweeping(*options):
    return started("hoistwright", "sweep", *GRID, *options, stderr=subprocess.PIPE, text=True)


def wait_for_a_quarter(process):
    assert any(line.startswith("Variants 40/") for line in process.stderr)


@pytest.fixture(scope="module")
def on_the_pool(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pool")
    assert run("sweep", *GRID, "--jobs", 2, "-o", folder).returncode in (0, 1)
    assert len(rows_of(folder / "family.csv")) == 160
    return tables(folder)


def test_a_cluster_that_loses_a_worker_midway_gives_what_the_pool_gives(on_the_pool, tmp_path):
    """The scheduler has no Hoistwright."""
    with Cluster(tmp_path) as cluster:
        address, workers = cluster.address, [cluster.worker(threads=2) for _ in range(2)]
        cluster.wait_for_workers(2)
        with sweeping("--scheduler", address, "-o", OUT) as process:
            wait_for_a_quarter(process)
            assert process.poll() is None
            workers[0].kill()
            assert process.wait(300) in (0, 1)
        assert tables(OUT) == on_the_pool

        # The worker that is left sees neither the firm's table nor the folder that is written.
        Path("b.csv").write_text(run("list", "--catalog", "bearings").stdout)
        Path("range.csv").write_text("rope_force\n5 kN\n9 kN\n")
        build = ("family", "sheave", "range.csv", "--set", "catalog.bearings=b.csv", "--build")
        for folder, where in (("far", ("--scheduler", address)), ("near", ("--jobs", 2))):
            assert run(*build, "--only", "step,bom", "-o", folder, *where).returncode == 0
        assert tables("far") == tables("near") and "variants/003/bom.xlsx" in tables("far")

        with sweeping("--scheduler", address, "-o", "lost") as process:
            wait_for_a_quarter(process)
            cluster.scheduler.kill()
            assert process.wait(300) == 3
            told = [line for line in process.stderr if not line.startswith("Variants")]
            assert len(told) == 1 and "has gone" in told[0] and "Run again to resume" in told[0]


def test_a_killed_run_resumes(on_the_pool):
    with sweeping("--jobs", 2, "-o", OUT) as process:
        wait_for_a_quarter(process)
    assert not (OUT / "family.csv").exists()
    told = run("sweep", *GRID, "--jobs", 2, "-o", OUT).stdout
    assert 40 <= int(told.partition("Taken from the last run: ")[2].split()[0]) < 160
    assert tables(OUT) == on_the_pool


def test_a_variant_that_kills_its_worker_is_found_and_the_rest_go_on():
    Path("dying.py").write_text(DYING)
    done = run(
        "sweep", "stand", "--vary", "legs=1:6:6", "--jobs", 2, "-o", OUT, program=["dying.py"]
    )
    assert done.returncode == 3 and "worker died" in done.stderr and "FAULT" not in done.stdout
    assert column("verdict") == ["verified"] * 2 + ["NOT RUN"] + ["verified"] * 3


def test_memory_that_runs_out_is_no_verdict_and_no_fault(monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(task, "solve_from", exhausted)
    told = command("sweep", "stand", "--vary", "legs=1;2", exits=3)
    assert "2 NOT RUN" in told and "FAULT" not in told


def test_a_worker_with_another_version_ends_the_run(monkeypatch):
    monkeypatch.setattr(running, "source_digest", lambda: b"older")
    assert "another version" in command("sweep", "stand", "--vary", "legs=1;2", exits=3)


def test_without_dask_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    told = command("sweep", "stand", "--vary", "legs=1;2", "--scheduler", "any", exits=3)
    assert 'pip install ".[cluster]"' in told
