"""A drum's grooved barrel, with the clamps of its rope and the turns that never leave it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from hoistwright.catalog.rows import BoltClass, DrumGroove, Fastener
from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, alone
from hoistwright.generators.drum import GroovedTube, RadialHole
from hoistwright.generators.kit import Kit
from hoistwright.generators.plate import Hole
from hoistwright.generators.rope import Coil
from hoistwright.generators.rope_clamp import RopeClamp
from hoistwright.generators.rope_paths import TAIL_TURNS
from hoistwright.model.item import Instance, Item
from hoistwright.model.joint import Seam
from hoistwright.model.placement import Placement, X, at

Hand: TypeAlias = Literal["left", "right"]
FIRST_CLAMP_DEG = 55.0  # from the groove's outer end
BUTT_CAP_MM = 8.0  # the fillet that rounds a butt weld off against the plate


def least_lead_in_mm(groove: DrumGroove) -> float:
    """Plain barrel before the groove for one layer, which holds the weld and any bolt heads."""
    return round_up(20 + groove.pitch_mm)


def weld_leg_mm(seam: Seam) -> float:
    """How far a barrel's weld stands out, on the barrel and on the plate."""
    return BUTT_CAP_MM if seam.form == "butt" else 1.5 * seam.throat_mm


@dataclass(frozen=True, kw_only=True)
class BarrelSizes:
    """What the checks settled. The clamp's levers are from its screw, along the drum.

    Upper `layers` would run over clamps on the barrel, so they then sit outside the end plate.
    `rim_mm` is that plate's diameter, if it was verified.
    """

    tube_mm: float
    tube_wall_mm: float
    outside_mm: float
    bore_mm: float
    groove: DrumGroove
    turns: int
    plate_mm: float
    grade: BoltClass
    clamp: RopeClamp
    clamp_screw: Fastener
    clamp_count: int
    clamp_preload_n: float
    clamp_to_rope_mm: float
    clamp_arc_deg: float
    barrel_weld: Seam
    plain_mm: float = 0  # before the groove for one layer, if its weld needs more than the least
    layers: int = 1
    rim_mm: float = 0

    @property
    def end_plate_mm(self) -> float:
        """Stands at least two rope diameters above the rope."""
        return self.rim_mm or round_up(self.outside_mm + 5.25 * self.groove.rope_d_mm, 5)

    @property
    def clamp_height_mm(self) -> float:
        """To the top of its screw."""
        return self.clamp.height_mm + self.clamp_screw.washer_t_mm + self.clamp_screw.head_height_mm

    @property
    def lead_in_mm(self) -> float:
        if self.layers > 1:
            return self.clamp_room_mm
        return max(least_lead_in_mm(self.groove), self.plain_mm)

    @property
    def clamp_room_mm(self) -> float:
        """Plain barrel beyond the groove."""
        weld_mm = weld_leg_mm(self.barrel_weld)
        if self.layers > 1:
            return round_up(weld_mm + self.groove.pitch_mm / 2 + 1)
        # The clamped turn and the next are nearly slack, so they count as plain barrel.
        eased_mm = self.lead_in_mm - 1.5 * self.groove.pitch_mm
        return round_up(max(self.clamp_to_rope_mm + self.clamp.heel_mm + weld_mm + 3, eased_mm))

    @property
    def welding_notes(self) -> list[str]:
        if self.barrel_weld.form != "butt":
            return []
        return [
            f"Weld the barrel through its whole wall, and cap it with a smooth fillet of "
            f"{BUTT_CAP_MM:g} mm leg. Test all of its root by ultrasound; then cut the groove. "
            "Order the end plates in quality Z25, EN 10164."
        ]

    @property
    def least_length_mm(self) -> float:
        return round_up(self.lead_in_mm + self.turns * self.groove.pitch_mm + self.clamp_room_mm)

    def groove_end_mm(self, length_mm: float) -> float:
        """From the barrel's start. Several layers lie midway between their flanges."""
        if self.layers > 1:
            return (length_mm + self.turns * self.groove.pitch_mm) / 2
        return length_mm - self.clamp_room_mm


