"""What carries the bearings, the catchers and the motor, and the clamps on the ways."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Fastener, MotorFrame, PillowUnit
from hoistwright.checks import axle, bolt, loads, pedestal, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.critical_speed_rig.parts import (
    BASE_MM,
    CLAMP_BAR_MM,
    CLAMP_PITCH_MM,
    RAIL_GAP_MM,
    SLOT_PLAY_MM,
    Clamping,
    Stands,
    Upright,
)
from hoistwright.machines.critical_speed_rig.sizing.case import AXIAL_SHARE, FRICTION, Case, Loads
from hoistwright.machines.critical_speed_rig.sizing.shaft import SPREAD_LOAD
from hoistwright.model.joint import Seam

LINER_PRESSURE = given("liner.pressure_allowed", 40, "MPa", unconfirmed="blow that polyamide bears")
PRELOAD_SAFETY = given("clamp_screw.safety", 2.5)  # on yield; they are undone and tightened often
TIGHTENING = given("clamp_screw.tightening_factor", 1.4)
# The screws that suit the holes in a motor's feet, up to each axis height
MOTOR_SCREWS_MM = ((71, 6), (90, 8), (132, 10), (180, 12), (200, 16))


def support_loads(calc: Calc, case: Case) -> Loads:
    value = calc.value
    F_d = calc.let(
        "support.design_force",
        statics.greater_force,
        F_1=value("bearing.design_load"),
        F_2=value("catcher.force"),
    )
    swing = calc.let(
        "support.force_range",
        statics.scaled_force,
        k=number(2 * SPREAD_LOAD),
        F=value("bearing.whirl_load"),
    )
    share = calc.let("support.range_share", statics.force_ratio, F_1=swing, F_2=F_d)
    life = case.design.quantity("bearing_life")
    cycles = calc.let("support.cycles", loads.revolutions, T=life, n=case.speed)
    return Loads(Forces(value("bearing.load"), F_d), FatigueLoad(share, cycles))


def size_stands(calc: Calc, case: Case, on: Loads, unit: PillowUnit, frame: MotorFrame) -> Stands:
    """The motor's stand takes the same force, in case the coupling passes it on."""
    at, catalog, F = case.at, case.catalog, on.force.design
    screw, pull = (
        catalog.fastener(unit.bolt),
        _pull(calc, "bearing_screw", F, unit.centre_height_mm, unit.bolt_spacing_mm),
    )
    bolt.check_bolt(
        calc.about("pillow-block").also("/bench/*-stand/bearing-screw-*"),
        "bearing_screw",
        screw,
        case.grade,
        tension=pull,
        shear=F,
    )
    M = calc.let("bearing_seat.moment", statics.moment, F=pull, a=at.seat_overhang)
    seat = _tapped(calc.about("bearing-seat"), case, "bearing_seat", screw, M=M, b=at.seat_width)

    base_mm = calc.value("base.thickness").shown
    catcher = _welded_upright(
        calc.about("catcher-upright"), case, on, "catcher", 15, at.upright_width, base_mm
    )
    p = calc.let(
        "liner.pressure",
        axle.seat_pressure,
        F=calc.value("catcher.force"),
        n=number(1),
        d=calc.value("shaft.diameter"),
        t=calc.value("catcher.thickness"),
    )
    calc.about("liner", remedy="Pin a greater catcher.thickness, or lengthen shaft_length.").check(
        "liner.crushing", demand=p, capacity=LINER_PRESSURE, source=sources.OWN
    )

    tipping = _pull(calc, "motor_screw", F, frame.h_mm, frame.a_mm)
    turning = calc.let(
        "motor_screw.torque_pull",
        statics.couple_force,
        M=case.torque,
        a=mm("motor.foot_width", frame.a_mm),
    )
    pull = calc.let("motor_screw.tension", statics.summed_force, F_1=tipping, F_2=turning)
    usual = case.threads(
        calc, "motor_screw", next(d for h, d in MOTOR_SCREWS_MM if frame.h_mm <= h)
    )
    # Two screws share a side, but the overhung force may load one alone.
    screw = bolt.size_bolt(
        calc.about("motor").also("/bench/motor-screw-*"),
        "motor_screw",
        usual,
        case.grade,
        tension=pull,
        shear=F,
    )
    M = calc.let("motor_seat.moment", statics.moment, F=pull, a=at.motor_seat_overhang)
    b = calc.let("motor_seat.strip", statics.scaled_length, k=number(0.5), l=at.motor_seat_width)
    motor_seat = _tapped(calc.about("motor-seat"), case, "motor_seat", screw, M=M, b=b)
    web = _welded_upright(
        calc.about("stand-web"), case, on, "web", 10, at.web_width, min(base_mm, seat)
    )
    riser = _upright(
        calc.about("motor-riser"),
        case,
        on,
        "riser",
        8,
        at.axis_over_rails,
        at.riser_seam,
        lambda calc, t: size_riser_weld(calc, case, on, t, t.shown),
    )
    return Stands(
        web=web,
        seat_mm=seat,
        catcher=catcher,
        riser_mm=riser.shown,
        motor_screw=screw,
        motor_seat_mm=motor_seat,
    )


def _pull(calc: Calc, id: str, F: Value, height_mm: float, spacing_mm: float) -> Value:
    h, b = mm(f"{id}.lever", height_mm), mm(f"{id}.spacing", spacing_mm)
    return calc.let(f"{id}.pull", pedestal.holding_down_force, F=F, h=h, b=b)


