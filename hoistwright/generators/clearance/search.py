"""Tries every pair of a model's parts, at the ends and the middle of every motion.

Two groups of parts are tried only in the poses that move one against the other, and the parts
within a group only once. What makes whole turns is also tried at steps through one of them, since
a screw on a drum may pass its neighbour in none of those poses. Likewise a part with an
`overhang`, for which no layout keeps room, is tried at steps along whatever slides past it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product
from math import ceil, hypot

from hoistwright.generators.clearance.forms import Form
from hoistwright.generators.clearance.groups import Group, Overlap, Pose, between, in_orbit, within
from hoistwright.model.item import Instance, Item, PlacedPart
from hoistwright.model.model import Model
from hoistwright.model.motion import Motion, Move, Reshape, Slide, Spin
from hoistwright.model.placement import Placement, at

STEP_DEG = 15


def overlaps(model: Model) -> list[Overlap]:
    """Each pair once, in the pose where it is worst; the worst pair first."""
    worst: dict[tuple[str, ...], Overlap] = {}
    for found in _Search(model).overlaps():
        key = tuple(sorted((found.first.path, found.second.path)))
        if key not in worst or found.thickness_mm > worst[key].thickness_mm:
            worst[key] = found
    return [worst[key] for key in sorted(worst, key=lambda key: (-worst[key].thickness_mm, key))]


class _Search:
    """A group goes by the path of the lowest instance that moves it, and the rest by ""."""

    def __init__(self, model: Model) -> None:
        self._model, self._forms = model, dict[int, Form]()
        self._moves = [(motion, move) for motion in model.motions for move in motion.moves]
        self._parts: dict[str, list[PlacedPart]] = {}
        self._gather(model.root, "", "", at(), {move.path for _, move in self._moves})
        self._overhanging = {
            path: [(it, box) for it in parts if (box := getattr(it.item.recipe, "overhang", None))]
            for path, parts in self._parts.items()
        }
        self._groups: dict[object, Group] = {}
        self._places: dict[object, Placement] = {}

    def overlaps(self) -> Iterator[Overlap]:
        for path in self._parts:
            for pose in _poses(self._shaping(path)):
                yield from within(self._group(path, pose), pose)
        for paths in combinations(self._parts, 2):
            shared = _common(*paths)
            moves = [found for path in paths for found in self._moving(path, shared)]
            names = {motion.name for motion, _ in moves}
            for pose in _poses([it for it in self._model.motions if it.name in names]):
                a, b = (self._place(path, shared, pose) for path in paths)
                first, second = (self._group(path, pose) for path in paths)
                yield from between(first, second, a.inverse() @ b, pose)
            yield from self._through_a_turn(paths, shared, moves)
            for still, passing in (paths, paths[::-1]):
                yield from self._along_a_slide(still, passing, shared, moves)

    def _along_a_slide(
        self, still: str, passing: str, shared: str, moves: Sequence[tuple[Motion, Move]]
    ) -> Iterator[Overlap]:
        """No step is longer than half the overhang, so nothing can skip it."""
        motions = list({motion.name: motion for motion, _ in moves}.values())
        slides = [(motion, move) for motion, move in moves if isinstance(move, Slide)]
        for (part, overhang), (motion, slide) in product(self._overhanging[still], slides):
            alone = Group([part], self._forms)
            count = ceil(2 * motion.travel * hypot(*slide.per_unit_mm) / min(overhang.sides))
            others = _poses([it for it in motions if it is not motion])
            for rest, n in product(others, range(1, count)):
                pose = {**rest, motion.name: motion.travel * n / count}
                a, b = (self._place(path, shared, pose) for path in (still, passing))
                yield from between(alone, self._group(passing, pose), a.inverse() @ b, pose)

    def _through_a_turn(
        self, paths: tuple[str, str], shared: str, moves: Sequence[tuple[Motion, Move]]
    ) -> Iterator[Overlap]:
        """Where all that a motion does to two groups is to turn one. The others stay at home."""
        for motion, spin in moves:
            if not (isinstance(spin, Spin) and spin.path in paths):
                continue
            is_alone = sum(other is motion for other, _ in moves) == 1
            if is_alone and abs(spin.per_unit_deg * motion.travel) >= 360:
                start = {it.name: 0 if it is motion else it.home for it, _ in moves}
                still, turning = paths if spin.path == paths[1] else paths[::-1]
                a, b = (self._place(path, shared, start) for path in (still, turning))
                steps = (n / abs(spin.per_unit_deg) for n in range(STEP_DEG, 360, STEP_DEG))
                stops = [(spin.per_unit_deg * it, start | {motion.name: it}) for it in steps]
                groups = self._group(still, start), self._group(turning, start)
                yield from in_orbit(*groups, a.inverse() @ b, stops)

    def _gather(self, item: Item, path: str, group: str, where: Placement, moved: set[str]) -> None:
        if path in moved:
            group, where = path, at()
        if item.recipe and path:
            self._parts.setdefault(group, []).append(PlacedPart(path, item, where))
        for child in item.children:
            below = f"{path}/{child.role}" if path else child.role
            self._gather(child.item, below, group, where @ child.at, moved)

    def _moving(self, path: str, shared: str) -> Iterator[tuple[Motion, Move]]:
        """What reshapes a group, or moves it within the instance at `shared`."""
        for motion, move in self._moves:
            is_above = f"{path}/".startswith(f"{move.path}/") and len(move.path) > len(shared)
            if move.path == path if isinstance(move, Reshape) else is_above:
                yield motion, move

    def _shaping(self, path: str) -> list[Motion]:
        return [m for m, move in self._moves if isinstance(move, Reshape) and move.path == path]

    def _group(self, path: str, pose: Pose) -> Group:
        shaping = {motion.name: pose[motion.name] for motion in self._shaping(path)}
        if (key := (path, *shaping.values())) not in self._groups:
            parts = self._parts[path]
            if shaping:
                parts = [self._reshaped(parts[0], shaping), *parts[1:]]
            self._groups[key] = Group(parts, {} if shaping else self._forms)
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
    """The first is the one that the model stands in."""
    stops = (dict.fromkeys((it.home, 0, it.travel / 2, it.travel)) for it in motions)
    for each in product(*stops):
        yield {motion.name: position for motion, position in zip(motions, each, strict=True)}


def _common(first: str, second: str) -> str:
    """The path of the lowest instance that holds both."""
    while first and not f"{second}/".startswith(f"{first}/"):
        first = first.rpartition("/")[0]
    return first
