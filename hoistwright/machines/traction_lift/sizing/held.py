"""The car or the counterweight is held fast as it rises, and the drive pulls until the ropes slip.

No motor or brake, however strong, can put more than this on the sheave's side of the worm.
"""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.checks import sources, statics, traction
from hoistwright.machines.shared.hoist_drive import rope_torque
from hoistwright.machines.traction_lift.parts import SOCKET_SHARE
from hoistwright.machines.traction_lift.sizing.case import weight_of


def load_held(calc: Calc) -> None:
    """The other side hangs at its heaviest, and the ropes have their highest friction."""
    value, k, gamma = calc.value, calc.value("stalled.grip"), calc.factors["load.accident_factor"]
    for id, other in (("held_car", "weight_low"), ("held_weight", "full_low")):
        slack = weight_of(calc, f"{id}.slack_force", value(f"{other}.mass"))
        tight = calc.let(f"{id}.tight_force", statics.scaled_force, k=k, F=slack)
        calc.let(f"{id}.design_force", statics.scaled_force, k=gamma, F=tight)
        F = calc.let(f"{id}.rim_force", traction.slipping_force, F=tight, k=k)
        calc.let(f"{id}.torque", rope_torque, F=F, D=value("sheave.diameter"))
    T_1, T_2 = value("held_car.torque"), value("held_weight.torque")
    peak = calc.let("sheave.peak_torque", statics.greater_moment, M_1=T_1, M_2=T_2)
    calc.let("sheave.held_torque", statics.scaled_moment, k=gamma, M=peak)
    F_1, F_2 = value("held_car.design_force"), value("held_weight.design_force")
    pull = calc.let("held.design_force", statics.greater_force, F_1=F_1, F_2=F_2)

    each = calc.let("held.rope_force", statics.shared_force, F=pull, n=value("rope.count"))
    tightest = calc.let(
        "held.tightest_force", statics.scaled_force, k=calc.factors["rope.imbalance"], F=each
    )
    share = calc.take("rope_socket.share", SOCKET_SHARE)
    socket = calc.let(
        "rope_socket.strength", statics.scaled_force, k=share, F=value("rope.breaking_force")
    )
    calc.about(
        "wire-rope", "/car/hitch", "/counterweight/hitch", remedy="Pin a higher rope.count."
    ).check("rope.held", demand=tightest, capacity=socket, source=sources.OWN)
