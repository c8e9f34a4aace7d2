"""The jack's groups are drawn upright and in section, with their threads by convention."""

import pytest

from hoistwright.model.features import Size
from hoistwright.outputs.drawings.figures import Path
from hoistwright.outputs.drawings.group_views import aligned_views
from hoistwright.outputs.drawings.machining import mark_machining
from hoistwright.outputs.drawings.pieces import pieces_of
from jack_duties import solved
from solutions import item_of

pytestmark = pytest.mark.slow


def views_of(role):
    solution = solved({})
    pieces = pieces_of(item_of(solution, role))
    return solution.sizing.values, pieces, aligned_views(pieces, with_plan=False)


def test_the_body_stands_in_section_with_thin_lines_along_its_spindles_core():
    values, _, (front, _) = views_of("body")
    assert (front.sight.up, front.scene.cut_mm) == ((0, 0, 1), 0)
    thin = [line.points for line in front.lines if isinstance(line, Path) and line.layer == "THIN"]
    half = values["spindle.core_diameter"].shown / 2
    assert sorted(start[0] for start, _ in thin) == pytest.approx([-half, half])
    threaded = 250 + 1 + values["nut.height"].shown
    assert [end[1] - start[1] for start, end in thin] == pytest.approx([threaded] * 2, abs=1)


def test_the_upright_seat_is_sized_across_and_the_covered_bore_is_dashed():
    values, pieces, (front, left) = views_of("column")
    mark_machining(pieces, [front, left])
    (seat,) = (mark for mark in front.marks if isinstance(mark, Size))
    assert (seat.side, seat.value_mm) == ("above", values["nut.body_diameter"].shown)
    (bore,) = left.more_lines
    assert (bore.layer, 2 * bore.radius) == ("HIDDEN", values["cross_nut.body_diameter"].shown)
