"""All that stands still: the welded column, its king pin, gear ring, stops and anchors."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import degrees, floor

from hoistwright.checks.gear import FACE_MODULES
from hoistwright.generators.bearing_seat import abutment_mm
from hoistwright.generators.bolting import BoltedJoint, on_circle
from hoistwright.generators.bought.transmission import Teeth, ToothedWheel
from hoistwright.generators.kit import BLUE, STEEL, bought
from hoistwright.generators.outline import Corner, box_outline
from hoistwright.generators.plate import Disc, Hole
from hoistwright.generators.turned import Step, Turned
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.layout.head import Head, Slewing
from hoistwright.machines.jib_crane.parts import (
    COLLAR_LEDGE_MM,
    RING_SCREWS,
    SHAFT_STEEL,
    SNIPE_MM,
    Parts,
    SlewDrive,
)
from hoistwright.machines.shared.bought_items import anchors, buffer_item, buffer_thread
from hoistwright.model.features import figure
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import LIGHT_FILLET, BoltPattern, Seam, Weld
from hoistwright.model.placement import Placement, Z, across, at


def anchor_pattern(parts: Parts) -> BoltPattern:
    base = parts.base
    return on_circle(base.anchor, parts.grade, base.anchors, base.circle_mm)


def standing_parts(head: Head, slew_deg: float) -> Iterator[Instance]:
    kit, parts, pivot = head.kit.for_group(groups.MACHINE), head.parts, head.parts.pivot
    yield Instance("column", _column(head, slew_deg), at())
    yield from anchors(
        "anchor", anchor_pattern(parts), plate_mm=parts.base.plate_mm, kind="Cast in or bonded"
    )

    size, foot = pivot.bearing, head.pin_foot
    ledge, shoulder = pivot.pin_mm + 2 * COLLAR_LEDGE_MM, abutment_mm(size)
    collar = [Step(shoulder, head.collar_mm)]
    if ledge > shoulder:  # only the shoulder may touch the bearing
        collar = [Step(ledge, head.collar_mm - 5), Step(shoulder, 5)]
    pin = Turned(
        outside=(
            Step(pivot.pin_mm, round(head.cap_top - foot, 6), "h7", 1.6),
            *collar,
            Step(size.bore_mm, size.width_mm, "g6", 0.8),
        ),
        chamfer_mm=2,
        material=kit.machined(collar[0].diameter_mm),
    )
    yield Instance(
        "king-pin",
        kit.made(1, "King pin", pin, "Corners at the collar R1, polished."),
        at(z=foot),
    )
    if stops := parts.stops:
        buffer = buffer_item(kit.catalog, stops.buffer_mm, stud_length_mm=min(stops.lug_mm - 1, 20))
        for side, j in groups.SIDES:
            lug = _lug_axes(head, slew_deg, j)
            face = lug.point((head.stop_radius, -j * stops.lug_mm / 2, -head.lug_side / 2))
            yield Instance(
                f"slew-buffer-{side}", buffer, Placement(face, Z, lug.direction((0, -j, 0)))
            )
    if (slewing := head.slewing) and (gear := head.rope_gear):
        joint, teeth, screw = (
            _ring_joint(head, slewing, gear.slew),
            slewing.teeth,
            gear.slew.ring_screw,
        )
        width, bore = (
            FACE_MODULES * teeth.module_mm,
            floor(slewing.circle - 1.6 * screw.washer_outer_d_mm),
        )
        holes = tuple(((h.x_mm, h.y_mm), h.diameter_mm) for h in joint.clearance_holes(at()))
        ring = bought(
            f"GEAR-RING-m{teeth.module_mm:g}-z{teeth.count}",
            "Gear ring",
            ToothedWheel(rim=teeth, width_mm=width, bore_mm=bore, holes=holes),
            specification=f"{spur_teeth(teeth)}; bore {bore:g}, {RING_SCREWS}× "
            f"Ø{screw.hole_medium_mm:g} on Ø{slewing.circle:g}",
            grade=f"{SHAFT_STEEL}+QT",
            colour=STEEL,
        )
        yield Instance("gear-ring", ring, at(z=head.cap_top))
        yield from joint.screws("ring", grip_mm=width, depth_mm=pivot.cap_mm)


def spur_teeth(teeth: Teeth) -> str:
    m = teeth.module_mm
    return f"Spur, 20°, module {m:g}, {teeth.count} teeth, {FACE_MODULES * m:g} wide, hardened"


def _ring_joint(head: Head, slewing: Slewing, slew: SlewDrive) -> BoltedJoint:
    pattern = on_circle(slew.ring_screw, head.parts.grade, RING_SCREWS, slewing.circle)
    return BoltedJoint(pattern, at(z=head.cap_top + FACE_MODULES * slew.module_mm))


def _lug_axes(head: Head, slew_deg: float, j: int) -> Placement:
    """The axes lie on the cap's underside, with X along the lug."""
    return at(z=head.cap_bottom).turned(j * (slew_deg / 2 + degrees(head.stop_angle)))


