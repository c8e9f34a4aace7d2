"""The drives of the rope crane's level motions: the trolley's chain, and the slewing gear."""

from __future__ import annotations

from math import cos, radians
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Inertia, Length, Mass, Ratio, Rotation, Slope
from hoistwright.catalog.rows import Bearing, RollerChain
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM, round_up
from hoistwright.checks import (
    axle,
    bolt,
    chain,
    column,
    crane_loads,
    drive,
    gear,
    plate,
    reeving,
    shaft,
    sources,
    statics,
    weld,
    wheel,
)
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bearing import check_guiding_bearing
from hoistwright.checks.side_drive import (
    Driven,
    Driving,
    braking_distance,
    deceleration,
    size_side_drive,
)
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import STRUCTURAL, check_ultimate, strengths, turned_strengths
from hoistwright.generators.bearing_seat import BearingSeat
from hoistwright.machines.jib_crane.levers import RopeLevers
from hoistwright.machines.jib_crane.parts import (
    RING_SCREWS,
    SHAFT_STEEL,
    SideDrive,
    SlewDrive,
    Travel,
)
from hoistwright.machines.jib_crane.sizing.case import Case, both
from hoistwright.machines.jib_crane.sizing.end_stops import size_driven_buffer
from hoistwright.machines.jib_crane.sizing.rollers import Resistance
from hoistwright.machines.shared.hoist_case import HoistCase


class Mounting(NamedTuple):
    """A gear motor's screws, its shaft's height over them, and its wheel's place beyond them."""

    foot: Value
    width: Value
    height: Value
    overhang: Value


@rule("F", source=sources.STATICS)
def centrifugal_force(*, m: Mass, n: Rotation, r: Length) -> Force:
    """Outward pull on a mass that slews at a radius"""
    return m * n**2 * r


@rule("F", source=sources.STATICS)
def lean_force(*, G: Force, theta: Slope) -> Force:
    """Pull of a weight down a slight slope"""
    return G * theta


def _size_side_gear(
    calc: Calc, case: Case, id: str, load: Driven, driving: Driving, forces: Forces, on: Mounting
) -> SideDrive:
    """`forces` are those on the wheel that overhangs the gear unit."""
    catalog, M = (
        case.catalog,
        both(calc, f"{id}_shaft.moment", statics.moment, forces, a=on.overhang),
    )

    def key_mm(d: Value) -> float:
        return shaft.key_lengths_mm(catalog, d.shown)[-1]

    def verify(calc: Calc, d: Value) -> None:
        steel, size = turned_strengths(catalog, SHAFT_STEEL, d.shown), catalog.key(d.shown)
        length, hub = mm(f"{id}_key.length", key_mm(d)), strengths(catalog, STRUCTURAL, 100)
        shaft.check_key(
            calc.also(f"/jib/{id}-shaft/*-key"),
            f"{id}_key",
            size,
            torque=driving.peak,
            d=d,
            length=length,
            hub=hub,
        )
        shaft.check_shaft_fatigue(calc, f"{id}_shaft", M=M.service, T=load.steady, d=d, steel=steel)
        shaft.check_shaft_strength(
            calc, f"{id}_shaft", M=M.design, T=driving.peak, d_mm=d.shown, key=size, steel=steel
        )

    d = calc.about(f"{id}-shaft").select_size(
        f"{id}_shaft.diameter", SHAFT_DIAMETERS_MM, "mm", verify
    )
    tipping = calc.let(
        f"{id}_screw.tipping",
        statics.combined_moment,
        k=WHOLE,
        M=driving.peak,
        F=forces.design,
        a=on.height,
    )
    tension = calc.let(
        f"{id}_screw.tension",
        bolt.overhung_foot_tension,
        M=tipping,
        b=on.foot,
        L=on.width,
        a=on.overhang,
    )
    shear = calc.let(
        f"{id}_screw.shear", bolt.overhung_foot_shear, F=forces.design, L=on.width, a=on.overhang
    )
    screw = bolt.size_bolt(
        calc.also(f"/jib/{id}-screw-*"),
        f"{id}_screw",
        catalog.threads(8, 42),
        case.grade,
        tension=tension,
        shear=shear,
    )
    return SideDrive(
        drive=driving.drive,
        shaft_mm=d.shown,
        key_mm=key_mm(d),
        screw=screw,
        peak_nm=round_up(driving.peak.shown, 50),
    )


