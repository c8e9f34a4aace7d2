"""Where everything lies, with the head down and the slide at the ratchet's end.

x counts from the column's axis. Levels in the body count from the sole's underside.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from math import ceil

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.hand_tools import GRIP_MM
from hoistwright.machines.screw_jack.dimensions import Dimensions
from hoistwright.machines.screw_jack.parts import (
    KEEPER_LAP_MM,
    OVERRUN_MM,
    SLIDE_PLAY_MM,
    WASHER_MM,
    Parts,
    guide_width_mm,
    handle_hole_mm,
    journal_mm,
)

COUNTERBORE_MM = 6.0  # deep
COLLAR_PINS = 3  # a collar's length, in diameters of its pin


@dataclass(frozen=True)
class Layout:
    parts: Parts
    lift_mm: float
    traverse_mm: float
    knuckles_mm: float

    @cached_property
    def weld_room(self) -> float:
        """What the largest fillet's leg takes, and a little more."""
        column = self.parts.column
        seams = (column.seat_weld, column.foot_weld, column.lug_weld, self.parts.base.wall_weld)
        return ceil(1.42 * max(seam.throat_mm for seam in seams)) + 2

    # Upwards

    @property
    def cross_axis(self) -> float:
        return self.parts.column.sole_mm + self.parts.traverse.height_mm

    @property
    def run_out(self) -> float:
        """The length of the lifting spindle's neck, by which it can sink until its boss lands."""
        return self.parts.lift.thread.pitch_mm + 2

    @property
    def stop_length(self) -> float:
        return COLLAR_PINS * self.parts.lift.pin_mm

    @property
    def spindle_foot(self) -> float:
        return self.cross_axis + self.parts.traverse.thread.d_mm / 2 + self.run_out + 3

    @property
    def nut_bottom(self) -> float:
        return self.spindle_foot + self.stop_length + self.lift_mm + OVERRUN_MM

    @property
    def seat_top(self) -> float:
        return self.nut_bottom + self.parts.lift.nut.sunk_mm

    @property
    def tube_top(self) -> float:
        return self.seat_top - self.parts.column.seat_height_mm

    @property
    def nut_top(self) -> float:
        return self.nut_bottom + self.parts.lift.nut.height_mm

    @property
    def handle_level(self) -> float:
        return self.nut_top + self.run_out + self._half_boss

    @property
    def boss_top(self) -> float:
        """It is high enough for the knuckles to pass beneath a flat load."""
        above_bar = self.parts.lift.handle.d_mm / 2 + self.knuckles_mm
        return self.handle_level + max(self._half_boss, round_up(above_bar - self.head_height))

    @property
    def head_height(self) -> float:
        """The head's height includes its bearing."""
        head = self.parts.lift.head
        return head.bearing.width_mm + head.thickness_mm + COUNTERBORE_MM

    @property
    def head_top(self) -> float:
        return self.boss_top + self.head_height

    @property
    def closed_height(self) -> float:
        return self.parts.base.thickness_mm + self.head_top

    @property
    def wall_height(self) -> float:
        return round_up(self.cross_axis + self.parts.traverse.collar_mm / 2 + 2)

    @property
    def _half_boss(self) -> float:
        return round_up(handle_hole_mm(self.parts.lift.handle.d_mm) / 2 + 10)

    # Along the traverse

    @property
    def tube_radius(self) -> float:
        return self.parts.column.tube.outer_d_mm / 2

    @property
    def collar_length(self) -> float:
        """The column meets it before the sole meets the wall's weld."""
        return max(COLLAR_PINS * self.parts.traverse.pin_mm, 2 * self.weld_room)

    @property
    def thrust_wall(self) -> float:
        """The x of the thrust wall's inner face."""
        return -round_up(self.tube_radius + OVERRUN_MM + self.collar_length + WASHER_MM)

    @property
    def lug_face(self) -> float:
        """The x of the lug's face that the nut's collar lies on."""
        reach = max(
            2 * self.weld_room + self.parts.column.lug_mm, self.parts.traverse.nut.sunk_mm + 2
        )
        return round_up(self.tube_radius + reach)

    @property
    def sole_ends(self) -> tuple[float, float]:
        return self.thrust_wall + self.weld_room, self.lug_face + self.weld_room

    @property
    def end_wall(self) -> float:
        """The x of the end wall's inner face."""
        reach = max(self.parts.traverse.nut.proud_mm + OVERRUN_MM, 2 * self.weld_room)
        return self.lug_face + reach + self.traverse_mm

    @property
    def guide_ends(self) -> tuple[float, float]:
        return self.sole_ends[0], self.end_wall - self.weld_room

    @property
    def base_ends(self) -> tuple[float, float]:
        """At either end of the traverse, the base reaches as far along as it does sideways."""
        base = self.parts.base
        beyond, half = base.wall_mm + self.weld_room, base.width_mm / 2
        start = min(self.thrust_wall - beyond, -half)
        end = max(self.end_wall + beyond, self.traverse_mm + half)
        return start, start + round_up(end - start, 5)

    @property
    def screw_line(self) -> float:
        """The y of the keepers' screws."""
        guide_mm = guide_width_mm(self.parts.base.screw)
        return self.parts.column.sole_width_mm / 2 + SLIDE_PLAY_MM + guide_mm / 2

    @property
    def keeper_screws(self) -> list[float]:
        """Their x; so close that the sole always lies beside two of each row."""
        (start, end), edge = self.guide_ends, guide_width_mm(self.parts.base.screw) / 2
        spaces = ceil((end - start - 2 * edge) / (self.sole_length / 2))
        pitch = (end - start - 2 * edge) // spaces
        first = start + (end - start - spaces * pitch) // 2
        return [first + n * pitch for n in range(spaces + 1)]

    @property
    def sole_length(self) -> float:
        """Only so much of the sole is centred on the column."""
        return -2 * self.sole_ends[0]

    @property
    def column_hole(self) -> float:
        return journal_mm(self.parts.traverse.thread)

    @property
    def handle_ends(self) -> tuple[float, float]:
        lift = self.parts.lift
        return -round_up(lift.boss_mm / 2 + 8), lift.handle_length_mm + GRIP_MM / 2

    def dimensions(self, masses_kg: Mapping[str, float]) -> Dimensions[float]:
        """`masses_kg` are the model's, by role; there are none if it can't be put together."""
        lift, cross, (start, end) = self.parts.lift, self.parts.traverse, self.base_ends
        nut_middle = self.lug_face + cross.nut.proud_mm - cross.nut.height_mm / 2
        overhangs = (end - self.sole_length / 2, self.traverse_mm - self.sole_length / 2 - start)
        handle_kg, whole_kg = masses_kg.get("handle", 0), masses_kg.get("screw-jack", 0)
        handle_centre = sum(self.handle_ends) / 2
        return Dimensions(
            height=self.closed_height + self.lift_mm,
            above_slide=self.head_top + self.lift_mm,
            nut_height=lift.nut.height_mm,
            above_nut=self.head_top - self.nut_top,
            above_boss=self.head_height,
            above_handle=self.head_top - self.handle_level,
            ball_radius=lift.head.circle_mm / 2,
            boss=lift.boss_mm,
            handle_arm=lift.handle_length_mm,
            handle_centre=handle_centre,
            column_inertia=self.parts.column.tube.i_cm4 * 1e4,
            nut_start=nut_middle - self.thrust_wall + self.parts.base.wall_mm,
            ratchet_arm=cross.handle_length_mm,
            cross_collar=cross.collar_mm,
            cross_collar_radius=(cross.collar_mm + journal_mm(cross.thread)) / 4,
            sole=self.parts.column.sole_mm,
            sole_length=self.sole_length,
            sole_arm=min(self.parts.column.sole_width_mm - KEEPER_LAP_MM, self.sole_length),
            cross_axis=self.cross_axis,
            weld_room=self.weld_room,
            base_length=end - start,
            base_overhang=max(overhangs),
            handle_mass=handle_kg,
            sliding_mass=masses_kg.get("body", 0),
            mass=whole_kg,
            gravity_offset=handle_centre * handle_kg / whole_kg if whole_kg else 0,
        )
