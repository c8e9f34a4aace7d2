"""A ladder frame that twists about its length and rocks on its cross members."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Length, Moment, Ratio, SecondMoment, Stress
from hoistwright.checks import sources

METHOD = "Eigenvalues of a bar in torsion"
NEAR_M = 1e-3  # points this near each other share a node


class Flywheel(NamedTuple):
    at: Value
    inertia: Value


@rule("k_φ", source=sources.ELASTICITY)
def rocking_stiffness(*, E: Stress, I: SecondMoment, L: Length, p: Length) -> Moment:
    """Moment that tilts two rails, p apart, by one radian on the middle of a beam"""
    return 12 * E * I * L / (L - p) ** 2


@rule("I_t", source=sources.ELASTICITY)
def boxes_torsion(*, n: Ratio, b: Length, t: Length) -> SecondMoment:
    """Torsion constant of n thin square tubes, by Bredt"""
    return n * t * (b - t) ** 3


def twisting_speed(
    calc: Calc,
    id: str,
    *,
    G: Value,
    I_t: Value,
    k: Value,
    supports: Sequence[Value],
    flywheels: Sequence[Flywheel],
) -> Value:
    """Record the lowest frequency of a massless bar whose `supports` each resist with `k`."""
    inputs = {"G": G, "I_t": I_t, "k": k}
    inputs |= {f"support_{n}.at": at for n, at in enumerate(supports, start=1)}
    for n, flywheel in enumerate(flywheels, start=1):
        inputs |= {f"flywheel_{n}.{name}": value for name, value in flywheel._asdict().items()}
    omega = twisting_frequency(G * I_t, [(at, k) for at in supports], flywheels)
    return calc.found(id, omega, "rpm", method=METHOD, inputs=inputs)


def twisting_frequency(
    GI: float, springs: Sequence[tuple[float, float]], inertias: Sequence[tuple[float, float]]
) -> float:
    """Return the lowest frequency in rad/s, from pairs of a place and a figure in SI."""
    import numpy as np  # a machine with no such check never pays for it

    nodes = sorted({round(at / NEAR_M) for at, _ in (*springs, *inertias)})
    K, M = np.zeros((2, len(nodes), len(nodes)))
    for n, (start, end) in enumerate(pairwise(nodes)):
        K[n : n + 2, n : n + 2] += GI / ((end - start) * NEAR_M) * np.array(((1, -1), (-1, 1)))
    for matrix, attached in ((K, springs), (M, inertias)):
        for at, amount in attached:
            n = nodes.index(round(at / NEAR_M))
            matrix[n, n] += amount
    root = np.sqrt(M)
    return float(f"{np.linalg.eigvalsh(root @ np.linalg.solve(K, root))[-1] ** -0.5:.7g}")
