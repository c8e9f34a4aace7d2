"""Every size that the checks settled. Layout and assembly read these and choose none."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.catalog.rows import BoltClass, Fastener, HollowSection, ISection, Tube
from hoistwright.catalog.series import round_up
from hoistwright.checks.rope import WireRope
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam

FALLS = 4
DRUMS = 2
HALF_MAST_SHARE = 0.22  # of the deck's length, from its middle to the legs
OVERTRAVEL_MM = 50.0  # from each landing to its end stop
ROCKER_SETTING_MM = 1.0  # how nearly level the rocker is kept, at each rope
WHEEL_PLAY_MM = 1.0  # across the mast, between opposite wheels and their rails
SHIM_MM = 2.0
SILL_MARGIN_MM = 20.0  # beyond each flange of a post
FINAL_LIMIT_MM = 15.0  # above the upper landing
LEDGE_MM = 12.0  # of a post's cap beside the ring, for the weld
POST_CAP_MARGIN_MM = 10.0  # on each side of the post's flanges
ROCKER_COLLAR_MM = 10.0  # by which a rocker pin's collar is thicker than the pin
ROCKER_EYE = 1.5  # pin diameters from a socket's hole to the rocker's edges


class WeldedPlate(NamedTuple):
    thickness_mm: float
    weld: Seam


class Cap(NamedTuple):
    """A plate on the head of a post or a leg, on which a hollow section crosses it."""

    thickness_mm: float
    weld_below: Seam
    weld_above: Seam


@dataclass(frozen=True, kw_only=True)
class Mounts:
    gear_screw: Fastener
    brake_screw: Fastener
    pedestal_mm: float
    weld: Seam
    brake_wall_weld: Seam


@dataclass(frozen=True, kw_only=True)
class Sheaves:
    unit: SheaveUnit
    mast_axle_mm: float
    cheek_mm: float
    beam_mm: float
    beam_depth_mm: float


@dataclass(frozen=True, kw_only=True)
class Rocker:
    travel_mm: float
    thickness_mm: float
    depth_mm: float
    pin_mm: float
    socket_pin_mm: float
    stop_hole_mm: float


@dataclass(frozen=True, kw_only=True)
class Tower:
    stop_bolt: Fastener
    post: ISection
    brace: HollowSection
    ring: HollowSection
    tie: HollowSection
    post_weld: Seam
    brace_weld: Seam
    cheek_weld: Seam
    cap_weld: Seam
    ear_mm: float
    cap_mm: float


def post_cap_width_mm(post: ISection) -> float:
    return post.b_mm + 2 * POST_CAP_MARGIN_MM


def least_stop_gauge_mm(post: ISection, bolt: Fastener) -> float:
    """An end stop's bolts lie so far apart that their washers clear the post's web and roots."""
    return post.tw_mm + 2 * post.r_mm + bolt.washer_outer_d_mm


@dataclass(frozen=True, kw_only=True)
class Footing:
    anchor: Fastener
    anchors_per_post: int
    sill_mm: float
    buffer_mm: float
    prop: Tube


def anchor_lever_mm(anchor: Fastener) -> float:
    """An anchor stands so far from the steel that it holds down, and from its plate's edge."""
    return round_up(anchor.washer_outer_d_mm / 2 + 18, 5)


@dataclass(frozen=True, kw_only=True)
class Mast:
    leg: HollowSection
    panel_mm: float
    leg_weld: Seam
    strut_weld: Seam
    panel_weld: Seam
    cap_mm: float
    cap_length_mm: float
    cap_weld: Seam
    stringer_weld: Seam
    beam_weld: Seam
    pad_mm: float
    pad_weld: Seam
    foot_mm: float


@dataclass(frozen=True, kw_only=True)
class Deck:
    girder: HollowSection
    stringer: HollowSection
    stringers: int
    plate_mm: float


@dataclass(frozen=True, kw_only=True)
class Parts:
    grade: BoltClass
    rope: WireRope
    winch: Winch
    mounts: Mounts
    sheaves: Sheaves
    rocker: Rocker
    row_spacing_mm: float
    wheel: WheelUnit
    tower: Tower
    footing: Footing
    mast: Mast
    deck: Deck
