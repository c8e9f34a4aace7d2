"""The weldment that rises: mast, deck and toe guard."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from hoistwright.catalog.series import round_up
from hoistwright.generators.kit import YELLOW, Kit
from hoistwright.generators.plate import Hole, rectangle
from hoistwright.machines.lifting_platform.assembly import places
from hoistwright.machines.lifting_platform.assembly.places import (
    CORNERS,
    ENDS,
    SIDES,
    Guide,
    guides,
)
from hoistwright.machines.lifting_platform.assembly.switches import STRIKER_MM, striker_places
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.plan import CAP_MARGIN_MM, SKIRT_MM
from hoistwright.machines.lifting_platform.parts import SHIM_MM
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import LIGHT_FILLET, Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, along, at, upright


def wheel_foot(z: Heights, guide: Guide, row: float) -> Placement:
    """Where a wheel unit stands on its shim, rolling up and down."""
    return Placement(guide.point(z.plan.half_leg + z.plan.pad + SHIM_MM, row), Z, guide.out)


def rows(z: Heights) -> tuple[tuple[str, float], ...]:
    return ("lower", z.lower_row), ("upper", z.upper_row)


def holder_face(z: Heights, i: int, j: int) -> Placement:
    """It lies on a sheave beam's outside, at an axle. The ropes push up, so the holder is below."""
    plan = z.plan
    y = plan.leg_y + plan.half_leg + z.parts.sheaves.beam_mm
    return upright((i * plan.axle_x, j * y, z.mast_axle), (0, j, 0))


def platform_frame(z: Heights) -> Item:
    kit, plan, parts = z.plan.kit.for_group(places.PLATFORM_FRAME, YELLOW), z.plan, z.parts
    x, y, half = plan.leg_x, plan.leg_y, plan.half_leg
    pad_x, pad_y = x + half + plan.pad, y + half + plan.pad
    beam_y = y + half + parts.sheaves.beam_mm
    spans = [
        Span("Legs", (-x, -y, z.leg_foot), (x, -y, z.leg_foot)),
        Span("Legs", (-x, -y, z.leg_foot), (-x, y, z.leg_foot)),
        Span("Over pads", (-pad_x, -y, z.lower_row), (pad_x, -y, z.lower_row), "+1/-1"),
        Span("Over pads", (-x, -pad_y, z.lower_row), (-x, pad_y, z.lower_row), "+1/-1"),
        Span("Over beams", (-x, -beam_y, z.mast_axle), (-x, beam_y, z.mast_axle), "+1/-1"),
        Span("Wheel rows", (x, -y, z.lower_row), (x, -y, z.upper_row)),
        Span("Axles", (-plan.axle_x, -y, z.mast_axle), (plan.axle_x, -y, z.mast_axle)),
    ]
    notes = [
        "Order: struts and panels; then pads and sheave beams; the deck frame; plate and toe "
        "guards last.",
        "Where a strut is flush with a leg, fill the flare groove flush in place of the fillet.",
        "Welds not shown: fillet a3 all round. Beside a rounded corner, fill the groove first.",
        "Keep the wheel pads flat and square to each other, within 0.5 mm.",
    ]
    pieces = [*_mast(kit, z), *_sheave_beams(kit, z), *_strikers(kit, z), *_deck(kit, z)]
    return kit.joined("Platform frame", pieces, welds=_welds(z), spans=spans, notes=notes)


def _welds(z: Heights) -> list[Weld]:
    plan, parts = z.plan, z.parts
    x, y, half = plan.leg_x, plan.leg_y, plan.half_leg
    deck, leg_weld, deck_under = parts.deck, parts.mast.leg_weld, z.deck - parts.deck.plate_mm
    stitch = replace(LIGHT_FILLET, sides="both")
    strut, mast, edge_y = "long-strut-upper-right", parts.mast, SKIRT_MM - plan.deck_width / 2
    return [
        Weld(leg_weld, ("leg-near-right", "leg-cap-near-right"), (-x, -y - half, z.leg_top), 4),
        Weld(
            mast.cap_weld,
            ("leg-cap-far-right", "girder-far"),
            (x + deck.girder.b_mm / 2, -y, z.girder),
            4,
        ),
        Weld(
            mast.strut_weld,
            ("leg-near-right", strut),
            (half - x, -y - half, z.upper_row),
            16,
            ((), ("short-strut-upper-far",)),
        ),
        Weld(
            mast.panel_weld,
            ("leg-far-right", "long-panel-right"),
            (x - half, -y, z.upper_row - 2 * half),
            4,
            ((strut, "short-strut-upper-far"), ("short-panel-far",)),
        ),
        Weld(
            mast.beam_weld,
            ("leg-far-right", "sheave-beam-right"),
            (x + half, -y - half, z.mast_axle),
            4,
        ),
        Weld(
            mast.stringer_weld,
            ("girder-far", "stringer-1"),
            (x, edge_y, z.girder + deck.girder.h_mm),
            2 * deck.stringers,
        ),
        Weld(stitch, ("deck-plate", "stringer-1"), (0, edge_y, deck_under), deck.stringers),
        Weld(
            mast.pad_weld,
            ("leg-far-right", "pad-far-right-side-lower"),
            (x + half, -y - half, z.lower_row),
            16,
        ),
    ]


