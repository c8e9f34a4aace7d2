"""The duty's loads, and what else every part's sizing reads."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.checks import sources
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.statics import mm, number
from hoistwright.inputs.schema import Design
from hoistwright.machines.traction_lift.dimensions import (
    Dimensions,
    FrameDimensions,
    Masses,
    Measured,
)

ONE, TWO = number(1), number(2)
NO_MASS = given("0", 0, "kg")
MIN_BALANCE = given("counterweight.least_balance", 0.35)
MAX_BALANCE = given("counterweight.most_balance", 0.55)


class Kind(NamedTuple):
    """How a step is named when the same statics serves a load and that load's range in a lift."""

    id: str
    words: str
    delta: str


STATIC, DESIGN = Kind("", "Static", ""), Kind("", "Design", "")
RANGE = Kind(".range", "Range of the", "Δ")


class Torques(NamedTuple):
    """One torque in service, and at its design value."""

    service: Value
    design: Value


@dataclass(frozen=True, kw_only=True)
class Case:
    """`Q` is the rated load, `P` the empty car, `full` both, and `M` the counterweight."""

    design: Design
    catalog: Catalog
    layout: Dimensions[Value]
    sling: FrameDimensions[Value]
    weight_frame: FrameDimensions[Value]
    masses: Masses
    Q: Value
    P: Value
    full: Value
    M: Value
    load_weight: Value
    full_weight: Value
    counterweight_weight: Value

    @property
    def grade(self) -> BoltClass:
        return self.catalog.bolt_class(SCREW_CLASS)

    def duty(self, key: str) -> Value:
        return self.design.quantity(key)

    def threads(self, calc: Calc, id: str, least_mm: float) -> list[Fastener]:
        """They start at the least that is handy; a thinner one may be pinned."""
        return self.catalog.threads(5 if f"{id}.thread" in calc.pins else least_mm, 24)


def load_case(calc: Calc, design: Design, catalog: Catalog, measured: Measured) -> Case:
    Q, P = design.quantity("rated_load").called("Q"), design.quantity("car_mass").called("P")
    full = calc.let("car.full_mass", P + Q, "m_full", "Mass of the car with its rated load")
    G_Q = calc.let("load.weight", Q * GRAVITY, "G_Q", "Weight of the rated load")
    G_full = calc.let("car.full_weight", full * GRAVITY, "G_full", "Weight of the full car")
    M = _size_counterweight(calc.about("counterweight"), P, Q).called("m_cw")
    G_cw = calc.let("counterweight.weight", M * GRAVITY, "G_cw", "Weight of the counterweight")

    def as_values(prefix: str, dimensions: object) -> dict[str, Value]:
        return {name: mm(f"{prefix}.{name}", size) for name, size in vars(dimensions).items()}

    return Case(
        design=design,
        catalog=catalog,
        layout=Dimensions(**as_values("layout", measured.layout)),
        sling=FrameDimensions(**as_values("sling", measured.sling)),
        weight_frame=FrameDimensions(**as_values("weight_frame", measured.weight_frame)),
        masses=measured.masses,
        Q=Q,
        P=P,
        full=full,
        M=M,
        load_weight=G_Q,
        full_weight=G_full,
        counterweight_weight=G_cw,
    )


def _size_counterweight(calc: Calc, P: Value, Q: Value) -> Value:
    """The load cases take the full car as the heavier side, and the empty car as the lighter."""
    k = calc.factors["counterweight.balance"]
    balanced = calc.let(
        "counterweight.mass_balanced", P + k * Q, "m_b", "Mass that gives the balance asked for"
    )
    lightest = calc.let(
        "counterweight.least_mass", P + MIN_BALANCE * Q, "m_min", "Lightest counterweight allowed"
    )
    heaviest = calc.let(
        "counterweight.most_mass", P + MAX_BALANCE * Q, "m_max", "Heaviest counterweight allowed"
    )

    def verify(calc: Calc, M: Value) -> None:
        calc.check("counterweight.enough", demand=lightest, capacity=M, source=sources.OWN)
        calc.check("counterweight.excess", demand=M, capacity=heaviest, source=sources.OWN)

    return calc.select_size("counterweight.mass", [5 * round(balanced / 5)], "kg", verify)
