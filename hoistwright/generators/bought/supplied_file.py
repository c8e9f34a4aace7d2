"""Every body of a supplier's STEP file as a solid, and how the unit lies in that file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from hoistwright.catalog.directions import AXES, USUAL_SHAFT, USUAL_UP
from hoistwright.inputs.errors import RefusedError
from hoistwright.model.placement import Box, Placement, Vector, cross

if TYPE_CHECKING:
    import cadquery as cq

SEAM = 2e-5  # the widest gap that is stitched, as a share of the file's size
_FACE = re.compile(r"=\s*(?:ADVANCED_FACE|FACE_SURFACE)\s*\(")
_OTHER_FILE = re.compile(r"=\s*DOCUMENT_FILE\s*\(\s*'([^']*\.ste?p)'", re.IGNORECASE)
_CURVES = re.compile(r"=\s*(?:GEOMETRIC_(?:CURVE_)?SET|\w+_BASED_WIREFRAME_MODEL)\s*\(")


@dataclass(frozen=True, kw_only=True)
class FilePose:
    """Each field is the row's cell `step_<field>`.

    `up` and `shaft` are the file's axes that become Z and Y. The foot is the middle of the four
    holes, on the underside, in the file's axes after scaling.
    """

    up: str = USUAL_UP
    shaft: str = USUAL_SHAFT
    foot_x_mm: float = 0.0
    foot_y_mm: float = 0.0
    foot_z_mm: float = 0.0
    scale: float = 1.0

    @property
    def axes(self) -> Placement:
        """The unit's, in the scaled file."""
        foot = (self.foot_x_mm, self.foot_y_mm, self.foot_z_mm)
        return Placement(foot, cross(AXES[self.shaft], AXES[self.up]), AXES[self.up])

    def placed(self, solids: list[cq.Solid]) -> list[cq.Solid]:
        """Copies in the unit's axes."""
        from hoistwright.generators.kernel import location, unlocated_copy

        into_unit = location(self.axes.inverse())
        copies = (unlocated_copy(it.scale(self.scale).moved(into_unit)) for it in solids)
        return [solid for copy in copies for solid in copy.Solids()]


def has_curves(text: str) -> bool:
    """Such as centre lines and sketches, which are no bodies."""
    return bool(_CURVES.search(text))


def solids_in(text: str) -> list[cq.Solid]:
    """In millimetres, by the unit that the file declares. Surfaces that close count as solids."""
    import cadquery as cq
    from OCP.BRep import BRep_Tool

    if other := _OTHER_FILE.search(text):
        raise RefusedError(f"leaves a part to the file {other[1]}; export the unit as one file")
    whole = _transferred(text)
    if not (faces := whole.Faces()):
        raise RefusedError("holds no solid that can be read; export it again, as solids")
    if any(BRep_Tool.Surface_s(face.wrapped) is None for face in faces):
        raise RefusedError("holds a body that is only a mesh; export it again, as exact solids")
    solids, gap_mm = whole.Solids(), SEAM * whole.BoundingBox().DiagonalLength
    # Each shell is tried alone first, since stitching would join two bodies that touch.
    alone = [shell for surface in _surfaces(whole) for shell in _stitched([surface], gap_mm)]
    shells = [shell for shell in alone if _is_closed(shell)]
    shells += _stitched([shell for shell in alone if not _is_closed(shell)], gap_mm)
    # The cut faces on sheets and on the page need every body to have an inside.
    if still_open := [shell for shell in shells if not _is_closed(shell)]:
        largest = box_of(max(still_open, key=lambda shell: shell.Area()))
        count = len(still_open)
        what = "an open surface," if count == 1 else f"{count} open surfaces, the largest"
        raise RefusedError(
            f"holds {what} from {shown(largest.low)} to {shown(largest.high)} mm, which no section "
            "can show. Stitch, thicken or delete each in your CAD program, ask the supplier for "
            "solids, or empty the cell `step` to build from the row's sizes"
        )
    solids += map(cq.Solid.makeSolid, shells)
    if not all(solid.isValid() and solid.Volume() > 0 for solid in solids):
        raise RefusedError("holds a solid that is not valid; export it again")
    return solids


def box_of(shape: cq.Shape) -> Box:
    box = shape.BoundingBox()
    return Box((box.xmin, box.ymin, box.zmin), (box.xmax, box.ymax, box.zmax))


def shown(point: Vector) -> str:
    return f"({', '.join(f'{round(mm, 1) + 0.0:.10g}' for mm in point)})"


def _transferred(text: str) -> cq.Shape:
    """The kernel passes over what it can't translate, so the faces are counted."""
    import cadquery as cq
    from OCP.IFSelect import IFSelect_RetDone
    from OCP.Interface import Interface_Static
    from OCP.STEPControl import STEPControl_Reader
    from OCP.StepShape import StepShape_FaceSurface

    reader = STEPControl_Reader()
    Interface_Static.SetCVal_s("xstep.cascade.unit", "MM")
    with TemporaryDirectory() as folder:
        (path := Path(folder, "supplied.step")).write_bytes(text.encode("latin-1"))
        if reader.ReadFile(str(path)) != IFSelect_RetDone:
            raise RefusedError("is damaged or cut short; download or export it again")
    if not reader.TransferRoots():
        return cq.Compound.makeCompound([])
    done = reader.WS().TransferReader().TransientProcess()
    read = sum(
        isinstance(done.Mapped(n), StepShape_FaceSurface) and done.MapItem(n).HasResult()
        for n in range(1, done.NbMapped() + 1)
    )
    if read < (stated := len(_FACE.findall(text))):
        raise RefusedError(f"has {stated} faces, of which only {read} can be read; export it again")
    return cq.Shape.cast(reader.OneShape())


def _surfaces(shape: cq.Shape) -> Iterator[cq.Shell]:
    """The shells and faces that belong to no solid."""
    import cadquery as cq
    from OCP.TopoDS import TopoDS_Builder, TopoDS_Shell

    if isinstance(shape, cq.Shell):
        yield shape
    elif isinstance(shape, cq.Face):
        TopoDS_Builder().MakeShell(shell := TopoDS_Shell())
        TopoDS_Builder().Add(shell, shape.wrapped)
        yield cq.Shell(shell)
    elif isinstance(shape, cq.Compound):
        for child in shape:
            yield from _surfaces(child)


def _stitched(surfaces: list[cq.Shell], gap_mm: float) -> list[cq.Shell]:
    import cadquery as cq
    from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing

    if not surfaces:
        return []
    sewing = BRepBuilderAPI_Sewing(gap_mm)
    for surface in surfaces:
        sewing.Add(surface.wrapped)
    sewing.Perform()
    sewn = sewing.SewedShape()
    return surfaces if sewn.IsNull() else list(_surfaces(cq.Shape.cast(sewn)))


def _is_closed(shell: cq.Shell) -> bool:
    from OCP.BRep import BRep_Tool

    return bool(BRep_Tool.IsClosed_s(shell.wrapped))
