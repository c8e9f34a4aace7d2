"""Which of many boxes meet. The comparisons are written out, since there are so many of them."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeAlias

from hoistwright.generators.clearance.meshes import SKIN_MM
from hoistwright.model.placement import Box

# Its bottom and top, its ends along X and Y, and its number
_Row: TypeAlias = tuple[float, float, float, float, float, float, int]


def boxes_meet(a: Box, b: Box) -> bool:
    """By more than the skin that their meshes lack."""
    (ax0, ay0, az0), (ax1, ay1, az1) = a
    (bx0, by0, bz0), (bx1, by1, bz1) = b
    return (
        ax1 - bx0 > SKIN_MM < bx1 - ax0
        and ay1 - by0 > SKIN_MM < by1 - ay0
        and az1 - bz0 > SKIN_MM < bz1 - az0
    )


class BoxIndex:
    """Numbered boxes, from the lowest upwards, since hoists are tall."""

    def __init__(self, rows: list[_Row]) -> None:
        self._rows = rows

    @staticmethod
    def of(boxes: Iterable[Box]) -> BoxIndex:
        numbered = enumerate(boxes)
        return BoxIndex(
            sorted((z0, z1, x0, x1, y0, y1, n) for n, ((x0, y0, z0), (x1, y1, z1)) in numbered)
        )

    @cached_property
    def box(self) -> Box:
        """Round them all."""
        z0, z1, x0, x1, y0, y1, _ = zip(*self._rows or [(0,) * 7], strict=True)
        return Box((min(x0), min(y0), min(z0)), (max(x1), max(y1), max(z1)))

    def __iter__(self) -> Iterator[int]:
        return (row[-1] for row in self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def meeting(self, box: Box) -> BoxIndex:
        (x0, y0, z0), (x1, y1, z1) = box
        return BoxIndex(self._meeting((z0, z1, x0, x1, y0, y1, 0), 0))

    def pairs(self) -> Iterator[tuple[int, int]]:
        """Each two that meet, the lower number first."""
        for rank, row in enumerate(self._rows, start=1):
            for *_, n in self._meeting(row, rank):
                yield (row[-1], n) if row[-1] < n else (n, row[-1])

    def _meeting(self, box: _Row, first: int) -> list[_Row]:
        z0, z1, x0, x1, y0, y1, _ = box
        z0, x0, y0 = z0 + SKIN_MM, x0 + SKIN_MM, y0 + SKIN_MM
        z1, x1, y1 = z1 - SKIN_MM, x1 - SKIN_MM, y1 - SKIN_MM
        return [
            row
            for row in self._rows[first : bisect_left(self._rows, (z1,))]
            if row[2] < x1 and row[3] > x0 and row[4] < y1 and row[5] > y0 and row[1] > z0
        ]