def _column(head: Head, slew_deg: float) -> Item:
    kit, parts = head.kit.for_group(groups.COLUMN, BLUE), head.parts
    column, base, pivot, rollers = parts.column, parts.base, parts.pivot, parts.rollers
    tube, r = column.tube, head.radius
    bore, width = tube.outer_d_mm - 2 * tube.t_mm, rollers.ring_width_mm
    holes = [
        Hole(0, 0, round(0.7 * bore / 10) * 10),
        *BoltedJoint(anchor_pattern(parts), at()).clearance_holes(at()),
    ]
    seat = [Hole(0, 0, pivot.pin_mm, fit="H8", after_welding=True)]
    tapped = []
    if head.slewing and head.rope_gear:
        tapped = _ring_joint(head, head.slewing, head.rope_gear.slew).tapped_holes(at())
    ring = Turned(
        outside=(Step(round(2 * head.ring_radius, 6), width, roughness_um=3.2),),
        bore=(Step(tube.outer_d_mm, width),),
        chamfer_mm=2,
        material=kit.structural,
    )
    to_suit = "Make the {} to suit the tube as delivered, with up to 1 mm of play."
    rolled = "It may be rolled from flat bar and butt-welded right through before turning."
    pieces = [
        Instance(
            "tube",
            kit.member(
                1,
                "Tube",
                tube,
                head.cap_bottom - base.plate_mm,
                "Bevel the lower end 45° from outside.",
            ),
            at(z=base.plate_mm),
        ),
        Instance(
            "base-plate",
            kit.plate(2, "Base plate", Disc(base.diameter_mm), base.plate_mm, holes),
            at(),
        ),
        Instance(
            "ring",
            kit.made(4, "Running ring", ring, to_suit.format("bore"), rolled),
            at(z=head.ring_z - width / 2),
        ),
        Instance(
            "cap",
            kit.plate(5, "Cap", Disc(2 * head.cap_radius), pivot.cap_mm, [*seat, *tapped]),
            at(z=head.cap_bottom),
        ),
        Instance(
            "diaphragm",
            kit.plate(
                6,
                "Diaphragm",
                Disc(round(bore, 6)),
                pivot.diaphragm_mm,
                seat,
                to_suit.format("outside"),
            ),
            at(z=head.diaphragm_bottom),
        ),
    ]
    b, h, s = base.rib_width_mm, base.rib_height_mm, SNIPE_MM
    outline = tuple(Corner(x, y) for x, y in ((s, 0), (b, 0), (b, s), (s, h), (0, h), (0, s)))
    rib = kit.plate(3, "Rib", outline, base.rib_mm)
    ribs = [at(z=base.plate_mm).turned(360 * (n + 0.5) / base.anchors) for n in range(base.anchors)]
    pieces += [
        Instance(f"rib-{n}", rib, axes @ across(r, 0, 0, base.rib_mm))
        for n, axes in enumerate(ribs, start=1)
    ]
    near, rib_role = ribs[-1], f"rib-{base.anchors}"  # the one that the section shows
    welds = [
        Weld(
            Seam(throat_mm=tube.t_mm, sides="round", form="butt"),
            ("tube", "base-plate"),
            (-r, 0, base.plate_mm),
        ),
        Weld(
            base.foot_weld,
            (rib_role, "base-plate"),
            near.point((r + 0.7 * b, base.rib_mm / 2, 0)),
            base.anchors,
        ),
        Weld(
            base.back_weld,
            (rib_role, "tube"),
            near.point((r, base.rib_mm / 2, 0.7 * h)),
            base.anchors,
        ),
        Weld(column.ring_weld, ("ring", "tube"), (r, 0, head.ring_z + width / 2), 2),
        Weld(column.cap_weld, ("cap", "tube"), (r, 0, head.cap_bottom)),
        Weld(
            column.diaphragm_weld,
            ("diaphragm", "tube"),
            (-bore / 2, 0, head.diaphragm_bottom + pivot.diaphragm_mm),
        ),
    ]
    notes = [
        "Weld the diaphragm from above before the cap goes on, with a mandrel through both. Then "
        "ream both bores in line.",
        "The ring runs true to the bores within 1 mm, and the base plate is square to them within "
        "0.5 mm a metre.",
        "Carry the welds round each rib's tip, and grind their toes smooth. Leave the ring's "
        "outside unpainted.",
    ]
    if stops := parts.stops:
        side, stud = head.lug_side, buffer_thread(kit.catalog, stops.buffer_mm)
        hole = Hole(side / 2, -side / 2, stud.tap_drill_mm, stud.designation)
        lug = kit.plate(7, "Stop lug", box_outline(0, side, -side, 0), stops.lug_mm, [hole])
        for name, j in groups.SIDES:
            pieces.append(
                Instance(
                    f"lug-{name}", lug, _lug_axes(head, slew_deg, j) @ across(r, 0, 0, stops.lug_mm)
                )
            )
        point, y = _lug_axes(head, slew_deg, -1).point, stops.lug_mm / 2
        welds += [
            Weld(stops.lug_weld, ("lug-right", "cap"), point((r + side / 2, y, 0)), 2),
            Weld(
                replace(LIGHT_FILLET, sides="both"),
                ("lug-right", "tube"),
                point((r, y, -side / 2)),
                2,
            ),
        ]
        angle = slew_deg / 2 + degrees(head.stop_angle)
        notes.append(
            f"The lugs stand radially, {figure(angle, 1)}° to each side of +X, which is the middle "
            "of the jib's swing."
        )
    notes.append("One anchor hole lies on +X, and each rib halfway between two holes.")
    spans = [
        Span("Ring", (-head.ring_radius, 0, 0), (-head.ring_radius, 0, head.ring_z)),
        Span(
            "Diaphragm",
            (bore / 2, 0, head.diaphragm_bottom + pivot.diaphragm_mm),
            (bore / 2, 0, head.cap_bottom),
        ),
    ]
    return kit.joined("Column", pieces, welds=welds, spans=spans, notes=notes)
