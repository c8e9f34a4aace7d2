"""A supplier's gear motor: selected, mated, listed, and shaped by its STEP file."""

import csv
from dataclasses import replace

import cadquery as cq
import pytest

from collisions import collisions
from command_line import imports_of
from hoistwright.checks.drive import radial_load
from hoistwright.generators.solids import checked_solid
from hoistwright.inputs.errors import DesignError
from hoistwright.outputs.bom import bom_csv
from hoistwright.outputs.step import step_bytes
from hoistwright.pipeline.solving import solve
from hoistwright.pipeline.work.fingerprint import Fingerprints
from places import EXAMPLES
from solutions import item_of

PLATFORM = "lifting-platform"
SAMPLE = EXAMPLES / "own-gear-motors.csv"
ROWS = list(csv.DictReader(SAMPLE.read_text().splitlines()))
ALONE = {"catalog.replace": "gear_motors"}


def table(folder, **changes):
    """The 4 kW row alone."""
    row = ROWS[1] | changes
    (folder / "g.csv").write_text(",".join(row) + "\n" + ",".join(map(str, row.values())))
    return {"catalog.gear_motors": str(folder / "g.csv")}


def unit_of(solution):
    return item_of(solution, "gear-motor")


def supplier_shape(bore=60, centre=140, across=290, foot=22, motor=400):
    """To the 4 kW row's sizes, in two solids."""
    holes = cq.Workplane().rarray(across, 190, 2, 2).circle(9).extrude(99)
    plate = cq.Workplane().rect(330, 230).extrude(foot).cut(holes)
    housing = cq.Workplane().workplane(offset=foot).rect(240, 230).extrude(280 - foot)
    hollow = cq.Workplane("XZ").center(0, centre).circle(bore / 2).extrude(200, both=True)
    can = cq.Workplane().workplane(offset=280).polygon(8, 200).extrude(motor)
    return cq.Compound.makeCompound([plate.union(housing).cut(hollow).val(), can.val()])


def with_step(folder, shape):
    shape.exportStep(str(folder / "unit.step"))
    return solve(PLATFORM, table(folder, step="unit.step")).solution


@pytest.fixture(scope="module")
def supplied(tmp_path_factory):
    return unit_of(with_step(tmp_path_factory.mktemp("unit"), supplier_shape())).recipe


def test_the_radial_load_is_the_pull_of_all_ropes():
    assert radial_load(k=1.25, G=19_200, i=2, eta_r=0.96) == pytest.approx(12_500)


@pytest.mark.parametrize(
    ("machine", "name", "kg", "shaft_mm", "screw", "centre_mm"),
    [
        (PLATFORM, "SAMPLE-60-4kW", 118, 50, "M16", 140),
        ("jib-crane", "SAMPLE-100-5.5kW", 236, 90, "M24", 212),
    ],
)
def test_it_is_in_the_model_and_the_parts_list(machine, name, kg, shaft_mm, screw, centre_mm):
    solution = solve(machine, {"catalog.gear_motors": str(SAMPLE)}).solution
    unit, sizing, root = unit_of(solution), solution.sizing, solution.model.root
    assert sizing.verified
    assert (unit.number, unit.mass_kg, unit.recipe.centre_height_mm) == (name, kg, centre_mm)
    assert "Placeholder Drives" in unit.specification
    line = next(line for line in bom_csv(root).decode().splitlines() if name in line)
    assert f",{kg}" in line
    assert sizing.values["drive_shaft.diameter"].shown == shaft_mm
    assert {s.id: s.label for s in sizing.selections}["gear_screw.thread"] == screw
    assert not any(selection.pinned for selection in sizing.selections)
    assert not solution.design.fixed
    assert solution.design.own_tables[0].file == SAMPLE.name


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"power_kw": 2.2}, "motor.steady"),
        ({"efficiency": 0.65}, "motor.steady"),
        ({"ratio": 45}, "hoist.speed"),
        ({"torque_nm": 900}, "gearbox.rating"),
        ({"brake_nm": 20}, "brake.holding"),
        ({"radial_load_kn": 5}, "gearbox.radial"),
        ({"hub_length_mm": 40}, "gearbox.key_room"),
        ({"bore_mm": 40}, "drive_shaft.fatigue"),
        ({"hole_mm": 9}, "gear_screw"),
    ],
)
def test_a_unit_that_falls_short_fails(tmp_path, changes, check):
    failures = solve(PLATFORM, table(tmp_path, **changes) | ALONE).solution.sizing.failures
    assert any(failure.id.startswith(check) for failure in failures), failures
    assert not any("fixed." in failure.remedy for failure in failures)


