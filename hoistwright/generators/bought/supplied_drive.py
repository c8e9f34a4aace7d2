"""A supplier's gear motor, as its STEP file shapes it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from math import pi
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from hoistwright.generators.body import Body, Prism, Revolved, block, cylinder
from hoistwright.generators.bought.drive import GearMotor, hollow_shaft
from hoistwright.generators.outline import Point
from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.model.placement import Box, at, box_around

if TYPE_CHECKING:
    import cadquery as cq

PLAY_MM = 0.1  # between a probe and the faces that it feels for
AXES = (
    "The feet must stand on z = 0, centred on the Z axis, with the hollow shaft along Y, "
    "the motor along +Z if upright or +X if lying, and sizes as in the table's row"
)


@dataclass(frozen=True, kw_only=True)
class SuppliedGearMotor(GearMotor):
    """The sizes lay the machine out, with no kernel. The solid must then prove to have them.

    The recipe holds the file's text, so that a changed file is a changed part.
    """

    file: str
    text: str = field(repr=False)
    washer_mm: float
    head_mm: float

    @property
    def rooms(self) -> tuple[Box, ...]:
        """What the layout keeps free for it."""
        x, y, centre = self.length_mm / 2, self.width_mm / 2, self.centre_height_mm
        if not self.lying:
            return (Box((-x, -y, 0), (x, y, 2 * centre + self.motor_length_mm)),)
        r, end = self.motor_diameter_mm / 2, self.housing_length_mm / 2 + self.motor_length_mm
        motor = Box((0, -y, centre - r), (end, y, centre + min(1.35 * r, x)))
        return Box((-x, -y, 0), (x, y, 2 * centre)), motor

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

        if not (solids := self._read()):
            raise self._refusal("holds no solid that can be read; export it again, as solids")
        if not all(solid.isValid() for solid in solids):
            raise self._refusal("holds a solid that is not valid; export it again")
        if misfit := next(self._misfits(solids), None):
            raise self._refusal(f"{misfit}. {AXES}")
        # As in the envelope, the key turns in a relief, since the hub does not turn with it.
        relief = self._on_shaft(self.relief_mm, min(self.relief_length_mm, self.width_mm))
        pieces = [piece for solid in solids for piece in solid.cut(relief).Solids()]
        return pieces[0] if len(pieces) == 1 else cq.Compound.makeCompound(pieces)

    @property
    def _hole_places(self) -> Iterator[Point]:
        return product((-self.hole_x_mm, self.hole_x_mm), (-self.hole_y_mm, self.hole_y_mm))

    def _read(self) -> list[cq.Solid]:
        import cadquery as cq

        with TemporaryDirectory() as folder:
            (path := Path(folder, "supplied.step")).write_bytes(self.text.encode("latin-1"))
            try:
                shapes = cq.importers.importStep(str(path)).vals()
            except ValueError:
                return []
        return [solid for s in shapes if isinstance(s, cq.Shape) for solid in s.Solids()]

    def _on_shaft(self, diameter_mm: float, length_mm: float) -> cq.Solid:
        import cadquery as cq

        start = (0, -length_mm / 2, self.centre_height_mm)
        return cq.Solid.makeCylinder(diameter_mm / 2, length_mm, start, (0, 1, 0))

    def _misfits(self, solids: list[cq.Solid]) -> Iterator[str]:
        import cadquery as cq

        def within(probe: cq.Solid) -> float:
            return sum(solid.intersect(probe).Volume() for solid in solids)

        # Meshing alters a shape, so copies are meshed.
        for point in (p.toTuple() for s in solids for p in s.copy().tessellate(0.5, 0.3)[0]):
            if not any(
                all(
                    a - PLAY_MM <= p <= b + PLAY_MM
                    for a, p, b in zip(low, point, high, strict=True)
                )
                for low, high in self.rooms
            ):
                where = ", ".join(f"{round(p, 1) + 0.0:g}" for p in point)
                yield f"reaches ({where}) mm, which is outside the row's sizes"
        bore, hole, foot = self.bore_mm, self.hole_mm, self.foot_mm
        blocked = within(self._on_shaft(bore - 2 * PLAY_MM, self.width_mm)) > 1
        hub_mm = within(self._on_shaft(bore + 2 * PLAY_MM, self.width_mm)) / (pi * bore * PLAY_MM)
        if blocked or hub_mm < 0.15 * self.width_mm:
            yield f"has no bore of {bore:g} mm along Y at z = {self.centre_height_mm:g}"
        for x, y in self._hole_places:
            place = f"at x = {x:g}, y = {y:g}"
            screw = cq.Solid.makeCylinder(hole / 2 - PLAY_MM, foot, (x, y, 0))
            skins = (cq.Solid.makeCylinder(hole / 2 + 2, 0.5, (x, y, z)) for z in (0, foot - 0.5))
            if within(screw) > 1 or any(within(skin) < 0.3 * pi * (hole + 2) for skin in skins):
                yield f"has no hole of {hole:g} mm through a foot {foot:g} mm thick {place}"
            above = (x, y, foot + PLAY_MM)
            if within(cq.Solid.makeCylinder(self.washer_mm / 2, self.head_mm, above)) > 1:
                yield f"leaves no room for a washer and a screw's head above z = {foot:g} {place}"

    def _refusal(self, cause: str) -> DesignError:
        return DesignError(Problem(Place(self.file), "", cause))
