"""Writes a page as DXF. Views at the sheet's scale are full size, and the frame is scaled."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.entities.factory import bind
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.lldxf import const
from ezdxf.math import Vec3

from hoistwright.model.features import Point
from hoistwright.outputs.drawings.dxf_entities import PlainLine, PlainText
from hoistwright.outputs.drawings.figures import (
    ARROW,
    Arc,
    Dimension,
    Figure,
    Fill,
    Hatch,
    Layer,
    Panel,
    Path,
    Record,
)
from hoistwright.outputs.drawings.lettering import NORMAL, SMALL, WIDTH_FACTOR, Text
from hoistwright.outputs.drawings.paper import Page
from hoistwright.outputs.dxf_bytes import set_extents
from hoistwright.outputs.font import FONT, set_width

if TYPE_CHECKING:
    from ezdxf.document import Drawing
    from ezdxf.entities.dxfgfx import DXFGraphic
    from ezdxf.layouts.base import BaseLayout

TEXT_STYLE = "unicode"  # LibreCAD picks its font by this name, and this one has accents
DIMENSION_STYLE = "ISO"
# LibreCAD draws its own pattern for each name; those that end in 2 are the short ones.
LINE_TYPES = {
    "DASHED2": [4.0, 3.0, -1.0],
    "CENTER2": [10.5, 8.0, -1.0, 0.5, -1.0],
    "DIVIDE2": [12.0, 8.0, -1.0, 0.5, -1.0, 0.5, -1.0],
}
# Line type, ISO 128 weight in hundredths of a millimetre, and colour index.
LAYERS: dict[Layer, tuple[str, int, int]] = {
    "VISIBLE": ("Continuous", 50, 7),
    "HIDDEN": ("DASHED2", 25, 7),
    "THIN": ("Continuous", 25, 7),
    "CENTRE": ("CENTER2", 25, 7),
    "PHANTOM": ("DIVIDE2", 25, 7),
    "HATCH": ("Continuous", 18, 7),
    "DIMENSIONS": ("Continuous", 25, 7),
    "DIMENSIONS_SCALED": ("Continuous", 25, 7),
    "NOTES": ("Continuous", 25, 7),
    "TEXT": ("Continuous", 25, 7),
    "FRAME": ("Continuous", 70, 7),
    "TABLES": ("Continuous", 25, 7),
    "STAMP": ("Continuous", 100, 1),
}
ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
SHARE_BEFORE_ANCHOR = {"left": 0.0, "centre": 0.5, "right": 1.0}
# After the sign that opens a code: %%c, a field's %<, \U+0041, \M+, \P, ^J.
WITHIN_A_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=[\\^])(?=\S)")
HATCH_SPACINGS = (2.2, 1.4, 3.0)
NARROWEST_HATCH = 1.0  # a narrower section is filled in
ANSI31, ANSI31_SPACING = [[45, (0, 0), (-2.245064, 2.245064), []]], 3.175


def sheet_document(page: Page, frame: Panel) -> Drawing:
    document = _blank_sheet(page)
    for panel, offset in ((frame, (0.0, 0.0)), *page.panels):
        _Pen(document, offset, 1 / page.scale).draw(panel.figures, document.modelspace())
    return document


def _blank_sheet(page: Page) -> Drawing:
    document, factor = new("R2010", units=4), 1 / page.scale
    for name, pattern in LINE_TYPES.items():
        document.linetypes.add(name, pattern)
    for name, (line_type, weight, colour) in LAYERS.items():
        document.layers.add(name, linetype=line_type, lineweight=weight, color=colour)
    document.styles.add(TEXT_STYLE, font=f"{FONT}.ttf").dxf.width = WIDTH_FACTOR
    settings = {
        "dimscale": factor,
        "dimtxt": NORMAL,
        "dimtxsty": TEXT_STYLE,
        "dimasz": ARROW,
        "dimexe": 2,
        "dimexo": 0,
        "dimgap": 1,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimdec": 1,
        "dimzin": 8,
        "dimdsep": ord("."),
        "dimlfac": 1,
    }
    # LibreCAD draws dimensions afresh, from the header alone.
    document.dimstyles.add(DIMENSION_STYLE, dxfattribs=settings).copy_to_header(document)
    width, height = page.paper.width * factor, page.paper.height * factor
    document.header["$LTSCALE"] = factor
    document.header["$LWDISPLAY"] = 1
    document.modelspace().dxf.limmax = (width, height)
    set_extents(document, (0, 0), (width, height))
    document.set_modelspace_vport(1.05 * height, (width / 2, height / 2))
    return document


def _plain(content: str) -> str:
    """DXF reads a caret as the start of a control character, and has no line breaks in a text."""
    plain = " ".join(content.split()).replace("^", "^ ")
    return f"{plain} " if plain.endswith(" ") else plain  # ezdxf drops a caret that comes last


def _pieces(text: Text) -> Iterator[tuple[str, Point, Point | None]]:
    """The text, cut so that no piece holds a code. Each of several has its start and its end.

    No escape serves all readers: AutoCAD's own, %%% and \\U+005C, are printed by others.
    """
    content = " ".join(text.content.split())
    if len(pieces := WITHIN_A_CODE.split(content)) == 1:
        yield content, text.at, None
        return
    unit, (x, y) = text.height * WIDTH_FACTOR * text.squeeze, text.at
    along = -SHARE_BEFORE_ANCHOR[text.align] * set_width(content)
    for piece in pieces:
        along += set_width(piece)
        ends = (unit * (along - set_width(piece.lstrip())), unit * along)
        start, end = ((x, y + way) if text.upright else (x + way, y) for way in ends)
        yield piece, start, end


@dataclass(frozen=True)
class _Pen:
    document: Drawing
    offset: Point
    factor: float

    def at(self, point: Point, decimals: int = 3) -> Point:
        x, y = (point[0] + self.offset[0]) * self.factor, (point[1] + self.offset[1]) * self.factor
        return round(x, decimals) + 0.0, round(y, decimals) + 0.0

    def draw(self, figures: Iterable[Figure], layout: BaseLayout) -> None:
        for figure in figures:
            match figure:
                case Path():
                    self._path(figure, layout)
                case Arc():
                    self._arc(figure, layout)
                case Fill():
                    a, b, *rest = map(self.at, figure.points)
                    layout.add_solid([a, b, *rest[::-1]], dxfattribs={"layer": figure.layer})
                case Hatch():
                    self._hatch(figure, layout)
                case Text():
                    self._text(figure, layout)
                case Dimension():
                    self._dimension(figure, layout)
                case Record():
                    self._record(figure, layout)

    def _path(self, path: Path, layout: BaseLayout) -> None:
        points, style = [self.at(point) for point in path.points], {"layer": path.layer}
        if len(points) == 2:
            line = PlainLine()
            line.dxf.unprotected_set("layer", path.layer)
            line.dxf.unprotected_set("start", Vec3(points[0]))
            line.dxf.unprotected_set("end", Vec3(points[1]))
            self._add(line, layout)
        else:
            closed = points[0] == points[-1]
            layout.add_lwpolyline(points[: -1 if closed else None], close=closed, dxfattribs=style)

    def _arc(self, arc: Arc, layout: BaseLayout) -> None:
        centre, radius = self.at(arc.centre), round(arc.radius * self.factor, 4)
        if arc.sweep_deg > 359.98:
            layout.add_circle(centre, radius, dxfattribs={"layer": arc.layer})
        else:
            start, end = round(arc.start_deg, 3), round(arc.start_deg + arc.sweep_deg, 3)
            layout.add_arc(centre, radius, start, end, dxfattribs={"layer": arc.layer})

    def _hatch(self, hatch: Hatch, layout: BaseLayout) -> None:
        entity = layout.add_hatch(color=const.BYLAYER, dxfattribs={"layer": "HATCH"})
        if hatch.mean_width > NARROWEST_HATCH:
            spacing = min(HATCH_SPACINGS[hatch.style // 2 % 3], 0.6 + hatch.mean_width / 2)
            entity.set_pattern_fill("ANSI31", color=const.BYLAYER, definition=ANSI31)
            entity.set_pattern_scale(round(spacing * self.factor / ANSI31_SPACING, 4))
            entity.set_pattern_angle(90 * (hatch.style % 2))
        for loop in hatch.loops:
            entity.paths.add_polyline_path([self.at(point) for point in loop])

    def _text(self, text: Text, layout: BaseLayout) -> None:
        for piece, start, end in _pieces(text) if text.content.strip() else ():
            entity = PlainText()
            entity.dxf.text = _plain(piece)
            entity.dxf.unprotected_set("layer", "TEXT")
            entity.dxf.unprotected_set("style", TEXT_STYLE)
            entity.dxf.height, entity.dxf.rotation = text.height * self.factor, 90 * text.upright
            entity.dxf.width = round(WIDTH_FACTOR * text.squeeze, 4)
            if end:  # stretched from one to the other, the pieces meet in any font
                entity.set_placement(self.at(start), self.at(end), TextEntityAlignment.FIT)
            else:
                entity.set_placement(self.at(start), align=ALIGNMENTS[text.align])
            self._add(entity, layout)

    def _add(self, entity: DXFGraphic, layout: BaseLayout) -> None:
        bind(entity, self.document)
        layout.add_entity(entity)

    def _dimension(self, dimension: Dimension, layout: BaseLayout) -> None:
        start, end = self.at(dimension.start, 6), self.at(dimension.end, 6)
        drawn = abs(end[dimension.vertical] - start[dimension.vertical])
        overrides: dict[str, float] = {}
        if abs(drawn - dimension.value_mm) > 1e-4:
            overrides["dimlfac"] = round(dimension.value_mm / drawn, 9)
        if len(dimension.number.partition(".")[2]) > 1:
            overrides["dimdec"] = 2
        block = self.document.blocks.new_anonymous_block("D")
        self.draw((*dimension.strokes, dimension.text), block)
        entity = layout.new_entity(
            "DIMENSION",
            {
                # FreeCAD ignores `dimlfac`, and its users need a way to hide what it gets wrong.
                "layer": "DIMENSIONS_SCALED" if "dimlfac" in overrides else "DIMENSIONS",
                "dimstyle": DIMENSION_STYLE,
                "dimtype": const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE,
                "geometry": block.name,
                "defpoint": self.at(dimension.line, 6),
                "defpoint2": start,
                "defpoint3": end,
                "angle": 90 * dimension.vertical,
                "text_midpoint": self.at(dimension.text.box.centre),
                # LibreCAD ignores overrides, so with one the measured number is written out.
                "text": dimension.text.content if overrides else dimension.wording,
            },
        )
        if overrides:
            DimStyleOverride(entity, overrides).commit()  # type: ignore[arg-type]

    def _record(self, record: Record, layout: BaseLayout) -> None:
        style = {"style": TEXT_STYLE, "layer": "TEXT", "flags": const.ATTRIB_INVISIBLE}
        if record.block not in self.document.blocks:
            block = self.document.blocks.new(record.block)
            for tag, _ in record.attributes:
                block.add_attdef(tag, height=SMALL, dxfattribs=style)
        at = self.at(record.at)
        insert = layout.add_blockref(record.block, at, dxfattribs={"layer": "TEXT"})
        insert.set_scale(self.factor)
        for tag, value in record.attributes:
            insert.add_attrib(tag, _plain(value), at, {**style, "height": SMALL * self.factor})
