"""Compiles the installed iLogic rules against a mock of Inventor, and runs them.

The rule starts a relay, which hands its arguments to the test's process. There the real command
line answers them, which saves starting Python and the kernel three times in each run.
"""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import time
from math import pi
from pathlib import Path
from unittest import mock

import pytest
from click.testing import CliRunner

from hoistwright.cli.commands import app
from hoistwright.pipeline.add_ons import inventor as install_inventor
from places import TESTS

SOURCES = TESTS / "macros/inventor"
DOTNET = shutil.which("dotnet", path=os.environ.get("DOTNET_ROOT")) or shutil.which("dotnet")
needs_dotnet = pytest.mark.skipif(
    not DOTNET and os.environ.get("CI") != "true", reason="The .NET SDK is not installed"
)
# So that the runtime needs no ICU, and spends less on optimising a short run.
ENVIRONMENT = {
    "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1",
    "DOTNET_EnableDiagnostics": "0",
    "DOTNET_TieredPGO": "0",
    "DOTNET_gcServer": "0",
}
RELAY = """
import json, os, sys, time
post = os.environ["RELAY_POST"]
with open(post + "/draft", "w") as file:
    json.dump(sys.argv[1:], file)
os.replace(post + "/draft", post + "/request")
while os.path.isdir(post) and not os.path.exists(post + "/reply"):
    time.sleep(0.01)
with open(post + "/reply") as file:
    code, printed, errors = json.load(file)
os.remove(post + "/reply")
sys.stderr.write(errors)
sys.stderr.flush()
sys.stdout.write(printed)
sys.exit(code)
"""
# Each unit's dimension, and its size in centimetres, kilograms, seconds and radians.
UNITS = {
    "ul": ("none", 1),
    "mm": ("length", 0.1),
    "m": ("length", 100),
    "in": ("length", 2.54),
    "kg": ("mass", 1),
    "lbmass": ("mass", 0.45359237),
    "s": ("time", 1),
    "hr": ("time", 3600),
    "deg": ("angle", pi / 180),
    "rad": ("angle", 1),
    "N": ("force", 100),
    "kN": ("force", 1e5),
    "lbforce": ("force", 444.82216152605),
    "N m": ("moment", 1e4),
    "N mm": ("moment", 10),
    "m/s": ("speed", 100),
    "m/min": ("speed", 100 / 60),
    "m/s^2": ("acceleration", 100),
    "rpm": ("rate", pi / 30),
    "Hz": ("rate", 1),
    "Pa": ("pressure", 0.01),
    "MPa": ("pressure", 1e4),
    "W": ("power", 1e4),
    "K": ("temperature", 1),
}
UNIT_NAMES = {
    "kUnitlessUnits": "ul",
    "kMillimeterLengthUnits": "mm",
    "kMeterLengthUnits": "m",
    "kKilogramMassUnits": "kg",
    "kSecondTimeUnits": "s",
    "kNewtonForceUnits": "N",
    "kDegreeAngleUnits": "deg",
    "kRPMAngularVelocityUnits": "rpm",
    "kPascalPressureUnits": "Pa",
    "kWattPowerUnits": "W",
}
# The first of the hundred property ids under which iLogic keeps each event's rules.
EVENTS = {"open": 400, "save": 700, "model parameter": 1000, "state": 2800, "user parameter": 3000}


def compiled(folder, command=None):
    """Installs the rules, which start `command` or else the relay, and returns their program."""
    assert DOTNET, "The .NET SDK is not installed"
    if command is None:
        (relay := folder / "Jürgen's relay 🏗.py").write_text(RELAY, encoding="utf-8")
        command = [sys.executable, "-I", "-S", str(relay)]
    with mock.patch.object(install_inventor, "own_command", lambda: command):
        rules = install_inventor.install_inventor(folder)
    for name, rule in zip(("BuildingRule", "MarkingRule"), rules, strict=True):
        # As iLogic does, which makes a class of all that follows the header.
        header, body = re.split(r"(?m)^(?=Sub Main)", rule.read_text(encoding="ascii"))
        wrapped = f"{header}Public Class {name}\nInherits RuleBase\n{body}\nEnd Class\n"
        (folder / f"{name}.vb").write_text(wrapped, encoding="ascii")

    root = Path(DOTNET).resolve().parent
    compiler = max(root.glob("sdk/*/Roslyn/bincore/vbc.dll"))
    libraries = max(root.glob("packs/Microsoft.NETCore.App.Ref/*/ref/net*"))
    common = [DOTNET, compiler, "-nologo", "-nostdlib", "-noconfig", "-optionstrict+"]
    common += ["-optioninfer+", "-warnaserror+", '-define:_MYTYPE="Empty"']
    common += [f"-vbruntime:{libraries / 'Microsoft.VisualBasic.Core.dll'}"]
    common += [f"-r:{library}" for library in libraries.glob("System.*.dll")]
    common += ["-imports:System,System.Collections,System.Linq,Microsoft.VisualBasic,Inventor"]
    program = folder / "host.dll"
    # iLogic takes no later version of the language than 11.
    sources = ["-langversion:11", *SOURCES.glob("*.vb"), *folder.glob("*.vb"), f"-out:{program}"]
    done = subprocess.run(
        [*common, *sources], capture_output=True, text=True, env=os.environ | ENVIRONMENT
    )
    assert done.returncode == 0, done.stdout + done.stderr
    framework = {"name": "Microsoft.NETCore.App", "version": f"{libraries.name[3:]}.0"}
    options = {"runtimeOptions": {"framework": framework}}
    (folder / "host.runtimeconfig.json").write_text(json.dumps(options))
    return program


