"""The slewing drive: gear motor, pinion and gear ring, and the tail plate that it stands on."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.arithmetic import cos
from hoistwright.calc.units import Force, Inertia, Length, Moment, Ratio
from hoistwright.checks import bolt, column, crane_loads, gear, plate, sources, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.side_drive import Driven, Driving, size_side_drive
from hoistwright.checks.statics import check_room, number
from hoistwright.checks.steel import (
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_ultimate,
    strengths,
)
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import RING_SCREWS, SHAFT_STEEL, SlewDrive
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair
from hoistwright.machines.jib_crane.sizing.rollers import Resistance
from hoistwright.machines.jib_crane.sizing.side_gear import Mounting, SizedSideGear, size_side_gear
from hoistwright.machines.jib_crane.sizing.stops import Approach, SlewBuffer
from hoistwright.model.joint import Seam

PRESSURE_ANGLE = given("slew_gear.pressure_angle", 20, "deg")


class SlewMotor(NamedTuple):
    """This much of the drive is known before the stops are sized."""

    load: Driven
    driving: Driving
    approach: Approach
    ratio: Value  # of the gear ring to its pinion


class SizedSlewDrive(NamedTuple):
    parts: SlewDrive
    torque: Value  # its peak, about the column
    pinion_force: Value  # at that peak


class _TailPlate(NamedTuple):
    thickness_mm: float
    weld: Seam


def size_slew_motor(
    calc: Calc, case: Case, layout: RopeDimensions[Value], resisting: Resistance
) -> SlewMotor:
    catalog, factor = case.catalog, calc.factors
    i = calc.let(
        "slew_gear.ratio",
        layout.gear_diameter / layout.pinion_diameter,
        "i_s",
        "Ratio of the gear ring to its pinion",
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
            n * layout.gear_diameter / layout.pinion_diameter,
            "n_1",
            "Speed of the pinion for the slewing speed asked for",
        ),
        steady=calc.let(
            "pinion.steady_torque",
            resisting.steady / i,
            "T_1r",
            "Torque on the pinion to slew steadily",
        ),
        held=calc.let(
            "pinion.held_torque", resisting.held / i, "T_1h", "Torque on the pinion to hold the jib"
        ),
        inertia=calc.let(
            "pinion.inertia", J / i**2, "J_1", "Inertia of the loaded jib at the pinion"
        ),
        rigid=calc.let(
            "pinion.empty_inertia",
            resisting.inertia / i**2,
            "J_1e",
            "Inertia of the empty jib at the pinion",
        ),
        time=factor["slew.start_time"],
    )
    calc = calc.about("slewing-gear-motor", remedy="Change slew_speed.")
    driving = size_side_drive(calc, catalog, "slew", load)

    approach = Approach(
        inertia=calc.let(
            "stop.inertia",
            resisting.inertia.called("J_e") + driving.rotor * i**2,
            "J_s",
            "Inertia that a stop meets: the empty jib and its drive's rotor",
        ),
        speed=calc.let(
            "slew.speed", driving.speed / i, "n_j", "Slewing speed that the drive gives"
        ),
        wind=resisting.driving,
        usual=NO_MOMENT,  # the limit switch cuts the motor off
        accidental=calc.let(
            "slew.stall_on_column",
            i * driving.stall,
            "T_m",
            "Torque of the stalled slewing motor about the column",
        ),
        least=calc.let(
            "slew.blown_torque",
            factor["gamma.wind"] * resisting.held,
            "T_hd",
            "Design torque of the wind and lean on a held jib",
        ),
    )
    return SlewMotor(load, driving, approach, i)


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
    layout: RopeDimensions[Value],
    resisting: Resistance,
    motor: SlewMotor,
    buffer: SlewBuffer | None,
) -> SizedSlewDrive:
    """Size all that the motor turns, for its peak torque or the jolt of a stop."""
    catalog, (load, driving, approach, i) = case.catalog, motor
    calc = calc.about("slewing-gear-motor", remedy="Change slew_speed.")
    if buffer:
        jolt = calc.let(
            "slew.jolt_torque",
            jolted_torque,
            T=driving.stall,
            F=buffer.crushing_force,
            F_0=buffer.driving_force,
            r=case.layout.stop_radius,
            J_r=driving.rotor,
            i=i,
            J=approach.inertia,
        )
        peak = calc.let(
            "slew.worst_torque",
            greatest(driving.peak, jolt.called("T_j")),
            "T_1d",
            "Design torque on the pinion, from motor, brake or stop",
        )
        driving = driving._replace(peak=peak)
    T = calc.let(
        "slew.peak_torque_on_column",
        i * driving.peak,
        "T_max",
        "Peak torque of the slewing drive about the column",
    )
    tooth = load_pair(
        calc,
        "slew_gear.force",
        Forces(resisting.steady, T),
        lambda T: 2 * T / layout.gear_diameter,
        "F_t",
        "Tangential force on the slewing gear's teeth",
    )
    module = _size_teeth(calc, case, layout, tooth)
    normal = load_pair(
        calc,
        "pinion.force",
        tooth,
        lambda F: F / cos(PRESSURE_ANGLE),
        "F_n",
        "Normal force on the pinion's teeth",
    )
    mounting = Mounting(
        layout.slew_foot, layout.slew_width, layout.slew_height, layout.pinion_overhang
    )
    side = size_side_gear(calc, case, "slew", load, driving, normal, mounting)
    shear = calc.let(
        "ring_screw.shear",
        column.circle_bolt_shear,
        V=normal.design,
        T=T,
        n=number(RING_SCREWS),
        D=layout.gear_circle,
    )
    screw = bolt.size_bolt(
        calc.about("gear-ring").also("/ring-screw-*"),
        "ring_screw",
        catalog.threads(8, 24),
        case.grade,
        tension=NO_FORCE,
        shear=shear,
    )
    plate_mm, seam = _size_tail_plate(calc.about("tail-plate"), case, layout, side, normal)
    sized = SlewDrive(
        gear=side.parts, module_mm=module.shown, ring_screw=screw, plate_mm=plate_mm, weld=seam
    )
    return SizedSlewDrive(sized, T, normal.design)


def _size_teeth(calc: Calc, case: Case, layout: RopeDimensions[Value], tooth: Forces) -> Value:
    """Select the module for the tangential force on a `tooth`."""
    catalog, factor = case.catalog, calc.factors
    K, E = factor["slew_gear.load_factor"], strengths(catalog, SHAFT_STEEL, 100).E

    def verify(calc: Calc, m: Value) -> None:
        check_room(
            calc,
            "pinion.room",
            needed_mm=layout.pinion_hub.shown,
            available_mm=(gear.PINION_TEETH - 3) * m.shown,
        )
        b = calc.let(
            "slew_gear.width",
            gear.FACE_MODULES * m.called("m"),
            "b",
            "Face width of the slewing gear",
            source=sources.OWN,
        )
        d_1 = calc.let(
            "pinion.diameter",
            gear.PINION_TEETH * m.called("m"),
            "d_1",
            "Pitch diameter of the pinion",
            source=sources.OWN,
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
            d_2=layout.gear_diameter,
            E=E,
        )
        calc.check(
            "slew_gear.flank",
            demand=p,
            capacity=factor["slew_gear.pressure_allowed"],
            source=sources.HANDBOOK,
        )

    return calc.about("pinion", "gear-ring").select_size(
        "slew_gear.module", gear.MODULES_MM, "mm", verify
    )


def _size_tail_plate(
    calc: Calc, case: Case, layout: RopeDimensions[Value], side: SizedSideGear, pinion: Forces
) -> _TailPlate:
    """The pinion works below the jib, so the welds round the lower flanges carry most."""
    # The pinion pushes one way with the load, and the other on the way back.
    share = case.fatigue_load(calc, "tail_plate", pinion).share
    both_ways = calc.let(
        "tail_plate.range_share",
        2 * share,
        "r_σ",
        "Stress range in the tail plate, out and back, over its design stress",
    )
    fatigue_load = FatigueLoad(both_ways, case.cycles)
    between = calc.let(
        "tail_plate.span",
        2 * case.layout.beam_offset,
        "L_p",
        "Span of the tail plate between the beams",
    )
    pull = calc.let(
        "tail_plate.force",
        side.overturning / between,
        "F_x",
        "Pull of the tail plate on each beam, from the gear unit's moment",
    )
    push = calc.let(
        "tail_plate.push",
        pinion.design / case.beams,
        "F_y",
        "Side force of the pinion on each beam",
    )
    overhung = (layout.beam_depth + layout.pinion_overhang) / layout.beam_depth
    N = calc.let(
        "tail_weld.pull", pull * overhung, "R_x", "Pull of the tail plate on a lower flange"
    )
    V = calc.let(
        "tail_weld.push", push * overhung, "R_y", "Side force of the tail plate on a lower flange"
    )

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_seams(
            calc.also("beam"),
            case.catalog,
            "tail_weld",
            count=2,
            length=case.layout.beam_width,
            N=N,
            V=V,
            fatigue_load=fatigue_load,
            sides="round",
            walls=(edge(case.layout.beam_flange.shown, fillets=2), face(t.shown)),
        )

    def verify(calc: Calc, t: Value) -> None:
        check_room(
            calc, "tail_plate.thread", needed_mm=side.parts.screw.d_mm + 4, available_mm=t.shown
        )

        sigma = calc.let("tail_plate.stress", plate.anchor_plate_stress, F=side.tension, t=t)
        check_ultimate(calc, "tail_plate.strength", sigma, case.steel(t))
        check_fatigue(calc, "tail_plate", sigma, fatigue_load, WELDED_MEMBER)

    t = case.plate(calc, "tail_plate", 12, verify)
    return _TailPlate(t.shown, size_weld(calc, t))
