"""Both finders of overlaps, the kernel's and the product's, on parts whose fit is plain."""

from dataclasses import replace
from math import inf
from random import Random

import pytest

import collisions as kernel
from collisions import rope_gaps
from hoistwright.generators.bought.fasteners import HexScrew
from hoistwright.generators.clearance.search import overlaps
from hoistwright.generators.drum import RadialHole
from hoistwright.generators.plate import Hole, Plate, rectangle
from hoistwright.generators.rope import Bend, Rope, Straight
from hoistwright.generators.turned import EndHole, Step, Turned
from hoistwright.model.model import Model
from hoistwright.model.placement import Placement, X, Z, at
from sample_parts import CATALOG, STEEL, coil_on, drum, group, part, reeved, sheave

TUBE = drum(Random(1), rope_mm=8, turns=4, hand="left")


def by_meshes(root):
    return [
        f"{it.first.path} and {it.second.path} overlap by {it.thickness_mm:.2f} mm"
        for it in overlaps(Model(root=root))
    ]


@pytest.fixture(params=[kernel.collisions, by_meshes], ids=["kernel", "meshes"])
def collisions(request):
    return request.param


def plate(*holes):
    return Plate(outline=rectangle(100, 100), thickness_mm=10, material=STEEL, holes=holes)


def pair(first, second, where, **second_fields):
    other = part("B", second, **second_fields)
    return group("G", ("a", part("A", first), at()), ("b", other, where))


def rope(*path):
    return Rope(diameter_mm=8, mass_kg_m=0.24, path=path)


def test_parts_that_touch_do_not_collide(collisions):
    assert collisions(pair(plate(), plate(), at(30, 0, 10))) == []


def test_a_tenth_of_a_millimetre_is_found_and_named_by_role_path(collisions):
    inner = group("I", ("lid", part("A", plate()), at(z=4)))
    root = group("R", ("box", inner, at(z=5.9).turned(30)), ("floor", part("B", plate()), at()))
    assert collisions(root) == ["box/lid and floor overlap by 0.10 mm"]


@pytest.mark.parametrize(("pin_mm", "count"), [(20, 0), (20.2, 1), (19, 0)])
def test_a_pin_must_fit_its_hole(collisions, pin_mm, count):
    pin = Turned(outside=(Step(pin_mm, 30),), material=STEEL)
    assert len(collisions(pair(plate(Hole(0, 0, 20)), pin, at(z=-5)))) == count


def test_a_buried_part_is_found(collisions):
    pellet = Turned(outside=(Step(4, 4),), material=STEEL)
    assert collisions(pair(plate(), pellet, at(z=3)))


@pytest.mark.parametrize(
    ("hole_mm", "where", "thread_mm", "count"),
    [
        (8.5, at(z=10), 10, 0),
        (8.5, at().flipped(), 10, 0),
        (8.5, at(z=10), None, 1),
        (6.8, at(z=10), 10, 1),
        (8.5, at(0.5, 0, 10), 10, 1),
        (8.5, at(z=9.5), 10, 1),
    ],
    ids=["tapped", "from below", "no thread", "hole too small", "off centre", "head sunk"],
)
def test_a_screw_may_overlap_only_its_tapped_hole(collisions, hole_mm, where, thread_mm, count):
    screw = HexScrew(CATALOG.fastener("M10"), 25)
    root = pair(plate(Hole(0, 0, hole_mm, "M10")), screw, where, thread_mm=thread_mm)
    assert len(collisions(root)) == count


@pytest.mark.parametrize(("length_mm", "count"), [(20, 0), (21, 1)])
def test_a_screw_must_not_bottom_in_a_blind_hole(collisions, length_mm, count):
    hole = EndHole(0, 0, "M10", 8.5, 20, at_top=True)
    shaft = Turned(outside=(Step(30, 50),), material=STEEL, end_holes=(hole,))
    screw = HexScrew(CATALOG.fastener("M10"), length_mm)
    assert len(collisions(pair(shaft, screw, at(z=50), thread_mm=10))) == count


