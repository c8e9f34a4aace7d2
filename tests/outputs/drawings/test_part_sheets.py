import io
from dataclasses import replace
from itertools import pairwise
from math import cos, radians, sin, tan
from random import Random

import pytest
from ezdxf.entities import DXFEntity
from ezdxf.fonts import fonts
from ezdxf.lldxf.tagwriter import TagWriter

import sample_parts
from hoistwright.generators.member import Member, MemberHole
from hoistwright.generators.plate import Corner, Disc, Hole, Plate, rectangle
from hoistwright.generators.turned import Step, Turned
from hoistwright.outputs.drawings.context import SheetContext
from hoistwright.outputs.drawings.dxf_entities import PlainLine, PlainText
from hoistwright.outputs.drawings.sheets import sheet_documents
from hoistwright.outputs.dxf_bytes import dxf_bytes
from hoistwright.outputs.pdf.plotting import plot_document, plot_sheet
from read_sheet import Sheet, draw_sheets, sheets_of
from sample_parts import CATALOG, FAMILIES, STEEL, part

MADE = ("plate", "disc", "beam", "box_section", "shaft", "hub", "sheave", "drum", "rope_clamp")


def sheet_of(recipe, **context):
    (sheet,) = sheets_of(part("XX-01-02", recipe), SheetContext(**context))
    return sheet


def plate(outline, *holes):
    return Plate(outline=outline, thickness_mm=8, material=STEEL, holes=holes)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("family", MADE)
def test_nothing_touches_a_text_and_the_solids_largest_size_is_given(family, seed):
    recipe = FAMILIES[family](Random(seed))
    sheet, box = sheet_of(recipe), recipe.solid().BoundingBox()
    assert sheet.faults() == []
    largest = max(box.xlen, box.ylen, box.zlen)
    assert min(abs(measured - largest) for measured, _ in sheet.dimensions()) < 0.1


@pytest.mark.parametrize("family", ["shaft", "sheave", "drum"])
def test_texts_stay_apart_for_a_reader_with_no_fonts(family, monkeypatch):
    sheet = sheet_of(FAMILIES[family](Random(7)), project="WWW Mühlenweg 12, " * 9)
    monkeypatch.setattr(fonts, "make_font", lambda _, *size: fonts.MonospaceFont(*size))
    assert sheet.faults() == []


@pytest.mark.parametrize("seed", range(3))
def test_a_shaft_has_every_size(seed):
    shaft = sample_parts.shaft(Random(seed))
    sheet, d = sheet_of(shaft), shaft.outside[0].diameter_mm
    key, ring = shaft.keyways[0].key, shaft.grooves[0].ring
    for size, fit in ((d, "k6"), (d, "h6"), (key.b_mm, "P9"), (ring.groove_width_mm, "H13")):
        assert sheet.measures(size, fit)
    keyway, slot = (1.4 * d, 0.3 * d, d - key.t1_shaft_mm), (6, d / 6, 0.5 * d - 6)
    for size in (d + 8, 5 * d, 2 * d, d + ring.groove_width_mm, *keyway, *slot):
        assert sheet.measures(size)
    for words in (f"Ø{ring.groove_d_mm:g} h1", "1.5×45°", "M8", "Ø6.8", "16 deep", "M5", "10 deep"):
        assert sheet.says(words)


def test_steps_are_dimensioned_once_with_no_closed_chain():
    steps = (Step(20, 31), Step(26, 17), Step(34, 59), Step(24, 43))
    sheet = sheet_of(Turned(outside=steps, material=STEEL))
    shown = sorted(text for _, text in sheet.dimensions())
    assert shown == ["150", "31", "43", "48", "Ø20", "Ø24", "Ø26", "Ø34"]


def test_a_hub_is_cut_open_and_its_keyway_is_measured_over_the_bore():
    hub = Turned(
        outside=(Step(70, 50),),
        bore=(Step(40, 50, "H7", 1.6),),
        hub_key=CATALOG.key(40),
        material=STEEL,
    )
    sheet = sheet_of(hub)
    # DIN 6885: a 40 mm shaft has a 12 mm key, 3.3 mm deep in the hub
    assert sheet.measures(40, "H7") and sheet.measures(12, "P9") and sheet.measures(43.3)
    assert len(sheet.space.query("HATCH")) == 2
    assert sheet.says("40 H7 +0.025 0") and sheet.says("Ra 1.6")


