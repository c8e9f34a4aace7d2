"""The tower and the platform as frames of beams, beside their hand calculation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from hoistwright.catalog.rows import HollowSection
from hoistwright.fea.beams.pictures import deflected
from hoistwright.fea.beams.readings import Reading, compared, solver_name, worst
from hoistwright.fea.beams.sections import Array, Forces
from hoistwright.fea.beams.solver import Solved
from hoistwright.fea.constants import MM, MPA, NMM
from hoistwright.fea.findings import Finding, Study
from hoistwright.machines.lifting_platform.parts import WHEEL_PLAY_MM
from hoistwright.model.frame import Beam, Frame, Node
from hoistwright.model.model import Solution

TOWER_MEMBERS = {
    "post": ("end-post", "side-post"),
    "ring": ("ring-beam-winch-end", "ring-beam-far-end", "ring-beam-side"),
    "brace": ("end-brace", "side-brace"),
    "tie": ("long-tie", "middle-tie"),
}
PLATFORM_MEMBERS = {
    "leg": ("leg",),
    "sheave_beam": ("sheave-beam",),
    "girder": ("girder",),
    "stringer": ("stringer", "edge-beam"),
}
ANALYSIS = (
    "The analysis is elastic and of first order, with shear deformation. Every load acts at a "
    "node, so more elements would change nothing."
)
CASES = (
    "The load stands at its eccentricity in each of eight directions, with a horizontal push: at "
    "rest, at its design value on both ropes, and with one rope broken."
)
SWING = (
    "The greatest change in service, from this place of the load to any other or to no load, "
    "times the hoisting factor."
)
TOWER = (
    "Posts, ring, braces and floor ties are beams on their own centre lines, rigidly joined. Each "
    "post's foot is a hinge.",
    ANALYSIS,
    f"{CASES} The wheels press on the posts at the bottom, the middle and the top of the stroke.",
    "Left out: the tower's own weight, the sills, warping and buckling.",
)
PLATFORM = (
    "Legs, struts, sheave beams, girders and stringers are beams on their own centre lines, "
    "rigidly joined. The mast's panels carry shear only. The falls lift it, and its wheels "
    "hold it.",
    ANALYSIS,
    f"{CASES} It stands on two bearers, up to a stringer's pitch apart.",
    "Left out: the deck plate and the toe guard, warping and buckling.",
)


def studies(solution: Solution) -> Sequence[Study]:
    if solution.model.misfit:
        return ()
    analysis = Analysis(solution)

    def finding(solved: Solved, what: str, model: tuple[str, ...], read: list[Reading]) -> Finding:
        stress = solved.stress(*(beam.role for beam in solved.frame.beams))
        cases = (worst(solved, stress, among)[1] for among in (~solved.design, solved.design))
        return Finding(
            solver=solver_name(),
            model=model,
            meshes=(solved.mesh,),
            comparisons=compared(solution.sizing, read),
            pictures=tuple(deflected(solved, case, what) for case in cases),
        )

    return (
        Study(
            "tower-frame",
            "The tower as a frame",
            "beams",
            lambda _: finding(analysis.tower, "The tower", TOWER, analysis.tower_readings()),
        ),
        Study(
            "platform-frame",
            "Mast and deck as a frame",
            "beams",
            lambda _: finding(
                analysis.platform, "Mast and deck", PLATFORM, analysis.platform_readings()
            ),
        ),
    )


class Analysis:
    """Each frame is solved when it is first needed. The tilt needs both."""

    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self.hoisting = solution.design.factors["load.hoisting_factor"]

    @cached_property
    def frames(self) -> dict[str, Frame]:
        return {frame.role: frame for frame in self.solution.model.frames()}

    @cached_property
    def tower(self) -> Solved:
        return Solved(self.frames["base-frame"])

    @cached_property
    def platform(self) -> Solved:
        return Solved(self.frames["platform-frame"])

    def tower_readings(self) -> list[Reading]:
        return [
            *self._stresses(self.tower, TOWER_MEMBERS),
            *self._anchors(),
            self._cap(),
            self._tilt(),
        ]

    def platform_readings(self) -> list[Reading]:
        return [
            *self._stresses(self.platform, PLATFORM_MEMBERS),
            *self._mast(),
            *self._crossings(),
            *self._sags(),
        ]

    def _stresses(self, solved: Solved, members: dict[str, tuple[str, ...]]) -> Iterator[Reading]:
        for member, roles in members.items():
            stress = (
                self._leg_stress(upper=True) if member == "leg" else MPA * solved.stress(*roles)
            )
            where = "ring" if member == "ring" else member.replace("_", " ") + "s"
            yield Reading(
                f"{member}.stress",
                f"Design stress in the {where}",
                *worst(solved, stress, solved.design),
                "The greatest anywhere, from axial force and bending both ways, and in a hollow "
                "section from shear and torsion too. The hand figure bounds many cases at once.",
                (f"{member}.strength",),
            )
            yield Reading(
                f"{member}.stress_range",
                f"Stress range in the {where}",
                *worst(solved, self.hoisting * _swing(solved, *roles), ~solved.design),
                SWING,
                (f"{member}.fatigue",),
            )

    def _leg_stress(self, *, upper: bool) -> Array:
        """Return the greatest in each case, above the upper wheels or beneath them."""
        head = _beams(self.platform, "leg")[0].nodes[-1][2]
        legs = (element for element in self.platform.elements if element.beam.role == "leg")
        return MPA * _greatest(
            leg.stress.max(axis=0) for leg in legs if (leg.end[2] == head) == upper
        )

    def _anchors(self) -> Iterator[Reading]:
        tower = self.tower
        held = {support: tower.reaction(support)[:3] for support in tower.frame.supports}
        n, shears = self.solution.sizing.values["anchor.count"].shown, []
        for support, force in held.items():
            across = 0 if support.name.endswith("end") else 1
            sill = [f for other, f in held.items() if other.node[across] == support.node[across]]
            shears.append(np.hypot(force[across], np.sum(sill, axis=0)[1 - across] / 2) / n)
        pull = _greatest(-force[2] / n for force in held.values())
        yield Reading(
            "anchor.tower_pull",
            "Pull on an anchor",
            *worst(tower, pull, tower.design),
            "A post's anchors share its pull. Both figures are before prying.",
            ("anchor.strength",),
        )
        yield Reading(
            "anchor.tower_pull_in_service",
            "Pull on an anchor in service",
            *worst(tower, self.hoisting * pull, ~tower.design),
            "The same in service, times the hoisting factor.",
            ("anchor.fatigue",),
        )
        yield Reading(
            "anchor.tower_shear",
            "Shear on an anchor",
            *worst(tower, _greatest(shears), tower.design),
            "A post's anchors share its force across the sill, and all of a sill's that along it.",
            ("anchor.strength",),
        )

    def _cap(self) -> Reading:
        tower, rings = self.tower, TOWER_MEMBERS["ring"]
        ring = _hollow(_beams(tower, rings[0])[0])
        heads = {post.nodes[-1] for role in TOWER_MEMBERS["post"] for post in _beams(tower, role)}
        forces = []
        for head, over in tower.frame.links:
            if head in heads and (passed := _passed_at(tower, over, *rings)):
                moment = passed.torque + passed.side_shear * ring.h_mm / 2
                forces.append(abs(passed.shear) / 2 + abs(moment) / ring.b_mm)
        return Reading(
            "post_cap.wall_force",
            "Force between a post and a wall of the ring",
            *worst(tower, _greatest(forces), tower.design),
            "Half the post's force, and the couple of its moment at the ring's underside.",
            ("post_cap.strength", "cap_weld.strength", "post_weld.strength"),
        )

    def _crossings(self) -> Iterator[Reading]:
        solved = self.platform
        girder = _hollow(_beams(solved, "girder")[0])
        crossings = (_passed_at(solved, upper, "stringer") for _, upper in solved.frame.links)
        forces = np.array(
            [
                passed.shear / 2 + side * passed.moment / (girder.b_mm - girder.t_mm)
                for passed in crossings
                if passed
                for side in (1, -1)
            ]
        )
        for id, title, sign, check in (
            ("crossing.force", "Pressure of a stringer on a girder's web", 1, "crossing"),
            ("crossing.pull", "Pull of a stringer on a girder's web", -1, "stringer_weld"),
        ):
            yield Reading(
                id,
                title,
                *worst(solved, _greatest(sign * forces), solved.design),
                "Half the stringer's reaction, and the couple of the moment that the girder takes.",
                (f"{check}.strength",),
            )

    def _tilt(self) -> Reading:
        tower, platform = self.tower, self.platform
        spacing = self.solution.sizing.values["wheel.row_spacing"].shown
        heads = [leg.nodes[-1] for leg in _beams(platform, "leg")]
        tilts = np.zeros((2, len(tower.frame.cases)))
        for n, case in enumerate(tower.frame.cases):
            m = platform.case(case.name.rpartition(", ")[0])
            for axis in (0, 1):
                yielded = sum(
                    np.sign(load.force_n[axis]) * tower.moved[load.node][axis, n] / 2
                    for load in case.loads
                    if load.force_n[axis] and not load.force_n[2]
                )
                mast = sum(platform.moved[head][2, m] / head[axis] for head in heads) / 4
                tilts[axis, n] = (WHEEL_PLAY_MM + yielded) / spacing + abs(mast)
        return Reading(
            "guide.tilt",
            "Tilt of the deck",
            *worst(tower, _greatest(tilts), ~tower.design),
            "The legs' heads tilt, about either axis, by the wheels' play, the posts' give beneath "
            "the wheels, and the mast's own bending from the other frame.",
            ("guide.tilt",),
        )

    def _mast(self) -> Iterator[Reading]:
        solved, legs = self.platform, _beams(self.platform, "leg")
        head = solved.forces("leg", above=legs[0].nodes[-1][2] - 1)
        yield Reading(
            "leg.force",
            "Force in a leg",
            *worst(solved, _greatest(head.axial), solved.design),
            "Along it, at its head.",
            ("leg.strength", "leg_weld.strength"),
        )
        yield Reading(
            "leg.head_moment",
            "Moment at a leg's head",
            *worst(solved, NMM * _greatest(head.moment + head.weak_moment), solved.design),
            "The sum of those about both axes.",
            ("leg_weld.strength", "leg_cap.strength"),
        )
        yield Reading(
            "lower_leg.buckling_stress",
            "Design stress in the legs between the wheels",
            *worst(solved, self._leg_stress(upper=False), solved.design),
            "The greatest anywhere. By hand, a leg takes the whole moment of a sheave beam.",
            ("lower_leg.strength",),
        )
        yield Reading(
            "strut.buckling_stress",
            "Design stress in the struts",
            *worst(solved, MPA * solved.stress("long-strut", "short-strut"), solved.design),
            "The greatest anywhere. The hand figure also has buckling in it.",
            ("strut.strength",),
        )
        yield Reading(
            "strut_weld_toe.stress_range",
            "Stress range in the struts",
            *worst(
                solved, self.hoisting * _swing(solved, "long-strut", "short-strut"), ~solved.design
            ),
            SWING,
            ("strut_weld_toe.fatigue",),
        )
        sways = (solved.moved[leg.nodes[-1]] - solved.moved[leg.nodes[-2]] for leg in legs)
        yield Reading(
            "leg.deflection",
            "Sway of a leg",
            *worst(
                solved, MM * _greatest(_greatest(abs(sway[:2])) for sway in sways), ~solved.design
            ),
            "Its head sways over the upper wheels. By hand it is a cantilever on a mast that "
            "bends; here the deck holds its head, which makes it up to four times as stiff.",
            ("leg.stiffness",),
        )

    def _sags(self) -> Iterator[Reading]:
        solved = self.platform
        for role, axis, span in (("girder", 1, "width"), ("stringer", 0, "length")):
            half = self.solution.sizing.values[f"layout.mast_{span}"].shown / 2
            sags = []
            for beam in _beams(solved, role):
                first, second = (
                    min(beam.nodes, key=lambda node: abs(node[axis] - end)) for end in (-half, half)
                )
                w_1, w_2 = solved.moved[first][2], solved.moved[second][2]
                for node in beam.nodes:
                    share = (node[axis] - first[axis]) / (second[axis] - first[axis])
                    sags.append(abs(solved.moved[node][2] - w_1 - share * (w_2 - w_1)))
            yield Reading(
                f"{role}.deflection",
                f"Sag of a {role}",
                *worst(solved, MM * _greatest(sags), ~solved.design),
                "From the straight line through its two supports. By hand, it has no help from "
                "its neighbours or from the legs.",
                (f"{role}.stiffness",),
            )


def _beams(solved: Solved, role: str) -> list[Beam]:
    return [beam for beam in solved.frame.beams if beam.role == role]


def _hollow(beam: Beam) -> HollowSection:
    assert isinstance(beam.section, HollowSection)
    return beam.section


def _passed_at(solved: Solved, node: Node, *roles: str) -> Forces | None:
    """What a straight member takes in at a node, with signs, if one of these roles has the node."""
    ends = [
        on_end
        for element in solved.elements
        if element.beam.role in roles
        for on_end, end in zip(element.forces, (element.start, element.end), strict=True)
        if end == node
    ]
    return Forces(*np.sum(ends, axis=0)) if ends else None


def _swing(solved: Solved, *roles: str) -> Array:
    """Return each case's greatest change of stress in MPa, to a service case or to no load."""
    swings = []
    for element in solved.elements:
        if element.beam.role in roles:
            others = np.pad(element.forces[..., ~solved.design], ((0, 0), (0, 0), (0, 1)))
            change = element.forces[..., None] - others[..., None, :]
            swings.append(element._replace(forces=change).stress.max(axis=(0, 2)))
    return MPA * _greatest(swings)


def _greatest(figures: Iterable[Array]) -> Array:
    """Return the greatest of the figures in each load case."""
    return np.asarray(np.max(list(figures), axis=0))
