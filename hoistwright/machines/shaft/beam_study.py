"""The exported shaft as beams on its bearings, beside its hand calculation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import cos, sin

import numpy as np

from hoistwright.calc import GRAVITY, Value
from hoistwright.checks.whirl import whirl_gain
from hoistwright.fea.beams.pictures import deflected, mode_shapes
from hoistwright.fea.beams.readings import Reading, compared, solver_name
from hoistwright.fea.beams.sections import Array
from hoistwright.fea.beams.shafts import Shaft, weights
from hoistwright.fea.beams.solver import Mode, Solved
from hoistwright.fea.constants import MM, NMM
from hoistwright.fea.findings import Finding, Study
from hoistwright.generators.turned import Turned
from hoistwright.model.frame import Load, LoadCase
from hoistwright.model.model import Solution

ELEMENTS = (16, 32)
STANDING, TURNING = "weights and standing forces", "turning forces"
CASE = "all loads, where the turning ones add most"
MODEL = (
    "Each step of the exported shaft is a row of beams with shear deformation. Its mass is lumped "
    "at the nodes. The bearings let it tilt, and yield only in the critical speed.",
    "The duty's loads act at their places. For the critical speed, one that states no mass counts "
    "as a weight, and a hub has the calculation's own least mass. Turning forces are raised for "
    "their nearness to this model's critical speed.",
    "All forces act as stated. The checks also allow for their absence, which is not compared.",
    "Left out: keyways, the stiffening by hubs, torsion, and gyroscopic moments.",
)


def studies(solution: Solution) -> Sequence[Study]:
    if solution.model.misfit:
        return ()
    return (Study("shaft", "The shaft on its bearings", "beams", lambda _: _finding(solution)),)


class _Bent:
    def __init__(self, solution: Solution, elements: int) -> None:
        design = solution.design
        (placed,) = (child for child in solution.model.root.children if child.role == "shaft")
        assert isinstance(placed.item.recipe, Turned)
        self.bearings = sorted(place.shown for place in design.quantities("bearings"))
        loads = [
            ({key: cell for key, cell in load.items() if isinstance(cell, Value)}, load["turns"])
            for load in design.tables("loads")
        ]
        self.places = [load["at"].shown for load, _ in loads]
        values = solution.sizing.values
        hubs = [
            (values[id.replace("added_mass", "middle")].shown, float(kg))
            for id, kg in values.items()
            if id.endswith(".added_mass")
        ]
        marks = (*self.bearings, *self.places, *(at for at, _ in hubs))
        self.shaft = shaft = Shaft(
            placed.item.recipe, placed.at.origin[0], marks, elements=elements
        )

        riding = [
            (load["at"].shown, load["mass"] or abs(load["force"]) / GRAVITY) for load, _ in loads
        ]
        masses = shaft.carrying([*riding, *hubs])
        springs = dict.fromkeys(self.bearings, MM * design.factors["bearing.stiffness"])
        sprung = Solved(shaft.frame(springs, [LoadCase(STANDING, False, tuple(weights(masses)))]))
        self.modes: list[Mode] = sprung.modes({(at, "z"): kg for at, kg in masses.items()}, 2)

        gain = whirl_gain(omega=design.quantity("speed"), omega_c=self.modes[0].rad_s)
        stated = shaft.carrying((load["at"].shown, load["mass"]) for load, _ in loads)
        cases = {STANDING: list(weights(stated)), TURNING: []}
        for load, turns in loads:
            at, force, angle = shaft.at(load["at"].shown), float(load["force"]), load["angle"]
            force *= gain if turns == "yes" else 1
            pushed = Load(at, (0, force * sin(angle), -force * cos(angle)), at)
            cases[TURNING if turns == "yes" else STANDING].append(pushed)
        load_cases = [LoadCase(name, False, tuple(its)) for name, its in cases.items()]
        self.solved = Solved(shaft.frame(dict.fromkeys(self.bearings), load_cases))

    def readings(self) -> Iterator[Reading]:
        solved = self.solved
        yield Reading(
            "shaft.deflection",
            "Greatest deflection",
            MM * max(_added(*moved[1:3]) for moved in solved.moved.values()),
            CASE,
            "The resultant at any node.",
            ("shaft.deflection",),
        )
        forces = solved.forces("shaft")
        yield Reading(
            "shaft.max_moment_with_weights",
            "Greatest bending moment",
            NMM * max(map(_added, forces.moment, forces.weak_moment)),
            CASE,
            "The resultant at any node.",
            (),
        )
        held = zip(*map(solved.spring_forces, ("bearing-y", "bearing-z")), strict=True)
        for n, (x, force) in enumerate(zip(self.bearings, held, strict=True), start=1):
            yield Reading(
                f"bearing_{n}.load",
                f"Load on bearing {n}",
                _added(*force),
                CASE,
                "The resultant across the shaft.",
                (f"bearing_{n}.life", f"bearing_{n}.static"),
            )
            yield Reading(
                f"bearing_{n}.slope",
                f"Slope in bearing {n}",
                _added(*solved.moved[self.shaft.at(x)][4:]),
                CASE,
                "The resultant turn of the shaft's section.",
                (f"bearing_{n}.slope",),
            )
        yield Reading(
            "shaft.critical_speed",
            "First critical speed",
            self.modes[0].rad_s,
            "all masses",
            "The first natural frequency in bending.",
            ("shaft.critical_speed",),
            "lower",
        )


def _added(one_way: Array, other_way: Array) -> float:
    """The resultant of the standing case, and that of the turning one on top."""
    return float(np.hypot(one_way, other_way).sum())


def _finding(solution: Solution) -> Finding:
    coarse, fine = (_Bent(solution, elements) for elements in ELEMENTS)
    return Finding(
        solver=solver_name(),
        model=MODEL,
        meshes=(coarse.solved.mesh, fine.solved.mesh),
        comparisons=compared(solution.sizing, list(fine.readings()), list(coarse.readings())),
        pictures=(
            deflected(fine.solved, STANDING, "The shaft", turn_deg=0),
            mode_shapes(
                "The first two modes of bending.",
                fine.modes,
                {"Bearing": fine.bearings, "Load": fine.places},
            ),
        ),
    )
