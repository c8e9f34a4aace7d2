"""Ropes against a published table; reeving, drum and clamps against the rope's own path."""

from math import acos, cos, pi, radians, sin

import numpy as np
import pytest
from pytest import approx

from hoistwright.calc import Calc, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks import drum, reeving, rope, rope_clamp

CATALOG = standard_catalog()


# API Specification 9A, table C.1: class 6 × 7 with a fibre core, to three figures.
@pytest.mark.parametrize(
    ("d_mm", "grade_mpa", "force_kn", "kg_per_100_m"),
    [(6, 1770, 21.2, 12.4), (8, 1770, 37.6, 22.1), (12, 1960, 93.7, 49.7), (20, 1960, 260, 138)],
)
def test_a_rope_breaks_and_weighs_as_published(d_mm, grade_mpa, force_kn, kg_per_100_m):
    row = next(row for row in CATALOG.rope_constructions if row.construction == "6x7-FC")
    made = rope.WireRope(construction=row, d_mm=d_mm, grade_mpa=grade_mpa)
    assert made.breaking_force_n / 1000 == approx(force_kn, rel=0.003)
    assert 100 * made.mass_kg_m == approx(kg_per_100_m, rel=0.003)


@pytest.mark.parametrize(("force_kn", "d_mm"), [(37.5 / 4, 8), (37.7 / 4, 9)])
def test_the_thinnest_rope_is_chosen_on_its_published_breaking_force(force_kn, d_mm):
    pins = {"rope.construction": "6x7-FC", "rope.grade": given("rope.grade", 1770, "MPa")}
    force, group = given("force", force_kn, "kN"), CATALOG.group("1Am")  # a safety of 4
    assert rope.size_rope(Calc(pins), CATALOG, force=force, group=group).d_mm == d_mm


def test_a_rope_stretches_like_its_steel():
    # Half of a Ø10 circle is 39.27 mm². At 100 MPa that is 3927 N, and 2 m stretch by 2 mm.
    assert rope.rope_stiffness(E=100e9, f=0.5, d=0.01, L=2) == approx(3927 / 0.002, rel=1e-4)


@pytest.mark.parametrize(("ratio", "per_turn", "fixed"), [(1, 1, 0), (2, 2, 1), (4, 1, 3)])
def test_reeving_loses_at_every_sheave_along_the_rope(ratio, per_turn, fixed):
    eta, at_drum = 0.96, 1000.0
    force, falls = at_drum, []
    for sheaves_before_fall in [fixed] + [per_turn] * (ratio - 1):
        for _ in range(sheaves_before_fall):
            force *= eta
        falls.append(force)

    calc = Calc(factors={"sheave.efficiency": given("sheave.efficiency", eta)})
    overall, _ = reeving.rate_reeving(
        calc, ratio=given("ratio", ratio), sheaves_per_turn=per_turn, fixed_sheaves=fixed
    )
    assert reeving.rope_force(G=sum(falls), n=ratio, eta=overall) == approx(at_drum)


def test_fixed_sheaves_each_take_their_share_of_what_is_left():
    assert reeving.series_efficiency(eta=0.9, n=3) == approx(0.729)
    assert reeving.reeving_efficiency(eta_b=0.5, eta=0.9, n=2) == approx(0.405)


def test_the_groove_holds_the_clamped_turn_and_all_that_is_wound_on():
    # At the upper end stop 7.7 turns lie on it: 1 clamped, 3 dead, 3.55 and 0.15 wound on.
    assert 7.7 < drum.turns_needed(z_dead=3, z_w=3.55, z_o=0.15) < 8.7


def test_fleet_angle_is_between_the_rope_and_the_helix_at_the_worse_end():
    l_w, L, p, D = 0.09, 1.1, 0.008, 0.13
    groove = np.array([p, pi * D])  # one turn, unrolled; the first axis is the drum's
    ropes = [np.array([side * l_w / 2, L]) for side in (-1, 1)]
    angles = [acos(r @ groove / np.linalg.norm(r) / np.linalg.norm(groove)) for r in ropes]
    assert drum.fleet_angle(l_w=l_w, L=L, p=p, D=D) == approx(max(angles))


def test_a_fully_wound_drum_is_a_tube_under_pressure():
    F, p, s, D = 5e3, 0.007, 0.004, 0.13
    pressure = F / (D / 2) / p  # a taut line presses with its force over its radius
    assert drum.wound_hoop_stress(F=F, p=p, s=s) == approx(pressure * D / (2 * s))


def test_least_wall():
    # A 6.3 wall, 12.5 % under size, is 5.51. Less 1 turned off and a 2.3 groove, 2.21 are left.
    assert drum.least_wall(t=5.3, h=2.3, k=0.125, t_0=6.3) == approx(2.21, abs=0.005)
    # A groove through the wall must give a huge stress, not a negative one.
    assert 0 < drum.least_wall(t=2, h=2.3, k=0.125, t_0=3) < 0.05


def test_clamps_hold_what_friction_on_the_dead_turns_leaves():
    mu, turns, steps = 0.1, 2, 20_000
    force, angle = 1.0, 2 * pi * turns / steps
    for _ in range(steps):
        force -= mu * 2 * force * sin(angle / 2)
    on_drum = on_clamp = mu * rope_clamp.clamp_share(mu=mu, z=turns)
    assert on_drum + on_clamp == approx(force, rel=1e-4)


def test_clamp_spacing():
    # Three clamps over 240° stand a third of the way round from one another.
    assert rope_clamp.clamp_spacing(D=0.3 / pi, alpha=radians(240), n=3) == approx(0.1)


@pytest.mark.parametrize("d_mm", [4.5, 6.5, 12.7])
def test_a_groove_by_rule_clears_its_rope_and_its_neighbour(d_mm):
    made = rope.WireRope(construction=CATALOG.rope_constructions[0], d_mm=d_mm, grade_mpa=1770)
    groove = drum.drum_groove(CATALOG, made)
    half_mouth = groove.r_mm * cos(np.arcsin(1 - groove.depth_mm / groove.r_mm))
    assert groove.r_mm > d_mm / 2
    assert groove.pitch_mm > max(d_mm, 2 * half_mouth)
