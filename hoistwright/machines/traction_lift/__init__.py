"""A geared traction lift with its machine above the shaft."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.traction_lift.duty import SCHEMA
from hoistwright.machines.traction_lift.solve import TractionLift

MACHINE = Machine(
    summary="A geared traction lift: machine, ropes, car sling, counterweight and guide rails",
    schema=SCHEMA,
    solve=TractionLift.solve,
    main_sizes=(
        "rope.diameter",
        "rope.count",
        "sheave.diameter",
        "counterweight.mass",
        "motor.power",
        "car_rail.designation",
    ),
    headline=(
        "drive.lift_speed",
        "sheave.wrap",
        "rope.safety",
        "start.acceleration",
        "emergency.distance",
        "sling.mass",
        "shaft.width",
        "shaft.depth",
        "shaft.pit",
        "shaft.headroom",
    ),
)
