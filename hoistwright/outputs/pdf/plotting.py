"""Plots a sheet from its DXF file alone, so that the PDF cannot disagree with it.

ezdxf's own renderer is not used: it lays text out in whatever fonts the computer has.
"""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ezdxf.colors import aci2rgb
from ezdxf.document import Drawing
from ezdxf.entities.circle import Circle
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.hatch import Hatch
from ezdxf.entities.insert import Insert
from ezdxf.entities.layer import Layer
from ezdxf.entities.line import Line
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.entities.solid import Solid
from ezdxf.entities.text import Text
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import read
from ezdxf.lldxf import const
from ezdxf.math import Vec3
from ezdxf.path import Path, from_hatch, make_path
from ezdxf.path.commands import Curve4To
from ezdxf.render.hatching import hatch_entity

from hoistwright.outputs.pdf.plot import Plot, Words

ANCHORS = {
    TextEntityAlignment.LEFT: 0.0,
    TextEntityAlignment.FIT: 0.0,  # its ends are as far apart as our font sets them
    TextEntityAlignment.CENTER: 0.5,
    TextEntityAlignment.RIGHT: 1.0,
}
FOREGROUND = 7  # the colour index that is white on a screen and black on paper
CONTINUOUS = "1 J [] 0 d"  # round ends and no dashes


def plot_sheet(dxf: bytes) -> Plot:
    return plot_document(read(io.StringIO(dxf.decode(), newline=None)))


def plot_document(document: Drawing) -> Plot:
    """For one that has just been written, which spares reading it back."""
    plotter = _Plotter(document)
    for entity in _visible(document.modelspace()):
        plotter.draw(entity)
    width, height, _ = (round(size / plotter.factor, 2) for size in document.header["$EXTMAX"])
    return Plot(width, height, "\n".join(plotter.operators), plotter.texts)


def _visible(entities: Iterable[DXFEntity]) -> Iterator[DXFEntity]:
    for entity in entities:
        if isinstance(entity, Insert):
            yield from _visible(entity.virtual_entities())
            yield from (attribute for attribute in entity.attribs if not attribute.is_invisible)
        elif isinstance(entity, Dimension):
            yield from _visible(entity.get_geometry_block() or ())
        else:
            yield entity


class _Plotter:
    def __init__(self, document: Drawing) -> None:
        self.document = document
        self.factor: float = document.header["$DIMSCALE"]
        self.operators, self.texts = ["1 j"], list[Words]()
        self._pen = ""
        self._inks: dict[tuple[str, int, int], str] = {}
        self._patterns: dict[tuple[str, str], Sequence[float]] = {}

    def draw(self, entity: DXFEntity) -> None:
        match entity:
            case Text():
                self._write(entity)
            case Hatch() if entity.has_pattern_fill:
                self._take_pen(entity)
                lines = hatch_entity(entity, filter_text_boxes=False, jiggle_origin=False)
                self.operators += (f"{self._xy(a)} m {self._xy(b)} l S" for a, b in lines)
            case Hatch():
                self._fill(entity, from_hatch(entity))
            case Solid():
                self._fill(entity, [make_path(entity)])
            case Line() if not self._pattern(entity):
                self._take_pen(entity)
                start, end = entity.dxf.start, entity.dxf.end
                self.operators.append(f"{self._xy(start)} m {self._xy(end)} l S")
            case Line() | LWPolyline() | Circle():  # an arc is a Circle too
                if path := make_path(entity, segments=2):
                    self._take_pen(entity, self._dashes(entity, path))
                    self.operators.append(f"{self._outline(path)} S")
            case _:
                raise ValueError(f"A sheet holds {entity}, which the PDF can't show")

    def _write(self, text: Text) -> None:
        alignment, at, _ = text.get_placement()
        x, y, height = (round(size / self.factor, 3) for size in (at.x, at.y, text.dxf.height))
        shape = (height, float(text.dxf.width), float(text.dxf.rotation), ANCHORS[alignment])
        self.texts.append(Words(text.plain_text().rstrip(), x, y, *shape))

    def _fill(self, entity: DXFEntity, loops: Iterable[Path]) -> None:
        if outlines := " ".join(self._outline(loop) for loop in loops if loop):
            self._take_pen(entity)
            self.operators.append(f"{outlines} f*")

    def _take_pen(self, entity: DXFEntity, dashes: str = CONTINUOUS) -> None:
        style = (entity.dxf.layer, entity.dxf.lineweight, entity.dxf.color)
        if style not in self._inks:
            weight = self._layer(entity).dxf.lineweight if style[1] < 0 else style[1]
            colour = _numbers(*self._colour(entity))
            self._inks[style] = f"{_numbers(weight / 100)} w {colour} RG {colour} rg"
        if (pen := f"{self._inks[style]} {dashes}") != self._pen:
            self.operators.append(pen)
            self._pen = pen

    def _pattern(self, entity: DXFEntity) -> Sequence[float]:
        if (style := (entity.dxf.layer, entity.dxf.linetype)) not in self._patterns:
            name = self._layer(entity).dxf.linetype if style[1].upper() == "BYLAYER" else style[1]
            self._patterns[style] = self.document.linetypes.get(name).simplified_line_pattern()
        return self._patterns[style]

    def _dashes(self, entity: DXFEntity, path: Path) -> str:
        """Centred on the line, so that it starts and ends with a dash."""
        scale = self.document.header["$LTSCALE"] * entity.dxf.ltscale / self.factor
        pattern = [scale * n for n in self._pattern(entity)]
        if not pattern:
            return CONTINUOUS
        points = path.flattening(0.05 * self.factor)
        length, period = sum(a.distance(b) for a, b in pairwise(points)) / self.factor, sum(pattern)
        phase = (pattern[0] - length) / 2 % period
        if phase >= pattern[0]:
            phase = (phase + period / 2) % period
        return f"0 J [{_numbers(*pattern)}] {_numbers(phase)} d"

    def _outline(self, path: Path) -> str:
        steps = [f"{self._xy(path.start)} m"]
        for step in path.commands():
            if isinstance(step, Curve4To):
                steps.append(f"{self._xy(step.ctrl1, step.ctrl2, step.end)} c")
            else:
                steps.append(f"{self._xy(step.end)} l")
        return " ".join(steps)

    def _xy(self, *points: Vec3) -> str:
        return _numbers(*[n / self.factor for point in points for n in (point.x, point.y)])

    def _layer(self, entity: DXFEntity) -> Layer:
        return self.document.layers.get(entity.dxf.layer)

    def _colour(self, entity: DXFEntity) -> tuple[float, float, float]:
        index = self._layer(entity).color if entity.dxf.color == const.BYLAYER else entity.dxf.color
        return (0, 0, 0) if index == FOREGROUND else aci2rgb(index).to_floats()


def _numbers(*numbers: float) -> str:
    return " ".join([f"{round(number, 2) + 0.0:g}" for number in numbers])