def test_beside_ours_it_gives_way_to_a_generic_unit(tmp_path):
    solution = solve(PLATFORM, table(tmp_path, radial_load_kn=5)).solution
    assert unit_of(solution).number.startswith("GEAR-MOTOR")
    assert "generic" in solution.design.own_tables[0].notes[-1]


def test_a_unit_that_cannot_be_used_says_why(tmp_path):
    with pytest.raises(DesignError, match="has its motor upright"):
        solve("jib-crane", table(tmp_path) | ALONE)
    with pytest.raises(DesignError, match=r"does not agree with fixed\.motor\.power"):
        solve(PLATFORM, table(tmp_path) | ALONE | {"fixed.motor.power": "3 kW"})
    with pytest.raises(DesignError, match="needs a table"):
        solve(PLATFORM, {"fixed.gear_motor.designation": "K1"})
    with pytest.raises(DesignError, match="column step"):
        solve(PLATFORM, table(tmp_path, step="lost.step"))


def test_an_existing_units_speed_and_bore_can_be_pinned():
    pins = {"motor.speed": "960 rpm", "gearbox.ratio": "24", "gearbox.bore": "65 mm"}
    solution = solve(PLATFORM, {f"fixed.{key}": pin for key, pin in pins.items()}).solution
    assert solution.sizing.values["gearbox.output_speed"].shown == pytest.approx(40)
    assert unit_of(solution).recipe.bore_mm == 65


def test_its_step_file_replaces_the_envelope_and_touches_nothing(tmp_path):
    solution = with_step(tmp_path, supplier_shape())
    unit = unit_of(solution)
    solid = checked_solid(unit.recipe, unit.number)
    assert solid.BoundingBox().zmax == pytest.approx(680)
    assert solid.Volume() == pytest.approx(supplier_shape().Volume(), rel=0.005)
    assert unit.mass_kg == 118
    winch = item_of(solution, "winch")
    assert collisions(winch) == []
    assert b"SAMPLE-60-4kW Gear motor" in step_bytes(winch, lambda recipe: recipe.solid())
    option = f"catalog.gear_motors={tmp_path / 'g.csv'}"
    assert not imports_of("check", PLATFORM, "--set", option) & {"OCP", "cadquery"}


def test_a_changed_step_file_or_row_is_a_changed_part(tmp_path):
    solutions = [with_step(tmp_path, supplier_shape(motor=motor)) for motor in (400, 410)]
    solutions.append(solve(PLATFORM, table(tmp_path, step="unit.step", mass_kg=120)).solution)
    assert len({Fingerprints().key(unit_of(s).recipe) for s in solutions}) == 3


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        (lambda: supplier_shape().rotate((0, 0, 0), (0, 0, 1), 90), "no bore of 60"),
        (lambda: supplier_shape(motor=460), "outside the row's sizes.*: motor_length_mm = 460$"),
        (lambda: supplier_shape(bore=55), "no bore of 60.*: bore_mm = 55$"),
        (lambda: supplier_shape(bore=65), "no bore of 60.*: bore_mm = 65$"),
        (lambda: supplier_shape(centre=142), "no bore of 60.*: centre_height_mm = 142$"),
        (lambda: supplier_shape(across=286), "no hole of 18.*: holes_across_mm = 286$"),
        (lambda: supplier_shape(foot=18), "no hole of 18.*: foot_mm = 18$"),
        (lambda: supplier_shape(foot=26), "no room for a washer.*: foot_mm = 26$"),
        (lambda: cq.Face.makePlane(10, 10), "an open surface"),
        (lambda: cq.Edge.makeCircle(10), "no solid"),
    ],
)
def test_a_step_file_that_does_not_fit_its_row_is_bad_input(tmp_path, supplied, shape, cause):
    shape().exportStep(str(path := tmp_path / "other.step"))
    with pytest.raises(DesignError, match=f"unit.step: .*{cause}"):
        checked_solid(replace(supplied, text=path.read_text()), "Gear motor")
