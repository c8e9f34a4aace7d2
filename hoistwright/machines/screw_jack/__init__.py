"""A hand screw jack on a traversing base."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.screw_jack.duty import SCHEMA
from hoistwright.machines.screw_jack.solve import ScrewJack

MACHINE = Machine(
    summary="A hand screw jack on a traversing base",
    schema=SCHEMA,
    solve=ScrewJack.solve,
    main_sizes=("spindle.diameter", "spindle.pitch", "nut.height", "handle.length"),
    headline=(
        "load.force",
        "machine.closed_height",
        "machine.height",
        "machine.efficiency",
        "handle.force",
        "handle.force_askew",
        "cross_handle.force",
        "base.length",
        "floor.pressure",
    ),
)
