"""What a workshop needs beyond sizes: allowances, torques, projection, test load and warnings."""

import io
import re
from dataclasses import replace
from math import atan, cos, pi, radians, tan

import ezdxf
import pytest

from hoistwright.catalog import standard_catalog
from hoistwright.generators.blanks import blank_of
from hoistwright.generators.bolting import alone
from hoistwright.generators.bought.fasteners import HexScrew
from hoistwright.generators.plate import Plate
from hoistwright.generators.turned import Turned
from hoistwright.inputs.errors import DesignError
from hoistwright.outputs.cutting import cutting_dxf
from hoistwright.outputs.drawings.context import SheetContext, sheet_context
from platform_duties import solved
from platform_sheets import drawn, items, late_pieces, named, platform, solid_of
from read_sheet import sheets_of
from stated_sizes import Reading

pytestmark = pytest.mark.slow

CATALOG = standard_catalog()
LATE = [piece for weldment in items("weldment") for piece in late_pieces(weldment)]
LATE = list({piece.number: piece for piece in LATE}.values())
MIN_CUT_MM = 1.0  # on a diameter or a face


def by_role(item):
    return item.role


def late_holes(recipe):
    return [hole for hole in getattr(recipe, "holes", ()) if getattr(hole, "after_welding", False)]


def rough_hole(plate, hole):
    """None for one that is drilled only after welding."""
    at = (hole.x_mm, hole.y_mm)
    return next((h for h in blank_of(plate).holes if (h.x_mm, h.y_mm) == at), None)


def test_every_seat_that_welding_would_spoil_is_left_to_finish():
    seats = {"gear-seat", "bearing-seat", "head-cheek", "sheave-beam", "fork-cheek"}
    assert seats | {"drum-flange", "journal", "hub-boss", "hub-disc"} <= set(map(by_role, LATE))


@pytest.mark.parametrize("piece", LATE, ids=by_role)
def test_a_blank_holds_the_finished_piece_and_more(piece):
    finished, blank = solid_of(piece.recipe), solid_of(blank_of(piece.recipe))
    assert finished.cut(blank).Volume() == pytest.approx(0, abs=0.01)
    assert blank.Volume() > finished.Volume() + 1


@pytest.mark.parametrize("piece", LATE, ids=by_role)
def test_a_blanks_sheet_gives_the_rough_size_and_says_that_welding_comes_first(piece):
    recipe, (sheet,) = piece.recipe, drawn(piece)
    blank, reading = blank_of(recipe), Reading(recipe, [sheet])
    assert sheet.says("weld")
    if isinstance(recipe, Turned):
        for steps, rough_steps, outwards in (
            (recipe.outside, blank.outside, 1),
            (recipe.bore, blank.bore, -1),
        ):
            for step, rough in zip(steps, rough_steps, strict=True):
                if step.after_welding:
                    assert outwards * (rough.diameter_mm - step.diameter_mm) >= MIN_CUT_MM
                    assert reading.diameter(rough.diameter_mm)
                    assert not reading.diameter(step.diameter_mm, step.fit)
        assert not any("P9" in text for _, text in sheet.dimensions())
        return
    for hole in late_holes(recipe):
        rough = rough_hole(recipe, hole)
        if hole.thread:
            assert rough is None
        else:
            assert rough.diameter_mm <= hole.diameter_mm - MIN_CUT_MM
            assert reading.says("Ø#", rough.diameter_mm)
    if recipe.faced:
        assert blank.thickness_mm >= recipe.thickness_mm + MIN_CUT_MM
        assert sheet.measures(blank.thickness_mm)


@pytest.mark.parametrize("piece", LATE, ids=by_role)
def test_the_stock_is_enough_for_the_blank(piece):
    stock, blank = piece.recipe.stock, blank_of(piece.recipe)
    size_mm = float(re.findall(r"[\d.]+", stock.name)[-1])
    if isinstance(blank, Plate):
        assert size_mm == blank.thickness_mm
        assert size_mm in CATALOG.plate_thicknesses()
    else:
        assert size_mm >= blank.diameter_mm + MIN_CUT_MM
        assert stock.length_mm > blank.length_mm


def test_the_bar_is_enough_for_a_blank_whose_largest_step_is_left_rough():
    journal = named("journal").recipe
    for size_mm in range(52, 80):
        collar, seat = journal.outside
        part = replace(journal, outside=(collar, replace(seat, diameter_mm=size_mm)))
        bar_mm = float(part.stock.name.partition("Ø")[2])
        assert bar_mm >= blank_of(part).diameter_mm, size_mm


@pytest.mark.parametrize("piece", [p for p in LATE if late_holes(p.recipe)], ids=by_role)
def test_a_cutting_file_leaves_the_bore_as_the_blanks_sheet_has_it(piece):
    space = ezdxf.read(io.StringIO(cutting_dxf(piece.recipe).decode())).modelspace()
    circles = space.query("CIRCLE")
    for hole in late_holes(piece.recipe):
        here = (c for c in circles if c.dxf.center.isclose((hole.x_mm, hole.y_mm, 0)))
        cuts = [2 * circle.dxf.radius for circle in here if circle.dxf.layer != "OUTLINE"]
        rough = rough_hole(piece.recipe, hole)
        assert cuts == pytest.approx([rough.diameter_mm] if rough else [])
        assert all(cut_mm < hole.diameter_mm for cut_mm in cuts)


