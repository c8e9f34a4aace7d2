"""The base frame's lower half: sills, ties, the winch's bed and pedestals, and the anchors."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, in_line
from hoistwright.generators.kit import Kit, rests_on_envelope
from hoistwright.generators.outline import box_outline
from hoistwright.generators.plate import Corner, Hole, rectangle
from hoistwright.machines.lifting_platform.assembly.places import CORNERS, ENDS, SIDES, guides
from hoistwright.machines.lifting_platform.assembly.winch import (
    brake_joint,
    pillow_foot,
    pillow_joint,
)
from hoistwright.machines.lifting_platform.layout.heights import BUFFER_PAD_MM, Heights
from hoistwright.machines.lifting_platform.parts import SHIM_MM, SILL_MARGIN_MM
from hoistwright.machines.shared.bought_items import buffer_thread
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import Placement, X, Y, Z, across, along, at, upright

PROP_SPIGOT_MM = (100.0, 8.0)  # height and thickness


class AnchorGroup(NamedTuple):
    name: str
    points: list[tuple[float, float]]


def anchor_groups(z: Heights) -> list[AnchorGroup]:
    """Anchors stand on both sides of every post, and at each end of every upright of the winch."""
    plan, winch, post = z.plan, z.plan.winch, z.parts.tower.post
    lever = plan.anchor_lever
    beside, sills = post.b_mm / 2 + lever, dict[str, list[tuple[float, float]]]()
    beyond_middle = (0.0,) if z.parts.footing.anchors_per_post == 2 else (-lever, lever)
    for guide, beyond in product(guides(plan), beyond_middle):
        x, y, _ = guide.point(plan.reach + post.h_mm / 2 + beyond, 0)
        if guide.at_end:
            sills.setdefault("near" if x < 0 else "far", []).extend(
                ((x, y - beside), (x, y + beside))
            )
        else:
            sills.setdefault("left" if y > 0 else "right", []).extend(
                ((x - beside, y), (x + beside, y))
            )
    wall = (
        winch.wall_y + SHIM_MM + z.plan.kit.catalog.tapped_plate(z.parts.mounts.brake_screw) + lever
    )
    stations = (
        (winch.gear.length_mm / 2 + lever, max(winch.gear.hole_y_mm - lever / 2, lever)),
        (winch.pillow_seat_length / 2 + lever, winch.pillow_y),
        (winch.gear.hole_x_mm, wall),
    )
    sills["bed"] = [(-plan.drum_x + i * x, j * y) for x, y in stations for _, i, j in CORNERS]
    return [AnchorGroup(name, points) for name, points in sills.items()]


def parked_props(z: Heights) -> list[tuple[str, float, float]]:
    """They stand on the bed behind the drums, within reach of the hatch."""
    plan, winch, radius = z.plan, z.plan.winch, z.parts.footing.prop.outer_d_mm / 2
    behind = max(winch.sizes.swept_radius_mm + 20 + radius, winch.half_length + plan.anchor_lever)
    x, y = -plan.drum_x - round_up(behind, 5), round((winch.gear.hole_y_mm + winch.pillow_y) / 2)
    return [(side, x, j * y) for side, j in SIDES]


def floor_pieces(kit: Kit, z: Heights) -> Iterator[Instance]:
    yield from _sills(kit, z)
    yield from _ties(kit, z)
    yield from _pedestals(kit, z)


def _sills(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, footing, lever = z.plan, z.parts.footing, z.plan.anchor_lever
    anchors = {group.name: group.points for group in anchor_groups(z)}

    def sill(position: int, name: str, group: str, box: tuple[float, float, float, float]) -> Item:
        holes = (Hole(x, y, round_up(1.25 * footing.anchor.d_mm)) for x, y in anchors[group])
        return kit.plate(position, name, box_outline(*box), z.sill, holes)

    inner_x, half = plan.rail_x - SILL_MARGIN_MM, max(y for _, y in anchors["near"]) + lever
    end = sill(1, "End sill", "far", (inner_x, plan.sill_end_x, -half, half))
    yield Instance("sill-far", end, at())
    yield Instance("sill-near", end, at().turned(180))
    half, depth = max(x for x, _ in anchors["left"]) + lever, z.parts.tower.post.h_mm
    side = sill(
        2,
        "Side sill",
        "left",
        (-half, half, plan.rail_y - SILL_MARGIN_MM, plan.rail_y + depth + SILL_MARGIN_MM),
    )
    yield Instance("sill-left", side, at())
    yield Instance("sill-right", side, at().turned(180))
    props, half = parked_props(z), max(y for _, y in anchors["bed"]) + lever
    behind_props = props[0][1] - round_up(footing.prop.outer_d_mm / 2 + 5)
    back = min(min(x for x, _ in anchors["bed"]) - lever, behind_props)
    yield Instance("bed", sill(3, "Winch bed", "bed", (back, -plan.sill_end_x, -half, half)), at())

    height, thickness = PROP_SPIGOT_MM
    width = (footing.prop.outer_d_mm - 2 * footing.prop.t_mm - 4) // 1
    spigot = kit.plate(5, "Prop spigot", rectangle(width, height), thickness)
    for name, x, y in props:
        yield Instance(f"prop-spigot-{name}", spigot, across(x, y, z.sill + height / 2, thickness))


def _ties(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, tie, footing = z.plan, z.parts.tower.tie, z.parts.footing
    level, half, y = z.sill + tie.h_mm / 2, tie.b_mm / 2, plan.leg_y
    long = kit.member(6, "Long tie", tie, 2 * plan.rail_x)
    middle = kit.member(7, "Middle tie", tie, 2 * (y - half))
    short = kit.member(8, "Short tie", tie, plan.reach - half)
    for (side, j), (end, i) in zip(SIDES, ENDS, strict=True):
        yield Instance(f"long-tie-{side}", long, along((-plan.rail_x, j * y, level), X, Z))
        yield Instance(f"middle-tie-{end}", middle, along((i * plan.leg_x, half - y, level), Y, Z))
    size = round_up(max(footing.prop.outer_d_mm, footing.buffer_mm, tie.b_mm) + 15, 10)
    stud = buffer_thread(kit.catalog, z.parts.footing.buffer_mm)
    packing = kit.plate(9, "Floor packing", rectangle(size, size), z.sill)
    pad = kit.plate(
        10,
        "Buffer pad",
        rectangle(size, size),
        BUFFER_PAD_MM,
        [Hole(0, 0, stud.tap_drill_mm, stud.designation)],
    )
    for corner, i, j in CORNERS:
        x = i * plan.leg_x
        yield Instance(
            f"short-tie-{corner}", short, along((x, j * (y + half), level), (0, j, 0), Z)
        )
        yield Instance(f"packing-{corner}", packing, at(x, j * y))
        yield Instance(f"buffer-pad-{corner}", pad, at(x, j * y, z.buffer_pad - BUFFER_PAD_MM))


def _pedestals(kit: Kit, z: Heights) -> Iterator[Instance]:
    """Each seat is tapped right above an upright, so that no screw's pull bends a plate."""
    plan, winch, mounts = z.plan, z.plan.winch, z.parts.mounts
    x, t, gear = -plan.drum_x, mounts.pedestal_mm, winch.gear

    def seat(
        position: int,
        name: str,
        size: tuple[float, float],
        top: Placement,
        joint: BoltedJoint,
        *notes: str,
    ) -> tuple[Item, Placement]:
        thickness = kit.catalog.tapped_plate(joint.pattern.size)
        place = top.moved(z=-thickness)
        return kit.plate(
            position,
            name,
            rectangle(*size),
            thickness,
            joint.tapped_holes(place),
            *notes,
            faced="top",
        ), place

    def support(position: int, name: str, length: float, under: Placement) -> Item:
        return kit.plate(
            position, name, box_outline(-length / 2, length / 2, 0, under.origin[2] - z.sill), t
        )

    top = at(x, gear.hole_y_mm, z.drum_axis - gear.centre_height_mm)
    size = (gear.length_mm, round_up(max(gear.width_mm - 2 * gear.hole_y_mm, t + 20)))
    one_side = BoltedJoint(in_line(mounts.gear_screw, z.parts.grade, 2 * gear.hole_x_mm), top)
    gear_seat, place = seat(
        11, "Gear seat", size, top, one_side, rests_on_envelope("The holes", "gear motor")
    )
    gear_level = place.origin[2]
    gear_upright = support(12, "Gear upright", gear.length_mm, place)
    size = (winch.pillow_seat_length, 2 * winch.pillow_half_width)
    bearing_seat, place = seat(
        13, "Bearing seat", size, pillow_foot(z, 1).moved(z=-SHIM_MM), pillow_joint(z, 1)
    )
    bearing_upright = support(14, "Bearing upright", winch.pillow_seat_length, place)

    wall_mm = kit.catalog.tapped_plate(mounts.brake_screw)
    wall = _brake_wall(kit, z, wall_mm)

    # A blade close beneath the working turns keeps a slack rope in its groove.
    groove_y = winch.groove_end_y - winch.sizes.turns * winch.pitch
    length = round(winch.pitch * (winch.sizes.turns - 2.5))
    blade = rectangle(length, height := (winch.axis_height - winch.radius - z.parts.rope.d_mm) // 1)
    guard = kit.plate(16, "Drum rope guard", blade, 8)
    for side, j in SIDES:
        yield Instance(f"gear-seat-{side}", gear_seat, at(x, j * gear.hole_y_mm, gear_level))
        yield Instance(
            f"gear-upright-{side}", gear_upright, across(x, j * gear.hole_y_mm, z.sill, t)
        )
        yield Instance(
            f"bearing-seat-{side}", bearing_seat, at(x, j * winch.pillow_y, place.origin[2])
        )
        yield Instance(
            f"bearing-upright-{side}", bearing_upright, across(x, j * winch.pillow_y, z.sill, t)
        )
        yield Instance(
            f"brake-wall-{side}",
            wall,
            across(x, j * (winch.wall_y + SHIM_MM + wall_mm / 2), z.sill, wall_mm),
        )
        middle = (x - 4, j * round(groove_y + length / 2), z.sill + height / 2)
        yield Instance(f"drum-guard-{side}", guard, upright(middle, X))


def _brake_wall(kit: Kit, z: Heights, wall_mm: float) -> Item:
    winch, x = z.plan.winch, -z.plan.drum_x
    rim, base = winch.brake.flange_mm / 2, winch.half_length
    shoulder, rounding = max(rim, base), round(0.4 * rim)
    flare = (Corner(shoulder, winch.axis_height - rim / 2),) if rim > base else ()
    outline = (Corner(base, 0), *flare, Corner(shoulder, winch.axis_height + rim, rounding))
    mirrored = tuple(Corner(-c.x_mm, c.y_mm, c.radius_mm) for c in reversed(outline))
    tapped = brake_joint(z, 1).tapped_holes(across(x, winch.wall_y, z.sill, 0))
    holes = (replace(hole, after_welding=True) for hole in tapped)
    return kit.plate(15, "Brake wall", outline + mirrored, wall_mm, holes)
