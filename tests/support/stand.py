"""The tiny machine's design file, and the command line run on it in this process."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from hoistwright import machines
from hoistwright.cli import app
from tiny_machine import MACHINES


def design_text(rated_load="1300 kg", more="", **duty):
    lines = (f'{key} = "{text}"' for key, text in {"rated_load": rated_load, **duty}.items())
    return "\n".join(("format = 1", 'machine = "stand"', "[duty]", *lines, more, ""))


def save(file="stand.toml", **keys):
    Path(file).write_text(design_text(**keys), encoding="utf-8")


def command(*arguments, exits=0):
    """What it prints, with all white space as single spaces. `exits=None` takes any verdict."""
    jobs = ("--jobs", "1") if arguments[0] in ("build", "release", "family", "sweep") else ()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(machines, "MACHINES", {**machines.MACHINES, **MACHINES})
        done = CliRunner().invoke(app, [*map(str, arguments), *jobs], catch_exceptions=False)
    assert done.exit_code in ((0, 1) if exits is None else (exits,)), done.output
    assert "Traceback" not in done.output
    return " ".join((done.stdout if "--json" in arguments else done.output).split())
