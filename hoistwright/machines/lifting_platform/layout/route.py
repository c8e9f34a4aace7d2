"""The path of a rope: drum, head sheave, two mast sheaves, and the socket on the rocker."""

from __future__ import annotations

from dataclasses import dataclass
from math import degrees

from hoistwright.generators.rope import Bend, Coil, Rope, Straight
from hoistwright.generators.rope_paths import lead, lead_angle, radial, wound_coil
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.model.placement import Placement, Vector, Y, scaled


@dataclass(frozen=True, kw_only=True)
class Route:
    """The rope on one `side`, 1 for the left and -1 for the right. Call it with a lift in mm."""

    side: int
    rope_mm: float
    mass_kg_m: float
    drum: tuple[float, float]  # x and z
    drum_radius: float
    pitch: float
    groove_end_y: float
    wound_turns: int
    turns_per_lift: float
    rope_y: float
    head: tuple[float, float]
    radius: float
    axle: tuple[float, float]  # of the far one
    socket_z: float

    @property
    def lead_angle(self) -> float:
        """Where the rope leaves the drum and meets the head sheave: from +x towards +z."""
        return lead_angle(self.drum, self.drum_radius, self.head, self.radius)

    @property
    def lead(self) -> tuple[Vector, Vector]:
        """Its ends, as if the rope ran straight in its plane."""
        x, _, z = radial(self.lead_angle)
        y = self.side * self.rope_y
        return (
            (self.drum[0] + self.drum_radius * x, y, self.drum[1] + self.drum_radius * z),
            (self.head[0] + self.radius * x, y, self.head[1] + self.radius * z),
        )

    def drum_axes(self, y: float) -> Placement:
        """They lie on the drum's axis with the deck down: Z outwards, X to the groove's end."""
        return Placement(
            (self.drum[0], self.side * y, self.drum[1]),
            radial(self.lead_angle),
            scaled(Y, self.side),
        )

    def __call__(self, lift: float) -> Rope:
        y = self.side * self.rope_y
        coil = wound_coil(
            (self.drum[0], self.side * self.groove_end_y, self.drum[1]),
            radius_mm=self.drum_radius,
            pitch_mm=-self.side * self.pitch,
            turns=self.wound_turns + lift * self.turns_per_lift,
            leaves_at=self.lead_angle,
        )
        over = Placement((self.head[0], y, self.head[1]), radial(self.lead_angle), Y)
        head = Bend(over, self.radius, degrees(self.lead_angle))
        x, z = self.axle[0], self.axle[1] + lift
        near = Bend(Placement((-x, y, z), (-1, 0, 0), (0, -1, 0)), self.radius, 90)
        far = Bend(Placement((x, y, z), (0, 0, -1), (0, -1, 0)), self.radius, 90)
        path: tuple[Coil | Straight | Bend, ...] = (
            coil,
            *lead(coil, head),
            head,
            Straight(head.end, near.start),
            near,
            Straight(near.end, far.start),
            far,
            Straight(far.end, (x + self.radius, y, self.socket_z)),
        )
        return Rope(diameter_mm=self.rope_mm, mass_kg_m=self.mass_kg_m, path=path)


def route(heights: Heights, side: int) -> Route:
    plan, winch, rope = heights.plan, heights.plan.winch, heights.parts.rope
    return Route(
        side=side,
        rope_mm=rope.d_mm,
        mass_kg_m=rope.mass_kg_m,
        drum=(-plan.drum_x, heights.drum_axis),
        drum_radius=winch.radius,
        pitch=winch.pitch,
        groove_end_y=winch.groove_end_y,
        wound_turns=winch.wound_turns,
        turns_per_lift=winch.turns_per_lift,
        rope_y=plan.rope_y,
        head=(-plan.head_x, heights.head_axle),
        radius=heights.parts.sheaves.unit.radius_mm,
        axle=(plan.axle_x, heights.mast_axle),
        socket_z=heights.socket_pin - plan.socket.length_mm,
    )