def size_travel(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    at: RopeLevers[Value],
    wheels: tuple[float, BearingSeat],
) -> tuple[Travel, Forces]:
    """With the chain's force in service, and when the trolley is driven into its buffer."""
    catalog, factor, r = case.catalog, calc.factors, at.sprocket_radius
    load = _travel_load(calc, case, hoist, r, wheels)
    calc = calc.about("travel-gear-motor", remedy="Change travel_speed.")
    driving = size_side_drive(calc, catalog, "travel", load)
    v = calc.let(
        "travel.speed",
        drive.lifting_speed,
        n=driving.speed,
        D=mm("sprocket.size", 2 * r.shown),
        i=WHOLE,
    )
    t = calc.value("travel_brake.time")
    calc.let("travel_brake.distance", braking_distance, v=v, t=t)
    calc.let("travel_brake.deceleration", deceleration, v=v, t=t)
    pull = calc.let("chain.drive_force", chain.drive_force, P=calc.value("travel_motor.power"), v=v)
    stall = calc.let("chain.peak_pull", statics.couple_force, M=driving.peak, a=r)

    def verify_chain(calc: Calc, size: RollerChain) -> None:
        q = calc.take("chain.mass_per_length", size.mass_kg_m, "kg/m")
        sag = calc.let(
            "chain.sag_force",
            chain.sag_force,
            q=q,
            g=GRAVITY,
            L=at.chain_span,
            f=factor["chain.sag"],
        )
        whirl = calc.let("chain.centrifugal_force", chain.centrifugal_pull, q=q, v=v)
        running = calc.let("chain.running_pull", statics.summed_force, F_1=pull, F_2=whirl)
        chain.check_chain(calc, size, pull=running, stall=stall, sag=sag)

    singles = [size for size in catalog.chains if size.strands == 1 and size.pitch_mm > 12]
    size = calc.about("roller-chain").select_named("chain.designation", singles, verify_chain)
    # The chain's own safeties allow for this jolt; the steel at its ends has none to spare.
    buffer_mm = size_driven_buffer(calc, case, at, stall)
    jolt = calc.value("buffer.force")
    forces = Forces(
        calc.value("chain.force"),
        calc.let(
            "chain.design_force", statics.summed_force, F_1=jolt, F_2=calc.value("chain.sag_force")
        ),
    )
    driving = driving._replace(peak=calc.let("travel.jolt_torque", statics.moment, F=jolt, a=r))

    def verify_teeth(calc: Calc, z: Value) -> None:
        d = calc.let(
            "sprocket.diameter", chain.sprocket_diameter, p=mm("chain.pitch", size.pitch_mm), z=z
        )
        over_arm_mm = at.arm_width.shown / 2 + factor["chain.sag"].shown + 10
        needed_mm = max(at.sprocket_hub.shown + 4, over_arm_mm) + size.plate_depth_mm
        check_room(calc, "sprocket.room", needed_mm=needed_mm, available_mm=d.shown)

    teeth = calc.about("sprocket").select_size("sprocket.teeth", range(17, 60, 2), "", verify_teeth)
    # Both runs pull on each wheel: alike on the return wheel, and never more on the sprocket.
    on_wheel = both(calc, "sprocket.force", statics.scaled_force, forces, k=number(2))
    mounting = Mounting(at.travel_foot, at.travel_width, at.travel_height, at.sprocket_overhang)
    side = _size_side_gear(calc, case, "travel", load, driving, on_wheel, mounting)
    M = calc.let(
        "travel_pad.moment", statics.moment, F=calc.value("travel_screw.tension"), a=at.pad_overhang
    )

    def verify_pad(calc: Calc, t: Value) -> None:
        check_room(calc, "travel_pad.thread", needed_mm=side.screw.d_mm + 4, available_mm=t.shown)
        sigma = calc.let("travel_pad.stress", plate.strip_stress, M=M, b=at.travel_foot, t=t)
        check_ultimate(calc, "travel_pad.strength", sigma, case.steel(t))

    pad = case.plate(calc.about("travel-pad"), "travel_pad", 12, verify_pad)
    lever = mm("idler_pin.lever", size.pin_length_mm / 2 + 12)
    thrust = both(
        calc,
        "idler_bearing.axial_force",
        statics.scaled_force,
        on_wheel,
        k=factor["sheave.side_share"],
    )

    def verify_idler(calc: Calc, row: Bearing) -> None:
        check_guiding_bearing(
            calc,
            "idler_bearing",
            row,
            forces=on_wheel,
            thrust=thrust,
            speed=driving.speed,
            life=case.bearing_life,
        )
        d, steel = (
            mm("idler_pin.diameter", row.bore_mm),
            turned_strengths(catalog, SHAFT_STEEL, row.bore_mm),
        )
        axle.check_crane_axle(calc, "idler_pin", d=d, forces=forces, lever=lever, steel=steel)

    calc = calc.about("return-wheel", "idler-pin", "idler-cheek")
    bearings = [row for row in catalog.bearings if row.series == "62" and row.bore_mm >= 15]
    idler = calc.select_named("idler_bearing.designation", bearings, verify_idler)
    M = calc.let("idler_weld.moment", statics.moment, F=forces.design, a=at.idler_height)
    length, repeats = (
        mm("idler_cheek.length", 2 * at.idler_height.shown),
        case.repeats(calc, "idler_weld", forces),
    )
    seam = weld.size_seams(
        calc,
        catalog,
        "idler_weld",
        count=1,
        length=length,
        V=forces.design,
        M=M,
        repeats=repeats,
        sides="one",
    )
    return Travel(
        gear=side,
        pad_mm=pad.shown,
        chain=size,
        teeth=int(teeth),
        idler_bearing=idler,
        idler_weld=seam,
        buffer_mm=buffer_mm,
    ), forces


