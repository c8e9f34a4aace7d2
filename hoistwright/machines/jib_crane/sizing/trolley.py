"""The rope trolley: two axles, each with a sheave between two wheels, and the arm that pulls it."""

from __future__ import annotations

from math import floor, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Length, Rotation, Speed
from hoistwright.catalog.rows import Bearing, Fastener, HollowSection
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import axle, beam, bolt, plate, reeving, sources, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.bearing import sealed_bearings
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.sheave import QUARTER_WRAP, check_tilted_bearing
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    LONG_ATTACHMENT,
    THREAD,
    WELDED_MEMBER,
    check_fatigue,
    check_ultimate,
    turned_strengths,
)
from hoistwright.checks.wheel import EDGE_BREAK_MM, select_wheel
from hoistwright.generators.bearing_seat import BearingSeat, bearing_seat
from hoistwright.generators.bought.lifting import least_fall_mm
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import (
    EAR_MM,
    SHAFT_STEEL,
    WHEEL_PLAY_MM,
    PushGear,
    Trolley,
)
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.shared.hoist_case import HoistCase
from hoistwright.machines.shared.sheaves import size_sheave_unit
from hoistwright.model.joint import Seam

SIDE_PLATE_MARGIN_MM = 15.0  # by which its half depth exceeds the axle's diameter


class Wheels(NamedTuple):
    diameter_mm: float
    seat: BearingSeat
    tilting: Value  # design moment of the side force on one


class _Arm(NamedTuple):
    section: HollowSection
    weld: Seam


class _Ear(NamedTuple):
    thickness_mm: float
    screw: Fastener


class _EndPlate(NamedTuple):
    thickness_mm: float
    weld: Seam


@rule("n", source=sources.OWN)
def travelling_sheave_speed(*, n_h: Rotation, v: Speed, D: Length) -> Rotation:
    """Speed for the life of a sheave that turns as long in travel as in hoisting"""
    return n_h + 2 * v / D


def wheel_forces(calc: Calc, case: Case) -> Forces:
    n = calc.factors["wheel.loaded"].called("n_w")
    return load_pair(
        calc, "wheel.force", case.trolley, lambda F: F / n, "F_w", "Force on the worst wheel"
    )


def size_wheels(
    calc: Calc, case: Case, layout: RopeDimensions[Value], forces: Forces, lives: Lives
) -> Wheels:
    catalog, v = case.catalog, case.design.quantity("travel_speed")
    # The axle's middle is selected later, so its bar is taken as the thickest that it can be.
    steel = turned_strengths(catalog, SHAFT_STEEL, sealed_bearings(catalog, 20)[-1].bore_mm)
    # A skewed trolley bears on one flange alone.
    k = calc.factors["load.side_share"]
    skew = calc.let(
        "wheel_bearing.axial_force",
        k * case.loaded,
        "F_as",
        "Side force on a wheel's flange in service",
    )
    thrust = Forces(skew, case.horizontal)

    def verify(calc: Calc, row: tuple[Bearing, float]) -> None:
        size, D = row[0], mm("wheel.diameter", row[1])
        wheel.check_rim(calc, "wheel", size, D.shown)
        b = calc.take(
            "wheel.contact_width",
            bearing_seat(catalog, size).length_mm - WHEEL_PLAY_MM - EDGE_BREAK_MM,
            "mm",
        )
        n = calc.let("wheel.speed", reeving.drum_speed, i=number(1), v=v, D=D)
        wheel.check_crane_wheel(calc, "wheel", forces, D=D, b=b, speed=n, life=lives.treads)
        check_tilted_bearing(
            calc.also("/jib/trolley/wheel-*/bearing"),
            "wheel_bearing",
            size,
            forces=forces,
            thrust=thrust,
            D=D,
            speed=n,
            life=lives.bearings,
        )
        d = mm("wheel_seat.diameter", size.bore_mm)
        M = calc.let(
            "wheel.tilting_moment",
            thrust.design * D / 2,
            "M_t",
            "Design moment of the side force at a wheel's rim",
        )
        axle.check_crane_axle(
            calc, "wheel_seat", d=d, forces=forces, lever=layout.wheel_lever, steel=steel, tilting=M
        )

    size, D_mm = select_wheel(calc, sealed_bearings(catalog, 15), preferred(R20, 63, 400), verify)
    return Wheels(D_mm, bearing_seat(catalog, size), calc.value("wheel.tilting_moment"))


