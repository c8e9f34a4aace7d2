"""The sheet of each made part of the platform states its recipe, and agrees with its solid."""

from dataclasses import dataclass, replace

import pytest

from hoistwright.generators.blanks import blank_of
from hoistwright.generators.plate import Plate
from measured_sizes import unmeasured
from platform_sheets import drawn, items, late_pieces, named, solid_of
from stated_sizes import unstated

pytestmark = pytest.mark.slow

PARTS = [
    pytest.param(part, id=f"{duty}-{part.role}")
    for duty in ("default", "largest")
    for part in items("made", duty)
]
MACHINED = [weldment for weldment in items("weldment") if late_pieces(weldment)]
ONE_OF_EACH_FAMILY = (
    "brake-wall",
    "ring-beam-far-end",
    "drive-shaft",
    "sheave",
    "barrel-left-hand",
    "rope-clamp",
)


@pytest.mark.parametrize("part", PARTS)
def test_a_parts_sheet_states_every_size_as_its_solid_has_it(part):
    blank, sheets = blank_of(part.recipe), drawn(part)
    assert unstated(blank, sheets) == []
    assert [text for sheet in sheets for text in unmeasured(solid_of(blank), sheet)] == []
    assert [fault for sheet in sheets for fault in sheet.faults()] == []


@pytest.mark.parametrize("weldment", MACHINED, ids=lambda weldment: weldment.role)
def test_a_weldments_sheets_state_what_its_blanks_lack(weldment):
    sheets = drawn(weldment)
    for piece in late_pieces(weldment):
        assert unstated(piece.recipe, sheets, beyond=blank_of(piece.recipe)) == [], piece.role
        assert unstated(piece.recipe, [], beyond=blank_of(piece.recipe)), "there is nothing to find"


@pytest.mark.parametrize(
    ("weldment", "role"), [("drum-hub", "hub-boss"), ("drum-left-hand", "journal")]
)
def test_a_machining_sheet_agrees_with_the_finished_solid(weldment, role):
    finished = named(role).recipe
    sheet = drawn(named(weldment))[-1]
    assert unstated(finished, [sheet], beyond=blank_of(finished)) == []
    assert unmeasured(solid_of(finished), sheet) == []
    assert unmeasured(solid_of(blank_of(finished)), sheet)
    assert sheet.faults() == []


@pytest.mark.parametrize("role", ONE_OF_EACH_FAMILY)
def test_any_dimension_that_is_a_little_wrong_is_found(role):
    part = named(role)
    sheet = drawn(part)[0]
    for entity in sheet.space.query("DIMENSION"):
        style = entity.override()
        style["dimlfac"] = style.get("dimlfac") + 0.01 / entity.get_measurement()
        style.commit()
    texts = [text for _, text in sheet.dimensions()]
    assert texts
    assert unmeasured(solid_of(part.recipe), sheet) == texts


def test_the_sheet_of_another_size_is_found():
    part = named("end-sill")
    first, *others = part.recipe.holes
    moved = replace(part.recipe, holes=(replace(first, x_mm=first.x_mm + 21), *others))
    (sheet,) = drawn(replace(part, recipe=moved))
    assert unmeasured(solid_of(part.recipe), sheet)
    assert unstated(moved, drawn(part)) == [f"Hole.x_mm = {first.x_mm + 21}"]


@pytest.mark.parametrize("role", ["end-sill", "side-post", "rocker-pin", "wheel"])
def test_any_dimension_that_is_left_out_is_missed(role):
    part = named(role)
    (whole,) = drawn(part)
    section = getattr(part.recipe, "section", None)
    in_designation = (section.b_mm, section.h_mm) if section else ()
    for n, (mm, text) in enumerate(whole.dimensions()):
        (sheet,) = drawn(part)
        sheet.space.delete_entity(sheet.space.query("DIMENSION")[n])
        assert unstated(part.recipe, [sheet]) or round(mm, 3) in in_designation, text


def test_a_new_field_that_no_sheet_states_is_missed():
    @dataclass(frozen=True, kw_only=True)
    class Bevelled(Plate):
        bevel_mm: float = 3.7

    part = named("end-sill")
    plate = part.recipe
    bevelled = Bevelled(
        outline=plate.outline, thickness_mm=plate.thickness_mm, material=plate.material
    )
    assert unstated(bevelled, drawn(part)) == ["Bevelled.bevel_mm = 3.7"]
