"""A shaded picture of the machine, from meshes of its solids, with no graphics card."""

from __future__ import annotations

import io
from collections.abc import Callable
from functools import cache
from math import cos, dist, log2, radians, sin
from typing import Any, TypeAlias

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from PIL import Image

from hoistwright.generators.hood import POLYCARBONATE
from hoistwright.model.item import Item
from hoistwright.model.recipe import Recipe
from hoistwright.outputs import meshing
from hoistwright.outputs.cache import Keep, made_anew

Array: TypeAlias = NDArray[Any]
PIXELS = (1700, 1300)
TURN, TILT = radians(35), radians(24)
# Rows: to the right, up, and towards the viewer, who stands on +X, -Y and above
VIEW = np.array(
    [
        (cos(TURN), sin(TURN), 0),
        (-sin(TURN) * sin(TILT), cos(TURN) * sin(TILT), cos(TILT)),
        (sin(TURN) * cos(TILT), -cos(TURN) * cos(TILT), sin(TILT)),
    ]
)
LIGHT = np.array((-0.35, 0.65, 0.67))
SMALLEST = 0.01  # of the machine; a smaller part would be a speck
LEFT_MM = 300  # of the heights that a very tall machine's views leave out
HAZE = 0.3  # how much a clear guard hides of what is behind it
BATCH = 1_000_000  # pixels at a time, which bounds the memory


def picture_png(root: Item, solid: Callable[[Recipe], cq.Shape], keep: Keep = made_anew) -> bytes:
    low, high = root.left_out_mm or (0.0, 0.0)
    corner, far = root.bounds
    size = dist(corner, (far[0], far[1], far[2] - (high - low)))
    sag_mm = 2.0 ** round(log2(size / 2500))  # in steps, so that meshes outlast a change of size

    @cache
    def mesh(recipe: Recipe) -> Array:
        def made() -> list[bytes]:
            return [meshing.triangles(solid(recipe), sag_mm, 0.9).tobytes()]

        return np.frombuffer(keep(("shaded", recipe, sag_mm), made)[0]).reshape(-1, 3, 3)

    triangles, colours, clear = [], [], []
    for _, item, at in root.parts():
        assert item.recipe
        (_, _, bottom), (_, _, top) = item.bounds_at(at)
        is_left_out = low < bottom and top < high and top - bottom < 1000
        if dist(*item.bounds) < SMALLEST * size or is_left_out:
            continue
        placed = mesh(item.recipe) @ np.array((at.x, at.y, at.z), dtype=float) + at.origin
        if high - low > LEFT_MM:
            z = placed[..., 2]
            z -= (z.clip(low, high) - low) * (1 - LEFT_MM / (high - low))
        triangles.append(placed @ VIEW.T)
        colours.append(item.colour)
        clear.append(getattr(item.recipe, "material", None) == POLYCARBONATE)
    parts = np.repeat(np.arange(len(triangles)), [len(each) for each in triangles])
    every, opaque = np.concatenate(triangles), ~np.array(clear)[parts]
    image = Image.fromarray(_shaded(every, parts, np.array(colours)))
    if opaque.any() and not opaque.all():
        behind = Image.fromarray(_shaded(every, parts, np.array(colours), opaque))
        image = Image.blend(behind, image, HAZE)
    image.save(stream := io.BytesIO(), "PNG", compress_level=3)
    return stream.getvalue()


def _shaded(triangles: Array, parts: Array, colours: Array, shown: Array | bool = True) -> Array:
    """With a dark line wherever the part, the slope or the depth changes at a stroke."""
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    triangles = triangles - triangles.min(axis=(0, 1))
    extent = triangles.max(axis=(0, 1))[:2]
    facing = (normals[:, 2] > 1e-6) & shown
    triangles, parts, normals = triangles[facing], parts[facing], normals[facing]
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    scale = min(PIXELS / extent)
    width, height = (extent * scale).astype(int) + 6
    seen, depth = _nearest(triangles * scale + 3, normals, width, height)

    light = 0.5 + 0.55 * (normals @ LIGHT).clip(0)
    tones = (255 * (0.15 + 0.85 * colours[parts]) * light[:, None]).clip(0, 255)
    image: Array = np.vstack((tones, (255, 255, 255))).astype(np.uint8)[seen]
    parts, normals = np.append(parts, -1), np.vstack((normals, (0, 0, 1)))
    edges = np.zeros(seen.shape, dtype=bool)
    for down, right in ((1, 0), (0, 1)):
        y, x = np.nonzero(seen[: height - down, : width - right] != seen[down:, right:])
        one, other = seen[y, x], seen[y + down, x + right]
        creased = (normals[one] * normals[other]).sum(axis=1) < 0.6
        stepped = abs(depth[y, x] - depth[y + down, x + right]) > 12
        edges[y, x] |= (parts[one] != parts[other]) | creased | stepped
    image[edges] = image[edges] // 3
    return image[::-1]


def _nearest(triangles: Array, normals: Array, width: int, height: int) -> tuple[Array, Array]:
    """For each pixel the triangle in front, or -1, and its depth. They are filled row by row."""
    ordered = np.take_along_axis(triangles, triangles[..., 1].argsort(kind="stable")[..., None], 1)
    first = np.ceil(ordered[:, 0, 1]).astype(int)
    owner, step = _runs(np.ceil(ordered[:, 2, 1]).astype(int) - first)
    y = first[owner] + step
    a, b, c = ordered[owner].transpose(1, 0, 2)

    def crossing(p: Array, q: Array) -> Array:
        share = (y - p[:, 1]) / np.maximum(q[:, 1] - p[:, 1], 1e-9)
        return np.asarray(p[:, 0] + (q[:, 0] - p[:, 0]) * share)

    long, short = crossing(a, c), np.where(y < b[:, 1], crossing(a, b), crossing(b, c))
    left = np.ceil(np.minimum(long, short)).astype(int)
    lengths = np.ceil(np.maximum(long, short)).astype(int) - left
    per_x, per_y = (-normals[owner, :2] / normals[owner, 2:]).T
    start = a[:, 2] + per_x * (left - a[:, 0]) + per_y * (y - a[:, 1])

    # Depth and triangle share one number, so that the greatest is the one in front.
    front = np.full(width * height, -1, dtype=np.int64)
    limits = np.searchsorted(lengths.cumsum(), np.arange(BATCH, lengths.sum(), BATCH))
    for rows in np.split(np.arange(len(y)), limits):
        row, step = _runs(lengths[rows])
        row = rows[row]
        z = ((start[row] + per_x[row] * step).clip(0) * 256).astype(np.int64)
        np.maximum.at(front, y[row] * width + left[row] + step, z << 32 | owner[row])
    grid = front.reshape(height, width)
    return np.where(grid < 0, -1, grid & 0xFFFFFFFF), grid >> 40


def _runs(lengths: Array) -> tuple[Array, Array]:
    """For runs laid end to end: which run each place is in, and how far along it."""
    which = np.repeat(np.arange(len(lengths)), lengths)
    return which, np.arange(len(which)) - (lengths.cumsum() - lengths)[which]
