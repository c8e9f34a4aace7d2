"""With a published crane's sizes pinned, the product finds what its thesis missed."""

from functools import cache
from pathlib import Path

import pytest

from crane_duties import NAME
from duties import solve_file
from places import EXAMPLES
from references import Reference, as_quantity
from solutions import failed_ids

EXAMPLE = EXAMPLES / "jib-crane-source.toml"
REFERENCE = Reference(Path(__file__).with_name("reference.toml"))


@cache
def sized():
    return solve_file(NAME, EXAMPLE).sizing


def value(id):
    return as_quantity(sized().values[id])


def failures():
    return failed_ids(sized())


def test_the_hoist_is_too_slow():
    assert "hoist.speed" in failures()
    # 6.4 from the thesis's ratio and motor, and 6.7 from its gear unit's rounded 12 rpm
    assert 6.4 < value("hoist.speed").m_as("m/min") < 6.7


def test_the_hook_drops_more_than_twice_what_the_thesis_reports():
    assert "hook.deflection" in failures()
    assert value("hook.deflection") > 2 * REFERENCE.given["hook.allowed_deflection"]


def test_the_drop_is_the_references_for_the_same_load():
    # The reference's 13.2 mm has a 600 kg trolley in it; ours is from the rated load alone.
    # Our deep legs shorten the cantilever, and shear, legs and ring give back about as much.
    rated_share = REFERENCE.ratio("rated_load", to="travel.mass")
    assert REFERENCE.ratio(value("hook.deflection"), to="hook.deflection") == pytest.approx(
        rated_share, rel=0.05
    )


def test_the_columns_tilt_alone_exceeds_the_limit():
    rated_share = REFERENCE.ratio("rated_load", to="travel.mass")
    tilt = value("column.rotation")
    # Our top bearing lies beneath the jib, which takes that much off the 3000 − ⅔ × 1100 that bend.
    shorter = 1 - sized().values["layout.bearing_drop"].shown / 2267
    assert REFERENCE.ratio(tilt, to="column.rotation") == pytest.approx(
        shorter * rated_share, rel=0.005
    )
    assert tilt * REFERENCE.given["reach"] > REFERENCE.given["hook.allowed_deflection"]


def test_more_force_reaches_the_clamps_than_behind_all_dead_turns():
    # 200 mm of rope come off Ø355 in the overtravel: 1.127 rad, which held 1.119 times as much.
    ratio = REFERENCE.ratio(value("clamp.rope_force"), to="clamp.rope_force")
    assert ratio / 1.119 == pytest.approx(1, abs=0.025)


# Our id, the reference's, and how far they may differ
AGREEING = [
    *(
        (id, id, 0.001)
        for id in (
            "gamma.hoist",
            "gamma.dynamic",
            "reeving.ratio",
            "column.area",
            "column.inertia",
            "column.section_modulus",
            "column.wall_slenderness",
            "anchor.spacing",
            "wheel.speed",
        )
    ),
    ("sprocket.speed", "sprocket.speed", 0.005),  # 21 teeth give 170.4 mm, not 170
    ("drum.speed_asked", "drum.speed", 0.001),
    ("clamp.screw_lever", "clamp.lever", 0.001),
    ("hoist.mass", "hoist.mass", 0.005),  # we add the hanging rope
    # Our motor runs at 1465 rpm, not 1445.
    ("hoist.speed", "hoist.speed_from_ratio", 0.015),
    ("gearbox.ratio_needed", "gearbox.required_ratio", 0.015),
    # Our reeving's efficiency is 0.95, not 0.97, since we count each sheave.
    ("drive.efficiency", "hoist.efficiency", 0.025),
    ("rope.force", "rope.force", 0.025),
    ("brake.static_torque", "brake.static_torque", 0.035),
    ("wind.force", "wind.force", 0.045),  # the thesis rounds 3.84 m² up to 4
    # Our trolley is lighter than its 600 kg, and our jib with its drives heavier than its 500 kg.
    ("jib.moment", "jib.moment", 0.05),
    ("slew.radial_force", "slew.radial_force", 0.05),
]


@pytest.mark.parametrize(("ours", "theirs", "tolerance"), AGREEING, ids=[a[0] for a in AGREEING])
def test_a_value_agrees_with_the_reference(ours, theirs, tolerance):
    assert REFERENCE.ratio(value(ours), to=theirs) == pytest.approx(1, abs=tolerance)


@pytest.mark.parametrize(
    "id",
    [
        "rope.strength",
        "drum.fully_wound",
        "motor.steady",
        "motor.starting",
        "brake.holding",
        "wheel.rolling",
        "travel_motor.steady",
        "travel_motor.starting",
        "chain.static",
        "chain.dynamic",
        "chain.wear",
        "column.strength",
        "anchor.strength",
    ],
)
def test_what_the_thesis_rightly_passes_holds(id):
    assert next(check for check in sized().checks if check.id == id).holds
