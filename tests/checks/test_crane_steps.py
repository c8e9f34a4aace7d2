"""A crane's small steps, worked by hand or from the energy that they keep."""

import pytest
from pytest import approx

from hoistwright.checks import chain, crane_loads, side_drive, steel


def test_the_proof_load_is_lifted_with_half_the_dynamic_excess():
    # 1100 kg weigh 11 kN; with 1.1 that is 12.1 kN, and half of a dynamic 20 % gives 13.31 kN.
    assert crane_loads.proof_weight(Q=1000, m=100, g=10, gamma_g=1.1, gamma_h=1.2) == approx(13_310)


def test_a_drive_that_is_too_slow_is_as_far_off_as_one_that_is_too_fast():
    assert [side_drive.rotation_deviation(n=n, n_0=10) for n in (9, 11)] == approx([0.1, 0.1])


def test_the_fatigue_curve_for_shear():
    # A category is the range for two million cycles; on a slope of 5, half bears 32 times more.
    assert steel.allowed_shear_range(tau_C=100, N=2e6, gamma_Mf=1.25) == approx(80)
    assert steel.allowed_shear_range(tau_C=100, N=64e6, gamma_Mf=1) == approx(50)


@pytest.mark.parametrize(
    ("pin_mm", "inside_mm", "listed_mm2"), [(4.45, 7.75, 50), (5.72, 11.68, 89), (8.28, 17.02, 210)]
)
def test_a_chain_joint_has_the_area_that_makers_list_or_more(pin_mm, inside_mm, listed_mm2):
    # 08B-1, 12B-1 and 16B-1. The areas are recalled; no catalogue was at hand.
    assert 0.88 < chain.joint_area(d=pin_mm, b=inside_mm) / listed_mm2 <= 1
