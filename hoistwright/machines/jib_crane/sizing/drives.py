"""The trolley's drive: gear motor, chain, sprocket and return wheel."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Value, rule
from hoistwright.calc.units import Force, Length, Mass, Rotation, Slope
from hoistwright.catalog.rows import Bearing, RollerChain
from hoistwright.checks import (
    axle,
    chain,
    drive,
    plate,
    reeving,
    sources,
    statics,
    weld,
    wheel,
)
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import check_guiding_bearing
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.side_drive import (
    Driven,
    braking_distance,
    deceleration,
    size_side_drive,
)
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    check_ultimate,
    turned_strengths,
)
from hoistwright.generators.bearing_seat import BearingSeat
from hoistwright.machines.jib_crane.levers import RopeLevers
from hoistwright.machines.jib_crane.parts import (
    IDLER_CHEEK_MM,
    SHAFT_STEEL,
    Travel,
)
from hoistwright.machines.jib_crane.sizing.case import Case, both
from hoistwright.machines.jib_crane.sizing.end_stops import size_driven_buffer
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.jib_crane.sizing.on_flange import size_cross_seams
from hoistwright.machines.jib_crane.sizing.side_gear import Mounting, size_side_gear
from hoistwright.machines.shared.hoist_case import HoistCase


@rule("F", source=sources.STATICS)
def centrifugal_force(*, m: Mass, n: Rotation, r: Length) -> Force:
    """Outward pull on a mass that slews at a radius"""
    return m * n**2 * r


@rule("F", source=sources.STATICS)
def lean_force(*, G: Force, theta: Slope) -> Force:
    """Pull of a weight down a slight slope"""
    return G * theta


def size_travel(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    at: RopeLevers[Value],
    wheels: tuple[float, BearingSeat],
    lives: Lives,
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
    side = size_side_gear(calc, case, "travel", load, driving, on_wheel, mounting)
    M = calc.let(
        "travel_pad.moment", statics.moment, F=calc.value("travel_screw.tension"), a=at.pad_overhang
    )

    def verify_pad(calc: Calc, t: Value) -> None:
        check_room(calc, "travel_pad.thread", needed_mm=side.screw.d_mm + 4, available_mm=t.shown)
        sigma = calc.let("travel_pad.stress", plate.strip_stress, M=M, b=at.travel_foot, t=t)
        check_ultimate(calc, "travel_pad.strength", sigma, case.steel(max(t, at.least_pad)))

    pad = case.plate(calc.about("travel-pad"), "travel_pad", 12, verify_pad)
    # The chain lies over the web, so the pad is only tipped and pushed along the beam.
    tipping = calc.let(
        "travel_pad.tipping",
        statics.combined_moment,
        k=WHOLE,
        M=calc.value("travel_screw.tipping"),
        F=on_wheel.design,
        a=pad,
    )
    lift = calc.let("pad_weld.lift", statics.couple_force, M=tipping, a=at.pad_length)
    pad_weld = size_cross_seams(
        calc.about("travel-pad", "beam"),
        case,
        "pad",
        count=1,
        N=lift,
        V=forces.design,
        wall=edge(pad.shown, fillets=1),
        repeats=case.repeats(calc, "pad_weld", forces),
    )
    lever = mm("idler_pin.lever", size.pin_length_mm / 2 + 12)
    thrust = both(
        calc,
        "idler_bearing.axial_force",
        statics.scaled_force,
        on_wheel,
        k=factor["sheave.side_share"],
    )

    def verify_idler(calc: Calc, row: Bearing) -> None:
        """Its one row of balls also takes the moment of that thrust at the teeth."""
        d_m = mm("idler_bearing.mean_diameter", (row.bore_mm + row.outer_d_mm) / 2)
        tilting = both(
            calc, "idler_bearing.tilting_thrust", wheel.tilting_thrust, thrust, "F_a", r=r, d_m=d_m
        )
        check_guiding_bearing(
            calc,
            "idler_bearing",
            row,
            forces=on_wheel,
            thrust=tilting,
            speed=driving.speed,
            life=lives.bearings,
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
        calc.about("idler-cheek", "beam"),
        catalog,
        "idler_weld",
        count=1,
        length=length,
        V=forces.design,
        M=M,
        repeats=repeats,
        sides="one",
        walls=(edge(IDLER_CHEEK_MM, fillets=1), face(case.at.beam_flange.shown)),
    )
    return Travel(
        gear=side,
        pad_mm=pad.shown,
        pad_weld=pad_weld,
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
    calc.let("travel.calm_force", statics.summed_force, F_1=friction, F_2=outward)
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
        rigid=calc.let("travel.empty_inertia", statics.point_inertia, m=case.trolley_mass, r=r),
        time=factor["travel.start_time"],
    )
