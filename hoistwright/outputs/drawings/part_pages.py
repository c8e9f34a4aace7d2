"""The sheet of a made part, from its family's features."""

from __future__ import annotations

from collections.abc import Callable

import cadquery as cq

from hoistwright.inputs.schema import Projection
from hoistwright.model.features import Features, Size, View
from hoistwright.outputs.drawings.figures import Curve, Hatch, Path
from hoistwright.outputs.drawings.fits import fits_table
from hoistwright.outputs.drawings.layout import lay_out
from hoistwright.outputs.drawings.paper import Page
from hoistwright.outputs.drawings.projection import cut, hatch, project
from hoistwright.outputs.drawings.tables import notes_panels, table_panels
from hoistwright.outputs.drawings.views import Picture, sketched

LEGIBLE = 1.2  # the least size of a feature on paper
MIN_VIEW, ROOM_FOR_A_SIZE = 28.0, 4.0


def part_pages(
    features: Features, projection: Projection, solid: Callable[[], cq.Shape] | None = None
) -> list[Page]:
    """`solid` is needed unless every view is sketched."""
    pictures = [
        Picture(view, [*_lines(view, solid), *(Path(line, "THIN") for line in view.thin_lines)])
        for view in features.views
    ]
    tables = [
        *(p for t in (fits_table(features.views), *features.tables) for p in table_panels(t)),
        *notes_panels("Notes", features.notes, width=125),
    ]
    main = pictures[0]
    sizes = sum(isinstance(mark, Size) for mark in main.view.marks)
    roomy = (MIN_VIEW + ROOM_FOR_A_SIZE * sizes) / max(main.box.width, main.box.height)
    return lay_out(
        pictures,
        tables,
        least_scale=max(roomy, LEGIBLE / features.finest_mm),
        projection=projection,
    )


def _lines(view: View, solid: Callable[[], cq.Shape] | None) -> list[Curve | Hatch]:
    if view.sketch:
        return sketched(view.sketch)
    assert solid
    if view.cut_mm is None:
        return [*project([solid()], view.sight, hidden=view.hidden_lines)]
    rest, faces = cut(solid(), view.sight, view.cut_mm)
    outline = project(faces if view.face_only else [rest], view.sight)
    return [*outline, *sorted((hatch(face, view.sight) for face in faces), key=lambda h: h.loops)]
