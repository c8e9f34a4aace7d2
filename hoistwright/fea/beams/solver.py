"""Solves a Frame in newtons and millimetres, on PyNite's beam elements.

Their matrices are put together here. PyNite's own analysis knows no shear deformation, joins a
member to every node that lies on its line, and solves each load case afresh.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import atan2, degrees, dist, inf
from typing import Any, NamedTuple

import numpy as np

from hoistwright.fea.beams import sections
from hoistwright.fea.beams.sections import Array, Forces, G, Properties, properties
from hoistwright.fea.constants import E_MPA, POISSON
from hoistwright.fea.findings import PYNITE_MISSING, Mesh, MissingProgramError, SolverError
from hoistwright.model.frame import FREEDOMS, Beam, Collar, Frame, Node, Panel, Spring, Support
from hoistwright.model.placement import Vector, X, Y, Z, cross, subtracted, way_between

STIFFER = 100  # a link, against the stiffest beam
UNYIELDING = 1e5  # N/mm of a rigid spring, for each mm² of the stoutest beam
MAX_UNBALANCE = 1e-3  # of the greatest load. More is left only by a frame that is loose


class Element(NamedTuple):
    """`forces` has its two ends, by the six of `Forces`, by case."""

    beam: Beam
    start: Node
    end: Node
    forces: Array

    @property
    def stress(self) -> Array:
        """End by case."""
        return sections.stress(self.beam.section, Forces(*np.abs(self.forces).swapaxes(0, 1)))


class Mode(NamedTuple):
    """`shape` has each node's six movements, at no particular scale."""

    rad_s: float
    shape: dict[Node, Array]


def pynite() -> Any:
    try:
        import Pynite
    except ImportError as missing:
        raise MissingProgramError(PYNITE_MISSING) from missing
    return Pynite


