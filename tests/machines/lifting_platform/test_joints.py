"""The platform's welds suit their walls, and its joints and stops hold in ordinary use."""

import pytest
from pytest import approx

from duties import pins_of
from hoistwright.catalog.rows import HollowSection, ISection
from platform_duties import CORNERS, duty, solved
from solutions import failed_ids, recipes, shown

BUSY = {"rated_load": "2 t", "mechanism_group": "2m"}


def wall_mm(item):
    section = getattr(item.recipe, "section", None)
    if isinstance(section, HollowSection):
        return section.t_mm
    return section.tf_mm if isinstance(section, ISection) else item.recipe.thickness_mm


@pytest.mark.parametrize("settings", [BUSY, *CORNERS.values()], ids=["busy", *CORNERS])
def test_no_fillet_on_a_sheet_is_thicker_than_a_piece_that_it_joins(settings):
    solution = solved(settings)
    assert solution.sizing.verified
    frames = ("base-frame", "platform-frame", "wheel-fork")
    for frame in (item for item in solution.model.root.items() if item.role in frames):
        pieces = {child.role: child.item for child in frame.children}
        for weld in (weld for weld in frame.welds if weld.seam.form == "fillet"):
            for piece in map(pieces.get, weld.between):
                share = 1 if hasattr(piece.recipe, "section") else 0.7
                assert weld.seam.throat_mm <= max(share * wall_mm(piece), 3), (piece.name, weld)


@pytest.mark.parametrize(
    ("id", "thin"),
    [
        ("leg_weld", {"fixed.leg.section": "SHS120x120x5"}),
        ("girder_weld", {"fixed.girder.section": "RHS300x200x6.3"}),
    ],
)
def test_a_huge_throat_does_not_rescue_a_thin_wall(id, thin):
    wall = float(next(iter(thin.values())).rpartition("x")[2])
    sizing = solved(BUSY | thin | {f"fixed.{id}.throat": "25 mm"}).sizing
    (proportion,) = (check for check in sizing.failures if check.id == f"{id}.proportion")
    assert proportion.utilisation == approx(25 / wall)


def test_the_wall_of_a_leg_tires_whatever_its_weld():
    pins = pins_of(solved(BUSY)) | {"fixed.leg.section": "SHS120x120x5"}
    solution = solved(BUSY | pins | {"fixed.leg_weld.throat": "25 mm"})
    values = shown(solution)
    # The tables give this section 22.7 cm² and 83 cm³; its round corners cost it a few per cent.
    stress = values["leg.deck_force"] / 2270 + values["leg.head_moment"] / 83
    in_service = values["load.service_share"] * stress
    assert values["leg_weld_toe.stress_range"] == approx(in_service, rel=0.06)
    assert "leg_weld_toe.fatigue" in failed_ids(solution.sizing)


def test_a_load_that_changes_sides_reverses_the_braces():
    values = shown(solved({}))
    # Each end bay takes half of the overturning moment of 1300 kg, 625 mm off centre, either way.
    shear = 1300 * 9.81 * 625 / 2 / values["layout.post_length"]
    force = shear * values["layout.brace_length"] / values["layout.mast_width"]
    swing = values["brace.swing_share"] * values["end_bay.brace_force"]
    assert 2 * 1.15 * force < swing < 5 * force


@pytest.mark.parametrize("length", ["1200 mm", "1600 mm", "2500 mm"])
def test_a_braces_weld_is_checked_for_the_laps_that_are_drawn_in_both_bays(length):
    # Beneath a short, wide deck the side bays are the narrower ones, and take the ropes' pull too.
    wide = {"deck_length": length, "deck_width": "2500 mm", "load_eccentricity": "1200 mm"}
    solution = solved(BUSY | wide | {"lift_height": "300 mm", "mechanism_group": "3m"})
    values, flange = shown(solution), recipes(solution, "side-post")[0].section.b_mm
    bending, shear = [], []
    for bay, width in (("side", "length"), ("end", "width")):
        brace = recipes(solution, f"{bay}-brace")[0]
        slant = brace.length_mm / values[f"layout.mast_{width}"]
        lap, force = slant * flange / 2, slant * values[f"{bay}_bay.design_shear"]
        area = 2 * values["brace_weld.throat"] * lap
        shear.append(force / area)
        bending.append(force * brace.section.h_mm / 2 / (area * lap / 6))
    assert values["brace_weld.bending"] == approx(max(bending), rel=0.001)
    assert values["brace_weld.shear"] == approx(max(shear), rel=0.001)


def test_a_deck_plate_that_bears_a_wheel_once_cracks_at_its_stringers():
    # A wheel of 4.46 kN bends the edge by 0.17 of that: 71 MPa in 8 mm, where 52 last for ever.
    sizing = solved({"mechanism_group": "4m", "fixed.deck.thickness": "8 mm"}).sizing
    assert sizing.values["deck_edge.stress_range"].shown == approx(1.15 * 71, abs=1)
    assert "deck_edge.fatigue" in failed_ids(sizing)
    assert "deck.strength" not in failed_ids(sizing)


def test_the_ropes_side_pull_bends_the_ears_of_a_cheek():
    solution = solved({"rated_load": "3 t", "fixed.head_ear.width": "30 mm"})
    values = shown(solution)
    # A twentieth of the sheave's load acts at least the sheave's radius beneath the ring.
    moment = 2 * values["rope.design_force"] / 20 * values["sheave.diameter"] / 2
    assert values["head_ear.stress"] > moment / (2 * 30 * values["head_cheek.thickness"] ** 2 / 6)
    assert "head_ear.strength" in failed_ids(solution.sizing)


def test_a_thin_foot_gives_way_over_a_prop():
    pins = {"fixed.leg.section": "SHS260x260x10", "fixed.leg_foot.thickness": "10 mm"}
    solution = solved({"rated_load": "3 t"} | pins)
    # With a cone of yield lines round the prop, 10 mm of S355 collapse at 2π · 8875 N / (1 - r/R).
    radius = float(solution.sizing.sizes["prop.section"][3:].partition("x")[0]) / 2
    assert shown(solution)["prop.force"] > 55.8e3 / (1 - radius / 125)
    assert "leg_foot.strength" in failed_ids(solution.sizing)


def test_each_post_of_a_busy_heavy_platform_stands_on_four_anchors():
    solution = solved(duty(5000, 300, 8, 900, 1200, "1Am"))
    assert solution.sizing.verified
    assert solution.sizing.values["anchor.count"] == 4
    assert len(solution.model.foundation.anchors) == 8 * 4 + 12


def test_the_final_limit_switch_trips_between_the_landing_and_the_end_stops():
    model = solved({}).model

    def gap(name, lift):
        boxes = {
            part.path: part.item.bounds.placed(part.at) for part in model.posed(lift=lift).parts()
        }
        switch, striker = boxes[f"limit-switch-{name}"], boxes[f"platform/frame/striker-{name}"]
        assert all(
            switch.low[n] < striker.high[n] and striker.low[n] < switch.high[n] for n in (0, 1)
        )
        return switch.low[2] - striker.high[2]

    assert gap("final", 750 + 15) == approx(gap("upper", 750))
