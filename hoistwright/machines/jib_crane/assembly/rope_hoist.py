"""The rope crane's hoist on its jib: cross plates, tip sheave, rope, socket and hook block."""

from __future__ import annotations

from collections.abc import Iterator
from math import degrees

from hoistwright.catalog.series import round_up
from hoistwright.generators.axle_holder import Holder, holder_for
from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.body import against_y, along_x
from hoistwright.generators.kit import YELLOW, bought, rests_on_envelope
from hoistwright.generators.outline import Corner, box_outline
from hoistwright.generators.plate import Hole
from hoistwright.inputs.schema import Design
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.drives import drive_fittings, slew_parts, travel_parts
from hoistwright.machines.jib_crane.assembly.jib_frame import (
    Fittings,
    frame_kit,
    trolley_buffer,
    web_outline,
)
from hoistwright.machines.jib_crane.assembly.trolley import trolley
from hoistwright.machines.jib_crane.assembly.winch import bed_fittings, winch_parts
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.parts import HOOK_CLASS
from hoistwright.machines.shared.bought_items import buffer_thread, rope_item
from hoistwright.machines.shared.use import group_rating
from hoistwright.model.item import Instance, Span
from hoistwright.model.joint import Weld
from hoistwright.model.motion import Move, Reshape, Slide, Spin
from hoistwright.model.placement import Placement, X, Y, Z, across, at
from hoistwright.model.rating import rating


def _tip_holder(run: RopeRunway) -> tuple[Holder, Placement]:
    """It sits on the right cheek, before the axle, since the rope pulls that back."""
    holder = holder_for(run.kit.catalog, run.gear.tip.sheave.seat.bearing.bore_mm, run.parts.grade)
    return holder, against_y(run.tip[0], -run.head.gap / 2, run.tip[1]).turned(90)


def rope_fittings(run: RopeRunway) -> Fittings:
    each = (_cross_plates(run), _tip_cheeks(run), bed_fittings(run), drive_fittings(run))
    return Fittings(
        [piece for fittings in each for piece in fittings.pieces],
        [weld for fittings in each for weld in fittings.welds],
        [span for fittings in each for span in fittings.spans],
        [note for fittings in each for note in fittings.notes],
    )


def _cross_plates(run: RopeRunway) -> Fittings:
    kit, head, section, end = frame_kit(run), run.head, run.parts.section, run.gear.end
    t, y, stud = (
        run.parts.bracket.flange_mm,
        head.beam_y - section.tw_mm / 2,
        buffer_thread(kit.catalog, run.parts.buffer_mm),
    )
    holes = [Hole(0, round(run.axle_z - head.underside, 6), stud.tap_drill_mm, stud.designation)]
    rope = Hole(0, round(run.rope_z - head.underside, 6), round_up(2 * run.gear.rope.d_mm + 10))
    # Beams that are pinned too shallow for it fail their check, but must still be weighed.
    if rope.y_mm + rope.diameter_mm / 2 < section.h_mm - section.tf_mm:
        holes.append(rope)
    cross = kit.plate(11, "Cross plate", web_outline(section, -y, y, both_webs=True), t, holes)
    places = {"back": head.heel, "front": head.front - t, "tie": run.tie}
    if run.inner_stop > head.front:
        places["stop"] = run.inner_stop - t
    pin = Hole(run.socket_x - run.anchor_plate_x, 0, end.socket.pin_mm, fit="H9")
    anchor = kit.plate(
        12,
        "Anchor plate",
        box_outline(0, end.plate_depth_mm, -y, y),
        end.plate_mm,
        [pin],
        rests_on_envelope("The hole, and the thickness,", "rope socket"),
    )
    pieces = [
        *(
            Instance(f"cross-plate-{name}", cross, along_x(x, 0, head.underside))
            for name, x in places.items()
        ),
        Instance("anchor-plate", anchor, at(run.anchor_plate_x, 0, run.rope_z - end.plate_mm / 2)),
    ]
    weld = Weld(
        end.weld, ("anchor-plate", "beam-left"), (run.socket_x, y, run.rope_z + end.plate_mm / 2), 2
    )
    gap = Span(
        "Gap",
        (run.end, -head.gap / 2, head.underside),
        (run.end, head.gap / 2, head.underside),
        "+2/-0",
    )
    return Fittings(
        pieces,
        [weld],
        [gap],
        [
            "Weld the cross plates like the stiffeners, and the anchor plate before the front one. "
            "Keep the gap all along the beams."
        ],
    )


