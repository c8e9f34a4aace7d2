"""The beam solver against closed forms, and against PyNite's own analysis."""

import sys
from math import cos, pi, sin

import numpy as np
import pytest
from Pynite import FEModel3D

from hoistwright.catalog import standard_catalog
from hoistwright.fea.beams.shafts import Shaft, whirl_inertia
from hoistwright.fea.beams.solver import Solved
from hoistwright.fea.findings import MissingProgramError, SolverError
from hoistwright.generators.turned import Step, Turned
from hoistwright.model.frame import (
    FREEDOMS,
    Beam,
    Collar,
    Flat,
    Frame,
    Load,
    LoadCase,
    Round,
    Spring,
    Support,
    WeldedI,
    node,
)
from hoistwright.model.placement import X, Y, Z
from hoistwright.model.recipe import Material

pytestmark = pytest.mark.slow

FOOT = (0, 0, 0)
STEEL = Material("C45", 7850)


def row(table, designation):
    return next(each for each in table if each.designation == designation)


def cantilever(section, length, force, depth=X, holds=FREEDOMS):
    head = (0, 0, length)
    frame = Frame(
        role="mast",
        beams=(Beam("post", section, depth, (FOOT, head)),),
        supports=(Support("foot", FOOT, holds),),
        cases=(LoadCase("pushed", True, (Load(head, force, head),)),),
    )
    solved = Solved(frame)
    return solved.moved[head][:, 0], solved.stress("post")[0]


def test_a_cantilever_tube_bends_as_the_beam_tables_say():
    # EN 10210 gives 219.1 x 8 as 2960 cm4 and 270 cm³. F L³ / 3 E I for 10 kN on 3 m is 14.48 mm.
    tube = row(standard_catalog().tubes, "CHS219.1x8")
    moved, stress = cantilever(tube, 3000, (6e3, 8e3, 0))
    assert np.hypot(*moved[:2]) == pytest.approx(14.48, rel=0.02)
    assert stress == pytest.approx(30e3 / 270, rel=0.005)


def test_a_short_tube_also_gives_way_in_shear():
    # On 300 mm it bends 0.01448 mm. Half its 53.1 cm² takes the shear: F L / G A is 0.01395 mm.
    # Cowper's 0.53 of the area, in place of a half, makes that 0.0131.
    moved, _ = cantilever(row(standard_catalog().tubes, "CHS219.1x8"), 300, (1e4, 0, 0))
    assert moved[0] == pytest.approx(0.01448 + 0.0131, rel=0.01)


@pytest.mark.parametrize(("depth", "order"), [(X, 1), (Y, -1)])
def test_an_i_beam_is_stiff_along_its_depth(depth, order):
    # IPE 200 has 1943 and 142.4 cm4. F L³ / 3 E I for 1 kN on 6 m is 17.65 and 240.8 mm.
    section = row(standard_catalog().beams, "IPE200")
    moved, stress = cantilever(section, 6000, (1e3, 1e3, 0), depth)
    assert moved[:2] == pytest.approx([17.65, 240.8][::order], rel=0.005)
    # 6 kNm on moduli of 194.3 and 28.47 cm³
    assert stress == pytest.approx(30.88 + 210.7, rel=0.005)


def test_three_plates_bend_like_the_rolled_section_without_its_fillets():
    # IPE 200's plates: 2 (850 × 95.75² + 5118) + 5.6 × 183³ / 12 is 1846 cm4.
    moved, _ = cantilever(WeldedI(200, 100, 5.6, 8.5), 6000, (1e3, 0, 0))
    assert moved[0] == pytest.approx(17.65 * 1943 / 1846, rel=0.005)


def test_a_frame_in_space_moves_as_in_pynites_own_analysis():
    points, force = (FOOT, (0, 0, 3000), (2000, 0, 3500), (2000, 1500, 3500)), (30, -20, -50)
    fe = FEModel3D()
    fe.add_material("steel", 210_000, 81_000, 0.3, 0)
    fe.add_section("bar", 1256.6, 125_664, 125_664, 251_327)
    names = [fe.add_node(f"N{n}", *point) for n, point in enumerate(points)]
    for n in range(3):
        fe.add_member(f"M{n}", names[n], names[n + 1], "steel", "bar")
    fe.def_support("N0", *[True] * 6)
    for direction, part in zip(("FX", "FY", "FZ"), force, strict=True):
        fe.add_node_load("N3", direction, part)
    fe.analyze_linear()
    frame = Frame(
        role="crank",
        beams=(Beam("bar", Round(40), (1, 1, 1), points),),
        supports=(Support("foot", FOOT, FREEDOMS),),
        cases=(LoadCase("pulled", True, (Load(points[3], force, points[3]),)),),
    )
    theirs = [
        getattr(fe.nodes["N3"], way)["Combo 1"] for way in ("DX", "DY", "DZ", "RX", "RY", "RZ")
    ]
    assert Solved(frame).moved[points[3]][:, 0] == pytest.approx(theirs, rel=0.001)


