"""Shear, moment, slope and deflection of a stepped beam on two rigid bearings, in two planes.

A complex number holds both planes: its real part is downwards, and its imaginary part sideways.
Moments follow from statics. Curvature and shear strain are integrated exactly. A slope is the
turn of the section, which is what a bearing follows.
"""

from __future__ import annotations

from bisect import bisect, bisect_left
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

METHOD = "Statics, and the elastic line of a stepped beam with shear deformation"
INTERVALS = 60  # at least; a peak between two places is then missed by under 0.05 %
DECIMALS = 9  # of a metre; places that agree to these are one


class Piece(NamedTuple):
    """A length of one section, in SI. `weight` is for each metre, and `GA` resists shear."""

    start: float
    end: float
    EI: float
    weight: float
    GA: float = inf


class ElasticLine(NamedTuple):
    """A figure for each of `places`, and in `shears` one for each side of it.

    Sagging moments are positive, and so are deflections along a positive force.
    """

    places: list[float]
    reactions: tuple[complex, complex]
    shears: list[tuple[complex, complex]]
    moments: list[complex]
    slopes: list[complex]
    deflections: list[complex]

    def rank(self, place: float) -> int:
        """Return the index in `places` of a piece's end, a bearing, a force or a mark."""
        return bisect_left(self.places, round(place, DECIMALS))


def elastic_line(
    pieces: Sequence[Piece],
    bearings: tuple[float, float],
    forces: Sequence[tuple[float, complex]],
    marks: Sequence[float] = (),
) -> ElasticLine:
    """`forces` are pairs of a place and a force; `marks` are further places to give figures at."""
    (a, b), start, end = bearings, pieces[0].start, pieces[-1].end
    weights = [((p.start + p.end) / 2, p.weight * (p.end - p.start)) for p in pieces]
    loads = [*forces, *weights]
    R_a = sum((F * (b - x) for x, F in loads), 0j) / (b - a)
    R_b = sum((F * (x - a) for x, F in loads), 0j) / (b - a)

    grid = (start + (end - start) * n / INTERVALS for n in range(INTERVALS + 1))
    starts = [piece.start for piece in pieces]
    jumps = {round(x, DECIMALS): 0j for x in (*grid, *starts, a, b, *marks, *(x for x, _ in loads))}
    for x, F in (*forces, (a, -R_a), (b, -R_b)):
        jumps[round(x, DECIMALS)] -= F
    places = sorted(jumps)

    shears, moments, slopes, sags = [(0j, jumps[places[0]])], [0j], [0j], [0j]
    for here, there in pairwise(places):
        _, _, EI, q, GA = pieces[max(bisect(starts, (here + there) / 2) - 1, 0)]
        l, V, M = there - here, shears[-1][1], moments[-1]
        bent = (M * l**2 / 2 + V * l**3 / 6 - q * l**4 / 24) / EI
        sags.append(sags[-1] + slopes[-1] * l - bent + (V * l - q * l**2 / 2) / GA)
        slopes.append(slopes[-1] - (M * l + V * l**2 / 2 - q * l**3 / 6) / EI)
        moments.append(M + V * l - q * l**2 / 2)
        shears.append((V - q * l, V - q * l + jumps[there]))

    # So far the beam is clamped at its start. Tilt and shift it onto its bearings.
    on_a, on_b = (sags[places.index(round(x, DECIMALS))] for x in bearings)
    tilt = (on_b - on_a) / (b - a)
    return ElasticLine(
        places,
        (R_a, R_b),
        shears,
        moments,
        [slope - tilt for slope in slopes],
        [sag - on_a - tilt * (x - a) for x, sag in zip(places, sags, strict=True)],
    )
