"""A circlip in its groove."""

import pytest

from hoistwright.calc import Calc, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks.circlip import check_circlip, dishing_stress


def test_a_ring_that_is_twisted_all_round():
    # 1 kN, 2 mm off, twist a ring of radius 25 mm with 12.73 Nm/m, which bends each section with
    # 0.3183 Nm. A section of 4 × 2 mm has 2.667 mm³.
    assert dishing_stress(F=1000, s=0.002) == pytest.approx(119.4e6, abs=0.05e6)


@pytest.mark.parametrize(("seat", "d", "rated"), [("shaft", 22, 5.65), ("bore", 47, 31.4)])
def test_a_groove_yields_at_about_its_tabled_capacity(seat, d, rated):
    # The tables of DIN 471 and DIN 472 are for a yield strength of 200 MPa.
    calc, ring = Calc(), standard_catalog().circlip(seat, d)
    check_circlip(calc, "clip", ring, F=given("F", rated, "kN"), f_y=given("f_y", 200, "MPa"))
    assert 0.8 < calc.value("clip.pressure").shown / 200 < 1
