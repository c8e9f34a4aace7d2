"""A slewing pillar jib crane, with a rope trolley or a bought chain hoist."""

from hoistwright.machines.jib_crane.duty import SCHEMA
from hoistwright.machines.jib_crane.solve import JibCrane
from hoistwright.machines.machine import Machine

MACHINE = Machine(
    summary="A slewing pillar jib crane, with a rope trolley or a bought chain hoist",
    schema=SCHEMA,
    solve=JibCrane.solve,
    main_sizes=(
        "jib.section",
        "column.diameter",
        "column.wall",
        "anchor.thread",
        "anchor.count",
        "rope.diameter",
        "sheave.diameter",
        "drum.diameter",
        "motor.power",
        "brake.torque",
    ),
    headline=(
        "hoist.speed",
        "hook.deflection",
        "slew.hand_force",
        "trolley.mass",
        "hook.highest",
        "hook.inner_approach",
        "machine.height",
        "machine.tail_radius",
        "column.base_moment",
        "anchor.tension",
    ),
    studies=(
        f"{__name__}.beam_study",
        f"{__name__}.solid_study",
        "hoistwright.machines.shared.drum_study",
    ),
)
