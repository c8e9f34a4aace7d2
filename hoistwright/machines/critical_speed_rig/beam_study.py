"""The rotor as beams on elastic bearings, beside its hand calculation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from hoistwright.fea.beams.pictures import mode_shapes
from hoistwright.fea.beams.readings import Reading, compared, solver_name
from hoistwright.fea.beams.shafts import Shaft, weights, whirl_inertia
from hoistwright.fea.beams.solver import Mode, Solved
from hoistwright.fea.constants import MM, MPA
from hoistwright.fea.findings import Finding, Study
from hoistwright.generators.turned import Turned
from hoistwright.model.frame import Load, LoadCase
from hoistwright.model.item import Item
from hoistwright.model.model import Solution

ELEMENTS = (12, 24)
FORWARD, BACKWARD = 1, -1
MODEL = (
    "The exported shaft, with both overhangs, is a row of beams with shear deformation. Its mass "
    "is lumped at the nodes, and half the coupling's at its end.",
    "Each disc in turn sits at mid-span, with the mass and the inertias of its exported parts, at "
    "the longest span and at the shortest. The first critical speed is that of forward "
    "whirl, and the second that of backward whirl.",
    "The bearings let the shaft tilt. They are springs with the calculation's own stiffness, so "
    "this study does not confirm that.",
    "Left out: damping, the frame's mass, and the stiffening of the shaft by the disc's sleeve.",
)


def studies(solution: Solution) -> Sequence[Study]:
    if solution.model.misfit:
        return ()
    return (Study("rotor", "The rotor on its bearings", "beams", lambda _: _finding(solution)),)


class _Rotor:
    """The movable bearing is at one end of its travel. Case `n` has the weight of disc n + 1."""

    def __init__(self, solution: Solution, elements: int, *, short: bool) -> None:
        root, values = solution.model.root, solution.sizing.values
        bench = next(child.item for child in root.children if child.role == "bench")
        x = {child.role: child.at.origin[0] for child in bench.children}
        items = {child.role: child.item for child in bench.children}
        named = {item.name: item for item in root.items()}
        count = len(solution.design.quantities("disc_masses"))
        self.discs = [named[f"Disc {n}"] for n in range(1, count + 1)]
        self.name, self.prefix = ("shortest span", "short_") if short else ("longest span", "")

        travel = solution.design.quantity("bearing_travel").shown if short else 0
        self.bearings = near, far = x["fixed-stand"], x["movable-stand"] - travel
        self.middle, self.catcher = x["disc"] - travel / 2, x["near-catcher"] - travel / 2
        bar = items["shaft"].recipe
        assert isinstance(bar, Turned)
        self.shaft = Shaft(
            bar, x["shaft"], (near, far, self.middle, self.catcher), elements=elements
        )
        coupling = x["shaft"], items["coupling"].mass_kg / 2
        self.masses = [
            self.shaft.carrying((coupling, (self.middle, disc.mass_kg))) for disc in self.discs
        ]
        cases = [
            LoadCase(self.case(n), False, tuple(weights(masses)))
            for n, masses in enumerate(self.masses)
        ]
        pushed = Load(self.shaft.at(self.middle), (0, 0, -1000), self.shaft.at(self.middle))
        cases.append(LoadCase("pushed", False, (pushed,)))
        fixed, moved = (MM * values[f"support.{key}stiffness"] for key in ("", "moved_"))
        self.solved = Solved(self.shaft.frame({near: fixed, far: moved if short else fixed}, cases))

    def case(self, n: int) -> str:
        return f"disc {n + 1}, {self.name}"

    def modes(self, n: int, spin: float) -> list[Mode]:
        inertias = {(at, "z"): kg for at, kg in self.masses[n].items()}
        inertias[self.shaft.at(self.middle), "ry"] = _whirl_inertia(self.discs[n], spin)
        return self.solved.modes(inertias, 2)

    def sag(self, x: float, case: int) -> float:
        """It is in millimetres, beneath the line through the bearings."""
        ends = [self.solved.moved[self.shaft.at(at)][2, case] for at in self.bearings]
        line = np.interp(x, self.bearings, ends)
        return float(line - self.solved.moved[self.shaft.at(x)][2, case])


def _whirl_inertia(disc: Item, spin: float) -> float:
    """The sleeve lies so near the axis that it adds little."""
    bodies = (part.item.recipe for part in disc.parts())
    return sum(whirl_inertia(body, spin) for body in bodies if isinstance(body, Turned))


def _finding(solution: Solution) -> Finding:
    coarse, fine = (
        (_Rotor(solution, elements, short=False), _Rotor(solution, elements, short=True))
        for elements in ELEMENTS
    )
    before, readings = (
        [*_speeds(solution, *both), *_bending(solution, *both)] for both in (coarse, fine)
    )
    masses = solution.design.quantities("disc_masses")
    shown = zip(fine, (masses.index(max(masses)), masses.index(min(masses))), strict=True)
    return Finding(
        solver=solver_name(),
        model=MODEL,
        meshes=(coarse[0].solved.mesh, fine[0].solved.mesh),
        comparisons=compared(solution.sizing, readings, before),
        pictures=tuple(
            mode_shapes(
                f"The first two modes of backward whirl: {rotor.case(n)}. In the second the disc "
                "tilts, and its gyroscopic moment lowers the speed.",
                rotor.modes(n, BACKWARD),
                {"Bearing": rotor.bearings, "Disc": (rotor.middle,)},
            )
            for rotor, n in shown
        ),
    )


def _speeds(solution: Solution, long: _Rotor, short: _Rotor) -> Iterator[Reading]:
    values, discs = solution.sizing.values, range(len(long.discs))
    runs = [(rotor, n) for rotor in (long, short) for n in discs]
    whirls = {(rotor, n): rotor.modes(n, FORWARD) for rotor, n in runs}
    for n in discs:
        yield Reading(
            f"rotor.critical_speed_{n + 1}",
            f"First critical speed with disc {n + 1}",
            whirls[long, n][0].rad_s,
            long.case(n),
            "The first mode. The hand figure is Dunkerley's, on rigid bearings and without the "
            "overhangs. It is on the rating plate, so it must hold both ways.",
            ("rotor.top_speed",),
            "either",
        )

    def ids(kind: str) -> list[str]:
        return [f"rotor.{rotor.prefix}{kind}_speed_{n + 1}" for rotor, n in runs]

    rotor, n = max(runs, key=lambda run: whirls[run][0].rad_s)
    yield Reading(
        max(ids("beam"), key=values.__getitem__),
        "Highest first critical speed",
        whirls[rotor, n][0].rad_s,
        rotor.case(n),
        "Of all discs at both spans. The top speed must pass it.",
        ("rotor.beam_top_speed",),
    )
    seconds = {(rotor, n): rotor.modes(n, BACKWARD)[1].rad_s for rotor, n in runs}
    rotor, n = min(runs, key=seconds.__getitem__)
    yield Reading(
        min(ids("second"), key=values.__getitem__),
        "Lowest second critical speed",
        seconds[rotor, n],
        rotor.case(n),
        "Of all discs at both spans, in backward whirl. The top speed must stay below it.",
        ("rotor.second_speed",),
        "lower",
    )


def _bending(solution: Solution, long: _Rotor, short: _Rotor) -> Iterator[Reading]:
    masses = solution.design.quantities("disc_masses")
    n, pushed = masses.index(max(masses)), short.solved.case("pushed")
    yield Reading(
        "shaft.sag",
        "Sag at the disc",
        MM * long.sag(long.middle, n),
        long.case(n),
        "Under all weights, from the line through the bearings. The overhangs ease it a little.",
        ("catcher.clearance",),
    )
    yield Reading(
        "shaft.static_stress",
        "Bending stress from the weights",
        MPA * long.solved.stress("shaft")[n],
        long.case(n),
        "The greatest along the shaft, with no notch factor.",
        ("shaft.fatigue",),
    )
    to_gap = solution.sizing.values["catcher.gap"].shown / short.sag(short.catcher, pushed)
    yield Reading(
        "shaft.whirl_stress",
        "Bending stress as the shaft touches a catcher",
        MPA * to_gap * short.solved.stress("shaft")[pushed],
        short.name,
        "Under a force at the disc that just closes the gap at the catchers.",
        ("shaft.whirl", "shaft.strength"),
    )
