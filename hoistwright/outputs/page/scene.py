"""What the page's scripts are given: the tree, its shapes and how they move."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import cos, dist, sin

import numpy as np
from numpy.typing import NDArray

from hoistwright.generators.rope import Rope, Straight, Wound
from hoistwright.model.item import Instance, Item
from hoistwright.model.motion import Motion, Slide, Spin
from hoistwright.model.placement import Placement
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.drawings.parts_list import material_of, stock_of
from hoistwright.outputs.listing import listed_mass_kg
from hoistwright.outputs.page.kinematics import Frames, Kinematics
from hoistwright.outputs.page.mesh import STEP_MM, Mesh
from hoistwright.outputs.results import Json

LARGEST_SWING = 0.5  # of a rope's axes between two frames, in radians or so
LARGEST_SWERVE = 0.1  # of a vertex from a straight line through three frames, as a share of its way


def scene(root: Item, kinematics: Kinematics, meshes: Mapping[Recipe, bytes]) -> Json:
    """A shape is a rope's path, or names one of `meshes` by its place among them."""
    numbers = {recipe: n for n, recipe in enumerate(meshes)}
    return {
        "step_mm": STEP_MM,
        "items": {item.number: _item(item) for item in root.items()},
        "root": _node(Instance("", root, Placement()), numbers),
        "motions": [_motion(motion) for motion in kinematics.motions],
        "frames": [_frames(frames, meshes, numbers) for frames in kinematics.frames],
    }


def _item(item: Item) -> Json:
    return {
        "kind": item.kind,
        "mass_kg": listed_mass_kg(item),
        "material": material_of(item),
        "stock": stock_of(item) if item.kind == "made" else "",
        "specification": item.specification,
    }


def _node(instance: Instance, numbers: Mapping[Recipe, int]) -> Json:
    item, at = instance.item, instance.at
    node: Json = {
        "role": instance.role,
        "number": item.number,
        "name": item.name,
        "at": _rounded(*at.origin, *at.x, *at.z),
        "children": [_node(child, numbers) for row in item.rows for child in row.instances],
    }
    if isinstance(item.recipe, Rope):
        node |= {"colour": item.colour, "shape": _rope(item.recipe, from_end=False)}
    elif item.recipe:
        node |= {"colour": item.colour, "shape": {"mesh": numbers[item.recipe]}}
    return node


def _motion(motion: Motion) -> Json:
    return {
        "name": motion.name,
        "travel": motion.travel,
        "home": motion.home,
        "unit": motion.unit,
        "slides": [(m.path, m.per_unit_mm) for m in motion.moves if isinstance(m, Slide)],
        "spins": [(m.path, m.per_unit_deg) for m in motion.moves if isinstance(m, Spin)],
    }


def _frames(frames: Frames, meshes: Mapping[Recipe, bytes], numbers: Mapping[Recipe, int]) -> Json:
    """The page blends shapes that match figure for figure. Of others it shows the nearest."""
    ropes = [recipe for recipe in frames.recipes if isinstance(recipe, Rope)]
    from_end = _swing(ropes, from_end=True) < _swing(ropes, from_end=False)
    shapes = [
        _rope(recipe, from_end)
        if isinstance(recipe, Rope)
        else recipe and {"mesh": numbers[recipe]}
        for recipe in frames.recipes
    ]
    if len(ropes) == len(shapes):
        is_alike = len({tuple(map(type, rope.path)) for rope in ropes}) == 1
        blends = is_alike and _swing(ropes, from_end) < LARGEST_SWING
    else:
        its = [Mesh.from_bytes(meshes[r]).vertices for r in frames.recipes if r and r in meshes]
        blends = len(its) == len(shapes) and _move_steadily(its, frames)
    where = {"path": frames.path, "motions": frames.motions, "stops": frames.stops}
    return where | {"shapes": shapes, "blends": blends}


def _move_steadily(vertices: Sequence[NDArray[np.int32]], frames: Frames) -> bool:
    if len({len(its) for its in vertices}) > 1:
        return False
    axes = range(len(frames.motions))
    grid = np.reshape(vertices, (*(frames.stops for _ in axes), -1))
    return all(
        np.abs(np.diff(grid, 2, axis)).max()
        <= LARGEST_SWERVE * np.abs(np.diff(grid, 1, axis)).max() + 2
        for axis in axes
    )


def _rope(rope: Rope, from_end: bool) -> Json:
    return {"diameter": rope.diameter_mm, "pieces": [_piece(its, from_end) for its in rope.path]}


def _piece(piece: Straight | Wound, from_end: bool) -> list[float]:
    """A straight's two ends; or a helix's origin, X and Z axes, radius, two angles and rise."""
    if isinstance(piece, Straight):
        return _rounded(*piece.start, *piece.end)
    axes = _axes(piece, from_end)
    angles = (-piece.angle, 0) if from_end else (0, piece.angle)
    return _rounded(*axes.origin, *axes.x, *axes.z, piece.radius_mm, *angles, piece.rise_mm)


def _axes(piece: Wound, from_end: bool) -> Placement:
    """On a drum a coil's start goes round and round, while its end keeps its direction."""
    angle, axes = piece.angle if from_end else 0, piece.axes
    return Placement(axes.origin, axes.direction((cos(angle), sin(angle), 0)), axes.z)


def _swing(ropes: Sequence[Rope], from_end: bool) -> float:
    each = ([_axes(its, from_end) for its in r.path if isinstance(its, Wound)] for r in ropes)
    pairs = (pair for one, next in pairwise(each) for pair in zip(one, next, strict=False))
    return max((dist(a.x, b.x) + dist(a.z, b.z) for a, b in pairs), default=0)


def _rounded(*numbers: float) -> list[float]:
    return [round(number, 7) + 0.0 for number in numbers]
