"""What the builder provides: the pit, and concrete that holds the anchors."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.calc import GRAVITY, Calc, Value
from hoistwright.catalog.series import round_up
from hoistwright.checks import sources
from hoistwright.inputs.schema import Design
from hoistwright.machines.lifting_platform.assembly.floor import anchor_groups
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.sizing import Reactions
from hoistwright.machines.shared.bought_items import GROUT_MM, anchor_depth_mm
from hoistwright.model.item import Item
from hoistwright.model.model import Anchor, Foundation
from hoistwright.model.placement import Box

WALL_CLEARANCE_MM = 50.0
DECK_GAP_MM = 10.0


def size_pit(
    calc: Calc, design: Design, z: Heights, root: Item, *, mass: Value, reactions: Reactions
) -> Foundation:
    """Where the pit is larger than its opening, the floor or a cover spans the rest."""
    x, y = z.plan.deck_length / 2 + DECK_GAP_MM, z.plan.deck_width / 2 + DECK_GAP_MM
    # The deck needs only its gap; the rest of the platform stays within the tower.
    boxes = [
        child.item.bounds.placed(child.at) for child in root.children if child.role != "platform"
    ]
    near = round_up(max(x, WALL_CLEARANCE_MM - min(box.low[0] for box in boxes)), 10)
    far = round_up(max(x, WALL_CLEARANCE_MM + max(box.high[0] for box in boxes)), 10)
    side = round_up(
        max(y, WALL_CLEARANCE_MM + max(max(box.high[1], -box.low[1]) for box in boxes)), 10
    )
    cover = (z.deck - z.fixed_top - 10) // 10 * 10
    calc.take("pit.length", near + far, "mm")
    calc.take("pit.width", 2 * side, "mm")
    depth = calc.take("pit.depth", z.deck + GROUT_MM, "mm")
    calc.take("pit.opening_length", 2 * x, "mm")
    calc.take("pit.opening_width", 2 * y, "mm")
    calc.take("pit.winch_end", near, "mm")
    calc.take("pit.cover_depth", cover, "mm")
    if "max_pit_depth" in design.duty:
        remedy = "Lower lift_height or load_eccentricity, or pin a smaller wheel.row_spacing."
        calc.about("base-frame", remedy=remedy).check(
            "pit.depth", demand=depth, capacity=design.quantity("max_pit_depth"), source=sources.FIT
        )

    rated = design.quantity("rated_load").called("m_Q")
    loaded = calc.let(
        "pit.mass",
        rated + mass.called("m_M"),
        "m",
        "Mass of the machine with its rated load",
    )
    weight = calc.let(
        "pit.weight", loaded * GRAVITY, "G", "Weight of the loaded machine on the pit's floor"
    )
    thread = z.parts.footing.anchor.designation
    return Foundation(
        anchors=tuple(_anchors(z, reactions)),
        notes=(
            f"The machine is levelled on {GROUT_MM:g} mm of grout, which the depth includes.",
            f"Anchors are bonded {thread} rods, shown {anchor_depth_mm(z.parts.footing.anchor):g} "
            "mm deep in the concrete. Fill their holes in the sills with resin.",
            "Each anchor's forces are its worst. The anchors of one side, or of the winch, can "
            "reach them together.",
            "Pit +20/-0; opening +5/-0 and square within 3 mm; depth ±10; walls plumb within 10 "
            "mm.",
        ),
        loads_n=(
            ("Machine and rated load together, unfactored", float(weight)),
            ("Design force beneath any one post", float(reactions.post)),
            ("Design force beneath any one buffer or prop", float(reactions.prop)),
        ),
        pit=Box((-near, -side, -GROUT_MM), (far, side, z.deck)),
        opening=Box((-x, -y, z.deck - cover), (x, y, z.deck)),
    )


def _anchors(z: Heights, reactions: Reactions) -> Iterator[Anchor]:
    thread = z.parts.footing.anchor.designation
    for group, points in anchor_groups(z):
        tension, shear = reactions.bed_anchor if group == "bed" else reactions.post_anchor
        for x, y in points:
            yield Anchor(
                x_mm=x, y_mm=y, thread=thread, tension_n=float(tension), shear_n=float(shear)
            )
