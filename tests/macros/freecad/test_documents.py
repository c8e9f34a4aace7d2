"""Machines in FreeCAD documents: regenerated, undone, copied, saved and opened again."""

import re
import shutil

import pytest

import hoistwright
from command_line import run
from places import TESTS

pytestmark = pytest.mark.slow

SCRIPT = "documents.py"
STORED = TESTS / "stored/0.1.0/linked-sheave.FCStd"
DUTIES = [
    ("sheave", {}),
    ("sheave", {"rope_force": "24 kN"}),
    ("shaft", {}),
    ("shaft", {"torque": "0 Nm", "loads": [{"at": "200 mm", "force": "5 kN"}]}),
]


@pytest.fixture(scope="module")
def outcomes(freecad, default_build):
    cache = shutil.copytree(default_build.parent / "cache", freecad.home / "cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOISTWRIGHT_CACHE", str(cache))
        # With these in the cache, the commands that FreeCAD starts need not each load the kernel.
        for machine, duty in DUTIES:
            design = hoistwright.design(machine, **duty)
            hoistwright.build(design, freecad.home / "ahead" / machine, only="step")
        design = freecad.home / "released.toml"
        design.write_text('format = 1\nmachine = "sheave"\n[duty]\nrope_force = "20 kN"\n')
        done = run("release", design, "--jobs", 1, cwd=freecad.home)
        assert done.returncode == 0, done.stderr
        return freecad.run(SCRIPT, STORED=STORED)


def test_in_freecad(outcomes, check):
    assert outcomes[check] is None, outcomes[check]


def test_freecad_reports_no_error(outcomes):
    assert re.findall(r".*(?:Traceback|Error|scope|<Exception>).*", outcomes["log"]) == []


def test_a_document_opens_without_the_add_on(outcomes, freecad, bare_freecad):
    opened = bare_freecad.run("without_add_on.py", DOCUMENT=freecad.home / "project/sheaves.FCStd")
    assert opened["check_it_opens_with_its_geometry_and_claims_nothing"] is None
    assert re.findall(r".*(?:Error|hoistwright|module).*", opened["log"]) == []
