"""The search for overlaps, on faults that are planted where it could miss them."""

from dataclasses import dataclass, replace
from random import Random

import pytest

from hoistwright.generators.clearance import overlap, pieces
from hoistwright.generators.clearance.forms import form_of, strand
from hoistwright.generators.clearance.search import overlaps
from hoistwright.generators.outline import Corner, rectangle
from hoistwright.generators.plate import Hole, Plate
from hoistwright.generators.rope import Rope, Straight
from hoistwright.model.model import Model
from hoistwright.model.motion import Motion, Reshape, Slide, Spin
from hoistwright.model.placement import Box, Placement, X, Z, at
from sample_parts import STEEL, bar, coil_on, drum, group, part, sheave
from second_opinion import compared, jolted
from sheave_duties import solved as solved_sheave
from winch_duties import solved as solved_winch


def plate(length, width, thickness, *holes):
    outline = rectangle(length, width)
    return Plate(outline=outline, thickness_mm=thickness, material=STEEL, holes=holes)


FLOOR = plate(2000, 2000, 20)  # from z = 0 up


def beside(first, second, where, *motions):
    root = group("G", ("a", part("A", first), at()), ("b", part("B", second), where))
    return overlaps(Model(root=root, motions=motions))


def motion(name, travel, *moves):
    return Motion(name=name, travel=travel, unit="mm", moves=moves)


def on_edge(z):
    """An outline's Y points up."""
    return Placement((0, 0, z), X, (0, -1, 0))


def wedge(width, thickness):
    corners = (Corner(0, 0), Corner(width / 2, 100), Corner(-width / 2, 100))
    return Plate(outline=corners, thickness_mm=thickness, material=STEEL)


ON_CORNER = Placement(x=(0.5**0.5, -(6**-0.5), 3**-0.5), z=(0, (2 / 3) ** 0.5, 3**-0.5))
# Each part with its lowest point on the floor's top face
STANDING = {
    "slab": (plate(500, 500, 30), at(z=20)),
    "shim on edge": (plate(100, 100, 0.2), on_edge(70)),
    "needle": (bar(0.5, 50), at(z=20)),
    "knife": (wedge(20, 50), on_edge(20)),
    "thin spike": (wedge(20, 1), on_edge(20)),
    "corner of a cube": (plate(20, 20, 20), replace(ON_CORNER, origin=(0, 0, 20 + 20 * 3**-0.5))),
    "great wheel": (bar(3000, 10), on_edge(1520)),
    "sheave": (WHEEL := sheave(Random(2), rope_mm=8), on_edge(20 + WHEEL.outside_mm / 2)),
    "thick rope": (
        Rope(diameter_mm=40, mass_kg_m=6, path=(Straight((-99, 0, 0), (99, 0, 0)),)),
        at(z=40),
    ),
    "barrel": (TUBE := drum(Random(1), rope_mm=8, turns=4), on_edge(20 + TUBE.outside_mm / 2)),
    "coil": (
        Rope(diameter_mm=8, mass_kg_m=0.2, path=(COIL := coil_on(TUBE, 3),)),
        on_edge(24 + COIL.radius_mm),
    ),
}


@pytest.mark.parametrize("name", STANDING)
def test_a_part_may_stand_on_another_but_not_2_mm_in_it(name):
    recipe, where = STANDING[name]
    assert beside(FLOOR, recipe, where) == []
    (found,) = beside(FLOOR, recipe, at(z=-2) @ where)
    assert {found.first.path, found.second.path} == {"a", "b"}


def test_the_thickness_is_twice_the_shared_volume_over_its_area():
    # 10 × 10 × 2 mm holds 200 mm³ within 280 mm², which gives 1.43 mm.
    (found,) = beside(FLOOR, plate(10, 10, 30), at(z=18))
    assert found.thickness_mm == 1.4


@pytest.mark.parametrize("size_mm", [0.5, 4])
def test_a_grain_that_is_wholly_buried(size_mm):
    assert beside(FLOOR, bar(size_mm, size_mm), at(z=8))
    assert beside(bar(size_mm, size_mm), FLOOR, at(z=-8))


def test_a_small_overlap_is_not_lost_beside_a_great_face_that_touches():
    stepped = replace(bar(1900, 10), outside=(*bar(3, 2).outside, *bar(1900, 10).outside))
    assert beside(FLOOR, stepped, at(z=18))