@dataclass(frozen=True, kw_only=True)
class Spool:
    """On the Z axis. The rope is clamped at the groove's upper end, on +X, and winds downwards."""

    sizes: BarrelSizes
    hand: Hand
    start_z_mm: float
    length_mm: float
    groove_end_z_mm: float

    def barrel(self, kit: Kit, position: int = 1) -> Item:
        s, screw = self.sizes, self.sizes.clamp_screw
        holes = (
            RadialHole(
                angle % 360, round(z - self.start_z_mm, 6), screw.designation, screw.tap_drill_mm
            )
            for angle, z in (self._clamp_places if s.layers == 1 else ())
        )
        start_z = self.groove_end_z_mm - s.turns * s.groove.pitch_mm
        tube = GroovedTube(
            outside_mm=s.outside_mm,
            bore_mm=s.bore_mm,
            length_mm=self.length_mm,
            groove=s.groove,
            groove_start_mm=round(start_z - self.start_z_mm, 6),
            turns=s.turns,
            hand=self.hand,
            stock_outside_mm=s.tube_mm,
            stock_wall_mm=s.tube_wall_mm,
            material=kit.hollow,
            holes=tuple(holes),
        )
        notes = (
            "Bevel both ends from outside for a weld through the whole wall, and cut the groove "
            "after welding.",
        ) * (s.barrel_weld.form == "butt")
        return kit.made(position, f"Barrel, {self.hand} hand", tube, *notes)

    def clamps(self, clamp: Item, role: str = "clamp") -> list[Instance]:
        s, parts = self.sizes, []
        depth_mm = s.plate_mm if s.layers > 1 else (s.outside_mm - s.bore_mm) / 2 + 5
        for n, seat in enumerate(self._seats, start=1):
            parts.append(Instance(f"{role}-{n}", clamp, seat))
            parts += self._joint(seat).screws(
                f"{role}-{n}", grip_mm=s.clamp.height_mm, depth_mm=depth_mm
            )
        return parts

    @property
    def plate_holes(self) -> list[Hole]:
        """In the end plate: one that the rope passes through, and those of its clamps."""
        s, d = self.sizes, self.sizes.groove.rope_d_mm
        if s.layers == 1:
            return []
        passage = Hole(round_up(s.outside_mm / 2 + weld_leg_mm(s.barrel_weld) + d), 0, 2 * d)
        return [passage, *(h for seat in self._seats for h in self._joint(seat).tapped_holes(at()))]

    def coil(self, turns: float) -> Coil:
        """`turns` count from the groove's clamped end."""
        s, pitch = self.sizes, self.sizes.groove.pitch_mm
        axes = at(z=self.groove_end_z_mm - pitch * TAIL_TURNS)
        if self.hand == "right":
            axes = axes.flipped()
        rise = pitch if self.hand == "right" else -pitch
        radius = s.outside_mm / 2 - s.groove.depth_mm + s.groove.rope_d_mm / 2
        return Coil(axes.turned(360 * TAIL_TURNS), radius, rise, turns - TAIL_TURNS)

    def _joint(self, seat: Placement) -> BoltedJoint:
        s = self.sizes
        pattern = replace(alone(s.clamp_screw, s.grade), preload_n=s.clamp_preload_n)
        return BoltedJoint(pattern, seat.moved(z=s.clamp.height_mm))

    @property
    def _seats(self) -> list[Placement]:
        """Each clamp's X points to the rope."""
        s, seats = self.sizes, []
        for angle, z in self._clamp_places:
            if s.layers > 1:
                # The rope runs on beyond the groove's end, so the other way round.
                face = at(z=self.start_z_mm + self.length_mm + s.plate_mm).turned(-angle)
                radius = s.outside_mm / 2 + s.groove.rope_d_mm + s.clamp_to_rope_mm
                seats.append(face.moved(x=radius).turned(180))
            else:
                radial = at(z=z).turned(angle)
                origin = radial.point((s.outside_mm / 2, 0, 0))
                seats.append(Placement(origin, (0, 0, -1), radial.direction(X)))
        return seats

    @property
    def _clamp_places(self) -> list[tuple[float, float]]:
        """Angle and height of each screw, which stands beside the first turn."""
        s = self.sizes
        step = s.clamp_arc_deg / (s.clamp_count - 1)
        along = (FIRST_CLAMP_DEG + n * step for n in range(s.clamp_count))
        beside_z = self.groove_end_z_mm + s.clamp_to_rope_mm
        sense = 1 if self.hand == "left" else -1
        return [(sense * a, round(beside_z - s.groove.pitch_mm * a / 360, 1)) for a in along]
