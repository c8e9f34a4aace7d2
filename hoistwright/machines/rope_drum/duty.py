"""The keys of a rope drum's design file."""

from __future__ import annotations

from hoistwright.inputs.schema import Key, Schema
from hoistwright.machines.shared.keys import HOIST_PINS, size, throats
from hoistwright.machines.shared.use import Lifting, use_keys
from hoistwright.machines.shared.usual_drive import STOP_FACTOR, falls_key
from hoistwright.machines.shared.winding_scope import WINDING_DUTY, WINDING_FACTORS, WINDING_PINS

ROPE = Lifting(stroke="rope_length", speed="rope_speed")

DUTY = (
    Key(
        name="rope_force",
        meaning="Greatest static force in each rope where it runs on, losses included",
        unit="kN",
        default=10,
        usual=(2, 50),
        limits=(0.5, 120),
    ),
    Key(
        name="rope_length",
        meaning="Length of each rope that is wound on and off, overtravel included",
        unit="m",
        default=12,
        usual=(3, 100),
        limits=(0.5, 500),
    ),
    Key(
        name="rope_ends",
        meaning="Ropes on the drum; two lie in grooves of opposite hand",
        unit="",
        default=1,
        limits=(1, 2),
        whole=True,
    ),
    *use_keys("2m", usual_m=3, lifting=ROPE),
    Key(
        name="rope_speed",
        meaning="Speed of the rope on the top layer",
        unit="m/min",
        default=16,
        usual=(4, 40),
        limits=(0.5, 120),
    ),
    Key(
        name="rope_bends",
        meaning="Bends of the rope in a stroke: 1 for the drum, 2 a sheave, 4 if it bends back",
        unit="",
        default=5,
        limits=(1, 40),
        whole=True,
    ),
    falls_key("rope_bends"),
    *WINDING_DUTY,
    Key(
        name="bearing_centres",
        meaning="Between the shaft's bearings, with the drum midway; else as close as they can be",
        unit="mm",
        limits=(100, 6000),
    ),
)

_PINNED = ("rope.", "drum.", "clamp.", "end_plate.", "hub_boss.", "barrel_weld.")
_FACTORS = ("load.", "steel.", "shaft.", "key.", "drum.", "end_plate.", "bolt.", "clamp.")

SCHEMA = Schema(
    machine="rope-drum",
    prefix="RD",
    duty=DUTY,
    fixed=(
        *(key for key in HOIST_PINS if key.name.startswith(_PINNED)),
        *WINDING_PINS,
        size("shaft.diameter", "Shaft that the drum sits on", 20, 200),
        size("shaft.key_length", "Its key, whose section is that of DIN 6885", 20, 360),
        *throats({"hub_weld": "bosses to end plates"}),
    ),
    factors=(
        *(
            k
            for k in WINDING_FACTORS
            if k.name.startswith(_FACTORS) and k.name != "drum.efficiency"
        ),
        STOP_FACTOR,
    ),
)
