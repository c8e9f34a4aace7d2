"""Joints: one object that both the check and the geometry read."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.model.placement import Vector

FRICTION = 0.14  # in the thread and beneath the head of a lightly oiled screw


@dataclass(frozen=True, kw_only=True)
class Seam:
    """A weld's size. `sides` is "round" for all round, "both" for a pair, or "one".

    A butt weld's `throat_mm` is the wall that it penetrates.
    """

    throat_mm: float
    sides: Literal["round", "both", "one"]
    form: Literal["fillet", "butt"] = "fillet"


@dataclass(frozen=True)
class Weld:
    """A seam in a weldment: the roles of two pieces that it joins, and a point on it.

    `count` is how many joints are welded like it. If some of those join other items, `likewise`
    has a role of each, for the first side and for the second.
    """

    seam: Seam
    between: tuple[str, str]
    at: Vector
    count: int = 1
    likewise: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())


@dataclass(frozen=True, kw_only=True)
class BoltPattern:
    """Screws of one size, at points in the plane of a joint, each tightened to `preload_n`."""

    size: Fastener
    grade: BoltClass
    points_mm: tuple[tuple[float, float], ...]
    preload_n: float | None = None

    @property
    def tightened_n(self) -> float:
        """With no preload given, the screw's core is taken to 0.6 of its yield."""
        return self.preload_n or 0.6 * self.grade.yield_mpa * self.size.core_area_mm2

    @property
    def torque_nm(self) -> float:
        """The tightening torque, to two figures."""
        size = self.size
        flank_mm = size.d_mm - 0.65 * size.pitch_mm
        under_head_mm = (size.across_flats_mm + size.washer_inner_d_mm) / 2
        arm_mm = 0.16 * size.pitch_mm + FRICTION * (0.58 * flank_mm + under_head_mm / 2)
        return float(f"{self.tightened_n * arm_mm / 1000:.2g}")


LIGHT_FILLET = Seam(throat_mm=3, sides="round")
"""For brackets, guards and pads, which carry no load through the weld."""
