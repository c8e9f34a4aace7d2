"""The car or the counterweight is held fast as it rises, and the drive pulls until the ropes slip.

No motor or brake, however strong, can put more than this on the sheave's side of the worm.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, greatest
from hoistwright.checks import sources
from hoistwright.checks.traction import slipping_force
from hoistwright.machines.traction_lift.parts import SOCKET_SHARE
from hoistwright.machines.traction_lift.sizing.grip import Traction
from hoistwright.machines.traction_lift.sizing.ropes import Ropes


class HeldFrame(NamedTuple):
    """The falls' forces while one frame is held. `design` is `tight` with its partial factor."""

    tight: Value
    slack: Value
    design: Value
    rim: Value
    torque: Value


class Held(NamedTuple):
    """The last three are for whichever frame is worse to hold."""

    car: HeldFrame
    counterweight: HeldFrame
    rim_force: Value
    design_pull: Value
    design_torque: Value


def held_loads(calc: Calc, ropes: Ropes, traction: Traction) -> Held:
    """The other side hangs at its heaviest, and the ropes have their highest friction."""
    k, D = traction.slip_ratio, ropes.sheave_diameter
    gamma = calc.factors["load.accident_factor"].called("γ_a")

    def hold(id: str, frame: str, other_side: Value) -> HeldFrame:
        when = f"with the {frame} held"
        F_2 = calc.let(
            f"{id}.slack_force", other_side * GRAVITY, "F_2", f"Force in the slack fall, {when}"
        )
        F_1 = calc.let(f"{id}.tight_force", k * F_2, "F_h", f"Pull at which the ropes slip, {when}")
        F_d = calc.let(f"{id}.design_force", gamma * F_1, "F_hd", f"Design pull, {when}")
        F_u = calc.let(f"{id}.rim_force", slipping_force, F=F_1, k=k)
        T = calc.let(f"{id}.torque", F_u * D / 2, "T", f"Torque on the sheave, {when}")
        return HeldFrame(F_1, F_2, F_d, F_u, T)

    car = hold("held_car", "car", traction.sides.weight_low)
    weight = hold("held_weight", "counterweight", traction.sides.full_low)
    when = "with either frame held"
    F_u = calc.let(
        "held.rim_force", greatest(car.rim, weight.rim), "F_u", f"Force at the sheave's rim, {when}"
    )
    T = calc.let(
        "sheave.peak_torque",
        greatest(car.torque, weight.torque),
        "T_h",
        f"Torque on the sheave, {when}",
    )
    T_d = calc.let("sheave.held_torque", gamma * T, "T_hd", f"Design torque on the sheave, {when}")
    F_d = calc.let(
        "held.design_force", greatest(car.design, weight.design), "F_d", f"Design pull, {when}"
    )
    _check_sockets(calc, ropes, F_d)
    return Held(car, weight, F_u, F_d, T_d)


def _check_sockets(calc: Calc, ropes: Ropes, F_d: Value) -> None:
    k, share = calc.factors["rope.imbalance"], calc.take("rope_socket.share", SOCKET_SHARE)
    F = calc.let(
        "held.rope_force",
        F_d / ropes.number,
        "F_r",
        "Mean design force in one rope of a held frame",
    )
    F_t = calc.let(
        "held.tightest_force", k * F, "F_t", "Design force in the tightest rope of a held frame"
    )
    F_R = calc.let(
        "rope_socket.strength",
        share * ropes.breaking_force,
        "F_R",
        "Force that a rope bears in its socket",
        source=sources.OWN,
    )
    calc.about(
        "wire-rope", "/car/hitch", "/counterweight/hitch", remedy="Pin a higher rope.count."
    ).check("rope.held", demand=F_t, capacity=F_R, source=sources.OWN)
