"""One pass of the crane's calculation, from the hook down to the anchors."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, greatest
from hoistwright.catalog.rows import ImpactQuality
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
from hoistwright.machines.jib_crane.sizing.column import Tilts, size_column
from hoistwright.machines.jib_crane.sizing.drives import size_travel
from hoistwright.machines.jib_crane.sizing.end_stops import (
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
    check_hand_slewing,
    resistance,
    size_couple,
    size_rollers,
)
from hoistwright.machines.jib_crane.sizing.slew_drive import size_slew_drive, size_slew_motor
from hoistwright.machines.jib_crane.sizing.stops import (
    Blow,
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


def size_parts(calc: Calc, case: Case, rope_dimensions: RopeDimensions[float]) -> Parts:
    grading = _size_quality(calc, case)
    thickest = calc.take(
        "steel.thickness_allowed",
        grading.limits_mm[-1][1],
        "mm",
        unconfirmed="thickness limits of EN 1993-1-10",
    )
    couple = size_couple(calc, case)
    resisting, on_wheel = resistance(calc, case, couple), wheel_forces(calc, case)
    gear: RopeGear | PushGear
    if case.twin:
        layout = RopeDimensions(**with_symbols(recorded(calc, rope_dimensions)))
        motor = size_slew_motor(calc, case, layout, resisting)
        slew_buffer, push = size_slew_buffer(calc, case, motor.approach)
        slew, driven, pinion = size_slew_drive(
            calc, case, layout, resisting, motor, stops=bool(slew_buffer)
        )
        gear, trolley = _size_rope_gear(calc, case, layout, on_wheel, slew)
        end, cap_screw, buffer_mm = gear.end, slew.ring_screw, gear.travel.buffer_mm
        inside_legs_mm = end.plate_depth_mm + end.socket.length_mm + 80
    else:
        gear, cap_screw, inside_legs_mm = push_gear(calc, case), None, 150
        buffer_mm, driven, pinion = size_pushed_buffer(calc, case), NO_MOMENT, NO_FORCE
        trolley = TrolleyLoads(on_wheel, gear.tread_mm, buffer_mm, gear.wheel_mm + 20, 0)
        approach = check_hand_slewing(calc, case, couple, resisting)
        slew_buffer, push = size_slew_buffer(calc, case, approach)
    stopped = calc.let(
        "stop.moment",
        push * case.layout.stop_radius,
        "T_s",
        "Torque of a stop's force about the column",
    )
    torque = calc.let(
        "stop.torque",
        greatest(stopped, driven),
        "T_d",
        "Design torque on the column, from a stop or the drive",
    )
    blow, lives = Blow(push, pinion, torque), slewing_lives(calc, case)
    rollers = size_rollers(calc, case, couple, blow, lives, thickest)
    lug = size_lug(calc, case, slew_buffer, push) if slew_buffer else None
    pivot = size_pivot(calc, case, couple, blow, lives, lug=lug, cap_screw=cap_screw)
    stops = None
    if slew_buffer and lug:
        screw, shelf = size_striker(calc, case, push)
        stops = Stops(
            buffer_mm=slew_buffer.shown,
            lug_mm=lug.shown,
            lug_weld=size_lug_weld(calc, case, lug.shown, pivot.cap_mm),
            screw=screw,
            shelf_mm=shelf.shown,
        )
    depth = size_depth(calc, case, inside_legs_mm)
    section, deflections = size_jib(calc, case, couple, depth, trolley, torque)
    head_weld = size_head_weld(calc, case, section.tf_mm)

    def check_stop_plate(calc: Calc, t: Value) -> None:
        if case.twin:
            check_cross_plate(calc, case, layout, t)
        else:
            check_end_stop(calc, case, t)

    shelf_mm = stops.shelf_mm if stops else None
    bracket, leg_tilt = size_bracket(
        calc, case, couple, depth, section, rollers, push, shelf_mm, check_stop_plate
    )
    calc.let(
        "jib.drop_on_bearings",
        deflections.drop + leg_tilt * case.reach,
        "δ_b",
        "Drop of the hook from the beams and legs alone",
    )
    head_tilt = calc.let(
        "head.tilt",
        leg_tilt + calc.value("ring.tilt"),
        "θ_h",
        "Tilt of the jib from the legs and the running ring",
        unit="%",
    )
    column, worst = size_column(calc, case, couple, Tilts(deflections, head_tilt), torque)
    return Parts(
        grade=case.grade,
        grading=grading,
        gear=gear,
        buffer_mm=buffer_mm,
        section=section,
        head_weld=head_weld,
        bracket=bracket,
        rollers=rollers,
        pivot=pivot,
        stops=stops,
        column=column,
        base=size_base(calc, case, column.tube, worst),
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
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    on_wheel: Forces,
    slew: SlewDrive,
) -> tuple[RopeGear, TrolleyLoads]:
    """Size all that a rope hoist adds, and find what its trolley asks of the beams."""
    hoist = hoist_case(calc, case, layout)
    winch, on_winch = size_winch(calc, hoist, safety_brakes=False)
    check_winch(calc, case, hoist, layout)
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
        wheel_seat=wheels[1],
        least=least,
        speed=speed,
        lives=lives,
    )
    travel, pull = size_travel(calc, case, hoist, layout, wheels, lives)
    gear = RopeGear(
        rope=hoist.rope,
        block=size_hook_block(calc.about("hook-block"), case, hoist, sheave.diameter_mm),
        winch=winch,
        bed=size_bed(calc, case, hoist, layout),
        trolley=size_trolley_frame(
            calc, case, hoist, layout, sheave=sheave, wheels=wheels, pull=pull
        ),
        tip=size_tip(calc, case, hoist, layout, least, speed),
        end=size_rope_end(calc.about("anchor-plate"), case, hoist, layout),
        travel=travel,
        slew=slew,
    )
    rope = calc.value("rope.dynamic_force")
    both_ropes = calc.let(
        "jib.rope_moment",
        rope * layout.rope_arm,
        "M_r",
        "Moment of both horizontal ropes about the beams' axis",
    )
    on_each = calc.let(
        "beam.rope_moment", both_ropes / case.beams, "M_rb", "Moment of the ropes on one beam"
    )
    trolley = TrolleyLoads(
        wheel=on_wheel,
        tread_mm=wheels[1].length_mm - WHEEL_PLAY_MM,
        buffer_mm=0,
        depth_mm=wheels[0] + 6,
        above_root_mm=wheels[0] / 2
        + sheave.radius_mm
        + max(gear.end.socket.width_mm / 2 - 10, gear.end.plate_mm / 2 + 8),
        rope=rope,
        rope_moment=on_each,
    )
    return gear, trolley