def size_trolley_sheave(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    layout: RopeDimensions[Value],
    *,
    on_wheel: Forces,
    wheels: Wheels,
    least: Value,
    speed: Value,
    lives: Lives,
) -> SheaveUnit:
    catalog, forces = case.catalog, hoist.scaled(calc, "sheave.load", QUARTER_WRAP)
    k = calc.factors["sheave.side_share"]
    thrust = load_pair(
        calc,
        "sheave_bearing.axial_force",
        forces,
        lambda F: k * F,
        "F_a",
        "Side pull at a trolley sheave's rim",
    )
    v = case.design.quantity("travel_speed")
    n = calc.let("sheave_bearing.speed", travelling_sheave_speed, n_h=speed, v=v, D=least)

    def verify(calc: Calc, size: Bearing) -> None:
        check_room(
            calc, "axle.shoulder", needed_mm=wheels.seat.abutment_mm + 1, available_mm=size.bore_mm
        )
        check_tilted_bearing(
            calc.also("/jib/trolley/sheave-*/bearing"),
            "sheave_bearing",
            size,
            forces=forces,
            thrust=thrust,
            D=layout.sheave_diameter,
            speed=n,
            life=lives.bearings,
        )
        # The worst wheel's share covers the rope's horizontal pull too, which the side plates take.
        d, steel = (
            calc.take("axle.diameter", size.bore_mm, "mm"),
            turned_strengths(catalog, SHAFT_STEEL, size.bore_mm),
        )
        axle.check_crane_axle(
            calc,
            "axle",
            d=d,
            forces=on_wheel,
            lever=layout.axle_lever,
            steel=steel,
            tilting=wheels.tilting,
        )

    size = calc.about("sheave-unit", "trolley-axle").select_named(
        "sheave_bearing.designation", sealed_bearings(catalog, 20), verify
    )
    return size_sheave_unit(
        calc.about("sheave"),
        catalog,
        "sheave",
        rope=hoist.rope,
        least=least,
        bearing=size,
        load=forces.design,
    )


def size_trolley_frame(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    layout: RopeDimensions[Value],
    *,
    sheave: SheaveUnit,
    wheels: Wheels,
    pull: Forces,
    calm_pull: Value,
    buffer_force: Value,
) -> Trolley:
    """`pull` is the chain's, in service and at the buffer."""
    rope = Forces(hoist.service, hoist.peak)
    d = mm("axle.diameter", sheave.seat.bearing.bore_mm)
    # The frame is pulled both ways, but each end of the chain only one.
    swing = calc.let(
        "arm.pull_range",
        2 * calm_pull,
        "ΔF",
        "Range of the chain's pull on the trolley, out and back",
    )
    both_ways = Forces(max(swing, pull.service), pull.design)
    half_depth_mm = d.shown + SIDE_PLATE_MARGIN_MM
    side = _size_side_plate(
        calc, case, layout, d=d, depth_mm=2 * half_depth_mm, rope=rope, both_ways=both_ways
    )
    arm, seam = _size_arm(calc, case, layout, sheave, side, pull=pull, both_ways=both_ways)
    # An end plate stays beneath the rope. Its check gives up the millimetre that rounding may take.
    under_rope_mm = sheave.radius_mm - sheave.rope_mm - 5
    depth_mm = half_depth_mm + min(half_depth_mm, under_rope_mm - 1)
    end = _size_end_plate(calc, case, buffer_force, arm.b_mm, depth_mm, side.shown)

    ear = _size_ear(calc, case, pull)
    return Trolley(
        sheave=sheave,
        wheel_mm=wheels.diameter_mm,
        wheel_seat=wheels.seat,
        side_plate_mm=side.shown,
        side_half_depth_mm=half_depth_mm,
        end_plate_mm=end.thickness_mm,
        end_plate_top_mm=floor(min(half_depth_mm, under_rope_mm)),
        end_weld=end.weld,
        arm=arm,
        arm_weld=seam,
        ear_mm=ear.thickness_mm,
        tension_screw=ear.screw,
    )


