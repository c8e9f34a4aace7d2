"""The whole machine, and all that is fitted to the base frame on site."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.calc import Misfit
from hoistwright.catalog.series import round_up
from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.bought.fittings import SWITCH_BODY_MM
from hoistwright.generators.kit import BLUE, RED, Kit, bought, circlip, rests_on_envelope
from hoistwright.generators.plate import Hole, rectangle
from hoistwright.generators.turned import CirclipGroove, Step, Turned
from hoistwright.machines.lifting_platform.assembly import places, switches
from hoistwright.machines.lifting_platform.assembly.base_frame import (
    base_frame,
    head_holder_face,
    stop_joint,
)
from hoistwright.machines.lifting_platform.assembly.floor import anchor_groups, parked_props
from hoistwright.machines.lifting_platform.assembly.places import CORNERS, SIDES, guides
from hoistwright.machines.lifting_platform.assembly.platform import platform, sheave_unit
from hoistwright.machines.lifting_platform.assembly.winch import mountings, winch
from hoistwright.machines.lifting_platform.layout.heights import BUFFER_PAD_MM, Heights
from hoistwright.machines.lifting_platform.layout.route import route
from hoistwright.machines.lifting_platform.parts import (
    FINAL_LIMIT_MM,
    ROCKER_COLLAR_MM,
    ROCKER_EYE,
    ROCKER_SETTING_MM,
)
from hoistwright.machines.shared.bought_items import anchors, buffer_item, rope_item
from hoistwright.model.item import Instance, Instruction, Item, Span
from hoistwright.model.joint import BoltPattern
from hoistwright.model.motion import Motion, Move, Reshape, Slide, Spin
from hoistwright.model.placement import Z, at, upright

NAME = "Lifting platform"


def machine(z: Heights, group: str) -> Item:
    kit, frame_kit = z.plan.kit.for_group(places.MACHINE), z.plan.kit.for_group(places.BASE, BLUE)
    mounted = switches.mounted_switches(frame_kit, z)
    parts = [
        Instance("base", base_frame(frame_kit, z, [m.bracket for m in mounted]), at()),
        Instance("platform", platform(z), at()),
        Instance("winch", winch(z, group), at()),
        *mountings(kit, z),
        *_head_sheaves(kit, z),
        *_rocker_and_ropes(kit, z),
        *_stops_and_props(kit.for_group(places.MACHINE, RED), z),
        *_anchors(z),
    ]
    for role, switch, seat, _ in mounted:
        parts.append(Instance(role, switch, seat))
        parts += switches.joint(z, seat).screws(
            role, grip_mm=SWITCH_BODY_MM[2], depth_mm=switches.BRACKET_MM
        )
    x, y = z.plan.deck_length / 2, z.plan.deck_width / 2
    spans = [
        Span("Deck", (-x, -y, z.deck), (x, -y, z.deck)),
        Span("Deck", (-x, -y, z.deck), (-x, y, z.deck)),
    ]
    notes = [
        "Order: anchor and grout the base; fit the winch; lower the platform in; "
        "then fit end stops, rocker, sheaves and ropes.",
        f"Adjust the sockets until the rocker is level within {ROCKER_SETTING_MM:g} mm "
        "at each rope, and again whenever the ropes have stretched.",
        "Before work beneath the deck, stand the props over the two buffers at the winch end, "
        "and lower the mast onto them.",
        rests_on_envelope("The holes for gear motor, brakes, sockets and switches each", "item"),
        "Seen from the winch, the rope with lay sZ goes on the left drum, and zS on the right. "
        f"With the deck down, {z.plan.winch.wound_turns} turns lie on each drum, the clamped one "
        "included.",
        "Only the middle pin has a circlip before the rocker. The outer pins stand clear in its "
        "large holes.",
        Instruction(
            "Set each limit switch to trip as its striker reaches the landing, the final one "
            f"{FINAL_LIMIT_MM:g} mm above it, and each slack-rope roller against its taut rope."
        ),
        "Tighten the anchors' nuts as their maker says.",
        "For goods only. Nobody may ride on the deck.",
    ]
    return kit.joined(NAME, parts, spans=spans, notes=notes)


def lift_motion(z: Heights) -> Motion:
    """Seen from the left, the drums turn clockwise to lift."""
    turn = -360 * z.plan.winch.turns_per_lift
    moves: tuple[Move, ...] = (
        Slide("platform", Z),
        Spin("winch/shaft", turn),
        *(Spin(f"winch/drum-{side}", j * turn) for side, j in SIDES),
        *(Reshape(f"rope-{side}", route(z, j)) for side, j in SIDES),
    )
    return Motion(name="lift", travel=z.plan.lift, unit="mm", moves=moves)


def _head_sheaves(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, sheaves, holder = z.plan, z.parts.sheaves, z.plan.head_holder
    seat, through = sheaves.unit.seat, plan.cheek_gap + 2 * sheaves.cheek_mm + 2
    axle, keeper = (
        holder.axle(kit, 1, "Head axle", seat, through),
        holder.item(kit, 3, "Head axle holder"),
    )
    spacer = kit.made(2, "Head spacer", seat.spacer(plan.cheek_gap, kit.structural), SPACER_NOTE)
    sheave = sheave_unit(plan)
    for side, j in SIDES:
        face = head_holder_face(z, j)
        middle = face.moved(z=plan.rope_y - plan.outer_cheek_y)
        yield Instance(f"head-sheave-{side}", sheave, middle)
        yield Instance(f"head-axle-{side}", axle, face.moved(z=-through))
        yield from seat.spacers(f"head-spacer-{side}", spacer, middle)
        yield from holder.fitted(f"head-holder-{side}", keeper, face, sheaves.cheek_mm)


def _rocker_and_ropes(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, rocker, rope = z.plan, z.parts.rocker, z.parts.rope
    t, drop = rocker.thickness_mm, z.socket_pin - z.ring_centre
    holes = [Hole(0, 0, rocker.pin_mm, fit="H9")]
    for _, j in SIDES:
        holes += [
            Hole(j * plan.rocker_stop_y, 0, rocker.stop_hole_mm),
            Hole(j * plan.rope_y, drop, rocker.socket_pin_mm, fit="D10"),
        ]
    outline = rectangle(
        2 * round_up(plan.rope_y + ROCKER_EYE * rocker.socket_pin_mm),
        rocker.depth_mm,
        radius_mm=rocker.socket_pin_mm / 2,
    )
    face = upright((plan.fall_x + t / 2, 0, z.ring_centre), (-1, 0, 0))
    yield Instance(
        "rocker",
        kit.for_group(places.MACHINE, RED).plate(
            4, "Rocker", outline, t, holes, rests_on_envelope("The outer holes", "rope socket")
        ),
        face,
    )
    yield from _rocker_pins(kit, z)

    socket = bought(
        f"WEDGE-SOCKET-{rope.d_mm:g}",
        "Wedge socket",
        plan.socket,
        specification=f"EN 13411-6, for rope Ø{rope.d_mm:g}, with a pin "
        f"Ø{rocker.socket_pin_mm:g} and jaws for a "
        f"{t:g} mm plate; threaded adjuster ±20 mm, and a grip for the tail; "
        "holds 80 % of the rope's breaking force",
    )
    for side, j in SIDES:
        recipe = route(z, j)(0)
        # Each rope is laid against its drum's groove.
        lay = "sZ" if side == "left" else "zS"
        item = rope_item(rope, recipe, plan.socket, lay)
        yield Instance(f"rope-{side}", item, at())
        yield Instance(f"socket-{side}", socket, at(plan.fall_x, j * plan.rope_y, z.socket_pin))


def _rocker_pins(kit: Kit, z: Heights) -> Iterator[Instance]:
    """They go in from inside the ring, once the platform is past, and a circlip holds each."""
    plan, rocker, ring = z.plan, z.parts.rocker, z.parts.tower.ring
    clip = kit.catalog.circlip("shaft", rocker.pin_mm)
    if clip is None:
        raise Misfit(f"No circlip suits a rocker pin of Ø{rocker.pin_mm:g}")
    end = round_up(clip.groove_width_mm + clip.edge_margin_mm + 1)
    shank, collar, seat = (
        end + round_up(1.01 * ring.b_mm + 0.3, 0.5),
        plan.rocker_gap - rocker.thickness_mm / 2,
        rocker.thickness_mm + 0.5,
    )
    steps = (
        Step(rocker.pin_mm, shank, "h9", 1.6),
        Step(rocker.pin_mm + ROCKER_COLLAR_MM, collar),
        Step(rocker.pin_mm, seat + end, "f8", 1.6),
    )
    starts = (round(end - clip.groove_width_mm, 6), shank + collar + seat)
    recipe = Turned(
        outside=steps,
        grooves=tuple(CirclipGroove(start, clip) for start in starts),
        chamfer_mm=0.5,
        material=kit.machined(rocker.pin_mm + ROCKER_COLLAR_MM),
    )
    pin = kit.made(7, "Rocker pin", recipe)
    for name, y in plan.rocker_pins.items():
        place = upright((plan.ring_face_x + shank, y, z.ring_centre), (-1, 0, 0))
        yield Instance(f"rocker-pin-{name}", pin, place)
        yield Instance(f"rocker-pin-{name}-circlip", circlip(clip), place.moved(z=end - clip.s_mm))
        if name == "pivot":
            yield Instance("rocker-circlip", circlip(clip), place.moved(z=starts[1]))


def _stops_and_props(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, footing, post = z.plan, z.parts.footing, z.parts.tower.post
    joints = {guide.name: stop_joint(z, guide) for guide in guides(plan) if not guide.at_end}
    sample = next(iter(joints.values()))
    stop = kit.plate(
        5,
        "End stop",
        rectangle(post.b_mm, z.stop_height),
        z.stop_thickness,
        sample.clearance_holes(sample.face),
        "The outline may stay as cut, within 2 mm.",
    )
    for name, joint in joints.items():
        yield Instance(f"stop-{name}", stop, joint.face.moved(z=-z.stop_thickness))
        yield from joint.bolts(f"stop-{name}", grip_mm=z.stop_thickness + post.tf_mm)

    buffer = buffer_item(kit.catalog, footing.buffer_mm, stud_length_mm=BUFFER_PAD_MM - 1)
    for corner, i, j in CORNERS:
        yield Instance(f"buffer-{corner}", buffer, at(i * plan.leg_x, j * plan.leg_y, z.buffer_pad))
    prop = kit.member(6, "Service prop", footing.prop, z.prop_length)
    for side, x, y in parked_props(z):
        yield Instance(f"prop-{side}", prop, at(x, y, z.sill))


def _anchors(z: Heights) -> Iterator[Instance]:
    for name, points in anchor_groups(z):
        pattern = BoltPattern(
            size=z.parts.footing.anchor, grade=z.parts.grade, points_mm=tuple(points)
        )
        yield from anchors(f"anchor-{name}", pattern, plate_mm=z.sill, kind="Bonded")
