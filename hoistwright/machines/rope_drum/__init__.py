"""A grooved rope drum, keyed to a shaft between two bearings."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.rope_drum.duty import SCHEMA
from hoistwright.machines.rope_drum.solve import RopeDrum

MACHINE = Machine(
    summary="A grooved rope drum, keyed to a shaft between two bearings",
    schema=SCHEMA,
    solve=RopeDrum.solve,
    main_sizes=("rope.diameter", "drum.diameter", "drum.wall", "drum.layers", "shaft.diameter"),
    headline=(
        "drum.length",
        "drum.top_diameter",
        "drum.lead_min",
        "drum.torque",
        "drum.speed",
        "shaft.bearing_centres",
        "bearing.load",
    ),
    studies=("hoistwright.machines.shared.drum_study",),
)
