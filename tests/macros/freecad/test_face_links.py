"""Attachments, joints, binders and external geometry, while their parts change."""

import pytest

pytestmark = pytest.mark.slow

SCRIPT = "face_links.py"


@pytest.fixture(scope="module")
def outcomes(freecad):
    return freecad.run(SCRIPT)


def test_in_freecad(outcomes, check):
    assert outcomes[check] is None, outcomes[check]
