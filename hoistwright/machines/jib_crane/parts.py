"""Every size that the checks settled. Layout and assembly read these and choose none."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import (
    Bearing,
    BoltClass,
    Fastener,
    HollowSection,
    HookSize,
    ISection,
    RollerChain,
    Tube,
)
from hoistwright.catalog.series import round_up
from hoistwright.checks.chain import sprocket_diameter
from hoistwright.checks.drive import Drive
from hoistwright.checks.rope import WireRope
from hoistwright.generators.bearing_seat import BearingSeat
from hoistwright.generators.bought.fittings import WedgeSocket
from hoistwright.generators.bought.lifting import HookBlock
from hoistwright.generators.grading import Grading
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam

FALLS = 2
OVERTRAVEL_MM = 100.0  # of the hook, beyond each limit switch
ROLLER_ANGLE_DEG = 30.0  # on each side of the jib
RING_MARGIN_MM = 20.0  # by which the running ring is wider than the rollers
PIN_DEPTH = 3  # from the cap to the diaphragm, in diameters of the king pin
LUG_MARGIN_MM = 10.0  # by which a stop's lug is larger than its buffer
LEDGE_MM = 8.0  # of the beam's flange on each side of a leg, for its weld
TOE_SHARE = 0.25  # of a leg's depth, at its lower end
SNIPE_MM = 15.0  # off a rib's corner, for the tube's weld
MIN_SHELF_MM = 8.0
HOUSING_SCREWS = 8
RING_SCREWS = 12
SHAFT_STEEL = "42CrMo4"  # C45 is brittle in the cold
HOOK_CLASS = "P"
BUFFER_STROKE = 0.24  # of its diameter
WHEEL_FLANGE_MM = 10.0  # its thickness and its height
WHEEL_PLAY_MM = 2.0  # between each wheel's flange and its rail
EAR_MM = 40.0  # square, on the trolley's arm
IDLER_CHEEK_MM = 12.0
COLLAR_LEDGE_MM = 8.0  # on which the king pin stands


@dataclass(frozen=True, kw_only=True)
class Bracket:
    height_mm: float
    depth_mm: float
    flange_mm: float
    web_mm: float
    web_weld: Seam
    yoke_mm: float
    yoke_weld: Seam
    stiffener_weld: Seam
    shelf_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Rollers:
    diameter_mm: float
    seat: BearingSeat
    ring_mm: float
    ring_width_mm: float


@dataclass(frozen=True, kw_only=True)
class Pivot:
    bearing: Bearing
    pin_mm: float
    screw: Fastener
    head_plate_mm: float
    cap_mm: float
    diaphragm_mm: float


class Housing(NamedTuple):
    """The housing is a disc round the top bearing. A spacer makes up the outer ring's width."""

    thickness_mm: float
    circle_mm: float
    radius_mm: float


def housing(catalog: Catalog, bearing: Bearing, pin_mm: float, screw: Fastener) -> Housing:
    """Its screws clear the bearing and the king pin's collar."""
    needed, washer = bearing.width_mm + 5, screw.washer_outer_d_mm
    circle = round_up(max(bearing.outer_d_mm, pin_mm + 2 * COLLAR_LEDGE_MM) + washer + 10, 5)
    thickness = max(catalog.plate_at_least(needed), round_up(needed, 5))
    return Housing(thickness, circle, round_up((circle + washer) / 2 + 4))


@dataclass(frozen=True, kw_only=True)
class Stops:
    buffer_mm: float
    lug_mm: float
    lug_weld: Seam
    screw: Fastener
    shelf_mm: float


@dataclass(frozen=True, kw_only=True)
class Column:
    tube: Tube
    ring_weld: Seam
    cap_weld: Seam
    diaphragm_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Base:
    anchor: Fastener
    anchors: int
    circle_mm: float
    diameter_mm: float
    plate_mm: float
    rib_mm: float
    rib_width_mm: float
    rib_height_mm: float
    foot_weld: Seam
    back_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Trolley:
    sheave: SheaveUnit
    wheel_mm: float
    wheel_seat: BearingSeat
    side_plate_mm: float
    side_half_depth_mm: float  # above the axles, and below them
    end_plate_mm: float
    end_plate_top_mm: float  # above the axles
    end_weld: Seam
    arm: HollowSection
    arm_weld: Seam
    ear_mm: float
    tension_screw: Fastener


@dataclass(frozen=True, kw_only=True)
class Tip:
    sheave: SheaveUnit
    cheek_mm: float
    weld: Seam


@dataclass(frozen=True, kw_only=True)
class RopeEnd:
    socket: WedgeSocket
    load_pin_kn: float
    plate_mm: float
    plate_depth_mm: float
    weld: Seam


@dataclass(frozen=True, kw_only=True)
class Bed:
    gear_screw: Fastener
    bearer: HollowSection
    bearer_weld: Seam
    seat_mm: float
    upright_mm: float
    weld: Seam


@dataclass(frozen=True, kw_only=True)
class SideDrive:
    drive: Drive
    shaft_mm: float
    key_mm: float
    screw: Fastener

    @property
    def hub_mm(self) -> float:
        return round_up(1.6 * self.shaft_mm)


@dataclass(frozen=True, kw_only=True)
class Travel:
    gear: SideDrive
    pad_mm: float
    pad_weld: Seam
    chain: RollerChain
    teeth: int
    idler_bearing: Bearing
    idler_weld: Seam
    buffer_mm: float

    @property
    def radius_mm(self) -> float:
        return round(sprocket_diameter(p=self.chain.pitch_mm, z=self.teeth) / 2, 2)


@dataclass(frozen=True, kw_only=True)
class SlewDrive:
    gear: SideDrive
    module_mm: float
    ring_screw: Fastener
    plate_mm: float
    weld: Seam


@dataclass(frozen=True, kw_only=True)
class RopeGear:
    rope: WireRope
    block: HookBlock
    winch: Winch
    bed: Bed
    trolley: Trolley
    tip: Tip
    end: RopeEnd
    travel: Travel
    slew: SlewDrive


@dataclass(frozen=True, kw_only=True)
class PushGear:
    """A bought hoist's envelope has these sizes, or its order must state them."""

    capacity_kg: float
    hook: HookSize
    mass_kg: float
    headroom_mm: float
    spacing_mm: float
    wheel_mm: float
    tread_mm: float


@dataclass(frozen=True, kw_only=True)
class Parts:
    grade: BoltClass
    grading: Grading
    gear: RopeGear | PushGear
    buffer_mm: float
    section: ISection
    head_weld: Seam
    bracket: Bracket
    rollers: Rollers
    pivot: Pivot
    stops: Stops | None
    column: Column
    base: Base


def leg_width_mm(section: ISection) -> float:
    return section.b_mm - 2 * LEDGE_MM


def leg_toe_mm(depth_mm: float) -> float:
    return round(TOE_SHARE * depth_mm)


def stiffener_snipe_mm(section: ISection) -> float:
    """A plate between a beam's flanges loses this much at each corner, to clear the root."""
    return round_up(section.r_mm + 2)


def upright_lap_mm(bearer: HollowSection) -> float:
    """The pillow block's upright lies this far on each bearer: it ends short of the far corner."""
    return bearer.b_mm / 2 + round_up(bearer.b_mm / 2 - bearer.r_outer_mm - 5)


def striker_cover(buffer_mm: float) -> float:
    """Return the share of a slewing buffer's height that is struck. That of its face is no less.

    A plate that covered a large one would be too thick for the cold.
    """
    return 1.0 if buffer_mm <= 60 else 0.6
