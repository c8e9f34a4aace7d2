"""The trolley's drive: gear motor, chain, sprocket and return wheel."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Mass, Rotation
from hoistwright.catalog.rows import Bearing, RollerChain
from hoistwright.checks import axle, chain, drive, plate, reeving, sources, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import check_guiding_bearing
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.side_drive import Driven, braking_distance, size_side_drive
from hoistwright.checks.statics import WHOLE, check_room, mm
from hoistwright.checks.steel import check_ultimate, turned_strengths
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import IDLER_CHEEK_MM, SHAFT_STEEL, Travel
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair, load_pair_by_rule
from hoistwright.machines.jib_crane.sizing.end_stops import TrolleyBuffer, size_driven_buffer
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.jib_crane.sizing.on_flange import size_cross_seams
from hoistwright.machines.jib_crane.sizing.side_gear import Mounting, SizedSideGear, size_side_gear
from hoistwright.machines.jib_crane.sizing.trolley import Wheels
from hoistwright.machines.shared.hoist_case import HoistCase
from hoistwright.model.joint import Seam


class SizedTravel(NamedTuple):
    parts: Travel
    pull: Forces  # of the chain: in service, and as the trolley hits its buffer
    calm_pull: Value  # with no wind
    buffer: TrolleyBuffer


class _Resistance(NamedTuple):
    at_sprocket: Driven
    calm_pull: Value


class _Chain(NamedTuple):
    size: RollerChain
    force: Value  # in service
    sag_force: Value


class _Pad(NamedTuple):
    thickness_mm: float
    weld: Seam


@rule("F", source=sources.STATICS)
def centrifugal_force(*, m: Mass, n: Rotation, r: Length) -> Force:
    """Outward pull on a mass that slews at a radius"""
    return m * n**2 * r


def size_travel(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    layout: RopeDimensions[Value],
    wheels: Wheels,
    lives: Lives,
) -> SizedTravel:
    """Size the drive, and find the chain's force in service and at the trolley's buffer."""
    catalog, r = case.catalog, layout.sprocket_radius
    D_s = calc.let("sprocket.size", 2 * r, "D_s", "Pitch diameter of the sprocket as laid out")
    load, calm = _travel_load(calc, case, hoist, r, D_s, wheels)
    calc = calc.about("travel-gear-motor", remedy="Change travel_speed.")
    driving = size_side_drive(calc, catalog, "travel", load)
    v = calc.let("travel.speed", drive.lifting_speed, n=driving.speed, D=D_s, i=WHOLE)
    t = calc.value("travel_brake.time")
    calc.let("travel_brake.distance", braking_distance, v=v, t=t)
    calc.let(
        "travel_brake.deceleration", v / t, "a_b", "Deceleration of the trolley under its brake"
    )
    pull = calc.let(
        "chain.drive_force",
        chain.drive_force,
        P=given("travel_motor.power", driving.motor.power_kw, "kW"),
        v=v,
    )
    stall = calc.let(
        "chain.peak_pull",
        driving.peak / r,
        "F_max",
        "Pull in the chain at the peak torque of motor or brake",
    )

    size, in_service, sag = _size_chain(calc, case, layout, v=v, pull=pull, stall=stall)
    # The chain's own safeties allow for this jolt; the steel at its ends has none to spare.
    buffer = size_driven_buffer(calc, case, layout, rotor=driving.rotor, speed=v, stalled=stall)
    jolt = buffer.jolt
    design = calc.let(
        "chain.design_force",
        jolt.called("F_j") + sag.called("F_f"),
        "F_cd",
        "Design force in the chain, as the trolley hits its buffer",
    )
    forces = Forces(in_service, design)
    driving = driving._replace(
        peak=calc.let(
            "travel.jolt_torque",
            jolt * r,
            "T_j",
            "Torque on the sprocket as the trolley hits its buffer",
        )
    )

    teeth = _size_sprocket(calc, layout, size)
    # Both runs pull on each wheel: alike on the return wheel, and never more on the sprocket.
    on_wheel = load_pair(
        calc,
        "sprocket.force",
        forces,
        lambda F: 2 * F,
        "F_w",
        "Pull of both runs of chain on a wheel",
    )
    mounting = Mounting(
        layout.travel_foot, layout.travel_width, layout.travel_height, layout.sprocket_overhang
    )
    side = size_side_gear(calc, case, "travel", load, driving, on_wheel, mounting)
    pad = _size_pad(calc, case, layout, side, forces, on_wheel)
    idler = _size_idler(
        calc, case, size, forces, on_wheel, r=r, speed=driving.speed, life=lives.bearings
    )
    seam = _size_idler_weld(calc, case, layout, forces)
    travel = Travel(
        gear=side.parts,
        pad_mm=pad.thickness_mm,
        pad_weld=pad.weld,
        chain=size,
        teeth=int(teeth),
        idler_bearing=idler,
        idler_weld=seam,
        buffer_mm=buffer.diameter_mm,
    )
    return SizedTravel(travel, forces, calm, buffer)


def _size_idler_weld(calc: Calc, case: Case, layout: RopeDimensions[Value], forces: Forces) -> Seam:
    """Each of the two cheeks takes the force of one run of the chain."""
    catalog = case.catalog
    M = calc.let(
        "idler_weld.moment",
        forces.design * layout.idler_height,
        "M_w",
        "Design moment at the foot of one cheek of the return wheel",
    )
    length = calc.let(
        "idler_cheek.length",
        2 * layout.idler_height,
        "l_w",
        "Length of the foot of a return wheel's cheek",
        source=sources.OWN,
    )
    fatigue_load = case.fatigue_load(calc, "idler_weld", forces)
    return weld.size_seams(
        calc.about("idler-cheek", "beam"),
        catalog,
        "idler_weld",
        count=1,
        length=length,
        V=forces.design,
        M=M,
        fatigue_load=fatigue_load,
        sides="one",
        walls=(edge(IDLER_CHEEK_MM, fillets=1), face(case.layout.beam_flange.shown)),
    )


def _size_idler(
    calc: Calc,
    case: Case,
    size: RollerChain,
    forces: Forces,
    on_wheel: Forces,
    *,
    r: Value,
    speed: Value,
    life: Value,
) -> Bearing:
    """Select the return wheel's bearing, whose bore is the diameter of its pin."""
    catalog, factor = case.catalog, calc.factors
    lever = mm("idler_pin.lever", size.pin_length_mm / 2 + 12)
    k = factor["sheave.side_share"]
    thrust = load_pair(
        calc,
        "idler_bearing.axial_force",
        on_wheel,
        lambda F: k * F,
        "F_a",
        "Side pull at the return wheel's teeth",
    )

    def verify_idler(calc: Calc, row: Bearing) -> None:
        """Its one row of balls also takes the moment of that thrust at the teeth."""
        d_m = mm("idler_bearing.mean_diameter", (row.bore_mm + row.outer_d_mm) / 2)
        tilting = load_pair_by_rule(
            calc, "idler_bearing.tilting_thrust", wheel.tilting_thrust, thrust, "F_a", r=r, d_m=d_m
        )
        check_guiding_bearing(
            calc, "idler_bearing", row, forces=on_wheel, thrust=tilting, speed=speed, life=life
        )
        d, steel = (
            mm("idler_pin.diameter", row.bore_mm),
            turned_strengths(catalog, SHAFT_STEEL, row.bore_mm),
        )
        axle.check_crane_axle(calc, "idler_pin", d=d, forces=forces, lever=lever, steel=steel)

    calc = calc.about("return-wheel", "idler-pin", "idler-cheek")
    bearings = [row for row in catalog.bearings if row.series == "62" and row.bore_mm >= 15]
    return calc.select_named("idler_bearing.designation", bearings, verify_idler)