def _mast(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, mast, wheel = z.plan, z.parts.mast, z.parts.wheel
    x, y, half, t = plan.leg_x, plan.leg_y, plan.half_leg, mast.panel_mm
    leg = kit.member(1, "Leg", mast.leg, z.leg_top - z.leg_foot)
    side = round_up(max(2 * half, z.parts.footing.prop.outer_d_mm) + 12, 10)
    foot = kit.plate(2, "Leg foot", rectangle(side, side), mast.foot_mm)
    outline = rectangle(
        max(2 * half, z.parts.deck.girder.b_mm) + 2 * CAP_MARGIN_MM, z.parts.mast.cap_length_mm
    )
    cap = kit.plate(16, "Leg cap", outline, z.parts.mast.cap_mm)
    for corner, i, j in CORNERS:
        yield Instance(f"leg-cap-{corner}", cap, at(i * x, j * y, z.leg_top))
        yield Instance(f"leg-{corner}", leg, at(i * x, j * y, z.leg_foot))
        yield Instance(f"leg-foot-{corner}", foot, at(i * x, j * y, z.leg_foot - mast.foot_mm))

    long_strut = kit.member(3, "Long strut", mast.leg, 2 * (x - half))
    short_strut = kit.member(4, "Short strut", mast.leg, 2 * (y - half))
    clear, middle = z.parts.row_spacing_mm - 2 * half, (z.lower_row + z.upper_row) / 2
    long_panel = kit.plate(5, "Long panel", rectangle(2 * (x - half), clear), t)
    short_panel = kit.plate(6, "Short panel", rectangle(2 * (y - half), clear), t)
    for (name, j), (end, i) in zip(SIDES, ENDS, strict=True):
        yield Instance(f"long-panel-{name}", long_panel, across(0, j * y, middle, t))
        yield Instance(f"short-panel-{end}", short_panel, upright((i * x - t / 2, 0, middle), X))
        for row, height in rows(z):
            yield Instance(
                f"long-strut-{row}-{name}", long_strut, along((half - x, j * y, height), X, Z)
            )
            yield Instance(
                f"short-strut-{row}-{end}", short_strut, along((i * x, half - y, height), Y, Z)
            )

    outline = rectangle(wheel.foot_length_mm, 2 * half)
    pad = kit.plate(7, "Wheel pad", outline, plan.pad, wheel.joint(at()).tapped_holes(at()))
    for guide in guides(plan):
        for row, height in rows(z):
            place = wheel_foot(z, guide, height).moved(z=-SHIM_MM - plan.pad)
            yield Instance(f"pad-{guide.name}-{row}", pad, place)


def _sheave_beams(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, sheaves = z.plan, z.parts.sheaves
    y = plan.beam_y
    holes = []
    for _, i in ENDS:
        holes.append(Hole(i * plan.axle_x, 0, sheaves.mast_axle_mm, fit="H9", after_welding=True))
        joint = plan.mast_holder.joint(holder_face(z, i, 1))
        holes += joint.tapped_holes(across(0, y, z.mast_axle, sheaves.beam_mm))
    outline = rectangle(2 * (plan.axle_x + plan.beam_end), sheaves.beam_depth_mm, radius_mm=10)
    beam = kit.plate(8, "Sheave beam", outline, sheaves.beam_mm, holes)
    for side, j in SIDES:
        yield Instance(f"sheave-beam-{side}", beam, across(0, j * y, z.mast_axle, sheaves.beam_mm))


def _strikers(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, (height, thickness) = z.plan, STRIKER_MM
    length = plan.reach - plan.half_leg - 6
    striker = kit.plate(9, "Switch striker", rectangle(length, height), thickness)
    for name, (i, y, row) in striker_places(z).items():
        x = i * (plan.leg_x + plan.half_leg + length / 2)
        yield Instance(f"striker-{name}", striker, across(x, y, row, thickness))


def _deck(kit: Kit, z: Heights) -> Iterator[Instance]:
    plan, deck = z.plan, z.parts.deck
    length, width = plan.deck_length - 2 * SKIRT_MM, plan.deck_width - 2 * SKIRT_MM
    under, b = z.deck - deck.plate_mm, deck.stringer.b_mm
    level, pitch = under - deck.stringer.h_mm / 2, (width - b) / (deck.stringers - 1)
    girder = kit.member(10, "Girder", deck.girder, width)
    stringer = kit.member(11, "Stringer", deck.stringer, length)
    edge_mm = (pitch - b) // 1
    edge = kit.member(12, "Edge beam", deck.stringer, edge_mm)
    end_skirt = kit.plate(14, "Toe guard, end", rectangle(width, z.skirt_depth), SKIRT_MM)
    side_skirt = kit.plate(
        15, "Toe guard, side", rectangle(plan.deck_length, z.skirt_depth), SKIRT_MM
    )
    skirt_z = under - z.skirt_depth / 2
    for (side, j), (end, i) in zip(SIDES, ENDS, strict=True):
        start = (i * plan.leg_x, -width / 2, z.girder + deck.girder.h_mm / 2)
        yield Instance(f"girder-{end}", girder, along(start, Y, Z))
        yield Instance(
            f"toe-guard-{end}", end_skirt, upright((i * length / 2, 0, skirt_z), (i, 0, 0))
        )
        yield Instance(
            f"toe-guard-{side}", side_skirt, upright((0, j * width / 2, skirt_z), (0, j, 0))
        )
    for n in range(deck.stringers):
        y = (b - width) / 2 + n * pitch
        yield Instance(f"stringer-{n + 1}", stringer, along((-length / 2, y, level), X, Z))
        for end, i in ENDS if n else ():
            start = (i * (length - b) / 2, y - (pitch + edge_mm) / 2, level)
            yield Instance(f"edge-beam-{end}-{n}", edge, along(start, Y, Z))
    plate = kit.plate(13, "Deck plate", rectangle(plan.deck_length, plan.deck_width), deck.plate_mm)
    yield Instance("deck-plate", plate, at(z=under))
