"""Grip, rope safety and groove pressure, against published cases and plain mechanics."""

from math import cos, degrees, pi, radians

import pytest

from hoistwright.checks import bolt_fatigue, counterweighted, traction
from hoistwright.machines.traction_lift.sizing.frame_loads import (
    loading_moment_range,
    trip_force_range,
    trip_moment_range,
)
from hoistwright.machines.traction_lift.solve import mass_deviation


def test_the_wrap_is_that_of_the_drawn_tangent():
    # Drawn out for Ø550 and Ø360: with the deflector 700 lower, falls 811 apart give 160°
    alpha = traction.deflected_wrap(e=0.811, h=0.7, D=0.55, D_p=0.36)
    assert degrees(alpha) == pytest.approx(160, abs=0.05)
    assert degrees(traction.deflector_wrap(alpha=alpha)) == pytest.approx(20, abs=0.05)
    assert traction.deflected_wrap(e=0.55, h=0.7, D=0.55, D_p=0.36) == pytest.approx(pi)


def test_a_sheave_takes_the_resultant_of_its_falls():
    assert traction.sheave_load(F_1=3, F_2=4, alpha=pi) == pytest.approx(7)
    assert traction.sheave_load(F_1=3, F_2=4, alpha=pi / 2) == pytest.approx(5)
    assert traction.horizontal_pull(F=10, alpha=radians(150)) == pytest.approx(5)


def test_friction_in_an_emergency_stop_is_that_of_mellors_examples():
    # N. Mellor, "Lift system calculations in EN 81-50", at 1 m/s, as a public program quotes it
    mu = traction.sliding_friction(mu=0.1, v=1, v_0=10)
    assert traction.vee_friction(mu=mu, gamma=radians(50)) == pytest.approx(0.215, abs=5e-4)
    f = traction.undercut_friction(mu=mu, gamma=0, beta=radians(105))
    assert f == pytest.approx(0.219, abs=5e-4)


def test_an_undercut_groove_grips_as_its_contact_pressure_gives():
    # A pressure that varies as the cosine, summed over the seat from 45° to 75° off its bottom
    angles = [radians(45 + 30 * (n + 0.5) / 1000) for n in range(1000)]
    factor = sum(map(cos, angles)) / sum(cos(angle) ** 2 for angle in angles)
    f = traction.undercut_friction(mu=0.1, gamma=radians(30), beta=radians(90))
    assert f == pytest.approx(0.1 * factor, rel=1e-5)


@pytest.mark.parametrize(("ratio", "sheaves", "safety"), [(50.9, 20.898, 16.69), (40, 7, 16.4)])
def test_rope_safety_is_that_of_published_cases(ratio, sheaves, safety):
    # liftdesign.it's and Mellor's, as a public program quotes them
    needed = traction.least_rope_safety(D=ratio, d=1, N=sheaves, S_0=12)
    assert needed == pytest.approx(safety, abs=0.03)


def test_gentle_bends_still_need_the_least_safety():
    assert traction.least_rope_safety(D=80, d=1, N=2, S_0=12) == 12


def test_a_deflector_of_half_the_size_counts_sixteen_times():
    assert traction.equivalent_sheaves(N_t=5, D=0.6, D_p=0.3) == pytest.approx(21)


def test_groove_pressure_of_four_ropes_in_vees():
    # 450 kg in a 700 kg car on 56 kg of rope: about 7.1 MPa, against 8.1 at 1.09 m/s
    p = traction.vee_pressure(F=11830, n=4, d=0.01, D=0.55, gamma=radians(40))
    assert p == pytest.approx(7.1e6, abs=0.05e6)
    assert traction.allowed_groove_pressure(p_1=1, v=1.09, v_1=1) == pytest.approx(8.1, abs=0.05)
    assert traction.allowed_groove_pressure(p_1=1, v=1, v_1=1) == pytest.approx(8.25)


