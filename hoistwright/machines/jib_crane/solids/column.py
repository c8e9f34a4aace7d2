"""The column's load cases, and what is read from them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import cos, pi, sin, sqrt

import numpy as np

from hoistwright.fea.constants import E_MPA, MPA
from hoistwright.fea.findings import Picture
from hoistwright.fea.solids.body import ALL, EVERYWHERE, Array, Region, about
from hoistwright.fea.solids.meshing import Grid
from hoistwright.fea.solids.patches import Patch
from hoistwright.fea.solids.pictures import contours
from hoistwright.fea.solids.reading import CLEAR, Field
from hoistwright.fea.solids.solving import Clamp, LoadCase, Support
from hoistwright.fea.solids.study import Fields, Reading, greatest_stress, searched
from hoistwright.machines.jib_crane.solids.column_body import ColumnBody
from hoistwright.machines.jib_crane.solids.crane import RATED, SERVICE, Actions, Crane, G

STORM = "Storm"
X, _, Z = np.eye(3)
CONTACT_MM = 10.0  # the arc over which a roller's force is spread
ANCHOR_DIAMETERS = 8  # of an anchor's length that stretch in the concrete


class Column(ColumnBody):
    description = (
        "Half the column, cut in the jib's plane: tube, base plate, ribs, running ring, cap and "
        "diaphragm, as one steel with no weld beads, bolt holes or stop lugs.",
        "The rollers press on the ring, and the king pin's forces act on the bores of cap and "
        "diaphragm. All horizontal forces act in the jib's plane; the slewing torque is left out.",
        "Under the design load the base plate stands on its anchors alone, each a spring beneath "
        "a washer, with no grout and no preload. For the tilt its underside is held fast.",
    )

    def __init__(self, crane: Crane) -> None:
        super().__init__(crane)
        self.bearing_z = float(crane.middle("jib/top-bearing")[2])
        self.couple_arm = self.bearing_z - float(np.mean(self.ring.region[2]))
        self.roller: Region = (
            about(self.ring.region[0][1]),
            about(self.R * self.roller_angle, CONTACT_MM),
            crane.box("jib/roller-left/roller")[2],
        )
        cap, diaphragm = (
            (about(r[0]), ALL, z) for r, _, z in (self.cap.region, self.diaphragm.region)
        )
        self.bores: tuple[Region, Region] = (cap, diaphragm)
        self.design_cases = {SERVICE: crane.service}
        if self._foot_moment(crane.storm) > self._foot_moment(crane.service):
            self.design_cases[STORM] = crane.storm
        self.worst = list(self.design_cases)[-1]

    def _from_jib(self, actions: Actions) -> tuple[float, float, float]:
        """Return the weight, horizontal force and moment at the top bearing."""
        crane, own = self.crane, self.crane.jib_weight()
        horizontal = actions.horizontal + crane.wind_on_jib(actions)
        moment = actions.trolley * crane.reach + actions.dead * own.force * own.at[0]
        moment += horizontal * crane.values["jib.side_area_height"].shown
        return actions.trolley + actions.dead * own.force, horizontal, moment

    def _wind(self, actions: Actions) -> float:
        return (
            actions.wind_pa * self.crane.factors["wind.shape"] * 2 * self.R * self.bearing_z * 1e-6
        )

    def _foot_moment(self, actions: Actions) -> float:
        _, horizontal, moment = self._from_jib(actions)
        return moment + (horizontal + self._wind(actions) / 2) * self.bearing_z

    def at_pin(self, grid: Grid) -> Array:
        """Apply a unit force along the jib at the top bearing."""
        upper, lower = (float(np.mean(bore[2])) for bore in self.bores)
        prised = (self.bearing_z - upper) / (upper - lower)
        cap, diaphragm = (Patch(grid, bore).spread(X) for bore in self.bores)
        return (1 + prised) * cap - prised * diaphragm

    def _at_roller(self, grid: Grid) -> Array:
        """Apply a roller's force whose part along the jib is a unit force."""
        angle = self.roller_angle
        return Patch(grid, self.roller).spread((1, sin(angle) / cos(angle), 0))

    def head_forces(self, grid: Grid, weight: float, horizontal: float, moment: float) -> Array:
        couple, collar = moment / self.couple_arm, Patch(grid, self.bores[0]).spread(-Z)
        pin, roller = self.at_pin(grid), self._at_roller(grid)
        return np.asarray((couple + horizontal) * pin - couple * roller + weight * collar) / 2

    @property
    def washers(self) -> list[Region]:
        """Each washer is a square of its own area, on the plate's top."""
        side = sqrt(pi) / 2 * np.ptp(self.crane.box("anchor-washer-1")[0])
        r = self.anchor_radius
        arc = side * self.R / r / float(self.arc_scale(np.array(r)))
        return [
            (about(r, side), self.within_half(about(n * self.pitch, arc)), about(self.height[0]))
            for n in range(self.ribs // 2 + 1)
        ]

    def _anchors(self, grid: Grid) -> Iterator[Support]:
        d = self.crane.parts["anchor-1"].item.thread_mm
        assert d
        stiffness = E_MPA * 0.78 * pi / 4 * d**2 / (ANCHOR_DIAMETERS * d + self.height[0])
        for n, washer in enumerate(self.washers):
            share = 0.5 if 2 * n % self.ribs == 0 else 1
            yield from (
                Support(Patch(grid, washer).spread(way), share * stiffness) for way in (Z, X)
            )

    def cases(self, grid: Grid) -> Mapping[str, LoadCase]:
        crane, tube = self.crane, Patch(grid, (self.wall, ALL, self.height))
        cut = tuple(Clamp((ALL, about(arc), ALL), (1,)) for arc in self.half)
        rated = self.head_forces(grid, crane.payload, 0, crane.payload * crane.reach)
        cases = {RATED: LoadCase(forces=rated, clamps=(*cut, Clamp((ALL, ALL, about(0)))))}
        own = G * sum(crane.parts[path].item.mass_kg for path in crane.named("column/"))
        for name, actions in self.design_cases.items():
            spread = (
                tube.spread(self._wind(actions) * X - crane.factors["gamma.dead"] * own * Z) / 2
            )
            forces = self.head_forces(grid, *self._from_jib(actions)) + spread
            cases[name] = LoadCase(forces=forces, clamps=cut, supports=tuple(self._anchors(grid)))
        return cases

    def read(self, fields: Fields) -> Iterator[Reading]:
        yield from self._tilts(fields[RATED])
        yield from self._wall(fields)
        yield from self._base(fields[self.worst])
        loads = [self.roller, *self.bores, *self.washers, *self.snipes]
        for id, what, pieces, hand, checks in (
            ("column", "the tube", ("tube",), "column.buckling_allowed", ("column.strength",)),
            (
                "base",
                "the base plate and ribs",
                ("base-plate", "rib"),
                "base_plate.strength_allowed",
                ("base_plate.strength", "rib.strength"),
            ),
            (
                "head",
                "the ring, cap and diaphragm",
                ("ring", "cap", "diaphragm"),
                "cap.strength_allowed",
                ("ring.strength", "cap.strength"),
            ),
        ):
            peaks = {c: fields[c].greatest(*pieces, loads=loads) for c in self.design_cases}
            yield greatest_stress(id, what, peaks, hand, checks)

    def _tilts(self, field: Field) -> Iterator[Reading]:
        grid = field.grid
        top, roller = field.along(self.at_pin(grid)), field.along(self._at_roller(grid))
        ring = field.along(Patch(grid, self.ring.region).spread(X))
        yield Reading(
            "column.tilt",
            "Sway of the column, as the tilt that it gives the jib",
            RATED,
            "column.tilt",
            (top - ring) / self.couple_arm,
            "The top bearing's sway less the ring's mean sway, over their distance",
            ("hook.deflection",),
        )
        yield Reading(
            "ring.tilt",
            "Tilt of the jib as the rollers make the ring oval",
            RATED,
            "ring.tilt",
            (ring - roller) / self.couple_arm,
            "How far the rollers sink in against the ring's mean, over the bearings' distance",
            ("hook.deflection",),
        )

    def _wall(self, fields: Fields) -> Iterator[Reading]:
        field, wave, ring = fields[self.worst], sqrt(self.R * self.t), self.ring.region
        checks = ("column.strength", "column.fatigue", "column.buckling")
        foot = self.height[0] + CLEAR * self.t
        above = min(self.rib_top + 2.5 * wave, (self.rib_top + ring[2][0]) / 2)
        for id, what, z in (("foot", "at its foot", foot), ("above_ribs", "above the ribs", above)):
            yield Reading(
                f"column.stress_{id}",
                f"Stress in the tube {what}",
                self.worst,
                "column.stress",
                MPA
                * field.greatest("tube", within=(ALL, ALL, about(z, 0.1)), bending=False).stress,
                f"Greatest von Mises membrane stress round the tube, {z - self.height[0]:.0f} mm "
                "above the base plate",
                checks,
            )
        field, near = fields[SERVICE], (ring[2][0] - 2.5 * wave, ring[2][1] + 2.5 * wave)
        yield Reading(
            "column.stress_at_ring",
            "Stress in the wall beside the ring, against the nominal stress allowed",
            SERVICE,
            "column.strength_allowed",
            MPA * field.greatest("tube", within=(ALL, ALL, near)).stress,
            f"{searched()}, within {2.5 * wave:.0f} mm of the ring",
            ("column.strength",),
        )
        yield Reading(
            "ring.stress",
            "Stress in the ring under a roller",
            SERVICE,
            "ring.stress",
            MPA * field.fibre((ring[0], self.roller[1], ring[2]), across=0, along=1),
            "Hoop stress, made linear across the ring's section. The hand takes no help from the "
            "tube",
            ("ring.strength", "ring.fatigue"),
        )

    def _base(self, field: Field) -> Iterator[Reading]:
        pulls = [
            R / (0.5 if 2 * n % self.ribs == 0 else 1) for n, R in enumerate(field.reactions[::2])
        ]
        yield Reading(
            "anchor.pull",
            "Pull on the worst anchor",
            self.worst,
            "anchor.pull",
            -min(pulls),
            "The force in its spring. The hand takes no help from weight",
            ("anchor.fatigue", "base_plate.strength", "rib.strength"),
        )
        yield Reading(
            "base_plate.stress",
            "Bending stress in the base plate",
            self.worst,
            "base_plate.stress",
            MPA * field.greatest("base-plate", loads=self.washers, clear=CLEAR / 2).stress,
            searched(CLEAR / 2),
            ("base_plate.strength", "base_plate.fatigue"),
        )
        rise = self.rib_top - self.height[0]
        middle = (ALL, ALL, about(self.height[0] + rise / 2, rise / 2))
        yield Reading(
            "rib.stress",
            "Stress in the worst rib",
            self.worst,
            "rib.stress",
            MPA * field.greatest("rib", within=middle, bending=False).stress,
            "Greatest von Mises membrane stress in the middle half of its height, out to its "
            "slanted edge",
            ("rib.strength", "rib.fatigue"),
        )

    def pictures(self, fields: Fields) -> Iterator[Picture]:
        ring_z, low = self.ring.region[2], (ALL, ALL, (0, self.rib_top + self.R / 2))
        for what, case, eye, up, within in (
            (
                "Half the column, lying with its base on the left",
                self.worst,
                (0.25, 1, 0.2),
                (1, 0, 0),
                EVERYWHERE,
            ),
            ("The base", self.worst, (0.5, 1, 0.55), (0, 0, 1), low),
            (
                "The ring and the wall, at one roller",
                SERVICE,
                (0.8, 1, 0.4),
                (0, 0, 1),
                (ALL, ALL, (ring_z[0] - self.R / 2, ring_z[1] + self.R / 2)),
            ),
        ):
            most = (
                fields[case]
                .greatest(
                    within=within, loads=[self.roller, *self.bores, *self.washers, *self.snipes]
                )
                .stress
            )
            png = contours(fields[case], most_mpa=most, eye=eye, up=up, within=within)
            yield Picture(f"{what}. {case}.", png)
