"""A rope drum as it turns: barrel, end plates, journal, clamps, and the hub that drives it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from hoistwright.catalog.rows import Fastener, KeySize
from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, on_circle
from hoistwright.generators.drum_barrel import BarrelSizes, Hand, Spool, weld_leg_mm
from hoistwright.generators.kit import Kit
from hoistwright.generators.plate import Disc, Hole
from hoistwright.generators.turned import Keyway, Step, Turned
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import at

__all__ = ["HUB_SPIGOT_MM", "DrumSizes", "DrumUnit", "Hand"]

HUB_SPIGOT_MM = 4.0  # by which the hub is turned down, to centre the drum


@dataclass(frozen=True, kw_only=True)
class DrumSizes(BarrelSizes):
    """With the hub that is bolted to one end, and the journal at the other."""

    shaft_mm: float
    shaft_key: KeySize
    shaft_key_mm: float
    hub_mm: float
    bolt: Fastener
    bolts: int
    bolt_preload_n: float
    bolt_circle_mm: float
    journal_mm: float
    collar_mm: float
    journal_weld: Seam
    hub_weld: Seam

    @property
    def flange_mm(self) -> float:
        return max(round_up(self.bolt_circle_mm + self.bolt.washer_outer_d_mm + 6, 5), self.rim_mm)

    @property
    def spigot_mm(self) -> float:
        """The hub's end that centres the drum. Even unfinished, the disc slips over it."""
        return self.hub_mm - HUB_SPIGOT_MM

    @property
    def journal_inside_mm(self) -> float:
        """The journal stands out so far inside the end plate, for its second weld and a chamfer."""
        return max(12.0, round_up(weld_leg_mm(self.journal_weld) + 1))

    @property
    def swept_radius_mm(self) -> float:
        """Radius that flange and clamp screws sweep."""
        clamps_mm = self.outside_mm / 2 + self.clamp_height_mm + 3 if self.layers == 1 else 0
        return max(self.flange_mm / 2, self.end_plate_mm / 2, clamps_mm)

    @property
    def disc_z_mm(self) -> float:
        """The hub's disc leaves room for the nuts, on the side of the hub's face."""
        return round_up(self.bolt.washer_t_mm + self.bolt.nut_height_mm + 10)

    @property
    def barrel_z_mm(self) -> float:
        return self.disc_z_mm + 2 * self.plate_mm

    @property
    def hub_length_mm(self) -> float:
        return max(self.shaft_key_mm + 12, self.barrel_z_mm + 3)


