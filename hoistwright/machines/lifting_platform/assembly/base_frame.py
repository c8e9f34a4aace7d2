"""The base frame: one weldment of floor, tower, and all that is welded to the tower."""

from __future__ import annotations

from collections.abc import Iterator
from math import cos, pi, sin

from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, at_corners
from hoistwright.generators.kit import Kit, rests_on_envelope
from hoistwright.generators.member import MemberHole
from hoistwright.generators.plate import Corner, Hole, rectangle
from hoistwright.machines.lifting_platform.assembly.floor import floor_pieces
from hoistwright.machines.lifting_platform.assembly.places import ENDS, SIDES, Guide, guides
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.route import route
from hoistwright.machines.lifting_platform.parts import (
    LEDGE_MM,
    SHIM_MM,
    least_stop_gauge_mm,
    post_cap_width_mm,
)
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, added, along, scaled, upright

RING_ENDS = ("ring-near", "ring-far")
BED_SEAM_MM = 5.0  # it only keeps the bed in place, since both plates are anchored
SLOT_PLAY_MM = 1.0  # on each side of the ring, in a head cheek
MARKER_MM = 6.0  # a hole that shows which way round a head cheek goes
BEVEL = "Bevel the mitres 45° from outside, with a root face of 1 mm."


def post_place(z: Heights, guide: Guide) -> Placement:
    return along(
        guide.point(z.plan.reach + z.parts.tower.post.h_mm / 2, z.sill), Z, scaled(guide.out, -1)
    )


def stop_joint(z: Heights, guide: Guide) -> BoltedJoint:
    """Bolts through an upper end stop and its post's flange, one on each side of the web."""
    post, size = z.parts.tower.post, z.parts.tower.stop_bolt
    gauge = round_up(least_stop_gauge_mm(post, size))
    middle = guide.point(z.plan.reach - z.stop_thickness, z.stop + z.stop_height / 2)
    return BoltedJoint(
        at_corners(size, z.parts.grade, gauge / 2, z.stop_pitch / 2),
        upright(middle, scaled(guide.out, -1)),
    )


def head_holder_face(z: Heights, j: int) -> Placement:
    """It lies on an outer cheek, at the axle. The rope pulls down, so the holder is above."""
    return upright((-z.plan.head_x, j * z.plan.outer_cheek_y, z.head_axle), (0, j, 0)).turned(180)


def base_frame(kit: Kit, z: Heights, brackets: list[Instance]) -> Item:
    plan, winch = z.plan, z.plan.winch
    x, y, row, gap_y = plan.leg_x, plan.leg_y, z.lower_row, plan.rope_y - plan.cheek_gap / 2
    head = (-plan.head_x, -gap_y, z.head_axle - z.cheek_below)
    spans = [
        Span("Between rails", (-plan.rail_x, -y, row), (plan.rail_x, -y, row), "+1/-0"),
        Span("Between rails", (-x, -plan.rail_y, row), (-x, plan.rail_y, row), "+1/-0"),
        Span("Cheeks", head, added(head, (0, -plan.cheek_gap, 0)), "+0.5/+0.1"),
        Span(
            "Head axle", (-plan.head_x, -plan.rope_y, 0), (-plan.head_x, -plan.rope_y, z.head_axle)
        ),
        Span(
            "Drum axis",
            (-plan.drum_x, -winch.wall_y, 0),
            (-plan.drum_x, -winch.wall_y, z.drum_axis),
        ),
    ]
    brake, screw = winch.brake, z.parts.mounts.brake_screw.designation
    notes = [
        "The posts' inner flanges are the rails: plumb within 1 mm a metre, and parallel within "
        "0.5 mm.",
        "Weld the head cheeks to their beam on a spacer, small hole towards the winch, before "
        "the ring goes on.",
        f"Drill and tap each brake wall from its aligned brake: {brake.holes}× {screw} on "
        f"Ø{brake.bolt_circle_mm:g}.",
        rests_on_envelope("The holes in gear seats, brake walls and switch brackets each", "item"),
        "Butt welds: bevel 45° to the depth s. Where a tie lies on a sill, weld it to the sill "
        "in place of its underside.",
        "Welds not shown: fillet a3 all round. Beside a rounded corner, fill the groove first.",
    ]
    pieces = [
        *floor_pieces(kit, z),
        *_tower(kit, z),
        *_ring(kit, z),
        *_head_cheeks(kit, z),
        *brackets,
    ]
    return kit.joined(
        "Base frame", pieces, welds=[*_tower_welds(z), *_floor_welds(z)], spans=spans, notes=notes
    )


