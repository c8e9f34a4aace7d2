"""The keys of a sheave's design file."""

from __future__ import annotations

from hoistwright.inputs.schema import Key, Schema
from hoistwright.machines.shared.keys import (
    ACCIDENT_SAFETY,
    COMMON_FACTORS,
    HOIST_FACTORS,
    HOIST_PINS,
    LOAD_FACTORS,
    factor,
    size,
)
from hoistwright.machines.shared.use import mechanism_group
from hoistwright.machines.shared.usual_drive import STOP_FACTOR, falls_key

DUTY = (
    Key(
        name="rope_force",
        meaning="Greatest static force in the rope",
        unit="kN",
        default=20,
        usual=(1, 50),
        limits=(0.1, 300),
    ),
    Key(
        name="rope_speed",
        meaning="Of the rope over the sheave",
        unit="m/min",
        default=20,
        usual=(2, 60),
        limits=(0.1, 300),
    ),
    Key(
        name="wrap_angle",
        meaning="By which the sheave turns the rope",
        unit="deg",
        default=180,
        usual=(10, 180),
        limits=(1, 270),
    ),
    mechanism_group("2m"),
    Key(
        name="bends",
        meaning="Of the worst piece of rope in a stroke: 1 for a drum, 2 for each sheave, and 4 "
        "for one that bends it the other way",
        unit="",
        default=7,
        limits=(1, 50),
        whole=True,
    ),
    falls_key("bends"),
)

FIXED = (
    *(key for key in HOIST_PINS if key.name.startswith(("rope.", "sheave"))),
    size("sheave.hub_width", "Width over the hub", 10, 395),
    size("cheek.gap", "Between your two cheeks", 15, 600),
    size("cheek.thickness", "Each of your cheeks", 3, 100),
)

FACTORS = (
    factor("load.hoisting_factor", "Dynamic factor of ordinary starts and stops", 1.15, (1.1, 2.5)),
    factor("load.partial_factor", "Partial factor on top of it", 1.5, (1.5, 4)),
    *(key for key in LOAD_FACTORS if key.name == "load.accident_factor"),
    STOP_FACTOR,
    ACCIDENT_SAFETY,
    *(key for key in COMMON_FACTORS if key.name.startswith(("load.", "axle.", "bearing."))),
    *(key for key in HOIST_FACTORS if key.name == "sheave.side_share"),
)

SCHEMA = Schema(machine="sheave", prefix="RS", duty=DUTY, fixed=FIXED, factors=FACTORS)
