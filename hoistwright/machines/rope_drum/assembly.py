"""The drum's stations along its axis, and its parts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from hoistwright.catalog.series import round_up
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.drum_barrel import BarrelSizes, Hand, Spool
from hoistwright.generators.kit import Kit
from hoistwright.generators.plate import Disc, Hole
from hoistwright.generators.turned import Keyway, Step, Turned
from hoistwright.machines.rope_drum.sizing import Levers, Parts
from hoistwright.machines.shared.drum_line import barrel_sizes
from hoistwright.machines.shared.winch_items import keyed
from hoistwright.machines.shared.winding_scope import wound_rope
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.placement import Placement, X, Z, at

NAME = "Rope drum"
LYING = Placement((0, 0, 0), Z, X)


@dataclass(frozen=True)
class Layout:
    """The drum is centred on the Z axis. The keyed boss, and a lone rope's clamps, lie at +Z."""

    kit: Kit
    parts: Parts
    given_centres: float | None

    @cached_property
    def sizes(self) -> BarrelSizes:
        parts, grade = self.parts, self.kit.catalog.bolt_class(SCREW_CLASS)
        return barrel_sizes(self.kit, parts.winding, grade, parts.plate_mm, parts.barrel_weld)

    @property
    def ends(self) -> int:
        return len(self.parts.hands)

    @property
    def middle_plate(self) -> float:
        return self.parts.plate_mm * (self.ends - 1)

    @property
    def least_length(self) -> float:
        return self.ends * self.sizes.least_length_mm + self.middle_plate

    @property
    def length(self) -> float:
        """The length is measured between the end plates."""
        return max(self.least_length, self.parts.winding.pinned_length_mm or 0)

    @property
    def barrel_length(self) -> float:
        return (self.length - self.middle_plate) / self.ends

    @property
    def weld_room(self) -> float:
        return round_up(1.5 * self.parts.hub_weld.throat_mm + 3)

    @property
    def boss_length(self) -> float:
        return max(self.parts.key_mm + 6, self.parts.plate_mm + 2 * self.weld_room)

    @property
    def boss_z(self) -> float:
        """A boss's inner face lies here. A long boss grows inwards, as far as there is room."""
        outer = self.length / 2 + self.parts.plate_mm + self.weld_room
        return max(outer - self.boss_length, self.middle_plate / 2 + 5)

    @property
    def least_centres(self) -> float:
        """The centres leave room for a bearing that is as wide as its bore, and for a collar."""
        clamps = self.sizes.clamp_height_mm if self.sizes.layers > 1 else 0
        face = max(self.boss_z + self.boss_length, self.length / 2 + self.parts.plate_mm + clamps)
        return round_up(2 * face + self.parts.shaft_mm + 20, 5)

    @property
    def centres(self) -> float:
        return self.given_centres or self.least_centres

    def levers(self) -> Levers[float]:
        span = max(self.centres, self.least_centres)
        return Levers(
            span=span,
            overhang=(span - self.length - self.parts.plate_mm) / 2,
            hub_diameter=self.parts.hub_mm,
            clamp_screw=self.parts.winding.clamps.screw.d_mm,
        )

    def spool(self, hand: Hand) -> Spool:
        """Return a barrel's spool, as if it lay at the +Z end."""
        length = self.barrel_length
        start = self.length / 2 - length
        return Spool(
            sizes=self.sizes,
            hand=hand,
            start_z_mm=start,
            length_mm=length,
            groove_end_z_mm=start + self.sizes.groove_end_mm(length),
        )

    @property
    def spools(self) -> dict[str, tuple[Spool, Placement]]:
        """Each spool is named for the end at which it is clamped."""
        ends = (("keyed", at()), ("plain", at().flipped()))
        hands = reversed(self.parts.hands)
        return {end: (self.spool(h), place) for h, (end, place) in zip(hands, ends, strict=False)}