def _tower_welds(z: Heights) -> list[Weld]:
    plan, tower = z.plan, z.parts.tower
    post, ring = tower.post, tower.ring
    back_y, low = plan.rail_y + post.h_mm, z.brace_ends[0]
    posts, caps = ("post-far-right-end",), "cap-far-right-side"
    return [
        Weld(
            tower.post_weld,
            ("post-far-right-side", "sill-right"),
            (plan.leg_x, -back_y, z.sill),
            8,
            (posts, ("sill-far",)),
        ),
        Weld(
            tower.post_weld,
            ("post-near-right-side", "cap-near-right-side"),
            (-plan.leg_x, -back_y, z.post_top),
            8,
            (posts, ()),
        ),
        Weld(
            tower.cap_weld,
            (caps, "ring-right"),
            (plan.leg_x + post_cap_width_mm(post) / 2, -plan.ring_y, z.ring),
            8,
            ((), RING_ENDS),
        ),
        Weld(
            tower.brace_weld,
            ("post-near-right-side", "brace-right"),
            (-plan.leg_x, -back_y, low),
            8,
            (posts, ("brace-far",)),
        ),
        Weld(
            Seam(throat_mm=ring.t_mm, sides="round", form="butt"),
            ("ring-far", "ring-right"),
            (plan.ring_x, -plan.ring_y, z.ring + ring.h_mm),
            4,
            (RING_ENDS, ()),
        ),
        Weld(
            tower.cheek_weld,
            ("ring-near", "cheek-right-outer"),
            (-plan.ring_face_x - ring.b_mm, -plan.outer_cheek_y, z.ring_centre),
            8,
        ),
    ]


def _floor_welds(z: Heights) -> list[Weld]:
    plan, tower, winch = z.plan, z.parts.tower, z.plan.winch
    return [
        Weld(
            z.parts.mounts.weld,
            ("bed", "bearing-upright-right"),
            (-plan.drum_x, -winch.pillow_y, z.sill),
            8,
            (("gear-seat-right", "bearing-seat-right"), ("gear-upright-right",)),
        ),
        Weld(
            z.parts.mounts.brake_wall_weld,
            ("bed", "brake-wall-right"),
            (-plan.drum_x - winch.half_length, -winch.wall_y - SHIM_MM, z.sill),
            2,
        ),
        Weld(
            Seam(throat_mm=BED_SEAM_MM, sides="one", form="butt"),
            ("bed", "sill-near"),
            (-plan.sill_end_x, -plan.leg_y, z.sill),
        ),
        Weld(
            Seam(throat_mm=tower.tie.t_mm, sides="round", form="butt"),
            ("long-tie-right", "post-far-right-end"),
            (plan.rail_x, -plan.leg_y, z.sill + tower.tie.h_mm),
            16,
            (("middle-tie-far", "short-tie-far-right"), ("post-far-right-side", "long-tie-right")),
        ),
    ]


