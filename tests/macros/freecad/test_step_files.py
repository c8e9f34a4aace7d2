"""Tree, names, counts and volumes of each machine's STEP file, as FreeCAD reads it."""

import json

import pytest

import hoistwright
from hoistwright.machines import MACHINES

pytestmark = pytest.mark.slow

SCRIPT = "step_files.py"


@pytest.fixture(scope="module")
def outcomes(freecad, default_build):
    builds = {"lifting-platform": str(default_build)}
    for machine in (machine for machine in MACHINES if machine not in builds):
        builds[machine] = str(freecad.home / machine)
        hoistwright.build(hoistwright.design(machine), builds[machine], only=["step"], jobs=1)
    return freecad.run(SCRIPT, BUILDS=json.dumps(builds))


def test_in_freecad(outcomes, check):
    assert outcomes[check] is None, outcomes[check]


def test_no_machine_is_left_out(outcomes):
    assert {f"check_{machine.replace('-', '_')}" for machine in MACHINES} <= outcomes.keys()