def _size_pad(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    side: SizedSideGear,
    forces: Forces,
    on_wheel: Forces,
) -> _Pad:
    """`forces` are those in one run of the chain, and `on_wheel` those of both."""
    M = calc.let(
        "travel_pad.moment",
        side.tension * layout.pad_overhang,
        "M_p",
        "Design moment in the overhang of the travel drive's pad",
    )

    def verify_pad(calc: Calc, t: Value) -> None:
        check_room(
            calc, "travel_pad.thread", needed_mm=side.parts.screw.d_mm + 4, available_mm=t.shown
        )
        sigma = calc.let("travel_pad.stress", plate.strip_stress, M=M, b=layout.travel_foot, t=t)
        check_ultimate(calc, "travel_pad.strength", sigma, case.steel(max(t, layout.least_pad)))

    pad = case.plate(calc.about("travel-pad"), "travel_pad", 12, verify_pad)
    built = max(pad, layout.least_pad)
    # The chain lies over the web, so the pad is only overturned and pushed along the beam.
    overturning = calc.let(
        "travel_pad.tipping",
        side.overturning + on_wheel.design * built,
        "M_op",
        "Overturning moment at the underside of the travel drive's pad",
    )
    lift = calc.let(
        "pad_weld.lift",
        overturning / layout.pad_length,
        "N_w",
        "Vertical design force on each seam of the pad",
    )
    pad_weld = size_cross_seams(
        calc.about("travel-pad", "beam"),
        case,
        "pad",
        count=1,
        N=lift,
        V=forces.design,
        wall=edge(built.shown, fillets=1),
        fatigue_load=case.fatigue_load(calc, "pad_weld", forces),
    )
    return _Pad(pad.shown, pad_weld)


