"""One pass of the crane's calculation, from the hook down to the anchors."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.catalog.rows import Fastener, ImpactQuality
from hoistwright.checks import sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.generators.grading import Grading
from hoistwright.machines.jib_crane.dimensions import RopeDimensions, with_symbols
from hoistwright.machines.jib_crane.parts import (
    WHEEL_PLAY_MM,
    Parts,
    PushGear,
    RopeGear,
    SlewDrive,
    Stops,
)
from hoistwright.machines.jib_crane.sizing.base import size_base
from hoistwright.machines.jib_crane.sizing.bed import size_bed
from hoistwright.machines.jib_crane.sizing.bracket import size_bracket, size_depth
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.column import size_column
from hoistwright.machines.jib_crane.sizing.drives import size_travel
from hoistwright.machines.jib_crane.sizing.end_stops import (
    TrolleyBuffer,
    check_cross_plate,
    check_end_stop,
    size_pushed_buffer,
)
from hoistwright.machines.jib_crane.sizing.hoist import (
    check_winch,
    hoist_case,
    size_hook_block,
    size_rope_end,
    size_tip,
)
from hoistwright.machines.jib_crane.sizing.jib import size_jib
from hoistwright.machines.jib_crane.sizing.jib_loads import TrolleyLoads
from hoistwright.machines.jib_crane.sizing.lives import slewing_lives, travel_lives
from hoistwright.machines.jib_crane.sizing.pivot import size_head_weld, size_pivot
from hoistwright.machines.jib_crane.sizing.rollers import (
    Couple,
    check_hand_slewing,
    resistance,
    size_couple,
    size_rollers,
)
from hoistwright.machines.jib_crane.sizing.slew_drive import size_slew_drive, size_slew_motor
from hoistwright.machines.jib_crane.sizing.stops import (
    Blow,
    Stopping,
    size_lug,
    size_lug_weld,
    size_slew_buffer,
    size_striker,
)
from hoistwright.machines.jib_crane.sizing.trolley import (
    push_gear,
    size_trolley_frame,
    size_trolley_sheave,
    size_wheels,
    wheel_forces,
)
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.shared.winch import size_winch

QUALITIES = ("J0", "J2", "NL")


class _Gear(NamedTuple):
    """Either kind of hoist, with its travel and slewing, asks this of the steelwork."""

    parts: RopeGear | PushGear
    trolley: TrolleyLoads
    buffer: TrolleyBuffer
    check_stop_plate: Callable[[Calc, Value], None]  # that holds the buffer, for a thickness
    stopping: Stopping
    inside_legs_mm: float
    slewing_torque: Value = NO_MOMENT
    pinion_force: Value = NO_FORCE
    cap_screw: Fastener | None = None


class _RopeHoist(NamedTuple):
    parts: RopeGear
    trolley: TrolleyLoads
    buffer: TrolleyBuffer


def size_parts(calc: Calc, case: Case, rope_dimensions: RopeDimensions[float]) -> Parts:
    grading = _size_quality(calc, case)
    thickest = calc.take(
        "steel.thickness_allowed",
        grading.limits_mm[-1][1],
        "mm",
        unconfirmed="thickness limits of EN 1993-1-10",
    )
    couple = size_couple(calc, case)
    gear = (
        _driven_gear(calc, case, couple, rope_dimensions)
        if case.twin
        else _hand_gear(calc, case, couple)
    )
    blow, lives, buffer = _blow(calc, case, gear), slewing_lives(calc, case), gear.stopping.buffer
    rollers = size_rollers(calc, case, couple, blow, lives, thickest)
    lug = size_lug(calc, case, buffer.diameter, blow.stop) if buffer else None
    pivot = size_pivot(calc, case, couple, blow, lives, lug=lug, cap_screw=gear.cap_screw)
    stops = None
    if buffer and lug:
        striker = size_striker(calc, case, blow.stop)
        stops = Stops(
            buffer_mm=buffer.diameter.shown,
            lug_mm=lug.thickness_mm,
            lug_weld=size_lug_weld(calc, case, lug.lug, lug.thickness_mm, pivot.parts.cap_mm),
            screw=striker.screw,
            shelf_mm=striker.shelf_mm,
        )
    depth = size_depth(calc, case, gear.inside_legs_mm)
    jib = size_jib(calc, case, couple, depth, gear.trolley, blow.torque, pivot.head_plate)
    head_weld = size_head_weld(calc, case, pivot.head_plate, jib.section.tf_mm)
    shelf_mm = stops.shelf_mm if stops else None
    bracket = size_bracket(
        calc, case, couple, depth, jib, rollers, blow.stop, shelf_mm, gear.check_stop_plate
    )
    head_tilt = _head_tilt(calc, case, jib.deflections.drop, legs=bracket.tilt, ring=rollers.tilt)
    column = size_column(
        calc,
        case,
        couple,
        jib,
        pivot,
        ring_mm=rollers.parts.ring_mm,
        head_tilt=head_tilt,
        torque=blow.torque,
    )
    return Parts(
        grade=case.grade,
        grading=grading,
        gear=gear.parts,
        buffer_mm=gear.buffer.diameter_mm,
        section=jib.section,
        head_weld=head_weld,
        bracket=bracket.parts,
        rollers=rollers.parts,
        pivot=pivot.parts,
        stops=stops,
        column=column.parts,
        base=size_base(calc, case, column.parts.tube, column.reactions),
    )


def _driven_gear(
    calc: Calc, case: Case, couple: Couple, dimensions: RopeDimensions[float]
) -> _Gear:
    resisting, on_wheel = resistance(calc, case, couple), wheel_forces(calc, case)
    layout = RopeDimensions(**with_symbols(recorded(calc, dimensions)))
    motor = size_slew_motor(calc, case, layout, resisting)
    stopping = size_slew_buffer(calc, case, motor.approach)
    slew = size_slew_drive(calc, case, layout, resisting, motor, stopping.buffer)
    gear, trolley, buffer = _size_rope_gear(calc, case, layout, on_wheel, slew.parts)
    return _Gear(
        parts=gear,
        trolley=trolley,
        buffer=buffer,
        check_stop_plate=lambda calc, t: check_cross_plate(
            calc, case, layout, buffer.design_force, t
        ),
        stopping=stopping,
        inside_legs_mm=gear.end.plate_depth_mm + gear.end.socket.length_mm + 80,
        slewing_torque=slew.torque,
        pinion_force=slew.pinion_force,
        cap_screw=slew.parts.ring_screw,
    )


def _hand_gear(calc: Calc, case: Case, couple: Couple) -> _Gear:
    resisting, on_wheel = resistance(calc, case, couple), wheel_forces(calc, case)
    gear, buffer = push_gear(calc, case), size_pushed_buffer(calc, case)
    approach = check_hand_slewing(calc, case, couple, resisting)
    return _Gear(
        parts=gear,
        trolley=TrolleyLoads(on_wheel, gear.tread_mm, buffer.diameter_mm, gear.wheel_mm + 20, 0),
        buffer=buffer,
        check_stop_plate=lambda calc, t: check_end_stop(calc, case, buffer.design_force, t),
        stopping=size_slew_buffer(calc, case, approach),
        inside_legs_mm=150,
    )


def _blow(calc: Calc, case: Case, gear: _Gear) -> Blow:
    F = gear.stopping.force
    stopped = calc.let(
        "stop.moment",
        F * case.layout.stop_radius,
        "T_s",
        "Torque of a stop's force about the column",
    )
    torque = calc.let(
        "stop.torque",
        greatest(stopped, gear.slewing_torque),
        "T_d",
        "Design torque on the column, from a stop or the drive",
    )
    return Blow(F, gear.pinion_force, torque)


def _head_tilt(calc: Calc, case: Case, drop: Value, *, legs: Value, ring: Value) -> Value:
    calc.let(
        "jib.drop_on_bearings",
        drop + legs * case.reach,
        "δ_b",
        "Drop of the hook from the beams and legs alone",
    )
    return calc.let(
        "head.tilt",
        legs + ring.called("θ_r"),
        "θ_h",
        "Tilt of the jib from the legs and the running ring",
        unit="%",
    )


def _size_quality(calc: Calc, case: Case) -> Grading:
    """The least quality is one tested at the duty's cold; a thick part may need a tougher one."""
    catalog, coldest = case.catalog, case.design.quantity("min_temperature")

    def verify(calc: Calc, row: ImpactQuality) -> None:
        tested = calc.take("steel.test_temperature", row.test_temperature_c, "degC")
        calc.check("steel.cold", demand=tested, capacity=coldest, source=sources.OWN)

    rows = [row for row in catalog.impact_qualities if row.quality in QUALITIES]
    least = calc.about("tube", "beam").select_named("steel.quality", rows, verify).quality
    usable = QUALITIES[QUALITIES.index(least) :]
    return Grading(
        tuple((name, catalog.thickness_limit(name, coldest.shown).t_max_mm) for name in usable)
    )


