"""A frame's uprights, beams and shoes. The sling and the counterweight are built alike."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hoistwright.catalog.rows import Channel
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.bolting import BoltedJoint, at_corners
from hoistwright.generators.bought.guides import SHOE_BASE_MM
from hoistwright.generators.kit import DARK, GREEN, Kit, bought, rests_on_envelope
from hoistwright.generators.member import WebHole
from hoistwright.generators.plate import Hole, rectangle
from hoistwright.machines.traction_lift.assembly.groups import SIDES
from hoistwright.machines.traction_lift.layout.frame import CHAIN_Y_MM, Frame
from hoistwright.machines.traction_lift.parts import BUFFER_PLATE_MM, SOCKET_SHARE, corner_bolts_mm
from hoistwright.model.item import Colour, Instance, Item, Span
from hoistwright.model.joint import BoltPattern, Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, at

EYE_HOLE_MM = 13.5


class Style(NamedTuple):
    """What sets one frame apart. `name` starts the names of its parts."""

    name: str
    title: str
    group: int
    colour: Colour
    chained: bool
    notes: tuple[str, ...] = ()


class Extras(NamedTuple):
    """Further pieces and welds of the lower beam, and further holes up the uprights' middles."""

    pieces: tuple[Instance, ...] = ()
    welds: tuple[Weld, ...] = ()
    holes_z: tuple[float, ...] = ()


def web_face(frame: Frame, side: int, z: float) -> Placement:
    """It lies inside an upright and faces the rail. Its Y axis is vertical."""
    return Placement((0, side * (frame.inner / 2 + frame.parts.upright.tw_mm), z), X, (0, side, 0))


def vertical_pair(kit: Kit, frame: Frame, spacing_mm: float) -> BoltPattern:
    """Two bolts of a shoe's size lie one above the other."""
    points = ((0, -spacing_mm / 2), (0, spacing_mm / 2))
    grade = kit.catalog.bolt_class(SCREW_CLASS)
    return BoltPattern(size=frame.parts.shoe_bolt, grade=grade, points_mm=points)


def frame_item(kit: Kit, frame: Frame, style: Style, extras: Extras) -> Item:
    parts, shoe, (low, high) = frame.parts, frame.shoe, frame.ends_z
    kit, web_mm = kit.for_group(style.group, style.colour), parts.upright.tw_mm
    beams = (("bottom", parts.bottom, 0.0), ("top", parts.top, frame.top_beam_z))
    shoe_bolts = vertical_pair(kit, frame, shoe.screw_spacing_mm)
    holes = [
        WebHole(x, round(z + dz - low, 6), pattern.size.hole_medium_mm)
        for pattern, z in (
            *((_corner(kit, frame, section), z + section.h_mm / 2) for _, section, z in beams),
            *((shoe_bolts, z) for z in frame.shoes_z),
        )
        for x, dz in pattern.points_mm
    ]
    holes += (WebHole(0, round(z - low, 6), parts.shoe_bolt.hole_medium_mm) for z in extras.holes_z)
    note = rests_on_envelope("The two holes at each end", "guide shoe")
    upright = kit.member(
        1, f"{style.name} upright", parts.upright, high - low, note, web_holes=holes
    )
    children = [
        Instance("bottom-beam", _bottom_beam(kit, frame, style, extras), at()),
        Instance("top-beam", _top_beam(kit, frame, style), at(z=frame.top_beam_z)),
    ]
    shoe_item = bought(
        f"SHOE-{shoe.blade_mm:g}x{shoe.tip_mm:g}x{shoe.jaw_mm:g}-{parts.shoe_bolt.designation}",
        "Guide shoe",
        shoe,
        specification=f"Sliding, with a liner for a {shoe.blade_mm:g} mm blade; the rail's tip is "
        f"{shoe.tip_mm:g} mm from its base. The builder's sheet gives its forces",
        colour=GREEN,
    )
    for name, side in SIDES:
        middle = (0, side * (frame.inner + parts.upright.b_mm) / 2, low)
        children.append(Instance(f"upright-{name}", upright, Placement(middle, (0, side, 0), Z)))
        for (end, section, z), shoe_z in zip(beams, frame.shoes_z, strict=True):
            joint = BoltedJoint(
                _corner(kit, frame, section), web_face(frame, side, z + section.h_mm / 2)
            )
            children += joint.bolts(f"corner-{end}-{name}", grip_mm=web_mm + parts.end_mm)
            seat = web_face(frame, side, shoe_z)
            children.append(Instance(f"shoe-{end}-{name}", shoe_item, seat))
            joint = BoltedJoint(shoe_bolts, seat.moved(z=SHOE_BASE_MM))
            children += joint.bolts(f"shoe-{end}-{name}", grip_mm=web_mm + SHOE_BASE_MM)
    y, top = frame.inner / 2, frame.top_beam_z
    spans = (
        Span("Between uprights", (0, -y, top), (0, y, top)),
        Span("Rail gauge", (0, -frame.tip_y, low), (0, frame.tip_y, low)),
        Span("Between beams", (0, y, parts.bottom.h_mm), (0, y, top)),
    )
    notes = (
        "Bolt it together in the shaft, with the heads towards the rails. Make its diagonals "
        "equal within 2 mm before tightening, and secure every nut.",
        *style.notes,
    )
    return kit.joined(style.title, children, spans=spans, notes=notes)