@pytest.mark.parametrize("size_mm", [6, 80, 1500])
def test_a_close_fit_is_clear_however_the_facets_lie(size_mm):
    bored, shaft = plate(2000, 2000, 20, Hole(0, 0, size_mm)), bar(size_mm, 50)
    assert [beside(bored, shaft, at(z=-5).turned(angle)) for angle in (0, 1, 7)] == [[]] * 3
    assert beside(bored, shaft, at(0.4, 0, -5))


@pytest.mark.parametrize("position", [0, 300, 600])
def test_an_overlap_at_one_end_or_only_in_the_middle(position):
    lift = replace(motion("lift", 600, Slide("b", X)), home=100)
    (found,) = beside(bar(20, 50), bar(20, 50), at(100 - position, 18), lift)
    assert found.pose == {"lift": position}


def test_an_overlap_that_takes_two_motions_at_once():
    motions = motion("out", 400, Slide("b", X)), motion("up", 900, Slide("b", Z))
    (found,) = beside(bar(20, 50), bar(20, 50), at(-400, 18, -450), *motions)
    assert found.pose == {"out": 400, "up": 450}


def test_a_rope_that_is_reshaped_into_a_part():
    def fall(lift):
        path = (Straight((0, 0, 900), (0, 0, 18 + lift)),)
        return Rope(diameter_mm=8, mass_kg_m=0.2, path=path)

    lift = replace(motion("lift", 500, Reshape("b", fall)), home=500)
    (found,) = beside(FLOOR, fall(500), at(), lift)
    assert found.pose == {"lift": 0}


@pytest.mark.parametrize(("radius_mm", "poses"), [(118, [{"turn": 90}]), (120, [])])
def test_a_stud_that_passes_a_post_only_on_its_way_round(radius_mm, poses):
    wheel = group("W", ("stud", part("S", bar(20, 50)), at(100)))
    root = group("G", ("wheel", wheel, at()), ("post", part("P", bar(20, 50)), at(0, radius_mm)))
    model = Model(root=root, motions=(motion("turn", 360, Spin("wheel", 1)),))
    assert [found.pose for found in overlaps(model)] == poses


def test_a_recipe_with_no_body_fills_its_box():
    @dataclass(frozen=True)
    class Knob:
        bounds = Box((-5, -5, 0), (5, 5, 10))

        def solid(self):
            raise AssertionError("the kernel was asked")

    assert beside(FLOOR, Knob(), at(z=20)) == []
    assert beside(FLOOR, Knob(), at(z=18))


@pytest.mark.parametrize(("solved", "jolts"), [(solved_sheave, 4), (solved_winch, 5)])
def test_the_kernel_finds_the_same_pairs_in_a_machine_that_is_jolted(solved, jolts):
    agreed, _, disputes = compared(jolted(solved({}).model, Random(1), jolts))
    assert len(agreed) >= jolts
    assert disputes == []


def test_no_quick_proof_hides_what_the_meshes_share(monkeypatch):
    """Parts of a winch, and rods past a sheave, in places where they all but touch."""
    draw, model = Random(3), solved_winch({}).model
    models = [jolted(model, draw, 30, mm) for mm in (0.3, 1, 5)]
    rods = []
    for _ in range(60):
        y, z = WHEEL.root_mm / 2 + draw.uniform(3, 8), WHEEL.rope_z_mm + draw.uniform(-1, 1)
        slope = draw.choice((0, draw.uniform(-0.1, 0.1)))
        rods.append(strand(Straight((-200, y, z - 200 * slope), (200, y, z + 200 * slope)), 8))

    def answers():
        monkeypatch.setattr(overlap, "_answers", {})
        passing = [overlap.overlap_mm(form_of(WHEEL), *rod, (None, None)) for rod in rods]
        return passing, [overlaps(it) for it in models]

    quick = answers()
    assert 10 < quick[0].count(0) < 50
    monkeypatch.setattr(overlap, "_are_apart", lambda a, b: not pieces.boxes_meet(a.box, b.box))
    monkeypatch.setattr(overlap, "_lies_in", lambda *arguments: False)
    assert answers() == quick


def test_the_answers_that_are_kept_are_bounded(monkeypatch):
    monkeypatch.setattr(overlap, "ANSWERS_KEPT", 5)
    assert all(beside(FLOOR, bar(9, 9), at(x, 0, 18)) for x in range(20))
    assert len(overlap._answers) <= 5
