"""Outlines, prisms and turned pieces as OpenCascade shapes. Importing this loads the kernel."""

from __future__ import annotations

from collections.abc import Sequence
from math import copysign, dist, tau
from typing import Any

import cadquery as cq
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Transform,
)
from OCP.BRepLib import BRepLib
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.GCE2d import GCE2d_MakeSegment
from OCP.Geom import Geom_Surface
from OCP.gp import gp_Ax1, gp_Ax3, gp_Dir, gp_Pln, gp_Pnt, gp_Pnt2d, gp_Trsf, gp_Vec
from OCP.TopLoc import TopLoc_Location
from OCP.TopTools import TopTools_ListOfShape

from hoistwright.generators.outline import Edge, Outline, Point, arc_point, signed_area
from hoistwright.model.placement import Placement, Vector, scaled


def frame(axes: Placement) -> gp_Ax3:
    return gp_Ax3(gp_Pnt(*axes.origin), gp_Dir(*axes.z), gp_Dir(*axes.x))


def location(where: Placement) -> cq.Location:
    transform = gp_Trsf()
    transform.SetDisplacement(gp_Ax3(), frame(where))
    return cq.Location(TopLoc_Location(transform))


def unlocated_copy(shape: cq.Shape) -> cq.Shape:
    """With any location worked into its geometry."""
    bare = shape.wrapped.Located(TopLoc_Location())
    where = shape.wrapped.Location().Transformation()
    return cq.Shape.cast(BRepBuilderAPI_Transform(bare, where, True).Shape())


def fused(whole: cq.Shape, *others: cq.Shape) -> cq.Shape:
    return boolean(BRepAlgoAPI_Fuse(), whole, others).clean() if others else whole


def cut(shape: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    return boolean(BRepAlgoAPI_Cut(), shape, tools) if tools else shape


def face(outline: Outline, axes: Placement, holes: Sequence[Outline] = ()) -> cq.Face:
    """In the XY plane of the axes."""
    builder = BRepBuilderAPI_MakeFace(gp_Pln(frame(axes)), _wire(outline, axes, 1).wrapped, False)
    for hole in holes:
        builder.Add(_wire(hole, axes, -1).wrapped)
    return cq.Face(builder.Face())


def face_on(surface: Geom_Surface, corners: Sequence[Point]) -> cq.Face:
    """A polygon that runs anticlockwise in the surface's own two parameters."""
    wire = BRepBuilderAPI_MakeWire()
    for start, end in zip(corners, (*corners[1:], corners[0]), strict=True):
        line = GCE2d_MakeSegment(gp_Pnt2d(*start), gp_Pnt2d(*end)).Value()
        wire.Add(BRepBuilderAPI_MakeEdge(line, surface, 0, dist(start, end)).Edge())
    made = BRepBuilderAPI_MakeFace(surface, wire.Wire()).Face()
    BRepLib.BuildCurves3d_s(made, 1e-5)
    return cq.Face(made)


def axial_plane(axes: Placement) -> Placement:
    """The axes whose (x, y) are (radius, z) of the given ones."""
    return Placement(axes.origin, axes.x, scaled(axes.y, -1))


def extruded(base: cq.Face, rise: Vector) -> cq.Shape:
    # Copied, or the top face would be the bottom one with a location.
    return cq.Shape.cast(BRepPrimAPI_MakePrism(base.wrapped, gp_Vec(*rise), True).Shape())


def revolved(outline: Outline, axes: Placement) -> cq.Shape:
    section = face(outline, axial_plane(axes))
    axis = gp_Ax1(gp_Pnt(*axes.origin), gp_Dir(*axes.z))
    return cq.Shape.cast(BRepPrimAPI_MakeRevol(section.wrapped, axis, True).Shape())


def _wire(outline: Outline, axes: Placement, sense: int) -> cq.Wire:
    """Anticlockwise about the Z of the axes if `sense` is 1, and clockwise if it is -1."""
    if signed_area(outline) * sense < 0:
        outline = tuple(Edge(e.end, e.start, e.centre, -e.sweep) for e in reversed(outline))
    return cq.Wire.assembleEdges([_edge(edge, axes) for edge in outline])


def _edge(edge: Edge, axes: Placement) -> cq.Edge:
    start, end = axes.point((*edge.start, 0)), axes.point((*edge.end, 0))
    if not edge.centre:
        return cq.Edge.makeLine(start, end)
    if abs(edge.sweep) < tau - 1e-9:
        return cq.Edge.makeThreePointArc(start, axes.point((*arc_point(edge, 0.5), 0)), end)
    normal = scaled(axes.z, copysign(1, edge.sweep))
    return cq.Edge.makeCircle(dist(edge.centre, edge.start), axes.point((*edge.centre, 0)), normal)


def boolean(operation: Any, shape: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    """On one thread: CadQuery's own Booleans start a pool, which hangs in a forked worker."""
    operation.SetArguments(_listed([shape]))
    operation.SetTools(_listed(tools))
    operation.SetRunParallel(False)
    operation.Build()
    if not operation.IsDone():
        raise RuntimeError("a Boolean operation failed")
    result = cq.Shape.cast(operation.Shape())
    return solids[0] if len(solids := result.Solids()) == 1 else result


def _listed(shapes: Sequence[cq.Shape]) -> TopTools_ListOfShape:
    listed = TopTools_ListOfShape()
    for shape in shapes:
        listed.Append(shape.wrapped)
    return listed
