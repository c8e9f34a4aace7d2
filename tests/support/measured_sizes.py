"""Measures a solid with the kernel alone, knowing nothing of its recipe or its features."""

import cadquery as cq
import numpy as np

EXACT_MM = 0.001
AXES = [cq.Vector(*row) for row in np.eye(3)]


def unmeasured(solid, sheet):
    """The dimensions that are no diameter of the solid, or no distance in it along an axis."""
    arcs = [edge for edge in solid.Edges() if edge.geomType() == "CIRCLE"]
    box = solid.BoundingBox()
    points = [
        cq.Vector(box.xmin, box.ymin, box.zmin),
        cq.Vector(box.xmax, box.ymax, box.zmax),
        *(vertex.Center() for vertex in solid.Vertices()),
        *(arc.arcCenter() for arc in arcs),
        *(point for arc in arcs for point in _extremes(arc)),
        *_sharp_corners(solid),
    ]
    places = np.array([point.toTuple() for point in points]).round(5)
    lengths = np.concatenate(
        [abs(np.subtract.outer(u, u)).ravel() for u in map(np.unique, places.T)]
    )
    # A drum's outside has no edge that is a true circle, so it is taken as a calliper would.
    widest = 2 * max(np.hypot(vertex.X, vertex.Y) for vertex in solid.Vertices())
    diameters = np.array([widest, *(d for arc in arcs for d in _diameters(arc))])
    return [
        text
        for mm, text in sheet.dimensions()
        if not (abs((diameters if "Ø" in text else lengths) - mm) < EXACT_MM).any()
    ]


def _extremes(arc):
    """Where it runs square to an axis."""
    for axis in AXES:
        if abs(arc.normal().dot(axis)) < 1e-6:
            for side in (-1, 1):
                point = arc.arcCenter() + axis * side * arc.radius()
                if arc.IsClosed() or arc.distance(cq.Vertex.makeVertex(*point.toTuple())) < 1e-4:
                    yield point


def _diameters(arc):
    """Its own, and that of the bottom of a groove round the Z axis whose section it is."""
    yield 2 * arc.radius()
    if abs(arc.normal().z) < 1e-6:
        centre = arc.arcCenter()
        yield 2 * (np.hypot(centre.x, centre.y) - arc.radius())


def _sharp_corners(solid):
    """Where the straight edges on either side of a rounding in the XY plane would meet."""
    for arc in solid.Edges():
        if arc.geomType() == "CIRCLE" and abs(arc.normal().z) > 0.999 and not arc.IsClosed():
            start, tangents = arc.startPoint(), (arc.tangentAt(0), arc.tangentAt(1))
            if abs(turn := tangents[0].cross(tangents[1]).z) > 1e-6:
                reach = (arc.endPoint() - start).cross(tangents[1]).z / turn
                yield start + tangents[0] * reach
