"""From a design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.misfit import without_model
from hoistwright.machines.sheave.figures import figures
from hoistwright.machines.sheave.sizing import AXLE_STEEL, CHEEK_STEEL, Parts, size_parts
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.model import Model, Solution
from hoistwright.model.motion import Motion, Spin
from hoistwright.model.placement import at

NAME = "Sheave on its axle"
BASIS = (
    "Rope and sheave: ISO 4308-1, DIN 15020-1 and DIN 15061",
    "Bearing: ISO 281 and ISO 76",
    "Axle: allowable stresses of the hoist handbook",
)
NOT_CHECKED = (
    "Conformity with EN 13001, EN 13135 or any law. The standards' own texts were not at hand",
    "The carrying of persons",
    "Your cheeks and all that holds them, beyond the axle's pressure in their bores",
    "A fleet angle over 4°",
    "Shocks beyond an emergency stop of a usual drive, or load.stop_factor; as from a snagged "
    "load or a broken rope",
    "Wear of rope and groove, corrosion, and service below −20 °C",
)
NOT_SUPPLIED = ("The rope", "Both cheeks", "A guard that keeps the rope in the groove")
RATING_PLATE = (("Rope diameter", "rope.diameter"), ("Design load", "sheave.design_load"))


def solve(design: Design, catalog: Catalog) -> Solution:
    start: Parts | None = None
    calc, parts = settle(
        lambda calc, before: size_parts(calc, design, catalog, before),
        start,
        pins=design.fixed,
        factors=design.factors,
    )
    assert parts
    sizing = Sizing(
        entries=tuple(calc.entries), basis=BASIS, not_checked=NOT_CHECKED, figures=figures
    )
    kit = Kit(design.title.prefix, catalog, shaft_steel=AXLE_STEEL)
    try:
        root = _assembly(kit, parts)
    except ValueError as misfit:
        return without_model(design, sizing, kit.joined(NAME, ()), misfit)
    spin = Motion(name="spin", travel=360, unit="deg", moves=(Spin("sheave", 1),))
    model = Model(root=root, motions=(spin,), not_supplied=NOT_SUPPLIED, rating_plate=RATING_PLATE)
    return Solution(design, sizing, model)


def _assembly(kit: Kit, parts: Parts) -> Item:
    """On the Z axis, with the rope's plane at z = 0."""
    seat, holder, rope = parts.unit.seat, parts.holder, parts.rope
    inner, outer = parts.gap_mm / 2, parts.gap_mm / 2 + parts.cheek_mm
    spacer = kit.made(2, "Spacer", seat.spacer(parts.gap_mm, kit.structural), SPACER_NOTE)
    children = [
        Instance("sheave", parts.unit.item(kit.for_group(1)), at()),
        Instance("axle", holder.axle(kit, 1, "Axle", seat, 2 * outer), at(z=-outer)),
        *seat.spacers("spacer", spacer, at()),
        *holder.fitted("holder", holder.item(kit, 3, "Axle holder"), at(z=outer), parts.cheek_mm),
    ]
    r, below = seat.abutment_mm / 2, holder.reach_mm - holder.size.width_mm / 2
    spans = [
        Span("Between cheeks", (r, 0, -inner), (r, 0, inner), "+0.5/+0.1"),
        Span("Over cheeks", (r, 0, -outer), (r, 0, outer)),
    ]
    notes = [
        f"For a rope Ø{rope.d_mm:g} with a minimum breaking force of "
        f"{rope.breaking_force_n / 1000:.1f} kN or more, such as {rope.construction.construction}.",
        f"Your cheeks are {parts.cheek_mm:g} thick, of {CHEEK_STEEL} or stronger, and bored "
        f"Ø{holder.axle_mm:g} H8 in line. One has 2× {holder.screw.designation}, "
        f"{holder.size.hole_spacing_mm:g} apart and {below:g} from the bore's centre.",
        "Put the holder on the side of the axle that the load does not press on.",
    ]
    return kit.joined(NAME, children, spans=spans, notes=notes)
