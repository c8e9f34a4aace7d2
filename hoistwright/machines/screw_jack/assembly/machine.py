"""The whole jack: its base and guides, the traverse screw, the body, and how they move."""

from __future__ import annotations

from dataclasses import replace

from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.body import along_x
from hoistwright.generators.bolting import BoltedJoint
from hoistwright.generators.bought.hand_tools import Ratchet
from hoistwright.generators.kit import BLUE, RED, Kit, bought
from hoistwright.generators.outline import Corner, box_outline
from hoistwright.generators.plate import Hole
from hoistwright.machines.screw_jack.assembly import items
from hoistwright.machines.screw_jack.assembly.body import RISING, body
from hoistwright.machines.screw_jack.assembly.screws import square_end, traverse_screw
from hoistwright.machines.screw_jack.layout import Layout
from hoistwright.machines.screw_jack.parts import (
    BACKLASH_SHARE,
    KEEPER_LAP_MM,
    KEEPER_PLAY_MM,
    SLIDE_PLAY_MM,
    guide_width_mm,
    journal_mm,
    neck_mm,
)
from hoistwright.model.item import Instance, Instruction, Item, Span
from hoistwright.model.joint import BoltPattern, Weld
from hoistwright.model.motion import Motion, Slide, Spin
from hoistwright.model.placement import Placement, X, Z, at
from hoistwright.model.rating import rating

NAME = "Screw jack"
RATCHET_DEG = 150  # from horizontal, as it is shown
NOTES = (
    "Stand the whole base on a firm, level floor, with the load centred on the head and free to "
    "follow the traverse.",
    "Never lengthen a handle. Prop the load before anyone works beneath it.",
    "Put the body on the base. Pass the traverse spindle through washer, wall, washer and collar "
    "into its nut, and pin the collar. Then fit the guides and keepers.",
    f"The sole must slide by hand, with 0.2 to {KEEPER_PLAY_MM:g} of play beneath the keepers. "
    "Grease the slideway and both threads.",
    "Before first use, let the raised head carry the proof load, centred and at rest.",
)


def machine(kit: Kit, layout: Layout, ratchet_torque_nm: float) -> Item:
    """Its origin is on the floor, beneath the lifting spindle at the start of the traverse."""
    top, cross = layout.parts.base.thickness_mm, layout.parts.traverse
    rows = {"front": _screw_row(kit, layout, -1), "back": _screw_row(kit, layout, 1)}
    axis = along_x(square_end(layout), z=top + layout.cross_axis)
    ratchet = bought(
        f"Ratchet-{cross.square_mm:g}x{cross.handle_length_mm:g}",
        "Ratchet",
        Ratchet(cross.square_mm, cross.handle_length_mm),
        specification=f"Reversible, for a square of {cross.square_mm:g}; "
        f"{cross.handle_length_mm:g} mm to the hand, no longer; ${{torque}} Nm or more",
        ratings={"torque": rating(round(ratchet_torque_nm))},
        colour=RED,
    )
    children = (
        Instance("base", _base(kit, layout, list(rows.values())), at()),
        Instance("traverse-screw", traverse_screw(kit, layout), axis),
        Instance("ratchet", ratchet, axis.turned(RATCHET_DEG)),
        Instance("body", body(kit, layout), at(z=top)),
        *_strips(kit, layout, rows),
    )
    (start, end), half = layout.base_ends, layout.parts.base.width_mm / 2
    spans = (
        Span("Base", (start, 0, 0), (end, 0, 0)),
        Span("Base", (start, -half, 0), (start, half, 0)),
    )
    backlash_mm = BACKLASH_SHARE * layout.parts.lift.thread.pitch_mm
    worn = f"Renew the lifting nut before the spindle has {backlash_mm:.1f} of end play in it."
    return kit.joined(NAME, children, spans=spans, notes=(*NOTES, Instruction(worn)))


def motions(layout: Layout) -> tuple[Motion, ...]:
    """Turned anticlockwise about its own Z, a spindle goes that way, or draws its nut back."""
    lift, cross = layout.parts.lift.thread, layout.parts.traverse.thread
    rising = (Slide(f"body/{role}", Z) for role in RISING)
    return (
        Motion(
            name="lift",
            travel=layout.lift_mm,
            unit="mm",
            moves=(*rising, Spin("body/lifting-screw", 360 / lift.pitch_mm)),
        ),
        Motion(
            name="traverse",
            travel=layout.traverse_mm,
            unit="mm",
            moves=(Slide("body", X), Spin("traverse-screw", -360 / cross.pitch_mm)),
        ),
    )


