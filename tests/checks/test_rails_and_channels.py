"""A lift's rails and channels, against tables and beam theory."""

import pytest

from hoistwright.calc import Calc, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks import channel, guide_rail

T89 = next(rail for rail in standard_catalog().guide_rails if rail.designation == "T89/B")


def test_two_rails_share_a_load_that_is_off_centre():
    # 10 kN, doubled, 150 mm off: 3 kNm on shoes 3 m apart
    assert guide_rail.guide_force(k=2, M=1500, n=2, h=3) == pytest.approx(500)


def test_slenderness_follows_the_tabled_radius_of_gyration():
    # T89/B: 18.23 mm
    lam = guide_rail.rail_slenderness(l=1.823, I=52.41e-8, A=15.77e-4)
    assert lam == pytest.approx(100, abs=0.05)


@pytest.mark.parametrize(("lam", "omega"), [(40, 1.14), (80, 1.55), (100, 1.90), (150, 3.80)])
def test_the_buckling_factor_is_that_of_the_omega_table(lam, omega):
    # DIN 4114, St 37
    length = given("l", 18.23 * lam, "mm")
    assert guide_rail.check_slenderness(Calc(), "rail", T89, length) == pytest.approx(
        omega, abs=0.01
    )
    assert guide_rail.buckling_factor(a=0.00016887, lam=200, b=2, c=0) == pytest.approx(
        6.75, abs=0.01
    )


def test_a_rail_bends_like_a_propped_cantilever():
    # Its moment is 0.1875 F l: 375 Nm here, on 12.5 cm³ across the blade and 25 cm³ along it
    sizes = {"l": 2, "W_x": 25e-6, "W_y": 12.5e-6}
    assert guide_rail.rail_bending(F_x=1000, F_y=0, **sizes) == pytest.approx(30e6)
    assert guide_rail.rail_bending(F_x=1000, F_y=1000, **sizes) == pytest.approx(45e6)


def test_buckling_governs_a_slender_rail_and_bending_a_stocky_one():
    assert guide_rail.rail_stress(sigma_m=100, F=20, A=1, omega=3) == pytest.approx(150)
    assert guide_rail.rail_stress(sigma_m=100, F=20, A=1, omega=1.1) == pytest.approx(120)


def test_a_neck_of_10_mm_bears_18_5_mpa_for_each_kilonewton():
    assert guide_rail.neck_stress(F_x=1000, c=0.01) == pytest.approx(18.5e6)


def test_a_rail_deflects_seven_tenths_as_far_as_a_simple_span():
    # 1 kN at the middle of 2.4 m, with EI = 100 kNm², deflects that by 2.88 mm
    delta = guide_rail.rail_deflection(F_x=1000, F_y=1500, l=2.4, E=200e9, I_x=1e-6, I_y=0.5e-6)
    assert delta == pytest.approx(2.016e-3)


def test_the_torsion_constant_stays_just_under_the_tables():
    # UPN 200: 11.9 cm⁴
    I_t = channel.channel_torsion_constant(h=0.2, b=0.075, t_w=0.0085, t_f=0.0115)
    assert 0.9 * 11.9e-8 < I_t < 11.9e-8


def test_a_beam_buckles_at_prandtls_moment():
    # π √(EI GJ) / L, for EI = 260 and GJ = 100 kNm² over 2 m
    M_cr = channel.open_critical_moment(E=260e9, I_z=1e-6, I_t=1e-6, L=2)
    assert M_cr == pytest.approx(253.3e3, abs=50)


def test_stresses_add_at_a_flanges_tip():
    assert channel.biaxial_stress(N=20, A=2, M_y=60, W_y=3, M_z=120, W_z=4) == pytest.approx(60)


def test_the_worst_of_four_bolts():
    # 1 kNm on a radius of 50 gives each 5 kN: 3 along the shear and 4 across it. Adding 4.5 kN
    # makes that 7.5 and 4.
    assert channel.corner_bolt_shear(V=0, M=1000, x=0.03, z=0.04) == pytest.approx(5000)
    assert channel.corner_bolt_shear(V=18e3, M=1000, x=0.03, z=0.04) == pytest.approx(8500)


def test_a_hinged_plate_yields_at_two_pi_times_its_plastic_moment():
    # 10 mm at 400 MPa: 10 kNm on each metre
    assert channel.plate_pull_resistance(f_y=400e6, t=0.01) == pytest.approx(62.83e3, abs=5)
