"""Which views an assembly or a weldment needs, and what has been marked on each so far."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from hoistwright.generators.features.in_groups import is_fastener, is_never_cut
from hoistwright.model.features import FRONT, Axis, Mark, Place, Point, Ring, Side, Sight, View
from hoistwright.model.placement import Vector, X, Y, Z, cross, dot
from hoistwright.model.recipe import is_round
from hoistwright.outputs.drawings.figures import Curve, Hatch
from hoistwright.outputs.drawings.pieces import Piece, box_of, size_of
from hoistwright.outputs.drawings.scene import Scene
from hoistwright.outputs.drawings.symbols import Label
from hoistwright.outputs.drawings.views import Picture

AXES = (X, Y, Z)
MAX_PARTS_IN_SECTION = 60
PILLAR_SHARE = 0.3  # of the group's height
PLAIN_SECTION = 4  # rows that a section explains by itself
MANY_PARTS = 150  # from here on, one more view takes seconds


@dataclass
class Draft:
    """A view that is still gathering marks."""

    scene: Scene
    place: Place
    title: str = ""
    marks: list[Mark] = field(default_factory=list)
    more_lines: list[Curve] = field(default_factory=list)
    balloons: dict[int, Point] = field(default_factory=dict)
    labels: list[tuple[Label, Point]] = field(default_factory=list)

    @property
    def sight(self) -> Sight:
        return self.scene.sight

    def side_for(self, direction: Vector) -> Side | None:
        """Where a size along a direction goes, if this view shows it true."""
        if self.place != "apart" and abs(dot(direction, self.sight.right)) > 0.999:
            return "above" if self.place == "below" else "below"
        if self.place != "apart" and abs(dot(direction, self.sight.up)) > 0.999:
            return "right" if self.place == "left" else "left"
        return None

    def cover_mm(self, points: Sequence[Vector], spread_mm: float = 0.5) -> list[float]:
        """How far each point lies behind what the view shows just beside it."""
        beside = spread_mm * np.array(((1, 1), (1, -1), (-1, 1), (-1, -1)))
        flat = np.array([self.sight.flat(point) for point in points]).reshape(-1, 1, 2) + beside
        fronts = self.scene.nearness(flat.reshape(-1, 2)).reshape(-1, 4).min(axis=1)
        depths = (dot(point, self.sight.towards_viewer) for point in points)
        return [
            max(0.0, round(float(f) - depth, 3)) for f, depth in zip(fronts, depths, strict=True)
        ]

    @property
    def lines(self) -> list[Curve | Hatch]:
        return [*self.scene.lines, *self.more_lines]

    def picture(self) -> Picture:
        view = View(sight=self.sight, place=self.place, marks=tuple(self.marks), title=self.title)
        return Picture(view, self.lines, balloons=self.balloons, labels=self.labels)


def aligned_views(pieces: Sequence[Piece], *, with_plan: bool) -> list[Draft]:
    """A section and an end view for parts on one axis; otherwise front, left and perhaps a plan.

    What stands on a foot stays upright, and its front view is the section. The plan is seen from
    below if that shows far more.
    """
    if pillar := _pillar(pieces):
        (x, y, _), (low, high) = pillar.at.origin, box_of(pieces)
        front = Draft(Scene(pieces, FRONT, -y), "main", marks=[Axis((x, low[2]), (x, high[2]))])
    elif core := _core(pieces):
        return _section_views(pieces, core)
    else:
        front = Draft(Scene(pieces, FRONT), "main")
    drafts = [front, Draft(Scene(pieces, FRONT.from_left()), "left")]
    if with_plan:
        above, below = Scene(pieces, FRONT.from_above()), Scene(pieces, FRONT.from_below())
        covered = len(below.showing()) > 1.5 * len(above.showing()) and len(pieces) < MANY_PARTS
        drafts.append(Draft(below, "below") if covered else Draft(above, "above"))
    return drafts


def isometric_views(pieces: Sequence[Piece], aligned: Sequence[Draft]) -> list[Draft]:
    """From the front corner that shows more, and from below if only that shows some row."""
    main, rows = aligned[0].scene, {piece.position for piece in pieces}
    if main.cut_mm is not None and len(rows) <= PLAIN_SECTION and main.showing() == rows:
        return []
    corners = (Scene(pieces, main.sight.from_corner(right)) for right in (1, -1))
    drafts = [Draft(max(corners, key=lambda scene: len(scene.showing())), "apart")]
    unseen = rows - drafts[0].scene.showing()
    if unseen and len(pieces) < MANY_PARTS:
        upright = [draft for draft in aligned if draft.place != "below"]
        unseen -= set().union(*(draft.scene.showing() for draft in upright))
        if unseen & (underside := Scene(pieces, main.sight.from_corner(-1, -1, -1))).showing():
            drafts.append(Draft(underside, "apart", "From below and behind"))
    return drafts


def _pillar(pieces: Sequence[Piece]) -> Piece | None:
    """An upright core in the middle of a foot that is not round."""
    main_parts = [piece for piece in pieces if not is_fastener(piece.recipe)]
    upright = [piece for piece in main_parts if abs(piece.at.z[2]) > 0.999]
    if not upright or len(main_parts) > MAX_PARTS_IN_SECTION:
        return None
    foot, (low, high) = min(pieces, key=lambda piece: piece.box.low[2]), box_of(pieces)
    core = _heaviest_hollow(upright, PILLAR_SHARE * (high[2] - low[2]))
    if not core or is_round(foot.recipe) or foot.box.high[2] > core.box.low[2] + 1e-6:
        return None
    return core if abs(core.at.origin[1] - (foot.box.low[1] + foot.box.high[1]) / 2) < 1 else None


def _core(pieces: Sequence[Piece]) -> Piece | None:
    """The hollow round part that a small group is built about."""
    if len(pieces) > MAX_PARTS_IN_SECTION:
        return None
    return _heaviest_hollow(pieces, 0.35 * size_of(box_of(pieces)))


def _heaviest_hollow(pieces: Sequence[Piece], least_mm: float) -> Piece | None:
    cores = [
        piece
        for piece in pieces
        if is_round(piece.recipe)
        and not is_never_cut(piece.recipe)
        and max(map(abs, piece.at.z)) > 0.999
        and piece.size_mm > least_mm
    ]
    return max(cores, key=lambda piece: piece.recipe.mass_kg, default=None)


def _section_views(pieces: Sequence[Piece], core: Piece) -> list[Draft]:
    centre = core.at.origin
    along = max(AXES, key=lambda axis: abs(dot(axis, core.at.z)))

    def worth(up: Vector) -> tuple[int, bool]:
        normal = cross(along, up)
        reach = (sorted(dot(end, normal) - dot(centre, normal) for end in p.box) for p in pieces)
        rows = {p.position for p, (a, b) in zip(pieces, reach, strict=True) if a < -0.01 < 0.01 < b}
        return len(rows), up == Z

    sight = Sight(along, max((axis for axis in AXES if axis != along), key=worth))
    section = Draft(Scene(pieces, sight, dot(centre, sight.towards_viewer)), "main")
    end = Draft(Scene(pieces, sight.from_left()), "left")
    (left, _), (right, _) = map(sight.flat, box_of(pieces))
    level = dot(centre, sight.up)
    section.marks.append(Axis((left, level), (right, level)))
    end.marks.append(Ring(end.sight.flat(centre), core.recipe.bounds.high[0]))
    return [section, end]
