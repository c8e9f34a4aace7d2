"""Generic envelopes of gear motors and brakes.

A bore has a ring-shaped relief where its key sweeps, since the hub that turns is not modelled.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from math import tau

from hoistwright.catalog.directions import SIDES
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import round_up
from hoistwright.generators.body import (
    Body,
    Prism,
    Revolved,
    Shaped,
    against_y,
    cylinder,
    require_positive,
    require_rising,
)
from hoistwright.generators.outline import (
    Point,
    arched,
    disc_beyond,
    four_holes,
    oblong,
    polar,
    polygon,
)
from hoistwright.model.placement import Box, Placement, X, Z, at


@dataclass(frozen=True)
class TerminalBox:
    """It reaches from the motor's axis towards one of `SIDES`, and is centred on that axis.

    Its start and length run along the motor, from the housing.
    """

    side: str
    reach_mm: float
    width_mm: float
    start_mm: float
    length_mm: float


@dataclass(frozen=True, kw_only=True)
class GearMotor(Shaped):
    """A foot-mounted bevel gear unit with a hollow shaft along Y, and its brake motor.

    It stands on z = 0, centred on the Z axis. The foot plate is `length_mm` by `width_mm`, with
    four holes at (±`hole_x_mm`, ±`hole_y_mm`). The housing is as wide as the foot, and ends in X
    `housing_length_mm` / 2 from the centre, short of the screws. It is twice the centre height
    tall. The motor, its fan cowl and its terminal box (on the -X side) stay within the foot's plan.
    `motor_length_mm` is all that stands on the housing. A `lying` motor points along +X instead,
    level with the shaft, and has its terminal box on top. A stated `terminal_box` takes the place
    of that one, and may overhang the foot.
    """

    length_mm: float
    width_mm: float
    housing_length_mm: float
    centre_height_mm: float
    foot_mm: float
    hole_x_mm: float
    hole_y_mm: float
    hole_mm: float
    bore_mm: float
    relief_mm: float
    relief_length_mm: float
    motor_diameter_mm: float
    motor_length_mm: float
    mass_kg: float
    lying: bool = False
    terminal_box: TerminalBox | None = None

    def __post_init__(self) -> None:
        what, r = "A gear motor", self.hole_mm / 2
        require_positive(what, hole_mm=self.hole_mm, foot_mm=self.foot_mm, mass_kg=self.mass_kg)
        require_positive(what, motor_diameter_mm=self.motor_diameter_mm)
        require_positive(what, motor_length_mm=self.motor_length_mm)
        require_positive(what, relief_length_mm=self.relief_length_mm)
        require_rising(what, bore_mm=self.bore_mm, relief_mm=self.relief_mm, room_mm=self._room_mm)
        require_rising(what, hole_y_mm=self.hole_y_mm, edge_mm=self.width_mm / 2 - r)
        clear, edge = self.housing_length_mm / 2 + r, self.length_mm / 2 - r
        require_rising(what, past_housing_mm=clear, hole_x_mm=self.hole_x_mm, edge_mm=edge)

    @property
    def body(self) -> Body:
        x, y, centre = self.housing_length_mm / 2, self.width_mm / 2, self.centre_height_mm
        holes = four_holes(self.hole_mm, self.hole_x_mm, self.hole_y_mm)
        low, top, r, wall = self.foot_mm, 2 * centre, 0.15 * self._room_mm, 0.88 * y
        side = arched(x, low, top, r)
        boss = min(1.5 * self.relief_mm, (self.relief_mm + self._room_mm) / 2)
        motor, box, shared = self._motor(
            adapter_room_mm=2 * min((centre if self.lying else x) - r, wall)
        )
        pieces: tuple[Prism | Revolved, ...] = (
            Prism(oblong(self.length_mm, self.width_mm), self.foot_mm, holes=holes),
            Prism(side, 2 * wall, against_y(0, wall, 0)),
            *(cylinder(boss, y - wall, against_y(0, face, centre)) for face in (y, -wall)),
            motor,
            box,
        )
        hollow = hollow_shaft(
            self.bore_mm, self.relief_mm, self.relief_length_mm, self.width_mm, centre
        )
        return Body(pieces, (hollow,), shared)

    @property
    def overhang(self) -> Box | None:
        """The stated terminal box, for which no layout keeps room."""
        return self._box_prism(self.terminal_box).bounds if self.terminal_box else None

    def motor_axes(self, side: str) -> Placement:
        """On the housing, with Z along the motor and X towards that side."""
        if self.lying:
            return Placement((self.housing_length_mm / 2, 0, self.centre_height_mm), SIDES[side], X)
        return Placement((0, 0, 2 * self.centre_height_mm), SIDES[side], Z)

    def _box_prism(self, box: TerminalBox) -> Prism:
        plan = oblong(box.reach_mm, box.width_mm, centre=(box.reach_mm / 2, 0))
        return Prism(plan, box.length_mm, self.motor_axes(box.side).moved(z=box.start_mm))

    @property
    def _room_mm(self) -> float:
        """The largest circle about the shaft on the housing's side."""
        return min(self.housing_length_mm, 2 * (self.centre_height_mm - self.foot_mm))

    def _motor(self, adapter_room_mm: float) -> tuple[Revolved, Prism, float]:
        """The motor from adapter to cowl, its terminal box, and the volume that they share."""
        r = min(self.motor_diameter_mm, self.width_mm, self.length_mm) / 2
        neck, frame = min(0.65 * r, 0.45 * adapter_room_mm), 0.88 * r
        length, axes = self.motor_length_mm, self.motor_axes("bottom" if self.lying else "right")
        adapter = ((0, 0), (neck, 0), (neck, 0.08), (0.97 * r, 0.08), (0.97 * r, 0.12))
        cowl = ((r, 0.62), (r, 0.95), (0.8 * r, 1), (0, 1))
        shares = (*adapter, (frame, 0.12), (frame, 0.62), *cowl)
        profile = [(radius, share * length) for radius, share in shares]
        motor = Revolved(polygon(profile), axes)
        if stated := self.terminal_box:
            start, end = stated.start_mm, stated.start_mm + stated.length_mm
            shared = sum(
                disc_beyond((r0 + r1) / 2, 0, stated.width_mm)
                * max(min(z1, end) - max(z0, start), 0)
                for (r0, z0), (r1, z1) in pairwise(profile)
            )
            return motor, self._box_prism(stated), shared
        near, far = 0.5 * r, min(1.35 * r, self.length_mm / 2)
        plan = oblong(far - near, 0.9 * r, centre=(-(far + near) / 2, 0))
        box = Prism(plan, 0.25 * length, axes.moved(z=0.22 * length))
        return motor, box, disc_beyond(frame, near, 0.9 * r) * box.height_mm