def _travel_load(
    calc: Calc, case: Case, hoist: HoistCase, r: Value, wheels: tuple[float, BearingSeat]
) -> Driven:
    factor, duty = calc.factors, case.design.quantity
    D, d = mm("wheel.diameter", wheels[0]), mm("wheel_seat.diameter", wheels[1].bearing.bore_mm)
    rolling = calc.let(
        "travel.rolling_force",
        wheel.rolling_force,
        G=case.loaded,
        f=factor["wheel.rolling_arm"],
        mu=factor["wheel.bearing_friction"],
        d=d,
        D=D,
    )
    drag = calc.let("travel.rope_drag", reeving.rope_drag, G=hoist.weight, eta=hoist.efficiency)
    # The jib's slope at the trolley is less than twice the hook's drop over the reach.
    uphill = calc.let(
        "travel.slope_force",
        statics.levered_force,
        F=case.loaded,
        a=mm("travel.twice_drop", 2 * duty("max_deflection").shown),
        b=case.reach,
    )
    leaning = calc.let(
        "travel.lean_force", lean_force, G=case.loaded, theta=factor["slew.out_of_plumb"]
    )
    uphill = calc.let("travel.uphill_force", statics.summed_force, F_1=uphill, F_2=leaning)
    m = calc.value("travel.mass")
    flung = calc.let(
        "travel.centrifugal_force", centrifugal_force, m=m, n=duty("slew_speed"), r=case.reach
    )
    outward = calc.let("travel.outward_force", statics.summed_force, F_1=uphill, F_2=flung)
    driven = calc.let("travel.driving_force", statics.summed_force, F_1=case.wind.load, F_2=outward)
    friction = calc.let("travel.friction", statics.summed_force, F_1=rolling, F_2=drag)
    return Driven(
        speed=calc.let(
            "sprocket.speed",
            reeving.drum_speed,
            i=WHOLE,
            v=duty("travel_speed"),
            D=mm("sprocket.size", 2 * r.shown),
        ),
        steady=calc.let(
            "travel.steady_torque", statics.summed_moment, F_1=friction, a_1=r, F_2=driven, a_2=r
        ),
        held=calc.let("travel.held_torque", statics.moment, F=driven, a=r),
        inertia=calc.let("travel.inertia", statics.point_inertia, m=m, r=r),
        time=factor["travel.start_time"],
    )


def size_slew_drive(
    calc: Calc, case: Case, at: RopeLevers[Value], resisting: Resistance
) -> tuple[SlewDrive, Value]:
    """With its peak torque about the column."""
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
        time=factor["slew.start_time"],
    )
    calc = calc.about("slewing-gear-motor", remedy="Change slew_speed.")
    driving = size_side_drive(calc, catalog, "slew", load)
    calc.let("slew.speed", drive.output_speed, n=driving.speed, i_g=i)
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
    side = _size_side_gear(calc, case, "slew", load, driving, normal, mounting)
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
    return SlewDrive(gear=side, module_mm=module.shown, ring_screw=screw), T


@rule("J", source=sources.STATICS)
def inertia_about_column(*, J_e: Inertia, J: Inertia, J_0: Inertia, i: Ratio) -> Inertia:
    """Inertia J_e, with what a drive that turns i times as fast adds to J_0"""
    return J_e + (J - J_0) * i**2


def inertia_with_drive(calc: Calc, empty: Value) -> Value:
    """What a slewing stop must halt: the empty jib and the motor's rotor."""
    return calc.let(
        "stop.inertia",
        inertia_about_column,
        J_e=empty,
        J=calc.value("slew.inertia_at_shaft"),
        J_0=calc.value("pinion.inertia"),
        i=calc.value("slew_gear.ratio"),
    )
