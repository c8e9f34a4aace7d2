"""Rules of a drum with several layers, and of the winch that turns it."""

from math import degrees, pi, radians

import numpy as np
import pytest
from pytest import approx

from hoistwright.checks import drum
from hoistwright.checks import drum_layers as layered
from hoistwright.machines.winch.frame import anchor_pull, gear_screw_pull


@pytest.mark.parametrize("layers", [1, 2, 5])
def test_the_turns_hold_the_rope_when_it_is_counted_layer_by_layer(layers):
    z = layered.turns_per_layer(L=60, z_dead=3, n=layers, D=0.28, d=0.014)
    diameters = [0.28, 0.3024, 0.3248, 0.3472, 0.3696][:layers]  # each 11.2 mm further out
    assert sum((z - 1.5) * pi * D for D in diameters) - 3 * pi * 0.28 == approx(60)


def test_three_layers_of_14_mm_rope_stacked_on_a_barrel_of_266():
    D_top = layered.top_diameter(D=280, n=3, d=14)
    assert D_top == 336
    assert layered.pack_height(D_top=D_top, d=14, D_a=266) == 42
    assert layered.least_flange_diameter(D_top=D_top, d=14) == 266 + 2 * (42 + 35)


def test_a_fleet_angle_of_one_and_a_half_degrees_needs_the_riggers_38_half_widths():
    assert layered.least_lead(l=2, alpha=radians(1.5), beta=0) == approx(38, abs=0.5)
    assert layered.least_lead(l=2, alpha=radians(4), beta=radians(2)) == approx(29, abs=0.5)


def test_the_helix_of_a_metric_thread():
    # Thread tables give M10, with a flank diameter of 9.026, a lead angle of 3.03°
    assert degrees(layered.helix_angle(p=1.5, D=9.026)) == approx(3.03, abs=0.005)


def test_the_cut_rope_has_its_dead_turns_and_the_clamped_one():
    assert layered.cut_length(L=10, z_dead=3, D=1 / pi) == approx(14)


def test_the_layer_factor_runs_straight_between_its_two_figures():
    factors = [layered.layer_factor(n=n, C_2=1.5, C_5=3) for n in range(2, 6)]
    assert factors == approx([1.5, 2, 2.5, 3])


def test_the_flange_bears_a_third_of_the_pressure_on_the_barrel():
    # Two ends of 15 kN hold half a turn on a strip of 10 × 300 mm: 10 MPa
    assert layered.flange_pressure(F=15e3, p=10, D=300) == approx(10 / 3)


def test_thrust_and_root_stress_are_the_integrals_of_the_pressure():
    x = (np.arange(4000) + 0.5) / 100
    on_ring = 12 * (1 - x / 40) * 2 * pi * (150 + x) / 100
    assert layered.flange_thrust(q=12, h=40, D=300) == approx(on_ring.sum())
    modulus = pi * 300 * 20**2 / 6
    stress = layered.flange_stress(q=12, h=40, D=300, t=20)
    assert stress == approx((on_ring * x).sum() / modulus, rel=1e-5)


def test_the_barrel_is_stretched_over_the_tube_tables_area():
    # EN 10210: 273 × 10 has 82.6 cm²
    assert layered.barrel_tension(F=8260, d_i=253, s=10) == approx(1, abs=0.001)


def test_a_long_steel_tube_collapses_at_the_textbook_pressure():
    # Bresse and Bryan: 2.2 E (t/D)³, which is 0.462 MPa at D/t = 100
    hoop = layered.collapse_stress(E=210e3, d_i=99, s=1)
    assert hoop * 2 / 100 == approx(0.462, abs=0.0005)


def test_the_thrusts_moment_stresses_a_ring_as_the_thrust_does():
    area, modulus = pi * 300 * 5, pi * 300**2 * 5 / 4
    assert layered.thrust_moment(F=1e5, D=300) / modulus == approx(1e5 / area)


def test_the_thrusts_share_does_the_same_damage_by_miners_rule():
    amplitude = layered.thrust_share(N_l=2e4, N=1e6)
    assert 1e6 * (2 * amplitude) ** 3 == approx(2e4)


def test_an_anchor_and_a_gear_screw_take_the_rope_in_its_worst_direction():
    ways = np.linspace(0, pi / 2, 9001)
    up, horizontal = 10 * np.sin(ways), 10 * np.cos(ways)
    # Two anchors 0.5 apart, beneath an axis 0.6 high with a torque of 2; and 3 from the side.
    worst = (up / 2 + (horizontal * 0.6 + 2) / 0.5).max()
    assert anchor_pull(k=1, R=10, h=0.6, T=2, a=0.5, M_a=0.3, b=0.1) == approx(worst + 3)
    # A rope that lies as far beyond the nearer pair as the pairs lie apart doubles their share.
    assert gear_screw_pull(F=10, h=0.6, T=2, b=0.5, L=0.2, a=0.2) == approx(2 * worst)


def test_holes_that_take_a_fifth_of_a_flange_raise_its_stress_by_a_quarter():
    assert layered.holed_flange_stress(sigma=80, D=100, b=62.83) == approx(100, abs=0.01)


def test_a_flange_as_thick_as_its_barrel_takes_the_stress_of_a_built_in_edge():
    # Timoshenko, Theory of Plates and Shells, art. 115: the edge's moment is p / (2 β²).
    p, r, s = 10, 150, 12
    moment = p / (2 * (3 * 0.91 / (r * s) ** 2) ** 0.5)
    stress = layered.flange_stress_with_barrel(sigma_q=30, sigma_phi=p * r / s, s=s, t=2 * s)
    assert stress == approx(30 + 6 * moment / (2 * s) ** 2, rel=2e-3)


def test_the_last_turn_is_squeezed_as_the_edge_of_a_band_on_a_long_shell():
    # The same book, art. 116: at x within a band's edge, the share is 1 − exp(−βx) cos(βx) / 2.
    F, p, D, s = 10_000, 10, 300, 12
    x = (3 * 0.91 / (D / 2 * s) ** 2) ** 0.25 * p / 2
    exact = F / (p * s) * (1 - np.exp(-x) * np.cos(x) / 2)
    assert drum.last_turn_hoop_stress(F_p=F, F=F, p=p, D=D, s=s) == approx(exact, rel=2e-3)
    assert drum.last_turn_hoop_stress(F_p=3 * F, F=F, p=p, D=D, s=s) == approx(125)


def test_a_thick_walls_bore_is_squeezed_as_lame_has_it():
    # 10 MPa outside a tube of radii 100 and 150 give 2 p b² / (b² − a²) = 36 MPa; the mean is 30.
    assert layered.bore_hoop_stress(sigma_phi=30, d_i=200, s=50) == approx(36)
