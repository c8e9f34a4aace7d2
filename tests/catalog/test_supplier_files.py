"""A supplier's STEP file as it comes, and a terminal box with or without one."""

import csv
import re
from dataclasses import replace
from math import pi
from pathlib import Path

import cadquery as cq
import pytest
from OCP.Interface import Interface_Static

from hoistwright.catalog.directions import AXES, BOX_SIDES, axis_named
from hoistwright.generators.bought.drive import TerminalBox
from hoistwright.generators.bought.supplied_file import FilePose, box_of, solids_in
from hoistwright.generators.solids import checked_solid
from hoistwright.inputs.errors import DesignError, RefusedError
from hoistwright.model.digest import LastingDigests
from hoistwright.pipeline.solving import solve
from hoistwright.pipeline.work.fingerprint import Fingerprints
from places import EXAMPLES
from solutions import item_of

pytestmark = pytest.mark.slow

SAMPLE = EXAMPLES / "own-gear-motors.csv"
SMALL, MEDIUM, _, LYING = csv.DictReader(SAMPLE.read_text().splitlines())
ROWS = {"winch": SMALL, "lifting-platform": MEDIUM, "jib-crane": LYING}
ORIGIN = (0, 0, 0)
LOW = {"centre_height_mm": 80, "foot_mm": 14}  # so that the drum stands above the housing


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def box(side, reach, width=120, start=166, length=120):
    sizes = {"reach": reach, "width": width, "start": start, "length": length}
    return {"terminal_box": side} | {f"terminal_box_{k}_mm": mm for k, mm in sizes.items()}


def solved(cells, machine="winch", *, more_rows=()):
    rows = [ROWS[machine] | its for its in (cells, *more_rows)]
    lines = (",".join(map(str, line)) for line in (rows[0], *(row.values() for row in rows)))
    Path("g.csv").write_text("\n".join(lines))
    duty = {"rated_load": "500 kg"} if machine == "winch" else {}
    table = {"catalog.gear_motors": "g.csv", "catalog.replace": "gear_motors"}
    return solve(machine, duty | table).solution


def recipe(cells, machine="winch"):
    return item_of(solved(cells, machine), "gear-motor").recipe


def housing():
    """To the smallest row's sizes."""
    holes = cq.Workplane().rarray(240, 165, 2, 2).circle(7).extrude(18)
    plate = cq.Workplane().rect(280, 200).extrude(18).cut(holes)
    hollow = cq.Workplane("XZ").center(0, 112).circle(25).extrude(100, both=True)
    return plate.union(cq.Workplane().rect(210, 200).extrude(224)).cut(hollow).val()


def motor():
    return cq.Solid.makeCylinder(97, 400, (0, 0, 224))


def side_box():
    return cq.Solid.makeBox(93, 120, 120, (97, -60, 390))


def written(*bodies, **options):
    cq.Compound.makeCompound(bodies).exportStep("unit.step", **options)
    return Path("unit.step").read_text()


def built(**cells):
    return checked_solid(recipe({"step": "unit.step"} | cells), "Gear motor")


def cure(**cells):
    with pytest.raises(DesignError, match="It fits with these cells") as refusal:
        built(**cells)
    return dict(re.findall(r"(\w+) = ([^,\s]+)", str(refusal.value)))


@pytest.mark.parametrize("surfaces", [cq.Solid.Shells, cq.Solid.Faces])
def test_surfaces_that_close_become_solids(surfaces):
    solids = solids_in(written(housing(), *surfaces(motor()), *surfaces(side_box())))
    volumes = sorted(solid.Volume() for solid in solids)
    assert volumes == pytest.approx([93 * 120 * 120, housing().Volume(), pi * 97**2 * 400])


def test_a_unit_that_is_all_surfaces_is_built():
    written(*housing().Shells(), *motor().Shells())
    assert built().Volume() == pytest.approx(housing().Volume() + motor().Volume(), rel=0.005)


def test_an_open_surface_is_refused_with_its_place_and_the_cure():
    text = written(housing(), cq.Shell.makeShell(side_box().Faces()[1:]))
    told = r"an open surface, from \(97, -60, 390\) to \(190, 60, 510\) mm.*Stitch, thicken"
    with pytest.raises(RefusedError, match=told):
        solids_in(text)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("SHELL_BASED_SURFACE_MODEL", "ODD_MODEL", "has 9 faces, of which only 6 can be read"),
        ("DATA;", "DATA;\n#9999 = DOCUMENT_FILE('fan.stp','',$,#1,'',$);", "the file fan.stp"),
        ("ENDSEC;\nEND-ISO-10303-21;", "#9999 = (", "cut short"),
    ],
)
def test_a_body_that_the_kernel_would_pass_over_is_refused(old, new, cause):
    text = written(side_box(), *motor().Shells())
    with pytest.raises(RefusedError, match=cause):
        solids_in(text.replace(old, new))