def _size_ear(calc: Calc, case: Case, pull: Forces) -> _Ear:
    """Each end of the chain pulls on a tension screw in an ear."""
    catalog = case.catalog
    one_way = case.fatigue_load(calc, "ear", pull)

    def verify_screw(calc: Calc, size: Fastener) -> None:
        """It has no preload, so every run strains it."""
        bolt.check_bolt(
            calc, "tension_screw", size, case.grade, tension=pull.design, shear=NO_FORCE
        )
        A = given("tension_screw.stress_area", size.stress_area_mm2, "mm**2")
        sigma = calc.let(
            "tension_screw.stress",
            pull.design / A,
            "σ_t",
            "Tensile stress in the chain's tension screw",
        )
        check_fatigue(calc, "tension_screw", sigma, one_way, THREAD)

    screw = calc.about("tension-screw").select_named(
        "tension_screw.thread", catalog.threads(10, 20), verify_screw
    )
    M_ear = calc.let(
        "ear.moment",
        pull.design * mm("ear.width", EAR_MM) / 2,
        "M_e",
        "Design moment in an ear that holds the chain's end",
    )

    def verify_ear(calc: Calc, t: Value) -> None:
        sigma = calc.let("ear.stress", plate.strip_stress, M=M_ear, b=mm("ear.width", EAR_MM), t=t)
        check_ultimate(calc, "ear.strength", sigma, case.steel(t))
        check_fatigue(calc, "ear", sigma, one_way, WELDED_MEMBER)

    ear = case.plate(calc.about("ear", "ear-plate"), "ear", 8, verify_ear)
    return _Ear(ear.shown, screw)


def _size_arm(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    sheave: SheaveUnit,
    side: Value,
    *,
    pull: Forces,
    both_ways: Forces,
) -> _Arm:
    """Post and arm are of one section, which also spaces the side plates, `side` thick."""
    catalog = case.catalog
    twist = calc.let(
        "arm.twist",
        pull.design * case.layout.beam_offset,
        "T_a",
        "Design torque of the chain's pull on the trolley's post",
    )
    calc, fatigue_load = calc.about("post", "arm"), case.fatigue_load(calc, "arm", both_ways)
    M = calc.let(
        "arm.moment",
        pull.design * layout.chain_height,
        "M_a",
        "Design moment of the chain's pull at the post's foot",
    )

    def verify_arm(calc: Calc, section: HollowSection) -> None:
        check_room(
            calc, "arm.sheave_room", needed_mm=sheave.width_mm + 6, available_mm=section.b_mm
        )
        member, W_t = (
            beam.profile(catalog, section),
            given("arm.torsion_modulus", section.wt_cm3, "cm**3"),
        )
        sigma = calc.let(
            "arm.stress",
            beam.box_stress,
            N=NO_FORCE,
            A=member.A,
            M_y=M,
            M_z=NO_MOMENT,
            W=member.W,
            T=twist,
            W_t=W_t,
            V=pull.design,
        )
        check_ultimate(calc, "arm.strength", sigma, member.steel)
        check_fatigue(calc, "arm", sigma, fatigue_load, LONG_ATTACHMENT)
        weld.look_ahead(calc, lambda calc: size_arm_weld(calc, section))

    def size_arm_weld(calc: Calc, section: HollowSection) -> Seam:
        """The post lies between the side plates, and ends on the arm's face."""
        b, walls = (
            mm("arm.width", section.b_mm),
            (hollow_end(section.t_mm), face(min(section.t_mm, side.shown))),
        )
        return weld.size_lap_weld(
            calc,
            catalog,
            "arm_weld",
            h=b,
            b=b,
            V=pull.design,
            T=twist,
            fatigue_load=fatigue_load,
            walls=walls,
        )

    arm = calc.select_named(
        "arm.section", sorted(catalog.square_sections, key=lambda s: s.b_mm), verify_arm
    )
    seam = size_arm_weld(calc, arm)
    return _Arm(arm, seam)


