"""A disc's inertias, torsional resonance, a frame that twists, and a guard's fixings."""

from math import sin, sqrt

from pytest import approx

from hoistwright.checks import frame_twist, guard, whirl
from hoistwright.checks.elastic_line import Piece, elastic_line


def test_a_plain_cylinder_about_a_diameter():
    # m (3 r² + l²) / 12 for 12 kg, a radius of 100 mm and a length of 50 mm
    assert whirl.diametral_inertia(J_p=0.06, m=12, m_r=9, t=0.05, l=0.05) == approx(0.0325)


def test_a_thin_disc_tilts_with_three_times_its_inertia_backwards_and_minus_one_forwards():
    assert [whirl.tilting_inertia(J_d=1, J_p=2, s=s) for s in (-1, 0, 1)] == [3, 1, -1]


def test_the_torque_at_resonance_is_what_a_damped_spring_builds_up():
    # A damping ratio of 1/16 gives a gain of 8. The ripple is 0.25 Nm, and the weight's 0.05 Nm.
    angle = speed = most = 0.0
    for step in range(100_000):
        speed += 0.002 * (0.3 * sin(0.002 * step) - angle - speed / 8)
        angle += 0.002 * speed
        most = max(most, angle)
    assert whirl.resonant_torque(V=8, r=0.05, T=5, G=500, e=1e-4) == approx(most, rel=0.002)


def test_bending_with_torsion():
    # 80 Nm on a polar modulus of 2 cm³ are 40 MPa, and 10² + 3 × 40² = 70².
    assert whirl.wrung_stress(sigma=10e6, T=80, W=1e-6) == approx(70e6)


def test_two_rails_rock_on_their_cross_member():
    line = elastic_line([Piece(0, 0.4, 5e4, 0)], (0, 0.4), [(0.15, 1000), (0.25, -1000)])
    tilt = line.deflections[line.rank(0.15)].real / 0.05
    assert frame_twist.rocking_stiffness(E=5e4, I=1, L=0.4, p=0.1) == approx(100 / tilt)


def test_a_square_tube_twists_a_little_more_than_its_table_says():
    # EN 10210-2 lists 100 × 100 × 5 with 439 cm⁴.
    assert 0.97 < frame_twist.boxes_torsion(n=2, b=0.1, t=0.005) / (2 * 439e-8) < 1


def test_a_flywheel_between_two_springs():
    # Each side is a spring of 6 in series with a bar of 3, which makes 2.
    found = frame_twist.twisting_frequency(3, [(0, 6), (2, 6)], [(1, 0.5), (1, 0.5)])
    assert found == approx(2)


def test_two_flywheels_on_a_held_bar():
    found = frame_twist.twisting_frequency(1, [(0, 1e9)], [(1, 1), (2, 1)])
    assert found == approx((sqrt(5) - 1) / 2)


def test_a_flange_is_a_cantilever():
    # 60 × 6 mm has 1080 mm⁴, so 3 E I / a³ is 931.5 N/mm at 20 mm.
    assert guard.flange_stiffness(E=2.3e9, t=0.006, a=0.02, d=0.02) == approx(931.5e3)


def test_a_piece_as_heavy_as_the_guard_hands_it_all_its_energy():
    # 2 kg at 10 m/s have 100 J, which press a spring of 20 kN/m by 0.1 m.
    assert guard.rebound_force(m=2, v=10, c=20e3, M=2) == approx(2000)


def test_a_knob_punches_a_sheet_round_its_foot():
    # A foot of Ø20 shears 377 mm² of a sheet of 6 mm.
    assert guard.punching_stress(F=3770, d=0.02, t=0.006) == approx(10e6, rel=1e-4)