@pytest.mark.parametrize("seed", range(3))
def test_a_sheave_has_every_size(seed):
    sheave = sample_parts.sheave(Random(seed))
    sheet, ring = sheet_of(sheave), sheave.circlip.ring
    diameters = (sheave.root_mm, sheave.outside_mm, sheave.hub_mm, sheave.bore[0].diameter_mm)
    lengths = (sheave.length_mm, sheave.rim_width_mm, sheave.rope_z_mm, sheave.bore[1].length_mm)
    web = (sheave.web_mm, sheave.rim_inside_mm) if sheave.has_web else ()
    for size in (*diameters, *lengths, *web, sheave.circlip.z_mm + ring.groove_width_mm - 3):
        assert sheet.measures(size)
    assert sheet.measures(ring.d_mm, "M7") and sheet.says(f"Ø{ring.groove_d_mm:g} H1")
    assert sheet.says(f"R{sheave.groove.r_mm:g}") and sheet.says("45°")


@pytest.mark.parametrize("hand", ["left", "right"])
def test_a_drum_has_every_size_and_its_grooves_lean_with_its_hand(hand):
    tube = sample_parts.drum(Random(4), rope_mm=10, turns=12, hand=hand)
    sheet, pitch = sheet_of(tube), tube.groove.pitch_mm
    diameters = (tube.outside_mm, tube.bore_mm, tube.outside_mm - 2 * tube.groove.depth_mm)
    for size in (*diameters, tube.length_mm, tube.groove_start_mm, pitch, 12 * pitch):
        assert sheet.measures(size)
    assert sheet.says(f"{hand.upper()}-HAND groove: 12 turns") and sheet.says("M8 Ø6.8 12 75°")
    # On a right-hand screw that lies level, the top of each visible thread leans to the left.
    threads = [line.get_points("xy") for line in sheet.space.query("LWPOLYLINE") if len(line) == 9]
    leans = {(b[0] - a[0]) * (b[1] - a[1]) < 0 for a, *_, b in threads}
    assert len(threads) >= 22 and leans == {hand == "right"}


def test_a_rope_clamp_has_every_size():
    clamp = sample_parts.rope_clamp(Random(5))
    sheet = sheet_of(clamp)
    along = (clamp.heel_mm, clamp.heel_mm + clamp.toe_mm, clamp.heel_width_mm)
    for size in (*along, clamp.thickness_mm, clamp.height_mm, clamp.width_mm):
        assert sheet.measures(size)
    assert sheet.says(f"Ø{clamp.hole_mm:g}")


def test_a_long_member_is_broken_and_still_shows_its_true_sizes():
    section = next(row for row in CATALOG.i_sections if row.designation == "IPE100")
    holes = (MemberHole(16, 1234, 9), MemberHole(-16, 3100, 9))
    sheet = sheet_of(
        Member(section=section, length_mm=3500, material=STEEL, end_cut_deg=30, holes=holes)
    )
    assert sheet.faults() == []
    for size in (3500 + 50 * tan(radians(30)), 1234, 3100, 27.5 - 16, 27.5 + 16, 100, 55):
        assert sheet.measures(size)
    # LibreCAD knows one length factor only, so a shortened size must be written out.
    assert "3528.9" in [entity.dxf.text for entity in sheet.space.query("DIMENSION")]
    assert sheet.says("2× Ø9") and sheet.says("30° off square")


def test_a_tube_states_its_wall():
    section = next(row for row in CATALOG.tubes if (row.outer_d_mm, row.t_mm) == (60.3, 4))
    assert sheet_of(Member(section=section, length_mm=400, material=STEEL)).says("Ø60.3×4")


def test_a_plates_corners_and_holes_run_from_its_edges():
    corners = (
        Corner(-10, 5),
        Corner(190, 5),
        Corner(190, 45, 6),
        Corner(60, 125),
        Corner(-10, 125),
    )
    sheet = sheet_of(plate(corners, Hole(23, 36, 8.5, "M10"), Hole(101, 36, 22, fit="H8")))
    assert sorted(round(mm, 3) for mm, _ in sheet.dimensions()) == [
        8,
        31,
        33,
        40,
        70,
        111,
        120,
        200,
    ]
    assert all(map(sheet.says, ("R6", "M10", "drill Ø8.5", "Ø22 H8", "22 H8 +0.033 0")))


def test_holes_on_a_pitch_circle_are_called_out_as_one():
    holes = (Hole(60 * cos(radians(a)), 60 * sin(radians(a)), 13.5) for a in (45, 135, 225, 315))
    sheet = sheet_of(plate(Disc(170), *holes))
    assert sheet.says("4× Ø13.5 on Ø120 equally spaced, from 45°")
    assert len(sheet.dimensions()) == 2


