"""Meshes of prisms, turned pieces and helices, each in its own axes.

A mesh errs to one side only. That of material lies wholly within the true shape, and that of a cut
wholly round it. So parts that merely touch share nothing, and what two meshes share is real.
"""

from __future__ import annotations

from math import acos, ceil, cos, dist, pi, sin, tau
from typing import Any

from manifold3d import CrossSection, JoinType, Manifold

from hoistwright.generators.outline import (
    SAME_MM,
    Outline,
    Point,
    circle,
    heading,
    polar,
    signed_area,
)
from hoistwright.model.placement import Box, Placement, Vector

SKIN_MM = 0.01  # taken off every face of material, and added to every face of a cut
SAG_MM = 0.05  # the most by which a facet leaves a curved face


def placed(mesh: Manifold, where: Placement) -> Manifold:
    rows: Any = tuple(zip(where.x, where.y, where.z, where.origin, strict=True))
    return mesh.transform(rows)


def laid(plan: CrossSection, where: Placement) -> CrossSection:
    """As seen along the Z axis of the parent, to which its own is parallel."""
    rows: Any = tuple(zip(where.x, where.y, where.origin, strict=True))[:2]
    return plan.transform(rows)


def box_of(mesh: Manifold) -> Box:
    x0, y0, z0, x1, y1, z1 = mesh.bounding_box()
    return Box((x0, y0, z0), (x1, y1, z1))


def section(outline: Outline, holes: tuple[Outline, ...], is_cut: bool) -> CrossSection:
    contours = [_polygon(outline, is_cut), *(_polygon(hole, not is_cut) for hole in holes)]
    return _skinned(contours, is_cut)


def extruded(plan: CrossSection, height_mm: float, is_cut: bool) -> Manifold:
    skin = SKIN_MM if is_cut else -min(SKIN_MM, height_mm / 4)
    return plan.extrude(height_mm + 2 * skin).translate((0, 0, -skin))


def profile(outline: Outline, is_cut: bool) -> CrossSection:
    """The section of a turned piece. The axis is no face, so the skin is taken beyond it."""
    corners, points = _polygon(outline, is_cut), []
    for (r0, z0), (r1, z1) in zip(corners, (*corners[1:], corners[0]), strict=True):
        points.append((r0, z0))
        if max(r0, r1) < SAME_MM:
            points += [(-1, z0), (-1, z1)]
    return _skinned([points], is_cut)


def revolved(half: CrossSection, radius_mm: float, is_cut: bool) -> Manifold:
    count = _facets(radius_mm, tau)
    # A facet's middle lies nearer to the axis than its corners do.
    wider = half.scale((1 / cos(pi / count), 1))
    return (half + wider if is_cut else half ^ wider).revolve(count)


def screwed(
    diameter_mm: float, radius_mm: float, angle: float, rise_mm: float, is_cut: bool
) -> Manifold:
    """A round section in the axial plane, carried anticlockwise from +X."""
    count = _facets(radius_mm + diameter_mm / 2, angle)
    # The facets all fall inwards by up to the sag. Half of it is made good, and half allowed for.
    sag = (radius_mm + diameter_mm / 2) * (1 - cos(angle / count / 2))
    size_mm = diameter_mm + (sag if is_cut else -sag)

    def wound(point: Any) -> Vector:
        outwards, down, share = point
        r, turned = radius_mm + sag / 2 + outwards, angle * share
        return r * cos(turned), r * sin(turned), rise_mm * share - down

    return section(circle(size_mm), (), is_cut).extrude(1, count - 1).warp(wound)


def _skinned(contours: list[list[Point]], is_cut: bool) -> CrossSection:
    return CrossSection.even_odd(contours).offset(SKIN_MM if is_cut else -SKIN_MM, JoinType.Miter)


def _facets(radius_mm: float, sweep: float) -> int:
    widest = 2 * acos(radius_mm / (radius_mm + SAG_MM))
    return max(1, ceil(abs(sweep) / min(widest, pi / 4) - 1e-6))


def _polygon(outline: Outline, is_outside: bool) -> list[Point]:
    """It lies wholly round the outline, or else wholly within it."""
    anticlockwise, corners = signed_area(outline) > 0, []
    for start, _, centre, sweep in outline:
        if not centre:
            corners.append(start)
            continue
        radius, first = dist(centre, start), heading(centre, start)
        count = _facets(radius, sweep)
        step = sweep / count
        if ((sweep > 0) == anticlockwise) == is_outside:  # by tangents, rather than by chords
            corners += [start] if len(outline) > 1 else []
            radius, first = radius / cos(step / 2), first + step / 2
        corners += [polar(radius, first + n * step, centre) for n in range(count)]
    return corners
