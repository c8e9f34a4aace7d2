"""Worked examples for power screws, collars, cross pins and a free-standing base."""

import cmath
from math import cos, pi, radians, tau

import numpy as np
import pytest

from hoistwright.catalog import standard_catalog
from hoistwright.checks import collars, free_standing
from hoistwright.checks import power_screw as screw

MM, MPA, E = 1e-3, 1e6, 210e9
ANGLES = (np.arange(3600) + 0.5) * tau / 3600


def grid(width, height, count=1500):
    """The middles of a rectangle's cells, and a cell's area."""
    steps = (np.arange(count) + 0.5) / count - 0.5
    return *np.meshgrid(steps * width, steps * height), width * height / count**2


def test_the_thread_rules_give_every_row_of_the_table():
    for row in standard_catalog().trapezoidal_threads:
        d, P = row.d_mm, row.pitch_mm
        a_c = 0.25 if P <= 5 else 0.5  # ISO 2904
        assert screw.pitch_diameter(d=d, P=P) == row.d2_mm
        assert screw.core_diameter(d=d, P=P, a_c=a_c) == row.d3_mm
        assert screw.nut_minor_diameter(d=d, P=P) == row.d1_nut_mm
        assert screw.nut_major_diameter(d=d, a_c=a_c) == row.d4_nut_mm


def test_eulers_stress_meets_the_handbooks_limit():
    # Mild steel is slender from 105, where it buckles at its proportional limit of 188 MPa
    assert screw.euler_stress(E=E, lam=105) == pytest.approx(188 * MPA, abs=0.5 * MPA)


def test_a_screw_with_no_friction_loses_no_work():
    T = screw.thread_torque(F=1e4, d_2=0.03, alpha=screw.lead_angle(P=0.006, d_2=0.03), rho=0)
    assert screw.screw_efficiency(F=1e4, P=0.006, T=T) == pytest.approx(1)


def test_a_torque_drives_the_force_that_needs_it():
    # The reference's traverse screw: 12.3253 Nm for 3750 N, with a collar of radius 12.75 mm
    F = screw.driven_force(
        T=12.3253, d_2=0.014, alpha=radians(5.19651), rho=radians(5.91064), mu=0.15, r=0.01275
    )
    assert pytest.approx(3750, abs=0.5) == F


@pytest.mark.parametrize("M", [0, 100, 300, 1000, 5000])
def test_the_tilting_torque_bounds_the_friction_summed_round_the_flanks(M):
    F, r = 25e3, 0.024
    on_flanks = np.abs(F + 2 * M / r * np.cos(ANGLES)).mean()
    summed = 0.1 * (on_flanks - F) * r / cos(radians(15))
    bound = screw.tilting_torque(mu=0.1, beta=radians(30), F=F, M=M, H=0, d_2=2 * r)
    assert summed - 1e-9 <= bound <= summed + 0.2 * 0.1 * F * r


def test_a_push_on_the_head_rubs_at_half_the_pitch_diameter():
    T = screw.tilting_torque(mu=0.1, beta=0.5, F=1e4, M=0, H=1000, d_2=0.04)
    assert pytest.approx(2) == T


def test_round_stress_agrees_with_a_tube_table():
    # CHS 88.9 x 4: A 10.7 cm², W 21.7 cm³, and twice that in torsion
    tube = {"D": 0.0889, "d": 0.0809}
    assert screw.round_stress(N=107e3, M=2170, T=0, **tube) == pytest.approx(200e6, rel=0.003)
    assert screw.round_stress(N=0, M=0, T=4340, **tube) == pytest.approx(173.2e6, rel=0.003)


@pytest.mark.parametrize("ratio", [1, 3, 10, 1e6])
def test_the_stepped_load_is_just_below_the_exact_one(ratio):
    # Timoshenko and Gere, a stepped cantilever: tan(k1 l1) tan(k2 l2) = k1 / k2
    d, l, L = 0.04, 0.4, 0.8
    I_1 = pi * d**4 / 64
    loads = np.linspace(1, pi**2 * E * I_1 / (4 * l**2), 200_000)
    k_1, k_2 = np.sqrt(loads / (E * I_1)), np.sqrt(loads / (E * I_1 * ratio))
    beyond = np.sin(k_1 * l) * np.sin(k_2 * l) * k_2 >= np.cos(k_1 * l) * np.cos(k_2 * l) * k_1
    exact = loads[beyond.argmax()]
    ours = screw.stepped_critical_load(E=E, l=l, d=d, L=L, I=I_1 * ratio)
    assert 0.75 * exact < ours <= exact * 1.0001