def _tower(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, post, brace = z.plan, z.parts.tower.post, z.parts.tower.brace
    sample = next(guide for guide in guides(plan) if not guide.at_end)
    joint = stop_joint(z, sample)
    holes = (
        MemberHole(x, height, joint.pattern.size.hole_medium_mm)
        for x, _, height in joint.points_in(post_place(z, sample))
    )
    end_post = kit.member(23, "End post", post, z.post_top - z.sill)
    side_post = kit.member(
        24,
        "Side post",
        post,
        z.post_top - z.sill,
        "Place the lower holes as drawn, and drill all four through an end stop.",
        holes=holes,
    )
    depth = max(post.h_mm + LEDGE_MM, z.parts.tower.ring.b_mm + 2 * LEDGE_MM)
    cap = kit.plate(25, "Post cap", rectangle(post_cap_width_mm(post), depth), z.parts.tower.cap_mm)
    for guide in guides(plan):
        place = post_place(z, guide)
        yield Instance(f"post-{guide.name}", end_post if guide.at_end else side_post, place)
        yield Instance(
            f"cap-{guide.name}", cap, place.moved(y=(post.h_mm - depth) / 2, z=z.post_top - z.sill)
        )

    low, high = z.brace_ends
    beyond = plan.brace_reach
    end_length, side_length = z.brace_length(2 * plan.leg_y), z.brace_length(2 * plan.leg_x)
    end_brace = kit.member(26, "End brace", brace, round(end_length))
    side_brace = kit.member(27, "Side brace", brace, round(side_length))
    for (side, j), (end, i) in zip(SIDES, ENDS, strict=True):
        up = scaled((0, 2 * plan.leg_y, high - low), 1 / end_length)
        yield Instance(
            f"brace-{end}", end_brace, along((i * (plan.leg_x + beyond), -plan.leg_y, low), up, X)
        )
        up = scaled((2 * plan.leg_x, 0, high - low), 1 / side_length)
        yield Instance(
            f"brace-{side}", side_brace, along((-plan.leg_x, j * (plan.leg_y + beyond), low), up, Y)
        )


def _ring(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, ring, rocker = z.plan, z.parts.tower.ring, z.parts.rocker
    x, y, level = plan.ring_x, plan.ring_y, z.ring_centre
    holes = (
        MemberHole(0, y + pin_y, rocker.pin_mm, "both", "H11")
        for pin_y in plan.rocker_pins.values()
    )
    near = kit.member(28, "Ring beam, winch end", ring, 2 * y, BEVEL, mitre_deg=45)
    far = kit.member(29, "Ring beam, far end", ring, 2 * y, BEVEL, mitre_deg=45, holes=holes)
    side_beam = kit.member(30, "Ring beam, side", ring, 2 * x, BEVEL, mitre_deg=45)
    yield Instance("ring-near", near, along((-x, -y, level), Y, (-1, 0, 0)))
    yield Instance("ring-far", far, along((x, -y, level), Y, X))
    for side, j in SIDES:
        yield Instance(f"ring-{side}", side_beam, along((-x, j * y, level), X, (0, j, 0)))


def _head_cheeks(kit: Kit, z: Heights) -> Iterator[Instance]:
    """A pair straddles the ring, and shields the sheave out to a pin at each end of the wrap."""
    plan, sheaves, ring = z.plan, z.parts.sheaves, z.parts.tower.ring
    unit, t, ear = sheaves.unit, sheaves.cheek_mm, z.parts.tower.ear_mm
    inner = plan.head_x - plan.ring_face_x + SLOT_PLAY_MM
    outer, under = inner - ring.b_mm - 2 * SLOT_PLAY_MM, z.ring - z.head_axle
    top, wide = (
        under + ring.h_mm - round(ring.r_outer_mm),
        round_up(unit.guard_circle_mm + unit.guard_pin_mm + 5, 5),
    )
    chin = round_up(min(plan.head_holder.size.length_mm / 2, wide - 10), 5)
    left, right = min(outer - ear, 10 - wide), max(inner + ear, wide - 10)
    corners = (
        *((-chin, -z.cheek_below), (chin, -z.cheek_below), (wide, -20), (wide, 20)),
        *((right, under), (inner + ear, top), (inner, top), (inner, under)),
        *(
            (outer, under),
            (outer, top),
            (outer - ear, top),
            (left, under),
            (-wide, 20),
            (-wide, -20),
        ),
    )
    holes = [
        Hole(0, 0, unit.seat.bearing.bore_mm, fit="H8", after_welding=True),
        Hole(10 - chin, 12 - z.cheek_below, MARKER_MM),
    ]
    holes += plan.head_holder.joint(head_holder_face(z, 1)).tapped_holes(
        across(-plan.head_x, 0, z.head_axle, t)
    )
    cheek = kit.plate(31, "Head cheek", tuple(Corner(x, y) for x, y in corners), t, holes)
    pin = unit.guard_pin(kit, 32, "Head guard pin", plan.cheek_gap)
    for side, j in SIDES:
        for name, k in (("inner", -1), ("outer", 1)):
            y = j * (plan.rope_y + k * (plan.cheek_gap + t) / 2)
            yield Instance(f"cheek-{side}-{name}", cheek, across(-plan.head_x, y, z.head_axle, t))
            angle = min(route(z, j).lead_angle, pi) if k > 0 else 0
            x = -plan.head_x + round(unit.guard_circle_mm * cos(angle), 1)
            height = z.head_axle + round(unit.guard_circle_mm * sin(angle), 1)
            yield Instance(
                f"guard-pin-{side}-{name}", pin, across(x, j * plan.rope_y, height, plan.cheek_gap)
            )
