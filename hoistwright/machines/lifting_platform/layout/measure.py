"""Reads the checks' spans and lever arms off the layout."""

from __future__ import annotations

from math import dist

from hoistwright.machines.lifting_platform.dimensions import Dimensions
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.route import route
from hoistwright.machines.lifting_platform.parts import OVERTRAVEL_MM, SHIM_MM
from hoistwright.model.placement import at


def measure(z: Heights) -> Dimensions[float]:
    plan, parts, winch = z.plan, z.parts, z.plan.winch
    sheaves, wheel, ring = parts.sheaves, parts.wheel, parts.tower.ring
    start, end = route(z, 1).lead
    beam_y = plan.beam_y
    side_brace, end_brace = z.brace_length(2 * plan.leg_x), z.brace_length(2 * plan.leg_y)
    return Dimensions(
        **vars(winch.levers(lead_length=dist(start, end), overtravel=OVERTRAVEL_MM)),
        mast_length=2 * plan.leg_x,
        mast_width=2 * plan.leg_y,
        mast_free=z.deck - z.upper_row,
        leg_clear=z.leg_top - z.upper_row,
        row_room=z.row_room,
        top_height=z.deck + plan.lift,
        rope_offset=plan.rope_y,
        free_rope=sum(piece.length_mm for piece in route(z, 1)(z.rise).path[1:]),
        lead_run=abs(end[0] - start[0]),
        sheave_diameter=sheaves.unit.diameter_mm,
        head_span=plan.cheek_gap + sheaves.cheek_mm,
        head_drop=z.ring_centre - z.head_axle,
        # The rocker twists the far end of the ring with one rope's force, not two.
        head_offset=max(abs(plan.head_x - plan.ring_x), (plan.ring_x - plan.fall_x) * 0.75),
        axle_span=2 * beam_y,
        axle_overhang=plan.rope_y - beam_y,
        beam_overhang=plan.axle_x - plan.leg_x,
        axis_height=winch.axis_height,
        pedestal_length=min(winch.gear.length_mm, winch.pillow_seat_length),
        brake_circle=winch.brake.bolt_circle_mm,
        rocker_gap=plan.rocker_gap,
        rocker_pin_lever=plan.rocker_gap + ring.t_mm / 2,
        rocker_stop=plan.rocker_stop_y,
        wheel_pin_lever=(wheel.gap_mm + wheel.cheek_mm) / 2,
        fork_length=plan.wheel_height - wheel.diameter_mm / 2 - wheel.foot_mm,
        wheel_axis=plan.wheel_height - wheel.diameter_mm / 2 + SHIM_MM,
        fork_pitch=dist(*wheel.joint(at()).pattern.points_mm),
        stop_lever=min(z.stop_thickness, wheel.diameter_mm / 2),
        stop_pitch=z.stop_pitch,
        post_length=z.ring_centre - z.sill,
        ring_span=2 * max(plan.ring_x, plan.ring_y),
        ring_arm=plan.ring_x - plan.leg_x,
        ring_width=ring.b_mm,
        ring_overhang=max(plan.rope_y - plan.leg_y, plan.leg_y / 2),
        brace_length=max(side_brace, end_brace),
        side_brace_length=side_brace,
        end_brace_length=end_brace,
        prop_length=z.prop_length,
    )
