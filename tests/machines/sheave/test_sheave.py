"""The sheave as an element of its own."""

import pytest

from collisions import collisions
from exported import diameters, exported
from sheave_duties import CORNERS, seeded_duties, solved

# 1.1 times this is more than a snatch asks, so the design load is 2.2 times the static one.
HARD_STOP = {"factors.load.stop_factor": 2}


def test_the_default_by_hand():
    values = solved({}).sizing.values
    # Group 2m asks 4.5 × 20 kN: 11 mm breaks at 84.4 kN and 12 mm at 100.5. Then 20 × 1.12 × 12 mm.
    assert values["rope.diameter"].shown == 12
    assert values["sheave.diameter_min"].shown == pytest.approx(268.8)
    assert values["sheave.load"] == pytest.approx(2 * 20e3 * 1.15)


def test_the_rope_bears_the_factors_that_were_stated():
    duty = {"rope_force": "5 kN", "mechanism_group": "1Dm", "factors.load.hoisting_factor": 2.5}
    # 2.5 × 1.5 × 5 kN are 18.75 kN. A rope of 5 mm suits the group, but breaks at 17.7 kN.
    thin = solved(duty | {"fixed.rope.diameter": "5 mm"})
    assert [check.id for check in thin.sizing.failures] == ["rope.peak"]
    assert 0.8 * solved(duty).sizing.values["rope.breaking_force"] > 18_750


def test_a_small_wrap_leaves_the_side_pull_of_a_rope_4_degrees_askew():
    duty = {"rope_force": "50 kN", "wrap_angle": "10 deg", **HARD_STOP}
    assert solved(duty).sizing.values["sheave.side_force"] == pytest.approx(7673, abs=1)
    thin = solved(duty | {"fixed.sheave.web_thickness": "6 mm"})
    assert [check.id for check in thin.sizing.failures] == ["sheave.web", "sheave.web_fatigue"]


def test_a_wider_hub_is_turned_from_weaker_plate():
    # EN 10025-2 gives S355 a yield of 335 MPa up to 63 mm, and 295 MPa from 100 to 150 mm.
    narrow, wide = (
        next(check.capacity.shown for check in sizing.checks if check.id == "sheave.web")
        for width in ("58 mm", "120 mm")
        for sizing in [solved({"rope_force": "8 kN", "fixed.sheave.hub_width": width}).sizing]
    )
    assert (narrow, wide) == (335, 295)


def test_a_web_that_only_stays_elastic_tires_under_the_side_pull():
    # 2.3 kN at a radius of 140 mm tilt a hub of Ø180 with 322 Nm, or 569 Nm/m at the worst spot.
    # That bends 8 mm with 53 MPa, and 46 kN press with 32 MPa more: over a third of 235 MPa.
    sizing = solved({"fixed.sheave.web_thickness": "8 mm"}).sizing
    assert [check.id for check in sizing.failures] == ["sheave.web_fatigue"]


def test_the_side_pull_presses_the_axle_harder_on_one_cheek():
    # Half of 88 kN, and 4.4 kN at a radius of 140 mm over a span of 100 mm.
    values = solved(HARD_STOP).sizing.values
    assert values["cheek.worst_force"] == pytest.approx(50_160, abs=1)


def test_only_heavy_and_busy_sheaves_outlast_no_bearing():
    duties = list(seeded_duties(100, seed=1))
    refused = [solution for solution in map(solved, duties) if not solution.sizing.verified]
    assert len(refused) <= 10
    for solution in refused:
        assert all(check.id.startswith("sheave_bearing.") for check in solution.sizing.failures)
        assert solution.design.duty["rope_force"].shown >= 25


@pytest.mark.parametrize("corner", CORNERS)
def test_nothing_collides(corner):
    assert collisions(solved(CORNERS[corner]).model.posed(spin=40)) == []


def test_a_replacement_has_the_stated_hub_and_fills_the_stated_cheeks(tmp_path):
    pins = {"sheave.hub_width": "80 mm", "cheek.gap": "100 mm", "cheek.thickness": "25 mm"}
    build = exported("sheave", {f"fixed.{key}": size for key, size in pins.items()}, tmp_path)
    sheave, axle = build.solid("Sheave"), build.solid("Axle")
    assert sheave.BoundingBox().zlen == pytest.approx(80)
    assert max(diameters(sheave)) == pytest.approx(build.value("sheave.outside_diameter"))
    assert build.value("axle.diameter") in diameters(axle)
    assert build.value("layout.span") == 125
    assert 150 < axle.BoundingBox().zlen < 175


def test_the_bearing_lasts_the_hours_that_were_stated():
    # 16 h on 2500 days are 40 000 h at full load, where group 5m stands for 12 500 h. Balls then
    # need (40 000 / 12 500)^(1/3) = 1.474 times the rating.
    duty = {"rope_force": "5 kN", "fixed.sheave_bearing.designation": "3214"}
    stated, grouped = (
        solved(duty | use).sizing.values["sheave_bearing.rating_min"]
        for use in (
            {"hours_per_day": "16 h", "load_spectrum": "very heavy"},
            {"mechanism_group": "5m"},
        )
    )
    assert solved(duty).sizing.values["bearing.life"].shown == 6300  # DIN 15020-1: 2m, medium
    assert stated / grouped == pytest.approx(1.474, abs=0.001)


def test_a_fast_hook_jerks_harder():
    # 1.2 + 0.68 s/m × 1 m/s on a single fall
    values = solved({"rope_force": "5 kN", "rope_speed": "60 m/min", "bends": 3}).sizing.values
    assert values["rope.service_force"] == pytest.approx(9400)
    assert values["rope.design_force"] >= 1.5 * 9400