class Solved:
    """First order and elastic. Every result has the load cases as its last axis.

    `moved` has each node's three displacements and three rotations.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame, self._fe = frame, pynite().FEModel3D()
        self.design = np.array([case.design for case in frame.cases])
        self._rows = {node: 6 * n + np.arange(6) for n, node in enumerate(frame.nodes)}
        self._names = {node: self._fe.add_node(f"N{n}", *node) for n, node in enumerate(self._rows)}
        self._fe.add_material("steel", E_MPA, G, POISSON, 0)
        self._stiffness = np.zeros((6 * len(self._rows),) * 2)

        members = [
            (beam, start, end, self._add_member(start, end, properties(beam.section), beam.depth))
            for beam in frame.beams
            for start, end in pairwise(beam.nodes)
        ]
        most = Properties(*np.max([properties(beam.section) for beam in frame.beams], axis=0))
        I, self._rigid = STIFFER * most.inertia, UNYIELDING * most.area
        for link in frame.links:
            self._add_member(*link, Properties(STIFFER * most.area, I, I, I, inf, inf, inf, inf), Z)
        for spring in (*frame.springs, *(s for panel in frame.panels for s in _diagonals(panel))):
            self._add_tie(self._stretch(spring), spring.n_per_mm or self._rigid)
        for collar in frame.collars:
            self._add_collar(collar)

        self._solve()
        self.elements = [
            Element(beam, a, b, (k @ np.vstack((self.moved[a], self.moved[b]))).reshape(2, 6, -1))
            for beam, a, b, k in members
        ]

    @property
    def mesh(self) -> Mesh:
        return Mesh(len(self._rows), len(self.elements))

    def case(self, name: str) -> int:
        return [case.name for case in self.frame.cases].index(name)

    def reaction(self, support: Support) -> Array:
        """Three forces and three moments, on the frame."""
        held = np.isin(FREEDOMS, support.holds)[:, None]
        return np.asarray(held * self._reactions[self._rows[support.node]])

    def spring_forces(self, role: str) -> Array:
        """Spring by case: the force on its first node, in its direction."""
        return np.array(
            [
                -(spring.n_per_mm or self._rigid) * self._stretch(spring) @ self._moved
                for spring in self.frame.springs
                if spring.role == role
            ]
        )

    def forces(self, *roles: str, above: float = -inf) -> Forces:
        """`above` leaves out the ends that lie lower."""
        ends = [
            on_end
            for element in self._of(roles)
            for on_end, node in zip(element.forces, (element.start, element.end), strict=True)
            if node[2] >= above
        ]
        return Forces(*np.abs(ends).swapaxes(0, 1))

    def stress(self, *roles: str) -> Array:
        """The greatest in each case."""
        return np.asarray(np.max([element.stress for element in self._of(roles)], axis=(0, 1)))

    def modes(self, inertias: Mapping[tuple[Node, str], float], count: int) -> list[Mode]:
        """The lowest, for a mass in kg or an inertia in kg·mm² on each node's named freedom.

        An inertia may be negative, as that of a disc in forward whirl is.
        """
        rows = [self._rows[node][FREEDOMS.index(freedom)] for node, freedom in inertias]
        pushes = np.zeros((len(self._stiffness), len(rows)))
        pushes[rows, range(len(rows))] = np.array(list(inertias.values())) / 1000
        moved = self._displacements(pushes)
        flexibilities, amplitudes = np.linalg.eig(moved[rows])
        found = []
        for n in np.argsort(-flexibilities.real)[:count]:
            shape = moved @ amplitudes[:, n].real
            by_node = {node: shape[its] for node, its in self._rows.items()}
            found.append(Mode(float(flexibilities[n].real ** -0.5), by_node))
        return found

    def _of(self, roles: tuple[str, ...]) -> list[Element]:
        return [element for element in self.elements if element.beam.role in roles]

    def _add_member(self, start: Node, end: Node, its: Properties, depth: Vector) -> Array:
        """Gives the matrix that turns its ends' movements into its own end forces."""
        fe, name = self._fe, f"M{len(self._fe.members)}"
        fe.add_section(name, its.area, its.weak_inertia, its.inertia, its.torsion)
        fe.add_member(name, self._names[start], self._names[end], "steel", name)
        member = fe.members[name]
        _, y, z = member.T()[:3, :3]
        member.rotation = degrees(atan2(z @ depth, y @ depth))
        k, turn = member.ke(), member.T()
        # Shear is a spring across the far end, in series: that gives Timoshenko's element exactly.
        for row, area in ((7, its.shear_area), (8, its.side_shear_area)):
            k = k - np.outer(k[row], k[row]) / (k[row, row] + G * area / dist(start, end))
        rows = np.concatenate((self._rows[start], self._rows[end]))
        self._stiffness[np.ix_(rows, rows)] += turn.T @ k @ turn
        return np.asarray(k @ turn)

    def _movement(self, node: Node, at: Vector, along: Vector) -> Array:
        """How far each freedom moves a point that a node carries, in one direction."""
        levers = np.zeros(len(self._stiffness))
        levers[self._rows[node]] = (*along, *cross(subtracted(at, node), along))
        return levers

    def _stretch(self, spring: Spring) -> Array:
        first = self._movement(spring.first, spring.at, spring.along)
        if spring.second is None:
            return first
        return first - self._movement(spring.second, spring.at, spring.along)

    def _add_tie(self, stretch: Array, stiffness: float) -> None:
        (rows,) = stretch.nonzero()
        self._stiffness[np.ix_(rows, rows)] += stiffness * np.outer(stretch[rows], stretch[rows])

    def _add_collar(self, collar: Collar) -> None:
        """Ties only the rim's mean slips round the tube, which spreads a force as shear flow."""
        hub, slips, tangents = collar.hub, [], []
        for node in collar.rim:
            tangent = cross(Z, way_between(hub, node))
            tangents.append(tangent)
            slips.append(self._stretch(Spring("", node, hub, node, tangent)))
            self._add_tie(self._stretch(Spring("", node, hub, node, Z)), self._rigid)
        for weights in (np.dot(tangents, X), np.dot(tangents, Y), np.ones(len(slips))):
            self._add_tie(weights @ slips / (weights @ weights), self._rigid)

    def _solve(self) -> None:
        loads = np.zeros((len(self._stiffness), len(self.frame.cases)))
        for n, case in enumerate(self.frame.cases):
            for load in case.loads:
                loads[self._rows[load.node], n] += (*load.force_n, *load.moment_nmm)
        self._free = np.ones(len(loads), dtype=bool)
        for support in self.frame.supports:
            self._free[self._rows[support.node]] &= ~np.isin(FREEDOMS, support.holds)
        self._moved = self._displacements(loads)
        self._reactions = self._stiffness @ self._moved - loads
        self.moved = {node: self._moved[its] for node, its in self._rows.items()}
        forces = np.arange(len(loads)) % 6 < 3
        left = np.abs(self._reactions[self._free & forces]).max(initial=0)
        if not left <= MAX_UNBALANCE * np.abs(loads).max(initial=0):
            raise self._loose()

    def _displacements(self, loads: Array) -> Array:
        free, moved = self._free, np.zeros_like(loads)
        try:
            moved[free] = np.linalg.solve(self._stiffness[np.ix_(free, free)], loads[free])
        except np.linalg.LinAlgError as singular:
            raise self._loose() from singular
        return moved

    def _loose(self) -> SolverError:
        return SolverError(
            f"The beam model of the {self.frame.role} is not held: it can't be solved"
        )


def _diagonals(panel: Panel) -> Iterator[Spring]:
    """Two springs that are together as stiff in shear as the plate."""
    a, b, c, d = panel.corners
    stiffness = G * panel.thickness_mm * dist(a, c) ** 2 / (2 * dist(a, b) * dist(b, c))
    for start, end in ((a, c), (b, d)):
        yield Spring(panel.role, start, end, start, way_between(start, end), stiffness)
