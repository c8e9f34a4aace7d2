"""drawings.pdf, read back with pypdf and held against the DXF files beside it."""

import io
import json
import os
import shutil
import subprocess
from collections import Counter
from importlib import metadata
from math import hypot

import ezdxf
import numpy as np
import pytest
from ezdxf import disassemble
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from command_line import TINY, run
from hoistwright.outputs.font import FONT_FILE
from hoistwright.outputs.pdf.plotting import plot_sheet

MM = 72 / 25.4
ISO_216 = {
    "A4": (297, 210),
    "A3": (420, 297),
    "A2": (594, 420),
    "A1": (841, 594),
    "A0": (1189, 841),
}
PROJECT = r"Čelični đon, Třebíč (Straße 5) \ Ø8 × 2 ± 1°"


class Build:
    def __init__(self, folder):
        self.folder, self.pdf = folder, PdfReader(folder / "drawings.pdf", strict=True)
        results = json.loads((folder / "results.json").read_text())
        self.items, self.root = {i["number"]: i for i in results["items"]}, results["root"]
        self.names = [name for item in results["items"] for name in item.get("sheets", ())]
        self.sheets = [ezdxf.readfile(folder / name) for name in self.names]

    def pairs(self):
        return zip(self.pdf.pages, self.sheets, strict=True)


@pytest.fixture(scope="module")
def platform(default_build):
    return Build(default_build)


def stand(folder, *arguments, exit=0):
    done = run("build", "stand", "--only", "dxf,pdf", "-o", folder, *arguments, program=TINY)
    assert done.returncode == exit, done.stderr
    return Build(folder)


def title_block(sheet):
    (insert,) = sheet.modelspace().query('INSERT[name=="TITLE_BLOCK"]')
    return {attribute.dxf.tag: attribute.dxf.text for attribute in insert.attribs}


def scale_of(sheet):
    paper, real = map(float, title_block(sheet)["SCALE"].split(":"))
    return paper / real


def ink(sheet, kind):
    return [e for e in disassemble.recursive_decompose(sheet.modelspace()) if e.dxftype() == kind]


def strokes(page):
    """Each stroked path's points, with its width, dashes and colour, in millimetres."""
    pen, points, found = {}, [], []
    for operands, operator in page.get_contents().operations:
        if operator == b"cm" and operands[0] != 1:
            assert operands == pytest.approx([MM, 0, 0, MM, 0, 0], abs=1e-5)
        elif operator in (b"w", b"d", b"RG"):
            pen[operator] = operands
        elif operator in (b"m", b"l", b"c"):
            points.append(operands[-2:])
        elif operator in (b"S", b"f*"):
            style = (pen[b"w"][0], tuple(pen[b"d"][0]), tuple(pen[b"RG"]))
            found += [(np.array(points, float), *style)] * (operator == b"S")
            points = []
    return found


def test_there_is_a_page_for_each_sheet_in_parts_list_order_on_its_paper(platform):
    assert platform.items[platform.root]["pdf"] == "drawings.pdf"
    assert len(platform.names) == len(list(platform.folder.glob("dxf/*")))
    for page, sheet in platform.pairs():
        block, box = title_block(sheet), page.mediabox
        assert (box.width / MM, box.height / MM) == pytest.approx(ISO_216[block["PAPER"]], abs=0.01)
        assert block["NUMBER"] in page.extract_text().partition("Drawing number")[2][:20]
    assert platform.pdf.viewer_preferences.print_scaling == "/None"


def test_bookmarks_are_nested_like_the_parts_list_and_lead_to_their_sheets(platform):
    def listed(number, level):
        item = platform.items[number]
        for n, name in enumerate(item.get("sheets", ())):
            title = f"Sheet {n + 1} of {len(item['sheets'])}" if n else f"{number} {item['name']}"
            yield title, level + bool(n), platform.names.index(name)
        for child in item.get("children", ()):
            yield from listed(child["number"], level + 1)

    def marked(outline, level):
        for entry in outline:
            if isinstance(entry, list):
                yield from marked(entry, level + 1)
            else:
                yield entry.title, level, platform.pdf.get_destination_page_number(entry)

    found = list(marked(platform.pdf.outline, 0))
    assert found == list(listed(platform.root, 0))
    assert {page for _, _, page in found} == set(range(len(platform.pdf.pages)))
    assert max(level for _, level, _ in found) >= 3


def test_every_text_of_a_sheet_can_be_found_on_its_page_and_no_other_text(platform):
    for page, sheet in platform.pairs():
        found, texts = page.extract_text(), [text.plain_text() for text in ink(sheet, "TEXT")]
        assert [text for text in texts if text not in found] == []
        assert Counter("".join(found.split())) == Counter("".join("".join(texts).split()))


def test_it_is_small_and_holds_no_image_and_one_embedded_font_that_has_every_letter(platform):
    assert (platform.folder / "drawings.pdf").stat().st_size < 15_000 * len(platform.names)
    for page in platform.pdf.pages:
        assert not page.images
        for font in page["/Resources"]["/Font"].values():
            assert font["/BaseFont"].endswith("+DejaVuSans")
            assert "/FontFile2" in font["/FontDescriptor"]
    letters = {ord(c) for s in platform.sheets for t in ink(s, "TEXT") for c in t.plain_text()}
    assert letters <= font_file().getBestCmap().keys()


