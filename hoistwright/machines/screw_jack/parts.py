"""The sizes that were selected, in millimetres, and the proportions that follow from them."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, floor, sqrt

from hoistwright.catalog.rows import Bearing, CirclipSize, Fastener, TrapezoidalThread, Tube
from hoistwright.catalog.series import round_up
from hoistwright.model.joint import Seam

TURNED_STEEL = "E335"
BRONZE = "CuSn12-C"
BRONZE_CASTING = "centrifugal_cast"
NUT_SCREWS = 4

KEEPER_LAP_MM = 10.0  # over the sole
SLIDE_PLAY_MM = 0.5  # above the sole, and at each side
KEEPER_PLAY_MM = 0.8  # the most that the sheet allows above the sole
BACKLASH_SHARE = 0.1  # of the pitch, in a worn lifting nut; a new one has up to half of that
OVERRUN_MM = 1.0  # from the end of a stroke to its stop
SHOULDER_MM = 10.0  # the traverse spindle's own thrust collar
WASHER_MM = 3.0
PIN_LENGTHS_MM = (*range(6, 34, 2), *range(35, 105, 5), 120, 140)


def neck_mm(thread: TrapezoidalThread) -> float:
    """The run-out for the threading tool, and the journal that a nut passes over."""
    return float(floor(thread.d3_mm - 0.5))


def journal_mm(thread: TrapezoidalThread) -> float:
    """The journal whose bores the thread passes through."""
    return thread.d_mm + 4


def nut_neck_mm(screw: Fastener) -> float:
    """A nut stands proud of its screws' heads, so that it ends the stroke and they don't."""
    return float(ceil(screw.washer_t_mm + screw.head_height_mm + 1))


def pin_length_mm(pin_mm: float, collar_mm: float) -> float:
    """The longest that stays inside its collar."""
    fitting = (l for l in PIN_LENGTHS_MM if sqrt(l**2 + pin_mm**2) <= collar_mm)
    return max(fitting, default=PIN_LENGTHS_MM[0])


def tapped_depth_mm(screw: Fastener) -> float:
    """Return the depth of a blind hole for the screw."""
    return round(1.8 * screw.d_mm) + 6


def guide_width_mm(screw: Fastener) -> float:
    return round_up(3 * screw.d_mm, 5)


def square_bar_mm(square_mm: float) -> float:
    """The step that a square is milled from, which rounds its corners."""
    return float(floor(1.35 * square_mm))


def handle_hole_mm(bar_mm: float) -> float:
    return bar_mm + 0.5


@dataclass(frozen=True, kw_only=True)
class Nut:
    """A nut has a body, a collar and a neck, in that order."""

    body_mm: float
    screw: Fastener
    collar_mm: float
    collar_thickness_mm: float
    height_mm: float

    @property
    def circle_mm(self) -> float:
        return (self.body_mm + self.collar_mm) / 2

    @property
    def proud_mm(self) -> float:
        """The height of collar and neck, which stand proud of the seat."""
        return self.collar_thickness_mm + nut_neck_mm(self.screw)

    @property
    def sunk_mm(self) -> float:
        return self.height_mm - self.proud_mm

    @property
    def stop_mm(self) -> float:
        """The largest collar that goes through its seat."""
        return self.body_mm - 2


@dataclass(frozen=True, kw_only=True)
class Head:
    pilot: CirclipSize
    bearing: Bearing
    thickness_mm: float

    @property
    def circle_mm(self) -> float:
        return ball_circle_mm(self.bearing)


def ball_circle_mm(bearing: Bearing) -> float:
    return (bearing.bore_mm + bearing.outer_d_mm) / 2


def head_mm(bearing: Bearing) -> float:
    """Its skirt keeps dirt off the bearing."""
    return bearing.outer_d_mm + 9


def counterbore_mm(pilot: CirclipSize) -> float:
    """The head's counterbore has room to spread the circlip."""
    return round_up(pilot.d_mm + 2 * pilot.lug_mm + 4)


@dataclass(frozen=True, kw_only=True)
class Lift:
    """`handle` is the circlip on the handle's bar, and so has its diameter."""

    thread: TrapezoidalThread
    nut: Nut
    head: Head
    handle_length_mm: float
    handle: CirclipSize
    boss_mm: float
    pin_mm: float


@dataclass(frozen=True, kw_only=True)
class Traverse:
    thread: TrapezoidalThread
    nut: Nut
    collar_mm: float
    handle_length_mm: float
    square_mm: float
    pin_mm: float
    height_mm: float

    @property
    def lug_width_mm(self) -> float:
        return self.nut.collar_mm + 4


@dataclass(frozen=True, kw_only=True)
class Column:
    tube: Tube
    seat_height_mm: float
    lug_mm: float
    sole_width_mm: float
    sole_mm: float
    seat_weld: Seam
    foot_weld: Seam
    lug_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Base:
    screw: Fastener
    keeper_mm: float
    wall_mm: float
    wall_weld: Seam
    width_mm: float
    thickness_mm: float


@dataclass(frozen=True, kw_only=True)
class Parts:
    lift: Lift
    traverse: Traverse
    column: Column
    base: Base
