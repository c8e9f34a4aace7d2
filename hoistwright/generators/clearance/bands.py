"""Sleeves about an axis, which hold a round thing far more closely than a box does."""

from __future__ import annotations

from math import hypot
from typing import NamedTuple

from hoistwright.generators.clearance.meshes import SKIN_MM
from hoistwright.generators.outline import Edge, extent
from hoistwright.model.placement import Box


class Band(NamedTuple):
    """A sleeve about a Z axis."""

    low: float
    high: float
    inner: float
    outer: float


def share_levels(a: Band, b: Band) -> bool:
    return min(a.high, b.high) - max(a.low, b.low) > SKIN_MM


def off_axis(band: Band, off_mm: float) -> Band:
    """What holds it about a parallel axis, so far away."""
    inner = max(band.inner - off_mm, off_mm - band.outer, 0)
    return Band(band.low, band.high, inner, band.outer + off_mm)


def band_around(box: Box) -> Band:
    (x0, y0, z0), (x1, y1, z1) = box
    inner = hypot(max(x0, -x1, 0), max(y0, -y1, 0))
    return Band(z0, z1, inner, hypot(max(-x0, x1), max(-y0, y1)))


def band_of(edge: Edge) -> Band:
    """What an edge of a turned outline sweeps."""
    (r0, z0), (r1, z1) = edge.start, edge.end
    if edge.centre:
        (r0, z0), (r1, z1) = extent((edge, Edge(edge.end, edge.start)))
    return Band(min(z0, z1), max(z0, z1), min(r0, r1), max(r0, r1))
