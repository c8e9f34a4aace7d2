import json
import os
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest

from command_line import TINY, contents, differences
from hoistwright.pipeline.watching import Watched
from stand import command, design_text, save

pytestmark = pytest.mark.slow

FOLDER, GIVE_UP_SECONDS = Path("build/stand"), 240


@contextmanager
def watching():
    """Gives the process, and the call that returns all that it prints until it next waits."""
    process = subprocess.Popen(
        (sys.executable, "-X", "importtime", *TINY, "watch", "stand.toml", "--jobs", "1"),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )

    def printed():
        lines = []
        while not (lines and lines[-1].startswith("Watching")):
            lines.append(process.stdout.readline())
            assert lines[-1], "".join(lines[-30:])
        return "".join(lines)

    (deadline := threading.Timer(GIVE_UP_SECONDS, process.kill)).start()
    try:
        yield process, printed
    finally:
        deadline.cancel()
        process.kill()
        process.communicate()


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_each_save_is_built_with_the_kernel_loaded_once(empty_cache):
    Path("stand.toml").write_text(design_text()[:-8])
    with watching() as (process, printed):
        first = printed()
        assert "cadquery" in first and "stand.toml, line" in first and "NOT BUILT" in first
        save()
        assert "VERIFIED: all" in printed()
        good = contents(FOLDER)

        for half_typed in ("", design_text(rated_load="2"), design_text()[:-3]):
            Path("stand.toml").write_text(half_typed)
            told = printed()
            assert "NOT BUILT" in told and "Traceback" not in told
        Path("stand.toml").unlink()
        assert "NOT BUILT" in printed()
        assert contents(FOLDER) == good

        save(rated_load="40 t")
        assert "NOT VERIFIED" in printed()
        assert not json.loads((FOLDER / "results.json").read_text())["verified"]

        save("new.toml", rated_load="2 t")  # as editors save: aside, and then renamed
        Path("new.toml").replace("stand.toml")
        told = printed()
        assert "post.diameter" in told and "cadquery" not in told and "OCP" not in told
        process.send_signal(signal.SIGINT)
        assert process.wait() == 0
    command("build", "stand.toml", "-o", "fresh")
    assert differences(FOLDER, Path("fresh")) == []


def test_a_save_during_the_work_is_not_missed():
    watched, table = Watched(), Path("ropes.csv")
    table.write_text("old")
    watched.add([Path("absent.toml"), table])
    table.write_text("newer")
    (waiting := threading.Thread(target=watched.wait_for_save, daemon=True)).start()
    waiting.join(GIVE_UP_SECONDS)
    assert not waiting.is_alive()


@pytest.mark.parametrize("design", ["stand", "absent.toml"])
def test_there_must_be_a_file_to_watch(design):
    assert "is not a file, which `watch` needs" in command("watch", design, exits=2)
