"""The sizes and the table by which a welder places each piece of a weldment."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from math import dist

from hoistwright.generators.features.in_groups import middle_line
from hoistwright.model.features import (
    Axis,
    Compass,
    Mark,
    Point,
    Ring,
    Side,
    Size,
    Table,
    figure,
    from_datum,
)
from hoistwright.model.item import ON_AXIS, Span
from hoistwright.model.placement import Placement, Vector, X, dot
from hoistwright.model.recipe import is_round
from hoistwright.outputs.drawings.figures import Hatch
from hoistwright.outputs.drawings.group_views import AXES, Draft
from hoistwright.outputs.drawings.machining import bores_in, end_on, mark_machining
from hoistwright.outputs.drawings.pieces import Piece, box_of

TOUCH_MM, SHOWS_MM, MIN_SIZE_MM = 0.05, 1.0, 10.0
MAX_SIZES = 10  # along one axis; the table has the rest
MAX_WITHOUT_TABLE = 6
MIN_STAR = 6


def extreme(draft: Draft, direction: Vector, sign: int) -> Point:
    """The view's outermost point along a direction, on the side where that size goes."""
    along, outwards = draft.sight.flat(direction), _outwards(draft.side_for(direction))
    points = [p for line in draft.scene.lines if not isinstance(line, Hatch) for p in line.points]
    return max(
        points,
        key=lambda p: (
            round(sign * (p[0] * along[0] + p[1] * along[1]), 2),
            outwards * p[abs(along[0]) > 0.5],
        ),
    )


def locate(pieces: Sequence[Piece], drafts: Sequence[Draft], spans: Sequence[Span]) -> list[Table]:
    """Sizes run from the weldment's lowest face along each axis.

    Unless it is simple, only the heaviest pieces that show get sizes, and a table has them all.
    """
    simple = len(pieces) <= MAX_WITHOUT_TABLE and all(map(_is_square, pieces))
    for axis, direction in enumerate(AXES):
        views = [draft for draft in drafts if draft.side_for(direction)]
        found: list[list[Point]] = [[] for _ in views]
        datum = box_of(pieces).low[axis]
        for at, its_pieces in _stations(pieces, spans, axis).items():
            hidden, n, _, point = min(
                (cover > SHOWS_MM, n, _inset(view, direction, foot), view.sight.flat(foot))
                for n, view in enumerate(views)
                for feet in [[_foot(piece, view, axis, at) for piece in its_pieces]]
                for foot, cover in zip(feet, view.cover_mm(feet), strict=True)
            )
            worth_it = not hidden and at - datum > MIN_SIZE_MM and sum(map(len, found)) < MAX_SIZES
            if simple or worth_it:
                found[n].append(point)
        for view, points in zip(views, found, strict=True):
            points += (
                at for _, at in bores_in([p for p in pieces if not is_round(p.recipe)], view)
            )
            if side := view.side_for(direction):
                sizes = from_datum(extreme(view, direction, -1), points, side)
                view.marks += [size for size in sizes if not _is_stated(size, views, direction)]
    for view in drafts:
        view.marks += _axes(pieces, view) if simple else [_compass(view)]
    mark_machining(pieces, drafts)
    return [] if simple else [_location_table(pieces)]


def _outwards(side: Side | None) -> int:
    return 1 if side in ("right", "above") else -1


def _is_stated(size: Size, views: Sequence[Draft], direction: Vector) -> bool:
    """Already, in any of the views, between the same two levels."""

    def levels(size: Size) -> list[float]:
        return sorted(round(abs(end[size.vertical]), 1) for end in (size.start, size.end))

    return any(
        isinstance(mark, Size)
        and mark.side == view.side_for(direction)
        and abs(mark.value_mm - size.value_mm) < TOUCH_MM
        and levels(mark) == levels(size)
        for view in views
        for mark in view.marks
    )


def _stations(
    pieces: Sequence[Piece], spans: Sequence[Span], axis: int
) -> dict[float, list[Piece]]:
    """The places along an axis that need a size, heaviest piece first."""
    by_mass = sorted(pieces, key=lambda piece: -piece.recipe.mass_kg)
    stations: dict[float, list[Piece]] = {}
    for n, piece in enumerate(by_mass):
        at = _station(piece, by_mass[:n], axis)
        if at is not None and not any(_ties(span, piece, by_mass[:n], axis) for span in spans):
            stations.setdefault(round(at, 3), []).append(piece)
    return stations