def real_answer(arguments):
    one_process = ["--jobs", "1"] if arguments[0] == "build" else []
    done = CliRunner().invoke(app, arguments + one_process, catch_exceptions=False)
    return done.exit_code, done.stdout, done.stderr


def contents(file):
    return hashlib.sha256(Path(file).read_bytes()).hexdigest().upper()


class Document:
    """A parameter is text, a truth, or a pair of a number and its unit."""

    def __init__(self, program, folder, machine="sheave", kind="Assembly", **parameters):
        self.program, self.post = program, folder / "post"
        self.home = folder / "Kran für Halle 2"
        self.home.mkdir()
        self.post.mkdir()
        path = self.home / ("Bühne.ipt" if kind == "Part" else "Bühne.iam")
        self.build_folder = Path(f"{path}.hoistwright")
        self.state = {
            "kind": kind,
            "path": str(path),
            "parameters": {"d0": (10, "mm"), "hoistwright_machine": machine} | parameters,
            "units": dict(UNITS),
            "unit_names": dict(UNIT_NAMES),
            "notes": {},
            "active": "[Primary]",
            "other_states": {},
            "scope": "kEditActiveMember",
            "in_edit": [],
            "triggers": None,
            "links": [],
            "geometry": 0,
            "reloads": True,
            "updates_cleanly": True,
            "pending_edit": False,
            "restless": False,
            "says_yes": False,
            "read_only": False,
        }

    def __getattr__(self, name):
        return self.state[name]

    @property
    def status(self):
        return self.notes["Hoistwright status"]

    @property
    def verbs(self):
        return [command[0] for command in self.commands]

    @property
    def verified_states(self):
        states = self.other_states | {self.active: self.state}
        said = {name: it["notes"]["Hoistwright status"] for name, it in states.items()}
        return [name for name, status in said.items() if not status.startswith("OUT OF DATE")]

    def activate(self, name):
        """A new model state is a copy of the active one."""
        left = {key: dict(self.state[key]) for key in ("parameters", "notes")}
        self.other_states[self.active] = left
        self.state.update(self.other_states.pop(name, {}), active=name)
        return self.after("state")

    def after(self, event, **parameters):
        """Runs the marking rule only if the document has it on that event, as iLogic would."""
        self.parameters.update(parameters)
        triggers = (self.triggers or {}).values()
        rules = [rule for id, rule in triggers if 0 <= id - EVENTS[event] < 100]
        return self.run("mark") if "file://Hoistwright out of date" in rules else self

    def run(self, rule="build", answer=real_answer, **parameters):
        self.parameters.update(parameters)
        file, request = self.post / "state.json", self.post / "request"
        file.write_text(json.dumps(self.state | {"calls": [], "message": ""}))
        self.commands, deadline = [], time.monotonic() + 900
        environment = os.environ | ENVIRONMENT | {"RELAY_POST": str(self.post)}
        with subprocess.Popen([DOTNET, self.program, rule, file], env=environment) as host:
            try:
                while host.poll() is None:
                    assert time.monotonic() < deadline, "The rule hangs"
                    if request.exists():
                        self._answer(request, answer)
                    time.sleep(0.01)
            except BaseException:
                host.kill()
                shutil.rmtree(self.post)  # which ends a relay that waits
                raise
        assert host.returncode == 0
        self.state = json.loads(file.read_text(encoding="utf-8"))
        return self

    def _answer(self, request, answer):
        self.commands.append(json.loads(request.read_text()))
        request.unlink()
        (self.post / "answer").write_text(json.dumps(answer(self.commands[-1])))
        (self.post / "answer").replace(self.post / "reply")
