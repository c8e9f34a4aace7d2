"""Tries every pair of a model's parts, at the ends and the middle of every motion.

Parts that move as one form a group. Two groups are tried only in the poses that move one against
the other, and the parts within a group only once.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, product
from math import pi
from typing import NamedTuple, TypeAlias

from hoistwright.generators.clearance.boxes import BoxIndex, boxes_meet
from hoistwright.generators.clearance.forms import Form, form_of, strand
from hoistwright.generators.clearance.overlap import are_in_mesh, overlap_mm
from hoistwright.generators.rope import Rope, Wound
from hoistwright.generators.threaded import Threaded
from hoistwright.model.item import Instance, Item, PlacedPart
from hoistwright.model.model import Model
from hoistwright.model.motion import Motion, Reshape
from hoistwright.model.placement import Box, Placement, at

Pose: TypeAlias = Mapping[str, float]


class Overlap(NamedTuple):
    """Two parts, or a rope twice. `pose` has the motions that move one against the other."""

    first: PlacedPart
    second: PlacedPart
    thickness_mm: float
    pose: Pose


def positions(motion: Motion) -> list[float]:
    """Where a motion is tried: first where the model stands."""
    return list(dict.fromkeys((motion.home, 0, motion.travel / 2, motion.travel)))


def overlaps(model: Model) -> list[Overlap]:
    """Each pair once, in the pose where it is worst; the worst pair first."""
    worst: dict[tuple[str, ...], Overlap] = {}
    for found in _Search(model).overlaps():
        key = tuple(sorted((found.first.path, found.second.path)))
        if key not in worst or found.thickness_mm > worst[key].thickness_mm:
            worst[key] = found
    return [worst[key] for key in sorted(worst, key=lambda key: (-worst[key].thickness_mm, key))]


class _Solid(NamedTuple):
    """A part, or one run of a rope, in its group's axes."""

    box: Box
    form: Form
    at: Placement
    part: PlacedPart


class _Group:
    def __init__(self, parts: Sequence[PlacedPart], forms: dict[int, Form]) -> None:
        self.parts = parts
        self.solids = [
            _Solid(form.box.placed(where), form, where, part)
            for part in parts
            for form, where in _forms(part, forms)
        ]
        self.index = BoxIndex.of(it.box for it in self.solids)


class _Search:
    """A group goes by the path of the lowest instance that moves it, and the rest by ""."""

    def __init__(self, model: Model) -> None:
        self._model, self._forms = model, dict[int, Form]()
        self._moves = [(motion, move) for motion in model.motions for move in motion.moves]
        self._parts: dict[str, list[PlacedPart]] = {}
        self._gather(model.root, "", "", at(), {move.path for _, move in self._moves})
        self._groups: dict[object, _Group] = {}
        self._places: dict[object, Placement] = {}

    def overlaps(self) -> Iterator[Overlap]:
        for path in self._parts:
            for pose in _poses(self._shaping(path)):
                yield from _within(self._group(path, pose), pose)
        for paths in combinations(self._parts, 2):
            first, second = paths
            shared = _common(first, second)
            moving = {name for path in paths for name in self._moving(path, shared)}
            for pose in _poses([it for it in self._model.motions if it.name in moving]):
                a, b = (self._place(path, shared, pose) for path in paths)
                groups = (self._group(path, pose) for path in paths)
                yield from _between(*groups, a.inverse() @ b, pose)

    def _gather(self, item: Item, path: str, group: str, where: Placement, moved: set[str]) -> None:
        if path in moved:
            group, where = path, at()
        if item.recipe and path:
            self._parts.setdefault(group, []).append(PlacedPart(path, item, where))
        for child in item.children:
            below = f"{path}/{child.role}" if path else child.role
            self._gather(child.item, below, group, where @ child.at, moved)

    def _moving(self, path: str, shared: str) -> Iterator[str]:
        """The motions that reshape a group, or move it within the instance at `shared`."""
        for motion, move in self._moves:
            is_above = f"{path}/".startswith(f"{move.path}/") and len(move.path) > len(shared)
            if move.path == path if isinstance(move, Reshape) else is_above:
                yield motion.name

    def _shaping(self, path: str) -> list[Motion]:
        return [m for m, move in self._moves if isinstance(move, Reshape) and move.path == path]

    def _group(self, path: str, pose: Pose) -> _Group:
        shaping = {motion.name: pose[motion.name] for motion in self._shaping(path)}
        if (key := (path, *shaping.values())) not in self._groups:
            parts = self._parts[path]
            if shaping:
                parts = [self._reshaped(parts[0], shaping), *parts[1:]]
            self._groups[key] = _Group(parts, {} if shaping else self._forms)
        return self._groups[key]

    def _reshaped(self, part: PlacedPart, pose: Pose) -> PlacedPart:
        reshapes = (m for _, m in self._moves if isinstance(m, Reshape) and m.path == part.path)
        return part._replace(item=replace(part.item, recipe=next(reshapes).recipe_at(**pose)))

    def _place(self, path: str, shared: str, pose: Pose) -> Placement:
        """Of a group, within the instance at `shared`."""
        if path == shared:
            return at()
        if (key := (path, shared, *pose.items())) not in self._places:
            instance = self._instance(path)
            for motion, move in self._moves:
                if move.path == path and not isinstance(move, Reshape):
                    instance = move.apply(instance, pose[motion.name] - motion.home)
            self._places[key] = self._place(path.rpartition("/")[0], shared, pose) @ instance.at
        return self._places[key]

    def _instance(self, path: str) -> Instance:
        parent, _, role = path.rpartition("/")
        item = self._instance(parent).item if parent else self._model.root
        return next(child for child in item.children if child.role == role)


def _poses(motions: Sequence[Motion]) -> Iterator[Pose]:
    for each in product(*map(positions, motions)):
        yield {motion.name: position for motion, position in zip(motions, each, strict=True)}


def _common(first: str, second: str) -> str:
    """The path of the lowest instance that holds both."""
    while first and not f"{second}/".startswith(f"{first}/"):
        first = first.rpartition("/")[0]
    return first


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


def _within(group: _Group, pose: Pose) -> Iterator[Overlap]:
    for i, j in group.index.pairs():
        a, b = group.solids[i], group.solids[j]
        if a.part is not b.part and (thickness_mm := _overlap_mm(a, b, b.at)):
            yield Overlap(a.part, b.part, thickness_mm, pose)
    for part in group.parts:
        if isinstance(rope := part.item.recipe, Rope) and (thickness_mm := _self_overlap_mm(rope)):
            yield Overlap(part, part, thickness_mm, pose)


def _between(first: _Group, second: _Group, where: Placement, pose: Pose) -> Iterator[Overlap]:
    """`where` places the second in the axes of the first."""
    if len(second.solids) > len(first.solids):
        for found in _between(second, first, where.inverse(), pose):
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
