"""How the lifting platform's load reaches its parts, against finite elements and equilibrium."""

from itertools import product
from math import atan2

import numpy as np
import pytest
from pytest import approx

from duties import solve
from frames import E, Frame, simple_beam
from hoistwright.checks import bolt, wheel
from hoistwright.machines.lifting_platform.sizing import (
    case,
    deck,
    deck_joints,
    deck_loads,
    sheaves,
    tower,
)
from slotted_bar import slotted_modulus

Q = 12e3


def leg_forces(L, B, e_x, e_y, J):
    """A stringer lies across two girders on four legs. The leg nearest the load comes last."""
    frame = Frame()
    places = sorted({-B / 2, 0, B / 2, e_y})
    for x in (-L / 2, L / 2):
        frame.line(*((x, 0, z) for z in places), I=7e-6, J=J)
    for z in (0, e_y):
        frame.line(*((x, 0, z) for x in sorted({-L / 2, L / 2, e_x})), I=1.2e-6, J=J / 6)
    legs = [(x, 0, z) for x, z in product((-L / 2, L / 2), (-B / 2, B / 2))]
    for leg in legs:
        frame.hold(leg, "DX DY DZ")
    frame.load((e_x, 0, e_y), FY=-Q)
    frame.solved()
    return [frame.at(leg, "RxnFY") for leg in legs]


@pytest.mark.parametrize(("e_x", "e_y"), [(0.53, 0.53), (0.25, 0.2), (0.6, 0.1)])
def test_legs_and_girders_under_a_load_off_centre(e_x, e_y):
    L, B = 0.5, 0.4
    worst = deck_loads.leg_force(G=0, Q=Q, e_x=e_x, e_y=e_y, L=L, B=B)
    *_, beside, nearest = leg_forces(L, B, e_x, e_y, J=1e-13)
    assert worst == approx(nearest, rel=1e-4)
    assert deck_loads.girder_load(Q=Q, e=e_x, L=L, G=0) == approx(beside + nearest, rel=1e-4)
    # Hollow sections resist twisting, which only spreads the load.
    assert max(leg_forces(L, B, e_x, e_y, J=8e-6)) <= 1.001 * worst


def test_the_platforms_own_weight_is_shared_by_the_legs():
    assert deck_loads.leg_force(G=4e3, Q=0, e_x=0.5, e_y=0.5, L=0.5, B=0.4) == approx(1e3)


@pytest.mark.parametrize(("e", "B"), [(0.6, 0.4), (0.1, 0.4), (0.1, 1.1)])
def test_the_arm_of_a_deck_beam_covers_its_three_cases(e, B):
    L, k = 1.25, 0.35
    cases = ({B / 2 + e: Q}, {B / 2 + L / 2: 2 * k * Q}, {B / 2: Q})
    worst = max(simple_beam(B, loads).solved().greatest_moment for loads in cases)
    assert Q * deck_loads.beam_arm(e=e, L=L, B=B, k=k) == approx(worst)


@pytest.mark.parametrize(("e", "along"), [(1, 0.6), (0.82, 0.18), (1.3, 0.7)])
def test_the_whole_load_on_an_edge_stringer(e, along):
    # The stringer lies 0.8 off centre: 0.6 and 0.18 complete right triangles; 0.7 is its end.
    B = 0.5
    places = (B / 2, B / 2 + along)
    worst = max(simple_beam(B, {x: Q}).solved().greatest_moment for x in places)
    assert deck_loads.edge_stringer_moment(Q=Q, e=e, e_x=0.7, W=1.6, B=B) == approx(1.1 * worst)


@pytest.mark.parametrize("I_b", [1e-6, 7e-6])
def test_a_legs_share_of_a_beams_moment_lies_between_a_free_and_a_held_head(I_b):
    """The rule is a fit between these two. With `leg_moment` it is tested on the whole frame."""
    M, I, h, L = 5e3, 1e-6, 1.3, 0.45

    def in_leg(freedoms):
        frame = Frame()
        frame.line((0, 0), (0, h), I=I)
        frame.line((0, h), (L, h), I=I_b)
        frame.hold((0, 0))
        frame.hold((L, h), freedoms)
        frame.load((0, h), MZ=M)
        frame.solved()
        return abs(frame.at((0, 0), "RxnMZ") + h * frame.at((0, 0), "RxnFX"))

    assert in_leg("DY") < deck_joints.shared_moment(M=M, I=I, h=h, I_b=I_b, L=L) < in_leg("DX DY")


def test_a_leg_is_checked_at_its_foot_or_its_head_whichever_is_worse():
    assert deck_joints.leg_moment(M_0=1000, M_x=100, M_y=100) == 1000
    assert deck_joints.leg_moment(M_0=900, M_x=200, M_y=200) == approx(1100)


def test_the_load_stays_on_the_deck_and_a_trucks_axle_may_stand_on_its_edge():
    offsets = [wheel.worst_offset(e=e, L=2, k=0.35) for e in (0, 0.8, 1.3)]
    assert offsets == approx([0.7, 0.8, 1])  # two wheels of 0.35 each, at 1 m
    assert case.half_diagonal(L=1.6, B=1.2) == approx(1)
    assert wheel.offset_along(e=0.5, alpha=atan2(3, 4)) == approx(0.4)