def _weldment(layout: Layout) -> Item:
    kit, parts, sizes = layout.kit.for_group(1), layout.parts, layout.sizes
    half, t, rim = layout.length / 2, parts.plate_mm, Disc(sizes.end_plate_mm)
    plain = Turned(
        outside=(Step(parts.hub_mm, layout.boss_length, "h11"),),
        bore=(Step(parts.shaft_mm, layout.boss_length, "H7", 1.6, after_welding=True),),
        material=kit.structural,
    )
    bosses = {
        "keyed": kit.made(6, "Keyed boss", replace(plain, hub_key=kit.catalog.key(parts.shaft_mm))),
        "plain": kit.made(7, "Plain boss", plain),
    }
    seat, holes = Hole(0, 0, parts.hub_mm, fit="H11"), layout.spools["keyed"][0].plate_holes
    plate = kit.plate(3, "Drum end plate", rim, t, [seat, *holes])
    pieces = [
        Instance("keyed-plate", plate, at(z=half)),
        Instance("plain-plate", plate, at(z=-half - t)),
        Instance("keyed-boss", bosses["keyed"], at(z=layout.boss_z)),
        Instance("plain-boss", bosses["plain"], at(z=-layout.boss_z - layout.boss_length)),
    ]
    if holes and layout.ends == 1:
        pieces[1] = replace(pieces[1], item=kit.plate(4, "Plain end plate", rim, t, [seat]))
    for end, (spool, place) in layout.spools.items():
        barrel = spool.barrel(kit, 1 if spool.hand == "left" else 2)
        pieces.append(Instance(f"{end}-barrel", barrel, place.moved(z=spool.start_z_mm)))
    notes = [
        "Weld each boss to its end plate from both sides first.",
        *sizes.welding_notes,
        "Set the groove true, then finish both bores in one setting.",
        f"The keyway{', the large hole' if holes else ''} and the groove's ends lie in line.",
    ]
    if layout.ends == 2:
        hole = Hole(0, 0, parts.shaft_mm + 10)
        middle = kit.plate(5, "Middle plate", rim, t, [hole], "Order it in quality Z25, EN 10164.")
        pieces.append(Instance("middle-plate", middle, at(z=-t / 2)))
        notes.append("The barrels' clamped ends point outwards.")
    r, count = sizes.outside_mm / 2, 2 * layout.ends
    welds = [
        Weld(parts.barrel_weld, ("keyed-barrel", "keyed-plate"), (r, 0, half), count),
        Weld(parts.hub_weld, ("keyed-boss", "keyed-plate"), (parts.hub_mm / 2, 0, half + t), 4),
    ]
    others = {"plain-barrel", "plain-plate", "middle-plate"} & {piece.role for piece in pieces}
    barrels = tuple(role for role in others if role.endswith("barrel"))
    welds[0] = replace(welds[0], likewise=(barrels, tuple(sorted(others - set(barrels)))))
    welds[1] = replace(welds[1], likewise=(("plain-boss",), ("plain-plate",)))
    face = layout.boss_z + layout.boss_length
    spans = [
        Span("Between plates", (0, 0, -half), (0, 0, half)),
        Span("Over bosses", (0, 0, -face), (0, 0, face)),
    ]
    return kit.joined("Drum", pieces, welds=welds, spans=spans, notes=notes)


def rope_drum(layout: Layout, rope_mm: float, notes: list[str]) -> Item:
    """The drum lies along X. Each rope is `rope_mm` long."""
    kit, parts = layout.kit, layout.parts
    keyway = Keyway(layout.boss_length / 2, parts.key_mm, kit.catalog.key(parts.shaft_mm))
    children = [
        Instance("drum", _weldment(layout), at()),
        keyed("key", keyway, parts.shaft_mm, layout.boss_z),
    ]
    clamp = kit.made(1, "Rope clamp", layout.sizes.clamp)
    for end, (spool, place) in layout.spools.items():
        rope = wound_rope(parts.rope, spool, parts.winding.dead_turns, rope_mm)
        children.append(Instance(f"{end}-rope", rope, place))
        children += (replace(c, at=place @ c.at) for c in spool.clamps(clamp, f"clamp-{end}"))
    shaft = (
        f"The shaft is not supplied: Ø{parts.shaft_mm:g} h6 of {kit.machined(parts.shaft_mm).name} "
        f"or stronger, in bearings {layout.centres:g} mm apart with the drum midway. It must hold "
        "the drum along its axis."
    )
    half = layout.length / 2
    return kit.joined(
        NAME,
        (replace(child, at=LYING @ child.at) for child in children),
        spans=[Span("Between plates", (-half, 0, 0), (half, 0, 0))],
        notes=[*notes, shaft],
    )
