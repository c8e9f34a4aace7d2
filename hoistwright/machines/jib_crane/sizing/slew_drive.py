"""The slewing drive: gear motor, pinion and gear ring, and the tail plate that it stands on."""

from __future__ import annotations

from math import cos, radians
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Inertia, Length, Moment, Ratio
from hoistwright.checks import (
    bolt,
    column,
    crane_loads,
    drive,
    gear,
    plate,
    reeving,
    sources,
    statics,
    weld,
)
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.side_drive import (
    Driven,
    Driving,
    size_side_drive,
)
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_ultimate,
    strengths,
)
from hoistwright.machines.jib_crane.levers import RopeLevers
from hoistwright.machines.jib_crane.parts import (
    RING_SCREWS,
    SHAFT_STEEL,
    SideDrive,
    SlewDrive,
)
from hoistwright.machines.jib_crane.sizing.case import Case, both
from hoistwright.machines.jib_crane.sizing.rollers import Resistance
from hoistwright.machines.jib_crane.sizing.side_gear import Mounting, size_side_gear
from hoistwright.machines.jib_crane.sizing.stops import Approach
from hoistwright.model.joint import Seam


class SlewMotor(NamedTuple):
    """What is known of the drive before the stops are, and how it runs the jib into them."""

    load: Driven
    driving: Driving
    approach: Approach


def size_slew_motor(
    calc: Calc, case: Case, at: RopeLevers[Value], resisting: Resistance
) -> SlewMotor:
    catalog, factor = case.catalog, calc.factors
    i = calc.let(
        "slew_gear.ratio", statics.length_ratio, l_1=at.gear_diameter, l_2=at.pinion_diameter
    )
    J = calc.let(
        "slew.inertia",
        crane_loads.slewing_inertia,
        J_0=resisting.inertia,
        m=case.design.quantity("rated_load"),
        r=case.reach,
    )
    n = case.design.quantity("slew_speed")
    load = Driven(
        speed=calc.let(
            "pinion.speed",
            reeving.follower_speed,
            n=n,
            D_1=at.gear_diameter,
            D_2=at.pinion_diameter,
        ),
        steady=calc.let("pinion.steady_torque", statics.shared_moment, M=resisting.steady, n=i),
        held=calc.let("pinion.held_torque", statics.shared_moment, M=resisting.held, n=i),
        inertia=calc.let("pinion.inertia", statics.geared_inertia, J=J, i=i),
        rigid=calc.let("pinion.empty_inertia", statics.geared_inertia, J=resisting.inertia, i=i),
        time=factor["slew.start_time"],
    )
    calc = calc.about("slewing-gear-motor", remedy="Change slew_speed.")
    driving = size_side_drive(calc, catalog, "slew", load)
    approach = Approach(
        inertia=calc.let(
            "stop.inertia",
            inertia_about_column,
            J_e=resisting.inertia,
            J=calc.value("slew.inertia_at_shaft"),
            J_0=load.inertia,
            i=i,
        ),
        speed=calc.let("slew.speed", drive.output_speed, n=driving.speed, i_g=i),
        usual=NO_MOMENT,  # the limit switch cuts the motor off
        accidental=calc.let("slew.stall_on_column", statics.scaled_moment, k=i, M=driving.stall),
        least=calc.let(
            "slew.blown_torque", statics.scaled_moment, k=factor["gamma.wind"], M=resisting.held
        ),
    )
    return SlewMotor(load, driving, approach)


@rule("T", source=sources.STATICS)
def jolted_torque(
    *, T: Moment, F: Force, F_0: Force, r: Length, J_r: Inertia, i: Ratio, J: Inertia
) -> Moment:
    """Torque of a stalled motor T and of its rotor J_r, while a stop's F exceeds the driving F_0

    The stop slows the whole inertia J about the column, and the rotor turns i times as fast.
    """
    return T + J_r * i * (F - F_0) * r / J


