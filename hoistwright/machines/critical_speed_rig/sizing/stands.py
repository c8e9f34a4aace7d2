"""What carries the bearings, the catchers and the motor, and the clamps on the ways."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Fastener, MotorFrame, PillowUnit
from hoistwright.checks import axle, bolt, pedestal, sources, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.loads import revolutions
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
_UPRIGHTS = {"web": "a stand's web", "catcher": "a catcher", "riser": "a riser of the motor"}


def support_loads(calc: Calc, case: Case) -> Loads:
    value = calc.value
    F_d = calc.let(
        "support.design_force",
        greatest(value("bearing.design_load"), value("catcher.force")),
        "F_d",
        "Design force on any support, from a bearing or a catcher",
    )
    swing = calc.let(
        "support.force_range",
        2 * SPREAD_LOAD * value("bearing.whirl_load"),
        "ΔF",
        "Range of the force on a support in each turn of the whirl",
    )
    share = calc.let(
        "support.range_share",
        swing / F_d,
        "r",
        "Range of the force on a support, over its design value",
    )
    life = case.design.quantity("bearing_life")
    cycles = calc.let("support.cycles", revolutions, T=life, n=case.speed)
    return Loads(Forces(value("bearing.load"), F_d), FatigueLoad(share, cycles))


def size_stands(
    calc: Calc, case: Case, loads: Loads, unit: PillowUnit, frame: MotorFrame
) -> Stands:
    """The motor's stand takes the same force, in case the coupling passes it on."""
    layout, catalog, F = case.layout, case.catalog, loads.force.design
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
    M = calc.let(
        "bearing_seat.moment",
        pull * layout.seat_overhang.called("a"),
        "M",
        "Design moment in the overhang of a pillow block's seat",
    )
    seat = _tapped(
        calc.about("bearing-seat"), case, "bearing_seat", screw, M=M, b=layout.seat_width
    )

    base_mm = calc.value("base.thickness").shown
    catcher = _welded_upright(
        calc.about("catcher-upright"), case, loads, "catcher", 15, layout.upright_width, base_mm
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

    overturning = _pull(calc, "motor_screw", F, frame.h_mm, frame.a_mm)
    turning = calc.let(
        "motor_screw.torque_pull",
        case.torque / mm("motor.foot_width", frame.a_mm),
        "F_T",
        "Pull of the torque on one side of the motor",
    )
    pull = calc.let(
        "motor_screw.tension",
        overturning + turning,
        "F_d",
        "Design tension in the worst of the motor's screws",
    )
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
    M = calc.let(
        "motor_seat.moment",
        pull * layout.motor_seat_overhang.called("a"),
        "M",
        "Design moment in the overhang of the motor's seat",
    )
    b = calc.let(
        "motor_seat.strip",
        layout.motor_seat_width / 2,
        "b_s",
        "Width of the motor's seat that one screw bends",
    )
    motor_seat = _tapped(calc.about("motor-seat"), case, "motor_seat", screw, M=M, b=b)
    web = _welded_upright(
        calc.about("stand-web"), case, loads, "web", 10, layout.web_width, min(base_mm, seat)
    )
    riser = _upright(
        calc.about("motor-riser"),
        case,
        loads,
        "riser",
        8,
        layout.axis_over_rails,
        layout.riser_seam,
        lambda calc, t: size_riser_weld(calc, case, loads, t, t.shown),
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
    """The plate is bent, and a screw of a usual length must also go one diameter into it."""
    t = case.strip(calc, id, case.catalog.tapped_plate(screw), M=M, b=b).shown
    pinned = calc.about(remedy=f"Change or remove fixed.{id}.thickness.")
    check_room(pinned, f"{id}.thread_length", needed_mm=screw.d_mm + 4, available_mm=t)
    return t


def _upright(
    calc: Calc,
    case: Case,
    loads: Loads,
    id: str,
    least_mm: float,
    h: Value,
    b: Value,
    size_weld: Callable[[Calc, Value], object],
) -> Value:
    """Its narrowest width is checked for the moment at its foot."""
    F, k = loads.force.design, AXIAL_SHARE
    return case.plate(
        calc,
        id,
        least_mm,
        lambda calc, t: calc.let(f"{id}.stress", pedestal.pedestal_stress, F=F, h=h, k=k, b=b, t=t),
        size_weld,
    )


def _welded_upright(
    calc: Calc, case: Case, loads: Loads, id: str, least_mm: float, b: Value, base_mm: float
) -> Upright:
    h = case.layout.axis_over_ways
    size_weld = partial(_foot_weld, case=case, loads=loads, id=id, h=h, b=b, base_mm=base_mm)
    t = _upright(calc, case, loads, id, least_mm, h, b, size_weld)
    return Upright(t.shown, size_weld(calc.also("base-plate"), t))


def size_riser_weld(calc: Calc, case: Case, loads: Loads, t: Value, base_mm: float) -> Seam:
    h, b = case.layout.axis_over_rails, case.layout.riser_seam
    return _foot_weld(calc, t, case=case, loads=loads, id="riser", h=h, b=b, base_mm=base_mm)


def _foot_weld(
    calc: Calc, t: Value, *, case: Case, loads: Loads, id: str, h: Value, b: Value, base_mm: float
) -> Seam:
    """The upright is `t` thick, and has a fillet on each side."""
    F, k = loads.force.design, AXIAL_SHARE
    return weld.size_seams(
        calc,
        case.catalog,
        f"{id}_weld",
        count=2,
        length=b,
        V=F,
        N=calc.let(f"{id}.seam_force", pedestal.pedestal_seam_force, F=F, k=k, h=h, t=t),
        M=calc.let(
            f"{id}.moment", F * h.called("h"), "M", f"Design moment at the foot of {_UPRIGHTS[id]}"
        ),
        fatigue_load=None if id == "catcher" else loads.fatigue,  # no run touches a catcher
        walls=(edge(t.shown, fillets=2), face(base_mm)),
    )


def size_clamping(calc: Calc, case: Case, loads: Loads) -> Clamping:
    """Two screws draw a bar up beneath the lips of both ways."""
    layout, (F, F_d) = case.layout, loads.force
    h, pitch = layout.axis_over_ways, mm("clamp_screw.pitch", CLAMP_PITCH_MM)
    pull = calc.let(
        "clamp_screw.pull", pedestal.holding_down_force, F=F_d, h=h, b=layout.ways_width
    )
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
    needed = calc.let(
        "clamp_screw.preload_min",
        TIGHTENING * least,
        "F_req",
        "Preload that a clamp's screw needs, with the scatter of tightening",
        source=sources.MACHINE_ELEMENTS,
    )
    f_y = bolt.yield_strength(case.grade)
    sigma = calc.let(
        "clamp_screw.stress",
        f_y / PRELOAD_SAFETY,
        "σ_al",
        "Stress to which a clamp's screw is tightened",
        source=sources.OWN,
    )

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
    M_bar = calc.let(
        "clamp_bar.moment",
        F_V * mm("clamp_bar.arm", arm_mm),
        "M",
        "Bending moment in the clamp bar from a screw's preload",
    )
    net = mm("clamp_bar.net_length", BASE_MM - 2 * screw.d_mm)
    lip = mm("way.arm", RAIL_GAP_MM / 2 - arm_mm)
    lifted = calc.let("way.force", F_V + pull, "F_w", "Design force that lifts the lip of a way")
    M_way = calc.let("way.moment", lifted * lip, "M", "Design moment in the lip of a way")
    M_base = calc.let(
        "base.moment",
        least * mm("base.arm", CLAMP_PITCH_MM / 2),
        "M",
        "Design moment in a base plate from its clamping force",
    )
    b = calc.let("base.strip", layout.ways_width / 2, "b_s", "Width of a base plate that bends")
    ways = calc.about("way")
    return Clamping(
        screw=screw,
        preload_n=F_V.shown,
        base_mm=case.strip(calc.about("base-plate"), "base", 12, M=M_base, b=b).shown,
        bar_mm=_tapped(calc.about("clamp-bar"), case, "clamp_bar", screw, M=M_bar, b=net),
        way_mm=case.strip(ways, "way", 10, M=M_way, b=length).shown,
    )