@pytest.mark.parametrize("kinds", [1, 4])
def test_a_busy_plate_places_every_hole(kinds):
    random = Random(kinds)
    spots = [
        (n % 6 * 40 + random.randrange(0, 21, 4), n // 6 * 44 + random.randrange(0, 21, 4))
        for n in range(24)
    ]
    holes = (Hole(x - 120, y - 80, 6 + n % kinds) for n, (x, y) in enumerate(spots))
    sheet = sheet_of(plate(rectangle(300, 200), *holes))
    assert sheet.faults() == []
    for n, (x, y) in enumerate(spots):
        in_table = sheet.says(f" {x + 30} {y + 20} Ø{6 + n % kinds}")
        assert in_table if kinds > 1 else sheet.measures(x + 30) and sheet.measures(y + 20)


def test_holes_that_nearly_line_up_go_into_a_table():
    sheet = sheet_of(plate(rectangle(1400, 500), Hole(-600, -153, 22), Hole(600, -158, 22)))
    assert sheet.says("A1 100 97 Ø22 A2 1300 92 Ø22")


def test_the_title_block_carries_the_item_for_programs_and_for_people():
    item = replace(part("XX-03-07", plate(rectangle(200, 100))), name="Příruba đ", notes=("Zinc.",))
    (sheet,) = sheets_of(item, SheetContext(project="Bay\n2 ^J", date="2027-01-15"))
    (block,) = sheet.blocks("TITLE_BLOCK")
    wanted = {"NUMBER": "XX-03-07", "TITLE": "Příruba đ", "MATERIAL": "S355J2", "MASS": "1.26 kg"}
    assert wanted.items() <= block.items()
    assert all(map(sheet.says, (*wanted.values(), "2027-01-15", "Zinc.")))
    assert sheet.words[sheet.words.index("J") - 1].rstrip() == "Bay 2 ^"  # a code is cut in two
    assert sheet.document.header["$INSUNITS"] == 4


@pytest.mark.parametrize("verified", [True, False])
def test_only_a_failing_design_is_stamped(verified):
    sheet = sheet_of(sample_parts.hub(Random(0)), verified=verified)
    assert sheet.says("NOT VERIFIED") is not verified
    assert bool(sheet.space.query('*[layer=="STAMP"]')) is not verified
    assert sheet.faults() == []


def test_a_bought_part_has_no_drawing():
    with pytest.raises(TypeError, match="HexScrew is not a family of made parts"):
        sheet_of(FAMILIES["screw"](Random(0)))


def test_the_sheet_reader_finds_what_it_looks_for():
    content = draw_sheets(part("A", plate(rectangle(120, 50))), SheetContext(), Plate.solid)[0]
    sheet = Sheet(
        content.replace(b"\n  1\n120\n", b"\n  1\n121\n").replace(b"Status", b"Status" * 9)
    )
    assert {"'121' measures 120.0", f"a line runs through {'Status' * 9!r}"} <= set(sheet.faults())
    assert "overlaps" in str(Sheet(content.replace(b"\nRev.\n", b"\nRevision letter\n")).faults())


def test_our_own_lines_and_texts_are_written_as_ezdxf_writes_them():
    item = part("A", plate(rectangle(120, 50)))
    (document,) = sheet_documents(item, SheetContext(project="Ø ^ č%%"), Plate.solid)
    ours = [e for e in document.entitydb.values() if type(e) in (PlainLine, PlainText)]
    assert {e.dxf.get("rotation") for e in ours if e.dxftype() == "TEXT"} >= {90}
    for entity in ours:
        entity.export_dxf(TagWriter(fast := io.StringIO(), document.dxfversion))
        DXFEntity.export_dxf(entity, TagWriter(usual := io.StringIO(), document.dxfversion))
        assert fast.getvalue() == usual.getvalue()


def test_a_sheet_plots_the_same_from_memory_as_from_its_file():
    item = part("A", plate(rectangle(120, 50)))
    (document,) = sheet_documents(item, SheetContext(project="Ø ^ č %%c"), Plate.solid)
    assert plot_sheet(dxf_bytes(document)).to_bytes() == plot_document(document).to_bytes()


def test_the_pieces_of_a_text_with_codes_stand_end_to_end():
    item = part("A", plate(rectangle(120, 50)))
    (document,) = sheet_documents(item, SheetContext(project=r"50%%c \U+0041"), Plate.solid)
    pieces = [text for text in document.query("TEXT") if text.get_align_enum().name == "FIT"]
    assert [text.dxf.text for text in pieces] == ["50%", "%c \\", "U+0041"]
    assert all(a.dxf.align_point == b.dxf.insert for a, b in pairwise(pieces))
