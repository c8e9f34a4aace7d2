"""Spindles and nuts with a trapezoidal thread: one start, right-handed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise
from math import pi, radians, tan
from typing import TYPE_CHECKING

from hoistwright.calc import Misfit
from hoistwright.catalog.rows import TrapezoidalThread
from hoistwright.generators.body import require_rising
from hoistwright.generators.outline import Point
from hoistwright.generators.turned import Step, Turned
from hoistwright.model.placement import Box
from hoistwright.model.recipe import Material, Stock

if TYPE_CHECKING:
    import cadquery as cq

FLANK_ANGLE_DEG = 30
PLAY_MM = 0.03  # along the axis, at each flank of a nut, so that no two solids share a face


@dataclass(frozen=True, kw_only=True)
class Threaded:
    """`plain` is the part before its thread is cut: on the outside's `step`, or else in the bore.

    On the +X side, the middle of a spindle's ridge, or of a nut's groove, lies at z = `ridge_mm`.
    The thread is cut off square at both ends.
    """

    plain: Turned
    thread: TrapezoidalThread
    step: int | None = None
    ridge_mm: float = 0

    is_round = True

    def __post_init__(self) -> None:
        thread, outside = self.thread, self.plain.outside
        steps = self.plain.bore if self.step is None else outside[self.step : self.step + 1]
        if [step.diameter_mm for step in steps] != [self.crest_mm]:
            raise Misfit(f"{thread.designation} is cut from one step of Ø{self.crest_mm:g}")
        low, high = self.ends_mm
        require_rising("A thread", pitch_mm=thread.pitch_mm, length_mm=high - low)
        if self.step is None:
            least_mm = min(step.diameter_mm for step in outside)
            require_rising("A nut", thread_mm=thread.d4_nut_mm, outside_mm=least_mm)
            return
        for step in (outside[n] for n in (self.step - 1, self.step + 1) if 0 <= n < len(outside)):
            if step.diameter_mm >= thread.d3_mm:
                raise Misfit(f"The tool for {thread.designation} runs into Ø{step.diameter_mm:g}")

    @property
    def is_nut(self) -> bool:
        return self.step is None

    @property
    def crest_mm(self) -> float:
        """The diameter that the thread is cut into."""
        return self.thread.d1_nut_mm if self.is_nut else self.thread.d_mm

    @property
    def root_mm(self) -> float:
        return self.thread.d4_nut_mm if self.is_nut else self.thread.d3_mm

    @property
    def ends_mm(self) -> tuple[float, float]:
        if self.step is None:
            return 0, self.plain.length_mm
        start = sum(step.length_mm for step in self.plain.outside[: self.step])
        return start, start + self.plain.outside[self.step].length_mm

    def profile(self, play_mm: float = 0) -> tuple[Point, ...]:
        """The five corners of one pitch, as (radius, z from the ridge's middle)."""
        pitch, slope = self.thread.pitch_mm, tan(radians(FLANK_ANGLE_DEG / 2))
        inner, outer = sorted((self.crest_mm / 2, self.root_mm / 2))
        foot, top = (
            pitch / 4 + play_mm + (self.thread.d2_mm / 2 - r) * slope for r in (inner, outer)
        )
        return (inner, -foot), (outer, -top), (outer, top), (inner, foot), (inner, pitch - foot)

    @property
    def modelled_profile(self) -> tuple[Point, ...]:
        return self.profile(PLAY_MM if self.is_nut else 0)

    @property
    def in_mesh(self) -> Turned:
        """As an assembly shows it: where the two engage, the spindle's thread hides the nut's."""
        if not self.is_nut:
            return self.plain
        return replace(self.plain, bore=(Step(self.thread.d_mm, self.plain.length_mm),))

    @property
    def volume_mm3(self) -> float:
        """Every cross-section of a helix is the same, so the profile may as well be turned."""
        one_pitch = sum(
            pi * (z1 - z0) * (r0**2 + r0 * r1 + r1**2) / 3
            for (r0, z0), (r1, z1) in pairwise(self.modelled_profile)
        )
        cut_area = abs(pi * self.crest_mm**2 / 4 - one_pitch / self.thread.pitch_mm)
        low, high = self.ends_mm
        return self.plain.volume_mm3 - cut_area * (high - low)

    @property
    def mass_kg(self) -> float:
        return self.volume_mm3 * 1e-9 * self.material.density_kg_m3

    @property
    def material(self) -> Material:
        return self.plain.material

    @property
    def stock(self) -> Stock:
        return self.plain.stock

    @property
    def bounds(self) -> Box:
        return self.plain.bounds

    def solid(self) -> cq.Shape:
        from hoistwright.generators.thread_faces import threaded_solid

        return threaded_solid(self)

    def view_solid(self) -> cq.Shape:
        return self.in_mesh.view_solid()
