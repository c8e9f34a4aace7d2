"""Reads the checks' spans and lever arms off the layout, and their masses off the model."""

from __future__ import annotations

from math import hypot, pi, sqrt

from hoistwright.checks.bolt import stretched_length
from hoistwright.checks.gear import FACE_MODULES, PINION_TEETH
from hoistwright.machines.jib_crane.dimensions import Dimensions, Masses, RopeDimensions
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.layout.runway import Runway
from hoistwright.machines.jib_crane.parts import FALLS, OVERTRAVEL_MM, WHEEL_FLANGE_MM
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.model.item import Item
from hoistwright.model.placement import Box

RIDING = ("trolley", "hook-block", "hoist", "chain-fall")
# What shows to the wind beside the beams and legs, each as the box round it
WINDAGE = (*RIDING[:3], "winch", "travel-gear", "slew-gear", "tip-sheave")


def measure(run: Runway) -> Dimensions[float]:
    head, parts, section, base = run.head, run.parts, run.parts.section, run.parts.base
    neck, nose = head.striker_neck
    (x, y), (screw_x, pitch) = head.roller, head.striker_screws
    return Dimensions(
        bearing_drop=head.underside - head.bearing_z,
        heel=head.heel,
        approach=min(run.approach, run.reach),
        tie=run.tie,
        beam_offset=head.beam_y,
        beam_width=section.b_mm,
        beam_flange=section.tf_mm,
        beam_web=section.tw_mm,
        beam_root=section.r_mm,
        wheelbase=run.wheelbase,
        hook_depth=head.underside - run.highest_hook,
        column_diameter=2 * head.radius,
        ring_diameter=2 * head.ring_radius,
        roller_diameter=parts.rollers.diameter_mm,
        roller_bore=parts.rollers.seat.bearing.bore_mm,
        journal_diameter=parts.pivot.bearing.bore_mm,
        pin_lever=head.bearing_z - head.cap_top + parts.pivot.cap_mm / 2,
        yoke_lever=abs(y - head.beam_y),
        yoke_depth=head.heel - head.yoke_edge,
        yoke_offset=abs((head.heel + head.yoke_edge) / 2 - x),
        roller_pin_lever=(head.yoke_gap + parts.bracket.yoke_mm) / 2,
        head_plate_length=2 * head.plate_half_length,
        housing_circle=head.housing.circle_mm,
        stop_radius=head.stop_radius,
        striker_lever=screw_x - head.stop_radius,
        striker_pitch=pitch,
        striker_drop=head.underside - head.shelf_top,
        striker_thickness=head.striker_mm,
        striker_neck=neck,
        striker_nose=nose,
        head_room=head.least_bracket,
        anchor_circle=base.circle_mm,
        anchor_spacing=pi * base.circle_mm / base.anchors,
        anchor_core=sqrt(4 * base.anchor.stress_area_mm2 / pi),
        anchor_length=stretched_length(d=base.anchor.d_mm, t=base.plate_mm, t_g=GROUT_MM),
        base_thickness=base.plate_mm,
    )


