"""Has CalculiX solve one load case, linear and elastic."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
from scipy.linalg import qr

from hoistwright.fea.constants import E_MPA, POISSON
from hoistwright.fea.findings import SolverError
from hoistwright.fea.solids.body import SAME_MM, Array, Region
from hoistwright.fea.solids.brick import TO_STRESS_POINTS
from hoistwright.fea.solids.meshing import Grid
from hoistwright.fea.solids.programs import calculix_command, run
from hoistwright.fea.solids.reading import Field

RIGID_N_MM = 1e11
MAX_IMBALANCE = 1e-3


class Support(NamedTuple):
    """A spring, which hands its force to the body as `pattern` does a unit force."""

    pattern: Array
    stiffness: float = RIGID_N_MM


class Clamp(NamedTuple):
    """Every node of a region is held along these of x, y and z."""

    region: Region
    axes: tuple[int, ...] = (0, 1, 2)


@dataclass(frozen=True, kw_only=True)
class LoadCase:
    forces: Array
    supports: tuple[Support, ...] = ()
    clamps: tuple[Clamp, ...] = ()


def solve(grid: Grid, case: LoadCase) -> Field:
    held = np.zeros(grid.nodes.shape, dtype=bool)
    for region, axes in case.clamps:
        low, high = np.array(region).T
        inside = ((grid.places > low - SAME_MM) & (grid.places < high + SAME_MM)).all(axis=1)
        held[np.ix_(inside, np.array(axes))] = True
    count = len(grid.nodes)
    with TemporaryDirectory(prefix="hoistwright-") as name:
        folder = Path(name)
        (folder / "case.inp").write_text("\n".join(_deck(grid, case, held)), encoding="ascii")
        run("CalculiX", [*calculix_command(), "-i", "case"], folder)
        try:
            moved, outer, stresses = _tables((folder / "case.dat").read_text(encoding="ascii"))
            stretched = moved[count:, 1].reshape(len(case.supports))
            on_clamps = np.where(held, outer[:count, 1:] - case.forces, 0)
            stresses = TO_STRESS_POINTS @ stresses[:, 2:].reshape(len(grid.bricks), 27, 6)
        except (OSError, ValueError, IndexError) as error:
            raise SolverError(
                f"CalculiX left no results that can be read ({type(error).__name__})"
            ) from None
    reactions = [-s.stiffness * u for s, u in zip(case.supports, stretched, strict=True)]
    on_springs = sum(R * s.pattern for s, R in zip(case.supports, reactions, strict=True))
    check_balance(grid.nodes, case.forces, on_clamps + on_springs)
    if not (np.isfinite(stresses).all() and stresses.any()):
        raise SolverError("CalculiX gave no stresses")
    return Field(grid, moved[:count, 1:], stresses, tuple(reactions))


def check_balance(nodes: Array, loads: Array, reactions: Array) -> None:
    """Of all three forces and moments, against the size of the loads."""
    arms = nodes - nodes.mean(axis=0)
    left = loads + reactions
    force, moment = left.sum(axis=0), np.cross(arms, left).sum(axis=0) / np.abs(arms).max()
    # A pressure all round sums to nothing, so it counts for little beside a resultant.
    size = np.linalg.norm(loads.sum(axis=0)) + 0.01 * np.linalg.norm(loads, axis=1).sum()
    if not (missing := np.linalg.norm([force, moment])) < MAX_IMBALANCE * size:
        raise SolverError(f"The reactions miss the loads by {missing:.3g} N in {size:.3g} N")


def _deck(grid: Grid, case: LoadCase, held: Array) -> Iterator[str]:
    """CalculiX reads 20 characters of a number, and 16 entries of a line."""
    count = len(grid.nodes)
    yield "*NODE, NSET=NODES"
    ends = np.zeros((len(case.supports), 3))
    for n, (x, y, z) in enumerate(np.vstack((grid.nodes, ends)).tolist(), start=1):
        yield f"{n},{x:.7f},{y:.7f},{z:.7f}"
    yield "*ELEMENT, TYPE=C3D20, ELSET=BRICKS"
    for n, nodes in enumerate((grid.bricks + 1).tolist(), start=1):
        yield f"{n},{','.join(map(str, nodes[:15]))},\n{','.join(map(str, nodes[15:]))}"
    yield f"*MATERIAL, NAME=STEEL\n*ELASTIC\n{E_MPA},{POISSON}"
    yield "*SOLID SECTION, ELSET=BRICKS, MATERIAL=STEEL"
    for n, support in enumerate(case.supports, start=1):
        yield f"*ELEMENT, TYPE=SPRING1, ELSET=S{n}\n{len(grid.bricks) + n},{count + n}"
        yield f"*SPRING, ELSET=S{n}\n1\n{support.stiffness:.6e}"
        yield f"*BOUNDARY\n{count + n},2,3"
    if case.supports:
        yield from _equations(
            np.array([np.where(held, 0, s.pattern).ravel() for s in case.supports])
        )
    if held.any():
        yield "*BOUNDARY"
        yield from (f"{node + 1},{axis + 1},{axis + 1}" for node, axis in np.argwhere(held))
    yield "*STEP\n*STATIC\n*CLOAD"
    for node, axis in np.argwhere(case.forces):
        yield f"{node + 1},{axis + 1},{case.forces[node, axis]:.10e}"
    yield "*NODE PRINT, NSET=NODES\nU\n*NODE PRINT, NSET=NODES\nRF"
    yield "*EL PRINT, ELSET=BRICKS\nS\n*END STEP\n"


def _equations(patterns: Array) -> Iterator[str]:
    """Tie each spring's end to its pattern. Each starts with a freedom that no other names."""
    springs, freedoms = patterns.shape
    (named,) = np.nonzero(patterns.any(axis=0))
    firsts = named[qr(patterns[:, named], mode="r", pivoting=True)[1][:springs]]
    rows = np.linalg.solve(patterns[:, firsts], np.hstack((patterns, -np.eye(springs))))
    for first, row in zip(firsts, rows, strict=True):
        terms = [first, *np.setdiff1d(np.nonzero(np.abs(row) > 1e-9), firsts)]
        yield f"*EQUATION\n{len(terms)}"
        for n in terms:
            node, axis = divmod(n, 3) if n < freedoms else (freedoms // 3 + n - freedoms, 0)
            yield f"{node + 1},{axis + 1},{row[n]:.10e}"


def _tables(text: str) -> list[Array]:
    # Fortran drops the E from an exponent of three digits.
    text = re.sub(r"(?<=\d)-(?=\d{3})", "E-", text)
    parts = re.split(r"^ (?:displacements|forces|stresses) .*$", text, flags=re.MULTILINE)[1:]
    return [np.loadtxt(part.splitlines(), ndmin=2) for part in parts]
