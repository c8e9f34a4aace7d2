"""The workbench in FreeCAD's real window, on a virtual screen."""

import re

import pytest

pytestmark = pytest.mark.slow

SCRIPT = "window.py"


@pytest.fixture(scope="module")
def outcomes(freecad):
    return freecad.run(SCRIPT, window=True)


def test_in_freecad(outcomes, check):
    assert outcomes[check] is None, outcomes[check]


def test_freecad_reports_no_error(outcomes):
    assert re.findall(r".*(?:Traceback|Error|scope|<Exception>).*", outcomes["log"]) == []


def test_a_document_opens_in_a_window_without_the_add_on(outcomes, freecad, bare_freecad):
    document = freecad.home / "window.FCStd"
    opened = bare_freecad.run("without_add_on.py", window=True, DOCUMENT=document)
    assert opened["check_it_opens_with_its_geometry_and_claims_nothing"] is None
    assert re.findall(r".*(?:Error|hoistwright|module).*", opened["log"]) == []
