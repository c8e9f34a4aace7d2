"""A rope drum's study by solid elements: its wall under the rope, and its end plates."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi

import numpy as np

from hoistwright.fea.constants import MPA
from hoistwright.fea.findings import Picture, Study
from hoistwright.fea.solids.body import ALL, Array, Block, about
from hoistwright.fea.solids.meshing import Grid
from hoistwright.fea.solids.patches import NONE, Patch
from hoistwright.fea.solids.pictures import contours
from hoistwright.fea.solids.reading import CLEAR, Field
from hoistwright.fea.solids.solving import LoadCase, Support
from hoistwright.fea.solids.study import Fields, Reading, greatest_stress, solid_study
from hoistwright.machines.shared.drum_body import DrumBody, welded_drum
from hoistwright.model.model import Solution

WOUND, PAID_OUT = "Fully wound at the design force", "Paid out at the design force"
JERKED = "Fully wound, with the peak force in the last turn"
X, Y, Z = np.eye(3)


def studies(solution: Solution) -> Sequence[Study]:
    if not welded_drum(solution.model.root):
        return ()
    return (solid_study("drum", "Rope drum", solution.sizing, lambda: Drum(solution)),)


class Drum(DrumBody):
    def __init__(self, solution: Solution) -> None:
        super().__init__(solution)
        values, self.checks = self.values, {c.id: c for c in solution.sizing.checks}
        self.peak = float(values["rope.design_force"])
        self.wound = float(values.get("rope.intact_force", self.peak))
        self.layered = "drum.crushing" in self.checks
        self.dead_turns = int(values["drum.dead_turns"])
        self.rope_mm = values["rope.diameter"].shown

    @property
    def description(self) -> tuple[str, ...]:
        layers = (
            "The pressures of several layers, on the barrel and on the plates, are the "
            "calculation's own. The elements confirm the stresses that follow, not the pressures.",
        )
        return (
            "The whole welded drum, as one steel with no weld beads or screw holes. Its wall is at "
            "its least tolerance, and rings of the same area stand for the groove's ridge.",
            "Each turn presses on the groove with the whole force that it was wound on with; none "
            "slackens as the wall shrinks. The turn that runs on also bends and twists the drum.",
            "The drum rests freely on its two bearings, and its torque is held at the driven end. "
            "No shaft stiffens it. Its own weight and the rope's side pull are left out.",
            *(layers if self.layered else ()),
        )

    def _pressed(self, grid: Grid, turns: Array, force: float) -> Array:
        """Return the forces of neighbouring turns, each on the floor of its groove."""
        floors = Patch(
            grid, (about(self.R), ALL, (turns.min() - self.pitch / 2, turns.max() + self.pitch / 2))
        )
        return floors.spread(-2 * pi * force * len(turns) * floors.points * (1, 1, 0) / self.R)

    def _pulled(self, grid: Grid, z: float, radius: float) -> Array:
        turn = Patch(grid, (self.wall, ALL, about(z, self.pitch)))
        return turn.carrying(self.peak * X, (0, radius, z))

    def _pack(self, grid: Grid) -> Array:
        """The pressure on each plate falls to nothing at the top layer."""
        q, h = self.values["flange.pressure"].shown, self.values["drum.pack_height"].shown
        root, forces = self.tube.outside_mm / 2, np.zeros_like(grid.nodes)
        for span in self.spans:
            for z, way in zip(span, (-Z, Z), strict=True):
                face = Patch(grid, ((root, root + h), ALL, about(z)))
                pressure = q * (1 - (np.hypot(*face.points[:, :2].T) - root) / h)
                forces += face.spread(pi * h * (2 * root + h) * np.outer(pressure, way))
        return forces

    def _wound_on(self, grid: Grid, turns: Array, last: float) -> Array:
        """`last` is the force with which the last turn presses."""
        pressed = self._pressed(grid, turns[:-1], self.wound) + self._pressed(
            grid, turns[-1:], last
        )
        return np.asarray(pressed + self._pulled(grid, turns[-1], self.R + self.rope_mm / 2))

    def _in_layers(self, grid: Grid, turns: Array) -> Array:
        top = self.values["drum.top_diameter"].shown / 2
        pressed = self._pressed(grid, turns, self.values["drum.crushing_force"])
        return np.asarray(pressed + self._pulled(grid, turns[len(turns) // 2], top))

    def _supports(self, grid: Grid) -> tuple[Support, ...]:
        patches = [(Patch(grid, end.held), end.bearing_z * Z) for end in self.ends]
        across = [patch.carrying(way, at) for patch, at in patches for way in (X, Y)]
        driven, at = patches[0]
        return tuple(
            map(Support, (*across, driven.spread(Z), driven.carrying(NONE, at, self.R * Z)))
        )

    def cases(self, grid: Grid) -> Mapping[str, LoadCase]:
        grooves, left = self.grooves, self.dead_turns + 1
        loads = {
            WOUND: [self._pack(grid), *(self._in_layers(grid, turns) for turns in grooves)]
            if self.layered
            else [self._wound_on(grid, turns, self.wound) for turns in grooves],
            PAID_OUT: [self._wound_on(grid, turns[:left], self.peak) for turns in grooves],
        }
        if self.peak > self.wound:
            loads[JERKED] = [self._wound_on(grid, turns, self.peak) for turns in grooves]
        supports = self._supports(grid)
        return {
            name: LoadCase(forces=np.sum(each, axis=0), supports=supports)
            for name, each in loads.items()
        }

    def read(self, fields: Fields) -> Iterator[Reading]:
        yield from self._wall(fields)
        yield from self._plates(fields)
        for id, what, pieces, clear, check in (
            ("drum", "the barrel", ("barrel",), CLEAR, "drum.fully_wound"),
            ("end_plate", "the plates", tuple(self.plates), CLEAR / 2, "end_plate.strength"),
        ):
            peaks = {case: field.greatest(*pieces, clear=clear) for case, field in fields.items()}
            yield greatest_stress(id, what, peaks, self.checks[check].capacity.id, (check,), clear)

    def _wall(self, fields: Fields) -> Iterator[Reading]:
        name, check = (
            ("crushing", "drum.crushing") if self.layered else ("fully_wound", "drum.fully_wound")
        )
        field, inner = (
            fields[WOUND],
            [turns[len(turns) // 4 : -len(turns) // 4] for turns in self.grooves],
        )
        hoop = max(
            abs(field.section((self.wall, self.arc, about(z, self.pitch)), 0)[0][1, 1])
            for turns in inner
            for z in turns
        )
        yield Reading(
            "drum.hoop_stress",
            "Hoop stress beneath many turns",
            WOUND,
            f"drum.{name}_hoop",
            MPA * hoop,
            "The mean in the wall beneath one turn, at the worst in the groove's middle half. "
            "The hand takes no help from the ridges",
            (check,),
        )
        yield Reading(
            "drum.wound_stress",
            "Stress in the wall beneath many turns",
            WOUND,
            f"drum.{name}_stress",
            MPA * max(self._beneath(field, z) for turns in inner for z in turns),
            "Greatest von Mises stress of membrane and bending through the wall, beneath the "
            "same turns",
            (check,),
        )
        runs = [(PAID_OUT, turns[self.dead_turns]) for turns in self.grooves]
        if not self.layered:
            runs += [(JERKED if JERKED in fields else WOUND, turns[-1]) for turns in self.grooves]
        stress, case = max((self._beneath(fields[case], z), case) for case, z in runs)
        yield Reading(
            "drum.run_on_stress",
            "Stress in the wall where the rope runs on",
            case,
            "drum.run_on_stress",
            MPA * stress,
            "The same, beneath the middle of the last turn",
            ("drum.run_on", "drum.hoop", "drum.local_bending"),
        )

    def _beneath(self, field: Field, z: float) -> float:
        return field.greatest("barrel", within=(ALL, ALL, about(z, 0.1)), clear=0).stress

    def _plates(self, fields: Fields) -> Iterator[Reading]:
        around = np.linspace(*self.arc, 16, endpoint=False) + 0.1

        def radial(case: str, plate: Block, r: float) -> Array:
            """Return the radial stress on both faces, all round."""
            places = np.column_stack(np.broadcast_arrays(r, around, 0))
            membrane, bending = fields[case].linear(places, 2, plate.region[2])
            return np.array([membrane + bending, membrane - bending])[:, :, 0, 0]

        t = float(np.ptp(self.ends[0].plate.region[2]))
        on_bosses = [end.plate for end in self.ends if end.plate.piece != "flange"]
        yield Reading(
            "end_plate.stress",
            "Bending stress in the end plate at its journal or boss",
            "The worse of wound and paid out",
            "end_plate.design_stress",
            MPA
            * max(
                np.ptp(radial(case, plate, plate.region[0][0] + t / 4), axis=1).max() / 2
                for plate in on_bosses
                for case in fields
            ),
            f"Radial stress, made linear through the plate, {t / 4:g} mm from the boss: half its "
            "range as the drum turns",
            ("end_plate.strength", "end_plate.fatigue"),
        )
        if self.layered:
            radii = (
                self.tube.outside_mm / 2 + t / 4,
                max(self.wall[0] - t / 4, self.ends[1].plate.region[0][0] + t / 4),
            )
            steady = (radial(WOUND, end.plate, r).mean(axis=1) for end in self.ends for r in radii)
            yield Reading(
                "flange.stress",
                "Stress in the end plate from the rope's layers",
                WOUND,
                "flange.stress",
                MPA * np.abs(list(steady)).max(),
                f"Radial stress, made linear through the plate, {t / 4:g} mm inside or outside "
                "the barrel: its mean as the drum turns",
                ("flange.strength", "flange.fatigue"),
            )

    def pictures(self, fields: Fields) -> Iterator[Picture]:
        half = (ALL, (0, self.arc[1] / 2), ALL)
        for case in (WOUND, PAID_OUT):
            field = fields[case]
            most = field.greatest("barrel", *self.plates).stress
            png = contours(field, most_mpa=most, eye=(0.25, -1, 0.3), up=(1, 0, 0), within=half)
            yield Picture(f"The drum, cut in half. {case}.", png)
