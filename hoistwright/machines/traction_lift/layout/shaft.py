"""The shaft and all in it. The origin is beneath the car's ropes, level with the lowest landing."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.lift_car import RopeHitch
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.traction_lift.dimensions import Dimensions
from hoistwright.machines.traction_lift.layout.frame import (
    CAR_ARM_MM,
    WEIGHT_ARM_MM,
    Bracket,
    Frame,
)
from hoistwright.machines.traction_lift.layout.room import Room
from hoistwright.machines.traction_lift.parts import CABIN_WALL_MM, Parts
from hoistwright.model.placement import Box

CABIN_FLOOR_MM, CABIN_HEIGHT_MM = 60.0, 2300.0
DOOR_ZONE_MM = 200.0  # for the sills and both doors
SAFETY_GEAR_ROOM_MM = 200.0
PASSING_GAP_MM = 50.0
WEIGHT_EAR_MM = 25.0  # by which a weight reaches round an upright
TILTING_ROOM_MM = 350.0  # above the stack, to turn a weight in
RUN_BY_MM = 150.0
PIT_REFUGE_MM, ROOF_REFUGE_MM = 500.0, 1000.0
APRON_MM, APRON_CLEARANCE_MM = 750.0, 100.0  # beneath the car's sill, and beneath that
SLAB_MM = 200.0
RAIL_MM = 5000.0
JOINT_ROOM_MM = 300.0  # from a rail's joint to a bracket


@dataclass(frozen=True)
class Shaft:
    kit: Kit
    design: Design
    parts: Parts

    @property
    def travel(self) -> float:
        return round(1000 * self.design.quantity("lift_height").shown, 6)

    @property
    def cabin_depth(self) -> float:
        return self.design.quantity("car_depth").shown + 2 * CABIN_WALL_MM

    @property
    def cabin_width(self) -> float:
        return self.design.quantity("car_width").shown + 2 * CABIN_WALL_MM

    @cached_property
    def sling(self) -> Frame:
        parts = self.parts
        springs = RopeHitch(rope_mm=parts.roping.rope.d_mm, count=1, rod_length_mm=1).spring_mm
        clear = parts.bearers.section.h_mm + CABIN_HEIGHT_MM + 60 + springs + parts.sling.hitch_mm
        return Frame(
            parts=parts.sling,
            roping=parts.roping,
            guides=parts.guides,
            rail=parts.guides.car_rail,
            inner=round_up(self.cabin_width + 30, 10),
            clear=round_up(clear, 10),
            gear_room=SAFETY_GEAR_ROOM_MM,
        )

    @property
    def bearer_y(self) -> float:
        return self.sling.inner / 2 - 80 - self.parts.bearers.section.b_mm / 2

    @cached_property
    def weight_frame(self) -> Frame:
        """It is tall enough for the whole mass in weights."""
        parts = self.parts
        inner = min(max(round_up(0.65 * self.cabin_width, 50), 600), 1000)
        frame = Frame(
            parts=parts.weight_frame,
            roping=parts.roping,
            guides=parts.guides,
            rail=parts.guides.weight_rail,
            inner=inner,
            clear=0,
            gear_room=20,
        )
        kg_mm = inner * weight_width(frame) * 1e-9 * self.kit.structural.density_kg_m3
        return replace(frame, clear=round_up(parts.counterweight_kg / kg_mm + TILTING_ROOM_MM, 50))

    @property
    def least_spacing(self) -> float:
        return self.cabin_depth / 2 + PASSING_GAP_MM + weight_width(self.weight_frame) / 2

    @cached_property
    def spacing(self) -> float:
        return self.parts.roping.spacing_mm(self.least_spacing)

    @cached_property
    def room(self) -> Room:
        return Room(self.kit.catalog, self.parts, self.spacing)

    @property
    def lowest_z(self) -> float:
        """Either frame's lower beam lies here at the bottom of its travel."""
        return -CABIN_FLOOR_MM - self.parts.bearers.section.h_mm - self.parts.sling.bottom.h_mm

    @property
    def overtravel(self) -> float:
        """It is the run-by and a usual stroke of a spring buffer or, above 1 m/s, an oil one."""
        v = self.design.quantity("lift_speed").shown
        return RUN_BY_MM + round_up(max(65, (135 if v <= 1 else 67.4) * v**2), 5)

    @property
    def loop_z(self) -> float:
        """The middle of the chains' loop lies at this height."""
        return self.lowest_z - self.overtravel - self._thickest_buffer_plate - 10

    @cached_property
    def pit(self) -> float:
        under_frame = max(self._thickest_buffer_plate + PIT_REFUGE_MM, 100 - self.sling.ends_z[0])
        loop = self.spacing / 2 + 150 - self.loop_z if self.parts.grip.chains_kg_m else 0
        under_sill = max(under_frame - self.lowest_z, APRON_MM + APRON_CLEARANCE_MM)
        return round_up(max(under_sill + self.overtravel, loop), 50)

    @cached_property
    def headroom(self) -> float:
        """It is measured from the highest landing. A frame jumps on as the other one lands."""
        jump = 35 * self.design.quantity("lift_speed").shown ** 2
        frames = (
            self.lowest_z + max(frame.rope_z + 100, frame.ends_z[1] + 350)
            for frame in (self.sling, self.weight_frame)
        )
        highest = max(CABIN_HEIGHT_MM - CABIN_FLOOR_MM + ROOF_REFUGE_MM, *frames)
        return round_up(highest + self.overtravel + jump, 50)

    @property
    def ceiling_z(self) -> float:
        return self.travel + self.headroom

    @property
    def bed_z(self) -> float:
        return self.ceiling_z + SLAB_MM + GROUT_MM

    @cached_property
    def car_bracket(self) -> Bracket:
        width = 2 * self.sling.seat_half_width - 20
        return Bracket(frame=self.sling, width=width, reach=CAR_ARM_MM, angled=False)

    @cached_property
    def weight_bracket(self) -> Bracket:
        frame = self.weight_frame
        reach = round_up(max(weight_width(frame) / 2 + 40, frame.seat_half_width + 50), 10)
        return Bracket(frame=frame, width=WEIGHT_ARM_MM, reach=reach, angled=True)

    @cached_property
    def inside(self) -> Box:
        """It lies between the walls, from which the brackets stand off by their packing."""
        t = self.parts.guides.bracket_mm
        side = self.sling.rail_y + 2 * t + CAR_ARM_MM + GROUT_MM
        back = self.spacing + self.weight_bracket.reach + t + GROUT_MM
        front = back - round_up(back + self.cabin_depth / 2 + DOOR_ZONE_MM, 10)
        return Box((front, -side, -self.pit), (back, side, self.ceiling_z))

    @cached_property
    def rail_ends_z(self) -> list[float]:
        """They start at the pit's floor, with a half length if the last would be too short."""
        bottom, top = -self.pit, self.ceiling_z - 50
        z = bottom + (RAIL_MM / 2 if 0 < (top - bottom) % RAIL_MM < 1500 else RAIL_MM)
        ends = [bottom]
        while z < top:
            ends.append(z)
            z += RAIL_MM
        return [*ends, top]

    @cached_property
    def brackets_z(self) -> list[float]:
        """Each is as high as the spacing allows, but clear of the fishplates."""
        spacing, (bottom, *joints, top) = (
            self.design.quantity("bracket_spacing").shown,
            self.rail_ends_z,
        )
        levels, last = [bottom + 400], top - 150
        while (z := levels[-1] + spacing) < last:
            z = min(z, last - 500)
            levels.append(
                next((j - JOINT_ROOM_MM for j in joints if abs(z - j) < JOINT_ROOM_MM), z)
            )
        return [*levels, last]

    @property
    def _thickest_buffer_plate(self) -> float:
        return max(self.parts.sling.buffer_mm, self.parts.weight_frame.buffer_mm)

    def dimensions(self) -> Dimensions[float]:
        room, brackets = self.room, (self.car_bracket, self.weight_bracket)
        motor, (front, rear) = room.motor, room.posts_x
        lowest_rope = self.lowest_z + min(self.sling.rope_z, self.weight_frame.rope_z)
        last_screw = motor.frame.c_mm + motor.frame.b_mm
        return Dimensions(
            least_spacing=self.least_spacing,
            extra_rope=self.bed_z + room.sheave_z - lowest_rope - self.travel,
            least_drop=room.least_drop,
            half_span=room.half_span,
            gear_height=room.gear.centre_height_mm,
            gear_foot=2 * room.gear.holes_mm[0],
            gear_track=2 * room.gear.holes_mm[1],
            motor_overhang=motor.length_mm + motor.frame.shaft_length_mm - last_screw,
            bed_span=rear - front,
            bed_storey=max(room.upper_z - room.lower_z, 1),
            sheave_rise=room.sheave_z - room.upper_z + room.side / 2,
            sheave_height=room.sheave_z,
            pad_length=room.pad_length(room.gear.length_mm),
            bearer_length=self.cabin_depth,
            bearer_spacing=2 * self.bearer_y,
            weight_thickness=weight_width(self.weight_frame),
            rail_length=self.rail_ends_z[-1] + self.pit,
            bracket_arm=min(bracket.width for bracket in brackets),
            anchor_spacing=min(bracket.anchor_spacing for bracket in brackets),
        )


def weight_width(frame: Frame) -> float:
    """It is that of a filler weight, whose ears are 30 wide."""
    return round_up(max(frame.parts.upright.h_mm + 62, frame.thickness), 10)