def test_a_body_that_is_only_a_mesh_is_refused():
    text = written(side_box())
    shape = re.search(r"(#\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION\(.*?,(#\d+)\);", text, re.S)
    mesh = f"""
        #9001 = COORDINATES_LIST('',3,((0.,0.,0.),(9.,0.,0.),(0.,9.,0.)));
        #9002 = TRIANGULATED_FACE('',#9001,3,((0.,0.,1.)),$,(1,2,3),((1,2,3)));
        #9003 = TESSELLATED_SHELL('',(#9002),$);
        #9004 = TESSELLATED_SHAPE_REPRESENTATION('',(#9003),{shape[2]});
        #9005 = SHAPE_REPRESENTATION_RELATIONSHIP('','',{shape[1]},#9004);"""
    with pytest.raises(RefusedError, match="only a mesh"):
        solids_in(text.replace(shape[0], shape[0] + mesh))


def test_the_summary_says_that_loose_curves_are_left_out():
    def note(*more):
        written(housing(), *more)
        return solved({"step": "unit.step"}).design.own_tables[0].notes[-1]

    assert "curves" not in note()
    assert "without its loose curves" in note(cq.Edge.makeLine((0, -300, 112), (0, 300, 112)))
    assert box_of(built()).sides == pytest.approx((280, 200, 224))


def test_a_file_with_y_up_far_from_the_origin_is_put_on_its_feet():
    """Turned -90° about X, Z points along Y and Y against Z."""
    bodies = (housing(), motor(), side_box())
    written(*(it.rotate(ORIGIN, (1, 0, 0), -90).translate((52000, -112, 7.5)) for it in bodies))
    foot = {"step_foot_x_mm": 52000, "step_foot_y_mm": -112, "step_foot_z_mm": 7.5}
    low, high = box_of(built(step_up="Y", step_shaft="-z", **foot, **box("right", 190)))
    assert (*low, *high) == pytest.approx((-140, -100, 0, 190, 100, 624), abs=1e-3)


def test_only_the_true_pose_of_the_twenty_four_is_accepted():
    solids = solids_in(written(housing(), motor(), side_box()))
    unit, fitting = recipe({"step": "unit.step"} | box("right", 190)), []
    for up, shaft in ((a, b) for a in AXES for b in AXES if a[0] != b[0]):
        placed = FilePose(up=up, shaft=shaft).placed(solids)
        if not (unit.mating_fault(placed) or unit.outside(placed)):
            fitting.append((up, shaft))
    assert fitting == [("z", "y")]


@pytest.mark.parametrize("axis", "yz")
def test_a_foot_that_is_half_a_millimetre_out_is_refused(axis):
    written(housing(), motor())
    assert cure(**{f"step_foot_{axis}_mm": 0.5}) == {f"step_foot_{axis}_mm": "0"}


def test_a_file_that_declares_inches_needs_no_cell():
    try:
        assert "INCH" in written(housing(), motor(), outputUnit="INCH")
    finally:
        Interface_Static.SetCVal_s("write.step.unit", "MM")
    assert box_of(built()).sides == pytest.approx((280, 200, 624))
    assert cure(step_scale=25.4) == {"step_scale": "1"}


def test_the_cells_that_a_refusal_names_make_the_file_fit():
    """Its figures are inches, though it declares millimetres."""
    bodies = (it.rotate(ORIGIN, (1, 1, 1), 120) for it in (housing(), motor(), side_box()))
    written(*(it.translate((-900.25, 40, 31000)).scale(1 / 25.4) for it in bodies))
    cells = cure()
    assert (cells["step_up"], cells["step_scale"]) == ("x", "25.4")
    assert [cells[f"step_foot_{axis}_mm"] for axis in "xyz"] == ["-900.25", "40", "31000"]
    assert box("right", "190", "120", "166", "120").items() <= cells.items()
    assert box_of(built(**cells)).high == pytest.approx((190, 100, 624), abs=0.01)


def test_a_file_with_its_motor_the_other_way_names_that_cell():
    written(housing(), cq.Solid.makeCylinder(90, 400, (105, 0, 130), (1, 0, 0)))
    assert cure() == {"motor_position": "lying"}


def test_a_file_that_lies_aslant_is_refused_with_no_guess():
    written(housing().rotate(ORIGIN, (0, 0, 1), 2))
    with pytest.raises(DesignError, match=r"no bore of 50 .* No other cells were found"):
        built()


