"""From the rope to the anchors, each hoist against statics that are worked out here."""

import re
from math import exp, pi

import numpy as np
import pytest
from pytest import approx

from duties import solve
from solutions import failed_ids, item_of, shown

pytestmark = pytest.mark.slow

# Their default loads. Each hangs on two falls for every driven rope end.
HOISTS = {"lifting-platform": 1300, "jib-crane": 3200, "winch": 1000}
LOSSY = {
    "factors.gearbox.efficiency": "0.7",
    "factors.sheave.efficiency": "0.9",
    "factors.drum.efficiency": "0.9",
}


@pytest.mark.parametrize(("machine", "load_kg"), HOISTS.items())
def test_low_efficiencies_leave_a_brake_that_holds_with_no_friction(machine, load_kg):
    values = shown(solve(machine, LOSSY))
    at_drums = 9.81 * load_kg / 2 * values["drum.diameter"] / 2000
    assert values["brake.torque"] > 2 * at_drums / values["gearbox.ratio"]


@pytest.mark.parametrize("machine", HOISTS)
def test_the_clamps_hold_with_the_load_at_the_lower_end_stop(machine):
    values = shown(solve(machine, {"fixed.drum.dead_turns": 3}))
    paid_out_mm = 2 * {"lifting-platform": 50, "jib-crane": 100, "winch": 133.33}[machine]
    wrap = 18.85 - paid_out_mm / (values["drum.diameter"] / 2)
    at_clamps = values["rope.design_force"] / exp(0.1 * wrap)
    # The rope rubs on drum and clamp, each with a friction of 0.1.
    assert 0.2 * values["clamp.force"] == approx(at_clamps, rel=1e-3)


JERKED = {
    "rated_load": "1 t",
    "mechanism_group": "1Dm",
    "factors.gamma.load": "2",
    "factors.gamma.hoist_base": "2",
}
JERKED_FALL_N = 2 * 2 * 1.1 * 9810 / 2  # with the factor of travel


def test_a_cranes_rope_and_its_end_bear_the_factors_that_were_stated():
    solution = solve("jib-crane", JERKED)
    assert solution.sizing.verified
    assert 0.8 * solution.sizing.values["rope.breaking_force"] > JERKED_FALL_N
    ordered = re.search(
        r"for (\d+) kN that bears twice", item_of(solution, "wedge-socket").specification
    )
    assert 2000 * int(ordered[1]) > JERKED_FALL_N


def test_a_rope_that_suits_only_the_static_force_fails_under_them():
    assert "rope.peak" in failed_ids(
        solve("jib-crane", JERKED | {"fixed.rope.diameter": "5 mm"}).sizing
    )


@pytest.mark.parametrize("machine", HOISTS)
@pytest.mark.parametrize("clamped", [True, False], ids=["stiff gear unit", "yielding gear unit"])
def test_the_journal_bears_what_an_elastic_drum_on_its_shaft_gives_it(machine, clamped):
    values = shown(solve(machine, {}))
    overhang = values["layout.shaft_overhang"]
    x = np.linspace(0, overhang + values["layout.drum_span"], 2001)
    barrel = (
        values["drum.tube_diameter"] ** 4
        - (values["drum.tube_diameter"] - 2 * values["drum.tube_wall"]) ** 4
    )
    inertia = pi / 64 * np.where(x < overhang, values["drive_shaft.diameter"] ** 4, barrel)
    # By the force method: the moments of a unit rope force, and of a unit reaction at the journal.
    rope, journal = np.maximum(x[-1] - values["layout.rope_to_journal"] - x, 0), x[-1] - x
    share = rope[0] / journal[0]
    if clamped:
        share = np.sum(rope * journal / inertia) / np.sum(journal**2 / inertia)
    pull = values.get("drum.load", values["rope.service_force"])
    from_rope = values["journal.load"] - values["journal.forced_load"]
    assert 0.9 * from_rope < share * pull < 1.0001 * from_rope


def test_a_platforms_sheave_bearing_takes_the_side_pull_at_the_rim():
    pins = {"fixed.sheave_bearing.designation": "3208", "fixed.sheave.diameter": "160 mm"}
    sizing = solve("lifting-platform", pins).sizing
    # A 3208 is 40 × 80 × 30.2, so at 25° its rows meet the axis 43.1 mm apart. Of each 1000 N,
    # 50 N at 80 mm put 92.8 N more on one row; both count so, and the thrust adds 39 N.
    on_sheave = 2 * sizing.values["rope.design_force"]
    assert sizing.values["sheave_bearing.design_load"] / on_sheave == approx(1.2246, abs=5e-4)
    assert failed_ids(sizing) == {"sheave_bearing.static"}


@pytest.mark.parametrize(
    ("machine", "id"),
    [
        *((machine, "anchor") for machine in HOISTS),
        ("traction-lift", "bed_anchor"),
        ("traction-lift", "bracket_anchor"),
    ],
)
def test_an_anchor_is_rated_as_a_rod_on_grout(machine, id):
    values = shown(solve(machine, {f"fixed.{id}.thread": "M24"}))
    # M24 in class 8.8 bears 203 kN of tension, or 56 kN of shear through grout.
    pulled, sheared = values[f"{id}.tension"] / 203e3, values[f"{id}.shear"] / 56e3
    assert values[f"{id}.usage"] == approx(max(pulled, sheared + pulled / 1.4), rel=0.005)
