"""Cutting files: a flat part's bare contours at 1:1, for laser or plasma."""

from __future__ import annotations

from math import tan

from hoistwright.generators.outline import Outline, arc_point, extent
from hoistwright.generators.plate import Disc, Hole, Plate
from hoistwright.outputs.dxf_bytes import dxf_bytes, set_extents

LAYER_COLOURS = {"OUTLINE": 7, "HOLES": 1, "TO_TAP": 3, "TO_BORE": 5}


def cutting_dxf(plate: Plate) -> bytes:
    """In the part's own axes. The holes come first, as they must be cut before the part is free."""
    from ezdxf.filemanagement import new
    from ezdxf.units import MM

    document = new("R2010", units=MM)
    space = document.modelspace()
    for layer, colour in LAYER_COLOURS.items():
        document.layers.add(layer, color=colour)
    for hole in (hole for hole in plate.holes if hole.is_cut):
        centre = (hole.x_mm, hole.y_mm)
        space.add_circle(centre, hole.cut_diameter_mm / 2, dxfattribs={"layer": _layer(hole)})
    if isinstance(plate.outline, Disc):
        space.add_circle((0, 0), plate.outline.diameter_mm / 2, dxfattribs={"layer": "OUTLINE"})
    else:
        vertices = [(*edge.start, tan(edge.sweep / 4)) for edge in _drawable(plate)]
        tidy = [[round(figure, 9) + 0.0 for figure in vertex] for vertex in vertices]
        space.add_lwpolyline(tidy, format="xyb", close=True, dxfattribs={"layer": "OUTLINE"})

    (x0, y0), (x1, y1) = extent(plate.contour)
    set_extents(document, (x0, y0), (x1, y1))
    document.set_modelspace_vport(1.2 * max(x1 - x0, y1 - y0), ((x0 + x1) / 2, (y0 + y1) / 2))
    return dxf_bytes(document)


def _layer(hole: Hole) -> str:
    if hole.cut_diameter_mm < hole.diameter_mm:
        return "TO_BORE"
    return "TO_TAP" if hole.thread else "HOLES"


def _drawable(plate: Plate) -> Outline:
    """Corners rounded all the way make one full circle, which no single bulge can state."""
    first, *others = plate.contour
    if others:
        return plate.contour
    half, across = first._replace(sweep=first.sweep / 2), arc_point(first, 0.5)
    return half._replace(end=across), half._replace(start=across)
