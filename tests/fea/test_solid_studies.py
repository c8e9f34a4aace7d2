"""The studies of column, jib and drum: what they confirm, and that they catch a wrong figure."""

from dataclasses import replace
from functools import cache

import pytest

from duties import solve, solve_file
from every_machine import DUTIES
from hoistwright.calc import Value
from hoistwright.calc.record import Step
from hoistwright.fea.findings import MAX_UNSAFE, SolverError
from hoistwright.fea.solids import solving, study
from hoistwright.fea.solids.body import ALL, about
from hoistwright.fea.solids.meshing import mesh
from hoistwright.machines.jib_crane import solid_study
from hoistwright.machines.jib_crane.solids.column import Column
from hoistwright.machines.jib_crane.solids.crane import RATED, SERVICE, Crane
from hoistwright.machines.jib_crane.solids.jib import Jib
from hoistwright.machines.shared import drum_study
from places import EXAMPLES
from solid_programs import needs_programs

pytestmark = [pytest.mark.slow, needs_programs]
SOURCE = EXAMPLES / "jib-crane-source.toml"


@cache
def corner(machine, name):
    return solve(machine, DUTIES[machine].CORNERS[name])


def shares(subject, solution, fields=None):
    """Each reading on the coarse mesh, over the hand's figure."""
    hand = study.hand_values(solution.sizing)
    readings = list(subject.read(fields or study.solved(subject, 1)))
    assert {id for on in readings for id in on.checks} <= {c.id for c in solution.sizing.checks}
    return {on.id: on.fe / hand[on.hand] for on in readings}


def unsafe(found):
    return {id for id, share in found.items() if not 0 < share <= 1 + MAX_UNSAFE}


def test_a_small_cranes_column_agrees_and_a_thinner_tube_is_caught():
    crane = corner("jib-crane", "smallest")
    found = shares(Column(Crane(crane)), crane)
    assert not unsafe(found)
    for id in ("column.tilt", "column.stress_above_ribs", "anchor.pull"):
        assert found[id] == pytest.approx(1, abs=0.08)

    pins = {"fixed.column.diameter": "219.1 mm", "fixed.column.wall": "4 mm"}
    thinner = solve("jib-crane", DUTIES["jib-crane"].CORNERS["smallest"] | pins)
    assert crane.sizing.values["column.wall"].shown == 5
    caught = unsafe(shares(Column(Crane(replace(crane, model=thinner.model))), crane))
    assert caught == {"column.tilt", "column.stress_above_ribs"}


def test_the_sources_column_sways_and_is_stressed_as_its_own_elements_found():
    # Hurník's static case, a couple of 81.2 kN: 5.5 mm and under 100 MPa, where beam theory has 70.
    # He checks no fatigue, so here the ribs are the least, and long lifts keep ring and pin slim.
    ribs = {"fixed.base_plate.diameter": "750 mm", "fixed.rib.height": "200 mm"}
    column = Column(Crane(solve_file("jib-crane", SOURCE, ribs | {"usual_stroke": "6 m"})))
    grid = mesh(column.body, 1)
    forces = column.head_forces(grid, 3900 * 9.81, 0, 81.2e3 * column.couple_arm)
    field = solving.solve(grid, replace(column.cases(grid)[RATED], forces=forces))
    assert field.along(column.at_pin(grid)) == pytest.approx(5.5, rel=0.15)
    halfway = field.greatest("tube", within=(ALL, ALL, about(1000, 1)))
    assert halfway.stress == pytest.approx(70, rel=0.08)


def test_a_single_beam_agrees_and_its_supports_carry_the_calculations_forces():
    crane = corner("jib-crane", "smallest")
    jib, values = Jib(Crane(crane)), crane.sizing.values
    fields = study.solved(jib, 1)
    found = shares(jib, crane, fields)
    assert not unsafe(found)
    assert min(found[id] for id in ("jib.deflection", "jib.stress", "heel.stress")) > 0.8
    along, _, up, left, right, slewing = fields[SERVICE].reactions
    assert -along == pytest.approx(values["slew.radial_force"], rel=0.005)
    assert up == pytest.approx(values["top_bearing.axial_force"], rel=0.005)
    assert max(left, right) == pytest.approx(values["slew.roller_force"], rel=0.02)
    assert slewing == pytest.approx(0, abs=1)


def test_twin_beams_agree():
    crane = corner("jib-crane", "default")
    found = shares(Jib(Crane(crane)), crane)
    assert not unsafe(found)
    assert min(found[id] for id in ("jib.deflection", "jib.stress", "yoke.stress")) > 0.7


@pytest.mark.parametrize(
    ("machine", "name"),
    [("winch", "long-rope"), ("rope-drum", "smallest"), ("lifting-platform", "heavy-and-squat")],
)
def test_a_drum_agrees(machine, name):
    solution = corner(machine, name)
    found = shares(drum_study.Drum(solution), solution)
    assert not unsafe(found)
    # The ridges add up to a fifth to the wall.
    assert 0.8 < found["drum.hoop_stress"] < 1.03
    assert ("flange.stress" in found) == (name == "long-rope")


def test_a_whole_study_catches_a_falsified_figure():
    winch = corner("winch", "smallest")

    def falsified(entry):
        if isinstance(entry, Step) and (value := entry.result).id == "drum.fully_wound_stress":
            return entry._replace(result=Value(0.75 * value, value.id, value.unit))
        return entry

    sizing = replace(winch.sizing, entries=tuple(map(falsified, winch.sizing.entries)))
    (drum,) = drum_study.studies(replace(winch, sizing=sizing))
    finding = drum.run(2)
    assert [c.id for c in finding.comparisons if not c.holds] == ["drum.wound_stress"]
    assert all(abs(c.refinement) < 0.02 for c in finding.comparisons if c.id.startswith("drum."))
    coarse, fine = finding.meshes
    assert fine.elements > 1.5 * coarse.elements
    assert [picture.png[1:4] for picture in finding.pictures] == [b"PNG", b"PNG"]


def test_a_crane_with_a_bought_hoist_has_no_drum():
    crane = corner("jib-crane", "smallest")
    assert not drum_study.studies(crane)
    assert [each.id for each in solid_study.studies(crane)] == ["column", "jib"]


def test_a_failure_names_its_study(monkeypatch):
    def fail(body, fineness):
        raise SolverError("gmsh failed")

    monkeypatch.setattr(study, "mesh", fail)
    with pytest.raises(SolverError, match="Column and base: gmsh failed"):
        solid_study.studies(corner("jib-crane", "smallest"))[0].run(1)
