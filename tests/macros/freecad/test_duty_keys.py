"""Every key of every machine, from FreeCAD's property to the figure that the command reads."""

import json
import shutil
import subprocess

import pytest

from hoistwright.inputs.lists import read_key
from hoistwright.machines import MACHINES
from hoistwright.pipeline.solving import find_machine

pytestmark = pytest.mark.slow

SCRIPT = "duty_keys.py"
# What a user would type in FreeCAD for a figure in our unit, mostly in another unit
IN_FREECAD = {
    "kg": lambda n: f"{n / 1000} t",
    "mm": lambda n: f"{n / 25.4} in",
    "m": lambda n: f"{n * 100} cm",
    "m/min": lambda n: f"{n / 60} m/s",
    "m/s": lambda n: f"{n * 60} m/min",
    "m/s**2": lambda n: f"{n * 1000} mm/s^2",
    "rpm": lambda n: f"{n / 60} Hz",
    "s": lambda n: f"{n / 60} min",
    "hour": lambda n: f"{n * 3600} s",
    "deg": lambda n: f"{n / 0.9} gon",
    "degC": lambda n: f"{n + 273.15} K",
    "N": lambda n: f"{n / 1000} kN",
    "kN": lambda n: f"{n * 1000} N",
    "N*m": lambda n: f"{n} N*m",
    "MPa": lambda n: f"{n * 1000} kPa",
}


def odd_value(key, n=0):
    """Not the default, and with three decimals, which the reader may take for thousands."""
    if key.unit is None:
        others = [choice for choice in key.choices.values() if choice != key.default]
        return others[0]
    if key.whole:
        return next(i for i in range(int(key.limits[0]), 10**6) if i != key.default)
    low, high = key.limits
    return round(max(low, min(1, high / 10)) + 0.125 + n, 3) if low >= 0 else -12.125 + n


def cells(key):
    """Each property's name, with its key and value."""
    if not key.entries:
        return {key.name: (key, odd_value(key))}
    numbers = range(1, key.entries[1] + 1)
    if not key.columns:
        return {f"{key.name}_{n}": (key, odd_value(key, n)) for n in numbers}
    return {f"{key.name}_{n}_{c.name}": (c, odd_value(c, n)) for n in numbers for c in key.columns}


def entries(machine):
    typed = {}
    for key in find_machine(machine).schema.duty:
        typed |= {f"{key.name}_count": key.entries[1]} if key.entries else {}
        for name, (its, value) in cells(key).items():
            name += "_percent" if its.unit == "%" else ""
            typed[name] = value if its.unit in (None, "", "%") else IN_FREECAD[its.unit](value)
    return typed


def comma_locale(folder):
    """FreeCAD runs in a locale with a decimal comma, if this system can make one."""
    command = ["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"]
    made = shutil.which("localedef") and not subprocess.run(command, check=False).returncode
    return {"LOCPATH": folder, "LC_ALL": "de_DE.UTF-8"} if made else {}


@pytest.fixture(scope="module")
def outcomes(freecad):
    files = {"ENTRIES": freecad.home / "entries.json", "TYPED": freecad.home / "typed.json"}
    files["ENTRIES"].write_text(json.dumps({machine: entries(machine) for machine in MACHINES}))
    return freecad.run(SCRIPT, **files, **comma_locale(freecad.home))


def test_in_freecad(outcomes, check):
    assert outcomes[check] is None, outcomes[check]


@pytest.mark.parametrize("machine", MACHINES)
def test_the_command_reads_every_key_as_it_was_typed(outcomes, freecad, machine):
    settings = json.loads((freecad.home / "typed.json").read_text())[machine]
    for key in find_machine(machine).schema.duty:
        understood = read_key(key, settings[key.name])
        flat = understood.entries if key.entries else [understood]
        flat = [cell for table in flat for cell in table.values()] if key.columns else flat
        figures = [cell if isinstance(cell, str) else round(cell.shown, 7) for cell in flat]
        assert figures == [value for _, value in cells(key).values()], key.name
