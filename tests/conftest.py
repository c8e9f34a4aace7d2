import os

import pytest
from filelock import FileLock

from command_line import run

MAX_WORKERS = 4  # each holds the geometry kernel, and some tests start builds of their own


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers(config):
    """The whole suite runs on every core; tests that are named run in this process."""
    if config.option.file_or_dir or config.option.usepdb:
        return 0
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_WORKERS)


@pytest.fixture(scope="session", autouse=True)
def session_cache(tmp_path_factory):
    """No test, and no fixture of a wider scope, touches the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOISTWRIGHT_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HOISTWRIGHT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture(scope="session")
def default_build(tmp_path_factory):
    """The default platform's build folder, made once for the whole run. Only read it.

    The command makes it on two workers, from an empty cache, which is the folder `cache` beside it.
    """
    base = tmp_path_factory.getbasetemp()
    shared = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "default-build"
    with FileLock(shared.with_suffix(".lock")):
        if not (shared / "out/results.json").exists():
            surroundings = {"HOISTWRIGHT_CACHE": shared / "cache", "PYTHONHASHSEED": 2}
            arguments = ("build", "lifting-platform", "--jobs", 2, "-o", shared / "out")
            done = run(*arguments, **surroundings)
            assert done.returncode == 0, done.stderr
    return shared / "out"
