"""Any recipe as pieces and cuts."""

from __future__ import annotations

from functools import cached_property, lru_cache
from itertools import count
from math import degrees, tau
from typing import NamedTuple

from hoistwright.generators.body import ORIGIN, Body, Prism, Revolved, block
from hoistwright.generators.clearance.pieces import Extrusion, Helix, Piece, Revolution
from hoistwright.generators.drum import GroovedTube
from hoistwright.generators.outline import circle
from hoistwright.generators.rope import Straight, Wound
from hoistwright.generators.threaded import Threaded
from hoistwright.model.placement import Box, Placement, X, Y, Z, at, box_around, cross, dot, scaled
from hoistwright.model.recipe import Recipe

ROPE_GIVE_MM = 0.25  # a rope may press this far on a flank, as it does at a fleet angle
FORMS_KEPT = 1024
PIECES_KEPT = 1024

_serials = count()


class Placed(NamedTuple):
    """A piece in its part's axes, and the box that it fills there."""

    piece: Piece
    axes: Placement
    box: Box


def place(piece: Piece, axes: Placement) -> Placed:
    return Placed(piece, axes, piece.box.placed(axes))


class Form:
    """The union of `pieces`, less `cuts`. Answers are kept under its `serial`, and not itself."""

    def __init__(self, pieces: tuple[Placed, ...], cuts: tuple[Placed, ...] = ()) -> None:
        self.pieces, self.cuts, self.serial = pieces, cuts, next(_serials)

    @cached_property
    def box(self) -> Box:
        return box_around(end for piece in self.pieces for end in piece.box)


def body_of(recipe: Recipe) -> Body | None:
    """The space that it may take up. A thread is the cylinder that it is cut from."""
    if isinstance(recipe, Threaded):
        return recipe.plain.body
    body = getattr(recipe, "envelope", None) or getattr(recipe, "body", None)
    return body if isinstance(body, Body) else None


@lru_cache(maxsize=FORMS_KEPT)
def form_of(recipe: Recipe) -> Form:
    """A recipe that has no body fills its whole box."""
    body = body_of(recipe) or Body((block(recipe.bounds),))
    cuts = tuple(piece_of(cut, is_cut=True) for cut in body.cuts)
    if isinstance(recipe, GroovedTube):
        cuts = (_groove(recipe), *cuts)
    return Form(tuple(piece_of(piece, is_cut=False) for piece in body.pieces), cuts)


def piece_of(shape: Prism | Revolved, *, is_cut: bool) -> Placed:
    if isinstance(shape, Revolved):
        return place(_revolution(shape.outline, is_cut), shape.axes)
    return place(_extrusion(shape.outline, shape.holes, shape.height_mm, is_cut), shape.axes)


def strand(
    run: Straight | Wound, diameter_mm: float, skip_mm: float = 0
) -> tuple[Form, Placement] | None:
    """One run of a rope and its place, less what the rope gives and `skip_mm` of its start."""
    first_mm, length_mm = skip_mm + ROPE_GIVE_MM, run.length_mm - skip_mm - 2 * ROPE_GIVE_MM
    if length_mm <= 0:
        return None
    core_mm = max(diameter_mm - 2 * ROPE_GIVE_MM, diameter_mm / 2)
    first, share = first_mm / run.length_mm, length_mm / run.length_mm
    if isinstance(run, Straight):
        way = run.tangent(0)
        side = cross(way, min((X, Y, Z), key=lambda axis: abs(dot(axis, way))))
        axes = Placement(run.point(first), scaled(side, dot(side, side) ** -0.5), way)
        return _straight(core_mm, round(length_mm, 6)), axes
    axes = run.axes.moved(z=first * run.rise_mm).turned(degrees(first * run.angle))
    angle, rise_mm = round(share * run.angle, 9), round(share * run.rise_mm, 6)
    return _wound(core_mm, run.radius_mm, angle, rise_mm), axes


def swept(form: Form, where: Placement) -> tuple[Form, Placement]:
    """A ring that holds a form however it is turned about its parent's Z axis, and its place."""
    bands = [band for it in form.pieces for band in it.piece.swept(where @ it.axes)]
    lows, highs, inners, outers = zip(*bands, strict=True)
    low, high, inner, outer = (
        round(mm, 3) for mm in (min(lows), max(highs), min(inners), max(outers))
    )
    return _ring(inner, outer, round(high - low, 3)), at(z=low)


_extrusion = lru_cache(maxsize=PIECES_KEPT)(Extrusion)
_revolution = lru_cache(maxsize=PIECES_KEPT // 4)(Revolution)


@lru_cache(maxsize=128)
def _straight(diameter_mm: float, length_mm: float) -> Form:
    return Form((place(Extrusion(circle(diameter_mm), (), length_mm, False), ORIGIN),))


@lru_cache(maxsize=128)
def _wound(diameter_mm: float, radius_mm: float, angle: float, rise_mm: float) -> Form:
    return Form((place(Helix(diameter_mm, radius_mm, angle, rise_mm, False), ORIGIN),))


@lru_cache(maxsize=128)
def _ring(inner_mm: float, outer_mm: float, height_mm: float) -> Form:
    holes = (circle(2 * inner_mm),) if inner_mm else ()
    return Form((piece_of(Prism(circle(2 * outer_mm), height_mm, holes=holes), is_cut=False),))


def _groove(tube: GroovedTube) -> Placed:
    """A left hand that climbs clockwise is one that falls anticlockwise."""
    r, rise_mm = tube.groove.r_mm, tube.groove_end_mm - tube.groove_start_mm
    start_mm, sense = (
        (tube.groove_start_mm, 1) if tube.hand == "right" else (tube.groove_end_mm, -1)
    )
    helix = Helix(2 * r, tube.root_mm / 2 + r, tau * tube.turns, sense * rise_mm, True)
    return place(helix, at(z=start_mm))