def test_an_undercut_of_90_degrees_has_its_tabled_pressure_factor():
    assert traction.undercut_pressure(F=1, n=1, d=1, D=1, beta=pi / 2) == pytest.approx(
        9.91, abs=0.005
    )


def test_a_stop_at_half_of_gravity_trebles_the_ratio():
    # 15 N against 5 N on each kilogram; a deflector of 2 kg then adds or takes 10 N
    stop = {"g": 10, "m_1": 10, "m_2": 10, "a": 5}
    assert traction.stopping_ratio(**stop, m_p1=0, m_p2=0) == pytest.approx(3)
    assert traction.stopping_ratio(**stop, m_p1=2, m_p2=0) == pytest.approx(160 / 50)
    assert traction.stopping_ratio(**stop, m_p1=0, m_p2=2) == pytest.approx(150 / 40)


def test_a_grip_of_four_leaves_a_quarter_in_the_slack_fall():
    assert traction.slipping_force(F=1000, k=4) == pytest.approx(750)


def test_a_rim_is_two_cantilevers_and_a_ring():
    # 50 kN on Ø500 presses 200 N on each mm of rim. Half of that, 25 mm out, bends a strip 20
    # thick with 2500 Nmm over 66.7 mm³; the ring of 2000 mm² is squeezed by 25 MPa.
    assert traction.rim_stress(F=50e3, D=0.5, b=0.1, t=0.02) == pytest.approx(62.5e6)


def test_a_steel_disc_has_its_handbook_inertia():
    assert counterweighted.disc_inertia(m=60, D=0.4) == pytest.approx(1.2)


def test_one_set_of_two_needs_twice_the_torque():
    # 20 Nm holds the load, and 2 kgm² slowed by 10 rad/s² take 20 more
    assert counterweighted.least_brake_torque(n=2, T_st=20, J=2, i_t=100, a=0.1) == pytest.approx(
        80
    )


def test_a_trip_ranges_from_the_full_start_to_the_empty_stop():
    # From 1.2 × 10 kN down to 0.8 × 5 kN
    assert trip_force_range(k=1.2, G=10, G_0=5) == pytest.approx(8)
    assert trip_moment_range(k=1.2, M=10, M_0=5) == pytest.approx(8)


def test_a_tube_has_the_inertia_of_its_thin_rings():
    radii = [0.05 + 0.05 * (n + 0.5) / 1000 for n in range(1000)]
    J = sum(7850 * 2 * pi * r * 0.05e-3 * 0.08 * r**2 for r in radii)
    assert counterweighted.tube_inertia(rho=7850, D=0.2, d=0.1, b=0.08) == pytest.approx(J)


def test_an_emergency_stop_is_a_runaway_and_a_ramp():
    # From 1 to 1.2 m/s in half a second is 0.55 m; 2 s to rest at a mean of 0.6 m/s is 1.2 m more
    assert counterweighted.emergency_distance(v=1, v_b=1.2, t=0.5, a=0.6) == pytest.approx(1.75)


def test_a_bolts_damage_in_tension_and_in_shear_adds_up():
    # Half of each range that it bears: an eighth of its life, and a thirty-second
    ranges = {"F_t": 2500, "F_v": 5000, "A_s": 100e-6, "sigma": 50e6, "tau": 100e6}
    assert bolt_fatigue.bolt_damage(**ranges) == pytest.approx(0.156, abs=0.001)


def test_a_mass_may_be_off_either_way():
    assert (
        mass_deviation(m=990, m_0=1000) == mass_deviation(m=1010, m_0=1000) == pytest.approx(0.01)
    )


def test_a_loaded_sill_and_an_empty_stop_span_the_tilts_range():
    # An empty car's 1000 N·m fall by a fifth as it stops, and loading takes them to 5000.
    assert loading_moment_range(k=1.2, M=5000, M_0=1000) == pytest.approx(4200)
