"""Parts that move as one, and the pairs that overlap within such a group or between two."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import combinations, product
from math import pi
from typing import NamedTuple, TypeAlias

from hoistwright.generators.clearance.boxes import BoxIndex, boxes_meet
from hoistwright.generators.clearance.forms import Form, form_of, strand, swept
from hoistwright.generators.clearance.overlap import are_in_mesh, overlap_mm
from hoistwright.generators.clearance.pieces import is_coaxial
from hoistwright.generators.rope import Rope, Wound
from hoistwright.generators.threaded import Threaded
from hoistwright.model.item import PlacedPart
from hoistwright.model.placement import Box, Placement
from hoistwright.model.recipe import is_round

Pose: TypeAlias = Mapping[str, float]


class Overlap(NamedTuple):
    """Two parts, or a rope twice. `pose` has the motions that move one against the other."""

    first: PlacedPart
    second: PlacedPart
    thickness_mm: float
    pose: Pose


class _Solid(NamedTuple):
    """A part, or one run of a rope, in its group's axes."""

    box: Box
    form: Form
    at: Placement
    part: PlacedPart


class Group:
    """`forms` holds those already known, by the identity of their recipes."""

    def __init__(self, parts: Sequence[PlacedPart], forms: dict[int, Form]) -> None:
        self.parts = parts
        self.solids = [
            _Solid(form.box.placed(where), form, where, part)
            for part in parts
            for form, where in _forms(part, forms)
        ]
        self.index = BoxIndex.of(it.box for it in self.solids)

    @cached_property
    def orbits(self) -> dict[tuple[Form, Placement], list[_Solid]]:
        """The rings that its parts sweep about its Z axis, unless they are round about it."""
        rings: dict[tuple[Form, Placement], list[_Solid]] = {}
        for it in self.solids:
            if not (it.part.item.recipe and is_round(it.part.item.recipe) and is_coaxial(it.at)):
                rings.setdefault(swept(it.form, it.at), []).append(it)
        return rings


def within(group: Group, pose: Pose) -> Iterator[Overlap]:
    for i, j in group.index.pairs():
        a, b = group.solids[i], group.solids[j]
        if a.part is not b.part and (thickness_mm := _overlap_mm(a, b, b.at)):
            yield Overlap(a.part, b.part, thickness_mm, pose)
    for part in group.parts:
        if isinstance(rope := part.item.recipe, Rope) and (thickness_mm := _self_overlap_mm(rope)):
            yield Overlap(part, part, thickness_mm, pose)


def between(first: Group, second: Group, where: Placement, pose: Pose) -> Iterator[Overlap]:
    """`where` places the second in the axes of the first."""
    if len(second.solids) > len(first.solids):
        for found in between(second, first, where.inverse(), pose):
            yield found._replace(first=found.second, second=found.first)
        return
    reach = second.index.box.placed(where)
    if not (boxes_meet(first.index.box, reach) and (near := first.index.meeting(reach))):
        return
    for j in second.index.meeting(near.box.placed(where.inverse())):
        b = second.solids[j]
        b_at = where @ b.at
        for a in (first.solids[i] for i in near.meeting(b.form.box.placed(b_at))):
            if thickness_mm := _overlap_mm(a, b, b_at):
                yield Overlap(a.part, b.part, thickness_mm, pose)


def in_orbit(
    still: Group, turning: Group, where: Placement, stops: Sequence[tuple[float, Pose]]
) -> Iterator[Overlap]:
    """What a group strikes as it turns from `where` to each of the `stops`, given in degrees."""
    for (ring, axes), solids in turning.orbits.items():
        ring_at = where @ axes
        for a in (still.solids[i] for i in still.index.meeting(ring.box.placed(ring_at))):
            if not overlap_mm(a.form, ring, a.at.inverse() @ ring_at, (None, None)):
                continue
            for b, (angle_deg, pose) in product(solids, stops):
                b_at = where.turned(angle_deg) @ b.at
                if boxes_meet(a.box, b.form.box.placed(b_at)) and (mm := _overlap_mm(a, b, b_at)):
                    yield Overlap(a.part, b.part, mm, pose)


def _forms(part: PlacedPart, known: dict[int, Form]) -> Iterator[tuple[Form, Placement]]:
    recipe = part.item.recipe
    if isinstance(recipe, Rope):
        for run in recipe.path:
            if found := strand(run, recipe.diameter_mm):
                yield found[0], part.at @ found[1]
    elif recipe:
        if id(recipe) not in known:  # hashing a recipe takes long, and many screws share one
            known[id(recipe)] = form_of(recipe)
        yield known[id(recipe)], part.at


def _overlap_mm(a: _Solid, b: _Solid, b_at: Placement) -> float:
    where, first, second = a.at.inverse() @ b_at, a.part.item, b.part.item
    forms, one, other = (a.form, b.form), first.recipe, second.recipe
    if isinstance(one, Threaded) and isinstance(other, Threaded) and are_in_mesh(one, other, where):
        forms = (form_of(one.in_mesh), form_of(other.in_mesh))
    return overlap_mm(*forms, where, (first.thread_mm, second.thread_mm))


@lru_cache(maxsize=64)
def _self_overlap_mm(rope: Rope) -> float:
    """Where it meets itself more than two diameters further on."""
    d, thickest = rope.diameter_mm, 0.0
    strands = [strand(run, d) for run in rope.path]
    boxes = {n: it[0].box.placed(it[1]) for n, it in enumerate(strands) if it}
    for i, j in combinations(boxes, 2):
        first, second, runs = strands[i], strands[j], rope.path[i : j + 1]
        if (between_mm := sum(run.length_mm for run in runs[1:-1])) < 2 * d:
            loops = any(isinstance(run, Wound) and run.angle > 1.5 * pi for run in runs)
            second = strand(runs[-1], d, 2 * d - between_mm) if loops else None
        if first and second and boxes_meet(boxes[i], boxes[j]):
            where = first[1].inverse() @ second[1]
            thickest = max(thickest, overlap_mm(first[0], second[0], where, (None, None)))
    return thickest
