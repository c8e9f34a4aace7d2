"""The broken view of a tall lift, and the builder's sheet."""

import pytest

from hoistwright.outputs.drawings.context import sheet_context
from hoistwright.outputs.drawings.figures import Dimension, drawn
from hoistwright.outputs.drawings.lettering import Text
from hoistwright.outputs.drawings.pieces import pieces_of
from hoistwright.outputs.drawings.sheets import item_pages
from hoistwright.outputs.drawings.shortening import kept_pieces
from lift_duties import CORNERS, seeded_duties, solved

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def pages():
    solution = solved({})
    root = solution.model.root
    return item_pages(root, sheet_context(solution, root), lambda recipe: recipe.solid())


def figures(page):
    return [figure for panel, _ in page.panels for figure in panel.figures]


def test_a_tall_shaft_is_drawn_broken_with_its_true_sizes(pages):
    sizes = (figure for figure in figures(pages[0]) if isinstance(figure, Dimension))
    travel = next(size for size in sizes if size.wording.startswith("Lift travel"))
    assert pages[0].scale >= 1 / 50
    assert travel.value_mm == pytest.approx(37_500)
    assert abs(travel.end[1] - travel.start[1]) < 10_000 * pages[0].scale


def test_the_builders_sheet_has_the_plan_and_the_loads(pages):
    assert pages[-1].subject == "foundation"
    texts = {figure.content for figure in drawn(figures(pages[-1])) if isinstance(figure, Text)}
    assert {"Shaft and pit", "Floor above", "Car buffer", "P10", "Travel", "37500"} <= texts


def test_the_break_hides_no_row_of_the_parts_list():
    for settings in (*CORNERS.values(), *seeded_duties(10, seed=1)):
        root = solved(settings).model.root
        if root.left_out_mm:
            kept = kept_pieces(pieces_of(root), root.left_out_mm)
            assert {piece.position for piece in kept} == {row.position for row in root.rows}
