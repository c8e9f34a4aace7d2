"""The lifting platform's items and their sheets, each made once however many tests read it."""

from functools import cache

from hoistwright.generators.blanks import blank_of
from hoistwright.outputs.drawings.context import SheetContext
from platform_duties import CORNERS, solved
from read_sheet import Sheet, draw_sheets
from solutions import item_of


@cache
def platform(duty="default"):
    return solved(CORNERS[duty])


def items(kind, duty="default"):
    return [item for item in platform(duty).model.root.items() if item.kind == kind]


def named(role):
    return item_of(platform(), role)


def late_pieces(weldment):
    """Those that are machined after welding."""
    pieces = (row.item for row in weldment.rows if row.item.kind == "made")
    return [piece for piece in pieces if blank_of(piece.recipe) != piece.recipe]


@cache
def solid_of(recipe):
    return recipe.solid()


@cache
def _drawn(item):
    return draw_sheets(item, SheetContext(), solid_of)


def drawn(item):
    """Read afresh, so that a test may spoil them."""
    return [Sheet(content) for content in _drawn(item)]
