"""What holds the jib, and its load cases."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product

import numpy as np

from hoistwright.fea.solids.body import ALL, Array, Range, Region, about
from hoistwright.fea.solids.meshing import Grid
from hoistwright.fea.solids.patches import Patch
from hoistwright.fea.solids.solving import LoadCase, Support
from hoistwright.machines.jib_crane.solids.crane import RATED, SERVICE, Actions, Crane
from hoistwright.machines.jib_crane.solids.jib_body import FRAME, JibBody

AT_ROOT = "Design load where it stresses the root most"
X, Y, Z = np.eye(3)
CONTACT_MM = 20.0  # the length over which a wheel's force is spread


class LoadedJib(JibBody):
    def __init__(self, crane: Crane) -> None:
        super().__init__(crane)
        self.twin, values = len(self.webs) == 2, crane.values
        self.trolley_at = {SERVICE: crane.reach}
        if self.twin:
            self.trolley_at[AT_ROOT] = self.front + values["jib.worst_lever"].shown
        self.rollers = [crane.box(f"jib/roller-pin-{side}") for side in ("left", "right")]
        x, y, _ = crane.box("jib/housing")
        self.housing: Region = (x, y, about(crane.box(f"{FRAME}head-plate")[2][0]))

    def wheels(self, x: float) -> list[Region]:
        """Both on the +Y side come first."""
        values, b = self.crane.values, self.section.b_mm
        tread = values["flange.wheel_position"] * (b - self.section.tw_mm)
        edge = self.webs[0] - b / 2 + tread / 2 if self.twin else b / 2 - tread / 2
        return [
            (about(axle, CONTACT_MM), about(j * edge, tread), about(self.clear_web[0]))
            for j, axle in product((1, -1), self.axles(x))
        ]

    def seats(self, roller: Region) -> list[Region]:
        """A roller's pin bears on both yoke plates here."""
        (x0, x1), y, _ = roller
        scale, heel = float(self.yoke_scale(np.mean(y, keepdims=True))[0]), self.heel[0]
        x = (heel - (heel - x0) / scale, heel - (heel - x1) / scale)
        return [(x, y, z) for _, _, z in self.yokes]

    def load_points(self, case: str) -> list[Region]:
        seats = (seat for roller in self.rollers for seat in self.seats(roller))
        return [*self.wheels(self.trolley_at[case]), *seats, self.housing]

    def _webs(self, grid: Grid, x: Range) -> Patch:
        return Patch(grid, *((x, *self.web(y)[1:]) for y in self.webs))

    def _beams(self, grid: Grid, x: Range) -> Patch:
        return Patch(grid, (x, ALL, (self.underside, self.top)))

    def supports(self, grid: Grid) -> tuple[Support, ...]:
        """The last only keeps the jib from slewing, and carries nothing."""
        housing, bearing = Patch(grid, self.housing), self.crane.middle("jib/top-bearing")
        patterns = [housing.carrying(way, bearing) for way in (X, Y, Z)]
        for side, roller in zip(("left", "right"), self.rollers, strict=True):
            at = self.crane.middle(f"jib/roller-{side}/roller")
            outwards = at * (1, 1, 0) / np.hypot(*at[:2])
            patterns.append(Patch(grid, *self.seats(roller)).carrying(outwards, at))
        patterns.append(Patch(grid, self.crane.box(f"{FRAME}shelf")).spread(Y))
        return tuple(map(Support, patterns))

    def on_wheels(self, grid: Grid, x: float) -> Array:
        """Put a unit weight on the wheels."""
        return Patch(grid, *self.wheels(x)).spread(-Z)

    def weights(self, grid: Grid, actions: Actions, x: float) -> Array:
        forces = actions.trolley * self.on_wheels(grid, x)
        for stretch in ((ALL[0], self.front), (self.front, ALL[1])):
            own = self.crane.jib_weight(stretch)
            forces += self._beams(grid, stretch).carrying(-actions.dead * own.force * Z, own.at)
        return forces

    def _horizontal_forces(self, grid: Grid, actions: Actions, x: float) -> Array:
        forces = Patch(grid, *self.wheels(x)[:2]).spread(actions.horizontal * Y)
        forces += self._webs(grid, ALL).spread(self.crane.wind_on_jib(actions) * Y)
        slewing = np.cross(grid.nodes, forces).sum(axis=0) * Z
        over_legs = self._beams(grid, (self.heel[0], self.front))
        return forces + over_legs.carrying(0 * X, 0 * X, -slewing)

    def _rope(self, grid: Grid, *, on_axis: bool) -> Array:
        """It pulls the tip back twice over, and the drum and its own end forwards."""
        crane, axis = self.crane, (self.underside + self.top) / 2
        end = crane.middle(f"{FRAME}anchor-plate")
        drum = crane.middle("jib/winch/drum/drum/barrel") * (1, 0, 1)
        drum[2] += crane.values["drum.diameter"].shown / 2
        if on_axis:
            end[2] = drum[2] = axis
        pull, tie = (
            float(crane.values["rope.dynamic_force"]) * X,
            crane.box(f"{FRAME}cross-plate-tie")[0][1],
        )
        tip = self._beams(grid, (tie, ALL[1]))
        bearers = (self.length[0], crane.box(f"{FRAME}bearer-outer")[0][1])
        return np.asarray(
            self._beams(grid, bearers).carrying(pull, drum)
            + self._webs(grid, self.leg_web).carrying(pull, end)
            + tip.carrying(-2 * pull, (end + drum) / 2)
        )

    def cases(self, grid: Grid) -> Mapping[str, LoadCase]:
        crane, supports = self.crane, self.supports(grid)
        forces = {RATED: crane.payload * self.on_wheels(grid, crane.reach)}
        for name, x in self.trolley_at.items():
            forces[name] = self.weights(grid, crane.service, x)
            forces[name] += self._horizontal_forces(grid, crane.service, x)
            if self.twin:
                forces[name] += self._rope(grid, on_axis=name == AT_ROOT)
        return {name: LoadCase(forces=each, supports=supports) for name, each in forces.items()}