def hitch(frame: Frame, name: str) -> Instance:
    recipe, rope = frame.hitch, frame.roping.rope
    item = bought(
        f"HITCH-{recipe.count}x{rope.d_mm:g}-{recipe.rod_length_mm:g}",
        "Rope hitch",
        recipe,
        specification=f"{recipe.count} wedge sockets for Ø{rope.d_mm:g} rope, each on a "
        f"Ø{recipe.rod_mm:g} rod with a spring and two nuts, to share the load evenly; "
        f"each bears {SOCKET_SHARE * rope.breaking_force_n / 1000:.0f} kN or more",
        colour=DARK,
    )
    return Instance(name, item, at(z=frame.top_beam_z - frame.parts.hitch_mm))


def _corner(kit: Kit, frame: Frame, section: Channel) -> BoltPattern:
    bolt = frame.parts.bolt
    return at_corners(bolt, kit.catalog.bolt_class(SCREW_CLASS), *corner_bolts_mm(bolt, section))


def _beam(
    kit: Kit,
    frame: Frame,
    name: str,
    section: Channel,
    plate: tuple[Instance, Weld],
    extras: Extras,
) -> Item:
    """Its underside lies on z = 0."""
    t, h, gap = frame.parts.end_mm, section.h_mm, frame.gap
    length = frame.inner - 2 * t
    channel = kit.member(1, f"{name} channel", section, length)
    hole_mm = frame.parts.bolt.hole_medium_mm
    holes = (Hole(x, z, hole_mm) for x, z in _corner(kit, frame, section).points_mm)
    end = kit.plate(2, f"{name} end plate", rectangle(gap + 2 * section.b_mm, h), t, holes)

    def pieces() -> Iterator[Instance]:
        for its, side in SIDES:
            start = (side * (gap + section.b_mm) / 2, -length / 2, h / 2)
            yield Instance(
                f"channel-{'rear' if side > 0 else 'front'}",
                channel,
                Placement(start, (side, 0, 0), Y),
            )
            yield Instance(f"end-{its}", end, across(0, side * (length + t) / 2, h / 2, t))

    corner = (gap / 2 + section.tw_mm, -length / 2, h / 2)
    welds = (Weld(frame.parts.end_seam, ("channel-rear", "end-right"), corner, 4), plate[1])
    return kit.joined(
        f"{name} beam",
        (*pieces(), plate[0], *extras.pieces),
        welds=(*welds, *extras.welds),
        notes=("Weld in a jig: the end plates must be parallel, and their holes in line.",),
    )


def _bridge(
    kit: Kit,
    frame: Frame,
    name: str,
    section: Channel,
    sizes: tuple[float, float],
    holes: Iterable[Hole],
    *notes: str,
) -> Instance:
    """The plate lies beneath both channels, with its edges in the middle of their flanges."""
    length, t = sizes
    item = kit.plate(3, name, rectangle(frame.gap + section.b_mm, length), t, holes, *notes)
    return Instance("plate", item, at(z=-t))


def _top_beam(kit: Kit, frame: Frame, style: Style) -> Item:
    kit, parts = kit.for_group(style.group + 1, style.colour), frame.parts
    plate = _bridge(
        kit,
        frame,
        f"{style.name} hitch plate",
        parts.top,
        (frame.hitch_length, parts.hitch_mm),
        (Hole(x, y, frame.hitch_hole) for x, y in frame.hitch.rods_mm),
        rests_on_envelope("The holes", "rope hitch"),
    )
    weld = Weld(
        parts.hitch_seam, ("plate", "channel-rear"), ((frame.gap + parts.top.b_mm) / 2, 0, 0), 2
    )
    return _beam(kit, frame, f"{style.name} top", parts.top, (plate, weld), Extras())


def _bottom_beam(kit: Kit, frame: Frame, style: Style, extras: Extras) -> Item:
    kit, parts = kit.for_group(style.group + 2, style.colour), frame.parts
    eyes = (Hole(0, side * CHAIN_Y_MM, EYE_HOLE_MM) for _, side in SIDES if style.chained)
    sizes = (BUFFER_PLATE_MM, parts.buffer_mm)
    plate = _bridge(kit, frame, f"{style.name} buffer plate", parts.bottom, sizes, eyes)
    edge = ((frame.gap + parts.bottom.b_mm) / 2, 0, 0)
    weld = Weld(parts.buffer_seam, ("plate", "channel-rear"), edge, 2)
    return _beam(kit, frame, f"{style.name} bottom", parts.bottom, (plate, weld), extras)