def _size_rope_gear(
    calc: Calc, case: Case, layout: RopeDimensions[Value], on_wheel: Forces, slew: SlewDrive
) -> _RopeHoist:
    """Size all that a rope hoist adds, and find what its trolley asks of the beams."""
    hoist, rope = hoist_case(calc, case, layout)
    winch, on_winch = size_winch(calc, hoist, safety_brakes=False)
    check_winch(calc, case, hoist, layout, on_winch.drum_diameter)
    least = hoist.least_diameter(calc, "sheave")
    # A sheave is chosen after its bearing, so the life is that on the smallest one allowed.
    speed = calc.let(
        "sheave.speed",
        on_winch.drum_speed * on_winch.drum_diameter / least.called("D_min"),
        "n_h",
        "Speed in hoisting of the smallest sheave allowed",
    )
    lives = travel_lives(calc, case)
    wheels = size_wheels(calc.about("wheel", "trolley-axle"), case, layout, on_wheel, lives)
    sheave = size_trolley_sheave(
        calc,
        case,
        hoist,
        layout,
        on_wheel=on_wheel,
        wheels=wheels,
        least=least,
        speed=speed,
        lives=lives,
    )
    travel = size_travel(calc, case, hoist, layout, wheels, lives)
    gear = RopeGear(
        rope=hoist.rope,
        block=size_hook_block(calc.about("hook-block"), case, hoist, sheave.diameter_mm),
        winch=winch,
        bed=size_bed(calc, case, hoist, layout, on_winch.torque),
        trolley=size_trolley_frame(
            calc,
            case,
            hoist,
            layout,
            sheave=sheave,
            wheels=wheels,
            pull=travel.pull,
            calm_pull=travel.calm_pull,
            buffer_force=travel.buffer.design_force,
        ),
        tip=size_tip(calc, case, hoist, layout, least, speed),
        end=size_rope_end(calc.about("anchor-plate"), case, hoist, layout),
        travel=travel.parts,
        slew=slew,
    )

    trolley = _rope_trolley_loads(
        calc, case, layout, gear, on_wheel, rope, calc.value("drum.fleet_angle")
    )
    return _RopeHoist(gear, trolley, travel.buffer)


def _rope_trolley_loads(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    gear: RopeGear,
    on_wheel: Forces,
    rope: Value,
    fleet_angle: Value,
) -> TrolleyLoads:
    both_ropes = calc.let(
        "jib.rope_moment",
        rope * layout.rope_arm,
        "M_r",
        "Moment of both horizontal ropes about the beams' axis",
    )
    on_each = calc.let(
        "beam.rope_moment", both_ropes / case.beams, "M_rb", "Moment of the ropes on one beam"
    )
    return TrolleyLoads(
        wheel=on_wheel,
        tread_mm=gear.trolley.wheel_seat.length_mm - WHEEL_PLAY_MM,
        buffer_mm=0,
        depth_mm=gear.trolley.wheel_mm + 6,
        above_root_mm=gear.trolley.wheel_mm / 2
        + gear.trolley.sheave.radius_mm
        + max(gear.end.socket.width_mm / 2 - 10, gear.end.plate_mm / 2 + 8),
        rope=rope,
        rope_moment=on_each,
        fleet_angle=fleet_angle,
    )
