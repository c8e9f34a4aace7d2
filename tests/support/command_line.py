"""Runs the command in a process of its own, and reads what it wrote."""

import os
import subprocess
import sys
from pathlib import Path

PRODUCT = ("-m", "hoistwright")
TINY = (str(Path(__file__).with_name("tiny_machine.py")),)


def run(*arguments, program=PRODUCT, cwd=None, **environment):
    return subprocess.run(
        [sys.executable, *program, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=os.environ
        | {"PYTHONIOENCODING": "utf-8"}
        | {k: str(v) for k, v in environment.items()},
        check=False,
    )


def imports_of(*arguments, **options):
    """The top-level packages that a successful run loads."""
    done = run(*arguments, PYTHONPROFILEIMPORTTIME=1, **options)
    assert done.returncode == 0, done.stderr[-2000:]
    lines = (line for line in done.stderr.splitlines() if line.startswith("import time:"))
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in lines}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def differences(one, other):
    """The names under which two folders differ."""
    first, second = contents(one), contents(other)
    assert first
    return sorted(name for name in first | second if first.get(name) != second.get(name))
