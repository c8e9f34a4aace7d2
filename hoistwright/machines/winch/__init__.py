"""An electric rope winch on its base frame."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.winch.duty import SCHEMA
from hoistwright.machines.winch.solve import Winch

MACHINE = Machine(
    summary="An electric rope winch on its base frame",
    schema=SCHEMA,
    solve=Winch.solve,
    main_sizes=(
        "rope.diameter",
        "sheave.diameter",
        "drum.diameter",
        "motor.power",
        "brake.torque",
        "drum.layers",
    ),
    headline=(
        "rope.force",
        "hoist.speed",
        "hoist.first_layer_speed",
        "drum.length",
        "drum.lead_min",
        "anchor.tension",
    ),
    studies=("hoistwright.machines.shared.drum_study",),
)
