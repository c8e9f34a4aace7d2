"""A sheave is solved here, from its design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.kit import Kit
from hoistwright.machines.sheave.figures import figures
from hoistwright.machines.sheave.sizing import AXLE_STEEL, CHEEK_STEEL, Parts, size_parts
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.model import Model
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


class Sheave(Procedure[Parts, Parts, None]):
    """A sheave's parts all lie on one axis, so they need no layout."""

    name = NAME

    def size(self, calc: Calc, last: Parts | None, masses: None) -> Parts:
        return size_parts(calc, self.design, self.catalog, last)

    def lay_out(self, parts: Parts) -> Parts:
        return parts

    def model(self, calc: Calc, parts: Parts) -> Model:
        kit = Kit(self.design.title.prefix, self.catalog, shaft_steel=AXLE_STEEL)
        return Model(
            root=_assembly(kit, parts),
            motions=(Motion(name="spin", travel=360, unit="deg", moves=(Spin("sheave", 1),)),),
            not_supplied=NOT_SUPPLIED,
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, parts: Parts) -> Scope:
        return Scope(BASIS, NOT_CHECKED, figures=figures)


def _assembly(kit: Kit, parts: Parts) -> Item:
    """The parts lie on the Z axis, with the rope's plane at z = 0."""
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
