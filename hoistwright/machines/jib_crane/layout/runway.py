"""What either kind of hoist settles along the jib: its travel, and the hook's heights."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from math import sqrt

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.lifting import ChainFall, ChainHoist, PushTrolley, least_fall_mm
from hoistwright.generators.kit import Kit
from hoistwright.machines.jib_crane.layout.head import Head
from hoistwright.machines.jib_crane.parts import Parts, PushGear
from hoistwright.machines.shared.bought_items import buffer_height_mm

SAFE_GAP_MM = 50.0  # between the hook and the column's base


@dataclass(frozen=True)
class Runway(ABC):
    """At both ends of its travel the trolley touches a buffer."""

    head: Head
    reach: float
    lift: float

    @property
    def kit(self) -> Kit:
        return self.head.kit

    @property
    def parts(self) -> Parts:
        return self.head.parts

    @property
    @abstractmethod
    def half_length(self) -> float:
        """The trolley's end lies this far from the hook."""

    @property
    @abstractmethod
    def wheelbase(self) -> float: ...

    @property
    @abstractmethod
    def least_approach(self) -> float:
        """The hook keeps this far out, so that all but the trolley itself stays clear."""

    @property
    @abstractmethod
    def end(self) -> float:
        """The beams end here."""

    @property
    @abstractmethod
    def highest_hook(self) -> float: ...

    @property
    def _to_stop(self) -> float:
        return self.half_length + buffer_height_mm(self.parts.buffer_mm)

    @cached_property
    def inner_stop(self) -> float:
        """Its face lies here. The stiffener at the legs' front serves, unless too far in."""
        front, wanted = self.head.front, self.least_approach - self._to_stop
        return (
            front
            if wanted <= front
            else round_up(max(wanted, front + self.parts.bracket.flange_mm + 50), 5)
        )

    @property
    def approach(self) -> float:
        return self.inner_stop + self._to_stop

    @property
    def stroke(self) -> float:
        return self.reach - self.approach

    @property
    def tie(self) -> float:
        """The outer stop's face lies here."""
        return self.reach + self._to_stop


@dataclass(frozen=True)
class PushRunway(Runway):
    gear: PushGear

    @cached_property
    def trolley(self) -> PushTrolley:
        gear = self.gear
        return PushTrolley(
            beam=self.parts.section,
            wheel_mm=gear.wheel_mm,
            spacing_mm=gear.spacing_mm,
            tread_mm=gear.tread_mm,
            mass_kg=0.3 * gear.mass_kg,
        )

    @cached_property
    def hoist(self) -> ChainHoist:
        room = self.gear.headroom_mm - self.trolley.depth_mm - least_fall_mm(self.gear.hook)
        height = round(max(min(150 + 4.5 * sqrt(self.gear.capacity_kg), room), 50))
        return ChainHoist(height_mm=height, mass_kg=0.55 * self.gear.mass_kg)

    @property
    def chain_top(self) -> float:
        return self.head.underside - self.trolley.depth_mm - self.hoist.height_mm

    def fall(self, lift: float) -> ChainFall:
        drop = self.chain_top - self.highest_hook + self.lift - lift
        return ChainFall(hook=self.gear.hook, drop_mm=drop, mass_kg=0.15 * self.gear.mass_kg)

    @property
    def half_length(self) -> float:
        return self.trolley.half_length_mm

    @property
    def wheelbase(self) -> float:
        return self.gear.spacing_mm

    @property
    def least_approach(self) -> float:
        beside_base = self.parts.base.diameter_mm / 2 + self.hoist.half_length_mm + SAFE_GAP_MM
        return max(self.head.front + self.hoist.half_length_mm, beside_base)

    @property
    def end(self) -> float:
        """No wheel comes nearer the end than the flange is wide, where it would bend it more."""
        beyond_wheel = self.reach + self.wheelbase / 2 + self.parts.section.b_mm
        return round_up(max(self.tie + self.parts.bracket.flange_mm + 20, beyond_wheel), 10)

    @property
    def highest_hook(self) -> float:
        return self.head.underside - self.gear.headroom_mm
