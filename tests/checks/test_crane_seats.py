"""What gives way beneath a crane's jib, and what its wheels and small bearings go through."""

from math import pi

import numpy as np
from pytest import approx

from frames import E, Frame
from hoistwright.checks import column, wheel
from hoistwright.machines.jib_crane.sizing.bed import crossed_wall_stress
from hoistwright.machines.jib_crane.sizing.bracket import chord_area


def test_a_king_pin_bends_and_shears_beyond_its_seats():
    H, a, L, d, h = 70e3, 0.08, 0.3, 0.1, 1.1
    frame = Frame()
    frame.line((0,), (L,), (L + a,), I=pi * d**4 / 64)
    frame.hold((0,), "DX DY DZ RX")
    frame.hold((L,), "DY DZ")
    frame.load((L + a,), FY=H)
    bent = frame.solved().at((L + a,), "DY")
    # By virtual work, on 0.886 of 7854 mm²: 70 kN over 80 mm, and 18.67 kN over 300 mm.
    sheared = (70e3**2 * 0.08 + 18_667**2 * 0.3) / H / (0.886 * 7854e-6 * E / 2.6)
    tilt = column.king_pin_tilt(H=H, a=a, L=L, d=d, h=h, E=E)
    assert tilt * h == approx(bent + sheared, rel=1e-3)


def test_a_base_on_springs_tilts_about_its_middle():
    # Twelve M36 rods of 817 mm² on Ø800 stretch over 378 mm, each in line with a plate as soft.
    M, spring = 80e3, E * 817e-6 / 0.378
    arms = 0.4 * np.cos(np.arange(12) * pi / 6)
    F = column.circle_bolt_force(M=M, n=12, D=0.8)
    stretch = column.anchor_stretch(F=F, L=0.378, d=0.03225, E=E)
    tilt = column.base_tilt(d_1=stretch, d_2=stretch, D=0.8)
    assert tilt == approx(M / np.sum(spring / 2 * arms**2), rel=1e-3)


def test_a_thrust_at_the_rim_loads_the_worst_ball_of_one_row():
    # Under a moment alone, each ball's force goes with its approach to the power 1.5.
    balls, d_m, r = 72, 0.08, 0.07
    cosines = np.cos(np.arange(balls) * 2 * pi / balls)
    forces = np.maximum(cosines, 0) ** 1.5
    # Each is pressed on one flank of its groove or on the other, so both halves carry.
    worst = 1000 * r / (2 * np.sum(forces * cosines) * d_m / 2)
    assert wheel.tilting_thrust(F_a=1000, r=r, d_m=d_m) == approx(1000 + balls * worst, rel=1e-3)


def test_lighter_passes_do_damage_by_the_cube():
    # On a slope of 3, half the load bears eight times the passes.
    assert wheel.equivalent_passes(N=1000, k=0.5, N_2=800) == approx(1100)


def test_a_plate_across_a_hollow_section_bears_on_a_short_piece_of_its_wall():
    # A force spreads at 1 in 2.5 to each side through a wall of 8: 12 + 20 + 20 mm of it bear.
    assert crossed_wall_stress(F=41_600, t_0=8, t_1=12) == approx(100)


def test_two_chords_bend_like_a_welded_i():
    # Flanges of 150 × 10 whose middles lie 480 apart, on a web of 8: a box less its two sides.
    inertia = (150 * 490**3 - 142 * 470**3) / 12
    assert chord_area(b=150, t_f=10, h=480, t_w=8) * 480**2 / 2 == approx(inertia, rel=0.02)