@pytest.mark.parametrize("share", [0.05, 0.3, 0.6])
def test_the_sway_factor_follows_the_secant_formula(share):
    exact = 1 / cos(pi / 2 * share**0.5)
    assert screw.sway_factor(F=share, F_k=1) == pytest.approx(exact, rel=0.005)


def test_a_ridge_is_a_short_cantilever():
    # One turn of Tr40x7 unrolled: 128.8 long and 4.438 thick, with 1 kN at 2.25 from its root.
    # Bending 2250 / 422.8 = 5.32 MPa and shear 1.749 MPa make 6.12 MPa.
    stress = screw.ridge_stress(F=1000, n=1, D=41 * MM, P=7 * MM, d_2=36.5 * MM)
    assert stress == pytest.approx(6.12 * MPA, abs=0.01 * MPA)


def test_a_ring_carries_a_moment_as_a_cosine():
    F, M, d = 1e4, 200, 0.1
    peak = collars.ring_load(F=F, M=M, d=d) - F
    assert (peak * np.cos(ANGLES) ** 2 * d / 2).mean() == pytest.approx(M)
    # The core of a thin ring is half its radius
    assert collars.least_seated_circle(M=F * 0.01, F=F) == pytest.approx(0.04)


def test_a_collar_is_a_short_cantilever():
    # Ø60 unrolled is 188.5 long. 25 kN at 10 from it, 12 thick: 55.26 MPa and 11.05 MPa
    stress = collars.collar_stress(F=25e3, D=80 * MM, d=60 * MM, t=12 * MM)
    assert stress == pytest.approx(58.5 * MPA, abs=0.05 * MPA)


def test_a_cross_pin_by_the_handbook():
    # A Ø8 pin in a Ø32 shaft and Ø64 hub passes 64 Nm: 2 kN at each end, 39.8 MPa of shear,
    # and 6 T / (d D²) = 46.9 MPa in the shaft.
    V = collars.pin_shear(F=0, T=64, D=0.032)
    assert pytest.approx(2000) == V
    assert collars.pin_shear(F=3000, T=64, D=0.032) == pytest.approx(2500)
    assert collars.pin_stress(V=V, d=0.008) == pytest.approx(3**0.5 * 39.8 * MPA, rel=1e-3)
    sizes = {"V": V, "T": 64, "D": 0.032, "d": 0.008}
    assert collars.pin_pressure(l=0.064, **sizes) == pytest.approx(46.9 * MPA, rel=1e-3)
    # In a hub wall of 4, the 2 kN bear on 32 mm²
    assert collars.pin_pressure(l=0.040, **sizes) == pytest.approx(62.5 * MPA)


def test_a_drilled_bar_against_its_section_summed_cell_by_cell():
    D, d = 0.06, 0.02
    x, y, cell = grid(D, D)
    steel = (np.hypot(x, y) < D / 2) & (abs(y) > d / 2)
    A, W = steel.sum() * cell, (x[steel] ** 2).sum() * cell / (D / 2)
    for loads, summed in (({"N": 1e4, "M": 0}, 1e4 / A), ({"N": 0, "M": 100}, 100 / W)):
        assert summed <= collars.drilled_stress(T=0, D=D, d=d, **loads) < 1.1 * summed
    # With no hole, 42.41 Nm twist Ø60 to 1 MPa
    assert collars.drilled_stress(N=0, M=0, T=42.41, D=D, d=0) == pytest.approx(1.732e6, rel=1e-3)


def test_a_socket_by_the_handbooks_rule_for_a_plug():
    # p = F (6 l + 4 s) / (d s²), with l = 470 from the mouth of a hole s = 60 long
    p = collars.socket_pressure(F=300, a=0.5, d=0.02, l=0.06)
    assert p == pytest.approx(12.75 * MPA)


