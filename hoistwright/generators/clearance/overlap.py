"""How far two forms overlap in one relative place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from math import atan2, hypot, tau

from manifold3d import Manifold

from hoistwright.generators.body import Prism
from hoistwright.generators.clearance import meshes
from hoistwright.generators.clearance.boxes import boxes_meet
from hoistwright.generators.clearance.forms import Form, Placed, piece_of, place
from hoistwright.generators.clearance.meshes import SKIN_MM
from hoistwright.generators.clearance.pieces import is_parallel
from hoistwright.generators.outline import circle
from hoistwright.generators.threaded import Threaded
from hoistwright.model.placement import Placement, at

ALLOWED_MM = 0.05
IN_LINE_MM = 0.02  # between the axes of a thread and its hole
THREAD_CORE = 0.74  # the least share of a thread's diameter that its tapped hole has
ANSWERS_KEPT = 20_000

_answers: dict[tuple[object, ...], float] = {}


def overlap_mm(
    a: Form, b: Form, where: Placement, threads_mm: tuple[float | None, float | None]
) -> float:
    """The mean thickness of the thickest piece that they share, to 0.1 mm. `where` places b in a.

    A form with a thread lies on its own Z axis, and may cut that thread into a coaxial hole.
    """
    (x, y, z), (xx, xy, xz), (zx, zy, zz) = where.origin, where.x, where.z
    origin = (round(x * 1e5), round(y * 1e5), round(z * 1e5))
    ways = [round(c * 1e9) for c in (xx, xy, xz, zx, zy, zz)]
    key = (a.serial, b.serial, *threads_mm, *origin, *ways)
    if (known := _answers.get(key)) is None:
        if len(_answers) >= ANSWERS_KEPT:
            _answers.clear()
        thickest = max(_thicknesses(a, b, where, threads_mm), default=0)
        # Nudged, so that the round sizes of a design do not lie where the rounding turns.
        known = _answers[key] = round(thickest - 1e-4, 1) + 0.0
    return known


def are_in_mesh(a: Threaded, b: Threaded, where: Placement) -> bool:
    """Whether they are a spindle and its nut, on one axis and with their helices in step."""
    if a.thread != b.thread or a.is_nut == b.is_nut:
        return False
    pitch, (x, y, z) = a.thread.pitch_mm, where.point((1, 0, b.ridge_mm))
    lag = z - a.ridge_mm - pitch * atan2(y, x) / tau
    off_axis = max(hypot(*where.point((0, 0, end))[:2]) for end in b.ends_mm)
    return max(off_axis, abs((lag + pitch / 2) % pitch - pitch / 2)) < IN_LINE_MM


def _thicknesses(
    a: Form, b: Form, where: Placement, threads_mm: tuple[float | None, float | None]
) -> Iterator[float]:
    """All is worked out in the axes of a."""
    if not boxes_meet(a.box, b.box.placed(where)):
        return
    pieces = _moved(b.pieces, where)
    near = [pair for pair in product(a.pieces, pieces) if not _are_apart(*pair)]
    if not near:
        return
    own_cuts, other_cuts = list(a.cuts), _moved(b.cuts, where)
    if threads_mm[1]:
        own_cuts += _tapped((*a.pieces, *own_cuts), where, threads_mm[1])
    if threads_mm[0]:
        other_cuts += _tapped((*pieces, *other_cuts), at(), threads_mm[0])
    for own, other in near:
        if not (_lies_in(other, own_cuts, own) or _lies_in(own, other_cuts, other)):
            for shared in _shared(own, other, (*own_cuts, *other_cuts)):
                yield 2 * shared.volume() / (shared.surface_area() or 1) + 2 * SKIN_MM


def _moved(pieces: Sequence[Placed], where: Placement) -> list[Placed]:
    return [place(it.piece, where @ it.axes) for it in pieces]


def _are_apart(a: Placed, b: Placed) -> bool:
    if not boxes_meet(a.box, b.box):
        return True
    where = a.axes.inverse() @ b.axes
    return a.piece.is_clear_of(b.piece, where) or b.piece.is_clear_of(a.piece, where.inverse())


def _lies_in(guest: Placed, cuts: Sequence[Placed], host: Placed) -> bool:
    """Whether it meets the host only where one of the cuts has taken that away."""
    for cut in cuts:
        if boxes_meet(cut.box, guest.box):
            back = cut.axes.inverse()
            if cut.piece.holds(
                guest.piece, back @ guest.axes, host.piece.box.placed(back @ host.axes)
            ):
                return True
    return False


def _tapped(pieces: Sequence[Placed], screw: Placement, thread_mm: float) -> list[Placed]:
    """What a screw's thread cuts from the walls of each core hole on its axis."""
    cuts, back = [], screw.inverse()
    for piece, axes, _ in pieces:
        cores = [it for it in piece.bores if THREAD_CORE * thread_mm <= 2 * it.radius < thread_mm]
        if not (cores and is_parallel(where := back @ axes)):
            continue
        for core in cores:
            (x, y, z0), (_, _, z1) = (where.point((*core.centre, z)) for z in (core.low, core.high))
            if hypot(x, y) < IN_LINE_MM:
                start, length, outside = screw.moved(z=min(z0, z1)), abs(z1 - z0), circle(thread_mm)
                # In a curved wall the thread runs on past the core hole's rim.
                beyond, inside = thread_mm / 4, (circle(2 * core.radius - 0.2),)
                sleeve = Prism(outside, length + 2 * beyond, start.moved(z=-beyond), inside)
                cuts += [
                    piece_of(it, is_cut=True) for it in (Prism(outside, length, start), sleeve)
                ]
    return cuts


def _shared(a: Placed, b: Placed, cuts: Sequence[Placed]) -> Iterator[Manifold]:
    """Each connected piece. It is worked out in the axes of a, whose mesh then stays put."""
    back = a.axes.inverse()
    where = back @ b.axes
    for first in a.piece.meshes_near(b.piece.box.placed(where)):
        if first.is_empty():
            continue
        for second in b.piece.meshes_near(meshes.box_of(first).placed(where.inverse())):
            shared = first ^ meshes.placed(second, where)
            for cut in cuts:
                if shared.is_empty():
                    break
                cutter = back @ cut.axes
                if boxes_meet(box := meshes.box_of(shared).placed(cutter.inverse()), cut.piece.box):
                    for mesh in cut.piece.meshes_near(box):
                        shared -= meshes.placed(mesh, cutter)
            if not shared.is_empty():
                yield from shared.decompose()
