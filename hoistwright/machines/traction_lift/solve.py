"""Sizes, lays out and models a traction lift."""

from __future__ import annotations

from contextlib import suppress

from hoistwright.calc import Calc, Misfit, Step, Value, given, rule
from hoistwright.calc.units import Mass, Slope
from hoistwright.catalog import Catalog
from hoistwright.checks import sources
from hoistwright.checks.loads import proof_load
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.machines.traction_lift import scope
from hoistwright.machines.traction_lift.assembly.car import car
from hoistwright.machines.traction_lift.assembly.counterweight import filling
from hoistwright.machines.traction_lift.assembly.drive import drive
from hoistwright.machines.traction_lift.assembly.machine import NAME, machine, motions
from hoistwright.machines.traction_lift.dimensions import Masses, Measured, Rates, first_measures
from hoistwright.machines.traction_lift.foundation import foundation
from hoistwright.machines.traction_lift.layout.shaft import Shaft
from hoistwright.machines.traction_lift.parts import SHAFT_STEEL, Parts
from hoistwright.machines.traction_lift.sizing import size_parts
from hoistwright.machines.traction_lift.sizing.case import load_case
from hoistwright.model.model import Model

RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Counterweight", "counterweight.mass"),
    ("Speed reached", "drive.lift_speed"),
)
EASIER_DUTY = "Lower rated_load, car_mass or lift_speed."
FILLING_TOLERANCE = given("counterweight.tolerance", 1, "%")


@rule("Δm", source=sources.STATICS)
def mass_deviation(*, m: Mass, m_0: Mass) -> Slope:
    """How far the mass weighed is from that verified"""
    return abs(m - m_0) / m_0


class TractionLift(Procedure[Parts, Shaft, Masses]):
    name, remedy = NAME, EASIER_DUTY
    _measured = first_measures()

    def size(self, calc: Calc, last: Shaft | None, masses: Masses | None) -> Parts:
        if last:
            with suppress(Misfit):  # a sheave that can't be cast has no lever arms
                self._measured = _measured(last, masses or Masses())
        groove = last.parts.grip.groove if last else self.catalog.traction_grooves[0]
        case = load_case(calc, self.design, self.catalog, self._measured)
        return size_parts(calc, case, groove, last.parts.rates if last else Rates())

    def lay_out(self, parts: Parts) -> Shaft:
        kit = Kit(self.design.title.prefix, self.catalog, shaft_steel=SHAFT_STEEL)
        return Shaft(kit, self.design, parts)

    def weigh(self, calc: Calc, shaft: Shaft) -> Masses:
        on_top = drive(shaft.kit, shaft.room, _values(calc, self.design))
        weights = filling(shaft)
        turning = {child.role: child.item.mass_kg for child in on_top.children}
        return Masses(
            sling_kg=sum(c.item.mass_kg for c in car(shaft).children if c.role != "cabin"),
            counterweight_kg=weights.holder_kg + weights.stack_kg,
            stack_kg=weights.stack_kg,
            sheave_kg=turning["sheave-set"],
            deflector_kg=turning["deflector-set"],
            room_kg=on_top.mass_kg,
        )

    def check_layout(self, calc: Calc, shaft: Shaft) -> None:
        _check_car(calc, self.design, self.catalog, self.masses or Masses(), shaft.parts)

    def model(self, calc: Calc, shaft: Shaft) -> Model:
        values = _values(calc, self.design)
        root = machine(shaft, values)
        (front, left, _), (back, right, _) = shaft.inside
        calc.take("shaft.width", right - left, "mm")
        calc.take("shaft.depth", back - front, "mm")
        calc.take("shaft.pit", shaft.pit, "mm")
        calc.take("shaft.headroom", shaft.headroom, "mm")
        calc.take("machine.mass", root.mass_kg, "kg")
        on_top = next(child for child in root.children if child.role == "machine")
        return Model(
            root=root,
            motions=motions(shaft, root),
            foundation=foundation(shaft, values, on_top.item.bounds_at(on_top.at)),
            not_supplied=scope.NOT_SUPPLIED,
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, shaft: Shaft) -> Scope:
        return Scope(scope.BASIS, scope.NOT_CHECKED)


def _values(calc: Calc, design: Design) -> dict[str, Value]:
    steps = {entry.result.id: entry.result for entry in calc.entries if isinstance(entry, Step)}
    return {"lift_speed": design.quantity("lift_speed"), **design.factors, **steps}


def _measured(shaft: Shaft, masses: Masses) -> Measured:
    sling = shaft.sling.dimensions(shaft.car_bracket)
    return Measured(
        shaft.dimensions(), sling, shaft.weight_frame.dimensions(shaft.weight_bracket), masses
    )


def _check_car(calc: Calc, design: Design, catalog: Catalog, masses: Masses, parts: Parts) -> None:
    Q, P, factor = design.quantity("rated_load"), design.quantity("car_mass"), design.factors
    calc.let("load.test_mass", proof_load, k=factor["load.test_factor"], m=Q)
    b, l = design.quantity("car_width"), design.quantity("car_depth").called("l")
    calc.about("cabin", remedy="Lower car_width or car_depth, or raise rated_load.").check(
        "car.area",
        demand=calc.let("car.area", b * l, "A", "Area of the car's floor", unit="m**2"),
        capacity=calc.take("car.area_allowed", catalog.car_area_m2(Q), "m**2"),
        source=sources.LIFTS,
    )
    sling = calc.take("sling.mass", masses.sling_kg, "kg")
    calc.about("sling", remedy="Raise car_mass: it includes the sling.").check(
        "sling.mass",
        demand=calc.let(
            "sling.mass_share",
            sling / P.called("P"),
            "k",
            "Share of the car's mass that is the sling's",
        ),
        capacity=factor["sling.share"],
        source=sources.OWN,
    )
    weighed = calc.take("counterweight.weighed", masses.counterweight_kg, "kg")
    M = given("counterweight.mass", parts.counterweight_kg, "kg")
    calc.about("counterweight", remedy="Raise car_mass: the frame alone is too heavy.").check(
        "counterweight.filling",
        demand=calc.let("counterweight.deviation", mass_deviation, m=weighed, m_0=M),
        capacity=FILLING_TOLERANCE,
        source=sources.OWN,
    )
