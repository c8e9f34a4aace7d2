"""The keys of a winch's design file."""

from __future__ import annotations

from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.shared.keys import (
    ACCIDENT_SAFETY,
    HOIST_PINS,
    named,
    size,
    throats,
)
from hoistwright.machines.shared.use import use_keys
from hoistwright.machines.shared.winding_scope import WINDING_DUTY, WINDING_FACTORS, WINDING_PINS

DUTY = (
    Key(
        name="rated_load",
        meaning="Greatest load on the hook, as a mass or a force",
        unit="kg",
        default=1000,
        usual=(250, 5000),
        limits=(50, 25_000),
        load=True,
    ),
    Key(
        name="lift_height",
        meaning="Stroke of the hook",
        unit="mm",
        default=6000,
        usual=(2000, 30_000),
        limits=(500, 200_000),
    ),
    Key(
        name="lift_speed",
        meaning="Speed of the hook, with the rope on the top layer",
        unit="m/min",
        default=8,
        usual=(2, 16),
        limits=(0.5, 60),
    ),
    Key(
        name="falls",
        meaning="Falls of rope that the load hangs on",
        unit="",
        default=2,
        limits=(1, 8),
        whole=True,
    ),
    *use_keys("2m", usual_m=3),
    Key(
        name="lead_sheaves",
        meaning="Fixed sheaves between the drum and the first fall",
        unit="",
        default=1,
        limits=(0, 6),
        whole=True,
    ),
    Key(
        name="hook_mass",
        meaning="Hook block, and all else that is lifted with the load",
        unit="kg",
        default=Derived(
            "3 % of rated_load", lambda duty: round(0.03 * float(duty["rated_load"])), built_in=True
        ),
        limits=(0, 5000),
    ),
    *WINDING_DUTY,
)

_WELDS = {
    "gear_seat_weld": "gear seat to its webs",
    "bearing_seat_weld": "bearing seat to its web",
    "web_weld": "webs to soles",
    "tie_weld": "ties to webs",
}

SCHEMA = Schema(
    machine="winch",
    prefix="WI",
    duty=DUTY,
    fixed=(
        *(k for k in HOIST_PINS if not k.name.startswith(("sheave_bearing.", "sheave.web"))),
        *WINDING_PINS,
        size("gear_seat.thickness", "Plate beneath the gear motor", 8, 100),
        size("bearing_seat.thickness", "Plate beneath the pillow block", 8, 100),
        size("web.thickness", "Vertical plates of the frame", 5, 100),
        size("sole.thickness", "Plates that the frame stands on", 8, 100),
        named("anchor.thread", "Anchors, such as M16"),
        named("tie.section", "Square hollow section between the pedestals"),
        *throats(_WELDS),
    ),
    factors=(
        *(key for key in WINDING_FACTORS if key.name != "sheave.side_share"),
        ACCIDENT_SAFETY,
    ),
)