def test_a_face_may_not_span_the_gap_between_the_foot_and_the_box():
    brace = cq.Workplane("XZ").polyline([(100, 230), (190, 390), (100, 390)]).close().extrude(9)
    written(housing(), brace.val())
    with pytest.raises(DesignError, match="outside the row's sizes"):
        built(**box("right", 190))


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ({"step_up": "up"}, "step_up.* is not one of"),
        ({"step_up": "y"}, "step_shaft.* must name"),
        ({"terminal_box": "left"}, "terminal_box_reach_mm.* is needed"),
        ({"terminal_box_reach_mm": 190}, "terminal_box.* is needed"),
        (box("top", 190), "top is not one of left"),
        (box("left", 7.5), "more than the motor's radius"),
        (box("left", 190, start=300), "terminal_box_length_mm.* must be less"),
    ],
)
def test_cells_that_cannot_be_meant_are_refused(cells, fault):
    with pytest.raises(DesignError, match=fault):
        solved(cells)


def test_an_axis_keeps_its_sign_however_it_is_typed():
    assert {axis_named(text) for text in ("-y", "Y-", "'-Y", "− y")} == {"y-"}
    assert [axis_named(text) for text in ("+X", "-y+", "xy")] == ["x", None, None]


@pytest.mark.parametrize(("machine", "position"), [("winch", "upright"), ("jib-crane", "lying")])
def test_with_no_file_the_box_is_drawn_where_the_row_says(machine, position):
    plain = recipe({}, machine)
    middles = {
        "upright": [(-160, 0, 450), (160, 0, 450), (0, -160, 450), (0, 160, 450)],
        "lying": [(391, 0, 372), (391, -160, 212), (391, 160, 212), (391, 0, 52)],
    }
    for side in BOX_SIDES[position]:
        unit = replace(plain, terminal_box=TerminalBox(side, 170, 120, 166, 120))
        solid = checked_solid(unit, "Gear motor")
        inside = [solid.isInside(point) for point in middles[position]]
        assert inside == [it == side for it in BOX_SIDES[position]]


@pytest.mark.parametrize(
    ("machine", "cells", "struck"),
    [
        ("winch", box("back", 300, start=0) | LOW, "Drum flange"),
        ("winch", box("back", 300, start=0) | LOW | {"step": "unit.step"}, "Drum flange"),
        ("lifting-platform", box("back", 450) | {"step": "unit.step"}, "Wire rope"),
        ("jib-crane", box("back", 300, width=300, start=0), "Drum flange"),
    ],
)
def test_a_box_that_strikes_a_part_is_never_verified(machine, cells, struck):
    Path("unit.step").write_text("ISO-10303-21;")
    assert solved(
        cells | {"terminal_box": "front", "terminal_box_reach_mm": 200}, machine
    ).sizing.verified
    (failure,) = solved(cells, machine).sizing.failures
    assert failure.id == "model.clearance"
    assert struck in failure.remedy and "terminal box" in failure.remedy


def test_a_row_whose_box_strikes_gives_way_to_the_next():
    other = box("left", 300, start=0) | LOW | {"designation": "OTHER", "mass_kg": 79}
    solution = solved(box("back", 300, start=0) | LOW, more_rows=[other])
    unit = item_of(solution, "gear-motor")
    assert solution.sizing.verified and unit.number == "OTHER"
    assert "terminal box at the left" in unit.specification
    assert "SAMPLE-50-2.2kW was passed over" in solution.design.own_tables[0].notes[-1]


def test_each_cell_counts_in_the_cache_and_in_a_release():
    Path("unit.step").write_text("ISO-10303-21;")
    base = box("left", 190) | {"step": "unit.step"}
    changes = {"step_up": "z-", "step_shaft": "x", "step_scale": 10} | box("right", 191, 99, 9, 99)
    changes |= {f"step_foot_{axis}_mm": 1 for axis in "xyz"}
    units = [recipe(base), *(recipe(base | {name: cell}) for name, cell in changes.items())]
    assert len(set(map(Fingerprints().key, units))) == len(units)
    assert len(set(map(LastingDigests().short, units))) == len(units)


@pytest.mark.parametrize("cells", [{}, {"step_up": "+Z", "step_foot_x_mm": 0, "step_scale": 1}])
def test_a_unit_that_was_released_before_these_cells_is_the_same_part(cells):
    Path("unit.step").write_text("ISO-10303-21;")
    unit = recipe({"step": "unit.step"} | cells, "lifting-platform")
    assert LastingDigests().short(unit) == "0a45b6627b59b5bc"  # as version 0.1.0 gives it
