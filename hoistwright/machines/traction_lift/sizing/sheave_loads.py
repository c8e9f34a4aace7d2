"""What the ropes put on the traction sheave and on the deflector.

The full car starts from the lowest landing, or either frame is held as it rises.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.checks.axle import Forces
from hoistwright.checks.statics import mm
from hoistwright.checks.traction import deflector_wrap, horizontal_pull, sheave_load, slipping_force
from hoistwright.generators.grooved_sheave import rim_width_mm
from hoistwright.machines.traction_lift.sizing.case import Case, Torques
from hoistwright.machines.traction_lift.sizing.frame_loads import trip_force_range
from hoistwright.machines.traction_lift.sizing.grip import Traction
from hoistwright.machines.traction_lift.sizing.held import Held
from hoistwright.machines.traction_lift.sizing.ropes import Ropes


class RopePull(NamedTuple):
    """The pull in the car's fall, which runs on from the deflector to the traction sheave.

    `factor` makes a design load of what hangs on the ropes. `horizontal` is the design pull's
    part between the sheaves, and `range_share` is `range` over the design pull.
    """

    forces: Forces
    factor: Value
    horizontal: Value
    range: Value
    range_share: Value


class SheaveLoads(NamedTuple):
    """The loads on the traction sheave or the deflector, which lies midway between its bearings.

    `bearing_peak` has no partial factor. `rim_pull` is the design pull in the tighter fall.
    """

    id: str
    diameter: Value
    rim_width: Value
    speed: Value
    radial: Forces
    rim_pull: Value
    bearing: Forces
    bearing_peak: Value
    bearing_horizontal: Value
    torques: Torques | None


class _Falls(NamedTuple):
    tight: Value
    slack: Value


class _Radial(NamedTuple):
    """These are the fields of `SheaveLoads` that follow from the falls."""

    whole: Forces
    bearing: Forces
    peak: Value
    horizontal: Value


def rope_pull(calc: Calc, ropes: Ropes, traction: Traction, held: Held) -> RopePull:
    factor, F = calc.factors, traction.trips.full_start.tight
    gamma = calc.let(
        "rope.design_factor",
        factor["gamma.load"] * factor["rope.impact"],
        "γ_r",
        "Design factor on what hangs from the ropes, with its impact",
    )
    F_d = calc.let(
        "rope.design_pull",
        greatest(gamma * F, held.car.design),
        "F_d",
        "Design pull in the car's fall, as it starts or is held",
    )
    H = calc.let("bed.level_force", horizontal_pull, F=F_d, alpha=traction.wrap)
    G_0 = calc.let(
        "empty_high.weight",
        traction.sides.empty_high * GRAVITY,
        "G_0",
        "Weight of the empty car at the top, with any chains",
    )
    k = factor["running.impact"]
    dF = calc.let("rope.force_range", trip_force_range, k=k, G=ropes.hanging_weight, G_0=G_0)
    r = calc.let(
        "bed.level_range_share",
        dF / F_d,
        "r",
        "Range of the pull in the car's fall, over its design value",
    )
    return RopePull(Forces(F, F_d), gamma, H, dF, r)


def sheave_loads(
    calc: Calc,
    case: Case,
    ropes: Ropes,
    traction: Traction,
    held: Held,
    pull: RopePull,
    speed: Value,
) -> SheaveLoads:
    roping, D = ropes.roping, ropes.sheave_diameter
    width_mm = rim_width_mm(traction.grip.shape(roping.rope.d_mm), roping.count)
    starting = _Falls(pull.forces.service, traction.trips.lowering_counterweight)
    worse = max(_Falls(frame.tight, frame.slack) for frame in (held.car, held.counterweight))
    radial = _radial(calc, "sheave", case.masses.sheave_kg, traction.wrap, pull, starting, worse)
    return SheaveLoads(
        id="sheave",
        diameter=D,
        rim_width=mm("sheave.rim_width", width_mm),
        speed=speed,
        radial=radial.whole,
        rim_pull=max(pull.forces.design, held.design_pull),
        bearing=radial.bearing,
        bearing_peak=radial.peak,
        bearing_horizontal=radial.horizontal,
        torques=_torques(calc, traction, held, D),
    )


def deflector_loads(
    calc: Calc,
    case: Case,
    ropes: Ropes,
    traction: Traction,
    held: Held,
    pull: RopePull,
    sheave: SheaveLoads,
) -> SheaveLoads:
    """Only the car's fall passes over it. Its grooves have the traction sheave's pitch."""
    D_p, F, F_h = ropes.deflector_diameter, pull.forces.service, held.car.tight
    wrap = calc.let("deflector.wrap", deflector_wrap, alpha=traction.wrap)
    speed = calc.let(
        "deflector.speed", sheave.speed * sheave.diameter / D_p, "n_p", "Speed of the deflector"
    )
    radial = _radial(
        calc, "deflector", case.masses.deflector_kg, wrap, pull, _Falls(F, F), _Falls(F_h, F_h)
    )
    return SheaveLoads(
        id="deflector",
        diameter=D_p,
        rim_width=sheave.rim_width,
        speed=speed,
        radial=radial.whole,
        rim_pull=pull.forces.design,
        bearing=radial.bearing,
        bearing_peak=radial.peak,
        bearing_horizontal=radial.horizontal,
        torques=None,
    )


def _radial(
    calc: Calc, id: str, own_kg: float, wrap: Value, pull: RopePull, starting: _Falls, held: _Falls
) -> _Radial:
    """The sheave's own weight counts as if it acted along the ropes' resultant."""
    k, gamma_a = calc.factors["rope.impact"], calc.factors["load.accident_factor"].called("γ_a")
    G = calc.let(
        f"{id}.weight",
        given(f"{id}.mass", own_kg, "kg") * GRAVITY,
        "G",
        f"Weight of the {id} with its shaft",
    )
    R = calc.let(f"{id}.rope_load", sheave_load, F_1=starting.tight, F_2=starting.slack, alpha=wrap)
    F = calc.let(f"{id}.load", R + G, "F", f"Radial load on the {id} as the full car starts")
    R = calc.let(f"{id}.rope_held_load", sheave_load, F_1=held.tight, F_2=held.slack, alpha=wrap)
    F_h = calc.let(f"{id}.held_load", R + G, "F_h", f"Radial load on the {id}, with a frame held")
    F_d = calc.let(
        f"{id}.design_load",
        greatest(pull.factor * F, gamma_a * F_h),
        "F_d",
        f"Design radial load on the {id}",
    )
    F_p = calc.let(
        f"{id}.peak_load",
        greatest(k * F, F_h),
        "F_p",
        f"Peak radial load on the {id}, with no partial factor",
    )

    id, each = f"{id}_bearing", f"on each bearing of the {id}"
    return _Radial(
        Forces(F, F_d),
        Forces(
            calc.let(f"{id}.load", F / 2, "R", f"Service load {each}"),
            calc.let(f"{id}.design_load", F_d / 2, "R_d", f"Design load {each}"),
        ),
        calc.let(f"{id}.peak_load", F_p / 2, "R_p", f"Peak load {each}"),
        calc.let(
            f"{id}.level_force", pull.horizontal / 2, "H_b", f"Horizontal design force {each}"
        ),
    )


def _torques(calc: Calc, traction: Traction, held: Held, D: Value) -> Torques:
    """At the design torque the ropes slip: a sinking side has come to rest, or a rising one."""
    full, empty = traction.trips.full_start, traction.trips.empty_start
    worse = greatest(full.rim.called("F_full"), empty.rim.called("F_empty"))
    F_u = calc.let(
        "sheave.rim_force", worse, "F_u", "Greatest force at the sheave's rim in a start"
    )
    T = calc.let("sheave.torque", F_u * D / 2, "T_s", "Greatest torque on the sheave in a start")
    F_s = calc.let("sheave.slip_force", slipping_force, F=full.tight, k=traction.slip_ratio)
    when = "at which the ropes slip with the counterweight landed"
    T_l = calc.let("sheave.slip_torque", F_s * D / 2, "T_l", f"Torque {when}")
    T_ld = calc.let(
        "sheave.landed_torque", calc.factors["gamma.load"] * T_l, "T_ld", f"Design torque {when}"
    )
    T_d = calc.let(
        "sheave.design_torque",
        greatest(T_ld, held.design_torque),
        "T_d",
        "Design torque on the sheave",
    )
    return Torques(T, T_d)
