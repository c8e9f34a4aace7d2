"""What any rope hoist is sized for: its forces, its life, and the lever arms round its drum."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from hoistwright.calc import Calc, Value
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import BoltClass, MechanismGroup
from hoistwright.checks.axle import Forces
from hoistwright.checks.rope import WireRope, bend_limit
from hoistwright.checks.statics import part_name
from hoistwright.inputs.schema import Design

T = TypeVar("T", float, Value)


@dataclass(frozen=True, kw_only=True)
class DrumDimensions(Generic[T]):
    """The layout gives these dimensions in millimetres, and the checks read them as Values."""

    lead_length: T  # of rope between drum and first sheave
    drum_span: T
    rope_to_hub: T  # least distance
    rope_to_journal: T  # least distance to the pillow block
    shaft_overhang: T
    journal_lever: T
    shaft_diameter: T
    hub_diameter: T
    end_plate: T
    clamp_screw: T
    gear_arm: T  # between the gear motor's screws, across its shaft
    gear_width: T  # between them along its shaft


@dataclass(frozen=True, kw_only=True)
class RopeCase:
    """What a rope asks of its drum."""

    design: Design
    catalog: Catalog
    group: MechanismGroup
    grade: BoltClass
    shaft_steel: str
    rope: WireRope
    bends: int  # of the worst piece of rope in one stroke, counted as DIN 15020-1 does
    static: Value  # rope force
    service: Value  # the same with the hoisting factor
    intact: Value  # design force while all ropes are whole
    peak: Value  # design force in any case
    full_load_life: Value
    cycles: Value  # lifts of the rated load that do the harm of all lifts

    def least_diameter(self, calc: Calc, of: str) -> Value:
        """Return the least bend diameter of a "drum" or a "sheave"."""
        return bend_limit(
            calc, self.catalog, of, group=self.group, bends=self.bends, rope=self.rope
        )


@dataclass(frozen=True, kw_only=True)
class HoistCase(RopeCase):
    """`at` is the layout that the pass before arrived at."""

    layout: DrumDimensions[Value]
    drums: int
    overtravel: Value
    mass: Value  # of all that is lifted
    weight: Value
    pull: Value  # weight and guide friction
    ratio: Value
    efficiency: Value
    best_efficiency: Value  # of the reeving, as a brake must expect it
    accident_factor: Value  # on the force of a stop, and on the torque of a motor or brake
    bearing_life: Value

    def scaled(self, calc: Calc, id: str, k: Value) -> Forces:
        """Return the load on a sheave whose wrap makes it `k` times the rope's force."""
        sheave = part_name(id.partition(".")[0])
        return Forces(
            calc.let(id, k * self.service, "R", f"Load on the {sheave} in service"),
            calc.let(f"{id}_design", k * self.peak, "R_d", f"Design load on the {sheave}"),
        )


def recorded(calc: Calc, levers: Any) -> dict[str, Value]:
    """Record the fields of a dataclass of millimetres, and return them as Values."""
    return {name: calc.take(f"layout.{name}", mm, "mm") for name, mm in vars(levers).items()}
