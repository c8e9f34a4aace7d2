"""Real processes that are killed, run out of room, or meet in one folder."""

import random
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from command_line import TINY, contents, differences, run
from hoistwright.pipeline.files.folder import INCOMPLETE, opened
from stand import command

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits"),
]

DESIGNS = ("rated_load=2 t", "height=300 mm", "title.prefix=AB", "rated_load=40 t", "legs=3")
OUT = Path("out")
# The tiny machine's command, which kills itself at its nth change to a file.
DYING = f"""
import os, runpy, signal, sys
left = int(sys.argv.pop(1))
def hook(event, arguments):
    global left
    is_writing = event == "open" and isinstance(arguments[1], str) and "w" in arguments[1]
    if is_writing or event in ("os.rename", "os.remove", "os.rmdir"):
        if (left := left - 1) < 0:
            os.kill(os.getpid(), signal.SIGKILL)
sys.dont_write_bytecode = True
sys.addaudithook(hook)
runpy.run_path({TINY[0]!r}, run_name="__main__")
"""


def arguments(design, folder=OUT):
    return ("build", "stand", "--set", design, "-o", str(folder))


def started(design, *before):
    program = (sys.executable, *(before or TINY), *arguments(design), "--jobs", "2")
    return subprocess.Popen(program, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)


def visible(folder):
    return {name: content for name, content in contents(folder).items() if name[0] != "."}


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    """A fresh build of each design."""
    folders = {design: tmp_path_factory.mktemp("fresh") for design in DESIGNS}
    for design, folder in folders.items():
        command(*arguments(design, folder), exits=int("40 t" in design))
    return folders


def state_of_the_folder(fresh):
    """Fails if it is neither one design's whole build nor marked."""
    left, whole = visible(OUT), [visible(folder) for folder in fresh.values()]
    if left.pop(INCOMPLETE, None):
        assert "results.json" not in left or left in whole
        return "marked"
    assert left in whole
    return "whole"


def test_changes_with_builds_killed_at_any_step_end_like_a_fresh_build(fresh):
    chance, seen = random.Random(2), set()
    command(*arguments(DESIGNS[0]))
    for step in (0, *chance.sample(range(45), 13)):
        process = started(chance.choice(DESIGNS), "-c", DYING, str(step))
        process.communicate()
        seen.add((process.returncode == -signal.SIGKILL, state_of_the_folder(fresh)))
    assert seen >= {(True, "marked"), (True, "whole")}
    command(*arguments(last := chance.choice(DESIGNS[:3])))
    assert differences(OUT, fresh[last]) == []
    assert not list(OUT.glob("kept"))


def test_builds_killed_at_any_time_leave_a_cache_that_gives_the_same(fresh, empty_cache):
    chance = random.Random(7)
    command(*arguments(DESIGNS[3]), exits=1)
    for design in DESIGNS[:3]:
        process = started(design)
        assert "Building" in process.stderr.readline()
        entries = len(contents(empty_cache)) + chance.randrange(1, 9)
        while process.poll() is None and len(list(empty_cache.glob("*/*"))) < entries:
            time.sleep(0.005)
        process.kill()
        process.communicate()  # which also waits for its workers to go
        state_of_the_folder(fresh)
    command(*arguments(DESIGNS[1]))
    assert differences(OUT, fresh[DESIGNS[1]]) == []


def test_with_no_room_the_last_build_stays_whole(fresh):
    command(*arguments(DESIGNS[0]))
    limited = (
        "import resource, runpy; resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)); "
        f"runpy.run_path({TINY[0]!r}, run_name='__main__')"
    )
    done = run(*arguments(DESIGNS[1]), program=("-B", "-c", limited))
    assert done.returncode == 3 and done.stderr.startswith("out/")
    assert differences(OUT, fresh[DESIGNS[0]]) == []


def test_builds_into_one_folder_take_turns(fresh):
    with opened(OUT):
        processes = [started(design) for design in DESIGNS[:3]]
        for process in processes:
            assert "Waiting for another build" in process.stderr.readline()
        with suppress(subprocess.TimeoutExpired):
            processes[0].wait(0.3)
        assert visible(OUT) == {}
    for process in processes:
        process.communicate()
        assert process.returncode == 0
    assert any(differences(OUT, fresh[design]) == [] for design in DESIGNS[:3])