def test_a_ring_on_a_tube_bends_under_one_force_as_roark_says():
    # A ring that shear flow holds has 3 P r / 4π beneath the force: 0.2387 P r.
    hub, angles = (0, 0, 500), [2 * pi * n / 48 for n in range(48)]
    rim = tuple(node(400 * cos(angle), 400 * sin(angle), 500) for angle in angles)
    ring = (
        Beam("ring", Flat(20, 40), (a[0] + b[0], a[1] + b[1], 0), (a, b))
        for a, b in zip(rim, (*rim[1:], rim[0]), strict=True)
    )
    foot = Support("foot", FOOT, FREEDOMS)
    frame = Frame(
        role="column",
        beams=(Beam("tube", Round(780, 760), X, (FOOT, hub)), *ring),
        collars=(Collar(hub, rim),),
        supports=(foot,),
        cases=(LoadCase("pressed", True, (Load(rim[0], (-1e3, 0, 0), rim[0]),)),),
    )
    solved = Solved(frame)
    assert solved.forces("ring").moment.max() == pytest.approx(0.2387 * 1e3 * 400, rel=0.005)
    assert solved.reaction(foot)[:, 0] == pytest.approx([1e3, 0, 0, 0, 5e5, 0], abs=0.1)


def test_a_spring_on_an_arm_holds_a_hinged_post():
    # 100 N at 1 m is 500 N on an arm of 200 mm. That gives 10 mm there, and so 50 mm at the head.
    head = (0, 0, 1000)
    frame = Frame(
        role="lever",
        beams=(Beam("post", Round(200), X, (FOOT, head)),),
        springs=(Spring("stay", FOOT, None, (200, 0, 0), Z, 50),),
        supports=(Support("hinge", FOOT, ("x", "y", "z", "rx", "rz")),),
        cases=(LoadCase("pushed", True, (Load(head, (100, 0, 0), head),)),),
    )
    solved = Solved(frame)
    assert solved.spring_forces("stay").item() == pytest.approx(500)
    assert solved.moved[head][0, 0] == pytest.approx(50, rel=0.001)


def test_a_plain_shaft_whirls_at_the_speeds_of_a_pinned_beam():
    # π² √(E I / m L⁴) for Ø10 on 1 m is 127.6 rad/s, and the second is four times that.
    shaft = Shaft(Turned(outside=(Step(10, 1000),), material=STEEL), 0, (), elements=24)
    solved = Solved(shaft.frame({0: None, 1000: None}, ()))
    modes = solved.modes({(at, "z"): kg for at, kg in shaft.masses_kg.items()}, 2)
    assert [mode.rad_s for mode in modes] == pytest.approx([127.6, 510.5], rel=0.001)


def test_a_narrow_disc_stiffens_a_whirl_and_a_long_roll_softens_it():
    # m (3 r² + l²) / 12 less m r² / 2, for 2.466 kg in both
    disc, roll = (
        Turned(outside=(step,), material=STEEL) for step in (Step(200, 10), Step(50, 160))
    )
    assert [whirl_inertia(disc), whirl_inertia(roll)] == pytest.approx([-6145, 4876], rel=0.001)
    assert whirl_inertia(disc, -1) == pytest.approx(18_516, rel=0.001)


def test_a_frame_that_is_not_held_is_refused():
    with pytest.raises(SolverError, match="mast is not held"):
        cantilever(Round(40), 1000, (100, 0, 0), holds=("x", "y", "z"))


def test_without_pynite_the_error_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "Pynite", None)
    with pytest.raises(MissingProgramError, match=r'pip install "\.\[fea\]"'):
        cantilever(Round(40), 1000, (100, 0, 0))
