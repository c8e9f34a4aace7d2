"""The sizes that the calculation settles on. The layout and the model read nothing else."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.catalog.rows import (
    BoltClass,
    Fastener,
    HollowSection,
    Motor,
    MotorFrame,
    PillowUnit,
)
from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.bench_drive import ClampingSleeve
from hoistwright.model.joint import Seam

RAIL_GAP_MM = 50.0
CLAMP_BAR_MM = 40.0  # wide; it lies between the rails
BASE_MM = 110.0  # of a stand or catcher, along the ways
CLAMP_PITCH_MM = 76.0
SLOT_PLAY_MM = 1.0
PEG_PLAY_MM = 1.0
HOOD_SCREW = "M8"
HOOD_FLANGE_MM = 36


def hub_mm(sleeve: ClampingSleeve) -> float:
    return round_up(1.6 * sleeve.outside_mm)


def recess_mm(sleeve: ClampingSleeve) -> float:
    """Room for a tool on the sleeve. On the peg, another disc's hub rests on its edge."""
    return hub_mm(sleeve) - 4


@dataclass(frozen=True, kw_only=True)
class Shaft:
    steel: str
    bearing: PillowUnit
    bore_mm: float
    gap_mm: float

    @property
    def diameter_mm(self) -> float:
        return self.bearing.bore_mm

    @property
    def sleeve(self) -> ClampingSleeve:
        return ClampingSleeve(self.diameter_mm)


class DiscSize(NamedTuple):
    """`mass_kg` includes the sleeve. A disc that is thinner than its sleeve has a hub.

    A wider one is recessed down to its sleeve, since a longer grip would stiffen the shaft.
    """

    mass_kg: float
    diameter_mm: float
    thickness_mm: float
    has_hub: bool
    is_recessed: bool


@dataclass(frozen=True, kw_only=True)
class Drive:
    motor: Motor
    frame: MotorFrame
    coupling_mm: float
    torque_nm: float
    swing_nm: float


class Upright(NamedTuple):
    thickness_mm: float
    weld: Seam


@dataclass(frozen=True, kw_only=True)
class Stands:
    """Of the bearings, the catchers and the motor."""

    web: Upright
    seat_mm: float
    catcher: Upright
    riser_mm: float
    motor_screw: Fastener
    motor_seat_mm: float


@dataclass(frozen=True, kw_only=True)
class Clamping:
    screw: Fastener
    preload_n: float
    base_mm: float
    bar_mm: float
    way_mm: float


class RailWelds(NamedTuple):
    frame: Seam
    way: Seam
    riser: Seam


@dataclass(frozen=True, kw_only=True)
class Bed:
    section: HollowSection
    welds: RailWelds
    bolt: Fastener
    foot_mm: float
    shelf_mm: float
    peg_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Parts:
    grade: BoltClass
    shaft: Shaft
    discs: tuple[DiscSize, ...]
    drive: Drive
    stands: Stands
    clamping: Clamping
    bed: Bed
    guard_mm: float
