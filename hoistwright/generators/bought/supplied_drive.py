"""A supplier's gear motor, as its STEP file shapes it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from math import pi
from typing import TYPE_CHECKING

from hoistwright.generators.body import Body, Prism, Revolved, block, cylinder
from hoistwright.generators.bought.drive import GearMotor, hollow_shaft
from hoistwright.generators.bought.supplied_file import FilePose, box_of, shown, solids_in
from hoistwright.generators.outline import Point
from hoistwright.inputs.errors import DesignError, Place, Problem, RefusedError
from hoistwright.model.placement import Box, Vector, added, at, box_around, subtracted

if TYPE_CHECKING:
    import cadquery as cq

PLAY_MM = 0.1  # between a probe and the faces that it feels for


@dataclass(frozen=True, kw_only=True)
class SuppliedGearMotor(GearMotor):
    """The sizes lay the machine out, with no kernel. The solid must then prove to have them.

    The recipe holds the file's text, so that a changed file is a changed part.
    """

    file: str
    text: str = field(repr=False)
    washer_mm: float
    head_mm: float
    pose: FilePose = FilePose()  # noqa: RUF009 (it is frozen, and a release omits a default)

    @property
    def position(self) -> str:
        return "lying" if self.lying else "upright"

    @property
    def rooms(self) -> tuple[Box, ...]:
        """What its row lets it fill."""
        x, y, centre = self.length_mm / 2, self.width_mm / 2, self.centre_height_mm
        box = (self.overhang,) if self.overhang else ()
        if not self.lying:
            return Box((-x, -y, 0), (x, y, 2 * centre + self.motor_length_mm)), *box
        r, end = self.motor_diameter_mm / 2, self.housing_length_mm / 2 + self.motor_length_mm
        motor = Box((0, -y, centre - r), (end, y, centre + min(1.35 * r, x)))
        return Box((-x, -y, 0), (x, y, 2 * centre)), motor, *box

    @property
    def bounds(self) -> Box:
        return box_around(end for room in self.rooms for end in room)

    @property
    def envelope(self) -> Body:
        """All that the file's solid may fill, which `solid` holds it to."""
        sizes = (self.bore_mm, self.relief_mm, self.relief_length_mm, self.width_mm)
        cuts: list[Prism | Revolved] = [hollow_shaft(*sizes, self.centre_height_mm)]
        for x, y in self._hole_places:
            cuts.append(cylinder(self.hole_mm, self.foot_mm, at(x, y)))
            cuts.append(cylinder(self.washer_mm, self.head_mm, at(x, y, self.foot_mm)))
        return Body(tuple(map(block, self.rooms)), tuple(cuts))

    def solid(self) -> cq.Shape:
        import cadquery as cq

        from hoistwright.generators.bought.supplied_cells import cure

        try:
            as_filed = solids_in(self.text)
        except RefusedError as refusal:
            raise self._refusal(str(refusal)) from refusal
        solids = self.pose.placed(as_filed)
        if misfit := self.mating_fault(solids) or self._room_fault(solids):
            raise self._refusal(f"{misfit}. {cure(self, as_filed)}")
        # As in the envelope, the key turns in a relief, since the hub does not turn with it.
        relief = self._on_shaft(self.relief_mm, min(self.relief_length_mm, self.width_mm))
        pieces = [piece for solid in solids for piece in solid.cut(relief).Solids()]
        return pieces[0] if len(pieces) == 1 else cq.Compound.makeCompound(pieces)

    def mating_fault(self, solids: list[cq.Solid]) -> str | None:
        """Why the shaft or a screw would not go in. The solids are in the unit's axes."""
        import cadquery as cq

        def within(probe: cq.Solid) -> float:
            return sum(solid.intersect(probe).Volume() for solid in solids)

        bore, hole, foot = self.bore_mm, self.hole_mm, self.foot_mm
        blocked = within(self._on_shaft(bore - 2 * PLAY_MM, self.width_mm)) > 1
        hub_mm = within(self._on_shaft(bore + 2 * PLAY_MM, self.width_mm)) / (pi * bore * PLAY_MM)
        if blocked or hub_mm < 0.15 * self.width_mm:
            centre = self._in_file((0, 0, self.centre_height_mm))
            return f"has no bore of {bore:g} mm along {self.pose.shaft[0]} through {centre}"
        for x, y in self._hole_places:
            place = self._in_file((x, y, 0))
            screw = cq.Solid.makeCylinder(hole / 2 - PLAY_MM, foot, (x, y, 0))
            skins = (cq.Solid.makeCylinder(hole / 2 + 2, 0.5, (x, y, z)) for z in (0, foot - 0.5))
            if within(screw) > 1 or any(within(skin) < 0.3 * pi * (hole + 2) for skin in skins):
                return f"has no hole of {hole:g} mm through a foot {foot:g} mm thick at {place}"
            above = (x, y, foot + PLAY_MM)
            if within(cq.Solid.makeCylinder(self.washer_mm / 2, self.head_mm, above)) > 1:
                return f"leaves no room for a washer and a screw's head over the hole at {place}"
        return None

    def outside(self, solids: list[cq.Solid]) -> list[Box]:
        """Round each piece of a face that is in none of its rooms."""
        play = (PLAY_MM, PLAY_MM, PLAY_MM)
        rooms = [Box(subtracted(low, play), added(high, play)) for low, high in self.rooms]
        blocks = [Body((block(room),)).solid() for room in rooms]
        found: list[Box] = []
        for face in (face for solid in solids for face in solid.Faces()):
            box = box_of(face)
            if not any(box_around((*room, *box)) == room for room in rooms):
                # Its corners prove nothing, since a face can span the gap between two rooms.
                found += map(box_of, face.copy().cut(*blocks).Faces())
        return found

    @property
    def _hole_places(self) -> Iterator[Point]:
        return product((-self.hole_x_mm, self.hole_x_mm), (-self.hole_y_mm, self.hole_y_mm))

    def _on_shaft(self, diameter_mm: float, length_mm: float) -> cq.Solid:
        import cadquery as cq

        start = (0, -length_mm / 2, self.centre_height_mm)
        return cq.Solid.makeCylinder(diameter_mm / 2, length_mm, start, (0, 1, 0))

    def _room_fault(self, solids: list[cq.Solid]) -> str | None:
        if not (boxes := self.outside(solids)):
            return None
        low, high = box_around(end for box in boxes for end in box).placed(self.pose.axes)
        return f"reaches outside the row's sizes, between {shown(low)} and {shown(high)} mm"

    def _in_file(self, point: Vector) -> str:
        return f"{shown(self.pose.axes.point(point))} mm"

    def _refusal(self, cause: str) -> DesignError:
        return DesignError(Problem(Place(self.file), "", cause))
