"""A rope drum for finite elements, in its own axes: radius, arc on the groove's root, and z."""

from __future__ import annotations

from functools import cached_property, partial
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from hoistwright.fea.solids.body import ALL, Block, Body, Range, Region, Spacing, about, revolved
from hoistwright.generators.drum import GroovedTube
from hoistwright.generators.outline import area, joined
from hoistwright.generators.plate import Plate
from hoistwright.generators.turned import Turned
from hoistwright.model.item import Item
from hoistwright.model.model import Solution

CORE = 0.1  # of a solid journal's diameter is left hollow, since no brick can reach the axis


class End(NamedTuple):
    """A plate, the face where it is held, and the z of the bearing that holds it."""

    plate: Block
    held: Region
    bearing_z: float


def welded_drum(root: Item) -> Item | None:
    """Return the first welded drum, since a machine's drums are alike but for their hand."""
    holders = (
        item
        for item in root.items()
        if any(isinstance(child.item.recipe, GroovedTube) for child in item.children)
    )
    return next(holders, None)


class DrumBody:
    """`grooves` has the z of each barrel's turns, from the clamped one on."""

    def __init__(self, solution: Solution) -> None:
        drum = welded_drum(solution.model.root)
        assert drum
        self.values, self.pieces = solution.sizing.values, {c.role: c for c in drum.children}
        barrels = [c for c in drum.children if isinstance(c.item.recipe, GroovedTube)]
        tube = barrels[0].item.recipe
        assert isinstance(tube, GroovedTube)
        self.tube, self.R, self.pitch = tube, tube.root_mm / 2, tube.groove.pitch_mm
        thinner = solution.design.factors["drum.wall_tolerance"] * tube.stock_wall_mm
        self.wall = (min(tube.bore_mm / 2 + thinner, self.R - 0.1), self.R)
        self.arc = (0, 2 * pi * self.R)
        self.spans = [self._z(c.role) for c in barrels]
        turns = tube.groove_end_mm - self.pitch * (np.arange(tube.turns) + 0.5)
        self.grooves = [c.at.origin[2] + c.at.z[2] * turns for c in barrels]
        self.plates = {
            role: self._ring(role)
            for role, c in self.pieces.items()
            if isinstance(c.item.recipe, Plate)
        }
        self.bosses = {
            role: self._ring(role)
            for role, c in self.pieces.items()
            if isinstance(c.item.recipe, Turned)
        }
        self.ends = self._ends()

    def _z(self, role: str) -> Range:
        low, high = self.pieces[role].item.bounds_at(self.pieces[role].at)
        return low[2], high[2]

    def _ring(self, role: str) -> Block:
        recipe, z = self.pieces[role].item.recipe, self._z(role)
        rim = self.pieces[role].item.bounds.high[0]
        if isinstance(recipe, Plate):
            return Block(role, ((recipe.holes[0].diameter_mm / 2, rim), self.arc, z), 2)
        assert isinstance(recipe, Turned)
        bore = recipe.bore[0].diameter_mm / 2 if recipe.bore else CORE * rim
        return Block(role, ((bore, rim), self.arc, (z[0], z[0] + recipe.outside[0].length_mm)), 0)

    def _ends(self) -> tuple[End, End]:
        """The driven end comes first."""
        if "journal" in self.bosses:
            flange, (r, _, z) = self.plates["flange"], self.bosses["journal"].region
            circle, face = self.values["drum_bolt.circle"].shown / 2, flange.region[2][0]
            pillow = face + self.values["layout.drum_span"].shown
            return (
                End(flange, (about(circle), ALL, flange.region[2]), face),
                End(self.plates["end-plate"], (r, ALL, about(z[1])), pillow),
            )
        # A boss is held beneath its plate alone: over its whole bore, solving takes minutes.
        keyed, plain = (
            End(
                self.plates[f"{end}-plate"],
                (about(self.bosses[f"{end}-boss"].region[0][0]), ALL, self._z(f"{end}-plate")),
                side * self.values["layout.span"].shown / 2,
            )
            for end, side in (("keyed", 1), ("plain", -1))
        )
        return keyed, plain

    def _ridges(self) -> list[Block]:
        """Rings of the ridge's own area stand for the helix, and the plain ends are whole."""
        tube, depth = self.tube, self.tube.groove.depth_mm
        hollow = abs(area(joined([tube.groove_arc(0)]))) / depth
        blocks: list[Block] = []
        for (start, end), turns in zip(self.spans, self.grooves, strict=True):
            faces = [start, *(z for turn in sorted(turns) for z in about(turn, hollow)), end]
            blocks += (
                Block("barrel", ((self.R, self.R + depth), self.arc, z), None)
                for z in zip(faces[::2], faces[1::2], strict=True)
            )
        return blocks

    @cached_property
    def body(self) -> Body:
        walls = [Block("barrel", (self.wall, self.arc, span), 0) for span in self.spans]
        t, wave = np.ptp(self.ends[0].plate.region[2]), sqrt(self.R * (self.R - self.wall[0]))
        hub = self.ends[1].plate.region[0][0]
        return Body(
            blocks=(*walls, *self._ridges(), *self.plates.values(), *self.bosses.values()),
            spacings=(
                Spacing(self.R / 2, ((hub, min(t, hub) / 2), (self.wall[0], t))),
                Spacing(self.arc[1] / 10),
                Spacing(
                    max(2 * self.pitch, wave),
                    tuple((z, wave / 2) for span in self.spans for z in span),
                ),
            ),
            shape=partial(revolved, radius=self.R),
            round=True,
            closed=True,
        )
