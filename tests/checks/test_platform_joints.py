"""The lifting platform's joints, plates and stops, against numerical models and hand figures."""

from itertools import pairwise
from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.sparse import diags, identity, kron
from scipy.sparse.linalg import spsolve

from hoistwright.machines.lifting_platform.sizing import (
    deck,
    deck_joints,
    landing,
    mast,
    ring,
    side_changes,
)


def second_difference(n):
    return diags([1.0, -2.0, 1.0], [-1, 0, 1], shape=(n, n))


def test_the_deck_plate_at_its_stringers_against_finite_differences():
    # A strip 40 cells wide and three times as long, of unit stiffness, under a unit load.
    across, along = second_difference(39), second_difference(119)
    clamps = diags([2.0, *[0.0] * 37, 2.0])
    laplace = kron(across, identity(119)) + kron(identity(39), along)
    load = np.zeros((39, 119))
    load[19, 59] = 1
    w = spsolve((laplace @ laplace + kron(clamps, identity(119))).tocsc(), load.ravel())
    edge_moment = 2 * w.reshape(39, 119)[0, 59]
    assert deck.clamped_edge_stress(F=1, t=1) == approx(6 * edge_moment, rel=0.02)


@pytest.mark.parametrize("radius", [10, 20, 30])
def test_a_legs_foot_on_a_prop_against_a_square_plate(radius):
    # Navier's series for a plate 100 wide on four simple supports, under a unit ring load.
    m = np.arange(1, 200, 2)[:, None] * pi / 100
    angle = np.linspace(0, 2 * pi, 360, endpoint=False)
    load = np.cos(m * radius * np.cos(angle)) @ np.cos(m * radius * np.sin(angle)).T / 360
    moment = np.sum(4 / 100**2 * load * (m**2 + 0.3 * m.T**2) / (m**2 + m.T**2) ** 2)
    stress = landing.ring_load_stress(F=1, R=55, r=radius, t=1)
    assert 6 * moment < stress < 1.4 * 6 * moment


@pytest.mark.parametrize("rope", [0.5e6, 5e6, 50e6])
def test_a_landing_on_the_buffers_against_its_motion(rope):
    m, v, c, G = 2000, 0.15, 0.6e6, 19620

    def motion(t, state):
        x, speed = state
        return speed, (G - max(G + rope * (x - v * t), 0) - 4 * c * max(x, 0)) / m

    sunk = solve_ivp(motion, (0, 1), (0, v), max_step=5e-4).y[0].max()
    assert c * sunk < landing.landing_force(G=G, m=m, v=v, c=c) < 1.5 * c * sunk


def test_a_buffers_stiffness():
    # Ø100 has 7854 mm², so 3 MPa are 23.56 kN, after 24 mm.
    assert landing.buffer_stiffness(p=3, d=100, s=24) == approx(981.7, abs=0.05)


def test_the_run_beyond_the_final_limit_switch():
    # The motor turns at 150 rad/s, and 40 N·m stop its 0.02 kg·m² in 75 ms: 5.6 mm at half speed.
    rise = landing.overrun(s_0=0.015, v=0.15, t=0.1, J=0.02, i_t=1000, T=40)
    assert rise == approx(0.015 + 0.015 + 0.0056, abs=0.00005)


def test_the_ears_of_a_cheek():
    # Each is 40 by 12, with 480 mm² and 960 mm³ the flat way. Half of 48 kN gives it 50 MPa, which
    # counts twice; half of 192 N·m gives it 100 MPa.
    assert ring.ear_stress(F=48e3, M=192e3, b=40, t=12) == approx(200)


def damage(history):
    """By Miner's rule at a slope of 3, for a history that runs from one extreme to the other."""
    return sum(abs(after - before) ** 3 / 2 for before, after in pairwise(history))


@pytest.mark.parametrize(("back", "truck"), [(1, 0.3), (1, 0.87), (0.4, 0.6)])
def test_swings_do_the_harm_of_the_worse_way_to_load_the_deck(back, truck):
    by_turns = damage([1, -back] * 500 + [1])
    crossed = damage([1, -back * truck] * 1000 + [1])
    count = side_changes.swings(N=1000, beta=back, rho=truck)
    assert count * (1 + back) ** 3 == approx(max(by_turns, crossed))


def test_the_moments_of_struts_and_crossings():
    # The platform's test_frames.py sets both against beam models; these are their hand figures.
    assert mast.strut_moment(M=4000, F=60e3, b=0.1) == approx(2000 + 1500)
    assert deck_joints.crossing_moment(M_y=1500, M_0=1200) == approx(1900)


def test_crossing_webs_spread_their_force():
    # 5 mm of wall at 1 in 2.5 each way are 25 mm, beyond the 16 mm of the other's wall and corner.
    assert deck_joints.crossing_length(t=5, t_o=8) == 41


def test_a_lone_ropes_pull_does_not_repeat():
    # Of 150 MPa, 100 are from bending and 30 from the deck's force: 0.4 of those are 52 MPa.
    share = deck_joints.head_share(r=0.4, F=60e3, N=100e3, A=2000, M=5e6, W=50e3)
    assert 150 * share == approx(52)