def size_slew_drive(
    calc: Calc,
    case: Case,
    at: RopeLevers[Value],
    resisting: Resistance,
    motor: SlewMotor,
    *,
    stops: bool,
) -> tuple[SlewDrive, Value, Value]:
    """Return it with its peak torque about the column, and the pinion's force at that peak."""
    catalog, factor, (load, driving, approach) = case.catalog, calc.factors, motor
    calc, i = (
        calc.about("slewing-gear-motor", remedy="Change slew_speed."),
        calc.value("slew_gear.ratio"),
    )
    if stops:
        jolt = calc.let(
            "slew.jolt_torque",
            jolted_torque,
            T=driving.stall,
            F=calc.value("slew_buffer.crushing_force"),
            F_0=calc.value("stop.driving_force"),
            r=case.at.stop_radius,
            J_r=driving.rotor,
            i=i,
            J=approach.inertia,
        )
        peak = calc.let("slew.worst_torque", statics.greater_moment, M_1=driving.peak, M_2=jolt)
        driving = driving._replace(peak=peak)
    T = calc.let("slew.peak_torque_on_column", statics.scaled_moment, k=i, M=driving.peak)
    radius = mm("slew_gear.radius", at.gear_diameter.shown / 2)
    tooth = both(
        calc, "slew_gear.force", statics.couple_force, Forces(resisting.steady, T), "M", a=radius
    )
    K, E = factor["slew_gear.load_factor"], strengths(catalog, SHAFT_STEEL, 100).E

    def verify(calc: Calc, m: Value) -> None:
        check_room(
            calc,
            "pinion.room",
            needed_mm=at.pinion_hub.shown,
            available_mm=(gear.PINION_TEETH - 3) * m.shown,
        )
        b, d_1 = (
            calc.take("slew_gear.width", gear.FACE_MODULES * m.shown, "mm"),
            calc.take("pinion.diameter", gear.PINION_TEETH * m.shown, "mm"),
        )
        sigma = calc.let("slew_gear.root_stress", gear.root_stress, K=K, F=tooth.design, b=b, m=m)
        calc.check(
            "slew_gear.root",
            demand=sigma,
            capacity=factor["slew_gear.root_stress_allowed"],
            source=sources.HANDBOOK,
        )
        p = calc.let(
            "slew_gear.pressure",
            gear.flank_pressure,
            K=K,
            F=tooth.service,
            b=b,
            d_1=d_1,
            d_2=at.gear_diameter,
            E=E,
        )
        calc.check(
            "slew_gear.flank",
            demand=p,
            capacity=factor["slew_gear.pressure_allowed"],
            source=sources.HANDBOOK,
        )

    module = calc.about("pinion", "gear-ring").select_size(
        "slew_gear.module", gear.MODULES_MM, "mm", verify
    )
    normal = both(
        calc,
        "pinion.force",
        statics.scaled_force,
        tooth,
        k=given("1/cos 20°", 1 / cos(radians(20))),
    )
    mounting = Mounting(at.slew_foot, at.slew_width, at.slew_height, at.pinion_overhang)
    side = size_side_gear(calc, case, "slew", load, driving, normal, mounting)
    shear = calc.let(
        "ring_screw.shear",
        column.circle_bolt_shear,
        V=normal.design,
        T=T,
        n=number(RING_SCREWS),
        D=at.gear_circle,
    )
    screw = bolt.size_bolt(
        calc.about("gear-ring").also("/ring-screw-*"),
        "ring_screw",
        catalog.threads(8, 24),
        case.grade,
        tension=NO_FORCE,
        shear=shear,
    )
    plate_mm, seam = _size_tail_plate(calc.about("tail-plate"), case, at, side, normal)
    sized = SlewDrive(
        gear=side, module_mm=module.shown, ring_screw=screw, plate_mm=plate_mm, weld=seam
    )
    return sized, T, normal.design


def _size_tail_plate(
    calc: Calc, case: Case, at: RopeLevers[Value], side: SideDrive, pinion: Forces
) -> tuple[float, Seam]:
    """The pinion works below the jib, so the welds round the lower flanges carry most."""
    # The pinion pushes one way with the load, and the other on the way back.
    share = case.repeats(calc, "tail_plate", pinion).share
    repeats = FatigueLoad(
        calc.let(
            "tail_plate.range_share", crane_loads.joint_factor, gamma_1=share, gamma_2=number(2)
        ),
        case.cycles,
    )
    between = mm("tail_plate.span", 2 * case.at.beam_offset.shown)
    on_beam = {
        "pull": calc.let(
            "tail_plate.force", statics.couple_force, M=calc.value("slew_screw.tipping"), a=between
        ),
        "push": calc.let("tail_plate.push", statics.shared_force, F=pinion.design, n=case.beams),
    }
    N, V = (
        calc.let(
            f"tail_weld.{name}",
            statics.overhung_reaction,
            F=F,
            L=at.beam_depth,
            a=at.pinion_overhang,
        )
        for name, F in on_beam.items()
    )

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_seams(
            calc.also("beam"),
            case.catalog,
            "tail_weld",
            count=2,
            length=case.at.beam_width,
            N=N,
            V=V,
            repeats=repeats,
            sides="round",
            walls=(edge(case.at.beam_flange.shown, fillets=2), face(t.shown)),
        )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "tail_plate.thread", needed_mm=side.screw.d_mm + 4, available_mm=t.shown)
        F = calc.value("slew_screw.tension")
        sigma = calc.let("tail_plate.stress", plate.anchor_plate_stress, F=F, t=t)
        check_ultimate(calc, "tail_plate.strength", sigma, case.steel(t))
        check_fatigue(calc, "tail_plate", sigma, repeats, WELDED_MEMBER)

    t = case.plate(calc, "tail_plate", 12, verify)
    return t.shown, size_weld(calc, t)


@rule("J", source=sources.STATICS)
def inertia_about_column(*, J_e: Inertia, J: Inertia, J_0: Inertia, i: Ratio) -> Inertia:
    """Inertia J_e, with what a drive that turns i times as fast adds to J_0"""
    return J_e + (J - J_0) * i**2