def _tapped(calc: Calc, case: Case, id: str, screw: Fastener, *, M: Value, b: Value) -> float:
    """A plate in bending, into which a screw of a usual length must also go one diameter deep."""
    t = case.strip(calc, id, case.catalog.tapped_plate(screw), M=M, b=b).shown
    pinned = calc.about(remedy=f"Change or remove fixed.{id}.thickness.")
    check_room(pinned, f"{id}.thread_length", needed_mm=screw.d_mm + 4, available_mm=t)
    return t


def _upright(
    calc: Calc,
    case: Case,
    on: Loads,
    id: str,
    least_mm: float,
    h: Value,
    b: Value,
    size_weld: Callable[[Calc, Value], object],
) -> Value:
    """Its narrowest width is checked for the moment at its foot."""
    F, k = on.force.design, AXIAL_SHARE
    return case.plate(
        calc,
        id,
        least_mm,
        lambda calc, t: calc.let(f"{id}.stress", pedestal.pedestal_stress, F=F, h=h, k=k, b=b, t=t),
        size_weld,
    )


def _welded_upright(
    calc: Calc, case: Case, on: Loads, id: str, least_mm: float, b: Value, base_mm: float
) -> Upright:
    h = case.at.axis_over_ways
    size_weld = partial(_foot_weld, case=case, on=on, id=id, h=h, b=b, base_mm=base_mm)
    t = _upright(calc, case, on, id, least_mm, h, b, size_weld)
    return Upright(t.shown, size_weld(calc.also("base-plate"), t))


def size_riser_weld(calc: Calc, case: Case, on: Loads, t: Value, base_mm: float) -> Seam:
    h, b = case.at.axis_over_rails, case.at.riser_seam
    return _foot_weld(calc, t, case=case, on=on, id="riser", h=h, b=b, base_mm=base_mm)


def _foot_weld(
    calc: Calc, t: Value, *, case: Case, on: Loads, id: str, h: Value, b: Value, base_mm: float
) -> Seam:
    """A fillet on each side of an upright that is t thick."""
    F, k = on.force.design, AXIAL_SHARE
    return weld.size_seams(
        calc,
        case.catalog,
        f"{id}_weld",
        count=2,
        length=b,
        V=F,
        N=calc.let(f"{id}.seam_force", pedestal.pedestal_seam_force, F=F, k=k, h=h, t=t),
        M=calc.let(f"{id}.moment", statics.moment, F=F, a=h),
        repeats=None if id == "catcher" else on.repeats,  # no run touches a catcher
        walls=(edge(t.shown, fillets=2), face(base_mm)),
    )


def size_clamping(calc: Calc, case: Case, on: Loads) -> Clamping:
    """Two screws draw a bar up beneath the lips of both ways."""
    at, (F, F_d) = case.at, on.force
    h, pitch = at.axis_over_ways, mm("clamp_screw.pitch", CLAMP_PITCH_MM)
    pull = calc.let("clamp_screw.pull", pedestal.holding_down_force, F=F_d, h=h, b=at.ways_width)
    least = calc.let(
        "clamp_screw.force_min",
        pedestal.least_clamping_force,
        F_t=pull,
        k=AXIAL_SHARE,
        F_d=F_d,
        h=h,
        l=pitch,
        F=F,
        mu=FRICTION,
    )
    needed = calc.let("clamp_screw.preload_min", statics.scaled_force, k=TIGHTENING, F=least)
    f_y = bolt.yield_strength(case.grade)
    sigma = calc.let("clamp_screw.stress", statics.allowed_stress, R=f_y, S=PRELOAD_SAFETY)

    def verify(calc: Calc, size: Fastener) -> None:
        A = bolt.stress_area(size)
        F_V = calc.let("clamp_screw.preload", bolt.preload, sigma=sigma, A=A)
        calc.check("clamp_screw.holding", demand=needed, capacity=F_V, source=sources.OWN)

    screw = (
        calc.about("clamp-bar")
        .also("/bench/*/clamp-screw-*")
        .select_named("clamp_screw.thread", case.threads(calc, "clamp_screw", 8), verify)
    )
    F_V, length = calc.value("clamp_screw.preload"), mm("base.length", BASE_MM)
    # Each lip takes one screw's preload, in the middle of the bar's overlap.
    arm_mm = (screw.d_mm + SLOT_PLAY_MM + CLAMP_BAR_MM) / 4
    M_bar = calc.let("clamp_bar.moment", statics.moment, F=F_V, a=mm("clamp_bar.arm", arm_mm))
    net = mm("clamp_bar.net_length", BASE_MM - 2 * screw.d_mm)
    lip = mm("way.arm", RAIL_GAP_MM / 2 - arm_mm)
    lifted = calc.let("way.force", statics.summed_force, F_1=F_V, F_2=pull)
    M_way = calc.let("way.moment", statics.moment, F=lifted, a=lip)
    M_base = calc.let("base.moment", statics.moment, F=least, a=mm("base.arm", CLAMP_PITCH_MM / 2))
    b = calc.let("base.strip", statics.scaled_length, k=number(0.5), l=at.ways_width)
    ways = calc.about("way")
    return Clamping(
        screw=screw,
        preload_n=F_V.shown,
        base_mm=case.strip(calc.about("base-plate"), "base", 12, M=M_base, b=b).shown,
        bar_mm=_tapped(calc.about("clamp-bar"), case, "clamp_bar", screw, M=M_bar, b=net),
        way_mm=case.strip(ways, "way", 10, M=M_way, b=length).shown,
    )