def _size_side_plate(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    *,
    d: Value,
    depth_mm: float,
    rope: Forces,
    both_ways: Forces,
) -> Value:
    """The rope pulls it between its axles of diameter `d`, and the chain bends it `both_ways`."""
    catalog = case.catalog
    half = load_pair(
        calc, "side_plate.force", rope, lambda F: F / 2, "N_p", "Pull of the rope on one side plate"
    )
    M_side = load_pair(
        calc,
        "side_plate.moment",
        both_ways,
        lambda F: F * layout.chain_height,
        "M_c",
        "Moment of the chain on both side plates",
    )
    M_side = load_pair(
        calc,
        "side_plate.moment_each",
        M_side,
        lambda M: M / 2,
        "M_p",
        "Moment of the chain on one side plate",
    )

    def verify_side(calc: Calc, t: Value) -> None:
        flat = beam.flat_profile(catalog, "side_plate", depth_mm, t.shown, d.shown)
        axle.check_seat(calc, "side_plate", forces=rope, plates=2, d=d, t=t, steel=flat.steel)
        beam.check_member(calc, "side_plate", flat, N=half.design, M=M_side.design)
        # Rope and chain each repeat another share of their design force.
        sigma = calc.let(
            "side_plate.stress_in_service",
            beam.member_stress,
            N=half.service,
            A=flat.A,
            M=M_side.service,
            W=flat.W,
        )
        check_fatigue(calc, "side_plate", sigma, case.each_lift, WELDED_MEMBER)

    return case.plate(calc.about("side-plate"), "side_plate", 8, verify_side)


def _size_end_plate(
    calc: Calc, case: Case, F: Value, span_mm: float, depth_mm: float, side_mm: float
) -> _EndPlate:
    """It meets the buffer between the side plates, and bends over a width of twice that span."""
    L = mm("trolley_end.span", span_mm)
    M = calc.let("trolley_end.moment", beam.mid_span_moment, F=F, L=L, N=NO_FORCE, e=L)
    b, calc = (
        mm("trolley_end.width", min(depth_mm, 2 * span_mm)),
        calc.about("/jib/trolley/frame/end-plate-*"),
    )

    def verify(calc: Calc, t: Value) -> None:
        sigma = calc.let("trolley_end.stress", plate.strip_stress, M=M, b=b, t=t)
        check_ultimate(calc, "trolley_end.strength", sigma, case.steel(t))

    t = case.plate(calc, "trolley_end", 10, verify)
    seam = weld.size_seams(
        calc.also("side-plate"),
        case.catalog,
        "trolley_end_weld",
        count=2,
        length=mm("trolley_end.depth", depth_mm),
        N=F,
        fatigue_load=None,
        sides="one",
        walls=(edge(t.shown, fillets=1), face(side_mm)),
    )
    return _EndPlate(t.shown, seam)


def push_gear(calc: Calc, case: Case) -> PushGear:
    """Wheels and hook are in proportion to its capacity; the parts list orders them so."""
    duty, catalog = case.design.quantity, case.catalog
    if duty("hoist_capacity") != duty("rated_load"):
        remedy = "Lower rated_load, or take a hoist of a greater hoist_capacity."
        calc.about("chain-hoist", "push-trolley", remedy=remedy).check(
            "hoist.capacity",
            demand=duty("rated_load"),
            capacity=duty("hoist_capacity"),
            source="The hoist's rating plate",
        )
    load_kg, spacing_mm = duty("hoist_capacity").shown, duty("hoist_wheel_spacing").shown
    wheel_mm = min(round(40 + 1.1 * sqrt(load_kg)), floor(spacing_mm - 10))
    hooks = (
        h for h in catalog.hooks if catalog.hook_capacity_kg(h, "V", catalog.group("2m")) >= load_kg
    )
    gear = PushGear(
        capacity_kg=load_kg,
        hook=next(hooks, catalog.hooks[-1]),
        mass_kg=duty("hoist_mass").shown,
        headroom_mm=duty("hoist_headroom").shown,
        spacing_mm=spacing_mm,
        wheel_mm=wheel_mm,
        tread_mm=round(8 + 0.15 * wheel_mm),
    )
    needed_mm = round(0.35 * wheel_mm) + 10 + least_fall_mm(gear.hook) + 3 * gear.hook.h1_mm + 60
    remedy = "Raise hoist_headroom: no hoist for this load is so low."
    check_room(
        calc.about("chain-hoist", remedy=remedy),
        "hoist.headroom",
        needed_mm=needed_mm,
        available_mm=gear.headroom_mm,
    )
    return gear
