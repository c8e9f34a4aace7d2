import hashlib
import os
import pickle
import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from random import Random

import pytest
from ezdxf.math import intersection_line_line_2d

import sample_groups
import sample_parts
import tiny_machine
from hoistwright.model.features import Sight
from hoistwright.model.item import Span
from hoistwright.model.placement import at
from hoistwright.outputs.drawings.context import sheet_context
from hoistwright.outputs.drawings.pieces import pieces_of
from hoistwright.outputs.drawings.scene import Scene
from places import SUPPORT
from read_sheet import PLAIN, draw_sheets, sheets_of
from sample_parts import group

GROUPS = {
    "trestle": sample_groups.random_trestle,
    "sheave unit": sample_groups.sheave_unit,
    "screwed plate": lambda random: sample_groups.screwed_plate(random.randint(3, 12)),
}


def assert_lists_and_balloons(item, sheets):
    rows = [row for sheet in sheets for row in sheet.blocks("PARTS_ROW")]
    listed = sorted((int(row["POSITION"]), row["NUMBER"], int(row["QUANTITY"])) for row in rows)
    assert listed == [(row.position, row.item.number, row.quantity) for row in item.rows]
    balloons = [int(b["POSITION"]) for sheet in sheets for b in sheet.blocks("BALLOON")]
    assert sorted(balloons) == [row.position for row in item.rows]
    assert [fault for sheet in sheets for fault in sheet.faults()] == []


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", GROUPS)
def test_rows_and_balloons_match_the_model_and_nothing_touches_a_text(name, seed):
    item = GROUPS[name](Random(seed))
    assert_lists_and_balloons(item, sheets_of(item))


def test_a_long_list_runs_on_and_leaders_do_not_cross():
    item = sample_groups.screwed_plate(70, sentences=14)
    sheets = sheets_of(item)
    assert len(sheets) > 1 and sheets[-1].blocks("PARTS_ROW")
    assert_lists_and_balloons(item, sheets)
    leaders = [
        (e.dxf.start.vec2, e.dxf.end.vec2) for e in sheets[0].space.query('LINE[layer=="NOTES"]')
    ]
    assert len(leaders) == 70
    assert not any(
        intersection_line_line_2d(*pair, virtual=False) for pair in combinations(leaders, 2)
    )


def test_a_balloon_points_at_the_piece_of_a_part_that_shows():
    under, over = sample_groups.plate("A", 100, 100), sample_groups.plate("B", 180, 120)
    stack = group("G", ("under", under, at()), ("over", over, at(-50, 0, 10)))
    spots = Scene(pieces_of(stack), Sight()).spots([1, 2], margin_mm=1)
    assert 40 < spots[1][1][0] < 50 and -140 < spots[2][1][0] < 40


def test_a_part_that_no_view_shows_is_drawn_in_hidden_lines():
    item = sample_groups.boxed_key()
    (sheet,) = sheets_of(item)
    assert_lists_and_balloons(item, [sheet])
    assert sheet.space.query('*[layer=="HIDDEN"]')


def test_a_weldment_locates_its_pieces_and_shows_its_welds():
    (sheet,) = sheets_of(sample_groups.trestle(span=1100, height=800, rail_z=317))
    assert not sheet.space.query('*[layer=="HIDDEN"]')
    # The rail's underside, the second foot, and the overall sizes
    assert all(map(sheet.measures, (287, 1100, 1260, 120, 890))) and sheet.says("Posts 1100")
    assert sheet.says("3 110 to 1150 30 to 90 287 to 347")
    assert sheet.says("4 * 110 to 310 60 to 60 547 to 347")
    assert all(map(sheet.says, ("a4 pos. 2 with 1; 2×", "a5 a5 pos. 5 with 2", "s3 pos. 3 with 2")))
    assert sheet.says("2× Ø30 H8 bore after welding, each pair in line") and sheet.says(
        "Paint grey."
    )


def test_a_piece_that_a_span_places_gets_no_size_that_closes_the_chain():
    foot, cheek = sample_groups.plate("A", 100, 100), sample_groups.plate("B", 8, 60, 70)
    cheeks = (("left", cheek, at(-27, 0, 10)), ("right", cheek, at(33, 0, 10)))
    fork = replace(group("F", ("foot", foot, at()), *cheeks), kind="weldment")
    (loose,) = sheets_of(fork)
    (tied,) = sheets_of(replace(fork, spans=(Span("Gap", (-23, 0, 40), (29, 0, 40)),)))
    assert loose.measures(19) and loose.measures(79)
    assert tied.measures(19) and tied.measures(52) and not tied.measures(79)