def run_outs(sheet):
    """The tolerance and datum in each frame: a number below 1, then a capital beside it."""
    return [
        (float(size.dxf.text), letter.dxf.text)
        for size, letter in zip(sheet.texts, sheet.texts[1:], strict=False)
        if re.fullmatch(r"0\.\d+", size.dxf.text)
        and re.fullmatch("[A-Z]", letter.dxf.text)
        and abs(size.dxf.insert.y - letter.dxf.insert.y) < 0.01
    ]


@pytest.mark.parametrize(
    ("weldment", "seat", "face", "true_surfaces"),
    [
        ("drum-left-hand", "journal", "drum-flange", 3),  # the flange's face and bore, the groove
        ("drum-right-hand", "journal", "drum-flange", 3),
        ("drum-hub", "hub-boss", "hub-disc", 1),
    ],
)
def test_a_turning_weldment_has_its_seat_as_the_datum_of_its_run_outs(
    weldment, seat, face, true_surfaces
):
    sheets, turned = drawn(named(weldment)), named(seat).recipe
    first = sheets[0]
    late = [step for step in (*turned.outside, *turned.bore) if step.after_welding]
    assert late
    assert [step for step in late if not first.measures(step.diameter_mm, step.fit)] == []
    assert Reading(None, [first]).says("# thick", named(face).recipe.thickness_mm)
    frames = run_outs(first)
    assert len(frames) >= true_surfaces
    (datum,) = {letter for _, letter in frames}
    height = next(t.dxf.height for t in first.texts if t.dxf.text == f"{frames[0][0]:g}")
    letters = [t for t in first.texts if t.dxf.text == datum and t.dxf.height == height]
    assert len(letters) == len(frames) + 1, "the datum is named once, outside the frames"
    assert [fault for sheet in sheets for fault in sheet.faults()] == []


@pytest.mark.parametrize(
    ("thread", "pitch_mm", "preload_kn", "torque_nm"),
    [
        ("M8", 1, 19.7, 29.2),
        ("M10", 1.25, 30.8, 57),
        ("M12", 1.25, 46.8, 101),
        ("M16", 1.5, 85.5, 244),
        ("M20", 1.5, 144, 511),
        ("M24", 2, 204, 865),
    ],
)
def test_a_torque_is_the_published_one_for_its_preload(thread, pitch_mm, preload_kn, torque_nm):
    # VDI 2230 (2001), fine threads, class 8.8, friction 0.14, as a fastener catalogue reprints it.
    # Ours has two figures, and takes the head's face from the width across flats.
    size = replace(CATALOG.fastener(thread), pitch_mm=pitch_mm)
    screw = replace(alone(size, CATALOG.bolt_class("8.8")), preload_n=1000 * preload_kn)
    assert screw.torque_nm == pytest.approx(torque_nm, rel=0.04)


def preload_from(torque_nm, size, friction=0.14):
    """By the thread as an inclined plane, with no small-angle shortcut."""
    flank_mm = size.d_mm - 3 * 3**0.5 / 8 * size.pitch_mm
    slope = tan(atan(size.pitch_mm / (pi * flank_mm)) + atan(friction / cos(radians(30))))
    head_radius_mm = (size.across_flats_mm + size.hole_medium_mm) / 4
    return 1000 * torque_nm / (slope * flank_mm / 2 + friction * head_radius_mm)


@pytest.mark.parametrize("size", CATALOG.threads(5), ids=lambda size: size.designation)
def test_the_usual_torque_takes_a_screw_to_about_half_its_yield(size):
    grade = CATALOG.bolt_class("8.8")
    stress_mpa = preload_from(alone(size, grade).torque_nm, size) / size.stress_area_mm2
    assert 0.45 < stress_mpa / grade.yield_mpa < 0.65


@pytest.mark.parametrize("duty", ["default", "smallest", "largest"])
@pytest.mark.parametrize(("joint", "value"), [("flange", "drum_bolt"), ("clamp", "clamp")])
def test_the_drums_torques_give_the_preloads_that_were_verified(duty, joint, value):
    verified_n = platform(duty).sizing.values[f"{value}.preload"]
    drum_sets = [item for item in items("assembly", duty) if item.role.startswith("drum-set")]
    screws = [
        child
        for drum_set in drum_sets
        for child in drum_set.children
        if child.role.startswith(joint) and isinstance(child.item.recipe, HexScrew)
    ]
    assert screws
    for screw in screws:
        size = CATALOG.fastener(f"M{screw.item.thread_mm:g}")
        # Two figures can be 5 % out.
        assert preload_from(screw.torque_nm, size) == pytest.approx(verified_n, rel=0.05)


