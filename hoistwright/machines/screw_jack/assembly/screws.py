"""The two spindles, each with all that turns with it. Both run up their own Z axis."""

from __future__ import annotations

from dataclasses import replace

from hoistwright.generators import kit as standard
from hoistwright.generators.kit import RED, Kit
from hoistwright.generators.threaded import Threaded
from hoistwright.generators.turned import CirclipGroove, CrossHole, Step, Turned
from hoistwright.machines.screw_jack.assembly import items
from hoistwright.machines.screw_jack.layout import COUNTERBORE_MM, Layout
from hoistwright.machines.screw_jack.parts import (
    OVERRUN_MM,
    SHOULDER_MM,
    WASHER_MM,
    handle_hole_mm,
    journal_mm,
    neck_mm,
    square_bar_mm,
)
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.placement import Placement, X, Y, at

HEAD_PLAY_MM = 0.5  # beneath the circlip, which must carry no load


def lifting_screw(kit: Kit, layout: Layout) -> Item:
    """Its origin is the spindle's foot."""
    kit, lift, foot = kit.for_group(items.LIFTING_SCREW), layout.parts.lift, layout.spindle_foot
    thread, bearing, pilot = lift.thread, lift.head.bearing, lift.head.pilot
    pin_hole, stop = items.pinned_collar(
        kit,
        2,
        "Stop collar",
        z_mm=0,
        shaft_mm=neck_mm(thread),
        outside_mm=lift.nut.stop_mm,
        length_mm=layout.stop_length,
        pin_mm=lift.pin_mm,
    )
    level, seat_mm = layout.handle_level - foot, round(bearing.width_mm / 2)
    plain = Turned(
        outside=(
            Step(neck_mm(thread), layout.stop_length, "h8"),
            Step(thread.d_mm, layout.nut_top - foot - layout.stop_length),
            Step(neck_mm(thread), layout.run_out),
            Step(lift.boss_mm, layout.boss_top - layout.nut_top - layout.run_out),
            Step(bearing.bore_mm, seat_mm, "h6", 0.8),
            Step(pilot.d_mm, layout.head_height - seat_mm - 1, "f7", 1.6),
        ),
        grooves=(CirclipGroove(circlip_level(layout) - foot, pilot),),
        cross_holes=(pin_hole, CrossHole(level, handle_hole_mm(lift.handle.d_mm))),
        chamfer_mm=0.5,
        material=items.steel(kit),
    )
    ridge_mm = (layout.nut_bottom - foot) % thread.pitch_mm
    recipe = Threaded(plain=plain, thread=thread, step=1, ridge_mm=ridge_mm)
    note = f"Drill and ream Ø{lift.pin_mm:g} together with the stop collar, on assembly."
    spindle = kit.made(1, "Lifting spindle", recipe, note)
    return kit.joined(
        "Lifting screw",
        (Instance("spindle", spindle, at()), *stop, *_handle(kit, layout, level)),
        spans=(Span("To the hand", (0, 0, level), (lift.handle_length_mm, 0, level)),),
        notes=("Run the lifting nut onto the spindle, neck first, before the collar is pinned.",),
    )


def circlip_level(layout: Layout) -> float:
    return layout.head_top - COUNTERBORE_MM + HEAD_PLAY_MM


def _handle(kit: Kit, layout: Layout, level: float) -> list[Instance]:
    """It slides through the boss, until its circlip ends the longest arm that was verified."""
    lift, (start, end) = layout.parts.lift, layout.handle_ends
    ring = lift.handle
    groove_mm = round(-lift.boss_mm / 2 - start - ring.groove_width_mm - 0.2, 1)
    recipe = Turned(
        outside=(Step(ring.d_mm, end - start, "h11"),),
        grooves=(CirclipGroove(groove_mm, ring),),
        chamfer_mm=1.5,
        material=items.steel(kit),
    )
    along = Placement((start, 0, level), Y, X)
    return [
        Instance("handle", replace(kit, colour=RED).made(3, "Handle", recipe), along),
        Instance("handle-circlip", standard.circlip(ring), along.moved(z=groove_mm)),
    ]


def square_end(layout: Layout) -> float:
    """The x at which the traverse spindle starts."""
    outside = layout.thrust_wall - layout.parts.base.wall_mm - WASHER_MM
    return outside - SHOULDER_MM - layout.parts.traverse.square_mm


def traverse_screw(kit: Kit, layout: Layout) -> Item:
    """Its origin is the end of the square. It goes in through the thrust wall, thread first."""
    kit, cross = kit.for_group(items.TRAVERSE_SCREW), layout.parts.traverse
    thread, start, wall_mm = cross.thread, square_end(layout), layout.parts.base.wall_mm
    journal, shoulder = journal_mm(thread), cross.square_mm + SHOULDER_MM
    inside = layout.thrust_wall - start
    pin_hole, collar = items.pinned_collar(
        kit,
        2,
        "Thrust collar",
        z_mm=inside + WASHER_MM,
        shaft_mm=journal,
        outside_mm=cross.collar_mm,
        length_mm=layout.collar_length,
        pin_mm=cross.pin_mm,
    )
    journal_end = inside + WASHER_MM + layout.collar_length
    thread_start, thread_end = (
        journal_end + thread.pitch_mm + 2,
        layout.end_wall - OVERRUN_MM - start,
    )
    plain = Turned(
        outside=(
            Step(square_bar_mm(cross.square_mm), cross.square_mm),
            Step(cross.collar_mm, SHOULDER_MM),
            Step(journal, journal_end - shoulder, "f7", 1.6),
            Step(neck_mm(thread), thread_start - journal_end),
            Step(thread.d_mm, thread_end - thread_start),
            Step(neck_mm(thread), OVERRUN_MM + wall_mm, "f7", 1.6),
        ),
        cross_holes=(pin_hole,),
        square_mm=cross.square_mm,
        chamfer_mm=0.5,
        material=items.steel(kit),
    )
    ridge_mm = (layout.lug_face - cross.nut.sunk_mm - start) % thread.pitch_mm
    recipe = Threaded(plain=plain, thread=thread, step=4, ridge_mm=ridge_mm)
    note = f"Drill and ream Ø{cross.pin_mm:g} together with the thrust collar, on assembly."
    ring = Turned(
        outside=(Step(cross.collar_mm, WASHER_MM),),
        bore=(Step(journal, WASHER_MM, "H11"),),
        material=items.CAST_BRONZE,
    )
    washer = items.bronze_part(kit, 3, "Thrust washer", ring)
    return kit.joined(
        "Traverse screw",
        (
            Instance("spindle", kit.made(1, "Traverse spindle", recipe, note), at()),
            *collar,
            Instance("outer-washer", washer, at(z=shoulder)),
            Instance("inner-washer", washer, at(z=inside)),
        ),
        spans=(Span("For the wall", (0, 0, inside - wall_mm), (0, 0, inside), "+0.3/+0.1"),),
        notes=("Ream the pin's hole with this gap set. Drive the pin in only in the base.",),
    )