def _screw_row(kit: Kit, layout: Layout, side: int) -> BoltedJoint:
    base = layout.parts.base
    pattern = BoltPattern(
        size=base.screw,
        grade=kit.catalog.bolt_class(SCREW_CLASS),
        points_mm=tuple((x, 0) for x in layout.keeper_screws),
    )
    level = base.thickness_mm + layout.parts.column.sole_mm + SLIDE_PLAY_MM + base.keeper_mm
    return BoltedJoint(pattern, at(y=side * layout.screw_line, z=level))


def _strips(kit: Kit, layout: Layout, rows: dict[str, BoltedJoint]) -> list[Instance]:
    """A guide beside the sole and a keeper over it, on each side. One keeper is turned over."""
    base, guide_mm = layout.parts.base, layout.parts.column.sole_mm + SLIDE_PLAY_MM
    half, holes = guide_width_mm(base.screw) / 2, rows["back"].clearance_holes(rows["back"].face)
    inner = -half - SLIDE_PLAY_MM - KEEPER_LAP_MM
    corners = box_outline(*layout.guide_ends, -half, half)
    guide = kit.plate(1, "Guide", corners, guide_mm, holes, "Mill both long edges.")
    outline = box_outline(*layout.guide_ends, inner, half)
    keeper = kit.plate(2, "Keeper", outline, base.keeper_mm, holes)
    grip_mm, parts = guide_mm + base.keeper_mm, []
    for side, row in rows.items():
        lying = row.face.moved(z=-base.keeper_mm) if side == "back" else row.face.flipped()
        parts += [
            Instance(f"{side}-guide", guide, row.face.moved(z=-grip_mm)),
            Instance(f"{side}-keeper", keeper, lying),
            *row.screws(f"keeper-{side}", grip_mm=grip_mm, depth_mm=base.thickness_mm),
        ]
    return parts


def _base(kit: Kit, layout: Layout, rows: list[BoltedJoint]) -> Item:
    kit, base, thread = (
        kit.for_group(items.BASE, BLUE),
        layout.parts.base,
        layout.parts.traverse.thread,
    )
    top, half, height = base.thickness_mm, layout.parts.column.sole_width_mm / 2, layout.wall_height
    corners = box_outline(*layout.base_ends, -base.width_mm / 2, base.width_mm / 2)
    holes = [hole for row in rows for hole in row.tapped_holes(at())]
    plate = kit.plate(1, "Base plate", tuple(replace(c, radius_mm=10) for c in corners), top, holes)
    shoulder = min(half, height) / 2
    outline = (
        Corner(-half, 0),
        Corner(half, 0),
        Corner(half, height, round(shoulder)),
        Corner(-half, height, round(shoulder)),
    )

    def wall(position: int, name: str, bore_mm: float) -> Item:
        bore = Hole(0, layout.cross_axis, bore_mm, fit="H9", after_welding=True)
        return kit.plate(position, name, outline, base.wall_mm, (bore,))

    def standing(x: float) -> Placement:
        return along_x(x, z=top)

    near, far = layout.thrust_wall, layout.end_wall
    return kit.joined(
        "Base",
        (
            Instance("plate", plate, at()),
            Instance(
                "thrust-wall",
                wall(2, "Thrust wall", journal_mm(thread)),
                standing(near - base.wall_mm),
            ),
            Instance("end-wall", wall(3, "End wall", neck_mm(thread)), standing(far)),
        ),
        welds=(
            Weld(base.wall_weld, ("thrust-wall", "plate"), (near, -half, top)),
            Weld(base.wall_weld, ("end-wall", "plate"), (far, -half, top)),
        ),
        spans=(Span("", (near, 0, top + height), (far, 0, top + height), "+1/-0"),),
        notes=(
            "Between the walls the plate is the slideway: flat within 0.2 after welding, ground "
            "free of scale, and unpainted.",
            f"Bore both walls in line, {layout.cross_axis:g} ±0.1 above the slideway.",
        ),
    )