def test_every_screw_of_the_platform_has_a_torque():
    screws = [
        (f"{group.role}/{child.role}", child.torque_nm)
        for group in items("assembly")
        for child in group.children
        if isinstance(child.item.recipe, HexScrew)
    ]
    assert screws
    assert [path for path, torque_nm in screws if not torque_nm] == []


def test_an_assemblys_sheet_lists_each_screws_torque_by_its_position():
    drum_set = named("drum-set-left")
    sheets = drawn(drum_set)
    words = " | ".join(words for sheet in sheets for words in sheet.words)
    torques = {(row, c.torque_nm) for row in drum_set.rows for c in row.instances if c.torque_nm}
    assert len(torques) >= 3
    for row, torque_nm in torques:
        cells = rf"\| {row.position} \|[^|]*\| M{row.item.thread_mm:g} \| {torque_nm:g}( \||$)"
        assert re.search(cells, words), row.item.number
    assert "Nm" in words
    assert not any(sheet.says("torque") for sheet in drawn(named("drum-hub")))


def both_projections(role):
    return (
        sheets_of(named(role), SheetContext(projection=projection))[0]
        for projection in ("first-angle", "third-angle")
    )


def place_of(sheet, size_mm):
    """A point of the view that has this dimension."""
    found = zip(sheet.space.query("DIMENSION"), sheet.dimensions(), strict=True)
    return next(entity.dxf.defpoint2 for entity, (mm, _) in found if abs(mm - size_mm) < 1e-3)


def test_in_third_angle_each_view_lies_on_the_side_that_it_is_seen_from():
    post = named("side-post").recipe
    first, third = both_projections("side-post")
    for sheet, side in ((first, -1), (third, 1)):
        main, from_left = place_of(sheet, post.length_mm), place_of(sheet, post.section.h_mm)
        from_above = place_of(sheet, post.holes[0].z_mm)
        assert side * (main.x - from_left.x) > 0
        assert side * (from_above.y - main.y) > 0
        assert sheet.faults() == []
    assert sorted(t for _, t in first.dimensions()) == sorted(t for _, t in third.dimensions())


def test_the_symbols_circles_lie_at_the_cones_wide_end_in_first_angle_and_at_its_tip_in_third():
    # ISO 5456-2. The part is a bare rectangle, so the symbol has the only circles and slopes.
    for sheet, at_wide_end in zip(both_projections("long-panel"), (True, False), strict=True):
        (centre_x,) = {circle.dxf.center.x for circle in sheet.space.query("CIRCLE")}
        outlines = (
            line.get_points("xy") for line in sheet.space.query('LWPOLYLINE[layer=="VISIBLE"]')
        )
        (cone,) = (p for p in outlines if len({y for _, y in p}) == len(p) == 4)
        wide_x = max(cone, key=lambda point: point[1])[0]
        nearest_x = min((x for x, _ in cone), key=lambda x: abs(x - centre_x))
        assert (nearest_x == wide_x) == at_wide_end


def test_the_projection_is_first_angle_unless_the_design_says_otherwise():
    third = solved({"title.projection": "third-angle"})
    for solution, projection in ((platform(), "first-angle"), (third, "third-angle")):
        every = solution.model.root.items()
        assert {sheet_context(solution, item).projection for item in every} == {projection}


@pytest.mark.parametrize("projection", ["second-angle", "angle", "", 3])
def test_another_projection_is_refused_with_the_choices(projection):
    with pytest.raises(DesignError, match=r"(?s)projection.*first-angle.*third-angle"):
        solved({"title.projection": projection})


@pytest.mark.parametrize(
    ("settings", "test_kg"),
    [({}, 1625), ({"rated_load": "800 kg", "factors.load.test_factor": 1.5}, 1200)],
)
def test_the_top_sheet_alone_is_given_the_test_load(settings, test_kg):
    solution = solved(settings)
    root = solution.model.root
    assert dict(sheet_context(solution, root).duty)["Test load"] == f"{test_kg} kg"
    assert sheet_context(solution, root.rows[0].item).duty == ()


@pytest.mark.parametrize(
    ("role", "bought"),
    [
        ("gear-seat", "gear motor"),
        ("rocker", "rope socket"),
        ("limit-switch-bracket", "switch"),
        ("slack-switch-bracket", "switch"),
        ("overload-switch-bracket", "switch"),
    ],
)
def test_holes_for_a_generic_envelope_are_to_be_confirmed_with_its_supplier(role, bought):
    (sheet,) = drawn(named(role))
    assert re.search(rf"generic {bought}.*supplier", " ".join(sheet.words))


def test_holes_that_are_drilled_after_welding_have_that_warning_on_the_weldments_sheet():
    words = " ".join(words for sheet in drawn(named("base-frame")) for words in sheet.words)
    assert re.search(r"brake[^.]*generic[^.]*supplier", words)


@pytest.mark.parametrize("role", ["drum-flange", "end-sill", "fork-foot"])
def test_holes_between_our_own_parts_or_for_standard_ones_need_no_confirming(role):
    assert not any(sheet.says("supplier") for sheet in drawn(named(role)))