def test_a_slanted_span_is_refused():
    item = replace(sample_groups.boxed_key(), spans=(Span("Skew", (0, 0, 0), (5, 0, 5)),))
    with pytest.raises(ValueError, match="does not run along one axis"):
        sheets_of(item)


def test_parts_on_one_axis_are_shown_in_section():
    unit = sample_groups.sheave_unit(Random(3))
    (sheet,) = sheets_of(unit)
    assert len(sheet.space.query("HATCH")) >= 5  # sheave and bearing twice, the open ring once
    assert sheet.measures(unit.children[0].item.recipe.outside_mm, "Ø")


def test_the_top_sheet_has_the_duty_and_the_builder_has_the_pit():
    solution = tiny_machine.solved({"rated_load": "2 t"})
    root = solution.model.root
    top, builders = sheets_of(root, sheet_context(solution, root))
    assert_lists_and_balloons(root, [top, builders])
    assert top.says("Rated load 2000 kg") and top.says("Test rule") and top.says("Paint")
    assert top.measures(50, "travel") and top.space.query('*[layer=="PHANTOM"]')
    assert builders.measures(300, "Depth") and builders.measures(200) and builders.measures(220)
    assert builders.says("A1 M10 145 60 1.0 0.3")
    assert [block["SHEET"] for block in builders.blocks("TITLE_BLOCK")] == ["2 of 2"]


def test_only_the_top_sheets_context_follows_the_duty():
    slow, fast = (tiny_machine.solved({"speed": f"{speed} m/min"}) for speed in (2, 9))
    root, *_, foot = (item for item in slow.model.root.items() if item.kind != "bought")
    assert sheet_context(slow, foot) == sheet_context(fast, foot)
    assert sheet_context(slow, root) != sheet_context(fast, root)
    assert pickle.loads(pickle.dumps(sheet_context(slow, root))) == sheet_context(slow, root)


def digest():
    shaft = sample_parts.part("A", sample_parts.shaft(Random(0)))
    items = (shaft, sample_groups.trestle(), sample_groups.sheave_unit(Random(0)))
    files = (file for item in items for file in draw_sheets(item, PLAIN, lambda r: r.solid()))
    return hashlib.sha256(b"".join(files)).hexdigest()


def test_another_process_with_no_fonts_writes_the_same_bytes():
    script = (
        "from ezdxf.fonts import fonts; fonts.font_manager.clear();"
        "from test_group_sheets import digest; print(digest())"
    )
    environment = os.environ | {"PYTHONHASHSEED": "17", "PYTHONPATH": str(SUPPORT)}
    command, folder = [sys.executable, "-c", script], Path(__file__).parent
    assert (
        subprocess.check_output(command, cwd=folder, env=environment, text=True).strip() == digest()
    )


def test_tiny_parts_are_enlarged_and_buried_ones_laid_bare():
    screw = sample_groups.screwed_plate(13).children[1:]
    crowd = [(c.role, c.item, at(n % 4 * 30, n // 4 * 30, 90)) for n, c in enumerate(screw)]
    key = sample_groups.boxed_key().children[1].item
    slab = sample_groups.plate("A", 2000, 2000, thickness=90)
    (sheet,) = sheets_of(group("G", ("slab", slab, at()), ("key", key, at(500, 0, 45)), *crowd))
    assert sheet.faults() == [] and sheet.says("Z (1:2)") and sheet.says("Hidden parts")
    assert {int(balloon["POSITION"]) for balloon in sheet.blocks("BALLOON")} == set(range(1, 15))


def test_the_top_sheet_numbers_the_stations_of_its_rope():
    tube = sample_parts.drum(Random(1), rope_mm=8)
    rope = sample_parts.reeved(sample_parts.coil_on(tube, 3.5), 8)
    machine = group("G", ("rope", sample_parts.part("ROPE", rope), at()))
    (sheet,) = sheets_of(machine, replace(PLAIN, duty=(("Rated load", "1 t"),)))
    assert all(map(sheet.says, ("Reeving", "3.5 turns", "2. Sheave Ø160", "3. Rope end")))
    assert sheet.faults() == []
