"""The barrel's clamped edge, against the shell's equation solved by finite differences."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import solve_banded

from hoistwright.checks import drum
from hoistwright.checks import drum_edge as edge

E, D, T, PITCH, F = 210_000, 300, 20, 14, 25_000


def at_the_edge(start_mm, end_mm=np.inf):
    """Shear and moment round a clamped edge, under turns that lie between these distances."""
    h, rigidity = 0.5, E * T**3 / (12 * 0.91)
    x = h * np.arange(1, 1500)
    pressure = np.clip((np.minimum(x + h / 2, end_mm) - np.maximum(x - h / 2, start_mm)) / h, 0, 1)
    pressure *= 2 * F / (PITCH * D)
    bands = np.outer([1, -4, 6, -4, 1], np.full(len(x), rigidity / h**4))
    bands[2] += E * T / (D / 2) ** 2
    bands[2, 0] += rigidity / h**4
    w = solve_banded((2, 2), bands, pressure)
    near = x < 400  # the far edge holds the rest
    shear = h * np.sum((pressure - E * T / (D / 2) ** 2 * w)[near])
    return pi * D * shear, pi * D * rigidity * 2 * w[0] / h**2


def by_the_rules(plain_mm):
    l_0 = edge.decay_length(D=D, s=T)
    k = edge.edge_reach(xi=edge.plain_ratio(x=plain_mm, l_0=l_0))
    Q = edge.edge_shear(k=k, F=F, l_0=l_0, p=PITCH)
    return Q, edge.edge_moment(Q=Q, l_0=l_0)


def test_rope_that_lies_up_to_the_plate():
    assert by_the_rules(0) == approx(at_the_edge(0), rel=0.01)


@pytest.mark.parametrize("plain_mm", [15, 40, 70, 85, 100, 150])
def test_a_plain_length_eases_the_edge_by_no_more_than_it_does(plain_mm):
    (Q, M), (true_Q, true_M) = by_the_rules(plain_mm), at_the_edge(plain_mm)
    assert abs(true_Q) <= 1.02 * Q and abs(true_M) <= 1.01 * M
    if plain_mm <= 85:
        assert approx(true_M, rel=0.01) == M


def test_the_turns_of_a_short_lift_give_no_more_than_their_share_wherever_they_land():
    l_0, whole = edge.decay_length(D=D, s=T), at_the_edge(0)
    share = edge.edge_range(h=pi * D, L=1e9, D=D, p=PITCH, l_0=l_0, C=1)
    shares = np.array([at_the_edge(x, x + PITCH) for x in range(0, 100, 5)]) / whole
    assert 0.9 * share < shares.max() <= share


def test_few_whole_strokes_harm_as_many_short_lifts_of_a_smaller_range():
    # One stroke in place of eight lifts, and damage goes by the cube.
    assert edge.edge_range(h=1, L=8, D=1, p=0.001, l_0=1, C=1) == approx(0.5)


def test_a_fillet_and_a_wall_each_carry_the_moment_as_a_couple():
    # 80 N·mm on a wall of 3: a triangle of bearing lies 2 from the fillet, which so pulls with 40.
    assert edge.fillet_edge_force(Q=30, M=80, t=3) == approx(50)
    # A strip 1 wide has W = 1.5 and A = 3.
    assert edge.wall_edge_force(M=80, t=3) / 3 == approx(80 / 1.5)


def test_a_bearing_out_of_line_bends_the_shaft_that_overhangs_the_others():
    # Ø50 has EI = 6.44e10 N·mm². A moment turns its end by M (80 + 150 / 3) / EI, and 0.05 in 400
    # is 1.25e-4, so M = 61.9 N·m.
    moment = drum.misalignment_moment(delta=0.05, L=400, E=E, d=50, a=80, b=150)
    assert moment == approx(61.9e3, abs=100)


def test_the_wall_over_a_keyway():
    # 1000 N·m at Ø40 is 50 kN, on 10 × 50 mm: 100 MPa. A tube Ø40 × 10 twists by 39.8 MPa.
    assert drum.keyway_wall_stress(T=1e6, d=40, w=10, l=50) == approx(121.4, abs=0.1)


def test_a_lifts_thrust_and_squeeze_come_on_top_of_the_turning_moment():
    # Half of 40 and a quarter of 80 come and go with a lift, and count a tenth in each turn.
    assert edge.turning_moment(M=100, k=0.1, r_t=0.5, M_t=40, r_e=0.25, M_e=80) == approx(104)
