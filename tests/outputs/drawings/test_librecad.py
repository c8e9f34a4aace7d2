"""The default build's sheets in LibreCAD, which measures every dimension again.

It prints text as strokes, so its numbers can't be read. Instead each sheet is printed twice: as it
is, and with the true numbers typed out. Only if LibreCAD shows those are the strokes the same.
"""

import json
import os
import re
import shutil
import subprocess

import cadquery as cq
import ezdxf
import numpy as np
import pytest
from pypdf import PdfReader

pytestmark = pytest.mark.skipif(
    not shutil.which("librecad") and os.environ.get("CI") != "true",
    reason="LibreCAD is not installed",
)
NUMBER = re.compile(r"(?<![A-Za-z\d.+-])\d[\d.]*")  # but not that of a fit or a tolerance
# LibreCAD 2.2.0 scales width and dashes by a flag that it leaves unset, so they vary between runs.
PEN = re.compile(rb"^[\d.]+ w .* d$", re.MULTILINE)


def printed(files, folder):
    """The strokes of each file's only page, without their pens."""
    folder.mkdir(exist_ok=True)
    home = {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}
    subprocess.run(
        ["librecad", "dxf2pdf", "--fit", "-m", "-p", "1189x841", "-t", folder, *files],
        env=os.environ | dict.fromkeys(home, str(folder)) | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        check=True,
        timeout=600,
    )
    pages = (PdfReader(folder / f"{file.stem}.pdf").pages for file in files)
    return [PEN.sub(b"", page.get_contents().get_data()) for (page,) in pages]


def printed_copies(sheets, folder):
    files = [folder / f"copy-{n}.dxf" for n in range(len(sheets))]
    for sheet, file in zip(sheets, files, strict=True):
        sheet.saveas(file)
    return printed(files, folder)


def dimensions(sheet):
    return list(sheet.modelspace().query("DIMENSION"))


def size_mm(dimension):
    return dimension.get_measurement() * dimension.override().get("dimlfac")


def is_rescaled(dimension):
    """Whether it is in a detail, or runs across a break."""
    return dimension.override().get("dimlfac") != 1


def typed_out(file, *, error_mm=0.0, at=0):
    """The sheet with nothing left for LibreCAD to measure. Dimension `at` gets the error."""
    sheet = ezdxf.readfile(file)
    for n, dimension in enumerate(dimensions(sheet)):
        wording = dimension.dxf.text
        if "<>" not in wording:
            *_, stated = NUMBER.finditer(wording)
            wording = f"{wording[: stated.start()]}<>{wording[stated.end() :]}"
        size = round(size_mm(dimension) + error_mm * (n == at), dimension.override().get("dimdec"))
        dimension.dxf.text = wording.replace("<>", f"{size:g}")
    return sheet


@pytest.fixture(scope="module")
def shown(default_build, tmp_path_factory):
    files = sorted(default_build.glob("dxf/*.dxf"))
    return dict(zip(files, printed(files, tmp_path_factory.mktemp("printed")), strict=True))


@pytest.fixture(scope="module")
def sheets(shown):
    return {file: ezdxf.readfile(file) for file in shown}


def test_every_sheet_is_converted(shown):
    assert len(shown) > 50
    assert [file.name for file, strokes in shown.items() if strokes.count(b"\nS\n") < 1000] == []


def test_every_dimension_shows_its_true_size(shown, tmp_path):
    expected = printed_copies([typed_out(file) for file in shown], tmp_path)
    assert [f.name for f, true in zip(shown, expected, strict=True) if shown[f] != true] == []


def test_the_comparison_sees_a_tenth_of_a_millimetre_at_every_scale(shown, sheets, tmp_path):
    cases = {
        (sheet.header["$DIMSCALE"], np.sign(dimension.override().get("dimlfac") - 1)): (file, n)
        for file, sheet in sheets.items()
        for n, dimension in enumerate(dimensions(sheet))
    }
    assert len({scale for scale, _ in cases}) >= 4
    assert {kind for _, kind in cases} == {-1, 0, 1}  # details, plain views and broken ones
    wrong = [typed_out(file, error_mm=0.1, at=n) for file, n in cases.values()]
    for (file, n), strokes in zip(cases.values(), printed_copies(wrong, tmp_path), strict=True):
        assert strokes != shown[file], (file.name, n)


def test_the_comparison_fails_if_librecad_is_left_to_measure_a_detail_or_a_break(sheets, tmp_path):
    files = [file for file, sheet in sheets.items() if any(map(is_rescaled, dimensions(sheet)))]
    true, spoilt = [typed_out(file) for file in files], [typed_out(file) for file in files]
    for sheet in spoilt:
        dimension = next(filter(is_rescaled, dimensions(sheet)))
        *_, stated = NUMBER.finditer(text := dimension.dxf.text)
        dimension.dxf.text = f"{text[: stated.start()]}<>{text[stated.end() :]}"
    strokes = printed_copies(true + spoilt, tmp_path)
    assert files
    assert all(a != b for a, b in zip(strokes[: len(files)], strokes[len(files) :], strict=True))


def distances(solid):
    """Along each axis, between any two of its corners, and its circles' centres and extremes."""
    box = solid.BoundingBox()
    points = [(box.xmin, box.ymin, box.zmin), (box.xmax, box.ymax, box.zmax)]
    points += [vertex.toTuple() for vertex in solid.Vertices()]
    for edge in solid.Edges():
        if edge.geomType() == "CIRCLE":
            centre, normal = (np.array(v.toTuple()) for v in (edge.arcCenter(), edge.normal()))
            reach = edge.radius() * np.sqrt(np.maximum(1 - normal**2, 0))
            points += [centre - reach, centre, centre + reach]
    along = (np.unique(np.round(axis, 3)) for axis in np.transpose(points))
    return np.concatenate([np.subtract.outer(axis, axis).ravel() for axis in along])


def test_sizes_in_details_and_across_breaks_are_those_of_the_step_solid(default_build, sheets):
    """Their factor and their text have one source, so only the solid can vouch for them."""
    checked, strange = 0, []
    for item in json.loads((default_build / "results.json").read_text())["items"]:
        its = (
            d for name in item.get("sheets", ()) for d in dimensions(sheets[default_build / name])
        )
        if item["kind"] == "made" and (sizes := [size_mm(d) for d in its if is_rescaled(d)]):
            real = distances(cq.importers.importStep(str(default_build / item["step"])).val())
            strange += [(item["name"], size) for size in sizes if abs(real - size).min() > 0.01]
            checked += len(sizes)
    assert strange == []
    assert checked >= 10
