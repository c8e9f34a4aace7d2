"""Natural frequencies of a straight beam in bending, by cubic elements.

It serves any stepped shaft on elastic bearings with point masses and discs. The beam's own rotary
inertia is left out, which suits a slender one.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from math import ceil
from typing import NamedTuple

from hoistwright.calc import Calc, Value

METHOD = "Eigenvalues of cubic beam elements"
ELEMENTS = 16  # at least; the second frequency of a plain shaft is then within 0.01 %
NEAR = 1e-3  # of the length. A point this near a node gets none, as its element would be too stiff
RIGID = 1e7  # times the stiffest section's EI / L³; a bearing beyond it only costs digits

_STIFFNESS = ((12, 6, -12, 6), (6, 4, -6, 2), (-12, -6, 12, -6), (6, 2, -6, 4))
_SHEAR = ((0, 0, 0, 0), (0, 1, 0, -1), (0, 0, 0, 0), (0, -1, 0, 1))
_MASS = ((156, 22, 54, -13), (22, 4, 13, -3), (54, 13, 156, -22), (-13, -3, -22, 4))


class Stretch(NamedTuple):
    """A length of one section. The first starts at 0, and each other where the last ends.

    Without `GA` it does not deform in shear, which suits a slender beam.
    """

    length: Value
    E: Value
    I: Value
    mass: Value
    GA: Value | None = None


class Spring(NamedTuple):
    """A bearing that lets the shaft tilt freely."""

    at: Value
    stiffness: Value


class PointMass(NamedTuple):
    at: Value
    mass: Value


class Tilting(NamedTuple):
    """What resists the beam's slope at a place: a disc's inertia, from `whirl.tilting_inertia`."""

    at: Value
    inertia: Value


def natural_speeds(
    calc: Calc,
    ids: Sequence[str],
    stretches: Sequence[Stretch],
    springs: Sequence[Spring],
    masses: Sequence[PointMass] = (),
    tiltings: Sequence[Tilting] = (),
) -> list[Value]:
    """Record the lowest natural frequencies as speeds, one for each id."""
    groups: dict[str, Sequence[Stretch | Spring | PointMass | Tilting]]
    groups = {"stretch": stretches, "spring": springs, "mass": masses, "tilting": tiltings}
    inputs = {
        f"{kind}_{n}.{name}": value
        for kind, group in groups.items()
        for n, member in enumerate(group, start=1)
        for name, value in member._asdict().items()
        if value is not None
    }
    figures = tuple(tuple(value for value in each if value is not None) for each in stretches)
    found = natural_frequencies(figures, tuple(springs), tuple(masses), len(ids), tuple(tiltings))
    return [
        calc.found(id, omega, "rpm", method=METHOD, inputs=inputs)
        for id, omega in zip(ids, found, strict=True)
    ]


@lru_cache(maxsize=1024)
def natural_frequencies(
    stretches: tuple[tuple[float, ...], ...],
    springs: tuple[tuple[float, float], ...],
    masses: tuple[tuple[float, float], ...],
    count: int,
    tiltings: tuple[tuple[float, float], ...] = (),
) -> tuple[float, ...]:
    """Return rad/s, from SI figures ordered as in `Stretch`, `Spring`, `PointMass`, `Tilting`."""
    import numpy as np  # a tenth of a second, which a machine with no such check never pays

    ends = [0.0, *accumulate(stretch[0] for stretch in stretches)]
    points = [at for at, _ in (*springs, *masses, *tiltings)]
    if len({at for at, stiffness in springs if stiffness > 0}) < 2:
        raise ValueError("A beam needs bearings at two places or more")
    if not all(-1e-9 <= at <= ends[-1] + 1e-9 for at in points):
        raise ValueError(f"A bearing or a mass lies outside a beam of {ends[-1]:g} m")

    nodes = _nodes(ends, points)
    K, M = np.zeros((2, 2 * len(nodes), 2 * len(nodes)))
    for n, (start, end) in enumerate(pairwise(nodes)):
        length, E, I, mass, *GA = stretches[bisect(ends, (start + end) / 2) - 1]
        l, own = end - start, slice(2 * n, 2 * n + 4)
        arms = np.outer((1, l, 1, l), (1, l, 1, l))
        phi = 12 * E * I / (GA[0] * l**2) if GA else 0
        K[own, own] += E * I / (l**3 * (1 + phi)) * arms * (_STIFFNESS + phi * np.array(_SHEAR))
        M[own, own] += mass / length * l / 420 * arms * _MASS

    rigid = RIGID * max(E * I for _, E, I, *_ in stretches) / ends[-1] ** 3
    bearings = [(at, min(k, rigid)) for at, k in springs]
    for matrix, attached, moves in (
        (K, bearings, _shape),
        (M, masses, _shape),
        (M, tiltings, _slope),
    ):
        for at, amount in attached:
            n = min(max(bisect(nodes, at), 1), len(nodes) - 1) - 1
            shape = moves(at - nodes[n], nodes[n + 1] - nodes[n])
            matrix[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += amount * np.outer(shape, shape)

    # Solved for 1/ω², whose greatest values are the most exact, and which allows massless parts.
    # A negative inertia gives a negative value: that mode never meets the speed.
    inverse_root = np.linalg.inv(np.linalg.cholesky(K))
    flexibilities = np.linalg.eigvalsh(inverse_root @ M @ inverse_root.T)[::-1][:count]
    # Seven figures, so that no output shows which linear algebra library ran.
    return tuple(float(f"{each**-0.5:.7g}") for each in flexibilities)


def _nodes(ends: list[float], points: list[float]) -> list[float]:
    length, marks = ends[-1], [ends[0], ends[-1]]
    for at in (*ends, *points):
        if all(abs(at - mark) > NEAR * length for mark in marks):
            marks.append(at)
    nodes = [0.0]
    for start, end in pairwise(sorted(marks)):
        pieces = ceil((end - start) / length * ELEMENTS)
        nodes += [start + (end - start) * n / pieces for n in range(1, pieces + 1)]
    return nodes


def _shape(x: float, l: float) -> tuple[float, float, float, float]:
    """Return how an element's end deflections and slopes move the point x of it."""
    s = x / l
    return (1 - s) ** 2 * (1 + 2 * s), x * (1 - s) ** 2, s**2 * (3 - 2 * s), x * s * (s - 1)


def _slope(x: float, l: float) -> tuple[float, float, float, float]:
    """Return how an element's end deflections and slopes tilt the point x of it."""
    s = x / l
    return 6 * s * (s - 1) / l, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) / l, s * (3 * s - 2)