def test_a_holed_tube_against_its_section_summed_cell_by_cell():
    D, t, d = 0.0889, 0.004, 0.024
    x, y, cell = grid(D, D)
    steel = (abs(np.hypot(x, y) - (D - t) / 2) < t / 2) & (abs(y) > d / 2)
    A, W = steel.sum() * cell, (x[steel] ** 2).sum() * cell / (D / 2)
    for loads, summed in (({"N": 1e4, "M": 0}, 1e4 / A), ({"N": 0, "M": 100}, 100 / W)):
        ours = free_standing.holed_tube_stress(T=0, D=D, t=t, d=d, **loads)
        assert ours == pytest.approx(summed, rel=0.02)
    twisted = free_standing.holed_tube_stress(N=0, M=0, T=4340, D=D, t=t, d=0)
    assert twisted == pytest.approx(173.2e6, rel=0.05)  # Bredt's is the wall's mean


def test_a_sole_is_pressed_most_at_a_corner():
    F, M, l, b = 1e4, 300, 0.12, 0.2
    about_both = M * (abs(np.cos(ANGLES)) * 6 / (b * l**2) + abs(np.sin(ANGLES)) * 6 / (l * b**2))
    worst = F / (l * b) + about_both.max()
    assert free_standing.sole_pressure(F=F, M=M, l=l, b=b) == pytest.approx(worst, rel=1e-5)


def test_an_overhang_is_a_cantilever():
    # 1 MPa on 100 make 5000 Nmm for each mm, on a modulus of 16.67 mm³
    assert free_standing.overhang_stress(p=MPA, c=0.1, t=0.01) == pytest.approx(300 * MPA)


def test_a_footing_by_meyerhofs_effective_width():
    # 100 kN at 0.25 m from the middle of a 1 m square, towards a corner, bear on 0.6464² m²
    assert free_standing.floor_pressure(F=1e5, M=25e3, B=1) == pytest.approx(239.3e3, rel=1e-4)
    # At 0.45 m the edge is worse, with 0.1 m²
    assert free_standing.floor_pressure(F=1e5, M=45e3, B=1) == pytest.approx(1e6)


def test_a_bedded_plate_against_its_pressure_summed():
    F, M, L, c = 1e4, 500, 0.4, 0.15
    x = L / 2 - c + (np.arange(1000) + 0.5) * c / 1000
    summed = ((F / L + 12 * M * x / L**3) * (x - L / 2 + c)).mean() * c
    assert free_standing.bedded_moment(F=F, M=M, L=L, c=c) == pytest.approx(summed, rel=1e-5)


def test_a_disc_rubs_at_two_thirds_of_its_radius():
    assert free_standing.floor_drag(H=100, T=20, B=0.3) == pytest.approx(100 + 20 / 0.1)


def test_a_spindle_leans_until_its_flanks_meet_the_nuts():
    # The flanks of a Tr52x8 at both ends of a nut 65 mm high, each with half of 0.4 mm of end play:
    # the spindle is turned about the nut's middle until the first gap closes.
    slope = screw.backlash_tilt(s=0.4, d_2=48, m=65, beta=radians(30))
    normal = cmath.rect(1, radians(75))
    moves = [point * (cmath.rect(1, slope) - 1) for point in (24 + 32.5j, 24 - 32.5j)]
    closed = max((move / normal).real for move in moves)
    assert closed == pytest.approx(0.2 * cos(radians(15)), rel=0.005)


def test_a_post_leans_only_in_the_joints_above_a_section():
    joints = {"e": 0.1, "phi_1": 0.01, "l_1": 400, "phi_2": 0.005, "l_2": 800}
    offsets = [free_standing.leaning_offset(l=l, **joints) for l in (100, 600, 900)]
    assert offsets == pytest.approx([1.6, 7.1, 8.1])


def test_a_sole_that_is_tilted_rubs_at_both_edges():
    sole = {"H": 100, "mu": 0.2, "N": 1000, "a": 0.1, "h": 0.05}
    assert free_standing.tilted_slide_force(M=10, **sole) == pytest.approx(300)
    # With 625 N, the edges take 100 + 31.25 Nm as 1312.5 N each, and rub with 525 N.
    assert free_standing.tilted_slide_force(M=100, **sole) == pytest.approx(625)


def test_a_spindle_that_turns_only_so_often():
    # 1000 lifts of 125 mm on a pitch of 8 mm are a 32nd of a million turns: twice the strength.
    N = screw.spindle_turns(n=1000, H=0.125, P=0.008)
    allowed = [screw.finite_life_amplitude(sigma_w=270, N=n, S=1.5) for n in (N, 1e6, 1e8)]
    assert allowed == pytest.approx([360, 180, 180])
