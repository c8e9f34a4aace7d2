"""Generic envelopes of a worm gear unit, a drum brake and a foot motor, in line along X.

No maker's data stands behind their proportions.
"""

from __future__ import annotations

from dataclasses import dataclass

from hoistwright.catalog.rows import Fastener, MotorFrame
from hoistwright.catalog.series import round_up
from hoistwright.generators.body import (
    Body,
    Prism,
    Shaped,
    against_y,
    along_x,
    cylinder,
    require_positive,
    require_rising,
)
from hoistwright.generators.bought.drive import foot_mm, hollow_shaft
from hoistwright.generators.outline import Corner, Point, arched, four_holes, oblong, rounded
from hoistwright.model.placement import at

GEAR_KG_M3 = 4000.0  # the mean of a cast housing, its gears, oil and air
BRAKE_KG_M3 = 3000.0
END_COVER_MM = 30.0


@dataclass(frozen=True, kw_only=True)
class WormUnit(Shaped):
    """It stands on z = 0, centred on the Z axis, with its hollow shaft along Y.

    The worm lies along X above the wheel. The bore has a relief where its key sweeps.
    """

    housing_mm: float
    width_mm: float
    centre_height_mm: float
    worm_height_mm: float
    bore_mm: float
    relief_mm: float
    relief_length_mm: float
    screw: Fastener

    def __post_init__(self) -> None:
        room_mm = min(self.housing_mm, 2 * (self.centre_height_mm - foot_mm(self.screw)))
        require_rising("A worm unit", bore_mm=self.bore_mm, boss_mm=self._boss_mm, room_mm=room_mm)
        require_rising("A worm unit", wheel_mm=self.centre_height_mm, worm_mm=self.worm_height_mm)

    @property
    def length_mm(self) -> float:
        """Of its foot."""
        return self.housing_mm + 2 * self.screw.washer_outer_d_mm + 16

    @property
    def holes_mm(self) -> Point:
        """Four, at (±x, ±y)."""
        edge = round_up(self.screw.washer_outer_d_mm / 2 + 4)
        return self.length_mm / 2 - edge, self.width_mm / 2 - edge

    @property
    def input_mm(self) -> float:
        """From its middle to the face on which the brake sits."""
        return self.housing_mm / 2 + END_COVER_MM

    @property
    def mass_kg(self) -> float:
        return round(self.volume_mm3 * 1e-9 * GEAR_KG_M3)

    @property
    def body(self) -> Body:
        x, y, low = self.housing_mm / 2, self.width_mm / 2, foot_mm(self.screw)
        centre, worm = self.centre_height_mm, self.worm_height_mm
        holes = four_holes(self.screw.hole_medium_mm, *self.holes_mm)
        wall, top = 0.8 * y, worm + 0.8 * y
        side = arched(x, low, top, 10)
        pieces = (
            Prism(oblong(self.length_mm, self.width_mm), low, holes=holes),
            Prism(side, 2 * wall, against_y(0, wall, 0)),
            *(cylinder(self._boss_mm, y - wall, against_y(0, face, centre)) for face in (y, -wall)),
            *(cylinder(1.2 * y, END_COVER_MM, along_x(end, z=worm)) for end in (x, -self.input_mm)),
        )
        hollow = hollow_shaft(
            self.bore_mm, self.relief_mm, self.relief_length_mm, self.width_mm, centre
        )
        return Body(pieces, (hollow,))

    @property
    def _boss_mm(self) -> float:
        return self.relief_mm + 40


@dataclass(frozen=True)
class DrumBrake(Shaped):
    """A coupling's drum on the X axis from x = 0 on, between two arms that each have a magnet."""

    drum_mm: float

    def __post_init__(self) -> None:
        require_positive("A drum brake", drum_mm=self.drum_mm)

    @property
    def drum_width_mm(self) -> float:
        return 0.4 * self.drum_mm

    @property
    def length_mm(self) -> float:
        return round_up(self.drum_width_mm + 80, 10)

    @property
    def width_mm(self) -> float:
        return 1.25 * self.drum_mm

    @property
    def mass_kg(self) -> float:
        return round(self.volume_mm3 * 1e-9 * BRAKE_KG_M3)

    @property
    def body(self) -> Body:
        d, length, y = self.drum_mm, self.length_mm, self.width_mm / 2
        low, top = -0.55 * d, 0.6 * d
        arms = (Corner(-y, low, d / 3), Corner(y, low, d / 3), Corner(y, top), Corner(-y, top))
        magnets = (oblong(length - 90, 0.5 * d, 10, (length / 2, s * 0.33 * d)) for s in (-1, 1))
        return Body(
            (
                Prism(rounded(arms), length - 80, along_x(40)),
                *(cylinder(d, 40, along_x(x)) for x in (0, length - 40)),
                *(Prism(magnet, 0.35 * d, at(z=top)) for magnet in magnets),
            )
        )


@dataclass(frozen=True, kw_only=True)
class FootMotor(Shaped):
    """It stands on z = 0, and reaches from its drive end at x = 0 towards -X.

    Its second shaft end follows, with the washer that holds a flywheel on it.
    """

    frame: MotorFrame
    screw: Fastener
    mass_kg: float

    @property
    def length_mm(self) -> float:
        """Up to the shoulder of the second shaft end."""
        return round_up(2 * self.frame.c_mm + self.frame.b_mm + 0.6 * self.frame.h_mm, 5)

    @property
    def foot_mm(self) -> Point:
        """Its length and width."""
        edges = self.screw.washer_outer_d_mm + 16
        return self.frame.b_mm + edges, self.frame.a_mm + edges

    @property
    def foot_x_mm(self) -> float:
        """Of the middle of its feet."""
        return -self.frame.c_mm - self.frame.b_mm / 2

    @property
    def body(self) -> Body:
        frame, low, length = self.frame, foot_mm(self.screw), self.length_mm
        h, middle, end = frame.h_mm, self.foot_x_mm, frame.shaft_length_mm
        holes = four_holes(self.screw.hole_medium_mm, frame.b_mm / 2, frame.a_mm / 2, middle)
        size = 2 * (h - low)
        return Body(
            (
                Prism(oblong(*self.foot_mm, centre=(middle, 0)), low, holes=holes),
                Prism(oblong(size, size, 0.44 * size, (0, h)), length, along_x(-length)),
                Prism(oblong(0.8 * h, 0.8 * h, 8, (middle, 0)), 0.35 * h, at(z=low + size)),
                cylinder(frame.shaft_d_mm, end, along_x(-length - end, z=h)),
                cylinder(1.5 * frame.shaft_d_mm, 8, along_x(-length - end - 8, z=h)),
            )
        )