@pytest.mark.parametrize(("height_mm", "count"), [(14, 0), (13.6, 1), (5, 1)])
def test_a_rope_over_a_plate(collisions, height_mm, count):
    over = rope(Straight((-300, 0, 0), (300, 0, 0)))
    assert len(collisions(pair(plate(), over, at(z=height_mm)))) == count


@pytest.mark.parametrize(("end_mm", "count"), [(10, 0), (9, 1)])
def test_a_rope_may_end_on_a_part_but_not_in_it(collisions, end_mm, count):
    hanging = rope(Straight((0, 0, 200), (0, 0, end_mm)))
    assert len(collisions(pair(plate(), hanging, at()))) == count


@pytest.mark.parametrize(("apart_mm", "count"), [(8, 0), (7, 1)])
def test_two_ropes_that_cross(collisions, apart_mm, count):
    straight = rope(Straight((-50, 0, 0), (50, 0, 0)))
    assert len(collisions(pair(straight, straight, at(z=apart_mm).turned(90)))) == count


def test_a_rope_that_crosses_itself(collisions):
    loop = Bend(at(), 50, 270)
    crossed = rope(Straight((50, -100, 0), loop.start), loop, Straight(loop.end, (100, -50, 0)))
    assert collisions(group("G", ("rope", part("R", crossed), at())))


def test_a_rope_in_the_drums_groove_neither_collides_nor_floats(collisions):
    root = pair(TUBE, reeved(coil_on(TUBE, 3.3), 8), at())
    assert collisions(root) == []
    assert rope_gaps(root) == {
        "b piece 1 on a": pytest.approx(0, abs=0.1),
        "b piece 3 on nothing": inf,
    }


def test_a_rope_of_the_wrong_hand_collides_with_the_drum(collisions):
    assert collisions(pair(TUBE, rope(coil_on(replace(TUBE, hand="right"), 3)), at()))


def test_a_loose_coil_shows_its_gap():
    root = pair(TUBE, rope(coil_on(TUBE, 3, lifted_mm=2)), at())
    assert rope_gaps(root) == {"b piece 1 on a": pytest.approx(2, abs=0.1)}


@pytest.mark.parametrize(("lift_mm", "count"), [(0.2, 0), (-0.5, 1)])
def test_a_pin_may_reach_into_the_groove_but_not_past_it(collisions, lift_mm, count):
    pin = Turned(outside=(Step(1.5, 20),), material=STEEL)
    where = Placement((TUBE.root_mm / 2 + lift_mm, 0, TUBE.groove_start_mm + 19), Z, X)
    assert len(collisions(pair(TUBE, pin, where))) == count


@pytest.mark.parametrize(("aside_mm", "count"), [(0, 0), (1.5, 1)])
def test_a_rope_must_run_in_the_plane_of_its_sheave(collisions, aside_mm, count):
    wheel = sheave(Random(2), rope_mm=8)
    wrapped = rope(Bend(at(), wheel.root_mm / 2 + 4, 180))
    root = pair(wheel, wrapped, at(z=wheel.rope_z_mm + aside_mm))
    assert len(collisions(root)) == count
    assert rope_gaps(root)["b piece 1 on a"] == pytest.approx(0, abs=0.1)


def test_a_screw_may_pass_right_through_a_curved_wall(collisions):
    tube = replace(TUBE, bore_mm=60, holes=(RadialHole(0, 20, "M20", 17.5),))
    where = Placement((tube.outside_mm / 2, 0, 20), Z, X)
    screw = HexScrew(CATALOG.fastener("M20"), tube.outside_mm / 2)
    assert collisions(pair(tube, screw, where, thread_mm=20)) == []


def test_the_kernel_finds_two_ropes_that_press_by_less_than_they_both_give():
    straight = rope(Straight((-50, 0, 0), (50, 0, 0)))
    assert kernel.collisions(pair(straight, straight, at(z=7.5).turned(90)))
