"""Runs the scripts of `inside/` in FreeCAD. Each function `check_*` of a script is one test.

FreeCAD is found on PATH, in the checkout's `.freecad/bin`, or in the folder that FREECAD_BIN names.
"""

import ast
import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from command_line import run
from places import CHECKOUT

INSIDE = Path(__file__).with_name("inside")


def pytest_generate_tests(metafunc):
    if "check" in metafunc.fixturenames:
        tree = ast.parse((INSIDE / metafunc.module.SCRIPT).read_text(encoding="utf-8"))
        names = [node.name for node in tree.body if isinstance(node, ast.FunctionDef)]
        metafunc.parametrize("check", [name for name in names if name.startswith("check_")])


def found(*names):
    folders = (os.environ.get("FREECAD_BIN"), CHECKOUT / ".freecad/bin", os.environ.get("PATH"))
    path = os.pathsep.join(str(folder) for folder in folders if folder)
    if program := next(filter(None, (shutil.which(name, path=path) for name in names)), None):
        return program
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{names[0]} is not installed")


class FreeCAD:
    """With a user folder of its own, which is also where its scripts work."""

    def __init__(self, home):
        self.home, self.console = home, found("freecadcmd", "FreeCADCmd")

    def install(self):
        done = run("install", "freecad", FREECAD_USER_HOME=self.home)
        assert done.returncode == 0, done.stderr
        return self

    def run(self, script, *, window=False, **environment):
        """What each check raised, or None, and under "log" all that FreeCAD printed."""
        command = [self.console]
        if window:
            screen = ("-a", "-s", "-screen 0 1600x1000x24")
            command = [found("xvfb-run"), *screen, found("freecad", "FreeCAD")]
        log, outcomes = self.home / f"{script}.log", self.home / f"{script}.json"
        surroundings = {
            **dict.fromkeys(("FREECAD_USER_HOME", "HOME", "XDG_RUNTIME_DIR"), self.home),
            **{"QT_QPA_PLATFORM": "xcb", "LIBGL_ALWAYS_SOFTWARE": 1, "PYTHONPATH": ""},
            **{"SCRIPT": INSIDE / script, "OUTCOMES": outcomes, "PYTHONDONTWRITEBYTECODE": 1},
        }
        with log.open("wb") as file:
            process = subprocess.Popen(
                [*command, INSIDE / "run_checks.py"],
                stdin=subprocess.DEVNULL,
                stdout=file,
                stderr=file,
                cwd=self.home,
                env=os.environ | {k: str(v) for k, v in (surroundings | environment).items()},
                start_new_session=True,
            )
            try:
                process.wait(timeout=900)
            finally:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGKILL) if os.name == "posix" else process.kill()
        printed = log.read_text(encoding="utf-8", errors="replace")
        assert outcomes.exists(), printed[-3000:]
        return json.loads(outcomes.read_text()) | {"log": printed}


@pytest.fixture(scope="module")
def freecad(tmp_path_factory):
    return FreeCAD(tmp_path_factory.mktemp("FreeCAD user é")).install()


@pytest.fixture
def bare_freecad(tmp_path):
    return FreeCAD(tmp_path)