def _size_sprocket(calc: Calc, layout: RopeDimensions[Value], size: RollerChain) -> Value:
    """Return the fewest teeth that clear its hub and the trolley's arm."""
    factor = calc.factors

    def verify_teeth(calc: Calc, z: Value) -> None:
        d = calc.let(
            "sprocket.diameter", chain.sprocket_diameter, p=mm("chain.pitch", size.pitch_mm), z=z
        )
        over_arm_mm = layout.arm_width.shown / 2 + factor["chain.sag"].shown + 10
        needed_mm = max(layout.sprocket_hub.shown + 4, over_arm_mm) + size.plate_depth_mm
        check_room(calc, "sprocket.room", needed_mm=needed_mm, available_mm=d.shown)

    return calc.about("sprocket").select_size("sprocket.teeth", range(17, 60, 2), "", verify_teeth)


def _size_chain(
    calc: Calc, case: Case, layout: RopeDimensions[Value], *, v: Value, pull: Value, stall: Value
) -> _Chain:
    catalog, factor = case.catalog, calc.factors

    def verify_chain(calc: Calc, size: RollerChain) -> None:
        q = calc.take("chain.mass_per_length", size.mass_kg_m, "kg/m")
        sag = calc.let(
            "chain.sag_force",
            chain.sag_force,
            q=q,
            g=GRAVITY,
            L=layout.chain_span,
            f=factor["chain.sag"],
        )
        whirl = calc.let("chain.centrifugal_force", chain.centrifugal_pull, q=q, v=v)
        running = calc.let(
            "chain.running_pull",
            pull.called("F_P") + whirl.called("F_c"),
            "F_r",
            "Pull in the running chain",
        )
        chain.check_chain(calc, size, pull=running, stall=stall, sag=sag)

    singles = [size for size in catalog.chains if size.strands == 1 and size.pitch_mm > 12]
    size = calc.about("roller-chain").select_named("chain.designation", singles, verify_chain)
    return _Chain(size, calc.value("chain.force"), calc.value("chain.sag_force"))


def _travel_load(
    calc: Calc, case: Case, hoist: HoistCase, r: Value, D_s: Value, wheels: Wheels
) -> _Resistance:
    factor, duty = calc.factors, case.design.quantity
    D, d = (
        mm("wheel.diameter", wheels.diameter_mm),
        mm("wheel_seat.diameter", wheels.seat.bearing.bore_mm),
    )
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
    outward = _outward_pull(calc, case)
    driven = calc.let(
        "travel.driving_force",
        case.wind.load.called("F_wQ") + outward,
        "F_ow",
        "Outward pull on the trolley, with the wind on the load",
    )
    friction = calc.let(
        "travel.friction",
        rolling.called("F_r") + drag.called("F_s"),
        "F_f",
        "Resistance to travel from the wheels and the rope",
    )
    calm = calc.let(
        "travel.calm_force",
        friction + outward,
        "F_0",
        "Force to pull the trolley inwards in calm air",
    )
    load = Driven(
        speed=calc.let(
            "sprocket.speed", reeving.drum_speed, i=WHOLE, v=duty("travel_speed"), D=D_s
        ),
        steady=calc.let(
            "travel.steady_torque",
            (friction + driven) * r,
            "T_r",
            "Torque on the sprocket to travel steadily inwards, against the wind",
        ),
        held=calc.let(
            "travel.held_torque", driven * r, "T_h", "Torque on the sprocket to hold the trolley"
        ),
        inertia=calc.let(
            "travel.inertia",
            case.loaded_mass * r**2,
            "J_L",
            "Inertia of the loaded trolley at the sprocket",
        ),
        rigid=calc.let(
            "travel.empty_inertia",
            case.trolley_mass * r**2,
            "J_t",
            "Inertia of the empty trolley at the sprocket",
        ),
        time=factor["travel.start_time"],
    )
    return _Resistance(load, calm)


def _outward_pull(calc: Calc, case: Case) -> Value:
    factor, duty = calc.factors, case.design.quantity
    # The jib's slope at the trolley is less than twice the hook's drop over the reach.
    uphill = calc.let(
        "travel.slope_force",
        case.loaded * (2 * duty("max_deflection").called("δ_max")) / case.reach,
        "F_δ",
        "Pull of the loaded trolley down the deflected jib",
    )
    leaning = calc.let(
        "travel.lean_force",
        case.loaded * factor["slew.out_of_plumb"].called("θ_0"),
        "F_θ",
        "Pull of the loaded trolley from a column that is out of plumb",
    )
    uphill = calc.let(
        "travel.uphill_force",
        uphill + leaning,
        "F_u",
        "Pull of the loaded trolley down the whole slope",
    )
    m = case.loaded_mass
    flung = calc.let(
        "travel.centrifugal_force", centrifugal_force, m=m, n=duty("slew_speed"), r=case.reach
    )
    return calc.let(
        "travel.outward_force",
        uphill + flung.called("F_c"),
        "F_o",
        "Outward pull on the trolley from slope and slewing",
    )
