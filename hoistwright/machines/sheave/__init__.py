"""A rope sheave with its bearing and axle, to go between two cheeks of the user's own."""

from hoistwright.machines.machine import Machine
from hoistwright.machines.sheave.duty import SCHEMA
from hoistwright.machines.sheave.solve import Sheave

MACHINE = Machine(
    summary="A rope sheave with its bearing and axle, for your own cheeks",
    schema=SCHEMA,
    solve=Sheave.solve,
    main_sizes=("rope.diameter", "sheave.diameter", "sheave_bearing.designation"),
    headline=("sheave.load", "sheave.outside_diameter", "axle.diameter", "rope.breaking_force"),
)