def test_friction_of_the_guide_wheels_under_a_load_off_centre():
    s, top, e_x, e_y, f = 0.45, 1.8, 0.6, 0.3, 0.01
    frame = Frame()
    frame.line((0, 0), (0, s), (0, top), (e_x, top, e_y))
    frame.hold((0, 0), "DX DY DZ RY")
    frame.hold((0, s), "DX DZ")
    frame.load((e_x, top, e_y), FY=-Q)
    frame.solved()
    on_rows = [abs(frame.at((0, y), f"RxnF{axis}")) for y in (0, s) for axis in "XZ"]
    assert wheel.guide_friction(f=f, G=Q, e_x=e_x, e_y=e_y, s=s) == approx(f * sum(on_rows))


def test_mast_tilt():
    # The rows of wheels give way in opposite senses, each by half the play and by its supports.
    shift = 0.0005 + 0.0002 + 0.0001
    tilt = wheel.guide_tilt(play=0.001, d_post=0.0002, d_ring=0.0001, s=0.4, theta_1=0, theta_2=0)
    assert tilt == approx(atan2(2 * shift, 0.4), rel=1e-4)
    racking = wheel.guide_tilt(play=0, d_post=0, d_ring=0, s=0.4, theta_1=0.001, theta_2=0.002)
    assert racking == approx(0.003)


def test_the_safety_brakes_absorb_what_the_sinking_load_gives_up_with_their_safety():
    solution = solve("lifting-platform", {})
    values, sunk = solution.sizing.values, 0.5
    turned = 2 * sunk / (values["drum.diameter"] / 2)  # each of two drums pays out for two falls
    absorbed = 2 * values["safety_brake.torque_min"] * turned
    safety = solution.design.factors["safety_brake.safety"]
    assert absorbed == approx(safety * values["total.weight"] * sunk)


def test_four_screws_under_a_rigid_foot():
    L, b, a, h, T, F_h = 0.2, 0.16, 0.09, 0.14, 900, 2e3
    screws = np.array([(1, x, y) for x, y in product((-b / 2, b / 2), (-L / 2, L / 2))])
    # Equal springs take the least-squares forces that balance the pull and both moments.
    forces, *_ = np.linalg.lstsq(screws.T, [Q, T + F_h * h, Q * (L / 2 + a)])
    tension = bolt.foot_tension(F=Q, L=L, a=a, T=T, F_h=F_h, h=h, b=b)
    assert tension == approx(forces.max())
    # Two equal ropes, one on each side, pull as one in the middle.
    forces, *_ = np.linalg.lstsq(screws.T, [Q, T + F_h * h, 0])
    assert bolt.foot_tension(F=Q / 2, L=L, a=0, T=T, F_h=F_h, h=h, b=b) == approx(forces.max())


def test_an_m20_anchor_stretches_over_eight_diameters_and_all_that_it_clamps():
    assert bolt.stretched_length(d=0.02, t=0.025, t_g=0.03) == approx(0.215)


def test_the_shortest_anchor_that_is_not_pried_just_lifts_the_plates_edge_off_the_grout():
    m, t, A_s = 0.04, 0.02, 245e-6
    frame = Frame()
    # The standard's strip is 0.85 of the yield line wide, and ends 1.25 m beyond the rod.
    frame.line((0,), (m,), (2.25 * m,), I=0.85 * 2 * m * t**3 / 12)
    frame.hold((0,))
    frame.load((m,), FY=-Q)
    drop = frame.solved().at((m,), "DY") - frame.at((2.25 * m,), "DY")
    length = bolt.least_stretched_length(m=m, A_s=A_s, t=t)
    assert Q * length / (E * A_s) == approx(drop, rel=0.005)


def test_a_light_tie_is_bent_by_the_turn_of_the_posts_feet():
    H, B, a, I_p, I = 1.5, 0.9, 0.15, 3e-5, 1e-9
    frame = Frame()
    for x, way in ((0, 1), (B + 2 * a, -1)):
        frame.line((x, 0), (x, H), I=I_p)
        frame.hold((x, 0), "DX DY DZ RX RY")
        frame.hold((x, H), "DX DZ")
        frame.load((x, 0), MZ=way * Q)
    frame.line((0, 0), (B + 2 * a, 0), I=I)
    *_, tie = frame.solved().model.members.values()
    found = tower.tie_moment(M=Q, H=H, I_p=I_p, I=I, B=B, a=a)
    assert found == approx(abs(tie.moment("Mz", 0.5)), rel=1e-3)


def test_an_overhang_gives_in_shear_as_virtual_work_says():
    c, L, A, G = 0.4, 1.0, 3e-3, 210e9 / 2.6
    reaction = simple_beam(L, {L + c: 1.0}).solved().at((0,), "RxnFY")
    by_work = Q * (1**2 * c + reaction**2 * L) / (G * A / 2)
    found = deck.with_shear(delta=0.001, M=Q * c, c=c, L=L, E=210e9, A=A)
    assert found == approx(0.001 + by_work)


@pytest.mark.parametrize("depth", [5, 7.5, 10])
def test_a_slotted_bar_is_a_little_stronger_than_the_round_one_that_stands_for_it(depth):
    round_modulus = np.pi / 32 * sheaves.slotted_diameter(d=50, h=depth) ** 3
    assert 1 < slotted_modulus(50, depth) / round_modulus < 1.08
