"""The whole crane as a frame of beams, beside its hand calculation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from hoistwright.fea.beams.pictures import deflected
from hoistwright.fea.beams.readings import Reading, compared, solver_name, worst
from hoistwright.fea.beams.sections import properties
from hoistwright.fea.beams.solver import Solved
from hoistwright.fea.constants import MM, MPA, NMM
from hoistwright.fea.findings import Finding, Study
from hoistwright.machines.jib_crane.frame import crane_frame
from hoistwright.machines.jib_crane.frame.loads import (
    ALONG,
    AT_REST,
    LIFTING,
    RATED,
    ROPED,
    UPRIGHT,
)
from hoistwright.machines.jib_crane.frame.members import Members
from hoistwright.model.model import Solution

PINS = ("king-pin", "roller-pin")
MODEL = (
    "Column, pins, running ring, yoke, legs, beams and cross plates are beams on their centre "
    "lines, with the sections and places of the exported parts. The analysis is elastic and of "
    "first order, with shear deformation.",
    "The tube is built in at the top of the base plate, without its ribs. It holds the ring by "
    "shear alone, so its wall does not help to keep the ring round.",
    "The top bearing is a ball joint, and each roller a rigid radial strut. Slewing is held "
    "between the jib's head and the column's cap.",
    "Each tapered leg is a row of straight elements. Its flanges bear on the beam's stiffeners, "
    "and its shear goes along the lower flange.",
    "Loads come from the duty, the factors, and the masses and side areas of the exported parts. "
    "The trolley stands on two axles, in the planes of the webs.",
    "Left out: warping, local bending of flanges, buckling, the blow on a stop, and the give of "
    "base plate, anchors, bearings, trolley and rope.",
)


def studies(solution: Solution) -> Sequence[Study]:
    if solution.model.misfit:
        return ()
    return (Study("crane-frame", "The crane as a frame", "beams", lambda _: _finding(solution)),)


def analysed(solution: Solution, fineness: int = 2) -> tuple[Solved, list[Reading]]:
    crane = Members(solution, fineness)
    solved = Solved(crane_frame(crane))
    movements = _movements(crane, solved, solution.sizing.values["base.tilt"])
    return solved, [*movements, *_jib(crane, solved), *_pillar(solved)]


def _finding(solution: Solution) -> Finding:
    (coarse, before), (fine, readings) = (analysed(solution, fineness) for fineness in (1, 2))
    return Finding(
        solver=solver_name(),
        model=MODEL,
        meshes=(coarse.mesh, fine.mesh),
        comparisons=compared(solution.sizing, readings, before),
        pictures=tuple(
            deflected(fine, case, "The crane", turn_deg=20, tilt_deg=15, joints=PINS)
            for case in (RATED, ALONG)
        ),
    )


def _movements(crane: Members, solved: Solved, base_tilt: float) -> Iterator[Reading]:
    wheels = [crane.on_beam(x, y) for x in crane.axles(crane.reach) for y in crane.ys]
    moved = np.mean([solved.moved[wheel] for wheel in wheels], axis=0)
    from_base = base_tilt * crane.reach
    yield Reading(
        "hook.deflection",
        "Drop of the hook",
        *worst(solved, MM * (from_base - moved[2]), [RATED]),
        "Mean drop of the beams beneath the wheels, with the base's tilt added from the hand "
        "calculation. The elements add the give of the rollers' pins, the yoke and the stiffeners; "
        "by hand, a leg tapers to a point.",
        ("hook.deflection",),
    )
    if not crane.twin:
        yield Reading(
            "trolley.slope",
            "Slope beneath the trolley",
            *worst(solved, moved[4], [AT_REST]),
            "Mean turn of the beam's section at the two axles, with the column plumb.",
            ("trolley.stays_put",),
        )


def _jib(crane: Members, solved: Solved) -> Iterator[Reading]:
    beam, design = properties(crane.section), solved.design
    yield Reading(
        "jib.root_moment",
        "Moment in a beam at the legs",
        *worst(solved, NMM * solved.forces("jib").moment.max(axis=0), [UPRIGHT]),
        "About the strong axis, at the legs' front face, without the rope's relief.",
        ("jib.tipping", "panel.shear"),
    )
    yield Reading(
        "jib.stress",
        "Stress in the beams",
        *worst(solved, MPA * solved.stress("jib"), design),
        "At a flange's tip, anywhere beyond the legs, from axial force and bending both ways. The "
        "hand figure also has warping, which these elements lack, so it should be the higher.",
        ("jib.strength",),
    )
    yield Reading(
        "panel.shear_stress",
        "Shear in the web over the legs",
        *worst(solved, MPA * solved.forces("panel").shear.max(axis=0) / beam.shear_area, design),
        "Shear force over the web's area between the flanges' middles.",
        ("panel.shear", "panel.fatigue"),
    )
    heel = solved.forces("heel")
    yield Reading(
        "heel.stress",
        "Stress in the beams behind the legs",
        *worst(
            solved,
            MPA * (heel.axial / beam.area + heel.moment / beam.modulus).max(axis=0),
            [UPRIGHT, ROPED, ALONG],
        ),
        "From axial force and bending about the strong axis, between top bearing and legs.",
        ("heel.strength", "heel.fatigue"),
    )
    flange = crane.flange * crane.leg_width
    pairs = solved.spring_forces("stiffener").reshape(-1, 2, len(design)).sum(axis=1)
    yield Reading(
        "leg_flange.stress",
        "Stress in a leg's flange",
        *worst(solved, MPA * np.abs(pairs).max(axis=0) / flange, [UPRIGHT, ALONG]),
        "The force that a flange passes to its stiffeners, over its area. As by hand, the web "
        "takes none of it.",
        ("leg_flange.strength", "leg_flange.fatigue"),
    )
    yield Reading(
        "yoke.stress",
        "Stress in the yoke",
        *worst(solved, MPA * solved.stress("yoke"), design),
        "Anywhere in either plate, from axial force and bending both ways.",
        ("yoke.strength", "yoke.fatigue"),
    )


def _pillar(solved: Solved) -> Iterator[Reading]:
    design, tube = solved.design, solved.forces("column")
    yield Reading(
        "slew.roller_force",
        "Force on a roller",
        *worst(solved, solved.spring_forces("roller").max(axis=0), design),
        "The greater of the two.",
        ("roller_bearing.static", "roller_pin.strength"),
    )
    for pin, checks in (("king", ("king_pin.strength",)), ("roller", ("roller_pin.strength",))):
        yield Reading(
            f"{pin}_pin.design_stress",
            f"Stress in the {pin} pin",
            *worst(solved, MPA * solved.stress(f"{pin}-pin"), design),
            "From axial force and bending, with each seat and bearing as a point at its middle.",
            checks,
        )
    yield Reading(
        "ring.stress",
        "Stress in the running ring",
        *worst(solved, MPA * solved.stress("ring"), design),
        "From hoop force and bending, anywhere round it. By hand, the hoop force is a whole "
        "roller's.",
        ("ring.strength", "ring.fatigue"),
    )
    yield Reading(
        "column.stress",
        "Stress in the column",
        *worst(solved, MPA * solved.stress("column"), design),
        "From axial force and the resultant moment, anywhere in the tube.",
        ("column.strength", "column.buckling"),
    )
    section = next(beam.section for beam in solved.frame.beams if beam.role == "column")
    yield Reading(
        "column.stress_in_service",
        "Bending stress in the column at each lift",
        *worst(solved, MPA * tube.moment.max(axis=0) / properties(section).modulus, [LIFTING]),
        "From the moment in the jib's plane, with the hoisting factor.",
        ("column.fatigue",),
    )
