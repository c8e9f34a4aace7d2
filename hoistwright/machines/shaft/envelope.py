"""The worst that a shaft meets when some of its forces are absent, or turn round."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from itertools import pairwise
from math import pi, tau
from typing import NamedTuple

from hoistwright.checks.elastic_line import ElasticLine


class Envelope(NamedTuple):
    """The greatest resultant at each bearing, and at each place of the lines."""

    reactions: list[float]
    moments: list[float]
    slopes: list[float]
    deflections: list[float]


def envelope(
    always: ElasticLine, others: Sequence[tuple[float, ElasticLine]], *, any_way: bool = False
) -> Envelope:
    """Each of `others` is a force's angle and its line. It may be absent, or point `any_way`."""
    import numpy as np  # a machine with no such check never pays for it

    def worst(name: str) -> list[float]:
        base = np.array(getattr(always, name))
        parts = np.array([getattr(line, name) for _, line in others]).reshape(-1, len(base))
        if any_way or not others:
            found = abs(base) + abs(parts).sum(axis=0)
        else:
            # The worst set holds just those forces that push in the direction of its resultant.
            sums = (base + (parts * ((parts / way).real > 0)).sum(axis=0) for way in ways)
            found = np.max([abs(each) for each in sums], axis=0)
        return [float(figure) for figure in found]

    ways = _between_normals([angle for angle, _ in others])
    return Envelope(*map(worst, Envelope._fields))


def _between_normals(angles: Sequence[float]) -> list[complex]:
    """Return one direction from each sector within which the same forces push that way."""
    normals = sorted({(angle + side * pi / 2) % tau for angle in angles for side in (1, -1)})
    around = [*normals, *(first + tau for first in normals[:1])]
    return [rect(1, (one + other) / 2) for one, other in pairwise(around)]


def greater(one: Envelope, other: Envelope) -> Envelope:
    return Envelope(*(list(map(max, *pair)) for pair in zip(one, other, strict=True)))
