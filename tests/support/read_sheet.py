"""Reads sheets back as another program would, with ezdxf's own fonts and measurements."""

import io
import re
from itertools import combinations, pairwise

import ezdxf
import numpy as np
from ezdxf import disassemble, path

from hoistwright.outputs.drawings.context import SheetContext
from hoistwright.outputs.drawings.sheets import sheet_documents
from hoistwright.outputs.dxf_bytes import dxf_bytes

PLAIN = SheetContext()


def draw_sheets(item, context, solid_of):
    return list(map(dxf_bytes, sheet_documents(item, context, solid_of)))


def sheets_of(item, context=PLAIN):
    return [Sheet(content) for content in draw_sheets(item, context, lambda recipe: recipe.solid())]


class Sheet:
    def __init__(self, content):
        self.document = ezdxf.read(io.StringIO(content.decode()))
        self.space = self.document.modelspace()
        self.ink = list(disassemble.recursive_decompose(self.space))
        self.texts = [entity for entity in self.ink if entity.dxftype() == "TEXT"]
        self.words = [text.plain_text() for text in self.texts]

    def blocks(self, name):
        inserts = self.space.query(f'INSERT[name=="{name}"]')
        return [{a.dxf.tag: a.dxf.text for a in insert.attribs} for insert in inserts]

    def dimensions(self):
        """What each one's points measure on the part, and the text that it shows."""
        return [
            (
                entity.get_measurement() * entity.override().get("dimlfac"),
                entity.get_geometry_block().query("TEXT")[0].dxf.text,
            )
            for entity in self.space.query("DIMENSION")
        ]

    def measures(self, size_mm, fit=""):
        return any(abs(mm - size_mm) < 1e-3 and fit in text for mm, text in self.dimensions())

    def says(self, words):
        return words in " ".join(self.words)

    def faults(self):
        found = [entry.message for entry in self.document.audit().errors]
        for measured, text in self.dimensions():
            if abs(float(re.findall(r"(?<![A-Za-z\d.+-])\d[\d.]*", text)[-1]) - measured) > 0.0501:
                found.append(f"{text!r} measures {measured}")
        boxes = [_box(text) for text in self.texts]
        for (a, one), (b, other) in combinations(zip(self.words, boxes, strict=True), 2):
            if min(one[2], other[2]) > max(one[0], other[0]) + 1e-3 and (
                min(one[3], other[3]) > max(one[1], other[1]) + 1e-3
            ):
                found.append(f"{a!r} overlaps {b!r}")
        starts, ends = self._strokes()
        width, height, _ = self.document.header["$EXTMAX"]
        if min(starts.min(), ends.min()) < -0.01 or (starts > (width + 0.01, height + 0.01)).any():
            found.append("a line leaves the paper")
        for words, box in zip(self.words, boxes, strict=True):
            if _any_through(starts, ends, box):
                found.append(f"a line runs through {words!r}")
        return found

    def _strokes(self):
        drawn = ("LINE", "LWPOLYLINE", "ARC", "CIRCLE")
        lines = [e for e in self.ink if e.dxftype() in drawn and e.dxf.layer != "STAMP"]
        segments = np.array(
            [
                (a.vec2, b.vec2)
                for e in lines
                for a, b in pairwise(path.make_path(e).flattening(0.2))
            ]
        )
        return segments[:, 0], segments[:, 1]


def _box(text):
    corners = np.array([v.vec2 for v in disassemble.make_primitive(text).vertices()])
    return (*corners.min(axis=0), *corners.max(axis=0))


def _any_through(starts, ends, box):
    steps = np.where(abs(ends - starts) < 1e-9, 1e-9, ends - starts)
    low, high = (np.array(box[:2]) - starts) / steps, (np.array(box[2:]) - starts) / steps
    enter, leave = np.minimum(low, high).max(axis=1), np.maximum(low, high).min(axis=1)
    return (np.maximum(enter, 0) < np.minimum(leave, 1)).any()