@dataclass(frozen=True, kw_only=True)
class DrumUnit:
    """On the Z axis, with the hub's face at z = 0 and the keys on +X.

    The rope is clamped at the groove's upper end, which also lies on +X, and winds downwards.
    `journal` is the journal beyond its collar; its keyway is measured from the collar.
    """

    sizes: DrumSizes
    groove_end_z_mm: float
    barrel_length_mm: float
    collar_end_z_mm: float
    journal_length_mm: float
    journal_keyway: Keyway | None

    @property
    def end_plate_z_mm(self) -> float:
        return self.sizes.barrel_z_mm + self.barrel_length_mm

    @property
    def flange_joint(self) -> BoltedJoint:
        s = self.sizes
        return BoltedJoint(
            replace(
                on_circle(s.bolt, s.grade, s.bolts, s.bolt_circle_mm), preload_n=s.bolt_preload_n
            ),
            at(z=s.barrel_z_mm),
        )

    @property
    def _bolt_holes(self) -> list[Hole]:
        return [replace(h, after_welding=True) for h in self.flange_joint.clearance_holes(at())]

    @property
    def _bolt_note(self) -> str:
        s = self.sizes
        holes = f"{s.bolts}× Ø{s.bolt.hole_medium_mm:g} on Ø{s.bolt_circle_mm:g}"
        return f"Drill the bolt holes to size last, about the finished bore: {holes}."

    def hub(self, kit: Kit) -> Item:
        s = self.sizes
        welded_mm = s.disc_z_mm + s.plate_mm
        boss = Turned(
            outside=(
                Step(s.hub_mm, welded_mm, "h11"),
                Step(s.spigot_mm, s.hub_length_mm - welded_mm, "h8", 1.6, after_welding=True),
            ),
            bore=(Step(s.shaft_mm, s.hub_length_mm, "H7", 1.6, after_welding=True),),
            hub_key=s.shaft_key,
            material=kit.structural,
        )
        holes = [Hole(0, 0, s.hub_mm, fit="H11"), *self._bolt_holes]
        disc = kit.plate(2, "Hub disc", Disc(s.flange_mm), s.plate_mm, holes, faced="top")
        pieces = [
            Instance("boss", kit.made(1, "Hub boss", boss), at()),
            Instance("disc", disc, at(z=s.disc_z_mm)),
        ]
        weld = Weld(s.hub_weld, ("boss", "disc"), (s.hub_mm / 2, 0, s.disc_z_mm))
        notes = [
            "Weld on this side only. The keyway lies in line with one bolt hole.",
            self._bolt_note,
        ]
        return kit.joined("Drum hub", pieces, welds=[weld], notes=notes)

    def shared_pieces(self, kit: Kit, hand: Hand = "left") -> list[Instance]:
        """Flange, end plate and journal: with one layer, the same for both hands."""
        s, end_z = self.sizes, self.end_plate_z_mm
        centring = Hole(0, 0, s.spigot_mm, fit="H8", after_welding=True)
        holes = [centring, *self._bolt_holes]
        flange = kit.plate(2, "Drum flange", Disc(s.flange_mm), s.plate_mm, holes, faced="bottom")
        seat = [Hole(0, 0, s.collar_mm, fit="H11"), *self.spool(hand).plate_holes]
        end_plate = kit.plate(3, "Drum end plate", Disc(s.end_plate_mm), s.plate_mm, seat)
        collar_mm = round(self.collar_end_z_mm - end_z + s.journal_inside_mm, 6)
        keyway = self.journal_keyway
        journal = Turned(
            outside=(
                Step(s.collar_mm, collar_mm, "h11"),
                Step(s.journal_mm, self.journal_length_mm, "h6", 0.8, after_welding=True),
            ),
            keyways=(replace(keyway, z_mm=round(collar_mm + keyway.z_mm, 6)),) if keyway else (),
            chamfer_mm=1,
            material=kit.structural,
        )
        return [
            Instance("flange", flange, at(z=s.barrel_z_mm - s.plate_mm)),
            Instance("end-plate", end_plate, at(z=end_z)),
            Instance(
                "journal",
                kit.made(4, "Journal", journal, "Centre-drill the thin end, DIN 332 form A."),
                at(z=end_z - s.journal_inside_mm),
            ),
        ]

    def weldment(self, kit: Kit, hand: Hand, shared: list[Instance]) -> Item:
        s, end_z = self.sizes, self.end_plate_z_mm
        piece = Instance("barrel", self.spool(hand).barrel(kit), at(z=s.barrel_z_mm))
        welds = [
            Weld(s.barrel_weld, ("barrel", "flange"), (s.outside_mm / 2, 0, s.barrel_z_mm)),
            Weld(s.barrel_weld, ("barrel", "end-plate"), (s.outside_mm / 2, 0, end_z)),
            Weld(
                s.journal_weld,
                ("journal", "end-plate"),
                (s.collar_mm / 2, 0, end_z + s.plate_mm),
                2,
            ),
        ]
        span = Span("Barrel", (0, 0, s.barrel_z_mm), (0, 0, end_z))
        notes = [
            "Weld the journal to the end plate from both sides first.",
            *s.welding_notes,
            "Set the groove true, then finish journal, flange face and bore in one setting.",
            f"{'The keyway, one' if self.journal_keyway else 'One'} flange hole and the ends of "
            "the "
            "groove lie in line.",
            self._bolt_note,
        ]
        name = f"Drum, {hand} hand"
        return kit.joined(name, [piece, *shared], welds=welds, spans=[span], notes=notes)

    def spool(self, hand: Hand) -> Spool:
        return Spool(
            sizes=self.sizes,
            hand=hand,
            start_z_mm=self.sizes.barrel_z_mm,
            length_mm=self.barrel_length_mm,
            groove_end_z_mm=self.groove_end_z_mm,
        )
