"""A goods platform in a pit, lifted by two ropes in four falls."""

from hoistwright.machines.lifting_platform.duty import SCHEMA
from hoistwright.machines.lifting_platform.solve import LiftingPlatform
from hoistwright.machines.machine import Machine

MACHINE = Machine(
    summary="A goods platform in a pit, lifted by two ropes in four falls",
    schema=SCHEMA,
    solve=LiftingPlatform.solve,
    main_sizes=(
        "rope.diameter",
        "sheave.diameter",
        "drum.diameter",
        "motor.power",
        "brake.torque",
        "post.section",
        "leg.section",
        "girder.section",
    ),
    headline=(
        "rope.force",
        "hoist.speed",
        "platform.mass",
        "pit.length",
        "pit.width",
        "pit.depth",
        "anchor.tension",
    ),
    studies=(f"{__name__}.beam_study", "hoistwright.machines.shared.drum_study"),
)
