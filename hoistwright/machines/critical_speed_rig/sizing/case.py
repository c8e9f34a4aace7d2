"""What every part of the rig is sized for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import BoltClass, Fastener, HollowSection
from hoistwright.checks import plate, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.steel import (
    FatigueLoad,
    check_yield,
    faced_strengths,
)
from hoistwright.generators.body import STEEL_KG_M3
from hoistwright.inputs.schema import Design
from hoistwright.machines.critical_speed_rig.dimensions import Dimensions, Masses

DENSITY = given("steel.density", STEEL_KG_M3, "kg/m**3")
FRICTION = given("steel.friction", 0.12)
AXIAL_SHARE = given("support.axial_share", 0.25)  # the friction of a shaft that slides or rubs


class Loads(NamedTuple):
    """Any support takes these. The design force is the greater of a bearing's and a catcher's."""

    force: Forces
    fatigue: FatigueLoad


@dataclass(frozen=True, kw_only=True)
class Case:
    """`layout`, `masses`, `section` and both torques are what the pass before arrived at."""

    design: Design
    catalog: Catalog
    grade: BoltClass
    layout: Dimensions[Value]
    masses: Masses[Value]
    section: HollowSection
    torque: Value  # the most in the shaft: the motor's peak, and the swing on top
    swing: Value  # of the torque, at its resonance
    span: Value
    short_span: Value

    @property
    def discs(self) -> tuple[Value, ...]:
        return self.design.quantities("disc_masses")

    @property
    def heaviest(self) -> int:
        """The discs are numbered from 1."""
        return self.discs.index(max(self.discs)) + 1

    @property
    def lightest(self) -> int:
        return self.discs.index(min(self.discs)) + 1

    @property
    def speed(self) -> Value:
        return self.design.quantity("max_speed")

    def plate(
        self,
        calc: Calc,
        id: str,
        least_mm: float,
        stress_at: Callable[[Calc, Value], Value],
        size_weld: Callable[[Calc, Value], object] | None = None,
    ) -> Value:
        """It is the thinnest that stays elastic and backs its weld. Each counts as faced."""

        def verify(calc: Calc, t: Value) -> None:
            steel = faced_strengths(self.catalog, t.shown)
            check_yield(calc, f"{id}.strength", stress_at(calc, t), steel)
            if size_weld:
                weld.look_ahead(calc, lambda calc: size_weld(calc, t))

        series = self.catalog.plate_thicknesses(least_mm, 30)
        return calc.select_size(f"{id}.thickness", series, "mm", verify)

    def strip(self, calc: Calc, id: str, least_mm: float, *, M: Value, b: Value) -> Value:
        """The plate is bent about its weak axis, over a width `b`."""
        return self.plate(
            calc,
            id,
            least_mm,
            lambda calc, t: calc.let(f"{id}.stress", plate.strip_stress, M=M, b=b, t=t),
        )

    def threads(self, calc: Calc, id: str, least_mm: float) -> Sequence[Fastener]:
        """A pin may be thinner than is usual."""
        return self.catalog.threads(0 if f"{id}.thread" in calc.pins else least_mm, 16)


def estimated(value: Value, what: str) -> Value:
    """It marks a factor whose default no source confirms."""
    return Value(value, value.id, value.unit, frozenset((what,)), value.symbol)