def font_file():
    return TTFont(metadata.distribution("matplotlib").locate_file(FONT_FILE))


def test_texts_lie_where_the_dxf_has_them_and_are_as_high_and_wide(platform):
    font = font_file()
    em, capital, glyphs = font["head"].unitsPerEm, font["glyf"]["H"].yMax, font.getBestCmap()
    for page, sheet in platform.pairs():
        operations, scale = page.get_contents().operations, scale_of(sheet)
        placed = [operands for operands, operator in operations if operator == b"Tm"]
        texts = ink(sheet, "TEXT")
        for (a, b, c, d, x, y), text in zip(placed[-len(texts) :], texts, strict=True):
            height = text.dxf.height * scale
            assert hypot(c, d) * capital / em == pytest.approx(height, abs=0.005)
            assert hypot(a, b) / hypot(c, d) == pytest.approx(text.dxf.width, abs=0.005)
            assert (b > a) == (text.dxf.rotation == 90)
            width = sum(font["hmtx"][glyphs[ord(c)]][0] for c in text.plain_text()) / em
            lead, anchor = width * text.dxf.halign / 2, text.get_placement()[1] * scale
            assert (x + a * lead, y + b * lead) == pytest.approx((anchor.x, anchor.y), abs=0.05)


def test_lines_and_circles_are_to_scale_with_their_layers_weight_and_dashes(platform):
    seen = set()
    for page, sheet in platform.pairs():
        drawn, scale = strokes(page), scale_of(sheet)
        ends = np.array([(*points[0], *points[-1]) for points, *_ in drawn])
        wanted = [(e, e.dxf.start, e.dxf.end) for e in ink(sheet, "LINE")]
        wanted += [(e, e.start_point, e.end_point) for e in ink(sheet, "ARC")]
        wanted += [(e, *e.vertices([0, 360])) for e in ink(sheet, "CIRCLE")]
        for entity, start, end in wanted:
            layer = sheet.layers.get(entity.dxf.layer)
            dashes = sheet.linetypes.get(layer.dxf.linetype).simplified_line_pattern()
            there = abs(ends - np.array([start.x, start.y, end.x, end.y]) * scale).max(axis=1)
            styles = [drawn[n][1:3] for n in np.flatnonzero(there < 0.011)]
            if start != end or entity.dxftype() != "LINE":
                assert (layer.dxf.lineweight / 100, tuple(dashes)) in styles, entity
            seen.add(layer.dxf.name)
        if any(hatch.has_pattern_fill for hatch in ink(sheet, "HATCH")):
            assert any(width == 0.18 for _, width, _, _ in drawn)
        assert {colour for *_, colour in drawn} == {(0, 0, 0)}
    assert seen >= {"VISIBLE", "HIDDEN", "CENTRE", "PHANTOM", "DIMENSIONS"}


@pytest.fixture(scope="module")
def accented(tmp_path_factory):
    return stand(tmp_path_factory.mktemp("accented"), "--set", f"title.project={PROJECT}")


@pytest.mark.skipif(
    not shutil.which("pdftotext") and os.environ.get("CI") != "true", reason="needs Poppler"
)
def test_poppler_reads_it_without_complaint(accented):
    command = ["pdftotext", "-enc", "UTF-8", accented.folder / "drawings.pdf", "-"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert done.stderr == ""
    assert done.stdout.count(PROJECT) == len(accented.names)


def test_an_accented_title_reads_back_from_the_dxf_and_the_pdf(accented):
    assert accented.pdf.metadata.subject == PROJECT
    assert {ord(letter) for letter in PROJECT} <= font_file().getBestCmap().keys()
    for page, sheet in accented.pairs():
        assert title_block(sheet)["PROJECT"] == PROJECT
        assert PROJECT in [text.plain_text() for text in ink(sheet, "TEXT")]
        assert PROJECT in page.extract_text()
        assert "NOT VERIFIED" not in page.extract_text()


def test_a_forced_build_is_stamped_on_every_page(tmp_path):
    build = stand(tmp_path, "--force", "--set", "fixed.post.diameter=4 mm", exit=1)
    assert "NOT VERIFIED" in build.pdf.metadata.title
    for page, _ in build.pairs():
        assert "NOT VERIFIED" in page.extract_text()
        red = np.vstack([points for points, *_, colour in strokes(page) if colour == (1, 0, 0)])
        assert np.ptp(red[:, 0]) > 0.6 * page.mediabox.width / MM


def test_an_entity_that_cannot_be_plotted_is_never_left_out_silently(default_build):
    sheet = ezdxf.readfile(next(default_build.glob("dxf/*")))
    sheet.modelspace().add_mtext("Weld all round")
    sheet.write(text := io.StringIO())
    with pytest.raises(ValueError, match="MTEXT"):
        plot_sheet(text.getvalue().encode())
