"""The welded jib: its beams, the legs beneath them, the head plate, yoke and stiffeners."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import cos, floor, hypot, pi
from typing import NamedTuple

from hoistwright.catalog.rows import ISection
from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, in_line, on_circle
from hoistwright.generators.kit import YELLOW, Kit
from hoistwright.generators.outline import Corner, box_outline, polar, rectangle
from hoistwright.generators.plate import Hole
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.layout.head import Head
from hoistwright.machines.jib_crane.layout.runway import Runway
from hoistwright.machines.jib_crane.parts import (
    HOUSING_SCREWS,
    leg_toe_mm,
    stiffener_snipe_mm,
)
from hoistwright.machines.shared.bought_items import buffer_item
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, along, at


class Fittings(NamedTuple):
    """Each kind of hoist adds these to the weldment."""

    pieces: Sequence[Instance] = ()
    welds: Sequence[Weld] = ()
    spans: Sequence[Span] = ()
    notes: Sequence[str] = ()


def frame_kit(run: Runway) -> Kit:
    return run.kit.for_group(groups.JIB_FRAME, YELLOW)


def housing_joint(head: Head) -> BoltedJoint:
    pattern = on_circle(
        head.parts.pivot.screw, head.parts.grade, HOUSING_SCREWS, head.housing.circle_mm
    )
    return BoltedJoint(pattern, at(z=head.housing_bottom).flipped())


def striker_joint(head: Head) -> BoltedJoint:
    x, pitch = head.striker_screws
    under = Placement((x, 0, head.shelf_bottom), Y, (0, 0, -1))
    return BoltedJoint(in_line(head.stops.screw, head.parts.grade, pitch), under)


def striker_half_width(head: Head) -> tuple[float, float]:
    """Return the half widths where its nose meets its body, and of the body."""
    nose = round(head.striker_nose_width(head.shelf_x) / 2, 1)
    return nose, max(
        nose, round_up(head.striker_screws[1] / 2 + 0.75 * head.stops.screw.washer_outer_d_mm)
    )


def holder_face(head: Head, j: int) -> Placement:
    """The face is the upper yoke plate's, at a roller's pin. The holder lies outboard."""
    x, y = head.roller
    top = head.ring_z + head.yoke_gap / 2 + head.parts.bracket.yoke_mm
    return at(x, j * y, top).turned(90 + 90 * j)


def web_outline(
    section: ISection, near: float, far: float, *, both_webs: bool
) -> tuple[Corner, ...]:
    """The plate lies between the flanges, snipped at the web. Its datum is the underside."""
    low, high, s = section.tf_mm, section.h_mm - section.tf_mm, stiffener_snipe_mm(section)
    at_near = ((near + s, high), (near, high - s), (near, low + s), (near + s, low))
    at_far = ((far - s, low), (far, low + s), (far, high - s), (far - s, high))
    return tuple(
        Corner(round(y, 6), round(z, 6))
        for y, z in (*at_near, *(at_far if both_webs else ((far, low), (far, high))))
    )


def stiffeners(head: Head, role: str, item: Item, x: float) -> Iterator[Instance]:
    """One stands outside each beam, or on each side of a lone one. `x` is their inner face."""
    t = head.parts.bracket.flange_mm
    for side, j in groups.SIDES:
        origin = (x if j > 0 else x + t, j * head.beam_y, head.underside)
        yield Instance(f"{role}-{side}", item, Placement(origin, (0, j, 0), (j, 0, 0)))


def jib_frame(run: Runway, fittings: Fittings) -> Item:
    kit, head, parts = frame_kit(run), run.head, run.parts
    section, bracket, t, z = parts.section, parts.bracket, parts.bracket.flange_mm, head.underside
    beam = kit.member(1, "Beam", section, run.end + head.tail)
    stiffener = kit.plate(
        2,
        "Stiffener",
        web_outline(section, section.tw_mm / 2, section.b_mm / 2, both_webs=False),
        t,
    )
    pieces = [
        *(
            Instance(f"beam{name}", beam, along((-head.tail, y, z + section.h_mm / 2), X, Z))
            for name, y in head.beams
        ),
        *stiffeners(head, "back-stiffener", stiffener, head.heel),
        *_legs(kit, head),
        *_head_pieces(kit, head),
        *fittings.pieces,
    ]
    if head.gap or run.inner_stop > head.front:
        pieces += stiffeners(head, "front-stiffener", stiffener, head.front - t)
    (name, y), count = head.beams[-1], len(head.beams)
    edge, yoke_z = y - head.leg_width / 2, head.ring_z + head.yoke_gap / 2 + bracket.yoke_mm
    butt = Seam(throat_mm=t, sides="one", form="butt")
    welds = [
        Weld(
            butt,
            (f"front-flange{name}", f"beam{name}"),
            (head.front - t, edge, z),
            2 * count,
            ((f"back-flange{name}",), ()),
        ),
        Weld(
            bracket.web_weld,
            (f"leg-web{name}", f"back-flange{name}"),
            (head.heel + t, y - bracket.web_mm / 2, (z + head.ring_z) / 2),
            3 * count,
            ((), (f"front-flange{name}", f"beam{name}")),
        ),
        Weld(
            butt,
            ("back-stiffener-right", f"beam{name}"),
            (head.heel + t, y - section.b_mm / 2, z + section.tf_mm),
            4,
        ),
        Weld(
            bracket.stiffener_weld,
            ("back-stiffener-right", f"beam{name}"),
            (head.heel + t, y - section.tw_mm / 2, z + section.h_mm / 2),
            4,
        ),
        Weld(
            bracket.yoke_weld,
            ("upper-yoke-plate", f"back-flange{name}"),
            (head.heel, edge, yoke_z),
            2 * count,
            (("lower-yoke-plate",), ()),
        ),
        Weld(
            bracket.shelf_weld,
            ("shelf", f"back-flange{name}"),
            (head.heel, edge, head.shelf_top),
            count,
        ),
        Weld(parts.head_weld, ("head-plate", f"beam{name}"), (0, -head.outer_y, z), count),
        *fittings.welds,
    ]
    (x, roller_y), low = head.roller, head.ring_z - head.yoke_gap / 2
    spans = [
        Span("Axis to rollers", (0, -roller_y, low), (x, -roller_y, low)),
        Span("Yoke", (x, -roller_y, low), (x, -roller_y, low + head.yoke_gap), "+0.5/+0.1"),
        *fittings.spans,
    ]
    notes = [
        "The axis is the middle of the head plate's holes. Weld the yoke plates on a spacer, with "
        "mandrels through their bores.",
        "Butt welds go right through: bevel 45°, back-gouge and seal. Stiffeners lie in line with "
        "the legs' flanges, within 2 mm, and have a fillet to the upper flange as to the web.",
        "The legs pull through the thickness of the lower flange. Test it there by ultrasound for "
        "laminations, before and after welding.",
        "The top of the lower flange is the rail: straight within 1 mm a metre, with no spatter "
        "and no downward set.",
        *fittings.notes,
    ]
    return kit.joined("Jib frame", pieces, welds=welds, spans=spans, notes=notes)


def _legs(kit: Kit, head: Head) -> Iterator[Instance]:
    bracket, z, half = head.parts.bracket, head.underside, head.leg_width / 2
    t, height = bracket.flange_mm, head.underside - head.leg_bottom
    top, toe = bracket.depth_mm - 2 * t, leg_toe_mm(bracket.depth_mm)
    outline = tuple(Corner(x, y) for x, y in ((0, 0), (0, -height), (toe, -height), (top, 0)))
    slant = hypot(top - toe, height)
    web = kit.plate(3, "Leg web", outline, bracket.web_mm)
    back = kit.plate(4, "Back flange", box_outline(0, height, -half, half), t)
    front = kit.plate(5, "Front flange", box_outline(0, floor(slant), -half, half), t)
    down, out = ((toe - top) / slant, 0, -height / slant), (height / slant, 0, (toe - top) / slant)
    for name, y in head.beams:
        yield Instance(f"leg-web{name}", web, across(head.heel + t, y, z, bracket.web_mm))
        yield Instance(f"back-flange{name}", back, Placement((head.heel, y, z), (0, 0, -1), X))
        yield Instance(f"front-flange{name}", front, Placement((head.front - t, y, z), down, out))


def _head_pieces(kit: Kit, head: Head) -> Iterator[Instance]:
    parts, (x, y), legs_y = head.parts, head.roller, head.beam_y + head.leg_width / 2
    pivot, t = parts.pivot, parts.bracket.yoke_mm
    outline = rectangle(
        2 * head.plate_half_length,
        2 * round_up(max(head.outer_y + 15, head.plate_half_length), 5),
        radius_mm=15,
    )
    plate = kit.plate(
        6, "Head plate", outline, pivot.head_plate_mm, housing_joint(head).tapped_holes(at())
    )
    yield Instance("head-plate", plate, at(z=head.underside - pivot.head_plate_mm))

    # Three straight cuts keep each plate clear of the ring.
    corner = head.yoke_edge / cos(pi / 12)
    (x_1, y_1), (x_2, y_2) = (
        (round_up(u), floor(v)) for u, v in (polar(corner, pi / 12), polar(corner, pi / 4))
    )
    beyond = max(parts.rollers.diameter_mm / 2, head.roller_holder.reach_mm + 10)
    half = round_up(max(y + beyond, y_2 + 25, legs_y + 10), 5)
    left = (
        Corner(head.heel, half, 10),
        Corner(x_2 + 1, half, 10),
        Corner(x_2 + 1, y_2),
        Corner(x_1, y_1),
    )
    yoke = (*left, *(replace(c, y_mm=-c.y_mm) for c in reversed(left)))
    bores = [
        Hole(x, j * y, parts.rollers.seat.bearing.bore_mm, fit="H8", after_welding=True)
        for _, j in groups.SIDES
    ]
    tapped = [
        hole
        for _, j in groups.SIDES
        for hole in head.roller_holder.joint(holder_face(head, j)).tapped_holes(at())
    ]
    yield Instance(
        "upper-yoke-plate",
        kit.plate(7, "Upper yoke plate", yoke, t, [*bores, *tapped]),
        at(z=head.ring_z + head.yoke_gap / 2),
    )
    yield Instance(
        "lower-yoke-plate",
        kit.plate(8, "Lower yoke plate", yoke, t, bores),
        at(z=head.ring_z - head.yoke_gap / 2 - t),
    )

    half = round_up(max(legs_y, striker_half_width(head)[1]))
    shelf = kit.plate(
        9,
        "Shelf",
        box_outline(head.shelf_x, head.heel, -half, half),
        head.stops.shelf_mm,
        striker_joint(head).clearance_holes(at()),
    )
    yield Instance("shelf", shelf, at(z=head.shelf_bottom))


def trolley_buffer(run: Runway) -> Item:
    stud_mm = min(run.parts.bracket.flange_mm, 20)
    return buffer_item(run.kit.catalog, run.parts.buffer_mm, stud_length_mm=stud_mm)