def measure_rope(run: RopeRunway) -> RopeDimensions[float]:
    head, gear, line, section = run.head, run.gear, run.line, run.parts.section
    slewing, travel, seat = head.slewing, run.travel_unit, gear.trolley.wheel_seat
    assert slewing
    tip_top = run.tip[1] + gear.tip.sheave.radius_mm
    upper_rope = max(tip_top, run.drum[1] + line.radius)
    rise = run.drum[1] + line.radius - tip_top
    travel_inside = travel.width_mm / 2 - travel.hole_y_mm
    return RopeDimensions(
        **vars(
            line.levers(lead_length=hypot(run.tip[0] - run.drum[0], rise), overtravel=OVERTRAVEL_MM)
        ),
        rope_arm=max(upper_rope + run.rope_z - head.underside - head.top, 0),
        tip_axle=run.tip[1] - head.underside,
        tip_least=run.chain_top + 25 + gear.rope.d_mm / 2 - run.rope_z,
        tip_diameter=gear.tip.sheave.diameter_mm,
        tip_span=head.gap - gear.tip.cheek_mm,
        tip_lap=run.end - run.tie_face,
        tip_overhang=run.tip[0] - run.end,
        beam_depth=section.h_mm,
        sheave_diameter=gear.trolley.sheave.diameter_mm,
        axle_lever=run.tread_y + seat.length_mm / 2,
        wheel_lever=seat.length_mm / 2 + WHEEL_FLANGE_MM,
        anchor_span=2 * head.beam_y - section.tw_mm,
        bearer_spacing=2 * run.bearer_x,
        bearer_overhang=max(line.rope_y - head.beam_y, abs(run.pillow_y - head.beam_y), 50),
        drum_dip=max(run.least_bearer, 1),
        lead_height=run.axis_height + line.radius,
        seat_arm=run.bearer_x - line.gear.hole_x_mm + gear.bed.bearer.b_mm / 4,
        seat_width=line.gear.width_mm,
        upright_height=run.axis_height,
        chain_span=run.idler_x - run.sprocket_x,
        chain_height=run.arm_z - run.axle_z,
        idler_height=run.idler_height,
        sprocket_radius=gear.travel.radius_mm,
        sprocket_hub=max(gear.travel.gear.hub_mm, gear.travel.idler_bearing.outer_d_mm + 10),
        sprocket_overhang=run.travel_face_y - head.beam_y + travel_inside,
        arm_width=gear.trolley.arm.h_mm,
        travel_foot=2 * travel.hole_x_mm,
        travel_width=2 * travel.hole_y_mm,
        travel_height=travel.centre_height_mm,
        pad_overhang=max(run.travel_face_y + travel.width_mm - travel_inside - head.outer_y, 20),
        least_pad=run.least_pad,
        least_seat=run.least_seat,
        pad_length=travel.length_mm,
        pinion_diameter=PINION_TEETH * slewing.teeth.module_mm,
        pinion_hub=gear.slew.gear.hub_mm,
        pinion_overhang=head.underside
        - head.cap_top
        - FACE_MODULES * slewing.teeth.module_mm / 2
        + slewing.unit.width_mm / 2
        - slewing.unit.hole_y_mm,
        gear_diameter=slewing.teeth.pitch_mm,
        gear_circle=slewing.circle,
        slew_foot=2 * slewing.unit.hole_x_mm,
        slew_width=2 * slewing.unit.hole_y_mm,
        slew_height=slewing.unit.centre_height_mm,
    )


def weigh(run: Runway, root: Item) -> Masses:
    """Each part's mass counts as spread evenly through the box round it."""
    head, jib = run.head, next(child.item for child in root.children if child.role == "jib")
    riding = {child.role: child.item.mass_kg for child in jib.children if child.role in RIDING}
    mass = first_x = first_y = inertia = beyond = beyond_moment = 0.0
    for part in (part for part in jib.parts() if part.path.partition("/")[0] not in RIDING):
        (x0, y0, _), (x1, y1, _) = part.item.bounds.placed(part.at)
        kg, x, y = part.item.mass_kg, (x0 + x1) / 2, (y0 + y1) / 2
        mass, first_x, first_y = mass + kg, first_x + kg * x, first_y + kg * y
        inertia += kg * (x**2 + y**2 + ((x1 - x0) ** 2 + (y1 - y0) ** 2) / 12)
        if (start := max(x0, head.front)) < x1:
            share = kg * (x1 - start) / (x1 - x0)
            beyond, beyond_moment = (
                beyond + share,
                beyond_moment + share * ((start + x1) / 2 - head.front),
            )

    faces = [
        Box((-head.tail, 0, head.underside), (run.end, 0, head.top)),
        Box(
            (head.heel, 0, head.leg_bottom),
            (head.heel + 0.65 * run.parts.bracket.depth_mm, 0, head.underside),
        ),
        *(child.item.bounds.placed(child.at) for child in jib.children if child.role in WINDAGE),
    ]
    areas = [
        ((x1 - x0) * (z1 - z0), (x0 + x1) / 2, (z0 + z1) / 2) for (x0, _, z0), (x1, _, z1) in faces
    ]
    area = sum(each for each, _, _ in areas)
    falls_kg = (
        FALLS * run.lift / 1000 * run.gear.rope.mass_kg_m if isinstance(run, RopeRunway) else 0
    )
    return Masses(
        trolley_kg=sum(riding.values()) + falls_kg,
        hanging_kg=riding.get("hook-block", 0) + falls_kg,
        jib_kg=mass,
        jib_arm_mm=first_x / mass,
        jib_offset_mm=first_y / mass,
        jib_inertia_kg_m2=inertia * 1e-6,
        overhang_kg=beyond,
        overhang_arm_mm=beyond_moment / beyond,
        column_kg=root.mass_kg - jib.mass_kg,
        gear_motor_kg=run.line.gear.mass_kg if isinstance(run, RopeRunway) else 0,
        side_area_m2=area * 1e-6,
        side_arm_mm=sum(each * x for each, x, _ in areas) / area,
        side_height_mm=sum(each * abs(z - head.bearing_z) for each, _, z in areas) / area,
    )
