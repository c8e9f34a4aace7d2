"""The loads on the bed's side frame that bears the drive, and on the worm unit's seat."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.checks import sources
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.traction_lift.sizing.case import DESIGN, RANGE, Case, Kind, Torques
from hoistwright.machines.traction_lift.sizing.sheave_loads import RopePull, SheaveLoads
from hoistwright.machines.traction_lift.sizing.use import Use

# A welded post draws this share of an upper beam's moment to itself. Elastic frames give less.
FIXITY = given("bed.corner_share", 0.25)


class Bending(NamedTuple):
    """A design moment, and how it ranges in a lift."""

    moment: Value
    fatigue: FatigueLoad


class GearSeat(NamedTuple):
    """The output's `moment` on the worm unit's feet, and the worm's as a force on each side.

    `equivalent` is the moment that alone would pull as hard on the worst screw as both do.
    """

    moment: Value
    worm_couple: Value
    equivalent: Value


class BedLoads(NamedTuple):
    """All but `service` are design values. `joint` is the worst of any post or lower beam."""

    service: Value
    bearing: Value
    vertical: Value
    horizontal: Value
    beam: Bending
    joint: Bending
    seat: GearSeat
    seat_fatigue: FatigueLoad


def bed_loads(
    calc: Calc,
    case: Case,
    use: Use,
    pull: RopePull,
    sheave: SheaveLoads,
    deflector: SheaveLoads,
    worm: Torques,
) -> BedLoads:
    """The whole machine's weight and the sheave's load count as at mid-span."""
    assert sheave.torques
    (R, R_d), H, (T, T_d) = sheave.bearing, sheave.bearing_horizontal, sheave.torques
    L, e = case.layout.bed_span, case.layout.sheave_rise.called("e")
    m = calc.take("machine_room.mass", case.masses.room_kg, "kg")
    G = calc.let("bed.weight", m * GRAVITY, "G_m", "Weight of the bed and all that stands on it")
    F = calc.let("bed.service_load", R + G, "F", "Vertical service load on the bed's side frame")
    F_d = calc.let(
        "bed.load",
        R_d + calc.factors["gamma.load"] * G,
        "F_d",
        "Vertical design load on the bed's side frame",
    )

    beam = "the bed's upper beam"
    M_F = calc.let(
        "bed.bending", F_d * L / 4 + H * e, "M_F", f"Design moment of the forces on {beam}"
    )
    M = calc.let(
        "bed.moment", M_F + T_d, "M_b", f"Design moment in {beam}, with the sheave's torque"
    )
    # The ropes' load ranges by the passengers and the car's own weight, and the torque reverses.
    r_s = calc.let(
        "bed.load_range_share",
        pull.range / sheave.radial.design,
        "r",
        "Range of the load on the sheave, over its design value",
    )
    r = max(r_s, pull.range_share)
    dT = calc.let("bed.torque_range", 2 * T, "ΔT", "Range of the sheave's torque as it reverses")
    dM_F = calc.let("bed.bending_range", r * M_F, "ΔM_F", f"Range of the forces' moment on {beam}")
    dM = calc.let("bed.moment_range", dM_F + dT, "ΔM_b", f"Range of the moment in {beam}")
    r_b = calc.let(
        "bed_beam.range_share", dM / M, "r", f"Range of the moment in {beam}, over its design value"
    )
    joint = _joint(calc, case, H, M, dM, deflector.bearing.design, FatigueLoad(r, use.lifts))

    # The brake sits on the worm unit, so the worm's torque is the brake's too.
    seat = _gear_seat(calc, case, T_d, H, worm.design, DESIGN)
    r_seat = _seat_range_share(calc, case, seat, pull, H, dT, worm)
    upper = Bending(M, FatigueLoad(r_b, use.lifts))
    return BedLoads(F, R_d, F_d, H, upper, joint, seat, FatigueLoad(r_seat, use.lifts))


def _joint(
    calc: Calc, case: Case, H: Value, M_b: Value, dM_b: Value, R_d: Value, forces: FatigueLoad
) -> Bending:
    """A corner takes the sway from `H`, and some of the upper beam's moment `M_b`.

    The deflector's bearing puts `R_d` on a lower beam, and the `forces` range alike.
    """
    layout, r, corner = case.layout, forces.share, "a corner of the bed"
    lever = greatest(layout.bed_storey.called("h_s") / 2, layout.gear_height.called("h_g"))
    M_s = calc.let(
        "bed.sway_moment", H * lever, "M_s", "Design sway moment in a post or pedestal of the bed"
    )
    M_f = calc.let(
        "bed.fixity_moment",
        FIXITY * M_b,
        "M_f",
        f"Design moment that {corner} draws from the upper beam",
        source=sources.OWN,
    )
    M_c = calc.let("bed.corner_moment", M_s + M_f, "M_c", f"Design moment at {corner}")
    dM_s = calc.let("bed.sway_range", r * M_s, "ΔM_s", "Range of the bed's sway moment")
    dM_f = calc.let(
        "bed.fixity_range",
        FIXITY * dM_b,
        "ΔM_f",
        f"Range of the moment that {corner} draws from the upper beam",
        source=sources.OWN,
    )
    dM_c = calc.let("bed.corner_range", dM_s + dM_f, "ΔM_c", f"Range of the moment at {corner}")
    r_c = calc.let(
        "bed.corner_range_share",
        dM_c / M_c,
        "r",
        f"Range of the moment at {corner}, over its design value",
    )
    M_l = calc.let(
        "deflector_beam.moment",
        R_d * layout.bed_span / 4,
        "M_l",
        "Design moment in a beam beneath the deflector",
    )
    M = calc.let(
        "bed.joint_moment",
        greatest(M_c, M_l),
        "M_j",
        "Greatest design moment in a post, pedestal or lower beam",
    )
    return Bending(M, forces._replace(share=max(r, r_c)))


def _gear_seat(calc: Calc, case: Case, T: Value, H: Value, T_worm: Value, kind: Kind) -> GearSeat:
    """The weight on the worm unit holds it down, and is left out."""
    id, (_, words, delta), layout = f"gear_pad{kind.id}", kind, case.layout
    h, s, b = layout.gear_height, layout.gear_foot.called("s"), layout.gear_track.called("b")
    M = calc.let(
        f"{id}.moment",
        T + H * h,
        f"{delta}M_g",
        f"{words} moment of the output on the worm unit's feet",
    )
    F = calc.let(
        f"{id}.worm_couple",
        T_worm / b,
        f"{delta}F_w",
        f"{words} pull of the worm's torque on one side of its unit",
    )
    M_e = calc.let(
        f"{id}.whole_moment",
        M + F * s,
        f"{delta}M_e",
        f"{words} moment that pulls on the worm unit's worst screw as both torques do",
    )
    return GearSeat(M, F, M_e)


def _seat_range_share(
    calc: Calc, case: Case, seat: GearSeat, pull: RopePull, H: Value, dT: Value, worm: Torques
) -> Value:
    """The greatest share counts for all of the seat's loads. `dT` is the output torque's range."""
    dH = calc.let(
        "gear_pad.range.level_force",
        pull.range_share * H,
        "ΔH",
        "Range of the horizontal force on the worm unit",
    )
    dT_w = calc.let(
        "gear_pad.range.worm_torque",
        2 * worm.service,
        "ΔT_w",
        "Range of the worm's torque as it reverses",
    )
    ranges = _gear_seat(calc, case, dT, dH, dT_w, RANGE)
    return max(
        pull.range_share,
        calc.let(
            "gear_pad.range_share",
            ranges.moment / seat.moment,
            "r",
            "Range of the output's moment on the worm unit's feet, over its design value",
        ),
        calc.let(
            "gear_pad.whole_range_share",
            ranges.equivalent / seat.equivalent,
            "r",
            "Range of the pull on the worm unit's worst screw, over its design value",
        ),
    )