@dataclass(frozen=True, kw_only=True)
class DiscBrake(Shaped):
    """A spring-applied brake on the Z axis: its flange lies on z = 0, and its body stands on that.

    `width_mm` is overall. The flange has `holes` equally spaced on `bolt_circle_mm`, the first on
    +X. The relief is centred on the width.
    """

    flange_mm: float
    flange_thickness_mm: float
    body_mm: float
    width_mm: float
    bolt_circle_mm: float
    holes: int
    hole_mm: float
    bore_mm: float
    relief_mm: float
    relief_length_mm: float
    mass_kg: float

    def __post_init__(self) -> None:
        what, circle_mm = "A brake", self.bolt_circle_mm
        require_positive(what, holes=self.holes, hole_mm=self.hole_mm, mass_kg=self.mass_kg)
        require_positive(what, relief_length_mm=self.relief_length_mm)
        require_rising(what, flange_thickness_mm=self.flange_thickness_mm, width_mm=self.width_mm)
        require_rising(what, bore_mm=self.bore_mm, relief_mm=self.relief_mm, body_mm=self.body_mm)
        require_rising(what, body_mm=self.body_mm, inside_holes_mm=circle_mm - self.hole_mm)
        require_rising(what, outside_holes_mm=circle_mm + self.hole_mm, flange_mm=self.flange_mm)

    @property
    def body(self) -> Body:
        flange, r, low = self.flange_mm / 2, self.body_mm / 2, self.flange_thickness_mm
        tall, step = self.width_mm - low, min(0.06 * r, (r - self.relief_mm / 2) / 2)
        rotor, magnet, edge = low + 0.2 * tall, low + 0.3 * tall, min(step, 0.2 * tall)
        outside = (
            *((flange, 0), (flange, low), (r, low)),
            *((r, rotor), (r - step, rotor), (r - step, magnet), (r, magnet)),
            *((r, self.width_mm - edge), (r - edge, self.width_mm)),
        )
        bore = _relieved_bore(self.bore_mm, self.relief_mm, self.relief_length_mm, self.width_mm)
        centres = (polar(self.bolt_circle_mm / 2, n * tau / self.holes) for n in range(self.holes))
        holes = tuple(cylinder(self.hole_mm, low, at(x, y)) for x, y in centres)
        return Body((Revolved(polygon((*outside, *reversed(bore)))),), holes)


def foot_mm(screw: Fastener) -> float:
    """The thickness of a foot or flange that this screw holds."""
    return round_up(1.3 * screw.d_mm)


def hollow_shaft(
    bore: float, relief: float, relief_length: float, width: float, height: float
) -> Revolved:
    """The cut for a relieved bore along Y, centred above the origin."""
    profile = ((0, 0), *_relieved_bore(bore, relief, relief_length, width), (0, width))
    return Revolved(polygon(profile), against_y(0, width / 2, height))


def _relieved_bore(bore: float, relief: float, relief_length: float, width: float) -> list[Point]:
    """In (radius, z), from z = 0 up to the width."""
    land = (width - relief_length) / 2
    if land <= 0:
        return [(relief / 2, 0), (relief / 2, width)]
    half = [(bore / 2, 0.0), (bore / 2, land), (relief / 2, land)]
    return [*half, *((r, width - z) for r, z in reversed(half))]
