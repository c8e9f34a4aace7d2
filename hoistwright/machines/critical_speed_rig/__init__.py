"""A laboratory bench that runs a shaft with one disc through its first critical speed."""

from hoistwright.machines.critical_speed_rig.duty import MAX_DISCS, SCHEMA
from hoistwright.machines.critical_speed_rig.solve import CriticalSpeedRig
from hoistwright.machines.machine import Machine

MACHINE = Machine(
    summary="A laboratory bench that runs a shaft with a disc through its critical speed",
    schema=SCHEMA,
    solve=CriticalSpeedRig.solve,
    main_sizes=("shaft.diameter", "shaft.bore", "motor.power"),
    headline=(
        *(f"rotor.critical_speed_{n}" for n in range(1, MAX_DISCS + 1)),
        "rotor.required_speed",
        "shaft.sag",
        "rotor.amplitude",
        "shaft.whirl_stress",
        "bearing.load",
        "motor.torque",
        "rotor.energy",
    ),
    studies=(f"{__name__}.beam_study",),
)
