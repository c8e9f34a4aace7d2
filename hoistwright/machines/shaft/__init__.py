"""A stepped shaft on two rolling bearings, with seats and keys for the hubs that load it."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.shaft.duty import SCHEMA
from hoistwright.machines.shaft.solve import SteppedShaft

MACHINE = Machine(
    summary="A stepped shaft on two bearings, with its seats and keys",
    schema=SCHEMA,
    solve=SteppedShaft.solve,
    main_sizes=("shaft.diameter", "bearing.designation"),
    headline=(
        "shaft.overall_length",
        "shaft.max_moment",
        "shaft.deflection",
        "shaft.critical_speed",
        "bearing_1.load",
        "bearing_2.load",
    ),
    studies=(f"{__name__}.beam_study",),
)