def _ties(span: Span, piece: Piece, placed: Sequence[Piece], axis: int) -> bool:
    """Whether it runs to the piece from a placed one, so that a further size closes a chain."""

    def ends_at(which: Piece, level: float) -> bool:
        return any(abs(corner[axis] - level) < TOUCH_MM for corner in which.box)

    start, end = span.start[axis], span.end[axis]
    return any(
        ends_at(piece, near)
        and not ends_at(piece, far)
        and any(ends_at(other, far) and not ends_at(other, near) for other in placed)
        for near, far in ((start, end), (end, start))
    )


def _is_square(piece: Piece) -> bool:
    """To the weldment's axes. A round piece may be turned about its own."""
    ways = (piece.at.z,) if is_round(piece.recipe) else (piece.at.x, piece.at.z)
    return all(max(map(abs, way)) > ON_AXIS for way in ways)


def _station(piece: Piece, heavier: Sequence[Piece], axis: int) -> float | None:
    """None if it needs no size: it butts on a heavier piece, or is centred in one."""
    low, high = piece.box
    if is_round(piece.recipe) and abs(piece.at.z[axis]) < 1e-6:
        at = piece.at.origin[axis]
        centred = (
            is_round(other.recipe) and abs(other.at.origin[axis] - at) < TOUCH_MM
            for other in heavier
        )
        return None if any(centred) or not heavier else at
    if not _is_square(piece):
        return None
    for other in heavier:
        gaps = [max(low[n] - other.box.high[n], other.box.low[n] - high[n]) for n in range(3)]
        if _is_square(other) and abs(gaps.pop(axis)) < TOUCH_MM and max(gaps) < -TOUCH_MM:
            return None
    return low[axis]


def _foot(piece: Piece, view: Draft, axis: int, at: float) -> Vector:
    """The piece's corner at the station that is nearest the viewer and the dimension line."""
    corner = max(
        piece.box.corners,
        key=lambda c: (dot(c, view.sight.towards_viewer), -_inset(view, AXES[axis], c)),
    )
    x, y, z = (at if n == axis else corner[n] for n in range(3))
    return x, y, z


def _inset(view: Draft, direction: Vector, point: Vector) -> float:
    """Grows with a point's distance from the lines of the sizes along a direction."""
    side = view.side_for(direction)
    return -_outwards(side) * view.sight.flat(point)[side in ("below", "above")]


def _axes(pieces: Sequence[Piece], view: Draft) -> list[Mark]:
    """The centre lines of round pieces, to which their sizes run. A section has its own."""
    marks: list[Mark] = []
    for piece in pieces:
        if is_round(piece.recipe) and not any(isinstance(m, Axis) for m in view.marks):
            low, high = piece.recipe.bounds
            start, end = (view.sight.flat(piece.at.point((0, 0, z))) for z in (low[2], high[2]))
            marks.append(Ring(start, high[0]) if end_on([piece], view) else Axis(start, end))
    return [mark for mark in dict.fromkeys(marks) if mark not in view.marks]


def _compass(view: Draft) -> Compass:
    named = zip("XYZ", AXES, strict=True)
    return Compass(
        tuple((name, view.sight.flat(axis)) for name, axis in named if view.side_for(axis))
    )


def _location_table(pieces: Sequence[Piece]) -> Table:
    rows, datum = [("Pos.", "X", "Y", "Z")], box_of(pieces).low
    in_order = sorted(pieces, key=lambda piece: (piece.position, piece.box))
    for position, group in groupby(in_order, key=lambda piece: piece.position):
        alike = list(group)
        star = _is_star(alike)
        for piece in alike[:1] if star else alike:
            ends = _ends(piece)
            x, y, z = (" to ".join(figure(end[n] - datum[n], 1) for end in ends) for n in range(3))
            if star:
                rows.append((str(position), f"{len(alike)}×, radial", "evenly spaced", z))
            else:
                rows.append((f"{position}{'' if _is_square(piece) else ' *'}", x, y, z))
    return Table("Where each piece lies", tuple(rows))


def _is_star(alike: Sequence[Piece]) -> bool:
    """Whether a turn about Z by one pitch takes each of many pieces to the next."""
    turn = Placement().turned(360 / len(alike))
    return len(alike) >= MIN_STAR and all(
        any(dist(turn.point(a.at.point(X)), b.at.point(X)) < TOUCH_MM for b in alike) for a in alike
    )


def _ends(piece: Piece) -> Sequence[Vector]:
    if _is_square(piece):
        return piece.box
    return [piece.at.point(end) for end in middle_line(piece.recipe)]
