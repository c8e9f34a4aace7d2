"""A real Dask cluster on the loopback address, whose processes end with the test."""

import json
import os
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

LOCAL = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
NO_HOISTWRIGHT = "import sys; sys.modules['hoistwright'] = None"


@contextmanager
def started(*arguments, **options):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-m", *map(str, arguments)], **quiet | options) as it:
        try:
            yield it
        finally:
            it.kill()


class Cluster(ExitStack):
    """`first` is code that a process runs as it starts. Each has its own folder and cache."""

    def __init__(self, folder, first=NO_HOISTWRIGHT):
        super().__init__()
        self._folder, self._first, self._count = folder, first, 0

    def __enter__(self):
        file = self._folder / "scheduler.json"
        # The first death is then a KilledWorker, and not only the fourth.
        settings = {"DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "0"}
        options = ("--port", 0, "--scheduler-file", file)
        self.scheduler = self._start("scheduler", options, self._first, settings)
        while not (file.exists() and file.read_text().endswith("}")):
            assert self.scheduler.poll() is None
            time.sleep(0.05)
        self.address = json.loads(file.read_text())["address"]
        return self

    def worker(self, *options, first="", threads=1):
        options = (self.address, "--nthreads", threads, *(options or ["--no-nanny"]))
        return self._start("worker", options, first, {})

    def wait_for_workers(self, count, status="running"):
        from distributed import Client

        deadline = time.monotonic() + 120
        with Client(self.address) as client:
            while count > sum(
                it["status"] == status for it in client.scheduler_info()["workers"].values()
            ):
                assert time.monotonic() < deadline
                time.sleep(0.05)

    def _start(self, role, options, first, settings):
        self._count += 1
        (home := self._folder / f"{role}-{self._count}").mkdir()
        (home / "first.py").write_text(first)
        own = os.environ | settings | {"HOISTWRIGHT_CACHE": str(home)}
        words = (f"distributed.cli.dask_{role}", *options, *LOCAL, "--preload", "first.py")
        return self.enter_context(started(*words, cwd=home, env=own))