def _tip_cheeks(run: RopeRunway) -> Fittings:
    kit, head, tip, h = frame_kit(run), run.head, run.gear.tip, run.parts.section.h_mm
    unit, t, (holder, face) = tip.sheave, tip.cheek_mm, _tip_holder(run)
    x, z, lap = run.tip[0] - run.tie_face, run.tip[1] - head.underside, run.end - run.tie_face
    nose, chin = (
        round_up(x + unit.guard_circle_mm + unit.guard_pin_mm + 5),
        round_up(max(holder.size.length_mm / 2 + 15, 1.5 * holder.axle_mm)),
    )
    brow, tip_half = round_up(x + holder.reach_mm + 10), round_up(1.5 * unit.guard_pin_mm)
    low, high = round(z - chin), round(z + chin)
    corners = [
        (0, 0),
        (lap, 0),
        (brow, low),
        (nose, round(z) - tip_half),
        (nose, round(z) + tip_half),
        (brow, high),
    ]
    corners += [(round(x - chin), high), (0, h)] if high > h else [(lap, h), (0, h)]
    place = across(run.tie_face, 0, head.underside, t)
    holes = [
        Hole(x, round(z, 6), holder.axle_mm, fit="H8", after_welding=True),
        *holder.joint(face).tapped_holes(place),
    ]
    cheek = kit.plate(13, "Tip cheek", tuple(Corner(u, v) for u, v in corners), t, holes)
    pin = unit.guard_pin(kit, 14, "Tip guard pin", run.tip_gap)
    pieces = [
        *(
            Instance(
                f"tip-cheek-{side}",
                cheek,
                across(run.tie_face, j * (head.gap - t) / 2, head.underside, t),
            )
            for side, j in groups.SIDES
        ),
        Instance(
            "tip-guard-pin",
            pin,
            across(run.tip[0] + unit.guard_circle_mm, 0, run.tip[1], run.tip_gap),
        ),
    ]
    weld = Weld(
        tip.weld,
        ("tip-cheek-right", "beam-right"),
        (run.tie_face + lap / 2, -head.gap / 2, head.top),
        4,
    )
    return Fittings(pieces, [weld], notes=["Welds not shown: fillet a3 all round."])


def rope_parts(run: RopeRunway, design: Design) -> Iterator[Instance]:
    kit, gear, group = run.kit.for_group(groups.JIB), run.gear, str(design.duty["mechanism_group"])
    yield from winch_parts(run, group)
    yield from travel_parts(run, group)
    yield from slew_parts(run.head, gear.slew, group)
    yield Instance("trolley", trolley(run), at(run.reach, 0, run.axle_z))
    for (end, i), x in zip(groups.ENDS, (run.inner_stop, run.tie), strict=True):
        yield Instance(
            f"buffer-{end}", trolley_buffer(run), Placement((x, 0, run.axle_z), Y, (-i, 0, 0))
        )

    (holder, face), seat, gap = _tip_holder(run), gear.tip.sheave.seat, run.head.gap
    middle = face.moved(z=-gap / 2)
    yield Instance(
        "tip-sheave", gear.tip.sheave.item(kit.for_group(groups.TIP_SHEAVE), "Tip sheave"), middle
    )
    yield Instance("tip-axle", holder.axle(kit, 10, "Tip axle", seat, gap), face.moved(z=-gap))
    yield from seat.spacers(
        "tip-spacer",
        kit.made(11, "Tip spacer", seat.spacer(run.tip_gap, kit.structural), SPACER_NOTE),
        middle,
    )
    yield from holder.fitted(
        "tip-holder", holder.item(kit, 12, "Tip axle holder"), face, gear.tip.cheek_mm
    )

    rope, socket, load = gear.rope, gear.end.socket, design.quantity("rated_load").shown
    yield Instance("rope", rope_item(rope, run.rope(run.stroke, run.lift), socket, "sZ"), at())
    specification = (
        f"EN 13411-6, for rope Ø{rope.d_mm:g}, with jaws for a {gear.end.plate_mm:g} mm plate and "
        "a grip for the tail. "
        f"Its pin Ø{socket.pin_mm:g} is a load pin for ${{force}} "
        "kN that bears twice that"
    )
    item = bought(
        f"WEDGE-SOCKET-{rope.d_mm:g}-LOAD-PIN",
        "Wedge socket",
        socket,
        specification=specification,
        ratings={"force": rating(gear.end.load_pin_kn)},
    )
    yield Instance("socket", item, Placement((run.socket_x, 0, run.rope_z), Z, (-1, 0, 0)))
    block = gear.block
    specification = (
        f"One sheave of Ø{block.sheave_mm:g} on the rope's centre line, for rope Ø{rope.d_mm:g}; "
        "${load} kg in group ${group}; "
        f"swivel hook {block.hook.hook_no} {HOOK_CLASS} to DIN 15401 with latch; "
        f"mass {block.mass_kg:g} kg, which pulls the empty rope down; {block.height_mm:g} or less "
        "from hook bed to top"
    )
    item = bought(
        f"HOOK-BLOCK-${{load}}kg-{block.sheave_mm:g}",
        "Hook block",
        block,
        specification=specification,
        colour=YELLOW,
        ratings={"load": rating(load), "group": group_rating(group)},
    )
    yield Instance("hook-block", item, at(run.reach, 0, run.highest_hook))


def rope_moves(run: RopeRunway) -> tuple[list[Move], list[Move]]:
    """Return the moves of travel, and those of lift."""
    rope = Reshape("jib/rope", run.rope)
    travel: list[Move] = [
        Slide("jib/trolley", X),
        Slide("jib/hook-block", X),
        Spin("jib/travel-shaft", degrees(1 / run.gear.travel.radius_mm)),
        Reshape("jib/chain", run.chain),
        rope,
    ]
    turning = (Spin(f"jib/winch/{role}", run.drum_turn_deg) for role in ("shaft", "drum"))
    return travel, [Slide("jib/hook-block", Z), *turning, rope]
